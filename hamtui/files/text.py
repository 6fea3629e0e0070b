"""Decoding the bytes of a text file, and making text safe to show in a terminal."""

import codecs
import re
import unicodedata

NOT_UTF8 = "[\udc80-\udcff]"  # a pattern for the bytes that `decode_unicode` cannot read

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROLS = "[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]"


def detect_encoding(raw: bytes) -> str:
    """Detect the encoding from the byte-order mark, or else from where the zero bytes are."""
    encoding = next((name for bom, name in _BYTE_ORDER_MARKS if raw.startswith(bom)), "utf-8")
    if encoding == "utf-8" and raw.count(0) > len(raw) // 4:
        return "utf-16-be" if raw[::2].count(0) > raw[1::2].count(0) else "utf-16-le"
    return encoding


def decode_unicode(raw: bytes) -> str:
    """Decode UTF-8, UTF-16 or UTF-32, with \\n for every line end and no code page as fallback."""
    encoding = detect_encoding(raw)
    text = raw.decode(encoding, errors="surrogateescape" if encoding == "utf-8" else "replace")
    return re.sub(r"\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a"))


def decode_text(raw: bytes) -> str:
    """Decode as `decode_unicode` does, but read a line that is not UTF-8 as Windows-1252.

    Notepad saves files that way. Bits and names are the same in every code page, so only prose
    depends on the guess.
    """
    text = decode_unicode(raw)
    return "\n".join(map(_repair_line, text.split("\n"))) if re.search(NOT_UTF8, text) else text


def _repair_line(line: str) -> str:
    """Read a line's invalid bytes as Windows-1252, or the whole line if they are the majority.

    Two bytes of a code page can look like one valid UTF-8 character.
    """

    def as_1252(match: re.Match[str]) -> str:
        return match[0].encode(errors="surrogateescape").decode("cp1252", errors="replace")

    invalid, non_ascii = len(re.findall(NOT_UTF8, line)), sum(not char.isascii() for char in line)
    return re.sub(".+" if invalid and 2 * invalid >= non_ascii else NOT_UTF8, as_1252, line)


def escape_controls(text: str) -> str:
    """Escape control characters other than line ends, so that no terminal obeys them."""
    text = unicodedata.normalize("NFC", text.replace("\t", " "))
    return re.sub(_CONTROLS, lambda match: repr(match[0])[1:-1], text)


def safe_line(text: str) -> str:
    return escape_controls(" ".join(text.split()))


def safe_lines(text: str) -> str:
    """Apply `safe_line` to each line, and keep at most one empty line in a row."""
    return re.sub(r"\n{3,}", "\n\n", "\n".join(map(safe_line, text.splitlines()))).strip()
