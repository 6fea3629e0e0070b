"""The two steps of the notation dialog. Each shows some fields of the draft."""

from collections.abc import Iterable, Mapping

from textual.app import ComposeResult
from textual.containers import Grid, HorizontalGroup
from textual.widget import Widget
from textual.widgets import Label, Static

from hamtui.codec.notation import DEFINITION_KEYS
from hamtui.tui.compat.widgets import Field
from hamtui.tui.dialogs import notation_form as form
from hamtui.tui.dialogs.dialog import button
from hamtui.tui.dialogs.notation_draft import NotationDraft
from hamtui.tui.widgets.choice import Choice
from hamtui.tui.widgets.multiline_field import MultilineField
from hamtui.tui.widgets.panel import Panel

TextField = Field | MultilineField
_CONVENTIONS = ("course", "order", "parity", "overall")
_LEFT_COLUMN, _RIGHT_COLUMN = ("labels", "layout"), ("index_from", "invert")
_DEFINITIONS = (*DEFINITION_KEYS, "polynomial")
# Each of these controls stands below a field, and is shown only while that field has text in it.
_DETAILS = {"names": "equations", "non_systematic": "polynomial", "powers": "polynomial"}


class FormStep(Panel):
    """A form with a title beside each control."""

    def __init__(self, draft: NotationDraft, names: Iterable[str], id: str) -> None:
        super().__init__(id=id)
        self._draft = draft
        self.controls = {name: self._make_control(name) for name in names}
        self._titles = {name: Label(form.TITLES[name]) for name in self.controls}

    def show_draft(self) -> None:
        draft = self._draft
        for name, control in self.controls.items():
            if isinstance(control, Choice):
                control.set_quietly(draft.value(name))
            elif control.text != draft.texts[name]:
                control.fill(draft.texts[name])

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
        return (MultilineField if name in DEFINITION_KEYS else Field)(form.FIELDS[name], id=name)


class CourseStep(FormStep):
    """The first step: a course, its conventions or an example. It names any custom code."""

    def __init__(self, draft: NotationDraft) -> None:
        super().__init__(draft, (*_CONVENTIONS, *form.EXAMPLE), "course-step")
        self._heading = Static(classes="heading", markup=False)
        self._remove = button("Remove", "remove_code")
        self._restore = button("Restore", "restore_code")

    def compose(self) -> ComposeResult:
        yield HorizontalGroup(self._heading, self._remove, self._restore, id="first-heading")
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
        self._restore.display = can_restore = draft.can_restore_code and not has_code
        if draft.unread_code_fields:
            text = f'Your code under "{form.MORE_OPTIONS}" is not valid yet.'
        elif parts:
            text = f"Your code has {parts}."
        elif can_restore:
            text = "Your own code is no longer used."
        else:
            text = "Choose your course, or set its conventions yourself."
        if text != self._heading.content:
            self._heading.update(text)
        self._heading.set_class(has_code or can_restore, "-custom")


class CodeStep(FormStep):
    """The second step: everything that few students need."""

    def __init__(self, draft: NotationDraft) -> None:
        names = *_LEFT_COLUMN, *_RIGHT_COLUMN, *_DEFINITIONS, *_DETAILS
        super().__init__(draft, names, "code-step")

    def compose(self) -> ComposeResult:
        yield Static("Change how the bits are named, placed or inverted.", classes="heading")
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
