"""The board: a word as a row of cells, with its parity groups beneath."""

from collections.abc import Callable, Sequence
from enum import IntEnum
from functools import cache, partial
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, has_bit_names
from hamtui.render.palette import group_colour, group_role
from hamtui.render.targets import CellTarget, GroupTarget, PositionTarget, SentBitTarget
from hamtui.render.text import Line, Span, fit, width_of
from hamtui.render.word.matrices import check_matrix_entry, generator_matrix_entry
from hamtui.render.word.scene import ExtraRow, Scene
from hamtui.render.word.word_map import word_map


class _Layout(NamedTuple):
    width: int  # of the whole board
    gutter: int  # the width of the rows' labels
    pitch: int  # the width of a cell and the gap after it
    result_width: int
    band_length: int  # the number of cells in each band


class _Detail(IntEnum):
    """The level of detail at which a row appears. A taller board shows more levels."""

    BITS = 0
    LABELS = 1
    BORDERS = 2
    BINARY = 3
    GAPS = 4
    TALL = 5


_Row = tuple[_Detail, Callable[[], Line]]  # the function is called only if the row is shown
_Draw = Callable[[int], Line]  # draws one position of a row
_GAP = Span(" ")
_cached_target = cache(PositionTarget)  # a repaint compares identical objects faster

# Each is a gutter, a pitch and a result width. The widest come first.
_SINGLE_BAND_LAYOUTS = (
    *((13, 10, 22), (13, 8, 22), (13, 6, 22), (12, 6, 22), (13, 6, 17), (13, 6, 8), (10, 6, 7)),
    *((13, 4, 22), (13, 4, 17), (13, 4, 8), (10, 4, 7), (9, 4, 5), (9, 3, 5), (9, 3, 1)),
)
_MIN_HEIGHT_FOR_TALL_CELLS = 11  # cells three lines high, and their headings


