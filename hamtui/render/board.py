"""The board: a word as a row of cells, with its parity groups beneath."""

from collections.abc import Callable, Sequence
from enum import IntEnum
from functools import partial
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.render.palette import hue
from hamtui.render.scene import Scene
from hamtui.render.text import Line, Span, fit, width_of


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


# Gutter, pitch and outcome, from roomy to tight.
_ONE_BAND = (
    *((13, 10, 22), (13, 8, 22), (13, 6, 22), (13, 6, 16), (10, 6, 7), (13, 4, 22)),
    *((13, 4, 16), (10, 4, 7), (9, 4, 5), (9, 3, 5), (9, 3, 1)),
)


def _columns(scene: Scene, width: int, widest: int) -> _Columns:
    n, wanted = scene.code.length, bool(scene.rows)
    least = len(str(max(scene.code.positions))) + 1
    for gutter, pitch, outcome in _ONE_BAND:
        if least <= pitch <= widest and gutter + n * pitch + outcome * wanted <= width:
            return _Columns(gutter, pitch, outcome, n)
    pitch, outcome = max(least + 1, 4), 5 * wanted
    cells = max((width - 9 - outcome) // pitch, 1)
    return _Columns(9, pitch, outcome, cells - cells % 4 or cells)


def natural_width(code: Code) -> int:
    """The width from which the whole word lies in one band, with nothing abbreviated."""
    return 13 + code.length * (6 if code.length <= 24 else 4) + 22


def board(scene: Scene, width: int, height: int, widest: int = 10) -> list[Line]:
    """As rich a board as fits. A long word wraps into bands, and those near the cursor show."""
    columns = _columns(scene, width, widest if height >= 19 else 6)
    positions = scene.code.positions
    bands = [positions[i : i + columns.cells] for i in range(0, len(positions), columns.cells)]
    here = scene.index_in_sight // columns.cells
    paged = len(bands) > 1
    rows = _band(scene, bands[here], columns)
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
        drawn = rows if band == bands[here] else _band(scene, band, columns)
        lines += [line for level, line in drawn if level <= detail] + [[]]
    lines.pop()
    return lines if len(shown) == len(bands) else [*lines, _pager(positions, shown, columns)]


def _pager(positions: Sequence[int], shown: Sequence[Sequence[int]], columns: _Columns) -> Line:
    total = len(positions)
    before = positions[positions.index(shown[0][0]) - 1]
    after = positions[(positions.index(shown[-1][-1]) + 1) % total]
    return [
        Span(" " * (columns.gutter - 1)),
        Span(" ◄ ", "accent", ("go", before)),
        Span(f"{shown[0][0]} to {shown[-1][-1]} of {total}", "faint"),
        Span(" ► ", "accent", ("go", after)),
    ]


def _band(scene: Scene, band: Sequence[int], columns: _Columns) -> list[tuple[_Detail, Line]]:
    code, size = scene.code, columns.pitch - 1

    def row(name: Line, draw: Callable[[int], Line]) -> Line:
        line = fit(name, columns.gutter)
        for position in band:
            line += draw(position)
            line.append(Span(" "))
        return line

    def texts(name: str, text: Callable[[int], str], role: Callable[[int], str]) -> Line:
        return row(
            [Span(name, "faint")], lambda p: [Span(f"{text(p):^{size}}", role(p), ("go", p))]
        )

    def number_role(position: int) -> str:
        return "bold" if position == scene.focus or position in scene.lit else "faint"

    rows = [(_Detail.BITS, texts("position", str, number_role))]
    if code.positional and size >= code.syndrome_bits and not scene.bare:
        binary = row([Span("in binary", "faint")], lambda p: _binary(code, p, size))
        rows.append((_Detail.BINARY, binary))
    if " " not in code.label[band[0]] and not scene.bare:
        if max(map(len, code.label.values())) <= size:
            rows.append((_Detail.LABELS, texts("", code.label.__getitem__, scene.ink)))
        else:
            rows.append((_Detail.LABELS, texts("", lambda p: code.label[p][0], scene.ink)))
            rows.append((_Detail.LABELS, texts("", lambda p: code.label[p][1:], scene.ink)))
    padding: list[tuple[_Detail, Line]] = []
    if size >= 9:
        padding = [
            (_Detail.TALL, row([], lambda p: [scene.cell(p, size)._replace(text=" " * size)]))
        ]
    if scene.sent is not None:
        rows += [(_Detail.TALL, [])] * len(padding)
        rows.append((_Detail.BITS, row([Span("sent", "faint")], lambda p: [_sent(scene, p, size)])))

    cells = row([Span(scene.name, "bold")], lambda p: [scene.cell(p, size, cursor=False)])
    top, foot = ((_Detail.RIMS, row([], partial(_rim, scene, size, glyph))) for glyph in "▄▀")
    rows += [top, *padding, (_Detail.BITS, cells), *padding, foot]
    if scene.cursor is not None or scene.marks:
        rows.append((_Detail.BITS, row([], lambda p: _under(scene, p, size))))
    elif scene.rows:
        rows.append((_Detail.GAPS, []))

    for group in scene.rows:
        name = scene.group_chip(group)
        if width_of(name) + 8 <= columns.gutter:
            name.append(Span(" checks", "faint", ("group", group)))
        line = row(name, partial(_member, scene, group, size))
        line.append(Span(" " * (columns.pitch * (columns.cells - len(band)))))
        rows.append((_Detail.BITS, line + scene.outcome(group, columns.outcome)))
    return rows


def _binary(code: Code, position: int, size: int) -> Line:
    """A position in binary, with each 1 in the colour of the group that it stands for."""
    if position == code.overall_position:
        return [Span(f"{'all':^{size}}", "faint")]
    digits = code.spell_syndrome(position)
    spans = [
        Span(digit, f"ink-{hue(code, group)}" if digit == "1" else "faint", ("go", position))
        for group, digit in zip(code.syndrome_order, digits, strict=True)
    ]
    return fit([Span(" " * ((size - len(digits)) // 2)), *spans], size)


def _sent(scene: Scene, position: int, size: int) -> Span:
    bit = (scene.sent or "")[scene.code.index(position)]
    if scene.on_sent and position == scene.cursor:
        return Span(
            f"{f'[{bit}]' if size >= 3 else bit:^{size}}", "chip-accent", ("sent", position)
        )
    role = scene.ink(position) if position in scene.own_group else "bold"
    return Span(f"{bit:^{size}}", role, ("sent", position))


def _rim(scene: Scene, size: int, glyph: str, position: int) -> Line:
    """A cell's top or foot. A data cell's foot has a stripe for each group that covers it."""
    colour, code, target = scene.hue(position), scene.code, ("cell", position)
    if colour is None:
        return [Span(" " * size, "", target)]
    groups = code.groups_in(code.column[position])[:: -1 if code.positional else 1]
    stripes = groups[:size] if glyph == "▀" else groups[size : 2 * size]
    if not stripes or scene.bare or position in scene.own_group:
        return [Span(glyph * size, f"edge-{colour}", target)]
    return [
        Span(glyph, f"edge-{hue(code, stripes[column * len(stripes) // size])}", target)
        for column in range(size)
    ]


def _under(scene: Scene, position: int, size: int) -> Line:
    caret = "▲" * (position == scene.cursor and not scene.on_sent)
    mark = scene.marks.get(position, "")
    if not (caret or mark):
        return [Span(" " * size)]
    spans = [Span(caret, "accent"), Span(mark, {"✗": "bad", "✓": "good"}.get(mark, "bold"))]
    return fit([Span(" " * min((size - 1) // 2, size - len(caret + mark))), *spans], size)


def _member(scene: Scene, group: int, size: int, position: int) -> Line:
    code, target = scene.code, ("group", group)
    if not code.column[position] >> group & 1:
        return [Span(f"{'·':^{size}}", "faint", target)]
    bit = scene.bit(position)
    if position != scene.focus and group != scene.group:
        return [Span(f"{bit:^{size}}", f"ink-{hue(code, group)}", target)]
    margin = " " * max((size - 3) // 2, 0)
    chip = Span(f"{bit:^{size - 2 * len(margin)}}", f"chip-{hue(code, group)}", target)
    return [Span(margin, "", target), chip, Span(margin, "", target)]
