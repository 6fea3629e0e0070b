"""The list of commands, and their parser. Only the chosen command's parser is built."""

import argparse
import sys
from itertools import pairwise
from typing import Any, NamedTuple, NoReturn

import hamtui
from hamtui.cli.flags import FLAGS, HELP_SECTIONS
from hamtui.codec.errors import InputError, unknown_name_error
from hamtui.codec.notation import OPTION_KEYS
from hamtui.codec.readers.words import BITS_PER_CHARACTER
from hamtui.codec.wording import quoted


class Command(NamedTuple):
    module: str  # the module in this package that has a function with the command's name
    usage: str
    summary: str
    arguments: str  # keys of `FLAGS`, separated by spaces
    examples: tuple[str, ...]
    hidden: str = ""  # arguments left out of --help, and accepted only to explain their rejection


_NOTATION_FLAGS = " ".join(
    "--secded --no-secded" if name == "secded" else "--" + name.replace("_", "-")
    for name in OPTION_KEYS
)
_MESSAGE_FLAGS = "--show --block --interleave"
_ANSWER_NOUNS = ("position", "bit", "syndrome", "word", "codeword", "corrected", "data")
_INPUT_FLAGS = "--as --width"
_QUESTION_FLAGS = "pack --kind --data-bits --count --seed"
COMMANDS = {
    "lab": Command(
        "lab_quiz",
        "[DATA]",
        "flip bits and watch the decoder (the default)",
        f"data --received {_INPUT_FLAGS} {_MESSAGE_FLAGS} {_NOTATION_FLAGS}",
        (
            "lab 1011",
            "lab --received 0110111",
            "lab 0x9A --course stallings",
            "lab Hello --as text --block 8",
        ),
    ),
    "quiz": Command(
        "lab_quiz",
        "[PACK]",
        "practise, or sit a mock exam",
        f"{_QUESTION_FLAGS} --exam --minutes --plain {_NOTATION_FLAGS}",
        ("quiz --kind find-error --data-bits 8", "quiz first-steps", "quiz --exam --minutes 20"),
    ),
    "encode": Command(
        "encode_decode",
        "DATA",
        "make a codeword",
        f"data --explain --answer --json {_INPUT_FLAGS} {_MESSAGE_FLAGS} {_NOTATION_FLAGS}",
        (
            "encode 1011",
            "encode BK --as text --explain",
            "encode 1011 --answer 0110011",
            "encode Hi --as text --block 4 --interleave",
            "encode 10 --equations 'p1 = d1; p2 = d2; p3 = d1 + d2'",
            "encode 1010 --polynomial 'x^3 + x + 1' --explain",
        ),
    ),
    "decode": Command(
        "encode_decode",
        "WORD",
        "check a word and correct it",
        f"word --explain --answer --json {_INPUT_FLAGS} {_MESSAGE_FLAGS} {_NOTATION_FLAGS}",
        (
            "decode 0110111",
            "decode 0x375 --order rtl --explain",
            "decode 0110111 --answer 5",
            "decode 0110111 --answer syndrome 101",
            "decode 0110111 --answer data 1011",
            "decode 1011010 0100101 --block 4 --show hex",
        ),
    ),
    "size": Command(
        "size",
        "(K | --parity-bits R)",
        "count the parity bits for K data bits, or the other way round",
        f"k --parity-bits --corrects --explain --json {_NOTATION_FLAGS}",
        ("size 16 --explain", "size 64 --secded", "size --parity-bits 5", "size 8 --corrects 2"),
    ),
    "code": Command(
        "code_distance",
        "[K]",
        "give a code's distance, matrices, weights and syndromes",
        f"size --explain --json {_NOTATION_FLAGS}",
        ("code 4", "code --generator 1001110,0100111,0011101 --explain", "code 64 --secded"),
    ),
    "distance": Command(
        "code_distance",
        "WORD WORD...",
        "find the least distance between words, and the nearest",
        f"words --received --explain --json {_INPUT_FLAGS}",
        ("distance 1101000 1001010", "distance 00000 01011 10101 11110 --received 01111"),
    ),
    "channel": Command(
        "channel",
        "P",
        "work out or simulate the chances when bits flip at random",
        f"p --data-bits --words --simulate --seed --explain --json {_NOTATION_FLAGS}",
        ("channel 0.01", "channel 1e-3 --words 5 --explain", "channel 5% --simulate 1e6"),
    ),
    "match": Command(
        "match",
        "DATA CODEWORD [DATA CODEWORD]...",
        "find your course's notation from worked examples",
        f"example --save --json {_INPUT_FLAGS} {_NOTATION_FLAGS}",
        ("match 1001101 10011100101", "match 1011 0110011 0001 1101001"),
        hidden="--generator --check-matrix --equations --polynomial --invert",
    ),
    "stats": Command(
        "stats", "", "show your progress", "--json --export --reset", ("stats --json",)
    ),
    "packs": Command(
        "packs", "[FILE]...", "list the quiz packs, or check pack files", "files", ("packs",)
    ),
    "worksheet": Command(
        "worksheet",
        "[PACK]",
        "write questions and their key as Markdown, HTML, GIFT or JSON",
        f"{_QUESTION_FLAGS} --format --key --versions {_NOTATION_FLAGS}",
        (
            "worksheet --kind encode --count 5 --seed 1",
            "worksheet mock-exam --format html --versions 3 --seed 1 --key none",
            "worksheet mock-exam --format html --versions 3 --seed 1 --key only",
            "worksheet first-steps --format gift --versions 10",
        ),
    ),
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message[:200]}. See {self.prog} --help.")


