"""Each check as a box around its bits, for a code that three circles cannot show."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.wording import counted
from hamtui.render.layout import padded
from hamtui.render.palette import group_role
from hamtui.render.targets import DataSizeTarget, GroupTarget, PositionTarget
from hamtui.render.text import Line, Span, beside, fit, paragraph, width_of, wrap
from hamtui.render.word.scene import Scene
from hamtui.render.word.tiles import BORDERED, LARGE, tile

_SINGLE_LINE, _DOUBLE_LINE = "╭╮╰╯│─", "╔╗╚╝║═"
# The width and the height of a cell. The largest come first.
_CELL_SIZES = (9, LARGE), (7, LARGE), (7, BORDERED), (5, BORDERED), (3, BORDERED), (5, 1), (3, 1)
_MIN_BOX_WIDTH = 36
_FRAME_WIDTH = 3  # the two sides, and the space before the first cell
_RESULT_WIDTH = 17


class _Boxes(NamedTuple):
    """The size of the boxes and of their cells."""

    side_by_side: int
    width: int
    cell_width: int
    cell_height: int
    shows_all: bool = True  # if not, a box has only one row of cells, which are near the cursor

    @property
    def cells_per_row(self) -> int:
        return max((self.width - _FRAME_WIDTH) // (self.cell_width + 1), 1)

    def bands(self, code: Code) -> list[range]:
        """Return the groups of each row of boxes."""
        groups, count = range(code.syndrome_bits), self.side_by_side
        return [groups[first : first + count] for first in groups[::count]]

    def band_height(self, code: Code, band: range) -> int:
        most = max(len(code.group_positions[group]) for group in band)
        rows = -(-most // self.cells_per_row) if self.shows_all else 1
        return rows * (self.cell_height + 1) + 2

    def height(self, code: Code) -> int:
        return sum(self.band_height(code, band) for band in self.bands(code))


def check_boxes(scene: Scene, width: int, height: int) -> list[Line]:
    code = scene.code
    above, below = _introduction_lines(code, width), _rule_lines(scene, width)
    boxes = _largest(code, width, height - len(above) - len(below))
    lines = [
        line
        for band in boxes.bands(code)
        for line in beside([_box(scene, g, boxes, boxes.band_height(code, band)) for g in band], 1)
    ]
    gap: list[Line] = [[]] if len(above) + len(lines) + len(below) + 2 <= height else []
    return [*above, *gap, *lines, *gap, *below]


def _largest(code: Code, width: int, height: int) -> _Boxes:
    counts = range(1, max(min((width + 1) // (_MIN_BOX_WIDTH + 1), code.syndrome_bits), 1) + 1)
    choices = [_Boxes(n, (width + 1) // n - 1, *size) for size in _CELL_SIZES for n in counts]
    choices += [boxes._replace(shows_all=False) for boxes in choices[-len(counts) :]]
    return next((boxes for boxes in choices if boxes.height(code) <= height), choices[-1])


def _box(scene: Scene, group: int, boxes: _Boxes, height: int) -> list[Line]:
    code, inner_width = scene.code, boxes.width - 2
    role, target = group_role(code, group, "line"), GroupTarget(group)
    glyphs = _SINGLE_LINE if scene.checks[group].holds else _DOUBLE_LINE
    top_left, top_right, bottom_left, bottom_right, side, edge = (
        Span(glyph, role, target) for glyph in glyphs
    )
    members, count = sorted(code.group_positions[group], key=code.index), boxes.cells_per_row
    starts: Sequence[int] = range(0, len(members), count)
    title = [*scene.check_line(group, _RESULT_WIDTH), Span(" ")]
    footer: Line = []
    if not boxes.shows_all and len(members) > count:
        nearest = bisect_left(members, scene.visible_index, key=code.index)
        starts = [min(nearest // count * count, len(members) - count)]
        footer = [Span(f" {count} of its {len(members)} bits ", "faint", target)]
    rows = [line for i in starts for line in _cell_lines(scene, members[i : i + count], boxes)]

    def border(text: Line) -> Line:
        return fit(
            [*text, edge._replace(text=edge.text * (inner_width - width_of(text)))], inner_width
        )

    return [
        [top_left, *border(title), top_right],
        *([side, *fit(row, inner_width), side] for row in padded(rows, height - 2)),
        [bottom_left, *border(footer), bottom_right],
    ]


def _cell_lines(scene: Scene, positions: Sequence[int], boxes: _Boxes) -> list[Line]:
    width = boxes.cell_width
    cells = (
        [
            Span(f"{position:^{width}}", scene.label_role(position), PositionTarget(position)),
            *tile(scene, position, width, boxes.cell_height),
        ]
        for position in positions
    )
    return [
        [part for span in row for part in (Span(" "), span)] for row in zip(*cells, strict=True)
    ]


def _introduction_lines(code: Code, width: int) -> list[Line]:
    if code.syndrome_bits == 3:
        return paragraph("This code cannot correct an error, so boxes replace the circles.", width)
    groups = counted(code.syndrome_bits, "parity group")
    lines = paragraph(f"This code has {groups}, not three, so boxes replace the circles.", width)
    if not code.has_hamming_groups:
        return lines
    button = Span(" Switch to 4 data bits ", "chip-accent", DataSizeTarget(4))
    return lines + wrap(
        [button, Span(" or press l and type 4, to see the circles.", "faint")], width
    )


def _rule_lines(scene: Scene, width: int) -> list[Line]:
    rule = "A bit is in the box of each check that covers it. A double line is a check that fails."
    if scene.code.can_correct:
        rule += " A single error is in every box with a double line, and in no other box."
    lines = paragraph(rule, width, "faint")
    if scene.code.overall_position is None:
        return lines
    overall = scene.check_line(scene.code.syndrome_bits, _RESULT_WIDTH)
    return [fit([*overall, Span("  (overall parity check)", "faint")], width), *lines]
