"""The reader of a probability: 0.01, 1e-2, 10^-2, 1 × 10⁻², 1%, 1/100 or 0,01."""

import re
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from hamtui.codec.errors import InputError
from hamtui.codec.readers.characters import fold, with_carets
from hamtui.codec.wording import quoted

_LONGEST = 80  # characters
_DIGITS = r"\d+[.,]?\d*|[.,]\d+"
_EXPONENT = r"[{(]?([+-]?\d{1,3})[)}]?"
_NUMBER = re.compile(rf"({_DIGITS})(?:(?:e|[x×*·⋅]10\^){_EXPONENT})?")
_REMEDY = "Write it as 0.01, 1e-2, 1% or 1/100."


class NoNumber(InputError):
    """Text that is not a number at all, as against one that cannot be used."""


class Number(NamedTuple):
    value: Fraction
    unit: Fraction  # of its last digit; 0 for a fraction, which is exact


def read_probability(text: str) -> Number:
    """
    >>> {read_probability(text).value for text in ("0,01", "1 × 10⁻²", "1 %", "1 in 100")}
    {Fraction(1, 100)}
    """
    body = with_carets(fold(text[: _LONGEST + 1])).lower().strip("'\" \n$")
    body = re.sub(r"\\times|\\cdot", "*", re.sub(r"^p ?=", "", body))
    body = re.sub(r"\b(?:in|out of)\b", "/", re.sub(r"per ?cent|\\%", "%", body))
    body = re.sub(r"(?<=[.,]\d{3})(?: \d{3})* \d{1,3}\b", lambda m: m[0].replace(" ", ""), body)
    body = re.sub(r"(?<!\d)\s|\s(?!\d)", "", body)  # any other gap in digits is no number
    top, slash, bottom = body.removesuffix("%").partition("/")
    above, below = _number(top), _number(bottom if slash else "1")
    if len(text) > _LONGEST or above is None or below is None or not below.value:
        raise NoNumber(f"{quoted(text.strip())} is no probability. {_REMEDY}")
    if slash and re.search(r",\d{3}(?!\d)", body):
        raise InputError(f"The comma in {quoted(text.strip())} has two readings. Leave it out.")
    scale = below.value * (100 if body.endswith("%") else 1)
    number = Number(above.value / scale, Fraction(0) if slash else above.unit / scale)
    if number.value > 1:
        raise InputError(
            f"{quoted(text.strip())} is more than 1. Give a probability from 0 to 1, "
            "or a percentage with its %."
        )
    return number


def _number(text: str) -> Number | None:
    if power := re.fullmatch(rf"(10|2)\^{_EXPONENT}", text):
        return Number(Fraction(power[1]) ** int(power[2]), Fraction(0))
    if not (found := _NUMBER.fullmatch(text)):
        return None
    digits = found[1].replace(",", ".")
    scale = Fraction(10) ** int(found[2] or 0)
    return Number(Fraction(Decimal(digits)) * scale, scale / 10 ** len(digits.partition(".")[2]))
