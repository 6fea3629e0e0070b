"""The one error that bad input raises, and help with wording it."""

from collections.abc import Collection, Iterable, Sequence


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and the remedy."""


def quoted(text: str, limit: int = 30) -> str:
    """Quote a user's text, shortened, with control characters spelt out."""
    return repr(text if len(text) <= limit else text[:limit] + "...")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listed(items: Iterable[object], last: str = "and") -> str:
    """
    >>> listed([1, 2, 4])
    '1, 2 and 4'
    """
    *most, final = [str(item) for item in items] or [""]
    return f"{', '.join(most)} {last} {final}" if most else final


def runs_in(numbers: Iterable[int]) -> list[list[int]]:
    """Neighbours together, whether they count up or down.

    >>> runs_in([1, 3, 4, 5]), runs_in([7, 6, 3])
    ([[1], [3, 4, 5]], [[7, 6], [3]])
    """
    runs: list[list[int]] = []
    for number in numbers:
        if not runs or abs(number - runs[-1][-1]) != 1:
            runs.append([])
        runs[-1].append(number)
    return runs


def run_text(run: Sequence[int]) -> list[str]:
    """The items that stand for a run in a list."""
    return [f"{run[0]} to {run[-1]}"] if run[2:] else list(map(str, run))


def numbered(noun: str, numbers: Sequence[int], most: int = 8) -> str:
    """
    >>> numbered("question", [2]), numbered("question", [1, 3, 4, 5, 7, 8])
    ('question 2', 'questions 1, 3 to 5, 7 and 8')
    """
    parts = [part for run in runs_in(numbers) for part in run_text(run)]
    shown = [*parts[:most], "others"] if parts[most:] else parts
    return f"{noun}{'s' if numbers[1:] else ''} {listed(shown)}"


def unknown(what: str, given: str, known: Collection[str]) -> InputError:
    """The error for a name that is not in a list, with the nearest one suggested."""
    from difflib import get_close_matches

    near = get_close_matches(given.lower()[:60], known, 1)
    remedy = f"Did you mean '{near[0]}'?" if near else f"Use {listed(known, 'or')}."
    return InputError(f"Unknown {what} {quoted(given)}. {remedy}")


def pick(what: str, given: object, known: Collection[str]) -> str:
    """Return the name in `known` that `given` spells, whatever its case and spacing."""
    text = str(given)
    if not text.isascii():  # full-width letters, from a keyboard set for another script
        from unicodedata import normalize

        text = normalize("NFKC", text)
    name = "-".join(text.lower().replace("_", " ").split())
    if name not in known:
        raise unknown(what, str(given), known)
    return name
