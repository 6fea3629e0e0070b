"""Random choices that a seed fixes on every version of Python."""

from collections.abc import Sequence
from random import Random
from typing import TypeVar

T = TypeVar("T")


class StableRandom:
    """A generator that uses only `Random.random`, the one sequence that Python keeps stable."""

    def __init__(self, seed: str | None = None) -> None:
        self._random = Random(seed).random

    def coin_flip(self, probability: float) -> bool:
        return self._random() < probability

    def below(self, limit: int) -> int:
        return int(self._random() * limit)

    def pick(self, items: Sequence[T]) -> T:
        return items[self.below(len(items))]

    def sample(self, items: Sequence[T], count: int) -> list[T]:
        pool = list(items)
        return [pool.pop(self.below(len(pool))) for _ in range(count)]

    def bits(self, count: int) -> str:
        return "".join(self.pick("01") for _ in range(count))

    def pick_weighted(self, weights: dict[T, float]) -> T:
        remaining = self._random() * sum(weights.values())
        for item, weight in weights.items():
            remaining -= weight
            if remaining < 0:
                return item
        return item
