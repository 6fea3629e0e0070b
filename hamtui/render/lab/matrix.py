"""The Lab's Matrix view: H times the received word, and the data times G."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from hamtui.codec.code import Code, Decoded
from hamtui.codec.labels import check_row_labels
from hamtui.codec.wording import listed
from hamtui.explain.lab.offset import offset_cause
from hamtui.explain.working.phrases import column_text
from hamtui.render.layout import centred, padded
from hamtui.render.targets import CellTarget, DataBitTarget, PositionTarget
from hamtui.render.text import Line, Span, beside, fit, paragraph
from hamtui.render.word.matrices import check_matrix_entry, generator_matrix_entry
from hamtui.render.word.scene import Scene
from hamtui.render.word.tiles import BORDERED, LARGE, large_digit, tile
from hamtui.render.word.word_map import word_map

_H_GUTTER, _G_GUTTER = 9, 7
_RESULT_WIDTH = 7
_MIN_GAP, _MAX_GAP = 2, 4
_MIN_NOTE_WIDTH = 30
_SPACED = 2  # the height of a row with a blank line under it


class _Size(NamedTuple):
    pitch: int  # the width of a column, unless its position needs more
    row_height: int = 1  # 1 or `LARGE`, and one more if a blank line is under each row
    word_height: int = 1  # of the received word's cells


_LARGER_SIZES = (  # the largest come first
    *(_Size(pitch, rows, LARGE) for pitch in (9, 7, 5) for rows in (LARGE + 1, LARGE)),
    *(_Size(pitch, _SPACED, LARGE) for pitch in (8, 6)),
    *(_Size(pitch, _SPACED, BORDERED) for pitch in (8, 6, 4)),
    *(_Size(pitch, 1, BORDERED) for pitch in (8, 7, 6, 5, 4)),
)
_NARROWEST = _Size(2)


def matrix_view(scene: Scene, width: int, height: int) -> list[Line]:
    """Draw H and G as large as they fit. Of a long word, only the part near the cursor is shown."""
    code = scene.code
    min_pitch = max(len(str(max(code.positions))) + 1, 3)
    for size in _LARGER_SIZES:
        matrices = _Matrices(scene, code.positions, size, width)
        if size.pitch >= min_pitch and matrices.fit(height):
            return matrices.lines()
    count = max((width - _H_GUTTER - _RESULT_WIDTH) // min_pitch, 1)
    first = scene.visible_index // count * count
    shown = code.positions[first : first + count]
    matrices = _Matrices(scene, shown, _Size(min_pitch), width)
    narrow = _Matrices(scene, code.positions, _NARROWEST, width)
    if narrow.side_by_side and not (matrices.side_by_side or matrices.fit(height)):
        return narrow.lines()
    lines = matrices.lines()
    return lines if len(shown) == code.length else [word_map(scene, shown, width), *lines]


class _Matrices:
    """Some columns of H and G in one size. G is beside H if there is room, and below it if not."""

    def __init__(self, scene: Scene, shown: Sequence[int], size: _Size, width: int) -> None:
        self._scene, self._shown, self._size, self._width = scene, shown, size, width
        self._pitches = {p: max(size.pitch, len(str(p)) + 1) for p in shown}
        self._columns_width = sum(self._pitches.values())
        self._h_width = max(_H_GUTTER + self._columns_width + _RESULT_WIDTH, _MIN_NOTE_WIDTH)
        g_width = max(_G_GUTTER + self._columns_width, _MIN_NOTE_WIDTH)
        self._gap = min(width - self._h_width - g_width, _MAX_GAP)
        self.side_by_side = self._gap >= _MIN_GAP
        self._g_gutter = _G_GUTTER if self.side_by_side else _H_GUTTER
        self._g_width = g_width if self.side_by_side else self._h_width

    def fit(self, height: int) -> bool:
        code, (_, row_height, word_height) = self._scene.code, self._size
        if self._h_width > self._width:
            return False
        h = len(code.groups) * row_height + word_height + 3 + self._h_note_height()
        g = (code.data_bits + 1 + bool(code.offset)) * row_height + 2 + len(self._g_note_lines())
        return (max(h, g) if self.side_by_side else h + 1 + g) <= height

    def lines(self) -> list[Line]:
        note = padded(self._h_note_lines(self._scene.word), self._h_note_height())
        h, g = [*self._check_matrix_lines(), [], *note], self._generator_matrix_lines()
        if not self.side_by_side:
            return centred([*h, [], *g], self._h_width, self._width)
        h[0] = fit(h[0], self._h_width)
        own_width = self._h_width + self._gap + self._g_width
        return centred(beside([h, g], self._gap), own_width, self._width)

    def _h_note_lines(self, word: str) -> list[Line]:
        return paragraph(_h_note(self._scene.code, word), min(self._h_width, self._width), "faint")

    def _h_note_height(self) -> int:
        """Return the height of the longest note, so that a flip does not move the matrices."""
        code = self._scene.code
        codeword = code.encode("0" * code.data_bits)
        words = codeword, code.flip(codeword, max(code.positions))
        return max(len(self._h_note_lines(word)) for word in words)

    def _g_note_lines(self) -> list[Line]:
        return paragraph(_g_note(self._scene.code), min(self._g_width, self._width), "faint")

    def _heading(self, name: Line, gutter: int) -> Line:
        numbers = (Span(f"{p:^{w}}", "faint", PositionTarget(p)) for p, w in self._pitches.items())
        return [*fit(name, gutter), *numbers]

    def _row(self, label: Line, entries: Iterable[Span], gutter: int) -> list[Line]:
        """Draw a row at its full height. Each entry is a bit in the middle of some spaces."""
        height = self._size.row_height
        lines = [fit(label if y == int(height >= LARGE) else [], gutter) for y in range(height)]
        for entry in entries:
            bit, width = entry.text.strip(), len(entry.text)
            texts = [entry.text, *[" " * width] * (height - 1)]
            if bit and height >= LARGE:
                texts[:LARGE] = large_digit(bit, width)
            for line, text in zip(lines, texts, strict=True):
                line.append(entry._replace(text=text))
        return lines

    def _check_matrix_lines(self) -> list[Line]:
        scene, code = self._scene, self._scene.code
        located = code.decode(scene.word).position
        lines = [[*self._heading([Span("H", "bold")], _H_GUTTER), Span(" result", "bold")]]
        for group in code.displayed_groups:
            entries, holds = [], scene.checks[group].holds
            for position, pitch in self._pitches.items():
                text, role, _ = check_matrix_entry(scene, group, position, pitch)
                role = "chip-warn" if position == located else role
                entries.append(Span(text, role, CellTarget(position)))
            role = "chip-warn" if located is not None else "good" if holds else "bad"
            entries += [Span(" "), Span(f"{int(not holds):^5}", role)]
            lines += self._row(scene.matrix_row_label(group), entries, _H_GUTTER)
        arrows = [Span(f"{'▲' * (p == located):^{w}}", "bold") for p, w in self._pitches.items()]
        return [*lines, [Span(" " * _H_GUTTER), *arrows], *self._word_lines()]

    def _word_lines(self) -> list[Line]:
        height = self._size.word_height
        lines = [
            fit([Span("received" if y == (height - 1) // 2 else "", "bold")], _H_GUTTER)
            for y in range(height)
        ]
        for position, pitch in self._pitches.items():
            # A cell's bit is in its middle if its width is odd. The cursor needs two columns.
            margin = int(height == BORDERED and pitch % 2 == 1)  # so that borders do not touch
            width = max(pitch - 1 + pitch % 2 - 2 * margin, 2)
            for line, span in zip(lines, tile(self._scene, position, width, height), strict=True):
                line += [Span(" " * margin), span, Span(" " * (pitch - width - margin))]
        return lines

    def _generator_matrix_lines(self) -> list[Line]:
        scene, code, data, gutter = self._scene, self._scene.code, self._scene.data, self._g_gutter
        lines = [self._heading([Span("G", "bold"), Span(" data" if data else "", "faint")], gutter)]
        for row in range(code.data_bits):
            entries = [generator_matrix_entry(scene, row, p, w) for p, w in self._pitches.items()]
            if data and data[row] == "0":
                entries = [entry._replace(role="faint") for entry in entries]
            bit = [Span("  "), Span(f" {data[row]} ", "chip-data")] if data else []
            drawn, target = self._row(bit, entries, gutter), DataBitTarget(row)
            lines += [[span._replace(target=target) for span in line] for line in drawn]
        if data is None or scene.sent is None:
            return lines
        if code.offset:
            lines += self._sum_row("offset", code.encode("0" * code.data_bits))
        return [
            *lines,
            [Span(" " * gutter + "─" * self._columns_width, "faint")],
            *self._sum_row("sent", scene.sent),
            *self._g_note_lines(),
        ]

    def _sum_row(self, name: str, word: str) -> list[Line]:
        code = self._scene.code
        entries = (Span(f"{word[code.index(p)]:^{w}}", "bold") for p, w in self._pitches.items())
        return self._row([Span(name, "faint")], entries, self._g_gutter)


def _g_note(code: Code) -> str:
    if not code.offset:
        return "To encode, XOR the rows whose data bit is 1."
    return (
        "XOR the rows whose data bit is 1. Then XOR the offset row, which has a 1 at each bit "
        f"that is inverted because of {offset_cause(code)}."
    )


def _h_note(code: Code, word: str) -> str:
    """Say how the column of results is computed, how to read it, and what it means."""
    result = code.decode(word)
    reading = f"Read the result downwards to get the syndrome {result.syndrome}."
    if code.overall_position is not None:
        reading = f"Without the overall row, the result is the syndrome {result.syndrome}."
    return f"{_product_text(code)} {reading} {_meaning_text(code, result)}"


def _product_text(code: Code) -> str:
    text = "The result is H times the received word"
    rows = zip(check_row_labels(code), code.displayed_groups, strict=True)
    odd = [label for label, group in rows if code.group_is_odd(code.groups[group].mask)]
    if not odd:
        return f"{text}."
    which = f"the row{'s' if odd[1:] else ''} {listed(odd)}"
    which = "each row" if len(odd) == len(code.groups) else which
    return f"{text}, plus 1 in {which} because of {offset_cause(code)}."


def _meaning_text(code: Code, result: Decoded) -> str:
    if result.status == "clean":
        return "The result is all 0s, so the word is a codeword."
    if result.position is not None:
        column = column_text(code, result.position)
        return f"The result equals {column}, so the decoder flips that bit."
    return f"The result {'equals no column of H' if code.can_correct else 'is not all 0s'}."
