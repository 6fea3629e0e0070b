"""channel."""

import random
import sys
import time
from argparse import Namespace
from contextlib import closing

from hamtui.cli.inputs import code_from, notation_from
from hamtui.codec.analysis.bounds import require_within
from hamtui.codec.analysis.channel import all_correct, chances
from hamtui.codec.analysis.simulation import Tallies, Tally, interval, simulate
from hamtui.codec.description import code_fields, describe
from hamtui.codec.errors import InputError
from hamtui.codec.readers.probabilities import read_probability
from hamtui.explain.theory.channel import chance_text, channel_steps
from hamtui.printing.fields import Fields, working_fields
from hamtui.printing.output import Output

_MOST_WORDS = 10**15
_LEAST = 1e-100  # p; its cube is still a float
_PATIENCE = 0.5  # seconds, before the progress bar shows
_SEEDS = 1_000_000


def channel(arguments: Namespace, output: Output) -> int:
    if not arguments.p:
        raise InputError("Give the chance that a bit flips, as in hamtui channel 0.01.")
    p, words = read_probability(" ".join(arguments.p)).value, arguments.sent
    if p and float(p) < _LEAST:
        raise InputError("That p is too small to print the results of. Give 1e-100 or more.")
    require_within("--words", words, _MOST_WORDS)
    if arguments.simulate is not None:
        require_within("--simulate", arguments.simulate, _MOST_WORDS)
    elif arguments.seed is not None:
        raise InputError("--seed fixes a simulation. Add --simulate and a number of words.")
    code = code_from(arguments.data_bits, notation_from(arguments, output.warn), output.warn)
    seed = random.randrange(_SEEDS) if arguments.seed is None else arguments.seed
    result, steps = chances(code, p), channel_steps(code, p, words) if arguments.explain else []
    tallies = simulate(code, float(p), arguments.simulate or 0, seed)
    if arguments.json:
        tally = _run(tallies, arguments.simulate or 0, output)
        names = "correct", "detected", "wrong", "undetected", "bit_error", "uncoded_correct"
        fields: Fields = {name: getattr(result, name) for name in names}
        fields["all_correct"] = all_correct(code, p, words)[0]
        fields["simulated"] = _tally_fields(tally, code.data_bits, seed) if tally.words else None
        output.json(fields | code_fields(code) | working_fields(steps))
    else:
        from hamtui.render.theory.channel import (
            UNCOUNTED,
            better_decoder,
            chance_table,
            simulation_lines,
        )

        flips = f"each bit flips independently, with p = {chance_text(float(p), figures=12)}"
        output.say(f"Code:      {describe(code)}", f"Channel:   {flips}", "")
        output.show(chance_table(code, p, words) + better_decoder(code, p, output.width))
        if result.wrong is None:
            output.say(UNCOUNTED, *([] if arguments.simulate else ["Add --simulate for the rest."]))
        if (tally := _run(tallies, arguments.simulate or 0, output)).words:
            output.show([[], *simulation_lines(code, p, tally, seed, output.width)])
        output.working(steps, code)
    return 130 if tally.words < (arguments.simulate or 0) else 0


def _run(tallies: Tallies, total: int, output: Output) -> Tally:
    """Ctrl+C ends the simulation, and keeps what it has found so far."""
    tally, watched = Tally(), sys.stderr.isatty() and not output.dumb
    try:
        with closing(_with_a_bar(tallies, total, output) if watched else tallies) as running:
            for latest in running:
                tally = latest
    except KeyboardInterrupt:
        output.warn(f"Stopped after {tally.words:,} of {total:,} words.")
    return tally


def _with_a_bar(tallies: Tallies, total: int, output: Output) -> Tallies:
    start = time.monotonic()
    while time.monotonic() - start < _PATIENCE:
        if (tally := next(tallies, None)) is None:
            return
        yield tally
    from rich.console import Console  # 50 ms, which a short run is spared
    from rich.progress import (
        BarColumn,
        Progress,
        ProgressColumn,
        TaskProgressColumn,
        TimeRemainingColumn,
    )

    bar = [] if output.ascii_only else [BarColumn()]
    columns: list[str | ProgressColumn] = ["Simulating", *bar, TaskProgressColumn()]
    columns += [TimeRemainingColumn(), "Ctrl+C stops it"]
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=False) as progress:
        task = progress.add_task("", total=total)
        for tally in tallies:
            progress.update(task, completed=tally.words)
            yield tally


def _tally_fields(tally: Tally, data_bits: int, seed: int) -> Fields:
    counts = {name: getattr(tally, name) for name in ("correct", "detected", "wrong")}
    return {
        **{name: count / tally.words for name, count in counts.items()},
        "bit_error": tally.wrong_bits / (tally.words * data_bits),
        "intervals": {name: interval(count, tally.words) for name, count in counts.items()},
        "words": tally.words,
        "seed": seed,
    }
