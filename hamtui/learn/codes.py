"""The codes that the lesson and the formula sheet use as examples."""

from itertools import combinations

from hamtui.codec.code import Code
from hamtui.codec.notation import Notation

_MAX_LENGTH = 15  # with an overall bit added, such a word still fits in 80 columns
_MAX_CHECKS = 4

EXAMPLE_DATA = "10110010101"


def sheet_notation(notation: Notation) -> Notation:
    """Return the student's notation without SECDED, which is taught later, and without a mask.

    Hamming's code replaces a code that cannot show every step: one that is too long, corrects
    nothing, changes the data bits, has both even and odd checks, or never miscorrects two errors.
    """
    plain = notation._replace(secded=False, invert="")
    if plain.polynomial:  # the lesson's second part teaches polynomials
        return plain.without_custom_code()
    code = plain.fixed_size_code
    if code is None:
        return plain
    small = code.length <= _MAX_LENGTH and code.syndrome_bits <= _MAX_CHECKS
    regular = (
        code.can_correct and not code.message_transform and (code.odd_parity or not code.odd_groups)
    )
    return plain if small and regular and miscorrected_pairs(code) else plain.without_custom_code()


def lesson_notation(notation: Notation) -> Notation:
    """Return `sheet_notation` with Hamming's own layout, which shows where the groups come from."""
    plain = sheet_notation(notation)
    return plain if plain.equations or not plain.layout else plain._replace(layout="", index_from=1)


def example_code(notation: Notation) -> Code:
    return notation.fixed_size_code or notation.code(4)


def hamming_code(notation: Notation) -> Code:
    """Return the Hamming (7,4) code, for a step that the student's own code cannot show."""
    return notation.conventions_only()._replace(secded=False).code(4)


def example_positions(code: Code) -> list[int]:
    """Return the data positions that are in just two groups, or else all of them, ascending."""
    ascending = sorted(code.data_positions)
    return [p for p in ascending if code.check_columns[p].bit_count() == 2] or ascending


def miscorrected_pairs(code: Code) -> list[tuple[int, int]]:
    """Return the double errors that look like a single error, starting with those in the data."""
    columns = set(code.check_columns.values())
    order = [*sorted(code.data_positions), *code.parity_positions]
    return [
        (a, b)
        for a, b in combinations(order, 2)
        if code.check_columns[a] ^ code.check_columns[b] in columns
    ]


def example_codeword(code: Code, start: int = 0) -> str:
    return code.encode((EXAMPLE_DATA * 2)[start : start + code.data_bits])
