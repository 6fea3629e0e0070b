"""Check matrices that a rule gives for any number of data bits."""

from hamtui.codec.bits import Rows
from hamtui.codec.definitions.positional import parity_bits_for, require_size

# MATLAB's default primitive polynomial of each degree, with x^i as bit i.
_PRIMITIVE = dict(enumerate([7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475], 2))


def hammgen(data_bits: int) -> Rows:
    """H = [I P'] as MATLAB's `hammgen` gives it, cut short on the right for other sizes."""
    require_size(data_bits)
    r = parity_bits_for(data_bits)
    columns = [1]
    while len(columns) < data_bits + r:
        power = columns[-1] << 1
        columns.append(power ^ _PRIMITIVE[r] if power >> r else power)
    return _from_columns(columns, r)


def systematic(data_bits: int) -> Rows:
    """H = [P' I]: the positional code's columns, with the data moved to the front."""
    r = parity_bits_for(data_bits)
    data = [p for p in range(1, data_bits + r + 1) if p & (p - 1)]
    return _from_columns(data + [2**i for i in range(r)], r)


def _from_columns(columns: list[int], height: int) -> Rows:
    return tuple("".join(str(column >> i & 1) for column in columns) for i in range(height))
