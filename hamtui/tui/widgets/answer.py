"""Where an answer is typed: the field, keys for the mouse, and a line that says what is wanted."""

from collections.abc import Sequence

from textual import events
from textual.containers import HorizontalGroup, VerticalGroup
from textual.widgets import Static

from hamtui.quiz.question import GuidedStep, Question
from hamtui.render.palette import Palette
from hamtui.render.targets import Keycap
from hamtui.render.text import Line, Span, width_of
from hamtui.tui.compat.field import Field
from hamtui.tui.widgets.diagram import Diagram, Prose

BACKSPACE, ENTER = "del", "enter"
_CARET_ACTIONS = ("cursor_left", "cursor_right", "home", "end", "delete_left", "delete_right")


class AnswerField(Field):
    """While it is empty, it leaves letters and arrows to the screen, whose keys they may be."""

    def check_consume_key(self, key: str, character: str | None) -> bool:
        return bool(self.value) and super().check_consume_key(key, character)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "delete_left_all":  # Ctrl+U clears the whole answer, wherever it stands
            return False
        return bool(self.value) or action not in _CARET_ACTIONS

    def on_key(self, event: events.Key) -> None:
        if not self.value:
            event.prevent_default()


class AnswerBar(VerticalGroup):
    def __init__(self, palette: Palette) -> None:
        self.field, self.advice = AnswerField(), Prose(palette, id="advice")
        self._label, self._keypad = Static("Answer"), Diagram(palette, id="keypad")
        self._row = HorizontalGroup(self._label, self.field, self._keypad)
        self._keys: Sequence[str] | None = None
        super().__init__(self._row, self.advice)

    def ask(self, question: Question, prompt: GuidedStep | None) -> None:
        """Where the cells take the answer, the field shows only if there is text in it."""
        label = "Step" if prompt else "Answer"
        if self._label.content != label:
            self._label.update(label)
        keys = _keys_for(question, prompt)
        self.field.display = bool(self.field.value) or not question.blanks
        self._keypad.display = bool(keys)
        self._row.display = self.field.display or bool(keys)
        if keys != self._keys:
            self._keys, line = keys, _keypad(keys)
            self._keypad.styles.width = width_of(line)
            self._keypad.show(lambda width, height: [line])


def _keys_for(question: Question, prompt: GuidedStep | None) -> list[str]:
    form = (prompt or question).answer_format
    if prompt and form.bits <= 1:
        return [*form.keys]  # each is a whole entry
    if question.blanks:
        return []
    return [*form.keys, BACKSPACE, ENTER] if form.keys else [*(question.other_answers or ())]


def _keypad(keys: Sequence[str]) -> Line:
    gap = Span(" " if len(keys) <= 4 else "")
    return [span for key in keys for span in (gap, Span(f" {key} ", "chip-data", Keycap(key)))]
