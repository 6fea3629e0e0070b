import os
import re
import textwrap

import pytest

from hamtui.codec.notation import Notation
from hamtui.codec.options import COURSES, apply_options
from hamtui.learn import BASIC_PART, THEORY_PART
from hamtui.learn.basics import basic_steps
from hamtui.learn.coding_theory import theory_steps
from hamtui.learn.exercise import Exercise
from hamtui.learn.formulas import basic_formulas, sheet_code
from hamtui.render.lesson import formula_sheet_lines
from tests import reference as ref
from tests.newcomer import moves_for

NOTATIONS = [dict(zip(("order", "parity", "overall"), c, strict=True)) for c in ref.CONVENTIONS]
NOTATIONS += [{"course": name} for name in COURSES]
NOTATIONS += [
    {"generator": "1000110,0100101,0010011,0001111", "order": "rtl", "overall": "zero"},
    {"generator": "1101000,0110100,0011010,0001101"},
    {"check_matrix": "10101010,01100110,00011110,11111111"},
    {"check_matrix": "1110100,0111010,1101001"},
    {"polynomial": "1 + X^2 + X^3", "powers": "low", "non_systematic": "yes"},
    {"polynomial": "x^4 + x + 1", "order": "rtl"},
    {"generator": "111"},
    {"generator": "11111"},
    {"generator": "10110,01011"},
    {"generator": "101,011"},
    {"course": "matlab", "parity": "odd", "index_from": "0", "invert": "0x11"},
    {"layout": "parity-first", "index_from": "0", "overall": "zero"},
    {"equations": "x = a+b+d; y = a+c+d; z = b+c+d", "layout": "mixed", "parity": "odd"},
    {"equations": "X1+X2+X3+X5=0; X1+X2+X4+X6=1; X2+X3+X4+X7=0"},
]


@pytest.mark.parametrize("choices", NOTATIONS, ids=str)
def test_every_step_has_something_to_do_and_can_be_done(choices):
    notation = apply_options(Notation(), choices)
    for step in basic_steps(notation) + theory_steps(notation):
        exercise = Exercise(step)
        assert step.solution and not exercise.done
        for position in step.code.positions * 2:  # no move breaks it
            exercise.toggle(position)
        exercise.solve()
        assert exercise.done, step.name
    assert basic_formulas(notation)


@pytest.mark.parametrize("convention", ref.CONVENTIONS, ids="-".join)
def test_the_textbook_method_plays_it_to_its_end_in_line_mode(run, convention):
    notation = apply_options(
        Notation(), dict(zip(("order", "parity", "overall"), convention, strict=True))
    )
    lines = [" ".join(map(str, moves_for(step, *convention))) for step in basic_steps(notation)]
    out = run(
        "quiz", "--plain", *ref.flags(*convention), stdin="\n".join(["learn", *lines, ""])
    ).out
    assert out.count("\nDone. ") == 12 and out.split("whole lesson")[1].count("Question 1 of") == 1


def test_a_rejected_move_is_explained_and_undone():
    exercise = Exercise(next(step for step in basic_steps(Notation()) if step.name == "find"))
    exercise.toggle(7)
    assert (exercise.word, exercise.done) == ("0100011", False)
    assert exercise.feedback.text.startswith(
        "For position 7, P4 would have to fail. But its group has 2"
    )


@pytest.mark.parametrize("parity", ["even", "odd"])
@pytest.mark.parametrize("course", ["default", "stallings", "mano", "forouzan"])
def test_the_formula_sheets_equations_make_the_codeword(course, parity):
    notation = apply_options(Notation(), {"course": course, "parity": parity})
    sheet = {step.title: step.notes for step in basic_formulas(notation)}
    names = sheet["Layout"][1].split()[:7]
    for number in range(16):
        bits = dict(zip(names, ref.encode(f"{number:04b}", notation.order, parity), strict=True))
        for equation in sheet["Encode"]:
            terms = re.split(" [=⊕] ", equation.split("  ")[0])
            assert [bits.get(term, term) for term in terms].count("1") % 2 == 0


def filled(text):
    return textwrap.fill(text, 100)


def paragraphs_of(part, sheet_title):
    for number, step in enumerate(part.steps(Notation()), 1):
        exercise = Exercise(step)
        board = "\n".join(["```text", *exercise.board_lines(), "```"])
        exercise.solve()
        bits = f"position{'s' if step.solution[1:] else ''} {', '.join(map(str, step.solution))}"
        yield from (f"## {number}. {step.title}", filled(step.text), board, f"**{step.task}**")
        yield filled(f"With {bits}: {exercise.feedback.text}")
    sheet = [
        f"{'' if index else step.title:<12}{note}"
        for step in part.formulas(Notation())
        for index, note in enumerate(step.notes)
    ]
    yield from (f"## {sheet_title}", "\n".join(["```text", *sheet, "```"]))


def lesson_page():
    lead = (
        "The [Learn tab](app.md) plays these steps on a live board, in your own notation. "
        "This page is made from the same text, in hamtui's default notation."
    )
    parts = ["# The lesson", filled(lead), *paragraphs_of(BASIC_PART, "Formula sheet")]
    parts += ["# Going further", *paragraphs_of(THEORY_PART, "Further formulas")]
    return "\n\n".join(parts) + "\n"


def test_the_second_part_is_played_in_line_mode_from_what_it_prints(run):
    rows = ["1000110", "0100101", "0010011", "0001111"]
    ones = [str(p) for p, bit in enumerate(ref.combine("1011", rows), 1) if bit == "1"]
    remainder = [str(p) for p, bit in enumerate(ref.remainder("1001000", "1011"), 5) if bit == "1"]
    moves = [" ".join(ones), "3", " ".join(remainder), "3", "2 7", "1 4 5"]
    out = run("quiz", "--plain", stdin="\n".join(["learn more", *moves, ""])).out
    assert out.count("\nDone. ") == 6 and all(row in out for row in rows)
    assert "1 - 0.9321 - 0.0659 = 0.0020" in out


def test_the_manuals_page_is_the_lessons_own_text():
    page = ref.ROOT / "hamtui" / "manual" / "lesson.md"
    if os.environ.get("UPDATE_SNAPSHOTS"):
        page.write_text(lesson_page(), encoding="utf-8")
    assert page.read_text(encoding="utf-8") == lesson_page()


@pytest.mark.parametrize("choices", NOTATIONS[:-7], ids=str)
def test_the_formula_sheet_fits_80_by_23(choices):
    notation = apply_options(Notation(), choices)
    assert len(formula_sheet_lines(basic_formulas(notation), sheet_code(notation), 76, 19)) <= 19
