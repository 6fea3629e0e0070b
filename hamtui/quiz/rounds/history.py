"""A student's recent answers, as evidence of their habits."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass

from hamtui.explain.diagnosis.evidence import Evidence, Observation, observe
from hamtui.quiz.question import Spec
from hamtui.quiz.types import ask

RECENT = 20  # answers


@dataclass
class _Answered:
    spec: Spec
    answer: str
    observation: Observation | None = None  # worked out when a wrong answer first needs it


class History:
    """It takes first attempts without help: a hint or a second try shows nothing of a habit."""

    def __init__(self, earlier: Iterable[tuple[Spec, str]] = ()) -> None:
        self._answers: deque[_Answered] = deque(maxlen=RECENT)
        for spec, answer in earlier:
            self.add(spec, answer)

    def add(self, spec: Spec, answer: str, observation: Observation | None = None) -> None:
        """The same question answered again is no new evidence, so it replaces the old."""
        for old in [old for old in self._answers if old.spec[:3] == spec[:3]]:
            self._answers.remove(old)
        self._answers.append(_Answered(spec, answer, observation))

    def evidence_for(self, spec: Spec) -> Evidence:
        """From other questions with its order and parity: after a switch, all starts afresh."""
        evidence, wanted = Evidence(), (spec.notation.order, spec.notation.parity)
        for old in self._answers:
            notation = old.spec.notation
            if (notation.order, notation.parity) == wanted and old.spec[:3] != spec[:3]:
                evidence = evidence.after(_observed(old))
        return evidence


def _observed(answered: _Answered) -> Observation:
    if answered.observation is None:
        try:
            answered.observation = observe(ask(answered.spec).pitfalls, answered.answer)
        except (ValueError, LookupError):  # stored by another version, or edited since
            answered.observation = {}
    return answered.observation
