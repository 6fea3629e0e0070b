"""Reading what is typed in the Lab. Flags may follow a word, so that remedies work there too."""

import re
from typing import NamedTuple

from hamtui.codec.errors import InputError, match_name
from hamtui.codec.options import apply_options
from hamtui.codec.readers.code_words import data_for, received_for
from hamtui.codec.readers.words import INPUT_FORMATS, SeveralWords
from hamtui.codec.wording import quoted
from hamtui.explain.lab.experiment import Experiment, require_lab_size

_FLAG = r"\s--(?:(as|width|order|overall)[ =]+(\S+)|(secded|no-secded))"


class Typed(NamedTuple):
    word: str
    form: str
    width: int | None
    choices: dict[str, object]  # for `apply_options`


def split_flags(text: str, form: str) -> Typed:
    """
    >>> split_flags("21 --as decimal --width 8 --secded", "bits")
    Typed(word='21', form='decimal', width=8, choices={'secded': True})
    """
    found = re.findall(_FLAG, text)
    choices: dict[str, object] = {name: value for name, value, _ in found if name}
    if switches := [switch for _, _, switch in found if switch]:
        choices["secded"] = switches[-1] == "secded"
    form, width = (
        match_name("value of --as", choices.pop("as", form), INPUT_FORMATS),
        choices.pop("width", None),
    )
    if width is not None and not re.fullmatch("[0-9]{1,9}", str(width)):
        raise InputError(f"{quoted(str(width))} is not a width. Give a number of bits.")
    return Typed(re.sub(_FLAG, "", text), form, None if width is None else int(str(width)), choices)


def with_data(experiment: Experiment, text: str, form: str) -> Experiment:
    typed = split_flags(text, form)
    notation = apply_options(experiment.notation, typed.choices)
    data = data_for(notation, typed.word, typed.form, typed.width)
    if data == experiment.data and not typed.choices:
        return experiment  # with its flips
    return Experiment.sending(notation, data)


def with_word(experiment: Experiment, text: str, form: str) -> Experiment:
    typed = split_flags(text, form)
    notation = apply_options(experiment.notation, typed.choices)
    try:
        word = received_for(notation, typed.word, typed.form, typed.width)
    except SeveralWords as error:
        raise InputError(
            "That has several rows. Press Esc, and then o to paste a matrix, or m and p for a "
            "message of several words."
        ) from error
    return Experiment.receiving(notation, word)


def with_length(experiment: Experiment, text: str, form: str) -> Experiment:
    return resized(experiment, read_size(text))


def read_size(text: str) -> int:
    if not re.fullmatch("[0-9]{1,9}", text.strip()):
        raise InputError(f"{quoted(text)} is not a number. Type how many data bits a word has.")
    return int(text)


def resized(experiment: Experiment, size: int) -> Experiment:
    require_lab_size(experiment.notation.code(size))
    return Experiment.sending(experiment.notation, (experiment.likely_data * size)[:size])
