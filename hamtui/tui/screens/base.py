"""What every screen has: a table of keys, a way to draw itself, and a place to scroll."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from hamtui.render.text import Line, Target

if TYPE_CHECKING:
    from hamtui.tui.shell import Shell


class Key(NamedTuple):
    """One entry serves the keyboard, the clickable footer and the help."""

    names: str  # separated by spaces; the first is the one shown
    label: str  # in the footer; empty to leave it out
    action: Callable[[], object]
    help: str = ""


class Layout(NamedTuple):
    body: Sequence[Line]  # scrolls if it is too tall
    head: Sequence[Line] = ()
    foot: Sequence[Line] = ()
    keep: int | None = None  # a line of the body to bring into sight after a key


class Screen:
    """An action that raises `InputError` has its message shown in place, and changes nothing."""

    tab = ""  # the tab that it belongs to; none for a screen that lies over another
    title = ""  # for one of those
    tabbed = True  # whether Tab leaves it

    def __init__(self, shell: Shell) -> None:
        self.shell = shell
        self.scroll = 0

    def keys(self) -> list[Key]:
        """The keys that work now."""
        return []

    def draw(self, width: int, height: int) -> Layout:
        raise NotImplementedError

    @property
    def widest(self) -> int:
        return 104

    @property
    def typing(self) -> bool:
        """Whether letters go into a text field."""
        return False

    def corner(self) -> list[str]:
        """Texts for the top right corner, the fullest first."""
        return []

    def edit(self, key: str, character: str | None) -> bool:
        """Offer a key to the screen's text field, and return whether it was taken."""
        return False

    def paste(self, text: str) -> None:
        """Take pasted text."""

    def click(self, target: Target, secondary: bool) -> None:
        """Act on a click on something that this screen drew."""

    def hover(self, target: Target | None) -> None:
        """Follow the mouse."""

    def shown(self) -> None:
        """Catch up with what changed while another screen was in front."""


def stepped(items: Sequence[int], current: int, step: int) -> int:
    """The item so many places on, stopping at the ends."""
    return items[min(max(items.index(current) + step, 0), len(items) - 1)]
