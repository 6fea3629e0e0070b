"""The Lab: one word, live."""

from collections.abc import Callable
from functools import partial

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical

from hamtui.explain.lab.experiment import MAX_LAB_BITS, Experiment
from hamtui.explain.working import method_for
from hamtui.render.lab.views import (
    DRAWINGS,
    companion_of,
    companions,
    decoder_lines,
    step_scene,
    stepping_lines,
)
from hamtui.render.prose import step_lines
from hamtui.render.targets import Cell, Group, Item
from hamtui.render.word.board import board
from hamtui.render.word.grid import grid_columns
from hamtui.tui.screens.lab_frame import FAR, OWN_SCREENS, LabFrame
from hamtui.tui.state.app import Study
from hamtui.tui.state.lab import Bench
from hamtui.tui.state.readers import resized, with_data, with_length, with_word
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.lab_controls import Entry, Purpose
from hamtui.tui.widgets.panel import Panel

_DATA = Purpose(
    "Data", "Type bits, or 0x and hex. For a number or letters, add --as decimal or --as text."
)
_WORD = Purpose(
    "Word",
    "Type or paste the word as it arrived. Nothing is assumed about what was sent.",
    at_once=True,
)
_LENGTH = Purpose("Length", f"Type how many data bits to send, from 1 to {MAX_LAB_BITS}.")
_READERS = {_DATA: with_data, _WORD: with_word, _LENGTH: with_length}
_ON_THE_WORD = ("flip", "move", "climb", "step", "tick", "go_cyclic")
_LONGEST_BRIEF_WORD = 16  # a longer one needs the room that a second view would take


