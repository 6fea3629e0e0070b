"""The Lab's Matrix view: H times the received word, and the data times G."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from hamtui.codec.code import Code, Decoded
from hamtui.explain.working.phrases import column_text
from hamtui.render.layout import centred, padded
from hamtui.render.targets import CellTarget, DataBitTarget, PositionTarget
from hamtui.render.text import Line, Span, beside, fit, paragraph
from hamtui.render.word.matrices import check_matrix_entry, generator_matrix_entry
from hamtui.render.word.scene import Scene
from hamtui.render.word.tiles import BORDERED, LARGE, large_digit, tile
from hamtui.render.word.word_map import word_map

_GUTTER = 9
_RESULT_WIDTH = 7
_GAP = 4
_MIN_NOTE_WIDTH = 34
_SPACED = 2  # the height of a row with a blank line under it


class _Size(NamedTuple):
    pitch: int  # the width of a column
    row_height: int = 1  # 1 or `LARGE`, and one more if a blank line is under each row
    word_height: int = 1  # of the received word's cells


_LARGER_SIZES = (  # the largest come first
    *(_Size(pitch, rows, LARGE) for pitch in (9, 7, 5) for rows in (LARGE + 1, LARGE)),
    *(_Size(pitch, _SPACED, LARGE) for pitch in (8, 6)),
    *(_Size(pitch, _SPACED, BORDERED) for pitch in (8, 6, 4)),
    *(_Size(pitch, 1, BORDERED) for pitch in (8, 6, 4)),
)


def matrix_view(scene: Scene, width: int, height: int) -> list[Line]:
    """Draw H and G as large as they fit. Of a long word, only the part near the cursor is shown."""
    code = scene.code
    min_pitch = max(len(str(max(code.positions))) + 1, 3)
    for size in _LARGER_SIZES:
        matrices = _Matrices(scene, code.positions, size)
        if size.pitch >= min_pitch and matrices.fit(width, height):
            return matrices.lines(width)
    count = max((width - _GUTTER - _RESULT_WIDTH) // min_pitch, 1)
    first = scene.visible_index // count * count
    shown = code.positions[first : first + count]
    lines = _Matrices(scene, shown, _Size(min_pitch)).lines(width)
    return lines if len(shown) == code.length else [word_map(scene, shown, width), *lines]


class _Matrices:
    """Some columns of H and G in one size. G is beside H if there is room, and below it if not."""

    def __init__(self, scene: Scene, shown: Sequence[int], size: _Size) -> None:
        self._scene, self._shown, self._size = scene, shown, size
        self._columns_width = len(shown) * size.pitch
        self._g_width = max(_GUTTER + self._columns_width, _MIN_NOTE_WIDTH)
        self._h_width = max(_GUTTER + self._columns_width + _RESULT_WIDTH, _MIN_NOTE_WIDTH)
        self._total_width = self._h_width + _GAP + self._g_width

    def fit(self, width: int, height: int) -> bool:
        code, (_, row_height, word_height) = self._scene.code, self._size
        if self._h_width > width:
            return False
        h = len(code.groups) * row_height + word_height + 3 + self._note_height(width)
        g = (code.data_bits + 1 + bool(code.offset)) * row_height + 3
        return (max(h, g) if self._total_width <= width else h + 1 + g) <= height

    def lines(self, width: int) -> list[Line]:
        note = self._note_lines(self._scene.word, width)
        h = [*self._check_matrix_lines(), [], *padded(note, self._note_height(width))]
        g = self._generator_matrix_lines()
        if self._total_width > width:
            return centred([*h, [], *g], self._h_width, width)
        h[0] = fit(h[0], self._h_width)
        return centred(beside([h, g], _GAP), self._total_width, width)

    def _note_lines(self, word: str, width: int) -> list[Line]:
        return paragraph(_note(self._scene.code, word), min(self._h_width, width), "faint")

    def _note_height(self, width: int) -> int:
        """Return the height of the longest note, so that a flip does not move the matrices."""
        code = self._scene.code
        codeword = code.encode("0" * code.data_bits)
        words = codeword, code.flip(codeword, max(code.positions))
        return max(len(self._note_lines(word, width)) for word in words)

    def _heading(self, name: Line) -> Line:
        pitch = self._size.pitch
        numbers = (Span(f"{p:^{pitch}}", "faint", PositionTarget(p)) for p in self._shown)
        return [*fit(name, _GUTTER), *numbers]

    def _row(self, label: Line, entries: Iterable[Span]) -> list[Line]:
        """Draw a row at its full height. Each entry is a bit in the middle of some spaces."""
        height = self._size.row_height
        lines = [fit(label if y == int(height >= LARGE) else [], _GUTTER) for y in range(height)]
        for entry in entries:
            bit, width = entry.text.strip(), len(entry.text)
            texts = [entry.text, *[" " * width] * (height - 1)]
            if bit and height >= LARGE:
                texts[:LARGE] = large_digit(bit, width)
            for line, text in zip(lines, texts, strict=True):
                line.append(entry._replace(text=text))
        return lines

    def _check_matrix_lines(self) -> list[Line]:
        scene, code, pitch = self._scene, self._scene.code, self._size.pitch
        located = code.decode(scene.word).position
        result_width = 5 if self._size.row_height > 1 else 3
        product = Span(f" {_product_name(code):^{result_width}}", "bold")
        lines = [[*self._heading([Span("H", "bold")]), product]]
        for group in code.displayed_groups:
            entries, holds = [], scene.checks[group].holds
            for position in self._shown:
                text, role, _ = check_matrix_entry(scene, group, position, pitch)
                role = "chip-warn" if position == located else role
                entries.append(Span(text, role, CellTarget(position)))
            role = "chip-warn" if located is not None else "good" if holds else "bad"
            entries += [Span(" "), Span(f"{int(not holds):^{result_width}}", role)]
            lines += self._row(scene.matrix_row_label(group), entries)
        arrows = [Span(f"{'▲' if p == located else '':^{pitch}}", "bold") for p in self._shown]
        return [*lines, [Span(" " * _GUTTER), *arrows], *self._word_lines()]

    def _word_lines(self) -> list[Line]:
        pitch, _, height = self._size
        gap = Span("" if pitch % 2 else " ")  # a cell's bit is in its middle if its width is odd
        cells = [tile(self._scene, p, pitch - len(gap.text), height) for p in self._shown]
        return [
            fit([Span("r" if y == (height - 1) // 2 else "", "bold")], _GUTTER)
            + [part for span in spans for part in (span, gap)]
            for y, spans in enumerate(zip(*cells, strict=True))
        ]

    def _generator_matrix_lines(self) -> list[Line]:
        scene, code, data = self._scene, self._scene.code, self._scene.data
        lines = [self._heading([Span("G", "bold"), Span(" data" if data else "", "faint")])]
        for row in range(code.data_bits):
            entries = [generator_matrix_entry(scene, row, p, self._size.pitch) for p in self._shown]
            if data and data[row] == "0":
                entries = [entry._replace(role="faint") for entry in entries]
            bit = [Span("  "), Span(f" {data[row]} ", "chip-data")] if data else []
            target = DataBitTarget(row)
            lines += [[s._replace(target=target) for s in line] for line in self._row(bit, entries)]
        if data is None or scene.sent is None:
            return lines
        if code.offset:
            lines += self._sum_row("offset", code.encode("0" * code.data_bits))
        return [
            *lines,
            [Span(" " * _GUTTER + "─" * self._columns_width, "faint")],
            *self._sum_row("sent", scene.sent),
            [Span("XOR the rows whose data bit is 1.", "faint")],
        ]

    def _sum_row(self, name: str, word: str) -> list[Line]:
        bits = self._scene.code.bits_at(word, self._shown)
        entries = (Span(f"{bit:^{self._size.pitch}}", "bold") for bit in bits)
        return self._row([Span(name, "faint")], entries)


def _odd_groups(code: Code) -> list[bool]:
    return [code.group_is_odd(code.groups[group].mask) for group in code.displayed_groups]


def _product_name(code: Code) -> str:
    odd = _odd_groups(code)
    return "H·r+1" if all(odd) else "H·r+c" if any(odd) else "H·r"


def _note(code: Code, word: str) -> str:
    note, odd = _product_text(code, code.decode(word), _product_name(code)), _odd_groups(code)
    if any(odd) and not all(odd):
        vector = "".join(str(int(is_odd)) for is_odd in odd)
        note += f" The vector c = {vector} has a 1 for each check with odd parity."
    return note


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
