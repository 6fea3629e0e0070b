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


class Reply(NamedTuple):
    size: int  # in bytes
    seconds: float  # until the last of them


class _Screen(pyte.Screen):
    def report_device_status(self, *args, **kwargs):
        """pyte cannot take the private form of this query."""


class Terminal:
    def __init__(self, command, size=(80, 24), env=None, controlling=True):
        """Without `controlling`, a hang-up sends no SIGHUP."""
        self.screen, self.raw = _Screen(*size), b""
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
        return "\n".join(self.screen.display)

    def wait_for(self, text, timeout=30):
        """Return the seconds from the launch until the text arrived."""
        arrived = time.perf_counter()
        deadline = arrived + timeout
        while text not in self.text:
            assert time.perf_counter() < deadline, f"{text!r} never came:\n{self.text}"
            if chunk := self._read(0.05):
                arrived = time.perf_counter()
                self._stream.feed(chunk)
        return arrived - self.started

    def write(self, keys):
        os.write(self.master, keys if isinstance(keys, bytes) else keys.encode())

    def expect(self, keys, text):
        self.write(keys)
        self.wait_for(text)

    def send(self, keys, quiet=0.2):
        """Type, then read until the program has been silent for a while."""
        start = last = time.perf_counter()
        self.write(keys)
        output = b""
        while last - start < 5 and (chunk := self._read(quiet)):
            output, last = output + chunk, time.perf_counter()
        self._stream.feed(output)
        return Reply(len(output), last - start)

    def cell(self, index):
        """Where a bit of the received row is, counted from 1 as mouse reports count."""
        self.wait_for("received")
        self.send("")
        row, line = next(item for item in enumerate(self.screen.display) if " received " in item[1])
        return [x for x, letter in enumerate(line) if letter in "01"][index] + 1, row + 1

    def click(self, x, y):
        self.write(f"\x1b[<0;{x};{y}M\x1b[<0;{x};{y}m")

    def resize(self, columns, rows):
        self.screen.resize(rows, columns)
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))

    def finish(self, timeout=15):
        """Read until the program ends, and return its status."""
        deadline = time.perf_counter() + timeout
        while self.process.poll() is None:
            assert time.perf_counter() < deadline, f"still running:\n{self.text}"
            self._stream.feed(self._read(0.05))
        self.send("", 0.05)
        return self.process.returncode

    def hang_up(self):
        if self.master is not None:
            os.close(self.master)
            self.master = None

    def _read(self, timeout):
        try:
            ready = select.select([self.master], [], [], timeout)[0]
            chunk = os.read(self.master, 65536) if ready else b""
        except OSError:  # the program has gone
            time.sleep(timeout)
            return b""
        self.raw += chunk
        return chunk
