"""match."""

import re
from argparse import Namespace

from hamtui.cli.inputs import data_from, flags_of, form_of, notation_from, text_of
from hamtui.codec.errors import InputError
from hamtui.codec.notation import DEFINITION_KEYS, Notation
from hamtui.explain import match as matching
from hamtui.printing.output import Output
from hamtui.storage.settings import save_settings

_BARE_HEX = r"(?i)(?![01]+$|0b[01]+$)[\da-f]+"  # --as is for the data, but this can be nothing else


def match(arguments: Namespace, output: Output) -> int:
    words, flags = arguments.example, flags_of(arguments)
    if not words or len(words) % 2:
        raise InputError(
            "match takes two words for each example, the data and then its codeword. Put quotes "
            'around one that has spaces: hamtui match "1 0 1 1" 0110011'
        )
    if flags.keys() & {*DEFINITION_KEYS, "polynomial", "invert"}:
        raise InputError(
            "A matrix, equations, a polynomial or a mask fix the code already. "
            "To test it, use hamtui encode --answer."
        )
    notation = notation_from(arguments, output.warn)
    # Flags say what the student knows already; saved settings are what is in doubt.
    own = {"secded": notation.secded, "layout": notation.layout, **vars(notation.convention)}
    known = {key: value for key, value in own.items() if key in flags}
    data = [data_from([word], arguments, Notation()) for word in words[::2]]
    codewords = [text_of([word]) for word in words[1::2]]
    if form_of(arguments) == "hex" and any(re.fullmatch(_BARE_HEX, word) for word in codewords):
        codewords = [f"0x{word.lower().removeprefix('0x')}" for word in codewords]
    examples = list(map(matching.Example.read, data, codewords))
    found = matching.match(examples, notation, known)
    if arguments.json:
        output.json(_fields(found))
    else:
        output.say(*found.report)
    if arguments.save and len(found.notations) > 1:
        raise InputError(
            "Nothing was saved, as several conventions fit. "
            "Give another example, or add what you know, such as --order rtl."
        )
    if found.notations and not found.notations[1:]:
        note = "Add --save to make it your setting."
        if arguments.save:
            note = f"Saved in {save_settings(found.notations[0])}"
        if not arguments.json:
            output.say(note)
    return 0 if found.notations else 1


def _fields(found: matching.Match) -> dict[str, object]:
    own = next((notation for notation in found.notations if notation.generator), Notation())
    return {
        "matches": [_convention(n) for n in found.notations if not n.generator],
        "closest": found.closest and _convention(found.closest),
        "generator": own.generator or None,
        "invert": own.invert or None,
    }


def _convention(notation: Notation) -> dict[str, str]:
    more = {"course": "matlab" if notation.hammgen else "", "layout": notation.layout}
    return vars(notation.convention) | {key: value for key, value in more.items() if value}
