"""The state of the Lab's main screen: the experiment with its history, the view and the cursor."""

from __future__ import annotations

import random
from dataclasses import dataclass, replace
from functools import cached_property

from hamtui.codec.definitions.positional import parity_bits_for
from hamtui.codec.errors import InputError
from hamtui.codec.labels import bit_names
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.codec.polynomials import PRIMITIVE_POLYNOMIALS, format_polynomial
from hamtui.explain.lab.experiment import Experiment, require_lab_size
from hamtui.explain.lab.polynomial_form import polynomial_form
from hamtui.render.lab.views import View
from hamtui.render.targets import (
    CellTarget,
    DataBitTarget,
    DataSizeTarget,
    ErrorPatternTarget,
    ErrorWeightTarget,
    GroupTarget,
    PositionTarget,
    SentBitTarget,
    Target,
)
from hamtui.render.word.scene import Scene
from hamtui.tui.state.history import UndoHistory
from hamtui.tui.state.readers import resized

_SENT, _RECEIVED = -2, -1  # rows of the board; the rows from 0 up are the parity groups


@dataclass(frozen=True, eq=False)
class LabState:
    """An immutable state. Each method returns the next state, or raises `InputError`."""

    history: UndoHistory[Experiment]
    cursor: int  # a position in the word
    row: int = _RECEIVED
    hovered: Target | None = None
    view: View = View.BOARD
    step: int = 0  # the index of the step that the Working view shows
    clock: int | None = None  # how many bits the shift register has taken; None means all

    @property
    def experiment(self) -> Experiment:
        return self.history.shown

    @cached_property
    def scene(self) -> Scene:
        experiment, code = self.experiment, self.experiment.code
        focus, group = (self.cursor, None) if self.row < 0 else (None, self.row)
        match self.hovered:
            case GroupTarget(index) if index < len(code.groups):
                focus, group = None, index
            case CellTarget(position) | SentBitTarget(position) | PositionTarget(position) if (
                position in code.check_columns
            ):
                focus, group = position, None
        located = experiment.decoded.position
        return Scene(
            code,
            experiment.received,
            sent=experiment.sent,
            data=experiment.data,
            cursor=self.cursor,
            cursor_on_sent=self.row == _SENT,
            focused_position=focus,
            selected_group=group,
            highlighted=() if group is None else frozenset(code.group_positions[group]),
            flipped=frozenset(experiment.flips),
            tags={} if located is None else {located: "✗"},
            shown_groups=range(len(code.groups)),
            clock=self.clock,
        )

    def with_history(self, history: UndoHistory[Experiment]) -> LabState:
        """Show another experiment, and keep the cursor and the step within its limits."""
        old, code = self.experiment.code, history.shown.code
        require_lab_size(code)
        state = replace(self, history=history, row=_nearest_row(history.shown, self.row))
        if code is not old:
            cursor = code.positions[min(old.index(self.cursor), code.length - 1)]
            state = replace(state, cursor=cursor, hovered=None, clock=None)
        return state.move_step(0)

    def change(self, experiment: Experiment) -> LabState:
        return self.with_history(self.history.change(experiment))

    def with_view(self, view: View) -> LabState:
        return replace(self.point_at(self.cursor), view=view).move_step(0)

    def point_at(self, position: int, row: int = _RECEIVED) -> LabState:
        return replace(self, cursor=position, row=row, hovered=None)

    def move(self, step: int) -> LabState:
        """Move the cursor to the right in the current view, which may reorder the bits."""
        positions = self.view.positions(self.experiment.code)
        index = min(max(positions.index(self.cursor) + step, 0), len(positions) - 1)
        return self.point_at(positions[index], min(self.row, _RECEIVED))

    def move_row(self, step: int) -> LabState:
        return self.point_at(self.cursor, _nearest_row(self.experiment, self.row + step))

    def move_step(self, step: int) -> LabState:
        if self.view is not View.WORKING:  # the other views do not need the steps to be computed
            return self
        return replace(self, step=min(max(self.step + step, 0), len(self.experiment.steps) - 1))

    def tick(self, step: int) -> LabState:
        """Clock the shift register. After the last bit it starts again, empty."""
        last = len(polynomial_form(self.experiment.code).positions)
        clock = last if self.clock is None else self.clock
        return replace(self, clock=(clock + step) % (last + 1))

    def flip(self) -> LabState:
        """Flip the received bit at the cursor or, in the sent row, change the data."""
        code = self.experiment.code
        if self.row != _SENT:
            return replace(self, row=_RECEIVED).change(self.experiment.flip(self.cursor))
        if self.cursor in code.data_positions and not code.message_transform:
            return self.change(self.experiment.toggle_data(code.data_positions.index(self.cursor)))
        raise InputError(
            f"You cannot change {bit_names(code)[self.cursor]} in the sent row, because the "
            "encoder computes it. Change the data, or flip the bit in the received row."
        )

    def point_at_target(self, target: Target) -> LabState:
        """Move the cursor to what was clicked, if the word still has it."""
        code = self.experiment.code
        match target:
            case CellTarget(position) | SentBitTarget(position) | PositionTarget(position) if (
                position in code.check_columns
            ):
                return self.point_at(
                    position, _SENT if isinstance(target, SentBitTarget) else _RECEIVED
                )
            case GroupTarget(index) if index < len(code.groups):
                return self.point_at(self.cursor, index)
        return self

    def activate(self, target: Target) -> LabState:
        """Do what a click on the target does, once `point_at_target` has moved the cursor."""
        match target:
            case CellTarget(position) | SentBitTarget(position) if position == self.cursor:
                return self.flip()
            case DataBitTarget(index) if index < self.experiment.code.data_bits:
                return self.change(self.experiment.toggle_data(index))
            case ErrorWeightTarget(count):
                return self.add_errors(count, clear_first=True)
            case ErrorPatternTarget(positions) if positions <= set(self.experiment.code.positions):
                return self.change(self.experiment.without_flips().flip(*positions))
            case DataSizeTarget(bits):
                return self.change(resized(self.experiment, bits))
        return self

    def add_errors(self, count: int, clear_first: bool = False) -> LabState:
        experiment = self.experiment.without_flips() if clear_first else self.experiment
        unflipped = sorted(set(experiment.code.positions) - set(experiment.flips))
        if not unflipped:
            raise InputError("Every bit is already flipped. Press c to clear the errors.")
        chosen = random.sample(unflipped, min(count, len(unflipped)))
        return self.point_at(chosen[0]).change(experiment.flip(*chosen))

    def with_random_data(self) -> LabState:
        data = "".join(random.choices("01", k=self.experiment.code.data_bits))
        return self.change(Experiment.from_data(self.experiment.notation, data))

    def in_notation(self, notation: Notation) -> LabState:
        if notation == self.experiment.notation:
            return self
        return self.change(self.experiment.in_notation(notation))

    def in_cyclic_form(self) -> LabState:
        """Switch to the cyclic code of the usual primitive polynomial for this many data bits."""
        notation = self.experiment.notation.conventions_only()
        g = format_polynomial(
            PRIMITIVE_POLYNOMIALS[parity_bits_for(self.experiment.code.data_bits)]
        )
        # A new polynomial would reset each of these that is not given with it.
        options = {"polynomial": g, "secded": notation.secded, "parity": notation.parity}
        return self.in_notation(apply_options(notation, options))


def _nearest_row(experiment: Experiment, row: int) -> int:
    top = _RECEIVED if experiment.data is None else _SENT
    return min(max(row, top), len(experiment.code.groups) - 1)
