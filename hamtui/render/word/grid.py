"""The square grid, in which the parity groups are sets of columns and of rows."""

from collections.abc import Sequence
from typing import NamedTuple

from rich.cells import cell_len

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, has_bit_names
from hamtui.explain.lab.squares import grid_columns, is_arranged_by_syndrome, square_of
from hamtui.render.layout import centred, centred_vertically
from hamtui.render.palette import group_role
from hamtui.render.targets import GroupTarget, PositionTarget
from hamtui.render.text import Line, Span, beside, fit, paragraph, width_of
from hamtui.render.word.elimination import elimination_cards, elimination_lines
from hamtui.render.word.scene import Scene
from hamtui.render.word.tiles import BORDERED, LARGE, tile

_MIN_TEXT_WIDTH, _MAX_TEXT_WIDTH = 30, 76
_GAP = 2


class _CellSize(NamedTuple):
    pitch: int  # the width of a cell and the gap after it
    height: int = 1
    numbered: bool = True  # whether each cell has a label above it
    gap: int = 1  # the blank columns after each cell
    spaced: bool = False  # whether each row of cells has a blank line under it


_TALL_SIZES = (  # the largest come first
    *(_CellSize(pitch, LARGE, gap=3, spaced=True) for pitch in (16, 14)),
    *(_CellSize(pitch, LARGE, gap=2) for pitch in (13, 11, 9)),
    *(_CellSize(pitch, BORDERED) for pitch in (10, 8, 6)),
)


def grid(scene: Scene, width: int, height: int) -> list[Line]:
    note = paragraph(_order_note(scene.code), width, "faint")
    return note + _grid_and_checks(scene, width, height - len(note))


def _order_note(code: Code) -> str:
    if is_arranged_by_syndrome(code):
        return ""
    reason = "has too many syndromes" if code.can_correct else "cannot correct an error"
    return f"This code {reason}, so its groups are not rows and columns."


def _grid_and_checks(scene: Scene, width: int, height: int) -> list[Line]:
    """Draw the largest grid that leaves room to say which positions each check excludes."""
    square = _Square(scene)
    tall = [size for size in _TALL_SIZES if square.width(size) <= width]
    tall = [size for size in tall if square.height(size) <= height]
    small = square.small_size(width, height)
    cards = elimination_cards(scene, square.position_at, square.columns, width) if tall else []
    for size in *tall, small:
        own_width = square.width(size)
        if cards and square.height(size) + 1 + len(cards) <= height:
            return [*centred(square.lines(size), own_width, width), [], *cards]
        room = min(width - own_width - _GAP, _MAX_TEXT_WIDTH)
        text_width = room if room >= _MIN_TEXT_WIDTH else width
        text = elimination_lines(scene, text_width)
        if room >= _MIN_TEXT_WIDTH and (size is small or len(text) <= height):
            lines = square.lines(size)
            rows = min(max(len(lines), len(text)), height)
            blocks = [centred_vertically(lines, rows), centred_vertically(text, rows)]
            return centred(beside(blocks, _GAP), own_width + _GAP + room, width)
        if square.height(size) + 1 + len(text) <= height:
            break
    return [*centred(square.lines(size), own_width, width), [], *text]


