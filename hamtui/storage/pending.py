"""Pending files, which hold the changes that a run could not save until a later run can."""

import json
import os
import time
from collections.abc import Sequence
from contextlib import suppress

from hamtui.codec.errors import InputError
from hamtui.storage.atomic import replace_file
from hamtui.storage.changes import Change

VERSION = 1


def write_pending(database_path: str, changes: Sequence[Change]) -> None:
    """Write a new pending file beside the database, or raise `InputError`."""
    _write(f"{database_path}.{time.time_ns()}-{os.getpid()}.json", changes)


def pending_files(database_path: str) -> list[str]:
    """Return the paths of a database's pending files, oldest first."""
    folder, database_name = os.path.split(database_path)
    try:
        names = sorted(os.listdir(folder))
    except OSError:
        return []
    return [
        os.path.join(folder, name)
        for name in names
        if name.startswith(f"{database_name}.") and name.endswith(".json")
    ]


def read_pending(path: str) -> list[Change]:
    with open(path, encoding="utf-8") as file:
        saved = json.load(file)
    if saved["version"] != VERSION:
        raise ValueError(f"the file has version {saved['version']}")
    return [Change(name, dict(values)) for name, values in saved["changes"]]


def trim_pending(path: str, remaining: Sequence[Change]) -> None:
    """Leave only the remaining changes in a pending file, and remove it if there are none."""
    with suppress(OSError, InputError):  # a later run skips the answers that are already saved
        if remaining:
            _write(path, remaining)
        else:
            os.remove(path)


def _write(path: str, changes: Sequence[Change]) -> None:
    # With `default`, one value that JSON cannot hold does not lose all the changes.
    text = json.dumps({"version": VERSION, "changes": changes}, default=str)
    replace_file(path, lambda _: text)
