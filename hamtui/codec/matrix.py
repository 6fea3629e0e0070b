"""Codes given by a generator matrix G, a check matrix H, or both.

Columns are in written order. A row is held as an integer, so "bit" below counts from the right.
"""

import re
from functools import lru_cache

from hamtui.codec.bits import first_dependent, multiply, reduce_rows
from hamtui.codec.code import Code, Group
from hamtui.codec.convention import Convention, overall_is_leftmost, written_positions
from hamtui.codec.errors import InputError, counted
from hamtui.codec.positional import parity_bits_for, require_size
from hamtui.codec.words import read_word

Rows = tuple[str, ...]
MAX_CHECKS = 32

# MATLAB's default primitive polynomial of each degree, with x^i as bit i.
_PRIMITIVE = dict(enumerate([7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475], 2))


def read_matrix(text: str, name: str) -> Rows:
    """Read rows separated by `;`, `,` or line ends, or written as lists within a list."""
    rows = re.sub(r"\]\s*,?\s*\[", ";", text.strip())
    rows = rows.translate(dict.fromkeys(map(ord, "[]")))
    parts = re.split(r"[;\r\n]" if re.search(r"[;\r\n]", rows) else ",", rows)
    if len(parts) == 1 and re.fullmatch(r"\s*[01]{3,}(\s+[01]{3,})+\s*", rows):
        parts = rows.split()
    matrix = []
    for number, part in enumerate(filter(str.strip, parts), 1):
        try:
            matrix.append(read_word(part))
        except InputError as error:
            raise InputError(
                f"Row {number} of {name} is not a row of bits. Write only 0s and 1s, "
                "with , or ; between rows."
            ) from error
        if len(matrix[-1]) != len(matrix[0]):
            raise InputError(
                f"{name} is ragged: row {number} has {counted(len(matrix[-1]), 'bit')} and row 1 "
                f"has {len(matrix[0])}. Give rows of one length, with , or ; between them."
            )
    if not matrix:
        raise InputError(f"{name} is empty. Give its rows, with , or ; between them.")
    return tuple(matrix)


def hammgen(data_bits: int) -> Rows:
    """H = [I P'] as MATLAB's `hammgen` gives it, cut short on the right for other sizes."""
    require_size(data_bits)
    r = parity_bits_for(data_bits)
    columns = [1]
    while len(columns) < data_bits + r:
        power = columns[-1] << 1
        columns.append(power ^ _PRIMITIVE[r] if power >> r else power)
    return _from_columns(columns, r)


def systematic(data_bits: int) -> Rows:
    """H = [P' I]: the positional code's columns, with the data moved to the front."""
    r = parity_bits_for(data_bits)
    data = [p for p in range(1, data_bits + r + 1) if p & (p - 1)]
    return _from_columns(data + [2**i for i in range(r)], r)


def _from_columns(columns: list[int], height: int) -> Rows:
    return tuple("".join(str(column >> i & 1) for column in columns) for i in range(height))


@lru_cache(maxsize=16)
def matrix_code(generator: Rows, check_matrix: Rows, convention: Convention, labels: str) -> Code:
    """Build the code, or say why these matrices define none that corrects an error."""
    n = len((generator or check_matrix)[0])
    g, h = _independent(generator, "G"), _independent(check_matrix, "H")
    if g and h:
        _require_agreement(generator, check_matrix)
    _require_shape(len(g) or n - len(h), n)
    data_bits, mix, unmix = _data_columns(generator) if g else ([], (), ())
    if g:
        rules = _rules_from_generator([multiply(row, g) for row in unmix] or g, data_bits, n)
    else:
        # The lightest columns make the parity bits: the identity, wherever H has one.
        lightest = sorted(range(n), key=lambda bit: sum(row >> bit & 1 for row in h))
        rules = reduce_rows(h, lightest)
        data_bits = [bit for bit in reversed(range(n)) if bit not in rules]
    h = h or list(rules.values())
    _require_distance_three(h, n)
    # Parity bits are numbered by the first row that checks them.
    rules = dict(sorted(rules.items(), key=lambda rule: [~row >> rule[0] & 1 for row in h]))

    extended = first_dependent([*h, 2**n - 1]) is not None  # every codeword already has even weight
    added = convention.secded and not extended
    shift = int(added and not overall_is_leftmost(convention))
    positions = written_positions(n + added, convention)
    at = positions[::-1][shift:]
    own = {i: at[bit] for bit in rules if len(rows := _rows_with(h, bit)) == 1 for i in rows}
    groups = [Group(row << shift, None if mix else own.get(i)) for i, row in enumerate(h)]
    solving = [(at[bit], row << shift) for bit, row in rules.items()]
    if added:
        overall, everything = positions[-1 if shift else 0], 2 ** (n + 1) - 1
        groups.append(Group(everything, overall, overall=True))
        solving.append((overall, everything))
    data = tuple(at[bit] for bit in data_bits)
    secded = extended or added
    return Code(
        convention,
        labels,
        positions,
        tuple(groups),
        data,
        tuple(solving),
        False,
        secded,
        mix,
        unmix,
    )


def _rows_with(rows: list[int], bit: int) -> list[int]:
    return [index for index, row in enumerate(rows) if row >> bit & 1]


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


def _require_shape(k: int, n: int) -> None:
    if k < 1:
        raise InputError("H leaves no room for data. It needs more columns than rows.")
    require_size(k)
    if n - k > MAX_CHECKS:
        raise InputError(f"This code has {n - k} checks. Give one with at most {MAX_CHECKS}.")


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


def _require_distance_three(h: list[int], n: int) -> None:
    seen: dict[tuple[int, ...], int] = {}
    for number in range(1, n + 1):
        column = tuple(_rows_with(h, n - number))
        if not column or column in seen:
            cause = (
                f"errors in columns {seen[column]} and {number} give the same syndrome"
                if column
                else f"no check covers column {number}"
            )
            raise InputError(
                f"This code cannot correct one error: {cause}. "
                "Check the matrix: the columns of H must all differ, and none may be zero."
            )
        seen[column] = number


def _data_columns(generator: Rows) -> tuple[list[int], tuple[int, ...], tuple[int, ...]]:
    """The bits that fix a codeword and, if they are not the data itself, `mix` and `unmix`."""
    k, n = len(generator), len(generator[0])
    columns = [int("".join(column), 2) for column in zip(*generator, strict=True)]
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
    return {bit: sum(1 << data_bits[i] for i in _rows_with(rows, bit)) | 1 << bit for bit in others}
