"""The conventions in which courses differ: bit order, parity and the overall parity bit."""

from dataclasses import dataclass
from typing import Literal

from hamtui.codec.errors import unknown_name_error

Order = Literal["ltr", "rtl"]
Parity = Literal["even", "odd"]
Overall = Literal["none", "end", "zero"]

ORDERS: tuple[Order, ...] = ("ltr", "rtl")
PARITIES: tuple[Parity, ...] = ("even", "odd")
OVERALLS: tuple[Overall, ...] = ("none", "end", "zero")
LAYOUTS = ("mixed", "data-first", "parity-first")
POWERS = ("high", "low")


@dataclass(frozen=True)
class Convention:
    """How a codeword is written.

    order: position 1 is the leftmost bit ("ltr") or the rightmost ("rtl").
    parity: every group holds an "even" or an "odd" number of ones.
    overall: the SECDED bit is absent ("none"), at position n+1 ("end") or at 0 ("zero").
    """

    order: Order = "ltr"
    parity: Parity = "even"
    overall: Overall = "none"

    def __post_init__(self) -> None:
        for name, known in ("order", ORDERS), ("parity", PARITIES), ("overall", OVERALLS):
            if getattr(self, name) not in known:
                raise unknown_name_error(name, str(getattr(self, name)), known)

    @property
    def secded(self) -> bool:
        """Return whether there is an overall parity bit."""
        return self.overall != "none"


def all_conventions() -> list[Convention]:
    return [Convention(o, p, v) for v in OVERALLS for p in PARITIES for o in ORDERS]


def written_positions(length: int, convention: Convention, first_index: int = 1) -> tuple[int, ...]:
    """Return the position number of each bit of a word, from left to right.

    >>> written_positions(4, Convention(order="rtl", overall="zero"))
    (3, 2, 1, 0)
    """
    first_index = 0 if convention.overall == "zero" else first_index
    positions = range(first_index, first_index + length)
    return tuple(positions if convention.order == "ltr" else reversed(positions))


def overall_is_leftmost(convention: Convention) -> bool:
    return (convention.overall == "zero") == (convention.order == "ltr")


def numbering_side(convention: Convention) -> str:
    """Return the side of the word, "left" or "right", from which positions are numbered."""
    return "left" if convention.order == "ltr" else "right"
