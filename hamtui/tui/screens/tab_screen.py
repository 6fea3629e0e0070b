"""What every tab's screen has: the tab bar, the footer, and a way to refuse bad input."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from textual import events, on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import HorizontalGroup
from textual.widget import Widget
from textual.widgets import Static

from hamtui.codec.errors import InputError
from hamtui.files.text import harmless
from hamtui.render.prose import abbreviated
from hamtui.render.text import Line, Span, width_of
from hamtui.tui.compat.input_queue import reached
from hamtui.tui.compat.screens import StyledScreen
from hamtui.tui.state.app import Study
from hamtui.tui.widgets.bars import KeyBar, TabRow, Welcome
from hamtui.tui.widgets.diagram import Diagram
from hamtui.tui.widgets.panel import Panel

TABS = {"learn": "Learn", "lab": "Lab", "quiz": "Quiz", "progress": "Progress"}


class _Later(Widget):
    """As Textual's `Lazy`, which raises if the app quits before it has mounted its widget."""

    def __init__(self, widget: Widget) -> None:
        super().__init__()
        self._widget, self.display = widget, False

    def on_mount(self) -> None:
        self.call_after_refresh(self._bring_in)

    def _bring_in(self) -> None:
        if self.app.return_code is None and isinstance(self.parent, Widget):
            self.parent.mount(self._widget, after=self)


class Frame(StyledScreen[None], inherit_bindings=False):
    """Without Textual's own bindings, Tab reaches the app and turns to the next tab."""

    TAB = "quiz"
    AUTO_FOCUS = ""
    WAY_TO_LEARN = "The Learn tab has"
    visiting = False  # it lies over the quiz, only until a tab is chosen
    BINDINGS = [
        Binding("pagedown", "turn_page(1)", show=False, tooltip="Scroll down"),
        Binding("pageup", "turn_page(-1)", show=False, tooltip="Scroll up"),
    ]

    def __init__(self, study: Study) -> None:
        super().__init__()
        self.study = study
        self._corner = Diagram(study.palette, id="corner")

    def compose(self) -> ComposeResult:
        name, tabs = Static("hamtui", id="name"), TabRow(TABS, self.TAB, id="tabs")
        yield HorizontalGroup(name, self.after_first_paint(tabs), self._corner, id="top")
        yield from self.compose_body()
        if self.study.starting and self.study.first_launch:
            yield Welcome(self.WAY_TO_LEARN)
        yield KeyBar()

    def after_first_paint(self, widget: Widget) -> Widget:
        """At launch the word comes first. On later screens that would be a flicker."""
        return _Later(widget) if self.study.starting else widget

    def compose_body(self) -> ComposeResult:
        raise NotImplementedError

    @on(events.ScreenResume)
    async def _wait_for_the_app(self) -> None:
        if self.study.starting:  # what is painted before the app takes messages is thrown away
            self.study.starting = False
            await reached(self.app)

    @on(events.ScreenSuspend)
    def end_the_welcome(self) -> None:
        self.query(Welcome).remove()

    def notation_chosen(self) -> None:
        """The student has chosen a notation from this screen."""

    def show_corner(self, *choices: Line) -> None:
        """The first of these that fits goes at the right of the tabs."""
        self._corner.show(partial(_right_aligned, choices))

    def refuse(self, message: str) -> None:
        self.app.clear_notifications()
        self.notify(harmless(message), severity="error", markup=False)

    @contextmanager
    def refusing(self) -> Iterator[None]:
        """For a message's handler, what the app does for every action."""
        try:
            yield
        except InputError as error:
            self.refuse(str(error))

    def copy_word(self, word: str) -> None:
        self.app.copy_to_clipboard(word)
        self.notify(f"Copied {abbreviated(word)}", markup=False)

    def action_turn_page(self, step: int) -> None:
        """In the first panel that has more that way."""
        for panel in list(self.query(Panel))[::step]:
            if panel.region and panel.turn_page(step):
                return

    @on(TabRow.Chosen, "#tabs")
    def _go_to_tab(self, chosen: TabRow.Chosen) -> None:
        self.app.call_later(self.app.run_action, f"go('{chosen.name}')")


def _right_aligned(choices: tuple[Line, ...], width: int, height: int) -> list[Line]:
    line = next((line for line in choices if width_of(line) < width), [])
    return [[Span(" " * (width - width_of(line))), *line]]
