"""A student's recent answers, as evidence of their habits."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass

from hamtui.explain.diagnosis.evidence import Evidence, Observation, observe
from hamtui.quiz.question import QuestionSpec
from hamtui.quiz.types import ask

HISTORY_LENGTH = 20  # the number of answers that are kept


@dataclass
class _Answered:
    spec: QuestionSpec
    answer: str
    observation: Observation | None = None  # computed when a diagnosis first needs it


class History:
    """The recent first answers without help. A hint or a second try shows nothing of a habit."""

    def __init__(self, earlier: Iterable[tuple[QuestionSpec, str]] = ()) -> None:
        self._answers: deque[_Answered] = deque(maxlen=HISTORY_LENGTH)
        for spec, answer in earlier:
            self.add(spec, answer)

    def add(self, spec: QuestionSpec, answer: str, observation: Observation | None = None) -> None:
        """Add an answer. It replaces any earlier answer to the same question."""
        for old in [old for old in self._answers if old.spec[:3] == spec[:3]]:
            self._answers.remove(old)
        self._answers.append(_Answered(spec, answer, observation))

    def evidence_for(self, spec: QuestionSpec) -> Evidence:
        """Return the evidence from the other questions that have the same order and parity."""
        evidence, wanted = Evidence(), (spec.notation.order, spec.notation.parity)
        for old in self._answers:
            notation = old.spec.notation
            if (notation.order, notation.parity) == wanted and old.spec[:3] != spec[:3]:
                evidence = evidence.updated_with(_observation(old))
        return evidence


def _observation(answered: _Answered) -> Observation:
    if answered.observation is None:
        try:
            answered.observation = observe(ask(answered.spec).pitfalls, answered.answer)
        except (ValueError, LookupError):  # stored by another version, or edited since
            answered.observation = {}
    return answered.observation
