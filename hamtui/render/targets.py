"""Click targets: what a span of a drawing stands for, and so what a click on it means."""

from dataclasses import dataclass


@dataclass(frozen=True)
class _PositionedTarget:
    position: int
    row: int | None = None  # the index of the row, if the target is an entry of a matrix


@dataclass(frozen=True)
class _NumberedTarget:
    number: int


class CellTarget(_PositionedTarget):
    """A bit of the word that is being worked on."""


class SentBitTarget(_PositionedTarget):
    """A bit of the codeword as it was sent."""


class PositionTarget(_PositionedTarget):
    """A position's number or name, or an entry in its column. A click moves the cursor there."""


class GroupTarget(_NumberedTarget):
    """A parity group. `number` is its index."""


class DataBitTarget(_NumberedTarget):
    """A data bit. `number` is its index, counted from the left."""


class ErrorWeightTarget(_NumberedTarget):
    """A column of the table of error patterns. `number` is the weight of its errors."""


class DataSizeTarget(_NumberedTarget):
    """A button that switches to the code with `number` data bits."""


class ChannelBitTarget(_NumberedTarget):
    """A bit of a message. `number` is its index in the order of transmission."""


class IndexTarget(_NumberedTarget):
    """A step, a question, a clock cycle or a value of p. `number` is its index in its list."""


@dataclass(frozen=True)
class ErrorPatternTarget:
    """A square of the map of errors. A click flips exactly these positions."""

    positions: frozenset[int]


@dataclass(frozen=True)
class CyclicFormTarget:
    """A button that switches to the cyclic form of the code."""


@dataclass(frozen=True)
class KeyTarget:
    """A key that is drawn on the screen, for users who have only a mouse."""

    text: str


Target = (
    CellTarget
    | SentBitTarget
    | PositionTarget
    | GroupTarget
    | DataBitTarget
    | ErrorWeightTarget
    | ErrorPatternTarget
    | DataSizeTarget
    | ChannelBitTarget
    | IndexTarget
    | CyclicFormTarget
    | KeyTarget
)
