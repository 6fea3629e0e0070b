"""What a quiz or a sheet will ask, and dealing its questions."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from hamtui.codec.errors import InputError, listed
from hamtui.codec.notation import Notation
from hamtui.codec.positional import require_size
from hamtui.quiz.dice import Dice
from hamtui.quiz.entries import Entry
from hamtui.quiz.kinds import KINDS
from hamtui.quiz.mastery import Skill, needs
from hamtui.quiz.packs import Pack
from hamtui.quiz.question import MAX_QUIZ_BITS, Spec

FRONT_DOOR = "find-error"
_ROUND = 10
_REDRAWS = 8


@dataclass(frozen=True)
class Plan:
    notation: Notation = field(default_factory=Notation)
    pack: Pack | None = None
    kinds: tuple[str, ...] = ()  # none: every kind
    data_bits: int | None = None
    count: int | None = None
    seed: int | None = None
    exam: bool = False
    minutes: float | None = None

    def __post_init__(self) -> None:
        if self.data_bits is not None:
            require_size(self.data_bits, MAX_QUIZ_BITS)
        if self.pack:
            if not self.entries:
                raise InputError(
                    f"This pack has no {listed(self.kinds, 'or')} question. Leave out --kind."
                )
            return
        if code := self.notation.given_code:
            require_size(code.data_bits, MAX_QUIZ_BITS)
            self.notation.code(self.data_bits or code.data_bits)
        for kind in self.kinds:
            KINDS[kind].require_suited(self.notation)

    def in_notation(self, notation: Notation) -> Plan:
        """The same plan in another notation, less whatever that notation cannot ask."""
        code = notation.given_code
        if code and code.data_bits > MAX_QUIZ_BITS:
            return self
        kinds = tuple(kind for kind in self.kinds if KINDS[kind].suits(notation))
        return replace(
            self, notation=notation, kinds=kinds, data_bits=None if code else self.data_bits
        )

    @cached_property
    def entries(self) -> list[Entry]:
        """The pack's entry for each question in turn."""
        entries = self.pack.entries if self.pack else ()
        chosen = [entry for entry in entries if not self.kinds or entry.kind in self.kinds]
        return [entry for entry in chosen for _ in range(entry.count)]

    @property
    def total(self) -> int:
        return min(self.count or len(self.entries), len(self.entries)) or self.count or _ROUND

    @property
    def title(self) -> str:
        return self.pack.title if self.pack else "Mock exam" if self.exam else "Practice"

    @property
    def whole_pack(self) -> str | None:
        """The pack's name, when a score on this plan is a score on the pack."""
        if self.pack and self.total == self.pack.total and self.data_bits is None:
            return self.pack.name
        return None


class Dealer:
    """Draws questions, avoiding recent repeats. With a seed, the plan alone fixes their order."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._recent: deque[Spec] = deque(maxlen=_ROUND)

    def deal_all(self) -> list[Spec]:
        return [self.deal(number) for number in range(self.plan.total)]

    def deal(self, number: int, skills: Mapping[str, Skill] | None = None) -> Spec:
        """Question `number`, counted from 0. Without a seed or a pack, it adapts to `skills`."""
        plan, dice = self.plan, self._dice(number)
        notation, size, level, wording = plan.notation, plan.data_bits, 0, ""
        if plan.pack:
            entry = plan.entries[number]
            name, notation, wording = entry.kind, entry.notation(notation), entry.wording
            if entry.given:
                return Spec(name, notation, entry.given, wording)
            size = size or entry.data_bits
        else:
            names = plan.kinds or [n for n, kind in KINDS.items() if kind.suits(notation)]
            if skills is not None and plan.seed is None:
                name = dice.weighted(needs(skills, names, time.time()))
                name = FRONT_DOOR if number == 0 and FRONT_DOOR in names else name
                level = skills.get(name, Skill()).level
            else:
                name = self._in_turn(list(names), number)
                level = dice.below(2) if number and not plan.kinds else 0
        kind = KINDS[name]
        if (code := notation.given_code) and kind.bound_to_code:
            size = code.data_bits
        for _ in range(_REDRAWS):
            k = size or dice.pick(kind.sizes[min(level, len(kind.sizes) - 1)])
            spec = Spec(name, notation, kind.draw(notation, k, dice), wording)
            if spec not in self._recent:
                break
        self._recent.append(spec)
        return spec

    def _in_turn(self, names: list[str], number: int) -> str:
        """Every kind once, in shuffled order, before any comes again."""
        lap, place = divmod(number, len(names))
        order = Dice(f"{self._seed}/lap {lap}").sample(names, len(names))
        if lap == 0:
            order.sort(key=lambda name: name != FRONT_DOOR)
        return order[place]

    @cached_property
    def _seed(self) -> int:
        return Dice().below(2**32) if self.plan.seed is None else self.plan.seed

    def _dice(self, number: int) -> Dice:
        return Dice(f"{self._seed}/{number}")
