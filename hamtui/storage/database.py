"""The progress file: its schema, and transactions on it.

SQLite's default rollback journal is kept, because WAL does not work on NFS. The SQL keeps to what
SQLite 3.7 has, since university servers still run it: no UPSERT.
"""

import errno
import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

from hamtui.storage.errors import StorageError, cause_of

VERSION = 1
_APPLICATION_ID = 0x48414D54  # "HAMT"
# How long to wait for another program's lock. A write is tried again, so it need not wait long.
_READ_SECONDS, _WRITE_SECONDS = 2, 0.1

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


class Database:
    """Opens the file for each transaction, so that no lock outlives one. Raises `StorageError`."""

    def __init__(self, path: str) -> None:
        self.path = path
        self._verified = False
        self._refusal: StorageError | None = None

    def read(self, query: str, *types: type) -> list[Any]:
        """Rows whose first columns have these types; none if there is no file."""
        if not os.path.exists(self.path):
            return []
        with self._connection(_READ_SECONDS) as connection:
            connection.execute("BEGIN")
            rows = connection.execute(query).fetchall() if self._has_schema(connection) else []
            if not all(all(map(isinstance, row, types)) for row in rows):
                raise sqlite3.DatabaseError
        return rows

    @contextmanager
    def writing(self, patience: float = _WRITE_SECONDS) -> Iterator[sqlite3.Connection]:
        """A transaction that has the file to itself, so that no lock can stop its commit."""
        with self._connection(patience) as connection:
            connection.execute("BEGIN EXCLUSIVE")
            if not self._has_schema(connection):
                for statement in _SCHEMA:
                    connection.execute(statement)
            elif not (self._verified or _is_sound(connection)):
                raise sqlite3.DatabaseError  # writing could lose what might still be recovered
            self._verified = True
            yield connection
            connection.execute("COMMIT")

    @contextmanager
    def _connection(self, patience: float) -> Iterator[sqlite3.Connection]:
        if self._refusal:
            raise self._refusal
        try:
            os.makedirs(os.path.dirname(self.path) or ".", exist_ok=True)
            if os.path.isdir(self.path):
                raise OSError(errno.EISDIR, self.path)
            with closing(
                sqlite3.connect(self.path, timeout=patience, isolation_level=None)
            ) as connection:
                yield connection
        except (sqlite3.Error, OSError, TypeError) as error:
            trouble = StorageError(self.path, cause_of(error))
            self._refusal = None if trouble.transient else trouble
            raise trouble from error

    def _has_schema(self, connection: sqlite3.Connection) -> bool:
        """False for an empty database. Raises for one that this version must not touch."""
        (version,) = connection.execute("PRAGMA user_version").fetchone()
        # SQLite has had this pragma since 3.7.17. Before that, it gives no row.
        (owner,) = connection.execute("PRAGMA application_id").fetchone() or (_APPLICATION_ID,)
        if version > VERSION:
            raise StorageError(self.path, "newer")
        if (owner, version) == (_APPLICATION_ID, VERSION):
            return True
        if connection.execute("SELECT 1 FROM sqlite_master").fetchone():
            raise sqlite3.DatabaseError
        return False


def _is_sound(connection: sqlite3.Connection) -> bool:
    return bool(connection.execute("PRAGMA quick_check").fetchone() == ("ok",))
