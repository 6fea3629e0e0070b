"""The panels of the Lab's main screen. `lab.tcss` arranges them for each view and size."""

from dataclasses import replace
from functools import partial

from textual.containers import Vertical

from hamtui.render.lab.decoder import decoder_lines
from hamtui.render.lab.drawings import view_lines
from hamtui.render.lab.views import VIEWS_WITH_DRAWING, View, has_circles, second_view
from hamtui.render.lab.working import decoding_lines, step_scene, working_view_lines
from hamtui.render.targets import CellTarget, GroupTarget, Target
from hamtui.render.word.board import board
from hamtui.tui.state.app import AppState
from hamtui.tui.state.lab import LabState
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.panel import Panel

_LONGEST_BRIEF_WORD = 16  # a longer word needs the whole width


class LabPanels(Vertical):
    """The board, the drawing of another view, the decoder's verdict and the working."""

    def __init__(self, state: AppState) -> None:
        self._state = state
        self.board, self.drawing = Diagram(state.palette), Diagram(state.palette)
        self._decoder, self._working = Prose(state.palette), Prose(state.palette)
        self.drawing_panel = Panel(self.drawing, id="drawing")
        self._working_panel = Panel(self._working, title="Working", id="working")
        super().__init__(
            Vertical(Panel(self.board, title="Board", id="board"), self.drawing_panel, id="main"),
            Vertical(
                Panel(self._decoder, title="Decoder", id="decoder"),
                self._working_panel,
                id="side",
            ),
        )

    @property
    def panel_with_more(self) -> Panel | None:
        """Return the panel of the drawing or of the working, if it has more lines below."""
        return next(
            (p for p in (self._working_panel, self.drawing_panel) if p.has_more_below), None
        )

    def drawing_shows(self, target: Target) -> bool:
        """Return whether the target is drawn, and is not scrolled out of sight."""
        region = self.drawing.region_of(target)
        return region is not None and self.drawing_panel.content_region.contains_region(
            region.translate(self.drawing.region.offset)
        )

    def show(self, lab: LabState) -> None:
        experiment, view = lab.experiment, lab.view
        if view is View.WORKING:
            scene, drawn = step_scene(experiment, lab.step), View.VENN
            self._working.show(partial(working_view_lines, experiment, lab.step))
        else:
            scene, drawn = (
                lab.scene,
                view if view in VIEWS_WITH_DRAWING else second_view(experiment.code),
            )
            self._working.show(partial(decoding_lines, scene))
            self._decoder.show(partial(decoder_lines, experiment, scene, self._state.output_format))
        self.board.show(partial(board, scene))
        self.drawing_panel.set_title(drawn.title)
        if self._state.palette.ascii_only:
            scene = replace(scene, ascii_only=True)
        self.drawing.show(partial(view_lines, drawn, scene))

    def scroll_to_cursor(self, lab: LabState) -> None:
        group = lab.scene.selected_group
        target = CellTarget(lab.cursor) if group is None else GroupTarget(group)
        if lab.view is View.BOARD:
            self.board.scroll_to_target(target)
        elif lab.view is View.GRID or (lab.view is View.VENN and has_circles(lab.experiment.code)):
            self.drawing.scroll_to_target(target)


def layout_classes(lab: LabState) -> dict[str, bool]:
    """Return each CSS class that chooses a layout, and whether the screen should have it."""
    view, code = lab.view, lab.experiment.code
    is_brief = code.length <= _LONGEST_BRIEF_WORD
    return {
        "-brief": is_brief,
        "-long": not is_brief,
        "-board": view is View.BOARD,
        "-drawing": view in VIEWS_WITH_DRAWING,
        "-with-board": view in VIEWS_WITH_DRAWING and view is not second_view(code),
        "-working": view is View.WORKING,
        "-with-circles": view is View.WORKING and has_circles(code),
    }
