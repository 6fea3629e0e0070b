"""The grammar of a syndrome that is followed by the result of the overall parity check."""

import re

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.labels import check_names
from hamtui.codec.readers.words import is_numeral
from hamtui.quiz.answers.bits import Noun, bits_format, split_noun, syndrome_format
from hamtui.quiz.answers.names import syndrome_indexes

_MAX_CHARACTERS = 400
_RESULTS = {"0": "0", "passes": "0", "1": "1", "fails": "1"}
_LABEL = r"(?:(?:and|with) )?(?:the )?overall(?: parity)?(?: check)?(?: is)?"
_LABELLED = rf"(.+?)[ ,;|(]+{_LABEL} ?[:=]? ?({'|'.join(_RESULTS)})\)?"
_SET_APART = r"([01]{2,}) ?[ ,;|] ?([01])"


def read_with_overall_check(code: Code, text: str) -> str | None:
    """Return the bits of `1101`, `110 1`, `110, overall 1` or `P4=1 P2=1 P1=0 P8=1`.

    Return None for any other text, and for a code that has no separate overall parity check.
    """
    if code.overall_position is None or len(text) > _MAX_CHARACTERS:
        return None
    noun, rest = split_noun(" ".join(text.split()))
    if noun not in (None, Noun.SYNDROME) or is_numeral(rest):  # hex does not show its length
        return None
    r = code.syndrome_bits
    try:
        if match := re.fullmatch(_LABELLED, rest, re.I) or re.fullmatch(_SET_APART, rest):
            return syndrome_format(code).read(match[1]) + _RESULTS[match[2].lower()]
        indexes = syndrome_indexes(code) | {check_names(code)[r].lower(): r, "overall": r}
        return bits_format("", r + 1, [Noun.SYNDROME], indexes).read(text)
    except InputError:
        return None


def sets_overall_check_apart(text: str) -> bool:
    """Return whether the text is a run of bits and then one separate bit, as in `110 1`."""
    return bool(re.fullmatch(_SET_APART, split_noun(" ".join(text.split()))[1]))


def display_with_overall_check(bits: str) -> str:
    """Return the bits as a sentence shows them.

    >>> display_with_overall_check("1101")
    '110 (overall check 1)'
    """
    return f"{bits[:-1]} (overall check {bits[-1]})"
