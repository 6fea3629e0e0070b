"""The grammar of a probability that is rounded to a number of significant figures."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from string import digits

from hamtui.codec.errors import InputError
from hamtui.codec.readers.probabilities import NotANumberError, ParsedNumber, read_probability
from hamtui.codec.wording import quoted
from hamtui.quiz.answers.format import AnswerFormat, strip_answer, unreadable

_MIN_FIGURES = 3
_PREFIX = (
    r"(?i)^(?:(?:the )?(?:probability|chance)(?: is)?|p\w{0,12} ?(?:\([^()]{0,40}\))?)?"
    r"\s*(?:[=:≈~]|about|approx\w*\.?|roughly)*\s*"
)


def significant_figures(probability: Fraction) -> int:
    """Return how many figures to ask for: three, and one more for each leading nine.

    >>> significant_figures(Fraction("0.00203")), significant_figures(Fraction("0.997969"))
    (3, 5)
    """
    nines = 0
    while 1 - probability <= Fraction(1, 10 ** (nines + 1)):
        nines += 1
    return _MIN_FIGURES + nines


def rounded(probability: Fraction, figures: int) -> str:
    """
    >>> rounded(Fraction(1, 32), 3), rounded(Fraction(1, 2), 3), rounded(Fraction("2.093e-5"), 3)
    ('0.0313', '0.500', '2.09e-5')
    """
    if not probability:
        return "0"
    context = Context(prec=figures, rounding=ROUND_HALF_UP)
    value = context.divide(Decimal(probability.numerator), Decimal(probability.denominator))
    if value.adjusted() < -4:
        return f"{value:.{figures - 1}e}"
    return f"{value:.{max(figures - 1 - value.adjusted(), 0)}f}"


def probability_format(exact: Fraction, figures: int) -> AnswerFormat:
    """Return a format that accepts any true rounding of `exact` to at least `figures` figures.

    It is not enough to round what is typed: 0.002035 is a true rounding of 0.0020349, but it would
    round up to 0.00204.
    """
    description = f"a probability, to {figures} significant figures"
    expected = rounded(exact, figures)
    unit = Fraction(10) ** (Decimal(expected).adjusted() + 1 - figures)

    def read(text: str) -> str:
        number = _read_number(text, description)
        given, close = rounded(number.value, figures), abs(number.value - exact) <= unit / 2
        if given == expected or (close and number.unit <= unit):
            return expected
        # Reject a distant value too, or an exam would reveal which guess is close.
        if number.unit and number.value < number.unit * 10 ** (figures - 1):
            example = f" If your value is exact, write {given}." if number.value else ""
            raise InputError(
                f"{quoted(text.strip())} has too few significant figures. "
                f"Give {description}.{example}"
            )
        return given

    # If the exact value is halfway between two roundings, the lower one is correct too.
    half = Decimal(5).scaleb(Decimal(expected).adjusted() - figures)
    values = [Decimal(expected)]
    if Fraction(expected) - exact == unit / 2:
        values.append(Decimal(expected) - half)
    intervals = [(f"{value:f}", f"{half:f}") for value in values]
    for_moodle = f"a decimal number, to {figures} significant figures"
    return AnswerFormat(
        description, read, keypad=digits + ".", intervals=intervals, for_moodle=for_moodle
    )


def _read_number(text: str, description: str) -> ParsedNumber:
    body = re.sub(_PREFIX, "", strip_answer(text[:200]))
    body = re.sub(r"^1 ?- ?[\d.,]+ ?[=≈] ?", "", body)  # the last step of the working
    complement = re.fullmatch(r"1 ?- ?(.+)", body)
    try:
        number = read_probability(complement[1] if complement else body)
    except NotANumberError as error:
        raise unreadable(text, description) from error
    return number._replace(value=1 - number.value) if complement else number
