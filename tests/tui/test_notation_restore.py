"""Nothing that is typed or pasted in the Notation dialog is lost by Esc or by another paste."""

import pytest

from hamtui.codec.notation import Notation
from hamtui.storage.settings import load_settings
from hamtui.tui.compat.unmarked_paste import UnmarkedPaste
from tests.marks import slow_after
from tests.tui.driving import lab, using
from tests.tui.test_notation import TO_EXAMPLE, TO_G, G

OFFER = "You closed this dialog without saving"


@pytest.mark.parametrize("by_button", slow_after(1, [False, True]))
async def test_a_matrix_is_offered_again_after_cancelling_until_a_notation_is_chosen(by_button):
    async with using(lab()) as student:
        await student.press("ctrl+o m")
        await student.paste(G)
        await (student.click("Cancel") if by_button else student.press("escape escape"))
        assert student.state.notation == Notation() and "choose Restore" in student.text
        await student.press("ctrl+o escape ctrl+o")
        assert OFFER in student.text and student.row("codeword")[1] == "0110011"
        await student.press("up enter")
        assert OFFER not in student.text and student.row("codeword")[1] == "1011010"
        await student.press("enter")
        assert load_settings().generator == tuple(G.split())
        await student.press("o")
        assert "Restore " not in student.text


async def test_unfinished_text_on_both_steps_and_the_choices_are_restored():
    async with using(lab()) as student:
        await student.press("o down right down down down")
        await student.type("110101")
        await student.click("More options")
        await student.click("Or type a generator")
        await student.type("x^3+")
        await student.press("escape o m")
        await student.click("Restore")
        assert "x^3+ " in student.text and student.app.screen.query_one("DialogMessage").display
        await student.press("b")
        assert "110101" in student.text and "Numbered from        the right" in student.text


async def test_a_restored_example_is_matched_when_it_is_saved():
    async with using(lab()) as student:
        await student.press(TO_EXAMPLE)
        await student.answer("1001101")
        await student.type("10011100101")
        await student.press("escape o up enter enter")
        assert load_settings() == Notation(order="rtl")


async def test_cancelling_offers_nothing_without_a_change_and_never_saves_one():
    async with using(lab(generator=G)) as student:
        await student.press("o m escape")
        assert "Restore" not in student.text
        await student.press("o")
        assert "Restore" not in student.text
        await student.press("down right escape o enter")
        assert load_settings().order == "ltr"


async def test_restore_goes_through_every_code_that_a_paste_has_replaced():
    async with using(lab(generator=G)) as student:
        await student.press("o")
        await student.paste("x^3+x+1")
        await student.click("Back")
        await student.paste("p = a +")
        for text in "x^3+x+1", "0100101", "p = a +", "x^3+x+1", "0100101":
            await student.click("Restore")
            assert text in student.text
        await student.press("u")
        assert student.state.notation == Notation(generator=tuple(G.split()))


async def test_neither_a_part_of_a_paste_nor_the_same_code_is_offered():
    async with using(lab()) as student:
        await student.press("o")
        for paste in UnmarkedPaste(G[:11], False), UnmarkedPaste(G, True):
            student.app.screen.post_message(paste)
            await student.wait()
        await student.click("Back")
        await student.paste(G)
        await student.click("Back")
        await student.press("down right")
        assert "generator matrix G" in student.text and "Restore" not in student.text


@pytest.mark.parametrize(("columns", "rows"), slow_after(1, [(80, 24), (40, 12)]))
async def test_the_buttons_stay_in_sight_beside_a_long_note(columns, rows):
    async with using(lab(generator=G), (columns, rows)) as student:
        await student.press(TO_G + " down down down")
        await student.type("x^3+x+1")
        await student.press("escape o m")
        await student.paste("x^3+x+1")
        await student.press("up up up")
        await student.paste(G)
        assert "Generator matrix" in student.text and " Save " in student.text


async def test_a_double_click_on_restore_does_not_remove_the_code():
    async with using(lab(generator=G)) as student:
        await student.press("o")
        await student.click("Remove")
        place = student.find("Restore")
        await student.click(place)
        await student.click(place)
        assert "Your code has a generator matrix G." in student.text


async def test_restore_says_when_there_is_another_cancelled_form():
    async with using(lab()) as student:
        await student.press("o down right escape o down down right escape o")
        await student.click("Restore")
        assert "Choose Restore again" in student.text
        await student.click("Restore")
        await student.press("u")
        assert student.state.notation == Notation(order="rtl")
