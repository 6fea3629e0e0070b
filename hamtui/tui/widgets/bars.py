"""The lines around every screen: the tabs, the footer and, at the first launch, a welcome."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum

from textual import events
from textual.binding import Binding
from textual.message import Message
from textual.widgets import Static, Tab, Tabs

from hamtui.tui.compat.widgets import ReusingFooter

_KEY_ORDER = {"enter": -1, "escape": 1, "question_mark": 2, "q": 3}  # every other key has 0
_ESSENTIAL_KEYS = ("tab", "escape", "question_mark", "q")
_PALETTE_KEY_WIDTH = len("ctrl+p more")
_WELCOME_WIDTH = 76


class AppTab(Enum):
    """A tab of the app. Its value is the name of its mode in Textual."""

    LEARN = "learn"
    LAB = "lab"
    QUIZ = "quiz"
    PROGRESS = "progress"


TAB_TITLES = {tab.value: tab.name.capitalize() for tab in AppTab}


class TabRow(Tabs, can_focus=False):
    """Tabs on one line. A click only posts `Chosen`; the screen decides whether to `select` it."""

    @dataclass
    class Chosen(Message):
        tab_id: str

    def __init__(self, titles: Mapping[str, str], active: str, id: str) -> None:
        super().__init__(*(Tab(title, id=tab_id) for tab_id, title in titles.items()), id=id)
        self._selected = active

    def select(self, tab_id: str) -> None:
        """Highlight a tab, now or when the tabs are mounted."""
        self._selected = tab_id
        if self.query(Tab):
            self.active = tab_id

    def on_mount(self, event: events.Mount) -> None:
        event.prevent_default()
        self.select(self._selected)

    def on_tab_clicked(self, event: Tab.Clicked) -> None:
        event.prevent_default().stop()
        self.post_message(self.Chosen(self.id_of(event.tab)))

    def id_of(self, tab: Tab) -> str:
        return tab.id or ""


class Welcome(Static):
    """One line that points to the lesson and the courses, with a link to each."""

    def __init__(self, way_to_learn: str) -> None:
        learn, course = "[@click=app.go('learn')]{}[/]", "[@click=app.notation]{}[/]"
        text = (
            f"Welcome! {way_to_learn} {learn.format('the lesson')}. "
            f"Press Ctrl+O to choose {course.format('your course')}."
        )
        short = f"See {learn.format('the lesson')}, or choose {course.format('your course')}."
        super().__init__(text if self.app.size.width >= _WELCOME_WIDTH else short, id="welcome")


class KeyBar(ReusingFooter):
    """The footer, with as many keys as fit. The keys that are declared last are dropped first."""

    def on_resize(self) -> None:
        self.bindings_changed(self.screen)

    def bindings_to_show(self) -> dict[str, Binding]:
        by_action: dict[str, Binding] = {}
        for active in self.screen.active_bindings.values():
            if active.binding.show:
                by_action.setdefault(active.binding.action, active.binding)
        ordered = sorted(by_action.values(), key=lambda binding: _KEY_ORDER.get(binding.key, 0))
        shown = {binding.key: binding for binding in ordered}
        optional = [key for key in shown if key not in _ESSENTIAL_KEYS]
        # These two are dropped too, but only when a single other key is left.
        optional[1:1] = [key for key in ("q", "tab") if key in shown]
        room = self.app.size.width - (0 if self.screen.is_modal else _PALETTE_KEY_WIDTH)
        while optional and sum(map(self._width_of, shown.values())) > room:
            del shown[optional.pop()]
        return shown

    def _width_of(self, binding: Binding) -> int:
        return len(f"{self.app.get_key_display(binding)} {binding.description}  ")
