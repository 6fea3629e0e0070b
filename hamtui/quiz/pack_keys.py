"""What a pack gives for a fixed question: each key's value, read as people write it."""

import re
from collections.abc import Mapping

from hamtui.codec.errors import InputError, match_name
from hamtui.codec.notation import Notation
from hamtui.codec.options import NO, YES
from hamtui.codec.readers.characters import fold
from hamtui.codec.readers.code_words import data_for, received_for
from hamtui.codec.readers.words import INPUT_FORMATS, MAX_LENGTH, read_digits, read_word
from hamtui.files.values import whole_number
from hamtui.quiz.question import MAX_QUIZ_BITS, ROW_KEYS, WORD_KEYS

_MOST_ROWS, _LONGEST_ROW = 32, 64
_GREATEST = {"data_bits": MAX_QUIZ_BITS, "block": MAX_QUIZ_BITS, "words": 100}


def read_given(key: str, values: Mapping[str, str], notation: Notation) -> str:
    text = values[key]
    if key in ("p", "event"):  # their kind reads them
        return text.strip()
    if key == "interleave":
        return "yes" if match_name("value of interleave", text, YES + NO) in YES else "no"
    if key == "group":
        text = re.sub(r"(?i)^\s*([pcrs]|bit )", "", text)  # P4 for 4
    if key not in (*WORD_KEYS, *ROW_KEYS):
        return str(whole_number(key, text, 1, _GREATEST.get(key, 2 * MAX_QUIZ_BITS)))
    several = key in (*ROW_KEYS, "message", "line") or "as" in values
    if re.search(r"[01]{2}\s*[,;]\s*[01]{2}", text) and not several:
        raise InputError(f"{key} may be one word or several. Give each word a [[question]].")
    if key == "word" and "?" not in fold(text):
        raise InputError("word has no missing bits. Write ? for each.")
    form = match_name("value of as", values.get("as", "bits"), INPUT_FORMATS)
    width = whole_number("width", values["width"], 1, MAX_LENGTH) if "width" in values else None
    try:
        return _rows(key, text) if key in ROW_KEYS else _bits(key, text, form, width, notation)
    except InputError as error:
        # The reader's remedies name flags, which are keys here.
        message = re.sub(r"--(as|overall) (\w+)", r'\1 = "\2"', str(error))
        message = message.replace("--secded", "secded = true").replace("--", "")
        raise InputError(f"{key}: {message}") from error


def _bits(key: str, text: str, form: str, width: int | None, notation: Notation) -> str:
    if key == "word":  # read it both ways: the bits that differ are the unknown ones
        zeros, ones = (read_word(fold(text).replace("?", bit)) for bit in "01")
        return "".join(a if a == b else "?" for a, b in zip(zeros, ones, strict=True))
    if key == "received":
        return received_for(notation, text, form, width)
    if key == "data":
        return data_for(notation, text, form, width)
    if key in ("message", "line"):
        text, form = read_digits(text, form, width, several=True), "bits"
    return read_word(text) if key == "stored" else read_word(text, form, width)


def _rows(key: str, text: str) -> str:
    from hamtui.codec.readers.matrices import read_matrix  # few packs have any
    from hamtui.codec.readers.word_lists import read_words

    name = "H" if key == "from_h" else "G"
    rows = read_words(text) if key == "codewords" else read_matrix(text, name).rows
    if len(rows) > _MOST_ROWS or len(rows[0]) > _LONGEST_ROW:
        raise InputError(f"It is too large. Give at most {_MOST_ROWS} rows of {_LONGEST_ROW} bits.")
    if key != "codewords" and len(rows) >= len(rows[0]):
        raise InputError(f"{name} needs more columns than rows. If it is transposed, turn it.")
    return ",".join(rows)
