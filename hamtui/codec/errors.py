"""The one error that bad input raises, and help with wording it."""

from collections.abc import Collection

from hamtui.codec.wording import listed, quoted


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and the remedy."""


def unknown_name_error(what: str, given: str, known: Collection[str]) -> InputError:
    """The error for a name that is not in a list, with the nearest one suggested."""
    from difflib import get_close_matches

    near = get_close_matches(given.lower()[:60], known, 1)
    remedy = f"Did you mean '{near[0]}'?" if near else f"Use {listed(known, 'or')}."
    return InputError(f"Unknown {what} {quoted(given)}. {remedy}")


def match_name(what: str, given: object, known: Collection[str]) -> str:
    """Return the name in `known` that `given` spells, whatever its case and spacing."""
    text = str(given)
    if not text.isascii():  # full-width letters, from a keyboard set for another script
        from unicodedata import normalize

        text = normalize("NFKC", text)
    name = "-".join(text.lower().replace("_", " ").split())
    if name not in known:
        raise unknown_name_error(what, str(given), known)
    return name
