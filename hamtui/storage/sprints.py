"""The student's sprints, which have a table of their own in the progress database."""

from concurrent.futures import Future

from hamtui.quiz.rounds.sprint_records import SprintRecord
from hamtui.storage.changes import SAVE_SPRINT, Change, day_of
from hamtui.storage.database import Database
from hamtui.storage.errors import StorageError
from hamtui.storage.writer import BackgroundWriter


def read_sprints(database: Database) -> list[SprintRecord]:
    """Return every stored sprint, oldest first."""
    if not database.has_table("sprints"):
        return []
    query = f"SELECT {', '.join(SprintRecord._fields)} FROM sprints ORDER BY at"
    records = map(SprintRecord._make, database.read(query, float, *[int] * 6))
    return [record._replace(finished=bool(record.finished)) for record in records]


def read_sprint_days(database: Database) -> set[str]:
    """Return each local date on which there was a sprint."""
    return {day_of(record.at) for record in read_sprints(database)}


class SprintLog:
    """The sprints of this run and of earlier ones. No method waits for the disk."""

    def __init__(self, writer: BackgroundWriter) -> None:
        self.records: list[SprintRecord] = []  # oldest first
        self._writer = writer

    def refresh(self) -> "Future[None]":
        """Read the records again, as another terminal may have added or erased some."""
        return self._writer.read(self._refresh)

    def save(self, record: SprintRecord) -> "Future[None]":
        """Store a sprint, in place of any earlier state of it."""
        self.records = [*(each for each in self.records if each.at != record.at), record]
        return self._writer.store(Change(SAVE_SPRINT, record._asdict()))

    def _refresh(self, database: Database) -> None:
        try:
            with database.translating_errors():
                stored = read_sprints(database)
        except StorageError as error:
            self._writer.report_once("Your best sprints cannot be read", error)
            return
        unsaved = self.records if self._writer.last_error else []
        self.records = sorted({record.at: record for record in [*stored, *unsaved]}.values())
