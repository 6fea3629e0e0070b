"""The drawing of each view that has a panel of its own, or the reason why a code has none."""

from collections.abc import Callable

from hamtui.codec.code import Code
from hamtui.codec.description import why_it_cannot_correct
from hamtui.codec.wording import counted
from hamtui.render.lab.views import View, has_circles
from hamtui.render.layout import centred_vertically
from hamtui.render.text import Line, paragraph
from hamtui.render.word.scene import Scene

Drawing = Callable[[Scene, int, int], list[Line]]  # takes a scene, a width and a height


def drawing_for(view: View, code: Code) -> Drawing:
    """Return the function that draws a view. It is imported only now, to keep the launch quick."""
    if view is View.VENN and has_circles(code):
        from hamtui.render.word.venn import venn

        return venn
    if view is View.VENN:
        from hamtui.render.word.check_boxes import check_boxes

        return check_boxes
    if view is View.GRID:
        from hamtui.render.word.grid import grid

        return grid
    if view is View.MATRIX:
        from hamtui.render.lab.matrix import matrix_view

        return matrix_view
    if view is View.DIVISION:
        from hamtui.render.lab.division import division_view

        return division_view
    assert view is View.ERRORS
    from hamtui.render.lab.errors import errors_view

    return errors_view


def view_lines(view: View, scene: Scene, width: int, height: int) -> list[Line]:
    """Draw a view. Blank lines fill its height, so that a flip causes no layout."""
    if view.can_show(scene.code):
        return centred_vertically(drawing_for(view, scene.code)(scene, width, height), height)
    return paragraph(f"{_why_no_grid(scene.code)} Use the Matrix view instead.", width)


def _why_no_grid(code: Code) -> str:
    if not code.can_correct:
        return f"The grid needs a code that can correct one error. {why_it_cannot_correct(code)}"
    squares = counted(2**code.syndrome_bits, "square")
    return f"The grid has a square for each syndrome, so this code would need {squares}."
