"""The Learn tab: a lesson of steps on a live board. Its last page is the formula sheet."""

from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.reactive import var

from hamtui.codec.description import describe
from hamtui.codec.options import with_secded
from hamtui.learn import BASIC_PART, THEORY_PART
from hamtui.learn.exercise import Exercise
from hamtui.learn.formulas import sheet_code
from hamtui.render.lesson import (
    FORMULA_SHEET_TITLE,
    exercise_lines,
    formula_sheet_lines,
    lesson_text_lines,
    move_feedback_lines,
    step_bar_variants,
    step_list,
)
from hamtui.render.targets import CellTarget, IndexTarget, PositionTarget
from hamtui.storage.lesson import load_completed_steps, save_completed_steps
from hamtui.tui.actions import NOTATION, TO_THE_END
from hamtui.tui.background import wait_briefly, when_done
from hamtui.tui.compat.widgets import refit_children
from hamtui.tui.screens.tab_screen import TabScreen
from hamtui.tui.state.app import AppState
from hamtui.tui.widgets.bars import AppTab
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.panel import Panel


class _BoardPanel(Panel):
    def on_resize(self) -> None:
        refit_children(self)


class LearnScreen(TabScreen):
    TAB = AppTab.LEARN
    CSS_PATH = "learn.tcss"
    BINDINGS = [
        Binding("space,enter", "touch(False)", "flip", tooltip="Flip the bit"),
        Binding("space,enter", "touch(True)", "pick", tooltip="Pick the bit"),
        Binding("enter,n", "next_step", "next", tooltip="Go on to the next step"),
        Binding("enter", "quiz", "start the quiz", tooltip="End the lesson, and go to the quiz"),
        Binding("enter", "choose_round", "practise", tooltip="Choose topics to practise"),
        Binding("left", "move(-1)", show=False, tooltip="Move left"),
        Binding("right", "move(1)", show=False, tooltip="Move right"),
        Binding("home", f"move({-TO_THE_END})", show=False, tooltip="Go to the first cell"),
        Binding("end", f"move({TO_THE_END})", show=False, tooltip="Go to the last cell"),
        Binding("down,j", "scroll_lines(1)", show=False, tooltip="Scroll down a line"),
        Binding("up,k", "scroll_lines(-1)", show=False, tooltip="Scroll up a line"),
        Binding("h", "solve", "show me", tooltip="Show how this step is done"),
        Binding("r", "restart", "again", tooltip="Play this step again"),
        Binding("n", "skip", "skip", tooltip="Skip this step"),
        Binding("b", "back", "back", tooltip="Go to the step before"),
        Binding("f", "sheet(True)", "formulas", tooltip="Show the formula sheet"),
        Binding("f,escape", "sheet(False)", "lesson", tooltip="Go back to the lesson"),
        Binding(
            "m", "switch_part(True)", "further", tooltip="Go further: matrices, polynomials, noise"
        ),
        Binding(
            "m", "switch_part(False)", "first part", tooltip="Go back to the lesson's first part"
        ),
        NOTATION,
    ]

    sheet_shown = var(False, init=False, always_update=True, bindings=True, toggle_class="-sheet")
    cursor = var(0, init=False, always_update=True)  # a position in the step's word

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._part = BASIC_PART
        self._notation, self._steps = state.notation, BASIC_PART.steps(state.notation)
        self._done: set[str] = set()
        self._index = 0
        self.exercise = Exercise(self._steps[0])
        self.set_reactive(LearnScreen.cursor, self.exercise.step.code.positions[0])
        palette = state.palette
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
        self._body = Panel(self._text_panel, self._board_panel, self._remark, id="body")

    def compose_body(self) -> ComposeResult:
        yield Horizontal(self._list_panel, self._body, self._sheet_panel)

    async def on_mount(self) -> None:
        reading = self.state.io_worker.submit(load_completed_steps)
        when_done(self, reading, self._done.update)
        if await wait_briefly(reading) and not reading.exception():
            self._done |= reading.result()
        self._open_first_unfinished_step()

    def watch_cursor(self) -> None:
        self._show_page()

    def watch_sheet_shown(self) -> None:
        self._show_page()

    def on_screen_resume(self) -> None:
        self.apply_notation()

    def apply_notation(self) -> None:
        notation, sheet_shown = self.state.notation, self.sheet_shown
        if with_secded(notation, False) != with_secded(self._notation, False):
            name = self.exercise.step.name
            self._notation, self._steps = notation, self._part.steps(notation)
            names = [step.name for step in self._steps]
            self._open_step(names.index(name) if name in names else self._index)
        self.sheet_shown = sheet_shown

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        playing, exercise = not self.sheet_shown, self.exercise
        if action == "touch":
            return playing and not exercise.done and parameters[0] == exercise.step.picking
        if action == "switch_part":
            return parameters[0] == (self._part is BASIC_PART)
        if action == "sheet":
            return parameters[0] == playing
        return {
            "move": playing,
            "solve": playing and not exercise.done,
            "skip": playing and not exercise.done,
            "next_step": playing and exercise.done,
            "restart": playing and exercise.done,
            "back": playing and self._index > 0,
            "quiz": self.sheet_shown and self._part is BASIC_PART,
            "choose_round": self.sheet_shown and self._part is THEORY_PART,
        }.get(action, True)

    def action_touch(self, picking: bool) -> None:
        self.exercise.toggle(self.cursor)
        self._after_move(self.cursor)

    def action_solve(self) -> None:
        self.exercise.solve()
        self._after_move(self.exercise.step.solution[-1])

    def action_move(self, step: int) -> None:
        lesson_step = self.exercise.step
        reverse = lesson_step.figure == "division" and lesson_step.code.lowest_power_first
        self.cursor = lesson_step.code.neighbour(self.cursor, -step if reverse else step)
        self._board.scroll_to_target(CellTarget(self.cursor))

    def action_scroll_lines(self, lines: int) -> None:
        (self._sheet_panel if self.sheet_shown else self._body).scroll_lines(lines)

    def action_next_step(self) -> None:
        self._open_step(self._index + 1)

    def action_skip(self) -> None:
        self.action_next_step()

    def action_back(self) -> None:
        self._open_step(self._index - 1)

    def action_restart(self) -> None:
        self._open_step(self._index)

    def action_sheet(self, shown: bool) -> None:
        self.sheet_shown = shown

    def action_switch_part(self, further: bool) -> None:
        self._part = THEORY_PART if further else BASIC_PART
        self._steps = self._part.steps(self._notation)
        self._open_first_unfinished_step()

    def action_quiz(self) -> None:
        self.app.call_later(self.app.run_action, "go('quiz')")

    def action_choose_round(self) -> None:
        self.app.call_later(self.app.run_action, "new_round")

    def on_diagram_clicked(self, clicked: Diagram.Clicked) -> None:
        match clicked.target:
            case IndexTarget(index) if index > len(self._steps):
                self.action_switch_part(self._part is BASIC_PART)
            case IndexTarget(index):
                self._open_step(index)
            case CellTarget(position) | PositionTarget(position) if (
                position in self.exercise.step.code.check_columns
            ):
                if isinstance(clicked.target, CellTarget) and not self.exercise.done:
                    self.exercise.toggle(position)
                self._after_move(position)

    def _open_first_unfinished_step(self) -> None:
        to_do = (index for index, step in enumerate(self._steps) if step.name not in self._done)
        self._open_step(next(to_do, 0))

    def _open_step(self, index: int) -> None:
        if index < len(self._steps):
            self._index, self.exercise = index, Exercise(self._steps[index])
            self.set_reactive(LearnScreen.cursor, self.exercise.step.code.positions[0])
            self._body.scroll_home(animate=False, immediate=True)
        self.sheet_shown = index == len(self._steps)

    def _after_move(self, position: int) -> None:
        """Put the cursor on the cell that was played, and save the step if it is done."""
        name = self.exercise.step.name
        if self.exercise.done and name not in self._done:
            self._done.add(name)
            self.state.io_worker.submit(partial(save_completed_steps, [name]))
        self.cursor = position
        self.refresh_bindings()
        self.call_after_refresh(self._remark.scroll_visible, animate=False)

    def _show_page(self) -> None:
        steps, exercise, step = self._steps, self.exercise, self.exercise.step
        page = len(steps) if self.sheet_shown else self._index
        self.show_status(*step_bar_variants(steps, page, self._done))
        first, other = (
            self._part is BASIC_PART,
            THEORY_PART if self._part is BASIC_PART else BASIC_PART,
        )
        self._list_panel.set_title(self._part.title)
        self._list.show(partial(step_list, steps, page, self._done, other.title))
        if self.sheet_shown:
            code = sheet_code(self.state.notation)
            self._sheet_panel.set_title(
                f"{FORMULA_SHEET_TITLE}: {describe(code) if first else 'going further'}"
            )
            self._sheet.show(
                partial(formula_sheet_lines, self._part.formulas(self.state.notation), code)
            )
            return
        lead = "Step" if first else f"{self._part.title}, step"
        self._text_panel.set_title(f"{lead} {self._index + 1} of {len(steps)}: {step.title}")
        self._board_panel.set_title(describe(step.code) if step.code.syndrome_bits else "Board")
        self._text.show_text(partial(lesson_text_lines, exercise))
        self._board.show(partial(exercise_lines, exercise, self.cursor))
        self._remark.show_text(partial(move_feedback_lines, exercise))
