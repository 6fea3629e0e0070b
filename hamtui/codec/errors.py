"""The errors that invalid input raises, and the matching of names that users type."""

from collections.abc import Collection
from difflib import get_close_matches
from typing import NamedTuple
from unicodedata import normalize

from hamtui.codec.wording import listed, quoted


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and the remedy."""


class Option(NamedTuple):
    """An option that a remedy names. It is a flag on the command line, and a key in a pack."""

    name: str
    value: str | bool = ""

    def __str__(self) -> str:
        return f"--{self.name}" if self.value in ("", True) else f"--{self.name} {self.value}"

    def as_key(self) -> str:
        if self.value is True:
            return f"{self.name} = true"
        return f'{self.name} = "{self.value}"' if self.value else self.name


class OptionError(InputError):
    """An error whose message is made of text and options. The message shows options as flags."""

    def __init__(self, *parts: str | Option | InputError) -> None:
        super().__init__("".join(map(str, parts)))
        self.parts = parts

    def with_keys(self) -> str:
        """Return the message with each option written as a key of a pack."""
        return "".join(map(_with_keys, self.parts))


def _with_keys(part: str | Option | InputError) -> str:
    if isinstance(part, OptionError):
        return part.with_keys()
    return part.as_key() if isinstance(part, Option) else str(part)


def unknown_name_error(noun: str, given: str, known: Collection[str]) -> InputError:
    """Return the error for a name that is not in `known`. It suggests the closest name."""
    closest = get_close_matches(given.lower()[:60], known, 1)
    remedy = f"Did you mean '{closest[0]}'?" if closest else f"Use {listed(known, 'or')}."
    return InputError(f"Unknown {noun} {quoted(given)}. {remedy}")


def match_name(noun: str, given: object, known: Collection[str]) -> str:
    """Return the name in `known` that matches `given`, ignoring letter case and spacing."""
    text = str(given)
    if not text.isascii():  # full-width letters, from a keyboard set for another script
        text = normalize("NFKC", text)
    name = "-".join(text.lower().replace("_", " ").split())
    if name not in known:
        raise unknown_name_error(noun, str(given), known)
    return name
