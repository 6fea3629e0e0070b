"""The entries of G and H, and the Lab's Matrix view: H times the received word, and G."""

from collections.abc import Sequence

from hamtui.codec.code import Code, Decoded
from hamtui.explain.working.phrases import column_text
from hamtui.render.palette import group_role
from hamtui.render.targets import CellTarget, DataBitTarget, PositionTarget
from hamtui.render.text import Line, Span, beside_or_below, fit, paragraph
from hamtui.render.word.scene import Scene
from hamtui.render.word.word_map import word_map

_GUTTER = 9
_RESULT_WIDTH = 6


def check_matrix_entry(scene: Scene, group: int, position: int, width: int) -> Span:
    one = scene.code.check_columns[position] >> group & 1
    return Span(f"{one:^{width}}", group_role(scene.code, group) if one else "faint")


def generator_matrix_entry(scene: Scene, row: int, position: int, width: int) -> Span:
    bit = scene.code.generator_matrix[row][scene.code.index(position)]
    return Span(f"{bit:^{width}}", "bold" if bit == "1" else "faint")


def matrix_view(scene: Scene, width: int) -> list[Line]:
    code = scene.code
    pitch = max(len(str(max(code.positions))) + 1, 3)
    count = max((width - _GUTTER - _RESULT_WIDTH) // pitch, 1)
    first = scene.visible_index // count * count
    shown = code.positions[first : first + count]
    h, g = _check_matrix_lines(scene, shown, pitch), _generator_matrix_lines(scene, shown, pitch)
    lines = beside_or_below(h, g, width, 5)
    return lines if len(shown) == code.length else [word_map(scene, shown, width), *lines]


def _heading(name: Line, shown: Sequence[int], pitch: int) -> Line:
    return [
        *fit(name, _GUTTER),
        *(Span(f"{p:^{pitch}}", "faint", PositionTarget(p)) for p in shown),
    ]


def _check_matrix_lines(scene: Scene, shown: Sequence[int], pitch: int) -> list[Line]:
    code, result = scene.code, scene.code.decode(scene.word)
    odd = [code.group_is_odd(group.mask) for group in code.groups]
    product = "H·r+1" if all(odd) else "H·r+c" if any(odd) else "H·r"
    lines = [[*_heading([Span("H", "bold")], shown, pitch), Span(f" {product}", "bold")]]
    for group in code.displayed_groups:
        line, check = fit(scene.matrix_row_label(group), _GUTTER), scene.checks[group]
        for position in shown:
            text, role, _ = check_matrix_entry(scene, group, position, pitch)
            role = "chip-warn" if position == result.position else role
            line.append(Span(text, role, CellTarget(position)))
        role = "chip-warn" if result.position is not None else "good" if check.holds else "bad"
        lines.append([*line, Span(" "), Span(f" {int(not check.holds)} ", role)])
    arrows = [Span(f"{'▲' if p == result.position else '':^{pitch}}", "bold") for p in shown]
    lines.append([Span(" " * _GUTTER), *arrows])
    lines.append([*fit([Span("r", "bold")], _GUTTER), *(scene.cell(p, pitch) for p in shown)])
    note = _product_text(code, result, product)
    if any(odd) and not all(odd):
        vector = "".join(str(int(odd[group])) for group in code.displayed_groups)
        note += f" The vector c = {vector} has a 1 for each check with odd parity."
    return [*lines, [], *paragraph(note, max(_GUTTER + len(shown) * pitch + 3, 30), "faint")]


def _product_text(code: Code, result: Decoded, product: str) -> str:
    """Return the sentences that read the syndrome from H times the word, and interpret it."""
    text = (
        f"Here r is the received word. Read downwards, {product} is the syndrome {result.syndrome}"
    )
    text += "." if code.overall_position is None else ", then the overall check."
    if result.status == "clean":
        return f"{text} {product} is zero, so r is a codeword."
    if result.position is not None:
        column = column_text(code, result.position)
        return f"{text} {product} equals {column}, so the decoder flips that bit."
    return f"{text} {product} {'equals no column of H' if code.can_correct else 'is not zero'}."


def _generator_matrix_lines(scene: Scene, shown: Sequence[int], pitch: int) -> list[Line]:
    code, data = scene.code, scene.data

    def sum_row(name: str, word: str) -> Line:
        bits = (Span(f"{bit:^{pitch}}", "bold") for bit in code.bits_at(word, shown))
        return [*fit([Span(name, "faint")], _GUTTER), *bits]

    lines = [_heading([Span("G", "bold"), Span(" data" if data else "", "faint")], shown, pitch)]
    for row in range(code.data_bits):
        entries = [generator_matrix_entry(scene, row, position, pitch) for position in shown]
        if data and data[row] == "0":
            entries = [entry._replace(role="faint") for entry in entries]
        bit = [Span("  "), Span(f" {data[row]} ", "chip-data")] if data else []
        lines.append(
            [span._replace(target=DataBitTarget(row)) for span in fit(bit, _GUTTER) + entries]
        )
    if data is None or scene.sent is None:
        return lines
    if code.offset:
        offset = code.encode("0" * code.data_bits)
        lines.append(sum_row("offset", offset))
    lines.append([Span(" " * _GUTTER + "─" * pitch * len(shown), "faint")])
    return [
        *lines,
        sum_row("sent", scene.sent),
        [Span("XOR the rows whose data bit is 1.", "faint")],
    ]
