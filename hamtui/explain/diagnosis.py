"""Naming the likely mistake: run each faulty procedure, and see which gives the student's answer.

In a short word several do, by chance. They are ranked by how common the mistake is, times the
chance that it leads to this very answer, and are always worded as guesses.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.errors import listed


class Mistake(NamedTuple):
    title: str
    prior: float  # a judgement of how common it is, not a measurement


MISTAKES = {
    "reversed-order": Mistake("counting from the other end", 1.0),
    "opposite-parity": Mistake("odd and even parity swapped", 1.0),
    "reversed-syndrome": Mistake("reading the syndrome backwards", 0.9),
    "data-index": Mistake("data index instead of position", 1.0),
    "off-by-one": Mistake("counting off by one", 0.9),
    "too-few-parity-bits": Mistake("too few parity bits", 1.0),
    "overall-bit": Mistake("the overall parity bit", 1.0),
    "not-corrected": Mistake("taking the data uncorrected", 2.0),
    "miscounted-group": Mistake("miscounting a group", 2.0),
}


class Fault(NamedTuple):
    """One way of going wrong, and where it leads."""

    mistake: str
    answer: str | None
    what: str  # completes "Perhaps you ..."
    chance: float = 1.0  # that the mistake takes this form
    switch: str = ""  # the flags under which this answer is right


class Diagnosis(NamedTuple):
    mistakes: tuple[str, ...] = ()  # likeliest first, three at most
    wrong_groups: tuple[int, ...] = ()  # ascending parity positions
    notes: tuple[str, ...] = ()


def diagnose(
    answer: str, faults: Iterable[Fault], parting: str = "", wrong_groups: Sequence[int] = ()
) -> Diagnosis:
    """`parting` says where the student's working must leave the right one."""
    fitting = sorted((f for f in faults if f.answer == answer), key=lambda fault: -fault.chance)
    score: dict[str, float] = defaultdict(float)
    for fault in fitting:
        score[fault.mistake] += fault.chance * MISTAKES[fault.mistake].prior
    ranked = sorted(score, key=lambda mistake: -score[mistake])[:3]
    guesses = [next(f.what for f in fitting if f.mistake == mistake) for mistake in ranked[:2]]
    notes = [f"Perhaps you {', or '.join(guesses)}."] if guesses else []
    if switch := next((fault.switch for fault in fitting if fault.switch), ""):
        notes.append(f"It is right in another convention: switch with {switch}, or in Options.")
    if parting:
        notes.append(parting)
    return Diagnosis(tuple(ranked), tuple(wrong_groups), tuple(notes))


def miscounted(code: Code, groups: Sequence[int], answer: str | None) -> Fault:
    """Slips in these groups. One slip is far likelier than several, and may be in any group."""
    names = listed(code.group_names[group] for group in groups)
    what = f"miscounted the group{'' if len(groups) == 1 else 's'} of {names}"
    chance = 0.8 / code.syndrome_bits * 0.2 ** (len(groups) - 1)
    return Fault("miscounted-group", answer if groups else None, what, chance)


def parity_positions(code: Code, groups: Iterable[int]) -> list[int]:
    positions = (code.groups[group].parity_position for group in groups)
    return sorted(position for position in positions if position is not None)
