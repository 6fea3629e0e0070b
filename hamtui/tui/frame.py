"""What surrounds every screen: the tabs, the footer of keys, and the scrolling between them."""

from hamtui.render.text import Line, Span, choice, fit, flow, spread, width_of
from hamtui.tui.screens.base import Key, Layout, Screen

TABS = ("Lab", "Quiz", "Packs", "Progress")
_SHOWN_AS = {"escape": "esc", "left": "←", "right": "→", "up": "↑", "down": "↓"}


def key_name(key: Key) -> str:
    first = key.names.split()[0]
    return _SHOWN_AS.get(first, first)


def header(screen: Screen, width: int) -> Line:
    line = [Span("hamtui ", "accent")] if width >= 60 else []
    if not screen.tab:
        line.append(Span(f" {screen.title} ", "chip-accent"))
    for tab in TABS if screen.tab and screen.tabbed else [screen.tab] * bool(screen.tab):
        line.append(choice(tab, tab == screen.tab, ("tab", tab)))
    corner = next((text for text in screen.corner() if width_of(line) + len(text) < width), "")
    return spread(line, [Span(corner, "", ("key", "o"))], width)


def footer(keys: list[Key], width: int, most_lines: int) -> list[Line]:
    """When space runs out, help and quit stay, and the keys just before them go."""
    items = []
    for key in keys:
        if key.label:
            target = "key", key.names.split()[0]
            items.append(
                [Span(key_name(key), "accent", target), Span(f" {key.label}", "faint", target)]
            )
    while len(lines := flow(items, width)) > most_lines:
        del items[max(len(items) - 3, 0)]
    return lines


def arrange(layout: Layout, scroll: int, height: int, follow: bool) -> tuple[list[Line], int, int]:
    """Return exactly `height` lines, the scroll offset as used, and the length of a page."""
    head, body, foot = list(layout.head), list(layout.body), list(layout.foot)
    room = height - len(head) - len(foot)
    if len(body) <= room:
        gap: list[Line] = [[]] * (len(body) < room and bool(foot))
        lines, scroll = head + body + gap + foot, 0
    else:
        room = max(room - 1, 1)
        if follow and layout.keep is not None:
            scroll = min(max(scroll, layout.keep - room + 1), layout.keep)
        scroll = min(max(scroll, 0), len(body) - room)
        more = [
            Span("▲ more (PgUp)  " * (scroll > 0), "faint", ("key", "pageup")),
            Span("▼ more (PgDn)" * (scroll + room < len(body)), "faint", ("key", "pagedown")),
        ]
        lines = (head + body[scroll : scroll + room] + [more] + foot)[-height:]
    return lines + [[]] * (height - len(lines)), scroll, max(room - 1, 1)


def centred(lines: list[Line], inner: int, width: int, height: int) -> list[Line]:
    margin = Span(" " * max((width - inner) // 2, 0))
    return [fit([margin, *line], width) for line in lines[:height]]
