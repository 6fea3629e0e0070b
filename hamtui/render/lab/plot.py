"""The plot of the Lab's Channel view: the error rate against p on log axes.

plotille draws the curves in Braille dots. In ASCII, each curve is drawn with its own marker.
"""

from fractions import Fraction
from functools import cache, lru_cache
from itertools import pairwise
from math import ceil, floor, log10
from typing import NamedTuple

from plotille import Canvas

from hamtui.explain.lab.curves import MAX_P, P_VALUES, Curve, CurveComparison
from hamtui.render.layout import joined
from hamtui.render.targets import IndexTarget
from hamtui.render.text import Line, Span

MARKERS = "#o+x="  # one for each curve
CURVE_ROLES = ("accent", "faint", "line-1", "line-2", "line-3")
_DECADES = 3  # the number of powers of ten that the x axis spans
_SAMPLES_PER_DECADE = 6
_AXIS_WIDTH, _AXIS_HEIGHT = 7, 2
_MIN_HEIGHT = 4
_BLANK_BRAILLE = "\u2800"
_cached_target = cache(IndexTarget)


class _Axes(NamedTuple):
    left: int  # the exponent of ten at the left edge
    top: int  # the exponent of ten at the top edge
    columns: int
    rows: int
    rows_apart: int  # the distance between two labels of the y axis, in rows
    decades_apart: int  # the same distance, in powers of ten

    @classmethod
    def enclosing(cls, left: int, powers: list[float], columns: int, rows: int) -> "_Axes":
        """Return the tallest axes that hold all of `powers` and have evenly spaced labels."""
        top = ceil(max(powers) - 1e-6)
        max_rows_per_decade = (rows - 0.5) / (top - min(powers))
        spacings = [(floor(max_rows_per_decade * decades), decades) for decades in range(1, 50)]
        readable = [(apart, decades) for apart, decades in spacings if apart >= 2]
        return cls(left, top, columns, rows, *max(readable[:2], key=lambda s: s[0] / s[1]))

    def x_of(self, power: float) -> float:
        return 0.5 + (power - self.left) / _DECADES * (self.columns - 1)

    def y_of(self, power: float) -> float:
        return self.rows - 0.5 - (self.top - power) * self.rows_apart / self.decades_apart

    def row_of(self, power: float) -> int:
        return self.rows - 1 - floor(self.y_of(power))


def plot(comparison: CurveComparison, ascii_only: bool, width: int, height: int) -> list[Line]:
    curves, by_word, p = comparison.curves, comparison.by_word, comparison.p
    left = min(floor(log10(p) + 1e-9), -_DECADES)
    powers = [y for curve in curves for _, y in _log_points(curve, by_word, left)]
    size = max(width - _AXIS_WIDTH, 2), max(height - _AXIS_HEIGHT, _MIN_HEIGHT)
    axes = _Axes.enclosing(left, powers, *size)
    cursor = floor(axes.x_of(log10(p)))
    cells = {(row, cursor): Span("│", "faint") for row in range(axes.rows)}
    for index in reversed(range(len(curves))):  # the student's code is drawn last, on top
        marker = MARKERS[index] if ascii_only else ""
        for cell, text in _curve_glyphs(curves[index], by_word, axes, marker).items():
            skipped = ascii_only and index > 0 and (cell[1] + index) % 2
            if cell[1] != cursor and not skipped:
                cells[cell] = Span(text, CURVE_ROLES[index])
    for index in reversed(range(len(curves))):
        if rate := curves[index].error_rate(p, by_word):
            role = f"bold {CURVE_ROLES[index]}" if index else "chip-accent"
            cells[axes.row_of(log10(rate)), cursor] = Span(MARKERS[index], role)
    targets, labels = _column_targets(axes), _y_labels(axes)
    blank = [Span(" ", "", target) for target in targets]
    canvas = {row: blank.copy() for row in range(axes.rows)}
    for (row, column), span in cells.items():
        if row in canvas and column in range(axes.columns):
            canvas[row][column] = span._replace(target=targets[column])
    lines = []
    for row, body in canvas.items():
        axis = f"{labels[row]}┤" if row in labels else "│"
        lines.append([Span(axis.rjust(_AXIS_WIDTH), "faint"), *joined(body)])
    return lines + _x_axis(axes, cursor, targets)


@lru_cache(maxsize=64)
def _log_points(curve: Curve, by_word: bool, left: int) -> list[tuple[float, float]]:
    """Return points of the curve, each as the logarithms of p and of the error rate."""
    steps = range(_DECADES * _SAMPLES_PER_DECADE + 1)
    samples = (min(Fraction(10 ** (left + step / _SAMPLES_PER_DECADE)), MAX_P) for step in steps)
    rates = {p: curve.error_rate(p, by_word) for p in samples}
    return [(log10(p), log10(rate)) for p, rate in rates.items() if rate]


@lru_cache(maxsize=32)
def _curve_glyphs(
    curve: Curve, by_word: bool, axes: _Axes, marker: str
) -> dict[tuple[int, int], str]:
    """Map the row and column of each character on the curve to its marker or Braille pattern."""
    points = [(axes.x_of(x), axes.y_of(y)) for x, y in _log_points(curve, by_word, axes.left)]
    if marker:
        return {
            (axes.rows - 1 - floor(y0 + (y1 - y0) * (c + 0.5 - x0) / (x1 - x0)), c): marker
            for (x0, y0), (x1, y1) in pairwise(points)
            for c in range(ceil(x0 - 0.5), floor(x1 - 0.5) + 1)
        }
    canvas = Canvas(axes.columns, axes.rows, xmax=axes.columns, ymax=axes.rows)
    for start, end in pairwise(points):
        canvas.line(*start, *end)
    return {
        (row, column): dots
        for row, text in enumerate(canvas.plot().splitlines())
        for column, dots in enumerate(text)
        if dots != _BLANK_BRAILLE
    }


@lru_cache(maxsize=8)
def _column_targets(axes: _Axes) -> list[IndexTarget]:
    """Return the target of each column: the index of the nearest p in `P_VALUES`."""
    stop_xs = [axes.x_of(log10(stop)) for stop in P_VALUES]
    return [
        _cached_target(
            min(range(len(P_VALUES)), key=lambda index: abs(stop_xs[index] - column - 0.5))
        )
        for column in range(axes.columns)
    ]


def _y_labels(axes: _Axes) -> dict[int, str]:
    rows = range(0, axes.rows, axes.rows_apart)
    return {row: _power_of_ten(axes.top - n * axes.decades_apart) for n, row in enumerate(rows)}


def _x_axis(axes: _Axes, cursor: int, targets: list[IndexTarget]) -> list[Line]:
    powers = range(axes.left, axes.left + _DECADES + 1)
    ticks = {floor(axes.x_of(power)): _power_of_ten(power) for power in powers}
    axis = [
        Span("▲", "accent") if c == cursor else Span("┬" if c in ticks else "─", "faint", target)
        for c, target in enumerate(targets)
    ]
    names = "p"
    for column, name in ticks.items():
        start = min(_AXIS_WIDTH + column - len(name) // 2, _AXIS_WIDTH + axes.columns - len(name))
        names = names.ljust(start) + name
    return [[Span("└".rjust(_AXIS_WIDTH), "faint"), *axis], [Span(names, "faint")]]


def _power_of_ten(power: int) -> str:
    return f"{10.0**power:g}" if power > -4 else f"1e{power}"
