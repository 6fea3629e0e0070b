"""Bayesian knowledge tracing, and choosing what to practise from it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from hamtui.quiz.types import QUESTION_TYPES

# The chances of knowing a skill at the start, of learning it from one question, of slipping
# although it is known, and of guessing right although it is not. Usual values, not fitted ones.
_PRIOR, _LEARN, _SLIP, _GUESS = 0.3, 0.1, 0.1, 0.2
_CEILING = 0.99  # so that a few wrong answers can still bring the estimate down
_RUN_UP, _RUN_DOWN = 3, -2
_STALE_SECONDS = 14 * 86400
MASTERED = 0.9


class Skill(NamedTuple):
    answered: int = 0
    correct: int = 0
    mastery: float = _PRIOR
    level: int = 0
    run: int = 0  # right answers in a row at this level; negative for wrong ones
    practised: float = 0  # when, in seconds since 1970

    @property
    def is_measured(self) -> bool:
        """Blanks and answers with help leave mastery at its prior, which says nothing."""
        return self.mastery != _PRIOR

    def after(self, kind: str, correct: bool, unaided: bool, at: float) -> Skill:
        """Every answer is counted, but only unaided first attempts move mastery and level."""
        skill = self._replace(
            answered=self.answered + 1, correct=self.correct + correct, practised=at
        )
        if not unaided:
            return skill
        knew = self.mastery * (1 - _SLIP if correct else _SLIP)
        did_not = (1 - self.mastery) * (_GUESS if correct else 1 - _GUESS)
        known = knew / (knew + did_not)
        run, level = max(self.run, 0) + 1 if correct else min(self.run, 0) - 1, self.level
        if run in (_RUN_UP, _RUN_DOWN):
            run, level = (
                0,
                min(max(level + (1 if correct else -1), 0), len(QUESTION_TYPES[kind].sizes) - 1),
            )
        mastery = min(known + (1 - known) * _LEARN, _CEILING)
        return skill._replace(mastery=mastery, level=level, run=run)


def needs(skills: Mapping[str, Skill], kinds: Iterable[str], now: float) -> dict[str, float]:
    """How much each skill needs practice: more when weak, or when left for days."""

    def need(kind: str) -> float:
        skill = skills.get(kind, Skill())
        if not skill.answered:
            return 0.1 + QUESTION_TYPES[kind].frequency / 40
        staleness = min(max(now - skill.practised, 0) / _STALE_SECONDS, 1)
        return 0.08 + (1 - skill.mastery) + 0.4 * staleness

    return {kind: need(kind) for kind in kinds}
