"""The state of the Lab: the experiment, the way back through it, and the cursor."""

import random

from hamtui.codec.definitions.positional import parity_bits_for
from hamtui.codec.errors import InputError
from hamtui.codec.labels import bit_names
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options, with_secded
from hamtui.codec.polynomials import PRIMITIVE, polynomial_text
from hamtui.explain.lab.experiment import Experiment, require_lab_size
from hamtui.render.targets import (
    Cell,
    Cyclic,
    DataBit,
    DataSize,
    Flips,
    Group,
    Place,
    SentBit,
    Target,
)
from hamtui.render.word.scene import Scene
from hamtui.tui.state.history import Undoable
from hamtui.tui.state.readers import resized

SENT, RECEIVED = -2, -1  # rows of the board; from 0 up, the parity groups


class Bench(Undoable[Experiment]):
    def __init__(self, experiment: Experiment) -> None:
        super().__init__(experiment)
        self.experiment = experiment
        self.cursor = experiment.code.positions[0]
        self.row = RECEIVED
        self.hovered: Target | None = None
        self.clock: int | None = None  # of the shift register; None when the whole word is in

    @property
    def scene(self) -> Scene:
        experiment, code = self.experiment, self.experiment.code
        focus, group = (self.cursor, None) if self.row < 0 else (None, self.row)
        match self.hovered:
            case Group(index) if index < len(code.groups):
                focus, group = None, index
            case Cell(position) | SentBit(position) | Place(position) if position in code.column:
                focus, group = position, None
        blamed = experiment.decoded.position
        return Scene(
            code,
            experiment.received,
            sent=experiment.sent,
            data=experiment.data,
            cursor=self.cursor,
            on_sent=self.row == SENT,
            focus=focus,
            group=group,
            lit=() if group is None else frozenset(code.members[group]),
            flipped=frozenset(experiment.flips),
            marks={} if blamed is None else {blamed: "✗"},
            rows=range(len(code.groups)),
            clock=self.clock,
        )

    def preview(self, experiment: Experiment | None) -> None:
        experiment = experiment or self.settled
        require_lab_size(experiment.code)
        old, code = self.experiment.code, experiment.code
        self.experiment = experiment
        if code is not old:
            self.clock = None
            self.point(code.positions[min(old.index(self.cursor), code.length - 1)], self.row)
        self.row = self._within_rows(self.row)

    def point(self, position: int, row: int = RECEIVED) -> None:
        self.cursor, self.row, self.hovered = position, row, None

    def move(self, step: int, backwards: bool = False) -> None:
        """Along the word, which a view may have turned round."""
        code = self.experiment.code
        self.point(code.beside(self.cursor, -step if backwards else step), min(self.row, RECEIVED))

    def climb(self, step: int) -> None:
        self.point(self.cursor, self._within_rows(self.row + step))

    def tick(self, step: int) -> None:
        """Clock the shift register. After the last bit it starts again, empty."""
        last = len(self.experiment.code.power_positions)
        self.clock = ((last if self.clock is None else self.clock) + step) % (last + 1)

    def use_cyclic_form(self) -> None:
        """With the usual primitive polynomial for so many data bits."""
        notation = self.experiment.notation.conventions_alone()
        g = polynomial_text(PRIMITIVE[parity_bits_for(self.experiment.code.data_bits)])
        self.use_notation(apply_options(notation, {"polynomial": g, "secded": notation.secded}))

    def flip(self) -> None:
        """Flip the received bit at the cursor or, in the sent row, change the data."""
        code = self.experiment.code
        if self.row != SENT:
            self.row = RECEIVED
            self.change(self.experiment.flip(self.cursor))
        elif self.cursor in code.data_positions and not code.message_transform:
            self.change(self.experiment.toggle_data(code.data_positions.index(self.cursor)))
        else:
            raise InputError(
                f"The sender works out {bit_names(code)[self.cursor]}. "
                "Change the data, or flip the cell below."
            )

    def pick(self, target: Target) -> None:
        """Act on a click, unless the word has changed since and has no such thing."""
        code = self.experiment.code
        match target:
            case Cell(position) | SentBit(position) if position in code.column:
                self.point(position, SENT if isinstance(target, SentBit) else RECEIVED)
                self.flip()
            case Place(position) if position in code.column:
                self.point(position)
            case Group(index) if index < len(code.groups):
                self.point(self.cursor, index)
            case DataBit(index) if index < code.data_bits:
                self.change(self.experiment.toggle_data(index))
            case Flips(count):
                self.add_errors(count, afresh=True)
            case Cyclic():
                self.use_cyclic_form()
            case DataSize(bits):
                self.change(resized(self.experiment, bits))

    def add_errors(self, count: int, afresh: bool = False) -> None:
        experiment = self.experiment.undamaged() if afresh else self.experiment
        sound = sorted(set(experiment.code.positions) - set(experiment.flips))
        if not sound:
            raise InputError("Every bit is flipped already. Press c to clear them.")
        chosen = random.sample(sound, min(count, len(sound)))
        self.point(chosen[0])
        self.change(experiment.flip(*chosen))

    def send_random(self) -> None:
        data = "".join(random.choices("01", k=self.experiment.code.data_bits))
        self.change(Experiment.sending(self.experiment.notation, data))

    def use_notation(self, notation: Notation) -> None:
        if notation != self.experiment.notation:
            self.change(self.experiment.in_notation(notation))

    def toggle_secded(self) -> None:
        notation = self.experiment.notation
        self.use_notation(with_secded(notation, not notation.secded))

    def _within_rows(self, row: int) -> int:
        top = RECEIVED if self.experiment.data is None else SENT
        return min(max(row, top), len(self.experiment.code.groups) - 1)
