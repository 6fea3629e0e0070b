"""The mistakes that students make, and how a question says where each of them leads."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.convention import Convention, Parity, every_convention, first_side
from hamtui.codec.labels import check_names
from hamtui.codec.notation import Notation, notation_of
from hamtui.codec.wording import listed
from hamtui.explain.working import method_for
from hamtui.explain.working.phrases import wanted_parity


class Mistake(NamedTuple):
    title: str  # its one name everywhere; it completes "Perhaps ..."
    prior: float  # a judgement of how common it is, not a measurement


MISTAKES = {
    "reversed-order": Mistake("counting from the other end", 1.0),
    "opposite-parity": Mistake("swapping odd and even parity", 1.0),
    "reversed-syndrome": Mistake("reading the syndrome backwards", 0.9),
    "syndrome-as-position": Mistake("taking the syndrome for the position", 3.0),
    "data-index": Mistake("numbering the data bits alone", 1.0),
    "off-by-one": Mistake("counting off by one", 0.9),
    "too-few-parity-bits": Mistake("using too few parity bits", 1.0),
    "overall-bit": Mistake("mishandling the overall bit", 1.0),
    "not-corrected": Mistake("taking the data uncorrected", 2.0),
    "miscounted-group": Mistake("miscounting a group", 2.0),
    "not-transposed": Mistake("leaving P untransposed", 1.0),
    "identity-misplaced": Mistake("putting the identity at the wrong end", 1.0),
    "half-reduced": Mistake("leaving the row operations half done", 1.0),
    "closest-missed": Mistake("missing the closest pair", 1.0),
    "no-error-case": Mistake("forgetting the case of no error", 1.0),
    "one-error-case": Mistake("forgetting that one error is corrected", 1.0),
    "worst-case-only": Mistake("counting only the heaviest errors", 0.8),
    "one-place-only": Mistake("forgetting that the error can be anywhere", 1.0),
    "opposite-event": Mistake("giving the chance of the opposite", 1.0),
    "data-bits-only": Mistake("counting the data bits alone", 0.8),
    "reversed-powers": Mistake("reversing the powers", 1.5),
    "not-shifted": Mistake("mishandling the appended zeros", 1.0),
    "quotient-kept": Mistake("taking the quotient for the remainder", 0.5),
    "other-form": Mistake("swapping division and multiplication", 1.0),
    "interleaving": Mistake("mishandling the interleaving", 1.0),
}


class Switch(NamedTuple):
    """From a question's convention to another."""

    own: Convention
    other: Convention

    @property
    def differences(self) -> dict[str, Any]:
        """Those of a convention's three choices that it changes."""
        return {
            key: value for key, value in vars(self.other).items() if value != vars(self.own)[key]
        }

    @property
    def changes(self) -> dict[str, Any]:
        """As fields of a `Notation`."""
        own, other = self
        changes = self.differences
        if own.secded != other.secded:
            changes["secded"] = other.secded
        if not other.secded:
            changes.pop("overall", None)
        return changes

    @property
    def flags(self) -> str:
        changes = self.changes
        flags = [f"--{key} {value}" for key, value in changes.items() if key != "secded"]
        return " ".join([*flags, "--no-secded"] if changes.get("secded") is False else flags)

    @property
    def words(self) -> str:
        other, changes = self.other, self.changes
        overall = "overall bit at position 0" if other.overall == "zero" else "overall bit last"
        words = {
            "order": f"positions counted from the {first_side(other)}",
            "parity": f"{other.parity} parity",
            "overall": f"an {overall}" if "secded" in changes else f"the {overall}",
            "secded": "" if other.secded else "no overall bit",
        }
        return listed(words[key] for key in changes if words[key])

    def applied_to(self, notation: Notation) -> Notation:
        return notation._replace(**self.changes)


class Fault(NamedTuple):
    """One way of going wrong, and where it leads."""

    mistake: str
    way: str  # the same in every question where a student would go wrong in this way
    answer: str | None
    detail: str = ""
    chance: float = 1.0  # that the mistake is made in this way
    switch: Switch | None = None  # to the convention in which this answer is right
    failing: int | None = None  # the checks that would seem to fail, if not those that do
    ruled_out: bool = False  # by the question's words, so a student who gets it looks again

    @property
    def habit(self) -> str:
        return f"{self.mistake}/{self.way}"


