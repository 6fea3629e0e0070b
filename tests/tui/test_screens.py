import re

import pytest

from hamtui.codec.notation import Notation
from hamtui.quiz.plan import Plan
from hamtui.quiz.question import Spec
from hamtui.quiz.session import Practice
from hamtui.storage.progress import Progress
from hamtui.storage.settings import load_settings
from tests import reference as ref
from tests.solver import solve_attempt
from tests.tui.driving import lab, press, quiz, screen, type_in


@pytest.mark.parametrize("secded", [False, True])
@pytest.mark.parametrize("k", range(1, 17))
def test_the_board_is_complete_at_80x23(k, secded):
    shell = press(lab("1" * k, secded=secded), "space right space")
    text, experiment = screen(shell, (80, 23)), shell.lab.experiment
    row = next(line for line in text.splitlines() if "received" in line)
    assert "".join(re.findall("[01]", row)) == experiment.received
    assert all(f" {name} " in text for name in experiment.code.group_names)
    assert "more" not in text and "flipped" in text and "q quit" in text


@pytest.mark.parametrize("size", [(80, 23), (40, 12), (250, 70)])
def test_the_longest_word_keeps_its_cursor_and_verdict_in_sight(size):
    text = screen(press(lab("10" * 128, secded=True), "end left space"), size)
    assert "Error at position 265" in text and re.search(r"received .*\*", text)


def test_typing_encodes_at_once_and_a_fault_keeps_the_work():
    shell = press(lab(), "1 1 0 1")
    assert shell.lab.experiment.received == "1010101"
    type_in(shell, "O")
    assert "Type the digit 0" in screen(shell) and "1101O" in screen(shell)
    assert shell.lab.experiment.received == "1010101"
    assert "1101O" in screen(press(shell, "escape d"))


def test_a_remedy_can_be_typed_in_the_field():
    shell = lab()
    shell.paste("01001110")
    assert "--secded" in screen(shell)
    assert "Double error" in screen(type_in(shell, " --secded"))
    assert (
        type_in(press(lab(), "d"), "BK --as text").lab.experiment.received
        == "110010000010010101011"
    )


def test_the_working_steps_forward_and_back():
    shell = press(lab(), "w right right right")
    assert "P2 = 1" in screen(shell) and "P2 = 1" not in screen(press(shell, "left"))
    assert "Take data" in screen(press(shell, "right " * 30))


def test_options_match_an_example_preview_it_and_save():
    shell = type_in(type_in(press(lab(), "o down down down down down"), "1001101"), "10011100101")
    assert "One convention" in screen(shell) and re.search(r"position +7 +6", screen(shell))
    assert load_settings().order == "ltr"
    press(shell, "enter")
    assert load_settings().order == "rtl"


def test_a_matrix_typed_in_the_options_reaches_the_lab_and_the_quiz():
    shell = type_in(press(lab(), "o up up"), "1000110,0100101,0010011,0001111")
    assert press(shell, "escape").lab.experiment.received == "1011010"
    assert "1101100" in screen(press(shell, "tab"))


@pytest.mark.parametrize("kind", ["find-error", "secded"])
def test_nothing_on_the_screen_depends_on_the_answer(kind):
    def drawn(position):
        word = ref.flip(ref.encode("1011", overall="end"), [position])
        shell = lab()
        shell.run(
            Practice(Plan(), Progress(), [Spec(kind, Notation(secded=True), {"received": word})])
        )
        return [
            [(re.sub("[01]", "b", s.text), s.role) for s in line] for line in shell.draw(80, 24)
        ]

    assert all(drawn(position) == drawn(1) for position in range(2, 9))


def test_the_app_asks_what_the_worksheet_asks(run):
    shell = quiz(seed=11)
    for question in run("worksheet", "--seed", 11, "--format", "json").json["questions"]:
        assert "\n".join(shell.screen.attempt.question.statement) == question["prompt"]
        assert "Correct" in screen(type_in(shell, question["answer"]))
        press(shell, "enter")
    assert "Score: 10 of 10" in screen(shell)


def test_text_that_is_no_answer_costs_nothing_and_q_in_it_does_not_quit():
    shell = type_in(quiz(seed=1), "9q")
    assert (
        "not an answer" in screen(shell) and not shell.quitting and not shell.screen.attempt.result
    )
    assert "9q" in screen(shell) and press(shell, "q").quitting


@pytest.mark.parametrize("keys", ["2 enter", "right enter"])
def test_an_answer_after_a_refusal_replaces_the_refused_text(keys):
    shell = press(type_in(quiz(seed=1), "99"), keys)
    assert shell.screen.attempt.result.answer == "2"


def test_a_codeword_can_be_clicked_together():
    shell = quiz(kinds=("encode",), seed=1)
    for position, bit in enumerate(solve_attempt(shell.screen.attempt), 1):
        for _ in range(1 + int(bit)):
            shell.click(("cell", position))
    shell.click(("key", "enter"))
    assert "Correct" in screen(shell)


def test_progress_exports_and_resets_after_asking(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shell = press(quiz(seed=1), "3 enter tab tab e")
    assert len(list(tmp_path.glob("hamtui-progress-*.json"))) == 1
    assert "1 answer," in screen(press(shell, "x enter escape"))
    assert "No answers yet" in screen(press(shell, "x y"))


def test_a_damaged_database_is_mentioned_once(home):
    (home / "progress.sqlite3").write_text("damaged" * 99)
    shell = quiz(seed=1)
    assert "Progress is not saved" in screen(shell)
    assert "not saved" not in screen(press(shell, "3 enter"))


def test_one_enter_too_many_answers_nothing():
    shell = press(quiz(kinds=("find-error",), seed=1), "3 enter enter enter enter")
    assert "Question 2" in screen(shell) and len(shell.session.results) == 1


def test_an_answer_in_words_runs_no_command():
    shell = quiz(kinds=("parity-count",), data_bits=12)
    assert "Correct" in screen(type_in(shell, "five"))
    shell = type_in(type_in(press(quiz(seed=1), "g"), "fails"), "holds")
    assert [entry.answer for entry in shell.screen.attempt.entries] == ["1", "0"]


def test_an_exam_keeps_what_was_clicked_or_typed():
    shell = quiz(kinds=("find-error",), exam=True, count=3)
    shell.click(("cell", 4))
    shell.click(("cell", 4))
    press(shell, "tab 9 9 tab 6 ctrl+c")
    assert "99" in screen(press(shell, "shift+tab"))
    assert press(lab(), "tab tab enter").session.answers == ["4", None, "6"]
