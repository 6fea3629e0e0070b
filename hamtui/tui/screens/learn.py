"""The Learn tab: a lesson of steps on a live board, its formula sheets and its glossary."""

from enum import Enum
from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.reactive import var

from hamtui.codec.description import describe
from hamtui.codec.options import with_secded
from hamtui.explain.step import Step
from hamtui.learn import BASIC_PART, THEORY_PART
from hamtui.learn.boards import ChoiceBoard
from hamtui.learn.exercise import Exercise
from hamtui.learn.formulas import sheet_code
from hamtui.learn.glossary import glossary
from hamtui.render.lesson import (
    FORMULA_SHEET_TITLE,
    GLOSSARY_TITLE,
    lesson_text_lines,
    move_feedback_lines,
    sheet_lines,
    step_bar_variants,
    step_list,
)
from hamtui.render.lesson_boards import exercise_lines
from hamtui.render.targets import CellTarget, IndexTarget, PositionTarget
from hamtui.storage.lesson import load_completed_steps, save_completed_steps
from hamtui.tui.actions import NOTATION, TO_THE_END
from hamtui.tui.background import wait_briefly, when_done
from hamtui.tui.messages import TopicRoundRequested
from hamtui.tui.screens.tab_screen import TabScreen
from hamtui.tui.state.app import AppState
from hamtui.tui.widgets.bars import AppTab
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.panel import FittedPanel, Panel


class _LearnPage(Enum):
    STEP = "step"
    FORMULAS = "formulas"
    GLOSSARY = "glossary"


_SHEETS = (_LearnPage.FORMULAS, _LearnPage.GLOSSARY)  # they follow the steps in the list
_PRACTICE_NOTE = Step(
    "Practice", ("To get these topics in every round, press Ctrl+N and turn them on.",)
)


