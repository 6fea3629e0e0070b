"""Encoding, damaging and decoding random words, many at a time.

A plane is one bit position of a chunk of words, held in one integer: word i has bit i. So one XOR
of planes does for every word of the chunk what `Code` does for one.
"""

from collections.abc import Generator, Iterable, Sequence
from functools import lru_cache, reduce
from itertools import accumulate
from math import exp, lgamma, log, log1p, sqrt
from operator import or_, xor
from random import Random
from struct import unpack
from typing import NamedTuple

from hamtui.codec.code import Code

Planes = list[int]
_CHUNK_BITS = 2**22  # at most, in all the planes of a chunk
_MOST_WORDS = 2**19  # in a chunk, so that 16 bits can pick a byte of a plane
_PLACED_COST = 400  # placing one flip takes as long as drawing so many random bits
_ONE_BIT = bytes(1 << byte % 8 for byte in range(256))
_Z = 1.959964  # for a confidence of 95%


class Outcome(NamedTuple):
    data: Planes  # of a flagged word, as it arrived
    flagged: int


class Tally(NamedTuple):
    words: int = 0
    detected: int = 0
    wrong: int = 0
    wrong_bits: int = 0

    @property
    def correct(self) -> int:
        return self.words - self.detected - self.wrong


Tallies = Generator[Tally, None, None]


def simulate(code: Code, p: float, words: int, seed: int) -> Tallies:
    """The tally so far, after each chunk."""
    random, tally = Random(f"{seed}"), Tally()
    chunk = min(_CHUNK_BITS >> code.length.bit_length(), _MOST_WORDS)
    while size := min(chunk, words - tally.words):
        everyone = (1 << size) - 1
        data = [random.getrandbits(size) for _ in range(code.data_bits)]
        received = [plane ^ noise(random, p, size) for plane in encode(code, data, everyone)]
        outcome = decode(code, received, everyone)
        errors = list(map(xor, data, outcome.data))
        wrong = reduce(or_, errors) & ~outcome.flagged
        tally = Tally(
            tally.words + size,
            tally.detected + outcome.flagged.bit_count(),
            tally.wrong + wrong.bit_count(),
            tally.wrong_bits + sum(map(int.bit_count, errors)),
        )
        yield tally


def encode(code: Code, data: Planes, everyone: int) -> Planes:
    """From left to right. `everyone` has a 1 for each word of the chunk."""
    planes = dict.fromkeys(code.positions, 0)
    planes.update(zip(code.data_positions, _times(data, code.message_transform), strict=True))
    for position, covered in code.rules:
        planes[position] = _sum(planes[p] for p in code.positions_in(covered))
    return _with_offset(code, list(planes.values()), everyone)


def decode(code: Code, received: Planes, everyone: int) -> Outcome:
    planes = dict(zip(code.positions, _with_offset(code, received, everyone), strict=True))
    failing = [_sum(planes[position] for position in members) for members in code.members]
    flagged = reduce(or_, failing)
    if code.corrects:
        by_syndrome = _sorted_by_syndrome(failing, code.column.values(), everyone)
        for position, column in code.column.items():
            planes[position] ^= by_syndrome[column]
            flagged ^= by_syndrome[column]
    return Outcome(
        _times([planes[p] for p in code.data_positions], code.inverse_transform), flagged
    )


def noise(random: Random, p: float, size: int) -> int:
    """A plane, of no more than a chunk, in which each bit is 1 with probability p.

    An AND with random bits halves a chance, and an OR halves what it lacks of 1, so the first
    binary digits of p are made that way. The little that is left is placed flip by flip.
    """
    if p > 0.5:
        return noise(random, 1 - p, size) ^ (1 << size) - 1
    digits = min(range(12), key=lambda count: count + _PLACED_COST * (p % 0.5**count))
    numerator, plane = int(p * 2**digits), 0
    for digit in range(digits):
        fresh = random.getrandbits(size)
        plane = plane | fresh if numerator >> digit & 1 else plane & fresh
    made = numerator / 2**digits
    return plane | _placed(random, (p - made) / (1 - made), size)


def interval(count: int, words: int) -> tuple[float, float]:
    """Wilson's interval at 95%, which holds for a count of 0 too."""
    middle, total = count + _Z**2 / 2, words + _Z**2
    spread = _Z * sqrt(count * (words - count) / words + _Z**2 / 4)
    low = (middle - spread) / total if count else 0.0
    return low, (middle + spread) / total if count < words else 1.0


def _placed(random: Random, p: float, size: int) -> int:
    """A Poisson number of ones is thrown at random, so that each bit is missed with 1 - p."""
    length = 1 << ((size - 1) // 8).bit_length()  # bytes
    totals = _poisson(-log1p(-p) * 8 * length)
    (count,) = random.choices(range(len(totals)), cum_weights=totals)
    plane, last = bytearray(length), length - 1
    places = unpack(f"<{count}H", random.randbytes(2 * count))
    for place, one in zip(places, random.randbytes(count).translate(_ONE_BIT), strict=True):
        plane[place & last] |= one
    return int.from_bytes(plane, "little") & (1 << size) - 1 if count else 0


@lru_cache(maxsize=4)
def _poisson(mean: float) -> list[float]:
    """The chance of each count or less, up to where the rest is too small for a float."""
    counts = range(int(mean + 10 * sqrt(mean)) + 20)
    chances = (exp(count * log(mean) - mean - lgamma(count + 1)) for count in counts)
    return list(accumulate(chances)) if mean else [1.0]


def _sum(planes: Iterable[int]) -> int:
    return reduce(xor, planes, 0)


def _times(planes: Planes, rows: Sequence[int]) -> Planes:
    """Each word times a square matrix; no rows stand for the identity."""
    if not rows:
        return planes
    product = [0] * len(rows)
    for plane, row in zip(planes, rows, strict=True):
        while row:
            bit = row.bit_length() - 1
            product[-1 - bit] ^= plane
            row ^= 1 << bit
    return product


def _with_offset(code: Code, planes: Planes, everyone: int) -> Planes:
    bits = f"{code.offset:0{code.length}b}"
    return [p ^ everyone if bit == "1" else p for p, bit in zip(planes, bits, strict=True)]


def _sorted_by_syndrome(failing: Planes, wanted: Iterable[int], everyone: int) -> dict[int, int]:
    """The words that have each of these syndromes, sorted by one check after another."""
    wanted, piles = list(wanted), {0: everyone}
    for group, fails in enumerate(failing):
        bit, holds = 1 << group, fails ^ everyone
        piles = {
            part: piles[part & bit - 1] & (fails if part & bit else holds)
            for part in {syndrome & 2 * bit - 1 for syndrome in wanted}
        }
    return piles
