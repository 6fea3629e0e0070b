"""Helpers that put numbers, lists and a user's own text into a sentence."""

from collections.abc import Iterable, Sequence


def quoted(text: str, limit: int = 30) -> str:
    """Return a user's text in quotes, shortened, and with control characters escaped."""
    return repr(text if len(text) <= limit else text[:limit] + "...")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listed(items: Iterable[object], conjunction: str = "and") -> str:
    """Return the items as an English list.

    >>> listed([1, 2, 4])
    '1, 2 and 4'
    """
    *leading, final = [str(item) for item in items] or [""]
    return f"{', '.join(leading)} {conjunction} {final}" if leading else final


def consecutive_runs(numbers: Iterable[int]) -> list[list[int]]:
    """Split the numbers into runs that count up or down by one.

    >>> consecutive_runs([1, 3, 4, 5]), consecutive_runs([7, 6, 3])
    ([[1], [3, 4, 5]], [[7, 6], [3]])
    """
    runs: list[list[int]] = []
    for number in numbers:
        if not runs or abs(number - runs[-1][-1]) != 1:
            runs.append([])
        runs[-1].append(number)
    return runs


def format_run(run: Sequence[int]) -> list[str]:
    """Return a run as the one item "3 to 5", or as separate numbers if it has fewer than three."""
    return [f"{run[0]} to {run[-1]}"] if run[2:] else list(map(str, run))


def numbered(noun: str, numbers: Sequence[int], limit: int = 8) -> str:
    """Return the noun followed by its numbers, as a list of at most `limit` items.

    >>> numbered("question", [2]), numbered("question", [1, 3, 4, 5, 7, 8])
    ('question 2', 'questions 1, 3 to 5, 7 and 8')
    """
    parts = [part for run in consecutive_runs(numbers) for part in format_run(run)]
    shown = [*parts[:limit], "others"] if parts[limit:] else parts
    return f"{noun}{'s' if numbers[1:] else ''} {listed(shown)}"


def number_in_range(first: int, last: int, noun: str = "number") -> str:
    """Return a phrase for any one number of a range, which also reads well if the ends meet.

    >>> number_in_range(1, 2000), number_in_range(1, 1)
    ('a number from 1 to 2,000', 'the number 1')
    """
    return f"the {noun} {first:,}" if first == last else f"a {noun} from {first:,} to {last:,}"
