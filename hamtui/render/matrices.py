"""The matrix view: H times the received word, the column that equals the result, and G."""

from collections.abc import Sequence

from hamtui.render.palette import hue
from hamtui.render.scene import Scene
from hamtui.render.text import Line, Span, beside_or_below, fit, paragraph

_GUTTER = 8


def matrices(scene: Scene, data: str | None, width: int) -> list[Line]:
    code = scene.code
    pitch = max(len(str(max(code.positions))) + 1, 3)
    count = max((width - _GUTTER - 4 - 2 * code.odd) // pitch, 1)
    first = scene.index_in_sight // count * count
    shown = code.positions[first : first + count]
    return beside_or_below(_check(scene, shown, pitch), _generator(scene, shown, data), width, 5)


def _check(scene: Scene, shown: Sequence[int], pitch: int) -> list[Line]:
    code, result = scene.code, scene.code.decode(scene.word)
    heading = "H·r+1" if code.odd else "H·r"
    numbers = [Span(f"{p:^{pitch}}", "faint", ("go", p)) for p in shown]
    lines = [[*fit([Span("H", "bold")], _GUTTER), *numbers, Span(f" {heading}", "bold")]]
    for group, check in enumerate(scene.checks):
        line = fit(scene.group_chip(group), _GUTTER)
        for position in shown:
            one = code.column[position] >> group & 1
            role = f"ink-{hue(code, group)}" if one else "faint"
            role = "chip-warn" if position == result.position else role
            line.append(Span(f"{one:^{pitch}}", role, ("cell", position)))
        role = "chip-warn" if result.position is not None else "good" if check.holds else "bad"
        lines.append([*line, Span(" "), Span(f" {int(not check.holds)} ", role)])
    arrows = [Span(f"{'▲' * (p == result.position):^{pitch}}", "bold") for p in shown]
    lines.append([Span(" " * _GUTTER), *arrows])
    lines.append([*fit([Span("r", "bold")], _GUTTER), *(scene.cell(p, pitch) for p in shown)])
    note = f"{heading} equals column {result.position}, so that bit is blamed."
    if code.positional:
        note += f" Read upwards, it is the syndrome {result.syndrome}."
    if result.position is None:
        note = f"{heading} " + (
            "is zero: r is a codeword." if result.data else "is no column of H."
        )
    if len(shown) < code.length:
        note += f" Columns {shown[0]} to {shown[-1]} of {code.length} are shown."
    return [*lines, [], *paragraph(note, max(_GUTTER + len(shown) * pitch + 3, 30), "faint")]


def _generator(scene: Scene, shown: Sequence[int], data: str | None) -> list[Line]:
    code = scene.code
    start = code.index(shown[0])
    window = slice(start, start + len(shown))
    lines = [[Span("data  ", "faint"), Span("G", "bold")]]
    for index, row in enumerate(code.generator):
        bit, target = " " if data is None else data[index], ("data", index)
        role = "bold" if bit == "1" else "faint"
        lines.append(
            [
                Span(f" {bit} ", "chip-data" if data else "", target),
                Span("   " + " ".join(row[window]), role, target),
            ]
        )
    if data is None or scene.sent is None:
        return lines
    if code.odd:
        offset = code.encode("0" * code.data_bits)
        lines.append([Span("odd   ", "faint"), Span(" ".join(offset[window]), "bold")])
    lines.append([Span("      " + "─" * (2 * len(shown) - 1), "faint")])
    lines.append([Span("sent  ", "faint"), Span(" ".join(scene.sent[window]), "bold")])
    return [*lines, [Span("The 1s pick rows to XOR.", "faint")]]
