"""The drawing of each view that has a panel of its own, or the reason why a code has none."""

from collections.abc import Callable

from hamtui.codec.code import Code
from hamtui.codec.description import why_it_cannot_correct
from hamtui.codec.wording import counted
from hamtui.render.lab.division import division_view
from hamtui.render.lab.errors import errors_view
from hamtui.render.lab.matrix import matrix_view
from hamtui.render.lab.views import View
from hamtui.render.layout import centred_vertically
from hamtui.render.targets import DataSizeTarget
from hamtui.render.text import Line, Span, paragraph, wrap
from hamtui.render.word.grid import grid
from hamtui.render.word.scene import Scene
from hamtui.render.word.venn import venn

Drawing = Callable[[Scene, int, int], list[Line]]  # takes a scene, a width and a height
DRAWINGS: dict[View, Drawing] = {
    View.VENN: venn,
    View.GRID: grid,
    View.MATRIX: matrix_view,
    View.DIVISION: division_view,
    View.ERRORS: errors_view,
}


def second_view(code: Code) -> View:
    """Return the view that goes best under the board."""
    if code.generator_polynomial:
        return View.DIVISION
    return next(view for view in (View.VENN, View.GRID, View.MATRIX) if view.can_show(code))


def view_lines(view: View, scene: Scene, width: int, height: int) -> list[Line]:
    """Draw a view. Blank lines fill its height, so that a flip causes no layout."""
    if view.can_show(scene.code):
        return centred_vertically(DRAWINGS[view](scene, width, height), height)
    return _why_no_venn(scene.code, width) if view is View.VENN else _why_no_grid(width)


def _why_no_venn(code: Code, width: int) -> list[Line]:
    if not code.can_correct:
        text = "The Venn diagram needs a code that can correct one error."
        return paragraph(f"{text} {why_it_cannot_correct(code)}", width)
    checks = counted(code.syndrome_bits, "check")
    if code.overall_position is not None:
        checks += " besides the overall check"
    text = f"The Venn diagram has three circles, one for each check, but this code has {checks}."
    button = [
        Span(" Switch to 4 data bits ", "chip-accent", DataSizeTarget(4)),
        Span(" or press l and type 4"),
    ]
    return [*paragraph(text, width), *wrap(button, width)]


def _why_no_grid(width: int) -> list[Line]:
    text = (
        "The grid can show only a Hamming code whose parity bits are at the powers of two. "
        "For this code, use the Matrix view."
    )
    return paragraph(text, width)
