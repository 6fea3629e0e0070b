"""What every run of questions has in common."""

from __future__ import annotations

import shlex
from collections.abc import Sequence
from typing import Protocol

from hamtui.codec.notation import Notation
from hamtui.explain.diagnosis.mistakes import Switch
from hamtui.files.text import one_line
from hamtui.quiz.question import Spec, figure, marks_text
from hamtui.quiz.rounds.attempt import Attempt, Result
from hamtui.quiz.rounds.history import History
from hamtui.quiz.selection.mastery import Skill
from hamtui.quiz.selection.plan import Plan

PackScore = tuple[str, float]  # the pack's name, and the share of its marks


class Log(Protocol):
    """Where a session keeps its answers. No method may fail."""

    @property
    def topics(self) -> tuple[str, ...]: ...
    def skills(self) -> dict[str, Skill]: ...
    def recent(self) -> list[tuple[Spec, str]]: ...
    def add(self, results: Sequence[Result], score: PackScore | None = None) -> None: ...
    def unfinished_exams(self) -> list[tuple[str, str]]: ...
    def open_exam(self, name: str, state: str) -> None: ...
    def save_exam(self, name: str, state: str, take_over: bool) -> None: ...
    def close_exam(
        self, name: str, results: Sequence[Result], score: PackScore | None, take_over: bool
    ) -> None: ...


def score_text(marks: float, out_of: float) -> str:
    """A score as every screen gives it. An answer with help earns half its marks.

    >>> score_text(7.5, 10)
    '7.5 of 10'
    """
    return f"{figure(marks)} of {figure(out_of)}"


class Session:
    attempt: Attempt

    def __init__(self, plan: Plan, log: Log, title: str, total: int) -> None:
        self.plan, self.log, self.title, self.total = plan, log, title, total
        self.history = History(log.recent())
        self.index = 0
        self.results: list[Result] = []
        self.finished = False
        self.origin: Session | None = None  # the run whose missed questions this one retries
        self.seed = plan.seed
        self.repeats: set[int] = set()  # the indexes of questions that are being asked again
        self.unrepeatable = ""  # why no command deals these questions again

    @property
    def heading(self) -> str:
        heading = f"Question {self.index + 1} of {self.total}"
        if marks := self.attempt.spec.marks:
            heading += f", {marks_text(marks)}"
        if self.index in self.repeats:
            heading += " (a repeat: no other is left)"
        return heading

    @property
    def score(self) -> float:
        return sum(result.credit * result.spec.worth for result in self.results)

    @property
    def out_of(self) -> float:
        """The marks of the questions so far."""
        return sum(result.spec.worth for result in self.results)

    @property
    def share(self) -> float:
        return self.score / self.out_of if self.results else 0

    @property
    def score_so_far(self) -> str:
        return score_text(self.score, self.out_of)

    @property
    def summary(self) -> str:
        share = f" ({self.share:.0%})" if self.results else ""
        return f"Score: {self.score_so_far}{share}"

    @property
    def command(self) -> str | None:
        """What asks the same questions again."""
        plan = self.plan
        if self.unrepeatable or self.seed is None:
            return None
        words = [
            "hamtui",
            "quiz",
            *plan.arguments(plan.pack.name if plan.pack else None, self.seed),
        ]
        words += ["--exam"] if plan.exam else []
        words += ["--minutes", f"{plan.minutes:g}"] if plan.minutes else []
        return one_line(shlex.join(words))

    @property
    def how_to_repeat(self) -> str:
        if command := self.command:
            return f"To repeat it: {command}"
        return f"This round {self.unrepeatable}, so no command repeats it."

    @property
    def missed(self) -> list[Spec]:
        return [result.spec for result in self.results if not result.correct]

    def switch_for(self, result: Result, student: Notation) -> Switch | None:
        """The switch that would make such an answer right, if the student has it still to make."""
        switch = result.diagnosis.switch
        if not (switch and self.plan.follows_student(result.spec)):
            return None
        own_code = student.hammgen or student.given_code
        return None if own_code or switch.applied_to(student) == student else switch

    def advice(self, result: Result, student: Notation, remedy: str) -> str:
        if not self.plan.follows_student(result.spec):
            remedy = "But this pack fixes it."
        elif not self.switch_for(result, student):
            remedy = ""
        return result.diagnosis.advice(remedy).strip()

    def review(self, index: int) -> Attempt:
        """A marked question, built again: keeping them all would grow without end."""
        result = self.results[index]
        attempt = Attempt(result.spec)
        attempt.result, attempt.scratch.notes = result, dict(result.notes)
        return attempt
