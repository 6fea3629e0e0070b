"""Guards against what real terminals and links do, and every use of Textual's private parts.

So pyproject.toml bounds Textual's version, and tests/terminal/ covers each guard. With
TEXTUAL_DRIVER set, as `textual serve` sets it, the terminal's guards step aside.
"""

import asyncio
import codecs
import os
import re
import select
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import suppress

from textual import constants, events
from textual._xterm_parser import XTermParser
from textual.app import App
from textual.driver import Driver
from textual.message import Message
from textual.widgets._toast import Toast

from hamtui.codec.errors import InputError
from hamtui.render.palette import Palette

_ESCAPE_SECONDS = 0.2  # how long a lone Esc waits for the rest of a key
_REJOIN_SECONDS = 1.5  # and how much later the rest of an arrow key is still recognised
_LEAST_TOAST_SECONDS = 0.01
_OLD_MOUSE = re.compile(rb"\x1b\[M(.)(.)(.)", re.DOTALL)
_ALT_ARROW = re.compile(rb"\x1b\[1;[39]([CD])|\A\x1b\x1b\[([CD])\Z")
_ALT_OTHER = re.compile(rb"(\x1b\[\d+);3([ABFH~])")
_ESC_THEN_KEY = re.compile(rb"\x1b(?=[^\[Obf\x7f\x1b])")  # b, f and Backspace edit by words
_NO_KEY = b"\x1b[E"  # Textual ignores it, so it ends an Esc without adding anything
_PASTE_START = b"\x1b[200~"


def prepare(palette: Palette) -> type[Driver] | None:
    """Settle what Textual takes from the environment. Return the driver, unless it has its own."""
    os.environ.pop("NO_COLOR", None)  # the palette has seen to it, and without greys that collide
    Toast._on_mount = _time_the_toast  # type: ignore[method-assign, assignment]
    if constants.DRIVER:
        return None
    for stale in "COLUMNS", "LINES":
        os.environ.pop(stale, None)
    colours = "truecolor" if os.environ.get("COLORTERM") in ("truecolor", "24bit") else "256"
    vars(constants).update(
        COLOR_SYSTEM=colours if palette.colours == "256" else "standard",
        ESCAPE_DELAY=constants.ESCAPE_DELAY if "ESCDELAY" in os.environ else _ESCAPE_SECONDS,
        # With kitty's protocol Shift alone is a key, Shift+Enter is none, and in another
        # alphabet neither is Ctrl+C.
        DISABLE_KITTY_KEY=True,
    )
    return None if sys.platform == "win32" else GuardedDriver


def _time_the_toast(toast: Toast) -> None:
    """One that expires while it is being made gets a negative timer, which would spin for ever."""
    toast.set_timer(max(toast._timeout, _LEAST_TOAST_SECONDS), toast._expire)


def suspend(app: App[None]) -> None:
    """Do what Ctrl+Z does."""
    driver = app._driver
    # With no shell in charge, as under `ssh -t HOST hamtui`, nobody could ever type fg.
    if (
        sys.platform == "win32"
        or not isinstance(driver, GuardedDriver)
        or os.getpgrp() == os.getsid(0)
    ):
        raise InputError("There is no shell here to go back to. Quit with Ctrl+C instead.")
    driver.leave_screen()
    # All of the job, or a script around hamtui would keep the terminal. And all at once: stopping
    # later, from the handler, could come after a quick `bg`, and then `fg` would not wake it.
    handler = signal.signal(signal.SIGTSTP, signal.SIG_DFL)
    os.killpg(0, signal.SIGTSTP)
    signal.signal(signal.SIGTSTP, handler)


class _Output:
    """Standard output. Textual's writer would block for ever after one failed write."""

    def write(self, text: str) -> None:
        data = text.encode(errors="replace")
        with suppress(OSError):
            while data:
                data = data[os.write(1, data) :]

    def flush(self) -> None:
        """Nothing is buffered."""


def _modern_mouse(report: re.Match[bytes]) -> bytes:
    """An old-style report would be taken for keys, Space and q among them."""
    button, x, y = (max(byte[0] - 32, 0) for byte in report.groups())
    released = button & 0b1100011 == 3
    return b"\x1b[<%d;%d;%d%s" % (0 if released else button, x, y, b"m" if released else b"M")


