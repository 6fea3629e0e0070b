"""The figures of the app, which runs on a pseudo-terminal beside a minimal Textual app."""

import re
import sys
import time
from functools import partial
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory

from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.storage.progress import Progress
from tests.benchmarks.figures import medians, ratio, row
from tests.pseudo_terminal import HAMTUI, RIGHT, Terminal
from tests.sprinter import flipped_position, other_position, word_on

FLOOR = [sys.executable, str(Path(__file__).with_name("floor_app.py"))]
LABS = {"(7,4)": [HAMTUI, "lab", "1011"], "(72,64)": [HAMTUI, "lab", "1011" * 16, "--secded"]}


def launch(command, text, keys="", env=None):
    with Terminal(command, env=env) as terminal:
        if keys:
            terminal.wait_for("No error")
            terminal.write(keys)
        return terminal.wait_for(text)


def peak_megabytes(terminal):
    status = Path(f"/proc/{terminal.process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s+(\d+)", status)[1]) / 1024


def cpu_seconds(terminal):
    tasks = Path(f"/proc/{terminal.process.pid}/task").glob("*/schedstat")
    return sum(int(path.read_text().split()[0]) for path in tasks) / 1e9


def flips(command, cells, env=None):
    """Flip each cell twice, in turn with the baseline. Return their replies and peak memory."""
    with Terminal(command, env=env) as ours, Terminal(FLOOR) as floor:
        replies = {ours: [], floor: []}
        for terminal in replies:
            terminal.wait_for("No error")
            terminal.send("", 0.5)
        for _ in range(cells):
            for _ in range(max(72 // cells, 2) // 2 * 2):
                for terminal in replies:
                    replies[terminal].append(terminal.send(" ", 0.08))
            ours.send(RIGHT, 0.08)
        return [(replies[terminal], peak_megabytes(terminal)) for terminal in replies]


def the_app(folder):
    returning = {"HAMTUI_HOME": f"{folder}/returning"}
    first_question = Attempt(Dealer(Plan(seed=1)).deal(0).spec)
    Progress(f"{folder}/returning/progress.sqlite3").add([first_question.mark("1")])
    floor, lab, quiz, sprint, later_lab = medians(
        partial(launch, FLOOR, "No error"),
        partial(launch, [HAMTUI], "No error"),
        partial(launch, [HAMTUI, "quiz"], "Received"),
        partial(launch, [HAMTUI, "sprint"], "Received"),
        partial(launch, [HAMTUI], "No error", env=returning),
        rounds=41,
    )
    ratio("launch to the Lab", 1.6, lab, floor)
    ratio("launch to the quiz", 1.6, quiz, floor)
    ratio("launch to a sprint", 1.6, sprint, floor)
    ratio("launch to the Lab, with stored progress", 1.6, later_lab, floor)
    for name, cells, slowest, most in ("(7,4)", 7, 2.5, 2000), ("(72,64)", 72, 3, 3200):
        (replies, memory), (floor_replies, floor_memory) = flips(LABS[name], cells)
        ours, theirs = (median(reply.seconds for reply in r) for r in (replies, floor_replies))
        ratio(f"key to screen, {name}", slowest, ours, theirs)
        sizes = [reply.size for reply in replies]
        row(
            f"bytes per flip, {name}",
            f"at most {most:,}",
            f"{max(sizes):,}",
            f"the worst cell; median {median(sizes):,.0f}",
        )
    ratio("peak memory, (72,64)", 1.35, memory, floor_memory, "MB", 1)
    (_, memory), (_, floor_memory) = flips(LABS["(72,64)"], 7, returning)
    ratio("the same, with stored progress", 1.35, memory, floor_memory, "MB", 1)
    for name, keys in ("idle", ""), ("idle in a text field", "d"):
        with Terminal([HAMTUI]) as terminal:
            terminal.wait_for("No error")
            terminal.send(keys, 1)
            before = cpu_seconds(terminal)
            size = terminal.send("", 5).size
            row(
                name,
                "nothing",
                f"{size} bytes, {(cpu_seconds(terminal) - before) / 5:.2%} CPU",
                "over 5 s",
            )


def answers(command, keys_for, count, env):
    """Answer questions, in turn with the baseline's key. Return the replies of both."""
    with Terminal(command, env=env) as ours, Terminal(FLOOR) as floor:
        for terminal, text in (ours, "Received"), (floor, "No error"):
            terminal.wait_for(text)
            terminal.send("", 0.5)
        replies, floor_replies = [], []
        for _ in range(count):
            replies.append([ours.send(key, 0.15) for key in keys_for(word_on(ours.text))])
            floor_replies.append(floor.send(" ", 0.08))
        return replies, floor_replies


def bytes_row(measure, most, sizes):
    detail = f"the worst of {len(sizes)}; median {median(sizes):,.0f}"
    row(measure, f"at most {most:,}", f"{max(sizes):,}", detail)


def the_loop(folder):
    random, env = Random(1), {"HAMTUI_HOME": f"{folder}/loop"}

    def either(word):
        return random.choice((flipped_position, other_position))(word)

    quiz = [HAMTUI, "quiz", "--kind", "find-error", "--data-bits", "4", "--count", "99"]
    for name, solve in ("correct", flipped_position), ("incorrect", other_position):
        replies, _ = answers(
            [*quiz, "--seed", "1"], lambda word, s=solve: (str(s(word)), "\r", "\r"), 20, env
        )
        sizes = [verdict.size + question.size for _, verdict, question in replies]
        bytes_row(f"bytes for a verdict and the next question, {name}", 18_000, sizes)
    sprint = [HAMTUI, "sprint", "--seconds", "600", "--seed", "1"]
    replies, floor = answers(sprint, lambda word: str(either(word)), 100, env)
    bytes_row("bytes for a sprint answer", 4000, [reply.size for (reply,) in replies])
    ours, theirs = median(r.seconds for (r,) in replies), median(r.seconds for r in floor)
    ratio("key to screen, a sprint answer", 10, ours, theirs)


def time_to_open(before, keys, text):
    with TemporaryDirectory() as home, Terminal([HAMTUI], env={"HAMTUI_HOME": home}) as terminal:
        terminal.wait_for("No error")
        for earlier in ("", *before):
            terminal.send(earlier, 0.5)
        pressed = time.perf_counter() - terminal.started
        terminal.write(keys)
        return terminal.wait_for(text) - pressed


def the_other_screens():
    for name, *opening in (
        ("the quiz", [], "\t", "Received"),
        ("a sprint", [], "t", "Received"),
        ("the Lab again", ["\t"], "\x1b[Z", "No error"),
        ("Progress", ["\t"], "\t", "Mastery"),
        ("a summary", ["\t"], "x", "Comment"),
        ("Notation", [], "o", "Example data"),
        ("Notation's second step", ["o"], "m", "Generator matrix"),
        ("a confirmation", ["\t", "3\r", "\x0e"], "\r", "Are you sure?"),
        ("New round", [], "\x0e", "First steps"),
        ("Help", [], "?", "read the manual"),
        ("the lesson", [], "\x1b[Z", "One parity bit"),
        ("the Message view", [], "m", "Received message"),
        ("the Channel view", ["v"] * 6, "v", "At p = "),
        ("the palette", [], "\x10", "Add a data bit"),
    ):
        seconds, floor = medians(
            partial(time_to_open, *opening), partial(launch, FLOOR, "No error"), rounds=5
        )
        row(
            f"opening {name}",
            "at most 0.8x",
            f"{seconds / floor:.2f}x a launch",
            f"{seconds * 1000:.0f} against {floor * 1000:.0f} ms",
        )


def a_long_quiz():
    plan, peaks = Plan(count=1001, seed=1), {}
    with Terminal([HAMTUI, "quiz", "--count", "1001", "--seed", "1"]) as terminal:
        for number, spec in enumerate(Dealer(plan).deal_all()[:1000], 1):
            terminal.wait_for(f"Question {number} of")
            terminal.expect(Attempt(spec).question.answer + "\r", "Correct")
            terminal.write("\r")
            peaks[number] = peak_megabytes(terminal)
    detail = f"{peaks[1000]:.1f} MB at question 1,000, {peaks[100]:.1f} at 100"
    row("memory over 1,000 questions", "flat", f"{peaks[1000] / peaks[100]:.2f}x", detail)


def a_long_history(folder):
    results = [
        Attempt(spec).mark("none")
        for spec in Dealer(Plan(kinds=("find-error",), count=1000)).deal_all()
    ]
    spread = [results[n % 1000]._replace(at=time.time() - n * 300) for n in range(100_000)]
    Progress(f"{folder}/full/progress.sqlite3").add(spread)
    homes = [{"HAMTUI_HOME": f"{folder}/{name}"} for name in ("full", "empty")]
    for name, *opening in (
        ("quiz", [HAMTUI, "quiz"], "Received", ""),
        ("progress", [HAMTUI], "Mastery", "\t\t"),
    ):
        ratio(
            f"{name} with 100,000 answers",
            1.5,
            *medians(*(partial(launch, *opening, env) for env in homes), rounds=5),
        )
