"""A code given as a list of its words, which need not be linear."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from math import log2

from hamtui.codec.analysis.bounds import error_pattern_counts
from hamtui.codec.bits import Rows, reduce_rows
from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted

_MAX_WORDS = 4096
_MAX_BITS = 2**20


def hamming_distance(one: str, other: str) -> int:
    return (int(one, 2) ^ int(other, 2)).bit_count()


@dataclass(frozen=True)
class WordList:
    words: Rows

    def __post_init__(self) -> None:
        words = self.words
        if len(words) < 2:
            raise InputError(
                "A distance is measured between words. Give at least two words, as in "
                "hamtui distance 10110 11011."
            )
        if len(words) > _MAX_WORDS or len(words) * self.length > _MAX_BITS:
            raise InputError(
                f"The list of words is too long. Give at most {_MAX_WORDS:,} words, with at most "
                "a million bits in total. For a linear code, use hamtui code --generator instead."
            )
        for number, word in enumerate(words, 1):
            if len(word) != self.length:
                raise InputError(
                    f"Word {number} has {counted(len(word), 'bit')}, but word 1 has {self.length}. "
                    "All the words must have the same length. Write their leading zeros, or give "
                    "the length with --width."
                )

    @property
    def length(self) -> int:
        return len(self.words[0])

    @cached_property
    def closest_pair(self) -> tuple[int, int]:
        """Return the indexes of the first pair of words that is at the minimum distance."""
        values, minimum, pair = self._values, self.length + 1, (0, 1)
        for index, value in enumerate(values[:-1]):
            distances = list(map(int.bit_count, map(value.__xor__, values[index + 1 :])))
            if (nearest := min(distances)) < minimum:
                minimum, pair = nearest, (index, index + 1 + distances.index(nearest))
        return pair

    @property
    def distance(self) -> int:
        return hamming_distance(*(self.words[index] for index in self.closest_pair))

    @property
    def detects(self) -> int:
        return max(self.distance - 1, 0)

    @property
    def corrects(self) -> int:
        return self.detects // 2

    @property
    def size(self) -> int:
        return len(set(self.words))

    @property
    def rate(self) -> float:
        return log2(self.size) / self.length

    @property
    def perfect(self) -> bool:
        return self.size * sum(error_pattern_counts(self.length, self.corrects)) == 1 << self.length

    @property
    def weights(self) -> list[int]:
        counts = Counter(word.count("1") for word in self.words)
        return [counts[weight] for weight in range(self.length + 1)]

    @cached_property
    def generator(self) -> Rows | None:
        """Return G in reduced row echelon form, or None if the words are not a linear code."""
        k, basis = self.size.bit_length() - 1, list[int]()
        for value in self._values:
            for row in basis:
                value = min(value, value ^ row)
            basis += [value] if value else []
            if len(basis) > k:
                return None
        if not k or len(self.words) != 2**k or self.size != 2**k:
            return None
        rows = reduce_rows(basis, reversed(range(self.length))).values()
        return tuple(f"{row:0{self.length}b}" for row in rows)

    def nearest_words(self, received: str) -> list[str]:
        if len(received) != self.length:
            raise InputError(
                f"The received word has {counted(len(received), 'bit')}, but the words in the "
                f"list have {self.length}. Check it for a missing or extra bit."
            )
        distances = {word: hamming_distance(word, received) for word in self.words}
        minimum = min(distances.values())
        return [word for word, distance in distances.items() if distance == minimum]

    @cached_property
    def _values(self) -> list[int]:
        return [int(word, 2) for word in self.words]
