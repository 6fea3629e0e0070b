"""Evidence of a student's habits, collected over several answers.

A habit is a mistake, or one variant of it, that a student keeps making. Its support is a likelihood
ratio: how much likelier the answers are with the habit than without it. An answer that the habit
predicts raises the support, the more so the less likely it is as a guess or a one-off mistake. Any
other answer lowers it.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from hamtui.explain.diagnosis.mistakes import MISTAKES, Fault, Pitfalls

_DEVIATION = 0.15  # how often someone with a habit answers in some other way
_MIN_SUPPORT, _MAX_SUPPORT = 0.02, 10_000  # so that a habit can start, and can stop
_BASE_WEIGHT = 0.15  # a mistake can be made once, whatever the other answers say

Observation = Mapping[str, float]  # one answer's factor on the support of each habit and mistake


def observe(pitfalls: Pitfalls, answer: str, refuted: Iterable[Fault] = ()) -> Observation:
    """Return one answer's evidence. `refuted` has the faults that the student's notes exclude."""
    total: dict[str, float] = defaultdict(float)
    matching: dict[str, float] = defaultdict(float)
    refuted = list(refuted)
    for fault in pitfalls.faults():
        if fault.ruled_out and fault.answer != answer:
            continue
        for key in fault.habit, fault.mistake:
            total[key] += fault.probability
            if fault.answer == answer and fault not in refuted:
                matching[key] += fault.probability
    by_guess = 1 if answer == pitfalls.expected else pitfalls.guess_probability(answer)
    return {k: _DEVIATION + (1 - _DEVIATION) * matching[k] / total[k] / by_guess for k in total}


@dataclass(frozen=True)
class Evidence:
    support: Mapping[str, float] = field(default_factory=dict)  # by habit or mistake; 1 if missing
    explained: Counter[str] = field(default_factory=Counter)  # how many answers each one explains

    def updated_with(self, observation: Observation) -> Evidence:
        changed = {
            key: min(max(self.support.get(key, 1) * ratio, _MIN_SUPPORT), _MAX_SUPPORT)
            for key, ratio in observation.items()
        }
        explained = Counter(key for key, ratio in observation.items() if ratio > 1.01)
        return Evidence({**self.support, **changed}, self.explained + explained)

    def weight(self, fault: Fault) -> float:
        """Return the relative probability that a fault is the cause of the answer that it gives."""
        supports = [self.support.get(key, 1) for key in (fault.habit, fault.mistake)]
        habit_factor = _BASE_WEIGHT + (1 - _BASE_WEIGHT) * sum(supports) / 2
        return MISTAKES[fault.mistake].prior * fault.probability * habit_factor

    def discrimination(self, pitfalls: Pitfalls, habits: Iterable[str]) -> float:
        """Return a score for how well a question separates these habits from all other causes.

        It is the sum, over the habits, of the probability that the diagnosis would give a habit
        after the answer that this habit produces.
        """
        faults = [f for f in pitfalls.faults() if f.answer not in (None, pitfalls.expected)]
        shares = dict.fromkeys(habits, 0.0)
        for fault in faults:
            if fault.habit in shares and fault.answer is not None:
                one_offs = pitfalls.findings_for(fault.answer).one_off_faults
                causes = [*(f for f in faults if f.answer == fault.answer), *one_offs]
                habit_weight = sum(self.weight(f) for f in causes if f.habit == fault.habit)
                share = habit_weight / sum(map(self.weight, causes))
                share /= 2 if fault.ruled_out else 1  # the student may not give that answer
                shares[fault.habit] = max(shares[fault.habit], share)
        return sum(shares.values())
