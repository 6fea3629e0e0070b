"""Writing in the cells, guided encoding, and the step that a wrong answer calls for."""

import json

import pytest

from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.cell_editor import CellEditor
from hamtui.quiz.rounds.key_step import key_step
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.render.quiz.feedback import working_lines
from hamtui.render.quiz.question import marked_scene, paper_scene
from hamtui.render.text import plain
from hamtui.render.word.board import board
from hamtui.storage.progress import Progress
from tests.solver import miss, solve_attempt
from tests.students import start

NOTATIONS = [
    {},
    {"course": "stallings", "parity": "odd", "secded": True},
    {"course": "3blue1brown"},
    {"course": "matlab"},
    {"course": "matlab", "order": "rtl", "secded": True},
    {"generator": "1101000,0110100,0011010,0001101"},
]
each_notation = pytest.mark.parametrize("choices", NOTATIONS, ids=str)


def specs(choices, **options):
    return Dealer(Plan(apply_options(Notation(), choices), count=60, seed=1, **options)).deal_all()


@each_notation
def test_the_answer_typed_from_the_first_cell_is_the_answer(choices):
    attempts = [attempt for attempt in map(Attempt, specs(choices)) if attempt.question.blanks]
    assert attempts
    for attempt in attempts:
        pen = CellEditor(attempt)
        for bit in attempt.question.answer:
            pen.write(bit)
        assert attempt.mark(attempt.question.answer_format.read(pen.answer())).correct


@pytest.mark.parametrize("choices", NOTATIONS[:3], ids=str)
def test_right_guided_entries_make_the_right_answer(choices):
    for spec in specs(choices, kinds=("encode",)):
        session = Practice(Plan(), Progress(), [spec])
        session.guided = True
        session.lay_out_guide()
        while prompt := session.prompt:
            assert session.attempt.guided_answer is None
            session.enter(prompt.answer)
        assert session.attempt.guided_answer == solve_attempt(session.attempt)


@each_notation
def test_every_wrong_answer_has_a_step_and_leaves_the_cells_where_they_were(choices):
    def cells(scene):
        lines = map(plain, board(scene, 76, 8) if scene else [])
        return [(y, len(line)) for y, line in enumerate(lines) if line.startswith(scene.name)][:1]

    for attempt in map(Attempt, specs(choices)):
        CellEditor(attempt)
        before = cells(paper_scene(attempt, None, bare=False))
        right = attempt.question.answer
        wrong = (
            "10"[int(right[0])] + right[1:]
            if attempt.question.answer_format.bits
            else miss(attempt)
        )
        attempt.mark(wrong)
        assert key_step(attempt).title in "".join(map(plain, working_lines(attempt, 76)[:6]))
        assert cells(marked_scene(attempt)) == before


def test_a_saved_exam_of_version_1_resumes_and_is_saved_as_version_2():
    exam = start(Plan(exam=True, count=2, seed=1), Progress())
    exam.submit("3")
    ((name, saved),) = Progress().unfinished_exams()
    old = {key: value for key, value in json.loads(saved).items() if key not in ("scratch", "seed")}
    Progress().save_exam(name, json.dumps(old | {"version": 1}), take_over=False)
    assert start(Plan(exam=True), Progress()).answers == ["3", None]
    assert json.loads(Progress().unfinished_exams()[0][1])["version"] == 2
