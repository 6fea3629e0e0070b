"""Diagnosis: run each faulty procedure, and see which ones give the student's answer.

In a short word several do, by coincidence. They are ranked by how common the mistake is, by the
student's other answers and by their notes. The first is named to the student only if it is much
likelier than all the others together with a guess or a one-off error.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from hamtui.codec.wording import counted
from hamtui.explain.diagnosis.evidence import Evidence, Observation, observe
from hamtui.explain.diagnosis.mistakes import (
    SINGLE_SLIP,
    ConventionSwitch,
    Fault,
    Findings,
    Pitfalls,
)
from hamtui.explain.diagnosis.notes import Notes, apply_notes

# A mistake's support is how many times likelier the student's answers are with it than without.
_PROBABLE_SHARE = 0.9  # of the weight of all causes; above it, a mistake may be called probable
_PROBABLE_SUPPORT = 30  # such a mistake needs this support too, which guesses seldom reach
_GUESS_PRIOR = 5  # how common guesses and one-off errors are, on the scale of `Mistake.prior`
NAMING_ODDS = 3  # a mistake is named if it is this many times likelier than everything else
_COMPETING_SHARE = 0.05  # a habit with this share is worth another question
# Another convention is advised when it has this much support.
_SWITCH_SUPPORT = 250  # four or five short answers reach it
_CODEWORD_SWITCH_SUPPORT = 45  # one codeword reaches it, or two or three if only parity bits differ


class Diagnosis(NamedTuple):
    mistakes: tuple[str, ...] = ()  # likeliest first, three at most
    wrong_groups: tuple[int, ...] = ()  # ascending parity positions
    difference: str = ""  # the fact, in whole sentences: what is wrong, and why
    named_mistake: str | None = None  # the mistake that the evidence favours, if there is one
    likely_cause: str = ""  # the sentence that names it to the student
    first_group: int | None = None  # the index of the first check that the student got wrong
    # The change to the convention that the student seems to use.
    switch: ConventionSwitch | None = None
    # Habits that another question could confirm or tell apart.
    competing_habits: tuple[str, ...] = ()

    def advice(self, remedy: str) -> str:
        """Return the advice to switch convention, ending with `remedy`, or an empty string."""
        if self.switch is None:
            return ""
        convention = self.switch.description
        return f"Your answer is correct in another convention, with {convention}. {remedy}"

    def feedback(self, advice: str) -> list[str]:
        """Return the fact and then the likely mistake. Any `advice` names that mistake itself."""
        return [text for text in (self.difference, advice or self.likely_cause) if text]


def diagnose(
    pitfalls: Pitfalls, answer: str, earlier: Evidence | None = None, notes: Notes | None = None
) -> tuple[Diagnosis, Observation]:
    """Return the diagnosis of an incorrect answer, and what the answer adds to the evidence.

    If `earlier` is None, this is one answer that is checked outside a quiz, so it is no guess.
    """
    homework_codeword = earlier is None and pitfalls.whole_codeword
    earlier, findings = earlier or Evidence(), pitfalls.findings_for(answer)
    causes = matching = [
        *(f for f in pitfalls.faults() if f.answer == answer),
        *findings.one_off_faults,
    ]
    if notes and pitfalls.checked_word:
        causes, findings = apply_notes(*pitfalls.checked_word, notes, matching, findings, answer)
    observation = observe(pitfalls, answer, refuted=(f for f in matching if f not in causes))
    causes = sorted(causes, key=earlier.weight, reverse=True)
    weights: dict[str, float] = defaultdict(float)
    for fault in causes:
        weights[fault.mistake] += earlier.weight(fault)
    ranked = sorted(weights, key=weights.__getitem__, reverse=True)[:3]
    diagnosis = Diagnosis(
        mistakes=tuple(ranked),
        wrong_groups=tuple(findings.wrong_groups),
        difference=findings.difference,
        first_group=findings.first_group,
    )
    if not causes:
        return diagnosis, observation

    total = sum(weights.values())
    first = next(f for f in causes if f.mistake == ranked[0])
    evidence = earlier.updated_with(observation)
    support = max(evidence.support.get(key, 1) for key in (first.habit, first.mistake))
    probable = weights[first.mistake] >= _PROBABLE_SHARE * total and support >= _PROBABLE_SUPPORT
    earlier_count = earlier.explained[first.mistake] if probable else 0
    advise = homework_codeword or _supports_switch(first, evidence, pitfalls)
    switch = first.switch if advise else None
    guess_probability = pitfalls.guess_probability(answer)
    if switch or _is_favoured(first.mistake, causes, earlier, findings, guess_probability):
        cause = cause_text(first.clause, earlier_count)
        diagnosis = diagnosis._replace(
            named_mistake=first.mistake, likely_cause=cause, switch=switch
        )
    if switch or (earlier_count and not first.switch):  # no further question is needed
        return diagnosis, observation
    likely = (f for f in causes if earlier.weight(f) >= _COMPETING_SHARE * total)
    competing = dict.fromkeys(f.habit for f in likely if f.variant != SINGLE_SLIP)
    return diagnosis._replace(competing_habits=tuple(competing)), observation


def _is_favoured(
    mistake: str,
    causes: Sequence[Fault],
    earlier: Evidence,
    findings: Findings,
    guess_probability: float,
) -> bool:
    """Return whether a mistake is much likelier than the other causes and a guess together."""
    own = [f for f in causes if f.mistake == mistake and (f.is_evidence or findings.seen_in_notes)]
    against = sum(earlier.weight(f) for f in causes if f.mistake != mistake)
    if not findings.seen_in_notes:
        against += _GUESS_PRIOR * guess_probability
    return sum(map(earlier.weight, own)) > NAMING_ODDS * against


def _supports_switch(fault: Fault, evidence: Evidence, pitfalls: Pitfalls) -> bool:
    """Return whether the evidence is strong enough to advise the fault's convention."""
    needed = _CODEWORD_SWITCH_SUPPORT if pitfalls.whole_codeword else _SWITCH_SUPPORT
    if fault.switch and len(fault.switch.convention_changes) > 1:  # two changes at once are rare
        needed *= 10
    return evidence.support.get(fault.habit, 1) >= needed


def cause_text(clause: str, earlier_count: int = 0) -> str:
    """Return the sentence that names a mistake. Earlier answers with it make it more certain."""
    if earlier_count:
        return f"You have probably {clause}, as in {counted(earlier_count, 'earlier answer')}."
    return f"You may have {clause}."
