"""match."""

from argparse import Namespace

from hamtui.cli.inputs import data_from, flags_of, notation_from, text_of
from hamtui.cli.output import Output
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.explain import match as matching
from hamtui.storage.settings import save_settings


def match(arguments: Namespace, output: Output) -> int:
    if len(arguments.example) != 2:
        raise InputError(
            "match takes two words, the data and then its codeword. Put quotes around one that "
            'has spaces: hamtui match "1 0 1 1" 0110011'
        )
    notation, flags = notation_from(arguments, output.warn), flags_of(arguments)
    if "generator" in flags or "check_matrix" in flags:
        raise InputError("A matrix fixes the code already. To test it, use hamtui encode --answer.")
    # Flags say what the student knows already; saved settings are what is in doubt.
    known = {
        key: getattr(notation.convention, key)
        for key in flags
        if key in vars(notation.convention) or key == "secded"
    }
    data, codeword = data_from(arguments.example[:1], arguments), text_of(arguments.example[1:])
    found = matching.match(data, codeword, notation, known)
    if arguments.json:
        closest = found.closest and _convention(found.closest)
        output.json({"matches": [_convention(n) for n in found.notations], "closest": closest})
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


def _convention(notation: Notation) -> dict[str, str]:
    return vars(notation.convention) | ({"course": "matlab"} if notation.hammgen else {})
