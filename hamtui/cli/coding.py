"""encode, decode and size. What only a person reads is imported late, to keep --json quick."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from hamtui.cli.inputs import data_from, notation_from, received_from
from hamtui.cli.output import Output, code_fields
from hamtui.codec.code import Code
from hamtui.codec.errors import counted

if TYPE_CHECKING:
    from hamtui.cli.homework import Marking
    from hamtui.explain.working import Step


def encode(arguments: Namespace, output: Output) -> int:
    notation = notation_from(arguments, output.warn)
    data = data_from(arguments.data, arguments)
    code = notation.code(len(data))
    codeword = code.encode(data)
    steps: list[Step] = []
    marking = None
    if arguments.explain:
        from hamtui.explain.working import encoding_steps

        steps = encoding_steps(code, data)
    if arguments.answer:
        from hamtui.cli.homework import mark_encoding

        marking = mark_encoding(code, data, " ".join(arguments.answer))
    if arguments.json:
        fields = {"data": data, "codeword": codeword, **code_fields(code)}
        _print_json(output, fields, steps, marking)
    else:
        from hamtui.cli.tables import print_encoded

        print_encoded(output, code, data)
        _print_rest(output, code, steps, marking)
    return int(marking is not None and not marking.correct)


def decode(arguments: Namespace, output: Output) -> int:
    from hamtui.explain.experiment import Experiment

    notation = notation_from(arguments, output.warn)
    experiment = Experiment.receiving(notation, received_from(arguments.word, arguments, notation))
    code, result = experiment.code, experiment.decoded
    steps = experiment.steps if arguments.explain else []
    marking = None
    if arguments.answer:
        from hamtui.cli.homework import mark_decoding

        marking = mark_decoding(code, result.received, " ".join(arguments.answer))
    if arguments.json:
        names = "received", "status", "syndrome", "position", "corrected", "data"
        fields = {name: getattr(result, name) for name in names}
        fields |= code_fields(code)
        fields["checks"] = [
            {
                "parity_position": check.parity_position,
                "holds": check.holds,
                "overall": check.overall,
            }
            for check in result.checks
        ]
        _print_json(output, fields, steps, marking)
    else:
        from hamtui.cli.tables import print_decoded

        print_decoded(output, experiment)
        _print_rest(output, code, steps, marking)
    return int(result.data is None or (marking is not None and not marking.correct))


def size(arguments: Namespace, output: Output) -> int:
    from hamtui.explain.working import size_steps

    notation = notation_from(arguments, output.warn)
    code = notation.code(arguments.k)
    k, r, n = code.data_bits, len(code.groups), code.length
    explained = arguments.explain and not notation.given_code
    steps = size_steps(k, notation.secded) if explained else []
    if arguments.json:
        _print_json(output, {"data_bits": k, "parity_bits": r, "length": n}, steps, None)
    else:
        overall = ", the overall bit included" * (code.overall_position is not None)
        output.say(
            f"For {counted(k, 'data bit')}: {r} parity bits{overall}. The code is ({n},{k})."
        )
        _print_rest(output, code, steps, None)
    return 0


def _print_json(
    output: Output, fields: dict[str, Any], steps: Sequence[Step], marking: Marking | None
) -> None:
    if steps:
        fields["working"] = [step.text for step in steps]
    if marking:
        fields["correct"] = marking.correct
        fields["taken_as"] = marking.taken_as
        fields["mistakes"] = marking.diagnosis.mistakes
        fields["wrong_groups"] = marking.diagnosis.wrong_groups
    output.json(fields)


def _print_rest(output: Output, code: Code, steps: Sequence[Step], marking: Marking | None) -> None:
    if steps:
        output.say("")
        if output.terminal:
            from hamtui.render.prose import step_lines

            output.show(step_lines(steps, code, output.width))
        else:
            output.say("Working:")
            output.steps(steps)
    if marking:
        output.say("", *marking.lines)
