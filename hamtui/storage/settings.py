"""The saved notation: a small TOML file that a person can edit."""

import json
import os
import re
from functools import partial
from typing import TYPE_CHECKING

from hamtui.codec.errors import InputError
from hamtui.codec.notation import OPTION_KEYS, Notation
from hamtui.codec.options import Warn, apply_options
from hamtui.files.attached import with_files
from hamtui.storage.atomic import replace_file
from hamtui.storage.paths import settings_path

if TYPE_CHECKING:
    from hamtui.explain.diagnosis.mistakes import Switch

VERSION = 1
_HEADER = "# hamtui's settings. `course` is applied first; each line after it changes one thing.\n"


def load_settings(warn: Warn = lambda note: None) -> Notation:
    """The saved notation, or the default. A broken file raises `InputError`."""
    path = settings_path()
    if not os.path.exists(path):
        return Notation()
    from hamtui.files.toml import read_values

    try:
        values = read_values(path, VERSION, OPTION_KEYS, lambda note: warn(f"{path}: {note}"))
        return apply_options(Notation(), with_files(values, os.path.dirname(path)), warn)
    except InputError as error:
        raise InputError(f"The settings in {path} are not used. {error}") from error


def save_settings(notation: Notation) -> str:
    """Save, keeping the user's comments, and return the path. A broken file is left alone."""
    try:
        load_settings()
    except InputError as error:
        raise InputError(f"Not saved. {error} Mend or remove the file first.") from error
    return replace_file(settings_path(), partial(_written, notation))


def save_switch(switch: "Switch") -> str:
    """Change that much of what is saved, and nothing that flags have changed for this run."""
    return save_settings(switch.applied_to(load_settings()))


def _written(notation: Notation, path: str) -> str:
    from hamtui.files.text import decode_text
    from hamtui.files.toml import MAX_BYTES

    comments = _HEADER
    if os.path.exists(path):
        with open(path, "rb") as file:
            # A # in a value can only start a comment on a pasted matrix, so it is kept too.
            comments = "".join(f"{c}\n" for c in re.findall("#.*", decode_text(file.read())))
    entries = {"version": VERSION, **notation.as_choices()}
    text = comments + "".join(f"{key} = {json.dumps(value)}\n" for key, value in entries.items())
    if len(text.encode()) > MAX_BYTES:
        raise InputError('Not saved: the code is too large. Put it in a file, and give "@FILE".')
    return text
