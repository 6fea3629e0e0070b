"""Codes given by a generator matrix G, a check matrix H, or both.

Columns are in written order. A row is held as an integer, so "bit" below counts from the right.
"""

from dataclasses import replace
from functools import lru_cache

from hamtui.codec.bits import Rows, first_dependent, multiply, reduce_rows, rows_with, transposed
from hamtui.codec.code import Code
from hamtui.codec.convention import Convention
from hamtui.codec.definitions.checks import assemble, own_bits, require_shape, solved
from hamtui.codec.definitions.positional import parity_bits_for, require_size
from hamtui.codec.errors import InputError
from hamtui.codec.origin import Origin, OriginKind
from hamtui.codec.polynomials import PRIMITIVE, remainders_of_powers

_LONGEST_REMEDY = 400  # characters of masks


@lru_cache(maxsize=16)
def matrix_code(
    generator: Rows, check_matrix: Rows, convention: Convention, labels: str, first: int = 1
) -> Code:
    """Build the code, or say why these matrices define none."""
    n = len((generator or check_matrix)[0])
    k = len(generator) or n - len(check_matrix)
    if k < 1:
        raise InputError(
            "H leaves no room for data: it needs more columns than rows. "
            + adding_check_columns(check_matrix)
        )
    require_shape(k, max(n - k, len(check_matrix)))
    g, h = _independent(generator, "G"), _independent(check_matrix, "H")
    if g and h:
        _require_agreement(generator, check_matrix)
    if k == n:
        raise InputError("G is square, so it adds no parity bits. If it is P alone, give [I P].")
    data_bits, mix, unmix = _data_columns(generator) if g else ([], (), ())
    if g:
        rules = _rules_from_generator([multiply(row, g) for row in unmix] or g, data_bits, n)
    else:
        rules = solved(h, n)
        data_bits = [bit for bit in reversed(range(n)) if bit not in rules]
    h = h or list(rules.values())
    # Parity bits are numbered by the first row that checks them.
    rules = dict(sorted(rules.items(), key=lambda rule: [~row >> rule[0] & 1 for row in h]))
    own = {} if mix else own_bits(h, rules)
    code = assemble(h, own, rules, data_bits, convention, Origin(OriginKind.MATRIX, labels, first))
    return replace(code, message_transform=mix, inverse_transform=unmix)


def has_identity(check_matrix: Rows) -> bool:
    """Whether each row has a column of its own."""
    units = {column for column in transposed(check_matrix) if column.count("1") == 1}
    return len(units) == len(check_matrix)


def adding_check_columns(masks: Rows) -> str:
    """What to do with rows that cover the data alone, as a source file's masks often do."""
    k, r = len(masks[0]), len(masks)
    whole = ",".join(
        f"0x{1 << k + i | int(row, 2):0{(k + r + 3) // 4}X}" for i, row in enumerate(masks)
    )
    example = (
        f" In front, the first lowest, that gives {whole}" if len(whole) <= _LONGEST_REMEDY else ""
    )
    return (
        "If its rows are masks over the data alone, they leave out the parity bits' own columns. "
        f"Add {r}, with a single 1 in each row.{example}"
    )


def _independent(matrix: Rows, name: str) -> list[int]:
    rows = [int(row, 2) for row in matrix]
    index = first_dependent(rows)
    if index is not None:
        cause = "a sum of rows above it" if rows[index] else "all zeros"
        raise InputError(
            f"The rows of {name} are dependent: row {index + 1} is {cause}. "
            "Check it for a slip, or leave it out."
        )
    return rows


def _require_agreement(generator: Rows, check_matrix: Rows) -> None:
    n, remedy = len(generator[0]), "Check both, or give only one."
    if len(check_matrix[0]) != n:
        cause = f"G has {n} columns and H has {len(check_matrix[0])}"
        raise InputError(f"G and H disagree: {cause}. {remedy}")
    for i, codeword in enumerate(generator, 1):
        for j, check in enumerate(check_matrix, 1):
            if (int(codeword, 2) & int(check, 2)).bit_count() % 2:
                cause = f"row {i} of G fails the check in row {j} of H"
                raise InputError(f"G and H disagree: {cause}. {remedy}")
    if len(generator) + len(check_matrix) != n:
        cause = f"their rows should number {n} in all, not {len(generator) + len(check_matrix)}"
        raise InputError(f"G and H disagree: {cause}. {remedy}")


def _data_columns(generator: Rows) -> tuple[list[int], tuple[int, ...], tuple[int, ...]]:
    """The bits that fix a codeword and, if they are not the data itself, `mix` and `unmix`."""
    k, n = len(generator), len(generator[0])
    columns = [int(column, 2) for column in transposed(generator)]
    identity = [1 << i for i in reversed(range(k))]
    if columns[:k] != identity and columns[-k:] == identity:
        return list(reversed(range(k))), (), ()
    if set(identity) <= set(columns):
        return [n - 1 - columns.index(unit) for unit in identity], (), ()
    # Reducing [G | I] leaves the inverse of the pivot columns on the right.
    beside = [int(row, 2) << k | unit for row, unit in zip(generator, identity, strict=True)]
    reduced = reduce_rows(beside, reversed(range(k, n + k)))
    bits = [bit - k for bit in reduced]
    mix = tuple(int("".join(row[n - 1 - bit] for bit in bits), 2) for row in generator)
    return bits, mix, tuple(row % 2**k for row in reduced.values())


def _rules_from_generator(rows: list[int], data_bits: list[int], n: int) -> dict[int, int]:
    """For each other bit, itself and the data bits that make it, given G in systematic form."""
    others = sorted(set(range(n)) - set(data_bits), reverse=True)
    return {bit: sum(1 << data_bits[i] for i in rows_with(rows, bit)) | 1 << bit for bit in others}


def hammgen(data_bits: int) -> Rows:
    """H = [I P'] as MATLAB's `hammgen` gives it, cut short on the right for other sizes."""
    require_size(data_bits)
    r = parity_bits_for(data_bits)
    return _from_columns(remainders_of_powers(PRIMITIVE[r], data_bits + r), r)


def systematic_check_matrix(data_bits: int) -> Rows:
    """H = [P' I]: the positional code's columns, with the data moved to the front."""
    r = parity_bits_for(data_bits)
    data = [p for p in range(1, data_bits + r + 1) if p & (p - 1)]
    return _from_columns(data + [2**i for i in range(r)], r)


def _from_columns(columns: list[int], height: int) -> Rows:
    return tuple("".join(str(column >> i & 1) for column in columns) for i in range(height))
