"""Printing: colour on a terminal, plain text in a pipe, and ASCII where UTF-8 is not safe."""

from __future__ import annotations

import io
import json
import os
import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from hamtui.codec.code import Code
from hamtui.files.text import harmless

if TYPE_CHECKING:
    from hamtui.explain.step import Step
    from hamtui.render.palette import Palette
    from hamtui.render.text import Line


def locale_is_utf8(environ: Mapping[str, str]) -> bool:
    """Go by the locale's name: over SSH the client's locale may not be installed here."""
    name = environ.get("LC_ALL") or _given_ctype(environ) or environ.get("LANG") or "C"
    if name in ("C", "POSIX"):
        return sys.platform == "win32"
    return "utf" in name.lower() or ("." not in name and "utf" in str(sys.stdout.encoding).lower())


def _given_ctype(environ: Mapping[str, str]) -> str | None:
    """LC_CTYPE as the user set it. Python overwrites it when the locale is C, or not installed."""
    ctype = environ.get("LC_CTYPE")
    if ctype not in ("C.UTF-8", "C.utf8"):
        return ctype
    try:
        with open("/proc/self/environ", "rb") as file:
            at_start = dict(entry.partition(b"=")[::2] for entry in file.read().split(b"\0"))
    except OSError:
        overwritten = sys.flags.utf8_mode and "PYTHONUTF8" not in environ
        return None if overwritten else ctype
    return os.fsdecode(at_start.get(b"LC_CTYPE", b""))


class Output:
    def __init__(self, ascii_only: bool = False) -> None:
        term = os.environ.get("TERM", "").lower()
        small_font = re.match(r"linux|vt\d", term) is not None  # a few hundred glyphs
        # `textual serve` draws in a browser, so the terminal that started it says nothing.
        self.served = "web" in os.environ.get("TEXTUAL_DRIVER", "")
        poor = small_font or not locale_is_utf8(os.environ)
        self.ascii_only = ascii_only or (poor and not self.served)
        self.dumb = term in ("dumb", "unknown") and not self.served
        self.terminal = sys.stdout.isatty() and not self.dumb
        for stream in sys.stdout, sys.stderr:
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")

    @cached_property
    def palette(self) -> Palette:
        from hamtui.render.palette import Palette, colours_of

        return Palette("256" if self.served else colours_of(os.environ), self.ascii_only)

    @cached_property
    def width(self) -> int:
        return (os.get_terminal_size().columns or 80) - 1 if self.terminal else 79

    def say(self, *lines: str) -> None:
        for line in lines:
            print(self._spelt(line))

    def warn(self, message: str) -> None:
        for line in message.splitlines():
            print(self._spelt(f"hamtui: {line}"), file=sys.stderr)

    def json(self, value: object) -> None:
        print(json.dumps(value))

    def show(self, lines: Iterable[Line]) -> None:
        from hamtui.render.palette import as_ansi

        for line in lines:
            segments = self.palette.segments(line)
            print(
                as_ansi(segments) if self.terminal else "".join(s.text for s in segments).rstrip()
            )

    def shown(self, form: str | None, value: str | None) -> None:
        """What --show adds."""
        if form and value is not None:
            self.say(f"{form.capitalize() + ':':<11}{value}")

    def steps(self, steps: Iterable[Step]) -> None:
        self.say(*(f"  {step.text}" for step in steps))

    def working(self, steps: Sequence[Step], code: Code | None = None) -> None:
        """What --explain adds. On a terminal, a code's groups have their colours."""
        if steps and self.terminal:
            from hamtui.render.prose import step_lines

            self.show([[], *step_lines(steps, code, self.width)])
        elif steps:
            self.say("", "Working:")
            self.steps(steps)

    def _spelt(self, text: str) -> str:
        text = harmless(text).replace("⊕", "xor")  # a screen reader can say that
        if self.ascii_only and not text.isascii():
            from hamtui.render.palette import to_ascii

            return to_ascii(text)
        return text
