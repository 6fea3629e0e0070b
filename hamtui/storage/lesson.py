"""The record of the lesson's completed steps. Its file also shows that hamtui has run before."""

import json
import os
from collections.abc import Collection

from hamtui.codec.errors import InputError
from hamtui.files.toml import read_settings_file
from hamtui.storage.atomic import replace_file
from hamtui.storage.paths import lesson_path, progress_path, settings_path

VERSION = 1


def is_first_launch() -> bool:
    return not any(os.path.exists(path()) for path in (lesson_path, progress_path, settings_path))


def load_completed_steps() -> set[str]:
    """Return the names of the completed steps. Raise `InputError` if the file is broken."""
    path = lesson_path()
    if not os.path.exists(path):
        return set()
    try:
        return set(read_settings_file(path, VERSION, ["done"]).get("done", "").split())
    except InputError as error:
        raise InputError(
            f"The record of your completed lesson steps in {path} is ignored. {error}"
        ) from error


def save_completed_steps(names: Collection[str] = ()) -> None:
    """Add steps to the completed ones. Raise `InputError` if the file is broken."""
    done = json.dumps(" ".join(sorted({*load_completed_steps(), *names})))
    replace_file(lesson_path(), lambda _: f"version = {VERSION}\ndone = {done}\n")
