"""All about one code. Whatever is too large to work out or to list is None."""

from dataclasses import dataclass
from functools import cached_property

from hamtui.codec.analysis.bounds import room
from hamtui.codec.analysis.error_patterns import short_distance
from hamtui.codec.analysis.systematic import Reduction, dual_matrix, reduction
from hamtui.codec.analysis.weights import is_countable, minimum_distance, sums_of, weights
from hamtui.codec.bits import Rows
from hamtui.codec.code import Code

MOST_BITS = 2**21  # in one list or matrix
_LONGEST_WEIGHED = 2048  # bits; the counts for a longer word have more than 600 digits each


@dataclass(frozen=True)
class CodeProperties:
    code: Code

    @cached_property
    def distance(self) -> int | None:
        if is_countable(self.code):
            return minimum_distance(self.code)
        searchable = self.code.length <= _LONGEST_WEIGHED or not self.code.corrects
        return short_distance(self.code) if searchable else None

    @property
    def least_distance(self) -> int:
        """What is certain, where the distance is not known."""
        return self.distance or (5 if self.code.length <= _LONGEST_WEIGHED else 3)

    @property
    def corrects(self) -> int | None:
        return None if self.distance is None else (self.distance - 1) // 2

    @property
    def perfect(self) -> bool:
        """Every perfect code is small enough for its distance to be known."""
        n, k = self.code.length, self.code.data_bits
        return self.corrects is not None and room(n, k, self.corrects) == 0

    @property
    def hamming(self) -> bool:
        return self.perfect and self.distance == 3

    @cached_property
    def weights(self) -> list[int] | None:
        code = self.code
        listable = code.length <= _LONGEST_WEIGHED and is_countable(code)
        return weights(code, code.offset) if listable else None

    @property
    def generator(self) -> Rows | None:
        return self.code.generator if self._fits(self.code.data_bits) else None

    @cached_property
    def reduced(self) -> Reduction | None:
        return None if self.generator is None else reduction(self.generator)

    @property
    def starts_with_identity(self) -> bool:
        """Whether row operations alone reach [I P]."""
        return self.reduced is not None and self.reduced.pivots[-1] == self.code.data_bits - 1

    @cached_property
    def reduced_check_matrix(self) -> Rows | None:
        """With its identity in the columns that the reduced G's leaves free."""
        return self.reduced and dual_matrix(self.reduced.rows, self.reduced.pivots)

    @cached_property
    def codewords(self) -> list[str] | None:
        """In the order of their data."""
        code = self.code
        if not self._fits(2**code.data_bits):
            return None
        sums = sums_of([int(row, 2) for row in code.generator])
        return [f"{one ^ code.offset:0{code.length}b}" for one in sums]

    @cached_property
    def coset_leaders(self) -> dict[str, str] | None:
        """Each with a lightest error, lightest first. A digit stands for each row of H as shown."""
        code, r = self.code, len(self.code.groups)
        if not self._fits(2**r):
            return None
        columns = [int("".join(column), 2) for column in zip(*code.shown_checks, strict=True)]
        errors, found = {0: 0}, [0]
        for syndrome in found:  # which grows as it is read, breadth first
            if len(found) == 2**r:
                break
            for place, column in enumerate(columns):
                if (reached := syndrome ^ column) not in errors:
                    errors[reached] = errors[syndrome] | 1 << code.length - 1 - place
                    found.append(reached)
        return {f"{s:0{r}b}": f"{error:0{code.length}b}" for s, error in errors.items()}

    def _fits(self, words: int) -> bool:
        return words * self.code.length <= MOST_BITS
