"""Arithmetic modulo 2, on bit strings and on rows of a matrix held as integers."""

from collections.abc import Iterable, Sequence

Rows = tuple[str, ...]  # a matrix

_INVERT = str.maketrans("01", "10")


def invert(bits: str) -> str:
    return bits.translate(_INVERT)


def xor(one: str, other: str) -> str:
    return f"{int(one, 2) ^ int(other, 2):0{len(one)}b}"


def transposed(matrix: Sequence[str]) -> Rows:
    return tuple(map("".join, zip(*matrix, strict=True)))


def rows_with(rows: Sequence[int], bit: int) -> list[int]:
    """The indexes of the rows in which a bit is set."""
    return [index for index, row in enumerate(rows) if row >> bit & 1]


def multiply(vector: int, rows: Sequence[int]) -> int:
    """A row vector times a matrix: the XOR of the rows that its ones pick, highest bit first."""
    product = 0
    for bit, row in enumerate(reversed(rows)):
        if vector >> bit & 1:
            product ^= row
    return product


def reduce_rows(rows: Iterable[int], preferred: Iterable[int]) -> dict[int, int]:
    """Gauss-Jordan elimination, trying the `preferred` bits as pivots in turn.

    Returns each pivot with the one reduced row in which it is set.
    """
    waiting, reduced = list(rows), dict[int, int]()
    for bit in preferred:
        row = next((row for row in waiting if row >> bit & 1), None)
        if row is not None:
            waiting.remove(row)
            waiting = [other ^ row if other >> bit & 1 else other for other in waiting]
            reduced = {
                b: other ^ row if other >> bit & 1 else other for b, other in reduced.items()
            }
            reduced[bit] = row
    return reduced


def first_dependent(rows: Iterable[int]) -> int | None:
    """The index of the first row that is a sum of rows before it, if there is one."""
    basis: list[int] = []
    for index, row in enumerate(rows):
        for known in basis:
            row = min(row, row ^ known)
        if not row:
            return index
        basis.append(row)
    return None
