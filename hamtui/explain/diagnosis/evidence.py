"""Weighing answers together: how much likelier they are with a habit than without it.

A habit is a mistake, or one way of making it, that a student keeps to. An answer that it predicts
counts for it by how unlikely that answer is as a guess or a slip. Any other counts against it.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from hamtui.explain.diagnosis.mistakes import MISTAKES, Fault, Pitfalls

_LAPSE = 0.15  # how often someone with a habit answers in some other way
_LEAST, _MOST = 0.02, 10_000  # so that a habit can begin, and can be cured
_ONE_OFF = 0.15  # a mistake can be made once, whatever the other answers say

Observation = Mapping[str, float]  # by habit or mistake: what one answer multiplies its support by


def observe(pitfalls: Pitfalls, answer: str, refuted: Iterable[Fault] = ()) -> Observation:
    total: dict[str, float] = defaultdict(float)
    fitting: dict[str, float] = defaultdict(float)
    refuted = list(refuted)  # by the student's notes
    for fault in pitfalls.faults():
        if fault.ruled_out and fault.answer != answer:
            continue
        for key in fault.habit, fault.mistake:
            total[key] += fault.chance
            if fault.answer == answer and fault not in refuted:
                fitting[key] += fault.chance
    luck = 1 if answer == pitfalls.right else pitfalls.luck(answer)
    return {key: _LAPSE + (1 - _LAPSE) * fitting[key] / total[key] / luck for key in total}


@dataclass(frozen=True)
class Evidence:
    support: Mapping[str, float] = field(default_factory=dict)  # 1 where nothing is known
    explained: Counter[str] = field(default_factory=Counter)  # wrong answers, by the same keys

    def after(self, observation: Observation) -> Evidence:
        changed = {
            key: min(max(self.support.get(key, 1) * ratio, _LEAST), _MOST)
            for key, ratio in observation.items()
        }
        fits = Counter(key for key, ratio in observation.items() if ratio > 1.01)
        return Evidence({**self.support, **changed}, self.explained + fits)

    def weight(self, fault: Fault) -> float:
        """How likely this fault is as the cause of an answer that it gives, up to a factor."""
        supports = [self.support.get(key, 1) for key in (fault.habit, fault.mistake)]
        steady = _ONE_OFF + (1 - _ONE_OFF) * sum(supports) / 2
        return MISTAKES[fault.mistake].prior * fault.chance * steady

    def telling(self, pitfalls: Pitfalls, habits: Iterable[str]) -> float:
        """How well a question tells these habits apart: from each other, from slips, from none.

        For each habit, it is the share of the blame that it would get for the answer it gives.
        """
        faults = [f for f in pitfalls.faults() if f.answer not in (None, pitfalls.right)]
        shares = dict.fromkeys(habits, 0.0)
        for fault in faults:
            if fault.habit in shares and fault.answer is not None:
                slips = pitfalls.examine(fault.answer).slips
                causes = [*(f for f in faults if f.answer == fault.answer), *slips]
                own = sum(self.weight(f) for f in causes if f.habit == fault.habit)
                share = own / sum(map(self.weight, causes))
                share /= 2 if fault.ruled_out else 1  # the student may not give that answer
                shares[fault.habit] = max(shares[fault.habit], share)
        return sum(shares.values())
