"""Systematic form: reaching it by row operations, and deriving H from G or G from H."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from hamtui.codec.bits import Rows, rows_with_bit


class PivotStep(NamedTuple):
    """The row operations that clear one column. Rows and columns are counted from 0."""

    column: int
    row: int
    swapped_with: int | None  # the row that is swapped in first, to bring a 1 into place
    added_to: tuple[int, ...]  # the rows to which the pivot row is added
    result: tuple[int, ...]  # all the rows after this step


class RowReduction(NamedTuple):
    rows: Rows
    pivots: tuple[int, ...]  # the pivot column of each row
    operations: tuple[PivotStep, ...]  # columns that need no operation are left out


def row_reduction(matrix: Rows, columns: Iterable[int] | None = None) -> RowReduction:
    """Do Gauss-Jordan elimination and record its steps, by default from the leftmost column."""
    n, rows = len(matrix[0]), [int(row, 2) for row in matrix]
    pivots, operations = list[int](), []
    for column in range(n) if columns is None else columns:
        bit, top = n - 1 - column, len(pivots)
        found = next((index for index in rows_with_bit(rows, bit) if index >= top), None)
        if found is None:
            continue
        rows[top], rows[found] = rows[found], rows[top]
        others = tuple(index for index in rows_with_bit(rows, bit) if index != top)
        for index in others:
            rows[index] ^= rows[top]
        pivots.append(column)
        if others or found != top:
            swapped = None if found == top else found
            operations.append(PivotStep(column, top, swapped, others, tuple(rows)))
    return RowReduction(tuple(f"{row:0{n}b}" for row in rows), tuple(pivots), tuple(operations))


def dual_matrix(matrix: Rows, pivots: Sequence[int]) -> Rows:
    """Return H from G or G from H, such as [P^T I] from [I P]. `pivots` are the columns of I.

    >>> dual_matrix(("10110", "01011"), (0, 1))
    ('10100', '11010', '01001')
    """
    n, pivot_rows = len(matrix[0]), dict(zip(pivots, matrix, strict=False))
    return tuple(
        "".join(pivot_rows[c][free] if c in pivot_rows else "01"[c == free] for c in range(n))
        for free in range(n)
        if free not in pivot_rows
    )


def identity_matrix(size: int) -> Rows:
    return tuple(f"{1 << size - 1 - row:0{size}b}" for row in range(size))


def identity_columns(matrix: Rows, left_first: bool = True) -> range | None:
    """Return the columns of an identity matrix at either end of the matrix, or None."""
    height, n = len(matrix), len(matrix[0])
    for columns in (range(height), range(n - height, n))[:: 1 if left_first else -1]:
        if tuple(row[columns.start : columns.stop] for row in matrix) == identity_matrix(height):
            return columns
    return None
