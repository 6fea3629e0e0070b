"""The progress file: its schema, and transactions on it.

SQLite's default rollback journal is kept, because WAL does not work on NFS. The SQL keeps to what
SQLite 3.7 has, since university servers still run it: no UPSERT.
"""

import errno
import os
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from typing import Any

from hamtui.codec.errors import InputError
from hamtui.storage.errors import BadRowError, Cause, StorageError, cause_of

VERSION = 1
_APPLICATION_ID = 0x48414D54  # "HAMT"
# How long to wait for another program's lock. A write is tried again, so it need not wait long.
_READ_SECONDS, _WRITE_SECONDS = 2, 0.1

# `answers` is the full record. The next three tables sum it up, so that nothing reads all of it.
TABLES = {
    "answers": """
        id INTEGER PRIMARY KEY, at REAL NOT NULL, kind TEXT NOT NULL, question TEXT NOT NULL,
        answer TEXT NOT NULL, correct INTEGER NOT NULL, helped INTEGER NOT NULL,
        retry INTEGER NOT NULL, seconds REAL NOT NULL, mistake TEXT""",
    "skills": """
        kind TEXT PRIMARY KEY, answered INTEGER NOT NULL, correct INTEGER NOT NULL,
        mastery REAL NOT NULL, level INTEGER NOT NULL, run INTEGER NOT NULL,
        practised REAL NOT NULL""",
    "days": """
        day TEXT PRIMARY KEY, answered INTEGER NOT NULL, correct INTEGER NOT NULL,
        seconds REAL NOT NULL""",
    "mistakes": "mistake TEXT PRIMARY KEY, count INTEGER NOT NULL",
    "scores": "pack TEXT PRIMARY KEY, best REAL NOT NULL",
    "exams": "name TEXT PRIMARY KEY, saved REAL NOT NULL, state TEXT NOT NULL",
}
# This table is optional, and the first sprint creates it. So a file needs no migration, and a
# release that has no sprints can still use the same file.
CREATE_SPRINTS_TABLE = """CREATE TABLE IF NOT EXISTS sprints (
    at REAL PRIMARY KEY, length INTEGER NOT NULL, data_bits INTEGER NOT NULL,
    seconds INTEGER NOT NULL, correct INTEGER NOT NULL, incorrect INTEGER NOT NULL,
    finished INTEGER NOT NULL)"""


class Database:
    """The progress file, which is opened for each transaction so that no lock outlives one.

    Its methods raise `StorageError`.
    """

    def __init__(self, path: str) -> None:
        self.path = path
        self._integrity_checked = False
        self._fatal_error: StorageError | None = None

    def read(self, query: str, *types: type) -> list[Any]:
        """Return the rows of a query, after checking the types of their first columns."""
        if not os.path.exists(self.path):
            return []
        with self._connection(_READ_SECONDS) as connection:
            connection.execute("BEGIN")
            rows = connection.execute(query).fetchall() if self._has_schema(connection) else []
            for row in rows:
                check_row(row, types)
        return rows

    def has_table(self, name: str) -> bool:
        return (name,) in self.read("SELECT name FROM sqlite_master WHERE type = 'table'")

    @contextmanager
    def writing(self, timeout: float = _WRITE_SECONDS) -> Iterator[sqlite3.Connection]:
        """Open an exclusive transaction, so that no other lock can stop its commit."""
        with self._connection(timeout) as connection:
            connection.execute("BEGIN EXCLUSIVE")
            if not self._has_schema(connection):
                _create_schema(connection)
            elif not (self._integrity_checked or _passes_quick_check(connection)):
                # Writing could destroy what might still be recovered.
                raise StorageError(self.path, Cause.DAMAGED)
            self._integrity_checked = True
            yield connection
            connection.commit()

    @contextmanager
    def translating_errors(self) -> Iterator[None]:
        """Turn any exception that has no message for the user into a `StorageError`."""
        try:
            yield
        except (StorageError, InputError):
            raise
        except Exception as error:
            raise StorageError(self.path, cause_of(error), error) from error

    @contextmanager
    def _connection(self, timeout: float) -> Iterator[sqlite3.Connection]:
        if self._fatal_error:
            raise self._fatal_error
        try:
            with self.translating_errors():
                os.makedirs(os.path.dirname(self.path) or ".", exist_ok=True)
                if os.path.isdir(self.path):
                    raise OSError(errno.EISDIR, self.path)
                connection = sqlite3.connect(self.path, timeout=timeout, isolation_level=None)
                with closing(connection):
                    yield connection
        except StorageError as error:
            self._fatal_error = error if error.file_is_unusable else None
            raise

    def _has_schema(self, connection: sqlite3.Connection) -> bool:
        """Return whether the tables exist. Raise if this version must not touch the file."""
        (version,) = connection.execute("PRAGMA user_version").fetchone()
        # SQLite has had this pragma since 3.7.17. Before that, it gives no row.
        (owner,) = connection.execute("PRAGMA application_id").fetchone() or (_APPLICATION_ID,)
        if version > VERSION and owner in (0, _APPLICATION_ID):
            raise StorageError(self.path, Cause.NEWER)
        if (owner, version) == (_APPLICATION_ID, VERSION):
            return True
        if connection.execute("SELECT 1 FROM sqlite_master").fetchone():
            raise StorageError(self.path, Cause.WRONG_SCHEMA)
        return False


def check_row(row: Sequence[Any], types: Sequence[type]) -> None:
    """Raise `BadRowError` unless the first values of a row have these types."""
    if not all(map(isinstance, row, types)):
        raise BadRowError(", ".join(map(repr, row)))


def commit_and_keep_lock(connection: sqlite3.Connection) -> None:
    """Commit, and keep other programs out of the file until the connection is closed."""
    connection.execute("PRAGMA locking_mode = EXCLUSIVE").fetchall()
    connection.commit()


def _create_schema(connection: sqlite3.Connection) -> None:
    for table, columns in TABLES.items():
        connection.execute(f"CREATE TABLE {table} ({columns})")
    connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
    connection.execute(f"PRAGMA user_version = {VERSION}")


def _passes_quick_check(connection: sqlite3.Connection) -> bool:
    return bool(connection.execute("PRAGMA quick_check").fetchone() == ("ok",))
