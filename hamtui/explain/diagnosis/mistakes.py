"""The mistakes that students make, and the types that describe them for one question."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.convention import Convention, Parity, all_conventions, numbering_side
from hamtui.codec.labels import check_names
from hamtui.codec.notation import Notation, notation_of
from hamtui.codec.wording import listed
from hamtui.explain.working import method_for
from hamtui.explain.working.phrases import required_parity_text


class Mistake(NamedTuple):
    title: str  # the name that is shown everywhere; it completes "Perhaps ..."
    prior: float  # how common the mistake is; an estimate, not a measurement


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
SINGLE_SLIP = (
    "slip"  # the `variant` of a fault that is made up to fit one answer, and so is no habit
)


class ConventionSwitch(NamedTuple):
    """A change from a question's convention to another one."""

    current: Convention
    target: Convention

    @property
    def convention_changes(self) -> dict[str, Any]:
        """The fields of `Convention` that differ, with their new values."""
        old = vars(self.current)
        return {key: value for key, value in vars(self.target).items() if value != old[key]}

    @property
    def notation_changes(self) -> dict[str, Any]:
        """The fields of `Notation` to change, with their new values."""
        current, target = self
        changes = self.convention_changes
        if current.secded != target.secded:
            changes["secded"] = target.secded
        if not target.secded:
            changes.pop("overall", None)
        return changes

    @property
    def flags(self) -> str:
        changes = self.notation_changes
        flags = [f"--{key} {value}" for key, value in changes.items() if key != "secded"]
        return " ".join([*flags, "--no-secded"] if changes.get("secded") is False else flags)

    @property
    def description(self) -> str:
        other, changes = self.target, self.notation_changes
        overall = "overall bit at position 0" if other.overall == "zero" else "overall bit last"
        phrases = {
            "order": f"positions counted from the {numbering_side(other)}",
            "parity": f"{other.parity} parity",
            "overall": f"an {overall}" if "secded" in changes else f"the {overall}",
            "secded": "" if other.secded else "no overall bit",
        }
        return listed(phrases[key] for key in changes if phrases[key])

    def applied_to(self, notation: Notation) -> Notation:
        return notation._replace(**self.notation_changes)


class Fault(NamedTuple):
    """One variant of a mistake, and the answer that it gives to a question."""

    mistake: str  # a key of `MISTAKES`
    variant: str  # an id for this variant of the mistake, the same in every question
    answer: str | None
    detail: str = ""  # shown in brackets after the mistake's title
    probability: float = 1.0  # the probability of this variant, given the mistake
    # The change of convention that makes this answer correct.
    switch: ConventionSwitch | None = None
    failing: int | None = None  # the checks that the student sees fail; None means the real ones
    ruled_out: bool = False  # the question forbids this answer, so the student would try again

    @property
    def habit(self) -> str:
        """The key under which `Evidence` tracks this variant of the mistake."""
        return f"{self.mistake}/{self.variant}"


class Findings(NamedTuple):
    """What one incorrect answer shows, without the student's other answers."""

    one_off_faults: Sequence[Fault] = ()  # faults made up to fit the answer; no evidence of a habit
    difference: str = ""  # says where the answer first differs from the correct one
    wrong_groups: Sequence[int] = ()  # ascending parity positions
    first_group: int | None = None  # the index of the first check that the student got wrong
    quoted_group: int | None = None  # the group whose step `difference` quotes, if it quotes one


class Pitfalls(NamedTuple):
    """The correct answer to a question, and all that is needed to diagnose an incorrect one.

    With `expected` alone, an incorrect answer gets no diagnosis.
    """

    expected: str
    faults: Callable[[], Iterable[Fault]] = tuple  # runs each faulty procedure on this question
    findings_for: Callable[[str], Findings] = lambda answer: Findings()  # for an incorrect answer
    # The probability of an answer by a guess or a one-off mistake.
    guess_probability: Callable[[str], float] = lambda answer: 1.0
    whole_codeword: bool = False  # the answer is a whole codeword
    # The word whose checks a student may take notes on.
    checked_word: tuple[Code, str] | None = None


def miscount_faults(
    code: Code, groups: Sequence[int], answer: str, failing: int = 0
) -> list[Fault]:
    """Return the fault of miscounting these groups once; `failing` has the checks that fail."""
    if not groups:
        return []
    names = listed(check_names(code)[group] for group in groups)
    seen_failing = failing ^ sum(1 << group for group in groups)
    probability = miscount_probability(code, groups)
    return [
        Fault("miscounted-group", SINGLE_SLIP, answer, names, probability, failing=seen_failing)
    ]


def miscount_probability(code: Code, groups: Sequence[int]) -> float:
    """Return the probability of miscounting just these groups. One is far likelier than several."""
    return 0.8 / code.syndrome_bits * 0.2 ** (len(groups) - 1) if groups else 0


def bit_guess_probability(expected: str, answer: str) -> float:
    """Return the probability of an answer by one wrong bit, or else by guessing every bit."""
    wrong_bits = sum(a != b for a, b in zip(expected, answer, strict=False))
    return 1 / len(expected) if wrong_bits == 1 else 1 / max(2 ** min(len(expected), 64) - 1, 1)


def parity_positions_of(code: Code, groups: Iterable[int]) -> list[int]:
    positions = (code.groups[group].parity_position for group in groups)
    return sorted(position for position in positions if position is not None)


def _other_conventions(code: Code, any_length: bool) -> Iterator[tuple[Code, Fault]]:
    """Yield the code in each other convention, and the fault of using it, without an answer."""
    if not code.has_hamming_groups or code.inversion_mask:
        return
    own, notation = code.convention, notation_of(code)
    for other in all_conventions():
        if other != own and (any_length or other.secded == own.secded):
            switched = ConventionSwitch(own, other).applied_to(notation)
            yield switched.code(code.data_bits), convention_fault(own, other)


def _other_parities(code: Code) -> Iterator[tuple[Code, Fault]]:
    """Yield a user-defined code without its mask or with the other parity, and that fault."""
    if code.inversion_mask:
        detail = "the mask left out"
        yield replace(code, inversion_mask=0), Fault("opposite-parity", "no mask", None, detail)
    elif not code.has_hamming_groups and (code.offset or method_for(code).checks_by_groups):
        parity: Parity = "even" if code.offset else "odd"
        other = replace(code, convention=replace(code.convention, parity=parity), odd_groups=0)
        detail = f"it is {required_parity_text(code)} here"
        yield other, Fault("opposite-parity", parity, None, detail, 0.5)


def confusable_codes(code: Code, any_length: bool = False) -> Iterator[tuple[Code, Fault]]:
    """Yield each code that a student may have used in place of this one, and that fault."""
    yield from _other_conventions(code, any_length)
    yield from _other_parities(code)


def convention_fault(own: Convention, other: Convention) -> Fault:
    """Return the fault of using the `other` convention in place of `own`, with no answer yet."""
    switch = ConventionSwitch(own, other)
    mistake = "overall-bit" if own.parity == other.parity else "opposite-parity"
    mistake = mistake if own.order == other.order else "reversed-order"
    detail, changed = switch.description, len(switch.convention_changes)
    if changed == 1 and mistake != "overall-bit":  # the mistake's title names the difference
        order = mistake == "reversed-order"
        detail = (
            f"count from the {numbering_side(own)} here" if order else f"it is {own.parity} here"
        )
    return Fault(mistake, switch.flags, None, detail, 0.7 * 0.05 ** (changed - 1), switch)
