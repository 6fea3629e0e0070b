"""Reading a word for a notation, whose code may say how long a number is meant to be."""

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.polynomials import as_bits
from hamtui.codec.readers.polynomials import is_in_terms, read_polynomial
from hamtui.codec.readers.words import fit, is_numeral, read_received, read_word

_DIGIT = 4  # bits; fewer zeros than this can be no more than the filling of the first digit


def data_for(notation: Notation, text: str, form: str = "bits", width: int | None = None) -> str:
    bits = read_word(text, form, width)
    code = notation.defined_code if width is None else None
    return fitted(bits, code.data_bits, text, form) if code else bits


def received_for(
    notation: Notation, text: str, form: str = "bits", width: int | None = None
) -> str:
    bits = read_received(text, notation.convention, form, width)
    code = notation.defined_code if width is None else None
    return fitted(bits, code.length, text, form) if code else bits


def fitted(bits: str, length: int, text: str, form: str) -> str:
    """Drop the zeros that fill up a first hex digit, or give a decimal number those it lacks."""
    spare = len(bits) - length
    if form == "decimal" and spare < 0:
        return bits.zfill(length)
    if 0 < spare < _DIGIT and "1" not in bits[:spare] and is_numeral(text, form):
        return bits[spare:]
    return bits


_LONGEST_USUAL = 255  # data bits; a polynomial with a longer period is a CRC's, used at any length


def word_in_terms(text: str, notation: Notation, width: int | None, whole: bool) -> str | None:
    """None for any other spelling. Terms have no length, so the code's full one is taken.

    >>> word_in_terms("x^2 + 1", Notation(polynomial="x^3+x+1"), None, whole=False)
    '0101'
    """
    if not is_in_terms(text, read_polynomial(notation.polynomial).letter):
        return None
    if whole and notation.code(1).overall_position is not None:
        raise InputError("An overall bit is no term of a polynomial. Give the word as bits.")
    value = read_polynomial(text).value
    if width is None:
        full = full_data_bits(notation)
        width = full and (notation.code(full).length if whole else full)
        if not width or value.bit_length() > width:
            raise InputError("Terms do not say how many bits there are here. Add --width.")
    return as_bits(int(fit(f"{value:b}", width), 2), width, notation.powers)


def full_data_bits(notation: Notation) -> int | None:
    """Those of the cyclic code itself, not shortened, where it is a usual one."""
    most = notation.most_corrected
    return most if most and most < _LONGEST_USUAL else None
