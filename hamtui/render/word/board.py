"""The board: a word as a row of cells, with its parity groups beneath."""

from collections.abc import Callable, Sequence
from enum import IntEnum
from functools import cache, partial
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, has_bit_names
from hamtui.render.palette import hue
from hamtui.render.targets import Cell, Group, Place, SentBit
from hamtui.render.text import Line, Span, fit, width_of
from hamtui.render.word.matrices import check_entry, generator_entry
from hamtui.render.word.scene import Row, Scene
from hamtui.render.word.word_map import word_map


class _Columns(NamedTuple):
    gutter: int  # for the rows' names
    pitch: int  # a cell and the gap after it
    outcome: int  # for the checks' results
    cells: int  # in each band


class _Detail(IntEnum):
    """The rows of a band, in the order in which they are added as the height allows."""

    BITS = 0
    LABELS = 1
    RIMS = 2
    BINARY = 3
    GAPS = 4
    TALL = 5


_Row = Callable[[], Line]  # drawn only if there is room for it
_Rows = list[tuple[_Detail, _Row]]
_GAP = Span(" ")
_place = cache(Place)  # the same object again is quick to compare, as a repaint does

# Gutter, pitch and outcome, from roomy to tight.
_ONE_BAND = (
    *((13, 10, 22), (13, 8, 22), (13, 6, 22), (12, 6, 22), (13, 6, 16), (10, 6, 7), (13, 4, 22)),
    *((13, 4, 16), (10, 4, 7), (9, 4, 5), (9, 3, 5), (9, 3, 1)),
)
_TALL_ENOUGH = 11  # for cells three lines high, with their headings


