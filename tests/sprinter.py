"""Solves a sprint's words from the screen, as a student does, without hamtui's code."""

import re
from functools import reduce
from operator import xor


def word_on(screen):
    return re.search(r"Received: ([01]+)", screen)[1]


def flipped_position(word, order="ltr", parity="even"):
    """Add the positions of the 1s without carries. Odd parity inverts each bit of that sum."""
    bits = word if order == "ltr" else word[::-1]
    total = reduce(xor, (position for position, bit in enumerate(bits, 1) if bit == "1"), 0)
    return total if parity == "even" else total ^ (2 ** len(word).bit_length() - 1)


def other_position(word):
    return flipped_position(word) % len(word) + 1
