"""The keys - and + for the mouse, alone or beside a field for a number."""

from collections.abc import Sequence
from dataclasses import dataclass

from textual.containers import HorizontalGroup
from textual.message import Message

from hamtui.render.palette import Palette
from hamtui.render.targets import KeyTarget
from hamtui.render.text import Span
from hamtui.tui.compat.widgets import Field
from hamtui.tui.widgets.diagram import Diagram


class MinusPlus(Diagram):
    @dataclass
    class Pressed(Message):
        step: int  # -1 or 1

    def on_mount(self) -> None:
        line = [Span(" - ", "accent", KeyTarget("minus")), Span(" + ", "accent", KeyTarget("plus"))]
        self.show(lambda width, height: [line])

    def on_diagram_clicked(self, clicked: Diagram.Clicked) -> None:
        clicked.stop()
        self.post_message(self.Pressed(1 if clicked.target == KeyTarget("plus") else -1))


class Stepper(HorizontalGroup):
    """A field whose - and + go through some usual values. Below the first, the field is empty."""

    def __init__(self, field: Field, values: Sequence[int], palette: Palette) -> None:
        super().__init__(field, MinusPlus(palette))
        self._field, self._values = field, values

    def on_minus_plus_pressed(self, pressed: MinusPlus.Pressed) -> None:
        text = self._field.value.strip()
        current = int(text[:9]) if text.isdecimal() else 0
        if pressed.step > 0:
            self._field.value = str(min((n for n in self._values if n > current), default=current))
        else:
            self._field.value = str(max((n for n in self._values if n < current), default=""))
