"""Workarounds for Textual's terminal driver, which tests/terminal/ checks on a pseudo-terminal.

They are not used when TEXTUAL_DRIVER names another driver, as it does under `textual serve`.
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

from hamtui.codec.errors import InputError
from hamtui.render.palette import Palette

_ESCAPE_SECONDS = 0.2  # how long a lone Esc waits for the rest of a key
_REJOIN_SECONDS = 1.5  # how long after that the rest of an arrow key is still recognised
_OLD_MOUSE = re.compile(rb"\x1b\[M(.)(.)(.)", re.DOTALL)
_ALT_ARROW = re.compile(rb"\x1b\[1;[39]([CD])|\A\x1b\x1b\[([CD])\Z")
_ALT_OTHER = re.compile(rb"(\x1b\[\d+);3([ABFH~])")
_ESC_THEN_KEY = re.compile(rb"\x1b(?=[^\[Obf\x7f\x1b])")  # b, f and Backspace edit by words
_END_OF_SPLIT_KEY = re.compile(rb"\[|O[A-DFH]")
# Another program may have left these reports on. After one, Textual reads each click as pixels.
_SIZE_REPORT = re.compile(rb"\x1b\[48;[\d;:]*t")
_NO_KEY = b"\x1b[E"  # Textual ignores it, so it ends an Esc without adding anything
_PASTE_START = b"\x1b[200~"


def prepare_terminal(palette: Palette) -> type[Driver] | None:
    """Correct what Textual reads from the environment, and return the driver to use, if any."""
    # Textual removes all colour even if NO_COLOR is empty. The palette reads it correctly.
    os.environ.pop("NO_COLOR", None)
    if constants.DRIVER:
        return None
    for name in "COLUMNS", "LINES":  # Textual prefers these to the real size, even when stale
        os.environ.pop(name, None)
    colours = "truecolor" if os.environ.get("COLORTERM") in ("truecolor", "24bit") else "256"
    vars(constants).update(
        # Textual's own guess can differ from the palette's, and then distinct colours merge.
        COLOR_SYSTEM=colours if palette.colours == "256" else "standard",
        # With Textual's shorter delay, a slow link splits an arrow key into Esc and two letters.
        ESCAPE_DELAY=constants.ESCAPE_DELAY if "ESCDELAY" in os.environ else _ESCAPE_SECONDS,
        # With kitty's keyboard protocol, Shift alone is a key, Shift+Enter is not Enter, and
        # Ctrl+C does not work in another alphabet.
        DISABLE_KITTY_KEY=True,
        # With smooth scrolling, Textual assumes that a terminal which can report its size (mode
        # 2048) also reports clicks in pixels. Where it reports them in cells, every click misses.
        SMOOTH_SCROLL=False,
    )
    return None if sys.platform == "win32" else GuardedDriver


def suspend(app: App[None]) -> None:
    """Suspend to the shell. Textual stops only its own process, and does so even with no shell."""
    driver = app._driver
    # With no shell in charge, as under `ssh -t HOST hamtui`, nobody could ever type fg.
    if (
        sys.platform == "win32"
        or not isinstance(driver, GuardedDriver)
        or os.getpgrp() == os.getsid(0)
    ):
        raise InputError(
            "hamtui cannot be suspended, as there is no shell to return to. Press Ctrl+C to quit."
        )
    driver.leave_screen()
    # Stop the whole job, or a script around hamtui would keep the terminal. Stop it here and not
    # in the handler, which could run after a quick `bg`, and then `fg` would not wake the job.
    handler = signal.signal(signal.SIGTSTP, signal.SIG_DFL)
    os.killpg(0, signal.SIGTSTP)
    signal.signal(signal.SIGTSTP, handler)


class _TerminalOutput:
    """Standard output, ignoring errors. After one failed write Textual's writer blocks for ever.

    Textual would also draw on standard error.
    """

    def write(self, text: str) -> None:
        data = text.encode(errors="replace")
        with suppress(OSError):
            while data:
                data = data[os.write(1, data) :]

    def flush(self) -> None:
        """Do nothing, as nothing is buffered."""


def _as_sgr_mouse_report(report: re.Match[bytes]) -> bytes:
    """Convert an old-style mouse report, which Textual reads as keys, such as Space and q."""
    button, x, y = (max(byte[0] - 32, 0) for byte in report.groups())
    released = button & 0b1100011 == 3
    return b"\x1b[<%d;%d;%d%s" % (0 if released else button, x, y, b"m" if released else b"M")


class _InputParser:
    """Textual's parser, with repairs to the bytes that it would misread."""

    def __init__(self) -> None:
        self._parser = XTermParser()
        # Textual's own decoder crashes on one byte of invalid UTF-8.
        self._decode = codecs.getincrementaldecoder("utf-8")(errors="replace").decode
        self._escape_time = float("-inf")  # when a lone Esc was last taken as a key
        self._escape_waits = False

    def read(self, data: bytes) -> Iterator[Message]:
        """Yield the messages in these bytes, and an Esc that has waited long enough."""
        text = self._decode(self._repaired(data)) if data else ""
        for message in (*(self._parser.feed(text) if text else ()), *self._parser.tick()):
            if isinstance(message, events.Key) and message.key == "escape" and not data:
                self._escape_time, self._escape_waits = time.monotonic(), False
            yield message

    def _repaired(self, data: bytes) -> bytes:
        follows_escape = time.monotonic() - self._escape_time < _REJOIN_SECONDS
        if follows_escape and _END_OF_SPLIT_KEY.match(data):
            data = b"\x1b" + data  # the rest of an arrow key that a slow link split
        elif self._escape_waits and _ESC_THEN_KEY.match(b"\x1b" + data):
            data = _NO_KEY + data
        self._escape_time, self._escape_waits = float("-inf"), data.endswith(b"\x1b")
        if _PASTE_START in data:
            return data
        data = _OLD_MOUSE.sub(_as_sgr_mouse_report, _SIZE_REPORT.sub(b"", data))
        # Textual reads Alt and an arrow as Esc and the arrow, and loses an Esc just before a key.
        data = _ALT_OTHER.sub(rb"\1;5\2", _ALT_ARROW.sub(b"\x1b[1;5\\1\\2", data))
        return _ESC_THEN_KEY.sub(b"\x1b" + _NO_KEY, data)


