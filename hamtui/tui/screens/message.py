"""The Lab's Message view: text as rows of codewords, noise on the line, and what arrives."""

from collections.abc import Callable
from functools import partial

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding

from hamtui.codec.options import with_secded
from hamtui.codec.readers.messages import read_line, read_message
from hamtui.codec.readers.words import OUTPUT_FORMATS
from hamtui.explain.lab.transmission import Transmission, first_transmission
from hamtui.render.lab.message import arrival_lines, codeword_rows, line_rows
from hamtui.render.targets import Slot
from hamtui.tui.screens.lab_frame import FAR, OwnScreen
from hamtui.tui.state.app import Study
from hamtui.tui.state.message import Wire
from hamtui.tui.state.readers import read_size, split_flags
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.dragging import DragDiagram
from hamtui.tui.widgets.lab_controls import Entry, Purpose
from hamtui.tui.widgets.panel import Panel

_TEXT = Purpose("Text", "Type a few words. For bits or hex, add --as bits or --as hex.", True)
_LINE = Purpose("Line", "Type or paste the bits as they arrived, for every codeword.", True)
_BLOCK = Purpose("Length", "Type how many data bits go into each codeword.")


class MessageScreen(OwnScreen):
    CSS_PATH = ["lab_controls.tcss", "message.tcss"]
    BINDINGS = [
        Binding("b", "burst", "burst", tooltip="Put a burst of noise on the line"),
        Binding("i", "interleave", "interleave", tooltip="Interleaving: turn it on or off"),
        Binding("space", "flip", "flip", tooltip="Flip the bit"),
        Binding("t,d", "type_text", "text", tooltip="Type the text"),
        Binding("c", "clear", "clear", tooltip="Clear every flip"),
        Binding("left", "move(-1)", show=False, tooltip="Move back along the line"),
        Binding("right", "move(1)", show=False, tooltip="Move on along the line"),
        Binding(
            "shift+left,less_than_sign", "stretch(-1)", show=False, tooltip="Draw a burst back"
        ),
        Binding(
            "shift+right,greater_than_sign", "stretch(1)", show=False, tooltip="Draw a burst on"
        ),
        Binding("up,k", "climb(-1)", show=False, tooltip="Move to the codeword before"),
        Binding("down,j", "climb(1)", show=False, tooltip="Move to the next codeword"),
        Binding("home", f"move({-FAR})", show=False, tooltip="Go to the first bit"),
        Binding("end", f"move({FAR})", show=False, tooltip="Go to the last bit"),
        Binding("v", "next_view", "view", tooltip="Show the next view"),
        Binding("enter", "open('Board')", show=False, tooltip="Put this codeword on the board"),
        Binding("w", "open('Working')", "working", tooltip="Step through this codeword's working"),
        Binding("r", "add_error", "error", tooltip="Flip one more bit, at random"),
        Binding("u", "undo", "undo", tooltip="Undo"),
        Binding("p", "type_line", "paste", tooltip="Type or paste a received message to decode"),
        Binding("l", "type_length", "length", tooltip="Length: type the data bits in a codeword"),
        Binding("s", "toggle_secded", "SECDED", tooltip="SECDED: add or remove the overall bit"),
        Binding("o", "app.notation", "notation", tooltip="Notation: choose your course's"),
        Binding("y", "copy_line", "copy", tooltip="Copy the bits on the line"),
        Binding("escape,m", "view('Board')", show=False, tooltip="Show the Board view"),
        Binding("tab", "app.go('quiz')", "quiz", tooltip="Go to the next tab"),
    ]

    def __init__(self, study: Study, then: Callable[[str], object]) -> None:
        study.wire = study.wire or Wire(study.message or first_transmission(study.notation))
        self._wire = study.wire
        super().__init__(study, self._wire, Entry(_TEXT), "Message", then)
        self._rows, self._line = DragDiagram(study.palette), DragDiagram(study.palette)
        self._arrival = Prose(study.palette)
        self._rows_panel = Panel(self._rows, id="codewords")
        self._line_panel = Panel(self._line, id="line")

    def compose_body(self) -> ComposeResult:
        yield from super().compose_body()
        yield from (self._rows_panel, self._line_panel)
        yield Panel(self._arrival, title="What arrives", id="arrival")

    def on_screen_resume(self) -> None:
        self.notation_chosen()

    def notation_chosen(self) -> None:
        with self.refusing():
            self._change(self._wire.settled.in_notation(self.study.notation))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self.entry.purpose is None or action not in ("move", "climb", "stretch", "open")

    def reader(self, purpose: Purpose) -> Callable[[str], Transmission]:
        return {_TEXT: self._with_text, _LINE: self._with_line, _BLOCK: self._with_length}[purpose]

    def action_flip(self) -> None:
        self._wire.drag(self._wire.cursor, self._wire.cursor)
        self.redraw()

    def action_move(self, step: int) -> None:
        self._wire.move(step)
        self.redraw()

    def action_climb(self, step: int) -> None:
        self._wire.climb(step)
        self.redraw()

    def action_stretch(self, step: int) -> None:
        start = self._wire.cursor
        self._wire.move(step)
        if self._wire.cursor != start:
            self._wire.drag(start, self._wire.cursor)
        self.redraw()

    def action_burst(self) -> None:
        self._wire.burst()
        self.redraw()

    def action_add_error(self) -> None:
        self._wire.add_error()
        self.redraw()

    def action_interleave(self) -> None:
        self._wire.toggle_interleaving()
        self.redraw()

    def action_clear(self) -> None:
        self._change(self._wire.settled.with_noise(()))

    def action_grow(self, step: int) -> None:
        self._change(self._with_length(str(self._wire.settled.code.data_bits + step)))

    def action_toggle_secded(self) -> None:
        now = self._wire.settled
        self._change(now.in_notation(with_secded(now.notation, not now.notation.secded)))

    def action_type_text(self) -> None:
        self.entry.open(_TEXT, self._wire.settled.as_typed)

    def action_type_line(self) -> None:
        self.entry.open(_LINE)

    def action_type_length(self) -> None:
        self.entry.open(_BLOCK, str(self._wire.settled.code.data_bits))

    def action_copy_line(self) -> None:
        self.copy_word(self._wire.transmission.line)

    def action_open(self, view: str) -> None:
        self.study.bench.change(self._wire.settled.experiments[self._wire.block])
        self.action_view(view)

    def on_paste(self, event: events.Paste) -> None:
        """Only 0s and 1s are what arrived, and anything else is text to send."""
        if text := event.text.strip():
            self.entry.open(_TEXT if text.strip("01 \r\n,") else _LINE, typed=text)

    def on_drag_diagram_dragged(self, dragged: DragDiagram.Dragged) -> None:
        if self.entry.purpose:  # a click elsewhere ends the typing, and does nothing else
            return
        self._wire.drag(dragged.start, dragged.end, dragged.final)
        self.redraw(follow=dragged.final)

    def pick(self, picked: Diagram.Picked) -> None:
        """A bit has had its click as a drag."""

    def redraw(self, follow: bool = True) -> None:
        now, cursor = self._wire.transmission, self._wire.cursor
        self.study.bench.use_notation(self._wire.settled.notation)  # the student has one notation
        self.show_code(now.code)
        self.entry.show_data(now.as_typed)
        way = "column by column" if now.interleaved else "row by row"
        self._rows_panel.retitle(f"Codewords, sent {way}")
        self._line_panel.retitle("The line, interleaved" if now.interleaved else "The line")
        self._rows.show(partial(codeword_rows, now, cursor))
        self._line.show(partial(line_rows, now, cursor))
        self._arrival.show(partial(arrival_lines, now))
        for diagram in (self._rows, self._line) if follow else ():
            diagram.keep_in_sight(Slot(cursor))

    def _change(self, transmission: Transmission) -> None:
        self._wire.change(transmission)
        self.redraw()

    def _with_text(self, text: str) -> Transmission:
        now, typed = self._wire.settled, split_flags(text, "text")
        data = read_message(typed.word, now.code, typed.form, typed.width)
        return now.sending(data, typed.form if typed.form in OUTPUT_FORMATS else None)

    def _with_line(self, text: str) -> Transmission:
        now, typed = self._wire.settled, split_flags(text, "bits")
        line = read_line(typed.word, now.code, typed.form, typed.width)
        return now.receiving(line, self.study.shown_form)

    def _with_length(self, text: str) -> Transmission:
        return self._wire.settled.with_code(self._wire.settled.notation, read_size(text))