class Findings(NamedTuple):
    """What one wrong answer shows by itself."""

    slips: Sequence[Fault] = ()  # made to fit it, so no evidence of a habit
    difference: str = ""  # where it leaves the right answer
    wrong_groups: Sequence[int] = ()  # ascending parity positions
    first_group: int | None = None  # the index of the first check that it calls in question
    quoted_group: int | None = None  # the group whose step `difference` quotes, if it quotes one


class Pitfalls(NamedTuple):
    """How the answer to one question can go wrong."""

    right: str
    faults: Callable[[], Iterable[Fault]]  # each faulty procedure, run on this question
    examine: Callable[[str], Findings]
    luck: Callable[[str], float]  # the best chance that a guess or a slip gives this wrong answer
    whole_codeword: bool = False
    checked: tuple[Code, str] | None = None  # the word whose checks a student may take notes on


def miscounted(code: Code, groups: Sequence[int], answer: str, failing: int = 0) -> list[Fault]:
    """Slips in these groups, of a word in which `failing` fail."""
    if not groups:
        return []
    names = listed(check_names(code)[group] for group in groups)
    seeming = failing ^ sum(1 << group for group in groups)
    chance = slip_chance(code, groups)
    return [Fault("miscounted-group", "slip", answer, names, chance, failing=seeming)]


def slip_chance(code: Code, groups: Sequence[int]) -> float:
    """One slip is far likelier than several, and may be in any group."""
    return 0.8 / code.syndrome_bits * 0.2 ** (len(groups) - 1) if groups else 0


def luck_in_bits(right: str, answer: str) -> float:
    """A guess at every bit, or a slip in one."""
    slips = sum(a != b for a, b in zip(right, answer, strict=False))
    return 1 / len(right) if slips == 1 else 1 / max(2 ** min(len(right), 64) - 1, 1)


def parity_positions(code: Code, groups: Iterable[int]) -> list[int]:
    positions = (code.groups[group].parity_position for group in groups)
    return sorted(position for position in positions if position is not None)


def _other_conventions(code: Code, any_length: bool) -> Iterator[tuple[Code, Fault]]:
    """Each other convention's code, with the fault of having used it (its answer left open)."""
    if not code.has_hamming_groups or code.inverted:
        return
    own, notation = code.convention, notation_of(code)
    for other in every_convention():
        if other != own and (any_length or other.secded == own.secded):
            theirs = Switch(own, other).applied_to(notation)
            yield theirs.code(code.data_bits), convention_fault(own, other)


def _other_parities(code: Code) -> Iterator[tuple[Code, Fault]]:
    """For a code of the student's own: that code with its checks taken to be even, or odd."""
    if code.inverted:
        detail = "the mask left out"
        yield replace(code, inverted=0), Fault("opposite-parity", "no mask", None, detail)
    elif not code.has_hamming_groups and (code.offset or method_for(code).checks_by_groups):
        parity: Parity = "even" if code.offset else "odd"
        other = replace(code, convention=replace(code.convention, parity=parity), odd_groups=0)
        yield (
            other,
            Fault("opposite-parity", parity, None, f"it is {wanted_parity(code)} here", 0.5),
        )


def other_codes(code: Code, any_length: bool = False) -> Iterator[tuple[Code, Fault]]:
    """All that a student may have taken this code for."""
    yield from _other_conventions(code, any_length)
    yield from _other_parities(code)


def convention_fault(own: Convention, other: Convention) -> Fault:
    switch = Switch(own, other)
    mistake = "overall-bit" if own.parity == other.parity else "opposite-parity"
    mistake = mistake if own.order == other.order else "reversed-order"
    detail, size = switch.words, len(switch.differences)
    if size == 1 and mistake != "overall-bit":  # the mistake's name says the rest
        order = mistake == "reversed-order"
        detail = f"count from the {first_side(own)} here" if order else f"it is {own.parity} here"
    return Fault(mistake, switch.flags, None, detail, 0.7 * 0.05 ** (size - 1), switch)
