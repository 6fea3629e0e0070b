"""Lines of styled, clickable text, and their layout. No text is ever parsed as markup."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rich.cells import cell_len, chop_cells, set_cell_size

from hamtui.explain.working.phrases import CONCLUSION
from hamtui.render.targets import Target

# A word, which may have spaces inside brackets, as [I P] and P(no error) do.
_WORD = r"(?:\[[^]]{1,12}][^ ]*|P\([^)]{1,30}\)[^ ]*|[^ ]+)"
# A term, such as 1 - p, (d - 1) / 2, 21 p^2 (1 - p)^5 or P4 P2 P1.
_TERM = rf"(?:\w\d+ (?=\w\d))*{_WORD}(?:(?: [-×/] | (?=p\b|\(1 - |[gm]\(\w\))){_WORD})*"
# `wrap` keeps on one line the largest of these that fits: a formula or the clause "so the check
# fails", then a term, and then the text between two spaces.
_PHRASES = (
    re.compile(rf" *(?:{CONCLUSION} )?{_TERM}(?: (?:[⊕+=<]|[<>]=) {_TERM})* *"),
    re.compile(rf" *{_TERM} *"),
    re.compile(r" *[^ ]+ *"),
)


class Span(NamedTuple):
    text: str
    role: str = ""  # the names of styles in the palette, separated by spaces
    target: Target | None = None


Line = list[Span]


def width_of(line: Line) -> int:
    return sum([len(text) if text.isascii() else cell_len(text) for text, _, _ in line])


def plain_text(line: Line) -> str:
    return "".join([span.text for span in line])


def fit(line: Line, width: int) -> Line:
    """Pad or cut a line to exactly this width."""
    padding = width - width_of(line)
    if padding >= 0:
        return [*line, Span(" " * padding)]
    fitted: Line = []
    remaining = width - 1
    for span in line:
        if cell_len(span.text) > remaining:
            return [*fitted, span._replace(text=set_cell_size(span.text, max(remaining, 0)) + "…")]
        fitted.append(span)
        remaining -= cell_len(span.text)
    return fitted


def left_and_right(left: Line, right: Line, width: int) -> Line:
    """Return a line with `left` and `right` at its ends. `left` is cut if both do not fit."""
    return [*fit(left, max(width - width_of(right) - 1, 1)), Span(" "), *right]


def wrap(line: Line, width: int, indent: int = 0) -> list[Line]:
    """Break a line at spaces. A formula or a word is split only if it is longer than a line."""
    text = plain_text(line)
    if cell_len(text) <= width:
        return [line]
    indent = min(indent, width // 2)
    breaks, offset, used = [0], 0, 0
    for piece in _unbreakable_pieces(text, max(width - indent, 2)):
        if used > indent and used + cell_len(piece.rstrip()) > width:
            breaks.append(offset)
            used = indent
        offset, used = offset + len(piece), used + cell_len(piece)
    lines = []
    for start, end in pairwise([*breaks, len(text)]):
        spans = _slice(line, start, start + len(text[start:end].rstrip()))
        lines.append([Span(" " * indent if start else ""), *spans])
    return lines


def _unbreakable_pieces(text: str, width: int, level: int = 0) -> Iterator[str]:
    for phrase in _PHRASES[level].findall(text):
        if cell_len(phrase.rstrip()) <= width:
            yield phrase
        elif level + 1 < len(_PHRASES):
            yield from _unbreakable_pieces(phrase, width, level + 1)
        else:
            yield from chop_cells(phrase, width)


def _slice(line: Line, start: int, end: int) -> Line:
    spans, offset = [], 0
    for span in line:
        if text := span.text[max(start - offset, 0) : max(end - offset, 0)]:
            spans.append(span._replace(text=text))
        offset += len(span.text)
    return spans


def paragraph(text: str, width: int, role: str = "") -> list[Line]:
    return [line for part in text.splitlines() for line in wrap([Span(part, role)], width)]


def block_width(block: Iterable[Line]) -> int:
    return max(map(width_of, block), default=0)


def beside(blocks: Sequence[list[Line]], gap: int = 3) -> list[Line]:
    lines: list[Line] = [[] for _ in range(max(map(len, blocks)))]
    for block in blocks[:-1]:
        width = block_width(block) + gap
        for row, line in enumerate(lines):
            line += fit(block[row] if row < len(block) else [], width)
    for line, last in zip(lines, blocks[-1], strict=False):
        line += last
    return lines


def beside_or_below(first: list[Line], second: list[Line], width: int, gap: int = 3) -> list[Line]:
    if block_width(first) + gap + block_width(second) <= width:
        return beside([first, second], gap)
    return [*first, [], *second]


def flow(items: Iterable[Line], width: int, gap: int = 2) -> list[Line]:
    """Lay out items in a row, and start a new line before an item that does not fit."""
    lines: list[Line] = []
    for item in items:
        if lines and width_of(lines[-1]) + gap + width_of(item) <= width:
            lines[-1] += [Span(" " * gap), *item]
        else:
            lines.append(list(item))
    return lines


def bar(fraction: float, width: int, role: str) -> Line:
    filled = round(fraction * width)
    return [Span("■" * filled, role), Span("·" * (width - filled), "faint")]
