"""A question that is being worked on: the cursor, the cells, the notes and the answer field."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from textual import events
from textual.binding import ActiveBinding, Binding
from textual.widget import Widget
from textual.widgets import Input

from hamtui.codec.errors import InputError
from hamtui.files.text import harmless
from hamtui.quiz.answers.format import AnswerFormat
from hamtui.quiz.question import GuidedStep
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.cell_editor import CellEditor
from hamtui.quiz.rounds.session import Session
from hamtui.render.quiz.feedback import advice_lines
from hamtui.render.quiz.question import paper_scene
from hamtui.render.targets import Cell, Keycap, Place
from hamtui.render.text import paragraph
from hamtui.tui.screens.paper import PaperScreen
from hamtui.tui.state.app import Study
from hamtui.tui.widgets.answer import BACKSPACE, ENTER, AnswerBar
from hamtui.tui.widgets.diagram import Diagram
from hamtui.tui.widgets.paper import Notes

_FAR = 10_000
# Listed by each screen, after the keys that it would rather keep in a narrow footer.
MARK = Binding("space", "mark", "tag", tooltip="Tag the cell with •, ✓ or ✗ (or right-click)")
_WRITING = ("answer", "mark", "move", "climb", "erase", "clear", "leave_field")


class QuestionScreen(PaperScreen):
    """A letter is a key of the screen, unless it goes on from text or could begin the answer."""

    BARE = False  # as on an exam paper: no names or groups
    BINDINGS = [
        Binding("enter", "answer", "answer", priority=True, tooltip="Give the answer"),
        Binding("left", "move(-1)", show=False, tooltip="Move left"),
        Binding("right", "move(1)", show=False, tooltip="Move right"),
        Binding("home", f"move({-_FAR})", show=False, tooltip="Go to the first cell"),
        Binding("end", f"move({_FAR})", show=False, tooltip="Go to the last cell"),
        Binding("down", "climb(1)", show=False, tooltip="Move down: to the notes, to the answer"),
        Binding("up", "climb(-1)", show=False, tooltip="Move up: to the notes, to the cells"),
        Binding("backspace", "erase(True)", show=False, tooltip="Empty the last cell filled"),
        Binding("delete", "erase(False)", show=False, tooltip="Empty this cell"),
        Binding("ctrl+u", "clear", show=False, tooltip="Clear the answer"),
        Binding("escape", "leave_field", "leave the field", tooltip="Leave the answer field"),
    ]

    def __init__(self, study: Study, session: Session) -> None:
        super().__init__(study, session)
        self.bar = AnswerBar(study.palette)
        self.attempt, self.pen, self._matrix_row = session.attempt, CellEditor(session.attempt), 0

    @property
    def prompt(self) -> GuidedStep | None:
        return None

    @property
    def kept(self) -> str | None:
        """The answer that an exam holds already."""
        return None

    def submit(self, text: str) -> None:
        """Take an answer, or raise `InputError` for text that is none."""
        raise NotImplementedError

    def pick(self, answer: str) -> None:
        """Take an answer that was clicked."""
        self.submit(answer)

    def scratched(self) -> None:
        """Something has been written, or the cursor has moved."""
        self.show_open()

    @property
    def active_bindings(self) -> dict[str, ActiveBinding]:
        initials = "" if self.attempt.result else self._form.initials
        active = super().active_bindings
        return {key: active[key] for key in active if len(key) > 1 or key not in initials}

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action not in _WRITING:
            return super().check_action(action, parameters)
        question = self.attempt.question
        possible = {
            "mark": bool(question.word),
            "move": self.paper.cells.display,
            "leave_field": self.focused is self.bar.field and bool(self.bar.field.value),
        }
        return self.attempt.result is None and possible.get(action, True)

    def open(self, attempt: Attempt) -> None:
        """Turn to a question, with whatever has been written on it."""
        if attempt is not self.attempt:
            self.attempt, self.pen, self._matrix_row = attempt, CellEditor(attempt), 0
        self.bar.display, self.verdict.display = True, False
        self.bar.field.fill(attempt.scratch.text)
        self.show_open()
        self.query_one("#desk").scroll_home(animate=False)
        self.set_focus(
            self.bar.field if attempt.scratch.text else self.start_of_answer, scroll_visible=False
        )
        self.refresh_bindings()

    def show_open(self) -> None:
        question, prompt = self.attempt.question, self.prompt
        if prompt and prompt.position is not None and question.blanks:
            self.pen.point(prompt.position)
        scene = paper_scene(self.attempt, prompt, self.BARE)
        scene = scene and replace(scene, matrix_row=self._matrix_row)
        self.paper.show(self.attempt, scene, self.study.notation)
        in_matrix = question.matrices and not (self.attempt.scratch.bits or question.grid)
        cursor = self.pen.cursor
        self.paper.cells.keep_in_sight(
            Place(cursor, self._matrix_row) if in_matrix else Cell(cursor)
        )
        self.bar.ask(question, prompt)
        typing = bool(self.bar.field.value)
        aim = None if prompt or typing else self._aim
        entry = self.attempt.entries[-1] if self.attempt.entries else None
        self.bar.advice.say(
            partial(advice_lines, question, prompt, self.kept, aim=aim, typing=typing, entry=entry)
        )

    def refuse(self, message: str) -> None:
        if self.attempt.result:
            super().refuse(message)
        else:
            self.show_open()
            self.bar.advice.say(partial(paragraph, harmless(message), role="bad"))
            self.call_after_refresh(self.bar.scroll_visible, animate=False)

    def action_answer(self) -> None:
        question, text = self.attempt.question, self.bar.field.text
        if (
            text
            or not (question.blanks or question.other_answers is not None)
            or (self.prompt and not question.blanks)
        ):
            self.submit(text or self.kept or "")
        elif self.prompt:
            raise InputError(f"{self.prompt.text} Just type 0 or 1.")
        elif question.blanks:
            self.submit(self.pen.answer())
        elif self._aim is not None:
            self.submit(str(self._aim))
        elif self.kept:
            self.submit(self.kept)
        else:
            raise InputError("Type a position, or pick a cell with ← and → first.")

    def action_mark(self) -> None:
        self.attempt.scratch.next_mark(self.pen.cursor)
        if self.kept:  # or Enter would put a marked cell in place of an exam's answer
            self.pen.aimed = False
        self.scratched()

    def action_move(self, step: int) -> None:
        self.pen.move(step)
        self.set_focus(self.paper.cells, scroll_visible=False)
        self.scratched()

    def action_climb(self, step: int) -> None:
        """Through the rows of a matrix or a grid, and then on to the paper's next part."""
        question = self.attempt.question
        leap = step * question.grid.columns if question.grid else 0
        if leap and self.focused is self.paper.cells and self.pen.cursor + leap in question.places:
            self.action_move(leap)
            return
        scene = paper_scene(self.attempt, None, self.BARE)
        rows = scene.matrix_rows if scene else []
        if self.focused is self.paper.cells and 0 <= self._matrix_row + step < len(rows):
            self._matrix_row += step
            self.show_open()
            return
        chain = self.focus_chain
        place = chain.index(self.focused) + step if self.focused in chain else 0
        if 0 <= place < len(chain):
            self.set_focus(chain[place])

    def action_erase(self, backwards: bool) -> None:
        if self.bar.field.value:
            self.set_focus(self.bar.field)
            self.bar.field.action_delete_left()
        elif self.attempt.question.blanks:
            if not self.prompt:
                (self.pen.backspace if backwards else self.pen.erase)()
                self.scratched()
        elif self.kept:  # to change it without typing it all again
            self._type(self.kept)

    def action_clear(self) -> None:
        self.set_text("")
        if self.attempt.question.blanks and not self.prompt:
            self.pen.clear()
        self.set_focus(self.start_of_answer)
        self.scratched()

    def action_leave_field(self) -> None:
        self.set_focus(self.paper.cells if self.paper.cells.display else None)

    def set_text(self, text: str) -> None:
        self.bar.field.fill(text)
        self.attempt.scratch.text = text
        self.refresh_bindings()

    def on_key(self, event: events.Key) -> None:
        letter = event.character if event.is_printable else None
        if not letter or letter == " " or self.attempt.result:
            return
        starts_hex = letter == "x" and self.pen.typed == "0"
        if starts_hex or event.key not in self.active_bindings:
            event.stop()
            self._press(letter)

    def on_paste(self, event: events.Paste) -> None:
        question = self.attempt.question
        if self.attempt.result or not event.text.strip():
            return
        with suppress(InputError):
            if not self.prompt and (
                bits := question.in_cells(question.answer_format.read(event.text))
            ):
                self.set_text("")
                self.pen.lay(bits)
                self.scratched()
                return
        self._type(event.text.strip())

    def on_input_changed(self, event: Input.Changed) -> None:
        if self.attempt.result is None:
            self.pen.aimed = False
            self.attempt.scratch.text = self.bar.field.text
            self.scratched()
            if not self.bar.field.display:
                self.set_focus(self.paper.cells)
            self.refresh_bindings()

    def on_notes_written(self, note: Notes.Written) -> None:
        scratch = self.attempt.scratch
        if note.value is None:
            scratch.next_note(note.group)
        elif note.value:
            scratch.notes[note.group] = note.value
        else:
            scratch.notes.pop(note.group, None)
        self.pen.aimed = False
        self.scratched()
        if note.last:  # or an answer that begins with 0 or 1 would overwrite it
            self.set_focus(self.start_of_answer)

    def on_diagram_picked(self, picked: Diagram.Picked) -> None:
        if self.attempt.result:
            return
        question = self.attempt.question
        with self.refusing():
            match picked.target:
                case Keycap(text) if text in (question.other_answers or ()):
                    self.pen.aimed = False
                    self.pick(text)
                case Keycap(text) if text == ENTER:
                    self.action_answer()
                case Keycap(text) if self.prompt and self._form.bits <= 1:
                    self.submit(text)
                case Keycap(text):
                    if text == BACKSPACE:
                        self.action_erase(backwards=True)
                    else:
                        self._type(text)
                    self.action_leave_field()  # so that the footer keeps its letters
                case Place(position, row) if position in question.places:
                    self.pen.point(position)
                    self._matrix_row = self._matrix_row if row is None else row
                    self.scratched()
                case Cell(position) if position in question.places:
                    self._click_cell(position, picked.secondary)

    @property
    def _form(self) -> AnswerFormat:
        return (self.prompt or self.attempt.question).answer_format

    @property
    def start_of_answer(self) -> Widget:
        return self.paper.cells if self.paper.cells.display else self.bar.field

    @property
    def _aim(self) -> int | None:
        """The position that Enter would give."""
        answers = self.attempt.question.other_answers is not None
        return self.pen.cursor if answers and self.pen.aimed else None

    def _press(self, letter: str) -> None:
        """A bit goes in the cell at the cursor, where there are cells to fill; the rest is text."""
        in_field = self.focused is self.bar.field and self.bar.field.value
        if letter in ",;/|" and self.attempt.question.grid and not in_field:
            return  # the cursor has gone on to the next row by itself
        if letter not in "01" or in_field or not self.attempt.question.blanks:
            self._type(self.pen.take_back() + letter)
        elif self.prompt:
            self.submit(letter)
        else:
            self.set_text("")
            self.pen.write(letter)
            self.set_focus(self.paper.cells, scroll_visible=False)
            self.scratched()

    def _type(self, text: str) -> None:
        self.bar.field.display = True
        self.bar.field.type_in(text)
        self.set_focus(self.bar.field)

    def _click_cell(self, position: int, secondary: bool) -> None:
        question = self.attempt.question
        fills, answers = position in question.blanks, question.other_answers is not None
        if fills and not secondary:
            if self.prompt:
                raise InputError(f"{self.prompt.text} Type or click 0 or 1.")
            self.set_text("")
            self.pen.toggle(position)
            self.scratched()
            return
        self.pen.point(position)
        self.pen.aimed = False
        if answers and not (secondary or self.prompt):
            self.pick(str(position))
        else:
            self.action_mark()
