"""The Lab: one word, live. This module takes the input, and `lab_views.py` draws."""

from __future__ import annotations

import random
import re
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

from hamtui.codec.errors import InputError, quoted
from hamtui.codec.notation import choose
from hamtui.codec.words import read_received, read_word
from hamtui.explain.experiment import Experiment, require_lab_size
from hamtui.render.board import natural_width
from hamtui.render.grid import grid_columns
from hamtui.render.text import Target
from hamtui.tui.field import Field
from hamtui.tui.flags import split_flags
from hamtui.tui.screens.base import Key, Layout, Screen, stepped
from hamtui.tui.screens.lab_views import RECEIVED, SENT, VIEWS, draw_lab

if TYPE_CHECKING:
    from hamtui.tui.shell import Shell


class LabScreen(Screen):
    def __init__(self, shell: Shell, experiment: Experiment, over_quiz: bool = False) -> None:
        super().__init__(shell)
        self.tab, self.title = ("", "Lab") if over_quiz else ("Lab", "")
        self.experiment = experiment
        self.cursor = experiment.code.positions[0]
        self.row = RECEIVED
        self.hovered: Target | None = None
        self.view = "Board"
        self.step = 0
        self.editing: str | None = None  # Data, Word or Length
        self.field = Field()
        self._drafts: dict[str, str] = {}  # text that was refused, for when its field reopens

    def show(self, experiment: Experiment) -> None:
        require_lab_size(experiment.code)
        old, code = self.experiment.code, experiment.code
        self.experiment = experiment
        if code is not old:
            self.hovered = None
            self.cursor = code.positions[min(old.index(self.cursor), code.length - 1)]
        self.row = min(max(self.row, self._rows[0]), self._rows[-1])

    def draw(self, width: int, height: int) -> Layout:
        return draw_lab(self, width, height)

    @property
    def widest(self) -> int:
        return max(natural_width(self.experiment.code), 156)

    @property
    def typing(self) -> bool:
        return self.editing is not None

    def corner(self) -> list[str]:
        code = self.experiment.code
        return [code.describe(), code.describe(short=True), f"({code.length},{code.data_bits})"]

    def keys(self) -> list[Key]:
        if self.editing:
            return [
                Key("enter down up", "done", self._finish_typing),
                Key("escape", "close", self._close_field),
            ]
        keys = [
            Key(
                "space enter", "flip", self._flip, "Flip the bit; in the sent row, change the data"
            ),
            Key("left", "", partial(self._move, -1), "Move left"),
            Key("right", "", partial(self._move, 1), "Move right"),
        ]
        if self.view == "Working":
            keys = [
                Key("right space enter", "next", partial(self._turn, 1), "Show the next step"),
                Key("left", "back", partial(self._turn, -1), "Show the step before"),
            ]
        elif self.view in ("Board", "Grid"):
            keys.append(Key("up", "", partial(self._climb, -1), "Move up, to the sent bits"))
            keys.append(Key("down", "", partial(self._climb, 1), "Move down, to the groups"))
        keys += [
            Key("home", "", partial(self._move, -999), "Go to the first bit (End: the last)"),
            Key("end", "", partial(self._move, 999)),
            Key("r", "random error", partial(self._add_errors, 1), "Flip one more bit, at random"),
            Key("c", "clear", self._clear, "Undo every flip"),
            Key(
                "d",
                "data",
                partial(self._open_field, "Data"),
                "Type the data (or just type 0 or 1)",
            ),
            Key("n", "new data", self._new_data, "Send random data"),
            Key(
                "p",
                "paste",
                partial(self._open_field, "Word"),
                "Type or paste a word to decode",
            ),
            Key("l", "length", partial(self._open_field, "Length"), "Type the number of data bits"),
            Key("+ =", "", partial(self._grow, 1), "Add a data bit (-: remove one)"),
            Key("-", "", partial(self._grow, -1)),
            Key("v", "view", self._next_view, "Show the next view"),
            Key("w", "working", self._toggle_working, "Step through the working"),
        ]
        if not self.tab:
            return [
                Key("escape", "back to the quiz", self.shell.close, "Go back to the quiz"),
                *keys,
            ]
        return [
            *keys,
            Key("s", "SECDED", self._toggle_secded, "Add or remove the overall parity bit"),
            Key("o", "options", self.shell.open_options, "Choose your course's notation"),
        ]

    def edit(self, key: str, character: str | None) -> bool:
        if not self.editing:
            if character not in ("0", "1"):
                return False
            self.editing, self.field = "Data", Field()
        taken = self.field.press(key, character)
        self._preview()
        return taken

    def paste(self, text: str) -> None:
        if self.editing:
            self.field.insert(text.strip("\r\n"))
            self._preview()
        else:
            self.editing, self.field = "Word", Field()
            self.field.insert(text.strip("\r\n"))
            self._finish_typing()

    def hover(self, target: Target | None) -> None:
        self.hovered = target if target and target[0] in ("cell", "sent", "go", "group") else None

    def click(self, target: Target, secondary: bool) -> None:
        if self.editing:
            self._close_field()
        code = self.experiment.code
        match target:
            case ("cell" | "sent" | "go" as what, int(position)) if position in code.column:
                self.cursor, self.row = position, SENT if what == "sent" else RECEIVED
                if what != "go":
                    self._flip()
            case ("group", int(group)) if group < len(code.groups) and self.view == "Board":
                self.row = group
            case ("data", int(index)) if index < code.data_bits:
                self.show(self.experiment.toggle_data(index))
            case ("errors", int(count)):
                self._clear()
                self._add_errors(count)
            case ("step", int(step)):
                self.step = step
            case ("view", str(view)):
                self._set_view(view)
            case ("size", int(size)):
                self._resize(size)

    @property
    def _rows(self) -> range:
        experiment = self.experiment
        return range(RECEIVED if experiment.data is None else SENT, len(experiment.code.groups))

    def _move(self, step: int) -> None:
        positions = self.experiment.code.positions
        order = sorted(positions) if self.view == "Grid" else positions
        self.cursor, self.hovered = stepped(order, self.cursor, step), None
        self.row = min(self.row, RECEIVED)

    def _climb(self, step: int) -> None:
        if self.view == "Grid":
            self._move(step * grid_columns(self.experiment.code))
        else:
            self.row, self.hovered = stepped(self._rows, self.row, step), None

    def _turn(self, step: int) -> None:
        last = len(self.experiment.steps) - 1
        self.step = min(max(min(self.step, last) + step, 0), last)

    def _flip(self) -> None:
        experiment, code = self.experiment, self.experiment.code
        if self.row != SENT:
            self.row = RECEIVED
            self.show(experiment.flip(self.cursor))
        elif self.cursor in code.data_positions and not code.mix:
            self.show(experiment.toggle_data(code.data_positions.index(self.cursor)))
        else:
            label = code.label[self.cursor]
            raise InputError(
                f"The sender works out {label}. Change the data, or flip the cell below."
            )

    def _add_errors(self, count: int) -> None:
        experiment = self.experiment
        sound = sorted(set(experiment.code.positions) - set(experiment.flips))
        if not sound:
            raise InputError("Every bit is flipped already. Press c to clear them.")
        chosen = random.sample(sound, count)
        self.cursor, self.row, self.hovered = chosen[0], RECEIVED, None
        self.show(experiment.flip(*chosen))

    def _clear(self) -> None:
        self.show(self.experiment.undamaged())

    def _send(self, data: str) -> None:
        self.show(Experiment.sending(self.experiment.notation, data))

    def _new_data(self) -> None:
        self._send("".join(random.choices("01", k=self.experiment.code.data_bits)))

    def _grow(self, step: int) -> None:
        self._resize(self.experiment.code.data_bits + step)

    def _resize(self, size: int) -> None:
        require_lab_size(self.experiment.notation.code(size))
        self._send((self.experiment.likely_data * size)[:size])

    def _toggle_secded(self) -> None:
        notation = self.experiment.notation
        self.shell.use_notation(notation._replace(secded=not notation.secded))

    def _set_view(self, view: str) -> None:
        self.view, self.row, self.scroll, self.hovered = view, RECEIVED, 0, None

    def _next_view(self) -> None:
        self._set_view(VIEWS[(VIEWS.index(self.view) + 1) % len(VIEWS)])

    def _toggle_working(self) -> None:
        self._set_view("Board" if self.view == "Working" else "Working")

    def _open_field(self, name: str) -> None:
        experiment = self.experiment
        texts = {"Data": experiment.likely_data, "Length": str(experiment.code.data_bits)}
        current = texts.get(name, "") if self.shell.form == "bits" or name == "Length" else ""
        self.editing, self.field = name, Field(self._drafts.get(name, current))

    def _close_field(self) -> None:
        if self.editing and self.field.text != self.experiment.data and not self.field.selected:
            self._drafts[self.editing] = self.field.text
        self.editing = None

    def _preview(self) -> None:
        """Data is encoded as it is typed. Complaints wait for Enter."""
        if self.editing == "Data":
            with suppress(InputError):
                self._apply()

    def _finish_typing(self) -> None:
        if self.field.text:
            self._apply()
        self._drafts.pop(self.editing or "", None)
        self.editing = None

    def _apply(self) -> None:
        text = self.field.text
        if self.editing == "Length":
            if not re.fullmatch("[0-9]{1,9}", text.strip()):
                raise InputError(
                    f"{quoted(text)} is not a number. Type how many data bits to send."
                )
            self._resize(int(text))
            return
        text, form, width, choices = split_flags(text, self.shell.form)
        notation = choose(self.experiment.notation, choices)
        if self.editing == "Word":
            word = read_received(text, notation.convention, form, width)
            self.show(Experiment.receiving(notation, word))
        elif (data := read_word(text, form, width)) != self.experiment.data or choices:
            self.show(Experiment.sending(notation, data))
