"""A message on its way: its codewords as rows, the line that they go down, and what arrives."""

from typing import NamedTuple

from hamtui.codec.labels import bit_names
from hamtui.explain.lab.experiment import Experiment
from hamtui.explain.lab.transmission import Transmission
from hamtui.render.targets import Slot
from hamtui.render.text import Line, Span, beside, fit, width_of, wrap
from hamtui.render.word.scene import Scene

_NAMES = "sent", "with no code", "with the code"
_SHORT_NAMES = "sent", "no code", "decoded"
_WITH_SENT = 5  # lines; with fewer, the field above shows what was sent
_GAP = 3  # between columns of rows


class _Style(NamedTuple):
    pitch: int  # a cell and the gap after it
    outcome: int  # for what the decoder does with a row


# From roomy to tight.
_STYLES = [
    _Style(*s) for s in ((8, 23), (6, 23), (4, 23), (3, 23), (4, 9), (3, 9), (2, 9), (2, 1), (1, 1))
]


def codeword_rows(now: Transmission, cursor: int, width: int, height: int) -> list[Line]:
    """As roomy as fits, and in one column if it can be: a burst then runs straight down it."""
    count, n = len(now.experiments), now.code.length
    tag = max(len(_tag(now, block)) for block in range(count)) + 3

    def across(style: _Style) -> int:
        return (width + _GAP) // (tag + n * style.pitch + style.outcome + 1 + _GAP)

    needed = -(-count // max(height - 1, 1))
    styles = [s for s in _STYLES if across(s) and (s.pitch <= 4 or 2 * count < height)]
    style = next((s for s in styles if across(s) >= needed and s.pitch > 1), None)
    # It must scroll: then as many columns as there can be of cells that are still cells.
    style = style or max(styles, key=lambda s: across(s) if s.pitch > 2 else 0, default=_STYLES[-1])
    columns = max(min(across(style), needed), 1)
    tall = -(-count // columns)
    spaced = style.pitch >= 4 and 2 * tall + 1 <= height
    rimmed = style.pitch >= 6 and 3 * tall + 1 <= height
    rows = _Rows(now, cursor, style, tag, max((width - tag - style.outcome - 1) // style.pitch, 1))
    blocks = []
    for first in range(0, count, tall):
        lines = rows.heading()
        for block in range(first, min(first + tall, count)):
            if rimmed:
                lines += [rows.rim(block, "▄"), *rows.row(block), rows.rim(block, "▀")]
            else:
                lines += [[], *rows.row(block)] if spaced and block > first else rows.row(block)
        blocks.append(lines)
    lines = beside(blocks, _GAP)
    margin = Span(" " * max((width - max(map(width_of, lines))) // 2, 0))
    return [[margin, *line] for line in lines]


class _Rows:
    def __init__(self, now: Transmission, cursor: int, style: _Style, tag: int, most: int) -> None:
        """A word of more than `most` cells is wrapped."""
        self._now, self._cursor, self._style, self._tag, self._most = now, cursor, style, tag, most
        self._size = style.pitch - 1 if style.pitch >= 4 else style.pitch
        self._scene = Scene(now.code, "")

    def heading(self) -> list[Line]:
        code, pitch = self._now.code, self._style.pitch
        names = bit_names(code)
        if max(map(len, names.values())) >= pitch:
            names = {position: str(position) for position in code.positions}
        if max(map(len, names.values())) >= pitch:
            return []
        cells = [
            Span(f"{names[p]:^{self._size}}".ljust(pitch), self._scene.ink(p))
            for p in code.positions
        ]
        return [[Span(" " * self._tag), *cells]]

    def row(self, block: int) -> list[Line]:
        now, word = self._now, self._now.experiments[block]
        here = now.block_and_place(self._cursor)[0] == block
        start = [Span("►" if here else " ", "accent"), Span(_tag(now, block), "bold")]
        cells = [
            self._cell(word, now.slot(block, place), place) for place in range(now.code.length)
        ]
        lines = [
            fit([] if at else start, self._tag)
            + [s for cell in cells[at : at + self._most] for s in cell]
            for at in range(0, len(cells), self._most)
        ]
        lines[0] += [Span(" "), *fit(_outcome(word, self._style.outcome), self._style.outcome)]
        return lines

    def rim(self, block: int, glyph: str) -> Line:
        line = [Span(" " * self._tag)]
        for place, position in enumerate(self._now.code.positions):
            slot = self._now.slot(block, place)
            colour = "bad" if slot in self._now.noise else self._scene.hue(position)
            line += [Span(glyph * self._size, f"edge-{colour}", Slot(slot)), Span(" ")]
        return line

    def _cell(self, word: Experiment, slot: int, place: int) -> Line:
        position, size = word.code.positions[place], self._size
        text, role = word.received[place], f"chip-{self._scene.hue(position)}"
        if size < 3:  # a solid block of colour would hide the flips
            role = self._scene.ink(position) if position in self._scene.own_group else ""
        if slot in self._now.noise:
            text, role = f"*{text}*" if size >= 3 else f"{text}*"[:size], "chip-bad"
        if slot == self._cursor:
            text = f"[{text if size >= 5 else word.received[place]}]" if size >= 3 else text
            role = "chip-accent" if size < 3 and slot not in self._now.noise else role
        gap = Span(" " * (self._style.pitch - size), "", Slot(slot))
        return [Span(f"{text:^{size}}", role, Slot(slot)), gap]


def _letter_of(now: Transmission, block: int) -> str:
    """The letter that a codeword carries, or a part of; none if it carries parts of several."""
    size, k = now.letter_bits, now.code.data_bits
    if now.data is None or size % k or size == 1:
        return ""
    start = block * k // size * size
    return now.letters(now.data[start : start + size])[0].replace(" ", "_")


def _tag(now: Transmission, block: int) -> str:
    return _letter_of(now, block) or f"{block + 1:>{len(str(len(now.experiments)))}}"


def _outcome(word: Experiment, width: int) -> Line:
    result = word.decoded
    if result.data is None:
        cause = "double error" if result.status == "double" else "uncorrectable"
        mark, short, long, role = "?", "lost", f"lost: {cause}", "bad"
    elif word.data not in (None, result.data):
        cause = "sees no error" if result.position is None else f"blames bit {result.position}"
        mark, short, long, role = "✗", "fooled", f"fooled: {cause}", "bad"
    elif result.position is not None and word.data is None:  # nobody knows that it is right
        mark, short, long, role = (
            "•",
            f"bit {result.position}",
            f"blames bit {result.position}",
            "bold",
        )
    elif result.position is not None:
        mark, short, long, role = (
            "✓",
            f"bit {result.position}",
            f"bit {result.position} corrected",
            "good",
        )
    else:
        mark, short, long, role = " ", "", "no error", "faint"
    return [Span(f"{mark} {long if width > 9 else short}"[:width], role)]


def line_rows(now: Transmission, cursor: int, width: int, height: int) -> list[Line]:
    """The bits in the order in which they are sent, each over the name of its codeword."""
    total, scene = len(now.line), Scene(now.code, "")
    group = len(now.experiments) if now.interleaved else now.code.length
    pitch = 2 if 2 * total <= width else 1
    per_row = width // pitch
    if total > per_row >= group:
        per_row -= per_row % group
    tags = [_tag(now, block)[-1] for block in range(len(now.experiments))]
    used = min(total, per_row) * pitch
    gaps = used // pitch // group - 1
    parted = used + gaps <= width and (total <= per_row or per_row % group == 0)
    margin = Span(" " * ((width - used - gaps * parted) // 2))
    lines: list[Line] = []
    for first in range(0, total, max(per_row, 1)):
        bits, owners, marks = [margin], [margin], [margin]
        for slot in range(first, min(first + per_row, total)):
            block, place = now.block_and_place(slot)
            hit, target = slot in now.noise, Slot(slot)
            for line in (
                (bits, owners, marks) if parted and slot % group == 0 < slot - first else ()
            ):
                line.append(Span(" ", "", target))
            role = "chip-bad" if hit else f"chip-{scene.hue(now.code.positions[place])}"
            mark = "▲" if slot == cursor else "*" if hit else ""
            bits.append(Span(now.line[slot].ljust(pitch), role, target))
            owners.append(Span(tags[block].ljust(pitch), "bad" if hit else "faint", target))
            marks.append(Span(mark.ljust(pitch), "bad" if mark == "*" else "accent", target))
        lines += [owners, bits, marks]
    return lines


def arrival_lines(now: Transmission, width: int, height: int) -> list[Line]:
    """The text as it was sent, as the flips leave it, and as the decoder hands it on."""
    names = _NAMES if width >= 60 else _SHORT_NAMES
    gutter = max(map(len, names)) + 2
    texts = dict(zip(names, (now.data, now.uncorrected, now.corrected), strict=True))
    if height < _WITH_SENT:
        del texts[names[0]]
    reference = now.data or now.corrected
    pitch = 3 if 3 * len(now.letters(reference)) <= width - gutter else 1
    lines: list[Line] = []
    for name, bits in texts.items():
        if bits is not None:
            letters = _marked(now, bits, reference, pitch)
            step = max((width - gutter) // pitch, 1)
            for at in range(0, len(letters), step):
                lines.append(
                    [Span(("" if at else name).ljust(gutter), "faint"), *letters[at : at + step]]
                )
            if number := now.number(bits):
                lines += wrap([Span(" " * gutter), Span(f"= {number}", "bold")], width, gutter)
    verdict = now.verdict
    head = wrap(
        [Span(f" {verdict.headline} ", f"chip-{verdict.tone}"), Span(f" {verdict.reason}")], width
    )
    return head + lines


def _marked(now: Transmission, bits: str, reference: str, pitch: int) -> Line:
    size, spans = now.letter_bits, []
    for index, letter in enumerate(now.letters(bits)):
        part = slice(index * size, (index + 1) * size)
        changed = bits[part] != reference[part] or "?" in bits[part]
        text = letter.center(pitch)
        spans.append(Span(text, "chip-spoilt" if changed else "bold"))
    return spans
