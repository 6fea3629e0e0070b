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

_MIN_EXPONENT = -15  # p is at least 10 to this power
HIGHEST = Fraction(1, 2)
STOPS = tuple(  # the values of p that the user can step through
    stop
    for exponent in range(_MIN_EXPONENT, 0)
    for digits in ("1", "1.5", "2", "3", "5", "7")
    if (stop := Fraction(f"{digits}e{exponent}")) <= HIGHEST
)
_OTHER_SIZES = (1, 4, 26, 247)  # data bits


class Curve(NamedTuple):
    code: Code
    bare: bool = False  # the data is sent as it is, without the code's parity bits

    @property
    def name(self) -> str:
        return "no code" if self.bare else f"({self.code.length},{self.code.data_bits})"

    def at(self, p: Fraction, by_word: bool) -> float | None:
        """Return the word or bit error rate after decoding, or None if it cannot be computed."""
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
                f"The plot has p from 1e{_MIN_EXPONENT} to 0.5. For any other, use hamtui channel."
            )

    @property
    def curves(self) -> tuple[Curve, ...]:
        """The curves of the student's code, of its data without a code, and of other sizes."""
        code = self.experiment.code
        nearest = min(_OTHER_SIZES, key=lambda k: max(k / code.data_bits, code.data_bits / k))
        others = (Curve(Notation().code(k)) for k in _OTHER_SIZES if k != nearest)
        return Curve(code), Curve(code, bare=True), *others

    def moved(self, steps: int) -> Comparison:
        """Return this with p moved through `STOPS`. From between two, one step goes to the next."""
        if steps > 0:
            index = sum(stop <= self.p for stop in STOPS) + steps - 1
        else:
            index = sum(stop < self.p for stop in STOPS) + steps
        return replace(self, p=STOPS[min(max(index, 0), len(STOPS) - 1)])
