"""The three-circle diagram of a code with three checks."""

from functools import lru_cache
from itertools import count
from typing import NamedTuple

from rich.cells import cell_len

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, has_bit_names
from hamtui.explain.working.phrases import required_parity_text
from hamtui.render.layout import centred, centred_vertically, joined
from hamtui.render.palette import group_role
from hamtui.render.targets import GroupTarget, PositionTarget
from hamtui.render.text import Line, Span, beside, block_width, fit, paragraph
from hamtui.render.word.circles import Circles, Place, ascii_outline, find_room, outline
from hamtui.render.word.scene import Scene
from hamtui.render.word.tiles import BORDERED, LARGE, tile

_SMALLEST = Circles(36, 12)
_MIN_ASPECT, _MAX_ASPECT = 2.1, 4.1  # columns per row; the first gives round circles
# The spacing and the drop of the circles. Each pair rounds to whole characters in its own way.
_SHAPES = (
    *((0.94, 0.81), (0.9, 0.78), (1.0, 0.85), (0.82, 0.71), (0.9, 0.7)),
    *((0.88, 0.72), (0.82, 0.64), (0.82, 0.6)),
)
_ARCS = 4  # the lines of circles that lie above, between and below the three middle bits
_GAP = 2
_LEGEND_WIDTH, _MAX_LEGEND_WIDTH = 25, 36
_LEGEND_HEIGHT = 6  # when it is below the circles, with the blank line above it
_RESULT_WIDTH = 17


class _CellStyle(NamedTuple):
    width: int
    height: int = 1
    with_name: bool = True  # whether the label has the bit's name after its position
    may_be_beside: bool = False  # whether a label may be left of its cell, instead of above it


_CELL_STYLES = (  # the best come first
    *(_CellStyle(width, LARGE) for width in (11, 9, 7)),
    _CellStyle(7, BORDERED),
    *(_CellStyle(width) for width in (5, 3)),
    _CellStyle(3, may_be_beside=True),
    _CellStyle(3, with_name=False, may_be_beside=True),
)


class _PlacedBit(NamedTuple):
    label: str
    label_start: Place
    cell_start: Place


class _Placement(NamedTuple):
    circles: Circles
    style: _CellStyle
    bits: dict[int, _PlacedBit]  # by position


def venn(scene: Scene, width: int, height: int) -> list[Line]:
    """Draw the largest circles that leave room for the legend, either beside or below them."""
    checks = _check_lines(scene)
    room_beside = width - max(block_width(checks), _LEGEND_WIDTH) - _GAP
    at_side, on_top = _largest(room_beside, height), _largest(width, height - _LEGEND_HEIGHT)
    if at_side.columns <= room_beside and _area(at_side) >= _area(on_top):
        diagram = _diagram(scene, _placement(scene.code, at_side))
        room = min(width - at_side.columns - _GAP, _MAX_LEGEND_WIDTH)
        legend = [*checks, [], *_rule_lines(scene, room)]
        lines = beside([diagram, centred_vertically(legend, len(diagram))], _GAP)
        return centred(lines, at_side.columns + _GAP + room, width)
    diagram = centred(_diagram(scene, _placement(scene.code, on_top)), on_top.columns, width)
    room = width - block_width(checks) - _GAP
    if room < _MAX_LEGEND_WIDTH:
        return [*diagram, [], *checks, [], *_rule_lines(scene, width)]
    return [*diagram, [], *beside([checks, _rule_lines(scene, room)], _GAP)]


def _largest(width: int, height: int) -> Circles:
    rows = max(min(height, int(width / _MIN_ASPECT)), _SMALLEST.rows)
    return Circles(max(min(width, int(rows * _MAX_ASPECT)), _SMALLEST.columns), rows)


def _area(circles: Circles) -> int:
    return circles.columns * circles.rows


@lru_cache(maxsize=16)
def _placement(code: Code, wanted: Circles) -> _Placement:
    """Return the best cells and labels that touch no circle. If none do, use taller circles."""
    placements = (
        _place_bits(code, Circles(wanted.columns, rows, *shape), style)
        for rows in count(wanted.rows)
        for style in _CELL_STYLES
        if 3 * (style.height + 1) + _ARCS <= rows
        for shape in _SHAPES
    )
    return next(filter(None, placements))


def _place_bits(code: Code, circles: Circles, style: _CellStyle) -> _Placement | None:
    bits = {}
    # The bits that are in the most circles have the least room, so they are tried first.
    for position in sorted(code.positions, key=lambda p: -code.check_columns[p].bit_count()):
        label = f"{position}:{bit_names(code)[position]}"
        if not (style.with_name and has_bit_names(code) and cell_len(label) == len(label)):
            label = str(position)
        bit = _place_bit(circles, code.check_columns[position] & 0b111, label, style)
        if bit is None:
            return None
        bits[position] = bit
    return _Placement(circles, style, bits)


def _place_bit(circles: Circles, region: int, label: str, style: _CellStyle) -> _PlacedBit | None:
    if place := find_room(circles, region, (len(label), *[style.width] * style.height)):
        x, y = place
        return _PlacedBit(label, (x - len(label) // 2, y), (x - style.width // 2, y + 1))
    width = len(label) + 1 + style.width
    if style.may_be_beside and (place := find_room(circles, region, (width,))):
        x, y = place[0] - width // 2, place[1]
        return _PlacedBit(label, (x, y), (x + len(label) + 1, y))
    return None


def _diagram(scene: Scene, placement: _Placement) -> list[Line]:
    code, circles = scene.code, placement.circles
    canvas = [[Span(" ")] * circles.columns for _ in range(circles.rows)]
    fails = [scene.show_results and not scene.checks[circle].holds for circle in range(3)]
    draw = ascii_outline if scene.ascii_only else outline
    for circle in sorted(range(3), key=lambda circle: fails[circle]):  # thick circles go on top
        role, target = group_role(code, circle, "line"), GroupTarget(circle)
        for (x, y), glyph in draw(circles, circle, fails[circle]).items():
            canvas[y][x] = Span(glyph, role, target)

    def put(spans: list[Span], left: int, top: int) -> None:
        for y, span in enumerate(spans, top):
            canvas[y][left : left + len(span.text)] = [span._replace(text=c) for c in span.text]

    for position, bit in placement.bits.items():
        put(
            [Span(bit.label, scene.label_role(position), PositionTarget(position))],
            *bit.label_start,
        )
        put(tile(scene, position, placement.style.width, placement.style.height), *bit.cell_start)
    return [joined(row) for row in canvas]


def _check_lines(scene: Scene) -> list[Line]:
    """Draw each check. The lines have the same width, whatever the results are."""
    width = block_width([scene.group_label(0)]) + 1 + _RESULT_WIDTH
    groups = range(len(scene.code.groups))
    lines = [fit(scene.check_line(group, _RESULT_WIDTH), width) for group in groups]
    if scene.code.overall_position is not None:
        lines.insert(-1, [Span(" Overall parity check:", "faint")])
    return lines


def _rule_lines(scene: Scene, width: int) -> list[Line]:
    rule = (
        f"Each circle must contain an {required_parity_text(scene.code, ' number of 1s')}. "
        "Otherwise, the circle is thick. "
        "A single error is inside every thick circle and no thin one."
    )
    return paragraph(rule, width, "faint")
