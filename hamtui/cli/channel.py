"""The channel command: probabilities on a binary symmetric channel, exact and simulated."""

import random
import sys
import time
from argparse import Namespace
from contextlib import closing

from rich.console import Console
from rich.progress import (
    BarColumn,
    Progress,
    ProgressColumn,
    TaskProgressColumn,
    TimeRemainingColumn,
)

from hamtui.cli.inputs import code_from, notation_from
from hamtui.codec.analysis.bounds import require_in_range
from hamtui.codec.analysis.channel import decoding_probabilities, probability_all_correct
from hamtui.codec.analysis.simulation import (
    SimulationCounts,
    SimulationRun,
    simulate,
    wilson_interval,
)
from hamtui.codec.description import code_json_fields, describe
from hamtui.codec.errors import InputError
from hamtui.codec.readers.probabilities import read_probability
from hamtui.codec.wording import counted
from hamtui.explain.theory.channel import channel_steps, probability_text
from hamtui.printing.output import Fields, Output
from hamtui.render.theory.channel import (
    TOO_LARGE_NOTE,
    multi_error_decoder_note,
    probability_table,
    simulation_lines,
)

_MAX_WORDS = 10**15
_MIN_P = 1e-100  # its cube still fits in a float
_SECONDS_BEFORE_PROGRESS = 0.5
_MAX_SEED = 1_000_000


def channel(arguments: Namespace, output: Output) -> int:
    if not arguments.p:
        raise InputError("Give the bit error probability p, as in hamtui channel 0.01.")
    p, words = read_probability(" ".join(arguments.p)).value, arguments.word_count
    if p and float(p) < _MIN_P:
        raise InputError("The probability p is too small to compute with. Give at least 1e-100.")
    require_in_range("--words", words, _MAX_WORDS)
    if arguments.simulate is not None:
        require_in_range("--simulate", arguments.simulate, _MAX_WORDS)
    elif arguments.seed is not None:
        raise InputError(
            "--seed is only used in a simulation. Add --simulate and a number of words, as in "
            "--simulate 100000."
        )
    code = code_from(arguments.data_bits, notation_from(arguments, output.warn), output.warn)
    seed = random.randrange(_MAX_SEED) if arguments.seed is None else arguments.seed
    exact, steps = (
        decoding_probabilities(code, p),
        channel_steps(code, p, words) if arguments.explain else [],
    )
    total = arguments.simulate or 0
    tallies = simulate(code, float(p), total, seed)
    if arguments.json:
        tally = _run_simulation(tallies, total, output)
        names = "correct", "detected", "wrong", "undetected", "bit_error", "uncoded_correct"
        fields: Fields = {name: getattr(exact, name) for name in names}
        fields["all_correct"] = probability_all_correct(code, p, words)[0]
        fields["simulated"] = _tally_fields(tally, code.data_bits, seed) if tally.words else None
        output.print_json(fields | code_json_fields(code), steps)
    else:
        model = "binary symmetric, with bit error probability p"
        output.print(
            f"Code:      {describe(code)}",
            f"Channel:   {model} = {probability_text(float(p), figures=12)}",
            "",
        )
        output.print_styled(probability_table(code, p, words))
        if note := multi_error_decoder_note(code, p):
            output.print(
                "", "The table is for hamtui's decoder, which corrects only 1 error.", note
            )
        if exact.wrong is None:
            advice = "To estimate the error rates, add --simulate and a number of words."
            output.print(TOO_LARGE_NOTE, *([] if total else [advice]))
        if (tally := _run_simulation(tallies, total, output)).words:
            output.print_styled([[], *simulation_lines(code, p, tally, seed, output.width)])
        output.print_working(steps, code)
    return 130 if tally.words < total else 0


def _run_simulation(tallies: SimulationRun, total: int, output: Output) -> SimulationCounts:
    """Return the final tally, or the latest one if Ctrl+C stops the simulation."""
    if sys.stderr.isatty() and not output.is_dumb:
        tallies = _with_progress_bar(tallies, total, output)
    tally = SimulationCounts()
    try:
        with closing(tallies):
            for latest in tallies:
                tally = latest
    except KeyboardInterrupt:
        output.warn(
            f"The simulation was stopped after {tally.words:,} of {counted(total, 'word')}."
        )
    return tally


def _with_progress_bar(tallies: SimulationRun, total: int, output: Output) -> SimulationRun:
    start = time.monotonic()
    while time.monotonic() - start < _SECONDS_BEFORE_PROGRESS:
        if (tally := next(tallies, None)) is None:
            return
        yield tally
    bar = [] if output.ascii_only else [BarColumn()]
    columns: list[str | ProgressColumn] = ["Simulating", *bar, TaskProgressColumn()]
    columns += [TimeRemainingColumn(), "Press Ctrl+C to stop"]
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=False) as progress:
        task = progress.add_task("", total=total)
        for tally in tallies:
            progress.update(task, completed=tally.words)
            yield tally


def _tally_fields(tally: SimulationCounts, data_bits: int, seed: int) -> Fields:
    counts = {name: getattr(tally, name) for name in ("correct", "detected", "wrong")}
    return {
        **{name: count / tally.words for name, count in counts.items()},
        "bit_error": tally.wrong_bits / (tally.words * data_bits),
        "intervals": {name: wilson_interval(count, tally.words) for name, count in counts.items()},
        "words": tally.words,
        "seed": seed,
    }
