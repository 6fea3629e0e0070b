"""One question being worked on: hints, guided entries, and the marked result."""

from __future__ import annotations

import time
from typing import NamedTuple

from hamtui.codec.errors import InputError
from hamtui.codec.wording import listed
from hamtui.explain.diagnosis.diagnose import Diagnosis, diagnose
from hamtui.explain.diagnosis.mistakes import MISTAKES
from hamtui.explain.step import Step
from hamtui.quiz.answers.format import AnswerVerdict
from hamtui.quiz.question import GuidedStep, Question, Spec
from hamtui.quiz.rounds.history import History
from hamtui.quiz.rounds.scratch import Scratch
from hamtui.quiz.selection.mastery import Skill
from hamtui.quiz.types import ask

HELPED_CREDIT = 0.5


class Result(NamedTuple):
    spec: Spec
    answer: str | None  # None: left blank in an exam
    correct: bool
    seconds: float
    at: float
    helped: bool = False
    retry: bool = False
    diagnosis: Diagnosis = Diagnosis()  # as it was given, so that a review says the same
    notes: tuple[tuple[int, str], ...] = ()  # which the diagnosis may speak of

    @property
    def mistake(self) -> str | None:
        """The likeliest."""
        return next(iter(self.diagnosis.mistakes), None)

    @property
    def unaided(self) -> bool:
        """Whether it shows what the student can do: a blank does not, nor help, nor a retry."""
        return self.answer is not None and not (self.helped or self.retry)

    @property
    def credit(self) -> float:
        return self.correct * (HELPED_CREDIT if self.helped else 1.0)

    def applied_to(self, skill: Skill) -> Skill:
        return skill.after(self.spec.kind, self.correct, self.unaided, self.at)


class Entered(NamedTuple):
    """A marked entry of guided mode."""

    prompt: GuidedStep
    answer: str

    @property
    def correct(self) -> bool:
        return self.answer == self.prompt.answer


class Attempt:
    def __init__(self, spec: Spec, retry: bool = False) -> None:
        self.spec = spec
        self.question: Question = ask(spec)
        self.hints: list[Step] = []
        self.entries: list[Entered] = []
        self.scratch = Scratch()
        self.helped = False
        self.result: Result | None = None
        self._retry = retry
        self._started = time.monotonic()

    def hint(self, on_paper: bool = False) -> Step:
        """Reveal the next hint that has something new. `on_paper`, the cells are in sight."""
        known = [*self.hints, *(entry.prompt.step for entry in self.entries)]
        fresh = (step for step in self.question.hints if step not in known)
        step = next((step for step in fresh if not (on_paper and self._is_shown(step))), None)
        if step is None:
            raise InputError("There are no more hints. The last step is yours.")
        self.helped = True
        self.hints.append(step)
        self._copy_in(step.word)
        return step

    def _is_shown(self, step: Step) -> bool:
        """Whether the cells or the student's notes have this step's result already."""
        if not step.word:
            return False
        question, code, scratch = self.question, self.question.word_code, self.scratch
        if question.data is None and step.group is not None:
            failing = code.failing(step.word) >> step.group & 1
            return scratch.notes.get(step.group) == str(failing)
        if not question.blanks:
            return False
        cells = code.with_bits(question.word, scratch.bits, scratch.bits.values())
        own = step.lit if step.group is None else [code.groups[step.group].parity_position]
        made = [position for position in own if position is not None]
        return bool(made) and code.bits_at(cells, made) == code.bits_at(step.word, made)

    @property
    def next_prompt(self) -> GuidedStep | None:
        guide = self.question.guide
        return guide[len(self.entries)] if len(self.entries) < len(guide) else None

    def enter(self, prompt: GuidedStep, text: str) -> Entered:
        self.entries.append(Entered(prompt, prompt.answer_format.read(text)))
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
        question, code = self.question, self.question.word_code
        if (
            question.data
            and not code.message_transform
            and set(question.blanks) & set(code.data_positions)
        ):
            self.helped = True
            placed = code.bits_at(code.encode(question.data), code.data_positions)  # after any mask
            self._copy_in(code.with_bits(question.word, code.data_positions, placed))

    def _copy_in(self, word: str) -> None:
        """Put the bits that a step has worked out into the cells, so that nobody retypes them."""
        for position in self.question.blanks if word else ():
            if (bit := word[self.question.word_code.index(position)]) != "?":
                self.scratch.bits[position] = bit

    def mark(
        self, answer: str | None, history: History | None = None, seconds: float | None = None
    ) -> Result:
        """Mark an answer that is in canonical form, and add it to the history."""
        correct, history = answer == self.question.answer, history or History()
        diagnosis, observation = Diagnosis(), None
        if answer is not None and not correct:
            earlier = history.evidence_for(self.spec)
            diagnosis, observation = diagnose(
                self.question.pitfalls, answer, earlier, self.scratch.notes
            )
        self.result = Result(
            self.spec,
            answer,
            correct,
            seconds=time.monotonic() - self._started if seconds is None else seconds,
            at=time.time(),
            helped=self.helped,
            retry=self._retry,
            diagnosis=self._with_slips(diagnosis),
            notes=tuple(self.scratch.notes.items()),
        )
        if answer is not None and self.result.unaided:
            history.add(self.spec, answer, observation)
        return self.result

    def _with_slips(self, diagnosis: Diagnosis) -> Diagnosis:
        """A wrong guided entry is a mistake that was seen, so it takes the place of a guess."""
        slips = [entry for entry in self.entries if not entry.correct]
        if not slips:
            return diagnosis
        seen = [
            slip.prompt.mistake
            for slip in slips
            if slip.prompt.mistake != "reversed-syndrome" or slip.answer == slip.prompt.answer[::-1]
        ]
        note = f"On the way you slipped at: {listed(slip.prompt.step.title for slip in slips)}"
        note += f" ({MISTAKES[seen[0]].title})." if seen else f". {diagnosis.guess}"
        mistakes = tuple(dict.fromkeys([*seen, *diagnosis.mistakes]))[:3]
        return diagnosis._replace(mistakes=mistakes, guess=note.strip())

    @property
    def diagnosis(self) -> Diagnosis:
        return self.result.diagnosis if self.result else Diagnosis()

    @property
    def verdict(self) -> AnswerVerdict:
        assert self.result is not None
        question, result = self.question, self.result
        return question.answer_format.verdict(result.answer, question.answer, result.helped)
