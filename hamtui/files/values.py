"""Checking and converting the keys and values of a table that `toml.py` has read."""

import re
from collections.abc import Collection, Mapping
from contextlib import suppress

from hamtui.codec.errors import InputError, unknown_name_error
from hamtui.codec.wording import number_in_range, quoted

_RADIX = r"0x[\da-f_]{1,30}|0o[0-7_]{1,30}|0b[01_]{1,60}"
_DECIMAL = r"[+-]?\d[\d_]{0,17}(\.[\d_]{1,30})?(e[+-]?\d{1,2})?"


def require_known_keys(table: Mapping[str, object], known: Collection[str]) -> None:
    for key in table:
        if key not in known:
            raise unknown_name_error("key", key, known)


def value_as_text(key: str, value: object) -> str:
    """Return a value as text. A list of digits is one row; in other lists each item is a row."""
    if isinstance(value, dict):
        raise InputError(f'The key {key} needs a value, not a table. Write {key} = "...".')
    if isinstance(value, list):
        items = [re.sub(r"^\+?([01])(?:\.0+)?$", r"\1", value_as_text(key, item)) for item in value]
        return (" " if all(len(item) == 1 for item in items) else "; ").join(items)
    return str(value)


def parse_toml_number(text: str) -> float | None:
    """Return the value of a number in any of TOML's formats, or None if it is not a number.

    >>> [parse_toml_number(text) for text in ("+2", "30.0", "0x8", "1e1", "1_000", "two")]
    [2.0, 30.0, 8.0, 10.0, 1000.0, None]
    """
    text = text.strip().lower()
    with suppress(ValueError):
        if re.fullmatch(_RADIX, text):
            return float(int(text, 0))
        if re.fullmatch(_DECIMAL, text):
            return float(text.replace("_", ""))
    return None


def normalise_integer(text: str) -> str:
    """Return a whole number in decimal digits, and any other text unchanged."""
    number = parse_toml_number(text)
    return str(int(number)) if number is not None and number.is_integer() else text


def integer_in_range(key: str, value: object, minimum: int, maximum: int) -> int:
    number = parse_toml_number(value_as_text(key, value))
    if number is None or not number.is_integer() or not minimum <= number <= maximum:
        allowed = number_in_range(minimum, maximum, "whole number")
        raise InputError(f"The value of {key} cannot be {quoted(str(value))}. Give {allowed}.")
    return int(number)


def values_as_text(table: Mapping[str, object]) -> dict[str, str]:
    """Return each value as text. `index_from`, the only numeric option, is made decimal."""
    texts = {key: value_as_text(key, value) for key, value in table.items()}
    return {
        key: normalise_integer(text) if key == "index_from" else text for key, text in texts.items()
    }


def require_version(table: Mapping[str, object], newest: int) -> None:
    """Raise `InputError` if the format version is too new. A missing version always means 1."""
    version = integer_in_range("version", table.get("version", 1), 1, 10**6)
    if version > newest:
        raise InputError(
            f"The file is in format version {version}, but the newest format that this release "
            f"of hamtui can read is version {newest}. Upgrade hamtui."
        )
