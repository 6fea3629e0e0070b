"""The three-circle diagram of a code with three checks."""

from functools import lru_cache
from itertools import product
from math import ceil, hypot

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names
from hamtui.explain.working.phrases import wanted_parity
from hamtui.render.palette import hue
from hamtui.render.targets import Group, Place
from hamtui.render.text import Line, Span, beside_or_below, paragraph
from hamtui.render.word.scene import Scene

_COLUMNS, _ROWS = 48, 15  # at scale 1
_SCALES = (1.6, 1.4, 1.2, 1.0, 0.87, 0.74)
_KEY_WIDTH = 25
_LONGEST_NAME = 7
# In Braille dots, two to a column and four to a row. The circles are stretched to hold the labels.
_CENTRES = ((32.5, 20.0), (62.5, 20.0), (47.5, 39.0))
_RADII = 31.0, 20.0
_DOTS = ((0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3))  # in Unicode's order
# For each column of H, where its bit goes. The label is on the row above.
_PLACES = {1: (8, 4), 2: (39, 4), 3: (24, 3), 4: (24, 12), 5: (15, 8), 6: (32, 8), 7: (24, 7)}
_PLACES[0] = 43, 13


def has_venn(code: Code) -> bool:
    return code.syndrome_bits == 3 and code.corrects


@lru_cache
def _ring(circle: int, thick: bool, scale: float) -> dict[tuple[int, int], str]:
    (centre_x, centre_y), width = _CENTRES[circle], 2.2 if thick else 1.0

    def inside(x: int, y: int, margin: float) -> bool:
        across, down = (radius * scale - margin for radius in _RADII)
        return hypot((x - centre_x * scale) / across, (y - centre_y * scale) / down) < 1

    def dots(column: int, row: int) -> int:
        places = ((2 * column + x, 4 * row + y) for x, y in _DOTS)
        return sum((inside(*p, 0) and not inside(*p, width)) << i for i, p in enumerate(places))

    cells = product(range(ceil(_COLUMNS * scale)), range(ceil(_ROWS * scale)))
    return {cell: chr(0x2800 + pattern) for cell in cells if (pattern := dots(*cell))}


def _scale(width: int, height: int) -> float:
    """The largest that fits; beside its key if it can be at least life size."""
    for scale in _SCALES:
        key = _KEY_WIDTH + 3 if scale > 1 else 0
        if ceil(_COLUMNS * scale) + key <= width and ceil(_ROWS * scale) <= height:
            return scale
    return _SCALES[-1]


def venn(scene: Scene, width: int, height: int) -> list[Line]:
    code, scale = scene.code, _scale(width, height)
    canvas = [[Span(" ")] * ceil(_COLUMNS * scale) for _ in range(ceil(_ROWS * scale))]

    def write(x: int, row: int, span: Span) -> None:
        for offset, letter in enumerate(span.text, x - len(span.text) // 2):
            canvas[row][offset] = span._replace(text=letter)

    for circle in sorted(range(3), key=lambda circle: not scene.checks[circle].holds):
        for (x, row), glyph in _ring(circle, not scene.checks[circle].holds, scale).items():
            write(x, row, Span(glyph, f"line-{hue(code, circle)}", Group(circle)))
    for position in code.positions:
        x, row = (round(place * scale) for place in _PLACES[code.column[position] & 7])
        label = bit_names(code)[position]
        name = label if " " in label else f"{position}:{label}"
        name = name if len(name) <= _LONGEST_NAME else str(position)
        write(x, row - 1, Span(name, scene.ink(position), Place(position)))
        write(x, row, scene.cell(position, 5 if scale >= 1 else 3))

    key = [
        [*scene.group_chip(g), Span(" "), *scene.outcome(g, 16)] for g in range(len(code.groups))
    ]
    rule = (
        f"Each circle should hold an {wanted_parity(code, ' number of ones')}. One that fails is "
        "drawn thick. A single bad bit lies inside every thick circle and outside the thin ones."
    )
    return beside_or_below(canvas, [[], *key, [], *paragraph(rule, _KEY_WIDTH, "faint")], width)
