"""From parsed arguments to a notation and a word."""

import sys
from argparse import Namespace
from collections.abc import Sequence

from hamtui.cli import advice
from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import polynomial_warnings
from hamtui.codec.description import why_it_cannot_correct
from hamtui.codec.errors import InputError, match_name
from hamtui.codec.notation import DEFINITION_KEYS, OPTION_KEYS, Notation
from hamtui.codec.options import Warn, apply_options
from hamtui.codec.readers.code_words import data_for, full_data_bits, received_for, word_in_terms
from hamtui.codec.readers.words import (
    INPUT_FORMATS,
    LETTER_BITS,
    OUTPUT_FORMATS,
)
from hamtui.files.attached import is_attached, path_in, read_attached, with_files
from hamtui.files.text import decode_text
from hamtui.storage.settings import load_settings

USUAL_DATA_BITS = 4
MAX_WORD_BYTES = 1_000_000


def flags_of(arguments: Namespace) -> dict[str, object]:
    return {key: value for key in OPTION_KEYS if (value := getattr(arguments, key)) is not None}


def notation_from(arguments: Namespace, warn: Warn, tell: Warn | None = None) -> Notation:
    """The flags over the saved settings. Broken settings are reported and passed over.

    Notes on how a code was read go to `tell`, if they are to be kept apart from warnings.
    """
    flags, tell = flags_of(arguments), tell or warn
    try:
        saved = load_settings(tell)
    except InputError as error:
        warn(str(error))
        saved = Notation()
    notation = apply_options(saved, with_files(flags, streams=True), tell)
    if flags.keys() & DEFINITION_KEYS and (code := notation.given_code) and not code.corrects:
        tell(why_it_cannot_correct(code))
    if "powers" in flags and not notation.polynomial and hasattr(arguments, "json"):
        tell("--powers is not used, as there is no --polynomial.")
    return notation


def code_from(data_bits: int | None, notation: Notation, warn: Warn) -> Code:
    """Without a size, a code that has its own keeps that."""
    given = notation.given_code if data_bits is None else None
    code = given or notation.code(USUAL_DATA_BITS if data_bits is None else data_bits)
    warn_of_shortcomings(code, warn)
    full = full_data_bits(notation) if data_bits is None and not given else None
    if full not in (None, code.data_bits):
        warn(
            f"This is with {code.data_bits} data bits, as no number is given. "
            f"For the polynomial's own cyclic code, give {full}."
        )
    return code


def warn_of_shortcomings(code: Code, warn: Warn) -> None:
    for note in polynomial_warnings(code):
        warn(note)


def form_of(arguments: Namespace) -> str:
    return match_name("value of --as", arguments.form, INPUT_FORMATS)


def is_a_message(arguments: Namespace) -> bool:
    return arguments.block is not None or arguments.interleave


def shown_form_of(arguments: Namespace) -> str | None:
    return (
        None
        if arguments.show is None
        else match_name("value of --show", arguments.show, OUTPUT_FORMATS)
    )


def text_of(words: Sequence[str], form: str = "bits", most: int = MAX_WORD_BYTES) -> str:
    """A word may come as several arguments, on standard input, or unless it is text, as @FILE."""
    if len(words) == 1 and is_attached(words[0]) and form not in LETTER_BITS:
        return read_attached(path_in(words[0]), most, streams=True).strip()
    if list(words) != ["-"]:
        return " ".join(words)
    raw = sys.stdin.buffer.read(most + 1) if sys.stdin else b""
    if len(raw) > most:
        remedy = (
            "For a message of many words, add --block." if most == MAX_WORD_BYTES else "Split it."
        )
        raise InputError(
            f"Standard input is too long: it has more than {most // 10**6} MB. {remedy}"
        )
    return decode_text(raw).removesuffix("\n")


def data_from(words: Sequence[str], arguments: Namespace, notation: Notation) -> str:
    form = form_of(arguments)
    text = text_of(words, form)
    if bits := _from_terms(text, arguments, notation, whole=False):
        return bits
    try:
        data = data_for(notation, text, form, arguments.width)
        notation.code(len(data))
    except InputError as error:
        raise InputError(
            f"{error} {advice.for_refused_data(text, form, notation)}".strip()
        ) from error
    return data


def received_from(
    words: Sequence[str], arguments: Namespace, notation: Notation, warn: Warn
) -> str:
    form = form_of(arguments)
    text = text_of(words, form)
    if bits := _from_terms(text, arguments, notation, whole=True):
        return bits
    try:
        word = received_for(notation, text, form, arguments.width)
        notation.code_of_length(len(word))
    except InputError as error:
        more = advice.for_a_refused_word(text, form, arguments.width, notation)
        raise InputError(f"{error} {more}".strip()) from error
    if note := advice.on_as(text, form) or advice.on_groups(text, form, notation):
        warn(note)
    return word


def _from_terms(text: str, arguments: Namespace, notation: Notation, whole: bool) -> str | None:
    if not notation.polynomial or form_of(arguments) != "bits":
        return None
    return word_in_terms(text, notation, arguments.width, whole)
