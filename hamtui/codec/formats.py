"""Bits in another form: the way back from the word reader."""

from hamtui.codec.errors import InputError
from hamtui.codec.readers.words import LETTER_BITS, MAX_LENGTH
from hamtui.codec.wording import counted


def format_bits(bits: str, form: str, padding: int = 0) -> str:
    """Up to `padding` zeros at the end may only fill up a block, and are then no letters.

    >>> format_bits("10100101", "hex"), format_bits("0100000100", "text", padding=3)
    ('0xA5', 'A')
    """
    if form in LETTER_BITS:
        return _text(bits, form, padding)
    if form == "hex":
        return f"0x{int(bits, 2):0{-(-len(bits) // 4)}X}"
    if len(bits) > MAX_LENGTH:
        raise InputError(f"{len(bits):,} bits are too many for a decimal number. Use --show hex.")
    return str(int(bits, 2))


def _text(bits: str, form: str, padding: int) -> str:
    """A letter with an unknown bit is ?, and a byte that is not UTF-8 is spelt out as \\xNN."""
    size = LETTER_BITS[form]
    needed = max(len(bits) - padding, len(bits.rstrip("0?")), 1)
    length = min(-(-needed // size), len(bits) // size) * size
    if (len(bits) % size and not padding) or not length:
        raise InputError(
            f"As {form}, a letter has {size} bits, and there are {counted(len(bits), 'bit')}. "
            "Use --show hex."
        )
    letters = (bits[start : start + size] for start in range(0, length, size))
    raw = bytes(ord("?") if "?" in letter else int(letter, 2) for letter in letters)
    # Bits left over are shown even so: with a 1 among them, they are no filling.
    rest = f"[{bits[length:]}]" if "1" in bits[length:] else ""
    return raw.decode(errors="backslashreplace") + rest
