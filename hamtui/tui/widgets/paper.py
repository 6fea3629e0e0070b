"""The student's paper: the question, its cells or matrix, and the notes on its checks."""

from dataclasses import dataclass
from functools import partial

from textual.binding import Binding
from textual.geometry import Size
from textual.message import Message

from hamtui.codec.notation import Notation
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.render.palette import Palette
from hamtui.render.quiz.question import noted_groups, notes_lines, statement
from hamtui.render.targets import Group
from hamtui.render.text import Line
from hamtui.render.word.board import board
from hamtui.render.word.scene import Scene
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.panel import Panel

_SHARE_OF_THE_SCREEN = 0.345  # 7 lines of 23, 12 of 36 and 16 of 48


class Cells(Diagram, can_focus=True):
    def set_scene(self, scene: Scene) -> None:
        """The checks that hints add take lines of their own, and none from the cells."""
        self.display = bool(scene.word or scene.matrices)
        spare: list[Line] = [[] for _ in range(scene.spare_rows)]
        self.show(lambda width, height: board(scene, width, height + len(scene.rows)) + spare)

    def set_grid(self, attempt: Attempt) -> None:
        from hamtui.render.quiz.answer_grid import grid_lines  # to keep the launch quick

        self.display = True
        self.show(lambda width, height: grid_lines(attempt, width))

    def room(self, container: Size, viewport: Size) -> int:
        return int(viewport.height * _SHARE_OF_THE_SCREEN)


class Notes(Diagram, can_focus=True):
    """A box for each check's result."""

    BINDINGS = [
        Binding("left", "move(-1)", show=False),
        Binding("right", "move(1)", show=False),
        Binding("home", "move(-99)", show=False),
        Binding("end", "move(99)", show=False),
        Binding("0", "write('0')", "or 1: note", key_display="0"),
        Binding("1", "write('1')", show=False),
        Binding("space", "cycle", show=False),
        Binding("backspace,delete", "erase", show=False),
    ]

    @dataclass
    class Written(Message):
        group: int
        value: str | None  # empty to erase the note, and None for the next in turn
        last: bool = False

    def __init__(self, palette: Palette) -> None:
        super().__init__(palette)
        self._attempt: Attempt | None = None
        self._groups: list[int] = []
        self._place = 0

    def set_attempt(self, attempt: Attempt) -> None:
        if attempt is not self._attempt:
            self._attempt, self._groups, self._place = attempt, noted_groups(attempt.question), 0
        self.display, self.can_focus = bool(self._groups), attempt.result is None
        self._redraw()

    def watch_has_focus(self, has_focus: bool) -> None:
        self._redraw()

    def on_diagram_picked(self, picked: Diagram.Picked) -> None:
        picked.stop()
        if (
            isinstance(picked.target, Group)
            and picked.target.number in self._groups
            and self.can_focus
        ):
            self._place = self._groups.index(picked.target.number)
            self.action_cycle()

    def action_move(self, step: int) -> None:
        self._place = min(max(self._place + step, 0), len(self._groups) - 1)
        self._redraw()

    def action_write(self, bit: str) -> None:
        last = self._place == len(self._groups) - 1
        self.post_message(self.Written(self._groups[self._place], bit, last))
        self.action_move(1)

    def action_cycle(self) -> None:
        self.post_message(self.Written(self._groups[self._place], None))

    def action_erase(self) -> None:
        if self._attempt and self._groups[self._place] not in self._attempt.scratch.notes:
            self.action_move(-1)
        self.post_message(self.Written(self._groups[self._place], ""))

    def _redraw(self) -> None:
        if attempt := self._attempt:
            cursor = self._groups[self._place] if self.has_focus and self._groups else None
            self.show(lambda width, height: notes_lines(attempt, cursor, width))


class Paper(Panel):
    def __init__(self, palette: Palette) -> None:
        self.statement = Prose(palette, id="statement")
        self.cells, self.notes = Cells(palette), Notes(palette)
        super().__init__(self.statement, self.cells, self.notes)

    def show(self, attempt: Attempt, scene: Scene | None, student: Notation) -> None:
        self.statement.say(partial(statement, attempt.question, student))
        if attempt.question.grid:
            self.cells.set_grid(attempt)
        elif scene:
            self.cells.set_scene(scene)
        else:
            self.cells.display = False
        self.cells.can_focus = attempt.result is None
        self.notes.set_attempt(attempt)
