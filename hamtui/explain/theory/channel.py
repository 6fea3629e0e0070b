"""The probabilities on a binary symmetric channel, as they are worked out by hand."""

from fractions import Fraction
from math import comb

from hamtui.codec.analysis.channel import (
    decoding_probabilities,
    probability_all_correct,
    probability_no_errors,
)
from hamtui.codec.analysis.weights import minimum_distance, weight_distribution
from hamtui.codec.code import Code
from hamtui.codec.wording import counted
from hamtui.explain.step import Step

_SHOWN_TERMS = 4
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
    n, q, result = (
        code.length,
        _factor_text(float(1 - p), float(p)),
        decoding_probabilities(code, p),
    )
    no_error = probability_text(*probability_no_errors(n, p))
    note = f"All {n} bits arrive intact: (1 - p)^{n} = {q}^{n} = {no_error}."
    steps = [Step("No error", (note,))]
    if not code.can_correct:
        return [*steps, Step("Correct", ("This code corrects nothing, so that is the only case.",))]
    one = probability_text(n * float(p) * probability_no_errors(n - 1, p)[0])
    single = (
        f"It can be in any of {n} places:",
        f"{n} p (1 - p)^{n - 1} = {n} × {_factor_text(float(p))} × {q}^{n - 1} = {one}.",
    )
    correct = probability_text(result.correct, result.failed)
    total = f"The decoder is right in just these cases: {correct}."
    return [*steps, Step("One error", single), Step("Correct", (total,))]


def failure_step(code: Code, p: Fraction) -> Step:
    n, errors = code.length, 2 if code.can_correct else 1
    probability, power = probability_text(decoding_probabilities(code, p).failed), _p_power(errors)
    notes = (
        f"That leaves {probability} for {counted(errors, 'error')} or more.",
        f"For a small p it is about C({n},{errors}) {power} = {comb(n, errors):,} {power}.",
    )
    return Step("The rest", notes)


def undetected_step(code: Code, p: Fraction) -> Step:
    n, probability = code.length, decoding_probabilities(code, p).undetected
    assert probability is not None
    counts = weight_distribution(code, up_to=minimum_distance(code) + 4 * _SHOWN_TERMS)
    terms = [
        " ".join(filter(None, [f"{count:,}" if count > 1 else "", _p_power(w), _q_power(n - w)]))
        for w, count in enumerate(counts)
        if w and count
    ]
    if len(terms) > _SHOWN_TERMS or len(counts) <= n:
        terms[_SHOWN_TERMS - 1 :] = ["..."]
    rule = "An error passes every check if it is a codeword itself. Add up those, by weight:"
    return Step("Undetected", (rule, f"{' + '.join(terms)} = {probability_text(probability)}."))


def uncoded_step(data_bits: int, p: Fraction) -> Step:
    k, probability = data_bits, probability_text(*probability_no_errors(data_bits, p))
    q = _factor_text(float(1 - p), float(p))
    note = f"Every data bit must arrive intact: (1 - p)^{k} = {q}^{k} = {probability}."
    return Step("Sent bare", (note,))


def several_words_step(code: Code, p: Fraction, words: int) -> Step:
    result = decoding_probabilities(code, p)
    one = _factor_text(result.correct, result.failed, 8)
    total = probability_text(*probability_all_correct(code, p, words))
    note = f"They are independent, so multiply: {one}^{words} = {total}."
    return Step(counted(words, "word"), (note,))


def channel_steps(code: Code, p: Fraction, words: int) -> list[Step]:
    result = decoding_probabilities(code, p)
    steps = [*correct_decoding_steps(code, p), failure_step(code, p)]
    if result.wrong is not None and result.detected is not None and result.bit_error is not None:
        steps += [undetected_step(code, p), _wrong_data_step(code, result.wrong, result.detected)]
        steps.append(_bit_error_step(code, result.bit_error))
    steps.append(uncoded_step(code.data_bits, p))
    return [*steps, several_words_step(code, p, words)] if words > 1 else steps


def _wrong_data_step(code: Code, wrong: float, detected: float) -> Step:
    if not code.can_correct:
        rule = "Only those give wrong data without a warning"
    elif code.length + 1 == 2 ** len(code.groups):
        note = "Every syndrome names a bit, so nothing is detected, and all the rest is wrong"
        return Step("Wrong", (f"{note}: {probability_text(wrong)}.",))
    else:
        rule = "An error that is one flip from a codeword is miscorrected. With the undetected"
    notes = (
        f"{rule}: {probability_text(wrong)}.",
        f"What is left is detected: {probability_text(detected)}.",
    )
    return Step("Wrong", notes)


def _bit_error_step(code: Code, bit_error: float) -> Step:
    notes = [
        "Weigh each error by the share of the data bits that are wrong after decoding, taking a "
        f"detected error's as they arrive: {probability_text(bit_error)}."
    ]
    power = 2 if code.can_correct else 1
    if factor := (decoding_probabilities(code, _TINY_P).bit_error or 0) / float(_TINY_P**power):
        is_one = float(f"{factor:.4g}") == 1
        about = _p_power(power) if is_one else f"{factor:,.4g} {_p_power(power)}"
        notes.append(f"For a small p it is about {about}.")
    return Step("A data bit", tuple(notes))


def _p_power(power: int) -> str:
    return f"p^{power}" if power > 1 else "p"


def _q_power(power: int) -> str:
    return f"(1 - p)^{power}" if power > 1 else "(1 - p)" if power else ""
