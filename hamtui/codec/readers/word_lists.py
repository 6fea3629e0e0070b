"""The reader of a list of words, such as C = {000, 111}, or a word on each line."""

import re

from hamtui.codec.readers.characters import fold
from hamtui.codec.readers.matrices import read_matrix
from hamtui.codec.readers.words import LETTER_BITS, fit, read_word

_PLAIN = r"[01]{2,}(?:[\s,;]+[01]{2,})*"


def read_words(text: str, form: str = "bits", width: int | None = None) -> tuple[str, ...]:
    """
    >>> read_words("C = {000, 111}"), read_words("[0 0 1; 1 1 0]")
    (('000', '111'), ('001', '110'))
    """
    if form in LETTER_BITS:
        return tuple(read_word(word, form, width) for word in text.split())
    body = re.sub(r"^\w{1,9} ?=|\\?[{}]|\$|['\"]|\band\b", " ", fold(text).strip())
    body = body.strip("[]() \n.,;")
    in_groups = "\n" in body and " " in body and "," not in body  # 1011 0010, on each line
    if form != "bits" or (re.fullmatch(_PLAIN, body) and not in_groups):
        between = r"\s*[,;\n][\s,;]*" if re.search("[,;]", body) else r"\s+"
        return tuple(read_word(word, form, width) for word in re.split(between, body))
    rows = read_matrix(text, "The list").rows
    return rows if width is None else tuple(fit(row, width) for row in rows)
