"""encode and decode. What only a person reads is imported late, to keep --json quick."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Sequence
from typing import TYPE_CHECKING

from hamtui.cli.inputs import (
    code_from,
    data_from,
    is_a_message,
    notation_from,
    received_from,
    shown_form_of,
    warn_of_shortcomings,
)
from hamtui.codec.code import Code
from hamtui.printing.fields import Fields, decoded_fields, encoded_fields, working_fields
from hamtui.printing.output import Output

if TYPE_CHECKING:
    from hamtui.cli.homework import Marking
    from hamtui.explain.step import Step


def encode(arguments: Namespace, output: Output) -> int:
    notation = notation_from(arguments, output.warn)
    if is_a_message(arguments):
        from hamtui.cli import messages

        return messages.encode(arguments, notation, output)
    data, form = data_from(arguments.data, arguments, notation), shown_form_of(arguments)
    code = code_from(len(data), notation, output.warn)
    shown = _shown(code.encode(data), form)
    steps: list[Step] = []
    marking = None
    if arguments.explain:
        from hamtui.explain.working import method_for

        steps = method_for(code).encoding_steps(data)
    if arguments.answer:
        from hamtui.cli.homework import mark_encoding

        marking = mark_encoding(code, data, " ".join(arguments.answer))
    if arguments.json:
        _print_json(output, encoded_fields(code, data) | shown, steps, marking)
    else:
        from hamtui.printing.tables import print_encoded

        print_encoded(output, code, data)
        output.shown(form, shown.get("shown"))
        _print_rest(output, code, steps, marking)
    return int(marking is not None and not marking.correct)


def decode(arguments: Namespace, output: Output) -> int:
    from hamtui.explain.lab.experiment import Experiment

    notation = notation_from(arguments, output.warn)
    if is_a_message(arguments):
        from hamtui.cli import messages

        return messages.decode(arguments, notation, output)
    word = received_from(arguments.word, arguments, notation, output.warn)
    experiment, form = Experiment.receiving(notation, word), shown_form_of(arguments)
    code, result = experiment.code, experiment.decoded
    warn_of_shortcomings(code, output.warn)
    shown = _shown(result.data, form)
    steps = experiment.steps if arguments.explain else []
    marking = None
    if arguments.answer:
        from hamtui.cli.homework import mark_decoding

        marking = mark_decoding(code, result.received, " ".join(arguments.answer))
    if arguments.json:
        _print_json(output, decoded_fields(code, result) | shown, steps, marking)
    else:
        from hamtui.printing.tables import print_decoded

        print_decoded(output, experiment)
        output.shown(form, shown.get("shown"))
        _print_rest(output, code, steps, marking)
    return int(result.data is None or (marking is not None and not marking.correct))


def _shown(bits: str | None, form: str | None) -> dict[str, str | None]:
    """The field that --show adds."""
    if form is None:
        return {}
    from hamtui.codec.formats import format_bits

    return {"shown": bits and format_bits(bits, form)}


def _print_json(
    output: Output, fields: Fields, steps: Sequence[Step], marking: Marking | None
) -> None:
    fields |= working_fields(steps)
    if marking:
        fields["correct"] = marking.correct
        fields["taken_as"] = marking.taken_as
        fields["mistakes"] = marking.diagnosis.mistakes
        fields["wrong_groups"] = marking.diagnosis.wrong_groups
    output.json(fields)


def _print_rest(output: Output, code: Code, steps: Sequence[Step], marking: Marking | None) -> None:
    output.working(steps, code)
    if marking:
        output.say("", *marking.lines)
