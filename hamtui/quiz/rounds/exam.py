"""A mock exam: no feedback until it is handed in, and saved as it goes so that it can resume."""

from __future__ import annotations

import json
import os
import time

from hamtui.codec.errors import InputError
from hamtui.quiz.rounds.attempt import Attempt, Scratch
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.rounds.saved_exam import (
    FindPack,
    State,
    new_state,
    original_plan,
    resumable,
    saved_specs,
)
from hamtui.quiz.rounds.session import ProgressStore, Session, Unrepeatable
from hamtui.quiz.selection.plan import Plan

EXAM_ID_LENGTH = 16  # a saved exam's name is an id of this length, and then an id of its owner
_SAVE_INTERVAL_SECONDS = 15


def start_session(
    plan: Plan, store: ProgressStore, find_pack: FindPack, restart: bool = False
) -> Practice | Exam:
    """Start the round that the plan asks for, or resume an exam that was interrupted.

    `find_pack` opens the pack of a resumed exam if the plan does not name it.
    """
    if not plan.exam:
        return Practice(plan, store)

    for name, state in resumable([] if restart else store.unfinished_exams(), plan):
        try:
            original = original_plan(state, lambda pack: plan.pack or find_pack(pack))
            return Exam(original or plan, store, state, name, pack_changed=original is None)
        except (ValueError, LookupError, TypeError):
            continue
    return Exam(plan, store, new_state(plan))


def _read_draft(attempt: Attempt) -> str | None:
    """Return the answer that is written, or None if there is none that can be read."""
    try:
        return attempt.question.answer_format.read(attempt.draft) if attempt.draft else None
    except InputError:
        return None


