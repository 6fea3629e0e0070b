"""Why the progress file cannot be used, and the remedy for each cause."""

import errno
import sqlite3
from enum import Enum

from hamtui.files.text import safe_line

_ELSEWHERE = "or set HAMTUI_HOME to another folder."


class Cause(Enum):
    """A reason for a `StorageError`. Its value is the message that follows the file's path."""

    LOCKED = "is locked by another program. Close that program."
    DISK_FULL = (
        f"is on a disk that is full, or your disk quota is used up. Free some space, {_ELSEWHERE}"
    )
    READ_ONLY = (
        "cannot be written, because you do not have permission for the file or its folder. "
        f"Change the permissions, {_ELSEWHERE}"
    )
    BAD_PATH = (
        "cannot be used, because a part of that path is a file in place of a folder, "
        f"or a folder in place of a file. Move that part, {_ELSEWHERE}"
    )
    IO_ERROR = f"cannot be used because of an input or output error. Check the disk, {_ELSEWHERE}"
    NEWER = "was written by a newer version of hamtui. Upgrade hamtui."
    DAMAGED = (
        "is damaged. To start again without your earlier answers, move the file to another folder."
    )
    WRONG_SCHEMA = (
        "belongs to another program, or its tables have been changed. "
        "Undo the change, or restore a backup. To start again without your earlier answers, "
        "move the file to another folder."
    )
    BAD_ROW = (
        "has a row that hamtui cannot understand ({detail}). "
        "Correct that row with an SQLite editor."
    )
    BAD_PENDING_FILE = (
        "contains changes that this version of hamtui cannot save ({detail}). "
        "Upgrade hamtui, or move that file to another folder."
    )
    BUG = (
        "could not be used because of a fault in hamtui ({detail}). "
        "Keep the file. Upgrade hamtui, or report this message to its authors."
    )


_TRANSIENT = (Cause.LOCKED, Cause.DISK_FULL, Cause.READ_ONLY, Cause.BAD_PATH, Cause.IO_ERROR)
# Python gives SQLite's error codes only from 3.11, so parts of its messages stand in for them.
_SQLITE_CAUSES = {
    "Could not decode": Cause.BAD_ROW,  # first, because the message quotes the row
    "is locked": Cause.LOCKED,
    "disk is full": Cause.DISK_FULL,
    "readonly": Cause.READ_ONLY,
    "unable to open": Cause.READ_ONLY,
    "I/O error": Cause.IO_ERROR,
    "locking protocol": Cause.IO_ERROR,
    "no such table": Cause.WRONG_SCHEMA,
    "no such column": Cause.WRONG_SCHEMA,
    "has no column named": Cause.WRONG_SCHEMA,
    "values were supplied": Cause.WRONG_SCHEMA,
    "disk image is malformed": Cause.DAMAGED,
    "malformed database schema": Cause.DAMAGED,
    "not a database": Cause.DAMAGED,
    "unsupported file format": Cause.DAMAGED,
}
_ERRNO_CAUSES = {
    **dict.fromkeys((errno.ENOSPC, errno.EDQUOT, errno.EFBIG), Cause.DISK_FULL),
    **dict.fromkeys((errno.EACCES, errno.EPERM, errno.EROFS), Cause.READ_ONLY),
    **dict.fromkeys((errno.ENOTDIR, errno.EISDIR, errno.EEXIST), Cause.BAD_PATH),
}


class BadRowError(Exception):
    """An error for a stored row with a value of the wrong type. Its text shows the row."""


class StorageError(Exception):
    """An error whose message names a file, what is wrong with it, and the remedy."""

    def __init__(self, path: str, cause: Cause, error: Exception | None = None) -> None:
        detail = str(error) if cause is Cause.BAD_ROW else f"{type(error).__name__}: {error}"
        super().__init__(f"{path} {cause.value.format(detail=safe_line(detail)[:200])}")
        self.cause = cause

    @property
    def transient(self) -> bool:
        """Return whether trying again in this run may help."""
        return self.cause in _TRANSIENT

    @property
    def file_is_unusable(self) -> bool:
        """Return whether this run must neither read nor write the file again."""
        return self.cause in (Cause.NEWER, Cause.DAMAGED)


def cause_of(error: Exception) -> Cause:
    """Return the cause of an exception. Only SQLite's own report counts as damage."""
    if isinstance(error, BadRowError):
        return Cause.BAD_ROW
    if isinstance(error, OSError):
        return _ERRNO_CAUSES.get(error.errno or 0, Cause.IO_ERROR)
    if isinstance(error, sqlite3.Error):
        causes = (cause for text, cause in _SQLITE_CAUSES.items() if text in str(error))
        return next(causes, Cause.BUG)
    return Cause.BUG
