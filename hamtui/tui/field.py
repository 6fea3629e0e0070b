"""A line of typed text.

Textual's `Input` blinks, which costs bytes on an idle link, and it keeps the arrows and letters
that the cells around it need.
"""

from rich.cells import cell_len, set_cell_size

from hamtui.codec.words import MAX_TYPED
from hamtui.files.text import harmless
from hamtui.render.text import Line, Span, Target


class Field:
    def __init__(self, text: str = "") -> None:
        self.text = text
        self.caret = len(text)
        self.selected = bool(text)  # the first thing typed replaces it all

    def insert(self, text: str) -> None:
        if self.selected:
            self.text, self.caret, self.selected = "", 0, False
        text = harmless(text.replace("\r\n", "\n").replace("\r", "\n"))
        text = text[: MAX_TYPED + 1 - len(self.text)]  # one over, for the reader to refuse
        self.text = self.text[: self.caret] + text + self.text[self.caret :]
        self.caret += len(text)

    def press(self, key: str, character: str | None) -> bool:
        """Return whether the key is one that edits."""
        moves = {"left": self.caret - 1, "right": self.caret + 1, "home": 0, "end": len(self.text)}
        cuts = {
            "backspace": (max(self.caret - 1, 0), self.caret),
            "delete": (self.caret, self.caret + 1),
            "ctrl+u": (0, len(self.text)),
        }
        if character:
            self.insert(character)
        elif key in moves:
            self.caret = min(max(moves[key], 0), len(self.text))
        elif key in cuts:
            self.caret, end = cuts[key]
            self.text = self.text[: self.caret] + self.text[end:]
        else:
            return False
        self.selected = False
        return True

    def draw(self, width: int, active: bool = True, target: Target | None = None) -> Line:
        width = max(width, 2)
        text = self.text.replace("\n", " ") + " "
        start = max(self.caret - width + 1, 0)
        while cell_len(text[start : self.caret + 1]) > width:
            start += 1
        before, at, after = text[start : self.caret], text[self.caret], text[self.caret + 1 :]
        after = set_cell_size(after[:width], width - cell_len(before + at))
        return [
            Span(before, "chip-accent" if self.selected and active else "bold underline", target),
            Span(at, "reverse" if active else "underline", target),
            Span(after, "bold underline", target),
        ]
