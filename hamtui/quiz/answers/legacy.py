"""Spellings that only scripts and packs may use, because version 1.0 took them.

It passed over the words below wherever they stood. A quiz must not: they can change the meaning.
"""

import re

from hamtui.quiz.answers.format import NUMBER_WORDS, tidy

_PASSED_OVER = (
    r"^[rdt] =|\b(single|errors?|flipped|wrong|the|is|at|in|an?|bits?|pos|positions?|number"
    r"|distance|up to|check|(?<!overall )parity)\b|[#:=()]|(?<=[a-z]) -|- (?=[a-z])| ,$"
)


def without_filler(text: str) -> str:
    """
    >>> without_filler("Errors at bit three"), without_filler("P 4 bit"), without_filler("no")
    ('3', 'p4', 'none')
    """
    words = re.sub(_PASSED_OVER, " ", tidy(text)).split()
    short = " ".join(str(NUMBER_WORDS.index(w)) if w in NUMBER_WORDS else w for w in words)
    return "none" if short == "no" else re.sub(r"^([a-z]) (\d+)$", r"\1\2", short)
