import re
import shutil
from fractions import Fraction
from itertools import combinations
from math import comb

import pytest

from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.learn import BASIC_PART, THEORY_PART
from hamtui.learn.boards import ChoiceBoard, CodeBoard
from hamtui.learn.exercise import Exercise
from hamtui.learn.formulas import basic_formulas, sheet_code
from hamtui.learn.plain_text import board_lines
from hamtui.quiz.answers.probability import probability_format, rounded
from hamtui.quiz.rounds.exam import start_session
from hamtui.render.lesson import lesson_text_lines, move_feedback_lines, sheet_lines
from hamtui.render.lesson_boards import exercise_lines
from hamtui.render.text import block_width, plain_text
from hamtui.storage.lesson import load_completed_steps, save_completed_steps
from tests import reference as ref
from tests.learn.notations import ALL_NOTATIONS, NOTATIONS, every_state, steps_in
from tests.marks import slow_after
from tests.newcomer import moves_for, xor

FURTHER_TYPES = ("systematic", "min-distance", "bound", "polynomial", "probability", "message")
# Every step that release 1.1.0 could record, with the words of its task that still describe it.
RELEASED_TASKS = {
    "parity": "Flip P",
    "notice": "Flip any one bit",
    "layout": "positions that hold parity bits",
    "groups": "Pick every position",
    "pattern": "P4 and P2 fail",
    "encode": "Set the parity bits",
    "find": "flip it back",
    "count": "flip it back",
    "longer": "flip it back",
    "fool": "Flip two bits",
    "overall": "Flip the overall parity bit",
    "secded": "Flip two bits",
    "generator": "rows 1, 3 and 4",
    "check-matrix": "Find the column",
    "divide": "Flip the parity bits",
    "remainder": "flip it back",
    "channel": "makes the decoder fail",
    "undetected": "Flip three bits",
}


def step_named(name, **choices):
    return next(step for step in steps_in(choices) if step.name == name)


def reply_to(step, cells):
    exercise = Exercise(step)
    for cell in cells:
        exercise.toggle(cell)
    return exercise.feedback


def typed(step, *convention):
    moves = moves_for(step, *convention)
    return "abcd"[moves[0]] if isinstance(step.board, ChoiceBoard) else " ".join(map(str, moves))


@pytest.mark.parametrize("choices", ALL_NOTATIONS, ids=str)
def test_every_step_has_something_to_do_and_can_be_done(choices):
    steps = steps_in(choices)
    assert len({step.name for step in steps}) == len(steps)
    for step in steps:
        exercise = Exercise(step)
        assert step.goal.solution and not exercise.done
        for cell in [*step.board.cells] * 2:  # no move breaks it
            exercise.toggle(cell)
        exercise.solve()
        assert exercise.done, step.name
    assert basic_formulas(apply_options(Notation(), choices))


@pytest.mark.parametrize("choices", ALL_NOTATIONS, ids=str)
def test_each_table_and_each_choice_accepts_the_reference_answer_and_no_other(choices):
    for step in steps_in(choices):
        if isinstance(step.board, CodeBoard):
            continue
        moves = moves_for(step)
        assert reply_to(step, moves).state == "done", step.name
        assert reply_to(step, moves[:-1]).state == "unfinished", step.name
        if step.name not in ("crc", "columns", "interleaving"):  # these have several answers
            for other in set(step.board.cells) - set(moves):
                assert reply_to(step, [other, *moves[:-1]]).state != "done", step.name
                assert reply_to(step, [other]).text


def test_the_tasks_with_several_answers_accept_exactly_those():
    def accepted(name, size):
        step = step_named(name)
        tries = combinations(step.board.cells, size)
        return {cells for cells in tries if reply_to(step, cells).state == "done"}

    triples, h = list(combinations(range(1, 8), 3)), ["1101100", "1011010", "0111001"]
    zero_sums = {t for t in triples if ref.times(h, ref.flip("0" * 7, t)) == "000"}
    assert accepted("columns", 3) == zero_sums and not accepted("columns", 2)
    assert accepted("undetected", 3) == {(a, b, c) for a, b, c in triples if a ^ b == c}
    assert accepted("interleaving", 2) == {(bit, bit + 1) for bit in range(1, 14)}


