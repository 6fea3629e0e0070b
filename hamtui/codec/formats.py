"""Formatting bits as hex, decimal or text: the reverse of `readers/words.py`."""

from hamtui.codec.errors import InputError
from hamtui.codec.readers.words import BITS_PER_CHARACTER, MAX_WORD_BITS
from hamtui.codec.wording import counted


def format_bits(bits: str, output_format: str, padding: int = 0) -> str:
    """Return the bits in an output format. As text, up to `padding` final zeros are ignored.

    >>> format_bits("10100101", "hex"), format_bits("0100000100", "text", padding=3)
    ('0xA5', 'A')
    """
    if output_format in BITS_PER_CHARACTER:
        return _format_text(bits, output_format, padding)
    if output_format == "hex":
        return f"0x{int(bits, 2):0{-(-len(bits) // 4)}X}"
    if len(bits) > MAX_WORD_BITS:
        raise InputError(
            f"The result has {len(bits):,} bits, which is too many to show as a decimal number. "
            "Use --show hex instead."
        )
    return str(int(bits, 2))


def _format_text(bits: str, fmt: str, padding: int) -> str:
    """Decode bits as text. A character with an unknown bit is ?, and invalid UTF-8 is \\xNN."""
    size = BITS_PER_CHARACTER[fmt]
    needed = max(len(bits) - padding, len(bits.rstrip("0?")), 1)
    length = min(-(-needed // size), len(bits) // size) * size
    if (len(bits) % size and not padding) or not length:
        raise InputError(
            f"The result cannot be shown as {fmt}: it has {counted(len(bits), 'bit')}, but each "
            f"character needs {size} bits. Use --show hex instead."
        )
    characters = (bits[start : start + size] for start in range(0, length, size))
    raw = bytes(ord("?") if "?" in character else int(character, 2) for character in characters)
    # Leftover bits that contain a 1 cannot be padding, so they are shown.
    leftover = f"[{bits[length:]}]" if "1" in bits[length:] else ""
    return raw.decode(errors="backslashreplace") + leftover
