"""Monte Carlo simulation of a code on a binary symmetric channel, using bit slicing.

Words are processed in chunks. A plane is an integer that holds one bit position of a whole chunk:
its bit i belongs to word i. So one XOR of two planes does that XOR for every word at once.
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
_MAX_CHUNK_BITS = 2**22  # in all the planes of a chunk together
_MAX_CHUNK_WORDS = 2**19  # so that a 16-bit number can select any byte of a plane
_SPARSE_FLIP_COST = 400  # placing one flip takes as long as generating this many random bits
_ONE_BIT = bytes(1 << byte % 8 for byte in range(256))
_Z = 1.959964  # for a confidence of 95%


class DecodedPlanes(NamedTuple):
    data: Planes
    detected: int  # the words with an error that was not corrected; their data is as received


class SimulationCounts(NamedTuple):
    words: int = 0
    detected: int = 0
    wrong: int = 0
    wrong_bits: int = 0

    @property
    def correct(self) -> int:
        return self.words - self.detected - self.wrong


SimulationRun = Generator[SimulationCounts, None, None]


def simulate(code: Code, p: float, words: int, seed: int) -> SimulationRun:
    """Send random words through the channel, and yield the running totals after each chunk."""
    random, counts = Random(f"{seed}"), SimulationCounts()
    chunk = min(_MAX_CHUNK_BITS >> code.length.bit_length(), _MAX_CHUNK_WORDS)
    while size := min(chunk, words - counts.words):
        all_ones = (1 << size) - 1
        data = [random.getrandbits(size) for _ in range(code.data_bits)]
        received = [plane ^ noise_plane(random, p, size) for plane in encode(code, data, all_ones)]
        decoded = decode(code, received, all_ones)
        errors = list(map(xor, data, decoded.data))
        wrong = reduce(or_, errors) & ~decoded.detected
        counts = SimulationCounts(
            counts.words + size,
            counts.detected + decoded.detected.bit_count(),
            counts.wrong + wrong.bit_count(),
            counts.wrong_bits + sum(map(int.bit_count, errors)),
        )
        yield counts


def encode(code: Code, data: Planes, all_ones: int) -> Planes:
    """Return the codewords' planes, from left to right. `all_ones` has a 1 for each word."""
    planes = dict.fromkeys(code.positions, 0)
    planes.update(zip(code.data_positions, _multiply(data, code.message_transform), strict=True))
    for position, covered in code.parity_rules:
        planes[position] = _xor_all(planes[p] for p in code.positions_in(covered))
    return _with_offset(code, list(planes.values()), all_ones)


def decode(code: Code, received: Planes, all_ones: int) -> DecodedPlanes:
    planes = dict(zip(code.positions, _with_offset(code, received, all_ones), strict=True))
    failing = [_xor_all(planes[position] for position in group) for group in code.group_positions]
    detected = reduce(or_, failing)
    if code.can_correct:
        by_syndrome = _words_by_syndrome(failing, code.check_columns.values(), all_ones)
        for position, column in code.check_columns.items():
            planes[position] ^= by_syndrome[column]
            detected ^= by_syndrome[column]
    data = _multiply([planes[p] for p in code.data_positions], code.inverse_transform)
    return DecodedPlanes(data, detected)


def noise_plane(random: Random, p: float, size: int) -> int:
    """Return a plane of at most one chunk, in which each bit is 1 with probability p.

    An AND with random bits turns a probability q into q/2, and an OR into (1 + q)/2. These steps
    produce the first binary digits of p. The few remaining ones are placed one by one.
    """
    if p > 0.5:
        return noise_plane(random, 1 - p, size) ^ (1 << size) - 1
    digits = min(range(12), key=lambda count: count + _SPARSE_FLIP_COST * (p % 0.5**count))
    numerator, plane = int(p * 2**digits), 0
    for digit in range(digits):
        random_bits = random.getrandbits(size)
        plane = plane | random_bits if numerator >> digit & 1 else plane & random_bits
    reached = numerator / 2**digits
    return plane | _sparse_noise(random, (p - reached) / (1 - reached), size)


def wilson_interval(count: int, words: int) -> tuple[float, float]:
    """Return the 95% Wilson score interval, which is also valid for a count of 0."""
    middle, total = count + _Z**2 / 2, words + _Z**2
    spread = _Z * sqrt(count * (words - count) / words + _Z**2 / 4)
    low = (middle - spread) / total if count else 0.0
    return low, (middle + spread) / total if count < words else 1.0


def _sparse_noise(random: Random, p: float, size: int) -> int:
    """Return a noise plane for a small p, by setting a Poisson number of random bits."""
    length = 1 << ((size - 1) // 8).bit_length()  # bytes
    cdf = _poisson_cdf(-log1p(-p) * 8 * length)
    (count,) = random.choices(range(len(cdf)), cum_weights=cdf)
    plane, last = bytearray(length), length - 1
    indexes = unpack(f"<{count}H", random.randbytes(2 * count))
    for index, bit in zip(indexes, random.randbytes(count).translate(_ONE_BIT), strict=True):
        plane[index & last] |= bit
    return int.from_bytes(plane, "little") & (1 << size) - 1 if count else 0


@lru_cache(maxsize=4)
def _poisson_cdf(mean: float) -> list[float]:
    """Return the cumulative Poisson distribution, until the tail is too small for a float."""
    counts = range(int(mean + 10 * sqrt(mean)) + 20)
    masses = (exp(count * log(mean) - mean - lgamma(count + 1)) for count in counts)
    return list(accumulate(masses)) if mean else [1.0]


def _xor_all(planes: Iterable[int]) -> int:
    return reduce(xor, planes, 0)


def _multiply(planes: Planes, rows: Sequence[int]) -> Planes:
    """Multiply each word by a square matrix. An empty `rows` stands for the identity matrix."""
    if not rows:
        return planes
    product = [0] * len(rows)
    for plane, row in zip(planes, rows, strict=True):
        while row:
            bit = row.bit_length() - 1
            product[-1 - bit] ^= plane
            row ^= 1 << bit
    return product


def _with_offset(code: Code, planes: Planes, all_ones: int) -> Planes:
    bits = f"{code.offset:0{code.length}b}"
    return [p ^ all_ones if bit == "1" else p for p, bit in zip(planes, bits, strict=True)]


def _words_by_syndrome(failing: Planes, wanted: Iterable[int], all_ones: int) -> dict[int, int]:
    """Return a plane for each wanted syndrome, with a 1 for each word that has it."""
    wanted, words = list(wanted), {0: all_ones}
    for group, fails in enumerate(failing):
        bit, passes = 1 << group, fails ^ all_ones
        words = {
            prefix: words[prefix & bit - 1] & (fails if prefix & bit else passes)
            for prefix in {syndrome & 2 * bit - 1 for syndrome in wanted}
        }
    return words
