"""The state of the sprint screen: the current sprint, the choices for the next, and the records."""

from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from dataclasses import replace

from hamtui.codec.errors import InputError
from hamtui.quiz.rounds.sprint import Sprint, SprintPlan
from hamtui.quiz.rounds.sprint_records import SprintRecord, best_score, finished_scores
from hamtui.storage.sprints import SprintLog
from hamtui.storage.writer import BackgroundWriter
from hamtui.tui.state.quiz import LAUNCH_SECONDS


class SprintState:
    def __init__(self, plan: SprintPlan, writer: BackgroundWriter) -> None:
        self.plan = plan  # of the next sprint
        self.sprint = Sprint(plan)
        self.log = SprintLog(writer)
        self.last_finished: Sprint | None = None  # it can be reviewed until another one starts
        self._is_stored = False

    def read_records_at_launch(self) -> None:
        wait([self.log.refresh()], LAUNCH_SECONDS)

    def use_last_choices(self) -> None:
        """Plan the size and the time of the latest stored sprint, as far as the notation allows."""
        if self.log.records:
            _, data_bits, seconds = self.log.records[-1].format
            with suppress(InputError):
                self.plan = replace(self.plan, seconds=seconds)
                self.plan = replace(self.plan, data_bits=data_bits)

    def prepare(self, clock: Callable[[], float]) -> None:
        """Set up the next sprint. A seed is kept until one of its words has been answered."""
        if self.sprint.started:
            self.plan = replace(self.plan, seed=None)
        self.sprint, self._is_stored = Sprint(self.plan, clock), False

    def answer(self, text: str) -> None:
        """Mark an answer. A new best score is stored at once, so a dropped link cannot lose it."""
        self.sprint.answer(text)
        if self._is_stored or self.sprint.record.score > (self.earlier_best or 0):
            self.store()

    def store(self) -> "Future[None]":
        self._is_stored = True
        return self.log.save(self.sprint.record)

    @property
    def earlier_best(self) -> int | None:
        """The best score in the current sprint's format, apart from that sprint itself."""
        return best_score(self._other_records, self.sprint.plan.format)

    @property
    def best_for_next(self) -> int | None:
        return best_score(self.log.records, self.plan.format)

    @property
    def recent_scores(self) -> list[int]:
        """The scores in the current sprint's format, oldest first, and then its own."""
        record = self.sprint.record
        return [*finished_scores(self._other_records, record.format), record.score]

    @property
    def _other_records(self) -> list[SprintRecord]:
        started_at = self.sprint.record.at
        return [record for record in self.log.records if record.at != started_at]
