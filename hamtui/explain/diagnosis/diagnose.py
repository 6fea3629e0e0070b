"""Naming the likely mistake: run each faulty procedure, and see which gives the student's answer.

In a short word several do, by chance. They are ranked by how common the mistake is, by the
student's other answers and by their notes, and are worded no more surely than those allow.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from hamtui.codec.wording import counted
from hamtui.explain.diagnosis.evidence import Evidence, Observation, observe
from hamtui.explain.diagnosis.mistakes import MISTAKES, Fault, Pitfalls, Switch
from hamtui.explain.diagnosis.notes import Notes, weigh_notes

_SURE = 0.9  # a mistake's share of the blame, above which no other is offered
_PROBABLE = 30  # the support that it needs as well, which guesses seldom reach
_RIVAL = 0.05  # the share that makes a habit worth another question
# The support that another convention needs before it is advised. Four or five short answers reach
# the first. One whole codeword reaches the second, or two or three if only parity bits differ.
_STRONG, _STRONG_IN_A_CODEWORD = 250, 45


class Diagnosis(NamedTuple):
    mistakes: tuple[str, ...] = ()  # likeliest first, three at most
    wrong_groups: tuple[int, ...] = ()  # ascending parity positions
    guess: str = ""
    difference: str = ""  # where the answer leaves the right one
    first_group: int | None = None  # the index of the check at which it does
    quoted_group: int | None = None  # the group whose step `difference` quotes, if it quotes one
    switch: Switch | None = None  # to the convention that the student is evidently using
    rivals: tuple[str, ...] = ()  # habits that another question could confirm or tell apart

    def advice(self, remedy: str) -> str:
        """Return the advice to switch convention, ending with `remedy`, or an empty string."""
        if self.switch is None:
            return ""
        return f"It is right in another convention, with {self.switch.words}. {remedy}"


def diagnose(
    pitfalls: Pitfalls, answer: str, earlier: Evidence | None = None, notes: Notes | None = None
) -> tuple[Diagnosis, Observation]:
    """The diagnosis of a wrong answer, and what it adds to the evidence.

    Without `earlier` it is homework: worked rather than guessed, and with no more answers to come.
    """
    taken_on_trust = earlier is None and pitfalls.whole_codeword
    earlier, findings = earlier or Evidence(), pitfalls.examine(answer)
    causes = fitting = [*(f for f in pitfalls.faults() if f.answer == answer), *findings.slips]
    if notes and pitfalls.checked:
        causes, findings = weigh_notes(*pitfalls.checked, notes, fitting, findings, answer)
    observation = observe(pitfalls, answer, refuted=(f for f in fitting if f not in causes))
    causes = sorted(causes, key=earlier.weight, reverse=True)
    blame: dict[str, float] = defaultdict(float)
    for fault in causes:
        blame[fault.mistake] += earlier.weight(fault)
    ranked = sorted(blame, key=blame.__getitem__, reverse=True)[:3]
    diagnosis = Diagnosis(
        mistakes=tuple(ranked),
        wrong_groups=tuple(findings.wrong_groups),
        difference=findings.difference,
        first_group=findings.first_group,
        quoted_group=findings.quoted_group,
    )
    if not causes:
        return diagnosis, observation

    total = sum(blame.values())
    first, *others = (next(f for f in causes if f.mistake == mistake) for mistake in ranked)
    now = earlier.after(observation)
    support = max(now.support.get(key, 1) for key in (first.habit, first.mistake))
    probable = blame[first.mistake] >= _SURE * total and support >= _PROBABLE
    steady = earlier.explained[first.mistake] if probable else 0
    switch = first.switch if taken_on_trust or _is_strong(first, now, pitfalls) else None
    settled = switch or (steady and not first.switch)
    rivals = [f.habit for f in causes if f.way != "slip" and earlier.weight(f) >= _RIVAL * total]
    guess = _guess(first, [] if switch else others[:1], steady)
    rivals = [] if settled else list(dict.fromkeys(rivals))
    return diagnosis._replace(guess=guess, switch=switch, rivals=tuple(rivals)), observation


def _is_strong(fault: Fault, evidence: Evidence, pitfalls: Pitfalls) -> bool:
    needed = _STRONG_IN_A_CODEWORD if pitfalls.whole_codeword else _STRONG
    if fault.switch and len(fault.switch.differences) > 1:  # two changes at once are rare
        needed *= 10
    return evidence.support.get(fault.habit, 1) >= needed


def _guess(first: Fault, others: Sequence[Fault], steady: int) -> str:
    if steady:
        return f"Probably {_named(first)}, as in {counted(steady, 'earlier answer')}."
    return f"Perhaps {', or '.join(map(_named, [first, *others]))}."


def _named(fault: Fault) -> str:
    title = MISTAKES[fault.mistake].title
    return f"{title} ({fault.detail})" if fault.detail else title
