"""The probabilities on a binary symmetric channel, as they are worked out by hand."""

from fractions import Fraction
from math import comb

from hamtui.codec.analysis.channel import (
    DecodingProbabilities,
    decoding_probabilities,
    probability_all_correct,
    probability_no_errors,
)
from hamtui.codec.analysis.weights import minimum_distance, weight_distribution
from hamtui.codec.code import Code
from hamtui.codec.wording import counted, listed
from hamtui.explain.math_text import positions_text
from hamtui.explain.step import Step

_SHOWN_TERMS = 4
_SMALL_FAILURE = 1e-3  # below this, subtracting a rounded P(correct) from 1 loses most figures
_TINY_P = Fraction(1, 10**30)  # so small that only the first term of a series counts


def probability_text(probability: float, complement: float | None = None, figures: int = 6) -> str:
    """Return a probability as text: as 1 minus its `complement`, if that is tiny.

    >>> probability_text(0.0020310416), probability_text(2.093e-5), probability_text(1.0, 2.1e-29)
    ('0.00203104', '2.093e-5', '1 - 2.1e-29')
    """
    if complement and _is_nearly_certain(complement):
        return f"1 - {probability_text(complement, figures=figures)}"
    return f"{probability:.{figures}g}".replace("e-0", "e-")


def _is_nearly_certain(complement: float | None) -> bool:
    return complement is not None and 0 < complement < 1e-5


def _factor_text(probability: float, complement: float | None = None, figures: int = 12) -> str:
    """Return a probability as a factor: in brackets if it has an exponent or is a difference."""
    text = probability_text(probability, complement, figures)
    has_exponent = 0 < float(f"{probability:.{figures}g}") < 1e-4
    return f"({text})" if has_exponent or _is_nearly_certain(complement) else text


def correct_decoding_steps(code: Code, p: Fraction) -> list[Step]:
    n, q = code.length, _factor_text(float(1 - p), float(p))
    result, no_errors = decoding_probabilities(code, p), probability_no_errors(n, p)
    none = probability_text(*no_errors)
    correct = probability_text(result.correct, result.failed)
    rule = f"Each of the {n:,} bits is received correctly with probability 1 - p."
    if _is_nearly_certain(no_errors[1]):
        rule += f" For such a small p, (1 - p)^{n} is almost exactly 1 - {n} p."
    notes = (
        "The values shown are rounded, so their sums may not match exactly.",
        rule,
        f"P(no error) = (1 - p)^{n} = {q}^{n} = {none}.",
    )
    steps = [Step("No error", notes)]
    if not code.can_correct:
        note = f"The decoder corrects nothing, so P(correct) = P(no error) = {correct}."
        return [*steps, Step("Correct", (note,))]
    one = probability_text(n * float(p) * probability_no_errors(n - 1, p)[0])
    single = (
        f"One error can be in any of the {n:,} positions.",
        f"P(one error) = {n} p (1 - p)^{n - 1} = "
        f"{n} × {_factor_text(float(p))} × {q}^{n - 1} = {one}.",
    )
    total = [
        "A word is decoded correctly if it has no error or one error.",
        f"P(correct) = P(no error) + P(one error) = {none} + {one} = {correct}.",
    ]
    if _is_nearly_certain(result.failed):
        total[1:] = [
            "Adding the two rounded values would hide how far P(correct) is from 1. So add the "
            "probabilities of two errors or more instead.",
            _failure_sum_text(code, p),
            f"P(correct) = 1 - P(failure) = {correct}.",
        ]
    return [*steps, Step("One error", single), Step("Correct", tuple(total))]


def failure_step(code: Code, p: Fraction) -> Step:
    n, errors = code.length, 2 if code.can_correct else 1
    failed = decoding_probabilities(code, p).failed
    name = "two errors" if code.can_correct else "one error"
    exact = f"P(failure) = 1 - P(correct) = {probability_text(failed)}."
    if code.can_correct and _is_nearly_certain(failed):
        exact = f"As found above, P(failure) = {probability_text(failed)}."
    elif 0 < failed < _SMALL_FAILURE:
        exact = (
            "Subtracting the rounded P(correct) from 1 would lose most of the figures, so add "
            f"the probabilities of {name} or more instead. {_failure_sum_text(code, p)}"
        )
    notes = (
        f"Decoding fails if the word has {name} or more.",
        exact,
        f"For a small p, almost all of this is P({name}) = C({n},{errors}) {_p_power(errors)} "
        f"{_q_power(n - errors)}, and 1 - p is almost 1. "
        f"So P(failure) is about {comb(n, errors):,} {_p_power(errors)}.",
    )
    return Step("Failure", notes)


