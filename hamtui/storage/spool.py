"""Changes that a lock kept out of the progress file at exit. A later run takes them in."""

import json
import os
import sqlite3
import time
from collections.abc import Sequence

from hamtui.storage.atomic import replace_file
from hamtui.storage.changes import Change

VERSION = 1


def spool_changes(database: str, changes: Sequence[Change]) -> None:
    """Raises `InputError` if they cannot be written."""
    text = json.dumps({"version": VERSION, "changes": changes})
    replace_file(f"{database}.{time.time_ns()}-{os.getpid()}.json", lambda _: text)


def spool_files(database: str) -> list[str]:
    """Oldest first."""
    folder, name = os.path.split(database)
    try:
        names = sorted(os.listdir(folder))
    except OSError:
        return []
    return [
        os.path.join(folder, n) for n in names if n.startswith(f"{name}.") and n.endswith(".json")
    ]


def apply_spooled(path: str, connection: sqlite3.Connection) -> list[Change]:
    """Apply a file's changes and remove it. The connection's lock keeps other runs off it.

    One that is damaged, or from a newer hamtui, is left as it is.
    """
    connection.execute("SAVEPOINT aside")
    try:
        with open(path, encoding="utf-8") as file:
            saved = json.load(file)
        if saved["version"] != VERSION:
            return []
        changes = [Change(*change) for change in saved["changes"]]
        for change in changes:
            change.apply(connection)
        os.remove(path)
    except (OSError, ValueError, LookupError, TypeError, AttributeError, sqlite3.IntegrityError):
        connection.execute("ROLLBACK TO aside")
        return []
    return changes
