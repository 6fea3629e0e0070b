"""The base class of every screen that is not a dialog."""

from functools import partial
from typing import Any

from textual import events, on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import HorizontalGroup
from textual.reactive import Reactive
from textual.screen import Screen
from textual.widget import Widget
from textual.widgets import Static

from hamtui.render.text import Line, Span, width_of
from hamtui.tui.compat.screens import StyleOnce, wait_until_app_runs
from hamtui.tui.compat.widgets import SafeLazy
from hamtui.tui.state.app import AppState
from hamtui.tui.widgets.bars import TAB_TITLES, AppTab, KeyBar, TabRow, Welcome
from hamtui.tui.widgets.diagram import Diagram, refit_diagrams
from hamtui.tui.widgets.panel import Panel
from hamtui.tui.widgets.returning import ReturningLine


class TabScreen(Screen[Any], inherit_bindings=False):
    """A screen with the tab bar above its body, and the footer below.

    It does not inherit Textual's bindings, so that Tab reaches the app and goes to the next tab.
    """

    TAB = AppTab.QUIZ
    AUTO_FOCUS = ""
    GREETS = True  # whether the screen has the line for a new or returning student, at launch
    BINDINGS = [
        Binding("pagedown", "scroll_page(1)", show=False, tooltip="Scroll down"),
        Binding("pageup", "scroll_page(-1)", show=False, tooltip="Scroll up"),
        Binding("ctrl+g", "app.practise_next", show=False, tooltip="Start the suggested round"),
    ]
    over_question = False  # such a screen is closed when a tab is chosen
    # By default, a change of focus repaints the whole screen. The two widgets repaint themselves.
    focused: Reactive[Widget | None] = Reactive(None, repaint=False)

    def __init__(self, state: AppState) -> None:
        super().__init__()
        self.state = state
        self._style_once = StyleOnce(self)
        self._fitted_size = self.app.size
        self._status = Diagram(state.palette, id="status")

    def compose(self) -> ComposeResult:
        tabs, starting = TabRow(TAB_TITLES, self.TAB.value, id="tabs"), self.state.starting
        name = Static("hamtui", id="name")
        # At launch the word is painted before the tabs. On later screens that would flicker.
        yield HorizontalGroup(name, SafeLazy(tabs) if starting else tabs, self._status, id="top")
        yield from self.compose_body()
        if starting and self.GREETS and self.state.first_launch:
            yield Welcome("Shift+Tab opens" if self.TAB is AppTab.LAB else "The Learn tab has")
        elif starting and self.GREETS and self.state.returning:
            yield ReturningLine(self.state, "g" if self.TAB is AppTab.LAB else "Ctrl+G")
        yield KeyBar()

    def compose_body(self) -> ComposeResult:
        raise NotImplementedError

    def apply_notation(self) -> None:
        """Show the notation that the student has just chosen on this screen."""

    def show_status(self, *variants: Line) -> None:
        """Show the first variant that fits at the right of the tabs."""
        self._status.show(partial(_right_aligned, variants))

    def remove_welcome(self) -> None:
        """Free the row of the greeting. To remove its widget would paint the screen twice."""
        self.query("Welcome, ReturningLine").set(display=False)

    @on(events.Resize)
    def _refit(self, event: events.Resize) -> None:
        if event.size != self._fitted_size:
            self._fitted_size = event.size
            refit_diagrams(self)

    @on(events.ScreenSuspend)
    def _remove_first_welcome(self) -> None:
        self.query(Welcome).remove()

    @on(events.ScreenResume)
    async def _resume(self, event: events.ScreenResume) -> None:
        self._style_once.on_resume(event)
        if self.state.starting:
            self.state.starting = False
            await wait_until_app_runs(self.app)

    @on(events.Click, "#status")
    def _open_notation(self) -> None:
        if self.TAB is AppTab.LAB:  # there the status names the code
            self.app.call_later(self.app.run_action, "notation")

    def on_tab_row_chosen(self, chosen: TabRow.Chosen) -> None:
        self.app.call_later(self.app.run_action, f"go('{chosen.tab_id}')")

    def action_scroll_page(self, step: int) -> None:
        """Scroll the first panel that has more to show in that direction."""
        for panel in list(self.query(Panel))[::step]:
            if panel.region and panel.scroll_page(step):
                return


def _right_aligned(variants: tuple[Line, ...], width: int, height: int) -> list[Line]:
    line = next((line for line in variants if width_of(line) < width), [])
    return [[Span(" " * (width - width_of(line))), *line]]