def _formatter(prog: str) -> argparse.HelpFormatter:
    # With a fixed width, argparse does not import shutil, which is slow.
    return argparse.RawDescriptionHelpFormatter(prog, max_help_position=26, width=79)


def _overview() -> str:
    commands = "".join(f"  {name:<11}{command.summary}\n" for name, command in COMMANDS.items())
    examples = "".join(f"  hamtui {command.examples[0]}\n" for command in COMMANDS.values())
    return (
        "usage: hamtui [COMMAND] [OPTIONS]\n\nA trainer for Hamming codes.\n\n"
        f"commands:\n{commands}\nexamples:\n{examples}\n"
        "hamtui COMMAND --help lists the options, and hamtui --version gives the version."
    )


def _question_types_help() -> str:
    from hamtui.quiz.types import TOPICS  # only the commands that ask questions load the quiz

    topics = [
        [question_type.name for question_type in topic.question_types] for topic in TOPICS.values()
    ]
    rows = (row for names in topics for row in (names[:6], names[6:]) if row)
    return "kinds:\n" + "".join(f"  {' '.join(row)}\n" for row in rows)


def _add_arguments(parser: argparse.ArgumentParser, command: Command) -> None:
    groups: dict[str, Any] = {}
    for heading, flags in HELP_SECTIONS:
        groups |= dict.fromkeys(flags.split(), parser.add_argument_group(heading))
    for name in *command.arguments.split(), "--ascii":
        no_help = {"help": argparse.SUPPRESS} if name in command.hidden.split() else {}
        groups.get(name, parser).add_argument(name, **FLAGS[name] | no_help)


def split_at_dashes(words: list[str]) -> tuple[list[str], list[str]]:
    """Return the words before `--`, and the words after it, which are data and never flags.

    Scripts rely on `--` being ignored where the words after it cannot be data: before
    the command's name, and before a flag unless the input is text.
    """
    end = words.index("--") if "--" in words else len(words)
    before, after = words[:end], words[end + 1 :]
    command_follows = after[:1] and after[0] in COMMANDS and _command_index(before) is None
    flags = {"-h", "--help", "--version", *(name for name in FLAGS if name.startswith("--"))}
    flag_follows = any(word.split("=")[0] in flags for word in after)
    if command_follows or (flag_follows and not _reads_text(before)):
        return before + after, []
    return before, after


def _reads_text(words: list[str]) -> bool:
    parts = [part for word in words for part in word.lower().split("=")]
    return any(flag == "--as" and value in BITS_PER_CHARACTER for flag, value in pairwise(parts))


def _command_index(words: list[str]) -> int | None:
    """Return the index of the command's name. Flags and their values may come before it."""
    value_indexes = {
        index + 1
        for index, word in enumerate(words)
        if word.startswith("--") and "metavar" in FLAGS.get(word, {})
    }
    found = [i for i, word in enumerate(words) if word in COMMANDS and i not in value_indexes]
    if found[:1] == [0]:
        return 0
    # Version 1.0 had fewer commands, and could take these names as text: `--as text code`.
    older = [index for index in found if words[index] not in ("code", "distance", "channel")]
    if _reads_text(words):  # of the three, only `distance` takes `--as`
        found = [index for index in found if words[index] == "distance"]
    return next(iter(older or found), None)


def parse(arguments: list[str]) -> tuple[str, argparse.Namespace]:
    """Return the name of the command, and its parsed arguments."""
    words, literals = split_at_dashes(arguments)
    if words and words[0] not in COMMANDS and not words[0].startswith("-"):
        if words[0][:1].isdigit():
            raise InputError(f"{quoted(words[0])} needs a command in front: lab, encode or decode.")
        if words[0] in ("learn", "lesson"):
            raise InputError(
                "The lesson is in the app: run hamtui, and press Shift+Tab. "
                "Or run hamtui quiz --plain, and type learn."
            )
        if words[0] != "help":
            raise unknown_name_error("command", words[0], COMMANDS)
        words = [*words[1:], "--help"]
    index = _command_index(words)
    if "--version" in words or (index is None and {"-h", "--help"} & set(words)):
        print(f"hamtui {hamtui.__version__}" if "--version" in words else _overview())
        sys.exit(0)
    name = "lab" if index is None else words.pop(index)
    command = COMMANDS[name]
    parser = _Parser(
        prog=f"hamtui {name}",
        usage=" ".join(filter(None, ["%(prog)s", command.usage, "[OPTIONS]"])),
        description=f"{command.summary[0].upper()}{command.summary[1:]}.",
        epilog="examples:\n" + "".join(f"  hamtui {example}\n" for example in command.examples),
        formatter_class=_formatter,
        allow_abbrev=False,
    )
    _add_arguments(parser, command)
    if "--kind" in command.arguments.split():
        parser.epilog = f"{_question_types_help()}\n{parser.epilog}"
    parsed = parser.parse_intermixed_args(words)
    given = vars(parsed)
    if literals:  # `parse_intermixed_args` would read them as flags, in most versions of Python
        earlier = given.get(command.arguments.split()[0])
        if not isinstance(earlier, list):
            earlier = [] if earlier is None else [str(earlier)]
        parser.parse_args(["--", *earlier, *literals], parsed)
    for word in "data", "word":  # in `--answer 5 0110111`, the flag has taken the word as well
        answer = given.get("answer") or [""]
        if given.get(word) == [] and len(answer) == (3 if answer[0] in _ANSWER_NOUNS else 2):
            given[word] = [parsed.answer.pop()]
    return name, parsed
