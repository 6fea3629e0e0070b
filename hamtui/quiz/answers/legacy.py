"""Spellings that only scripts and packs may use, because version 1.0 accepted them."""

import re

from hamtui.quiz.answers.format import NUMBER_WORDS, normalise

_FILLER = (
    r"^[rdt] =|\b(single|errors?|flipped|wrong|the|is|at|in|an?|bits?|pos|positions?|number"
    r"|distance|up to|check|(?<!overall )parity)\b|[#:=()]|(?<=[a-z]) -|- (?=[a-z])| ,$"
)


def without_filler(text: str) -> str:
    """Return the text without the words that version 1.0 ignored wherever they stood.

    Only scripts and packs may use this. A quiz must not, as the words can change the meaning.

    >>> without_filler("Errors at bit three"), without_filler("P 4 bit"), without_filler("no")
    ('3', 'p4', 'none')
    """
    words = re.sub(_FILLER, " ", normalise(text)).split()
    short = " ".join(str(NUMBER_WORDS.index(w)) if w in NUMBER_WORDS else w for w in words)
    return "none" if short == "no" else re.sub(r"^([a-z]) (\d+)$", r"\1\2", short)
