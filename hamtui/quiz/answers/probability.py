"""The grammar of a probability, to so many significant figures."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from string import digits

from hamtui.codec.errors import InputError
from hamtui.codec.readers.probabilities import NoNumber, Number, read_probability
from hamtui.codec.wording import quoted
from hamtui.quiz.answers.format import AnswerFormat, bare, no_answer

_FIGURES = 3
_IN_FRONT = (
    r"(?i)^(?:(?:the )?(?:probability|chance)(?: is)?|p\w{0,12} ?(?:\([^()]{0,40}\))?)?"
    r"\s*(?:[=:≈~]|about|approx\w*\.?|roughly)*\s*"
)


def figures_for(chance: Fraction) -> int:
    """Nines in front say little, so each brings one figure more.

    >>> figures_for(Fraction("0.00203")), figures_for(Fraction("0.997969"))
    (3, 5)
    """
    nines = 0
    while 1 - chance <= Fraction(1, 10 ** (nines + 1)):
        nines += 1
    return _FIGURES + nines


def rounded(chance: Fraction, figures: int) -> str:
    """
    >>> rounded(Fraction(1, 32), 3), rounded(Fraction(1, 2), 3), rounded(Fraction("2.093e-5"), 3)
    ('0.0313', '0.500', '2.09e-5')
    """
    if not chance:
        return "0"
    context = Context(prec=figures, rounding=ROUND_HALF_UP)
    value = context.divide(Decimal(chance.numerator), Decimal(chance.denominator))
    if value.adjusted() < -4:
        return f"{value:.{figures - 1}e}"
    return f"{value:.{max(figures - 1 - value.adjusted(), 0)}f}"


def probability_format(exact: Fraction, figures: int) -> AnswerFormat:
    """Whatever is a true rounding to that many figures or more reads as the one right answer.

    Rounding what is typed would not do: 0.002035 is true of 0.0020349, and would go up.
    """
    hint, right = f"a probability, to {figures} significant figures", rounded(exact, figures)
    unit = Fraction(10) ** (Decimal(right).adjusted() + 1 - figures)

    def read(text: str) -> str:
        number = _number(text, hint)
        theirs, close = rounded(number.value, figures), abs(number.value - exact) <= unit / 2
        if theirs == right or (close and number.unit <= unit):
            return right
        # Near or not, or an exam would tell which guess is good.
        if number.unit and number.value < number.unit * 10 ** (figures - 1):
            raise InputError(f"{quoted(text.strip())} has too few figures. Give {hint}.")
        return theirs

    # Half way between two roundings, the lower is as true as the key.
    half = Decimal(5).scaleb(Decimal(right).adjusted() - figures)
    values = [
        Decimal(right),
        *([Decimal(right) - half] if Fraction(right) - exact == unit / 2 else []),
    ]
    intervals = [(f"{value:f}", f"{half:f}") for value in values]
    decimal = f"a decimal number, to {figures} significant figures"
    return AnswerFormat(hint, read, keys=digits + ".", intervals=intervals, hint_for_moodle=decimal)


def _number(text: str, hint: str) -> Number:
    body = re.sub(_IN_FRONT, "", bare(text[:200]))
    body = re.sub(r"^1 ?- ?[\d.,]+ ?[=≈] ?", "", body)  # the last step of the working
    rest = re.fullmatch(r"1 ?- ?(.+)", body)
    try:
        number = read_probability(rest[1] if rest else body)
    except NoNumber as error:
        raise no_answer(text, hint) from error
    return number._replace(value=1 - number.value) if rest else number
