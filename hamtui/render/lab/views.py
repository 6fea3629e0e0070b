"""The list of the Lab's views, and the preview of a notation."""

from collections.abc import Sequence
from dataclasses import replace
from enum import Enum

from hamtui.codec.code import Code
from hamtui.explain.lab.polynomial_form import polynomial_form
from hamtui.render.text import Line
from hamtui.render.word.board import board
from hamtui.render.word.scene import Scene
from hamtui.render.word.venn import has_venn

_BOARD_ROWS = 3  # positions, labels and bits


class View(Enum):
    """A view of the Lab. Its value is its id, which key bindings use."""

    BOARD = "board"
    VENN = "venn"
    GRID = "grid"
    WORKING = "working"
    MATRIX = "matrix"
    DIVISION = "division"
    ERRORS = "errors"
    CHANNEL = "channel"
    MESSAGE = "message"

    @property
    def title(self) -> str:
        return self.name.capitalize()

    def can_show(self, code: Code) -> bool:
        if self is View.GRID:
            return code.syndrome_is_position
        return self is not View.VENN or has_venn(code)

    def positions(self, code: Code) -> Sequence[int]:
        """Return the positions in the order in which this view shows them."""
        if self is View.DIVISION:
            divided = [p for p in polynomial_form(code).positions if p is not None]
            return divided if code.overall_position is None else [*divided, code.overall_position]
        is_reversed = self is View.GRID and self.can_show(code) and code.convention.order == "rtl"
        return code.positions[::-1] if is_reversed else code.positions


def notation_preview(code: Code, data: str, width: int, height: int) -> list[Line]:
    """Draw a codeword, with its groups if they are not Hamming's and there is room."""
    scene = Scene(code, code.encode(data), "codeword")
    if not code.has_hamming_groups and len(code.groups) + _BOARD_ROWS <= height:
        scene = replace(scene, shown_groups=range(len(code.groups)), show_results=False)
    return board(scene, width, height, max_cell_pitch=6)
