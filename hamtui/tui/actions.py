"""All that can be done on a screen now, by name. The help and the command palette both list it."""

from collections.abc import Iterator
from typing import NamedTuple

from textual.actions import parse
from textual.binding import Binding
from textual.dom import DOMNode

_UNBOUND = "unbound-"


class Action(NamedTuple):
    name: str  # the binding's tooltip
    keys: list[Binding]  # none for one that only the palette has
    action: str
    node: DOMNode


def actions_of(*nodes: DOMNode) -> list[Action]:
    """From the declared bindings: Textual's active ones leave out what a text field would take.

    The first node is the screen, and the last the app.
    """
    found: dict[str, Action] = {}
    taken: set[str] = set()
    for node in nodes:
        for binding in _declared(node):
            namespace, name, parameters = parse(binding.action)
            owner = nodes[-1] if namespace == "app" else node
            if not owner.check_action(name, parameters):
                continue
            action = found.setdefault(
                binding.tooltip, Action(binding.tooltip, [], binding.action, node)
            )
            if not binding.key.startswith(_UNBOUND) and binding.key not in taken:
                action.keys.append(binding)
                taken.add(binding.key)
    return [action for action in found.values() if action.name]


def keyless(action: str, name: str) -> Binding:
    """A binding to a key that no keyboard has, so that only the palette runs it."""
    key = _UNBOUND + "".join(filter(str.isalnum, action))
    return Binding(key, action, show=False, tooltip=name)


def _declared(node: DOMNode) -> Iterator[Binding]:
    for cls in type(node).__mro__:
        if cls.__module__.startswith("hamtui."):
            yield from Binding.make_bindings(vars(cls).get("BINDINGS", ()))
