"""The state that all screens share."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import wait
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from hamtui.codec.notation import Notation
from hamtui.explain.lab.experiment import Experiment, require_lab_size
from hamtui.render.palette import Palette
from hamtui.storage.worker import Worker
from hamtui.tui.state.history import UndoHistory
from hamtui.tui.state.message import MessageState

if TYPE_CHECKING:
    from hamtui.quiz.rounds.sprint import SprintPlan
    from hamtui.tui.dialogs.notation_draft import EarlierForm
    from hamtui.tui.state.quiz import QuizState
    from hamtui.tui.state.sprint import SprintState

_EXIT_SECONDS = 5  # the longest wait for a disk that is slow or locked


@dataclass
class AppState:
    history: UndoHistory[Experiment]  # of the Lab's word, whose notation is the student's
    palette: Palette
    problems: list[str] = field(default_factory=list)  # that the student has not seen yet
    notes: list[str] = field(default_factory=list)  # on how the command line was read
    input_format: str = "bits"  # in which typed words are read
    output_format: str | None = None  # in which the decoded data is shown, besides bits
    message: MessageState | None = None  # None until the Message view has a message
    sprint: SprintState | None = None  # None until the student asks for a sprint
    cancelled_forms: list[EarlierForm] = field(default_factory=list)  # that Notation can restore
    flip_probability: str = "0.01"  # the Channel view's p
    starting: bool = True  # until the first screen is shown
    first_launch: bool = False
    returning: bool = False  # whether the first screen has a line about the stored progress
    io_worker: Worker = field(default_factory=Worker)  # runs whatever would wait for the disk
    on_problem: Callable[[], object] = lambda: None  # is called on the disk's thread
    _quiz: QuizState | None = None

    @property
    def experiment(self) -> Experiment:
        return self.history.shown

    @property
    def notation(self) -> Notation:
        return self.experiment.notation

    @property
    def quiz(self) -> QuizState:
        """Return the state of the Quiz and Progress tabs. Like them, it is loaded on demand."""
        if self._quiz is None:
            from hamtui.tui.state.quiz import QuizState

            self._quiz = QuizState(self.io_worker, lambda: self.on_problem())
        return self._quiz

    @property
    def has_round(self) -> bool:
        return bool(self._quiz and self._quiz.session)

    def start_sprints(self, plan: SprintPlan | None = None) -> SprintState:
        """Load the sprint's state. Without a plan, it has the usual size and time."""
        from hamtui.quiz.rounds.sprint import SprintPlan
        from hamtui.tui.state.sprint import SprintState

        self.sprint = SprintState(plan or SprintPlan(self.notation), self.quiz.progress.writer)
        return self.sprint

    def use_experiment(self, experiment: Experiment) -> None:
        require_lab_size(experiment.code)
        self.history = self.history.change(experiment)

    def use_notation(self, notation: Notation) -> None:
        if notation != self.notation:
            self.use_experiment(self.experiment.in_notation(notation))

    def save(self) -> None:
        if self._quiz:
            self._quiz.save_exam()

    def take_problems(self) -> list[str]:
        """Return each problem with stored files that the student has not seen yet, only once."""
        problems, self.problems = self.problems, []
        return problems + self._quiz.progress.take_notices() if self._quiz else problems

    def close(self) -> tuple[str, str]:
        """Finish saving. Return a warning and a message about an open exam; each may be empty."""
        wait([self.io_worker.submit(lambda: None)], _EXIT_SECONDS)
        if self._quiz is None:
            return "", ""
        result = self._quiz.progress.writer.close()
        how = "To resume the exam, run: hamtui quiz --exam"
        exam_message = result.open_exam_message(how) if self._quiz.exam else ""
        return "\n".join([*self.take_problems(), result.message]).strip(), exam_message
