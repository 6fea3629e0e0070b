"""Printing: colour on a terminal, plain text in a pipe, and ASCII where UTF-8 is not safe."""

import io
import json
import os
import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

from hamtui.codec.code import Code
from hamtui.explain.step import Step
from hamtui.files.text import escape_controls
from hamtui.render.palette import Palette, as_ansi, detect_colour_mode, to_ascii
from hamtui.render.prose import step_lines
from hamtui.render.text import Line

Fields = dict[str, object]  # of a JSON object


def working_fields(steps: Sequence[Step]) -> Fields:
    return {"working": [step.text for step in steps]} if steps else {}


def _locale_is_utf8(environ: Mapping[str, str]) -> bool:
    """Decide by the locale's name, because over SSH the client's locale may not be installed."""
    name = environ.get("LC_ALL") or _original_ctype(environ) or environ.get("LANG") or "C"
    if name in ("C", "POSIX"):
        return sys.platform == "win32"
    return "utf" in name.lower() or ("." not in name and "utf" in str(sys.stdout.encoding).lower())


def _original_ctype(environ: Mapping[str, str]) -> str | None:
    """Return LC_CTYPE as the user set it. Python overwrites it if the locale is C or missing."""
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
    """Standard output and standard error, and what the terminal behind them can show."""

    def __init__(self, ascii_only: bool = False) -> None:
        term = os.environ.get("TERM", "").lower()
        small_font = re.match(r"linux|vt\d", term) is not None  # has only a few hundred glyphs
        # `textual serve` draws in a browser, so the terminal that started it does not matter.
        self.in_browser = "web" in os.environ.get("TEXTUAL_DRIVER", "")
        lacks_unicode = small_font or not _locale_is_utf8(os.environ)
        self.ascii_only = ascii_only or (lacks_unicode and not self.in_browser)
        self.is_dumb = term in ("dumb", "unknown") and not self.in_browser
        self.is_terminal = sys.stdout.isatty() and not self.is_dumb
        self.palette = Palette(
            "256" if self.in_browser else detect_colour_mode(os.environ), self.ascii_only
        )
        for stream in sys.stdout, sys.stderr:
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")

    @cached_property
    def width(self) -> int:
        return (os.get_terminal_size().columns or 80) - 1 if self.is_terminal else 79

    def print(self, *lines: str) -> None:
        for line in lines:
            print(self._printable(line))

    def warn(self, message: str) -> None:
        for line in message.splitlines():
            print(self._printable(f"hamtui: {line}"), file=sys.stderr)

    def print_json(self, fields: Mapping[str, object], steps: Sequence[Step] = ()) -> None:
        print(json.dumps({**fields, **working_fields(steps)}))

    def print_styled(self, lines: Iterable[Line]) -> None:
        for line in lines:
            segments = self.palette.segments(line)
            plain = "".join(segment.text for segment in segments).rstrip()
            print(as_ansi(segments) if self.is_terminal else plain)

    def print_in_format(self, output_format: str | None, value: str | None) -> None:
        """Print the line that --show adds, if it was given."""
        if output_format and value is not None:
            self.print(f"{output_format.capitalize() + ':':<11}{value}")

    def print_steps(self, steps: Iterable[Step]) -> None:
        self.print(*(f"  {step.text}" for step in steps))

    def print_working(self, steps: Sequence[Step], code: Code | None = None) -> None:
        """Print the working for --explain. On a terminal, the code's groups are coloured."""
        if steps and self.is_terminal:
            self.print_styled([[], *step_lines(steps, code, self.width)])
        elif steps:
            self.print("", "Working:")
            self.print_steps(steps)

    def _printable(self, text: str) -> str:
        text = escape_controls(text).replace("⊕", "xor")  # a screen reader can pronounce this
        return to_ascii(text) if self.ascii_only and not text.isascii() else text
