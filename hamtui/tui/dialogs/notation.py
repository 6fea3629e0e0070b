"""The dialog in which a notation is chosen: by hand, from worked examples, or by pasting a code."""

from collections.abc import Callable, Iterable
from functools import partial

from textual import events, on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Container, Grid, HorizontalGroup
from textual.widget import Widget
from textual.widgets import Button, Input, Label, Select, TextArea

from hamtui.codec.definitions.cyclic import polynomial_warnings
from hamtui.codec.description import describe
from hamtui.codec.errors import InputError, OptionError
from hamtui.codec.notation import DEFINITION_KEYS, Notation
from hamtui.codec.options import Warn
from hamtui.explain.lab.experiment import Experiment, require_lab_size
from hamtui.render.lab.views import notation_preview
from hamtui.render.palette import Palette
from hamtui.render.prose import abbreviate_bits
from hamtui.tui.compat.widgets import Field
from hamtui.tui.dialogs import notation_form as form
from hamtui.tui.dialogs.dialog import Dialog, DialogMessage, button
from hamtui.tui.messages import NotationChosen
from hamtui.tui.widgets.choice import Choice
from hamtui.tui.widgets.diagram import Diagram
from hamtui.tui.widgets.multiline_field import MultilineField
from hamtui.tui.widgets.panel import Panel


