"""Exact decoding probabilities on a binary symmetric channel with bit error probability p.

The decoder is `Code.decode`, which corrects at most one error. If it only detects an error, the
data is taken as it was received. Each probability is a polynomial in p, computed once for a code
from its codewords or from those of its dual code, whichever are fewer. The terms almost cancel when
p is small, so they are summed to 400 digits, which keeps every digit of a float correct.
"""

from collections import Counter
from collections.abc import Callable
from decimal import Context, Decimal, localcontext
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from hamtui.codec.analysis.bounds import error_pattern_counts
from hamtui.codec.analysis.weights import enumeration_cost, row_sums, row_sums_in_batches
from hamtui.codec.bits import transposed
from hamtui.codec.code import Code

_EXACT = Context(prec=400, Emin=-(10**9), Emax=10**9)
_ROUNDING_ERROR = Decimal("1e-350")  # a smaller sum is really 0
_MAX_COST = 2**21
_Coefficients = Counter[int]  # a coefficient for each weight


class DecodingProbabilities(NamedTuple):
    """The probability of each result for one word. It is None if it takes too long to compute."""

    correct: float
    failed: float  # the error is only detected, or the data is wrong
    uncoded_correct: float
    uncoded_failed: float
    detected: float | None = None
    wrong: float | None = None
    undetected: float | None = None  # the error pattern is a codeword
    miscorrected: float | None = None
    bit_error: float | None = None


class _Polynomials(NamedTuple):
    """Polynomials in p, each with a coefficient for every weight w.

    Weight w stands for (1 - 2p)^w if `dual` is true, and otherwise for p^w (1 - p)^(n - w).
    """

    dual: bool
    zero_syndrome: _Coefficients
    correction: _Coefficients  # the syndrome is a column of H, so the decoder flips a bit
    data_error_change: _Coefficients  # how that flip changes the number of wrong data bits
    data_mask_weights: _Coefficients  # how many data bits are the XOR of w received bits


def decoding_probabilities(code: Code, p: Fraction) -> DecodingProbabilities:
    with localcontext(_EXACT):
        exact_p, n, k = _to_decimal(p), code.length, code.data_bits
        correct, uncoded = _probability_correct(code, exact_p), _power(1 - exact_p, k)
        partial = DecodingProbabilities(*_with_complement(correct), *_with_complement(uncoded))
        if (polynomials := _polynomials(code)) is None:
            return partial

        def dual_term(weight: int) -> Decimal:
            return _power(1 - 2 * exact_p, weight) / (1 << len(code.groups))

        def error_term(weight: int) -> Decimal:
            return _power(exact_p, weight) * _power(1 - exact_p, n - weight)

        term = lru_cache(None)(dual_term if polynomials.dual else error_term)
        zero_syndrome = _evaluate(polynomials.zero_syndrome, term)
        correction = _evaluate(polynomials.correction, term)
        change = _evaluate(polynomials.data_error_change, term)
        errors_before_correction = _evaluate(
            polynomials.data_mask_weights, lambda bits: (1 - _power(1 - 2 * exact_p, bits)) / 2
        )
        return partial._replace(
            detected=_to_float(1 - zero_syndrome - correction),
            wrong=_to_float(zero_syndrome + correction - correct),
            undetected=_to_float(zero_syndrome - error_term(0)),
            miscorrected=_to_float(correction - correct + error_term(0)),
            bit_error=_to_float((errors_before_correction + change) / k),
        )


def probability_all_correct(code: Code, p: Fraction, words: int) -> tuple[float, float]:
    """Return the probability that all the words are decoded correctly, and its complement."""
    with localcontext(_EXACT):
        return _with_complement(_power(_probability_correct(code, _to_decimal(p)), words))


def probability_at_most(errors: int, bits: int, p: Fraction) -> tuple[float, float]:
    """Return the probability that at most `errors` bits are flipped, and its complement."""
    with localcontext(_EXACT):
        exact_p = _to_decimal(p)
        counts = enumerate(error_pattern_counts(bits, errors))
        terms = (count * _power(exact_p, w) * _power(1 - exact_p, bits - w) for w, count in counts)
        return _with_complement(sum(terms, Decimal(0)))


