"""A word as a polynomial to divide by g(x), also for a code that was not defined by a g(x).

The remainders of the powers of x modulo a primitive g(x) are all the non-zero syndromes. So each
bit of a code that corrects one error can be put at the power whose remainder is its column of H.
The remainder of the whole word is then the code's own syndrome.
"""

from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.definitions.positional import parity_bits_for
from hamtui.codec.polynomials import (
    PRIMITIVE_POLYNOMIALS,
    GeneratorPolynomial,
    remainders_of_powers,
)
from hamtui.explain.working.division import Division

_MAX_REORDERED_CHECKS = 9  # enough for the Lab's longest Hamming code, which needs 511 powers


class FormKind(Enum):
    OWN = auto()  # the code has a g(x)
    REORDERED = auto()  # the bits are in another order, in which the remainder is the syndrome
    EXAMPLE = auto()  # the bits are in their written order, and the remainder means nothing here


class PolynomialForm(NamedTuple):
    code: Code
    kind: FormKind
    generator: GeneratorPolynomial
    positions: tuple[int | None, ...]  # from the highest power down; None if a power has no bit

    @property
    def inverted_positions(self) -> list[int]:
        """Return the positions whose inversion must be undone before the division."""
        if self.kind is FormKind.EXAMPLE:
            return []
        code = self.code
        return [p for p in code.positions_in(code.offset) if p != code.overall_position]

    def division(self, word: str) -> Division:
        code = self.code
        word = code.flip(word, *self.inverted_positions)
        bits = ("0" if p is None else word[code.index(p)] for p in self.positions)
        return Division("".join(bits), self.generator.value)


@lru_cache(maxsize=8)
def polynomial_form(code: Code) -> PolynomialForm:
    if code.generator_polynomial:
        highest_first = code.power_positions[::-1]
        return PolynomialForm(code, FormKind.OWN, code.generator_polynomial, highest_first)
    written = tuple(p for p in code.positions if p != code.overall_position)
    position_of = {int(code.format_syndrome(code.check_columns[p]), 2): p for p in written}
    r, columns_differ = code.syndrome_bits, len(position_of.keys() - {0}) == len(written)
    if not (columns_differ and 2 <= r <= _MAX_REORDERED_CHECKS):
        g = PRIMITIVE_POLYNOMIALS[parity_bits_for(code.data_bits)]
        missing = (None,) * (g.bit_length() - len(written))  # so that there is a step to show
        return PolynomialForm(code, FormKind.EXAMPLE, GeneratorPolynomial(g), missing + written)
    g = PRIMITIVE_POLYNOMIALS[r]
    positions = [position_of.get(remainder) for remainder in remainders_of_powers(g, 2**r - 1)]
    while positions[-1] is None:
        positions.pop()
    return PolynomialForm(code, FormKind.REORDERED, GeneratorPolynomial(g), tuple(positions[::-1]))
