"""Drawing a question, and finding one that has not been asked yet."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from hamtui.codec.notation import Notation
from hamtui.quiz.pack_keys import Role
from hamtui.quiz.question import Given, Spec
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import QUESTION_TYPES, ask

# A search ends after so many draws, and so many more for each question of its kind that is out.
# The rarest question of a kind and size comes once in about three times their number.
_TRIES, _TRIES_FOR_EACH = 100, 30
_TRIES_FOR_A_TASK = 200


class QuestionGenerator(NamedTuple):
    """Where questions of one kind come from. Without a size, they have one that suits the level."""

    kind: str
    notation: Notation
    size: int | None = None
    level: int = 0
    task: str = ""  # one of its kind's, where a pack chooses

    def generate(self, rng: StableRandom) -> Spec:
        for _ in range(_TRIES_FOR_A_TASK):
            given = QUESTION_TYPES[self.kind].generate(self.notation, self._data_bits(rng), rng)
            if self.has_its_task(given):
                break
        return Spec(self.kind, self.notation, given)

    def has_its_task(self, given: Given) -> bool:
        return not self.task or self.task == QUESTION_TYPES[self.kind].task_in(given)

    def and_others(self, kinds: Sequence[str] = ()) -> Iterator[QuestionGenerator]:
        """Where to look for a new question, in turn: here, at other sizes, and in other kinds."""
        for name in dict.fromkeys([self.kind, *kinds]):
            levels = [self.level] if self.size else range(len(QUESTION_TYPES[name].sizes))
            for level in sorted(levels, key=lambda level: abs(level - self.level)):
                yield self._replace(kind=name, level=level)

    def _data_bits(self, rng: StableRandom) -> int:
        kind, size = QUESTION_TYPES[self.kind], self.size
        if (code := self.notation.given_code) and kind.uses_own_code:
            size = code.data_bits
        k = size or rng.pick(kind.sizes[min(self.level, len(kind.sizes) - 1)])
        most = self.notation.most_corrected
        if most and kind.uses_own_code and not code and (kind.needs_correction or not size):
            return min(k, most)
        return k


class AskedQuestions:
    """The questions of a round or a sheet so far, whatever their wording."""

    def __init__(self, specs: Iterable[Spec] = ()) -> None:
        self._notations: dict[tuple[object, ...], list[Notation]] = {}
        self._counts: Counter[str] = Counter()
        self._spent: set[QuestionGenerator] = set()
        for spec in specs:
            self.add(spec)

    def add(self, spec: Spec) -> None:
        self._counts[spec.kind] += spec not in self
        self._notations.setdefault(identity(spec), []).append(spec.notation)

    def remove(self, spec: Spec) -> None:
        self._notations[identity(spec)].remove(spec.notation)
        self._spent.clear()

    def times(self, spec: Spec) -> int:
        """Two notations make two questions only where the question shows the difference."""
        return sum(
            notation == spec.notation or _shown(spec, notation) == _shown(spec, spec.notation)
            for notation in self._notations.get(identity(spec), ())
        )

    def __contains__(self, spec: Spec) -> bool:
        notations = self._notations.get(identity(spec), ())
        return spec.notation in notations or self.times(spec) > 0

    def fresh(
        self, sources: Iterable[QuestionGenerator], rng: StableRandom
    ) -> tuple[Spec, QuestionGenerator] | None:
        """A new question, from the first of these sources that has one left."""
        for source in sources:
            if source in self._spent:
                continue
            for _ in range(_TRIES + _TRIES_FOR_EACH * self._counts[source.kind]):
                if (spec := source.generate(rng)) not in self:
                    return spec, source
            self._spent.add(source)
        return None


def identity(spec: Spec) -> tuple[object, ...]:
    return spec.kind, *sorted(spec.given.items())


def _shown(spec: Spec, notation: Notation) -> object:
    """Return what a question shows of a notation, as a value that can be compared."""
    question = ask(Spec(spec.kind, notation, spec.given))
    return question.convention, question.labels, [fact.value for fact in question.facts]


def given_as(spec: Spec, *roles: Role) -> dict[str, str]:
    """Return the values that are given for the keys that have one of these roles."""
    keys = QUESTION_TYPES[spec.kind].keys
    return {n: value for n, value in spec.given.items() if n in keys and keys[n].role in roles}


def shape(spec: Spec) -> dict[str, object]:
    """Return what questions with the same task and the same size have in common."""
    lengths = {key: len(value) for key, value in given_as(spec, Role.WORD, Role.ROWS).items()}
    return {**dict.fromkeys(spec.given), **lengths, **given_as(spec, Role.FIXED)}
