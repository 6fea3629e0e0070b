"""The Lab's Message view: the codewords as rows, the bits on the channel, and the received text."""

from typing import NamedTuple

from hamtui.codec.labels import bit_names
from hamtui.explain.lab.experiment import Experiment
from hamtui.explain.lab.transmission import Transmission
from hamtui.render.prose import headline_lines
from hamtui.render.targets import ChannelBitTarget
from hamtui.render.text import Line, Span, beside, block_width, fit, wrap
from hamtui.render.word.scene import Scene
from hamtui.render.word.tiles import LARGE, large_digit

_LABELS = "sent", "with no code", "with the code"
_SHORT_LABELS = "sent", "no code", "decoded"
_MIN_HEIGHT_FOR_SENT = 5  # on a shorter screen, only the input field shows what was sent
_GAP = 3  # between the columns of codewords


class _RowLayout(NamedTuple):
    pitch: int  # the width of a cell and the gap after it
    outcome_width: int  # the width of the text that says what the decoder did


_MIN_LARGE_PITCH = 8
_SIZES = (10, 23), (8, 23), (6, 23), (4, 23), (3, 23), (4, 9), (3, 9), (2, 9), (2, 1), (1, 1)
_LAYOUTS = [_RowLayout(*sizes) for sizes in _SIZES]  # the widest come first


