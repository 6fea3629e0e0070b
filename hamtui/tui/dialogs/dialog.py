"""The base class of every dialog: a titled box, a footer of its own, and Esc to cancel."""

from typing import TypeVar

from textual import events, on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.screen import ModalScreen
from textual.widgets import Button, Static

from hamtui.files.text import escape_controls
from hamtui.tui.compat.screens import StyleOnce, dismiss_once
from hamtui.tui.widgets.bars import KeyBar
from hamtui.tui.widgets.diagram import refit_diagrams

Result = TypeVar("Result")


class DialogButton(Button, inherit_css=False):
    """A button without the stock styles, which are long and so are slow to parse and to apply."""


def button(label: str, action: str) -> Button:
    widget = DialogButton(label, action=f"screen.{action}", id=action)
    widget.active_effect_duration = 0
    return widget


class DialogMessage(Static):
    """A note or an error message in a dialog, which takes no room while it is empty."""

    def __init__(self) -> None:
        super().__init__(markup=False)
        self.display = False

    def show(self, text: str, is_error: bool = False) -> None:
        self.display = bool(text)
        self.set_class(is_error, "-error")
        self.update(escape_controls(text))


class Dialog(ModalScreen[Result | None]):
    CSS_PATH = ["dialogs.tcss"]
    BINDINGS = [
        Binding("escape", "cancel", "cancel"),
        Binding("q", "app.quit", show=False),
    ]

    def __init__(self) -> None:
        super().__init__()
        self._style_once = StyleOnce(self)
        self._fitted_size = self.app.size

    def on_screen_resume(self, event: events.ScreenResume) -> None:
        self._style_once.on_resume(event)

    @on(events.Resize)
    def _refit(self, event: events.Resize) -> None:
        if event.size != self._fitted_size:
            self._fitted_size = event.size
            refit_diagrams(self)

    def compose(self) -> ComposeResult:
        with Vertical(id="dialog") as box:
            box.border_title = self.TITLE
            yield from self.compose_body()
        yield KeyBar()

    def compose_body(self) -> ComposeResult:
        raise NotImplementedError

    def close(self, result: Result | None) -> None:
        dismiss_once(self, result)

    def action_cancel(self) -> None:
        self.close(None)