def _failure_sum_text(code: Code, p: Fraction) -> str:
    """Return P(failure) as a sum over the numbers of errors, with its first two terms."""
    n, first = code.length, 2 if code.can_correct else 1
    weights, more = (first, first + 1), ["..."] * (n > first + 1)
    terms = [" ".join([f"C({n},{w})", _p_power(w), _q_power(n - w)]).strip() for w in weights]
    values = [
        probability_text(float(comb(n, w) * p**w) * probability_no_errors(n - w, p)[0])
        for w in weights
    ]
    total = probability_text(decoding_probabilities(code, p).failed)
    return f"P(failure) = {' + '.join(terms + more)} = {' + '.join(values + more)} = {total}."


def undetected_step(code: Code, p: Fraction) -> Step:
    n, probability = code.length, decoding_probabilities(code, p).undetected
    assert probability is not None
    counts = _lowest_weight_counts(code)
    is_complete = sum(counts) == 2**code.data_bits - 1
    shown = _first_terms(counts, is_complete)
    rule = "An error passes every check if its pattern is itself a non-zero codeword."
    if code.offset:
        rule += " Here, that means a codeword of the same code with even parity and no mask."
    weights = listed(f"A_{weight} = {count:,}" for weight, count in shown)
    if sum(count for _, count in shown) < 2**code.data_bits - 1:
        weights += ". The higher weights are not listed, but the result includes them"
    notes = (
        rule,
        f"Let A_w be the number of codewords of weight w. Here {weights}. "
        f"A pattern of weight w has probability p^w (1 - p)^({n} - w).",
        f"P(undetected) = {_series_text(n, counts, is_complete)} = "
        f"{probability_text(probability)}.",
    )
    return Step("Undetected", notes)


def uncoded_step(data_bits: int, p: Fraction) -> Step:
    k, probability = data_bits, probability_text(*probability_no_errors(data_bits, p))
    power = f"{_q_power(k)} = {_factor_text(float(1 - p), float(p))}^{k}" if k > 1 else "1 - p"
    notes = (
        "Without a code, every data bit must be received correctly.",
        f"P(correct without a code) = {power} = {probability}.",
    )
    return Step("No code", notes)


def several_words_step(code: Code, p: Fraction, words: int) -> Step:
    result = decoding_probabilities(code, p)
    one = _factor_text(result.correct, result.failed, 8)
    total = probability_text(*probability_all_correct(code, p, words))
    notes = (
        "An error in one word does not affect the other words, so multiply the probabilities.",
        f"P(all words correct) = P(correct)^{words} = {one}^{words} = {total}.",
    )
    return Step(counted(words, "word"), notes)


def channel_steps(code: Code, p: Fraction, words: int) -> list[Step]:
    result = decoding_probabilities(code, p)
    steps = [*correct_decoding_steps(code, p), failure_step(code, p)]
    if result.bit_error is not None:
        steps += [undetected_step(code, p), *_incorrect_decoding_steps(code, result)]
        steps.append(_bit_error_step(code, result.bit_error))
    steps.append(uncoded_step(code.data_bits, p))
    return [*steps, several_words_step(code, p, words)] if words > 1 else steps


def _incorrect_decoding_steps(code: Code, result: DecodingProbabilities) -> list[Step]:
    """Return the steps that divide the failures into incorrect decoding and detected errors."""
    failed, wrong, detected, undetected, miscorrected = (
        probability_text(value or 0)
        for value in (
            *(result.failed, result.wrong, result.detected),
            *(result.undetected, result.miscorrected),
        )
    )
    if _is_full_length_hamming(code):
        notes = (
            "Every non-zero syndrome belongs to a position, so the decoder always corrects a bit "
            "and never only detects an error.",
            f"P(detected) = 0, and P(incorrect) = P(failure) = {wrong}.",
        )
        return [Step("Incorrect", notes)]
    steps = []
    incorrect = (
        "Only an undetected error gives incorrect data without a warning.",
        f"P(incorrect) = P(undetected) = {wrong}.",
    )
    if code.can_correct:
        n = code.length
        notes = (
            "An error is miscorrected if its pattern differs in one bit from a non-zero codeword. "
            "Take a codeword of weight w. Changing one of its 1s gives a pattern of weight w - 1, "
            "in w ways. Changing one of its 0s gives a pattern of weight w + 1, "
            f"in {n} - w ways.",
            f"P(miscorrected) = {_miscorrection_series(code)} = {miscorrected}.",
        )
        steps.append(Step("Miscorrected", notes))
        incorrect = (
            "Undetected and miscorrected errors give incorrect data without a warning.",
            f"P(incorrect) = {undetected} + {miscorrected} = {wrong}.",
        )
    rest = (
        "In every other failure, the decoder detects the error.",
        f"P(detected) = P(failure) - P(incorrect) = {failed} - {wrong} = {detected}.",
    )
    return [*steps, Step("Incorrect", incorrect), Step("Detected", rest)]


