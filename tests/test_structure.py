"""The rules for the shape of the package, which hamtui/README.md states."""

import ast
import inspect
import re
from collections import Counter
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


def modules_with(is_wanted):
    return {name for name, tree in SOURCES.items() if any(map(is_wanted, ast.walk(tree)))}


def test_only_commands_and_screens_are_imported_on_demand():
    def imports_late(node):
        inner = ast.walk(node) if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef) else ()
        return any(isinstance(child, ast.Import | ast.ImportFrom) for child in inner)

    assert modules_with(imports_late) == {
        "hamtui.render.lab.drawings",
        *("hamtui.cli.main", "hamtui.cli.arguments", "hamtui.cli.lab_quiz"),
        *("hamtui.tui.routes", "hamtui.tui.state.app", "hamtui.tui.widgets.returning"),
    }


def test_only_the_choice_of_a_method_reads_a_codes_origin_outside_the_codec():
    readers = modules_with(lambda node: isinstance(node, ast.Attribute) and node.attr == "origin")
    outside = {name for name in readers if not name.startswith("hamtui.codec")}
    assert outside == {"hamtui.explain.working"}


def test_no_two_classes_have_the_same_name():
    nodes = (node for tree in SOURCES.values() for node in tree.body)
    counts = Counter(node.name for node in nodes if isinstance(node, ast.ClassDef))
    assert [name for name, count in counts.items() if count > 1] == []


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
