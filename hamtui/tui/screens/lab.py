"""The Lab: one word, live."""

from contextlib import suppress
from functools import partial

from textual import events, on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import HorizontalGroup, Vertical
from textual.widgets import Static

from hamtui.codec.errors import InputError
from hamtui.explain.working import decoding_steps
from hamtui.files.text import harmless
from hamtui.render.board import board
from hamtui.render.grid import grid_columns
from hamtui.render.lab import (
    DRAWINGS,
    companion_of,
    companions,
    decoder_lines,
    step_scene,
    stepping_lines,
)
from hamtui.render.prose import step_lines
from hamtui.render.targets import Cell, Group, Item, Keycap
from hamtui.render.text import Span
from hamtui.tui.actions import keyless
from hamtui.tui.bench import Bench
from hamtui.tui.screens.frame import Frame
from hamtui.tui.study import Study
from hamtui.tui.typed import resized
from hamtui.tui.widgets.bars import TabRow
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.entry import DATA, LENGTH, WORD, Entry
from hamtui.tui.widgets.panel import Panel
from hamtui.tui.widgets.stepper import MinusPlus

VIEWS = ("Board", *DRAWINGS, "Working")
_LONGEST_BRIEF_WORD = 16  # a longer one needs the room that a second view would take
_FAR = 10_000


