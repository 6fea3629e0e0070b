"""The ways in which courses name bits, and the names that follow for a code."""

from functools import lru_cache
from typing import NamedTuple

from hamtui.codec.code import Code, ParityGroup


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


@lru_cache(maxsize=64)
def bit_names(code: Code) -> dict[int, str]:
    """The name of each position: from the equations, or else in the chosen style."""
    origin, style = code.origin, LABELS[code.origin.labels]
    if origin.names:
        return dict(zip(code.positions, origin.names, strict=True))
    if code.message_transform:
        return {position: f"c{position}" for position in code.positions}
    number = {p: p for p in code.positions} if origin.labels == "numbers" else hamming_numbers(code)
    data = enumerate(sorted(code.data_positions), origin.first_index)
    names = {p: style.data.format(position=number[p], index=index) for index, p in data}
    for index, (position, _) in enumerate(code.rules, origin.first_index):
        # P4 means "checks the positions with a 4 in them" only among Hamming's own groups.
        own = number[position] if code.has_hamming_groups or "{position}" in style.data else index
        if origin.first_index and not number[position]:  # the overall bit, at position 0
            index = 0
        names[position] = style.parity.format(position=own, index=index)
    return names


@lru_cache(maxsize=64)
def check_names(code: Code) -> tuple[str, ...]:
    """A check goes by its own parity bit, or else by its number."""
    names, template = bit_names(code), LABELS[code.origin.labels].check
    taken = {name.lower().rstrip("0123456789") for name in code.given_names}
    letter = next((letter for letter in "SEZ" if letter.lower() not in taken), "Eq")

    def name(index: int, group: ParityGroup) -> str:
        if (own := own_bit(code, index)) is None:
            return f"{letter}{index + code.first_index}"
        if template and code.has_hamming_groups and not group.overall:
            return template.format(position=2**index)
        return names[own]

    return tuple(name(index, group) for index, group in enumerate(code.groups))


@lru_cache(maxsize=64)
def hamming_numbers(code: Code) -> dict[int, int]:
    """For each position, the one that its bit had before the parity bits were gathered."""
    return dict(zip(code.positions, code.origin.hamming_numbers or code.positions, strict=True))


def own_bit(code: Code, group: int) -> int | None:
    """The position of the parity bit after which a check is named, if it is."""
    _, position, overall = code.groups[group]
    if position is None or code.has_hamming_groups or overall:
        return position
    defined = code.equations and code.equations[group].subject == bit_names(code)[position]
    return position if defined else None


def has_bit_names(code: Code) -> bool:
    """Return whether bits have names such as P4, and not only their positions, as in "bit 4"."""
    return bool(code.origin.labels != "numbers" or code.given_names or code.message_transform)


def has_sequential_names(code: Code) -> bool:
    """Return whether parity bits are named p1, p2, p3, so that p3 is not at position 3."""
    return code.origin.labels == "sequential"
