"""A screen as SVG, small and the same on every run: for snapshots, and the README's picture."""

import re
from html import escape

from rich.cells import cell_len
from rich.style import Style

_WIDTH, _HEIGHT, _MARGIN = 10, 19, 14
_INK, _FAINT, _PAPER = "#e4e4e4", "#8a8a8a", "#16161a"


def as_svg(strips):
    shapes = []
    for row, strip in enumerate(strips):
        x, y = _MARGIN, _MARGIN + row * _HEIGHT
        for text, style, _ in strip.simplify():
            width, half = cell_len(text) * _WIDTH, _HEIGHT // 2
            ink, paper = _colours(style or Style())
            if paper != _PAPER:
                shapes.append(_box(x, y, width, _HEIGHT, paper))
            for block in re.finditer("▄+|▀+", text):
                left, top = x + block.start() * _WIDTH, y + half * ("▄" in block[0])
                shapes.append(_box(left, top, len(block[0]) * _WIDTH, half + 1, ink))
            text = re.sub("[▄▀]", " ", text)
            if letters := [(x + i * _WIDTH, c) for i, c in enumerate(text) if c != " "]:
                places = " ".join(str(place) for place, _ in letters)
                bold = ' font-weight="bold"' * bool(style and style.bold)
                shown = escape(text.replace(" ", ""))
                shapes.append(f'<text x="{places}" y="{y + 15}" fill="{ink}"{bold}>{shown}</text>')
            x += width
    width, height = x + _MARGIN, y + _HEIGHT + _MARGIN
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" '
        'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="16">'
    )
    return "\n".join([opening, _box(0, 0, width, height, _PAPER), *shapes, "</svg>\n"])


def _colours(style):
    ink, paper = (
        usual if colour is None or colour.is_default else colour.get_truecolor().hex
        for colour, usual in ((style.color, _FAINT if style.dim else _INK), (style.bgcolor, _PAPER))
    )
    return (paper, ink) if style.reverse else (ink, paper)


def _box(x, y, width, height, fill):
    place = f'x="{x}" y="{y}" width="{width}" height="{height}"'
    return f'<rect {place} fill="{fill}" shape-rendering="crispEdges"/>'
