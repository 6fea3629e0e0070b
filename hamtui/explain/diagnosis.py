"""Naming the likely mistake: run each faulty procedure, and see which gives the student's answer.

In a short word several do, by chance. They are ranked by how common the mistake is, times the
chance that it leads to this very answer, and are always worded as guesses.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.convention import every_convention, first_side
from hamtui.codec.errors import listed
from hamtui.codec.positional import positional_code

PARTS = "Your working first differs"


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
    guess: str = ""
    switch: str = ""  # the flags under which the answer is right
    parting: str = ""  # where the student's working must leave the right one
    first_group: int | None = None  # the index of the check at which it does

    def notes(self, can_switch: bool = True) -> list[str]:
        other = f"It is right in another convention ({self.switch}), but not in this question's."
        if can_switch:
            other = f"It is right in another convention: switch with {self.switch}, or in Notation."
        return [note for note in (self.guess, self.switch and other, self.parting) if note]


def diagnose(
    answer: str, faults: Iterable[Fault], parting: str = "", wrong_groups: Sequence[int] = ()
) -> Diagnosis:
    fitting = sorted((f for f in faults if f.answer == answer), key=lambda fault: -fault.chance)
    score: dict[str, float] = defaultdict(float)
    for fault in fitting:
        score[fault.mistake] += fault.chance * MISTAKES[fault.mistake].prior
    ranked = sorted(score, key=lambda mistake: -score[mistake])[:3]
    guesses = [next(f.what for f in fitting if f.mistake == mistake) for mistake in ranked[:2]]
    guess = f"Perhaps you {', or '.join(guesses)}." if guesses else ""
    switch = next((fault.switch for fault in fitting if fault.switch), "")
    return Diagnosis(tuple(ranked), tuple(wrong_groups), guess, switch, parting)


def miscounted(code: Code, groups: Sequence[int], answer: str | None) -> Fault:
    """Slips in these groups. One slip is far likelier than several, and may be in any group."""
    names = listed(code.group_names[group] for group in groups)
    what = f"miscounted the group{'' if len(groups) == 1 else 's'} of {names}"
    chance = 0.8 / code.syndrome_bits * 0.2 ** (len(groups) - 1)
    return Fault("miscounted-group", answer if groups else None, what, chance)


def parity_positions(code: Code, groups: Iterable[int]) -> list[int]:
    positions = (code.groups[group].parity_position for group in groups)
    return sorted(position for position in positions if position is not None)


def other_conventions(code: Code) -> Iterator[tuple[Code, Fault]]:
    """Each other convention's code, with the fault of having used it (its answer left open)."""
    own = code.convention
    for other in every_convention() if code.positional else []:
        changed = {key: value for key, value in vars(other).items() if value != getattr(own, key)}
        if not changed:
            continue
        switch = " ".join(f"--{key} {value}" for key, value in changed.items())
        if "order" in changed:
            mistake, what = "reversed-order", f"counted positions from the {first_side(other)}"
        elif "parity" in changed:
            mistake, what = "opposite-parity", f"used {other.parity} parity"
        elif own.secded and other.secded:
            mistake, what = "overall-bit", "put the overall bit at the other end"
        else:
            mistake, what = (
                "overall-bit",
                f"{'left out the' if own.secded else 'added an'} overall bit",
            )
        if "order" in changed and "parity" in changed:
            what += f", with {other.parity} parity"
        chance = 0.7 * 0.05 ** (len(changed) - 1)
        fault = Fault(mistake, None, what, chance, switch.replace("--overall none", "--no-secded"))
        yield positional_code(code.data_bits, other, code.labels), fault
