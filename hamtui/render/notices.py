"""Notices, as the bar at the bottom of the screen shows them."""

from hamtui.render.text import Line, Span, fit, paragraph, plain_text, width_of

_KEY = "ctrl+l"


def notice_lines(text: str, is_warning: bool, waiting: int, width: int, rows: int) -> list[Line]:
    """Draw a notice in at most `rows` lines. Name the key for the rest, if there is any.

    `waiting` is the number of other notices that will follow this one.
    """
    role, room = "chip-warn" if is_warning else "chip-accent", max(width - 2, 1)
    lines = paragraph(text, room, role) or [[]]
    if waiting or len(lines) > rows:
        hint = f"  {_KEY} read all" if len(lines) > rows else f"  {_KEY} {waiting} more"
        beside = max(room - len(hint), 1)
        if len(lines) < rows and width_of(lines[-1]) > beside:
            lines.append([])
        *lines, last = [*lines[: rows - 1], _joined(lines[rows - 1 :])][: len(lines)]
        lines.append([*fit(last, beside), Span(hint)])
    return [[Span(f" {plain_text(fit(line, room))} ", role)] for line in lines]


def _joined(lines: list[Line]) -> Line:
    return [Span(" ".join(map(plain_text, lines)))]