class LabScreen(Frame):
    TAB = "lab"
    WAY_TO_LEARN = "Shift+Tab opens"
    CSS_PATH = "lab.tcss"
    BINDINGS = [
        Binding("space,enter", "flip", "flip", tooltip="Flip the bit; in the sent row, the data"),
        Binding("right,space,enter", "step(1)", "next", tooltip="Show the next step"),
        Binding("left", "step(-1)", "back", tooltip="Show the step before"),
        Binding("left", "move(-1)", show=False, tooltip="Move left"),
        Binding("right", "move(1)", show=False, tooltip="Move right"),
        Binding("up,k", "climb(-1)", show=False, tooltip="Move up, to the sent bits"),
        Binding("down,j", "climb(1)", show=False, tooltip="Move down, to the groups"),
        Binding("home", f"jump({-_FAR})", show=False, tooltip="Go to the first bit or step"),
        Binding("end", f"jump({_FAR})", show=False, tooltip="Go to the last bit or step"),
        Binding("r", "add_error", "error", tooltip="Flip one more bit, at random"),
        Binding("2", "try_errors(2)", show=False, tooltip="Try an error of two bits"),
        Binding("3", "try_errors(3)", show=False, tooltip="Try an error of three bits"),
        Binding("c", "clear", "clear", tooltip="Clear every flip"),
        Binding("v", "next_view", "view", tooltip="Show the next view"),
        Binding("u", "undo", "undo", tooltip="Undo"),
        Binding("U,ctrl+r", "redo", show=False, tooltip="Redo"),
        Binding("d", "type_data", "data", tooltip="Type the data (or just type 0 or 1)"),
        Binding("p", "type_word", "paste", tooltip="Type or paste a received word to decode"),
        Binding("o", "app.notation", "notation", tooltip="Notation: choose your course's"),
        Binding("s", "toggle_secded", "SECDED", tooltip="SECDED: add or remove the overall bit"),
        Binding("w", "toggle_working", "working", tooltip="Step through the working"),
        Binding("y", "copy_word", "copy", tooltip="Copy the received word"),
        Binding("n", "new_data", "new data", tooltip="Send new, random data"),
        Binding("l", "type_length", "length", tooltip="Length: type the number of data bits"),
        Binding("plus,equals_sign", "grow(1)", show=False, tooltip="Add a data bit"),
        Binding("minus", "grow(-1)", show=False, tooltip="Remove a data bit"),
        *(keyless(f"view('{name}')", f"Show the {name} view") for name in VIEWS),
        Binding("escape", "leave", "back to the quiz", tooltip="Go back to the quiz"),
        Binding("escape", "view('Board')", show=False, tooltip="Show the Board view"),
        Binding("tab", "app.go('quiz')", "quiz", tooltip="Go to the next tab"),
    ]

    def __init__(self, study: Study, bench: Bench) -> None:
        """With a bench that is not the study's, this lies over a question, with its word."""
        super().__init__(study)
        self.bench, self.visiting = bench, bench is not study.bench
        self._view, self._step = "Board", 0
        self._entry = Entry(shows_bits=study.form == "bits")
        self._advice = Static(id="advice", markup=False)
        self._views = TabRow({name: name for name in VIEWS}, "Board", id="views")
        self._board, self._second = Diagram(study.palette), Diagram(study.palette)
        self._decoder, self._working = Prose(study.palette), Prose(study.palette)
        self._second_panel = Panel(self._second, id="second")
        self._set_layout()

    def compose_body(self) -> ComposeResult:
        sizes = MinusPlus(self.study.palette, id="sizes")
        views = self.after_first_paint(self._views)
        yield HorizontalGroup(self._entry, sizes, views, id="controls")
        yield self._advice
        with Vertical(id="bench"):
            with Vertical(id="main"):
                yield Panel(self._board, title="Board", id="board")
                yield self._second_panel
            with Vertical(id="side"):
                yield Panel(self._decoder, title="Decoder", id="decoder")
                yield Panel(self._working, title="Working", id="working")

    def on_mount(self) -> None:
        self._redraw()

    def on_screen_resume(self) -> None:
        self._redraw()

    def notation_chosen(self) -> None:
        self.bench.use_notation(self.study.notation)
        self._redraw()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("flip", "move", "climb", "step"):
            return self._entry.purpose is None and (action == "step") == (self._view == "Working")
        if action == "toggle_secded":
            return not self.visiting
        return self.visiting if action == "leave" else True

    def refuse(self, message: str) -> None:
        if self._entry.purpose is None:
            super().refuse(message)
        else:
            self._entry.keep_draft()
            self._advise(message, refusal=True)

    def action_flip(self) -> None:
        self.bench.flip()
        self._redraw()

    def action_move(self, step: int) -> None:
        self.bench.move(step, ascending=self._view == "Grid")
        self._redraw()

    def action_climb(self, step: int) -> None:
        if self._view == "Grid":
            self.action_move(step * grid_columns(self.bench.experiment.code))
        elif self._view == "Board":
            self.bench.climb(step)
            self._redraw()
        else:
            self._second_panel.scroll_lines(step)

    def action_step(self, step: int) -> None:
        self._step = max(self._step + step, 0)
        self._redraw()

    def action_jump(self, step: int) -> None:
        (self.action_step if self._view == "Working" else self.action_move)(step)

    def action_add_error(self) -> None:
        self.bench.add_errors(1)
        self._redraw()

    def action_try_errors(self, count: int) -> None:
        self.bench.add_errors(count, afresh=True)
        self._redraw()

    def action_clear(self) -> None:
        self.bench.change(self.bench.experiment.undamaged())
        self._redraw()

    def action_undo(self) -> None:
        self.bench.undo()
        self._redraw()

    def action_redo(self) -> None:
        self.bench.redo()
        self._redraw()

    def action_new_data(self) -> None:
        self.bench.send_random()
        self._redraw()

    def action_grow(self, step: int) -> None:
        experiment = self.bench.experiment
        self.bench.change(resized(experiment, experiment.code.data_bits + step))
        self._redraw()

    def action_toggle_secded(self) -> None:
        notation = self.bench.experiment.notation
        self.bench.use_notation(notation._replace(secded=not notation.secded))
        self._redraw()

    def action_type_data(self) -> None:
        self._entry.open(DATA, self.bench.experiment.likely_data)

    def action_type_word(self) -> None:
        self._entry.open(WORD)

    def action_type_length(self) -> None:
        self._entry.open(LENGTH, str(self.bench.experiment.code.data_bits))

    def action_copy_word(self) -> None:
        self.copy_word(self.bench.experiment.received)

    def action_view(self, name: str) -> None:
        self._view = name
        self._views.turn_to(name)
        self.bench.point(self.bench.cursor)
        self._second_panel.scroll_home(animate=False)
        self._redraw()
        self.refresh_bindings()

    def action_next_view(self) -> None:
        self.action_view(VIEWS[(VIEWS.index(self._view) + 1) % len(VIEWS)])

    def action_toggle_working(self) -> None:
        self.action_view("Board" if self._view == "Working" else "Working")

    def action_leave(self) -> None:
        self.dismiss()

    def on_key(self, event: events.Key) -> None:
        if event.character in ("0", "1"):
            self._entry.open(DATA, typed=event.character)

    def on_paste(self, event: events.Paste) -> None:
        if event.text.strip():
            self._entry.open(WORD, typed=event.text)

    def on_entry_typed(self, typed: Entry.Typed) -> None:
        """Data is encoded as it is typed. Complaints wait for Enter."""
        read = partial(typed.purpose.read, self.bench.settled, typed.text, self.study.form)
        if typed.final:
            with self.refusing():
                self.bench.change(read())
                self._entry.close(accepted=True)
        elif typed.purpose is DATA:
            with suppress(InputError):
                self.bench.preview(read())
        self._redraw()

    def on_entry_cancelled(self) -> None:
        self.bench.preview(None)
        self._redraw()

    def on_entry_advised(self, advised: Entry.Advised) -> None:
        self._advise(advised.text)

    @on(TabRow.Chosen, "#views")
    def _choose_view(self, chosen: TabRow.Chosen) -> None:
        self._entry.action_submit()
        if chosen.name == self._view and self.has_class("-narrow"):  # the only tab in sight
            self.action_next_view()
        else:
            self.action_view(chosen.name)

    @on(events.Click, "#corner")
    def _open_notation(self) -> None:
        self.app.call_later(self.app.run_action, "notation")

    def on_diagram_hovered(self, hovered: Diagram.Hovered) -> None:
        self.bench.hovered = hovered.target
        self._redraw(follow=False)

    def on_diagram_picked(self, picked: Diagram.Picked) -> None:
        if self._entry.purpose:  # a click elsewhere ends the typing, and does nothing else
            self._entry.action_submit()
            return
        with self.refusing():
            match picked.target:
                case Keycap(key):
                    self.action_grow(1 if key == "+" else -1)
                case Item(index):
                    self._step = index
                case target if self._view != "Working" or picked.diagram is not self._board:
                    self.bench.pick(target)
        self._redraw(follow=False)

    def _advise(self, text: str, refusal: bool = False) -> None:
        self._advice.display = bool(text)
        self._advice.set_class(refusal, "-refusal")
        if self._advice.content != text:
            self._advice.update(harmless(text))

    def _set_layout(self) -> None:
        brief = self.bench.experiment.code.length <= _LONGEST_BRIEF_WORD
        self.update_classes(
            {
                "-brief": brief,
                "-long": not brief,
                "-second": self._view in DRAWINGS,
                "-stepping": self._view == "Working",
            }
        )

    def _redraw(self, follow: bool = True) -> None:
        experiment, scene, view = self.bench.experiment, self.bench.scene, self._view
        code = experiment.code
        self._set_layout()
        size = f"({code.length},{code.data_bits})"
        self.show_corner(
            *([Span(text)] for text in (code.describe(), code.describe(short=True), size))
        )
        self._entry.show_data(experiment.data)
        self._second_panel.retitle(view if view in DRAWINGS else companion_of(code))
        self._second.show(partial(DRAWINGS.get(view, companions), scene))
        self._decoder.show(partial(decoder_lines, experiment, scene))
        if view == "Working":
            self._step = min(self._step, len(experiment.steps) - 1)
            self._board.show(partial(board, step_scene(experiment, self._step)))
            self._working.show(partial(stepping_lines, experiment, self._step))
            return
        self._board.show(partial(board, scene))
        self._working.say(lambda width: step_lines(decoding_steps(code, scene.word), code, width))
        if follow and view in ("Board", "Venn", "Grid"):
            target = Cell(self.bench.cursor) if scene.group is None else Group(scene.group)
            (self._board if view == "Board" else self._second).keep_in_sight(target)
