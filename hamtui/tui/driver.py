"""Textual's POSIX driver, guarded against what real terminals and links do.

This leans on private parts of Textual, so pyproject.toml bounds its version, and
tests/terminal/ covers each guard.
"""

import codecs
import os
import re
import select
import signal
import time
from contextlib import suppress

from textual import events
from textual._xterm_parser import XTermParser
from textual.drivers.linux_driver import LinuxDriver
from textual.message import Message

_OLD_MOUSE = re.compile(rb"\x1b\[M(.)(.)(.)", re.DOTALL)
_REJOIN_SECONDS = 1.5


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


class GuardedDriver(LinuxDriver):
    def start_application_mode(self) -> None:
        self._file = _Output()  # type: ignore[assignment]
        super().start_application_mode()  # type: ignore[no-untyped-call]

    def run_input_thread(self) -> None:
        parser = XTermParser(self._debug)
        decode = codecs.getincrementaldecoder("utf-8")(errors="replace").decode
        escaped = heard = float("-inf")
        while not self.exit_event.is_set():
            messages: list[Message] = []
            # Wake often only just after input, when a lone Esc may be waiting for its time-out.
            patience = 0.25 if time.monotonic() - heard > 1 else 0.05
            if select.select([self.fileno], [], [], patience)[0]:
                data, heard = self._read(), time.monotonic()
                if not data:
                    os.kill(os.getpid(), signal.SIGHUP)  # the real one may have been lost
                    return
                if data.startswith(b"[") and time.monotonic() - escaped < _REJOIN_SECONDS:
                    data = b"\x1b" + data  # the rest of an arrow key that a slow link split
                escaped = float("-inf")
                if text := decode(_OLD_MOUSE.sub(_modern_mouse, data)):
                    messages += parser.feed(text)
            for message in (*messages, *parser.tick()):
                if isinstance(message, events.Key) and message.key == "escape":
                    escaped = time.monotonic()
                self.process_message(message)

    def _read(self) -> bytes:
        try:
            return os.read(self.fileno, 4096)
        except OSError:
            return b""
