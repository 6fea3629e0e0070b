"""The Channel view: error rate against p on log axes, and the figures at the cursor.

plotille draws the lines in Braille dots. In ASCII each curve is a row of its own mark instead.
"""

from fractions import Fraction
from functools import cache, lru_cache
from itertools import pairwise
from math import ceil, floor, log10
from typing import NamedTuple

from plotille import Canvas

from hamtui.codec.analysis.channel import chances
from hamtui.explain.lab.curves import HIGHEST, STOPS, Comparison, Curve
from hamtui.explain.theory.channel import chance_text
from hamtui.render.targets import Item
from hamtui.render.text import Line, Span, paragraph, spread
from hamtui.render.theory.channel import UNCOUNTED, better_decoder

_MARKS = "#o+x="  # for each curve in turn
_INKS = ("accent", "faint", "line-1", "line-2", "line-3")
_DECADES = 3  # of p in sight
_SAMPLES = 6  # in each
_AXIS_WIDTH, _AXIS_HEIGHT = 7, 2
_LEAST_HEIGHT = 4
_EMPTY = "\u2800"
_item = cache(Item)


class _Axes(NamedTuple):
    left: int  # the power of ten at that edge
    top: int
    columns: int
    rows: int
    rows_apart: int  # from one label to the next
    decades_apart: int

    @classmethod
    def around(cls, left: int, powers: list[float], columns: int, rows: int) -> "_Axes":
        """As tall as fits, with the labels evenly spaced."""
        top = ceil(max(powers) - 1e-6)
        most = (rows - 0.5) / (top - min(powers))  # rows to a decade
        spacings = [(floor(most * decades), decades) for decades in range(1, 50)]
        readable = [(apart, decades) for apart, decades in spacings if apart >= 2]
        return cls(left, top, columns, rows, *max(readable[:2], key=lambda s: s[0] / s[1]))

    def across(self, power: float) -> float:
        return 0.5 + (power - self.left) / _DECADES * (self.columns - 1)

    def up(self, power: float) -> float:
        return self.rows - 0.5 - (self.top - power) * self.rows_apart / self.decades_apart

    def row_of(self, power: float) -> int:
        return self.rows - 1 - floor(self.up(power))


def plot(comparison: Comparison, ascii_only: bool, width: int, height: int) -> list[Line]:
    curves, by_word, p = comparison.curves, comparison.by_word, comparison.p
    left = min(floor(log10(p) + 1e-9), -_DECADES)
    powers = [y for curve in curves for _, y in _points(curve, by_word, left)]
    size = max(width - _AXIS_WIDTH, 2), max(height - _AXIS_HEIGHT, _LEAST_HEIGHT)
    axes = _Axes.around(left, powers, *size)
    cursor = floor(axes.across(log10(p)))
    cells = {(row, cursor): Span("│", "faint") for row in range(axes.rows)}
    for index in reversed(range(len(curves))):  # so that the student's own lies on top
        mark = _MARKS[index] if ascii_only else ""
        for place, text in _drawn(curves[index], by_word, axes, mark).items():
            thinned = ascii_only and index > 0 and (place[1] + index) % 2
            if place[1] != cursor and not thinned:
                cells[place] = Span(text, _INKS[index])
    for index in reversed(range(len(curves))):
        if rate := curves[index].at(p, by_word):
            role = f"bold {_INKS[index]}" if index else "chip-accent"
            cells[axes.row_of(log10(rate)), cursor] = Span(_MARKS[index], role)
    stops, labels, space = _stops(axes), _labels(axes), Span(" ")
    lines = [
        [
            Span(
                f"{labels.get(row, ''):>{_AXIS_WIDTH - 1}}{'┤' if row in labels else '│'}", "faint"
            ),
            *(cells.get((row, c), space)._replace(target=stops[c]) for c in range(axes.columns)),
        ]
        for row in range(axes.rows)
    ]
    return lines + _foot(axes, cursor, stops)


