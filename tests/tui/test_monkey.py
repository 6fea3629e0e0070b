"""Thousands of random keys, clicks, pastes and resizes."""

import asyncio
import random

import pytest
from textual import events

from hamtui.render.text import width_of
from tests.tui.driving import app_for, lab, press, quiz

KEYS = [
    *[
        "left",
        "right",
        "up",
        "down",
        "home",
        "end",
        "enter",
        "enter",
        "enter",
        "space",
        "tab",
        "shift+tab",
        "escape",
        "backspace",
    ]
]
KEYS += [*["pageup", "pagedown", "delete", "ctrl+u"], *"01101234578rcdnplvvwsohgfexy+-?[é"]
PASTES = [
    "0110111",
    "01100110",
    "0xE4F",
    "[/]",
    "\x1b[31m",
    "汉明" * 30,
    "1" * 200,
    "1" * 9000,
    "",
    "a\nb",
]
PASTES += [
    "1000110,0100101,0010011,0001111",
    "1101000,0110100,0011010,0001101",
    "11111",
    "1 --width 9",
]
STARTS = {
    "lab": lab,
    "long": lambda: lab("10" * 32, secded=True, order="rtl"),
    "matrix": lambda: lab(generator="1101000,0110100,0011010,0001101"),
    "options": lambda: press(lab(), "o up"),
    "quiz": lambda: quiz(seed=1),
    "exam": lambda: quiz(seed=1, exam=True, minutes=9),
    "packs": lambda: press(lab(), "tab tab"),
    "progress": lambda: press(quiz(seed=1), "1 enter tab tab"),
}


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    random.seed(1)


def monkey(shell, dice, steps):
    size = 80, 24
    for _ in range(steps):
        lines = shell.draw(*size)
        assert len(lines) == size[1] and {width_of(line) for line in lines} == {size[0]}
        targets = [span.target for line in lines for span in line if span.target]
        roll = dice.random()
        if roll < 0.6 or not targets:
            press(shell, " ".join(dice.choices(KEYS, k=dice.choice([1, 1, 3]))))
        elif roll < 0.8:
            for target in dice.choices(
                targets, k=dice.choice([1, 1, 2])
            ):  # the second may be stale
                shell.click(target, dice.random() < 0.2)
        elif roll < 0.88:
            shell.screen.hover(dice.choice(targets))
        elif roll < 0.94:
            shell.paste(dice.choice(PASTES))
        else:
            size = dice.choice(
                [(80, 24), (40, 12), (250, 70), (dice.randint(1, 250), dice.randint(1, 70))]
            )


@pytest.mark.parametrize("start", STARTS)
def test_no_input_crashes_a_screen(start):
    for seed in range(4):
        monkey(STARTS[start](), random.Random(f"{start}{seed}"), 250)


def test_no_input_crashes_the_app():
    async def main():
        dice, app = random.Random(1), app_for(lab())
        async with app.run_test() as pilot:
            for _ in range(40):
                for key in dice.choices(KEYS, k=10):
                    app.post_message(events.Key(key, key if len(key) == 1 else None))
                app.post_message(events.Paste(dice.choice(PASTES)))
                await pilot.resize_terminal(dice.randint(40, 250), dice.randint(12, 70))
                await pilot.click(offset=(dice.randrange(40), dice.randrange(11)))
                await pilot.pause()
                assert len(app.canvas.lines) == app.size.height

    asyncio.run(main())
