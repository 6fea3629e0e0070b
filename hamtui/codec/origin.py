"""How a code was defined. Its labels and its prose follow from this."""

from typing import Literal, NamedTuple


class Origin(NamedTuple):
    way: Literal["positions", "gathered", "matrix", "equations", "polynomial"]
    style: str  # of the labels
    first: int = 1  # the number from which bits and checks are counted
    layout: str = ""  # gathered: the part that comes first
    numbers: tuple[int, ...] = ()  # gathered: each bit's position in Hamming's own layout
    names: tuple[str, ...] = ()  # equations: each bit's name
    equations: tuple[str, ...] = ()
    polynomial: int = 0  # g, with x^i as bit i
    letter: str = "x"
    powers: str = "high"  # the end of a polynomial that is written leftmost