def readings(comparison: Comparison, width: int) -> list[Line]:
    """The key to the curves with each one's value, and all that can become of one word."""
    p, by_word, code = comparison.p, comparison.by_word, comparison.experiment.code
    rates = [curve.at(p, by_word) for curve in comparison.curves]

    def figure(chance: float | None, rest: float | None = None, figures: int = 3) -> Line:
        return [Span("?" if chance is None else chance_text(chance, rest, figures))]

    lines = [[Span("A word is not right" if by_word else "A data bit is wrong", "bold")]]
    for index, (curve, rate) in enumerate(zip(comparison.curves, rates, strict=True)):
        name = [
            Span(f"{_MARKS[index]} ", f"bold {_INKS[index]}"),
            Span(curve.name, "" if index else "bold"),
        ]
        if width >= 34 and not curve.bare:
            share = curve.code.data_bits / curve.code.length
            name.append(Span(f"rate {share:.2f}".rjust(20 - len(curve.name)), "faint"))
        lines.append(spread(name, figure(rate), width))
    lines += paragraph(_gain(rates[0], rates[1]), width, "faint")
    result = chances(code, p)
    close = 3 if result.failed < 1e-5 or result.correct < 0.5 else 6
    outcomes = {
        "correct": figure(result.correct, result.failed, close),
        "detected": figure(result.detected),
        "silently wrong": figure(result.wrong),
        "  undetected": figure(result.undetected),
    }
    lines += [[], [Span(f"One word of {comparison.curves[0].name}", "bold")]]
    lines += [spread([Span(name)], value, width) for name, value in outcomes.items()]
    return lines + better_decoder(code, p, width)


def _gain(coded: float | None, bare: float | None) -> str:
    if not (coded and bare):
        return UNCOUNTED
    if 0.95 < bare / coded < 1.05:
        return "Here the code does as well as none."
    if coded > bare:
        return "Here the code does worse than none."
    times = f"{float(f'{bare / coded:.2g}'):,g}".replace("e+0", "e").replace("e+", "e")
    return f"With the code it is {times} times rarer than without."


@lru_cache(maxsize=64)
def _points(curve: Curve, by_word: bool, left: int) -> list[tuple[float, float]]:
    """As powers of ten."""
    samples = (10 ** (left + step / _SAMPLES) for step in range(_DECADES * _SAMPLES + 1))
    rates = {p: curve.at(p, by_word) for p in (min(Fraction(one), HIGHEST) for one in samples)}
    return [(log10(p), log10(rate)) for p, rate in rates.items() if rate]


@lru_cache(maxsize=32)
def _drawn(curve: Curve, by_word: bool, axes: _Axes, mark: str) -> dict[tuple[int, int], str]:
    """What stands in each row and column that the curve passes through."""
    points = [(axes.across(x), axes.up(y)) for x, y in _points(curve, by_word, axes.left)]
    if mark:
        return {
            (axes.rows - 1 - floor(y0 + (y1 - y0) * (c + 0.5 - x0) / (x1 - x0)), c): mark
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
        if dots != _EMPTY
    }


@lru_cache(maxsize=8)
def _stops(axes: _Axes) -> list[Item]:
    """For each column, the p that a click on it picks."""
    places = [axes.across(log10(stop)) for stop in STOPS]
    return [
        _item(min(range(len(STOPS)), key=lambda index: abs(places[index] - column - 0.5)))
        for column in range(axes.columns)
    ]


def _labels(axes: _Axes) -> dict[int, str]:
    rows = range(0, axes.rows, axes.rows_apart)
    return {row: _power(axes.top - n * axes.decades_apart) for n, row in enumerate(rows)}


def _foot(axes: _Axes, cursor: int, stops: list[Item]) -> list[Line]:
    ticks = {floor(axes.across(p)): _power(p) for p in range(axes.left, axes.left + _DECADES + 1)}
    rule = [
        Span("▲", "accent") if c == cursor else Span("┬" if c in ticks else "─", "faint", stops[c])
        for c in range(axes.columns)
    ]
    names = "p"
    for column, name in ticks.items():
        start = min(_AXIS_WIDTH + column - len(name) // 2, _AXIS_WIDTH + axes.columns - len(name))
        names = names.ljust(start) + name
    return [[Span("└".rjust(_AXIS_WIDTH), "faint"), *rule], [Span(names, "faint")]]


def _power(power: int) -> str:
    return f"{10.0**power:g}" if power > -4 else f"1e{power}"
