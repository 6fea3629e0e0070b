"""lab and quiz: the full-screen app where the terminal allows it, and line mode where not."""

import gc
import os
import sys
from argparse import Namespace
from contextlib import suppress

from hamtui.cli.inputs import (
    data_from,
    form_of,
    is_a_message,
    notation_from,
    received_from,
    shown_form_of,
    warn_of_shortcomings,
)
from hamtui.codec.errors import InputError
from hamtui.explain.lab.experiment import Experiment, opening, require_lab_size
from hamtui.printing.output import Output


def lab(arguments: Namespace, output: Output) -> int:
    notices: list[str] = []
    notes: list[str] = []
    notation = notation_from(arguments, notices.append, notes.append)
    if arguments.data and arguments.received:
        raise InputError("The Lab starts from data or from a received word. Give only one.")
    message, shown = None, shown_form_of(arguments)
    if is_a_message(arguments):
        from hamtui.cli.messages import transmission_from

        message = transmission_from(arguments, notation, notes.append)
        experiment = message.experiments[0]
    elif arguments.received:
        word = received_from(arguments.received, arguments, notation, notes.append)
        experiment = Experiment.receiving(notation, word)
    elif arguments.data:
        experiment = Experiment.sending(notation, data_from(arguments.data, arguments, notation))
    else:
        experiment = opening(notation)
    require_lab_size(experiment.code)
    warn_of_shortcomings(experiment.code, notes.append)
    if "-" in (arguments.received or arguments.data):
        _reopen_terminal()
    _require_terminal(
        output,
        "For one word, use hamtui encode or hamtui decode; to practise, hamtui quiz --plain.",
    )
    if output.dumb and message:
        raise InputError(
            "The Message view needs a terminal that can move its cursor. "
            "Use hamtui encode and hamtui decode, with --block."
        )
    if output.dumb:
        from hamtui.line_mode.lab import plain_lab

        output.warn("\n".join(notices + notes))
        return plain_lab(experiment, output)
    from hamtui.tui.launch import launch
    from hamtui.tui.state.app import Study

    study = Study(experiment, output.palette, notices, "bits" if message else form_of(arguments))
    study.message, study.shown_form, study.notes = message, shown, notes
    return launch(study, output.warn)


def quiz(arguments: Namespace, output: Output) -> int:
    if output.terminal and not arguments.plain:
        gc.disable()  # as `launch` does, but before the quiz's imports: 9 ms
    from hamtui.cli.planning import plan_from

    notices: list[str] = []
    notes: list[str] = []
    plan = plan_from(arguments, notices.append, notes.append)
    if arguments.plain or output.dumb:
        from hamtui.line_mode.quiz import plain_quiz

        output.warn("\n".join(notices + notes))
        return plain_quiz(plan, output)
    _require_terminal(output, "For pipes and screen readers, add --plain.")
    from hamtui.tui.launch import launch
    from hamtui.tui.state.app import Study

    study = Study(opening(plan.notation), output.palette, notices)
    study.notes = notes
    study.start_at_launch(plan)
    return launch(study, output.warn)


def _reopen_terminal() -> None:
    """The word came down a pipe, so the keys must come from the terminal itself."""
    with suppress(OSError):
        os.dup2(os.open("/dev/tty", os.O_RDWR), 0)


def _require_terminal(output: Output, otherwise: str) -> None:
    if not (output.served or (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty())):
        raise InputError(
            f"This needs a terminal for input and output. Over SSH, use ssh -t. {otherwise}"
        )
