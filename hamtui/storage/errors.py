"""Why the progress file cannot be used, and the remedy for each cause."""

import errno
import sqlite3

_ELSEWHERE = "or set HAMTUI_HOME to another folder."
# Each cause: what is so of the file, and what to do.
_CAUSES = {
    "locked": ("is locked by another program", "Close that program."),
    "full": ("is on a disk that is full, or over its quota", f"Free some space, {_ELSEWHERE}"),
    "forbidden": ("or its folder may not be written to", f"Change the permissions, {_ELSEWHERE}"),
    "misplaced": ("has a file where a folder should be, or the reverse", f"Move it, {_ELSEWHERE}"),
    "failing": ("gave an input or output error", f"Check the disk or the mount, {_ELSEWHERE}"),
    "newer": ("is from a newer hamtui", "Upgrade hamtui."),
    "damaged": ("is damaged", "Move it away to start afresh."),
}
# SQLite's messages, as Python has its error codes only from 3.11.
_MESSAGES = {
    "locked": "locked",
    "disk is full": "full",
    "readonly": "forbidden",
    "unable to open": "forbidden",
    "I/O error": "failing",
    "locking protocol": "failing",
}
_NUMBERS = {
    **dict.fromkeys((errno.ENOSPC, errno.EDQUOT, errno.EFBIG), "full"),
    **dict.fromkeys((errno.EACCES, errno.EPERM, errno.EROFS), "forbidden"),
    **dict.fromkeys((errno.ENOTDIR, errno.EISDIR, errno.EEXIST), "misplaced"),
}


class StorageError(Exception):
    def __init__(self, path: str, cause: str) -> None:
        state, remedy = _CAUSES[cause]
        super().__init__(f"{path} {state}. {remedy}")
        self.cause = cause

    @property
    def transient(self) -> bool:
        """Whether trying again may help."""
        return self.cause not in ("newer", "damaged")


def cause_of(error: Exception) -> str:
    if isinstance(error, OSError):
        return _NUMBERS.get(error.errno or 0, "failing")
    if isinstance(error, sqlite3.OperationalError):
        return next((cause for text, cause in _MESSAGES.items() if text in str(error)), "damaged")
    return "damaged"
