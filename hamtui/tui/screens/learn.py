"""The lesson, played step by step on a live board. Its last page is the formula sheet."""

from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal

from hamtui.codec.description import describe
from hamtui.codec.options import with_secded
from hamtui.learn.exercise import Exercise
from hamtui.learn.formulas import sheet_code
from hamtui.learn.lesson import FIRST, FURTHER
from hamtui.render.lesson import (
    SHEET_TITLE,
    exercise_lines,
    remark_lines,
    sheet_lines,
    step_list,
    step_strip,
    text_lines,
)
from hamtui.render.targets import Cell, Item, Place
from hamtui.storage.lesson import load_done, save_done
from hamtui.tui.background import briefly, when_done
from hamtui.tui.screens.tab_screen import Frame
from hamtui.tui.state.app import Study
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.panel import Panel

_FAR = 100


class _BoardPanel(Panel):
    def on_resize(self) -> None:
        """The text above changes its height, and Textual would keep the board's for its width."""
        self.query_one(Diagram).refresh(layout=True)


class LearnScreen(Frame):
    TAB = "learn"
    CSS_PATH = "learn.tcss"
    BINDINGS = [
        Binding("space,enter", "touch(False)", "flip", tooltip="Flip the bit"),
        Binding("space,enter", "touch(True)", "pick", tooltip="Pick the bit"),
        Binding("enter,n", "go_on", "next", tooltip="Go on to the next step"),
        Binding("enter", "quiz", "start the quiz", tooltip="End the lesson, and go to the quiz"),
        Binding("enter", "choose_round", "practise", tooltip="Choose topics to practise"),
        Binding("left", "move(-1)", show=False, tooltip="Move left"),
        Binding("right", "move(1)", show=False, tooltip="Move right"),
        Binding("home", f"move({-_FAR})", show=False, tooltip="Go to the first cell"),
        Binding("end", f"move({_FAR})", show=False, tooltip="Go to the last cell"),
        Binding("down,j", "scroll_lines(1)", show=False, tooltip="Scroll down a line"),
        Binding("up,k", "scroll_lines(-1)", show=False, tooltip="Scroll up a line"),
        Binding("h", "solve", "show me", tooltip="Show how this step is done"),
        Binding("r", "restart", "again", tooltip="Play this step again"),
        Binding("n", "skip", "skip", tooltip="Skip this step"),
        Binding("b", "back", "back", tooltip="Go to the step before"),
        Binding("f", "sheet(True)", "formulas", tooltip="Show the formula sheet"),
        Binding("f,escape", "sheet(False)", "lesson", tooltip="Go back to the lesson"),
        Binding(
            "m", "turn_part(True)", "further", tooltip="Go further: matrices, polynomials, noise"
        ),
        Binding(
            "m", "turn_part(False)", "first part", tooltip="Go back to the lesson's first part"
        ),
        Binding("o", "app.notation", "notation", tooltip="Notation: choose your course's"),
    ]

    def __init__(self, study: Study) -> None:
        super().__init__(study)
        self._part = FIRST
        self._notation, self._steps = study.notation, FIRST.steps(study.notation)
        self._done: set[str] = set()
        self._index, self._on_sheet = 0, False
        self.exercise = Exercise(self._steps[0])
        self._cursor = self.exercise.step.code.positions[0]
        palette = study.palette
        self._list, self._board = Diagram(palette), Diagram(palette)
        self._text, self._remark, self._sheet = (
            Prose(palette),
            Prose(palette, "remark"),
            Prose(palette),
        )
        self._list_panel = Panel(self._list, id="steps")
        self._text_panel = Panel(self._text, id="text")
        self._board_panel = _BoardPanel(self._board, id="board")
        self._sheet_panel = Panel(self._sheet, id="sheet")
        self._desk = Panel(self._text_panel, self._board_panel, self._remark, id="desk")

    def compose_body(self) -> ComposeResult:
        yield Horizontal(self._list_panel, self._desk, self._sheet_panel)

    async def on_mount(self) -> None:
        reading = self.study.io_worker.submit(load_done)
        when_done(self, reading, self._done.update)
        if await briefly(reading) and not reading.exception():
            self._done |= reading.result()
        self._turn_to_what_is_left()

    def on_screen_resume(self) -> None:
        self.notation_chosen()

    def notation_chosen(self) -> None:
        notation = self.study.notation
        if with_secded(notation, False) != with_secded(self._notation, False):
            name, on_sheet = self.exercise.step.name, self._on_sheet
            self._notation, self._steps = notation, self._part.steps(notation)
            names = [step.name for step in self._steps]
            self._turn_to(names.index(name) if name in names else self._index)
            self.action_sheet(on_sheet)
        else:
            self._redraw()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        playing, exercise = not self._on_sheet, self.exercise
        if action == "touch":
            return playing and not exercise.done and parameters[0] == exercise.step.picking
        if action == "turn_part":
            return parameters[0] == (self._part is FIRST)
        if action == "sheet":
            return parameters[0] == playing
        return {
            "move": playing,
            "solve": playing and not exercise.done,
            "skip": playing and not exercise.done,
            "go_on": playing and exercise.done,
            "restart": playing and exercise.done,
            "back": playing and self._index > 0,
            "quiz": self._on_sheet and self._part is FIRST,
            "choose_round": self._on_sheet and self._part is FURTHER,
        }.get(action, True)

    def action_touch(self, picking: bool) -> None:
        self.exercise.touch(self._cursor)
        self._played()

    def action_solve(self) -> None:
        self.exercise.solve()
        self._cursor = self.exercise.step.solution[-1]
        self._played()

    def action_move(self, step: int) -> None:
        lesson_step = self.exercise.step
        turned = lesson_step.drawing == "division" and lesson_step.code.lowest_power_first
        self._cursor = lesson_step.code.beside(self._cursor, -step if turned else step)
        self._redraw()
        self._board.keep_in_sight(Cell(self._cursor))

    def action_scroll_lines(self, lines: int) -> None:
        (self._sheet_panel if self._on_sheet else self._desk).scroll_lines(lines)

    def action_go_on(self) -> None:
        self._turn_to(self._index + 1)

    def action_skip(self) -> None:
        self.action_go_on()

    def action_back(self) -> None:
        self._turn_to(self._index - 1)

    def action_restart(self) -> None:
        self._turn_to(self._index)

    def action_sheet(self, shown: bool) -> None:
        self._on_sheet = shown
        self.set_class(shown, "-sheet")
        self._redraw()
        self.refresh_bindings()

    def action_turn_part(self, further: bool) -> None:
        self._part = FURTHER if further else FIRST
        self._steps = self._part.steps(self._notation)
        self._turn_to_what_is_left()

    def action_quiz(self) -> None:
        self.app.call_later(self.app.run_action, "go('quiz')")

    def action_choose_round(self) -> None:
        self.app.call_later(self.app.run_action, "new_round")

    def on_diagram_picked(self, picked: Diagram.Picked) -> None:
        match picked.target:
            case Item(index) if index > len(self._steps):
                self.action_turn_part(self._part is FIRST)
            case Item(index):
                self._turn_to(index)
            case Cell(position) | Place(position) if position in self.exercise.step.code.column:
                self._cursor = position
                if isinstance(picked.target, Cell) and not self.exercise.done:
                    self.exercise.touch(position)
                self._played()

    def _turn_to_what_is_left(self) -> None:
        to_do = (index for index, step in enumerate(self._steps) if step.name not in self._done)
        self._turn_to(next(to_do, 0))

    def _turn_to(self, index: int) -> None:
        if index < len(self._steps):
            self._index, self.exercise = index, Exercise(self._steps[index])
            self._cursor = self.exercise.step.code.positions[0]
            self._desk.scroll_home(animate=False, immediate=True)
        self.action_sheet(index == len(self._steps))

    def _played(self) -> None:
        name = self.exercise.step.name
        if self.exercise.done and name not in self._done:
            self._done.add(name)
            self.study.io_worker.submit(partial(save_done, [name]))
        self._redraw()
        self.refresh_bindings()
        self.call_after_refresh(self._remark.scroll_visible, animate=False)

    def _redraw(self) -> None:
        steps, exercise, step = self._steps, self.exercise, self.exercise.step
        page = len(steps) if self._on_sheet else self._index
        self.show_corner(*step_strip(steps, page, self._done))
        first, other = self._part is FIRST, FURTHER if self._part is FIRST else FIRST
        self._list_panel.retitle(self._part.title)
        self._list.show(partial(step_list, steps, page, self._done, other.title))
        if self._on_sheet:
            code = sheet_code(self.study.notation)
            self._sheet_panel.retitle(
                f"{SHEET_TITLE}: {describe(code) if first else 'going further'}"
            )
            self._sheet.show(partial(sheet_lines, self._part.formulas(self.study.notation), code))
            return
        lead = "Step" if first else f"{self._part.title}, step"
        self._text_panel.retitle(f"{lead} {self._index + 1} of {len(steps)}: {step.title}")
        self._board_panel.retitle(describe(step.code) if step.code.syndrome_bits else "Board")
        self._text.say(partial(text_lines, exercise))
        self._board.show(partial(exercise_lines, exercise, self._cursor))
        self._remark.say(partial(remark_lines, exercise))
