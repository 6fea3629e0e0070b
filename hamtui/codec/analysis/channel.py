"""The exact chances on a channel that flips each bit by itself, with probability p.

The decoder is `Code.decode`: it corrects one error at most. The data of a word that it flags is
taken as it arrived. Each chance is a polynomial in p, found once for a code from whichever are
fewer: its codewords or its dual's. The sums cancel almost entirely when p is small, so they are
worked to 400 digits, which leaves every digit of a float right.
"""

from collections import Counter
from collections.abc import Callable
from decimal import Context, Decimal, localcontext
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from hamtui.codec.analysis.bounds import patterns
from hamtui.codec.analysis.weights import all_sums, effort, sums_of
from hamtui.codec.bits import transposed
from hamtui.codec.code import Code

_EXACT = Context(prec=400, Emin=-(10**9), Emax=10**9)
_NOTHING = Decimal("1e-350")  # what is left of a sum that is really 0
_MOST_EFFORT = 2**21
Terms = Counter[int]  # a coefficient for each weight


class Chances(NamedTuple):
    """For one word. Those that take too long to count are None."""

    correct: float
    failed: float  # detected or wrong
    detected: float | None
    wrong: float | None
    undetected: float | None  # the error is a codeword
    bit_error: float | None
    uncoded_correct: float
    uncoded_failed: float


class _Sums(NamedTuple):
    """Over the codewords, a term stands for p^w (1 - p)^(n - w); over the dual's, (1 - 2p)^w."""

    dual: bool
    clean: Terms  # the syndrome is 0
    blamed: Terms  # it is a column of H, so a bit is flipped back
    change: Terms  # what that does to the number of wrong data bits
    spreads: Terms  # for each data bit, of how many received bits it is the XOR


def chances(code: Code, p: Fraction) -> Chances:
    with localcontext(_EXACT):
        flip, n, k = _decimal(p), code.length, code.data_bits
        correct, bare = _correct(code, flip), _raised(1 - flip, k)
        known = Chances(_float(correct), _float(1 - correct), None, None, None, None, *_both(bare))
        if (sums := _sums(code)) is None:
            return known

        def of_dual(weight: int) -> Decimal:
            return _raised(1 - 2 * flip, weight) / (1 << len(code.groups))

        def of_error(weight: int) -> Decimal:
            return _raised(flip, weight) * _raised(1 - flip, n - weight)

        term = lru_cache(None)(of_dual if sums.dual else of_error)
        clean, blamed, change = (_total(terms, term) for terms in sums[1:4])
        as_received = _total(sums.spreads, lambda bits: (1 - _raised(1 - 2 * flip, bits)) / 2)
        return known._replace(
            detected=_float(1 - clean - blamed),
            wrong=_float(clean + blamed - correct),
            undetected=_float(clean - of_error(0)),
            bit_error=_float((as_received + change) / k),
        )


def all_correct(code: Code, p: Fraction, words: int) -> tuple[float, float]:
    """That so many words are all decoded correctly, and that they are not."""
    with localcontext(_EXACT):
        return _both(_raised(_correct(code, _decimal(p)), words))


def at_most(errors: int, bits: int, p: Fraction) -> tuple[float, float]:
    """That no more than so many of the bits are flipped, and that more are."""
    with localcontext(_EXACT):
        flip = _decimal(p)
        each = Terms(dict(enumerate(patterns(bits, errors))))
        return _both(_total(each, lambda w: _raised(flip, w) * _raised(1 - flip, bits - w)))


def all_intact(bits: int, p: Fraction) -> tuple[float, float]:
    """That none of so many bits is flipped, and that some is."""
    return at_most(0, bits, p)


def _correct(code: Code, p: Decimal) -> Decimal:
    n = code.length
    return _raised(1 - p, n) + (n * p * _raised(1 - p, n - 1) if code.corrects else 0)


def _decimal(p: Fraction) -> Decimal:
    return Decimal(p.numerator) / p.denominator


def _raised(base: Decimal, power: int) -> Decimal:
    return base**power if power else Decimal(1)


def _float(chance: Decimal) -> float:
    return float(chance) if chance > _NOTHING else 0.0


def _both(chance: Decimal) -> tuple[float, float]:
    return _float(chance), _float(1 - chance)


def _total(terms: Terms, term: Callable[[int], Decimal]) -> Decimal:
    return sum((count * term(weight) for weight, count in terms.items() if count), Decimal(0))


@lru_cache(maxsize=16)
def _sums(code: Code) -> _Sums | None:
    by_dual = effort(code, len(code.groups)) * (code.data_bits if code.message_transform else 1)
    by_codewords = effort(code, code.data_bits) * code.length
    if min(by_dual, by_codewords) > _MOST_EFFORT:
        return None
    return _over_the_dual(code) if by_dual <= by_codewords else _over_the_codewords(code)


def _readings(code: Code) -> list[int]:
    """For each data bit, the bits of the word whose XOR it is."""
    k, bits = code.data_bits, [code.length - 1 - code.index(p) for p in code.data_positions]
    if not code.inverse_transform:
        return [1 << bit for bit in bits]
    columns = transposed([f"{row:0{k}b}" for row in code.inverse_transform])
    return [sum(int(one) << bit for one, bit in zip(c, bits, strict=True)) for c in columns]


def _over_the_dual(code: Code) -> _Sums:
    """The chance of a syndrome s is the mean, over the dual's words uH, of ±(1 - 2p)^weight,
    with the sign of (-1)^(u·s).
    """
    n, k, readings = code.length, code.data_bits, _readings(code)
    clean, blamed, change = Terms(), Terms(), Terms()
    in_data = 0 if code.message_transform else sum(readings)
    for batch in all_sums([group.mask for group in code.groups]):
        for word in batch:
            weight = word.bit_count()
            clean[weight] += 1
            if code.message_transform:
                for reading in readings:
                    other = (word ^ reading).bit_count()
                    change[other] += other - weight
            else:  # the same, for readings of one bit each
                ones = (word & in_data).bit_count()
                change[weight + 1] += k - ones
                change[weight - 1] -= ones
    for weight, count in clean.items():
        blamed[weight] = count * (n - 2 * weight)
    spreads = Counter(map(int.bit_count, readings))
    if not code.corrects:
        return _Sums(True, clean, Terms(), Terms(), spreads)
    return _Sums(True, clean, blamed, change, spreads)


def _over_the_codewords(code: Code) -> _Sums:
    """An error is decoded as the codeword that it is, or is one flip away from."""
    n, readings = code.length, _readings(code)
    spoilt = [int("".join(str(one >> bit & 1) for one in readings), 2) for bit in range(n)]
    clean, blamed, change = Terms(), Terms(), Terms()
    for data, word in enumerate(sums_of([int(row, 2) for row in code.generator])):
        clean[word.bit_count()] += 1
        for bit in range(n if code.corrects else 0):
            weight = (word ^ 1 << bit).bit_count()
            blamed[weight] += 1
            change[weight] += data.bit_count() - (data ^ spoilt[bit]).bit_count()
    return _Sums(False, clean, blamed, change, Counter(map(int.bit_count, readings)))
