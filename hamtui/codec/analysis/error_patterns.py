"""What a code does with every pattern of one, two and three errors."""

from collections import Counter
from functools import lru_cache
from itertools import combinations
from math import comb
from typing import NamedTuple

from hamtui.codec.analysis.weights import is_countable, minimum_distance
from hamtui.codec.code import Code

_QUICKLY_COUNTED = 2**17  # words


class Outcomes(NamedTuple):
    corrected: int
    detected: int
    miscorrected: int
    undetected: int


class Strength(NamedTuple):
    outcomes: tuple[Outcomes, Outcomes, Outcomes]  # for one, two and three errors
    distance: int | None  # None: at least 5, with too many codewords to search


@lru_cache(maxsize=8)
def strength(code: Code) -> Strength:
    """Count from pairs of columns of H, without trying the n^3 patterns.

    Three errors are undetected when they are a codeword of weight 3, and any two of those are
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
    """An error is undetected if it is a codeword, and is otherwise detected."""
    columns, n = list(code.column.values()), code.length
    weight1 = columns.count(0)
    # A pair with an unchecked bit sums to the column of its other bit, and is no third bit's.
    weight3 = (sum(sums[column] for column in columns) - weight1 * (n - 1)) // 3
    one, two, three = (
        Outcomes(0, comb(n, flips) - undetected, 0, undetected)
        for flips, undetected in enumerate((weight1, sums[0], weight3), 1)
    )
    return Strength((one, two, three), 1 if weight1 else 2)


def short_distance(code: Code) -> int | None:
    """The distance if it is 4 or less, which the columns of H show without any codeword."""
    columns = list(code.column.values())
    if not code.corrects:
        return 1 if 0 in columns else 2
    known, seen, repeated = set(columns), set[int](), False
    for index, column in enumerate(columns):
        sums = set(map(column.__xor__, columns[:index]))
        if sums & known:
            return 3
        if not repeated:
            repeated = not seen.isdisjoint(sums)
            seen |= sums
    return 4 if repeated else None


def correctable(code: Code) -> int:
    """The errors that a better decoder than `Code.decode` could correct, as far as is known."""
    distance = None if code.has_hamming_groups or not code.corrects else _least_weight(code)
    return int(code.corrects) if distance is None else (distance - 1) // 2


def _least_weight(code: Code) -> int | None:
    return minimum_distance(code) if is_countable(code, _QUICKLY_COUNTED) else None
