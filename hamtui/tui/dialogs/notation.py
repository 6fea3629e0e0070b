"""Choosing a notation, by hand or from a worked example, with a live preview."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Grid, HorizontalGroup
from textual.widgets import Button, Input, Label, Select

from hamtui.codec.courses import COURSES
from hamtui.codec.errors import InputError
from hamtui.codec.labels import LABELS
from hamtui.codec.notation import Notation, choose, course_notation
from hamtui.codec.words import read_word
from hamtui.explain.experiment import Experiment, require_lab_size
from hamtui.explain.match import match
from hamtui.render.board import board
from hamtui.render.palette import Palette
from hamtui.render.prose import abbreviated
from hamtui.render.scene import Scene
from hamtui.tui.dialogs.dialog import Dialog, Report, button
from hamtui.tui.typed import split_flags
from hamtui.tui.widgets.choice import Choice
from hamtui.tui.widgets.diagram import Diagram
from hamtui.tui.widgets.field import Field
from hamtui.tui.widgets.panel import Panel

_CHOICES = {
    "course": ("Course", {name: course.title for name, course in COURSES.items()}),
    "order": ("Position 1", {"ltr": "left", "rtl": "right"}),
    "parity": ("Parity", {"even": "even", "odd": "odd"}),
    "overall": ("Overall bit", {"none": "none", "end": "at the end", "zero": "at position 0"}),
    "labels": ("Labels", {name: name for name in LABELS}),
}
_FIELDS = {
    "data": ("Example data", "Not sure? Copy an example from your notes"),
    "codeword": ("Example codeword", "Enter finds the convention that it follows"),
    "generator": ("Generator G", "Rows, with commas between"),
    "check_matrix": ("Check matrix H", "Give G, H or both"),
}
_MATRICES = ("generator", "check_matrix")


class NotationChoice(NamedTuple):
    notation: Notation
    save: bool


class NotationDialog(Dialog[NotationChoice]):
    TITLE = "Notation"
    AUTO_FOCUS = "#course"
    BINDINGS = [
        Binding("down", "app.focus_next", "next", key_display="↑↓"),
        Binding("up", "app.focus_previous", show=False),
        Binding("enter,s", "save", "save"),
        Binding("u", "use", "use for now"),
    ]

    def __init__(self, experiment: Experiment, palette: Palette) -> None:
        super().__init__()
        self._original = self._experiment = experiment
        self._course = ""  # the last one picked, as two courses can share a notation
        self._choices = {
            name: Choice(
                titles, self._value(name), name, none="your own" if name == "course" else ""
            )
            for name, (_, titles) in _CHOICES.items()
        }
        self._fields = {name: Field(advice, id=name) for name, (_, advice) in _FIELDS.items()}
        self._report, self._preview = Report(), Diagram(palette)
        self._preview_panel = Panel(self._preview, id="preview")

    def compose_body(self) -> ComposeResult:
        with Panel(id="form"):
            with Grid():
                for name, (title, _) in (_CHOICES | _FIELDS).items():
                    yield Label(title)
                    yield self._choices.get(name) or self._fields[name]
            yield self._preview_panel
        yield self._report
        buttons = button("Save", "save"), button("Use for now", "use"), button("Cancel", "cancel")
        yield HorizontalGroup(*buttons, classes="buttons")

    def on_mount(self) -> None:
        self._show()

    def on_select_changed(self, changed: Select.Changed) -> None:
        name, value = changed.select.id or "", changed.value
        if isinstance(value, str) and value != self._value(name):
            if name == "course":
                self._course = value
            self._change(partial(choose, self._notation, {name: value}))
        self._show(matrices=False)

    def on_input_submitted(self, submitted: Input.Submitted) -> None:
        if submitted.input.id == "data":
            self.focus_next()
        elif self._change(
            self._with_matrices if submitted.input.id in _MATRICES else self._matched
        ):
            self.set_focus(self.query_one("#save", Button))

    def action_save(self) -> None:
        self._finish(save=True)

    def action_use(self) -> None:
        self._finish(save=False)

    @property
    def _notation(self) -> Notation:
        return self._experiment.notation

    def _finish(self, save: bool) -> None:
        """A matrix or an example that was typed counts, even without its Enter."""
        typed = any(self._fields[name].text != self._rows(name) for name in _MATRICES)
        if typed and not self._change(self._with_matrices):
            return
        if self._fields["codeword"].value and not self._change(self._matched):
            return
        self.close(NotationChoice(self._notation, save))

    def _change(self, make: Callable[[], Notation]) -> bool:
        self._report.tell("")
        try:
            experiment = self._original.in_notation(make())
            require_lab_size(experiment.code)
        except InputError as error:
            self._report.tell(str(error), refusal=True)
            return False
        self._experiment = experiment
        self._show()
        return True

    def _with_matrices(self) -> Notation:
        texts = {name: self._fields[name].text for name in _MATRICES}
        given = {name: text for name, text in texts.items() if text.strip()}
        return choose(self._notation.without_matrix(), given)

    def _matched(self) -> Notation:
        data, codeword = self._fields["data"], self._fields["codeword"]
        if not (data.text.strip() and codeword.text.strip()):
            raise InputError("An example needs both its data and its codeword. Type both.")
        typed = split_flags(data.text, "bits")
        found = match(read_word(typed.word, typed.form, typed.width), codeword.text, self._notation)
        if len(found.notations) != 1:
            raise InputError("\n".join(found.report))
        self._report.tell("\n".join(found.report))
        data.fill("")  # it has had its say, and must not undo a later choice
        codeword.fill("")
        return found.notations[0]

    def _rows(self, matrix: str) -> str:
        return ",".join(getattr(self._notation, matrix))

    def _value(self, name: str) -> str | None:
        notation = self._notation
        if name == "course":
            fitting = [course for course in COURSES if course_notation(course) == notation]
            return self._course if self._course in fitting else next(iter(fitting), None)
        return notation.labels if name == "labels" else str(getattr(notation.convention, name))

    def _show(self, matrices: bool = True) -> None:
        for name, choice in self._choices.items():
            choice.set_quietly(self._value(name))
        for name in _MATRICES if matrices else ():
            self._fields[name].fill(self._rows(name))
        code, data = self._experiment.code, self._experiment.likely_data
        self._preview_panel.retitle(f"The data {abbreviated(data)} in {code.describe(short=True)}")
        self._preview.show(partial(board, Scene(code, code.encode(data), "codeword"), widest=6))