class _Square:
    """The cells of a word in rows and columns, with a bar for each group that contains them."""

    def __init__(self, scene: Scene) -> None:
        self._scene, code = scene, scene.code
        self.columns = grid_columns(code)
        bars = code.syndrome_bits if is_arranged_by_syndrome(code) else 0
        self.position_at = {square_of(code, p): p for p in code.positions}
        self._rows = max(self.position_at) // self.columns + 1
        self._column_groups = range(min(self.columns.bit_length() - 1, bars))
        self._gutter = width_of(scene.group_label(0)) + 1
        self._row_names = {
            group: self._row_name(group) for group in range(len(self._column_groups), bars)
        }
        failing = code.failing_checks(scene.word)
        self._located = (
            divmod(failing % (1 << bars), self.columns) if failing and bars else (None, None)
        )

    def _row_name(self, group: int) -> str:
        code = self._scene.code
        if self.columns > 16:  # there is no room for the names
            return " "
        if code.syndrome_is_position and not has_bit_names(code):
            return f"{2**group} "
        _, name = self._scene.group_label(group)
        return f"{name.text.strip()} "

    def width(self, size: _CellSize) -> int:
        return (
            self._gutter + self.columns * size.pitch + cell_len("".join(self._row_names.values()))
        )

    def height(self, size: _CellSize) -> int:
        row_height = size.height + size.numbered + size.spaced
        return len(self._column_groups) + 1 + self._rows * row_height

    def small_size(self, width: int, height: int) -> _CellSize:
        """Return the widest size whose cells are one line high."""
        pitches = (8, 6, 4, 3) if width >= 100 and self.columns <= 4 else (6, 4, 3)
        size = next((s for s in map(_CellSize, pitches) if self.width(s) <= width), None)
        if size is None:
            return _CellSize(2, numbered=False, gap=0)
        if not self._scene.code.syndrome_is_position:  # only a label can tell a cell's position
            return size._replace(numbered=size.pitch > len(str(max(self.position_at.values()))))
        return size._replace(numbered=size.pitch >= 4 and self.height(size) < height)

    def lines(self, size: _CellSize) -> list[Line]:
        scene, code, cell_width = self._scene, self._scene.code, size.pitch - size.gap
        lines, glyph = [], "▄" if size.height == LARGE else "━"
        for group in self._column_groups:
            role, target = group_role(code, group, "line"), GroupTarget(group)
            glyphs = [glyph if column >> group & 1 else " " for column in range(self.columns)]
            bars = [Span(text * cell_width, role, target) for text in glyphs]
            lines.append(self._line(scene.group_label(group), bars, size))
        arrows = ["▼" * (column == self._located[1]) for column in range(self.columns)]
        spans = [Span(f"{arrow:^{cell_width}}", "bad") for arrow in arrows]
        names = [Span(n, group_role(code, g), GroupTarget(g)) for g, n in self._row_names.items()]
        lines.append(self._line([], spans, size) + names)
        return lines + [line for row in range(self._rows) for line in self._row_lines(row, size)]

    def _row_lines(self, row: int, size: _CellSize) -> list[Line]:
        scene, first, cell_width = self._scene, row * self.columns, size.pitch - size.gap
        blank = [Span(" " * cell_width)] * (size.numbered + size.height)
        cells = []
        for position in map(self.position_at.get, range(first, first + self.columns)):
            if position is None:
                cells.append(blank)
            else:
                label = [_cell_label(scene, position, cell_width)] if size.numbered else []
                cells.append(label + tile(scene, position, cell_width, size.height))
        glyph = "█" if size.height == LARGE else "▌"
        bars = [
            Span(
                (glyph * (first >> group & 1)).ljust(cell_len(name)),
                group_role(scene.code, group, "line"),
                GroupTarget(group),
            )
            for group, name in self._row_names.items()
        ]
        numbers_rows = scene.code.syndrome_is_position and not size.numbered
        number = Span(f"{first if numbers_rows else '':>{self._gutter - 3}} ", "faint")
        start = [number, Span("►" * (row == self._located[0]), "bad")]
        middle = size.numbered + (size.height - 1) // 2
        lines = [
            self._line(start if y == middle else [], spans, size) + bars
            for y, spans in enumerate(zip(*cells, strict=True))
        ]
        return [*lines, []] if size.spaced else lines

    def _line(self, start: Line, spans: Sequence[Span], size: _CellSize) -> Line:
        gap = Span(" " * size.gap)
        return fit(start, self._gutter) + [part for span in spans for part in (span, gap)]


def _cell_label(scene: Scene, position: int, width: int) -> Span:
    name = f"{position}:{bit_names(scene.code)[position]}"
    if not (has_bit_names(scene.code) and width > 5 and cell_len(name) == len(name) <= width):
        name = str(position)
    return Span(f"{name:^{width}}", scene.label_role(position), PositionTarget(position))
