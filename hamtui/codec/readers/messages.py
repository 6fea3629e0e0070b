"""The reader of a message of several words: its data, or its bits as they came down the line."""

import re

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.message import MAX_MESSAGE_BITS, require_message_size
from hamtui.codec.readers.code_words import fitted
from hamtui.codec.readers.words import LETTER_BITS, fit, is_numeral, read_digits

MAX_MESSAGE_BYTES = 100_000_000  # room for the longest message, with a space after each bit


def read_message(text: str, code: Code, form: str = "bits", width: int | None = None) -> str:
    """A decimal number gets zeros in front to fill its blocks: at the end they would change it."""
    if not text:
        raise InputError("The message is empty. Give its bits, or some text with --as text.")
    bits = _read(text, form, width)
    if form == "decimal" and width is None:
        return bits.zfill(len(bits) + -len(bits) % code.data_bits)
    return bits


def read_line(text: str, code: Code, form: str = "bits", width: int | None = None) -> str:
    """Numbers are fitted to the codewords: each by itself, if there is one for each."""
    n = code.length
    if width is None and n % 4 and is_numeral(text[:100], form) and form in ("bits", "hex"):
        groups = text.lower().replace("0x", " ").replace(",", " ").split(maxsplit=1)
        if groups[1:] and len(groups[0]) == (n + 3) // 4 and (words := _by_group(text, form, n)):
            return words
    bits = _read(text, form, width)
    if width is not None:
        return bits
    spare = -(-len(bits) % n) if form == "decimal" else len(bits) % n
    return fitted(bits, len(bits) - spare, text[:100], form)


def _by_group(text: str, form: str, length: int) -> str:
    """Words that stand one to a byte or so, with zeros in front; empty if these are not such."""
    bits, size = _read(text, form, None), (length + 3) // 4 * 4
    if len(bits) % size or any("1" in bits[place::size] for place in range(size - length)):
        return ""
    return "".join(bits[end - length : end] for end in range(size, len(bits) + 1, size))


def _read(text: str, form: str, width: int | None) -> str:
    require_message_size(len(text) * LETTER_BITS.get(form, 0))
    if "'" in text and form not in LETTER_BITS:  # a short literal may stand for many bits
        require_message_size(
            sum(int(width[1]) for width in re.finditer(r"(\d{1,5})'[a-zA-Z]", text))
        )
    bits = read_digits(text, form, width, several=True)
    require_message_size(len(bits))
    return bits if width is None else fit(bits, width, MAX_MESSAGE_BITS)
