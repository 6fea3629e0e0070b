"""The Hamming bound: r parity bits give 2^r syndromes, and each error to correct needs its own."""

from hamtui.codec.errors import InputError

MAX_BOUND_DATA_BITS = 10**18
MAX_BOUND_PARITY_BITS = 1000
MAX_CORRECTED = 200


def patterns(length: int, corrects: int) -> list[int]:
    """How many errors there are of each weight, from none up.

    >>> patterns(15, 2)
    [1, 15, 105]
    """
    counts = [1]
    for weight in range(min(corrects, length)):
        counts.append(counts[-1] * (length - weight) // (weight + 1))
    return counts


def room(length: int, data_bits: int, corrects: int) -> int:
    """The syndromes to spare: negative if there is no such code, and 0 if it would be perfect."""
    return (1 << length - data_bits) - sum(patterns(length, corrects))


def least_parity_bits(data_bits: int, corrects: int) -> int:
    r = 0
    # More parity bits make a longer word, which needs at least as many again.
    while (needed := (sum(patterns(data_bits + r, corrects)) - 1).bit_length()) > r:
        r = needed
    return r


def most_data_bits(parity_bits: int, corrects: int) -> int:
    """0 where there is room for none."""
    fits, too_many = 0, 2 << parity_bits // corrects + corrects.bit_length()
    while too_many - fits > 1:
        middle = (fits + too_many) // 2
        if room(middle + parity_bits, middle, corrects) >= 0:
            fits = middle
        else:
            too_many = middle
    return fits


def require_within(name: str, number: int, most: int) -> None:
    if not 1 <= number <= most:
        shown = f"{number:,}" if abs(number) < 10**24 else "too large"
        raise InputError(f"{name} is {shown}. Give a number from 1 to {most:,}.")
