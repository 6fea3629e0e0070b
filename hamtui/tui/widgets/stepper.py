"""A field for a number, with - and + for the mouse."""

from collections.abc import Sequence

from textual.containers import HorizontalGroup

from hamtui.render.palette import Palette
from hamtui.render.targets import Keycap
from hamtui.render.text import Span
from hamtui.tui.compat.field import Field
from hamtui.tui.widgets.diagram import Diagram


class MinusPlus(Diagram):
    def on_mount(self) -> None:
        self.show(lambda width, height: [[Span(f" {key} ", "accent", Keycap(key)) for key in "-+"]])


class Stepper(HorizontalGroup):
    def __init__(self, field: Field, usual: Sequence[int], palette: Palette) -> None:
        """The keys go through the usual values. Below the first, the field is empty."""
        super().__init__(field, MinusPlus(palette))
        self._field, self._usual = field, usual

    def on_diagram_picked(self, picked: Diagram.Picked) -> None:
        text = self._field.value.strip()
        now = int(text[:9]) if text.isdecimal() else 0
        if picked.target == Keycap("+"):
            self._field.value = str(min((n for n in self._usual if n > now), default=now))
        else:
            self._field.value = str(max((n for n in self._usual if n < now), default=""))