@pytest.mark.parametrize("convention", ref.CONVENTIONS, ids="-".join)
def test_the_textbook_method_plays_it_to_its_end_in_line_mode(run, convention):
    choices = dict(zip(("order", "parity", "overall"), convention, strict=True))
    steps = BASIC_PART.steps(apply_options(Notation(), choices))
    lines = ["learn", *(typed(step, *convention) for step in steps), ""]
    out = run("quiz", "--plain", *ref.flags(*convention), stdin="\n".join(lines)).out
    assert out.count("\nDone. ") == 26
    assert out.split("end of this chapter")[1].count("Question 1 of") == 1


@pytest.mark.parametrize("command", [("quiz", "--plain"), ("lab", "1011")], ids=lambda c: c[0])
def test_going_further_in_line_mode_ends_in_a_round_on_its_topics(run, monkeypatch, home, command):
    plans = []

    def start_and_record(plan, *rest):
        plans.append(plan)
        return start_session(plan, *rest)

    monkeypatch.setattr("hamtui.line_mode.quiz.start_session", start_and_record)
    monkeypatch.setattr("hamtui.cli.lab_quiz._require_terminal", lambda *arguments: None)
    monkeypatch.setenv("TERM", "dumb")
    lines = ["learn more", *map(typed, THEORY_PART.steps(Notation())), ""]
    out = run(*command, stdin="\n".join(lines)).out
    lesson, round_ = out.split("end of this chapter")
    assert lesson.count("\nDone. ") == 37 and round_.count("Question 1 of 10") == 1
    assert plans[-1].type_names == list(FURTHER_TYPES) and not (home / "topics.toml").exists()


def test_line_mode_takes_a_whole_row_or_the_text_of_a_choice_and_explains_other_input(run):
    lines = ["learn more", "banana", "0000000", "2", "1011010", *["skip"] * 11, "5", "21", ""]
    out = run("quiz", "--plain", stdin="\n".join(lines)).out
    assert "'banana' is not an answer" in out and "already 0000000" in out
    assert "Not quite. That column gives 0" in out
    assert "'5' is not an answer to this task. Type a, b, c or d" in out
    assert out.count("\nDone. ") == 2


def test_a_rejected_move_is_explained_and_undone():
    exercise = Exercise(step_named("find"))
    exercise.toggle(7)
    assert (exercise.word, exercise.done) == ("0100011", False)
    assert exercise.feedback.text == (
        "Check P4 passes, because its group has two 1s. So the wrong bit is not in that group. "
        "Position 7 is in that group."
    )


def test_the_probabilities_are_those_of_all_128_error_patterns():
    def total(is_counted):
        patterns = filter(is_counted, ref.all_words(7))
        return sum(0.01 ** e.count("1") * 0.99 ** e.count("0") for e in patterns)

    def reply(name):
        return reply_to(step_named(name), moves_for(step_named(name))).text

    failure = total(lambda e: "1" in ref.flip(e, [ref.locate(e)]))
    assert f"= {total(lambda e: '1' not in e):.6f}" in reply("no-error")
    assert f"= {total(lambda e: e.count('1') == 1):.6f}" in reply("one-error")
    assert f"= {failure:.6f}" in reply("channel") and f"{(1 - failure) ** 3:.6f}" in reply("blocks")
    undetected = total(lambda e: "1" in e and ref.locate(e) == "none")
    assert float(reply("undetected").split()[-1].rstrip(".")) == float(f"{undetected:.3g}")


def test_the_quiz_accepts_the_lessons_probabilities_but_not_its_approximations():
    for p, name, approximation in (
        ("0.01", "rounding", "0.00210"),
        ("0.001", "approximation", "2.10e-5"),
    ):
        exact = sum(
            comb(7, j) * Fraction(p) ** j * (1 - Fraction(p)) ** (7 - j) for j in range(2, 8)
        )
        step, read = step_named(name), probability_format(exact, 3).read
        taught = re.search(r"rounds to ([\d.e-]*\d)", reply_to(step, moves_for(step)).text)[1]
        assert read(taught) == rounded(exact, 3) != read(approximation)


def test_a_board_shows_nothing_that_a_later_step_explains():
    steps = {step.name: step for step in steps_in({})}
    for name in "parity", "layout":
        exercise = Exercise(steps[name])
        exercise.solve()
        drawn = map(plain_text, exercise_lines(exercise, 1, 76, 12))
        assert not re.search(
            "check|overall|passes|fails", " ".join([*drawn, *board_lines(exercise)])
        )