class Exam(Session):
    """A round whose answers can be changed until it is handed in.

    One exam can be open in two terminals, as a process can outlive its connection by minutes. The
    process that last wrote in it owns it, and only the owner's clock saves it or hands it in. The
    first one to hand it in is counted.
    """

    def __init__(
        self,
        plan: Plan,
        store: ProgressStore,
        state: State,
        resuming: str | None = None,
        pack_changed: bool = False,
    ) -> None:
        super().__init__(plan, store, state["title"], len(state["questions"]))
        self.resumed, self.pack_changed = resuming is not None, pack_changed
        self.seed = state["seed"]
        if pack_changed:
            self.unrepeatable = Unrepeatable.PACK_CHANGED
        elif self.seed is None:
            self.unrepeatable = Unrepeatable.SEED_LOST
        self.answers: list[str | None] = state["answers"]
        self._name = (resuming or os.urandom(8).hex())[:EXAM_ID_LENGTH] + os.urandom(4).hex()
        self._state = state
        self._seconds: list[float] = state["seconds"]  # the time spent on each question
        self.specs = saved_specs(state)
        self.repeats = set(state.get("repeats", ()))
        self._scratch = {
            int(index): Scratch.from_json(saved) for index, saved in dict(state["scratch"]).items()
        }
        self._recorded_until = time.monotonic()
        self.go_to(state["index"])
        if self.answers[self.index] is not None and not self.attempt.scratch.text:
            self.go_to_unanswered()
        if resuming:
            self.save(take_over=True)
        else:
            self.store.open_exam(self._name, self._state_json)

    @property
    def pack_notice(self) -> str:
        if not self.pack_changed:
            return ""
        return (
            "This exam's pack was changed or removed after the exam began. The exam keeps its "
            "original questions, but its result will not count as a best score."
        )

    @property
    def unanswered_count(self) -> int:
        return self.answers.count(None)

    @property
    def seconds_left(self) -> float | None:
        """The time that remains, or None without a limit. It runs only while hamtui does."""
        minutes: float | None = self._state["minutes"]
        if minutes is None:
            return None
        return max(minutes * 60 - sum(self._seconds) - (time.monotonic() - self._recorded_until), 0)

    def go_to(self, index: int) -> None:
        self._record_time()
        self.index = index % self.total
        self.attempt = self._attempt_at(self.index)
        if not self.attempt.scratch.bits:  # an answer that was saved in cells keeps them
            self.attempt.question = self.attempt.question.without_placed_data
        if not (self.attempt.scratch.text or self.attempt.scratch.bits):
            self._show_answer()

    def review(self, index: int) -> Attempt:
        attempt = super().review(index)
        attempt.scratch = self._scratch.get(index, attempt.scratch)
        return attempt

    def store_answer(self, text: str) -> None:
        """Store an answer, which can be changed until the end."""
        try:
            self.answers[self.index] = self.attempt.question.answer_format.read(text)
        except InputError:
            if text.strip() and self.answers[self.index] is None:  # the review will show it
                self.attempt.scratch.text = text
                self.save(take_over=True)
            raise
        self._show_answer()
        self.save(take_over=True)

    def clear_answer(self) -> None:
        self.answers[self.index] = None

    def store_draft(self) -> None:
        """Store what is written if it is a valid answer, even if Enter was not pressed."""
        answer = _read_draft(self.attempt)
        if answer is not None or self.attempt.question.blanks:  # cells show only what they hold
            self.answers[self.index] = answer

    def unreadable_text(self, index: int) -> str:
        """Return what is written for a question, if that is not an answer."""
        scratch = self._scratch.get(index)
        if self.answers[index] is not None or not (scratch and (scratch.text or scratch.bits)):
            return ""
        attempt = self._attempt_at(index)
        return attempt.draft if _read_draft(attempt) is None else ""

    def is_unfinished(self, index: int) -> bool:
        """Return whether a question has bits in some of its cells, but not in all."""
        return self._attempt_at(index).is_unfinished

    def submit(self, text: str) -> None:
        """Store an answer, unless the time is up, and go to the next unanswered question."""
        if not self.tick():
            self.store_answer(text)
            self.go_to_unanswered()

    def tick(self) -> bool:
        """Hand in if the time is up, and return whether it is. Also save at intervals."""
        if self.seconds_left == 0 and not self.finished:
            self.hand_in(timed_out=True)
        elif time.monotonic() - self._recorded_until > _SAVE_INTERVAL_SECONDS:
            self.save()
        return self.finished

    def go_to_unanswered(self) -> None:
        following = [*range(self.index + 1, self.total), *range(self.index + 1)]
        self.go_to(next((index for index in following if self.answers[index] is None), self.index))

    def save(self, take_over: bool = False) -> None:
        """Save the answers, the time, the current index and the rough work."""
        self._record_time()
        self.store.save_exam(self._name, self._state_json, take_over=take_over)

    def hand_in(self, timed_out: bool = False) -> None:
        """Mark and store every question. One that is left blank counts as incorrect."""
        self._record_time()
        self.finished = True
        for index in range(self.total):
            attempt = self._attempt_at(index)
            if self.answers[index] is None:  # the time may have run out before Enter was pressed
                self.answers[index] = _read_draft(attempt)
            self.results.append(
                attempt.mark(self.answers[index], self.history, self._seconds[index])
            )
        pack = None if self.pack_changed else self._state["pack"]
        score = (pack, self.score_fraction) if pack else None
        self.store.close_exam(self._name, self.results, score, take_over=not timed_out)

    @property
    def _state_json(self) -> str:
        scratch = {i: work.to_json() for i, work in self._scratch.items() if work.has_content}
        return json.dumps(self._state | {"index": self.index, "scratch": scratch})

    def _attempt_at(self, index: int) -> Attempt:
        attempt = Attempt(self.specs[index])
        attempt.scratch = self._scratch.setdefault(index, Scratch())
        return attempt

    def _show_answer(self) -> None:
        """Put the stored answer in the cells. It may have been given in line mode."""
        question, scratch = self.attempt.question, self.attempt.scratch
        answer, scratch.text = self.answers[self.index] or "", ""
        if bits := question.answer_bits(answer):
            scratch.bits = dict(zip(question.blanks, bits, strict=True))
        elif question.blanks:
            scratch.text = answer

    def _record_time(self) -> None:
        now = time.monotonic()
        self._seconds[self.index] += now - self._recorded_until
        self._recorded_until = now
