"""How many patterns of one, two and three errors a code corrects, detects or misses."""

from collections import Counter
from functools import lru_cache
from itertools import combinations
from math import comb
from typing import NamedTuple

from hamtui.codec.analysis.weights import can_enumerate, minimum_distance
from hamtui.codec.code import Code

_MAX_QUICK_COST = 2**17  # in the units of `enumeration_cost`


class OutcomeCounts(NamedTuple):
    corrected: int
    detected: int
    miscorrected: int
    undetected: int


class ErrorTable(NamedTuple):
    outcomes: tuple[OutcomeCounts, OutcomeCounts, OutcomeCounts]  # for one, two and three errors
    distance: int | None  # None if it is at least 5 and there are too many codewords to search


@lru_cache(maxsize=8)
def count_error_outcomes(code: Code) -> ErrorTable:
    """Count the outcomes from pairs of columns of H, without trying all n^3 patterns.

    Three errors are undetected if they form a codeword of weight 3, and any two of those three are
    miscorrected. Any three bits of a codeword of weight 4 are also miscorrected.
    """
    columns, n = list(code.check_columns.values()), code.length
    pair_sums = Counter(a ^ b for a, b in combinations(columns, 2))
    if not code.can_correct:
        return _detection_table(code, pair_sums)
    weight3 = sum(pair_sums[column] for column in columns) // 3
    weight4 = sum(comb(pairs, 2) for pairs in pair_sums.values()) // 3
    outcomes = (
        OutcomeCounts(n, 0, 0, 0),
        OutcomeCounts(0, comb(n, 2) - 3 * weight3, 3 * weight3, 0),
        OutcomeCounts(0, comb(n, 3) - 4 * weight4 - weight3, 4 * weight4, weight3),
    )
    return ErrorTable(outcomes, 3 if weight3 else 4 if weight4 else _distance_if_quick(code))


def _detection_table(code: Code, pair_sums: Counter[int]) -> ErrorTable:
    """Count the outcomes for a code that only detects: it misses exactly the codewords."""
    columns, n = list(code.check_columns.values()), code.length
    weight1 = columns.count(0)
    # A pair with an unchecked bit sums to the column of its other bit, which is not a third bit.
    weight3 = (sum(pair_sums[column] for column in columns) - weight1 * (n - 1)) // 3
    one, two, three = (
        OutcomeCounts(0, comb(n, flips) - undetected, 0, undetected)
        for flips, undetected in enumerate((weight1, pair_sums[0], weight3), 1)
    )
    return ErrorTable((one, two, three), 1 if weight1 else 2)


def distance_from_columns(code: Code) -> int | None:
    """Return the minimum distance from the columns of H if it is at most 4, or else None."""
    columns = list(code.check_columns.values())
    if not code.can_correct:
        return 1 if 0 in columns else 2
    all_columns, seen_sums, repeated = set(columns), set[int](), False
    for index, column in enumerate(columns):
        pair_sums = set(map(column.__xor__, columns[:index]))
        if pair_sums & all_columns:
            return 3
        if not repeated:
            repeated = not seen_sums.isdisjoint(pair_sums)
            seen_sums |= pair_sums
    return 4 if repeated else None


def correction_capability(code: Code) -> int:
    """Return how many errors the code is known to correct with the best possible decoder."""
    distance = None if code.has_hamming_groups or not code.can_correct else _distance_if_quick(code)
    return int(code.can_correct) if distance is None else (distance - 1) // 2


def _distance_if_quick(code: Code) -> int | None:
    return minimum_distance(code) if can_enumerate(code, _MAX_QUICK_COST) else None
