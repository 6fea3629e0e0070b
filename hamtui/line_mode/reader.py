"""Reading standard input in line mode, with limits on long lines and on endless input."""

import io
import sys
from typing import cast

from hamtui.codec.errors import InputError
from hamtui.codec.readers.words import MAX_WORD_CHARACTERS
from hamtui.files.text import detect_encoding

_CHUNK_LENGTH = 2**20
_ENDLESS_LENGTH = 2**29  # characters in one line
_ENDLESS_LINES = 1000  # consecutive lines from a pipe or a file that answer no question


class EndlessInput(EOFError):
    """The input seems to have no end, so the run stops. The message gives the reason."""


class LineReader:
    def __init__(self) -> None:
        self.interactive = bool(sys.stdin and sys.stdin.isatty())
        self._lines_without_progress = 0
        self._mid_line = self._encoding_is_set = False

    def read(self) -> str:
        """Return the next line, stripped. Raise `EOFError` at the end of input and on `quit`.

        A line that is too long raises `InputError` at once, and the next call skips the rest of it.
        """
        if self.interactive:
            print("> ", end="")
        sys.stdout.flush()
        self._lines_without_progress += 1
        if self._lines_without_progress > _ENDLESS_LINES and not self.interactive:
            raise EndlessInput(
                f"hamtui stopped reading, because {_ENDLESS_LINES:,} consecutive lines had no "
                "answer. The input may be endless. Give one answer on each line."
            )
        self._skip_rest_of_line()
        raw = self._readline(MAX_WORD_CHARACTERS + 1)
        if len(raw) > MAX_WORD_CHARACTERS and not raw.endswith("\n"):
            self._mid_line = True
            raise InputError(
                "That line is too long to be an answer. "
                f"Give at most {MAX_WORD_CHARACTERS:,} characters."
            )
        line = raw.strip().strip("\ufeff\x1a")
        if not raw or line.lower() in ("q", "quit", "exit"):
            raise EOFError
        return line

    def note_progress(self) -> None:
        """Record that a question was answered, so that the input does not count as endless."""
        self._lines_without_progress = 0

    def _skip_rest_of_line(self) -> None:
        skipped = 0
        while self._mid_line:
            chunk = self._readline(_CHUNK_LENGTH)
            skipped += len(chunk)
            self._mid_line = bool(chunk) and not chunk.endswith("\n")
            if skipped > _ENDLESS_LENGTH:
                raise EndlessInput(
                    "hamtui stopped reading, because a line has more than 500 million characters. "
                    "The input may be endless. Give one answer on each line."
                )

    def _readline(self, limit: int) -> str:
        stream = sys.stdin
        if not isinstance(stream, io.TextIOWrapper):
            return ""
        try:
            if not self._encoding_is_set:  # a file of answers may be in UTF-16 or UTF-32
                self._encoding_is_set = True
                start = b"" if self.interactive else cast(io.BufferedReader, stream.buffer).peek()
                stream.reconfigure(encoding=detect_encoding(start), errors="replace", newline=None)
            return stream.readline(limit)
        except OSError as error:  # the terminal was closed
            raise EOFError from error
