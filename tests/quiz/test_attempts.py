"""Work on one question: its cells, hints and guided steps, and the key step after a mistake."""

import pytest

from hamtui import InputError
from hamtui.codec.labels import check_names
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.quiz.question import QuestionSpec
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.cell_editor import CellEditor
from hamtui.quiz.rounds.key_step import key_step
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.render.quiz.question import marked_scene, question_scene
from hamtui.render.quiz.working import working
from hamtui.render.text import plain_text
from hamtui.render.word.board import board
from tests.habits import NoLog
from tests.solver import miss, solve_attempt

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
        editor = CellEditor(attempt)
        for bit in attempt.question.answer:
            editor.write(bit)
        assert attempt.mark(attempt.question.answer_format.read(editor.answer())).correct


@pytest.mark.parametrize("choices", NOTATIONS[:3], ids=str)
def test_correct_guided_entries_make_the_correct_answer(choices):
    for spec in specs(choices, kinds=("encode",)):
        session = Practice(Plan(), NoLog(), [spec])
        session.guided = True
        session.place_data_if_guided()
        while guided_step := session.guided_step:
            assert session.attempt.guided_answer is None
            session.enter(guided_step.answer)
        assert session.attempt.guided_answer == solve_attempt(session.attempt)


@each_notation
def test_every_incorrect_answer_has_a_step_and_leaves_the_cells_where_they_were(choices):
    def cells(scene):
        lines = map(plain_text, board(scene, 76, 8) if scene else [])
        return [(y, len(line)) for y, line in enumerate(lines) if line.startswith(scene.name)][:1]

    for attempt in map(Attempt, specs(choices)):
        CellEditor(attempt)
        before = cells(question_scene(attempt, None, exam_style=False))
        correct = attempt.question.answer
        incorrect = (
            "10"[int(correct[0])] + correct[1:]
            if attempt.question.answer_format.bit_count
            else miss(attempt)
        )
        attempt.mark(incorrect)
        # A working of one or two steps is shown whole, so that no step is shown twice.
        is_short = attempt.spec.kind in ("distance", "coverage")
        step = attempt.question.steps[-1] if is_short else key_step(attempt)
        lines, start, check_count, _ = working(attempt, 76)
        top = [plain_text(line) for line in lines[start:][:7]]
        if step.group is None:
            assert step.title in "".join(map(plain_text, lines) if check_count else top)
        else:  # the table of checks may shorten its title
            (row,) = (line for line in top if line.startswith("► "))
            code = attempt.question.code
            assert "verall" in row or step.title in row or check_names(code)[step.group] in row
        assert cells(marked_scene(attempt)) == before


def hints_on_paper(attempt):
    titles = []
    with pytest.raises(InputError, match="no more hints"):
        while True:
            titles.append(attempt.reveal_hint(cells_shown=True).title)
    return titles


def test_hints_skip_what_the_paper_shows():
    placed = Attempt(QuestionSpec("check-bits", Notation(), {"data": "1011"}))
    assert hints_on_paper(placed) == ["Hint", "Compute P1", "Compute P2"]
    begun = Attempt(QuestionSpec("encode", Notation(), {"data": "1011"}))
    begun.scratch.bits = {1: "0", 2: "0", 3: "1", 5: "0", 6: "1", 7: "1"}  # P2 is wrong
    assert hints_on_paper(begun) == ["Hint", "Compute P2"]
    noted = Attempt(QuestionSpec("find-error", Notation(), {"received": "0110111"}))
    noted.scratch.notes = {0: "1", 1: "1"}  # so is this P2
    assert hints_on_paper(noted) == ["Hint", "Check P2", "Check P4"]


def test_without_cells_a_hint_places_the_data():
    attempt = Attempt(QuestionSpec("check-bits", Notation(), {"data": "1011"}))
    assert [attempt.reveal_hint().title for _ in range(2)] == ["Hint", "Place bits"]


def guided_diagnosis(kind, given, entries, answer):
    attempt = Attempt(QuestionSpec(kind, Notation(), given))
    for entry in entries:
        attempt.enter(attempt.next_guided_step, entry)
    return attempt.mark(answer).diagnosis


@pytest.mark.parametrize(
    ("kind", "given", "entries", "answer"),
    [
        ("encode", {"data": "1011"}, "101", "1011011"),  # even parity gives 010
        ("encode", {"data": "1011"}, "101", "0110011"),
        ("encode", {"data": "1011"}, "1", "0110011"),
        ("find-error", {"received": "0110111"}, "010", "2"),  # even parity gives 101
        ("find-error", {"received": "0110111"}, "010", "5"),
    ],
)
def test_guided_entries_that_fit_odd_parity_are_not_called_a_miscount(kind, given, entries, answer):
    diagnosis = guided_diagnosis(kind, given, entries, answer)
    assert diagnosis.named_mistake != "miscounted-group"
    assert "opposite-parity" in diagnosis.mistakes[:2]


def test_one_incorrect_guided_entry_is_called_a_miscount():
    diagnosis = guided_diagnosis("encode", {"data": "1011"}, "000", "0010011")
    assert diagnosis.named_mistake == "miscounted-group"


def test_the_verdict_on_a_blank_says_so_first():
    attempt = Attempt(QuestionSpec("find-error", Notation(), {"received": "0110111"}))
    attempt.mark(None)
    assert str(attempt.verdict) == (
        "Not quite: you left this question blank. The answer is position 5."
    )