class _Keyboard:
    """Textual's parser, with the bytes mended on their way in."""

    def __init__(self) -> None:
        self._parser = XTermParser()
        self._decode = codecs.getincrementaldecoder("utf-8")(errors="replace").decode
        self._escaped = float("-inf")  # when an Esc was given up on
        self._escape_waits = False

    def read(self, data: bytes) -> Iterator[Message]:
        """The messages in these bytes, and any whose time has come."""
        text = self._decode(self._mended(data)) if data else ""
        for message in (*(self._parser.feed(text) if text else ()), *self._parser.tick()):
            if isinstance(message, events.Key) and message.key == "escape" and not data:
                self._escaped, self._escape_waits = time.monotonic(), False
            yield message

    def _mended(self, data: bytes) -> bytes:
        if data.startswith(b"[") and time.monotonic() - self._escaped < _REJOIN_SECONDS:
            data = b"\x1b" + data  # the rest of an arrow key that a slow link split
        elif self._escape_waits and _ESC_THEN_KEY.match(b"\x1b" + data):
            data = _NO_KEY + data
        self._escaped, self._escape_waits = float("-inf"), data.endswith(b"\x1b")
        if _PASTE_START in data:
            return data
        data = _OLD_MOUSE.sub(_modern_mouse, data)
        # Textual reads Alt and an arrow as Esc and the arrow, and loses an Esc just before a key.
        data = _ALT_OTHER.sub(rb"\1;5\2", _ALT_ARROW.sub(b"\x1b[1;5\\1\\2", data))
        return _ESC_THEN_KEY.sub(b"\x1b" + _NO_KEY, data)


if sys.platform != "win32":
    from textual.drivers.linux_driver import LinuxDriver

    class GuardedDriver(LinuxDriver):
        _on_screen = False

        def start_application_mode(self) -> None:
            self._file = _Output()  # type: ignore[assignment]
            loop = asyncio.get_running_loop()
            loop.add_signal_handler(signal.SIGTSTP, self._stop)
            loop.add_signal_handler(signal.SIGCONT, self._carry_on)
            for number in signal.SIGTERM, signal.SIGHUP, signal.SIGINT:
                # Through the app, which saves the work and restores the terminal.
                loop.add_signal_handler(
                    number, self._app.call_later, self._app.exit, None, 128 + number
                )
            super().start_application_mode()  # type: ignore[no-untyped-call]
            # In the background, Textual stops the process again and starts nothing.
            self._on_screen = self._key_thread is not None and self._key_thread.is_alive()

        def stop_application_mode(self) -> None:
            if self._on_screen:
                super().stop_application_mode()
            self._on_screen = False

        def write(self, data: str) -> None:
            if self._writer_thread and self._writer_thread.is_alive():
                super().write(data)

        def leave_screen(self) -> None:
            if self._on_screen:
                self.suspend_application_mode()

        def _stop(self) -> None:
            self.leave_screen()
            os.kill(os.getpid(), signal.SIGSTOP)

        def _carry_on(self) -> None:
            """After SIGSTOP the input thread still runs, and a second would hang the exit."""
            if self._in_background():
                os.killpg(0, signal.SIGSTOP)
                return
            self.leave_screen()
            self.resume_application_mode()
            self._app.refresh(layout=True)
            self._app.screen.refresh()

        def _in_background(self) -> bool:
            try:
                return os.tcgetpgrp(self.fileno) != os.getpgrp()
            except OSError:  # it is not the controlling terminal, so it has no background
                return False

        def run_input_thread(self) -> None:
            keyboard, heard = _Keyboard(), float("-inf")
            while not self.exit_event.is_set():
                data = b""
                # Wake often only just after input, when a lone Esc may be waiting.
                patience = 0.25 if time.monotonic() - heard > 1 else 0.05
                if select.select([self.fileno], [], [], patience)[0]:
                    data, heard = self._read(), time.monotonic()
                    if not data:
                        os.kill(os.getpid(), signal.SIGHUP)  # the real one may have been lost
                        return
                for message in keyboard.read(data):
                    self.process_message(message)

        def _read(self) -> bytes:
            try:
                return os.read(self.fileno, 4096)
            except OSError:
                return b""
