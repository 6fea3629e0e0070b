"""What the Lab's screens share: a text field, the size keys, the row of views, and undoing."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from textual import events, on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import HorizontalGroup
from textual.widgets import Static

from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.errors import InputError
from hamtui.files.text import harmless
from hamtui.render.targets import Keycap
from hamtui.render.text import Span
from hamtui.tui.actions import keyless
from hamtui.tui.screens.tab_screen import Frame
from hamtui.tui.state.app import Study
from hamtui.tui.state.history import Undoable
from hamtui.tui.widgets.bars import TabRow
from hamtui.tui.widgets.diagram import Diagram
from hamtui.tui.widgets.lab_controls import Entry, Purpose
from hamtui.tui.widgets.stepper import MinusPlus
from hamtui.tui.widgets.views import ViewRow

GROUPS = {
    "Word": ("Board", "Venn", "Grid", "Working"),
    "Algebra": ("Matrix", "Division"),
    "Noise": ("Errors", "Channel", "Message"),
}
VIEWS = tuple(view for views in GROUPS.values() for view in views)
OWN_SCREENS = ("Channel", "Message")  # these lie over the others, and never over a question
# Other words by which the palette finds a view.
_ALSO = {"Division": ": polynomial, cyclic, CRC", "Channel": ": probability on a noisy line"}
FAR = 10_000  # steps: to either end


class LabFrame(Frame):
    TAB = "lab"
    WAY_TO_LEARN = "Shift+Tab opens"
    BINDINGS = [
        Binding("U,ctrl+r", "redo", show=False, tooltip="Redo"),
        Binding("plus,equals_sign", "grow(1)", show=False, tooltip="Add a data bit"),
        Binding("minus", "grow(-1)", show=False, tooltip="Remove a data bit"),
        *(
            keyless(f"view('{name}')", f"Show the {name} view{_ALSO.get(name, '')}")
            for name in VIEWS
            if name != "Message"
        ),
    ]

    def __init__(self, study: Study, state: Undoable[Any], entry: Entry, view: str) -> None:
        super().__init__(study)
        self.state, self.entry, self.view = state, entry, view
        self.views = [name for name in VIEWS if not (self.visiting and name in OWN_SCREENS)]
        groups = {group: [v for v in views if v in self.views] for group, views in GROUPS.items()}
        self.view_tabs = ViewRow(groups, view)
        self._advice = Static(id="advice", markup=False)

    def compose_body(self) -> ComposeResult:
        sizes = MinusPlus(self.study.palette, id="sizes")
        views = self.after_first_paint(self.view_tabs)
        yield HorizontalGroup(self.entry, sizes, views, id="controls")
        yield self._advice

    def redraw(self, follow: bool = True) -> None:
        """With `follow`, the cursor is brought into sight."""
        raise NotImplementedError

    def reader(self, purpose: Purpose) -> Callable[[str], object]:
        """From what is typed to the state's next value."""
        raise NotImplementedError

    def action_view(self, name: str) -> None:
        raise NotImplementedError

    def action_grow(self, step: int) -> None:
        raise NotImplementedError

    def on_mount(self) -> None:
        self.redraw()

    def refuse(self, message: str) -> None:
        if self.entry.purpose is None:
            super().refuse(message)
        else:
            self.entry.keep_draft()
            self._advise(message, refusal=True)

    def show_code(self, code: Code) -> None:
        texts = describe(code), describe(code, short=True), f"({code.length},{code.data_bits})"
        self.show_corner(*([Span(text)] for text in texts))

    def action_undo(self) -> None:
        self.state.undo()
        self.redraw()

    def action_redo(self) -> None:
        self.state.redo()
        self.redraw()

    def action_next_view(self) -> None:
        self.action_view(self.views[(self.views.index(self.view) + 1) % len(self.views)])

    def on_entry_typed(self, typed: Entry.Typed) -> None:
        """Data is encoded as it is typed. Complaints wait for Enter."""
        read = self.reader(typed.purpose)
        if typed.final:
            with self.refusing():
                self.state.change(read(typed.text))
                self.entry.close(accepted=True)
        elif typed.purpose is self.entry.usual:
            with suppress(InputError):
                self.state.preview(read(typed.text))
        self.redraw()

    def on_entry_cancelled(self) -> None:
        self.state.preview(None)
        self.redraw()

    def on_entry_advised(self, advised: Entry.Advised) -> None:
        self._advise(advised.text)

    def on_diagram_picked(self, picked: Diagram.Picked) -> None:
        if self.entry.purpose:  # a click elsewhere ends the typing, and does nothing else
            self.entry.action_submit()
            return
        with self.refusing():
            if isinstance(picked.target, Keycap):
                self.action_grow(1 if picked.target.text == "+" else -1)
            else:
                self.pick(picked)
        self.redraw(follow=False)

    def pick(self, picked: Diagram.Picked) -> None:
        raise NotImplementedError

    @on(TabRow.Chosen, "#views")
    def _choose_view(self, chosen: TabRow.Chosen) -> None:
        self.entry.action_submit()
        with self.refusing():
            if chosen.name == self.view and self.has_class("-narrow"):  # the only tab in sight
                self.action_next_view()
            else:
                self.action_view(chosen.name)

    @on(events.Click, "#corner")
    def _open_notation(self) -> None:
        self.app.call_later(self.app.run_action, "notation")

    def _advise(self, text: str, refusal: bool = False) -> None:
        self._advice.display = bool(text)
        self.query_one("#controls").set_class(bool(text), "-typing")
        self._advice.set_class(refusal, "-refusal")
        if self._advice.content != text:
            self._advice.update(harmless(text))


class OwnScreen(LabFrame):
    """A view that lies over the Lab's others. `then` is told which to show when it is left."""

    def __init__(
        self,
        study: Study,
        state: Undoable[Any],
        entry: Entry,
        view: str,
        then: Callable[[str], object],
    ) -> None:
        super().__init__(study, state, entry, view)
        self._then = then

    def action_view(self, name: str) -> None:
        if name != self.view and self.is_active:
            self.state.preview(None)
            self.dismiss()
            self._then(name)
