"""The properties of one code. A property is None if it is too large to compute or to list."""

from dataclasses import dataclass
from functools import cached_property

from hamtui.codec.analysis.bounds import spare_syndromes
from hamtui.codec.analysis.error_patterns import distance_from_columns
from hamtui.codec.analysis.systematic import RowReduction, dual_matrix, row_reduction
from hamtui.codec.analysis.weights import (
    can_enumerate,
    minimum_distance,
    row_sums,
    weight_distribution,
)
from hamtui.codec.bits import Rows
from hamtui.codec.code import Code

MAX_LISTED_BITS = 2**21  # in one list or matrix
_MAX_ANALYSED_LENGTH = 2048  # bits; a longer code has weight counts of over 600 digits


@dataclass(frozen=True)
class CodeProperties:
    code: Code

    @cached_property
    def minimum_distance(self) -> int | None:
        if can_enumerate(self.code):
            return minimum_distance(self.code)
        searchable = self.code.length <= _MAX_ANALYSED_LENGTH or not self.code.can_correct
        return distance_from_columns(self.code) if searchable else None

    @property
    def distance_lower_bound(self) -> int:
        """Return the minimum distance, or a lower bound if it is not known."""
        return self.minimum_distance or (5 if self.code.length <= _MAX_ANALYSED_LENGTH else 3)

    @property
    def correctable_errors(self) -> int | None:
        return None if self.minimum_distance is None else (self.minimum_distance - 1) // 2

    @property
    def perfect(self) -> bool:
        """Return whether the code meets the Hamming bound with equality.

        Every perfect code within the size limits is small enough for its distance to be known.
        """
        n, k = self.code.length, self.code.data_bits
        return (
            self.correctable_errors is not None
            and spare_syndromes(n, k, self.correctable_errors) == 0
        )

    @property
    def is_hamming(self) -> bool:
        return self.perfect and self.minimum_distance == 3

    @cached_property
    def weight_distribution(self) -> list[int] | None:
        code = self.code
        listable = code.length <= _MAX_ANALYSED_LENGTH and can_enumerate(code)
        return weight_distribution(code, code.offset) if listable else None

    @property
    def generator_matrix(self) -> Rows | None:
        return self.code.generator_matrix if self._can_list(self.code.data_bits) else None

    @cached_property
    def reduced_generator(self) -> RowReduction | None:
        return None if self.generator_matrix is None else row_reduction(self.generator_matrix)

    @property
    def starts_with_identity(self) -> bool:
        """Return whether row operations alone bring G to the form [I P]."""
        return (
            self.reduced_generator is not None
            and self.reduced_generator.pivots[-1] == self.code.data_bits - 1
        )

    @cached_property
    def reduced_check_matrix(self) -> Rows | None:
        """Return the H that has its identity matrix in the non-pivot columns of the reduced G."""
        return self.reduced_generator and dual_matrix(
            self.reduced_generator.rows, self.reduced_generator.pivots
        )

    @cached_property
    def codewords(self) -> list[str] | None:
        """Return every codeword, in ascending order of its data."""
        code = self.code
        if not self._can_list(2**code.data_bits):
            return None
        sums = row_sums([int(row, 2) for row in code.generator_matrix])
        return [f"{word ^ code.offset:0{code.length}b}" for word in sums]

    @cached_property
    def coset_leaders(self) -> dict[str, str] | None:
        """Map each syndrome of `displayed_check_matrix` to its coset leader, by weight."""
        code, r = self.code, len(self.code.groups)
        if not self._can_list(2**r):
            return None
        columns = [
            int("".join(column), 2) for column in zip(*code.displayed_check_matrix, strict=True)
        ]
        leaders, queue = {0: 0}, [0]
        for syndrome in queue:  # a breadth-first search: the list grows during the loop
            if len(queue) == 2**r:
                break
            for index, column in enumerate(columns):
                if (reached := syndrome ^ column) not in leaders:
                    leaders[reached] = leaders[syndrome] | 1 << code.length - 1 - index
                    queue.append(reached)
        return {f"{s:0{r}b}": f"{leader:0{code.length}b}" for s, leader in leaders.items()}

    def _can_list(self, words: int) -> bool:
        return words * self.code.length <= MAX_LISTED_BITS
