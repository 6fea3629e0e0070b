"""Caps Lock and other keyboard layouts, on the screens and in the dialogs."""

import pytest

from hamtui.storage.progress import Progress
from tests.tui.driving import asking, lab, quiz, using

LAYOUT_HINT = "That key does nothing here"
OPENING_KEYS = {
    "the Lab": "home",
    "the lesson": "shift+tab",
    "Progress": "tab tab",
    "a verdict": "tab 1 enter",
    "a summary": "tab 1 enter x",
    "a message": "m",
    "the help": "?",
    "a confirmation": "tab 1 enter tab x",
}


@pytest.mark.parametrize("keys", OPENING_KEYS.values(), ids=OPENING_KEYS)
async def test_another_alphabet_gives_a_hint_and_a_capital_q_quits(keys):
    async with using(lab(), (120, 36)) as student:
        await student.press(f"{keys} й")
        assert LAYOUT_HINT in student.text
        await student.press("Q")
        assert student.app.return_code == 0


@pytest.mark.parametrize("text", ["ω", ";", "ض", "/", "ש", "汉字", "ㅂ", "ๆ", "é", "Й"])
async def test_a_key_of_another_layout_gives_one_hint_and_changes_nothing(text):
    async with using(lab()) as student:
        await student.press("space")
        await student.type(text)
        assert student.text.count(LAYOUT_HINT) == 1 and student.row("received")[1] == "1110011"


async def test_a_capital_with_its_own_binding_keeps_it():
    async with using(lab()) as student:
        await student.press("space U")
        assert student.row("received")[1] == "1110011"
        await student.press("u U")
        assert student.row("received")[1] == "1110011"


async def test_a_capital_takes_effect_before_the_keys_that_follow_it():
    async with using(lab()) as student:
        await student.press("D 1 1 0 1 enter")
        assert student.row("received")[1] == "1010101"


@pytest.mark.parametrize("digits", ["１１０１", "١١٠١", "११०१"])
async def test_digits_of_any_script_fill_the_cells(digits):
    async with using(asking("encode", data="1011")) as student:
        await student.type(digits)
        assert student.row("yours")[1] == "1101???"


async def test_an_answer_may_begin_with_a_capital_that_is_also_a_key():
    async with using(quiz(kinds=("find-error",), seed=1)) as student:
        await student.type("H")
        assert "Caps Lock" in student.text
        await student.type("Qй")
        assert student.attempt.scratch.text == "HQй" and "Caps Lock" not in student.text
        assert not student.attempt.hints


async def test_a_capital_that_is_no_key_begins_an_answer_without_a_hint():
    async with using(quiz(kinds=("find-error",), seed=1)) as student:
        await student.type("P")
        assert student.attempt.scratch.text == "P" and "Caps Lock" not in student.text


async def test_a_letter_of_another_alphabet_begins_an_answer_with_a_hint():
    async with using(quiz(kinds=("find-error",), seed=1)) as student:
        await student.type("й")
        assert student.attempt.scratch.text == "й" and "now in your answer" in student.text


@pytest.mark.parametrize("start", ["[", "O", "[ ;"])
async def test_the_letters_of_a_split_arrow_key_do_nothing(start):
    async with using(lab()) as student:
        await student.press("space")
        screen = student.app.screen
        for letter in "ABCDHFPQRS":  # the last four end F1 to F4
            await student.press(f"escape {start} {letter}")
            assert student.app.screen is screen and student.app.return_code is None
            assert student.row("received")[1] == "1110011" and "enter done" not in student.text


async def test_a_capital_that_was_taken_for_part_of_an_arrow_key_works_the_second_time():
    async with using(quiz(seed=1)) as student:
        await student.press("1 enter tab [ X")
        assert "X was ignored" in student.text
        await student.press("X Y")
    assert Progress().report().answered == 0
