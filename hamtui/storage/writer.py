"""Saves changes to the progress file on a background thread, and keeps those that fail."""

import sqlite3
import threading
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import NamedTuple, TypeVar

from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted, listed
from hamtui.storage.changes import (
    ADD,
    SAVE_SPRINT,
    Change,
    ExamConflict,
    append_or_merge,
    apply_changes,
    without_saved_answers,
)
from hamtui.storage.database import Database, commit_and_keep_lock
from hamtui.storage.errors import Cause, StorageError
from hamtui.storage.pending import pending_files, read_pending, trim_pending, write_pending
from hamtui.storage.worker import Worker

T = TypeVar("T")
_RETRY_SECONDS = (0.1, 0.2, 0.4, 1, 2)  # the pause before each new try; the last one repeats
_SILENT_TRIES = 3  # a lock that ends so soon was another quiz's commit, and is not reported
_EXIT_RETRY_SECONDS = 2
_EXIT_TIMEOUT_SECONDS = 15  # for a disk that does not answer at all


class CloseResult(NamedTuple):
    """The result of closing a `BackgroundWriter`."""

    kept: bool  # whether every change is in the database or in a pending file
    message: str = ""
    handed_in_elsewhere: bool = False  # whether another terminal has handed in the exam

    def open_exam_message(self, how_to_resume: str) -> str:
        """Return the message for a student who leaves without handing in an exam."""
        if self.handed_in_elsewhere:
            return "The exam was handed in from another terminal, so you cannot continue it."
        if not self.kept:
            return "You have not handed in the exam, and it could not be saved."
        advice = (
            " Solve the problem that is described above before you continue."
            if self.message
            else ""
        )
        return f"You have not handed in the exam.{advice} {how_to_resume}"


