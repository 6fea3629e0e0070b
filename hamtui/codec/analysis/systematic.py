"""Systematic form: reaching it by row operations, and reading the other matrix off it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from hamtui.codec.bits import Rows, rows_with


class Pivoting(NamedTuple):
    """What is done for one column. Rows and columns are counted from 0."""

    column: int
    row: int
    swapped_with: int | None  # first, to bring a 1 into place
    added_to: tuple[int, ...]
    result: tuple[int, ...]


class Reduction(NamedTuple):
    rows: Rows
    pivots: tuple[int, ...]  # the column of each row's own 1
    operations: tuple[Pivoting, ...]  # only for the columns that needed any


def reduction(matrix: Rows, columns: Iterable[int] | None = None) -> Reduction:
    """Gauss-Jordan elimination as it is done by hand, by default from the leftmost column."""
    n, rows = len(matrix[0]), [int(row, 2) for row in matrix]
    pivots, operations = list[int](), []
    for column in range(n) if columns is None else columns:
        bit, top = n - 1 - column, len(pivots)
        found = next((index for index in rows_with(rows, bit) if index >= top), None)
        if found is None:
            continue
        rows[top], rows[found] = rows[found], rows[top]
        others = tuple(index for index in rows_with(rows, bit) if index != top)
        for index in others:
            rows[index] ^= rows[top]
        pivots.append(column)
        if others or found != top:
            swapped = None if found == top else found
            operations.append(Pivoting(column, top, swapped, others, tuple(rows)))
    return Reduction(tuple(f"{row:0{n}b}" for row in rows), tuple(pivots), tuple(operations))


def dual_matrix(matrix: Rows, pivots: Sequence[int]) -> Rows:
    """H from G or G from H, given the columns that hold the identity: [P^T I] from [I P].

    >>> dual_matrix(("10110", "01011"), (0, 1))
    ('10100', '11010', '01001')
    """
    n, own = len(matrix[0]), dict(zip(pivots, matrix, strict=False))
    return tuple(
        "".join(own[c][other] if c in own else "01"[c == other] for c in range(n))
        for other in range(n)
        if other not in own
    )


def identity(size: int) -> Rows:
    return tuple(f"{1 << size - 1 - row:0{size}b}" for row in range(size))


def identity_in(matrix: Rows, left_first: bool = True) -> range | None:
    """The columns of an identity at one end, if there is one."""
    height, n = len(matrix), len(matrix[0])
    for columns in (range(height), range(n - height, n))[:: 1 if left_first else -1]:
        if tuple(row[columns.start : columns.stop] for row in matrix) == identity(height):
            return columns
    return None