if sys.platform != "win32":
    from textual.drivers.linux_driver import LinuxDriver

    class GuardedDriver(LinuxDriver):
        """A driver that survives signals, job control and a dropped connection."""

        _on_screen = False

        def start_application_mode(self) -> None:
            self._file = _TerminalOutput()  # type: ignore[assignment]
            loop = asyncio.get_running_loop()
            loop.add_signal_handler(signal.SIGTSTP, self._stop)
            loop.add_signal_handler(signal.SIGCONT, self._continue)
            for number in signal.SIGTERM, signal.SIGHUP, signal.SIGINT:
                # Exit through the app, or the work is not saved and the terminal is not restored.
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

        def _continue(self) -> None:
            """Resume. After SIGSTOP, Textual would start a second input thread and hang at exit."""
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
            """Read input, and exit when it ends. Textual would spin for ever on a hang-up."""
            parser, last_input = _InputParser(), float("-inf")
            while not self.exit_event.is_set():
                data = b""
                # Wake often only just after input, when a lone Esc may be waiting.
                timeout = 0.25 if time.monotonic() - last_input > 1 else 0.05
                if select.select([self.fileno], [], [], timeout)[0]:
                    data, last_input = self._read(), time.monotonic()
                    if not data:
                        os.kill(os.getpid(), signal.SIGHUP)  # the terminal's own signal may be lost
                        return
                for message in parser.read(data):
                    self.process_message(message)

        def _read(self) -> bytes:
            try:
                return os.read(self.fileno, 4096)
            except OSError:
                return b""
