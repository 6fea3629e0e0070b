"""What the Channel view compares: a code, no code, and Hamming codes of other sizes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from hamtui.codec.analysis.channel import chances
from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.explain.lab.experiment import Experiment

LOWEST_POWER = -15  # of ten, for p
HIGHEST = Fraction(1, 2)
STOPS = tuple(
    stop
    for power in range(LOWEST_POWER, 0)
    for digits in ("1", "1.5", "2", "3", "5", "7")
    if (stop := Fraction(f"{digits}e{power}")) <= HIGHEST
)
_OTHER_SIZES = (1, 4, 26, 247)  # data bits


class Curve(NamedTuple):
    code: Code
    bare: bool = False  # its data is sent without it

    @property
    def name(self) -> str:
        return "no code" if self.bare else f"({self.code.length},{self.code.data_bits})"

    def at(self, p: Fraction, by_word: bool) -> float | None:
        """The share of the words that are not decoded correctly, or of the data bits."""
        if self.bare and not by_word:
            return float(p)
        result = chances(self.code, p)
        if by_word:
            return result.uncoded_failed if self.bare else result.failed
        return result.bit_error


@dataclass(frozen=True)
class Comparison:
    experiment: Experiment
    p: Fraction
    by_word: bool = False

    def __post_init__(self) -> None:
        if not STOPS[0] <= self.p <= HIGHEST:
            raise InputError(
                f"The plot has p from 1e{LOWEST_POWER} to 0.5. For any other, use hamtui channel."
            )

    @property
    def curves(self) -> tuple[Curve, ...]:
        """The student's code first, and then its data sent bare."""
        code = self.experiment.code
        nearest = min(_OTHER_SIZES, key=lambda k: max(k / code.data_bits, code.data_bits / k))
        others = (Curve(Notation().code(k)) for k in _OTHER_SIZES if k != nearest)
        return Curve(code), Curve(code, bare=True), *others

    def moved(self, stops: int) -> Comparison:
        """From a p between two stops, the first move goes to the one that way."""
        if stops > 0:
            index = sum(stop <= self.p for stop in STOPS) + stops - 1
        else:
            index = sum(stop < self.p for stop in STOPS) + stops
        return replace(self, p=STOPS[min(max(index, 0), len(STOPS) - 1)])
