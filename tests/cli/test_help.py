import re
import shlex

import pytest

from hamtui.cli.commands import COMMANDS


def documented_flags(name):
    command = COMMANDS[name]
    return {flag for flag in command.arguments if flag.startswith("--")} - set(
        command.hidden.split()
    )


@pytest.mark.parametrize("name", COMMANDS)
def test_the_examples_in_the_help_run(run, name):
    examples = re.findall(r"(?m)^  hamtui (.*?)(?:  |$)", run("help", name).out)
    assert examples == list(COMMANDS[name].examples) and name in run("--help").out
    for example in examples:
        ran = run(*shlex.split(example))
        assert ran.status == 0 or "needs a terminal" in ran.err


@pytest.mark.parametrize("name", COMMANDS)
def test_the_short_help_starts_with_examples_and_names_every_option(run, name):
    text = run(name, "--help").out
    assert text.index("examples:") < text.index("options:")
    assert set(re.findall(r"--[a-z-]+", text)) == documented_flags(name)
    assert len(re.findall(r"(?m)^  --[a-z-]+(?: [^-].*)?$", text)) <= 7


@pytest.mark.parametrize("name", COMMANDS)
def test_the_complete_help_describes_every_option(run, name):
    assert set(re.findall(r"(?m)^  (--[a-z-]+)", run("help", name).out)) == documented_flags(name)


@pytest.mark.parametrize("command", ["--help", "encode --help", "decode -h", "lab --help"])
def test_the_help_that_students_need_most_fits_a_small_terminal(run, command):
    lines = run(*command.split()).out.splitlines()
    assert len(lines) <= 24 and max(map(len, lines)) <= 80


@pytest.mark.parametrize("name", COMMANDS)
def test_no_line_of_the_complete_help_wraps(run, name):
    assert max(map(len, run("help", name).out.splitlines())) <= 80
