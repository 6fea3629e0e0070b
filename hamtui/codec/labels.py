"""The ways in which courses name bits."""

from typing import NamedTuple


class LabelStyle(NamedTuple):
    """Templates: {position} is the bit's position, {index} counts the bits of its sort from 1."""

    parity: str
    data: str
    check: str = ""  # a group's result, where a course tells it from the parity bit


LABELS = {
    "standard": LabelStyle("P{position}", "D{index}"),
    "lowercase": LabelStyle("p{position}", "d{index}"),
    "sequential": LabelStyle("p{index}", "d{index}"),
    "positions": LabelStyle("P{position}", "D{position}", "C{position}"),
    "checks": LabelStyle("C{position}", "D{index}"),
    "checks-lowercase": LabelStyle("c{position}", "d{index}"),
    "redundant": LabelStyle("r{position}", "d{position}"),
    "numbers": LabelStyle("bit {position}", "bit {position}"),
}
