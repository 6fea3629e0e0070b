"""Choosing the next question to suit the student: by their skills, and by their last mistake."""

import time
from collections.abc import Collection, Sequence

from hamtui.codec.notation import Notation
from hamtui.quiz.question import QuestionSpec
from hamtui.quiz.rounds.attempt import AttemptResult
from hamtui.quiz.rounds.history import History
from hamtui.quiz.selection.dealer import FIRST_TYPE
from hamtui.quiz.selection.generator import AskedQuestions, QuestionGenerator, question_shape
from hamtui.quiz.selection.mastery import Skill, practice_weights
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.selection.sizes import practice_levels, top_level
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import ask

_CANDIDATES = 16  # questions that are generated for each choice
_MAX_COMPARED = 8  # fewer are compared, because each must be solved in full
_MAX_IN_A_ROW = 4  # questions of one type, while a mistake is not identified


class AdaptiveSelector:
    def __init__(self, skills: dict[str, Skill], history: History, rng: StableRandom) -> None:
        self._skills, self._history, self._rng = dict(skills), history, rng
        self._tried_before = {name for name, skill in skills.items() if skill.answered}
        self.asked = AskedQuestions()
        self._suspected_habits: dict[str, Sequence[str]] = {}  # by question type
        # By question type: the answer that completed a run of correct ones at the top level.
        self.mastered: dict[str, AttemptResult] = {}

    def record(self, result: AttemptResult) -> None:
        type_name = result.spec.kind
        before = self._skills.get(type_name, Skill())
        self._skills[type_name] = after = result.applied_to(before)
        if not result.correct:
            self.mastered.pop(type_name, None)
        elif result.unaided and after.run == 0 and before.level >= top_level(type_name):
            self.mastered[type_name] = result
        self._suspected_habits[type_name] = result.diagnosis.competing_habits
        self.asked.add(result.spec)

    def deal(self, plan: Plan, results: Sequence[AttemptResult]) -> QuestionSpec:
        """Return the question to ask after these results."""
        name = self._next_type(plan, results)
        level = self._skills.get(name, Skill()).level
        generator = QuestionGenerator(name, plan.notation, plan.data_bits, level, adaptive=True)
        specs = [generator.generate(self._rng) for _ in range(_CANDIDATES)]
        if all(spec in self.asked for spec in specs):
            found = self.asked.find_unasked(generator.with_fallbacks(plan.type_names), self._rng)
            return found[0] if found else min(specs, key=self.asked.times)
        habits = self._suspected_habits.get(name) or self._target_habits(plan, specs[0])
        return self._most_informative(specs, habits)

    def similar_to(self, result: AttemptResult, plan: Plan, notation: Notation) -> QuestionSpec:
        """Return another question of the same type, task and size."""
        spec, question = result.spec, ask(result.spec)
        levels = practice_levels(spec.kind, notation)
        size = question.data_bits if question.code else plan.data_bits or question.data_bits
        if plan.is_adaptive and not plan.data_bits:  # the notation may have changed since
            size = min(size, max(levels[-1]))
        same_size = QuestionGenerator(spec.kind, notation, size, adaptive=plan.is_adaptive)
        any_size = (
            QuestionGenerator(spec.kind, notation, level=level % len(levels), adaptive=True)
            for level in range(_CANDIDATES)
        )
        specs = [each.generate(self._rng) for each in [same_size] * _CANDIDATES + [*any_size]]

        def similarity(other: QuestionSpec) -> tuple[bool, bool, bool]:
            same_task = other.given.keys() == spec.given.keys()
            return (
                other.given != spec.given,
                same_task,
                question_shape(other) == question_shape(spec),
            )

        best = max(map(similarity, specs))
        candidates = [other for other in specs if similarity(other) == best]
        return self._most_informative(candidates, result.diagnosis.competing_habits)

    def _next_type(self, plan: Plan, results: Sequence[AttemptResult]) -> str:
        names, asked = plan.type_names, [result.spec.kind for result in results]
        if not results and FIRST_TYPE in names:
            return FIRST_TYPE
        # Half of each round goes to types that were never tried, for as long as there are any.
        new = [name for name in names if name not in self._tried_before]
        still_due = min(len(new), plan.total // 2) - len(set(new) & set(asked))
        if still_due >= plan.total - len(results):
            names = [name for name in new if name not in asked]
        elif asked and asked[-1] in names and self._needs_follow_up(asked):
            return asked[-1]
        return self._rng.pick_weighted(practice_weights(self._skills, names, time.time()))

    def _target_habits(self, plan: Plan, sample: QuestionSpec) -> list[str]:
        """Return one way to make the mistake that the plan practises, if it has such a mistake."""
        faults = ask(sample).pitfalls.faults() if plan.mistake else ()
        ways = {fault.habit: fault.probability for fault in faults if fault.mistake == plan.mistake}
        return [self._rng.pick_weighted(ways)] if ways else []

    def _needs_follow_up(self, asked: Sequence[str]) -> bool:
        """Return whether to ask the last type again, to identify the mistake that was made."""
        in_a_row = asked[-_MAX_IN_A_ROW:].count(asked[-1])
        return bool(self._suspected_habits.get(asked[-1])) and in_a_row < _MAX_IN_A_ROW

    def _most_informative(
        self, specs: Sequence[QuestionSpec], habits: Collection[str]
    ) -> QuestionSpec:
        """Return an unasked question that best shows whether the student has one of the habits."""
        unasked = [spec for spec in specs if spec not in self.asked] or specs
        if not habits:
            return unasked[0]
        evidence = self._history.evidence_for(unasked[0])
        compared = unasked[:_MAX_COMPARED]
        return max(compared, key=lambda spec: evidence.discrimination(ask(spec).pitfalls, habits))
