"""The saved theme. It has its own file, because only the app needs to read it."""

import json
import os
from collections.abc import Collection

from hamtui.codec.errors import InputError, match_name
from hamtui.files.toml import read_settings_file
from hamtui.storage.atomic import replace_file, require_readable
from hamtui.storage.paths import theme_path

VERSION = 1


def load_theme(known: Collection[str]) -> str | None:
    """Return the saved theme, if there is one. Raise `InputError` if the file is broken."""
    path = theme_path()
    if not os.path.exists(path):
        return None
    try:
        values = read_settings_file(path, VERSION, ["theme"])
        return match_name("theme", values["theme"], known) if "theme" in values else None
    except InputError as error:
        raise InputError(f"The theme in {path} is ignored. {error}") from error


def save_theme(name: str, known: Collection[str]) -> None:
    require_readable(lambda: load_theme(known))
    replace_file(theme_path(), lambda _: f"version = {VERSION}\ntheme = {json.dumps(name)}\n")
