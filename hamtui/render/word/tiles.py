"""Cells that are several lines high. The largest can be read from a lecture's projector."""

from hamtui.render.text import Span
from hamtui.render.word.scene import Scene

BORDERED, LARGE = 3, 4  # the heights of a cell with borders, and of a cell with a large digit
_DIGITS = {
    "0": ("▄▄▄", "█ █", "█ █", "▀▀▀"),
    "1": ("▄▄ ", " █ ", " █ ", "▀▀▀"),
    "?": ("▄▄▄", " ▄█", " ▀ ", " ▀ "),
}
_BRACKETS = "┌┐", "││", "││", "└┘"


def large_digit(bit: str, width: int, flipped: bool = False, has_cursor: bool = False) -> list[str]:
    """Return the lines of a large digit. Stars mean a flipped bit, and brackets mean the cursor."""
    lines = list(_DIGITS[bit])
    inner_width = width - 2 * has_cursor
    if flipped and inner_width >= 5:
        lines[1] = f"* {lines[1]} *" if inner_width >= 7 else f"*{lines[1]}*"
    lines = [f"{line:^{inner_width}}" for line in lines]
    if not has_cursor:
        return lines
    return [ends[0] + line + ends[1] for line, ends in zip(lines, _BRACKETS, strict=True)]


def tile(scene: Scene, position: int, width: int, height: int) -> list[Span]:
    """Draw a cell with one span for each line. Its height is 1, `BORDERED` or `LARGE`."""
    cell = scene.cell(position, width)
    if height == LARGE:
        has_cursor = position == scene.cursor and not scene.cursor_on_sent
        lines = large_digit(scene.bit(position), width, position in scene.flipped, has_cursor)
        return [cell._replace(text=line) for line in lines]
    if height == BORDERED:
        colour = scene.colour(position)
        glyphs, role = ("▄▀", f"edge-{colour}") if colour else ("  ", "")
        top, bottom = (Span(glyph * width, role, cell.target) for glyph in glyphs)
        return [top, cell, bottom]
    return [cell]
