"""The keys of the screen beneath, and the manual."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from hamtui.render.manual import PAGES, manual_page
from hamtui.render.text import Line, Span, Target, choice, flow, wrap
from hamtui.tui.frame import key_name
from hamtui.tui.screens.base import Key, Layout, Screen

if TYPE_CHECKING:
    from hamtui.tui.shell import Shell

_TITLES = ("Keys", *PAGES)


class HelpScreen(Screen):
    title = "Help"

    def __init__(self, shell: Shell, keys: list[Key]) -> None:
        super().__init__(shell)
        self._keys = [key for key in keys if key.help]
        self._page = 0

    def keys(self) -> list[Key]:
        following = _TITLES[(self._page + 1) % len(_TITLES)].lower()
        return [
            Key("escape", "close", self.shell.close),
            Key("right tab", following, partial(self._turn, 1)),
            Key("left shift+tab", "", partial(self._turn, -1)),
        ]

    def click(self, target: Target, secondary: bool) -> None:
        if target[0] == "page":
            self._turn(int(target[1]) - self._page)

    def draw(self, width: int, height: int) -> Layout:
        tabs = [
            [choice(title, page == self._page, ("page", page))]
            for page, title in enumerate(_TITLES)
        ]
        head = flow(tabs, width, 0) + [[]] * (height > 12)
        if self._page:
            return Layout(manual_page(PAGES[_TITLES[self._page]], min(width, 96)), head)
        body: list[Line] = wrap(
            [Span("New to Hamming codes? Press → for a five-minute lesson.", "bold")], width
        )
        for key in self._keys:
            body += wrap([Span(f"{key_name(key):>9}  ", "accent"), Span(key.help)], width, 11)
        return Layout(body, head)

    def _turn(self, step: int) -> None:
        self._page, self.scroll = (self._page + step) % len(_TITLES), 0
