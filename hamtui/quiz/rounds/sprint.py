"""A sprint: finding as many flipped bits as possible before the time is up."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.labels import bit_names, has_bit_names
from hamtui.codec.notation import Notation
from hamtui.quiz.question import QuestionSpec
from hamtui.quiz.question_type import corrects_an_error
from hamtui.quiz.rounds.sprint_records import SprintFormat, SprintRecord
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.types.find_error import FIND_ERROR

DEFAULT_SECONDS, MAX_SECONDS = 60, 3600
_USUAL_SECONDS = (30, 60, 120)
_USUAL_DATA_BITS = (4, 8, 11)  # the Hamming codes (7,4), (12,8) and (15,11)
_MAX_ONE_DIGIT_LENGTH = 9


@dataclass(frozen=True)
class SprintPlan:
    """The choices for a sprint. It raises `InputError` if no such sprint is possible."""

    notation: Notation = field(default_factory=Notation)
    data_bits: int | None = None  # None means the smallest usual size
    seconds: int = DEFAULT_SECONDS
    seed: int | None = None

    def __post_init__(self) -> None:
        if not corrects_an_error(self.notation):
            raise InputError(
                "A sprint needs a code that can locate an error, and your code can only detect "
                "errors. Choose another notation."
            )
        if not 1 <= self.seconds <= MAX_SECONDS:
            raise InputError(
                f"A sprint cannot last {self.seconds} seconds. "
                f"Give a number from 1 to {MAX_SECONDS:,}."
            )
        _ = self.questions  # this checks the size

    @cached_property
    def questions(self) -> Plan:
        """The quiz that has the same words, so that a seed means the same in both."""
        size = self._usual_sizes[0] if self.data_bits is None else self.data_bits
        return Plan(self.notation, kinds=(FIND_ERROR.name,), data_bits=size, seed=self.seed)

    @cached_property
    def code(self) -> Code:
        assert self.questions.data_bits is not None
        return self.notation.code(self.questions.data_bits)

    @property
    def format(self) -> SprintFormat:
        return SprintFormat(self.code.length, self.code.data_bits, self.seconds)

    @property
    def takes_one_digit(self) -> bool:
        """Whether one digit is a whole answer, so that Enter is not needed."""
        return self.code.length <= _MAX_ONE_DIGIT_LENGTH

    @property
    def size_choices(self) -> list[SprintPlan]:
        """This plan in each size that the student can choose, shortest first."""
        sizes = sorted({*self._usual_sizes, self.code.data_bits})
        return [replace(self, data_bits=size) for size in sizes]

    @property
    def time_choices(self) -> list[SprintPlan]:
        """This plan with each time that the student can choose, shortest first."""
        return [replace(self, seconds=each) for each in sorted({*_USUAL_SECONDS, self.seconds})]

    @cached_property
    def named_positions(self) -> dict[str, int]:
        """The position of each bit that has a name such as D3, by that name in small letters."""
        names = bit_names(self.code) if has_bit_names(self.code) else {}
        uses = Counter(name.lower() for name in names.values())
        return {name.lower(): p for p, name in names.items() if uses[name.lower()] == 1}

    def position_of(self, text: str) -> int | None:
        """Return the position that a number or a bit's name stands for, or None."""
        position = int(text) if text.isdecimal() else self.named_positions.get(text.lower())
        return position if position in self.code.positions else None

    def in_notation(self, notation: Notation) -> SprintPlan:
        """Return the plan in another notation. It keeps its size if that notation can have it."""
        keeps_size = not notation.fixed_size_code and corrects_an_error(notation, self.data_bits)
        return replace(self, notation=notation, data_bits=self.data_bits if keeps_size else None)

    @property
    def _usual_sizes(self) -> list[int]:
        if code := self.notation.fixed_size_code:
            return [code.data_bits]
        limit = self.notation.max_correcting_data_bits
        return sorted({min(size, limit or size) for size in _USUAL_DATA_BITS})


class SprintAnswer(NamedTuple):
    spec: QuestionSpec
    position: int  # that the student gave
    flipped: int  # the position that the decoder locates
    seconds: float | None  # None for the first word, which is answered before the clock starts

    @property
    def word(self) -> str:
        return self.spec.given["received"]

    @property
    def correct(self) -> bool:
        return self.position == self.flipped


class Sprint:
    """One sprint. Its clock starts with the first answer. It never changes the student's skills."""

    def __init__(self, plan: SprintPlan, clock: Callable[[], float] = time.monotonic) -> None:
        self.plan, self._clock = plan, clock
        self.answers: list[SprintAnswer] = []
        self._dealer = Dealer(plan.questions)
        self.spec = self._dealer.deal(0).spec
        self._started_at = 0.0  # in seconds since 1970
        self._deadline = self._last_answer_time = 0.0  # these two are on `clock`

    @property
    def word(self) -> str:
        """The received word that the student must answer now."""
        return self.spec.given["received"]

    @property
    def started(self) -> bool:
        return bool(self.answers)

    @property
    def seconds_left(self) -> float:
        return max(self._deadline - self._clock(), 0) if self.started else self.plan.seconds

    @property
    def time_is_up(self) -> bool:
        return not self.seconds_left

    @property
    def misses(self) -> list[SprintAnswer]:
        return [answer for answer in self.answers if not answer.correct]

    @property
    def seconds_per_word(self) -> float | None:
        """The mean time for a word, or None if no word was answered after the clock started."""
        times = [answer.seconds for answer in self.answers if answer.seconds is not None]
        return sum(times) / len(times) if times else None

    @property
    def record(self) -> SprintRecord:
        """The sprint so far, as it is stored."""
        incorrect = len(self.misses)
        correct = len(self.answers) - incorrect
        return SprintRecord(
            self._started_at, *self.plan.format, correct, incorrect, self.time_is_up
        )

    def answer(self, text: str) -> None:
        """Mark a position and deal the next word. An answer that comes too late is ignored.

        Text that is neither a position nor the name of a bit raises `InputError`, at no cost.
        """
        if self.time_is_up:
            return
        code, now = self.plan.code, self._clock()
        position, flipped = self.plan.position_of(text), code.decode(self.word).position
        if position is None:
            first, last = min(code.positions), max(code.positions)
            raise InputError(f"There is no position {text}. The positions are {first} to {last}.")
        assert flipped is not None
        if not self.started:
            self._started_at, self._deadline = time.time(), now + self.plan.seconds
        seconds = now - self._last_answer_time if self.started else None
        self._last_answer_time = now
        self.answers.append(SprintAnswer(self.spec, position, flipped, seconds))
        self.spec = self._dealer.deal(len(self.answers)).spec
