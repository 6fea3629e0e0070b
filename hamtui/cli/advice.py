"""What else a word on the command line may have been meant as. Each gives a sentence, or none."""

import re
from contextlib import suppress

from hamtui.codec.code import Code
from hamtui.codec.definitions.positional import MAX_DATA_BITS
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.readers.words import MAX_TYPED, is_numeral, read_digits

_SHORT_GROUP = 4  # bits; such groups are usual in one word, and are often codewords by chance


def on_as(text: str, form: str) -> str:
    if form == "bits" or not re.fullmatch(r"[01\s,_]{3,}", text):
        return ""
    return (
        f"--as says how to read the word, so its 0s and 1s are read as {form}. For the result in "
        f"that form, use --show {'hex' if form == 'octal' else form} instead."
    )


def on_groups(text: str, form: str, notation: Notation) -> str:
    """Words are written in groups, so those are several words only if they look like codewords."""
    groups, code = _groups(text, form, notation)
    clean = sum(not code.failing(group) for group in groups) if code else 0
    if not code or clean < len(groups) / (1 if code.length <= _SHORT_GROUP else 2):
        return ""
    return (
        f"This is read as one word, but its {len(groups)} groups look like "
        f"({code.length},{code.data_bits}) codewords. For that, add --block {code.data_bits}."
    )


def for_a_refused_word(text: str, form: str, width: int | None, notation: Notation) -> str:
    code, length = _groups(text, form, notation)[1], _length(text, form)
    code = notation.defined_code or code
    if note := on_as(text, form):
        return note
    if code and length > code.length > _SHORT_GROUP and length % code.length == 0:
        return f"For several codewords of {code.length} bits, add --block {code.data_bits}."
    if _is_a_message(text, length):
        return "For a message of several words, add --block."
    if width is None and length and (form != "bits" or is_numeral(text)):
        return "Or give its true length with --width."
    return ""


def for_refused_data(text: str, form: str, notation: Notation) -> str:
    length, code = _length(text, form), notation.defined_code
    if code and length > code.data_bits and length % code.data_bits == 0:
        return f"For a message of several words, add --block {code.data_bits}."
    return "For a message of several words, add --block." if _is_a_message(text, length) else ""


def _is_a_message(text: str, length: int) -> bool:
    return length > MAX_DATA_BITS or len(text) > MAX_TYPED or (length > 0 and "\n" in text.strip())


def _length(text: str, form: str) -> int:
    with suppress(InputError):
        return len(read_digits(text, form, several=True))
    return 0


def _groups(text: str, form: str, notation: Notation) -> tuple[list[str], Code | None]:
    """With the code whose words are as long as each of them, if there is one."""
    groups = re.split(r"[\s,;_|]+", text.strip(" \n[]"))
    if form == "bits" and groups[1:] and len(set(map(len, groups))) == 1:
        with suppress(InputError):
            if not "".join(groups).strip("01"):
                return groups, notation.code_of_length(len(groups[0]))
    return groups, None
