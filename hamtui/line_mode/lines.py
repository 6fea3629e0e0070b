"""Line mode's input: one answer to a line, however long the line, and an end to endless input."""

import io
import sys
from typing import cast

from hamtui.codec.errors import InputError
from hamtui.codec.readers.words import MAX_TYPED
from hamtui.files.text import encoding_of

_CHUNK = 2**20
_ENDLESS_LENGTH = 2**29  # characters in one line
_ENDLESS_LINES = 1000  # in a row, from a pipe or a file, that get nowhere


class EndlessInput(EOFError):
    """Its message says why the run ends."""


class Lines:
    def __init__(self) -> None:
        self.typed = bool(sys.stdin and sys.stdin.isatty())
        self._idle = 0
        self._mid_line = self._begun = False

    def read(self) -> str:
        """The next line, trimmed. Raises `EOFError` at the end of input and on `quit`.

        A line past the limit raises `InputError` at once. The next call passes over its rest.
        """
        if self.typed:
            print("> ", end="")
        sys.stdout.flush()
        self._idle += 1
        if self._idle > _ENDLESS_LINES and not self.typed:
            raise EndlessInput(
                f"{_ENDLESS_LINES:,} lines in a row gave no answer, so the input is taken to be "
                "endless. Give one answer on each line."
            )
        self._skip_the_rest()
        raw = self._readline(MAX_TYPED + 1)
        if len(raw) > MAX_TYPED and not raw.endswith("\n"):
            self._mid_line = True
            raise InputError(
                f"That line is too long to be an answer. Give at most {MAX_TYPED:,} characters."
            )
        line = raw.strip().strip("\ufeff\x1a")
        if not raw or line.lower() in ("q", "quit", "exit"):
            raise EOFError
        return line

    def got_somewhere(self) -> None:
        self._idle = 0

    def _skip_the_rest(self) -> None:
        skipped = 0
        while self._mid_line:
            chunk = self._readline(_CHUNK)
            skipped += len(chunk)
            self._mid_line = bool(chunk) and not chunk.endswith("\n")
            if skipped > _ENDLESS_LENGTH:
                raise EndlessInput(
                    "A line has passed 500 million characters, so the input is taken to be "
                    "endless. Give one answer on each line."
                )

    def _readline(self, most: int) -> str:
        stream = sys.stdin
        if not isinstance(stream, io.TextIOWrapper):
            return ""
        try:
            if not self._begun:  # a file of answers is read as its editor saved it
                self._begun = True
                start = b"" if self.typed else cast(io.BufferedReader, stream.buffer).peek()
                stream.reconfigure(encoding=encoding_of(start), errors="replace", newline=None)
            return stream.readline(most)
        except OSError as error:  # the terminal has gone
            raise EOFError from error
