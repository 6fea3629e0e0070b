"""The shape of the package, which no screen shows."""

import ast
import inspect
import re
from graphlib import TopologicalSorter
from importlib import import_module

import pytest

from tests.reference import ROOT

SOURCES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): ast.parse(
        path.read_text(encoding="utf-8")
    )
    for path in (ROOT / "hamtui").rglob("*.py")
}
TUI = [name for name in SOURCES if name.startswith("hamtui.tui.") and name != "hamtui.tui.terminal"]


def imports(module):
    """Everything that a module imports: inside functions, and for types, too."""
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


@pytest.mark.parametrize("module", TUI)
def test_only_the_terminal_guards_touch_private_parts(module):
    assert [name for name in imports(module) if re.match(r"textual.*\.(_|driver)", name)] == []
    foreign = [
        ast.unparse(node)
        for node in ast.walk(SOURCES[module])
        if isinstance(node, ast.Attribute)
        and re.match("_(?!_|replace$)", node.attr)
        and ast.unparse(node.value) != "self"
    ]
    assert foreign == []


@pytest.mark.parametrize("module", TUI)
def test_no_private_name_is_also_one_of_textuals(module):
    for definition in SOURCES[module].body:
        if isinstance(definition, ast.ClassDef):
            bases = getattr(import_module(module), definition.name).__mro__
            theirs = "".join(
                inspect.getsource(b) for b in bases if b.__module__.startswith("textual")
            )
            assert private_names(ast.unparse(definition)) & private_names(theirs) == set()


def private_names(source):
    return set(re.findall(r"(?:self\.|def )(_[a-z]\w*)", source))
