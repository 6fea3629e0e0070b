"""Bayesian knowledge tracing, and choosing what to practise from it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from hamtui.quiz.selection.sizes import top_level
from hamtui.quiz.types import QUESTION_TYPES

# The probabilities of knowing a skill at the start, of learning it from one question, of a slip
# when it is known, and of a correct guess when it is not. They are usual values, not fitted ones.
_PRIOR, _LEARN, _SLIP, _GUESS = 0.3, 0.1, 0.1, 0.2
_CEILING = 0.99  # so that a few incorrect answers can still bring the estimate down
_RUN_TO_RISE, _RUN_TO_FALL = 3, -2
_STALE_SECONDS = 14 * 86400
MASTERY_THRESHOLD = 0.9
# Mastery is shown from this many unaided answers. Before that, it is mostly the assumed `_PRIOR`:
# a prior of 0.5 in place of 0.1 moves it by up to 40 points on average after one answer, and by 7
# after five. Five is also the first number after which a student who answers 90% correctly sees
# less than 50% in under 1% of cases. Both figures are exact sums over all sequences of answers.
MIN_ANSWERS = 5


class Skill(NamedTuple):
    """The progress in one question type. The fields are columns of the progress database."""

    answered: int = 0
    correct: int = 0
    mastery: float = _PRIOR
    level: int = 0
    run: int = 0  # correct answers in a row at this level; negative for incorrect ones
    practised: float = 0  # the time of the last answer, in seconds since 1970

    def after_answer(self, type_name: str, correct: bool, unaided: bool, at: float) -> Skill:
        """Return the skill after an answer. Only an unaided one moves the mastery and the level."""
        skill = self._replace(
            answered=self.answered + 1, correct=self.correct + correct, practised=at
        )
        if not unaided:
            return skill
        if_known = self.mastery * (1 - _SLIP if correct else _SLIP)
        if_unknown = (1 - self.mastery) * (_GUESS if correct else 1 - _GUESS)
        known = if_known / (if_known + if_unknown)
        run, level = max(self.run, 0) + 1 if correct else min(self.run, 0) - 1, self.level
        if run in (_RUN_TO_RISE, _RUN_TO_FALL):
            top = top_level(type_name)  # an earlier release may have stored a higher level
            run, level = 0, min(level + 1, top) if correct else max(min(level, top) - 1, 0)
        mastery = min(known + (1 - known) * _LEARN, _CEILING)
        return skill._replace(mastery=mastery, level=level, run=run)


def practice_weights(
    skills: Mapping[str, Skill], type_names: Iterable[str], now: float
) -> dict[str, float]:
    """Return how much practice each skill needs: more if it is weak or was left for days."""

    def weight(type_name: str) -> float:
        skill = skills.get(type_name, Skill())
        if not skill.answered:
            return 0.1 + QUESTION_TYPES[type_name].frequency / 40
        staleness = min(max(now - skill.practised, 0) / _STALE_SECONDS, 1)
        return 0.08 + (1 - skill.mastery) + 0.4 * staleness

    return {type_name: weight(type_name) for type_name in type_names}
