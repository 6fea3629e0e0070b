"""The codes that the lesson is played on."""

from functools import cached_property
from itertools import combinations

from hamtui.codec.code import Code, Group
from hamtui.codec.convention import written_positions
from hamtui.codec.notation import Notation

_LONGEST = 15  # bits; with the overall bit, a board that still fits in 80 columns
_MOST_CHECKS = 4


class _OneCheck(Code):
    """It only detects, so it is never asked to decode."""

    @cached_property
    def label(self) -> dict[int, str]:
        return {p: "P" if p == self.overall_position else "D" for p in self.positions}


def one_parity_bit(notation: Notation) -> Code:
    """Four data bits, and a parity bit after them."""
    convention = notation._replace(secded=False).convention
    positions, everything = written_positions(5, convention), 0b11111
    return _OneCheck(
        convention,
        notation.labels,
        positions,
        groups=(Group(everything, 5, overall=True),),
        data_positions=tuple(p for p in positions if p != 5),
        rules=((5, everything),),
        positional=False,
    )


def for_the_lesson(notation: Notation) -> Notation:
    """The student's own, without SECDED, which comes last; and without a matrix that cannot show
    every step: one too long, one that mixes the data, or one that two errors never fool.
    """
    plain = notation._replace(secded=False)
    code = plain.given_code
    if code is None:
        return plain
    small = code.length <= _LONGEST and code.syndrome_bits <= _MOST_CHECKS
    return plain if small and not code.mix and fooling_pairs(code) else plain.without_matrix()


def first_code(notation: Notation) -> Code:
    return notation.given_code or notation.code(4)


def fooling_pairs(code: Code) -> list[tuple[int, int]]:
    """The double errors that look like a single one, those in the data first."""
    columns = set(code.column.values())
    order = [*sorted(code.data_positions), *code.parity_positions]
    return [(a, b) for a, b in combinations(order, 2) if code.column[a] ^ code.column[b] in columns]
