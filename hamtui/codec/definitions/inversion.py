"""Bits XORed onto every codeword, as hardware does so that a word of all zeros is an error.

A mask is kept as its bits or, where it was a number and so fits any word that holds it, as 0x...
"""

from dataclasses import replace
from functools import lru_cache

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.readers.words import InvalidDigit, is_numeral, read_word
from hamtui.codec.wording import counted


def read_mask(text: str) -> str:
    """
    >>> read_mask("0 1 0"), read_mask("7'h2a"), read_mask("none")
    ('010', '0x2A', '')
    """
    if text.strip().lower() in ("", "none"):
        return ""
    try:
        bits = read_word(text)
    except InputError as error:
        cause = error.cause if isinstance(error, InvalidDigit) and error.wrong_format else error
        raise InputError(f"The mask cannot be read. {cause} Give bits, or 0x and hex.") from error
    if "1" not in bits:
        return ""
    return f"0x{int(bits, 2):0{(len(bits) + 3) // 4}X}" if is_numeral(text) else bits


def lengths_for(mask: str) -> range:
    """The lengths of word that a mask suggests, likeliest first."""
    if not mask.startswith("0x"):
        return range(len(mask), len(mask) + 1)
    longest = 4 * (len(mask) - 2)
    return range(longest, max(longest - 4, int(mask, 16).bit_length() - 1), -1)


@lru_cache(maxsize=16)
def inverted_code(code: Code, mask: str) -> Code:
    numeral = mask.startswith("0x")
    value = int(mask, 16 if numeral else 2)
    length = value.bit_length() if numeral else len(mask)
    if length > code.length or (length < code.length and not numeral):
        raise InputError(
            f"The mask has {counted(length, 'bit')}, and a codeword has {code.length}. "
            "Give --invert one bit for each bit of the codeword, or none."
        )
    return replace(code, inverted=value)
