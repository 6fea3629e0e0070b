"""A mock exam: no feedback until it is handed in, and saved as it goes so that it can resume."""

from __future__ import annotations

import json
import os
import time

from hamtui.codec.errors import InputError
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.rounds.saved_exam import FindPack, State, new_state, plan_of, resumable, specs_of
from hamtui.quiz.rounds.scratch import Scratch
from hamtui.quiz.rounds.session import Log, Session
from hamtui.quiz.selection.plan import Plan

ID_LENGTH = 16  # a saved exam's name starts with its id, and goes on with its sitting's
_SAVE_SECONDS = 15


def start(plan: Plan, log: Log, find_pack: FindPack, afresh: bool = False) -> Practice | Exam:
    """Begin what the plan asks for, or resume an exam that was cut off.

    `find_pack` opens the pack of an exam that is resumed without naming it.
    """
    if not plan.exam:
        return Practice(plan, log)

    for name, state in resumable([] if afresh else log.unfinished_exams(), plan):
        try:
            began = plan_of(state, lambda pack: plan.pack or find_pack(pack))
            return Exam(began or plan, log, state, resuming=name, pack_changed=began is None)
        except (ValueError, LookupError, TypeError):
            continue
    return Exam(plan, log, new_state(plan))


class Exam(Session):
    """One exam can be open in two terminals, as a process can outlive its connection by minutes.

    Whoever last wrote on it owns it, and only the owner's clock saves it or hands it in. The first
    to hand it in is counted.
    """

    def __init__(
        self,
        plan: Plan,
        log: Log,
        state: State,
        resuming: str | None = None,
        pack_changed: bool = False,
    ) -> None:
        super().__init__(plan, log, state["title"], len(state["questions"]))
        self.resumed, self.pack_changed = resuming is not None, pack_changed
        self.seed = state["seed"]
        if pack_changed:
            self.unrepeatable = "came from a pack that has changed since"
        elif self.seed is None:
            self.unrepeatable = "was saved without its seed"
        self.answers: list[str | None] = state["answers"]
        self._name = (resuming or os.urandom(8).hex())[:ID_LENGTH] + os.urandom(4).hex()
        self._state = state
        self._seconds: list[float] = state["seconds"]  # spent on each question
        self.specs = specs_of(state)
        self.repeats = set(state.get("repeats", ()))
        self._scratch = {
            int(index): Scratch.from_json(saved) for index, saved in dict(state["scratch"]).items()
        }
        self._since = time.monotonic()
        self.go_to(state["index"])
        if self.answers[self.index] is not None and not self.attempt.scratch.text:
            self.skip()
        if resuming:
            self.save(written_on=True)
        else:
            self.log.open_exam(self._name, self._saved)

    @property
    def pack_notice(self) -> str:
        if not self.pack_changed:
            return ""
        return (
            "Its pack has changed or gone since this exam began. The exam keeps the old questions, "
            "and sets no best score."
        )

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
        if not self.attempt.scratch.bits:  # an answer that was saved in cells keeps them
            self.attempt.question = self.attempt.question.unaided
        if not (self.attempt.scratch.text or self.attempt.scratch.bits):
            self._write_out()

    def review(self, index: int) -> Attempt:
        attempt = super().review(index)
        attempt.scratch = self._scratch.get(index, attempt.scratch)
        return attempt

    def keep(self, text: str) -> None:
        """Store an answer, which can be changed until the end."""
        self.answers[self.index] = self.attempt.question.answer_format.read(text)
        self._write_out()
        self.save(written_on=True)

    def withdraw(self) -> None:
        self.answers[self.index] = None

    def keep_draft(self) -> None:
        """Take what is written as the answer if it is one, so that nobody must press Enter."""
        question, scratch = self.attempt.question, self.attempt.scratch
        cells = "".join(scratch.bits.get(position, "?") for position in question.blanks)
        try:
            self.answers[self.index] = question.answer_format.read(scratch.text or cells)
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
            self.hand_in(by_the_clock=True)
        elif time.monotonic() - self._since > _SAVE_SECONDS:
            self.save()
        return self.finished

    def skip(self) -> None:
        ahead = [*range(self.index + 1, self.total), *range(self.index + 1)]
        self.go_to(next((index for index in ahead if self.answers[index] is None), self.index))

    def save(self, written_on: bool = False) -> None:
        """Save the answers, the clock, the place and the scratch work."""
        self._charge_time()
        self.log.save_exam(self._name, self._saved, take_over=written_on)

    def hand_in(self, by_the_clock: bool = False) -> None:
        """A question left blank is recorded too, as not right."""
        self._charge_time()
        self.finished = True
        for index, spec in enumerate(self.specs):
            attempt = Attempt(spec)
            attempt.scratch = self._scratch.get(index, attempt.scratch)
            self.results.append(
                attempt.mark(self.answers[index], self.history, self._seconds[index])
            )
        pack = None if self.pack_changed else self._state["pack"]
        score = (pack, self.share) if pack else None
        self.log.close_exam(self._name, self.results, score, take_over=not by_the_clock)

    @property
    def _saved(self) -> str:
        scratch = {index: vars(one) for index, one in self._scratch.items() if one.written_on}
        return json.dumps(self._state | {"index": self.index, "scratch": scratch})

    def _write_out(self) -> None:
        """Make the cells show the kept answer, which may have been given in line mode."""
        question, scratch = self.attempt.question, self.attempt.scratch
        answer, scratch.text = self.answers[self.index] or "", ""
        if bits := question.in_cells(answer):
            scratch.bits = dict(zip(question.blanks, bits, strict=True))
        elif question.blanks:
            scratch.text = answer

    def _charge_time(self) -> None:
        now = time.monotonic()
        self._seconds[self.index] += now - self._since
        self._since = now
