"""Workarounds that make a screen appear quickly, and be painted only once."""

from typing import Any

from textual import events
from textual.app import App
from textual.screen import Screen
from textual.widget import Widget

from hamtui.tui.compat.input_queue import wait_for_messages


class StyleOnce:
    """A screen's helper that stops Textual from styling the screen several times."""

    def __init__(self, screen: Screen[Any]) -> None:
        app = self._app = screen.app
        self._theme = app.theme
        # Textual sets the breakpoints' classes after the first layout, and then does it again.
        breakpoints = app.HORIZONTAL_BREAKPOINTS or [], app.VERTICAL_BREAKPOINTS or []
        for points, size in zip(breakpoints, app.size, strict=True):
            screen.add_class(max(point for point in points if point[0] <= size)[1], update=False)
        # When Textual reads a screen's stylesheet itself, it parses all the others again.
        for path in screen.css_path:
            if not app.stylesheet.has_source(str(path)):
                app.stylesheet.read(path)
                app.stylesheet.parse()

    def on_resume(self, event: events.ScreenResume) -> None:
        """Restyle only for a new theme. Textual restyles every widget whenever a screen resumes."""
        event.refresh_styles = self._theme != self._app.theme
        self._theme = self._app.theme


class SafeLazy(Widget):
    """A placeholder that mounts a widget after the first paint.

    Textual's `Lazy` raises an exception if the app quits before the widget is mounted.
    """

    def __init__(self, widget: Widget) -> None:
        super().__init__()
        self._widget, self.display = widget, False

    def on_mount(self) -> None:
        self.call_after_refresh(self._mount_widget)

    def _mount_widget(self) -> None:
        if self.app.return_code is None and isinstance(self.parent, Widget):
            self.parent.mount(self._widget, after=self)


async def wait_until_app_runs(app: App[Any]) -> None:
    """Hold back the first screen. Textual discards what it paints before the app takes messages."""
    await wait_for_messages(app)
