"""A round of practice: questions marked one by one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.quiz.question import GuidedStep, Spec
from hamtui.quiz.rounds.attempt import Attempt, Entered, Result
from hamtui.quiz.rounds.session import ProgressStore, Session, Unrepeatable
from hamtui.quiz.selection.adaptive import AdaptiveSelector
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.stable_random import StableRandom


def second_try(session: Session) -> Practice:
    """Return a round of practice on the questions that a session missed."""
    practice = Practice(session.plan, session.store, session.missed)
    practice.origin = session.origin or session
    return practice


class Practice(Session):
    """A round that marks each answer at once. Without a seed or a pack, it adapts.

    A simulation can pass `rng` to fix the adaptive choices.
    """

    def __init__(
        self,
        plan: Plan,
        store: ProgressStore,
        retries: Sequence[Spec] = (),
        rng: StableRandom | None = None,
    ) -> None:
        plan = replace(plan, topics=store.topics)
        title = "Second try" if retries else plan.title
        super().__init__(plan, store, title, len(retries) or plan.total)
        self.streak = self.best_streak = 0
        self.guided = False
        self.extras: list[Result] = []  # results of similar questions, which are not scored
        self.on_extra = False
        self.latest: Result | None = None
        self._suspended: Attempt | None = None  # the round's open question, during an extra one
        self._retries = retries
        self._dealer = Dealer(plan)
        self._selector = AdaptiveSelector(store.skills(), self.history, rng or StableRandom())
        self.seed = self._dealer.seed
        if retries:
            self.unrepeatable = Unrepeatable.SECOND_TRY
        elif plan.is_adaptive:
            self.unrepeatable = Unrepeatable.ADAPTIVE
        self._deal()

    @property
    def heading(self) -> str:
        return "Question like it, outside the score" if self.on_extra else super().heading

    @property
    def prompt(self) -> GuidedStep | None:
        """The guided step that the student must enter next, if there is one."""
        return self.attempt.next_prompt if self.guided and not self.attempt.result else None

    def lay_out_guide(self) -> None:
        """In guided mode, put the data in its cells, as only the parity bits are asked for."""
        if self.prompt:
            self.attempt.place_data()

    def enter(self, text: str) -> Entered:
        assert self.prompt is not None
        return self.attempt.enter(self.prompt, text)

    def submit(self, text: str) -> None:
        """Mark an answer and store it, or raise `InputError` if the text cannot be read."""
        attempt = self.attempt
        self.latest = result = attempt.mark(attempt.question.answer_format.read(text), self.history)
        self._selector.record(result)
        if result.correct and attempt.entries and all(entry.correct for entry in attempt.entries):
            self.guided = False  # the student no longer needs the help
        if self.on_extra:
            self.extras.append(result)
            self.store.add([result])
            return
        self.results.append(result)
        self.streak = self.streak + 1 if result.correct else 0
        self.best_streak = max(self.best_streak, self.streak)
        pack = self.plan.scored_pack_name
        complete = not self._retries and len(self.results) == self.total
        self.store.add([result], (pack, self.share) if pack and complete else None)

    def ask_another(self) -> None:
        """Ask a question like the one just missed. It is extra, so a seed keeps its questions."""
        if self.latest is None or self.latest.correct:
            raise InputError("That asks another like a question that you have just missed.")
        if not (self.attempt.result or self.on_extra):
            self._suspended = self.attempt
        spec = self.latest.spec
        notation = spec.notation
        if self.plan.uses_student_notation(spec) and spec.kind in self.plan.type_names:
            notation = self.plan.notation
        similar = self._selector.similar_to(self.latest, notation)
        self.attempt, self.on_extra = Attempt(similar), True

    def advance(self) -> None:
        self.on_extra = False
        if self._suspended:
            self.attempt, self._suspended = self._suspended, None
        elif self.index + 1 == self.total:
            self.finished = True
        else:
            self.index += 1
            self._deal()

    def use_notation(self, notation: Notation, at_once: bool = True) -> None:
        """Continue in another notation. With `at_once`, deal an unanswered question again."""
        if notation == self.plan.notation:
            return
        self.plan = self._dealer.plan = self.plan.in_notation(notation)
        before = self.attempt
        if self.results or not at_once:
            self.unrepeatable = self.unrepeatable or Unrepeatable.NOTATION_CHANGED
        if at_once and not (before.result or self._retries or self.on_extra):
            self._deal()
            if self.attempt.spec == before.spec:  # a pack has fixed it
                self.attempt = before

    def use_topics(self) -> None:
        """Use the topics that are now stored, from the next question on."""
        self.plan = self._dealer.plan = replace(self.plan, topics=self.store.topics)

    def _deal(self) -> None:
        if self._retries:
            spec, repeat = self._retries[self.index], False
        elif self.plan.is_adaptive:
            spec = self._selector.deal(self.plan, self.results)
            repeat = spec in self._selector.asked
        else:
            spec, _, _, repeat = self._dealer.deal(self.index)
        self.repeats = {self.index} if repeat else set()
        self.attempt = Attempt(spec, retry=bool(self._retries))
