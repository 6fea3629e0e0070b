"""A mock exam: no feedback until it is handed in, and saved as it goes so that it can resume."""

from __future__ import annotations

import json
import os
import time
from typing import Any

from hamtui.codec.notation import Notation, choose
from hamtui.quiz.attempt import Attempt
from hamtui.quiz.plan import Dealer, Plan
from hamtui.quiz.question import Spec
from hamtui.quiz.session import Log, Practice, Session

VERSION = 1
_SAVE_SECONDS = 15


def start(plan: Plan, log: Log) -> Practice | Exam:
    """Begin what the plan asks for, or resume an exam that was cut off.

    An exam resumes under the options that began it, or under none at all.
    """
    if not plan.exam:
        return Practice(plan, log)
    bare = plan == Plan(plan.notation, exam=True)
    for name, saved in log.unfinished_exams():
        try:
            state = json.loads(saved)
            if state["version"] == VERSION and (bare or state["options"] == _options(plan)):
                return Exam(plan, log, state, resuming=name)
        except (ValueError, LookupError, TypeError):
            continue  # one that cannot be read is left where it is
    specs = Dealer(plan).deal_all()
    state = {
        "version": VERSION,
        "options": _options(plan),
        "title": plan.title,
        "pack": plan.whole_pack,
        "minutes": plan.minutes,
        "index": 0,
        "questions": [[s.kind, s.notation.as_choices(), s.given, s.wording] for s in specs],
        "answers": [None] * len(specs),
        "seconds": [0.0] * len(specs),
    }
    return Exam(plan, log, state)


def _options(plan: Plan) -> list[object]:
    pack, notation = plan.pack.name if plan.pack else None, plan.notation.as_choices()
    return [pack, notation, list(plan.kinds), plan.data_bits, plan.count, plan.seed, plan.minutes]


class Exam(Session):
    """A process can outlive its connection by minutes. So whoever resumes an exam renames it,
    and a process whose exam has gone stores nothing more unless someone answers in it.
    """

    def __init__(
        self, plan: Plan, log: Log, state: dict[str, Any], resuming: str | None = None
    ) -> None:
        super().__init__(plan, log, state["title"], len(state["questions"]))
        self.resumed = resuming is not None
        self.answers: list[str | None] = state["answers"]
        self._name, self._state = os.urandom(8).hex(), state
        self._seconds: list[float] = state["seconds"]  # spent on each question
        self._specs = [
            Spec(kind, choose(Notation(), choices), given, wording)
            for kind, choices, given, wording in state["questions"]
        ]
        self._since = time.monotonic()
        self.go_to(state["index"])
        if self.answers[self.index] is not None:
            self.skip()
        self.log.save_exam(self._name, self._saved, replacing=resuming)

    @property
    def blanks(self) -> int:
        return self.answers.count(None)

    @property
    def seconds_left(self) -> float | None:
        """The clock runs only while hamtui does."""
        minutes: float | None = self._state["minutes"]
        if minutes is None:
            return None
        return max(minutes * 60 - sum(self._seconds) - (time.monotonic() - self._since), 0)

    def go_to(self, index: int) -> None:
        self._charge_time()
        self.index = index % self.total
        self.attempt = Attempt(self._specs[self.index])

    def keep(self, text: str) -> None:
        """Store an answer, which can be changed until the end."""
        self.answers[self.index] = self.attempt.question.form.read(text)
        self._charge_time()
        self.log.save_exam(self._name, self._saved)

    def submit(self, text: str) -> None:
        """Keep an answer, unless it comes too late, and move to the next blank."""
        if not self.tick():
            self.keep(text)
            self.skip()

    def tick(self) -> bool:
        """Hand in if time is up, and return whether it is. Saves the clock now and then."""
        if self.seconds_left == 0 and not self.finished:
            self.hand_in(record=self._still_ours)
        elif time.monotonic() - self._since > _SAVE_SECONDS:
            self.save()
        return self.finished

    def skip(self) -> None:
        ahead = [*range(self.index + 1, self.total), *range(self.index + 1)]
        self.go_to(next((index for index in ahead if self.answers[index] is None), self.index))

    def save(self) -> None:
        """Save the clock and the place."""
        self._charge_time()
        if self._still_ours:
            self.log.save_exam(self._name, self._saved)

    def hand_in(self, record: bool = True) -> None:
        self._charge_time()
        self.finished = True
        marking = zip(self._specs, self.answers, self._seconds, strict=True)
        self.results = [Attempt(spec).mark(answer, seconds) for spec, answer, seconds in marking]
        if not record:
            return
        self.log.add([result for result in self.results if result.answer is not None], self._name)
        if self._state["pack"]:
            self.log.add_score(self._state["pack"], self.score / self.total)

    @property
    def _saved(self) -> str:
        return json.dumps(self._state | {"index": self.index})

    @property
    def _still_ours(self) -> bool:
        return self._name in dict(self.log.unfinished_exams())

    def _charge_time(self) -> None:
        now = time.monotonic()
        self._seconds[self.index] += now - self._since
        self._since = now
