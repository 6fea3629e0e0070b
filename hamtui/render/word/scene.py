"""The data that every view of a word is drawn from, and the spans that the views share."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from hamtui.codec.code import Check, Code
from hamtui.codec.labels import check_names
from hamtui.explain.math_text import parity_word
from hamtui.explain.working.phrases import check_result, ones_text
from hamtui.render.palette import group_colour, group_role
from hamtui.render.targets import CellTarget, GroupTarget
from hamtui.render.text import Line, Span

_MAX_CHECK_NAME = len("bit 128")


class ExtraRow(NamedTuple):
    """A row of bits under the cells, such as the correct answer."""

    name: str
    bits: Mapping[int, str]  # by position
    highlighted: Collection[int] = ()  # positions
    tone: str = "good"  # the colour of the highlighted bits


@dataclass(frozen=True)
class Scene:
    """A word of a code, with all that a view should show or highlight in it."""

    code: Code
    word: str  # ? stands for an unknown bit
    name: str = "received"  # the label of the word's row
    sent: str | None = None
    data: str | None = None
    cursor: int | None = None  # a position
    cursor_on_sent: bool = False  # whether the cursor is in the row of sent bits
    focused_position: int | None = None  # the position whose groups are highlighted
    selected_group: int | None = None  # the index of the selected group
    # Highlighted positions; if there are any, other cells are dimmed.
    highlighted: Collection[int] = ()
    given: Collection[int] = ()  # the positions that a question gives, which get no colour
    flipped: Collection[int] = ()
    tags: Mapping[int, str] = field(default_factory=dict)  # the •, ✓ or ✗ under a position
    shown_groups: Sequence[int] = ()  # the groups whose checks are shown, each in a row
    show_results: bool = True  # whether each of those rows ends with the result of its check
    show_stripes: bool = True  # whether a data cell's border has the colours of its groups
    reserve_results: bool = False  # leave room for results, so that cells do not move later
    coming_groups: Sequence[int] = ()  # get a line each already, so the text below does not move
    matrices: Sequence[str] = ()  # "G", "H" or both, to be drawn above the cells
    matrix_row: int = 0  # the cursor's index in `matrix_rows`
    extra_rows: Sequence[ExtraRow] = ()
    hide_groups: bool = False  # show positions but no bit names or groups, as an exam paper does
    clock: int | None = None  # the shift register's clock cycle; None means the last one
    anchor: int | None = None  # the position to keep visible; None means the cursor
    ascii_only: bool = False  # whether circles need lines of ASCII, instead of Braille dots

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return self.code.checks(self.word)

    @cached_property
    def parity_groups(self) -> dict[int | None, int]:
        """Map the position of each parity bit to the index of its group."""
        groups = () if self.hide_groups else self.code.groups
        return {group.parity_position: index for index, group in enumerate(groups)}

    @cached_property
    def matrix_rows(self) -> list[tuple[str, int]]:
        """Return each matrix row that is drawn, as its matrix and its row of G or group of H."""
        indexes = {"G": range(self.code.data_bits), "H": self.code.displayed_groups}
        return [(name, index) for name in self.matrices for index in indexes[name]]

    @property
    def visible_index(self) -> int:
        """Return the index, from the left, of the bit that a view must keep visible."""
        position = self.cursor if self.anchor is None else self.anchor
        return 0 if position is None else self.code.index(position)

    def bit(self, position: int) -> str:
        return self.word[self.code.index(position)]

    def colour(self, position: int) -> str | None:
        """Return the name of a cell's colour, or None if the cell is dimmed or given."""
        if position in self.flipped:
            return "bad"
        if position not in self.highlighted if self.highlighted else position in self.given:
            return None
        group = self.parity_groups.get(position)
        return "data" if group is None else group_colour(self.code, group)

    def label_role(self, position: int) -> str:
        group = self.parity_groups.get(position)
        return "faint" if group is None else group_role(self.code, group)

    def tag_role(self, position: int) -> str:
        return {"✗": "bad", "✓": "good"}.get(self.tags.get(position, ""), "bold")

    def cell(self, position: int, width: int, show_cursor: bool = True) -> Span:
        """Draw a bit on its colour: *1* if it is flipped, and [1] if it has the cursor."""
        text = self.bit(position)
        has_cursor = show_cursor and position == self.cursor and not self.cursor_on_sent
        if position in self.flipped and (not has_cursor or width >= 5):
            text = f"*{text}*" if width >= 3 else f"{text}*"
        if has_cursor:
            text = f"[{text}]" if width >= 3 else f"{text}◄"
        colour = self.colour(position)
        role = f"chip-{colour}" if colour else "faint" if self.highlighted else "bold"
        return Span(f"{text:^{width}}"[:width], role, CellTarget(position))

    def group_label(self, group: int) -> Line:
        code, target = self.code, GroupTarget(group)
        names = check_names(code)
        width, name = min(max(map(len, names)), _MAX_CHECK_NAME), names[group]
        if len(name) > width:  # keep the end, where the number of the check is
            name = f"{name[: width - 3]}…{name[-2:]}"
        name = name.ljust(width)
        covers_focus = (
            self.focused_position is not None
            and code.check_columns[self.focused_position] >> group & 1
        )
        return [
            Span("►" if covers_focus or group == self.selected_group else " ", "bold", target),
            Span(f" {name} " if width < 5 else name, group_role(code, group, "chip"), target),
        ]

    def matrix_row_label(self, group: int) -> Line:
        """Draw the name of a row of H. The overall parity check is labelled as such."""
        marker, name = self.group_label(group)
        return [marker, name._replace(text="overall") if self.code.groups[group].overall else name]

    def check_line(self, group: int, result_width: int) -> Line:
        return [*self.group_label(group), Span(" "), *self.check_result(group, result_width)]

    def check_result(self, group: int, width: int) -> Line:
        """Draw the result of a check, in as much detail as the width allows."""
        if not self.show_results:
            return []
        check, target = self.checks[group], GroupTarget(group)
        symbol, role = ("✓", "good") if check.holds else ("✗", "bad")
        detail = f"{ones_text(check.ones):<8} " if width >= 17 else ""
        detail += f"{parity_word(check.ones % 2 == 1):<4} " if width >= 22 else ""
        word = check_result(check.holds) if width >= 8 else "pass" if check.holds else "fail"
        result = f"{symbol} {word}" if width >= 7 else word if width >= 5 else symbol
        return [Span(detail, "faint", target), Span(result, role, target)]
