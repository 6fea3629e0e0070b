"""Arithmetic modulo 2, on bit strings and on matrices whose rows are integers."""

from collections.abc import Iterable, Sequence

Rows = tuple[str, ...]  # a matrix, with a bit string for each row

_INVERT = str.maketrans("01", "10")


def invert(bits: str) -> str:
    return bits.translate(_INVERT)


def xor(one: str, other: str) -> str:
    return f"{int(one, 2) ^ int(other, 2):0{len(one)}b}"


def transposed(matrix: Sequence[str]) -> Rows:
    return tuple(map("".join, zip(*matrix, strict=True)))


def rows_with_bit(rows: Sequence[int], bit: int) -> list[int]:
    """Return the indexes of the rows in which the given bit is set."""
    return [index for index, row in enumerate(rows) if row >> bit & 1]


def vector_times_matrix(vector: int, rows: Sequence[int]) -> int:
    """Return the XOR of the rows that the vector's ones select. Its highest bit selects row 0."""
    product = 0
    for bit, row in enumerate(reversed(rows)):
        if vector >> bit & 1:
            product ^= row
    return product


def reduce_rows(rows: Iterable[int], pivot_order: Iterable[int]) -> dict[int, int]:
    """Do Gauss-Jordan elimination, and return the reduced row for each pivot bit.

    The bits in `pivot_order` are tried as pivots, one after another.
    """
    remaining, reduced = list(rows), dict[int, int]()
    for bit in pivot_order:
        row = next((row for row in remaining if row >> bit & 1), None)
        if row is not None:
            remaining.remove(row)
            remaining = [other ^ row if other >> bit & 1 else other for other in remaining]
            reduced = {
                b: other ^ row if other >> bit & 1 else other for b, other in reduced.items()
            }
            reduced[bit] = row
    return reduced


def first_dependent(rows: Iterable[int]) -> int | None:
    """Return the index of the first row that is a sum of earlier rows, or None."""
    basis: list[int] = []
    for index, row in enumerate(rows):
        for basis_row in basis:
            row = min(row, row ^ basis_row)
        if not row:
            return index
        basis.append(row)
    return None
