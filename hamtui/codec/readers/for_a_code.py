"""Reading a word for a notation, whose code may say how long a number is meant to be."""

from hamtui.codec.notation import Notation
from hamtui.codec.readers.words import is_numeral, read_received, read_word

_DIGIT = 4  # bits; fewer zeros than this can be no more than the filling of the first digit


def data_for(notation: Notation, text: str, form: str = "bits", width: int | None = None) -> str:
    bits = read_word(text, form, width)
    code = notation.given_code if notation.is_defined and width is None else None
    return fitted(bits, code.data_bits, text, form) if code else bits


def received_for(
    notation: Notation, text: str, form: str = "bits", width: int | None = None
) -> str:
    bits = read_received(text, notation.convention, form, width)
    code = notation.given_code if notation.is_defined and width is None else None
    return fitted(bits, code.length, text, form) if code else bits


def fitted(bits: str, length: int, text: str, form: str) -> str:
    """Drop the zeros that fill up a first hex digit, or give a decimal number those it lacks."""
    spare = len(bits) - length
    if form == "decimal" and spare < 0:
        return bits.zfill(length)
    if 0 < spare < _DIGIT and "1" not in bits[:spare] and is_numeral(text, form):
        return bits[spare:]
    return bits
