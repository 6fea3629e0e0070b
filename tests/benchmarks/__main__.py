"""Measure hamtui and its baselines in one run: `python -m tests.benchmarks`. Linux only."""

import compileall
import os
import platform
import shlex
import subprocess
import sys
import tempfile
import time
import timeit
from functools import partial
from random import Random
from statistics import mean, median

import komm
import numpy

import hamtui
from hamtui.codec.analysis.simulation import simulate
from hamtui.codec.notation import Notation
from hamtui.quiz.types import DEFAULT_TOPICS, type_names_in
from tests import habits
from tests.benchmarks.app import a_long_history, a_long_quiz, the_app, the_loop, the_other_screens
from tests.benchmarks.figures import medians, ratio, row
from tests.pseudo_terminal import HAMTUI
from tests.students import diagnosis_trials, share_of_weak_skill

SIZES = ("(7,4)", 4), ("sizes that adapt", None)
ROUNDS = (
    ("all basic types", (), None),
    ("`find-error` at (7,4)", ("find-error",), 4),
    ("`encode` at (7,4)", ("encode",), 4),
)


def command_time(*command, env=None, stdin=b""):
    start = time.perf_counter()
    silent = subprocess.DEVNULL
    subprocess.run(command, stdout=silent, stderr=silent, input=stdin, env=env, check=True)
    return time.perf_counter() - start


def the_commands(folder):
    # As on a user's machine: no HAMTUI_HOME, so the platform's folders are looked up.
    usual = {k: v for k, v in os.environ.items() if k != "HAMTUI_HOME"} | {
        "XDG_CONFIG_HOME": folder
    }
    python = partial(command_time, sys.executable, "-c", "pass")
    encode = partial(command_time, HAMTUI, "encode", "1011", "--json", env=usual)
    ratio("`encode 1011 --json`", 7, *medians(encode, python, rounds=41))
    command_time(HAMTUI, "match", "1001101", "10011100101", "--save", env=usual)
    ratio("the same, with saved settings", 7, *medians(encode, python, rounds=41))
    words = (
        partial(command_time, HAMTUI, "encode", "-", "--explain", stdin=b"1" * k)
        for k in (8192, 1024)
    )
    ratio("8,192 data bits against 1,024", 8, *medians(*words, rounds=5))
    sheets = (
        partial(command_time, HAMTUI, "worksheet", "--format", "html", "--count", n)
        for n in ("1000", "100")
    )
    ratio("1,000 questions against 100", 10, *medians(*sheets, rounds=5))


# A child's peak memory starts at its parent's, so a small parent stands between.
MEASURE = """import os, sys, time
start = time.perf_counter()
quiet = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
child = os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ, file_actions=quiet)
_, status, usage = os.wait4(child, 0)
print(time.perf_counter() - start, usage.ru_maxrss / 1024, os.waitstatus_to_exitcode(status))
"""


def time_and_memory(command, path):
    with open(path, "rb") as file:
        words = [sys.executable, "-S", "-c", MEASURE, HAMTUI, *command]
        return list(map(float, subprocess.check_output(words, stdin=file).split()))


def ten_times(measure, command, paths, status=0):
    runs = [[time_and_memory(command, path) for path in paths] for _ in range(3)]
    assert {run[2] for pair in runs for run in pair} == {status}
    large, small = (
        [median(c) for c in zip(*side, strict=True)] for side in zip(*runs, strict=True)
    )
    ratio(f"{measure}: time", 10, large[0], small[0])
    ratio(f"{measure}: memory", 10, large[1], small[1], "MB", 1)


