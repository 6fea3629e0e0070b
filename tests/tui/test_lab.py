"""The Lab tab: flipping bits, typing data, the views and undo."""

import re
from itertools import product

import pytest

from hamtui.codec.labels import check_names
from hamtui.render.targets import (
    CellTarget,
    DataBitTarget,
    ErrorWeightTarget,
    IndexTarget,
    KeyTarget,
    PositionTarget,
    SentBitTarget,
)
from tests.marks import slow_after
from tests.tui.driving import lab, using


@pytest.mark.parametrize(("columns", "rows"), slow_after(1, [(80, 24), (120, 36)]))
@pytest.mark.parametrize("view", ["Board", "Venn", "Grid", "Algebra"])
async def test_a_click_flips_a_bit_in_every_view(view, columns, rows):
    async with using(lab(), (columns, rows)) as student:
        await student.click(view)
        await student.click(CellTarget(5))
        assert "Error at position 5" in student.text


@pytest.mark.slow
async def test_the_lab_by_mouse_alone():
    async with using(lab()) as student:
        await student.pilot.hover(offset=student.find(CellTarget(6)))
        await student.wait()
        assert "Position 6 = 4 + 2, so P4 and P2 check it" in student.text
        await student.click(SentBitTarget(3))
        assert student.experiment.received == "1000011"
        for thing in "(7,4)", "even  ", "odd", "Use without saving":
            await student.click(thing)
        assert student.experiment.received == "0101011"
        await student.click(KeyTarget("plus"))
        await student.click(CellTarget(2))
        assert "(9,5)" in student.text and "Error at position" in student.text
        await student.click("c clear")
        assert "No error" in student.text
        for thing in "Algebra", "Noise", ErrorWeightTarget(2):
            await student.click(thing)
        assert len(student.experiment.flips) == 2
        await student.click("Word▸")
        await student.click("Working")
        await student.click(IndexTarget(1))
        assert "Place bits" in student.text


async def test_the_footer_offers_the_sprint_and_a_flip_does_not_change_it():
    async with using(lab()) as student:
        keys = "space flip  v view  t sprint  c clear  tab quiz  ? help  q quit"
        assert keys in student.lines[-1]
        await student.press("space")
        assert keys in student.lines[-1]


async def test_a_row_of_g_changes_its_data_bit():
    async with using(lab()) as student:
        await student.press("v v v v")
        await student.click(DataBitTarget(1))
        assert student.experiment.received == "1111111"


@pytest.mark.parametrize("fewest", slow_after(1, [16, 1]))
async def test_the_board_is_complete_at_80x23_up_to_16_data_bits(fewest):
    async with using(lab("1" * fewest), (80, 23)) as student:
        for _ in range(2 * (17 - fewest)):
            await student.press("c home space right space")
            experiment = student.experiment
            assert student.row("received")[1] == experiment.received
            assert all(f" {name} " in student.text for name in check_names(experiment.code))
            assert "flipped" in student.text and "q quit" in student.text
            assert not student.app.screen.query_one("#board").max_scroll_y
            await student.press("s +" if experiment.code.secded else "s")


@pytest.mark.parametrize(
    ("columns", "rows"), slow_after(1, [(80, 23), (40, 12), (120, 36), (250, 70)])
)
async def test_the_longest_word_keeps_its_cursor_verdict_and_map_in_sight(columns, rows):
    async with using(lab("10" * 128, secded=True), (columns, rows)) as student:
        await student.press("end left space")
        assert "Error at position 265" in student.text and re.search(r"received .*\*", student.text)
        assert re.search(r"◄ ─+■*\*■* ► .* of 266", student.text)


@pytest.mark.parametrize(("columns", "rows"), slow_after(1, [(80, 24), (120, 36)]))
async def test_the_decoder_keeps_its_size_and_shows_all_of_each_verdict(columns, rows):
    async with using(lab(), (columns, rows)) as student:
        panel = student.app.screen.query_one("#decoder")
        sizes = panel.region, panel.children[0].size
        for keys, ending in (
            ("space", "the data that was sent."),
            ("right space", "it miscorrects"),
            ("right space", "codeword."),
            ("s", "it miscorrects"),
            ("right right space", "were flipped."),
        ):
            await student.press(keys)
            shown = (line[panel.region.x :].strip("│ ") for line in student.lines)
            assert ending in " ".join(shown)
            assert (panel.region, panel.children[0].size) == sizes and not panel.max_scroll_y


