"""The drawing of each view that has a panel of its own."""

from collections.abc import Callable

from hamtui.codec.code import Code
from hamtui.render.lab.views import View, has_circles
from hamtui.render.layout import centred_vertically
from hamtui.render.text import Line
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
    return centred_vertically(drawing_for(view, scene.code)(scene, width, height), height)
