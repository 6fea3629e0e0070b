"""The app without its terminal: which screen is in front, and what input does to it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.explain.experiment import Experiment
from hamtui.files.text import harmless
from hamtui.render.text import Line, Target, paragraph
from hamtui.tui import frame
from hamtui.tui.screens.base import Key, Screen
from hamtui.tui.screens.lab import LabScreen

if TYPE_CHECKING:
    from hamtui.quiz.plan import Plan
    from hamtui.quiz.session import Session
    from hamtui.storage.progress import Progress
    from hamtui.tui.screens.exam import ExamScreen


class Shell:
    """Every screen but the Lab is imported when it is first opened, to keep the launch quick."""

    def __init__(self, experiment: Experiment, notice: str = "", form: str = "bits") -> None:
        self.form = form  # how typed words are read
        self.notice = notice  # shown until the next key or click
        self.notice_role = "bad"
        self.quitting = False
        self.exam: ExamScreen | None = None  # while one is being sat
        self.session: Session | None = None
        self.quiz: Screen | None = None
        self._progress: Progress | None = None
        self._follow = True
        self._page = 1
        self.lab = LabScreen(self, experiment)
        self.stack: list[Screen] = [self.lab]

    @property
    def screen(self) -> Screen:
        return self.stack[-1]

    @property
    def notation(self) -> Notation:
        return self.lab.experiment.notation

    @property
    def progress(self) -> Progress:
        if self._progress is None:
            from hamtui.storage.progress import Progress

            self._progress = Progress()
        return self._progress

    def tell(self, text: str) -> None:
        self.notice, self.notice_role = text, "good"

    def use_notation(self, notation: Notation) -> None:
        self.lab.show(self.lab.experiment.in_notation(notation))

    def open(self, screen: Screen) -> None:
        self.stack.append(screen)

    def close(self) -> None:
        self.stack.pop()
        self.screen.shown()

    def open_options(self) -> None:
        from hamtui.tui.screens.options import OptionsScreen

        self.open(OptionsScreen(self))

    def open_help(self) -> None:
        from hamtui.tui.screens.help import HelpScreen

        if isinstance(self.screen, HelpScreen):
            self.close()
        else:
            self.open(HelpScreen(self, self.keys()))

    def go(self, tab: str) -> None:
        screen: Screen = self.lab
        if tab == "Quiz":
            if self.quiz is None:
                from hamtui.quiz.plan import Plan

                return self.start(Plan(self.notation))
            screen = self.quiz
        elif tab == "Packs":
            from hamtui.tui.screens.packs import PacksScreen

            screen = PacksScreen(self)
        elif tab == "Progress":
            from hamtui.tui.screens.progress import ProgressScreen

            screen = ProgressScreen(self)
        self.stack = [screen]
        return screen.shown()

    def start(self, plan: Plan) -> None:
        from hamtui.quiz.exam import start

        self.run(start(plan, self.progress))

    def start_instead(self, plan: Plan) -> None:
        """Start a plan, but ask before dropping a round that is under way."""
        if self.session and self.session.results and not self.session.finished:
            from hamtui.tui.screens.confirm import Confirm

            text = "A round is under way on the Quiz tab. Leave it, and start this?"
            self.open(Confirm(self, text, "start", partial(self.start, plan)))
        else:
            self.start(plan)

    def run(self, session: Session) -> None:
        """Put a session on the Quiz tab, at its question or, if it is over, at its summary."""
        from hamtui.tui.screens.quiz import screen_for

        self.session, self.quiz = session, screen_for(self, session)
        self.stack = [self.quiz]

    def keys(self) -> list[Key]:
        screen = self.screen
        keys = screen.keys()
        if screen.tab and screen.tabbed:
            here = frame.TABS.index(screen.tab)
            after, before = (frame.TABS[(here + step) % len(frame.TABS)] for step in (1, -1))
            label = "" if screen.typing or screen.tab == "Quiz" else after.lower()
            keys.append(Key("tab", label, partial(self.go, after), "Go to the next tab"))
            keys.append(Key("shift+tab", "", partial(self.go, before), "Go to the tab before"))
        keys.append(Key("pagedown", "", partial(self.scroll, self._page), "Scroll down"))
        keys.append(Key("pageup", "", partial(self.scroll, -self._page), "Scroll up"))
        keys += [Key("down", "", partial(self.scroll, 1)), Key("up", "", partial(self.scroll, -1))]
        if not screen.typing:
            keys.append(Key("?", "help", self.open_help, "Show this help"))
            keys.append(Key("q", "quit", self.quit, "Quit (so does Ctrl+C, anywhere)"))
        return keys

    def press(self, key: str, character: str | None = None) -> None:
        """`character` is given for a printable key."""
        with self._input():
            self._follow = True
            if key == "ctrl+c":
                self.quit()
            elif not (self.screen.typing and self.screen.edit(key, character)):
                name = key if character in (None, " ") else character
                if not self._act(name or key):
                    self.screen.edit(key, character)

    def paste(self, text: str) -> None:
        with self._input():
            self.screen.paste(text)

    def click(self, target: Target, secondary: bool = False) -> None:
        with self._input():
            what, name = target
            if what == "key":
                self._act(str(name))
            elif what == "tab":
                self.go(str(name))
            else:
                self.screen.click(target, secondary)

    def scroll(self, lines: int) -> None:
        self._follow = False
        self.screen.scroll += lines

    def quit(self) -> None:
        if self.exam:
            self.exam.keep_typed()
            self.exam.session.save()
        self.quitting = True

    def draw(self, width: int, height: int) -> list[Line]:
        if self._progress and (problem := self._progress.notice()):
            self.notice, self.notice_role = f"{self.notice}\n{problem}".strip(), "bad"
        screen = self.screen
        inner = max(min(width - 2, screen.widest), 20)
        top = [frame.header(screen, inner), *[[]] * (height >= 23)]
        notice = paragraph(harmless(self.notice), inner, self.notice_role)[: max(height // 3, 4)]
        bottom = frame.footer(self.keys(), inner, 1 if height < 16 else 2)
        room = max(height - len(top) - len(notice) - len(bottom), 1)
        layout = screen.draw(inner, room)
        middle, screen.scroll, self._page = frame.arrange(layout, screen.scroll, room, self._follow)
        return frame.centred([*top, *middle, *notice, *bottom], inner, width, height)

    def _act(self, name: str) -> bool:
        key = next((key for key in self.keys() if name in key.names.split()), None)
        if key:
            key.action()
        return key is not None

    @contextmanager
    def _input(self) -> Iterator[None]:
        self.notice = ""
        try:
            yield
        except InputError as error:
            self.notice, self.notice_role = str(error), "bad"