@pytest.mark.parametrize(
    ("view", "size"),
    slow_after(
        2,
        list(
            product(
                ["", "v", "v v", "v " * 4, "v " * 5, "v " * 6, "m"],
                [(80, 24), (120, 36), (160, 48)],
            )
        ),
    ),
)
async def test_a_flip_causes_no_layout(view, size, monkeypatch):
    async with using(lab(), size) as student:
        await student.press(view)
        compositor, layouts = student.app.screen._compositor, []
        reflow = compositor.reflow
        monkeypatch.setattr(compositor, "reflow", lambda *a: layouts.append(a) or reflow(*a))
        for keys in "space", "right space", "right space", "c":
            await student.press(keys)
        assert not layouts


async def test_the_longest_sentence_on_a_bit_does_not_move_the_board():
    async with using(lab("1011" * 16, secded=True)) as student:
        top = student.find("─ Decoder")[1]
        for keys in "end " + "left " * 9, "space":  # position 63 is in six groups
            await student.press(keys)
            assert student.find("─ Decoder")[1] == top
        assert "Error at position 63" in student.text


async def test_the_map_shows_a_flip_that_is_out_of_sight_and_goes_to_it():
    async with using(lab("10" * 32, secded=True)) as student:
        await student.press("end space home")
        assert re.search(r"◄ ■+─+\* ►", student.text)
        await student.click(PositionTarget(72))
        assert student.app.screen.lab.cursor == 72 and "to 72 of 72" in student.text


async def test_typing_encodes_at_once_and_a_fault_keeps_the_work():
    async with using(lab()) as student:
        await student.type("1101")
        assert student.experiment.received == "1010101"
        await student.answer("O")
        assert "Did you mean the digit 0?" in student.text and "1101O" in student.text
        assert student.experiment.received == "1010101"
        await student.press("escape")
        assert student.experiment.received == "0110011"
        await student.press("d")
        assert "1101O" in student.text


async def test_the_field_has_a_caret_by_click_and_deletes_words():
    async with using(lab()) as student:
        x, y = student.find("1011")
        await student.click((x + 1, y))
        await student.answer("1")
        assert student.experiment.data == "11011"
        await student.press("d 1 0 space 1 1 ctrl+w enter")
        assert student.experiment.data == "10"


async def test_a_remedy_can_be_typed_in_the_field():
    async with using(lab()) as student:
        await student.paste("01001110")
        assert "SECDED on (press Esc and then s)" in " ".join(student.text.split())
        await student.answer(" --secded")
        assert "Double error" in student.text
        await student.answer("dBK --as text --no-secded")
        assert student.experiment.received == "110010000010010101011"


async def test_undo_takes_back_one_change_at_a_time_and_redo_makes_it_again():
    async with using(lab()) as student:
        await student.press("space s d 1 1 0 1 enter")
        for word in "11100110", "1110011", "0110011":
            await student.press("u")
            assert student.experiment.received == word
        await student.press("u")
        assert "nothing to undo" in student.text
        await student.press("U U U")
        assert student.experiment.received == "10101010"


async def test_the_working_steps_forward_and_back_and_esc_leaves_it():
    async with using(lab()) as student:
        await student.press("w right right right")
        assert "P2 = 1" in student.text
        await student.press("left")
        assert "P2 = 1" not in student.text
        await student.press("end")
        assert "Read data" in student.text
        await student.press("escape")
        assert "No error" in student.text


async def test_the_grid_says_what_each_check_rules_out():
    async with using(lab()) as student:
        await student.press("right right right right space v v")
        said = re.findall(r"Exclude ([^.]+)\.|Only ([^.]+) remains\.", student.text)
        assert ["".join(pair) for pair in said] == [
            "positions 2, 4 and 6",
            "positions 3 and 7",
            "position 1",
            "position 5",
        ]


async def test_a_wide_terminal_has_a_second_view_and_the_working_and_loses_them_again():
    async with using(lab(), (120, 36)) as student:
        await student.press("space")
        assert all(part in student.text for part in ("received", "Each circle", "Check P1"))
        await student.resize(80, 24)
        await student.press("space")
        assert "No error" in student.text and "Check P1" not in student.text
        await student.resize(120, 36)
        without_the_rules = re.sub(r"that fails[.:]|fails: P4 P2 P1 = 000", "", student.text)
        assert "fails" not in without_the_rules and "Check P1" in student.text
