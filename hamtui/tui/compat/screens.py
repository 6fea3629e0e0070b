"""Workarounds for opening and closing a screen."""

from typing import Any

from textual import events
from textual.app import App
from textual.screen import Screen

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


def dismiss_once(screen: Screen[Any], result: object) -> None:
    """Dismiss a screen if it is still in front. Textual would close whichever one is."""
    if screen.is_active:
        screen.dismiss(result)


async def wait_until_app_runs(app: App[Any]) -> None:
    """Delay the first screen's layout. Textual discards a paint until the app takes messages."""
    await wait_for_messages(app)