class NotationDialog(Dialog[NotationChosen]):
    TITLE = "Notation"
    AUTO_FOCUS = "#course"
    BINDINGS = [
        Binding("down", "app.focus_next", "next", key_display="↑↓"),
        Binding("up", "app.focus_previous", show=False),
        Binding("enter,s", "save", "save"),
        Binding("u", "use", "use without saving"),
    ]

    def __init__(self, experiment: Experiment, palette: Palette) -> None:
        super().__init__()
        self._original = self._experiment = experiment
        self._course = ""  # the course that was picked last, as two can share a notation
        self._choices = {
            name: Choice(titles, self._value(name), name, blank_title=form.BLANKS.get(name, ""))
            for name, titles in form.CHOICES.items()
        }
        self._fields: dict[str, Field | MultilineField] = {
            name: (MultilineField if name in DEFINITION_KEYS else Field)(advice, id=name)
            for name, advice in form.FIELDS.items()
        }
        self._applied: dict[str, str] = {}  # each field's text when it was last applied
        self._titles = {name: Label(title) for name, title in form.TITLES.items()}
        self._message, self._preview = DialogMessage(), Diagram(palette)
        self._preview_panel = Panel(self._preview, id="preview")

    def compose_body(self) -> ComposeResult:
        with Panel(id="form"):
            with Container(id="conventions"):
                yield from map(self._grid, form.COLUMNS)
            yield self._grid(form.BELOW)
        yield from (self._preview_panel, self._message)
        buttons = (
            button("Save", "save"),
            button("Use without saving", "use"),
            button("Cancel", "cancel"),
        )
        yield HorizontalGroup(*buttons, classes="buttons")

    def on_mount(self) -> None:
        self._show(refill=True)

    def on_select_changed(self, changed: Select.Changed) -> None:
        name, value = changed.select.id or "", changed.value
        if isinstance(value, str) and value != self._value(name):
            if name == "course":
                self._course = value
            own_code = form.texts_of(self._notation)
            self._change(partial(form.with_choice, self._notation, name, value))
            self._show(refill=name == "course" or own_code != form.texts_of(self._notation))
            if name == "powers":  # the same bits now mean another polynomial
                self._read_code(is_error=False)
        self._show()

    def on_paste(self, event: events.Paste) -> None:
        """Put a paste that no text field has taken into the field that its content suggests."""
        texts = form.fields_for(event.text) if event.text.strip() else {}
        for name in (*DEFINITION_KEYS, "names", "polynomial") if texts else ():
            self._fields[name].fill("")
        for name, text in texts.items():
            self.set_focus(self._fields[name])
            self._fields[name].insert_text(text)

    @on(TextArea.Changed)
    @on(Input.Changed, "#invert, #names, #polynomial")
    def _preview_the_code(self) -> None:
        """Preview the code as it is typed. An incomplete code gets a note, and not yet an error."""
        self._read_code(is_error=False)

    def on_multiline_field_submitted(self, submitted: MultilineField.Submitted) -> None:
        self._focus_save_if(self._read_code() or submitted.leaving)

    def on_input_submitted(self, submitted: Input.Submitted) -> None:
        if submitted.input.id == "data":
            self.focus_next()
        else:
            self._focus_save_if(
                self._read_examples() if submitted.input.id == "codeword" else self._read_code()
            )

    def action_save(self) -> None:
        self._finish(save=True)

    def action_use(self) -> None:
        self._finish(save=False)

    @property
    def _notation(self) -> Notation:
        return self._experiment.notation

    def _grid(self, names: tuple[str, ...]) -> Grid:
        cells: list[Widget] = []
        for name in names:
            cells += [self._titles[name], self._control(name)]
        return Grid(*cells)

    def _control(self, name: str) -> Widget:
        return self._choices.get(name) or self._fields[name]

    def _texts(self, names: Iterable[str]) -> dict[str, str]:
        return {name: self._fields[name].text for name in names}

    def _is_new(self, names: Iterable[str]) -> bool:
        return any(text != self._applied.get(name, "") for name, text in self._texts(names).items())

    def _focus_save_if(self, accepted: bool) -> None:
        if accepted:
            self.set_focus(self.query_one("#save", Button))

    def _finish(self, save: bool) -> None:
        """Apply any code or example that was typed without Enter, and close if it is accepted."""
        if self._is_new(form.OWN_CODE) and not self._read_code():
            return
        if (
            self._fields["codeword"].text
            and self._is_new(form.EXAMPLE)
            and not self._read_examples()
        ):
            return
        self.close(NotationChosen(self._notation, save))

    def _read_code(self, is_error: bool = True) -> bool:
        texts = self._texts(form.OWN_CODE)
        if accepted := self._change(partial(form.with_texts, self._notation, texts), is_error):
            self._applied |= texts
        self._show()
        return accepted

    def _read_examples(self) -> bool:
        texts = self._texts(form.EXAMPLE)
        if accepted := self._change(
            partial(form.from_examples, self._notation, texts["data"], texts["codeword"])
        ):
            self._applied |= texts  # so that it does not undo a later choice
            self._show(refill=True)
        return accepted

    def _change(self, make: Callable[[Warn], Notation], is_error: bool = True) -> bool:
        notes: list[str] = []
        try:
            experiment = self._original.in_notation(make(notes.append))
            require_lab_size(experiment.code)
        except InputError as error:
            self._show_message(OptionError(error).with_options_as(form.option_as_field), is_error)
            return False
        self._experiment = experiment
        notes += polynomial_warnings(experiment.code)
        self._show_message("\n".join(notes))
        return True

    def _show_message(self, text: str, is_error: bool = False) -> None:
        """Show a note under the preview, or an error in its place, as an error can be long."""
        self._message.show(text, is_error)
        self.query_one("#dialog").set_class(is_error, "-rejected")

    def _value(self, name: str) -> str | None:
        return form.value_of(self._notation, name, self._course)

    def _show(self, refill: bool = False) -> None:
        for name, choice in self._choices.items():
            choice.set_quietly(self._value(name))
        if refill:
            self._applied |= form.texts_of(self._notation)
            for name in form.OWN_CODE:
                self._fields[name].fill(self._applied[name])
        for name, fields in form.DETAILS.items():
            wanted = any(self._texts(fields).values())
            self._titles[name].display = self._control(name).display = wanted
        code, data = self._experiment.code, self._experiment.likely_data
        self._preview_panel.set_title(
            f"Data {abbreviate_bits(data)}, encoded with {describe(code, short=True)}"
        )
        self._preview.show(partial(notation_preview, code, data))
