"""Check matrices that a rule gives for any number of data bits."""

from hamtui.codec.bits import Rows
from hamtui.codec.definitions.positional import parity_bits_for, require_size
from hamtui.codec.polynomials import PRIMITIVE, remainders_of_powers


def hammgen(data_bits: int) -> Rows:
    """H = [I P'] as MATLAB's `hammgen` gives it, cut short on the right for other sizes."""
    require_size(data_bits)
    r = parity_bits_for(data_bits)
    return _from_columns(remainders_of_powers(PRIMITIVE[r], data_bits + r), r)


def systematic(data_bits: int) -> Rows:
    """H = [P' I]: the positional code's columns, with the data moved to the front."""
    r = parity_bits_for(data_bits)
    data = [p for p in range(1, data_bits + r + 1) if p & (p - 1)]
    return _from_columns(data + [2**i for i in range(r)], r)


def _from_columns(columns: list[int], height: int) -> Rows:
    return tuple("".join(str(column >> i & 1) for column in columns) for i in range(height))
