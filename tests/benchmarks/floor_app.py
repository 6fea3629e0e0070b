"""The baseline: a Textual app that only swaps one line when Space is pressed."""

from itertools import cycle

from textual.app import App
from textual.widgets import Static


class Floor(App):
    BINDINGS = (("space", "swap"),)
    texts = cycle(["Error at position 1", "No error"])

    def compose(self):
        yield Static("No error")

    def action_swap(self):
        self.query_one(Static).update(next(self.texts), layout=False)


if __name__ == "__main__":
    Floor().run()
