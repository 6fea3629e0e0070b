"""Bursts of random keys, clicks, pastes and resizes. Set RANDOM_INPUT_SEED for other ones."""

import os
import random

import pytest
from textual import events

from tests.marks import slow_after
from tests.tui.driving import key_event, lab, quiz, sprint, using

NAMED = "left right up down home end enter enter enter space tab shift+tab escape escape backspace"
CONTROL = "pageup pagedown delete ctrl+u ctrl+w ctrl+n ctrl+o ctrl+p"
KEYS = [*NAMED.split(), *CONTROL.split(), *"01101234578rcdnplvvwsohgfexyjkuUabmmit<>+-?[é"]
PASTES = ["0110111", "01100110", "0xE4F", "[/]", "\x1b[31m", "汉明" * 30, "1" * 200, "1" * 9000, ""]
PASTES += ["a\nb", "1000110,0100101,0010011,0001111", "1101000,0110100,0011010,0001101"]
PASTES += ["11111", "1 --width 9", "p = a + b + 1; q = b + long_name_12", "101,011", "0x3"]
PASTES += ["x^3 + x + 1", "1e-9"]
NON_SYSTEMATIC = "1101000,0110100,0011010,0001101"
STARTS = {
    "lab": (lab, ""),
    "long": (lambda: lab("10" * 32, secded=True, order="rtl"), ""),
    "matrix": (lambda: lab(generator=NON_SYSTEMATIC), ""),
    "message": (lab, "m"),
    "weak": (lambda: lab("1", generator="11", index_from="0"), "m"),
    "equations": (lambda: lab(equations="x=a+b+d; y=a+c+d+1; z=b+c+d", invert="0x41"), ""),
    "gathered quiz": (lambda: lab(layout="parity-first", index_from="0", secded=True), "tab"),
    "division": (lambda: lab("1" * 9, polynomial="1101", powers="low", secded=True), "v " * 5),
    "channel": (lab, "v " * 7),
    "grid quiz": (lambda: quiz(kinds=("systematic", "message", "probability"), seed=1), ""),
    "polynomial quiz": (lambda: lab(polynomial="1011", non_systematic="yes"), "tab"),
    "further lesson": (lambda: lab(powers="low"), "shift+tab m n n"),
    "notation": (lab, "o up up up up"),
    "more options": (lab, "o m up up up up up"),
    "quiz": (lambda: quiz(seed=1), ""),
    "matrix quiz": (lambda: lab(generator=NON_SYSTEMATIC), "tab"),
    "exam": (lambda: quiz(seed=1, exam=True, minutes=9), ""),
    "sprint": (lambda: sprint(seed=1, seconds=1), "1"),
    "long sprint": (lambda: sprint(seed=1, data_bits=40), "1 enter"),
    "new round": (lab, "ctrl+n"),
    "learn": (lab, "shift+tab"),
    "matrix lesson": (lambda: lab(course="matlab"), "shift+tab n n"),
    "progress": (lambda: quiz(seed=1), "1 enter tab"),
}


def random_events(rng, width, height):
    """Return the events of one random key, paste or use of the mouse."""
    roll = rng.random()
    if roll < 0.7:
        return [key_event(rng.choice(KEYS))]
    if roll > 0.95:
        return [events.Paste(rng.choice(PASTES))]
    place, button = (rng.randrange(width), rng.randrange(height)), rng.choice([1, 1, 1, 3])
    click = [events.MouseDown, events.MouseUp]
    kinds = rng.choice([click, click, click * 2, [events.MouseMove], [events.MouseScrollDown]])
    return [kind(None, *place, 0, 0, button, False, False, False) for kind in kinds]


@pytest.mark.parametrize(
    ("start", "bursts"),
    slow_after(1, [("lab", 3), *((start, 20) for start in STARTS)]),
)
async def test_no_input_crashes_the_app(start, bursts, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    random.seed(1)
    rng, (state, keys) = (
        random.Random(start + os.environ.get("RANDOM_INPUT_SEED", "")),
        STARTS[start],
    )
    async with using(state()) as student:
        monkeypatch.setattr(student.app, "exit", lambda *_: None)  # a click may land on quit
        await student.press(keys)
        for _ in range(bursts):
            size = student.app.size
            await student.send(*(event for _ in range(15) for event in random_events(rng, *size)))
            assert [strip.cell_length for strip in student.strips] == [size.width] * size.height
            if rng.random() < 0.25:
                odd = rng.randint(1, 250), rng.randint(1, 70)
                await student.resize(*rng.choice([(80, 24), (40, 12), (120, 36), odd]))


async def test_a_click_on_a_notice_that_has_just_gone_is_dropped():
    async with using(lab()) as student:
        student.app.notify("A notice that is about to go.")
        await student.wait()
        bar = student.app.screen.query_one("NoticeBar")
        place = bar.content_region.offset
        with student.app.batch_update():  # so that the layout still has it
            await bar.remove()
            assert student.app.screen.get_widget_at(*place)[0] is bar
            await student.app._deliver_input(
                events.MouseDown(None, *place, 0, 0, 1, False, False, False)
            )
        await student.press("space")
        assert "Error at position" in student.text


@pytest.mark.parametrize("width", slow_after(1, [3, 12, 20]))
async def test_a_list_of_choices_opens_with_no_room_for_it(width):
    async with using(lab(), (width, 8)) as student:
        await student.press("o space")
        assert student.app.screen.query_one("#course").expanded


@pytest.mark.parametrize("key", ["pagedown", "pageup"])
async def test_a_page_key_does_nothing_in_a_list_with_no_room(key):
    async with using(lab(), (3, 2)) as student:
        await student.press("ctrl+n")
        listed = student.app.focused
        assert not listed.scrollable_content_region
        before = listed.highlighted
        await student.press(key)
        assert listed.highlighted == before
