"""What the screens share: the notation, the Lab's bench, the round under way, and the record.

The quiz and the database are imported when they are first needed, which takes about 25 ms off the
Lab's launch.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from concurrent.futures import Future, wait
from typing import TYPE_CHECKING

from hamtui.codec.notation import Notation
from hamtui.explain.lab.experiment import Experiment
from hamtui.render.palette import Palette
from hamtui.storage.worker import Worker
from hamtui.tui.state.lab import Bench

if TYPE_CHECKING:
    from hamtui.explain.lab.transmission import Transmission
    from hamtui.quiz.rounds.exam import Exam
    from hamtui.quiz.rounds.session import Session
    from hamtui.quiz.selection.plan import Plan
    from hamtui.storage.progress import Progress
    from hamtui.tui.state.message import Wire

_LAUNCH_SECONDS, _EXIT_SECONDS = 1, 5  # for a disk that is slow or locked


class Study:
    def __init__(
        self,
        experiment: Experiment,
        palette: Palette,
        notices: Iterable[str] = (),
        form: str = "bits",
    ) -> None:
        self.bench = Bench(experiment)
        self.palette = palette
        self.form = form  # how typed words are read
        self.shown_form: str | None = None  # in which the decoded data is given as well
        self.message: Transmission | None = None  # for the Message view to start with
        self.wire: Wire | None = None  # that view's state, once it has been opened
        self.flip_chance = "0.01"  # the Channel view's p
        self.notes: list[str] = []  # on how the command line was read
        self.session: Session | None = None
        self.starting = True  # until the first screen is shown
        self.first_launch = False
        self.io_worker = Worker()  # for whatever would wait on the disk
        self.on_news: Callable[[], object] = lambda: None  # called on another thread
        self._notices = list(notices)
        self._progress: Progress | None = None

    @property
    def notation(self) -> Notation:
        return self.bench.experiment.notation

    @property
    def progress(self) -> Progress:
        if self._progress is None:
            from hamtui.storage.progress import Progress

            self._progress = Progress(waits=False)
            self._progress.writer.on_news = lambda: self.on_news()
        return self._progress

    @property
    def exam(self) -> Exam | None:
        """The exam that is being sat, if one is."""
        if self.session is None or self.session.finished:
            return None
        from hamtui.quiz.rounds.exam import Exam

        return self.session if isinstance(self.session, Exam) else None

    @property
    def under_way(self) -> bool:
        """Whether a new round would cut one short."""
        session = self.session
        return bool(session and not session.finished and (session.results or self.exam))

    def prepare(self) -> Future[None]:
        """Read what a new round needs. One that starts before this is done goes by the last."""
        self.save()
        return self.progress.refresh()

    def start(self, plan: Plan | None = None, afresh: bool = False) -> None:
        """Begin a round: by default, practice in the student's topics."""
        from hamtui.quiz.rounds.exam import start
        from hamtui.quiz.selection.plan import Plan
        from hamtui.storage.pack_files import find_pack

        self.session = start(plan or Plan(self.notation), self.progress, find_pack, afresh)

    def choose_topics(self, topics: tuple[str, ...]) -> Future[None]:
        """They hold at once, and are saved in the background."""
        from hamtui.storage.topics import save_topics

        self.progress.topics = topics
        return self.io_worker.submit(lambda: save_topics(topics))

    def start_at_launch(self, plan: Plan) -> None:
        wait([self.prepare()], _LAUNCH_SECONDS)
        self.start(plan)

    def save(self) -> None:
        """Practice is stored answer by answer, but an exam has work in hand."""
        if exam := self.exam:
            exam.keep_draft()
            exam.save()

    def take_notices(self) -> list[str]:
        """What has gone wrong that the student has not been told yet."""
        notices, self._notices = self._notices, []
        return notices + self._progress.take_notices() if self._progress else notices

    def close(self) -> tuple[str, str]:
        """Finish saving. Return what to say of that: any warning, and any word on an open exam."""
        wait([self.io_worker.submit(lambda: None)], _EXIT_SECONDS)
        if self._progress is None:
            return "", ""
        farewell = self._progress.writer.close()
        exam = farewell.on_an_open_exam("Resume it with: hamtui quiz --exam") if self.exam else ""
        return "\n".join([*self.take_notices(), farewell.message]).strip(), exam