def _columns(scene: Scene, width: int, widest: int) -> _Columns:
    n, wanted = scene.code.length, bool(scene.rows) or scene.room_for_checks
    least = len(str(max(scene.code.positions))) + 1
    for gutter, pitch, outcome in _ONE_BAND:
        if least <= pitch <= widest and gutter + n * pitch + outcome * wanted <= width:
            return _Columns(gutter, pitch, outcome, n)
    pitch = max(least + 1, 4)
    options = []
    for outcome in (5, 1) if wanted else (0,):  # a word for each result, unless that costs cells
        cells = max((width - 9 - outcome) // pitch, 1)
        options.append(_Columns(9, pitch, outcome, cells - cells % 4 if cells > 8 else cells))
    return max(options, key=lambda columns: columns.cells)


def board(scene: Scene, width: int, height: int, widest: int = 10) -> list[Line]:
    """As rich a board as fits. A long word wraps into bands, and those near the cursor show."""
    spare = height - len(scene.rows) - (0 if scene.sent is None else 2)
    widest = min(widest, 4 if scene.matrices else widest if spare >= _TALL_ENOUGH else 6)
    columns = _columns(scene, width, widest)
    positions = scene.code.positions
    bands = [positions[i : i + columns.cells] for i in range(0, len(positions), columns.cells)]
    here = scene.index_in_sight // columns.cells
    paged = len(bands) > 1
    rows = _Band(scene, bands[here], columns).rows()
    heights = {d: sum(level <= d for level, _ in rows) + paged for d in reversed(_Detail)}
    # Show every band if that costs no labels; failing that, as rich a band as fits.
    fitting = [d for d, tall in heights.items() if d and tall * len(bands) <= height]
    fitting += [d for d, tall in heights.items() if tall <= height]
    detail = fitting[0] if fitting else _Detail.BITS
    count = max(height // heights[detail], 1)
    first = here - here % count
    shown = bands[first : first + count]
    if paged and count == 1 and here == len(bands) - 1:  # a short band would look half empty
        shown = [positions[-columns.cells :]]
    lines: list[Line] = []
    for band in shown:
        drawn = rows if band == bands[here] else _Band(scene, band, columns).rows()
        lines += [line() for level, line in drawn if level <= detail] + [[]]
    lines.pop()
    if len(shown) == len(bands):
        return lines
    return [word_map(scene, [position for band in shown for position in band], width), *lines]


class _Band:
    """Draws the rows for a stretch of the word, each with the detail at which it appears."""

    def __init__(self, scene: Scene, positions: Sequence[int], columns: _Columns) -> None:
        self._scene, self._positions, self._columns = scene, positions, columns
        self._size = columns.pitch - 1

    def rows(self) -> _Rows:
        rows = self._headings() + self._matrices()
        return rows + self._cells() + self._checks() if self._scene.word else rows

    def _row(self, name: Line, draw: Callable[[int], Line], end: Sequence[Span] = ()) -> _Row:
        def line() -> Line:
            spans = fit(name, self._columns.gutter)
            for position in self._positions:
                spans += draw(position)
                spans.append(_GAP)
            return spans + list(end)

        return line

    def _texts(self, name: str, text: Callable[[int], str], role: Callable[[int], str]) -> _Row:
        return self._row(
            [Span(name, "faint")], lambda p: [Span(f"{text(p):^{self._size}}", role(p), _place(p))]
        )

    def _headings(self) -> _Rows:
        scene, code, label = self._scene, self._scene.code, bit_names(self._scene.code)
        focus = scene.cursor if scene.matrices else scene.focus
        numbers = self._texts(
            "position", str, lambda p: "bold" if p == focus or p in scene.lit else "faint"
        )
        rows = [(_Detail.BITS, numbers)]
        if generator := code.generator_polynomial:
            powers = {position: str(power) for power, position in enumerate(code.power_positions)}
            name = f"power of {generator.letter}" if self._columns.gutter > 10 else "power"
            exponents = self._texts(name, lambda p: powers.get(p, ""), lambda p: "faint")
            rows.append((_Detail.LABELS, exponents))
        if scene.bare:
            return rows
        if code.has_hamming_groups and self._size >= code.syndrome_bits:
            name = "in binary" if code.syndrome_is_position else "Hamming"
            binary = self._row([Span(name, "faint")], partial(_binary, code, self._size))
            rows.append((_Detail.BINARY, binary))
        if not has_bit_names(code):
            return rows
        if max(map(len, label.values())) <= self._size:
            return [*rows, (_Detail.LABELS, self._texts("", label.__getitem__, scene.ink))]
        stem = {p: label[p].rstrip("0123456789") for p in self._positions}
        letters = self._texts("", lambda p: stem[p][: self._size], scene.ink)
        digits = self._texts("", lambda p: label[p][len(stem[p]) :][-self._size :], scene.ink)
        return [*rows, (_Detail.LABELS, letters), (_Detail.LABELS, digits)]

    def _matrices(self) -> _Rows:
        scene, rows = self._scene, _Rows()
        for row, (name, index) in enumerate(scene.matrix_rows):
            start = [Span(f"{'' if index else name:<2}", "bold")]
            if name == "H":
                start += scene.group_chip(index)[1:]
            else:
                start.append(Span(f"{index + 1:>2} ", "faint"))
                start += [Span(f" {scene.data[index]} ", "chip-data")] if scene.data else []
            line = self._row(start, partial(_entry, scene, row, self._size))
            rows.append((_Detail.BITS, line))
        return [*rows, (_Detail.GAPS, list)] if rows else rows

    def _cells(self) -> _Rows:
        scene, size = self._scene, self._size
        rows, padding = _Rows(), _Rows()
        if size >= 9:
            blank = self._row([], lambda p: [scene.cell(p, size)._replace(text=" " * size)])
            padding.append((_Detail.TALL, blank))
        if scene.sent is not None:
            rows += [(_Detail.TALL, list)] if padding else []
            sent = self._row([Span("sent", "faint")], partial(_sent, scene, size))
            rows.append((_Detail.BITS, sent))
        cells = self._row([Span(scene.name, "bold")], lambda p: [scene.cell(p, size, cursor=False)])
        top, foot = ((_Detail.RIMS, self._row([], partial(_rim, scene, size, g))) for g in "▄▀")
        rows += [top, *padding, (_Detail.BITS, cells), *padding, foot]
        under = [
            (_Detail.BITS, self._row([Span(row.name, "bold")], partial(_written, row, size)))
            for row in scene.under
        ]
        marks = self._row([], partial(_under, scene, size))
        if len(under) == 1:  # the line of marks keeps its place, used or not
            return [*rows, (_Detail.BITS, marks), *under]
        if scene.cursor is not None or scene.marks:
            return [*rows, (_Detail.BITS, marks)]
        return [*rows, *under, (_Detail.GAPS, list)] if scene.rows else rows + under

    def _checks(self) -> _Rows:
        scene, columns, rows = self._scene, self._columns, _Rows()
        for group in scene.rows:
            name = scene.group_chip(group)
            if width_of(name) + 7 <= columns.gutter:
                name.append(Span(" checks", "faint", Group(group)))
            gap = Span(" " * (columns.pitch * (columns.cells - len(self._positions))))
            end = [gap, *scene.outcome(group, columns.outcome)]
            rows.append((_Detail.BITS, self._row(name, _members(scene, group, self._size), end)))
        return rows


def _binary(code: Code, size: int, position: int) -> Line:
    """A bit's Hamming number in binary, with each 1 in the colour of its group."""
    if position == code.overall_position:
        return [Span(f"{'all':^{size}}", "faint")]
    digits = code.spell_syndrome(code.column[position])
    spans = [
        Span(digit, f"ink-{hue(code, group)}" if digit == "1" else "faint", Place(position))
        for group, digit in zip(code.syndrome_order, digits, strict=True)
    ]
    return fit([Span(" " * ((size - len(digits)) // 2)), *spans], size)


def _entry(scene: Scene, row: int, size: int, position: int) -> Line:
    """An entry of a matrix. The cursor lights its row and its column."""
    name, index = scene.matrix_rows[row]
    text, role, _ = (check_entry if name == "H" else generator_entry)(scene, index, position, size)
    if scene.cursor is not None:
        in_row, in_column = row == scene.matrix_row, position == scene.cursor
        if in_row and in_column:
            text, role = f"[{text.strip()}]" if size >= 3 else text, "chip-accent"
        elif in_row or in_column:
            role = "chip-lit"
    return [Span(text, role, Place(position, row))]


def _sent(scene: Scene, size: int, position: int) -> Line:
    text = (scene.sent or "")[scene.code.index(position)]
    role = scene.ink(position) if position in scene.own_group else "bold"
    if scene.on_sent and position == scene.cursor:
        text, role = f"[{text}]" if size >= 3 else text, "chip-accent"
    return [Span(f"{text:^{size}}", role, SentBit(position))]


def _written(row: Row, size: int, position: int) -> Line:
    role = f"chip-{row.tone}" if position in row.picked else ""
    return [Span(f"{row.bits.get(position, ''):^{size}}", role)]


def _rim(scene: Scene, size: int, glyph: str, position: int) -> Line:
    """A cell's top or foot. A data cell's foot has a stripe for each group that covers it."""
    colour, code, target = scene.hue(position), scene.code, Cell(position)
    if colour is None:
        return [Span(" " * size, "", target)]
    groups = code.groups_in(code.column[position])[:: -1 if code.has_hamming_groups else 1]
    stripes = groups[:size] if glyph == "▀" else groups[size : 2 * size]
    if not (stripes and scene.stripes) or scene.bare or position in scene.own_group:
        return [Span(glyph * size, f"edge-{colour}", target)]
    return [
        Span(glyph, f"edge-{hue(code, stripes[column * len(stripes) // size])}", target)
        for column in range(size)
    ]


def _under(scene: Scene, size: int, position: int) -> Line:
    caret = "▲" if position == scene.cursor and not scene.on_sent else ""
    mark = scene.marks.get(position, "")
    if not (caret or mark):
        return [Span(" " * size)]
    spans = [Span(caret, "accent"), Span(mark, scene.mark_role(position))]
    return fit([Span(" " * min((size - 1) // 2, size - len(caret + mark))), *spans], size)


def _members(scene: Scene, group: int, size: int) -> Callable[[int], Line]:
    """Dots have the row's colour too: a row in one style takes half the bytes to send."""
    code, target, colour = scene.code, Group(group), hue(scene.code, group)
    plain = {text: [Span(f"{text:^{size}}", f"ink-{colour}", target)] for text in "01?·"}
    margin = Span(" " * max((size - 3) // 2, 0), "", target)

    def member(position: int) -> Line:
        if not code.column[position] >> group & 1:
            return plain["·"]
        bit = scene.bit(position)
        if position != scene.focus and group != scene.group:
            return plain[bit]
        chip = Span(f"{bit:^{size - 2 * len(margin.text)}}", f"chip-{colour}", target)
        return [margin, chip, margin]

    return member
