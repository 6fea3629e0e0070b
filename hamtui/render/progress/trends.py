"""Accuracy and speed over time, as two small column charts."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from hamtui.render.text import Line, Span, beside_or_below, fit, paragraph, spread
from hamtui.storage.report import Answer, Day

_FEWEST_DAYS = 3  # with fewer, the charts go by answers, so that one evening shows a trend too
_BATCH = 5
_AXIS = 5


class Point(NamedTuple):
    name: str
    share: float  # of the marks
    seconds: float  # for each answer
    answers: int


def trend(days: Sequence[Day], answers: Sequence[Answer]) -> tuple[str, list[Point]]:
    """What each point stands for, and the points, oldest first."""
    if len(days) >= _FEWEST_DAYS:
        return "by day", [
            Point(d.day[5:], d.marks / d.answered, d.seconds / d.answered, d.answered) for d in days
        ]
    points: list[Point] = []
    for end in range(len(answers), 0, -_BATCH):
        batch = answers[max(end - _BATCH, 0) : end]
        right, seconds = sum(a.credit for a in batch), sum(a.seconds for a in batch)
        points.append(
            Point(
                "earlier" if points else "now", right / len(batch), seconds / len(batch), len(batch)
            )
        )
    return f"{_BATCH} answers to a column", points[::-1]


def trend_lines(points: Sequence[Point], width: int, height: int) -> list[Line]:
    if not points:
        return paragraph(
            "Answer a few questions, and your accuracy and speed show here.", width, "faint"
        )
    stacked = height >= 14 or width < 44
    size = width if stacked else (width - 3) // 2
    rows = min(max((height - 1) // 2 - 2 if stacked else height - 2, 2), 8)
    points = points[-max((size - _AXIS) // 2, 1) :]
    shares, seconds = [p.share * 100 for p in points], [p.seconds for p in points]
    chart = partial(_chart, points=points, width=size, rows=rows)
    right, pace = (
        chart("Score", "%", shares, top=100),
        chart("Time", "s", seconds, top=max(*seconds, 1)),
    )
    return beside_or_below(right, pace, width)


def _chart(
    title: str,
    unit: str,
    values: Sequence[float],
    *,
    top: float,
    points: Sequence[Point],
    width: int,
    rows: int,
) -> list[Line]:
    """Columns rise from zero, in half rows, which every terminal's font has."""
    heading = [Span(f"{title} {values[-1]:.0f}{unit}", "bold")]
    if len(values) > 1:
        weights = [point.answers for point in points[:-1]]
        before = round(sum(v * w for v, w in zip(values, weights, strict=False)) / sum(weights))
        arrow = "▲" if round(values[-1]) > before else "▼" if round(values[-1]) < before else "="
        heading.append(Span(f" {arrow} was {before}{unit}", "faint"))
    pitch = max(min((width - _AXIS) // len(values), 5), 2)
    halves = [round(value / top * rows * 2) for value in values]
    lines = [heading]
    for row in reversed(range(rows)):
        label = f"{top:.0f}{unit}" if row == rows - 1 else "" if row else "0"
        empty = " " if row else "_"
        glyphs = [(empty, "▄", "█")[min(max(half - 2 * row, 0), 2)] for half in halves]
        columns = "".join(glyph * (pitch - 1) + " " for glyph in glyphs)
        lines.append([Span(f"{label:>{_AXIS - 1}} ", "faint"), Span(columns, "bar")])
    names = points[0].name, points[-1].name
    first, last = ([Span(name, "faint")] for name in names)
    extent = max(pitch * len(values) - 1, len("".join(names)) + 1)
    lines.append([Span(" " * _AXIS), *(spread(first, last, extent) if len(values) > 1 else last)])
    return [fit(line, width) for line in lines]
