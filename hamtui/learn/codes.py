"""The codes that the lesson is played on."""

from itertools import combinations

from hamtui.codec.code import Code
from hamtui.codec.notation import Notation

_LONGEST = 15  # bits; with the overall bit, a board that still fits in 80 columns
_MOST_CHECKS = 4

EXAMPLE_DATA = "10110010101"


def for_the_sheet(notation: Notation) -> Notation:
    """The student's own, without SECDED, which comes last, or a mask; and without a code that
    cannot show every step: one too long or too weak, one that mixes the data or has checks of
    both parities, or one that two errors never fool.
    """
    plain = notation._replace(secded=False, invert="")
    if plain.polynomial:  # which has steps of its own, in the second part
        return plain.without_own_code()
    code = plain.given_code
    if code is None:
        return plain
    small = code.length <= _LONGEST and code.syndrome_bits <= _MOST_CHECKS
    regular = code.corrects and not code.message_transform and (code.odd or not code.odd_groups)
    return plain if small and regular and fooling_pairs(code) else plain.without_own_code()


def for_the_lesson(notation: Notation) -> Notation:
    """Hamming's groups are taught where they come from, before their parity bits are gathered."""
    plain = for_the_sheet(notation)
    return plain if plain.equations or not plain.layout else plain._replace(layout="", index_from=1)


def first_code(notation: Notation) -> Code:
    return notation.given_code or notation.code(4)


def fooling_pairs(code: Code) -> list[tuple[int, int]]:
    """The double errors that look like a single one, those in the data first."""
    columns = set(code.column.values())
    order = [*sorted(code.data_positions), *code.parity_positions]
    return [(a, b) for a, b in combinations(order, 2) if code.column[a] ^ code.column[b] in columns]


def example_codeword(code: Code, start: int = 0) -> str:
    return code.encode((EXAMPLE_DATA * 2)[start : start + code.data_bits])
