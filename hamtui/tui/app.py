"""The Textual app: it passes input to the shell, and the shell's lines to the canvas."""

import asyncio
import signal
import sys

from textual import events
from textual.app import App, ComposeResult
from textual.driver import Driver
from textual.timer import Timer

from hamtui.render.palette import Palette
from hamtui.tui.canvas import Canvas
from hamtui.tui.shell import Shell


class HamtuiApp(App[None]):
    TITLE = "hamtui"
    CSS_PATH = "app.tcss"
    ALLOW_SELECT = False
    ENABLE_COMMAND_PALETTE = False

    def __init__(self, shell: Shell, palette: Palette) -> None:
        super().__init__(ansi_color=True)
        self.shell = shell
        self.canvas = Canvas(palette, self._send)
        self._clock: Timer | None = None
        self._stale = False

    def get_driver_class(self) -> type[Driver]:
        if sys.platform == "win32":
            return super().get_driver_class()
        from hamtui.tui.driver import GuardedDriver

        return GuardedDriver

    def compose(self) -> ComposeResult:
        yield self.canvas

    def on_load(self) -> None:
        if sys.platform != "win32" and not self.is_headless:
            for number in signal.SIGTERM, signal.SIGHUP, signal.SIGINT:
                asyncio.get_running_loop().add_signal_handler(number, self.leave, 128 + number)

    def on_mount(self) -> None:
        self._redraw()

    def leave(self, status: int) -> None:
        """Save, then exit through Textual, which restores the terminal."""
        self.shell.quit()
        self.exit(return_code=status)

    async def on_event(self, event: events.Event) -> None:
        # Keys are taken here, in the order they came. Bubbling could reorder a fast burst.
        if isinstance(event, events.Key):
            if event.key.startswith("alt+"):  # Esc, and another key hard on its heels
                self.shell.press("escape")
            character = event.character if event.is_printable else None
            self.shell.press(event.key.removeprefix("alt+"), character)
        elif isinstance(event, events.Paste):
            self.shell.paste(event.text)
        else:
            await super().on_event(event)
            return
        self._changed()

    def on_resize(self) -> None:
        self._changed()

    def on_canvas_clicked(self, message: Canvas.Clicked) -> None:
        self.shell.click(message.target, message.secondary)
        self._changed()

    def on_canvas_hovered(self, message: Canvas.Hovered) -> None:
        self.shell.screen.hover(message.target)
        self._changed()

    def on_canvas_scrolled(self, message: Canvas.Scrolled) -> None:
        self.shell.scroll(message.lines)
        self._changed()

    def _send(self, text: str) -> None:
        if self._driver and self.is_running and not self._exit:
            self._driver.write(text)
            self._driver.flush()

    def _tick(self) -> None:
        if self.shell.exam:
            self.shell.exam.tick()
        self._changed()

    def _changed(self) -> None:
        """Draw once after all the input that is waiting, however much that is."""
        if self.shell.quitting:
            self.exit(return_code=self.return_code or 0)
        elif not self._stale:
            self._stale = True
            self.call_later(self._redraw)

    def _redraw(self) -> None:
        self._stale = False
        self.canvas.show(self.shell.draw(*self.size))
        timed = self.shell.exam is not None and self.shell.exam.session.seconds_left is not None
        if timed and self._clock is None:
            self._clock = self.set_interval(1, self._tick)
        elif self._clock and not timed:
            self._clock.stop()
            self._clock = None
