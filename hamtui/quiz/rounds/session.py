"""The state and the score that practice and exams have in common."""

from __future__ import annotations

import shlex
from collections.abc import Sequence
from enum import Enum, unique
from typing import Protocol

from hamtui.codec.notation import Notation
from hamtui.explain.diagnosis.mistakes import ConventionSwitch
from hamtui.files.text import safe_line
from hamtui.quiz.question import QuestionSpec, marks_number, marks_text
from hamtui.quiz.rounds.attempt import Attempt, AttemptResult
from hamtui.quiz.rounds.history import History
from hamtui.quiz.selection.mastery import Skill
from hamtui.quiz.selection.plan import Plan

PackScore = tuple[str, float]  # the pack's name, and the fraction of its marks that was earned


class ProgressStore(Protocol):
    """The place where a session stores its answers. No method may raise an exception."""

    @property
    def topics(self) -> tuple[str, ...]: ...
    def skills(self) -> dict[str, Skill]: ...
    def recent(self) -> list[tuple[QuestionSpec, str]]: ...
    def add(self, results: Sequence[AttemptResult], score: PackScore | None = None) -> None: ...
    def unfinished_exams(self) -> list[tuple[str, str]]: ...
    def open_exam(self, name: str, state: str) -> None: ...
    def save_exam(self, name: str, state: str, take_over: bool) -> None: ...
    def close_exam(
        self, name: str, results: Sequence[AttemptResult], score: PackScore | None, take_over: bool
    ) -> None: ...


@unique
class Unrepeatable(Enum):
    """A reason why no command deals a round again. Its value completes "because ..."."""

    SECOND_TRY = "it was a second try at earlier questions"
    ADAPTIVE = "it adapted to your answers"
    NOTATION_CHANGED = "you changed the notation during it"
    PACK_CHANGED = "its pack has changed"
    SEED_LOST = "it was saved without its seed"


def score_text(marks: float, max_score: float) -> str:
    """Return a score as every screen shows it.

    >>> score_text(7.5, 10)
    '7.5 of 10'
    """
    return f"{marks_number(marks)} of {marks_number(max_score)}"


class Session:
    attempt: Attempt

    def __init__(self, plan: Plan, store: ProgressStore, title: str, total: int) -> None:
        self.plan, self.store, self.title, self.total = plan, store, title, total
        self.history = History(store.recent())
        self.index = 0
        self.results: list[AttemptResult] = []
        self.finished = False
        self.first_round: Session | None = None  # the round whose missed questions this one retries
        self.seed = plan.seed
        self.repeats: set[int] = set()  # the indexes of questions that are being asked again
        self.unrepeatable: Unrepeatable | None = None

    @property
    def heading(self) -> str:
        heading = f"Question {self.index + 1} of {self.total}"
        if marks := self.attempt.spec.marks:
            heading += f", {marks_text(marks)}"
        if self.index in self.repeats:
            heading += " (repeated, as no new question is left)"
        return heading

    @property
    def score(self) -> float:
        return sum(result.credit * result.spec.max_marks for result in self.results)

    @property
    def max_score(self) -> float:
        """The most marks that the questions so far could earn."""
        return sum(result.spec.max_marks for result in self.results)

    @property
    def score_fraction(self) -> float:
        return self.score / self.max_score if self.results else 0

    @property
    def score_so_far(self) -> str:
        return score_text(self.score, self.max_score)

    @property
    def score_line(self) -> str:
        share = f" ({self.score_fraction:.0%})" if self.results else ""
        return f"Score: {self.score_so_far}{share}"

    @property
    def command(self) -> str | None:
        """The command that asks the same questions again, if there is one."""
        plan = self.plan
        if self.unrepeatable or self.seed is None:
            return None
        pack_name = plan.pack.name if plan.pack else None
        words = ["hamtui", "quiz", *plan.arguments(pack_name, self.seed)]
        words += ["--exam"] if plan.exam else []
        words += ["--minutes", f"{plan.minutes:g}"] if plan.minutes else []
        return safe_line(shlex.join(words))

    @property
    def noun(self) -> str:
        """What the student calls this session."""
        return "exam" if self.plan.exam and not self.first_round else "round"

    @property
    def how_to_repeat(self) -> str:
        """The command that repeats this session or, if one is expected, why there is none."""
        if self.unrepeatable in (Unrepeatable.ADAPTIVE, Unrepeatable.SECOND_TRY):
            return ""
        if self.unrepeatable:
            return f"No command can repeat this {self.noun}, because {self.unrepeatable.value}."
        return f"To repeat this {self.noun}: {self.command}"

    @property
    def missed(self) -> list[QuestionSpec]:
        return [result.spec for result in self.results if not result.correct]

    def longer_round(self, notation: Notation) -> Plan | None:
        """Return a round with longer words to offer after this one. Only practice has one."""
        return None

    def switch_for(self, result: AttemptResult, student: Notation) -> ConventionSwitch | None:
        """Return the switch of convention that makes the answer correct, if one is possible."""
        switch = result.diagnosis.switch
        if not (switch and self.plan.uses_student_notation(result.spec)):
            return None
        own_code = student.hammgen or student.fixed_size_code
        return None if own_code or switch.applied_to(student) == student else switch

    def advice(self, result: AttemptResult, student: Notation, remedy: str) -> str:
        if not self.plan.uses_student_notation(result.spec):
            remedy = "However, this question must use the convention that its pack sets."
        elif not self.switch_for(result, student):
            remedy = ""
        return result.diagnosis.advice(remedy).strip()

    def review(self, index: int) -> Attempt:
        """Build a marked attempt again. Keeping every attempt would use more and more memory."""
        result = self.results[index]
        attempt = Attempt(result.spec)
        attempt.result, attempt.scratch.notes = result, dict(result.notes)
        return attempt
