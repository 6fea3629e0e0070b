"""The part of the sprint screen that shows the word and collects the answers."""

import string
from dataclasses import dataclass, replace
from functools import partial

from textual import events
from textual.binding import Binding
from textual.geometry import Size
from textual.message import Message

from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.sprint import Sprint
from hamtui.render.palette import Palette
from hamtui.render.quiz.question import question_scene
from hamtui.render.sprint import play
from hamtui.render.sprint.choices import choice_lines
from hamtui.render.targets import CellTarget, PositionTarget
from hamtui.render.text import Line
from hamtui.tui.messages import InputRejected
from hamtui.tui.state.sprint import SprintState
from hamtui.tui.widgets.diagram import Diagram
from hamtui.tui.widgets.panel import Panel

_SHARE_OF_THE_SCREEN = 0.345  # the cells get 7 lines of 23, 12 of 36 and 16 of 48
_DOUBLE_CLICK_SECONDS = 0.25
_NOT_A_POSITION = "Type the position as a number, or press Esc to leave the sprint."
_MAX_TYPED = 4  # characters; the longest position has three


class _Word(Diagram):
    def available_height(self, container: Size, viewport: Size) -> int:
        return int(viewport.height * _SHARE_OF_THE_SCREEN)


class SprintPlay(Panel, can_focus=True):
    """A widget that shows a sprint and posts each answer. It never marks one.

    An answer changes no widget's height, so Textual repaints only the lines that have changed.
    """

    FOCUS_ON_CLICK = False
    BINDINGS = [
        Binding("enter,space", "submit", show=False, tooltip="Submit the position"),
        Binding("left", "move(-1)", show=False, tooltip="Select the cell to the left"),
        Binding("right", "move(1)", show=False, tooltip="Select the cell to the right"),
        Binding(
            "backspace", "erase", show=False, tooltip="Erase the last character that you typed"
        ),
    ]

    @dataclass
    class Answered(Message):
        text: str

    def __init__(self, state: SprintState, palette: Palette) -> None:
        self._state = state
        self._typed = ""
        self._selected_by_arrows = False  # the next digit then starts a new number
        self._last_click: tuple[int | None, float] = None, 0.0  # a position and a time
        self._clock, self._statement = Diagram(palette), Diagram(palette, id="statement")
        self._word, self._prompt = _Word(palette), Diagram(palette)
        self._below = Diagram(palette)
        self._code = Diagram(palette, id="code")  # is shown if the title has no room
        parts = self._clock, self._code, self._statement, self._word, self._prompt
        self._paper = Panel(*parts, id="paper")
        super().__init__(self._paper, Panel(self._below, id="below"), id="play")

    def begin(self) -> None:
        """Show a new sprint. Its board and its facts are those of the same question in the quiz."""
        first = Attempt(self._sprint.spec)
        scene = question_scene(first, None, exam_style=False)
        assert scene is not None
        self._scene = replace(scene, extra_rows=(), reserve_results=False)
        self._facts = [f for f in first.question.facts if not f.matrix and f.value != scene.word]
        self._paper.set_title(play.title(scene.code))
        self._code.show(lambda width, height: play.code_lines(scene.code, width))
        self.show_next_word()

    def show_next_word(self) -> None:
        word = self._sprint.word
        self.show_clock()
        self._statement.show(lambda width, height: play.statement_lines(word, self._facts, width))
        self._below.show(self._lines_below)
        self._show_answer("")

    def show_clock(self) -> None:
        sprint, best = self._sprint, self._state.earlier_best
        self._clock.show(lambda width, height: [play.clock_line(sprint, best, width)])

    def on_key(self, event: events.Key) -> None:
        """Take a digit, or a part of a bit's name, so that D3 is never read as position 3."""
        character, plan = event.character if event.is_printable else None, self._sprint.plan
        if event.key == "escape" and self._typed:  # a binding would change the footer each time
            event.stop()
            self._show_answer("")
        if not character:
            return
        typed = ("" if self._selected_by_arrows else self._typed) + character
        is_name = any(name.startswith(typed.lower()) for name in plan.named_positions)
        is_command = character.lower() in self.screen.active_bindings
        if character not in string.digits and (is_command or not is_name):
            if character in string.ascii_lowercase and not is_command:
                self._show_answer("", problem=_NOT_A_POSITION)
            return
        event.stop()
        if plan.takes_one_digit and typed.isdecimal():
            self.post_message(self.Answered(typed))
        else:
            self._show_answer(typed if is_name else typed[:_MAX_TYPED])

    def on_diagram_clicked(self, clicked: Diagram.Clicked) -> None:
        if clicked.target == play.ENTER:
            self.action_submit()
        elif clicked.diagram is self._word and not clicked.right_button:
            if isinstance(clicked.target, CellTarget):
                self._click_cell(clicked.target.position, clicked.time)
            elif isinstance(clicked.target, PositionTarget):
                self._show_answer(str(clicked.target.position), by_arrows=True)

    def on_input_rejected(self, rejected: InputRejected) -> None:
        rejected.stop()
        self._show_answer("", problem=rejected.text)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self.display  # so that the help for the result does not list these keys

    def action_submit(self) -> None:
        """Submit what is typed. With nothing typed, the key was meant for the last word."""
        if self._typed:
            self.post_message(self.Answered(self._typed))

    def action_move(self, step: int) -> None:
        code, cursor = self._sprint.plan.code, self._cursor
        position = code.positions[0] if cursor is None else code.neighbour(cursor, step)
        self._show_answer(str(position), by_arrows=True)

    def action_erase(self) -> None:
        self._show_answer(self._typed[:-1])

    @property
    def _sprint(self) -> Sprint:
        return self._state.sprint

    @property
    def _cursor(self) -> int | None:
        return self._sprint.plan.position_of(self._typed)

    def _click_cell(self, position: int, at: float) -> None:
        """Answer, unless this is the second click of a double click, which is for the same word."""
        (last_position, last_at), self._last_click = self._last_click, (position, at)
        if position != last_position or at - last_at > _DOUBLE_CLICK_SECONDS:
            self.post_message(self.Answered(str(position)))

    def _show_answer(self, typed: str, by_arrows: bool = False, problem: str = "") -> None:
        self._typed, self._selected_by_arrows = typed, by_arrows
        plan = self._sprint.plan
        scene = replace(self._scene, word=self._sprint.word, cursor=self._cursor)
        self._word.show(partial(play.word_lines, scene))
        self._prompt.show(lambda width, height: play.prompt_lines(plan, typed, problem, width))

    def _lines_below(self, width: int, height: int) -> list[Line]:
        sprint = self._sprint
        if sprint.started:
            lines = play.previous_word_lines(sprint, width)
            if len(lines) < height:
                lines.insert(0, play.answer_symbols(sprint.answers, width))
        else:
            lines = [*play.rules_lines(width), [], *choice_lines(sprint.plan, width)]
        return lines + [[] for _ in range(height - len(lines))]