class LearnScreen(TabScreen):
    TAB = AppTab.LEARN
    CSS_PATH = "learn.tcss"
    BINDINGS = [
        Binding("space,enter", "touch('flip')", "flip", tooltip="Flip the bit"),
        Binding("space,enter", "touch('pick')", "pick", tooltip="Pick the position"),
        Binding("space,enter", "touch('choose')", "choose", tooltip="Choose the answer"),
        Binding("enter,n", "next_step", "next", tooltip="Go to the next step"),
        Binding("enter", "quiz", "start quiz", tooltip="Practise this chapter in the quiz"),
        Binding("left", "move(-1)", show=False, tooltip="Move left"),
        Binding("right", "move(1)", show=False, tooltip="Move right"),
        Binding("home", f"move({-TO_THE_END})", show=False, tooltip="Go to the first cell"),
        Binding("end", f"move({TO_THE_END})", show=False, tooltip="Go to the last cell"),
        Binding("down,j", "scroll_lines(1)", show=False, tooltip="Scroll down a line"),
        Binding("up,k", "scroll_lines(-1)", show=False, tooltip="Scroll up a line"),
        Binding("home", f"scroll_sheet({-TO_THE_END})", show=False, tooltip="Scroll to the top"),
        Binding("end", f"scroll_sheet({TO_THE_END})", show=False, tooltip="Scroll to the bottom"),
        Binding("space", "page_down", "scroll", tooltip="Show the next page of the glossary"),
        Binding("h", "solve", "show me", tooltip="Show the solution of this step"),
        Binding("n", "skip", "skip", tooltip="Skip this step"),
        Binding("b", "back", "back", tooltip="Go to the previous step"),
        Binding("f", "open('formulas')", "formulas", tooltip="Show the formula sheet"),
        Binding("m", "switch_part(True)", "chapter 2", tooltip="Open chapter 2, Going further"),
        Binding("m", "switch_part(False)", "chapter 1", tooltip="Open the first chapter"),
        Binding("g", "open('glossary')", "glossary", tooltip="Show the glossary"),
        Binding("escape,f,g", "open('step')", "lesson", tooltip="Go back to the lesson"),
        Binding("r", "restart", "again", tooltip="Do this step again"),
        NOTATION,
    ]

    page = var(_LearnPage.STEP, init=False, always_update=True, bindings=True)
    cursor = var(0, init=False, always_update=True)  # a cell of the step's board

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._part = BASIC_PART
        self._notation, self._steps = state.notation, BASIC_PART.steps(state.notation)
        self._done: set[str] = set()
        self._index = 0
        self.exercise = Exercise(self._steps[0])
        self.set_reactive(LearnScreen.cursor, self.exercise.step.board.cells[0])
        palette = state.palette
        self._list, self._board = Diagram(palette), Diagram(palette)
        self._text, self._remark, self._sheet = (
            Prose(palette),
            Prose(palette, "remark"),
            Prose(palette),
        )
        self._list_panel = Panel(self._list, id="steps")
        self._text_panel = Panel(self._text, id="text")
        self._board_panel = FittedPanel(self._board, id="board")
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

    def watch_page(self, old: _LearnPage, new: _LearnPage) -> None:
        self.set_class(new is not _LearnPage.STEP, "-sheet")
        if new is not old:
            self._sheet_panel.scroll_home(animate=False, immediate=True)
        self._show_page()

    def on_screen_resume(self) -> None:
        self.apply_notation()

    def apply_notation(self) -> None:
        notation, page = self.state.notation, self.page
        if with_secded(notation, False) != with_secded(self._notation, False):
            name = self.exercise.step.name
            self._notation, self._steps = notation, self._part.steps(notation)
            names = [step.name for step in self._steps]
            self._open_step(names.index(name) if name in names else self._index)
        self.page = page

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        playing, exercise = self.page is _LearnPage.STEP, self.exercise
        if action == "touch":
            board = exercise.step.board
            move = (
                "choose" if isinstance(board, ChoiceBoard) else "pick" if board.picking else "flip"
            )
            return playing and not exercise.done and parameters[0] == move
        if action == "switch_part":
            return parameters[0] == (self._part is BASIC_PART)
        if action == "open":
            return parameters[0] != self.page.value
        return {
            "move": playing,
            "scroll_sheet": not playing,
            "solve": playing and not exercise.done,
            "skip": playing and not exercise.done,
            "next_step": playing and exercise.done,
            "restart": playing and exercise.done,
            "back": playing and self._index > 0,
            "quiz": self.page is _LearnPage.FORMULAS,
            "page_down": self.page is _LearnPage.GLOSSARY,
        }.get(action, True)

    def action_touch(self, move: str) -> None:
        self.exercise.toggle(self.cursor)
        self._after_move(self.cursor)

    def action_solve(self) -> None:
        self.exercise.solve()
        self._after_move(self.exercise.step.goal.solution[-1])

    def action_move(self, step: int) -> None:
        cells = self.exercise.step.board.cells
        self.cursor = cells[min(max(cells.index(self.cursor) + step, 0), len(cells) - 1)]
        self._board.scroll_to_target(CellTarget(self.cursor))

    def action_scroll_lines(self, lines: int) -> None:
        (self._body if self.page is _LearnPage.STEP else self._sheet_panel).scroll_lines(lines)

    def action_scroll_sheet(self, lines: int) -> None:
        self._sheet_panel.scroll_lines(lines)

    def action_page_down(self) -> None:
        self._sheet_panel.scroll_page(1)

    def action_next_step(self) -> None:
        self._open_step(self._index + 1)

    def action_skip(self) -> None:
        self.action_next_step()

    def action_back(self) -> None:
        self._open_step(self._index - 1)

    def action_restart(self) -> None:
        self._open_step(self._index)

    def action_open(self, page: str) -> None:
        self.page = _LearnPage(page)

    def action_switch_part(self, further: bool) -> None:
        self._part = THEORY_PART if further else BASIC_PART
        self._steps = self._part.steps(self._notation)
        self._open_first_unfinished_step()

    def action_quiz(self) -> None:
        if self._part.topics:
            self.post_message(TopicRoundRequested(self._part.topics))
        else:
            self.app.call_later(self.app.run_action, "go('quiz')")

    def on_diagram_clicked(self, clicked: Diagram.Clicked) -> None:
        match clicked.target:
            case IndexTarget(index) if index >= len(self._steps) + len(_SHEETS):
                self.action_switch_part(self._part is BASIC_PART)
            case IndexTarget(index):
                self._open_step(index)
            case CellTarget(position) | PositionTarget(position) if (
                position in self.exercise.step.board.cells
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
            self.set_reactive(LearnScreen.cursor, self.exercise.step.board.cells[0])
            self._body.scroll_home(animate=False, immediate=True)
            self.page = _LearnPage.STEP
        else:
            self.page = _SHEETS[index - len(self._steps)]
        self.call_after_refresh(self._list.scroll_to_target, IndexTarget(index))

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
        steps, first = self._steps, self._part is BASIC_PART
        index = len(steps) + _SHEETS.index(self.page) if self.page in _SHEETS else self._index
        self.show_status(*step_bar_variants(steps, index, self._done))
        other = THEORY_PART if first else BASIC_PART
        self._list_panel.set_title(self._part.title)
        self._list.show(partial(step_list, steps, index, self._done, other.title))
        notation = self.state.notation
        if self.page is _LearnPage.GLOSSARY:
            self._sheet_panel.set_title(GLOSSARY_TITLE)
            self._sheet.show(partial(sheet_lines, glossary(notation), None))
        elif self.page is _LearnPage.FORMULAS:
            code = sheet_code(notation) if first else None
            subject = describe(code) if code else self._part.title
            self._sheet_panel.set_title(f"{FORMULA_SHEET_TITLE}: {subject}")
            sheet = [*self._part.formulas(notation), *([] if first else [_PRACTICE_NOTE])]
            self._sheet.show(partial(sheet_lines, sheet, code))
        else:
            self._show_step("Step" if first else f"{self._part.title}, step")

    def _show_step(self, lead: str) -> None:
        exercise, step = self.exercise, self.exercise.step
        self._text_panel.set_title(f"{lead} {self._index + 1} of {len(self._steps)}: {step.title}")
        self._board_panel.set_title(step.board.title)
        self._text.show_text(partial(lesson_text_lines, exercise))
        self._board.show(partial(exercise_lines, exercise, self.cursor))
        self._remark.show_text(partial(move_feedback_lines, exercise))
