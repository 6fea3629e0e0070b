"""Advice on a word that the user may have meant differently. An empty string is no advice."""

import re
from contextlib import suppress

from hamtui.codec.code import Code
from hamtui.codec.definitions.positional import MAX_DATA_BITS
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.readers.words import MAX_WORD_CHARACTERS, is_numeral, read_digits

USE_BLOCKS = "For a message of several blocks with K data bits each, add --block K."
_SHORT_GROUP = 4  # bits; one word is often written in such groups, which may be codewords too


def about_input_format(text: str, fmt: str) -> str:
    """Suggest --show if --as names another format but the text looks like bits."""
    if fmt == "bits" or not re.fullmatch(r"[01\s,_]{3,}", text):
        return ""
    shown = "hex" if fmt == "octal" else fmt
    return (
        f"Because of --as {fmt}, the 0s and 1s are read as {fmt}, not as bits. To read bits and "
        f"show the result as {shown}, use --show {shown} instead."
    )


def about_groups(text: str, fmt: str, notation: Notation) -> str:
    """Suggest --block if the groups in which a word is written look like codewords."""
    groups, code = _split_groups(text, fmt, notation)
    codewords = sum(not code.failing_checks(group) for group in groups) if code else 0
    if not code or codewords < len(groups) / (1 if code.length <= _SHORT_GROUP else 2):
        return ""
    return (
        f"The input is read as one word, but its {len(groups)} groups look like "
        f"({code.length},{code.data_bits}) codewords. To read each group as a codeword, "
        f"add --block {code.data_bits}."
    )


def for_rejected_word(text: str, fmt: str, width: int | None, notation: Notation) -> str:
    code, length = _split_groups(text, fmt, notation)[1], _bit_count(text, fmt)
    code = notation.matrix_or_equations_code or code
    if advice := about_input_format(text, fmt):
        return advice
    if code and length > code.length > _SHORT_GROUP and length % code.length == 0:
        return (
            f"For a message of several {code.length}-bit codewords, add --block {code.data_bits}."
        )
    if _looks_like_a_message(text, length):
        return USE_BLOCKS
    if width is None and length and (fmt != "bits" or is_numeral(text)):
        return "If the word has too many or too few leading zeros, give its length with --width."
    return ""


def for_rejected_data(text: str, fmt: str, notation: Notation) -> str:
    length, code = _bit_count(text, fmt), notation.matrix_or_equations_code
    if code and length > code.data_bits and length % code.data_bits == 0:
        return f"For a message of several blocks, add --block {code.data_bits}."
    return USE_BLOCKS if _looks_like_a_message(text, length) else ""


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
