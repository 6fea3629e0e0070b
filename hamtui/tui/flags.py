"""Flags typed after a word in the app, so that a message's remedy works there too."""

import re
from typing import NamedTuple

from hamtui.codec.errors import InputError, pick, quoted
from hamtui.codec.words import FORMS

_FLAG = r"\s--(?:(as|width|order|overall)[ =]+(\S+)|(secded|no-secded))"


class Typed(NamedTuple):
    word: str
    form: str
    width: int | None
    choices: dict[str, object]  # for `choose`


def split_flags(text: str, form: str) -> Typed:
    """
    >>> split_flags("21 --as decimal --width 8 --secded", "bits")
    Typed(word='21', form='decimal', width=8, choices={'secded': True})
    """
    found = re.findall(_FLAG, text)
    choices: dict[str, object] = {name: value for name, value, _ in found if name}
    if switches := [switch for _, _, switch in found if switch]:
        choices["secded"] = switches[-1] == "secded"
    form, width = pick("value of --as", choices.pop("as", form), FORMS), choices.pop("width", None)
    if width is not None and not re.fullmatch("[0-9]{1,9}", str(width)):
        raise InputError(f"{quoted(str(width))} is not a width. Give a number of bits.")
    return Typed(re.sub(_FLAG, "", text), form, None if width is None else int(str(width)), choices)