def long_inputs(folder):
    texts, lines, pastes = ([f"{folder}/{kind}{n}" for n in (10, 1)] for kind in "tlp")
    random, blocks = Random(1), ["--block", "8", "--interleave"]
    for text, line, paste, tenths in zip(texts, lines, pastes, (10, 1), strict=True):
        with open(text, "w") as words, open(paste, "w") as brackets:
            for _ in range(tenths):
                words.write("".join(random.choices("abcdefghijklmnopqrstuvwxyz ", k=10**5)))
                brackets.write("G=[{(1." * 55_000)
        encode = shlex.join([HAMTUI, "encode", "-", "--as", "text", *blocks])
        subprocess.run(f"{encode} <{text} | tail -1 | cut -c12- >{line}", shell=True, check=True)
    ten_times("encoding 1 MB against 100 kB", ["encode", "-", "--as", "text", *blocks], texts)
    ten_times("decoding them, as JSON", ["decode", "-", "--json", *blocks], lines)
    matrix = ["size", "4", "--generator", "@/dev/stdin"]
    ten_times("rejecting an invalid matrix, 3.9 MB against 390 kB", matrix, pastes, status=2)
    seconds, _, status = time_and_memory(["encode", "-", "--block", "4"], "/dev/zero")
    row("rejecting an endless message", "at once", f"{seconds:.2f} s", f"exit status {status:.0f}")


def the_library():
    for r in 3, 8:
        code = komm.HammingCode(r)
        decoder = komm.SyndromeTableDecoder(code)
        data = ("1011" * 64)[: code.dimension]
        sent = hamtui.encode(data).codeword
        word = sent[:-1] + "10"[int(sent[-1])]
        bits, received = (numpy.array([int(bit) for bit in text]) for text in (data, word))
        calls = (
            (hamtui.encode, data),
            (code.encode, bits),
            (hamtui.decode, word),
            (decoder.decode, received),
        )
        ours, theirs, ours_back, theirs_back = medians(
            *(partial(timeit.timeit, partial(*call), number=1000) for call in calls)
        )
        result = f"encode {theirs / ours:.1f}x, decode {theirs_back / ours_back:.1f}x"
        detail = f"{ours * 1000:.1f} and {ours_back * 1000:.1f} µs"
        row(
            f"library against komm, ({code.length},{code.dimension})",
            "at least 3x as fast",
            result,
            detail,
        )


def whole_codes():
    python = partial(command_time, sys.executable, "-c", "pass")
    forms = (
        partial(command_time, HAMTUI, "code", "247", "--explain", *f) for f in ([], ["--json"])
    )
    text, as_json, floor = medians(*forms, python)
    detail = f"{as_json:.2f} s as JSON; {text / floor:.0f}x `python -c pass`"
    row("`code --explain`, (255,247)", "under 1 s", f"{text:.2f} s", detail)


