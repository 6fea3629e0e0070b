"""One question being worked on: hints, guided entries, and the marked result."""

from __future__ import annotations

import time
from typing import NamedTuple

from hamtui.codec.errors import InputError, listed
from hamtui.explain.diagnosis import MISTAKES, Diagnosis
from hamtui.explain.working import Step
from hamtui.quiz.kinds import ask
from hamtui.quiz.mastery import Skill
from hamtui.quiz.question import Prompt, Question, Spec
from hamtui.quiz.scratch import Scratch

HELPED_CREDIT = 0.5


class Result(NamedTuple):
    spec: Spec
    answer: str | None  # None: left blank in an exam
    correct: bool
    seconds: float
    at: float
    helped: bool = False
    retry: bool = False
    mistake: str | None = None  # the likeliest

    @property
    def credit(self) -> float:
        return self.correct * (HELPED_CREDIT if self.helped else 1.0)

    def applied_to(self, skill: Skill) -> Skill:
        return skill.after(self.spec.kind, self.correct, not (self.helped or self.retry), self.at)


class Entered(NamedTuple):
    """A marked entry of guided mode."""

    prompt: Prompt
    answer: str

    @property
    def correct(self) -> bool:
        return self.answer == self.prompt.answer


class Attempt:
    def __init__(self, spec: Spec, retry: bool = False, from_pack: bool = False) -> None:
        self.spec = spec
        self.question: Question = ask(spec)
        self.hints: list[Step] = []
        self.entries: list[Entered] = []
        self.scratch = Scratch()
        self.helped = False
        self.result: Result | None = None
        self.diagnosis = Diagnosis()
        self._retry, self._from_pack = retry, from_pack
        self._started = time.monotonic()

    def hint(self) -> Step:
        """Reveal the next hint."""
        if len(self.hints) == len(self.question.hints):
            raise InputError("There are no more hints. The last step is yours.")
        self.helped = True
        step = self.question.hints[len(self.hints)]
        self.hints.append(step)
        self._copy_in(step.word)
        return step

    @property
    def next_prompt(self) -> Prompt | None:
        guide = self.question.guide
        return guide[len(self.entries)] if len(self.entries) < len(guide) else None

    def enter(self, prompt: Prompt, text: str) -> Entered:
        self.entries.append(Entered(prompt, prompt.form.read(text)))
        self.helped = True
        if prompt.position is not None and self.question.blanks:
            self.scratch.bits[prompt.position] = self.entries[-1].answer
        return self.entries[-1]

    @property
    def guided_answer(self) -> str | None:
        """The answer that the student's own guided entries make, once they fill every cell."""
        bits = [self.scratch.bits.get(position, "?") for position in self.question.blanks]
        done = self.entries and bits and not self.next_prompt and "?" not in bits
        return "".join(bits) if done else None

    def place_data(self) -> None:
        """That is help, where the question has not placed it already."""
        question, code = self.question, self.question.code
        if question.data and not code.mix and set(question.blanks) & set(code.data_positions):
            self.helped = True
            self._copy_in(code.with_bits(question.word, code.data_positions, question.data))

    def _copy_in(self, word: str) -> None:
        """Put the bits that a step has worked out into the cells, so that nobody retypes them."""
        for position in self.question.blanks if word else ():
            if (bit := word[self.question.code.index(position)]) != "?":
                self.scratch.bits[position] = bit

    def mark(self, answer: str | None, seconds: float | None = None) -> Result:
        """Mark a canonical answer, as `question.form.read` gives it."""
        correct = answer == self.question.answer
        if answer is not None and not correct:
            self.diagnosis = self.question.diagnose(answer)
        self._add_slips()
        if seconds is None:
            seconds = time.monotonic() - self._started
        mistake = next(iter(self.diagnosis.mistakes), None)
        self.result = Result(
            self.spec, answer, correct, seconds, time.time(), self.helped, self._retry, mistake
        )
        return self.result

    def _add_slips(self) -> None:
        """A wrong guided entry is a mistake that was seen, so it takes the place of a guess."""
        slips = [entry for entry in self.entries if not entry.correct]
        if not slips:
            return
        seen = [
            slip.prompt.mistake
            for slip in slips
            if slip.prompt.mistake != "reversed-syndrome" or slip.answer == slip.prompt.answer[::-1]
        ]
        note = f"On the way you slipped at: {listed(slip.prompt.step.title for slip in slips)}"
        note += f" ({MISTAKES[seen[0]].title})." if seen else "."
        self.diagnosis = self.diagnosis._replace(
            mistakes=tuple(dict.fromkeys([*seen, *self.diagnosis.mistakes]))[:3],
            guess=note,
        )

    @property
    def notes(self) -> list[str]:
        # A pack may fix its convention, and then switching would change nothing.
        return self.diagnosis.notes(can_switch=not self._from_pack)

    @property
    def verdict(self) -> tuple[str, str]:
        assert self.result is not None
        headline, rest = self.question.form.verdict(self.result.answer, self.question.answer)
        return headline, rest + " Half a mark, with help." * (self.result.correct and self.helped)