class LabScreen(LabFrame):
    CSS_PATH = ["lab_controls.tcss", "lab.tcss"]
    BINDINGS = [
        Binding("space,enter", "flip", "flip", tooltip="Flip the bit; in the sent row, the data"),
        Binding("space,enter", "go_cyclic", "switch", tooltip="Switch to the cyclic form"),
        Binding("down,j", "tick(1)", "clock", tooltip="Clock the shift register"),
        Binding("up,k", "tick(-1)", show=False, tooltip="Take the shift register one clock back"),
        Binding("right,space,enter", "step(1)", "next", tooltip="Show the next step"),
        Binding("left", "step(-1)", "back", tooltip="Show the step before"),
        Binding("left", "move(-1)", show=False, tooltip="Move left"),
        Binding("right", "move(1)", show=False, tooltip="Move right"),
        Binding("up,k", "climb(-1)", show=False, tooltip="Move up, to the sent bits"),
        Binding("down,j", "climb(1)", show=False, tooltip="Move down, to the groups"),
        Binding("home", f"jump({-FAR})", show=False, tooltip="Go to the first bit or step"),
        Binding("end", f"jump({FAR})", show=False, tooltip="Go to the last bit or step"),
        Binding("r", "add_error", "error", tooltip="Flip one more bit, at random"),
        Binding("2", "try_errors(2)", show=False, tooltip="Try an error of two bits"),
        Binding("3", "try_errors(3)", show=False, tooltip="Try an error of three bits"),
        Binding("c", "clear", "clear", tooltip="Clear every flip"),
        Binding("v", "next_view", "view", tooltip="Show the next view"),
        Binding("u", "undo", "undo", tooltip="Undo"),
        Binding("d", "type_data", "data", tooltip="Type the data (or just type 0 or 1)"),
        Binding("p", "type_word", "paste", tooltip="Type or paste a received word to decode"),
        Binding("o", "app.notation", "notation", tooltip="Notation: choose your course's"),
        Binding("s", "toggle_secded", "SECDED", tooltip="SECDED: add or remove the overall bit"),
        Binding("w", "toggle_working", "working", tooltip="Step through the working"),
        Binding("y", "copy_word", "copy", tooltip="Copy the received word"),
        Binding("n", "new_data", "new data", tooltip="Send new, random data"),
        Binding("l", "type_length", "length", tooltip="Length: type the number of data bits"),
        Binding("m", "view('Message')", "message", tooltip="Show the Message view"),
        Binding("escape", "leave", "back to the quiz", tooltip="Go back to the quiz"),
        Binding("escape", "view('Board')", show=False, tooltip="Show the Board view"),
        Binding("tab", "app.go('quiz')", "quiz", tooltip="Go to the next tab"),
    ]

    def __init__(self, study: Study, bench: Bench) -> None:
        """With a bench that is not the study's, this lies over a question, with its word."""
        self.bench, self.visiting = bench, bench is not study.bench
        super().__init__(study, bench, Entry(_DATA, editable=study.form == "bits"), "Board")
        self._step = 0
        self._board, self._second = Diagram(study.palette), Diagram(study.palette)
        self._decoder, self._working = Prose(study.palette), Prose(study.palette)
        self._second_panel = Panel(self._second, id="second")
        self._set_layout()

    def compose_body(self) -> ComposeResult:
        yield from super().compose_body()
        with Vertical(id="bench"):
            with Vertical(id="main"):
                yield Panel(self._board, title="Board", id="board")
                yield self._second_panel
            with Vertical(id="side"):
                yield Panel(self._decoder, title="Decoder", id="decoder")
                yield Panel(self._working, title="Working", id="working")

    def on_mount(self) -> None:
        if self.study.message and self.study.starting:  # it was given on the command line
            self.call_after_refresh(self.action_view, "Message")

    def on_screen_resume(self) -> None:
        self.redraw()

    def notation_chosen(self) -> None:
        self.bench.use_notation(self.study.notation)
        self.redraw()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in _ON_THE_WORD:
            return self.entry.purpose is None and action in self._word_actions()
        if action == "toggle_secded" or (action == "view" and parameters[0] in OWN_SCREENS):
            return not self.visiting
        return self.visiting if action == "leave" else True

    def reader(self, purpose: Purpose) -> Callable[[str], Experiment]:
        return lambda text: _READERS[purpose](self.bench.settled, text, self.study.form)

    def action_flip(self) -> None:
        self.bench.flip()
        self.redraw()

    def action_move(self, step: int) -> None:
        code = self.bench.experiment.code
        turned = {"Grid": code.convention.order == "rtl", "Division": code.lowest_power_first}
        self.bench.move(step, backwards=turned.get(self.view, False))
        self.redraw()

    def action_tick(self, step: int) -> None:
        self.bench.tick(step)
        self.redraw()

    def action_go_cyclic(self) -> None:
        self.bench.use_cyclic_form()
        self.redraw()

    def action_climb(self, step: int) -> None:
        if self.view == "Grid":
            self.action_move(step * grid_columns(self.bench.experiment.code))
        elif self.view == "Board":
            self.bench.climb(step)
            self.redraw()
        else:
            self._second_panel.scroll_lines(step)

    def action_step(self, step: int) -> None:
        self._step = max(self._step + step, 0)
        self.redraw()

    def action_jump(self, step: int) -> None:
        (self.action_step if self.view == "Working" else self.action_move)(step)

    def action_add_error(self) -> None:
        self.bench.add_errors(1)
        self.redraw()

    def action_try_errors(self, count: int) -> None:
        self.bench.add_errors(count, afresh=True)
        self.redraw()

    def action_clear(self) -> None:
        self.bench.change(self.bench.experiment.undamaged())
        self.redraw()

    def action_new_data(self) -> None:
        self.bench.send_random()
        self.redraw()

    def action_grow(self, step: int) -> None:
        experiment = self.bench.experiment
        self.bench.change(resized(experiment, experiment.code.data_bits + step))
        self.redraw()

    def action_toggle_secded(self) -> None:
        self.bench.toggle_secded()
        self.redraw()

    def action_type_data(self) -> None:
        self.entry.open(_DATA, self.bench.experiment.likely_data)

    def action_type_word(self) -> None:
        self.entry.open(_WORD)

    def action_type_length(self) -> None:
        self.entry.open(_LENGTH, str(self.bench.experiment.code.data_bits))

    def action_copy_word(self) -> None:
        self.copy_word(self.bench.experiment.received)

    def action_view(self, name: str) -> None:
        if name in OWN_SCREENS:
            self.app.push_screen(self._own_screen(name))
            return
        self.view = name
        self.view_tabs.turn_to(name)
        self.bench.point(self.bench.cursor)
        self._second_panel.scroll_home(animate=False)
        self.redraw()
        self.refresh_bindings()

    def action_toggle_working(self) -> None:
        self.action_view("Board" if self.view == "Working" else "Working")

    def action_leave(self) -> None:
        self.dismiss()

    def on_key(self, event: events.Key) -> None:
        if event.character in ("0", "1"):
            self.entry.open(_DATA, typed=event.character)

    def on_paste(self, event: events.Paste) -> None:
        if event.text.strip():
            self.entry.open(_WORD, typed=event.text)

    def on_diagram_hovered(self, hovered: Diagram.Hovered) -> None:
        self.bench.hovered = hovered.target
        self.redraw(follow=False)

    def pick(self, picked: Diagram.Picked) -> None:
        if isinstance(picked.target, Item) and picked.diagram is self._second:
            self.bench.clock = picked.target.number
        elif isinstance(picked.target, Item):
            self._step = picked.target.number
        elif self.view != "Working" or picked.diagram is not self._board:
            self.bench.pick(picked.target)

    def _word_actions(self) -> tuple[str, ...]:
        """What Space and the arrows do in this view."""
        if self.view == "Working":
            return ("step",)
        if self.view == "Division":
            cyclic = self.bench.experiment.code.generator_polynomial
            return ("flip", "move", "tick") if cyclic else ("go_cyclic",)
        return "flip", "move", "climb"

    def _own_screen(self, name: str) -> LabFrame:
        """Each is imported when it is first opened, to keep the launch quick."""
        if name == "Channel":
            from hamtui.tui.screens.channel import ChannelScreen

            return ChannelScreen(self.study, then=self.action_view)
        from hamtui.tui.screens.message import MessageScreen

        return MessageScreen(self.study, then=self.action_view)

    def _set_layout(self) -> None:
        brief = self.bench.experiment.code.length <= _LONGEST_BRIEF_WORD
        self.update_classes(
            {
                "-brief": brief,
                "-long": not brief,
                "-second": self.view in DRAWINGS,
                "-stepping": self.view == "Working",
            }
        )

    def redraw(self, follow: bool = True) -> None:
        experiment, scene, view = self.bench.experiment, self.bench.scene, self.view
        code = experiment.code
        self._set_layout()
        self.show_code(code)
        if view == "Division":  # its keys depend on the code
            self.refresh_bindings()
        self.entry.show_data(experiment.data)
        self._second_panel.retitle(view if view in DRAWINGS else companion_of(code))
        self._second.show(partial(DRAWINGS.get(view, companions), scene))
        self._decoder.show(partial(decoder_lines, experiment, scene, self.study.shown_form))
        if view == "Working":
            self._step = min(self._step, len(experiment.steps) - 1)
            self._board.show(partial(board, step_scene(experiment, self._step)))
            self._working.show(partial(stepping_lines, experiment, self._step))
            return
        self._board.show(partial(board, scene))
        self._working.say(
            lambda width: step_lines(method_for(code).decoding_steps(scene.word), code, width)
        )
        if follow and view in ("Board", "Venn", "Grid"):
            target = Cell(self.bench.cursor) if scene.group is None else Group(scene.group)
            (self._board if view == "Board" else self._second).keep_in_sight(target)
