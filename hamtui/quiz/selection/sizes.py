"""The sizes that adaptive practice uses: those of a question type whose words are short.

A seed or a pack deals from all of `QuestionType.sizes`, so that its questions never change.
"""

from collections.abc import Sequence
from functools import lru_cache

from hamtui.codec.definitions.positional import parity_bits_for
from hamtui.codec.notation import Notation
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.types import QUESTION_TYPES

MAX_WORD_BITS = 16  # with any overall parity bit; exams seldom use more, and 80 columns hold these
Levels = Sequence[Sequence[int]]  # for each level of difficulty, the numbers of data bits


def top_level(type_name: str) -> int:
    """Return the level at which adapting stops. An earlier release may have stored a higher one."""
    return len(practice_levels(type_name, Notation())) - 1


@lru_cache(maxsize=64)
def practice_levels(type_name: str, notation: Notation) -> Levels:
    """Return the numbers of data bits for each level. Their count is the same in every notation.

    If a long generator polynomial leaves fewer sizes, the first is repeated. The step down from the
    top level therefore always gives shorter words, if there are any.

    >>> practice_levels("find-error", Notation())
    [(4,), (7, 8), (11,)]
    >>> practice_levels("find-error", Notation(polynomial="x^8+x^4+x^3+x^2+1"))
    [(4,), (4,), (7, 8)]
    """
    question_type = QUESTION_TYPES[type_name]
    if not question_type.word_count:
        return question_type.sizes
    room = MAX_WORD_BITS // question_type.word_count
    most = max(k for k in range(1, room) if k + parity_bits_for(k) + 1 <= room)
    levels = _up_to(most, question_type.sizes)
    if not notation.polynomial:
        return levels
    most = room - _cyclic_parity_bits(question_type, notation)
    # If the parity bits alone fill the room, the student's own code has asked for longer words.
    shorter = _up_to(most, levels) or [(most,) if most > 0 else levels[0]]
    return [shorter[0]] * (len(levels) - len(shorter)) + shorter


def _up_to(most: int, levels: Levels) -> list[tuple[int, ...]]:
    """Return the levels without any size above `most`, and without those that become empty."""
    shorter = (tuple(k for k in sizes if k <= most) for sizes in levels)
    return [sizes for sizes in shorter if sizes]


def _cyclic_parity_bits(question_type: QuestionType, notation: Notation) -> int:
    secded = notation.secded or question_type.always_secded
    return notation._replace(secded=secded, invert="").code(1).length - 1
