"""The weight distribution of a code, and its minimum distance.

The words of the code or of its dual code are enumerated, whichever are fewer. The MacWilliams
identity turns the weight distribution of the dual code into that of the code.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache

from hamtui.codec.code import Code

_MAX_COST = 2**24  # in the units of `enumeration_cost`
_BITS_PER_COST_UNIT = 256  # a word costs one more unit for each this many bits
_BATCH_ROWS = 12  # a batch holds every sum of this many rows


def row_sums(rows: Sequence[int]) -> list[int]:
    """Return every sum of the rows. The bits of i select the rows of sum i, highest bit first."""
    sums = [0]
    for row in reversed(rows):
        sums += [total ^ row for total in sums]
    return sums


def row_sums_in_batches(rows: Sequence[int], offset: int = 0) -> Iterator[Iterator[int]]:
    """Return each sum of `row_sums` XORed with `offset`, in batches to limit the memory used."""
    last = row_sums(rows[-_BATCH_ROWS:])
    return (map((first ^ offset).__xor__, last) for first in row_sums(rows[:-_BATCH_ROWS]))


def enumeration_cost(code: Code, rows: int) -> int:
    """Return the cost of enumerating every sum of `rows` rows, where a short word costs 1."""
    return (1 + code.length // _BITS_PER_COST_UNIT) << rows


def can_enumerate(code: Code, max_cost: int = _MAX_COST) -> bool:
    return enumeration_cost(code, min(code.data_bits, len(code.groups))) <= max_cost


def dual_is_smaller(code: Code) -> bool:
    return len(code.groups) < code.data_bits


def weight_distribution(code: Code, offset: int = 0, up_to: int | None = None) -> list[int]:
    """Return the number of sums of rows of G, XORed with `offset`, of each weight from 0 up.

    >>> from hamtui.codec.notation import Notation
    >>> weight_distribution(Notation().code(4))
    [1, 0, 0, 7, 7, 0, 0, 1]
    """
    n = code.length
    last = n if up_to is None else min(up_to, n)
    if not dual_is_smaller(code):
        counts = _count_weights(tuple(int(row, 2) for row in code.generator_matrix), offset)
        return [counts[weight] for weight in range(last + 1)]
    totals = [0] * (last + 1)
    for dual_weight, count in dual_weight_distribution(code, offset).items():
        # The coefficients of (1 - z)^j (1 + z)^(n - j), by Krawtchouk's recurrence.
        previous, current = 0, count
        for weight in range(last + 1):
            totals[weight] += current
            following = (n - 2 * dual_weight) * current - (n - weight + 1) * previous
            previous, current = current, following // (weight + 1)
    return [total >> len(code.groups) for total in totals]


def dual_weight_distribution(code: Code, offset: int = 0) -> dict[int, int]:
    """Count the dual code's words by weight. A word w counts as -1 if w · offset is 1."""
    rows = [group.mask for group in code.groups]
    counts = _count_weights(tuple(rows), 0)
    odd = [row for row in rows if (row & offset).bit_count() % 2]
    if not odd:
        return dict(sorted(counts.items()))
    even_basis = tuple(row ^ odd[0] if row in odd else row for row in rows if row != odd[0])
    even = _count_weights(even_basis, 0)
    return {weight: 2 * even[weight] - count for weight, count in sorted(counts.items())}


def minimum_distance(code: Code) -> int:
    """Return the lowest non-zero weight. By the Singleton bound, it is at most r + 1."""
    counts = weight_distribution(code, up_to=len(code.groups) + 1)
    return next(weight for weight, count in enumerate(counts) if weight and count)


@lru_cache(maxsize=8)
def _count_weights(rows: tuple[int, ...], offset: int) -> Counter[int]:
    counts = Counter[int]()
    for batch in row_sums_in_batches(rows, offset):
        counts.update(map(int.bit_count, batch))
    return counts
