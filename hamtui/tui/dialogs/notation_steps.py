"""The two steps of the notation dialog. Each shows some fields of the draft."""

from collections.abc import Iterable, Mapping

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Grid, HorizontalGroup
from textual.widget import Widget
from textual.widgets import Label, Static

from hamtui.codec.notation import DEFINITION_KEYS
from hamtui.tui.compat.widgets import Field
from hamtui.tui.dialogs import notation_form as form
from hamtui.tui.dialogs.dialog import button
from hamtui.tui.dialogs.notation_draft import EarlierForm, NotationDraft
from hamtui.tui.widgets.choice import Choice
from hamtui.tui.widgets.multiline_field import MultilineField
from hamtui.tui.widgets.panel import Panel

TextField = Field | MultilineField
_CONVENTIONS = ("course", "order", "parity", "overall")
_LEFT_COLUMN, _RIGHT_COLUMN = ("labels", "layout"), ("index_from", "invert")
_DEFINITIONS = (*DEFINITION_KEYS, "polynomial")
# Each of these controls stands below a field, and is shown only while that field has text in it.
_DETAILS = {"names": "equations", "non_systematic": "polynomial", "powers": "polynomial"}


class _CodeField(Field):
    """A field of one line. It binds Textual's keys again, so that the footer shows them."""

    BINDINGS = [
        Binding("enter", "submit", "check the text and go to Save"),
        Binding("down", "app.focus_next", "next", key_display="↑↓"),
    ]


class _DataField(_CodeField):
    BINDINGS = [Binding("enter", "submit", "go to the codeword")]


class _CodewordField(_CodeField):
    BINDINGS = [Binding("enter", "submit", "find your notation")]


_FIELD_TYPES: dict[str, type[TextField]] = {
    "data": _DataField,
    "codeword": _CodewordField,
    **dict.fromkeys(DEFINITION_KEYS, MultilineField),
}


class _RestoreLine(HorizontalGroup):
    """The first line of a step, while an earlier form can be restored."""

    def __init__(self) -> None:
        self._text = Static(classes="heading -custom", markup=False)
        # The button is first, so that a double click cannot reach Remove, which ends its line.
        super().__init__(button("Restore", "restore"), self._text, id="restore-line")

    def offer(self, earlier: EarlierForm | None, again: bool) -> None:
        self.display = earlier is not None
        text = "You can bring back your earlier code."
        if again:
            text = "Choose Restore again for another earlier version."
        elif earlier and earlier.was_cancelled:
            text = "You closed this dialog without saving your changes."
        if text != self._text.content:
            self._text.update(text)


class FormStep(Panel):
    """A form with a title beside each control."""

    def __init__(self, draft: NotationDraft, names: Iterable[str], id: str) -> None:
        super().__init__(id=id)
        self._draft = draft
        self.controls = {name: self._make_control(name) for name in names}
        self._titles = {name: Label(form.TITLES[name]) for name in self.controls}
        self._restore_line: _RestoreLine | None = None

    def show_draft(self) -> None:
        draft = self._draft
        for name, control in self.controls.items():
            if isinstance(control, Choice):
                control.set_quietly(draft.value(name))
            elif control.text != draft.texts[name]:
                control.fill(draft.texts[name])
        if draft.restorable and self._restore_line is None:  # most students never need this line
            self._restore_line = _RestoreLine()
            self.mount(self._restore_line, before=0)
        if self._restore_line is not None:
            self._restore_line.offer(draft.restorable, again=draft.was_just_restored)

    def texts(self) -> Mapping[str, str]:
        controls = self.controls.items()
        return {name: one.text for name, one in controls if not isinstance(one, Choice)}

    def on_mount(self) -> None:
        self.show_draft()

    def grid(self, names: Iterable[str], id: str | None = None) -> Grid:
        cells: list[Widget] = []
        for name in names:
            cells += [self._titles[name], self.controls[name]]
        return Grid(*cells, id=id)

    def _make_control(self, name: str) -> Choice | TextField:
        if name in form.CHOICES:
            value = self._draft.value(name)
            return Choice(form.CHOICES[name], value, name, form.BLANKS.get(name, ""))
        return _FIELD_TYPES.get(name, _CodeField)(form.FIELDS[name], id=name)


class CourseStep(FormStep):
    """The first step: a course, its conventions or an example. It names any custom code."""

    def __init__(self, draft: NotationDraft) -> None:
        super().__init__(draft, (*_CONVENTIONS, *form.EXAMPLE), "course-step")
        self._heading = Static(classes="heading", markup=False)
        self._remove = button("Remove", "remove_code")
        self._first_line = HorizontalGroup(self._heading, self._remove, id="first-heading")

    def compose(self) -> ComposeResult:
        yield self._first_line
        yield self.grid(_CONVENTIONS)
        yield Static("Or match an example from your notes.", classes="heading")
        yield self.grid(form.EXAMPLE)
        question = Static("Does your course give a matrix, equations or a polynomial?")
        yield HorizontalGroup(question, button(form.MORE_OPTIONS, "more"), id="further")

    def show_draft(self) -> None:
        super().show_draft()
        draft = self._draft
        parts = form.describe_custom_code(draft.notation)
        self._remove.display = has_code = bool(parts or draft.unread_code_fields)
        self._first_line.display = has_code or not draft.restorable  # Restore takes its row
        if draft.unread_code_fields:
            text = f'Your code under "{form.MORE_OPTIONS}" is not valid yet.'
        elif parts:
            text = f"Your code has {parts}."
        else:
            text = "Choose your course, or set its conventions yourself."
        if text != self._heading.content:
            self._heading.update(text)
        self._heading.set_class(has_code, "-custom")


class CodeStep(FormStep):
    """The second step: everything that few students need."""

    def __init__(self, draft: NotationDraft) -> None:
        names = *_LEFT_COLUMN, *_RIGHT_COLUMN, *_DEFINITIONS, *_DETAILS
        super().__init__(draft, names, "code-step")

    def compose(self) -> ComposeResult:
        heading = "Change how the bits are named or placed. Each 1 in a mask inverts a bit."
        yield Static(heading, classes="heading")
        columns = self.grid(_LEFT_COLUMN), self.grid(_RIGHT_COLUMN, "right-column")
        yield HorizontalGroup(*columns, id="columns")
        yield Static("Define your own code in one of these ways.", classes="heading")
        yield self.grid(_DEFINITIONS, "definitions")

    def show_draft(self) -> None:
        super().show_draft()
        texts = self._draft.texts
        for name, field in _DETAILS.items():
            title, control = self._titles[name], self.controls[name]
            title.display = control.display = bool(texts[field] or texts.get(name))
            if control.display and control.parent is None:  # most students never need these
                self.query_one("#definitions").mount(title, control, after=self.controls[field])