def codeword_rows(transmission: Transmission, cursor: int, width: int, height: int) -> list[Line]:
    """Draw each codeword as a row, with the widest cells that fit.

    The rows go in one column if they can, so that an interleaved burst runs straight down it.
    """
    count, n = len(transmission.experiments), transmission.code.length
    gutter = max(len(_row_label(transmission, block)) for block in range(count)) + 3

    def columns_for(layout: _RowLayout) -> int:
        return (width + _GAP) // (gutter + n * layout.pitch + layout.outcome_width + 1 + _GAP)

    needed = -(-count // max(height - 1, 1))
    has_large_rows = (LARGE + 1) * count <= height
    max_pitch = 10 if has_large_rows else 8 if 2 * count < height else 4
    layouts = [x for x in _LAYOUTS if columns_for(x) and x.pitch <= max_pitch]
    layout = next((x for x in layouts if columns_for(x) >= needed and x.pitch > 1), None)
    if layout is None:  # the rows must scroll: use the most columns with a pitch of at least 3
        layout = max(layouts, key=lambda x: columns_for(x) * (x.pitch > 2), default=_LAYOUTS[-1])
    columns = max(min(columns_for(layout), needed), 1)
    rows_per_column = -(-count // columns)
    spaced = layout.pitch >= 4 and 2 * rows_per_column + 1 <= height
    bordered = layout.pitch >= 6 and 3 * rows_per_column + 1 <= height
    rows = _CodewordRows(transmission, cursor, layout, gutter, width)
    blocks = []
    for first in range(0, count, rows_per_column):
        lines = rows.heading()
        for block in range(first, min(first + rows_per_column, count)):
            if has_large_rows and layout.pitch >= _MIN_LARGE_PITCH:
                lines += [*([[]] if block > first else []), *rows.large_row(block)]
            elif bordered:
                lines += [rows.border(block, "▄"), *rows.row(block), rows.border(block, "▀")]
            else:
                lines += [[], *rows.row(block)] if spaced and block > first else rows.row(block)
        blocks.append(lines)
    lines = beside(blocks, _GAP)
    margin = Span(" " * max((width - block_width(lines)) // 2, 0))
    return [[margin, *line] for line in lines]


class _CodewordRows:
    """The rows of a message's codewords, in one layout."""

    def __init__(
        self, transmission: Transmission, cursor: int, layout: _RowLayout, gutter: int, width: int
    ) -> None:
        self._transmission, self._cursor, self._gutter = transmission, cursor, gutter
        self._pitch, self._outcome_width = layout
        self._cell_width = layout.pitch - 1 if layout.pitch >= 4 else layout.pitch
        self._cells_per_line = max((width - gutter - layout.outcome_width - 1) // layout.pitch, 1)
        self._scene = Scene(transmission.code, "")

    def heading(self) -> list[Line]:
        code, pitch = self._transmission.code, self._pitch
        names = bit_names(code)
        if max(map(len, names.values())) >= pitch:
            names = {position: str(position) for position in code.positions}
        if max(map(len, names.values())) >= pitch:
            return []
        cells = [
            Span(f"{names[p]:^{self._cell_width}}".ljust(pitch), self._scene.label_role(p))
            for p in code.positions
        ]
        return [[Span(" " * self._gutter), *cells]]

    def row(self, block: int) -> list[Line]:
        transmission, per_line = self._transmission, self._cells_per_line
        word = transmission.experiments[block]
        cells = [self._cell(word, transmission.slot(block, i), i) for i in range(word.code.length)]
        lines = [
            fit([] if start else self._label(block), self._gutter)
            + [span for cell in cells[start : start + per_line] for span in cell]
            for start in range(0, len(cells), per_line)
        ]
        outcome = _decoder_outcome(word, self._outcome_width)
        lines[0] += [Span(" "), *fit(outcome, self._outcome_width)]
        return lines

    def large_row(self, block: int) -> list[Line]:
        """Draw a codeword in large digits. All of its cells must fit side by side."""
        transmission = self._transmission
        word = transmission.experiments[block]
        lines = [fit(self._label(block) if y == 1 else [], self._gutter) for y in range(LARGE)]
        for index, bit in enumerate(word.received):
            slot = transmission.slot(block, index)
            cell, gap = self._cell(word, slot, index)
            flipped, has_cursor = slot in transmission.noise, slot == self._cursor
            texts = large_digit(bit, self._cell_width, flipped, has_cursor)
            for line, text in zip(lines, texts, strict=True):
                line += [cell._replace(text=text), gap]
        outcome = _decoder_outcome(word, self._outcome_width)
        lines[1] += [Span(" "), *fit(outcome, self._outcome_width)]
        return lines

    def _label(self, block: int) -> Line:
        pointer = "►" if self._transmission.block_and_place(self._cursor)[0] == block else " "
        return [Span(pointer, "accent"), Span(_row_label(self._transmission, block), "bold")]

    def border(self, block: int, glyph: str) -> Line:
        line = [Span(" " * self._gutter)]
        for index, position in enumerate(self._transmission.code.positions):
            slot = self._transmission.slot(block, index)
            colour = "bad" if slot in self._transmission.noise else self._scene.colour(position)
            line += [
                Span(glyph * self._cell_width, f"edge-{colour}", ChannelBitTarget(slot)),
                Span(" "),
            ]
        return line

    def _cell(self, word: Experiment, slot: int, index: int) -> Line:
        scene, width, position = self._scene, self._cell_width, word.code.positions[index]
        flipped = slot in self._transmission.noise
        text, role = word.received[index], f"chip-{scene.colour(position)}"
        if width < 3:  # a solid block of colour would hide the flips
            role = scene.label_role(position) if position in scene.parity_groups else ""
        if flipped:
            text, role = f"*{text}*" if width >= 3 else f"{text}*"[:width], "chip-bad"
        if slot == self._cursor:
            text = f"[{text if width >= 5 else word.received[index]}]" if width >= 3 else text
            role = "chip-accent" if width < 3 and not flipped else role
        gap = Span(" " * (self._pitch - width), "", ChannelBitTarget(slot))
        return [Span(f"{text:^{width}}", role, ChannelBitTarget(slot)), gap]


def _row_label(transmission: Transmission, block: int) -> str:
    """Return the letter that a codeword carries all or part of, or else the codeword's number."""
    digits = len(str(len(transmission.experiments)))
    return transmission.letter_of(block) or str(block + 1).rjust(digits)


def _decoder_outcome(word: Experiment, width: int) -> Line:
    """Say what the decoder did with a word, in as much detail as the width allows."""
    result, bit = word.decoded, f"bit {word.decoded.position}"
    if result.data is None:
        cause = "double error" if result.status == "double" else "uncorrectable"
        symbol, short, long, role = "?", "unknown", cause, "bad"
    elif word.data not in (None, result.data):
        cause = "undetected error" if result.position is None else "word is miscorrected"
        symbol, short, long, role = "✗", "wrong", cause, "bad"
    elif result.position is None:
        symbol, short, long, role = " ", "", "no error", "faint"
    elif word.data is None:  # the sent word is unknown, so this may be a miscorrection
        symbol, short, long, role = "•", bit, f"error at {bit}", "bold"
    else:
        symbol, short, long, role = "✓", bit, f"{bit} corrected", "good"
    return [Span(f"{symbol} {long if width > 9 else short}"[:width], role)]


def channel_rows(transmission: Transmission, cursor: int, width: int, height: int) -> list[Line]:
    """Draw the bits in the order of transmission, each under the label of its codeword."""
    code, count = transmission.code, len(transmission.experiments)
    total, scene = len(transmission.stream), Scene(code, "")
    run_length = count if transmission.interleaved else code.length
    pitch = 2 if 2 * total <= width else 1
    per_row = width // pitch
    if total > per_row >= run_length:
        per_row -= per_row % run_length
    labels = [_row_label(transmission, block)[-1] for block in range(count)]
    used = min(total, per_row) * pitch
    gaps = used // pitch // run_length - 1
    has_gaps = used + gaps <= width and (total <= per_row or per_row % run_length == 0)
    margin = Span(" " * ((width - used - gaps * has_gaps) // 2))
    lines: list[Line] = []
    for first in range(0, total, max(per_row, 1)):
        middle, top, bottom = [margin], [margin], [margin]
        for slot in range(first, min(first + per_row, total)):
            block, index = transmission.block_and_place(slot)
            flipped, target = slot in transmission.noise, ChannelBitTarget(slot)
            if has_gaps and slot > first and slot % run_length == 0:
                for line in middle, top, bottom:
                    line.append(Span(" ", "", target))
            role = "chip-bad" if flipped else f"chip-{scene.colour(code.positions[index])}"
            symbol = "▲" if slot == cursor else "*" if flipped else ""
            symbol_role = "bad" if flipped and slot != cursor else "accent"
            middle.append(Span(transmission.stream[slot].ljust(pitch), role, target))
            top.append(Span(labels[block].ljust(pitch), "bad" if flipped else "faint", target))
            bottom.append(Span(symbol.ljust(pitch), symbol_role, target))
        lines += [top, middle, bottom]
    return lines


def received_text_lines(transmission: Transmission, width: int, height: int) -> list[Line]:
    """Draw the verdict, and the text as it was sent, as it arrived, and as it was decoded."""
    labels = _LABELS if width >= 60 else _SHORT_LABELS
    gutter = max(map(len, labels)) + 2
    sent = transmission.data if height >= _MIN_HEIGHT_FOR_SENT else None
    versions = sent, transmission.uncorrected, transmission.corrected
    reference = transmission.data or transmission.corrected
    pitch = 3 if 3 * len(transmission.characters(reference)) <= width - gutter else 1
    per_line = max((width - gutter) // pitch, 1)
    verdict = transmission.verdict
    lines = headline_lines(verdict.headline, verdict.tone, verdict.reason, width)
    for label, bits in zip(labels, versions, strict=True):
        if bits is None:
            continue
        letters = _compared_letters(transmission, bits, reference, pitch)
        for start in range(0, len(letters), per_line):
            heading = Span(("" if start else label).ljust(gutter), "faint")
            lines.append([heading, *letters[start : start + per_line]])
        if number := transmission.decimal_text(bits):
            lines += wrap([Span(" " * gutter), Span(f"= {number}", "bold")], width, gutter)
    return lines


def _compared_letters(transmission: Transmission, bits: str, reference: str, pitch: int) -> Line:
    """Draw the letters of `bits`. Highlight those that differ from `reference` or are unknown."""
    size, spans = transmission.character_bits, []
    for index, letter in enumerate(transmission.characters(bits)):
        part = slice(index * size, (index + 1) * size)
        changed = bits[part] != reference[part] or "?" in bits[part]
        spans.append(Span(letter.center(pitch), "chip-corrupted" if changed else "bold"))
    return spans
