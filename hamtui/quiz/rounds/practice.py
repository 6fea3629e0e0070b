"""A round of practice: questions marked one by one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.quiz.question import GuidedStep, QuestionSpec
from hamtui.quiz.rounds.attempt import Attempt, AttemptResult, GuidedEntry
from hamtui.quiz.rounds.session import ProgressStore, Session, Unrepeatable
from hamtui.quiz.selection.adaptive import AdaptiveSelector
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.longer_words import plan_with_longer_words
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.stable_random import StableRandom


def second_try(session: Session) -> Practice:
    """Return a round of practice on the questions that were not answered correctly."""
    practice = Practice(session.plan, session.store, session.missed)
    practice.first_round = session.first_round or session
    return practice


class Practice(Session):
    """A round that marks each answer at once. Without a seed or a pack, it adapts.

    A simulation can pass `rng` to fix the adaptive choices.
    """

    def __init__(
        self,
        plan: Plan,
        store: ProgressStore,
        retries: Sequence[QuestionSpec] = (),
        rng: StableRandom | None = None,
    ) -> None:
        plan = replace(plan, topics=store.topics)
        title = "Second try" if retries else plan.title
        super().__init__(plan, store, title, len(retries) or plan.total)
        self.streak = self.best_streak = 0
        self.guided = False
        # Results of similar questions, which are not scored.
        self.extra_results: list[AttemptResult] = []
        self.on_extra_question = False
        self.last_result: AttemptResult | None = None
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
        return (
            "Question for extra practice (not scored)"
            if self.on_extra_question
            else super().heading
        )

    @property
    def guided_step(self) -> GuidedStep | None:
        """The guided step that the student must enter next, if there is one."""
        return self.attempt.next_guided_step if self.guided and not self.attempt.result else None

    def longer_round(self, notation: Notation) -> Plan | None:
        """Return a round with longer words, if the student has mastered the largest size here."""
        mastered = [result.spec for result in self._selector.mastered.values()]
        return plan_with_longer_words(self.plan, mastered, notation)

    def place_data_if_guided(self) -> None:
        """In guided mode, put the data in its cells, as only the parity bits are asked for."""
        if self.guided_step:
            self.attempt.place_data()

    def enter(self, text: str) -> GuidedEntry:
        assert self.guided_step is not None
        return self.attempt.enter(self.guided_step, text)

    def submit(self, text: str) -> None:
        """Mark an answer and store it, or raise `InputError` if the text cannot be read."""
        attempt = self.attempt
        self.last_result = result = attempt.mark(
            attempt.question.answer_format.read(text), self.history
        )
        self._selector.record(result)
        if (
            result.correct
            and attempt.guided_entries
            and all(entry.correct for entry in attempt.guided_entries)
        ):
            self.guided = False  # the student no longer needs the help
        if self.on_extra_question:
            self.extra_results.append(result)
            self.store.add([result])
            return
        self.results.append(result)
        self.streak = self.streak + 1 if result.correct else 0
        self.best_streak = max(self.best_streak, self.streak)
        pack = self.plan.scored_pack_name
        complete = not self._retries and len(self.results) == self.total
        self.store.add([result], (pack, self.score_fraction) if pack and complete else None)

    def ask_similar(self) -> None:
        """Ask a question like the one just missed. It is extra, so a seed keeps its questions."""
        if self.last_result is None or self.last_result.correct:
            raise InputError("You can ask for a similar question only after an incorrect answer.")
        if not (self.attempt.result or self.on_extra_question):
            self._suspended = self.attempt
        spec = self.last_result.spec
        notation = spec.notation
        if self.plan.uses_student_notation(spec) and spec.kind in self.plan.type_names:
            notation = self.plan.notation
        similar = self._selector.similar_to(self.last_result, self.plan, notation)
        self.attempt, self.on_extra_question = Attempt(similar), True

    def advance(self) -> None:
        self.on_extra_question = False
        if self._suspended:
            self.attempt, self._suspended = self._suspended, None
        elif self.index + 1 == self.total:
            self.finished = True
        else:
            self.index += 1
            self._deal()

    def use_notation(self, notation: Notation, deal_again: bool = True) -> None:
        """Continue in another notation. With `deal_again`, deal an unanswered question again."""
        if notation == self.plan.notation:
            return
        self.plan = self._dealer.plan = self.plan.in_notation(notation)
        before = self.attempt
        if self.results or not deal_again:
            self.unrepeatable = self.unrepeatable or Unrepeatable.NOTATION_CHANGED
        if deal_again and not (before.result or self._retries or self.on_extra_question):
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
