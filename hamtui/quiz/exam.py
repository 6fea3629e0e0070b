"""A mock exam: no feedback until it is handed in, and saved as it goes so that it can resume."""

from __future__ import annotations

import json
import os
import time
from typing import Any

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation, choose
from hamtui.quiz.attempt import Attempt
from hamtui.quiz.plan import Dealer, Plan
from hamtui.quiz.question import Spec
from hamtui.quiz.scratch import Scratch
from hamtui.quiz.session import Log, Practice, Session

VERSION = 2
_SAVE_SECONDS = 15


def start(plan: Plan, log: Log, afresh: bool = False) -> Practice | Exam:
    """Begin what the plan asks for, or resume an exam that was cut off.

    An exam resumes under the options that began it, or under none at all.
    """
    if not plan.exam:
        return Practice(plan, log)
    bare = plan == Plan(plan.notation, exam=True)
    for name, saved in [] if afresh else log.unfinished_exams():
        try:
            state = _migrated(json.loads(saved))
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
        "scratch": {},
    }
    return Exam(plan, log, state)


def _migrated(state: dict[str, Any]) -> dict[str, Any]:
    """Version 2 added `scratch`: by the question's index, what is written beside its answer."""
    return state | {"version": 2, "scratch": {}} if state["version"] == 1 else state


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
        self.specs = [
            Spec(kind, choose(Notation(), choices), given, wording)
            for kind, choices, given, wording in state["questions"]
        ]
        self._scratch = {
            int(index): Scratch.from_json(saved) for index, saved in dict(state["scratch"]).items()
        }
        self._since = time.monotonic()
        self.go_to(state["index"])
        if self.answers[self.index] is not None and not self.attempt.scratch.text:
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
        self.attempt = Attempt(self.specs[self.index])
        self.attempt.scratch = self._scratch.setdefault(self.index, Scratch())
        if not (self.attempt.scratch.text or self.attempt.scratch.bits):
            self._write_out()

    def review(self, index: int) -> Attempt:
        attempt = super().review(index)
        attempt.scratch = self._scratch.get(index, attempt.scratch)
        return attempt

    def keep(self, text: str) -> None:
        """Store an answer, which can be changed until the end."""
        self.answers[self.index] = self.attempt.question.form.read(text)
        self._write_out()
        self._charge_time()
        self.log.save_exam(self._name, self._saved)

    def withdraw(self) -> None:
        self.answers[self.index] = None

    def keep_draft(self) -> None:
        """Take what is written as the answer if it is one, so that nobody must press Enter."""
        question, scratch = self.attempt.question, self.attempt.scratch
        cells = "".join(scratch.bits.get(position, "?") for position in question.blanks)
        try:
            self.answers[self.index] = question.form.read(scratch.text or cells)
        except InputError:
            if question.blanks:  # the cells no longer show any answer that they held
                self.answers[self.index] = None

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
        """Save the clock, the place and the scratch work."""
        self._charge_time()
        if self._still_ours:
            self.log.save_exam(self._name, self._saved)

    def hand_in(self, record: bool = True) -> None:
        self._charge_time()
        self.finished = True
        marking = zip(self.specs, self.answers, self._seconds, strict=True)
        self.results = [Attempt(spec).mark(answer, seconds) for spec, answer, seconds in marking]
        if not record:
            return
        self.log.add([result for result in self.results if result.answer is not None], self._name)
        if self._state["pack"]:
            self.log.add_score(self._state["pack"], self.score / self.total)

    @property
    def _saved(self) -> str:
        scratch = {index: vars(one) for index, one in self._scratch.items() if one.written_on}
        return json.dumps(self._state | {"index": self.index, "scratch": scratch})

    @property
    def _still_ours(self) -> bool:
        return self._name in dict(self.log.unfinished_exams())

    def _write_out(self) -> None:
        """Make the cells show the kept answer, which may have been given in line mode."""
        question, scratch = self.attempt.question, self.attempt.scratch
        answer, scratch.text = self.answers[self.index] or "", ""
        if question.filled(answer):
            scratch.bits = dict(zip(question.blanks, answer, strict=True))
        elif question.blanks:
            scratch.text = answer

    def _charge_time(self) -> None:
        now = time.monotonic()
        self._seconds[self.index] += now - self._since
        self._since = now
