"""The sprint in the app, on a virtual clock."""

import re

import pytest

from hamtui.quiz.rounds.sprint_records import SprintRecord
from hamtui.render.targets import CellTarget
from hamtui.storage.progress import Progress
from hamtui.storage.sprints import SprintLog
from tests.sprinter import flipped_position, other_position, word_on
from tests.tui.driving import lab, quiz, sprint, using


async def hit(student, times=1, end=""):
    for _ in range(times):
        await student.press(" ".join(str(flipped_position(word_on(student.text)))) + end)


async def miss(student):
    await student.press(str(other_position(word_on(student.text))))


async def finish(student, seconds=60):
    await student.clock.idle(seconds)
    assert "Time is up" in student.text


def stored():
    log = SprintLog(Progress().writer)
    log.refresh().result()
    return log.records


async def test_one_digit_answers_and_the_clock_waits_for_it():
    async with using(sprint(seed=1)) as student:
        await student.clock.idle(500)
        assert "1:00 left" in student.text
        assert "Score 0" in student.text
        assert "Best" not in student.text
        first = word_on(student.text)
        await hit(student)
        assert "Score 1" in student.text
        assert word_on(student.text) != first
        await student.clock.idle(19)
        assert "0:41 left" in student.text


@pytest.mark.parametrize("data_bits", [4, 8, 11])
async def test_a_miss_shows_the_flipped_bit_and_each_failing_check(data_bits):
    async with using(sprint(seed=4, data_bits=data_bits), (80, 23)) as student:
        row = student.row("received")[0]
        for number in range(1, 16):
            word = word_on(student.text)
            flipped = flipped_position(word)
            await student.answer(str(other_position(word)))
            assert f"position {flipped} was flipped" in student.text
            assert f"Score -{number}" in student.text
            assert student.row("previous")[1] == word
            failing = re.findall(r"P(\d) .*fail", student.text)
            assert sum(map(int, failing)) == flipped
            assert student.row("received")[0] == row


async def test_a_longer_word_takes_enter_and_an_extra_enter_does_nothing():
    async with using(sprint(seed=1, data_bits=11)) as student:
        await student.press("9 9 backspace backspace")
        await hit(student)
        assert "Score 0" in student.text
        await student.press("enter enter space")
        assert "Score 1" in student.text
        await student.answer("16")
        assert "The positions are 1 to 15" in student.text
        assert "Score 1" in student.text


@pytest.mark.parametrize("data_bits", [4, 11])
async def test_a_click_answers_and_a_double_click_answers_once(data_bits):
    async with using(sprint(seed=1, data_bits=data_bits)) as student:
        for times in 1, 2, 1:
            await student.click(CellTarget(flipped_position(word_on(student.text))), times=times)
        assert "Score 3" in student.text


async def test_the_name_of_a_bit_is_not_read_as_a_position():
    names = dict(enumerate(["p1", "P2", "d1", "p4", "D2", "d3", "d4"], 1))
    async with using(sprint(seed=1)) as student:
        for _ in range(12):
            await student.answer(names[flipped_position(word_on(student.text))])
        await student.answer("d5")
        assert "There is no position d5" in student.text
        assert "Score 12" in student.text


async def test_arrows_and_space_pick_a_cell():
    async with using(sprint(seed=1)) as student:
        await student.press("right " * flipped_position(word_on(student.text)) + "space")
        assert "Score 1" in student.text


async def test_the_result_has_the_figures_and_survives_late_keys():
    async with using(sprint(seed=1, seconds=30)) as student:
        cell = student.find(CellTarget(3))
        for answer in hit, hit, miss, hit:
            await answer(student)
            await student.clock.idle(1.9)  # with the wait for the paint, two seconds
        await finish(student, 30)
        await student.press("3 1 2 enter space right left backspace")
        await student.click(cell)
        for text in "Time is up", "Score 2", "Best 2", "Accuracy 75%", "2.0 seconds":
            assert text in student.text
    assert [record[1:] for record in stored()] == [(7, 4, 30, 3, 1, True)]


async def test_bests_and_the_trend_follow_the_size_and_the_time():
    async with using(sprint()) as student:
        for hits, remark in (3, "now your best"), (1, "2 points higher"), (5, "It was 3 before"):
            await hit(student, hits)
            await finish(student)
            assert remark in student.text
            if hits != 5:
                await student.press("a")
                assert "Best 3" in student.text
        assert re.search(r" 3 +1 +5 ", student.text)
        assert "previous 2 scores is 2.0" in student.text
        await student.press("b")
        assert "Score 5" in student.text
        assert "no score above 0" in student.text
        await student.press("a")
        assert (len(word_on(student.text)), "Best" in student.text) == (12, False)
        await student.press("b b s")
        assert ("2:00 left" in student.text, "Best" in student.text) == (True, False)
        await student.press("s s")
        assert "Best 5" in student.text


async def test_the_mouse_alone_runs_it_again_in_another_size():
    async with using(sprint()) as student:
        await miss(student)
        await finish(student, 62)
        for button in " 15 ", " 30 ", "Start the next sprint":
            x, y = student.find(button)
            await student.click((x + 1, y))
        assert (len(word_on(student.text)), "0:30 left" in student.text) == (15, True)


