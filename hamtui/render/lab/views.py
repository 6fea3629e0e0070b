"""The list of the Lab's views, and what each of them can show."""

from collections.abc import Sequence
from enum import Enum
from functools import partial

from hamtui.codec.code import Code
from hamtui.explain.lab.polynomial_form import polynomial_form
from hamtui.explain.lab.squares import square_of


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

    def positions(self, code: Code) -> Sequence[int]:
        """Return the positions in the order in which this view shows them."""
        if self is View.DIVISION:
            divided = [p for p in polynomial_form(code).positions if p is not None]
            return divided if code.overall_position is None else [*divided, code.overall_position]
        if self is View.GRID:
            return sorted(code.positions, key=partial(square_of, code))
        return code.positions


VIEWS_WITH_DRAWING = View.VENN, View.GRID, View.MATRIX, View.DIVISION, View.ERRORS


def has_circles(code: Code) -> bool:
    """Return whether the Venn view can draw the checks as three circles, instead of as boxes."""
    return code.syndrome_bits == 3 and code.can_correct


def second_view(code: Code) -> View:
    """Return the view that goes best under the board."""
    if code.generator_polynomial:
        return View.DIVISION
    if has_circles(code):
        return View.VENN
    return View.GRID if code.syndrome_is_position else View.MATRIX
