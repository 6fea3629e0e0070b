"""The Lab's Channel view: how often the code fails, as the chance of a flip changes."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal

from hamtui.codec.options import with_secded
from hamtui.codec.readers.probabilities import read_probability
from hamtui.explain.lab.curves import STOPS, Comparison
from hamtui.explain.lab.experiment import MAX_LAB_BITS, Experiment, require_lab_size
from hamtui.explain.theory.channel import chance_text
from hamtui.render.lab.plot import plot, readings
from hamtui.render.targets import Item
from hamtui.tui.screens.lab_frame import FAR, OwnScreen
from hamtui.tui.state.app import Study
from hamtui.tui.state.history import Undoable
from hamtui.tui.state.readers import read_size, resized
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.lab_controls import Entry, Purpose
from hamtui.tui.widgets.panel import Panel

_CHANCE = Purpose("p", "Type the chance that a bit flips, such as 0.01, 1e-3 or 2%.")
_LENGTH = Purpose("Length", f"Type how many data bits a word has, from 1 to {MAX_LAB_BITS}.")
_DECADE = 6  # stops


class _State(Undoable[Comparison]):
    def __init__(self, comparison: Comparison) -> None:
        super().__init__(comparison)
        self.shown = comparison

    def preview(self, value: Comparison | None) -> None:
        require_lab_size((value or self.settled).experiment.code)
        self.shown = value or self.settled


class ChannelScreen(OwnScreen):
    CSS_PATH = ["lab_controls.tcss", "channel.tcss"]
    BINDINGS = [
        Binding("right", "move(1)", "move p", key_display="←→", tooltip="Raise p"),
        Binding("left", "move(-1)", show=False, tooltip="Lower p"),
        Binding("up,k", f"move({_DECADE})", show=False, tooltip="Raise p tenfold"),
        Binding("down,j", f"move({-_DECADE})", show=False, tooltip="Lower p tenfold"),
        Binding("home", f"move({-FAR})", show=False, tooltip="Go to the lowest p"),
        Binding("end", f"move({FAR})", show=False, tooltip="Go to the highest p"),
        Binding("space", "toggle_rate", "bits or words", tooltip="Plot wrong bits, or wrong words"),
        Binding("v", "next_view", "view", tooltip="Show the next view"),
        Binding("p", "type_chance", "type p", tooltip="Type p (or just type its digits)"),
        Binding("s", "toggle_secded", "SECDED", tooltip="SECDED: add or remove the overall bit"),
        Binding("l", "type_length", "length", tooltip="Length: type the number of data bits"),
        Binding("u", "undo", "undo", tooltip="Undo"),
        Binding("o", "app.notation", "notation", tooltip="Notation: choose your course's"),
        Binding("m", "view('Message')", show=False, tooltip="Show the Message view"),
        Binding("escape", "view('Board')", show=False, tooltip="Show the Board view"),
        Binding("tab", "app.go('quiz')", "quiz", tooltip="Go to the next tab"),
    ]

    def __init__(self, study: Study, then: Callable[[str], object]) -> None:
        p = read_probability(study.flip_chance).value
        self._state = _State(Comparison(study.bench.experiment, p))
        super().__init__(study, self._state, Entry(_CHANCE), "Channel", then)
        self._plot, self._readings = Diagram(study.palette), Prose(study.palette)
        self._plot_panel = Panel(self._plot, id="plot")
        self._readings_panel = Panel(self._readings, id="readings")

    def compose_body(self) -> ComposeResult:
        yield from super().compose_body()
        yield Horizontal(self._plot_panel, self._readings_panel, id="channel")

    def on_screen_resume(self) -> None:
        self.notation_chosen()

    def notation_chosen(self) -> None:
        self._use(self.study.bench.experiment)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self.entry.purpose is None or action != "move"

    def reader(self, purpose: Purpose) -> Callable[[str], Comparison]:
        now = self._state.settled
        if purpose is _LENGTH:
            return lambda text: replace(now, experiment=resized(now.experiment, read_size(text)))
        return lambda text: replace(now, p=read_probability(text).value)

    def action_move(self, stops: int) -> None:
        self._change(self._state.settled.moved(stops))

    def action_toggle_rate(self) -> None:
        self._change(replace(self._state.settled, by_word=not self._state.settled.by_word))

    def action_grow(self, step: int) -> None:
        now = self._state.settled.experiment
        self._use(resized(now, now.code.data_bits + step))

    def action_toggle_secded(self) -> None:
        now = self._state.settled.experiment
        self._use(now.in_notation(with_secded(now.notation, not now.notation.secded)))

    def action_type_chance(self) -> None:
        self.entry.open(_CHANCE, self.study.flip_chance)

    def action_type_length(self) -> None:
        self.entry.open(_LENGTH, str(self._state.settled.experiment.code.data_bits))

    def on_key(self, event: events.Key) -> None:
        if event.character and event.character in "0123456789.":
            self.entry.open(_CHANCE, typed=event.character)

    def on_paste(self, event: events.Paste) -> None:
        if event.text.strip():
            self.entry.open(_CHANCE, typed=event.text)

    def pick(self, picked: Diagram.Picked) -> None:
        if isinstance(picked.target, Item):
            self._state.change(replace(self._state.settled, p=STOPS[picked.target.number]))

    def redraw(self, follow: bool = True) -> None:
        shown, settled = self._state.shown, self._state.settled
        self.study.bench.change(settled.experiment)  # the Lab has one code
        self.study.flip_chance = chance_text(float(settled.p), figures=12)
        self.show_code(shown.experiment.code)
        self.entry.show_data(self.study.flip_chance)
        rate = "Word" if shown.by_word else "Bit"
        self._plot_panel.retitle(f"{rate} error rate, against the chance of a flip")
        self._readings_panel.retitle(f"At p = {chance_text(float(shown.p))}")
        self._plot.show(partial(plot, shown, self.study.palette.ascii_only))
        self._readings.say(partial(readings, shown))

    def _use(self, experiment: Experiment) -> None:
        self._change(replace(self._state.settled, experiment=experiment))

    def _change(self, comparison: Comparison) -> None:
        self._state.change(comparison)
        self.redraw()
