from hamtui.render.progress.trends import TrendPoint, trend_lines, trend_points
from hamtui.render.text import plain_text
from hamtui.storage.report import AnswerRecord, DayTotals


def answers(*credits):
    return [AnswerRecord("encode", credit, 10.0) for credit in credits]


def days(*scores):
    """Return a day for each pair of marks and answers."""
    return [
        DayTotals(f"2026-12-0{n}", count, marks, 40.0) for n, (marks, count) in enumerate(scores, 1)
    ]


def score_chart(totals):
    _, points = trend_points(totals, [])
    return [plain_text(line)[:20].rstrip() for line in trend_lines(points, 60, 5)]


def test_one_evening_goes_by_whole_fives_counted_back_from_the_latest():
    _, points = trend_points(days((6, 12)), answers(0, 0, 1, 0, 0, 1, 0, 1, 1, 1, 1, 0))
    assert [point.score for point in points] == [0.4, 0.8]


def test_three_days_with_one_answer_each_are_no_trend():
    assert trend_points(days((1, 1), (0, 1), (1, 1)), answers(1, 0, 1))[1] == []


def test_a_day_with_few_answers_is_joined_to_the_day_before():
    _, points = trend_points(days((1, 5), (2, 5), (9, 9), (0, 1)), [])
    expected = [("12-01", 0.2), ("12-02", 0.4), ("12-04", 0.9)]
    assert [(point.label, point.score) for point in points] == expected


def test_columns_rise_from_zero_to_a_fixed_hundred():
    assert score_chart(days((3, 12), (6, 12), (9, 12)))[:4] == [
        "Latest score 75% ▲",
        "Earlier average 38%",
        "100%           ▄▄▄▄",
        "   0 ▄▄▄▄ ████ ████",
    ]


def test_a_short_day_weighs_less_in_the_earlier_average():
    chart = score_chart(days((0, 5), (15, 15), (6, 10)))
    assert chart[:2] == ["Latest score 60% ▼", "Earlier average 75%"]


def test_fewer_than_ten_answers_get_no_arrow():
    assert score_chart(days((5, 10), (5, 10), (9, 9)))[0] == "Latest score 100%"


def test_times_that_read_the_same_have_the_same_height():
    points = [TrendPoint("", 1, seconds, 5) for seconds in (0.6, 1.4, 0.9)]
    time_chart = [plain_text(line)[31:].strip() for line in trend_lines(points, 60, 5)]
    assert time_chart[:4] == [
        "Latest time 1s",
        "Earlier average 1s",
        "1s ████ ████ ████",
        "0 ████ ████ ████",
    ]
