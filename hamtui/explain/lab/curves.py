"""What the Channel view compares: a code, no code, and Hamming codes of other sizes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from hamtui.codec.analysis.channel import decoding_probabilities
from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.explain.lab.experiment import Experiment

_MIN_EXPONENT = -15  # p is at least 10 to this power
MAX_P = Fraction(1, 2)
P_VALUES = tuple(  # the values of p that the user can step through
    stop
    for exponent in range(_MIN_EXPONENT, 0)
    for digits in ("1", "1.5", "2", "3", "5", "7")
    if (stop := Fraction(f"{digits}e{exponent}")) <= MAX_P
)
_OTHER_SIZES = (1, 4, 26, 247)  # data bits


class Curve(NamedTuple):
    code: Code
    uncoded: bool = False  # the data is sent as it is, without the code's parity bits

    @property
    def name(self) -> str:
        return "no code" if self.uncoded else f"({self.code.length},{self.code.data_bits})"

    def error_rate(self, p: Fraction, by_word: bool) -> float | None:
        """Return the word or bit error rate after decoding, or None if it cannot be computed."""
        if self.uncoded and not by_word:
            return float(p)
        result = decoding_probabilities(self.code, p)
        if by_word:
            return result.uncoded_failed if self.uncoded else result.failed
        return result.bit_error


@dataclass(frozen=True)
class CurveComparison:
    experiment: Experiment
    p: Fraction
    by_word: bool = False

    def __post_init__(self) -> None:
        if not P_VALUES[0] <= self.p <= MAX_P:
            raise InputError(
                f"The plot shows p from 1e{_MIN_EXPONENT} to 0.5. "
                "For other values, run hamtui channel."
            )

    @property
    def curves(self) -> tuple[Curve, ...]:
        """Return the curves of the student's code, of no code, and of other sizes."""
        code = self.experiment.code
        nearest = min(_OTHER_SIZES, key=lambda k: max(k / code.data_bits, code.data_bits / k))
        others = (Curve(Notation().code(k)) for k in _OTHER_SIZES if k != nearest)
        return Curve(code), Curve(code, uncoded=True), *others

    def with_p_moved(self, steps: int) -> CurveComparison:
        """Return this with p moved along `P_VALUES`, also from between two of them."""
        if steps > 0:
            index = sum(stop <= self.p for stop in P_VALUES) + steps - 1
        else:
            index = sum(stop < self.p for stop in P_VALUES) + steps
        return replace(self, p=P_VALUES[min(max(index, 0), len(P_VALUES) - 1)])
