"""Diagnosis: run each faulty procedure, and see which ones give the student's answer.

In a short word several do, by coincidence. They are ranked by how common the mistake is, by the
student's other answers and by their notes. The wording is only as certain as that evidence.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from hamtui.codec.wording import counted
from hamtui.explain.diagnosis.evidence import Evidence, Observation, observe
from hamtui.explain.diagnosis.mistakes import (
    MISTAKES,
    SINGLE_SLIP,
    ConventionSwitch,
    Fault,
    Pitfalls,
)
from hamtui.explain.diagnosis.notes import Notes, apply_notes

# A mistake's support is how many times likelier the student's answers are with it than without.
_PROBABLE_SHARE = 0.9  # of the weight of all causes; above it, no other mistake is offered
_PROBABLE_SUPPORT = 30  # such a mistake needs this support too, which guesses seldom reach
_COMPETING_SHARE = 0.05  # a habit with this share is worth another question
# Another convention is advised when it has this much support.
_SWITCH_SUPPORT = 250  # four or five short answers reach it
_CODEWORD_SWITCH_SUPPORT = 45  # one codeword reaches it, or two or three if only parity bits differ


class Diagnosis(NamedTuple):
    mistakes: tuple[str, ...] = ()  # likeliest first, three at most
    wrong_groups: tuple[int, ...] = ()  # ascending parity positions
    likely_cause: str = ""  # the sentence that names the likeliest mistakes
    difference: str = ""  # says where the answer first differs from the correct one
    first_group: int | None = None  # the index of the first check that the student got wrong
    quoted_group: int | None = None  # the group whose step `difference` quotes, if it quotes one
    # The change to the convention that the student seems to use.
    switch: ConventionSwitch | None = None
    # Habits that another question could confirm or tell apart.
    competing_habits: tuple[str, ...] = ()

    def advice(self, remedy: str) -> str:
        """Return the advice to switch convention, ending with `remedy`, or an empty string."""
        if self.switch is None:
            return ""
        return f"It is right in another convention, with {self.switch.description}. {remedy}"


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
        quoted_group=findings.quoted_group,
    )
    if not causes:
        return diagnosis, observation

    total = sum(weights.values())
    first, *others = (next(f for f in causes if f.mistake == mistake) for mistake in ranked)
    evidence = earlier.updated_with(observation)
    support = max(evidence.support.get(key, 1) for key in (first.habit, first.mistake))
    probable = weights[first.mistake] >= _PROBABLE_SHARE * total and support >= _PROBABLE_SUPPORT
    earlier_count = earlier.explained[first.mistake] if probable else 0
    advise = homework_codeword or _supports_switch(first, evidence, pitfalls)
    switch = first.switch if advise else None
    cause = _cause_text(first, [] if switch else others[:1], earlier_count)
    diagnosis = diagnosis._replace(likely_cause=cause, switch=switch)
    if switch or (earlier_count and not first.switch):  # no further question is needed
        return diagnosis, observation
    likely = (f for f in causes if earlier.weight(f) >= _COMPETING_SHARE * total)
    competing = dict.fromkeys(f.habit for f in likely if f.variant != SINGLE_SLIP)
    return diagnosis._replace(competing_habits=tuple(competing)), observation


def _supports_switch(fault: Fault, evidence: Evidence, pitfalls: Pitfalls) -> bool:
    """Return whether the evidence is strong enough to advise the fault's convention."""
    needed = _CODEWORD_SWITCH_SUPPORT if pitfalls.whole_codeword else _SWITCH_SUPPORT
    if fault.switch and len(fault.switch.convention_changes) > 1:  # two changes at once are rare
        needed *= 10
    return evidence.support.get(fault.habit, 1) >= needed


def _cause_text(first: Fault, others: Sequence[Fault], earlier_count: int) -> str:
    if earlier_count:
        return f"Probably {_fault_text(first)}, as in {counted(earlier_count, 'earlier answer')}."
    return f"Perhaps {', or '.join(map(_fault_text, [first, *others]))}."


def _fault_text(fault: Fault) -> str:
    title = MISTAKES[fault.mistake].title
    return f"{title} ({fault.detail})" if fault.detail else title
