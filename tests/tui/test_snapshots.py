"""Each screen as a picture. Set UPDATE_SNAPSHOTS=1 to write these again, and look at them."""

import os
import time
from pathlib import Path

import pytest

from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.sprint_records import SprintRecord
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.storage.progress import Progress
from hamtui.storage.sprints import SprintLog
from tests.marks import slow_after
from tests.reference import ROOT
from tests.solver import miss
from tests.tui.driving import asking, lab, quiz, sprint, using
from tests.tui.picture import as_svg

FIVE = "right right right right space "
SPRINT_ANSWERS = "4 5 4 2 7 4 3 5 5 6 6"  # only the last one is incorrect
SECONDS_TO_WAIT = {"sprint": 19, "sprint-result": 61}
NOW = 1_800_000_000


def with_history():
    """A week in which the answers get better and quicker."""
    state, results = lab(), []
    for number, spec in enumerate(Dealer(Plan(count=84, seed=1)).deal_all()):
        attempt, day = Attempt(spec), number // 12
        answer = miss(attempt) if number * 5 % 12 < 7 - day else attempt.question.answer
        result = attempt.mark(answer, seconds=50 - 4 * day)
        results.append(result._replace(at=NOW - (7 - day) * 86400))
    Progress().add(results)
    return state


def finished():
    state = quiz(seed=1)
    for number in range(10):
        attempt = state.quiz.session.attempt
        answer = miss(attempt) if number % 3 == 1 else attempt.question.answer
        state.quiz.session.results.append(attempt.mark(answer, seconds=10 + number))
        state.quiz.session.advance()
    return state


def sprinting():
    """A student with eight earlier sprints, who is about to start another."""
    log = SprintLog(Progress().writer)
    for number, score in enumerate([2, 4, 3, 5, 7, 6, 8, 7]):
        log.save(SprintRecord(NOW - 1000 + number, 7, 4, 60, score + 1, 1, True)).result()
    return sprint(seed=1)


SCREENS = {
    "board": (lab, FIVE),
    "board-miscorrected": (lambda: lab("10110011", course="stallings"), FIVE + "right space"),
    "board-72": (lambda: lab("1011" * 16, secded=True), FIVE),
    "venn": (lambda: lab(secded=True), FIVE + "v"),
    "grid": (lambda: lab("10110011100", course="3blue1brown"), FIVE + "v v"),
    "matrix": (lab, FIVE + "v " * 4),
    "errors": (lab, "v " * 6),
    "division": (lambda: lab("1101", polynomial="1011"), FIVE + "v " * 5 + "up up"),
    "channel": (lab, "v " * 7),
    "grid-answer": (lambda: asking("systematic", from_h="1110100,1101010,1011001"), "1 0 0 down"),
    "working": (lab, "w right right right"),
    "message": (lab, "m " + "right " * 15 + "> " * 4),
    "message-interleaved": (lab, "m " + "right " * 15 + "> " * 4 + "i"),
    "equations": (lambda: lab(equations="x = a+b+d; y = a+c+d; z = b+c+d"), FIVE),
    "question": (lambda: quiz(seed=1), "h h down 0"),
    "question-matrix": (lambda: asking("matrix", received="1011011"), "right down"),
    "answered": (lambda: asking("encode", data="1011"), "1 1 1 0 0 1 1 enter"),
    "exam": (lambda: quiz(seed=1, exam=True), "3 enter 1"),
    "summary": (finished, ""),
    "review": (finished, "enter"),
    "sprint-start": (lambda: sprint(seed=1, data_bits=11), "1 2"),
    "sprint": (sprinting, SPRINT_ANSWERS),
    "sprint-result": (sprinting, SPRINT_ANSWERS),
    "progress": (with_history, "shift+tab shift+tab"),
    "learn": (lab, "shift+tab " + "h enter " * 5 + "right space right space"),
    "learn-done": (lambda: lab(course="stallings"), "shift+tab " + "n " * 16 + "h"),
    "formulas": (lab, "shift+tab f"),
    "notation": (lab, "o right"),
    "notation-more": (lab, "o m"),
    "new-round": (lab, "ctrl+n"),
    "confirm": (lambda: quiz(seed=1, exam=True), "x"),
    "help": (lab, "?"),
}
VARIANTS = {"board-miscorrected", "board-72", "learn-done"}  # of a screen that has another picture
DEFAULT_CASES = [(name, (80, 24)) for name in SCREENS if name not in VARIANTS]
DEFAULT_CASES += [("board", (40, 12))]
SLOW_CASES = [(name, (80, 24)) for name in sorted(VARIANTS)]
SLOW_CASES += [(name, (120, 36)) for name in SCREENS]
SLOW_CASES += [(name, (40, 12)) for name in ("question-matrix", "channel", "message")]
SLOW_CASES += [(name, (160, 48)) for name in ("board", "message-interleaved", "sprint")]
CASES = slow_after(len(DEFAULT_CASES), DEFAULT_CASES + SLOW_CASES)


@pytest.fixture(autouse=True)
def fixed_date(monkeypatch):
    monkeypatch.setattr(time, "time", lambda: NOW)
    monkeypatch.setattr(time, "localtime", time.gmtime)


async def compare(path, name, size):
    start, keys = SCREENS[name]
    async with using(start(), size) as student:
        await student.press(keys)
        if name in SECONDS_TO_WAIT:
            await student.clock.idle(SECONDS_TO_WAIT[name])
        picture = as_svg(student.strips)
        if os.environ.get("UPDATE_SNAPSHOTS"):
            path.write_text(picture, encoding="utf-8")
        same = picture == path.read_text(encoding="utf-8")
        assert same, f"{path.name} has changed to:\n{student.text}"


@pytest.mark.parametrize(("name", "size"), CASES, ids=str)
async def test_a_screen_looks_as_it_did(name, size):
    await compare(
        Path(__file__).parent / "snapshots" / f"{name}-{size[0]}x{size[1]}.svg", name, size
    )


@pytest.mark.parametrize(
    "name",
    slow_after(2, ["message", "sprint-start", *sorted(set(SCREENS) - {"message", "sprint-start"})]),
)
async def test_a_screen_is_the_same_after_a_change_of_height_and_back(name):
    start, keys = SCREENS[name]
    async with using(start(), (120, 30)) as student:
        await student.press(keys)
        await student.clock.idle(1)  # an exam's list shows what is typed after a short pause
        before = student.text
        for height in 48, 30, 22, 30:
            await student.resize(120, height)
            assert height != 30 or student.text == before


@pytest.mark.parametrize(
    ("file", "name", "size"), [("lab.svg", "board", (120, 36)), ("sprint.svg", "sprint", (80, 24))]
)
async def test_a_picture_in_the_readme_is_the_real_app(file, name, size):
    await compare(ROOT / "hamtui" / "manual" / file, name, size)
