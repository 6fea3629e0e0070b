"""Writing a small file so that a crash or a full disk leaves the old one whole."""

import os
from collections.abc import Callable

from hamtui.codec.errors import InputError


def replace_file(link: str, text_for: Callable[[str], str]) -> str:
    """Write what `text_for` gives for the real path, and return that path."""
    path = os.path.realpath(link)
    draft = f"{path}.{os.getpid()}.new"
    try:
        text = text_for(path)
        os.makedirs(os.path.dirname(path), exist_ok=True)
        with open(draft, "w", encoding="utf-8") as file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, path)
    except OSError as error:
        if os.path.exists(draft):
            os.remove(draft)
        raise InputError(
            f"Not saved: {path} cannot be written ({error.strerror}). "
            "Set HAMTUI_HOME to a folder that you can write to."
        ) from error
    return path
