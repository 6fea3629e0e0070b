"""The actions that several screens share, and the list of actions for the help and the palette."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from textual.actions import parse
from textual.binding import Binding
from textual.dom import DOMNode
from textual.screen import Screen

from hamtui.render.lab.views import View
from hamtui.render.prose import abbreviate_bits

_NO_KEY = "unbound-"
_SEARCH_WORDS = {  # more words by which the palette finds a view
    View.DIVISION: ": polynomial, cyclic, CRC",
    View.CHANNEL: ": error probability, noise",
}


def palette_only(action: str, title: str) -> Binding:
    """Return a binding to a key that no keyboard has, so that only the palette runs it."""
    key = _NO_KEY + "".join(filter(str.isalnum, action))
    return Binding(key, action, show=False, tooltip=title)


TO_THE_END = 10_000  # a number of steps that takes any cursor to its last place
NEXT_TAB = "next-tab"  # the id of every binding that goes to the next tab
NOTATION = Binding(
    "o", "app.notation", "notation", tooltip="Notation: choose the one that your course uses"
)
NEW_ROUND = Binding(
    "n", "app.new_round", "new round", tooltip="New round: choose question types, a pack or an exam"
)
SPRINT = Binding(
    "t", "app.sprint", "sprint", tooltip="Sprint: find as many flipped bits as you can in a minute"
)
SWITCH = Binding(
    "s", "switch", "switch", tooltip="Switch to the convention in which your answer is correct"
)
HOW_TO_SWITCH = "If your course uses that convention, press s to switch to it."
NEXT_VIEW = Binding("v", "next_view", "view", tooltip="Show the next view")
UNDO = Binding("u", "undo", "undo", tooltip="Undo the last change")
SECDED = Binding(
    "s", "toggle_secded", "SECDED", tooltip="SECDED: add or remove the overall parity bit"
)
LAB_BINDINGS = [  # each of the Lab's screens lists these after its own
    Binding("tab", "app.go('quiz')", "quiz", tooltip="Go to the next tab", id=NEXT_TAB),
    Binding("g", "app.practise_next", show=False),  # other tabs use g, so they have only Ctrl+G
    Binding("U,ctrl+r", "redo", show=False, tooltip="Redo the change that you undid"),
    Binding("plus,equals_sign", "add_data_bits(1)", show=False, tooltip="Add a data bit"),
    Binding("minus", "add_data_bits(-1)", show=False, tooltip="Remove a data bit"),
    *(
        palette_only(f"view('{v.value}')", f"Show the {v.title} view{_SEARCH_WORDS.get(v, '')}")
        for v in View
        if v is not View.MESSAGE
    ),
]


class Action(NamedTuple):
    title: str  # the binding's tooltip
    keys: list[Binding]  # empty if only the palette has the action
    action: str
    node: DOMNode


def actions_of(screen: Screen[Any]) -> list[Action]:
    """Return the possible actions. Bindings with the same id, or the same action, are merged."""
    found: dict[object, Action] = {}
    taken_keys: set[str] = set()
    for node, binding in _bindings_of(screen):
        namespace, name, parameters = parse(binding.action)
        if not (screen.app if namespace == "app" else node).check_action(name, parameters):
            continue
        if binding.tooltip:
            new = Action(binding.tooltip, [], binding.action, node)
            action = found.setdefault(binding.id or (name, parameters), new)
            if not binding.key.startswith(_NO_KEY) and binding.key not in taken_keys:
                action.keys.append(binding)
        taken_keys.add(binding.key)
    return list(found.values())


def copy_word(node: DOMNode, word: str) -> None:
    node.app.copy_to_clipboard(word)
    node.app.notify(f"Copied {abbreviate_bits(word)}", markup=False)


def _bindings_of(screen: Screen[Any]) -> Iterator[tuple[DOMNode, Binding]]:
    """Yield the declared bindings of the screen, its widgets, its base class and the app.

    Textual's active bindings would not do, as they leave out the keys that a text field takes.
    """
    own, *bases = type(screen).__mro__
    yield from _declared(screen, [own])
    for widget in screen.walk_children():
        yield from (pair for pair in _declared(widget, [type(widget)]) if pair[1].tooltip)
    yield from _declared(screen, bases)
    yield from _declared(screen.app, type(screen.app).__mro__)


def _declared(node: DOMNode, classes: Sequence[type]) -> Iterator[tuple[DOMNode, Binding]]:
    for cls in classes:
        if cls.__module__.startswith("hamtui."):
            for binding in Binding.make_bindings(vars(cls).get("BINDINGS", ())):
                yield node, binding
