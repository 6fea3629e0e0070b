"""The offset: the bits that odd parity or an inversion mask inverts in every codeword."""

from hamtui.codec.code import Code


def offset_cause(code: Code) -> str:
    """Return the name of what gives this code its offset."""
    if not code.inversion_mask:
        return "odd parity"
    only_mask = code.offset == code.inversion_mask
    return "the inversion mask" if only_mask else "odd parity and the inversion mask"