def probability_no_errors(bits: int, p: Fraction) -> tuple[float, float]:
    """Return the probability that no bit is flipped, and its complement."""
    return probability_at_most(0, bits, p)


def _probability_correct(code: Code, p: Decimal) -> Decimal:
    n = code.length
    return _power(1 - p, n) + (n * p * _power(1 - p, n - 1) if code.can_correct else 0)


def _to_decimal(p: Fraction) -> Decimal:
    return Decimal(p.numerator) / p.denominator


def _power(base: Decimal, exponent: int) -> Decimal:
    return base**exponent if exponent else Decimal(1)


def _to_float(probability: Decimal) -> float:
    return float(probability) if probability > _ROUNDING_ERROR else 0.0


def _with_complement(probability: Decimal) -> tuple[float, float]:
    return _to_float(probability), _to_float(1 - probability)


def _evaluate(coefficients: _Coefficients, term: Callable[[int], Decimal]) -> Decimal:
    terms = (count * term(weight) for weight, count in coefficients.items() if count)
    return sum(terms, Decimal(0))


@lru_cache(maxsize=16)
def _polynomials(code: Code) -> _Polynomials | None:
    steps_per_word = code.data_bits if code.message_transform else 1
    dual_cost = enumeration_cost(code, len(code.groups)) * steps_per_word
    codeword_cost = enumeration_cost(code, code.data_bits) * code.length
    if min(dual_cost, codeword_cost) > _MAX_COST:
        return None
    return _from_dual_code(code) if dual_cost <= codeword_cost else _from_codewords(code)


def _data_masks(code: Code) -> list[int]:
    """Return, for each data bit, a mask of the codeword bits whose XOR it is."""
    k, bits = code.data_bits, [code.length - 1 - code.index(p) for p in code.data_positions]
    if not code.inverse_transform:
        return [1 << bit for bit in bits]
    columns = transposed([f"{row:0{k}b}" for row in code.inverse_transform])
    return [sum(int(c) << bit for c, bit in zip(column, bits, strict=True)) for column in columns]


def _from_dual_code(code: Code) -> _Polynomials:
    """Compute the polynomials from the words uH of the dual code.

    The probability of a syndrome s is the mean of (-1)^(u·s) (1 - 2p)^weight over those words.
    """
    n, k, data_masks = code.length, code.data_bits, _data_masks(code)
    zero_syndrome, correction, change = _Coefficients(), _Coefficients(), _Coefficients()
    all_data = 0 if code.message_transform else sum(data_masks)
    for batch in row_sums_in_batches([group.mask for group in code.groups]):
        for word in batch:
            weight = word.bit_count()
            zero_syndrome[weight] += 1
            if code.message_transform:
                for mask in data_masks:
                    other_weight = (word ^ mask).bit_count()
                    change[other_weight] += other_weight - weight
            else:  # a faster form of the loop above, for masks of one bit each
                ones = (word & all_data).bit_count()
                change[weight + 1] += k - ones
                change[weight - 1] -= ones
    for weight, count in zero_syndrome.items():
        correction[weight] = count * (n - 2 * weight)
    mask_weights = Counter(map(int.bit_count, data_masks))
    if not code.can_correct:
        correction, change = _Coefficients(), _Coefficients()
    return _Polynomials(True, zero_syndrome, correction, change, mask_weights)


def _from_codewords(code: Code) -> _Polynomials:
    """Compute the polynomials from the codewords, and the error patterns one flip from each."""
    n, data_masks = code.length, _data_masks(code)
    data_flips = [int("".join(str(mask >> bit & 1) for mask in data_masks), 2) for bit in range(n)]
    zero_syndrome, correction, change = _Coefficients(), _Coefficients(), _Coefficients()
    for data, word in enumerate(row_sums([int(row, 2) for row in code.generator_matrix])):
        zero_syndrome[word.bit_count()] += 1
        for bit in range(n if code.can_correct else 0):
            weight = (word ^ 1 << bit).bit_count()
            correction[weight] += 1
            change[weight] += data.bit_count() - (data ^ data_flips[bit]).bit_count()
    mask_weights = Counter(map(int.bit_count, data_masks))
    return _Polynomials(False, zero_syndrome, correction, change, mask_weights)
