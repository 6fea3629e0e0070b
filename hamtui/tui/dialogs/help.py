"""The keys of the screen beneath, and the manual."""

import re
from collections.abc import Sequence
from pathlib import Path

from rich.table import Table
from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Markdown, Static

from hamtui.tui.actions import Action
from hamtui.tui.dialogs.dialog import Dialog
from hamtui.tui.widgets.bars import TabRow
from hamtui.tui.widgets.panel import Page

_MANUAL = Path(__file__).parents[2] / "manual"
_TITLES = "Keys App Lab Quiz Progress Notation Codes Messages Theory Commands"
_PAGES = {title.lower(): title for title in _TITLES.split()}


class Help(Dialog[None]):
    TITLE = "Help"
    AUTO_FOCUS = "Page"
    BINDINGS = [
        Binding("right,tab", "turn(1)", "next page", key_display="→"),
        Binding("left,shift+tab", "turn(-1)", "page before", key_display="←"),
        Binding("pagedown,space", "turn_page(1)", "scroll"),
        Binding("pageup", "turn_page(-1)", show=False),
        Binding("escape,question_mark", "cancel", "close"),
    ]

    def __init__(self, actions: Sequence[Action]) -> None:
        super().__init__()
        self._tabs = TabRow(_PAGES, "keys", id="pages")
        self._keys = Static(self._key_table(actions), id="key-list")
        self._lead = Static("Press → for the manual. The lesson is on the Learn tab.", id="lead")
        self._manual = Markdown(open_links=False)
        self._page = Page(self._lead, self._keys, self._manual)

    def compose_body(self) -> ComposeResult:
        yield from (self._tabs, self._page)

    async def action_turn(self, step: int) -> None:
        names = list(_PAGES)
        await self._open(names[(names.index(self._tabs.active) + step) % len(names)])

    def action_turn_page(self, step: int) -> None:
        self._page.turn_page(step)

    @on(TabRow.Chosen)
    async def _choose_page(self, chosen: TabRow.Chosen) -> None:
        await self._open(chosen.name)

    async def on_markdown_link_clicked(self, link: Markdown.LinkClicked) -> None:
        if (name := Path(link.href).stem) in _PAGES:
            await self._open(name)

    async def _open(self, name: str) -> None:
        with self.app.batch_update():
            self._tabs.turn_to(name)
            self._lead.display = self._keys.display = name == "keys"
            source = "" if name == "keys" else (_MANUAL / f"{name}.md").read_text(encoding="utf-8")
            # Examples are not highlighted: some of those colours cannot be read on white.
            await self._manual.update(re.sub(r"```\w+", "```text", source))
            self._page.scroll_home(animate=False, immediate=True)

    def _key_table(self, actions: Sequence[Action]) -> Table:
        table = Table.grid(padding=(0, 2))
        table.add_column(justify="right", style="bold")
        for action in actions:
            if action.keys:
                table.add_row(" ".join(map(self.app.get_key_display, action.keys)), action.name)
        table.add_row("^p", "Find any of these by name, and more. ^ stands for Ctrl")
        return table
