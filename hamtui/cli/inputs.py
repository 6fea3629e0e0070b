"""From parsed arguments to a notation and a word."""

import sys
from argparse import Namespace
from collections.abc import Callable, Sequence

from hamtui.codec.errors import InputError, pick
from hamtui.codec.notation import CHOICES, Notation, choose
from hamtui.codec.words import FORMS, MAX_TYPED, read_received, read_word
from hamtui.storage.settings import load_settings


def flags_of(arguments: Namespace) -> dict[str, object]:
    return {key: value for key in CHOICES if (value := getattr(arguments, key)) is not None}


def notation_from(arguments: Namespace, warn: Callable[[str], object]) -> Notation:
    """The flags over the saved settings. Broken settings are reported and passed over."""
    try:
        saved = load_settings()
    except InputError as error:
        warn(str(error))
        saved = Notation()
    return choose(saved, flags_of(arguments))


def form_of(arguments: Namespace) -> str:
    return pick("value of --as", arguments.form, FORMS)


def text_of(words: Sequence[str]) -> str:
    """A word may come as several arguments, or on standard input."""
    if list(words) != ["-"]:
        return " ".join(words)
    from hamtui.files.text import decode_text

    raw = sys.stdin.buffer.read(4 * MAX_TYPED + 8) if sys.stdin else b""
    return decode_text(raw).removesuffix("\n")


def data_from(words: Sequence[str], arguments: Namespace) -> str:
    return read_word(text_of(words), form_of(arguments), arguments.width)


def received_from(words: Sequence[str], arguments: Namespace, notation: Notation) -> str:
    text, form = text_of(words), form_of(arguments)
    word = read_received(text, notation.convention, form, arguments.width)
    try:
        notation.code_of_length(len(word))
    except InputError as error:
        if arguments.width is None and (form != "bits" or text.lower().startswith(("0x", "0o"))):
            raise InputError(f"{error} Or give its true length with --width.") from error
        raise
    return word
