"""Dealing a plan's questions in the order that its seed fixes."""

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from hamtui.quiz.question import Spec
from hamtui.quiz.selection.generator import AskedQuestions, QuestionGenerator
from hamtui.quiz.selection.plan import ROUND, Plan
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types.find_error import FIND_ERROR

FIRST_TYPE = FIND_ERROR.name  # a mixed round starts with it
_REDRAWS = 8
_SEEDS = 1_000_000  # few enough to type


class Dealt(NamedTuple):
    spec: Spec
    source: QuestionGenerator | None  # None where a pack fixes the question
    first: Spec  # as it was drawn first; `spec` is another only where this would have been a repeat
    repeat: bool


class Dealer:
    """Deals no question twice while there is another. A plan without a seed is given one.

    A question is first drawn without regard to any but the last ten, and replaced if it is a
    repeat. Seeds have dealt that way since version 1.0, and their other questions must stay.
    """

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.seed = StableRandom().below(_SEEDS) if plan.seed is None else plan.seed
        self.dealt: list[Dealt] = []
        self._recent: deque[Spec] = deque(maxlen=ROUND)
        self._asked = AskedQuestions(
            entry.sample(plan.notation) for entry in plan.entries[: plan.total] if entry.given
        )
        self._fixed = AskedQuestions()

    def deal_all(self) -> list[Spec]:
        return [self.deal(number).spec for number in range(self.plan.total)]

    def deal(self, number: int) -> Dealt:
        """Question `number`, counted from 0: the next, or the last one anew."""
        if number < len(self.dealt):
            taken_back = self.dealt.pop()
            (self._asked if taken_back.source else self._fixed).remove(taken_back.spec)
        plan, rng = self.plan, StableRandom(f"{self.seed}/{number}")
        if not plan.pack:
            level = rng.below(2) if number and not plan.kinds else 0
            kind = self._in_turn(plan.kinds_to_ask, number)
            dealt = self._drawn(
                QuestionGenerator(kind, plan.notation, plan.data_bits, level), "", None, rng
            )
        elif (entry := plan.entries[number]).given:
            spec = entry.sample(plan.notation)._replace(wording=entry.wording, marks=entry.marks)
            dealt = Dealt(spec, None, spec, spec in self._fixed)
            self._fixed.add(spec)
        else:
            source = entry.source(plan.notation, plan.data_bits)
            dealt = self._drawn(source, entry.wording, entry.marks, rng)
        self.dealt.append(dealt)
        return dealt

    def _drawn(
        self, source: QuestionGenerator, wording: str, marks: float | None, rng: StableRandom
    ) -> Dealt:
        for _ in range(_REDRAWS):
            first = source.generate(rng)._replace(wording=wording)
            if first not in self._recent:
                break
        self._recent.append(first)
        spec, repeat = first, False
        if first in self._asked:
            kinds = () if self.plan.pack else self.plan.kinds_to_ask
            if found := self._asked.fresh(source.and_others(kinds), rng):
                spec, source = found
            else:
                others = (source.generate(rng) for _ in range(_REDRAWS))
                spec, repeat = min([first, *others], key=self._asked.times), True
        self._asked.add(spec)
        return Dealt(spec._replace(wording=wording, marks=marks), source, first, repeat)

    def _in_turn(self, names: Sequence[str], number: int) -> str:
        """Every kind once, in shuffled order, before any comes again."""
        lap, place = divmod(number, len(names))
        order = StableRandom(f"{self.seed}/lap {lap}").sample(names, len(names))
        if lap == 0:
            order.sort(key=lambda name: name != FIRST_TYPE)
        return order[place]
