"""Choosing the next question to suit the student: by their skills, and by their last mistake."""

import time
from collections.abc import Collection, Sequence

from hamtui.codec.notation import Notation
from hamtui.quiz.question import Spec
from hamtui.quiz.rounds.attempt import Result
from hamtui.quiz.rounds.history import History
from hamtui.quiz.selection.dealer import FIRST_TYPE
from hamtui.quiz.selection.generator import AskedQuestions, QuestionGenerator, shape
from hamtui.quiz.selection.mastery import Skill, needs
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import QUESTION_TYPES, ask

_DRAWS = 16
_WEIGHED = 8  # of those, since each must be worked in full
_LONGEST_INQUIRY = 4  # questions of one kind in a row


class AdaptiveSelector:
    def __init__(self, skills: dict[str, Skill], history: History, rng: StableRandom) -> None:
        self._skills, self._history, self._rng = dict(skills), history, rng
        self._tried_before = {name for name, skill in skills.items() if skill.answered}
        self.asked = AskedQuestions()
        self._rivals: dict[str, Sequence[str]] = {}  # by kind: the habits that are in doubt

    def note(self, result: Result) -> None:
        kind = result.spec.kind
        self._skills[kind] = result.applied_to(self._skills.get(kind, Skill()))
        self._rivals[kind] = result.diagnosis.rivals
        self.asked.add(result.spec)

    def deal(self, plan: Plan, results: Sequence[Result]) -> Spec:
        """The question to follow these results."""
        name = self._kind(plan, results)
        level = self._skills.get(name, Skill()).level
        source = QuestionGenerator(name, plan.notation, plan.data_bits, level)
        specs = [source.generate(self._rng) for _ in range(_DRAWS)]
        if all(spec in self.asked for spec in specs):
            found = self.asked.fresh(source.and_others(plan.kinds_to_ask), self._rng)
            return found[0] if found else min(specs, key=self.asked.times)
        return self._most_telling(specs, self._rivals.get(name) or self._aim(plan, specs[0]))

    def like(self, result: Result, notation: Notation) -> Spec:
        """Another question of the same kind, task and size."""
        spec, kind = result.spec, QUESTION_TYPES[result.spec.kind]
        sizes = [ask(spec).data_bits] * _DRAWS
        sizes += [self._rng.pick(self._rng.pick(kind.sizes)) for _ in range(_DRAWS)]
        specs = [QuestionGenerator(spec.kind, notation, size).generate(self._rng) for size in sizes]

        def likeness(other: Spec) -> tuple[bool, bool, bool]:
            ours, theirs = spec.given, other.given
            return theirs != ours, theirs.keys() == ours.keys(), shape(other) == shape(spec)

        best = max(map(likeness, specs))
        return self._most_telling(
            [s for s in specs if likeness(s) == best], result.diagnosis.rivals
        )

    def _kind(self, plan: Plan, results: Sequence[Result]) -> str:
        names, asked = plan.kinds_to_ask, [result.spec.kind for result in results]
        if not results and FIRST_TYPE in names:
            return FIRST_TYPE
        # Half of each round goes to kinds that were never tried, for as long as there are any.
        new = [name for name in names if name not in self._tried_before]
        owed = min(len(new), plan.total // 2) - len(set(new) & set(asked))
        if owed >= plan.total - len(results):
            names = [name for name in new if name not in asked]
        elif asked and asked[-1] in names and self._is_in_doubt(asked):
            return asked[-1]
        return self._rng.weighted(needs(self._skills, names, time.time()))

    def _aim(self, plan: Plan, sample: Spec) -> list[str]:
        """In a round against a mistake, one of the ways of making it."""
        faults = ask(sample).pitfalls.faults() if plan.mistake else ()
        ways = {fault.habit: fault.chance for fault in faults if fault.mistake == plan.mistake}
        return [self._rng.weighted(ways)] if ways else []

    def _is_in_doubt(self, asked: Sequence[str]) -> bool:
        """Whether one more question of the last kind should settle what went wrong in it."""
        in_a_row = asked[-_LONGEST_INQUIRY:].count(asked[-1])
        return bool(self._rivals.get(asked[-1])) and in_a_row < _LONGEST_INQUIRY

    def _most_telling(self, specs: Sequence[Spec], habits: Collection[str]) -> Spec:
        fresh = [spec for spec in specs if spec not in self.asked] or specs
        if not habits:
            return fresh[0]
        evidence = self._history.evidence_for(fresh[0])
        return max(fresh[:_WEIGHED], key=lambda spec: evidence.telling(ask(spec).pitfalls, habits))
