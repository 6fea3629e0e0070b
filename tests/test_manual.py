import doctest
import pkgutil
import re
import shlex
from importlib import import_module

import pytest

import hamtui
from hamtui.codec.labels import LABELS
from hamtui.codec.options import COURSES
from hamtui.explain.diagnosis.mistakes import MISTAKES
from hamtui.quiz.types import QUESTION_TYPES
from tests.reference import ROOT

MANUAL = ROOT / "hamtui" / "manual"
PAGES = [
    ROOT / "README.md",
    ROOT / "hamtui/README.md",
    ROOT / "quizzes/README.md",
    *MANUAL.glob("*.md"),
]


def blocks(path, language):
    return re.findall(rf"(?s)```{language}\n(.*?)```", path.read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    "block", [b for page in sorted(PAGES) for b in blocks(page, "console")], ids=lambda b: b[9:30]
)
def test_every_example_prints_what_the_manual_says(run, block):
    command, *lines = block.splitlines()
    assert lines and set(lines) <= set(run(*shlex.split(command)[2:]).out.splitlines())


def test_the_python_examples_hold():
    results = [
        doctest.testfile(str(MANUAL / "commands.md"), module_relative=False, encoding="utf-8")
    ]
    names = [module.name for module in pkgutil.walk_packages(hamtui.__path__, "hamtui.")]
    results += [
        doctest.testmod(import_module(name))
        for name in ["hamtui", *names]
        if "__main__" not in name
    ]
    assert sum(r.failed for r in results) == 0 < sum(r.attempted for r in results)


def test_the_example_pack_and_settings_load(run, home):
    (home / "week3.toml").write_text(blocks(ROOT / "quizzes/README.md", "toml")[0])
    (home / "settings.toml").write_text(blocks(MANUAL / "notation.md", "toml")[0])
    assert "4 questions" in run("packs", home / "week3.toml").out
    assert run("encode", "1", "--json").json["convention"] == {
        "order": "rtl",
        "parity": "odd",
        "overall": "end",
    }


def test_every_name_is_documented():
    text = "".join(page.read_text(encoding="utf-8") for page in MANUAL.glob("*.md"))
    assert [
        n
        for n in (*QUESTION_TYPES, *MISTAKES, *COURSES, *LABELS, *hamtui.__all__)
        if f"`{n}`" not in text
    ] == []


@pytest.mark.parametrize("name", QUESTION_TYPES)
def test_each_question_type_has_a_row_with_its_pack_keys(name):
    lines = (MANUAL / "quiz.md").read_text(encoding="utf-8").splitlines()
    row = next((line for line in lines if line.startswith(f"| `{name}`")), "")
    missing = [key for key in (name, *QUESTION_TYPES[name].keys) if f"`{key}`" not in row]
    assert missing == [], "Add these to the type's row in hamtui/manual/quiz.md."


@pytest.mark.parametrize("page", sorted(PAGES), ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)]+)\)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
