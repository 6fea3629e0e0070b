"""The student's paper: the question, its cells or matrix, and the notes on its checks."""

from functools import partial

from textual.binding import Binding
from textual.geometry import Size
from textual.message import Message
from textual.reactive import var

from hamtui.codec.notation import Notation
from hamtui.quiz.rounds.attempt import Attempt, Scratch
from hamtui.render.palette import Palette
from hamtui.render.quiz.answer_grid import answer_grid_lines
from hamtui.render.quiz.question import (
    coming_check_lines,
    groups_for_notes,
    notes_lines,
    statement_lines,
)
from hamtui.render.targets import GroupTarget
from hamtui.render.text import Line, plain_text
from hamtui.render.word.board import board
from hamtui.render.word.scene import Scene
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.panel import Panel

_SHARE_OF_THE_SCREEN = 0.345  # the cells get 7 lines of 23, 12 of 36 and 16 of 48
_ROOMY_HEIGHT = 11  # of the cells


class Cells(Diagram, can_focus=True):
    def set_scene(self, scene: Scene, compact: bool = False) -> None:
        """Show a board. The checks that hints add get extra lines, so the cells keep their size.

        A small `compact` board gives up the line that is kept free for the correct answer.
        """
        self.display = bool(scene.word or scene.matrices)
        coming = coming_check_lines(scene)
        checks = len(scene.shown_groups)
        extra = checks - (checks + len(coming) > 3)  # a fourth check takes the place of the gap

        def draw(width: int, height: int) -> list[Line]:
            lines = board(scene, width, height + extra)
            if compact and height < _ROOMY_HEIGHT and not plain_text(lines[-1 - checks]).strip():
                del lines[-1 - checks]
            return lines + coming

        self.show(draw)

    def set_grid(self, attempt: Attempt) -> None:
        self.display = True
        self.show(lambda width, height: answer_grid_lines(attempt, width))

    def available_height(self, container: Size, viewport: Size) -> int:
        return int(viewport.height * _SHARE_OF_THE_SCREEN)


class Notes(Diagram, can_focus=True):
    """A box for each check, in which the student can note its result.

    Typing moves the cursor on, and finally past the last box. From there, further bits go to the
    answer, so they never overwrite a note. Only the arrow keys bring the focus here: after a click,
    bits go to the answer too.
    """

    FOCUS_ON_CLICK = False
    BINDINGS = [
        Binding("left", "move(-1)", show=False),
        Binding("right", "move(1)", show=False),
        Binding("home", "move(-99)", show=False),
        Binding("end", "move(99)", show=False),
        Binding("0", "write('0')", "or 1: write a note", key_display="0"),
        Binding("1", "write('1')", show=False),
        Binding("space", "flip", show=False),
        Binding("backspace,delete", "erase", show=False),
    ]

    class Written(Message):
        """The student wrote or erased a note."""

    index = var(0, init=False, always_update=True)  # of the box at the cursor

    def __init__(self, palette: Palette) -> None:
        super().__init__(palette)
        self._attempt: Attempt | None = None
        self._groups: list[int] = []

    def set_attempt(self, attempt: Attempt, guided: bool) -> None:
        """Show the notes. In guided mode the board has the checks, so empty notes are hidden."""
        is_new = attempt is not self._attempt
        if is_new:
            self._attempt, self._groups = attempt, groups_for_notes(attempt.question)
        self.display = bool(self._groups) and (bool(attempt.scratch.notes) or not guided)
        self.can_focus = attempt.result is None
        self.index = 0 if is_new else self.index

    def watch_has_focus(self, has_focus: bool) -> None:
        if self._is_past_end and self.screen.focused not in (None, self):
            self.index = 0
        self.watch_index()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return not (self._is_past_end and action in ("write", "flip"))

    def watch_index(self) -> None:
        if attempt := self._attempt:
            cursor = self._groups[self.index] if self.has_focus and not self._is_past_end else None
            self.show(lambda width, height: notes_lines(attempt, cursor, width))

    def on_diagram_clicked(self, clicked: Diagram.Clicked) -> None:
        clicked.stop()
        target = clicked.target
        if isinstance(target, GroupTarget) and target.number in self._groups and self.can_focus:
            if clicked.right_button:
                self._scratch.notes.pop(target.number, None)
            else:
                self._scratch.flip_note(target.number)
            self.post_message(self.Written())

    def action_move(self, step: int) -> None:
        self.index = min(max(self.index + step, 0), len(self._groups) - 1)
        self.refresh_bindings()

    def action_write(self, bit: str) -> None:
        self._scratch.notes[self._groups[self.index]] = bit
        self.post_message(self.Written())
        self.index += 1
        if self._is_past_end:
            self.refresh_bindings()

    def action_flip(self) -> None:
        self._scratch.flip_note(self._groups[self.index])
        self.post_message(self.Written())

    def action_erase(self) -> None:
        if self._is_past_end or self._groups[self.index] not in self._scratch.notes:
            self.action_move(-1)
        self._scratch.notes.pop(self._groups[self.index], None)
        self.post_message(self.Written())

    @property
    def _is_past_end(self) -> bool:
        return self.index >= len(self._groups)

    @property
    def _scratch(self) -> Scratch:
        assert self._attempt is not None
        return self._attempt.scratch


class QuestionPaper(Panel):
    """A panel that shows one question. `QuestionView` adds the keys and the answer."""

    def __init__(self, palette: Palette) -> None:
        self.statement = Prose(palette, id="statement")
        self.cells, self.notes = Cells(palette), Notes(palette)
        super().__init__(self.statement, self.cells, self.notes)

    def show(
        self, attempt: Attempt, scene: Scene | None, notation: Notation, guided: bool = False
    ) -> None:
        self.statement.show_text(partial(statement_lines, attempt.question, notation))
        self.notes.set_attempt(attempt, guided)
        if attempt.question.grid:
            self.cells.set_grid(attempt)
        elif scene:
            self.cells.set_scene(
                scene, compact=(self.notes.display or guided) and not attempt.result
            )
        else:
            self.cells.display = False
        self.cells.can_focus = attempt.result is None