def test_each_multiple_that_a_division_subtracts_is_shown_with_its_result():
    step = step_named("whole-division")
    word = "".join(step.board.lines[1].split()[1:])
    shown = re.findall(
        r"Subtract (?:x\^(\d) )?g\(x\) to get (\d+)", reply_to(step, moves_for(step)).text
    )
    for power, result in shown:
        word = xor(word, ("1011" + "0" * int(power or 0)).zfill(7))
        assert result == word
    assert len(shown) == 3 and word.startswith("0000")


def test_a_new_codeword_for_the_same_data_is_explained():
    step = step_named("generator")
    assert "layout is different" in step.text
    assert f"its codeword was {ref.encode('1011')}" in reply_to(step, moves_for(step)).text
    own = step_named("generator", generator="1000110,0100101,0010011,0001111")
    assert "different" not in own.text and "first chapter" not in reply_to(own, moves_for(own)).text


@pytest.mark.parametrize("choices", ALL_NOTATIONS, ids=str)
def test_the_receivers_choice_is_explained_with_true_words_before_secded(choices):
    steps = {step.name: step for step in steps_in(choices)}
    step, code = steps["correct-or-detect"], steps["fool"].board.code
    assert "corrects one error or detects up to two, but it cannot do both" in step.text
    assert list(steps).index("fool") < list(steps).index(step.name) < list(steps).index("overall")
    codewords = [code.encode(data) for data in ref.all_words(code.data_bits)]
    words = [line.split()[0] for line in step.board.lines]
    nearest = [min(codewords, key=lambda c, w=w: xor(c, w).count("1")) for w in words]
    assert nearest == [words[0], words[0], words[3], words[3]]
    assert [xor(words[0], word).count("1") for word in words] == [0, 1, 2, 3]


def test_h_has_the_rows_of_the_syndrome_from_the_top():
    lines = step_named("syndrome-with-h").board.lines[1:4]
    rows = ["".join(re.findall("  ([01])", line)) for line in lines]
    assert rows == ["0001111", "0110011", "1010101"]  # column j is j in binary


def test_a_released_step_keeps_its_name_on_the_same_task():
    tasks = {step.name: step.task for step in steps_in({})}
    assert [name for name, words in RELEASED_TASKS.items() if words not in tasks[name]] == []


def test_a_released_record_keeps_its_steps_when_a_new_step_is_saved(home):
    shutil.copy(ref.ROOT / "tests/storage/release-1.1.0/lesson.toml", home)
    save_completed_steps(["xor"])
    assert load_completed_steps() == {"layout", "notice", "parity", "xor"}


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


@pytest.mark.parametrize("choices", NOTATIONS, ids=str)
def test_the_formula_sheets_fit_80_by_23(choices):
    notation = apply_options(Notation(), choices)
    for part in BASIC_PART, THEORY_PART:
        assert len(sheet_lines(part.formulas(notation), sheet_code(notation), 76, 19)) <= 19


@pytest.mark.parametrize("choices", slow_after(4, ALL_NOTATIONS), ids=str)
def test_every_step_and_every_reply_fits_80_by_24(choices):
    width, rows, reply_rows = 76, 18, 3  # without the bars and the panels' borders
    for step in steps_in(choices):
        room = rows - reply_rows - max(len(lesson_text_lines(Exercise(step), width)), 4)
        assert room >= 7, step.name
        for exercise in every_state(step):
            assert len(move_feedback_lines(exercise, width)) <= reply_rows, exercise.feedback
        solved = Exercise(step)
        solved.solve()
        for exercise in Exercise(step), solved:
            board = exercise_lines(exercise, step.board.cells[0], width, room)
            assert len(board) <= room and block_width(board) <= width, step.name
            assert "…" not in "".join(map(plain_text, board)), step.name


def test_a_narrow_table_keeps_its_entries_apart():
    lines = exercise_lines(Exercise(step_named("remainder")), 0, 35, 9)
    remainders = [ref.remainder(f"{1 << power:07b}", "1011") for power in range(6, -1, -1)]
    assert plain_text(lines[1]).split()[-7:] == remainders and block_width(lines) <= 35
