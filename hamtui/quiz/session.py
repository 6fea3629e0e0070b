"""A run of practice questions, and what every run has in common."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

from hamtui.codec.notation import Notation
from hamtui.quiz.attempt import Attempt, Entered, Result
from hamtui.quiz.mastery import Skill
from hamtui.quiz.plan import Dealer, Plan
from hamtui.quiz.question import Prompt, Spec


class Log(Protocol):
    """Where a session keeps its answers. No method may fail."""

    def skills(self) -> dict[str, Skill]: ...
    def add(self, results: Sequence[Result], exam: str | None = None) -> None: ...
    def add_score(self, pack: str, share: float) -> None: ...
    def save_exam(self, name: str, state: str, replacing: str | None = None) -> None: ...
    def unfinished_exams(self) -> list[tuple[str, str]]: ...


class Session:
    attempt: Attempt

    def __init__(self, plan: Plan, log: Log, title: str, total: int) -> None:
        self.plan, self.log, self.title, self.total = plan, log, title, total
        self.index = 0
        self.results: list[Result] = []
        self.finished = False
        self.origin: Session | None = None  # the run whose missed questions this one retries

    @property
    def score(self) -> float:
        return sum(result.credit for result in self.results)

    @property
    def missed(self) -> list[Spec]:
        return [result.spec for result in self.results if not result.correct]

    @property
    def summary(self) -> str:
        count = len(self.results)
        share = f" ({self.score / count:.0%})" if count else ""
        return f"Score: {self.score:g} of {count}{share}"

    def review(self, index: int) -> Attempt:
        """A marked question, built again: keeping them all would grow without end."""
        result = self.results[index]
        attempt = Attempt(result.spec, from_pack=bool(self.plan.pack))
        attempt.helped = result.helped
        attempt.mark(result.answer)
        return attempt

    def retry(self) -> Practice:
        practice = Practice(self.plan, self.log, self.missed)
        practice.origin = self.origin or self
        return practice


class Practice(Session):
    """Questions marked one by one."""

    def __init__(self, plan: Plan, log: Log, retries: Sequence[Spec] = ()) -> None:
        title = "Second try" if retries else plan.title
        super().__init__(plan, log, title, len(retries) or plan.total)
        self.streak = self.best_streak = 0
        self.guided = False
        self._retries = retries
        self._dealer = Dealer(plan)
        self._skills = log.skills()
        self._deal()

    @property
    def prompt(self) -> Prompt | None:
        """The guided entry that is due before the answer, if one is."""
        return self.attempt.next_prompt if self.guided and not self.attempt.result else None

    def lay_out_guide(self) -> None:
        """Guided encoding asks for the parity bits, so the data goes into its cells."""
        if self.prompt:
            self.attempt.place_data()

    def enter(self, text: str) -> Entered:
        assert self.prompt is not None
        return self.attempt.enter(self.prompt, text)

    def submit(self, text: str) -> None:
        """Mark an answer and store it. Text that is no answer raises `InputError`."""
        attempt = self.attempt
        result = attempt.mark(attempt.question.form.read(text))
        self.results.append(result)
        self.streak = self.streak + 1 if result.correct else 0
        self.best_streak = max(self.best_streak, self.streak)
        kind = result.spec.kind
        self._skills[kind] = result.applied_to(self._skills.get(kind, Skill()))
        self.log.add([result])
        if result.correct and attempt.entries and all(entry.correct for entry in attempt.entries):
            self.guided = False  # help fades once it is not needed
        pack = self.plan.whole_pack
        if pack and not self._retries and len(self.results) == self.total:
            self.log.add_score(pack, self.score / self.total)

    def advance(self) -> None:
        if self.index + 1 == self.total:
            self.finished = True
        else:
            self.index += 1
            self._deal()

    def use_notation(self, notation: Notation, at_once: bool = True) -> None:
        """Go on in another notation: with `at_once`, an open question is dealt again."""
        if notation == self.plan.notation:
            return
        self.plan = self._dealer.plan = self.plan.in_notation(notation)
        before = self.attempt
        if at_once and not (before.result or self._retries):
            self._deal()
            if self.attempt.spec == before.spec:  # a pack has fixed it
                self.attempt = before

    def _deal(self) -> None:
        retry = bool(self._retries)
        spec = self._retries[self.index] if retry else self._dealer.deal(self.index, self._skills)
        self.attempt = Attempt(spec, retry, from_pack=bool(self.plan.pack))
