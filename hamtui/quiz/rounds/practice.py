"""A round of practice: questions marked one by one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.quiz.question import GuidedStep, Spec
from hamtui.quiz.rounds.attempt import Attempt, Entered, Result
from hamtui.quiz.rounds.session import Log, Session
from hamtui.quiz.selection.adaptive import AdaptiveSelector
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.stable_random import StableRandom


def second_try(session: Session) -> Practice:
    """Practice on the questions that a round missed."""
    practice = Practice(session.plan, session.log, session.missed)
    practice.origin = session.origin or session
    return practice


class Practice(Session):
    """Without a seed or a pack it adapts. `rng` then makes its choices, for a simulation."""

    def __init__(
        self, plan: Plan, log: Log, retries: Sequence[Spec] = (), rng: StableRandom | None = None
    ) -> None:
        plan = replace(plan, topics=log.topics)
        title = "Second try" if retries else plan.title
        super().__init__(plan, log, title, len(retries) or plan.total)
        self.streak = self.best_streak = 0
        self.guided = False
        self.extras: list[Result] = []  # asked for after a wrong answer, and outside the score
        self.on_extra = False
        self.latest: Result | None = None
        self._waiting: Attempt | None = None  # the round's open question, during an extra one
        self._retries = retries
        self._dealer = Dealer(plan)
        self._coach = AdaptiveSelector(log.skills(), self.history, rng or StableRandom())
        self.seed = self._dealer.seed
        if retries:
            self.unrepeatable = "was a second try at missed questions"
        elif plan.adapts:
            self.unrepeatable = "adapted to your answers"
        self._deal()

    @property
    def heading(self) -> str:
        return "Question like it, outside the score" if self.on_extra else super().heading

    @property
    def prompt(self) -> GuidedStep | None:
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
        self.latest = result = attempt.mark(attempt.question.answer_format.read(text), self.history)
        self._coach.note(result)
        if result.correct and attempt.entries and all(entry.correct for entry in attempt.entries):
            self.guided = False  # help fades once it is not needed
        if self.on_extra:
            self.extras.append(result)
            self.log.add([result])
            return
        self.results.append(result)
        self.streak = self.streak + 1 if result.correct else 0
        self.best_streak = max(self.best_streak, self.streak)
        pack = self.plan.whole_pack
        complete = not self._retries and len(self.results) == self.total
        self.log.add([result], (pack, self.share) if pack and complete else None)

    def ask_another(self) -> None:
        """Like the one just missed. It is outside the round, so a seed keeps its questions."""
        if self.latest is None or self.latest.correct:
            raise InputError("That asks another like a question that you have just missed.")
        if not (self.attempt.result or self.on_extra):
            self._waiting = self.attempt
        spec = self.latest.spec
        follows = self.plan.follows_student(spec) and spec.kind in self.plan.kinds_to_ask
        like = self._coach.like(self.latest, self.plan.notation if follows else spec.notation)
        self.attempt, self.on_extra = Attempt(like), True

    def advance(self) -> None:
        self.on_extra = False
        if self._waiting:
            self.attempt, self._waiting = self._waiting, None
        elif self.index + 1 == self.total:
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
        if self.results or not at_once:
            self.unrepeatable = self.unrepeatable or "changed its notation on the way"
        if at_once and not (before.result or self._retries or self.on_extra):
            self._deal()
            if self.attempt.spec == before.spec:  # a pack has fixed it
                self.attempt = before

    def use_topics(self) -> None:
        """Go on with those that the log has now, from the next question."""
        self.plan = self._dealer.plan = replace(self.plan, topics=self.log.topics)

    def _deal(self) -> None:
        if self._retries:
            spec, repeat = self._retries[self.index], False
        elif self.plan.adapts:
            spec = self._coach.deal(self.plan, self.results)
            repeat = spec in self._coach.asked
        else:
            spec, _, _, repeat = self._dealer.deal(self.index)
        self.repeats = {self.index} if repeat else set()
        self.attempt = Attempt(spec, retry=bool(self._retries))
