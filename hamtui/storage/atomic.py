"""Replaces a small file so that a crash or a full disk leaves the old one whole."""

import os
from collections.abc import Callable

from hamtui.codec.errors import InputError


def require_readable(load: Callable[[], object]) -> None:
    """Raise `InputError` if a file cannot be loaded, so that a save never replaces a broken one."""
    try:
        load()
    except InputError as error:
        raise InputError(
            f"Your choice was not saved. {error} Correct or remove the file, and then save again."
        ) from error


def replace_file(path: str, make_text: Callable[[str], str]) -> str:
    """Write the text that `make_text` returns for the file's real path, and return that path."""
    path = os.path.realpath(path)
    temporary = f"{path}.{os.getpid()}.new"
    try:
        text = make_text(path)
        os.makedirs(os.path.dirname(path), exist_ok=True)
        with open(temporary, "w", encoding="utf-8") as file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        os.replace(temporary, path)
    except OSError as error:
        if os.path.exists(temporary):
            os.remove(temporary)
        raise InputError(
            f"Your choice was not saved, because {path} cannot be written ({error.strerror}). "
            "Set HAMTUI_HOME to a folder that you can write to."
        ) from error
    return path
