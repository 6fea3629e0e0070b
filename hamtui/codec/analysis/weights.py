"""How many codewords have each weight, and so the minimum distance.

Whichever are fewer are counted: the codewords, or the sums of rows of H, which are the dual's
words. The MacWilliams identity turns the dual's count into the code's.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache

from hamtui.codec.code import Code

MOST_COUNTED = 2**24  # words, of up to a few hundred bits
_LONG_WORD = 256  # bits; each such stretch costs about as much again
_AT_ONCE = 12  # rows whose sums are held in a list


def sums_of(rows: Sequence[int]) -> list[int]:
    """Every sum of rows, in the order of the numbers whose bits pick them, highest bit first."""
    sums = [0]
    for row in reversed(rows):
        sums += [one ^ row for one in sums]
    return sums


def all_sums(rows: Sequence[int], offset: int = 0) -> Iterator[Iterator[int]]:
    """The same with an offset on each, in batches, so that memory stays flat."""
    last = sums_of(rows[-_AT_ONCE:])
    return (map((first ^ offset).__xor__, last) for first in sums_of(rows[:-_AT_ONCE]))


def effort(code: Code, rows: int) -> int:
    """Of going through every sum of so many rows, in short words."""
    return (1 + code.length // _LONG_WORD) << rows


def is_countable(code: Code, most: int = MOST_COUNTED) -> bool:
    return effort(code, min(code.data_bits, len(code.groups))) <= most


def by_the_dual(code: Code) -> bool:
    return len(code.groups) < code.data_bits


def weights(code: Code, offset: int = 0, up_to: int | None = None) -> list[int]:
    """A count for each weight from 0, of the sums of rows of G with `offset` added.

    >>> from hamtui.codec.notation import Notation
    >>> weights(Notation().code(4))
    [1, 0, 0, 7, 7, 0, 0, 1]
    """
    n = code.length
    last = n if up_to is None else min(up_to, n)
    if not by_the_dual(code):
        counts = _tally(tuple(int(row, 2) for row in code.generator), offset)
        return [counts[weight] for weight in range(last + 1)]
    totals = [0] * (last + 1)
    for dual_weight, count in dual_weights(code, offset).items():
        # The coefficients of (1 - z)^j (1 + z)^(n - j), by Krawtchouk's recurrence.
        before, now = 0, count
        for weight in range(last + 1):
            totals[weight] += now
            after = (n - 2 * dual_weight) * now - (n - weight + 1) * before
            before, now = now, after // (weight + 1)
    return [total >> len(code.groups) for total in totals]


def dual_weights(code: Code, offset: int = 0) -> dict[int, int]:
    """A word that the offset makes odd counts as -1."""
    rows = [group.mask for group in code.groups]
    everything = _tally(tuple(rows), 0)
    odd = [row for row in rows if (row & offset).bit_count() % 2]
    if not odd:
        return dict(sorted(everything.items()))
    even = _tally(tuple(row ^ odd[0] if row in odd else row for row in rows if row != odd[0]), 0)
    return {weight: 2 * even[weight] - count for weight, count in sorted(everything.items())}


def minimum_distance(code: Code) -> int:
    """The minimum distance, which Singleton's bound keeps to r + 1 at most."""
    counts = weights(code, up_to=len(code.groups) + 1)
    return next(weight for weight, count in enumerate(counts) if weight and count)


@lru_cache(maxsize=8)
def _tally(rows: tuple[int, ...], offset: int) -> Counter[int]:
    counts = Counter[int]()
    for batch in all_sums(rows, offset):
        counts.update(map(int.bit_count, batch))
    return counts
