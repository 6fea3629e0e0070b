"""code and distance."""

import re
from argparse import Namespace
from collections.abc import Sequence

from hamtui.cli.inputs import code_from, form_of, notation_from, text_of
from hamtui.codec.analysis.properties import CodeProperties
from hamtui.codec.analysis.word_list import WordList
from hamtui.codec.description import code_fields
from hamtui.codec.errors import InputError
from hamtui.codec.readers.word_lists import read_words
from hamtui.codec.readers.words import LETTER_BITS, read_word
from hamtui.explain.theory.distance import nearest_step, pair_steps, power_step
from hamtui.explain.theory.properties import survey_steps
from hamtui.printing.fields import Fields, working_fields
from hamtui.printing.output import Output


def code(arguments: Namespace, output: Output) -> int:
    notation = notation_from(arguments, output.warn)
    survey = CodeProperties(code_from(arguments.size, notation, output.warn))
    from_h = notation.by_matrix and not notation.generator
    steps = survey_steps(survey, from_h) if arguments.explain else []
    if arguments.json:
        output.json(_survey_fields(survey) | working_fields(steps))
        return 0
    from hamtui.render.theory.properties import survey_lines  # with Rich, which --json is spared

    output.show(survey_lines(survey, output.width))
    output.working(steps, survey.code)
    return 0


def distance(arguments: Namespace, output: Output) -> int:
    form, width = form_of(arguments), arguments.width
    if not arguments.words and arguments.received:  # the flag came first, and took every word
        arguments.received, arguments.words = arguments.received[:1], arguments.received[1:]
    listing = WordList(_words(arguments.words, form, width))
    received = None
    if arguments.received:
        received = read_word(text_of(arguments.received, form), form, width)
    nearest = listing.nearest(received) if received else None
    steps = []
    if arguments.explain:
        steps = pair_steps(listing)
        steps += [power_step(listing.distance)] if listing.distance else []
        steps += [nearest_step(listing, received)] if received else []
    if arguments.json:
        names = "distance", "detects", "corrects", "length", "perfect", "weights", "generator"
        fields = {name: getattr(listing, name) for name in names}
        output.json(fields | {"nearest": nearest} | working_fields(steps))
        return 0
    from hamtui.render.theory.properties import word_list_lines

    output.show(word_list_lines(listing, received, output.width))
    output.working(steps)
    return 0


def _words(given: Sequence[str], form: str, width: int | None) -> tuple[str, ...]:
    """An argument is a word, unless it is the only one or the shell has cut up a list."""
    if not given:
        return ()
    if len(given) == 1 or any(
        re.search(r"^[\[{][^\]}]*$|\d\d[,;] ?\d\d|=", word) for word in given
    ):
        return read_words(text_of(given, form), form, width)
    if len(given) > 2 and all(len(word) == 1 for word in given) and form == "bits":
        raise InputError("Each argument is one word. Put quotes around a word that has spaces.")
    words = (word if form in LETTER_BITS else word.rstrip(",") for word in given)
    return tuple(read_word(text_of([word], form), form, width) for word in words)


def _survey_fields(survey: CodeProperties) -> Fields:
    code = survey.code
    systematic = survey.starts_with_identity
    return {
        "length": code.length,
        "data_bits": code.data_bits,
        "distance": survey.distance,
        "perfect": survey.perfect,
        "hamming": survey.hamming,
        **code_fields(code),
        "generator": survey.generator,
        "check_matrix": code.shown_checks,
        "systematic_generator": survey.reduced and survey.reduced.rows,
        "systematic_check_matrix": survey.reduced_check_matrix if systematic else None,
        "weights": survey.weights,
        "codewords": survey.codewords,
        "syndromes": survey.coset_leaders,
    }
