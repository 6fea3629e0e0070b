"""What the screens share: the notation, the Lab's bench, the round under way, and the record.

The quiz and the database are imported when they are first needed, which takes about 25 ms off the
Lab's launch.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from hamtui.codec.notation import Notation
from hamtui.explain.experiment import Experiment
from hamtui.render.palette import Palette
from hamtui.tui.bench import Bench

if TYPE_CHECKING:
    from hamtui.quiz.exam import Exam
    from hamtui.quiz.plan import Plan
    from hamtui.quiz.session import Session
    from hamtui.storage.progress import Progress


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
        self.session: Session | None = None
        self.starting = True  # until the first screen is shown
        self._notices = list(notices)
        self._progress: Progress | None = None

    @property
    def notation(self) -> Notation:
        return self.bench.experiment.notation

    @property
    def progress(self) -> Progress:
        if self._progress is None:
            from hamtui.storage.progress import Progress

            self._progress = Progress()
        return self._progress

    @property
    def exam(self) -> Exam | None:
        """The exam that is being sat, if one is."""
        if self.session is None or self.session.finished:
            return None
        from hamtui.quiz.exam import Exam

        return self.session if isinstance(self.session, Exam) else None

    @property
    def under_way(self) -> bool:
        """Whether a new round would cut one short."""
        session = self.session
        return bool(session and not session.finished and (session.results or self.exam))

    def start(self, plan: Plan | None = None, afresh: bool = False) -> None:
        """Begin a round: by default, practice in every kind."""
        from hamtui.quiz.exam import start
        from hamtui.quiz.plan import Plan

        self.save()
        self.session = start(plan or Plan(self.notation), self.progress, afresh)

    def save(self) -> None:
        """Practice is stored answer by answer, but an exam has work in hand."""
        if exam := self.exam:
            exam.keep_draft()
            exam.save()

    def take_notices(self) -> list[str]:
        """What has gone wrong that the student has not been told yet."""
        notices, self._notices = self._notices, []
        problem = self._progress.notice() if self._progress else None
        return [*notices, problem] if problem else notices
