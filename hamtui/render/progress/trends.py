"""Accuracy and speed over time, as two small column charts."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from hamtui.render.text import Line, Span, beside_or_below, fit, left_and_right, paragraph
from hamtui.storage.report import AnswerRecord, DayTotals

_MIN_DAYS = 3  # with fewer days, a point is a few answers, so that one evening shows a trend
_ANSWERS_PER_POINT = 5
_AXIS_WIDTH = 5


class TrendPoint(NamedTuple):
    label: str
    score: float  # the fraction of the marks that was earned
    seconds: float  # the mean time for an answer
    answers: int


def trend_points(
    days: Sequence[DayTotals], answers: Sequence[AnswerRecord]
) -> tuple[str, list[TrendPoint]]:
    """Return a caption that says what one point stands for, and the points, oldest first."""
    if len(days) >= _MIN_DAYS:
        return "by day", [
            TrendPoint(d.day[5:], d.marks / d.answered, d.seconds / d.answered, d.answered)
            for d in days
        ]
    points: list[TrendPoint] = []
    for end in range(len(answers), 0, -_ANSWERS_PER_POINT):
        batch = answers[max(end - _ANSWERS_PER_POINT, 0) : end]
        score = sum(answer.credit for answer in batch) / len(batch)
        seconds = sum(answer.seconds for answer in batch) / len(batch)
        points.append(TrendPoint("earlier" if points else "latest", score, seconds, len(batch)))
    return f"{_ANSWERS_PER_POINT} answers per column", points[::-1]


def trend_lines(points: Sequence[TrendPoint], width: int, height: int) -> list[Line]:
    if not points:
        note = "Charts of your score and time appear here after you answer some questions."
        return paragraph(note, width, "faint")
    stacked = height >= 14 or width < 44
    chart_width = width if stacked else (width - 3) // 2
    rows = min(max((height - 1) // 2 - 3 if stacked else height - 3, 2), 8)
    points = points[-max((chart_width - _AXIS_WIDTH) // 2, 1) :]
    percentages, seconds = [p.score * 100 for p in points], [p.seconds for p in points]
    chart = partial(_chart, points=points, width=chart_width, rows=rows)
    score_chart = chart("Latest score", "%", percentages, top=100)
    time_chart = chart("Latest time", "s", seconds, top=max(*seconds, 1))
    return beside_or_below(score_chart, time_chart, width)


def _chart(
    title: str,
    unit: str,
    values: Sequence[float],
    *,
    top: float,
    points: Sequence[TrendPoint],
    width: int,
    rows: int,
) -> list[Line]:
    """Draw columns that rise from zero in half rows, as every terminal's font has half blocks."""
    lines = [[Span(f"{title} {values[-1]:.0f}{unit}", "bold")]]
    if len(values) > 1:
        weights = [point.answers for point in points[:-1]]
        earlier_mean = round(
            sum(v * w for v, w in zip(values, weights, strict=False)) / sum(weights)
        )
        arrow = (
            "▲"
            if round(values[-1]) > earlier_mean
            else "▼"
            if round(values[-1]) < earlier_mean
            else "="
        )
        lines[0].append(Span(f" {arrow}", "faint"))
        lines.append([Span(f"Earlier average {earlier_mean}{unit}", "faint")])
    pitch = max(min((width - _AXIS_WIDTH) // len(values), 5), 2)
    half_rows = [round(value / top * rows * 2) for value in values]
    for row in reversed(range(rows)):
        label = f"{top:.0f}{unit}" if row == rows - 1 else "" if row else "0"
        empty = " " if row else "_"
        glyphs = [(empty, "▄", "█")[min(max(half - 2 * row, 0), 2)] for half in half_rows]
        columns = "".join(glyph * (pitch - 1) + " " for glyph in glyphs)
        lines.append([Span(f"{label:>{_AXIS_WIDTH - 1}} ", "faint"), Span(columns, "bar")])
    names = points[0].label, points[-1].label
    first, last = ([Span(name, "faint")] for name in names)
    extent = max(pitch * len(values) - 1, len("".join(names)) + 1)
    lines.append(
        [
            Span(" " * _AXIS_WIDTH),
            *(left_and_right(first, last, extent) if len(values) > 1 else last),
        ]
    )
    return [fit(line, width) for line in lines]
