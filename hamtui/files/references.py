"""File references: @FILE in place of a matrix, equations or a word."""

import os
from collections.abc import Mapping
from typing import TypeVar

from hamtui.codec.errors import InputError
from hamtui.codec.notation import DEFINITION_KEYS
from hamtui.codec.readers.markup import MAX_PASTE
from hamtui.codec.wording import quoted
from hamtui.files.text import decode_text

Value = TypeVar("Value")


def is_file_reference(value: object) -> bool:
    return isinstance(value, str) and value.lstrip().startswith("@")


def expand_file_references(
    options: Mapping[str, Value], folder: str = "", streams: bool = False
) -> dict[str, Value | str]:
    """Return the options with each @FILE definition replaced by the text of that file."""
    expanded: dict[str, Value | str] = dict(options)
    for key in DEFINITION_KEYS:
        if is_file_reference(options.get(key)):
            expanded[key] = read_text_file(
                referenced_path(str(options[key]), folder), MAX_PASTE, streams
            )
    return expanded


def referenced_path(value: str, folder: str = "") -> str:
    name = value.strip()[1:].strip().strip("'\"")
    if not name or "\0" in name:
        raise InputError("There is no file name after the @. Add the name, as in @H.txt.")
    return os.path.join(folder, os.path.expanduser(name))


def read_text_file(path: str, max_bytes: int, streams: bool = False) -> str:
    """Return a file's text. `streams` allows a pipe, which the app must not wait for."""
    name = quoted(path, 80)
    try:
        if not streams and os.path.exists(path) and not os.path.isfile(path):
            raise InputError(f"{name} is not a regular file. Give the path of a text file.")
        with open(path, "rb") as file:
            raw = file.read(max_bytes + 1)
    except OSError as error:
        raise InputError(
            f"The file {name} cannot be read ({error.strerror}). Check the path."
        ) from error
    if len(raw) > max_bytes:
        raise InputError(
            f"The file {name} is larger than {max_bytes // 10**6} MB. Give a smaller file."
        )
    text = decode_text(raw)
    if "\0" in text or raw.startswith((b"\x93NUMPY", b"MATLAB ", b"PK\3\4", b"%PDF")):
        raise InputError(f"{name} is not a text file. Save its contents as plain text or CSV.")
    return text
