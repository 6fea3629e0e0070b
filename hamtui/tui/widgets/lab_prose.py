"""Text that says more when its panel has more room."""

from textual.geometry import Size

from hamtui.tui.widgets.diagram import Diagram, Prose


class FittedProse(Prose):
    """Selectable text that is drawn for the height of its panel, as a diagram is."""

    def available_height(self, container: Size, viewport: Size) -> int:
        return Diagram.available_height(self, container, viewport)
