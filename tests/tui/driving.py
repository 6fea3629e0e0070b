"""Driving the shell directly, which is quick, and finding things on its screen."""

from hamtui.codec.notation import Notation, choose
from hamtui.explain.experiment import Experiment
from hamtui.quiz.plan import Plan
from hamtui.render.palette import Palette
from hamtui.render.text import plain
from hamtui.tui.app import HamtuiApp
from hamtui.tui.shell import Shell


def lab(data="1011", **choices):
    return Shell(Experiment.sending(choose(Notation(), choices), data))


def quiz(**options):
    shell = lab()
    shell.start(Plan(**options))
    return shell


def app_for(shell):
    return HamtuiApp(shell, Palette())


def press(shell, keys):
    """Key names and single characters, separated by spaces."""
    for key in keys.split():
        shell.press(key, " " if key == "space" else key if len(key) == 1 else None)
    return shell


def type_in(shell, text):
    for character in text:
        shell.press("space" if character == " " else character, character)
    return press(shell, "enter")


def screen(shell, size=(80, 24)):
    return "\n".join(plain(line).rstrip() for line in shell.draw(*size))


def place(shell, target, size=(80, 24)):
    """The first column and row at which something clickable is drawn."""
    for y, line in enumerate(shell.draw(*size)):
        for index, span in enumerate(line):
            if span.target == target:
                return len(plain(line[:index])), y
    raise AssertionError(f"{target} is not on the screen:\n{screen(shell, size)}")
