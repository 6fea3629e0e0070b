"""Runs a program on a real pseudo-terminal, which Pilot bypasses, and reads its screen."""

import fcntl
import os
import select
import struct
import subprocess
import sysconfig
import termios
import time
from typing import NamedTuple

import pyte

HAMTUI = os.path.join(sysconfig.get_path("scripts"), "hamtui")
UP, DOWN, RIGHT, LEFT = (f"\x1b[{letter}" for letter in "ABCD")
TIMEOUT = 60  # seconds; only a test that fails waits this long
_POLL_SECONDS = 0.02


class Reply(NamedTuple):
    size: int  # in bytes
    seconds: float  # until the last of them


class _Screen(pyte.Screen):
    def report_device_status(self, *args, **kwargs):
        """pyte cannot take the private form of this query."""


class Terminal:
    """A running program, with all that it has written in `raw` and its screen in `screen`."""

    def __init__(self, command, size=(80, 24), env=None, controlling=True):
        """Start the command. If `controlling` is false, a hang-up sends it no SIGHUP."""
        self.screen, self.raw = _Screen(*size), b""
        self._text = ""
        self._stream = pyte.ByteStream(self.screen)
        self.master, slave = os.openpty()
        self.resize(*size)
        self.started = time.perf_counter()
        self.process = subprocess.Popen(
            command,
            stdin=slave,
            stdout=slave,
            stderr=slave,
            env={**os.environ, "TERM": "xterm-256color", "LANG": "C.UTF-8", **(env or {})},
            start_new_session=True,
            preexec_fn=(lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0)) if controlling else None,
        )
        os.close(slave)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        self.hang_up()

    @property
    def text(self):
        if self.screen.dirty:  # pyte takes milliseconds to build the lines
            self._text = "\n".join(self.screen.display)
            self.screen.dirty.clear()
        return self._text

    def wait_until(self, condition, failure="the condition never held"):
        """Read the program's output until `condition()` is true."""
        deadline = time.perf_counter() + TIMEOUT
        while not condition():
            assert time.perf_counter() < deadline, f"{failure}:\n{self.text}"
            self._update_screen(_POLL_SECONDS)

    def wait_for(self, text):
        """Wait for the text, and return the seconds from the launch until it arrived."""
        arrived = time.perf_counter()
        deadline = arrived + TIMEOUT
        while text not in self.text:
            while not (chunk := self._read(_POLL_SECONDS)) and time.perf_counter() < deadline:
                pass
            arrived = time.perf_counter()
            self._stream.feed(chunk)
            assert arrived < deadline, f"{text!r} never came:\n{self.text}"
        return arrived - self.started

    def write(self, keys):
        os.write(self.master, keys if isinstance(keys, bytes) else keys.encode())

    def expect(self, keys, text):
        """Type the keys, and wait for the text."""
        self.write(keys)
        self.wait_for(text)

    def send(self, keys, quiet=0.2):
        """Type the keys, and measure the output until there is none for `quiet` seconds.

        A busy machine can be silent for that long too, so wait with `expect` or `wait_until`.
        """
        start = last = time.perf_counter()
        self.write(keys)
        output = b""
        while last - start < 5 and (chunk := self._read(quiet)):
            output, last = output + chunk, time.perf_counter()
        self._stream.feed(output)
        return Reply(len(output), last - start)

    def cell(self, index):
        """Return the (x, y) of a bit in the Lab's received row, from 1 as in mouse reports."""
        self.wait_for("received")
        self.wait_for("q quit")
        row, line = next(item for item in enumerate(self.screen.display) if " received " in item[1])
        return [x for x, letter in enumerate(line) if letter in "01"][index] + 1, row + 1

    def click(self, x, y):
        self.write(f"\x1b[<0;{x};{y}M\x1b[<0;{x};{y}m")

    def resize(self, columns, rows):
        self.screen.resize(rows, columns)
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))

    def finish(self):
        """Read until the program ends, and return its status."""
        self.wait_until(lambda: self.process.poll() is not None, "still running")
        while self._update_screen(0):
            pass
        return self.process.returncode

    def hang_up(self):
        if self.master is not None:
            os.close(self.master)
            self.master = None

    def _update_screen(self, timeout):
        """Draw the next piece of output, and return whether there was any."""
        chunk = self._read(timeout)
        self._stream.feed(chunk)
        return bool(chunk)

    def _read(self, timeout):
        try:
            ready = select.select([self.master], [], [], timeout)[0]
            chunk = os.read(self.master, 65536) if ready else b""
        except OSError:  # the program has gone
            time.sleep(timeout)
            return b""
        self.raw += chunk
        return chunk
