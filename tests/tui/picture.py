"""The README's picture: what the running app put on its canvas, as SVG."""

from html import escape

from rich.cells import cell_len

_WIDTH, _HEIGHT, _MARGIN = 10, 20, 14


def as_svg(strips):
    shapes = []
    for row, strip in enumerate(strips):
        x, y = _MARGIN, _MARGIN + row * _HEIGHT
        for text, style, _ in strip:
            width, half = cell_len(text) * _WIDTH, _HEIGHT // 2
            ink = style.color.get_truecolor().hex if style.color else "#e4e4e4"
            if style.bgcolor:
                shapes.append(_box(x, y, width, _HEIGHT, style.bgcolor.get_truecolor().hex))
            if set(text) in ({"▄"}, {"▀"}):
                shapes.append(_box(x, y + half * ("▄" in text), width, half, ink))
            elif letters := [(x + i * _WIDTH, c) for i, c in enumerate(text) if c != " "]:
                places = " ".join(str(place) for place, _ in letters)
                bold = ' font-weight="bold"' * bool(style.bold)
                shown = escape(text.replace(" ", ""))
                shapes.append(f'<text x="{places}" y="{y + 15}" fill="{ink}"{bold}>{shown}</text>')
            x += width
    width, height = x + _MARGIN, y + _HEIGHT + _MARGIN
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" '
        'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="16">'
    )
    return "\n".join([opening, _box(0, 0, width, height, "#16161a"), *shapes, "</svg>\n"])


def _box(x, y, width, height, fill):
    place = f'x="{x}" y="{y}" width="{width}" height="{height}"'
    return f'<rect {place} fill="{fill}" shape-rendering="crispEdges"/>'
