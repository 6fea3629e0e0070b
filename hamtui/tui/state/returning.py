"""What the stored progress suggests to a returning student."""

from collections.abc import Sequence
from concurrent.futures import Future
from dataclasses import dataclass
from datetime import date
from functools import partial

from hamtui.codec.notation import Notation
from hamtui.quiz.selection.plan import Plan
from hamtui.render.progress.returning import returning_line
from hamtui.render.text import Line
from hamtui.storage.database import Database
from hamtui.storage.errors import StorageError
from hamtui.storage.pending import pending_files
from hamtui.storage.report import ProgressReport, read_report
from hamtui.storage.streak import Streak, read_streak
from hamtui.tui.state.quiz import QuizState


@dataclass(frozen=True)
class Suggestion:
    report: ProgressReport
    streak: Streak

    def line(self, key: str, width: int) -> Line:
        return returning_line(self.report, self.streak, key, width)

    def plan(self, notation: Notation) -> Plan:
        return Plan(notation, kinds=(self.report.next_kind,))


def read_suggestion(quiz: QuizState) -> Future[Suggestion | None]:
    """Read in the background. There is no suggestion if the progress is empty or unreadable."""
    return quiz.progress.writer.read(partial(_read, quiz.progress.topics))


def _read(topics: Sequence[str], database: Database) -> Suggestion | None:
    try:
        with database.translating_errors():
            report, streak = read_report(topics, database), read_streak(database, date.today())
    except StorageError:  # the Quiz and Progress tabs report it, where it matters
        return None
    if pending_files(database.path):  # their days are not counted, so the streak may be longer
        streak = Streak()
    return Suggestion(report, streak) if report.answered or report.sprints else None