def _miscorrection_series(code: Code) -> str:
    n, codewords = code.length, _lowest_weight_counts(code)
    counts = [0] * (len(codewords) + 1)
    for weight, count in enumerate(codewords[1:], 1):
        counts[weight - 1] += count * weight
        counts[weight + 1] += count * (n - weight)
    is_complete = sum(codewords) == 2**code.data_bits - 1
    # Heavier codewords, which were not counted, would add to the last two counts.
    return _series_text(n, counts if is_complete else counts[:-2], is_complete)


def _bit_error_step(code: Code, bit_error: float) -> Step:
    detected = " If an error is only detected, take the data bits as they were received."
    if _is_full_length_hamming(code):
        detected = ""
    elif code.message_transform:
        detected = (
            " If an error is only detected, find the data from the bits at "
            f"{positions_text(code.data_positions)}, as if they were correct."
        )
    exact = (
        "Multiply the probability of each error pattern by the fraction of the data bits that are "
        f"wrong after decoding.{detected} "
        f"The sum over all patterns is the bit error rate, {probability_text(bit_error)}."
    )
    return Step("Bit error rate", (exact, *_bit_error_approximation(code)))


def _bit_error_approximation(code: Code) -> list[str]:
    """Derive the first term of the bit error rate, from the smallest uncorrected errors."""
    n, k, errors = code.length, code.data_bits, 2 if code.can_correct else 1
    patterns, power = comb(n, errors), _p_power(errors)
    rate = decoding_probabilities(code, _TINY_P).bit_error or 0
    wrong_bits = round(k * rate / float(_TINY_P**errors))  # in all those patterns together
    result = power if wrong_bits == k else f"{wrong_bits / k:,.6g} {power}"
    start = (
        f"For a small p, only the C({n},{errors}) = {patterns:,} patterns of "
        f"{'two errors' if code.can_correct else 'one error'} matter, and each has a probability "
        f"of about {power}."
    )
    if code.message_transform:
        count = f"Decoding each of them gives {counted(wrong_bits, 'wrong data bit')} in total."
    elif _is_full_length_hamming(code):
        return [
            start,
            f"In each of them the decoder flips a third bit, so 3 of the {n} bits are wrong. "
            "Every position is wrong equally often.",
            f"So the bit error rate is about {patterns:,} {power} × 3/{n} = {result}.",
        ]
    else:
        each = n - 1 if code.can_correct else 1
        count = (
            f"Each data bit is wrong in {each:,} of them, which gives {k:,} × {each:,} = "
            f"{counted(k * each, 'wrong data bit')} in total."
        )
        if added := wrong_bits - k * each:
            count += (
                " If the two errors are part of a codeword of weight 3, the decoder also flips its "
                f"third bit. That is a data bit in {counted(added, 'pattern')}, so the total "
                f"becomes {k * each:,} + {added:,} = {wrong_bits:,}."
            )
    end = (
        f"A word has {counted(k, 'data bit')}, so the bit error rate is about "
        f"({wrong_bits:,} / {k:,}) {power} = {result}."
    )
    return [start, count, end]


def _is_full_length_hamming(code: Code) -> bool:
    return code.can_correct and code.length + 1 == 1 << len(code.groups)


def _lowest_weight_counts(code: Code) -> list[int]:
    """Return the number of non-zero codewords of each weight, as far as the working needs."""
    return [0, *weight_distribution(code, up_to=minimum_distance(code) + 4 * _SHOWN_TERMS)[1:]]


def _first_terms(counts: list[int], is_complete: bool) -> list[tuple[int, int]]:
    """Return the weights that a series shows, each with its count."""
    terms = [(weight, count) for weight, count in enumerate(counts) if count]
    return terms if is_complete and len(terms) <= _SHOWN_TERMS else terms[: _SHOWN_TERMS - 1]


def _series_text(n: int, counts: list[int], is_complete: bool) -> str:
    """Return the probability of `counts[w]` error patterns of each weight w, as a sum."""
    shown = _first_terms(counts, is_complete)
    terms = [
        " ".join(filter(None, [f"{count:,}" if count > 1 else "", _p_power(w), _q_power(n - w)]))
        for w, count in shown
    ]
    has_more = not is_complete or any(counts[shown[-1][0] + 1 :])
    return " + ".join([*terms, "..."] if has_more else terms)


def _p_power(power: int) -> str:
    return f"p^{power}" if power > 1 else "p"


def _q_power(power: int) -> str:
    return f"(1 - p)^{power}" if power > 1 else "(1 - p)" if power else ""
