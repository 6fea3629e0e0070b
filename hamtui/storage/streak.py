"""The number of days in a row on which the student has practised."""

from collections.abc import Container
from datetime import date, timedelta
from typing import NamedTuple

from hamtui.storage.database import Database
from hamtui.storage.sprints import read_sprint_days

_DAY = timedelta(days=1)


class Streak(NamedTuple):
    days: int = 0
    includes_today: bool = False


def streak_on(today: date, practised: Container[str]) -> Streak:
    """Count the local dates in a row that end today or, as today is not over, yesterday."""
    includes_today = today.isoformat() in practised
    last, days = today if includes_today else today - _DAY, 0
    while (last - days * _DAY).isoformat() in practised:
        days += 1
    return Streak(days, includes_today)


def read_streak(database: Database, today: date) -> Streak:
    """Return the streak of days that have an answer or a sprint."""
    answer_days = {day for (day,) in database.read("SELECT day FROM days", str)}
    return streak_on(today, answer_days | read_sprint_days(database))
