"""Dealing a plan's questions in the order that its seed fixes."""

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from hamtui.quiz.question import QuestionSpec
from hamtui.quiz.selection.generator import AskedQuestions, QuestionGenerator
from hamtui.quiz.selection.plan import DEFAULT_COUNT, Plan
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types.find_error import FIND_ERROR

FIRST_TYPE = FIND_ERROR.name  # a mixed round starts with it
_MAX_TRIES = 8
_SEED_LIMIT = 1_000_000  # a chosen seed is short enough to type


class DealtQuestion(NamedTuple):
    spec: QuestionSpec
    generator: QuestionGenerator | None  # None if a pack fixes the question
    # The first one generated, which `spec` replaces only if it was a repeat.
    first_spec: QuestionSpec
    is_repeat: bool


class Dealer:
    """A dealer that repeats no question while another is left. It picks any missing seed.

    Each question is first generated to differ from the last ten only, and is then replaced if it is
    a repeat. Version 1.0 did only the first step, and its seeds must keep their other questions.
    """

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.seed = StableRandom().below(_SEED_LIMIT) if plan.seed is None else plan.seed
        self.dealt: list[DealtQuestion] = []
        self._recent: deque[QuestionSpec] = deque(maxlen=DEFAULT_COUNT)
        self._asked = AskedQuestions(
            entry.sample(plan.notation) for entry in plan.entries[: plan.total] if entry.given
        )
        self._fixed = AskedQuestions()

    def deal_all(self) -> list[QuestionSpec]:
        return [self.deal(number).spec for number in range(self.plan.total)]

    def deal(self, number: int) -> DealtQuestion:
        """Deal question `number`, counted from 0. It must be the next one, or the last again."""
        if number < len(self.dealt):
            replaced = self.dealt.pop()
            (self._asked if replaced.generator else self._fixed).remove(replaced.spec)
        plan, rng = self.plan, StableRandom(f"{self.seed}/{number}")
        if not plan.pack:
            level = rng.below(2) if number and not plan.kinds else 0
            type_name = self._type_at(plan.type_names, number)
            generator = QuestionGenerator(type_name, plan.notation, plan.data_bits, level)
            dealt = self._generate(generator, "", rng)
        elif (entry := plan.entries[number]).given:
            spec = entry.with_text_and_marks(entry.sample(plan.notation))
            dealt = DealtQuestion(spec, None, spec, spec in self._fixed)
            self._fixed.add(spec)
        else:
            generator = entry.generator(plan.notation, plan.data_bits)
            dealt = self._generate(generator, entry.prompt, rng)
            dealt = dealt._replace(spec=entry.with_text_and_marks(dealt.spec))
        self.dealt.append(dealt)
        return dealt

    def _generate(
        self, generator: QuestionGenerator, prompt: str, rng: StableRandom
    ) -> DealtQuestion:
        """Generate a question. As in version 1.0, the first step compares its prompt too."""
        for _ in range(_MAX_TRIES):
            first = generator.generate(rng)._replace(prompt=prompt)
            if first not in self._recent:
                break
        self._recent.append(first)
        spec, repeat = first, False
        if first in self._asked:
            type_names = () if self.plan.pack else self.plan.type_names
            if found := self._asked.find_unasked(generator.with_fallbacks(type_names), rng):
                spec, generator = found
            else:
                others = (generator.generate(rng) for _ in range(_MAX_TRIES))
                spec, repeat = min([first, *others], key=self._asked.times), True
        self._asked.add(spec)
        return DealtQuestion(spec, generator, first, repeat)

    def _type_at(self, names: Sequence[str], number: int) -> str:
        """Return a question's type. Every type comes once, shuffled, before any comes again."""
        lap, index = divmod(number, len(names))
        # This string is a seed, so rewording it would change the questions.
        order = StableRandom(f"{self.seed}/lap {lap}").sample(names, len(names))
        if lap == 0:
            order.sort(key=lambda name: name != FIRST_TYPE)
        return order[index]
