"""The package has no circular imports or deep screens, and avoids Textual's private names."""

import ast
import inspect
import re
from functools import cache
from graphlib import TopologicalSorter
from importlib import import_module

import pytest
from textual.screen import Screen

from tests.reference import ROOT

SOURCES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): ast.parse(
        path.read_text(encoding="utf-8")
    )
    for path in (ROOT / "hamtui").rglob("*.py")
}
TUI = [name for name in SOURCES if name.startswith("hamtui.tui.")]


def imports(module):
    """Yield all that a module imports, also inside functions and for type checking."""
    for node in ast.walk(SOURCES[module]):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            for alias in node.names:
                whole = f"{node.module}.{alias.name}"
                yield whole if whole in SOURCES or "._" in whole else node.module


def test_there_is_no_circle_of_imports():
    graph = {module: set(imports(module)) & set(SOURCES) for module in SOURCES}
    assert set(TopologicalSorter(graph).static_order()) == set(SOURCES)


@pytest.mark.parametrize("module", [name for name in TUI if ".compat" not in name])
def test_only_compat_uses_textuals_private_names(module):
    assert [name for name in imports(module) if re.match(r"textual.*\.(_|driver)", name)] == []
    foreign = [
        ast.unparse(node)
        for node in ast.walk(SOURCES[module])
        if isinstance(node, ast.Attribute)
        and re.match("_(?!_|replace$)", node.attr)
        and ast.unparse(node.value) != "self"
    ]
    assert foreign == []


@pytest.mark.parametrize("module", [name for name in TUI if name != "hamtui.tui.compat.terminal"])
def test_no_private_name_is_also_one_of_textuals(module):
    for definition in SOURCES[module].body:
        if isinstance(definition, ast.ClassDef):
            bases = getattr(import_module(module), definition.name).__mro__
            own = private_names(ast.unparse(definition))
            for base in bases:
                if base.__module__.startswith("textual"):
                    assert own & private_names_of_class(base) == set()


@pytest.mark.parametrize("module", [name for name in TUI if re.search("screens.|dialogs.", name)])
def test_a_screen_has_at_most_one_base_class_of_ours(module):
    for _, cls in inspect.getmembers(import_module(module), inspect.isclass):
        if issubclass(cls, Screen):
            assert sum(base.__module__.startswith("hamtui.") for base in cls.__mro__[1:]) <= 1


@cache
def private_names_of_class(cls):
    return private_names(inspect.getsource(cls))


def private_names(source):
    return set(re.findall(r"(?:self\.|def )(_[a-z]\w*)", source))
