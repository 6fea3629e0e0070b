"""Set UPDATE_SNAPSHOTS=1 to write these again."""

import asyncio
import os
from pathlib import Path

import pytest

from tests.reference import ROOT
from tests.tui.driving import app_for, lab, press, quiz
from tests.tui.picture import as_svg

FIVE = "right right right right space "
SCREENS = {
    "board": (lab, FIVE, (80, 24)),
    "board-fooled": (lambda: lab("10110011", course="stallings"), FIVE + "right space", (80, 23)),
    "board-22": (lambda: lab("1011" * 4, secded=True), FIVE, (80, 23)),
    "board-72": (lambda: lab("1011" * 16, secded=True), FIVE, (80, 24)),
    "board-small": (lab, FIVE, (40, 12)),
    "board-large": (lab, FIVE, (160, 50)),
    "venn": (lambda: lab(secded=True), FIVE + "v", (80, 24)),
    "grid": (lambda: lab("10110011100", course="3blue1brown"), FIVE + "v v", (80, 24)),
    "matrix": (lab, FIVE + "v v v", (80, 24)),
    "errors": (lab, "v v v v", (80, 24)),
    "working": (lab, "w right right right", (80, 24)),
    "options": (lab, "o right", (80, 24)),
    "help": (lab, "?", (80, 24)),
    "question": (lambda: quiz(seed=1), "h h", (80, 24)),
    "answered": (lambda: quiz(seed=1), "3 enter", (80, 24)),
    "exam": (lambda: quiz(seed=1, exam=True), "3 enter", (80, 24)),
    "progress": (lab, "shift+tab", (80, 24)),
}


def strips_of(shell, size):
    async def main():
        app = app_for(shell)
        async with app.run_test(size=size) as pilot:
            await pilot.pause()
            return [app.canvas.render_line(y) for y in range(size[1])]

    return asyncio.run(main())


def compare(path, text):
    if os.environ.get("UPDATE_SNAPSHOTS"):
        path.write_text(text, encoding="utf-8")
    assert text == path.read_text(encoding="utf-8")


@pytest.mark.parametrize("name", SCREENS)
def test_a_screen_looks_as_it_did(name):
    start, keys, size = SCREENS[name]
    text = "".join(strip.text.rstrip() + "\n" for strip in strips_of(press(start(), keys), size))
    compare(Path(__file__).parent / "snapshots" / f"{name}.txt", text)


def test_the_readmes_picture_is_the_real_app():
    compare(ROOT / "hamtui/manual/lab.svg", as_svg(strips_of(press(lab(), FIVE), (80, 23))))
