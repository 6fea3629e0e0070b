"""How a code was defined. Its labels and its prose follow from this."""

from typing import Literal, NamedTuple


class Origin(NamedTuple):
    way: Literal["positions", "gathered", "matrix", "equations"]
    style: str  # of the labels
    first: int = 1  # the number from which bits and checks are counted
    layout: str = ""  # gathered: the part that comes first
    numbers: tuple[int, ...] = ()  # gathered: each bit's position in Hamming's own layout
    names: tuple[str, ...] = ()  # equations: each bit's name
    equations: tuple[str, ...] = ()
