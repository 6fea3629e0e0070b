"""What every view of a word draws from, and the pieces that they share."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from hamtui.codec.code import Check, Code
from hamtui.codec.labels import check_names
from hamtui.render.palette import hue
from hamtui.render.targets import Cell, Group
from hamtui.render.text import Line, Span

_LONGEST_NAME = 7  # of a check, as in "bit 128"


class Row(NamedTuple):
    """Bits written under the cells."""

    name: str
    bits: Mapping[int, str]  # by position
    picked: Collection[int] = ()  # the positions that stand out
    tone: str = "good"


@dataclass(frozen=True)
class Scene:
    code: Code
    word: str  # ? stands for an unknown bit
    name: str = "received"
    sent: str | None = None
    data: str | None = None
    cursor: int | None = None
    on_sent: bool = False  # the cursor is in the row of sent bits
    focus: int | None = None  # the position whose groups light up
    group: int | None = None  # the group that is picked out
    lit: Collection[int] = ()  # if there are any, the other cells fade
    given: Collection[int] = ()  # printed in the question, among cells that are to be filled
    flipped: Collection[int] = ()
    marks: Mapping[int, str] = field(default_factory=dict)
    rows: Sequence[int] = ()  # the groups whose checks are shown
    results: bool = True  # whether those rows end with their results
    stripes: bool = True  # under each data cell, for its groups
    room_for_checks: bool = False  # so that the cells stay put when the first one is shown
    spare_rows: int = 0  # kept free for checks to come, so that what is below stays put
    matrices: Sequence[str] = ()  # G, H or both, drawn over the cells
    matrix_row: int = 0  # the cursor's, counted through all of them
    under: Sequence[Row] = ()
    bare: bool = False  # as on an exam paper: positions, but no names or groups
    clock: int | None = None  # of the shift register, if it has not taken the whole word
    anchor: int | None = None  # the position to keep in sight, if not the cursor's

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return self.code.checks(self.word)

    @cached_property
    def own_group(self) -> dict[int | None, int]:
        groups = () if self.bare else self.code.groups
        return {group.parity_position: index for index, group in enumerate(groups)}

    @cached_property
    def matrix_rows(self) -> list[tuple[str, int]]:
        """For each row that is drawn, its matrix and its index there."""
        heights = {"G": self.code.data_bits, "H": len(self.code.groups)}
        return [(name, index) for name in self.matrices for index in range(heights[name])]

    @property
    def index_in_sight(self) -> int:
        position = self.cursor if self.anchor is None else self.anchor
        return 0 if position is None else self.code.index(position)

    def bit(self, position: int) -> str:
        return self.word[self.code.index(position)]

    def hue(self, position: int) -> str | None:
        """The colour of a cell; None for one that has faded."""
        if position in self.flipped:
            return "bad"
        if position not in self.lit if self.lit else position in self.given:
            return None
        return hue(self.code, self.own_group[position]) if position in self.own_group else "data"

    def ink(self, position: int) -> str:
        own = self.own_group.get(position)
        return "faint" if own is None else f"ink-{hue(self.code, own)}"

    def mark_role(self, position: int) -> str:
        return {"✗": "bad", "✓": "good"}.get(self.marks.get(position, ""), "bold")

    def is_lit(self, group: int) -> bool:
        covers = self.focus is not None and self.code.column[self.focus] >> group & 1
        return bool(covers) or group == self.group

    def cell(self, position: int, width: int, cursor: bool = True) -> Span:
        """A bit on its colour: *1* when flipped and, with `cursor`, [1] under the cursor."""
        text = self.bit(position)
        here = cursor and position == self.cursor and not self.on_sent
        if position in self.flipped and (not here or width >= 5):
            text = f"*{text}*" if width >= 3 else f"{text}*"
        if here:
            text = f"[{text}]" if width >= 3 else f"{text}◄"
        colour = self.hue(position)
        role = f"chip-{colour}" if colour else "faint" if self.lit else "bold"
        return Span(f"{text:^{width}}"[:width], role, Cell(position))

    def group_chip(self, group: int) -> Line:
        code, target = self.code, Group(group)
        names = check_names(code)
        width, name = min(max(map(len, names)), _LONGEST_NAME), names[group]
        if len(name) > width:  # its number tells it from the others
            name = f"{name[: width - 3]}…{name[-2:]}"
        name = name.ljust(width)
        return [
            Span("►" if self.is_lit(group) else " ", "bold", target),
            Span(f" {name} " if width < 5 else name, f"chip-{hue(code, group)}", target),
        ]

    def outcome(self, group: int, width: int) -> Line:
        """A check's result, as fully as the width allows."""
        if not self.results:
            return []
        check, target = self.checks[group], Group(group)
        mark, word, role = ("✓", "holds", "good") if check.holds else ("✗", "fails", "bad")
        count = f"{check.ones:>2} one{' ' if check.ones == 1 else 's'}"
        parity = "odd " if check.ones % 2 else "even"
        lead = f"{count}  {parity}  " if width >= 22 else f"{count} " if width >= 16 else ""
        result = f"{mark} {word}" if width >= 7 else word if width >= 5 else mark
        return [Span(lead, "faint", target), Span(result, role, target)]
