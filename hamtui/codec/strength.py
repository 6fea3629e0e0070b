"""What a code does with every pattern of one, two and three errors."""

from collections import Counter
from functools import lru_cache
from itertools import combinations
from math import comb
from typing import NamedTuple

from hamtui.codec.bits import multiply
from hamtui.codec.code import Code


class Outcomes(NamedTuple):
    corrected: int
    detected: int
    miscorrected: int
    missed: int


class Strength(NamedTuple):
    outcomes: tuple[Outcomes, Outcomes, Outcomes]  # for one, two and three errors
    distance: int | None  # None: at least 5, with too many codewords to search


@lru_cache(maxsize=8)
def strength(code: Code) -> Strength:
    """Count from pairs of columns of H, without trying the n^3 patterns.

    Three errors are missed when they are a codeword of weight 3, and any two of those are
    miscorrected to the third. Likewise any three bits of a codeword of weight 4 are miscorrected.
    """
    columns, n = list(code.column.values()), code.length
    sums = Counter(a ^ b for a, b in combinations(columns, 2))
    if not code.corrects:
        return _of_detection(code, sums)
    weight3 = sum(sums[column] for column in columns) // 3
    weight4 = sum(comb(pairs, 2) for pairs in sums.values()) // 3
    outcomes = (
        Outcomes(n, 0, 0, 0),
        Outcomes(0, comb(n, 2) - 3 * weight3, 3 * weight3, 0),
        Outcomes(0, comb(n, 3) - 4 * weight4 - weight3, 4 * weight4, weight3),
    )
    return Strength(outcomes, 3 if weight3 else 4 if weight4 else _least_weight(code))


def _of_detection(code: Code, sums: Counter[int]) -> Strength:
    """An error is missed if it is a codeword, and is otherwise detected."""
    columns, n = list(code.column.values()), code.length
    weight1 = columns.count(0)
    # A pair with an unchecked bit sums to the column of its other bit, and is no third bit's.
    weight3 = (sum(sums[column] for column in columns) - weight1 * (n - 1)) // 3
    one, two, three = (
        Outcomes(0, comb(n, flips) - missed, 0, missed)
        for flips, missed in enumerate((weight1, sums[0], weight3), 1)
    )
    return Strength((one, two, three), 1 if weight1 else 2)


def _least_weight(code: Code) -> int | None:
    if code.data_bits > 16:
        return None
    rows = [int(row, 2) for row in code.generator]
    return min(multiply(data, rows).bit_count() for data in range(1, 2**code.data_bits))
