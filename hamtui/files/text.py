"""From the bytes that editors save to text that is safe to show."""

import codecs
import re
import unicodedata

NOT_UTF8 = "[\udc80-\udcff]"  # a pattern for the bytes that `decode_unicode` cannot read

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROLS = "[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]"


def encoding_of(raw: bytes) -> str:
    """By the byte-order mark or, failing that, by where the zero bytes are."""
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), "utf-8")
    if encoding == "utf-8" and raw.count(0) > len(raw) // 4:
        return "utf-16-be" if raw[::2].count(0) > raw[1::2].count(0) else "utf-16-le"
    return encoding


def decode_unicode(raw: bytes) -> str:
    """Decode UTF-8, UTF-16 or UTF-32, with \\n for every line end, and guess nothing."""
    encoding = encoding_of(raw)
    text = raw.decode(encoding, errors="surrogateescape" if encoding == "utf-8" else "replace")
    return re.sub(r"\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a"))


def decode_text(raw: bytes) -> str:
    """The same, but a line that is not UTF-8 is read as Windows-1252, as Notepad saves it.

    Bits and names are the same in every code page, so only prose depends on the guess.
    """
    text = decode_unicode(raw)
    return "\n".join(map(_guessed, text.split("\n"))) if re.search(NOT_UTF8, text) else text


def _guessed(line: str) -> str:
    """Two bytes of a code page can pass for one letter of UTF-8, so the majority decides."""

    def as_1252(found: re.Match[str]) -> str:
        return found[0].encode(errors="surrogateescape").decode("cp1252", errors="replace")

    stray, special = len(re.findall(NOT_UTF8, line)), sum(not char.isascii() for char in line)
    return re.sub(".+" if stray and 2 * stray >= special else NOT_UTF8, as_1252, line)


def harmless(text: str) -> str:
    """Spell out control characters, so that no terminal obeys them. Line ends are kept."""
    text = unicodedata.normalize("NFC", text.replace("\t", " "))
    return re.sub(_CONTROLS, lambda found: repr(found[0])[1:-1], text)


def one_line(text: str) -> str:
    return harmless(" ".join(text.split()))


def in_lines(text: str) -> str:
    """With its line breaks, and at most one empty line in a row."""
    return re.sub(r"\n{3,}", "\n\n", "\n".join(map(one_line, text.splitlines()))).strip()
