"""The chances on a noisy channel, as they are worked by hand."""

from fractions import Fraction
from math import comb

from hamtui.codec.analysis.channel import all_correct, all_intact, chances
from hamtui.codec.analysis.weights import minimum_distance, weights
from hamtui.codec.code import Code
from hamtui.codec.wording import counted
from hamtui.explain.step import Step

_SHOWN_TERMS = 4
_TINY = Fraction(1, 10**30)  # a p at which only the first term of a series shows


def chance_text(chance: float, rest: float | None = None, figures: int = 6) -> str:
    """`rest` is what it lacks of 1, which says more of a chance that is nearly certain.

    >>> chance_text(0.0020310416), chance_text(2.093e-5), chance_text(1.0, 2.1e-29)
    ('0.00203104', '2.093e-5', '1 - 2.1e-29')
    """
    if rest is not None and 0 < rest < 1e-5:
        return f"1 - {chance_text(rest, figures=figures)}"
    return f"{chance:.{figures}g}".replace("e-0", "e-")


def intact_text(p: Fraction) -> str:
    """1 - p, as a factor."""
    text = chance_text(float(1 - p), float(p), 12)
    return f"({text})" if "-" in text else text


def flip_text(p: Fraction) -> str:
    text = chance_text(float(p), figures=12)
    return f"({text})" if "e" in text else text


def correct_steps(code: Code, p: Fraction) -> list[Step]:
    n, q, result = code.length, intact_text(p), chances(code, p)
    none = chance_text(*all_intact(n, p))
    steps = [Step("No error", (f"All {n} bits arrive intact: (1 - p)^{n} = {q}^{n} = {none}.",))]
    if not code.corrects:
        return [*steps, Step("Correct", ("This code corrects nothing, so that is the only case.",))]
    one = chance_text(n * float(p) * all_intact(n - 1, p)[0])
    single = (
        f"It can be in any of {n} places:",
        f"{n} p (1 - p)^{n - 1} = {n} × {flip_text(p)} × {q}^{n - 1} = {one}.",
    )
    total = (
        f"The decoder is right in just these cases: {chance_text(result.correct, result.failed)}."
    )
    return [*steps, Step("One error", single), Step("Correct", (total,))]


def failed_step(code: Code, p: Fraction) -> Step:
    n, errors = code.length, 2 if code.corrects else 1
    chance, power = chance_text(chances(code, p).failed), _p(errors)
    notes = (
        f"That leaves {chance} for {counted(errors, 'error')} or more.",
        f"For a small p it is about C({n},{errors}) {power} = {comb(n, errors):,} {power}.",
    )
    return Step("The rest", notes)


def undetected_step(code: Code, p: Fraction) -> Step:
    n, chance = code.length, chances(code, p).undetected
    assert chance is not None
    counts = weights(code, up_to=minimum_distance(code) + 4 * _SHOWN_TERMS)
    terms = [
        " ".join(filter(None, [f"{count:,}" if count > 1 else "", _p(w), _q(n - w)]))
        for w, count in enumerate(counts)
        if w and count
    ]
    if len(terms) > _SHOWN_TERMS or len(counts) <= n:
        terms[_SHOWN_TERMS - 1 :] = ["..."]
    rule = "An error passes every check if it is a codeword itself. Add up those, by weight:"
    return Step("Undetected", (rule, f"{' + '.join(terms)} = {chance_text(chance)}."))


def uncoded_step(data_bits: int, p: Fraction) -> Step:
    k, chance = data_bits, chance_text(*all_intact(data_bits, p))
    note = f"Every data bit must arrive intact: (1 - p)^{k} = {intact_text(p)}^{k} = {chance}."
    return Step("Sent bare", (note,))


def words_step(code: Code, p: Fraction, words: int) -> Step:
    result = chances(code, p)
    one = chance_text(result.correct, result.failed, 8)
    total = chance_text(*all_correct(code, p, words))
    one = f"({one})" if "-" in one else one
    note = f"They are independent, so multiply: {one}^{words} = {total}."
    return Step(counted(words, "word"), (note,))


def channel_steps(code: Code, p: Fraction, words: int) -> list[Step]:
    result = chances(code, p)
    steps = [*correct_steps(code, p), failed_step(code, p)]
    if result.wrong is not None and result.detected is not None and result.bit_error is not None:
        steps += [undetected_step(code, p), _wrong_step(code, result.wrong, result.detected)]
        steps.append(_bit_step(code, result.bit_error))
    steps.append(uncoded_step(code.data_bits, p))
    return [*steps, words_step(code, p, words)] if words > 1 else steps


def _wrong_step(code: Code, wrong: float, detected: float) -> Step:
    if not code.corrects:
        rule = "Only those give wrong data without a warning"
    elif code.length + 1 == 2 ** len(code.groups):
        note = "Every syndrome names a bit, so nothing is detected, and all the rest is wrong"
        return Step("Wrong", (f"{note}: {chance_text(wrong)}.",))
    else:
        rule = "An error that is one flip from a codeword is miscorrected. With the undetected"
    notes = f"{rule}: {chance_text(wrong)}.", f"What is left is detected: {chance_text(detected)}."
    return Step("Wrong", notes)


def _bit_step(code: Code, bit_error: float) -> Step:
    notes = [
        "Weigh each error by the share of the data bits that are wrong after decoding, taking a "
        f"detected error's as they arrive: {chance_text(bit_error)}."
    ]
    power = 2 if code.corrects else 1
    if factor := (chances(code, _TINY).bit_error or 0) / float(_TINY**power):
        digits = f"{factor:,.4g}"
        about = _p(power) if digits == "1" else f"{digits} {_p(power)}"
        notes.append(f"For a small p it is about {about}.")
    return Step("A data bit", tuple(notes))


def _p(power: int) -> str:
    return f"p^{power}" if power > 1 else "p"


def _q(power: int) -> str:
    return f"(1 - p)^{power}" if power > 1 else "(1 - p)" if power else ""
