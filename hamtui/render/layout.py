"""Placing a drawing in its room, so that it stays in place when a flip changes its text."""

from itertools import groupby

from hamtui.render.text import Line, Span


def joined(characters: Line) -> Line:
    """Join neighbours that have the same role and target, as fewer spans are faster to paint."""
    runs = groupby(characters, key=lambda span: span[1:])
    return [Span("".join([span.text for span in run]), *style) for style, run in runs]


def padded(lines: list[Line], height: int) -> list[Line]:
    """Add blank lines at the end, until there are at least `height` lines."""
    return [*lines, *([] for _ in range(height - len(lines)))]


def centred_vertically(lines: list[Line], height: int) -> list[Line]:
    return padded([*padded([], (height - len(lines)) // 2), *lines], height)


def centred(lines: list[Line], own_width: int, width: int) -> list[Line]:
    """Move a block that is `own_width` columns wide to the middle of `width` columns."""
    margin = Span(" " * ((width - own_width) // 2))
    return [[margin, *line] for line in lines] if margin.text else lines
