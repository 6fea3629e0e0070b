from hamtui.render.progress.trends import trend_lines, trend_points
from hamtui.render.text import plain_text
from hamtui.storage.report import AnswerRecord, DayTotals


def test_one_evening_goes_by_fives_counted_back_from_the_latest():
    answers = [
        AnswerRecord("encode", marks, 10.0) for marks in (0, 0, 1, 0, 0, 1, 0, 1, 1, 1, 1, 0)
    ]
    _, points = trend_points([DayTotals("2026-12-20", 12, 6, 120.0)], answers)
    assert [point.score for point in points] == [0, 0.4, 0.8]


def test_columns_rise_from_zero_to_a_fixed_hundred():
    days = [DayTotals(f"2026-12-0{n}", 4, marks, 40.0) for n, marks in ((1, 1), (2, 2), (3, 3))]
    lines = [
        plain_text(line)[:20].rstrip() for line in trend_lines(trend_points(days, [])[1], 60, 5)
    ]
    assert lines[:4] == [
        "Latest score 75% ▲",
        "Earlier average 38%",
        "100%           ▄▄▄▄",
        "   0 ▄▄▄▄ ████ ████",
    ]


def test_a_short_column_weighs_less_in_the_earlier_average():
    answers = [
        AnswerRecord("encode", credit, 10.0) for credit in (1, 0, 0.5, 1, 1, 1, 1, 0, 0, 1, 1)
    ]
    latest, earlier, *_ = map(plain_text, trend_lines(trend_points([], answers)[1], 60, 5))
    assert "Latest score 60% ▼" in latest and "Earlier average 75%" in earlier
