import time
from datetime import date, datetime, timezone

import pytest

from hamtui.quiz.rounds.sprint_records import SprintRecord
from hamtui.storage.progress import Progress
from hamtui.storage.sprints import SprintLog
from hamtui.storage.streak import read_streak, streak_on


@pytest.mark.parametrize(
    ("days", "expected"),
    [
        ("", (0, False)),
        ("2028-03-01", (1, True)),
        ("2028-02-29", (1, False)),
        ("2028-02-27 2028-02-28", (0, False)),
        ("2028-02-28 2028-02-29", (2, False)),
        ("2028-02-26 2028-02-28 2028-02-29 2028-03-01", (3, True)),
        ("2028-03-01 2028-03-02 2028-03-03 tomorrow", (1, True)),
    ],
)
def test_a_streak_ends_today_or_yesterday_and_has_no_gap(days, expected):
    assert streak_on(date(2028, 3, 1), days.split()) == expected


def test_days_are_local_dates():
    progress = Progress()
    try:
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("TZ", "EAST-10")
            time.tzset()
            for hour in 13, 15:  # there, 23:00 on the 1st and 01:00 on the 2nd
                at = datetime(2028, 3, 1, hour, tzinfo=timezone.utc).timestamp()
                SprintLog(progress.writer).save(SprintRecord(at, 7, 4, 60, 1, 0, True)).result()
            assert read_streak(progress.writer.database, date(2028, 3, 2)) == (2, True)
    finally:
        time.tzset()
