"""The progress file: its schema, and transactions that never stop the student.

SQLite's default rollback journal is kept, because WAL does not work on NFS.
"""

import os
import re
import sqlite3
from collections.abc import Callable
from contextlib import closing
from typing import Any

VERSION = 1
_APPLICATION_ID = 0x48414D54  # "HAMT"
_BUSY_SECONDS = 20

# `answers` is the record. The next three sum it up, so that nothing needs to read it all.
_SCHEMA = (
    """CREATE TABLE answers (
        id INTEGER PRIMARY KEY, at REAL NOT NULL, kind TEXT NOT NULL, question TEXT NOT NULL,
        answer TEXT NOT NULL, correct INTEGER NOT NULL, helped INTEGER NOT NULL,
        retry INTEGER NOT NULL, seconds REAL NOT NULL, mistake TEXT)""",
    """CREATE TABLE skills (
        kind TEXT PRIMARY KEY, answered INTEGER NOT NULL, correct INTEGER NOT NULL,
        mastery REAL NOT NULL, level INTEGER NOT NULL, run INTEGER NOT NULL,
        practised REAL NOT NULL)""",
    """CREATE TABLE days (
        day TEXT PRIMARY KEY, answered INTEGER NOT NULL, correct INTEGER NOT NULL,
        seconds REAL NOT NULL)""",
    "CREATE TABLE mistakes (mistake TEXT PRIMARY KEY, count INTEGER NOT NULL)",
    "CREATE TABLE scores (pack TEXT PRIMARY KEY, best REAL NOT NULL)",
    "CREATE TABLE exams (name TEXT PRIMARY KEY, saved REAL NOT NULL, state TEXT NOT NULL)",
    f"PRAGMA application_id = {_APPLICATION_ID}",
    f"PRAGMA user_version = {VERSION}",
)
TABLES = ("answers", "skills", "days", "mistakes", "scores", "exams")
Change = Callable[[sqlite3.Connection], object]


class _NewerError(sqlite3.DatabaseError):
    pass


class Database:
    """Opens the file for each transaction, so that no lock outlives one."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.problem: str | None = None  # the first thing that went wrong
        self._unsaved: list[Change] = []
        self._verified = self._refused = False

    def read(self, query: str, *types: type) -> list[Any]:
        """Rows whose first columns have these types; none if there is no file, or no sound one."""
        if self._refused or not os.path.exists(self.path):
            return []
        try:
            with closing(self._connect()) as connection:
                connection.execute("BEGIN")
                rows = connection.execute(query).fetchall() if _has_schema(connection) else []
            if not all(all(map(isinstance, row, types)) for row in rows):
                raise sqlite3.DatabaseError
            return rows
        except sqlite3.Error as error:
            self._fail(error)
            return []

    def write(self, change: Change, again: bool = True) -> bool:
        """Commit a change. One that fails is tried again with the next, unless told otherwise."""
        if self._refused:
            return False
        try:
            os.makedirs(os.path.dirname(self.path), exist_ok=True)
            with closing(self._connect()) as connection:
                connection.execute("BEGIN IMMEDIATE")
                self._prepare(connection)
                for waiting in (*self._unsaved, change):
                    waiting(connection)
                connection.execute("COMMIT")
        except (sqlite3.Error, OSError, TypeError) as error:
            self._fail(error)
            self._unsaved += [change] * again
            return False
        self._unsaved.clear()
        return True

    def _connect(self) -> sqlite3.Connection:
        return sqlite3.connect(self.path, timeout=_BUSY_SECONDS, isolation_level=None)

    def _prepare(self, connection: sqlite3.Connection) -> None:
        if not _has_schema(connection):
            for statement in _SCHEMA:
                connection.execute(statement)
        elif not self._verified and connection.execute("PRAGMA quick_check").fetchone() != ("ok",):
            # Writing to a damaged file could lose what might still be recovered from it.
            raise sqlite3.DatabaseError
        self._verified = True

    def _fail(self, error: Exception) -> None:
        passing = isinstance(error, sqlite3.OperationalError | OSError)
        if isinstance(error, _NewerError):
            cause, remedy = "is from a newer hamtui", "Upgrade hamtui."
        elif not passing or re.match("no such|Could not decode", str(error)):
            cause, remedy, passing = "is damaged", "Move it away to start afresh.", False
        else:
            cause = f"cannot be written ({getattr(error, 'strerror', None) or error})"
            remedy = "Free some space, or set HAMTUI_HOME to a folder that you can write to."
        self._refused = not passing
        self.problem = self.problem or f"Progress is not saved: {self.path} {cause}. {remedy}"


def _has_schema(connection: sqlite3.Connection) -> bool:
    """False for an empty database. Raises for one that this version must not touch."""
    owner, version = (
        connection.execute(f"PRAGMA {name}").fetchone()[0]
        for name in ("application_id", "user_version")
    )
    if version > VERSION:
        raise _NewerError
    if (owner, version) == (_APPLICATION_ID, VERSION):
        return True
    if connection.execute("SELECT 1 FROM sqlite_master").fetchone():
        raise sqlite3.DatabaseError
    return False
