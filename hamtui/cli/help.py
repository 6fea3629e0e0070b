"""The help: examples first, then the common options, and the other options last."""

from argparse import ArgumentParser, RawDescriptionHelpFormatter
from collections.abc import Iterable, Sequence
from functools import partial
from textwrap import fill

from hamtui.cli.commands import COMMANDS
from hamtui.cli.flags import FLAGS, HELP_SECTIONS
from hamtui.quiz.types import TOPICS

_WIDTH = 79
_SHORT_HELP_EXAMPLES = 3
_MAX_EXAMPLE_WIDTH = 33  # a longer example has its description on the next line
_FIRST_EXAMPLES = {
    "": "Open the app. It also has the lesson.",
    "quiz": "Practise exam questions.",
    "decode 0110111 --explain": "Correct a word, and show the working.",
}
_wrap = partial(
    fill, width=_WIDTH, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False
)


def overview() -> str:
    commands = "".join(f"  {name:<11}{command.summary}\n" for name, command in COMMANDS.items())
    return (
        "usage: hamtui [COMMAND] [OPTIONS]\nhamtui is a trainer for Hamming codes.\n\n"
        f"{_examples(_FIRST_EXAMPLES.items())}\n\ncommands:\n{commands}\n"
        "Run hamtui COMMAND --help for its options, or hamtui --version for the version."
    )


def command_help(name: str, complete: bool) -> str:
    """Return a command's help. Unless it is `complete`, the rarer options are only named."""
    command = COMMANDS[name]
    common = command.common.split()
    others = [flag for flag in command.arguments if flag not in [*common, *command.hidden.split()]]
    examples = list(command.examples.items())[: None if complete else _SHORT_HELP_EXAMPLES]
    parser = ArgumentParser(
        usage=" ".join(filter(None, ["hamtui", name, command.usage, "[OPTIONS]"])),
        description=f"{command.summary}\n\n{_examples(examples)}",
        formatter_class=partial(RawDescriptionHelpFormatter, max_help_position=22, width=_WIDTH),
        add_help=False,
    )
    _add_section(parser, "common options", common)
    closing = [_question_types()] if "--kind" in common else []
    if complete:
        for heading, flags in HELP_SECTIONS:
            _add_section(parser, heading, [flag for flag in flags.split() if flag in others])
    else:
        closing += [
            f'other options, which "hamtui help {name}" describes:\n{_wrap(" ".join(others))}'
        ]
    parser.epilog = "\n\n".join(closing)
    return parser.format_help().rstrip()


def _add_section(parser: ArgumentParser, heading: str, flags: Sequence[str]) -> None:
    section = parser.add_argument_group(heading)
    for flag in flags:
        section.add_argument(flag, **FLAGS[flag])


def _examples(examples: Iterable[tuple[str, str]]) -> str:
    described = {f"  hamtui {example}": text for example, text in examples}
    column = min(max(map(len, described)), len("  hamtui ") + _MAX_EXAMPLE_WIDTH)
    lines = [
        f"{line:<{column}}  {text}" if len(line) <= column else f"{line}\n{'':{column}}  {text}"
        for line, text in described.items()
    ]
    return "\n".join(["examples:", *lines])


def _question_types() -> str:
    names = (each.name for topic in TOPICS.values() for each in topic.question_types)
    return f"question types, for --kind:\n{_wrap(' '.join(names))}"
