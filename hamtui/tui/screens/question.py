"""What practice and exams share: a question's cells, and the answer field."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from hamtui.codec.errors import InputError
from hamtui.quiz.exam import Exam
from hamtui.quiz.question import Prompt
from hamtui.quiz.session import Practice
from hamtui.render.board import board, natural_width
from hamtui.render.prose import coloured
from hamtui.render.question import help_lines, open_scene, statement
from hamtui.render.text import Line, Span, Target, flow, paragraph, wrap
from hamtui.tui.field import Field
from hamtui.tui.screens.base import Key, Layout, Screen, stepped
from hamtui.tui.screens.summary import marked_layout

if TYPE_CHECKING:
    from hamtui.tui.shell import Shell

_NEXT_MARK = {"": "?", "?": "✓", "✓": "✗", "✗": ""}


class QuestionScreen(Screen):
    """The cells and the answer field. Letters are commands until something is typed."""

    tab = "Quiz"

    def __init__(self, shell: Shell, session: Practice | Exam) -> None:
        super().__init__(shell)
        self.session = session
        self.reset()

    def reset(self) -> None:
        self.attempt = self.session.attempt
        self.field, self.in_field = Field(), False
        self.cursor = self.attempt.question.code.positions[0]
        self.marks: dict[int, str] = {}
        self.scroll = 0
        self._aimed = False  # so that one Enter too many answers nothing

    def submit(self, text: str) -> None:
        raise NotImplementedError

    def pick(self, answer: str) -> None:
        """Take an answer that was clicked."""
        self.submit(answer)

    def status(self, width: int) -> list[Line]:
        raise NotImplementedError

    @property
    def prompt(self) -> Prompt | None:
        return None

    @property
    def widest(self) -> int:
        return max(natural_width(self.attempt.question.code) - 22, super().widest)

    @property
    def typing(self) -> bool:
        return self.in_field and bool(self.field.text)

    @property
    def _cells_answer(self) -> bool:
        return self.attempt.question.claims is not None and self.prompt is None

    def keys(self) -> list[Key]:
        keys = [Key("enter", "answer", self._enter, "Give what is typed, or the cursor's cell")]
        if self.typing:
            return [*keys, Key("escape", "leave the field", self._leave_field)]
        if self.attempt.question.cells:
            keys += [
                Key("left", "", partial(self._move, -1), "Move the cursor left"),
                Key("right", "", partial(self._move, 1), "Move the cursor right"),
                Key("home", "", partial(self._move, -999)),
                Key("end", "", partial(self._move, 999)),
                Key("space", "mark", self._mark, "Put a scratch mark on the cell (or right-click)"),
            ]
        return keys

    def edit(self, key: str, character: str | None) -> bool:
        if self.attempt.result or (character == " " and not self.field.text):
            return False
        taken = self.field.press(key, character)
        self.in_field |= taken
        return taken

    def paste(self, text: str) -> None:
        if not self.attempt.result:
            self.field.insert(text.strip())
            self.in_field = True

    def click(self, target: Target, secondary: bool) -> None:
        if self.attempt.result:
            return
        match target:
            case ("claim", str(claim)):
                self.pick(claim)
            case ("cell" | "go" as what, int(position)) if self._has_cell(position):
                self.cursor, self._aimed = position, True
                if what == "go":
                    return
                if self._cells_answer and not secondary:
                    self.pick(str(position))
                elif secondary or not self._fill(position):
                    self._mark()

    def draw(self, width: int, height: int) -> Layout:
        attempt, gap = self.attempt, [list[Span]()] * (height >= 16)
        head = self.status(width) + gap if height > 10 else []
        if attempt.result:
            return marked_layout(
                self.shell, attempt, head if height > 22 else head[:1], width, height
            )
        foot = self._answer_lines(width)
        body, helps = (
            statement(attempt.question, width, self.shell.notation),
            help_lines(attempt, width),
        )
        if attempt.question.cells:
            scene = open_scene(attempt, self.prompt, self.field.text)
            scene = replace(
                scene, cursor=self.cursor, marks=self.marks, bare=isinstance(self.session, Exam)
            )
            room = height - len(head) - len(foot) - len(body) - len(gap) - min(len(helps), 2)
            body += gap + board(scene, width, room) + gap * (bool(scene.rows) and height > 24)
        else:
            body += gap * bool(helps)
        # The word stays in sight: earlier help gives way to the latest, down to two lines.
        room = max(height - len(head) - len(foot) - len(body), 2)
        keep = len(body) + min(len(helps), room) - 1 if helps else None
        return Layout(body + helps[-room:], head, foot, keep)

    def _answer_lines(self, width: int) -> list[Line]:
        question, prompt = self.attempt.question, self.prompt
        size = min(max(len(self.field.text) + 1, 12), width - 8)
        items = [[Span("Step   " if prompt else "Answer ", "accent"), *self.field.draw(size)]]
        if self._cells_answer:
            items += [[Span(f" {c} ", "chip-data", ("claim", c))] for c in question.claims or ()]
        click = ", or click a cell" if self._cells_answer and not question.claims else ""
        items += paragraph(f"Type {(prompt or question).form.hint}{click}.", width, "faint")
        lead = wrap(coloured(prompt.text, question.code, "bold"), width) if prompt else []
        return lead + flow(items, width)

    def _has_cell(self, position: int) -> bool:
        return bool(self.attempt.question.cells) and position in self.attempt.question.code.column

    def _enter(self) -> None:
        at_cursor = self._cells_answer and not self.field.text
        if at_cursor and not self._aimed:
            raise InputError("Type a position, or pick a cell with ← and → first.")
        try:
            self.submit(str(self.cursor) if at_cursor else self.field.text)
        except InputError:  # keep the text, selected: typing replaces it, and Backspace edits it
            self.field, self.in_field = Field(self.field.text), False
            raise

    def _leave_field(self) -> None:
        self.in_field = False

    def _move(self, step: int) -> None:
        self.cursor = stepped(self.attempt.question.code.positions, self.cursor, step)
        self._aimed = True
        if self.field.selected and self._cells_answer:
            self.field = Field()  # or Enter would give the old text, not the cell

    def _mark(self) -> None:
        self.marks[self.cursor] = _NEXT_MARK[self.marks.get(self.cursor, "")]

    def _fill(self, position: int) -> bool:
        """A click on a bit that is to be found sets it, in the typed answer."""
        question, typed = self.attempt.question, self.field.text.replace(" ", "")
        if self.prompt or position not in question.blanks or not set(typed) <= set("01?"):
            return False
        bits = list(typed.ljust(len(question.blanks), "?"))
        place = question.blanks.index(position)
        bits[place] = "1" if bits[place] == "0" else "0"
        self.field, self.in_field = Field(), False
        self.field.insert("".join(bits))
        return True