def _choose_layout(scene: Scene, width: int, max_pitch: int) -> _Layout:
    n, has_results = scene.code.length, bool(scene.shown_groups) or scene.reserve_results
    min_pitch = len(str(max(scene.code.positions))) + 1
    for gutter, pitch, result_width in _SINGLE_BAND_LAYOUTS:
        needed = gutter + n * pitch + result_width * has_results
        if min_pitch <= pitch <= max_pitch and needed <= width:
            return _Layout(width, gutter, pitch, result_width, n)
    pitch = max(min_pitch + 1, 4)
    options = []
    # A result is a word, unless a one-column symbol would let more cells fit.
    for result_width in (5, 1) if has_results else (0,):
        cells = max((width - 9 - result_width) // pitch, 1)
        options.append(
            _Layout(width, 9, pitch, result_width, cells - cells % 4 if cells > 8 else cells)
        )
    return max(options, key=lambda layout: layout.band_length)


def board(scene: Scene, width: int, height: int, max_cell_pitch: int = 10) -> list[Line]:
    """Draw the board in as much detail as fits, with at most `max_cell_pitch` columns per cell.

    A long word wraps into bands, and only the bands near the cursor may be shown.
    """
    free_height = height - len(scene.shown_groups) - (0 if scene.sent is None else 2)
    max_pitch = (
        4 if scene.matrices else 6 if free_height < _MIN_HEIGHT_FOR_TALL_CELLS else max_cell_pitch
    )
    layout = _choose_layout(scene, width, min(max_pitch, max_cell_pitch))
    positions, length = scene.code.positions, layout.band_length
    bands = [positions[i : i + length] for i in range(0, len(positions), length)]
    current = scene.visible_index // length
    wraps = len(bands) > 1
    rows = _Band(scene, bands[current], layout).rows()
    heights = {d: sum(level <= d for level, _ in rows) + wraps for d in reversed(_Detail)}
    # Show all the bands if they fit with their labels. If not, show one in the most detail.
    fitting = [d for d, needed in heights.items() if d and needed * len(bands) <= height]
    fitting += [d for d, needed in heights.items() if needed <= height]
    detail = fitting[0] if fitting else _Detail.BITS
    count = max(height // heights[detail], 1)
    first = current - current % count
    shown = bands[first : first + count]
    if wraps and count == 1 and current == len(bands) - 1:  # fill the last band, which may be short
        shown = [positions[-length:]]
    lines: list[Line] = []
    for band in shown:
        band_rows = rows if band == bands[current] else _Band(scene, band, layout).rows()
        lines += [line() for level, line in band_rows if level <= detail] + [[]]
    lines.pop()
    if len(shown) == len(bands):
        return lines
    return [word_map(scene, [position for band in shown for position in band], width), *lines]


class _Band:
    """The rows for one part of the word, each with the level of detail at which it appears."""

    def __init__(self, scene: Scene, positions: Sequence[int], layout: _Layout) -> None:
        self._scene, self._positions, self._layout = scene, positions, layout
        self._cell_width = layout.pitch - 1

    def rows(self) -> list[_Row]:
        rows = self._heading_rows() + self._matrix_rows()
        return rows + self._cell_rows() + self._check_rows() if self._scene.word else rows

    def _row(self, detail: _Detail, label: Line, draw: _Draw, end: Sequence[Span] = ()) -> _Row:
        def line() -> Line:
            spans = fit(label, self._layout.gutter)
            for position in self._positions:
                spans += draw(position)
                spans.append(_GAP)
            return spans + list(end)

        return detail, line

    def _heading_rows(self) -> list[_Row]:
        scene, code, width = self._scene, self._scene.code, self._cell_width
        focus = scene.cursor if scene.matrices else scene.focused_position

        def heading(
            detail: _Detail, label: str, text: Callable[[int], str], role: Callable[[int], str]
        ) -> _Row:
            def draw(p: int) -> Line:
                return [Span(f"{text(p):^{width}}", role(p), _cached_target(p))]

            return self._row(detail, [Span(label, "faint")], draw)

        def number_role(position: int) -> str:
            return "bold" if position == focus or position in scene.highlighted else "faint"

        rows = [heading(_Detail.BITS, "position", str, number_role)]
        if generator := code.generator_polynomial:
            powers = {position: str(power) for power, position in enumerate(code.power_positions)}
            label = f"power of {generator.letter}" if self._layout.gutter > 10 else "power"
            rows += [heading(_Detail.LABELS, label, lambda p: powers.get(p, ""), lambda p: "faint")]
        if scene.hide_groups:
            return rows
        if code.has_hamming_groups and width >= code.syndrome_bits:
            name = Span("in binary" if code.syndrome_is_position else "Hamming", "faint")
            rows.append(self._row(_Detail.BINARY, [name], partial(_binary_number, code, width)))
        if not has_bit_names(code):
            return rows
        names = bit_names(code)
        parts = [names]
        if max(map(len, names.values())) > width:  # the letters go above the digits
            stems = {p: names[p].rstrip("0123456789") for p in self._positions}
            digits = {p: names[p][len(stem) :][-width:] for p, stem in stems.items()}
            parts = [{p: stem[:width] for p, stem in stems.items()}, digits]
        return rows + [heading(_Detail.LABELS, "", p.__getitem__, scene.label_role) for p in parts]

    def _matrix_rows(self) -> list[_Row]:
        scene, rows = self._scene, []
        for row, (matrix, index) in enumerate(scene.matrix_rows):
            is_first = not row or scene.matrix_rows[row - 1][0] != matrix
            label = [Span(f"{matrix if is_first else '':<2}", "bold")]
            if matrix == "H":
                label += scene.matrix_row_label(index)[1:]
            else:
                label.append(Span(f"{index + 1:>2} ", "faint"))
                if scene.data:  # the data bit by which the row is multiplied
                    label += [Span(f" {scene.data[index]} ", "chip-data"), Span("×", "faint")]
            draw = partial(_matrix_entry, scene, row, self._cell_width)
            rows.append(self._row(_Detail.BITS, label, draw))
        return [*rows, (_Detail.GAPS, list)] if rows else rows

    def _cell_rows(self) -> list[_Row]:
        scene, width, bits = self._scene, self._cell_width, partial(self._row, _Detail.BITS)

        def blank_cell(position: int) -> Line:
            return [scene.cell(position, width)._replace(text=" " * width)]

        padding = [self._row(_Detail.TALL, [], blank_cell)] if width >= 9 else []
        rows: list[_Row] = []
        if scene.sent is not None:
            rows += [(_Detail.TALL, list)] if padding else []
            rows.append(bits([Span("sent", "faint")], partial(_sent_bit, scene, width)))
        top = self._row(_Detail.BORDERS, [], partial(_border, scene, width, top=True))
        bottom = self._row(_Detail.BORDERS, [], partial(_border, scene, width, top=False))
        word = bits([Span(scene.name, "bold")], lambda p: [scene.cell(p, width, show_cursor=False)])
        rows += [top, *padding, word, *padding, bottom]
        extra = [
            bits([Span(row.name, "bold")], partial(_extra_bit, row, width))
            for row in scene.extra_rows
        ]
        tags = bits([], partial(_cursor_and_tag, scene, width))
        if len(extra) == 1:  # the row of tags keeps its line even when it is empty
            return [*rows, tags, *extra]
        if scene.cursor is not None or scene.tags:
            return [*rows, tags]
        return [*rows, *extra, (_Detail.GAPS, list)] if scene.shown_groups else rows + extra

    def _check_rows(self) -> list[_Row]:
        scene, layout, rows = self._scene, self._layout, []
        gap = Span(" " * (layout.pitch * (layout.band_length - len(self._positions))))
        room = layout.width - layout.gutter - layout.pitch * layout.band_length
        for group in scene.shown_groups:
            label = scene.group_label(group)
            result = scene.check_result(group, layout.result_width)
            # A code with a single parity bit has no other check to set this one apart from.
            overall = scene.code.groups[group].overall and len(scene.code.groups) > 1
            word = Span(" overall" if overall else " checks", "faint", GroupTarget(group))
            if width_of([*label, word]) <= layout.gutter:
                label.append(word)
            elif overall and width_of([*result, word]) <= room:
                result.append(word)
            draw = _group_drawer(scene, group, self._cell_width)
            rows.append(self._row(_Detail.BITS, label, draw, [gap, *result]))
        return rows


def _binary_number(code: Code, width: int, position: int) -> Line:
    """Draw a bit's Hamming number in binary, with each 1 in the colour of its group."""
    if position == code.overall_position:
        return [Span(" " * width)]
    digits = code.format_syndrome(code.check_columns[position])
    spans = [
        Span(digit, group_role(code, group) if digit == "1" else "faint", PositionTarget(position))
        for group, digit in zip(code.syndrome_order, digits, strict=True)
    ]
    return fit([Span(" " * ((width - len(digits)) // 2)), *spans], width)


def _matrix_entry(scene: Scene, row: int, width: int, position: int) -> Line:
    """Draw an entry of G or H. The cursor's row and column are highlighted."""
    matrix, index = scene.matrix_rows[row]
    entry = check_matrix_entry if matrix == "H" else generator_matrix_entry
    text, role, _ = entry(scene, index, position, width)
    if scene.cursor is not None:
        in_row, in_column = row == scene.matrix_row, position == scene.cursor
        if in_row and in_column:
            text, role = f"[{text.strip()}]" if width >= 3 else text, "chip-accent"
        elif in_row or in_column:
            role = "chip-highlight"
    return [Span(text, role, PositionTarget(position, row))]


def _sent_bit(scene: Scene, width: int, position: int) -> Line:
    text = (scene.sent or "")[scene.code.index(position)]
    role = scene.label_role(position) if position in scene.parity_groups else "bold"
    if scene.cursor_on_sent and position == scene.cursor:
        text, role = f"[{text}]" if width >= 3 else text, "chip-accent"
    return [Span(f"{text:^{width}}", role, SentBitTarget(position))]


def _extra_bit(row: ExtraRow, width: int, position: int) -> Line:
    role = f"chip-{row.tone}" if position in row.highlighted else ""
    return [Span(f"{row.bits.get(position, ''):^{width}}", role)]


def _border(scene: Scene, width: int, position: int, *, top: bool) -> Line:
    """Draw a cell's top or bottom border. A data cell has a stripe for each of its groups."""
    colour, code, target = scene.colour(position), scene.code, CellTarget(position)
    if colour is None:
        return [Span(" " * width, "", target)]
    column = code.check_columns[position]
    groups = [group for group in code.syndrome_order if column >> group & 1]
    glyph, stripes = ("▄", groups[width:]) if top else ("▀", groups)
    count = min(len(stripes), width)
    if not (count and scene.show_stripes) or scene.hide_groups or position in scene.parity_groups:
        return [Span(glyph * width, f"edge-{colour}", target)]
    return [
        Span(glyph, group_role(code, stripes[x * count // width], "edge"), target)
        for x in range(width)
    ]


def _cursor_and_tag(scene: Scene, width: int, position: int) -> Line:
    caret = "▲" if position == scene.cursor and not scene.cursor_on_sent else ""
    tag = scene.tags.get(position, "")
    if not (caret or tag):
        return [Span(" " * width)]
    spans = [Span(caret, "accent"), Span(tag, scene.tag_role(position))]
    return fit([Span(" " * min((width - 1) // 2, width - len(caret + tag))), *spans], width)


def _group_drawer(scene: Scene, group: int, width: int) -> _Draw:
    """Return a function that draws one position in the row of a group's check."""
    code, target, colour = scene.code, GroupTarget(group), group_colour(scene.code, group)
    # Dots have the colour of the row too, as a row in one style takes half the bytes to send.
    plain = {text: [Span(f"{text:^{width}}", f"text-{colour}", target)] for text in "01?·"}
    margin = Span(" " * max((width - 3) // 2, 0), "", target)

    def draw(position: int) -> Line:
        if not code.check_columns[position] >> group & 1:
            return plain["·"]
        bit = scene.bit(position)
        if position != scene.focused_position and group != scene.selected_group:
            return plain[bit]
        chip = Span(f"{bit:^{width - 2 * len(margin.text)}}", f"chip-{colour}", target)
        return [margin, chip, margin]

    return draw
