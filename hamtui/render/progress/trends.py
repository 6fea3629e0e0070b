"""Accuracy and speed over time, as two small column charts."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from hamtui.quiz.selection.mastery import MIN_ANSWERS
from hamtui.render.text import Line, Span, beside_or_below, fit, left_and_right, paragraph
from hamtui.storage.report import AnswerRecord, DayTotals

_MIN_DAYS = 3  # with fewer days, a point is a few answers, so that one evening shows a trend
_MIN_POINTS = 2
_MIN_ANSWERS_TO_COMPARE = 10  # on each side; with five, one answer is 20 percentage points
_AXIS_WIDTH = 5


class TrendPoint(NamedTuple):
    label: str
    score: float  # the fraction of the marks that was earned
    seconds: float  # the mean time for an answer
    answers: int


def trend_points(
    days: Sequence[DayTotals], answers: Sequence[AnswerRecord]
) -> tuple[str, list[TrendPoint]]:
    """Return a caption that says what one point stands for, and the points, oldest first.

    Each point has at least `MIN_ANSWERS` answers. With too few for a trend, there are no points.
    An exam is never split, as the order of its questions is not an order in time.
    """
    by_day = _points(days)
    if len(by_day) >= _MIN_DAYS:
        return "by day", [point._replace(label=point.label[5:]) for point in by_day]
    points = _points(_marked_together(answers))
    if len(points) < _MIN_POINTS:
        return "", []
    or_more = " or more" if any(point.answers > MIN_ANSWERS for point in points) else ""
    caption = f"{MIN_ANSWERS}{or_more} answers per column"
    return caption, [*points[:-1], points[-1]._replace(label="latest")]


def _marked_together(answers: Sequence[AnswerRecord]) -> list[DayTotals]:
    """Return the totals of each exam, and of each other answer alone."""
    groups: list[list[AnswerRecord]] = []
    for answer in answers:
        if not (groups and answer.joins_previous):
            groups.append([])
        groups[-1].append(answer)
    return [
        DayTotals(
            "earlier", len(group), sum(a.credit for a in group), sum(a.seconds for a in group)
        )
        for group in groups
    ]


def _points(totals: Sequence[DayTotals]) -> list[TrendPoint]:
    """Join totals to the ones before them, from the latest back, until each has enough answers."""
    points, group = [], []
    for total in reversed(totals):
        group.append(total)
        if (count := sum(each.answered for each in group)) >= MIN_ANSWERS:
            marks, seconds = sum(each.marks for each in group), sum(each.seconds for each in group)
            points.append(TrendPoint(group[0].day, marks / count, seconds / count, count))
            group = []
    return points[::-1]


def too_early_lines(answered: int, width: int) -> list[Line]:
    """Say why there are no charts yet."""
    note = f"Charts of your score and time appear here after {_MIN_POINTS * MIN_ANSWERS} answers."
    if answered >= _MIN_POINTS * MIN_ANSWERS:
        note = (
            "It is too early for a trend, because one exam gives only one result. "
            "Answer a few more questions to see charts here."
        )
    elif answered:
        note = f"It is too early for a trend. {note} You have given {answered}."
    return paragraph(note, width, "faint")


def trend_lines(points: Sequence[TrendPoint], width: int, height: int) -> list[Line]:
    stacked = height >= 14 or width < 44
    chart_width = width if stacked else (width - 3) // 2
    rows = min(max((height - 1) // 2 - 3 if stacked else height - 3, 2), 8)
    points = points[-max((chart_width - _AXIS_WIDTH) // 2, _MIN_POINTS) :]
    percentages, seconds = [p.score * 100 for p in points], [p.seconds for p in points]
    chart = partial(_chart, points=points, width=chart_width, rows=rows)
    score_chart = chart("Latest score", "%", percentages, top=100)
    time_chart = chart("Latest time", "s", seconds, top=round(max(*seconds, 1)))
    lines = beside_or_below(score_chart, time_chart, width)
    return lines[:-1] if len(lines) == height + 1 else lines  # the labels are not worth scrolling


def _chart(
    title: str,
    unit: str,
    values: Sequence[float],
    *,
    top: int,
    points: Sequence[TrendPoint],
    width: int,
    rows: int,
) -> list[Line]:
    """Draw columns that rise from zero in half rows, as every terminal's font has half blocks.

    Their heights are those of the rounded values, so values that read the same look the same.
    """
    lines = [[Span(f"{title} {values[-1]:.0f}{unit}", "bold")]]
    weights = [point.answers for point in points[:-1]]
    latest = round(values[-1])
    earlier = round(sum(v * w for v, w in zip(values, weights, strict=False)) / sum(weights))
    if min(sum(weights), points[-1].answers) >= _MIN_ANSWERS_TO_COMPARE:
        arrow = "▲" if latest > earlier else "▼" if latest < earlier else "="
        lines[0].append(Span(f" {arrow}", "faint"))
    lines.append([Span(f"Earlier average {earlier}{unit}", "faint")])
    pitch = max(min((width - _AXIS_WIDTH) // len(values), 5), 2)
    half_rows = [round(round(value) / top * rows * 2) for value in values]
    for row in reversed(range(rows)):
        label = f"{top}{unit}" if row == rows - 1 else "" if row else "0"
        empty = " " if row else "_"
        glyphs = [(empty, "▄", "█")[min(max(half - 2 * row, 0), 2)] for half in half_rows]
        columns = "".join(glyph * (pitch - 1) + " " for glyph in glyphs)
        lines.append([Span(f"{label:>{_AXIS_WIDTH - 1}} ", "faint"), Span(columns, "bar")])
    names = points[0].label, points[-1].label
    first, last = ([Span(name, "faint")] for name in names)
    extent = max(pitch * len(values) - 1, len("".join(names)) + 1)
    lines.append([Span(" " * _AXIS_WIDTH), *left_and_right(first, last, extent)])
    return [fit(line, width) for line in lines]
