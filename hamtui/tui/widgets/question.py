"""A question with its answer, verdict and working, which practice, exams and reviews compose."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from textual import events
from textual.binding import Binding
from textual.message import Message
from textual.widget import Widget

from hamtui.codec.errors import InputError
from hamtui.codec.notation import notation_of
from hamtui.explain.diagnosis.mistakes import ConventionSwitch
from hamtui.explain.lab.experiment import Experiment
from hamtui.files.text import escape_controls
from hamtui.quiz.answers.format import AnswerFormat
from hamtui.quiz.question import GuidedStep
from hamtui.quiz.rounds.attempt import PICK, Attempt
from hamtui.quiz.rounds.cell_editor import CellEditor
from hamtui.quiz.rounds.session import Session
from hamtui.render.quiz.feedback import (
    answer_verdict_lines,
    instruction_lines,
)
from hamtui.render.quiz.question import marked_scene, question_scene
from hamtui.render.targets import CellTarget, KeyTarget, PositionTarget
from hamtui.render.text import paragraph
from hamtui.tui.actions import HOW_TO_SWITCH, SPRINT, SWITCH, TO_THE_END, copy_word
from hamtui.tui.messages import InputRejected, LabRequested, SwitchRequested, showing_errors
from hamtui.tui.state.app import AppState
from hamtui.tui.widgets.answer import BACKSPACE, ENTER, AnswerBar
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.panel import MORE_BELOW, Panel, has_more_below
from hamtui.tui.widgets.paper import Notes, QuestionPaper
from hamtui.tui.widgets.working import WorkingPage

ANSWER = Binding("enter", "answer", "answer", priority=True, tooltip="Submit your answer")
# A screen lists these itself, after the keys that matter more in a narrow footer.
OPEN_LAB = Binding("l", "open_lab", "open in Lab", tooltip="Open this word in the Lab")
SPACE = [
    Binding("space", "touch('flip')", "flip", tooltip="Flip the bit in this cell"),
    Binding("space", "touch('pick')", "pick", tooltip="Pick this cell (or right-click it)"),
]
_PICK_NOTE = f"The {PICK} under a cell is your own note, and is not scored. Space removes it."
_EDITING_ACTIONS = ("answer", "touch", "move", "move_row", "erase", "clear", "leave_field")


class QuestionView(Panel, can_focus=True):
    """A widget that shows a question and collects the answer. It never marks or stores one.

    The focus always stays inside it, so that its keys work. A letter is typed into the answer if
    there is text already, if an answer could begin with it, or if it is no key of the screen.
    """

    FOCUS_ON_CLICK = False
    BINDINGS = [
        ANSWER,
        MORE_BELOW,
        Binding("left", "move(-1)", show=False, tooltip="Move left"),
        Binding("right", "move(1)", show=False, tooltip="Move right"),
        Binding("home", f"move({-TO_THE_END})", show=False, tooltip="Go to the first cell"),
        Binding("end", f"move({TO_THE_END})", show=False, tooltip="Go to the last cell"),
        Binding("down", "move_row(1)", show=False, tooltip="Move down, to the notes or the answer"),
        Binding("up", "move_row(-1)", show=False, tooltip="Move up, to the notes or the cells"),
        Binding(
            "backspace", "erase(True)", show=False, tooltip="Erase the last bit that you typed"
        ),
        Binding("delete", "erase(False)", show=False, tooltip="Erase the bit in this cell"),
        Binding("ctrl+u", "clear", show=False, tooltip="Clear the answer"),
        Binding("escape", "leave_field", "leave the field", tooltip="Leave the answer field"),
        SWITCH,
        Binding("y", "copy_word", show=False, tooltip="Copy the word that the question gives"),
    ]

    @dataclass
    class Answered(Message):
        """The student gave an answer, or a guided step. The text may still be malformed."""

        text: str
        clicked: bool = False  # it was a click on a cell, or on one of the other answers

    class Edited(Message):
        """The student wrote something, or moved the cursor."""

    class Cleared(Message):
        """The student cleared the whole answer."""

    def __init__(
        self,
        state: AppState,
        session: Session,
        *panels: Widget,  # are placed beside the working
        guided_step: Callable[[], GuidedStep | None] = lambda: None,
        saved_answer: Callable[[], str | None] = lambda: None,  # that an exam holds already
        exam_style: bool = False,  # shows no names or groups on the board
    ) -> None:
        self._state, self._session, self._exam_style = state, session, exam_style
        self._guided_step, self._saved_answer = guided_step, saved_answer
        self.attempt, self._editor = session.attempt, CellEditor(session.attempt)
        self._matrix_row = 0
        self._paper, self._bar = QuestionPaper(state.palette), AnswerBar(state.palette)
        self._verdict, self._page = Prose(state.palette, id="verdict"), WorkingPage(state.palette)
        self._warning = ""
        # To show or hide a widget repaints its parent, so these two have one of their own.
        response = Panel(self._bar, self._verdict, id="response")
        lower = Panel(self._page, *panels, id="lower")
        super().__init__(self._paper, response, lower, id="body")

    def ask(self, attempt: Attempt, heading: str, warning: str = "") -> None:
        """Show an open question, with whatever has been written on it.

        A `warning` stands under the answer field until the student writes something.
        """
        self._warning = warning
        if attempt is not self.attempt:
            self.attempt, self._editor, self._matrix_row = attempt, CellEditor(attempt), 0
        self._paper.set_title(heading)
        self._bar.display, self._verdict.display = True, False
        self._bar.field.fill(attempt.scratch.text)
        self.show_question()
        self.scroll_home(animate=False)
        start = self._bar.field if attempt.scratch.text else self._answer_widget
        self.screen.set_focus(start, scroll_visible=False)
        if attempt.scratch.text or warning:  # on a short screen, these are below the paper
            self.call_after_refresh(self._bar.scroll_visible, animate=False)
        self.refresh_bindings()

    def show_hints(self, new: bool = False) -> None:
        """Show the hints and guided steps so far. If one is `new`, scroll to it."""
        self._page.show_hints(self.attempt, bool(self._guided_step()))
        if new:
            self.show_question()
            self.refresh_bindings()
            self.call_after_refresh(self._page.scroll_to_last_hint, self.attempt)
            self.call_after_refresh(self.scroll_end, animate=False)

    def show_marked(self, attempt: Attempt, heading: str | None = None) -> None:
        """Show a marked question with its verdict and working."""
        self.attempt = attempt
        if heading:
            self._paper.set_title(heading)
        self._paper.show(attempt, marked_scene(attempt), self._state.notation)
        self._bar.display, self._verdict.display = False, True
        self.show_verdict()
        self._page.show_working(attempt)
        self.screen.set_focus(self._page, scroll_visible=False)
        self.call_after_refresh(self._verdict.scroll_visible, animate=False)

    def show_verdict(self) -> None:
        """Show the verdict, if there is one. Its advice depends on the student's notation."""
        if result := self.attempt.result:
            advice = self._session.advice(result, self._state.notation, HOW_TO_SWITCH)
            self._verdict.show_text(partial(answer_verdict_lines, self.attempt, advice))
            self.refresh_bindings()

    def focus_answer(self) -> None:
        self.screen.set_focus(self._answer_widget)

    def clear_text(self) -> None:
        self._bar.field.fill("")
        self.attempt.scratch.text = ""
        self.refresh_bindings()

    def check_consume_key(self, key: str, character: str | None) -> bool:
        """Take the letters that could begin the answer away from the screen and the app.

        An exam also takes the sprint's letter, so that "the answer is 5" never leaves it.
        """
        letters = self._answer_format.initials + (SPRINT.key if self._exam_style else "")
        return not self.attempt.result and len(key) == 1 and key in letters

    def takes_letter(self, letter: str) -> bool:
        """Return whether the letter would be typed into the answer now, and so run no command."""
        field = self._bar.field
        in_field = self.screen.focused is field and field.check_consume_key(letter, letter)
        return in_field or self.check_consume_key(letter, letter)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        question, field = self.attempt.question, self._bar.field
        if action in _EDITING_ACTIONS and self.attempt.result:
            return False
        match action:
            case "touch":
                verb = "flip" if question.blanks else "pick" if question.word else None
                return parameters == (verb,)
            case "more_below":  # the page names the arrow key instead, while it has the focus
                return self.screen.focused is not self._page and has_more_below(self)
            case "move":
                return self._paper.cells.display
            case "leave_field":
                return self.screen.focused is field and bool(field.value)
            case "switch":
                return self._offered_switch is not None
            case "open_lab":
                return bool(self.attempt.result and (question.received or question.codeword))
            case "copy_word":
                return bool(self._word_to_copy)
        return True

    def action_answer(self) -> None:
        self.post_message(self.Answered(self._answer()))

    def action_touch(self, verb: str) -> None:
        """Flip the cell at the cursor if there are cells to fill, and otherwise pick it."""
        if verb == "pick":
            self._pick()
        elif guided_step := self._guided_step():
            raise InputError(f"{guided_step.text} Type or click 0 or 1.")
        else:
            self.clear_text()
            self._editor.flip()
        self._edited()

    def action_more_below(self) -> None:
        for panel in reversed(self.walk_children(Panel, with_self=True)):
            if panel.has_more_below:
                panel.scroll_page(1)
                return

    def action_move(self, step: int) -> None:
        self._editor.move(step)
        self.screen.set_focus(self._paper.cells, scroll_visible=False)
        self._edited()

    def action_move_row(self, step: int) -> None:
        """Move through the rows of a matrix or a grid, and then to the paper's next part."""
        question, focused = self.attempt.question, self.screen.focused
        in_cells = focused is self._paper.cells
        offset = step * question.grid.columns if question.grid else 0
        if in_cells and offset and self._editor.cursor + offset in question.cell_numbers:
            self.action_move(offset)
            return
        scene = question_scene(self.attempt, None, self._exam_style)
        if in_cells and scene and 0 <= self._matrix_row + step < len(scene.matrix_rows):
            self._matrix_row += step
            self.show_question()
            return
        parts = [widget for widget in self.screen.focus_chain if widget is not self]
        index = parts.index(focused) + step if focused in parts else 0
        if 0 <= index < len(parts):
            self.screen.set_focus(parts[index])

    def action_erase(self, backwards: bool) -> None:
        if self._bar.field.value:
            self.screen.set_focus(self._bar.field)
            self._bar.field.action_delete_left()
        elif self.attempt.question.blanks:
            if not self._guided_step():
                (self._editor.backspace if backwards else self._editor.erase)()
                self._edited()
        elif saved := self._saved_answer():  # so that it can be changed without typing it again
            self._type(saved)

    def action_clear(self) -> None:
        self.clear_text()
        if self.attempt.question.blanks and not self._guided_step():
            self._editor.clear()
        self.focus_answer()
        self._edited()
        self.post_message(self.Cleared())

    def action_leave_field(self) -> None:
        cells = self._paper.cells
        self.screen.set_focus(cells if cells.display else self)

    def action_switch(self) -> None:
        if switch := self._offered_switch:
            self.app.post_message(SwitchRequested(switch))

    def action_copy_word(self) -> None:
        copy_word(self, self._word_to_copy)

    def action_open_lab(self) -> None:
        question, code = self.attempt.question, self.attempt.question.required_code
        notation = notation_of(code)
        if question.received:
            experiment = Experiment.from_received(notation, question.received)
        else:
            experiment = Experiment.from_data(notation, code.extract_data(question.codeword or ""))
        self.app.post_message(LabRequested(experiment))

    def on_descendant_blur(self) -> None:
        if self.screen.focused is None and self.app.app_focus:
            self.screen.set_focus(self, scroll_visible=False)

    def on_key(self, event: events.Key) -> None:
        character = event.character if event.is_printable else None
        if not character or character == " " or self.attempt.result:
            return
        starts_hex = character == "x" and self._editor.typed == "0"
        starts_answer = starts_hex or self.check_consume_key(event.key, character)
        if starts_answer or event.key not in self.screen.active_bindings:
            event.stop()
            self._write(character)

    def on_paste(self, event: events.Paste) -> None:
        question = self.attempt.question
        if self.attempt.result or not event.text.strip():
            return
        with suppress(InputError):
            if not self._guided_step() and (
                bits := question.answer_bits(question.answer_format.read(event.text))
            ):
                self.clear_text()
                self._editor.fill_all(bits)
                self._edited()
                return
        self._type(event.text.strip())

    def on_input_changed(self) -> None:
        if self.attempt.result is None:
            self._editor.has_selection = False
            self.attempt.scratch.text = self._bar.field.text
            self._edited()
            if not self._bar.field.display:
                self.screen.set_focus(self._paper.cells)
            self.refresh_bindings()

    def on_input_rejected(self, rejected: InputRejected) -> None:
        if self.attempt.result is None:
            rejected.stop()
            self.show_question()
            self._bar.advice.show_text(
                partial(paragraph, escape_controls(rejected.text), role="bad")
            )
            self.call_after_refresh(self._bar.scroll_visible, animate=False)

    def on_notes_written(self, written: Notes.Written) -> None:
        self._editor.has_selection = False
        self._edited()
        if written.was_last:  # or an answer that begins with 0 or 1 would overwrite that note
            self.focus_answer()

    def on_diagram_clicked(self, clicked: Diagram.Clicked) -> None:
        if self.attempt.result:
            return
        places = self.attempt.question.cell_numbers
        with showing_errors(self):
            match clicked.target:
                case KeyTarget(key):
                    self._click_key(key)
                case PositionTarget(position, row) if position in places:
                    self._editor.select(position)
                    self._matrix_row = self._matrix_row if row is None else row
                    self._edited()
                case CellTarget(position) if position in places:
                    self._click_cell(position, clicked.right_button)

    @property
    def _answer_format(self) -> AnswerFormat:
        return (self._guided_step() or self.attempt.question).answer_format

    @property
    def _answer_widget(self) -> Widget:
        return self._paper.cells if self._paper.cells.display else self._bar.field

    @property
    def _asks_for_position(self) -> bool:
        return self.attempt.question.other_answers is not None and not self._guided_step()

    @property
    def _written_position(self) -> int | None:
        """Return the position whose number is written or saved as the answer, if there is one."""
        text = self._bar.field.text or self._saved_answer()
        positions = self.attempt.question.cell_numbers if self._asks_for_position else ()
        return next((position for position in positions if str(position) == text), None)

    @property
    def _pointed_position(self) -> int | None:
        """Return the position that Enter would give as the answer, if there is one."""
        takes_position = self.attempt.question.other_answers is not None
        return self._editor.cursor if takes_position and self._editor.has_selection else None

    @property
    def _offered_switch(self) -> ConventionSwitch | None:
        result = self.attempt.result
        return self._session.switch_for(result, self._state.notation) if result else None

    @property
    def _word_to_copy(self) -> str:
        """Return the received word or, if there is none, the last word that the question gives."""
        question = self.attempt.question
        words = [fact.value for fact in question.facts if not fact.matrix]
        return question.received or (words[-1] if words else "")

    def _answer(self) -> str:
        """Return the answer that Enter gives, or raise `InputError` if there is none yet."""
        question, guided_step = self.attempt.question, self._guided_step()
        text, saved = self._bar.field.text, self._saved_answer()
        if text or (not question.blanks and (guided_step or question.other_answers is None)):
            return text or saved or ""
        if guided_step:
            raise InputError(f"{guided_step.text} Type 0 or 1. You do not need to press Enter.")
        if question.blanks:
            return self._editor.answer()
        if self._pointed_position is not None:
            return str(self._pointed_position)
        if saved:
            return saved
        raise InputError("Type a position, or select a cell with ← and →. Then press Enter.")

    def _pick(self) -> None:
        """Write the cursor's position as the answer or, if none is asked for, note it."""
        scratch, position = self.attempt.scratch, self._editor.cursor
        was_written = position == self._written_position
        self._editor.has_selection = False
        if not self._asks_for_position or (position in scratch.tags and not was_written):
            scratch.toggle_pick(position)
            return
        scratch.tags.pop(position, None)
        if was_written:
            self.action_clear()
        else:
            scratch.text = str(position)
            self._bar.field.fill(scratch.text)
            self._bar.field.select_all()  # so that a typed answer replaces it

    def _edited(self) -> None:
        self._warning = ""
        self.show_question()
        self.post_message(self.Edited())

    def show_question(self) -> None:
        attempt, question, guided_step = self.attempt, self.attempt.question, self._guided_step()
        if guided_step and guided_step.position is not None and question.blanks:
            self._editor.select(guided_step.position)
        scene = question_scene(attempt, guided_step, self._exam_style, self._written_position)
        scene = scene and replace(scene, matrix_row=self._matrix_row)
        self._paper.show(attempt, scene, self._state.notation)
        in_matrix = question.matrix_symbols and not (attempt.scratch.bits or question.grid)
        cursor = self._editor.cursor
        target = PositionTarget(cursor, self._matrix_row) if in_matrix else CellTarget(cursor)
        self._paper.cells.scroll_to_target(target)
        self._bar.ask(question, guided_step)
        typing = bool(self._bar.field.value)
        selected_position = None if guided_step or typing else self._pointed_position
        if typing and self._bar.field.selected_text:  # the position was picked with Space
            selected_position = self._written_position
        entry, saved = (
            attempt.guided_entries[-1] if attempt.guided_entries else None,
            self._saved_answer(),
        )
        instructions = partial(
            instruction_lines,
            question,
            guided_step,
            saved,
            selected_position=selected_position,
            typing=typing,
            entry=entry,
        )
        is_noted = cursor in attempt.scratch.tags and not (guided_step or question.blanks)
        note, warning = _PICK_NOTE if is_noted else "", escape_controls(self._warning)
        self._bar.advice.show_text(
            lambda width: [
                *instructions(width),
                *paragraph(note, width, "faint"),
                *paragraph(warning, width, "bad"),
            ]
        )

    def _write(self, character: str) -> None:
        """Put a bit in the cell at the cursor if there are cells to fill, or else in the field."""
        in_field = self.screen.focused is self._bar.field and self._bar.field.value
        if character in ",;/|" and self.attempt.question.grid and not in_field:
            return  # the cursor has gone on to the next row by itself
        if character not in "01" or in_field or not self.attempt.question.blanks:
            self._type(self._editor.pop_typed() + character)
        elif self._guided_step():
            self.post_message(self.Answered(character))
        else:
            self.clear_text()
            self._editor.write(character)
            self.screen.set_focus(self._paper.cells, scroll_visible=False)
            self._edited()

    def _type(self, text: str) -> None:
        self._bar.field.display = True
        self._bar.field.insert_text(text)
        self.screen.set_focus(self._bar.field)

    def _click_key(self, key: str) -> None:
        if key in (self.attempt.question.other_answers or ()):
            self._editor.has_selection = False
            self.post_message(self.Answered(key, clicked=True))
        elif key == ENTER:
            self.action_answer()
        elif self._guided_step() and self._answer_format.bit_count <= 1:
            self.post_message(self.Answered(key))
        else:
            if key == BACKSPACE:
                self.action_erase(backwards=True)
            else:
                self._type(key)
            self.action_leave_field()  # so that the footer's letters still work

    def _click_cell(self, position: int, right_button: bool) -> None:
        question, guided_step = self.attempt.question, self._guided_step()
        if position in question.blanks:
            if guided_step:
                raise InputError(f"{guided_step.text} Type or click 0 or 1.")
            self.clear_text()
            self._editor.toggle(position)
            self._edited()
            return
        self._editor.select(position)
        self._editor.has_selection = False
        if self._asks_for_position and not right_button:
            self.post_message(self.Answered(str(position), clicked=True))
            return
        if not question.blanks:
            self._pick()
        self._edited()