async def test_the_review_has_the_working_of_each_miss_and_changes_no_progress(run):
    async with using(sprint(seed=1)) as student:
        missed = []
        for _ in range(2):
            await hit(student)
            missed.append(word_on(student.text))
            await miss(student)
        await finish(student)
        await student.press("r")
        for word in missed:
            assert word_on(student.text) == word
            assert "Not quite" in student.text
            assert "Working" in student.text
            await student.press("enter")
        assert "Time is up" in student.text
    stats = run("stats", "--json").json
    assert (stats["answered"], stats["mistakes"]) == (0, {})
    assert Progress().skills() == {}


async def test_the_size_cannot_change_while_the_clock_runs():
    async with using(sprint()) as student:
        await hit(student)
        await student.press("b s")
        assert ("Score 1" in student.text, "bits" in student.lines[-1]) == (True, False)


@pytest.mark.parametrize("size", [(40, 12), (60, 24), (80, 15), (80, 24)])
async def test_the_convention_is_always_in_sight(size):
    async with using(lab(order="rtl", parity="odd", secded=True), size) as student:
        await student.press("t")
        assert "odd" in student.text
        assert "right" in student.text


async def test_the_key_uses_the_size_and_the_time_of_the_last_sprint():
    SprintLog(Progress().writer).save(SprintRecord(1.0, 12, 8, 30, 5, 1, True)).result()
    async with using(lab()) as student:
        await student.press("t")
        assert (len(word_on(student.text)), "0:30 left" in student.text) == (12, True)
        assert "Best 4" in student.text
    async with using(lab(polynomial="1011")) as student:  # this code has no such size
        await student.press("t")
        assert (len(word_on(student.text)), "0:30 left" in student.text) == (7, True)


async def test_escape_first_erases_the_answer_and_then_leaves_with_a_notice():
    async with using(sprint(data_bits=11)) as student:
        await hit(student, end=" enter")
        await student.press("1 escape")
        await hit(student, end=" enter")
        assert "Score 2" in student.text
        await student.press("escape")
        assert "still running" in student.text
        await student.press("t")
        assert "still running" not in student.text


async def test_the_last_sprint_can_be_reviewed_until_the_next_one_starts():
    async with using(sprint()) as student:
        word = word_on(student.text)
        await miss(student)
        await finish(student)
        await student.press("escape t r")
        assert ("Working" in student.text, word_on(student.text)) == (True, word)
        await student.press("escape")
        await hit(student)
        await student.press("r")
        assert "Score 1" in student.text


async def test_a_letter_gets_advice_and_costs_nothing():
    async with using(sprint()) as student:
        await student.type("five")
        assert "as a number" in student.text
        assert "Score 0" in student.text


async def test_a_sprint_that_is_left_keeps_only_a_new_best_score():
    async with using(sprint()) as student:
        await hit(student, 3)
        await miss(student)
        await student.press("a")
        assert "Best 2" in student.text
        await hit(student)
    assert [(record.score, record.finished) for record in stored()] == [(2, False)]


async def test_an_earlier_best_is_on_the_first_screen():
    SprintLog(Progress().writer).save(SprintRecord(1.0, 7, 4, 60, 13, 1, True)).result()
    async with using(lab()) as student:
        await student.press("t")
        assert "Best 12" in student.text


async def test_one_key_opens_it_from_the_lab_in_the_students_notation():
    async with using(lab(order="rtl", parity="odd")) as student:
        await student.press("t")
        for _ in range(5):
            await student.press(str(flipped_position(word_on(student.text), "rtl", "odd")))
        assert "Score 5" in student.text
        await student.press("escape")
        assert "No error" in student.text


@pytest.mark.parametrize("exam", [False, True])
async def test_the_round_on_the_quiz_tab_waits(exam):
    async with using(quiz(seed=1, kinds=("find-error",), exam=exam)) as student:
        word = word_on(student.text)
        await student.press("3 ctrl+t")
        await hit(student)
        await student.press("escape")
        assert ("Question 1" in student.text, word_on(student.text)) == (True, word)
        assert re.search(r"Answer +3", student.text)


async def test_the_clock_runs_on_another_tab_and_the_result_waits():
    async with using(sprint()) as student:
        await hit(student)
        await student.press("shift+tab")
        await student.clock.idle(20)
        await student.press("t")
        assert "0:40 left" in student.text
        await student.press("tab")
        await student.clock.idle(60)
        await student.press("t")
        assert "Time is up" in student.text
        await student.press("t")
        assert "1:00 left" in student.text


async def test_the_time_can_end_under_a_dialog():
    async with using(sprint()) as student:
        await hit(student)
        await student.press("?")
        await student.clock.idle(61)
        await student.press("escape")
        assert "Time is up" in student.text


async def test_a_code_that_cannot_locate_an_error_gets_a_message():
    async with using(lab("101", generator="1001,0101,0011")) as student:
        await student.press("t")
        assert "locate an error" in student.text
        assert "Score" not in student.text


async def test_a_damaged_database_does_not_stop_a_sprint(home):
    (home / "progress.sqlite3").write_bytes(b"not a database" * 100)
    async with using(sprint()) as student:
        await hit(student, 2)
        await finish(student)
        await student.press("a")
        assert "Best 2" in student.text


@pytest.mark.parametrize("size", [(40, 12), (60, 20), (120, 36), (160, 48)])
async def test_the_word_and_the_result_are_in_sight_at_each_size(size):
    async with using(sprint(seed=1), size) as student:
        await miss(student)
        assert student.row("received")[1] == word_on(student.text)
        assert "Incorrect" in student.text
        await finish(student)
        assert "Score -1" in student.text
