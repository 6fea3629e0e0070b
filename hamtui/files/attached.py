"""@FILE, in place of a matrix, equations or a word."""

import os
from collections.abc import Mapping
from typing import TypeVar

from hamtui.codec.errors import InputError
from hamtui.codec.notation import DEFINITION_KEYS
from hamtui.codec.readers.markup import MAX_PASTE
from hamtui.codec.wording import quoted
from hamtui.files.text import decode_text

Value = TypeVar("Value")


def is_attached(value: object) -> bool:
    return isinstance(value, str) and value.lstrip().startswith("@")


def with_files(
    choices: Mapping[str, Value], folder: str = "", streams: bool = False
) -> dict[str, Value | str]:
    """The choices, with each file's text in place of its name."""
    read: dict[str, Value | str] = dict(choices)
    for key in DEFINITION_KEYS:
        if is_attached(choices.get(key)):
            read[key] = read_attached(path_in(str(choices[key]), folder), MAX_PASTE, streams)
    return read


def path_in(value: str, folder: str = "") -> str:
    name = value.strip()[1:].strip().strip("'\"")
    if not name or "\0" in name:
        raise InputError("The @ has no file's name after it. Write one, as in @H.txt.")
    return os.path.join(folder, os.path.expanduser(name))


def read_attached(path: str, most: int, streams: bool = False) -> str:
    """A file of at most so many bytes. `streams` allows a pipe, for which the app must not wait."""
    name = quoted(path, 80)
    try:
        if not streams and os.path.exists(path) and not os.path.isfile(path):
            raise InputError(f"{name} is no ordinary file. Name a text file.")
        with open(path, "rb") as file:
            raw = file.read(most + 1)
    except OSError as error:
        raise InputError(f"{name} cannot be read ({error.strerror}). Check the path.") from error
    if len(raw) > most:
        raise InputError(f"{name} is larger than {most // 10**6} MB. Give a smaller one.")
    text = decode_text(raw)
    if "\0" in text or raw.startswith((b"\x93NUMPY", b"MATLAB ", b"PK\3\4", b"%PDF")):
        raise InputError(f"{name} is not text. Save what it holds as plain text or CSV.")
    return text