def komm_at_its_best(r, p, words):
    """Return a trial of komm that uses the quickest size of batch."""
    code, rng = komm.HammingCode(r), numpy.random.default_rng(1)
    decoder, channel = komm.SyndromeTableDecoder(code), komm.BinarySymmetricChannel(p, rng=rng)

    def trial(batch):
        start = time.perf_counter()
        for _ in range(words // batch):
            data = rng.integers(0, 2, (batch, code.dimension))
            (decoder.decode(channel.transmit(code.encode(data))) != data).any(axis=1).sum()
        return time.perf_counter() - start

    best = min((words, words // 10, words // 100), key=lambda size: min(trial(size), trial(size)))
    return partial(trial, best)


def the_simulation():
    for r, words in (3, 10**6), (6, 10**5):
        code, speeds = Notation().code(2**r - 1 - r), {}
        for p in 0.001, 0.01, 0.1:
            ours = partial(
                timeit.timeit, lambda c=code, p=p, n=words: [*simulate(c, p, n, 1)], number=1
            )
            seconds, theirs = medians(ours, komm_at_its_best(r, p, words))
            speeds[p] = theirs / seconds, words / seconds / 1e6
        result = ", ".join(f"{speed:.1f}x" for speed, _ in speeds.values())
        detail = f"at p = 0.001, 0.01 and 0.1; {speeds[0.01][1]:.1f} million words a second at 0.01"
        name = f"simulation against komm, ({code.length},{code.data_bits})"
        row(name, "at least 8x as fast", result, detail)
    commands = (["channel", "0.01", "--json", "--simulate", words] for words in ("1e8", "1e6"))
    large, small = (time_and_memory(command, os.devnull)[1] for command in commands)
    detail = f"{large:.1f} against {small:.1f} MB"
    row("memory, 100 million words against a million", "flat", f"{large / small:.2f}x", detail)


def the_feedback():
    def by_answer(table):
        """Return the mean over the habits, by the 1st, 2nd, 3rd and 5th incorrect answer."""
        return ", ".join(f"{mean(s[n - 1] for s in table.values()):.1%}" for n in (1, 2, 3, 5))

    when = "by incorrect answer 1, 2, 3 and 5"
    for name, data_bits in SIZES:
        own, other = habits.naming_shares(60, data_bits)
        worst = min(own, key=lambda habit: own[habit][-1])
        detail = f"{when}; the worst is the student who {worst}, {own[worst][-1]:.1%}"
        measure = f"steady mistake named to the student, {name}"
        row(measure, "at least 85% by the fifth", by_answer(own), detail)
        row(f"another mistake named to that student, {name}", "under 2%", by_answer(other), when)
    for name, kinds, data_bits in ROUNDS:
        first, every, rounds = habits.shares_given_a_cause(habits.guess, 600, kinds, data_bits)
        detail = f"{first:.1%} of first guesses; at least once in {rounds:.1%} of rounds"
        row(f"random guesses given a cause, {name}", "under 2%", f"{every:.1%}", detail)


def the_tutor():
    made, named = diagnosis_trials(2000)
    worst = min(made, key=lambda mistake: named[mistake] / made[mistake])
    detail = f"{made.total():,} answers; the worst is `{worst}`, {named[worst] / made[worst]:.1%}"
    row(
        "true mistake ranked in the first two",
        "at least 95%",
        f"{named.total() / made.total():.1%}",
        detail,
    )
    for name, data_bits in SIZES:
        ranked = habits.ranked_first_at_the_third(200, data_bits)
        worst = min(ranked, key=ranked.get)
        row(
            f"steady mistake ranked first at the third incorrect answer, {name}",
            "at least 95%",
            f"{mean(ranked.values()):.1%}",
            f"the worst is the student who {worst}, {ranked[worst]:.1%}",
        )
    for name, kinds, data_bits in ROUNDS:
        students = habits.guess, habits.guess_the_parity_bits, habits.slip
        shares = [habits.share_advised(student, 2000, kinds, data_bits) for student in students]
        detail = "guesses {:.2%}, guessed parity bits {:.2%}, one-off errors {:.2%}".format(*shares)
        row(
            f"rounds with wrong advice to change convention, {name}",
            "under 1%",
            f"{max(shares):.2%}",
            detail,
        )
    shares = [
        share_of_weak_skill(kind) * len(type_names_in(DEFAULT_TOPICS))
        for kind in type_names_in(DEFAULT_TOPICS)
    ]
    row(
        "questions on a weak skill",
        "at least 2x uniform",
        f"{min(shares):.1f}x",
        f"the worst skill; the best gets {max(shares):.1f}x",
    )


with tempfile.TemporaryDirectory() as scratch:
    os.environ["HAMTUI_HOME"] = f"{scratch}/home"
    compileall.compile_dir(hamtui.__path__[0], quiet=1)  # as installing it does
    print(f"Python {platform.python_version()}, {os.cpu_count()} cores, {platform.machine()}\n")
    print("| Measure | Target | Result | Detail |\n|---|---|---|---|")
    PARTS = {
        "app": partial(the_app, scratch),
        "loop": partial(the_loop, scratch),
        "screens": the_other_screens,
        "long-quiz": a_long_quiz,
        "history": partial(a_long_history, scratch),
        "commands": partial(the_commands, scratch),
        "inputs": partial(long_inputs, scratch),
        "library": the_library,
        "whole-codes": whole_codes,
        "simulation": the_simulation,
        "feedback": the_feedback,
        "tutor": the_tutor,
    }
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
