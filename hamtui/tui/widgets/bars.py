"""The lines around every screen: the tabs, the keys and, at the first launch, a welcome."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.compose import compose
from textual.message import Message
from textual.screen import Screen
from textual.widget import Widget
from textual.widgets import Footer, Static, Tab, Tabs

_ORDER = {"enter": -1, "escape": 1, "question_mark": 2, "q": 3}  # the others come between
_ALWAYS_SHOWN = ("tab", "escape", "question_mark", "q")
_PALETTE_WIDTH = 8
_WELCOME_WIDTH = 79


class TabRow(Tabs, can_focus=False):
    """Tabs on one line. They change when the screen says so, not on the click itself."""

    @dataclass
    class Chosen(Message):
        row: "TabRow"
        name: str

        @property
        def control(self) -> "TabRow":
            return self.row

    def __init__(self, titles: Mapping[str, str], active: str, id: str) -> None:
        tabs = (Tab(title, id=name) for name, title in titles.items())
        super().__init__(*tabs, id=id)
        self._wanted = active

    def turn_to(self, name: str) -> None:
        """This may come before the tabs are mounted; and they never are, if the app is quitting."""
        self._wanted = name
        if self.query(Tab):
            self.active = name

    def on_mount(self, event: events.Mount) -> None:
        event.prevent_default()
        self.turn_to(self._wanted)

    def on_tab_clicked(self, event: Tab.Clicked) -> None:
        event.prevent_default().stop()
        self.post_message(self.Chosen(self, self.name_of(event.tab)))

    def name_of(self, tab: Tab) -> str:
        return tab.id or ""


class Welcome(Static):
    """One line that points to the lesson and the courses, with a link to each."""

    def __init__(self, way_to_learn: str) -> None:
        learn, course = "[@click=app.go('learn')]{}[/]", "[@click=app.notation]{}[/]"
        text = (
            f"New here? {way_to_learn} {learn.format('a short lesson')}, "
            f"and Ctrl+O picks {course.format('your course')}."
        )
        short = f"New? {learn.format('Learn')}; Ctrl+O picks {course.format('your course')}"
        super().__init__(text if self.app.size.width >= _WELCOME_WIDTH else short, id="welcome")


class KeyBar(Footer):
    """The footer, with as many keys as fit. The first matter most; help and quit always stay."""

    def __init__(self) -> None:
        super().__init__(compact=True)
        self._shown: dict[str, str] = {}  # each key, and its label
        self._made: dict[str, Widget] = {}  # by label

    def compose(self) -> ComposeResult:
        return ()

    async def recompose(self) -> None:
        """Keys are kept and hidden. Textual would make them anew, and never free the old ones."""
        if not self.is_attached or self.app.return_code is not None:
            return
        self._shown = self._fitting()
        wanted = self._shown | {self.app.COMMAND_PALETTE_BINDING: "palette"}
        fresh = []
        for item in compose(self, super().compose()):
            label = wanted.get(getattr(item, "key", ""))
            if label and label not in self._made:
                self._made[label] = item.add_class("-compact", update=False)  # to style it once
                fresh.append(item)
        ranks = {self._made.get(label): rank for rank, label in enumerate(wanted.values())}
        with self.app.batch_update():
            await self.mount_all(fresh)
            for item in self.children:
                item.display = item in ranks
            self.sort_children(key=lambda item: ranks.get(item, 0))

    def bindings_changed(self, screen: Screen[Any]) -> None:
        """Textual calls this whenever the focus moves."""
        if self._fitting() != self._shown:
            super().bindings_changed(screen)

    def on_resize(self) -> None:
        self.bindings_changed(self.screen)

    def _fitting(self) -> dict[str, str]:
        first_keys: dict[str, Binding] = {}
        for active in self.screen.active_bindings.values():
            if active.binding.show:
                first_keys.setdefault(active.binding.action, active.binding)
        labels = {
            binding.key: f"{self.app.get_key_display(binding)} {binding.description}  "
            for binding in sorted(
                first_keys.values(), key=lambda binding: _ORDER.get(binding.key, 0)
            )
        }
        spare = [key for key in labels if key not in _ALWAYS_SHOWN]
        spare[1:1] = [key for key in ("q", "tab") if key in labels]  # these go last of all
        while spare and len("".join(labels.values())) > self.app.size.width - _PALETTE_WIDTH:
            del labels[spare.pop()]
        return labels
