"""The remembered theme. It has a file of its own, as no command but the app needs to read it."""

import json
import os
from collections.abc import Collection

from hamtui.codec.errors import InputError, match_name
from hamtui.storage.atomic import replace_file
from hamtui.storage.paths import theme_path

VERSION = 1


def load_theme(known: Collection[str]) -> str | None:
    """The saved theme, if there is one. A broken file raises `InputError`."""
    path = theme_path()
    if not os.path.exists(path):
        return None
    from hamtui.files.toml import read_values

    try:
        values = read_values(path, VERSION, ["theme"])
        return match_name("theme", values["theme"], known) if "theme" in values else None
    except InputError as error:
        raise InputError(f"The theme in {path} is not used. {error}") from error


def save_theme(name: str, known: Collection[str]) -> None:
    """A broken file is left alone."""
    try:
        load_theme(known)
    except InputError as error:
        raise InputError(f"Not saved. {error} Mend or remove the file first.") from error
    replace_file(theme_path(), lambda _: f"version = {VERSION}\ntheme = {json.dumps(name)}\n")
