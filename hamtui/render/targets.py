"""What a piece of a drawing stands for, and so what a click on it means."""

from dataclasses import dataclass


@dataclass(frozen=True)
class _AtPosition:
    position: int
    row: int | None = None  # in a matrix


@dataclass(frozen=True)
class _Numbered:
    number: int


class Cell(_AtPosition):
    """A bit of the word that is being worked on."""


class SentBit(_AtPosition):
    """A bit of the codeword as it was sent."""


class Place(_AtPosition):
    """A position's number or name, or an entry in its column: somewhere to put the cursor."""


class Group(_Numbered):
    """A parity group, by its index."""


class DataBit(_Numbered):
    """A data bit, counted from the left."""


class Flips(_Numbered):
    """An error of so many bits."""


class DataSize(_Numbered):
    """A word of so many data bits."""


class Slot(_Numbered):
    """A bit of a message, by the moment at which it is sent."""


class Item(_Numbered):
    """A step of the working, a question, a clock or a p, by its index."""


@dataclass(frozen=True)
class Cyclic:
    """The cyclic form of the code."""


@dataclass(frozen=True)
class Keycap:
    """A key drawn on the screen, for those who have only the mouse."""

    text: str


Target = Cell | SentBit | Place | Group | DataBit | Flips | DataSize | Slot | Item | Cyclic | Keycap
