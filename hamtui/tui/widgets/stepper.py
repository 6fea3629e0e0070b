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
    """A field whose - and + go from the number that it shows to the next of some usual values.

    An empty field shows its default. A default that is a number takes its place among the values.
    One that is a phrase, such as "no limit", comes before the first value.
    """

    def __init__(self, field: Field, values: Sequence[int], palette: Palette) -> None:
        super().__init__(field, MinusPlus(palette))
        self._field, self._values = field, values
        self._default = 0  # 0 stands for a phrase

    def set_default(self, default: int | str) -> None:
        self._field.placeholder = str(default)
        self._default = default if isinstance(default, int) else 0

    def on_minus_plus_pressed(self, pressed: MinusPlus.Pressed) -> None:
        text = self._field.text.strip()
        shown = int(text[:9]) if text.isdecimal() else self._default
        beyond = [n for n in (*self._values, self._default) if (n - shown) * pressed.step > 0]
        if beyond:
            nearest = min(beyond, key=lambda n: abs(n - shown))
            self._field.value = "" if nearest == self._default else str(nearest)
