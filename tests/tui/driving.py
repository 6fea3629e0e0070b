"""The real app under Textual's Pilot, used as a student would: by keys, clicks and reading."""

import time
from contextlib import asynccontextmanager

from textual import events
from textual.keys import _character_to_key
from textual.strip import Strip

from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.explain.lab.experiment import Experiment
from hamtui.quiz.question import QuestionSpec
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.rounds.sprint import SprintPlan
from hamtui.quiz.selection.plan import Plan
from hamtui.render.palette import Palette
from hamtui.tui.app import HamtuiApp
from hamtui.tui.state.app import AppState
from hamtui.tui.state.history import UndoHistory
from hamtui.tui.widgets.diagram import Diagram
from tests.tui.virtual_time import virtual_time

_PAINT_SECONDS = 0.1  # on the virtual clock: time for several frames, but not for a notice to go


def lab(data="1011", **choices):
    """Return the state of an app that opens on the Lab, with these notation options."""
    experiment = Experiment.from_data(apply_options(Notation(), choices), data)
    return AppState(UndoHistory(experiment), Palette())


def quiz(**options):
    """Return the state of an app that opens on a round, with these `Plan` options."""
    state = lab()
    state.quiz.start_round_at_launch(Plan(**options))
    return state


def sprint(**options):
    """Return the state of an app that opens on a sprint, with these `SprintPlan` options."""
    state = lab()
    state.start_sprints(SprintPlan(**options)).read_records_at_launch()
    return state


def asking(kind, choices=None, **given):
    """Return the state of an app that opens on a practice round of this one question."""
    state = lab()
    spec = QuestionSpec(kind, apply_options(Notation(), choices or {}), given)
    state.quiz.session = Practice(Plan(), state.quiz.progress, [spec])
    return state


@asynccontextmanager
async def using(state, size=(80, 24)):
    """Run the app on a virtual clock, and yield a `Student` who uses it."""
    with virtual_time() as clock:
        async with HamtuiApp(state).run_test(size=size, notifications=True) as pilot:
            student = Student(pilot, clock)
            await student.wait()
            yield student
    state.close()


def key_event(key):
    if len(key) > 1:
        return events.Key(key, " " if key == "space" else None)
    return events.Key(key if key.isalnum() else _character_to_key(key), key)


class Student:
    """A user of the running app. Each action returns when the app has finished reacting."""

    def __init__(self, pilot, clock):
        self.pilot, self.app, self.state = pilot, pilot.app, pilot.app.state
        self.clock = clock
        self._clicks = 0

    @property
    def experiment(self):
        return self.state.experiment

    @property
    def attempt(self):
        return self.state.quiz.session.attempt

    @property
    def strips(self):
        app = self.app
        with app._context():
            update = app.screen._compositor.render_update(True, app._background_screens)
        return [Strip.join(line) for line in update.strips]

    @property
    def lines(self):
        return [strip.text for strip in self.strips]

    @property
    def text(self):
        return "\n".join(self.lines)

    def row(self, name):
        """Return the number of the line that starts with `name`, and the bits on that line."""
        y = next(y for y, line in enumerate(self.lines) if line.lstrip("│ ").startswith(f"{name} "))
        return y, "".join(letter for letter in self.lines[y] if letter in "01?")

    async def wait(self):
        """Wait until the input is handled, the disk's threads have ended and the app is idle."""
        await self.app.input_queue.drained()
        await self.clock.idle(_PAINT_SECONDS)

    async def wait_for(self, text, timeout=30):
        """Let the app's timers run until the text is on the screen."""
        deadline = time.monotonic() + timeout
        while text not in self.text:
            assert time.monotonic() < deadline, f"{text!r} never came:\n{self.text}"
            await self.clock.idle(_PAINT_SECONDS)

    async def resize(self, columns, rows):
        await self.pilot.resize_terminal(columns, rows)
        await self.wait()

    async def send(self, *messages):
        """Post the messages all at once, as a fast connection would deliver them."""
        for message in messages:
            self.app.post_message(message)
        await self.wait()

    async def press(self, keys):
        """Press keys, given as key names and single characters with spaces between them."""
        await self.send(*map(key_event, keys.split()))

    async def type(self, text):
        await self.send(*map(key_event, text))

    async def answer(self, text):
        await self.send(*map(key_event, [*text, "enter"]))

    async def paste(self, text):
        await self.send(events.Paste(text))

    async def command(self, name):
        await self.send(*map(key_event, ["ctrl+p", *name, "enter"]))

    def find(self, what):
        """Return the (x, y) of some text on the screen, or of a click target in a diagram."""
        if isinstance(what, str):
            places = [(line.index(what), y) for y, line in enumerate(self.lines) if what in line]
        else:
            regions = ((d.region, d.region_of(what)) for d in self.app.screen.query(Diagram))
            places = [
                map(int, part.translate(own.offset).center) for own, part in regions if own and part
            ]
        assert places, f"{what} is not on the screen:\n{self.text}"
        return tuple(places[0])

    async def click(self, what, button=1, times=1):
        x, y = what if isinstance(what, tuple) else self.find(what)
        kinds = [events.MouseDown, events.MouseUp] * times
        clicks = [kind(None, x, y, 0, 0, button, False, False, False) for kind in kinds]
        self._clicks += 1  # clicks are stamped a second apart, or two would make a double click
        for click in clicks:
            click.time += self._clicks
        await self.send(*clicks)

    async def drag(self, start, end):
        steps = (events.MouseDown, start), (events.MouseMove, end), (events.MouseUp, end)
        await self.send(*(kind(None, *at, 0, 0, 1, False, False, False) for kind, at in steps))
