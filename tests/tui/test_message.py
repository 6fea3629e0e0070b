"""The Lab's Message view. It starts with Hello!, a letter to each (12,8) codeword."""

import pytest
from textual import events

from hamtui.render.targets import ChannelBitTarget
from tests import reference as ref
from tests.marks import slow_after
from tests.pseudo_terminal import HAMTUI, Terminal
from tests.tui.driving import lab, using

WORDS = [ref.encode(f"{ord(letter):08b}") for letter in "Hello!"]


def arriving(student):
    """The text without the code, and with it."""
    return [
        "".join(next(line for line in student.lines if name in line).split(name)[1].split())[:-1]
        for name in ("with no code", "with the code")
    ]


def on_the_line(student, slot):
    x, y = student.find("".join(WORDS)[:12])
    return x + slot, y


async def test_a_dragged_burst_spoils_a_letter_and_interleaving_makes_it_harmless():
    async with using(lab()) as student:
        await student.press("m")
        assert "".join(WORDS) in student.text and arriving(student) == ["Hello!", "Hello!"]
        await student.drag(on_the_line(student, 16), on_the_line(student, 12))
        noisy = ref.flip(WORDS[1], range(1, 6))
        miscorrected = ref.data_in(ref.flip(noisy, [ref.locate(noisy)]))
        assert student.state.message.history.shown.corrected[8:16] == miscorrected
        assert arriving(student)[1] != "Hello!" and "Press i" in student.text
        await student.press("i")
        # Moments 12 to 16 are now the third bit, D1, of the first five words.
        assert arriving(student) == ["·····!", "Hello!"] and "All corrected" in student.text
        await student.press("u u")
        assert "No error" in student.text


async def test_any_burst_from_its_key_is_one_that_interleaving_cures():
    async with using(lab()) as student:
        await student.press("m")
        for _ in range(5):
            await student.press("b")
            assert "All corrected" not in student.text
            await student.press("i")
            assert arriving(student)[1] == "Hello!"
            await student.press("i")


async def test_keys_and_clicks_flip_the_same_bits():
    async with using(lab()) as student:
        await student.press("m down right right shift+right >")
        await student.click(ChannelBitTarget(0))
        await student.click(ChannelBitTarget(15))
        assert student.state.message.history.shown.noise == {0, 14, 16}
        await student.press("c")
        assert "No error" in student.text


async def test_a_drag_that_ends_outside_the_terminal_still_ends():
    async with using(lab()) as student:
        await student.press("m")
        start, end = on_the_line(student, 1), on_the_line(student, 3)
        moves = (
            (events.MouseDown, start, 1),
            (events.MouseMove, end, 1),
            (events.MouseMove, start, 0),
        )
        await student.send(
            *(kind(None, *at, 0, 0, b, False, False, False) for kind, at, b in moves)
        )
        assert (
            student.state.message.history.value.noise == {1, 2, 3}
            and not student.app.mouse_captured
        )


async def test_text_is_sent_as_it_is_typed_and_stays_text():
    async with using(lab()) as student:
        await student.press("m t")
        await student.type("[b]q")
        assert arriving(student) == ["[b]q", "[b]q"]
        await student.answer("é")
        assert "not an ASCII character" in student.text
        await student.press("escape")
        assert arriving(student)[1] == "Hello!"
        await student.paste("x" * 129)
        assert "at most 128 characters" in student.text


async def test_a_pasted_line_is_decoded_and_nothing_is_claimed_of_it():
    async with using(lab()) as student:
        await student.press("m")
        await student.paste("\n".join([ref.flip(WORDS[0], [5]), WORDS[1]]))
        assert arriving(student) == ["·e", "He"] and "1 corrected" in student.text
        await student.press("s")  # those 24 bits are no words of 13, so their data is sent afresh
        assert arriving(student) == ["He", "He"]


async def test_a_codeword_opens_on_the_board_and_the_message_waits():
    async with using(lab()) as student:
        await student.press("m down right space enter")
        assert "Error at position 2" in student.text and student.experiment.sent == WORDS[1]
        await student.press("w m")
        assert "bit 2 corrected" in student.text
        await student.click("Word▸")
        await student.click("Venn")
        assert "boxes replace the circles" in student.text


@pytest.mark.parametrize(
    ("keys", "code"),
    slow_after(
        1, [("s", "(13,8)"), ("l 4 enter", "(7,4)"), ("-", "(11,7)"), ("o down right u", "right")]
    ),
)
async def test_the_text_survives_a_change_of_code(keys, code):
    async with using(lab()) as student:
        await student.press(f"m space {keys}")
        assert code in student.lines[0] and arriving(student)[1] == "Hello!"


def test_the_command_line_opens_it():
    with Terminal(
        [HAMTUI, "lab", "Hi", "--as", "text", "--block", "4", "--interleave"]
    ) as terminal:
        terminal.wait_for("column by column")
        terminal.expect(" ", "All corrected")
    with Terminal([HAMTUI, "lab", "1011", "--show", "hex"]) as terminal:
        terminal.wait_for("As hex: 0xB")


def test_a_real_mouse_drags_a_burst():
    with Terminal([HAMTUI, "lab", "--block", "8"]) as terminal:
        terminal.wait_for("".join(WORDS))
        terminal.wait_for("q quit")
        y, line = next((y, s) for y, s in enumerate(terminal.screen.display, 1) if WORDS[0] in s)
        x = line.index(WORDS[0]) + 1
        terminal.expect(f"\x1b[<0;{x};{y}M\x1b[<32;{x + 3};{y}M", "has 4 errors")
        terminal.expect(
            f"\x1b[<32;{x + 2};{y}M\x1b[<0;{x + 2};{y}mi", "Interleaving put the 3 errors"
        )
