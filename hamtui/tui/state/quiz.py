"""The state of the Quiz and Progress tabs: the current round, and the stored progress."""

from collections.abc import Callable
from concurrent.futures import Future, wait

from hamtui.codec.notation import Notation
from hamtui.quiz.rounds.exam import Exam, start_session
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.rounds.session import Session
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.selection.round_choices import RoundChoices
from hamtui.quiz.selection.topic_round import plan_for_topics
from hamtui.storage.offers import record_first_offer
from hamtui.storage.pack_files import find_pack
from hamtui.storage.progress import Progress
from hamtui.storage.round_choices import load_round_choices, save_round_choices
from hamtui.storage.topics import save_topics
from hamtui.storage.worker import Worker

LAUNCH_SECONDS = 1  # the longest wait for a disk that is slow or locked


class QuizState:
    def __init__(self, io_worker: Worker, on_problem: Callable[[], object]) -> None:
        self.session: Session | None = None
        self.progress = Progress(waits=False)
        self.progress.writer.on_notice = on_problem
        self._io_worker = io_worker
        self._last_choices: RoundChoices | None = None
        self._offer: tuple[Session, Future[bool]] | None = None

    @property
    def exam(self) -> Exam | None:
        """Return the current round if it is an unfinished exam."""
        session = self.session
        return session if isinstance(session, Exam) and not session.finished else None

    @property
    def practice(self) -> Practice | None:
        """Return the current round if it is unfinished practice."""
        session = self.session
        return session if isinstance(session, Practice) and not session.finished else None

    @property
    def in_progress(self) -> bool:
        """Return whether a new round would interrupt the student's work."""
        return bool(self.exam or (self.practice and self.practice.results))

    def refresh(self) -> Future[None]:
        """Read the stored progress again. Until that is done, new rounds use the last reading."""
        self.save_exam()
        return self.progress.refresh()

    def start_round(self, plan: Plan, resume: bool = True) -> None:
        self.session = start_session(plan, self.progress, find_pack, not resume)

    def start_practice(self, notation: Notation) -> None:
        self.start_round(Plan(notation))

    def topic_plan(self, topics: tuple[str, ...], notation: Notation) -> Plan:
        """Plan a round on these topics, for a screen that must not import the quiz."""
        return plan_for_topics(topics, notation)

    def start_round_at_launch(self, plan: Plan) -> None:
        wait([self.refresh()], LAUNCH_SECONDS)
        self.start_round(plan)

    def choose_topics(self, topics: tuple[str, ...]) -> Future[None]:
        """Use these topics at once, and save them in the background."""
        self.progress.topics = topics
        return self._io_worker.submit(lambda: save_topics(topics))

    def last_choices(self) -> RoundChoices:
        """Return the New round dialog's last choices. Raise `InputError` for a broken file."""
        return self._last_choices or load_round_choices()

    def remember_choices(self, choices: RoundChoices) -> None:
        """Keep the choices for this run, and try to save them. A failure is not worth a warning."""
        self._last_choices = choices
        self._io_worker.submit(lambda: save_round_choices(choices))

    def claim_offer(self, session: Session) -> Future[bool]:
        """Find out whether this round's summary may offer longer words. Only one ever may."""
        if self._offer is None:
            self._offer = session, self._io_worker.submit(record_first_offer)
        first, is_first_ever = self._offer
        return is_first_ever if first is session else self._io_worker.submit(lambda: False)

    def save_exam(self) -> None:
        """Save the work on an open exam. Practice needs no saving, as each answer is stored."""
        if exam := self.exam:
            exam.store_draft()
            exam.save()
