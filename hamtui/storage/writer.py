"""Getting changes into the progress file: off the caller's thread, and again until they are in."""

import threading
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import NamedTuple, TypeVar

from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted
from hamtui.storage.changes import HANDED_IN, Change, merged
from hamtui.storage.database import Database
from hamtui.storage.errors import StorageError
from hamtui.storage.spool import apply_spooled, spool_changes, spool_files
from hamtui.storage.worker import Worker

T = TypeVar("T")
_PAUSES = (0.1, 0.2, 0.4, 1, 2)  # seconds before each new try; the last repeats
_QUIET_TRIES = 3  # a lock that goes so soon was another quiz's commit, and needs no word
_LAST_TRIES_SECONDS = 2
_EXIT_SECONDS = 15  # for a disk that does not answer at all


class Farewell(NamedTuple):
    kept: bool  # everything is in the file, or set aside for it
    message: str = ""
    exam_is_gone: bool = False

    def on_an_open_exam(self, how_to_resume: str) -> str:
        if self.exam_is_gone:
            return "There is nothing to resume."
        if not self.kept:
            return "The exam is not handed in, and could not be saved."
        once = " Mend the above first." if self.message else ""
        return f"The exam is not handed in.{once} {how_to_resume}"


class BackgroundWriter:
    """Only its worker touches the database and the unsaved changes."""

    def __init__(self, database: Database) -> None:
        self.database = database
        self.trouble: StorageError | None = None  # why the last change is not saved
        self.notices: deque[str] = deque()
        self.on_news: Callable[[], object] = lambda: None  # called on the worker's thread
        self._worker = Worker()
        self._unsaved: list[Change] = []
        self._told: set[str] = set()
        self._failures = 0
        self._exam_is_gone = False
        self._retry: threading.Timer | None = None

    def store(self, change: Change) -> "Future[None]":
        """The future is done after the first try."""
        return self._worker.submit(lambda: self._store(change))

    def read(self, job: Callable[[Database], T]) -> "Future[T]":
        """Run a job, with all that can be saved in the file."""

        def run() -> T:
            if self._unsaved or spool_files(self.database.path):
                self._flush()
            return job(self.database)

        return self._worker.submit(run)

    def caught_up(self) -> "Future[None]":
        return self._worker.submit(lambda: None)

    def forget(self) -> None:
        """For a job that has erased everything."""
        self._unsaved.clear()

    def tell(self, lead: str, trouble: StorageError) -> None:
        """Each cause is told once."""
        if trouble.cause not in self._told:
            self._told.add(trouble.cause)
            self.notices.append(f"{lead}: {trouble}")
            self.on_news()

    def close(self) -> Farewell:
        """The last tries, at exit."""
        done, _ = wait([self._worker.submit(self._close)], _EXIT_SECONDS)
        if done:
            return done.pop().result()
        return Farewell(
            False, f"The last answers may be lost: {StorageError(self.database.path, 'failing')}"
        )

    def _store(self, change: Change) -> None:
        if self._unsaved and (both := merged(self._unsaved[-1], change)):
            self._unsaved[-1] = both
        else:
            self._unsaved.append(change)
        self._flush()

    def _flush(self, again: bool = True) -> None:
        if self._retry:
            self._retry.cancel()
        try:
            with self.database.writing() as connection:
                own = list(self._unsaved)
                for path in spool_files(self.database.path):
                    # They are ours from now on, should the commit fail.
                    place = len(self._unsaved) - len(own)
                    self._unsaved[place:place] = apply_spooled(path, connection)
                notices = [change.apply(connection) for change in own]
        except StorageError as trouble:
            self._failed(trouble, again)
            return
        self._unsaved, self.trouble, self._failures = [], None, 0
        for change, notice in zip(own, notices, strict=True):
            if notice and not (notice == HANDED_IN and self._exam_is_gone):
                self.notices.append(notice)
                self.on_news()
            if change.name != "add":
                self._exam_is_gone = notice == HANDED_IN

    def _failed(self, trouble: StorageError, again: bool) -> None:
        self.trouble, self._failures = trouble, self._failures + 1
        if not trouble.transient:
            self._unsaved.clear()
            self.tell("Progress is not saved", trouble)
        elif again and self._unsaved:
            if trouble.cause != "locked" or self._failures > _QUIET_TRIES:
                self.tell("Progress is not saved yet, but hamtui keeps trying", trouble)
            pause = _PAUSES[min(self._failures, len(_PAUSES)) - 1]
            self._retry = threading.Timer(pause, self._worker.submit, [self._try_again])
            self._retry.daemon = True
            self._retry.start()

    def _try_again(self) -> None:
        if self._unsaved:
            self._flush()

    def _close(self) -> Farewell:
        deadline = time.monotonic() + _LAST_TRIES_SECONDS
        while self._unsaved:
            self._flush(again=False)
            if not self.trouble or self.trouble.cause != "locked" or time.monotonic() > deadline:
                break
        changes, self._unsaved = self._unsaved, []
        if not (changes and self.trouble):
            return Farewell(self.trouble is None or self.trouble.transient, "", self._exam_is_gone)
        answers = sum(len(change.values.get("answers", ())) for change in changes)
        work = counted(answers, "answer") if answers else "The exam"
        try:
            spool_changes(self.database.path, changes)
        except InputError:
            return Farewell(False, f"{work} could not be saved: {self.trouble}")
        return Farewell(True, f"{work} will be saved by a later run: {self.trouble}")
