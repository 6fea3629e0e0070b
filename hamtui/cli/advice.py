"""Advice on a word that the user may have meant differently. An empty string is no advice."""

import re
from contextlib import suppress

from hamtui.codec.code import Code
from hamtui.codec.definitions.positional import MAX_DATA_BITS
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.readers.words import MAX_WORD_CHARACTERS, is_numeral, read_digits

_SHORT_GROUP = 4  # bits; one word is often written in such groups, which may be codewords too


def about_input_format(text: str, fmt: str) -> str:
    """Suggest --show if --as names another format but the text looks like bits."""
    if fmt == "bits" or not re.fullmatch(r"[01\s,_]{3,}", text):
        return ""
    return (
        f"--as says how to read the word, so its 0s and 1s are read as {fmt}. For the result in "
        f"that form, use --show {'hex' if fmt == 'octal' else fmt} instead."
    )


def about_groups(text: str, fmt: str, notation: Notation) -> str:
    """Suggest --block if the groups in which a word is written look like codewords."""
    groups, code = _split_groups(text, fmt, notation)
    codewords = sum(not code.failing_checks(group) for group in groups) if code else 0
    if not code or codewords < len(groups) / (1 if code.length <= _SHORT_GROUP else 2):
        return ""
    return (
        f"This is read as one word, but its {len(groups)} groups look like "
        f"({code.length},{code.data_bits}) codewords. For that, add --block {code.data_bits}."
    )


def for_rejected_word(text: str, fmt: str, width: int | None, notation: Notation) -> str:
    code, length = _split_groups(text, fmt, notation)[1], _bit_count(text, fmt)
    code = notation.matrix_or_equations_code or code
    if advice := about_input_format(text, fmt):
        return advice
    if code and length > code.length > _SHORT_GROUP and length % code.length == 0:
        return f"For several codewords of {code.length} bits, add --block {code.data_bits}."
    if _looks_like_a_message(text, length):
        return "For a message of several words, add --block."
    if width is None and length and (fmt != "bits" or is_numeral(text)):
        return "Or give its true length with --width."
    return ""


def for_rejected_data(text: str, fmt: str, notation: Notation) -> str:
    length, code = _bit_count(text, fmt), notation.matrix_or_equations_code
    if code and length > code.data_bits and length % code.data_bits == 0:
        return f"For a message of several words, add --block {code.data_bits}."
    return (
        "For a message of several words, add --block."
        if _looks_like_a_message(text, length)
        else ""
    )


def _looks_like_a_message(text: str, length: int) -> bool:
    return (
        length > MAX_DATA_BITS
        or len(text) > MAX_WORD_CHARACTERS
        or (length > 0 and "\n" in text.strip())
    )


def _bit_count(text: str, fmt: str) -> int:
    with suppress(InputError):
        return len(read_digits(text, fmt, several=True))
    return 0


def _split_groups(text: str, fmt: str, notation: Notation) -> tuple[list[str], Code | None]:
    """Return the groups of bits in the text, and the code of their length if there is one."""
    groups = re.split(r"[\s,;_|]+", text.strip(" \n[]"))
    if fmt == "bits" and groups[1:] and len(set(map(len, groups))) == 1:
        with suppress(InputError):
            if not "".join(groups).strip("01"):
                return groups, notation.code_of_length(len(groups[0]))
    return groups, None
