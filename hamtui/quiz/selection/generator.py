"""Generating a question, and finding one that has not been asked yet."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from hamtui.codec.notation import Notation
from hamtui.quiz.pack_keys import KeyRole
from hamtui.quiz.question import Given, QuestionSpec
from hamtui.quiz.selection.sizes import Levels, practice_levels
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import QUESTION_TYPES, ask

# The search for a new question gets more tries for each one of its type that has been asked.
# Of N questions with one type and size, the rarest comes once in about 3N tries.
_TRIES, _TRIES_PER_ASKED = 100, 30
_TRIES_FOR_A_TASK = 200


class QuestionGenerator(NamedTuple):
    """A source of questions of one type. Without a `size`, it picks one for the `level`."""

    kind: str
    notation: Notation
    size: int | None = None
    level: int = 0
    task_key: str = ""  # one of `QuestionType.task_keys`, if a pack chooses what is given
    adaptive: bool = False  # its levels are those of adaptive practice, whose words are short

    def generate(self, rng: StableRandom) -> QuestionSpec:
        question_type = QUESTION_TYPES[self.kind]
        short = question_type.generate_short if self.adaptive else None
        generate = short or question_type.generate
        for _ in range(_TRIES_FOR_A_TASK):
            given = generate(self.notation, self._data_bits(rng), rng)
            if self.has_task(given):
                break
        return QuestionSpec(self.kind, self.notation, given)

    def has_task(self, given: Given) -> bool:
        return not self.task_key or self.task_key == QUESTION_TYPES[self.kind].task_in(given)

    def with_fallbacks(self, type_names: Sequence[str] = ()) -> Iterator[QuestionGenerator]:
        """Yield this generator, then those for its other levels, then those for the other types."""
        for name in dict.fromkeys([self.kind, *type_names]):
            levels = [self.level] if self.size else range(len(self._levels_of(name)))
            for level in sorted(levels, key=lambda level: abs(level - self.level)):
                yield self._replace(kind=name, level=level)

    def _levels_of(self, type_name: str) -> Levels:
        if self.adaptive:
            return practice_levels(type_name, self.notation)
        return QUESTION_TYPES[type_name].sizes

    def _data_bits(self, rng: StableRandom) -> int:
        question_type, size = QUESTION_TYPES[self.kind], self.size
        if (code := self.notation.fixed_size_code) and question_type.uses_custom_code:
            size = code.data_bits
        levels = self._levels_of(self.kind)
        k = size or rng.pick(levels[min(self.level, len(levels) - 1)])
        limit = (
            self.notation.max_correcting_data_bits
            if question_type.uses_custom_code and not code
            else None
        )
        return min(k, limit) if limit and (question_type.needs_correction or not size) else k


class AskedQuestions:
    """The questions of a round or a sheet so far. Their wording and marks are ignored."""

    def __init__(self, specs: Iterable[QuestionSpec] = ()) -> None:
        self._notations: dict[tuple[object, ...], list[Notation]] = {}
        self._counts: Counter[str] = Counter()
        self._exhausted: set[QuestionGenerator] = set()
        for spec in specs:
            self.add(spec)

    def add(self, spec: QuestionSpec) -> None:
        self._counts[spec.kind] += spec not in self
        self._notations.setdefault(question_key(spec), []).append(spec.notation)

    def remove(self, spec: QuestionSpec) -> None:
        self._notations[question_key(spec)].remove(spec.notation)
        self._exhausted.clear()

    def times(self, spec: QuestionSpec) -> int:
        """Return how often it was asked, in any notation in which it looks the same."""
        return sum(
            notation == spec.notation
            or _visible_notation(spec, notation) == _visible_notation(spec, spec.notation)
            for notation in self._notations.get(question_key(spec), ())
        )

    def __contains__(self, spec: QuestionSpec) -> bool:
        notations = self._notations.get(question_key(spec), ())
        return spec.notation in notations or self.times(spec) > 0

    def find_unasked(
        self, generators: Iterable[QuestionGenerator], rng: StableRandom
    ) -> tuple[QuestionSpec, QuestionGenerator] | None:
        """Return a new question and the first generator that has one, or None if none has."""
        for generator in generators:
            if generator in self._exhausted:
                continue
            for _ in range(_TRIES + _TRIES_PER_ASKED * self._counts[generator.kind]):
                if (spec := generator.generate(rng)) not in self:
                    return spec, generator
            self._exhausted.add(generator)
        return None


def question_key(spec: QuestionSpec) -> tuple[object, ...]:
    return spec.kind, *sorted(spec.given.items())


def _visible_notation(spec: QuestionSpec, notation: Notation) -> object:
    """Return what a question shows of a notation, as a value that can be compared."""
    question = ask(QuestionSpec(spec.kind, notation, spec.given))
    return question.convention, question.labels, [fact.value for fact in question.facts]


def values_with_role(spec: QuestionSpec, *roles: KeyRole) -> dict[str, str]:
    """Return the values that are given for the keys that have one of these roles."""
    names = {name for name, key in QUESTION_TYPES[spec.kind].keys.items() if key.role in roles}
    return {name: value for name, value in spec.given.items() if name in names}


def question_shape(spec: QuestionSpec) -> dict[str, object]:
    """Return what questions with the same task and the same size have in common."""
    lengths = {
        key: len(value) for key, value in values_with_role(spec, KeyRole.WORD, KeyRole.ROWS).items()
    }
    return {**dict.fromkeys(spec.given), **lengths, **values_with_role(spec, KeyRole.FIXED)}
