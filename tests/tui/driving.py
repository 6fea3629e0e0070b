"""The real app under Textual's Pilot, used as a student would: by keys, clicks and reading."""

import asyncio
from contextlib import asynccontextmanager

from textual import events
from textual.keys import _character_to_key
from textual.strip import Strip

from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.explain.lab.experiment import Experiment
from hamtui.quiz.question import Spec
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.selection.plan import Plan
from hamtui.render.palette import Palette
from hamtui.tui.app import HamtuiApp
from hamtui.tui.study import Study
from hamtui.tui.widgets.diagram import Diagram


def lab(data="1011", **choices):
    return Study(Experiment.sending(apply_options(Notation(), choices), data), Palette())


def quiz(**options):
    study = lab()
    study.start_at_launch(Plan(**options))
    return study


def asking(kind, choices=None, **given):
    """Practice on one question."""
    study = lab()
    spec = Spec(kind, apply_options(Notation(), choices or {}), given)
    study.session = Practice(Plan(), study.progress, [spec])
    return study


@asynccontextmanager
async def using(study, size=(80, 24)):
    async with HamtuiApp(study).run_test(size=size, notifications=True) as pilot:
        student = Student(pilot)
        await student.wait()
        yield student
    study.close()


def key_event(key):
    if len(key) > 1:
        return events.Key(key, " " if key == "space" else None)
    return events.Key(key if key.isalnum() else _character_to_key(key), key)


class Student:
    def __init__(self, pilot):
        self.pilot, self.app, self.study = pilot, pilot.app, pilot.app.study
        self._thought = 0

    @property
    def experiment(self):
        return self.study.bench.experiment

    @property
    def attempt(self):
        return self.study.session.attempt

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
        """The number of the line that a name begins, and the bits on it."""
        y = next(y for y, line in enumerate(self.lines) if line.lstrip("│ ").startswith(f"{name} "))
        return y, "".join(letter for letter in self.lines[y] if letter in "01?")

    async def wait(self):
        """Until nothing more is going to change."""
        before = None
        while self.app.return_code is None:
            await self.app.input.drained()
            await self._disk()
            await self.pilot.pause(0.02)
            if self.app.return_code is not None:
                return
            if not self.app._batch_count and before == (before := self.text):
                return

    async def _disk(self):
        await asyncio.wrap_future(self.study.io_worker.submit(lambda: None))
        if progress := self.study._progress:
            await asyncio.wrap_future(progress.writer.caught_up())

    async def send(self, *messages):
        """All at once, as from a fast link."""
        for message in messages:
            self.app.post_message(message)
        await self.wait()

    async def press(self, keys):
        """Key names and single characters, separated by spaces."""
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
        """Where some text, or a target in a diagram, is on the screen."""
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
        self._thought += 1  # a second between clicks, without waiting for it
        for click in clicks:
            click.time += self._thought
        await self.send(*clicks)

    async def drag(self, start, end):
        steps = (events.MouseDown, start), (events.MouseMove, end), (events.MouseUp, end)
        await self.send(*(kind(None, *at, 0, 0, 1, False, False, False) for kind, at in steps))
