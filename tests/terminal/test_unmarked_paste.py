"""Text that is pasted into the Notation dialog by a terminal that does not mark a paste."""

import shutil
import subprocess
import time

import pytest

from hamtui.codec.notation import Notation
from hamtui.storage.settings import load_settings
from tests.marks import slow_after
from tests.pseudo_terminal import DOWN, HAMTUI, TIMEOUT, Terminal

G = ("1000110", "0100101", "0010011", "0001111")
H = ("1101100", "1011010", "0111001")
EQUATIONS = ("s = a + b + d", "u = a + c + d", "q = b + c + d")  # s, u and q are also commands
CODEWORD = "1011010"  # of the data 1011, in each of those codes
TO_EXAMPLE = TO_G = DOWN * 4
FOCUS_LOST = "\x1b[O"


def notation_dialog(second_step=False):
    terminal = Terminal([HAMTUI, "lab", "1011"])
    terminal.wait_for("q quit")
    terminal.expect("o", "m more")
    if second_step:
        terminal.expect("m", "b back")
    return terminal


def lines(rows, line_end="\r", between=""):
    return "".join(between.join(row) + line_end for row in rows)


def wait_for_preview(terminal, codeword):
    def previewed():
        rows = [line for line in terminal.screen.display if line.startswith("│ codeword ")]
        return ["".join(filter(str.isdigit, row)) for row in rows]

    terminal.wait_until(lambda: previewed() == [codeword], f"{codeword} was never previewed")


def click(terminal, text):
    terminal.wait_for(text)
    y, line = next(item for item in enumerate(terminal.screen.display) if text in item[1])
    terminal.click(line.index(text) + 1, y + 1)


def saved(terminal):
    """Check that nothing is saved yet, click Save, and return the saved notation."""
    assert load_settings() == Notation()
    click(terminal, "Save ")
    terminal.wait_until(lambda: load_settings() != Notation(), "nothing was saved")
    return load_settings()


PASTES = {
    "CR": lines(G),
    "LF": lines(G, "\n"),
    "CRLF": lines(G, "\r\n"),
    "tabs": lines(G, between="\t"),
    "no last line end": lines(G).strip(),
    "blank lines": "\r" + lines(G, "\r\r") + "\r\r",
    "MATLAB": "G =\r\r" + lines([f" {row}" for row in G], between="   ") + "\r",
}


@pytest.mark.parametrize("name", slow_after(2, list(PASTES)))
@pytest.mark.parametrize("in_field", [False, True], ids=["no field", "field"])
def test_a_matrix_arrives_whole_and_saves_nothing(name, in_field):
    with notation_dialog(second_step=in_field) as terminal:
        terminal.write((TO_G if in_field else "") + PASTES[name])
        wait_for_preview(terminal, CODEWORD)
        assert saved(terminal).generator == G


@pytest.mark.parametrize("second_step", slow_after(1, [False, True]))
def test_letters_in_equations_are_not_commands(second_step):
    with notation_dialog(second_step) as terminal:
        terminal.write(lines(EQUATIONS))
        wait_for_preview(terminal, CODEWORD)
        assert saved(terminal).equations == "; ".join(EQUATIONS)


def test_examples_stay_in_their_fields():
    with notation_dialog() as terminal:
        terminal.expect(TO_EXAMPLE + "1001101\r0011\r", "1001101↵0011")
        terminal.expect(DOWN + "10011100101\r\n0011110\r\n", "10011100101↵0011110")
        assert saved(terminal) == Notation(order="rtl")


@pytest.mark.parametrize(
    ("downs", "name", "text", "codeword"),
    slow_after(1, [(7, "polynomial", "x^3+x+1", "1011000"), (3, "invert", "0000011", "0110000")]),
)
def test_blank_lines_after_one_line_do_not_save(downs, name, text, codeword):
    with notation_dialog(second_step=True) as terminal:
        terminal.write(DOWN * downs + text + "\r\r\r")
        wait_for_preview(terminal, codeword)
        assert saved(terminal) == Notation(**{name: text})


def test_a_paste_into_an_inactive_window_goes_to_the_field_that_had_the_focus():
    with notation_dialog() as terminal:
        terminal.expect(TO_EXAMPLE + "11", "Example data         11")
        terminal.expect(FOCUS_LOST + "01\r0100\r", "1101↵0100")


@pytest.mark.slow
def test_a_matrix_that_arrives_one_character_at_a_time_saves_nothing():
    with notation_dialog() as terminal:
        for character in lines(G):
            terminal.write(character)
            time.sleep(0.1)  # some terminals can be set to paste this slowly
        wait_for_preview(terminal, CODEWORD)
        assert saved(terminal).generator == G


@pytest.mark.parametrize("pause", slow_after(1, [0.6, 0.1]))
@pytest.mark.parametrize("cuts", slow_after(1, [[11, 17], [1], [8, 9], [9, 18], [25], [26]]))
def test_a_paste_that_a_slow_link_splits_is_joined_and_its_field_is_chosen_again(cuts, pause):
    text = lines(H, "\r\n")
    with notation_dialog() as terminal:
        for start, end in zip((0, *cuts), (*cuts, None), strict=True):
            terminal.write(text[start:end])
            time.sleep(pause)  # the link stalls
        wait_for_preview(terminal, CODEWORD)
        notation = saved(terminal)
        assert (notation.generator, notation.check_matrix) == ((), H)


def test_a_split_paste_keeps_the_line_ends_in_a_field_of_one_line():
    with notation_dialog() as terminal:
        terminal.expect(TO_EXAMPLE + "1000\r0100\r", "1000↵0100")
        terminal.expect("0010\r0001\r", "1000↵0100↵0010↵0001")


def test_enter_still_finishes_the_matrix_and_saves_after_a_paste():
    with notation_dialog() as terminal:
        terminal.write(lines(G))
        wait_for_preview(terminal, CODEWORD)
        terminal.expect("\r", "b back")
        terminal.write("\r")
        terminal.wait_until(lambda: load_settings().generator == G)


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("tmux"), reason="tmux is not installed")
def test_a_matrix_from_a_tmux_buffer(tmp_path):
    tmux = ["tmux", "-u", "-f", "/dev/null", "-S", str(tmp_path / "socket")]
    with Terminal([*tmux, "new-session", f"{HAMTUI} lab 1011"], (80, 25), {"TMUX": ""}) as terminal:
        try:
            terminal.wait_for("q quit")
            terminal.expect("o", "m more")
            for command in ["set-buffer", lines(G, "\n")], ["paste-buffer"]:
                subprocess.run([*tmux, *command], check=True, timeout=TIMEOUT)
            wait_for_preview(terminal, CODEWORD)
            assert load_settings() == Notation()
        finally:
            subprocess.run([*tmux, "kill-server"], check=False, timeout=TIMEOUT)
