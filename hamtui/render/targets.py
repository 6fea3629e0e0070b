"""Click targets: what a span of a drawing stands for, and so what a click on it means."""

from dataclasses import dataclass


@dataclass(frozen=True)
class _PositionedTarget:
    position: int
    row: int | None = None  # the index of the row, if the target is an entry of a matrix


@dataclass(frozen=True)
class _NumberedTarget:
    number: int


class Cell(_PositionedTarget):
    """A bit of the word that is being worked on."""


class SentBit(_PositionedTarget):
    """A bit of the codeword as it was sent."""


class Place(_PositionedTarget):
    """A position's number or name, or an entry in its column. A click moves the cursor there."""


class Group(_NumberedTarget):
    """A parity group. `number` is its index."""


class DataBit(_NumberedTarget):
    """A data bit. `number` is its index, counted from the left."""


class Flips(_NumberedTarget):
    """A column of the table of error patterns. `number` is the weight of its errors."""


class DataSize(_NumberedTarget):
    """A button that switches to the code with `number` data bits."""


class Slot(_NumberedTarget):
    """A bit of a message. `number` is its index in the order of transmission."""


class Item(_NumberedTarget):
    """A step, a question, a clock cycle or a value of p. `number` is its index in its list."""


@dataclass(frozen=True)
class Cyclic:
    """A button that switches to the cyclic form of the code."""


@dataclass(frozen=True)
class Keycap:
    """A key that is drawn on the screen, for users who have only a mouse."""

    text: str


Target = Cell | SentBit | Place | Group | DataBit | Flips | DataSize | Slot | Item | Cyclic | Keycap
