"""The three-circle diagram of a code with three checks."""

from functools import lru_cache
from itertools import product
from math import ceil, hypot

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, has_bit_names
from hamtui.explain.working.phrases import required_parity_text
from hamtui.render.palette import group_role
from hamtui.render.targets import GroupTarget, PositionTarget
from hamtui.render.text import Line, Span, beside_or_below, paragraph
from hamtui.render.word.scene import Scene

_COLUMNS, _ROWS = 48, 15  # the size of the diagram at scale 1
_SCALES = (1.6, 1.4, 1.2, 1.0, 0.87, 0.74)
_LEGEND_WIDTH, _MAX_LEGEND_WIDTH = 25, 36
_MAX_LABEL_WIDTH = 7
# The unit is a Braille dot: a character is 2 wide and 4 high. The circles are stretched for labels.
_CENTRES = ((32.5, 20.0), (62.5, 20.0), (47.5, 39.0))
_RADII = 31.0, 20.0
# The x and y of each dot of a Braille character, in Unicode's order.
_BRAILLE_DOTS = ((0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3))
# For each column of H, the x and y of its bit. The label goes on the row above.
_BIT_COORDINATES = ((43, 13), (8, 4), (39, 4), (24, 3), (24, 12), (15, 8), (32, 8), (24, 7))


def has_venn(code: Code) -> bool:
    return code.syndrome_bits == 3 and code.can_correct


@lru_cache
def _circle_outline(circle: int, thick: bool, scale: float) -> dict[tuple[int, int], str]:
    """Map the column and row of each character on a circle to its Braille pattern."""
    (centre_x, centre_y), thickness = _CENTRES[circle], 2.2 if thick else 1.0

    def inside(x: int, y: int, margin: float) -> bool:
        radius_x, radius_y = (radius * scale - margin for radius in _RADII)
        return hypot((x - centre_x * scale) / radius_x, (y - centre_y * scale) / radius_y) < 1

    def dots(column: int, row: int) -> int:
        points = ((2 * column + x, 4 * row + y) for x, y in _BRAILLE_DOTS)
        return sum((inside(*p, 0) and not inside(*p, thickness)) << i for i, p in enumerate(points))

    cells = product(range(ceil(_COLUMNS * scale)), range(ceil(_ROWS * scale)))
    return {cell: chr(0x2800 + pattern) for cell in cells if (pattern := dots(*cell))}


def _choose_scale(width: int, height: int) -> float:
    """Return the largest scale that fits. Above 1, the legend must fit beside the diagram."""
    for scale in _SCALES:
        legend = _LEGEND_WIDTH + 3 if scale > 1 else 0
        if ceil(_COLUMNS * scale) + legend <= width and ceil(_ROWS * scale) <= height:
            return scale
    return _SCALES[-1]


def venn(scene: Scene, width: int, height: int) -> list[Line]:
    code, scale = scene.code, _choose_scale(width, height)
    canvas = [[Span(" ")] * ceil(_COLUMNS * scale) for _ in range(ceil(_ROWS * scale))]

    def write(x: int, row: int, span: Span) -> None:
        for offset, char in enumerate(span.text, x - len(span.text) // 2):
            canvas[row][offset] = span._replace(text=char)

    fails = [not check.holds for check in scene.checks]
    for circle in sorted(range(3), key=lambda circle: fails[circle]):  # thick circles go on top
        for (x, row), glyph in _circle_outline(circle, fails[circle], scale).items():
            write(x, row, Span(glyph, group_role(code, circle, "line"), GroupTarget(circle)))
    for position in code.positions:
        x, row = (
            round(value * scale) for value in _BIT_COORDINATES[code.check_columns[position] & 7]
        )
        label = bit_names(code)[position]
        name = f"{position}:{label}" if has_bit_names(code) else label
        name = name if len(name) <= _MAX_LABEL_WIDTH else str(position)
        write(x, row - 1, Span(name, scene.label_role(position), PositionTarget(position)))
        write(x, row, scene.cell(position, 5 if scale >= 1 else 3))

    checks = [scene.check_line(group, 17) for group in range(len(code.groups))]
    if code.overall_position is not None:
        checks.insert(-1, [Span(" Overall parity check:", "faint")])
    rule = (
        f"Each circle must contain an {required_parity_text(code, ' number of 1s')}. "
        "A thick circle is a check that fails. A single wrong bit is in all the thick circles "
        "and in no thin one."
    )
    room = min(max(width - len(canvas[0]) - 3, _LEGEND_WIDTH), _MAX_LEGEND_WIDTH)
    legend = [[], *checks, [], *paragraph(rule, room, "faint")]
    return beside_or_below(canvas, legend, width)
