"""The match command: finding a course's notation from its worked examples."""

import re
from argparse import Namespace

from hamtui.cli.inputs import data_from, input_format_of, notation_flags, notation_from, read_text
from hamtui.codec.errors import InputError
from hamtui.codec.notation import DEFINITION_KEYS, Notation
from hamtui.explain import match as matching
from hamtui.printing.output import Output
from hamtui.storage.settings import save_settings

# --as applies only to the data, but a codeword that looks like this can only be hex.
_HEX_WITHOUT_PREFIX = r"(?i)(?![01]+$|0b[01]+$)[\da-f]+"


def match(arguments: Namespace, output: Output) -> int:
    words, flags = arguments.example, notation_flags(arguments)
    if not words or len(words) % 2:
        raise InputError(
            "match needs two words for each example: the data, and then its codeword. If a word "
            'contains spaces, put it in quotes, as in: hamtui match "1 0 1 1" 0110011'
        )
    if flags.keys() & {*DEFINITION_KEYS, "polynomial", "invert"}:
        raise InputError(
            "match searches for the code, so it does not accept a matrix, equations, a polynomial "
            "or an inversion mask. To check an example in a code that you know, give the same "
            "options to hamtui encode DATA --answer CODEWORD."
        )
    notation = notation_from(arguments, output.warn)
    # Only the flags narrow the search, because the saved settings may be what is wrong.
    choices = {"secded": notation.secded, "layout": notation.layout, **vars(notation.convention)}
    known = {key: value for key, value in choices.items() if key in flags}
    data = [data_from([word], arguments, Notation()) for word in words[::2]]
    codewords = [read_text([word]) for word in words[1::2]]
    if input_format_of(arguments) == "hex" and any(
        re.fullmatch(_HEX_WITHOUT_PREFIX, word) for word in codewords
    ):
        codewords = [f"0x{word.lower().removeprefix('0x')}" for word in codewords]
    examples = list(map(matching.Example.read, data, codewords))
    found = matching.match_examples(examples, notation, known)
    if arguments.json:
        output.print_json(_match_fields(found))
    else:
        output.print(*found.report)
    if arguments.save and len(found.notations) > 1:
        raise InputError(
            "Nothing was saved, because several conventions fit. Add another example, or add an "
            "option that you are sure of, such as --order rtl."
        )
    if len(found.notations) == 1:
        note = "To save this notation in your settings, add --save."
        if arguments.save:
            note = f"This notation is saved in {save_settings(found.notations[0])}"
        if not arguments.json:
            output.print(note)
    return 0 if found.notations else 1


def _match_fields(found: matching.Match) -> dict[str, object]:
    derived = next((notation for notation in found.notations if notation.generator), Notation())
    return {
        "matches": [_convention_fields(n) for n in found.notations if not n.generator],
        "closest": found.closest and _convention_fields(found.closest),
        "generator": derived.generator or None,
        "invert": derived.invert or None,
    }


def _convention_fields(notation: Notation) -> dict[str, str]:
    extra = {"course": "matlab" if notation.hammgen else "", "layout": notation.layout}
    return vars(notation.convention) | {key: value for key, value in extra.items() if value}
