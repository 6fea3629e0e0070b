"""Suspending and resuming the app under a real shell."""

import os
import shlex
import signal
import subprocess
from contextlib import contextmanager, suppress

import pytest

from tests.marks import slow_after
from tests.pseudo_terminal import HAMTUI, Terminal

PROMPT = "ready>"


@contextmanager
def in_a_shell(command):
    with Terminal(
        ["bash", "--norc", "-i"], env={"PS1": PROMPT, "HISTFILE": os.devnull}
    ) as terminal:
        terminal.wait_for(PROMPT)
        terminal.expect(f"{command}\r", "q quit")
        terminal.expect(" ", "Error at position 1")
        job = int(subprocess.check_output(["pgrep", "-P", str(terminal.process.pid)]))
        try:
            yield terminal, job
        finally:
            with suppress(ProcessLookupError):
                os.killpg(job, signal.SIGKILL)


def check_that_fg_repaints_and_q_quits(terminal):
    terminal.screen.reset()
    terminal.expect("fg\r", "q quit")
    terminal.wait_for("Error at position 1")
    terminal.wait_for("in binary")
    terminal.wait_for("Lab  Quiz")
    terminal.expect(" ", "No error")
    terminal.screen.reset()
    terminal.expect("q", PROMPT)
    terminal.expect("echo status $?\r", "status 0")


@pytest.mark.parametrize(
    "wrapper", slow_after(1, ["{}", "sh -c '{}; exit'"]), ids=["alone", "in a script"]
)
def test_ctrl_z_suspends_and_fg_repaints(wrapper):
    with in_a_shell(wrapper.format(HAMTUI)) as (terminal, _):
        terminal.expect("\x1a", "Stopped")
        assert terminal.raw.rfind(b"\x1b[?1049l") > terminal.raw.rfind(b"\x1b[?1049h")
        # In the background the app stops itself again, and that ends the shell's `wait`.
        terminal.expect("bg; wait %1; echo stopped $((1 + 1)) times\r", "stopped 2 times")
        check_that_fg_repaints_and_q_quits(terminal)


@pytest.mark.parametrize(
    "number", slow_after(1, [signal.SIGTSTP, signal.SIGSTOP]), ids=["TSTP", "STOP"]
)
def test_a_signal_stops_it_and_fg_repaints(number):
    with in_a_shell(shlex.quote(HAMTUI)) as (terminal, job):
        os.kill(job, number)
        terminal.wait_for("Stopped")
        check_that_fg_repaints_and_q_quits(terminal)


def test_it_quits_after_sigstop_and_sigcont():
    with Terminal([HAMTUI]) as terminal:
        terminal.wait_for("q quit")
        terminal.process.send_signal(signal.SIGSTOP)
        os.waitpid(terminal.process.pid, os.WUNTRACED)
        terminal.process.send_signal(signal.SIGCONT)
        terminal.wait_until(lambda: terminal.raw.count(b"\x1b[?1049h") == 2)  # it is back on screen
        terminal.wait_until(lambda: b"quit" in terminal.raw.rpartition(b"\x1b[?1049h")[2])
        terminal.expect(" ", "Error at position 1")
        terminal.write("q")
        assert terminal.finish() == 0


def test_with_no_shell_to_type_fg_in_ctrl_z_does_not_stop_it():
    with Terminal([HAMTUI]) as terminal:
        terminal.wait_for("q quit")
        terminal.expect("\x1a", "no shell")
        terminal.expect(" ", "Error at position 1")
