"""What is kept of a sprint, and the personal best and the trend that follow from it."""

from collections.abc import Iterable
from typing import NamedTuple


class SprintFormat(NamedTuple):
    """A size and a time. Only sprints that have the same format are compared."""

    length: int
    data_bits: int
    seconds: int


class SprintRecord(NamedTuple):
    """One sprint. The fields are columns of the progress database."""

    at: float  # the time of the first answer, in seconds since 1970; it identifies the sprint
    length: int
    data_bits: int
    seconds: int
    correct: int
    incorrect: int
    finished: bool  # false if the sprint was left before the time was up

    @property
    def format(self) -> SprintFormat:
        return SprintFormat(self.length, self.data_bits, self.seconds)

    @property
    def score(self) -> int:
        """An incorrect answer costs a point, so that guessing lowers the score."""
        return self.correct - self.incorrect


def best_score(records: Iterable[SprintRecord], format: SprintFormat) -> int | None:
    """Return the highest score in a format, or None if no score is above zero.

    An unfinished sprint counts too, because waiting for the clock would have kept its score.
    """
    scores = (record.score for record in records if record.format == format)
    return max((score for score in scores if score > 0), default=None)


def finished_scores(records: Iterable[SprintRecord], format: SprintFormat) -> list[int]:
    return [record.score for record in records if record.format == format and record.finished]
