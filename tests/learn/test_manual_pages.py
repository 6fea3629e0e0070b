"""The manual's lesson and glossary are made from the lesson's own text."""

import os
import textwrap

import pytest

from hamtui.codec.notation import Notation
from hamtui.codec.wording import listed
from hamtui.learn import BASIC_PART, THEORY_PART
from hamtui.learn.boards import ChoiceBoard
from hamtui.learn.exercise import Exercise
from hamtui.learn.glossary import TERMS, Term, glossary
from hamtui.learn.plain_text import board_lines, choice_letter
from tests.reference import ROOT


def filled(text):
    """Wrap a paragraph, so that no line starts with a sign that Markdown takes for a list."""
    for sign in "+", "-", ">=":
        text = text.replace(f" {sign} ", f"\0{sign} ")
    return textwrap.fill(text, 100, break_on_hyphens=False).replace("\0", " ")


def marked(part):
    return "**".join(part.parts) if isinstance(part, Term) else part


def solution_text(step):
    board, cells = step.board, step.goal.solution
    if isinstance(board, ChoiceBoard):
        return f"choose ({choice_letter(cells[0])})"
    noun = getattr(board, "heading", "position") + "s" * (len(cells) > 1)
    return f"{'pick' if board.picking else 'flip'} {noun} {listed(cells)}"


def paragraphs_of(part, sheet_title):
    for number, step in enumerate(part.steps(Notation()), 1):
        exercise = Exercise(step)
        board = "\n".join(["```text", *board_lines(exercise), "```"])
        exercise.solve()
        yield f"## {number}. {step.title}"
        yield from (filled(" ".join(map(marked, step.explanation))), board)
        yield filled(f"**Task:** {step.task}")
        yield filled(f"**Solution:** {solution_text(step)}. {exercise.feedback.text}")
    sheet = [
        f"{'' if index else step.title:<10}{note}"
        for step in part.formulas(Notation())
        for index, note in enumerate(step.notes)
    ]
    yield from (f"## {sheet_title}", "\n".join(["```text", *sheet, "```"]))


def lesson_page():
    lead = (
        "To learn Hamming codes from the beginning, run `hamtui` and press Shift+Tab. The "
        "[Learn tab](app.md) gives you these steps one at a time, in your own notation, and checks "
        "your answers. This page has the same steps in hamtui's default notation, with their "
        "solutions. The [glossary](glossary.md) lists the terms."
    )
    parts = ["# The lesson", filled(lead), *paragraphs_of(BASIC_PART, "Formula sheet")]
    return [*parts, "# Going further", *paragraphs_of(THEORY_PART, "Further formulas")]


def glossary_page():
    lead = (
        "Look up a term here, or press `g` on the Learn tab. In line mode, type `glossary`. The "
        "[lesson](lesson.md) has an example and a task for most terms, in the step that is named."
    )
    places = {
        part.name: f" ({chapter.title}, step {number})"
        for chapter in (BASIC_PART, THEORY_PART)
        for number, step in enumerate(chapter.steps(Notation()), 1)
        for part in step.explanation
        if isinstance(part, Term)
    }
    names = (entry.title for entry in glossary(Notation()))
    entries = (f"**{name}:** {TERMS[name]}{places.get(name, '')}" for name in names)
    return ["# Glossary", filled(lead), *map(filled, entries)]


@pytest.mark.parametrize(
    ("name", "paragraphs"), [("lesson", lesson_page), ("glossary", glossary_page)]
)
def test_the_manuals_page_is_the_lessons_own_text(name, paragraphs):
    page, text = ROOT / "hamtui" / "manual" / f"{name}.md", "\n\n".join(paragraphs()) + "\n"
    if os.environ.get("UPDATE_SNAPSHOTS"):
        page.write_text(text, encoding="utf-8")
    assert page.read_text(encoding="utf-8") == text