class BackgroundWriter:
    """A queue of changes. Only its worker thread uses the queue and the database."""

    def __init__(self, database: Database) -> None:
        self.database = database
        self.last_error: StorageError | None = None  # why the last change is not saved
        self.notices: deque[str] = deque()
        self.on_notice: Callable[[], object] = lambda: None  # called on the worker thread
        self._worker = Worker()
        self._unsaved: list[Change] = []
        self._rejected: list[Change] = []  # these failed while others were saved
        self._rejection: StorageError | None = None  # why the latest of those failed
        self._tried_files: set[str] = set()  # the pending files that this run has dealt with
        self._reported: set[Cause] = set()
        self._failures = 0
        self._exam_is_gone = False
        self._retry_timer: threading.Timer | None = None

    def store(self, change: Change) -> "Future[None]":
        """Queue a change, and return a future that is done after the first try to save it."""

        def run() -> None:
            append_or_merge(self._unsaved, change)
            self._flush()

        return self._worker.submit(run)

    def read(self, job: Callable[[Database], T]) -> "Future[T]":
        """Save all that can be saved, and then run a job on the database."""

        def run() -> T:
            if self._unsaved or self._untried_files():
                self._flush()
            with self.database.translating_errors():
                return job(self.database)

        return self._worker.submit(run)

    def when_idle(self) -> "Future[None]":
        """Return a future that is done when every job queued so far has run."""
        return self._worker.submit(lambda: None)

    def discard_unsaved(self) -> None:
        self._unsaved, self._rejected = [], []

    def report_once(self, consequence: str, error: StorageError) -> None:
        """Add a notice of an error, unless its cause has been reported before."""
        if error.cause not in self._reported:
            self._reported.add(error.cause)
            self._notify(f"{consequence}: {error}")

    def close(self) -> CloseResult:
        """Try to save for the last time, and write what is still unsaved to a pending file."""
        done, _ = wait([self._worker.submit(self._close)], _EXIT_TIMEOUT_SECONDS)
        if done:
            return done.pop().result()
        error = StorageError(self.database.path, Cause.IO_ERROR)
        return CloseResult(False, f"Your last answers may be lost: {error}")

    def _notify(self, notice: str) -> None:
        self.notices.append(notice)
        self.on_notice()

    def _untried_files(self) -> list[str]:
        return [path for path in pending_files(self.database.path) if path not in self._tried_files]

    def _flush(self, retry: bool = True) -> None:
        """Save the pending files and the queued changes in one transaction."""
        if self._retry_timer:
            self._retry_timer.cancel()
        try:
            with self.database.writing() as connection:
                files = {path: self._import(path, connection) for path in self._untried_files()}
                outcome = apply_changes(self._unsaved, connection, self._rejected)
                if files:
                    # The lock keeps other runs from importing a file before it is removed.
                    commit_and_keep_lock(connection)
                for path, remaining in files.items():
                    if remaining is not None:
                        trim_pending(path, remaining)
        except StorageError as error:
            self._handle_failure(error, retry)
            return
        self._tried_files.update(files)
        self._unsaved, self._rejected = [], outcome.rejected
        self.last_error, self._failures = None, 0
        if outcome.error:
            self._rejection = StorageError(self.database.path, *outcome.error)
            self.report_once("Your progress is not saved yet", self._rejection)
        if not outcome.applied and self._rejected:
            self.last_error = self._rejection
        for change, conflict in outcome.applied:
            handed_in = conflict is ExamConflict.HANDED_IN
            if conflict and not (handed_in and self._exam_is_gone):
                self._notify(conflict.value)
            if change.name not in (ADD, SAVE_SPRINT):
                self._exam_is_gone = handed_in

    def _import(self, path: str, connection: sqlite3.Connection) -> list[Change] | None:
        """Apply a pending file. Return the changes that remain, or None to leave it as it is."""
        consequence = "Your progress from an earlier run is not saved yet"
        try:
            changes = read_pending(path)
        except Exception as error:  # the file may hold anything
            self.report_once(consequence, StorageError(path, Cause.BAD_PENDING_FILE, error))
            return None
        outcome = apply_changes(changes, connection, prepare=without_saved_answers)
        if outcome.error:
            cause, exception = outcome.error
            if cause in (Cause.BAD_ROW, Cause.WRONG_SCHEMA):
                self.report_once(consequence, StorageError(self.database.path, cause, exception))
            else:
                self.report_once(consequence, StorageError(path, Cause.BAD_PENDING_FILE, exception))
        return None if outcome.rejected and not outcome.applied else outcome.rejected

    def _handle_failure(self, error: StorageError, retry: bool) -> None:
        self.last_error, self._failures = error, self._failures + 1
        if not error.transient:
            if error.cause is Cause.DAMAGED:
                self._unsaved.clear()
                self.report_once("Your progress is not saved", error)
            else:
                self.report_once("Your progress is not saved yet", error)
        elif retry and self._unsaved:
            if error.cause is not Cause.LOCKED or self._failures > _SILENT_TRIES:
                self.report_once("Your progress is not saved yet, but hamtui keeps trying", error)
            pause = _RETRY_SECONDS[min(self._failures, len(_RETRY_SECONDS)) - 1]
            self._retry_timer = threading.Timer(pause, self._worker.submit, [self._retry])
            self._retry_timer.daemon = True
            self._retry_timer.start()

    def _retry(self) -> None:
        if self._unsaved:
            self._flush()

    def _close(self) -> CloseResult:
        deadline = time.monotonic() + _EXIT_RETRY_SECONDS
        while self._unsaved:
            self._flush(retry=False)
            locked = self.last_error and self.last_error.cause is Cause.LOCKED
            if not locked or time.monotonic() > deadline:
                break
        changes = self._rejected + self._unsaved
        error = self.last_error if self._unsaved else self._rejection
        self.discard_unsaved()
        kept = not (self.last_error and self.last_error.cause is Cause.DAMAGED)
        if not changes:
            return CloseResult(kept, "", self._exam_is_gone)
        subject = _describe(changes)
        try:
            write_pending(self.database.path, changes)
        except InputError:
            return CloseResult(False, f"{subject} could not be saved: {error}")
        return CloseResult(kept, f"{subject} will be saved when you run hamtui again: {error}")


def _describe(changes: list[Change]) -> str:
    """Name what some changes hold, for the start of a sentence."""
    answers = sum(len(change.values.get("answers", ())) for change in changes)
    sprints = {change.values.get("at") for change in changes if change.name == SAVE_SPRINT}
    parts = [counted(answers, "answer")] if answers else []
    if not answers and any(change.name != SAVE_SPRINT for change in changes):
        parts = ["The exam"]
    return listed([*parts, counted(len(sprints), "sprint")] if sprints else parts)
