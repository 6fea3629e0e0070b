"""Dealing a plan's questions in the order that its seed fixes."""

from collections import deque
from collections.abc import Sequence

from hamtui.codec.notation import Notation
from hamtui.quiz.dice import Dice
from hamtui.quiz.kinds import KINDS
from hamtui.quiz.plan import ROUND, Plan
from hamtui.quiz.question import Spec

FRONT_DOOR = "find-error"
_REDRAWS = 8
_SEEDS = 1_000_000  # few enough to type


class Dealer:
    """Draws questions, avoiding recent repeats. A plan without a seed is given one."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.seed = Dice().below(_SEEDS) if plan.seed is None else plan.seed
        self._recent: deque[Spec] = deque(maxlen=ROUND)

    def deal_all(self) -> list[Spec]:
        return [self.deal(number) for number in range(self.plan.total)]

    def deal(self, number: int) -> Spec:
        """Question `number`, counted from 0."""
        plan, dice = self.plan, Dice(f"{self.seed}/{number}")
        notation, size, level, wording = plan.notation, plan.data_bits, 0, ""
        if plan.pack:
            entry = plan.entries[number]
            name, notation, wording = entry.kind, entry.notation(notation), entry.wording
            if entry.given:
                return Spec(name, notation, entry.given, wording)
            size = size or entry.data_bits
        else:
            name = self._in_turn(plan.kinds_to_ask, number)
            level = dice.below(2) if number and not plan.kinds else 0
        for _ in range(_REDRAWS):
            spec = draw(name, notation, size, level, dice)._replace(wording=wording)
            if spec not in self._recent:
                break
        self._recent.append(spec)
        return spec

    def _in_turn(self, names: Sequence[str], number: int) -> str:
        """Every kind once, in shuffled order, before any comes again."""
        lap, place = divmod(number, len(names))
        order = Dice(f"{self.seed}/lap {lap}").sample(names, len(names))
        if lap == 0:
            order.sort(key=lambda name: name != FRONT_DOOR)
        return order[place]


def draw(name: str, notation: Notation, size: int | None, level: int, dice: Dice) -> Spec:
    """A question of this size or, without one, of a size that suits the level."""
    kind = KINDS[name]
    if (code := notation.given_code) and kind.bound_to_code:
        size = code.data_bits
    k = size or dice.pick(kind.sizes[min(level, len(kind.sizes) - 1)])
    most = notation.most_corrected
    if most and kind.bound_to_code and not code and (kind.correcting or not size):
        k = min(k, most)
    return Spec(name, notation, kind.draw(notation, k, dice))
