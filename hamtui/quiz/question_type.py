"""What a question type defines. Each type has a file in `types/`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.wording import counted
from hamtui.quiz.pack_keys import PackKey
from hamtui.quiz.question import Given, Question
from hamtui.quiz.stable_random import StableRandom

GROUPS_REQUIREMENT = "a code that is defined by parity groups, and not by a polynomial"
Generate = Callable[[Notation, int, StableRandom], Given]  # takes the number of data bits


@dataclass(frozen=True)
class QuestionType:
    """A type of question, which is also a skill whose mastery is tracked."""

    name: str  # the value of `kind` in flags, packs and JSON
    title: str
    frequency: int  # how often exams ask it, from 1 to 20; practice favours a frequent type
    sizes: Sequence[Sequence[int]]  # for each level of difficulty, the numbers of data bits
    key_sets: Sequence[Sequence[PackKey]]  # each set of keys with which a pack can fix a question
    generate: Generate
    ask: Callable[[Notation, Given], Question]
    task_keys: Sequence[str] = ()  # if it has several tasks: the pack key that identifies each
    mistakes: Sequence[str] = ()  # a round against one of these `MISTAKES` asks this type
    matrix_keys: Sequence[PackKey] = ()  # its keys that replace `generator` and `check_matrix`
    accepts: Callable[[Notation], bool] = lambda notation: True  # whether it applies to a code
    requirement: str = ""  # completes "It needs ...", for a code that `accepts` rejects
    needs_correction: bool = False  # it can be asked only of a code that corrects an error
    uses_custom_code: bool = True  # a code that the student has defined fixes its size
    always_secded: bool = False  # its words have an overall parity bit in every notation
    has_standalone_step: bool = False  # one step of its working can be shown alone, after a mistake
    # The words that share the limit on bits in adaptive practice; 0 if it asks only about numbers.
    word_count: int = 1
    generate_short: Generate | None = None  # for that practice, if `generate` may give more words

    @cached_property
    def keys(self) -> dict[str, PackKey]:
        return {key.name: key for keys in self.key_sets for key in keys}

    def task_in(self, given: Given) -> str:
        """Return the first of `task_keys` that is a key in `given`, or an empty string."""
        return next((key for key in self.task_keys if key in given), "")

    def suits(self, notation: Notation, data_bits: int | None = None) -> bool:
        """Return whether this type can be asked in the notation, with this number of data bits."""
        return self.accepts(notation) and (
            not self.needs_correction or corrects_an_error(notation, data_bits)
        )

    def require_suited(self, notation: Notation, data_bits: int | None = None) -> None:
        """Raise `InputError`, with the reason, unless `suits` is true."""
        if self.suits(notation, data_bits):
            return
        if self.suits(notation):
            raise InputError(
                f"The question type {self.name} needs a code that corrects an error. With "
                f"{data_bits} data bits, this generator polynomial cannot correct one. "
                f"Use at most {counted(notation.max_correcting_data_bits or 0, 'data bit')}."
            )
        reason = "" if corrects_an_error(notation) else ", which cannot correct an error"
        need = "" if self.accepts(notation) else f"It needs {self.requirement}. "
        raise InputError(
            f"The question type {self.name} is not available for this code{reason}. "
            f"{need}Choose another question type."
        )


def corrects_an_error(notation: Notation, data_bits: int | None = None) -> bool:
    """Return whether the code corrects an error at this size or, without one, at any size."""
    if code := notation.fixed_size_code:
        return code.can_correct
    max_data_bits = notation.max_correcting_data_bits
    return max_data_bits is None or (data_bits or 1) <= max_data_bits


def has_groups(notation: Notation) -> bool:
    """Return whether the code is taught with parity groups, which a cyclic code is not."""
    return not notation.polynomial
