"""The student's stored progress, as sessions and commands use it."""

import json
import time
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from contextlib import suppress
from functools import cached_property, partial
from typing import Any, NamedTuple, TypeVar

from hamtui.codec.errors import InputError
from hamtui.codec.notation import OPTION_KEYS, Notation
from hamtui.codec.options import apply_options
from hamtui.quiz.question import QuestionSpec
from hamtui.quiz.rounds.attempt import AttemptResult
from hamtui.quiz.rounds.history import HISTORY_LENGTH
from hamtui.quiz.rounds.session import PackScore
from hamtui.quiz.selection.mastery import Skill
from hamtui.storage.changes import ADD, CLOSE_EXAM, OPEN_EXAM, SAVE_EXAM, Change, row_of
from hamtui.storage.database import TABLES, Database
from hamtui.storage.errors import StorageError
from hamtui.storage.export import export
from hamtui.storage.paths import progress_path
from hamtui.storage.pending import pending_files, trim_pending
from hamtui.storage.report import (
    ProgressReport,
    empty_report,
    read_report,
    read_scores,
    read_skills,
)
from hamtui.storage.topics import load_topics
from hamtui.storage.writer import BackgroundWriter

T = TypeVar("T")
_RECENT_SECONDS = 30 * 86400  # an older answer says little about today's habits
_RESET_SECONDS = 2


class _Snapshot(NamedTuple):
    """The stored data that a round needs in order to start."""

    skills: dict[str, Skill]
    recent: list[tuple[str, str, str]]  # kind, question and answer, latest first
    scores: dict[str, float]
    exams: list[tuple[str, str]]


class Progress:
    """A session's `Log` that is stored in SQLite.

    Without `waits`, no method of the log waits for the disk: it answers from the last `refresh`.
    `report`, `export` and `reset` always wait.
    """

    def __init__(self, path: str | None = None, waits: bool = True) -> None:
        self.writer = BackgroundWriter(Database(path or progress_path()))
        self._waits = waits
        self._read_failed = False  # after a failure, another read would only wait as long again
        self._last_read = _Snapshot({}, [], {}, [])

    def take_notices(self) -> list[str]:
        notices = self.writer.notices
        return [notices.popleft() for _ in range(len(notices))]

    @cached_property
    def topics(self) -> tuple[str, ...]:
        return load_topics(self.writer.notices.append)

    def refresh(self) -> "Future[None]":
        return self.writer.read(self._refresh)

    def skills(self) -> dict[str, Skill]:
        return self._snapshot.skills

    def recent(self) -> list[tuple[QuestionSpec, str]]:
        """Return the latest first attempts without help, oldest first."""
        answers = []
        for kind, question, answer in reversed(self._snapshot.recent):
            with suppress(ValueError, TypeError):  # a row that was edited by hand is skipped
                values = dict(json.loads(question))
                given = {key: str(value) for key, value in values.items() if key not in OPTION_KEYS}
                answers.append(
                    (QuestionSpec(kind, apply_options(Notation(), values), given), answer)
                )
        return answers

    def best_scores(self) -> dict[str, float]:
        return self._snapshot.scores

    def unfinished_exams(self) -> list[tuple[str, str]]:
        """Return the name and state of each unfinished exam, latest first."""
        return self._snapshot.exams

    def add(self, results: Sequence[AttemptResult], score: PackScore | None = None) -> None:
        self._store(ADD, answers=list(map(row_of, results)), score=score)

    def open_exam(self, name: str, state: str) -> None:
        self._store(OPEN_EXAM, name=name, state=state)

    def save_exam(self, name: str, state: str, take_over: bool) -> None:
        self._store(SAVE_EXAM, name=name, state=state, take_over=take_over)

    def close_exam(
        self, name: str, results: Sequence[AttemptResult], score: PackScore | None, take_over: bool
    ) -> None:
        """Store an exam's answers, unless another terminal has done so."""
        answers = list(map(row_of, results))
        self._store(CLOSE_EXAM, name=name, answers=answers, score=score, take_over=take_over)

    def report(self, or_raise: bool = False) -> ProgressReport:
        """Return the statistics, which are empty if the file cannot be read.

        With `or_raise`, only a damaged or newer file counts as empty. Any other error raises
        `InputError`, because the file may well hold answers.
        """
        try:
            return self.writer.read(partial(read_report, self.topics)).result()
        except StorageError as error:
            if or_raise and not error.file_is_unusable:
                raise InputError(f"Your progress cannot be read: {error}") from error
            self.writer.report_once("Your progress cannot be read", error)
            return empty_report(self.topics, str(error))

    def export(self, path: str) -> int:
        return self._run_or_raise("Nothing was exported", partial(export, path))

    def reset(self) -> None:
        self._run_or_raise("Nothing was erased", self._reset)

    def _run_or_raise(self, consequence: str, job: Callable[[Database], T]) -> T:
        try:
            return self.writer.read(job).result()
        except StorageError as error:
            raise InputError(f"{consequence}: {error}") from error

    def _reset(self, database: Database) -> None:
        with database.writing(_RESET_SECONDS) as connection:
            for table in TABLES:
                connection.execute(f"DELETE FROM {table}")
            connection.execute("DROP TABLE IF EXISTS sprints")
        for path in pending_files(database.path):
            trim_pending(path, [])
        self.writer.discard_unsaved()

    def _store(self, change: str, **values: Any) -> None:
        first_try = self.writer.store(Change(change, values))
        if self._waits:
            first_try.result()

    @property
    def _snapshot(self) -> _Snapshot:
        if self._waits and not self._read_failed:
            self.refresh().result()
        return self._last_read

    def _refresh(self, database: Database) -> None:
        recent = (
            "SELECT kind, question, answer "
            f"FROM (SELECT * FROM answers ORDER BY id DESC LIMIT {10 * HISTORY_LENGTH}) "
            f"WHERE answer != '' AND NOT helped AND NOT retry "
            f"AND at > {time.time() - _RECENT_SECONDS:.0f} ORDER BY id DESC LIMIT {HISTORY_LENGTH}"
        )
        exams = "SELECT name, state FROM exams ORDER BY saved DESC"
        try:
            with database.translating_errors():
                self._last_read = _Snapshot(
                    skills=read_skills(database),
                    recent=database.read(recent, str, str, str),
                    scores=read_scores(database),
                    exams=database.read(exams, str, str),
                )
        except StorageError as error:
            self._read_failed = True
            consequence = (
                "Your progress is not saved"
                if error.file_is_unusable
                else "Your progress cannot be read"
            )
            self.writer.report_once(consequence, error)
