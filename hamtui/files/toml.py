"""A forgiving TOML reader for files that people write by hand.

Every bare value is read as the text that was typed, so `data = 0110` keeps its zero and
`order = rtl` needs no quotes. Keys are read in any letter case, with spaces or dashes for `_`.
"""

import json
import re
import sys
from collections.abc import Collection, Mapping
from typing import Any

from hamtui.codec.errors import InputError, quoted, unknown
from hamtui.files.text import UNREADABLE, decode_text

MAX_BYTES = 1_000_000
Table = dict[str, Any]

# An unclosed string runs to its natural limit, so that no input makes the scan quadratic.
_TOKEN = r"""(?msx)
    (?P<keep> \"\"\"(?:\\.|[^\\])*?(?:\"{3,5}|\\?\Z) | '''.*?(?:'{3,5}|\Z)
            | "(?:\\[^\n]|[^"\\\n])*"? | '[^'\n]*'? )
  | (?P<comment> \#[^\n]* )
  | ^[^\S\n]{0,80} (?P<key>[^\W\d][\w -]{0,40}) [^\S\n]{0,80} = [^\S\n]*
        (?: [“„‘](?P<curly>[^\n]*)[”“’] | (?P<bare>[^\s"'\[{\#][^\n\#]*) )?
  | ^[^\S\n]{0,80} (?P<open>\[\[?) [^\S\n]{0,9} (?P<header>[A-Za-z][\w -]{0,40}) (?=\])
  | (?P<dotted> (?:\.[ \t]{0,9}(?:[\w-]{1,80}|"[^"\n]{0,80}"|'[^'\n]{0,80}')[ \t]{0,9}){20} )
  | (?P<number> \b\d\w* )
  | (?P<space> [^\S\n] )
"""
# A TOML escape, or else a backslash that stands for itself, as in the LaTeX \oplus or \times.
_BACKSLASH = r"""(\\(?!times|text|neq|right)(?:["\\tnr\s]|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}))|\\"""


def read_toml(path: str, prose: Collection[str] = ()) -> Table:
    """Read a file. A missing one raises `FileNotFoundError`, anything else `InputError`.

    `prose` names the keys whose values are sentences, in which a # need not start a comment.
    """
    try:
        with open(path, "rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except (FileNotFoundError, NotADirectoryError) as error:
        raise FileNotFoundError(path) from error
    except OSError as error:
        raise InputError(f"It cannot be read ({error.strerror}). Check the path.") from error
    if len(raw) > MAX_BYTES:
        raise InputError("It is larger than 1 MB. Split it into smaller files.")
    return _parse(decode_text(raw), prose)


def read_values(path: str, version: int, keys: Collection[str]) -> dict[str, str]:
    """A flat file of settings, in a format of at most this version and with only these keys."""
    table = read_toml(path)
    require_version(table, version)
    require_keys(table, ("version", *keys))
    return {key: text_of(key, value) for key, value in table.items()}


def _parse(text: str, prose: Collection[str]) -> Table:
    # 6 ms that a quiz without a pack or settings need not spend.
    if sys.version_info >= (3, 11):
        import tomllib
    else:
        import tomli as tomllib

    strict = re.sub(_TOKEN, lambda token: _repair(token, prose), text) + "\n"
    if UNREADABLE in strict:
        line = strict.count("\n", 0, strict.index(UNREADABLE)) + 1
        raise InputError(
            f"Line {line} is not UTF-8. It may be in a Windows code page, which does not say "
            "which letters it means. Save the file as UTF-8."
        )
    try:
        table: Table = _with_plain_keys(tomllib.loads(strict))
    except tomllib.TOMLDecodeError as error:
        place = re.search(r"line \d+", str(error))
        where = place[0].capitalize() if place else "The end"
        if re.match("Cannot (overwrite|declare|redefine)", str(error)):
            raise InputError(
                f"{where} repeats a key. Remove one, or add the [[...]] heading that is missing."
            ) from error
        raise InputError(
            f'{where} is not valid TOML. Write key = "value", close every quote and bracket, '
            "and put 'single quotes' around text that has double ones."
        ) from error
    except RecursionError as error:
        raise InputError("Its brackets are nested too deeply. Remove the extra ones.") from error
    return table


def _repair(token: re.Match[str], prose: Collection[str]) -> str:
    if token["key"]:
        cut_short = token["bare"] and token.string.startswith("#", token.end())
        if cut_short and _plain_key(token["key"]) in prose:
            line = token.string.count("\n", 0, token.start()) + 1
            raise InputError(
                f"Line {line} has a # that may start a comment. Put the text in quotes."
            )
        value = token["bare"] or token["curly"]
        return f'"{_plain_key(token["key"])}" = ' + ("" if value is None else _string(value))
    if token["dotted"]:  # the parser's time grows with the square of their number
        raise InputError("A key has too many dots in it. Remove them.")
    if token["header"]:
        return token["open"] + _plain_key(token["header"])
    if token["number"]:
        return _string(token["number"])
    kept = token["keep"] or " "
    return re.sub(_BACKSLASH, lambda found: found[1] or r"\\", kept) if kept[0] == '"' else kept


def _string(text: str) -> str:
    return json.dumps(text.strip(), ensure_ascii=False)


def _plain_key(key: str) -> str:
    return "_".join(key.lower().replace("-", " ").split())


def _with_plain_keys(value: Any) -> Any:
    if isinstance(value, list):
        return [_with_plain_keys(item) for item in value]
    if not isinstance(value, dict):
        return value
    table = {_plain_key(key): _with_plain_keys(item) for key, item in value.items()}
    if len(table) < len(value):
        raise InputError("A key is given twice, in two spellings. Keep one.")
    return table


def require_keys(table: Mapping[str, object], known: Collection[str]) -> None:
    for key in table:
        if key not in known:
            raise unknown("key", key, known)


def text_of(key: str, value: object) -> str:
    """A value as text. A list of digits becomes one row, and any other list one row an item."""
    if isinstance(value, dict):
        raise InputError(f'{key} should be a value, not a table. Write {key} = "...".')
    if isinstance(value, list):
        items = [text_of(key, item) for item in value]
        return (" " if all(len(item) == 1 for item in items) else "; ").join(items)
    return str(value)


def whole_number(key: str, value: object, least: int, most: int) -> int:
    digits = re.fullmatch(r"\+?(\d[\d_]{0,17})(\.0+)?", text_of(key, value).strip())
    number = int(digits[1].replace("_", "")) if digits else least - 1
    if not least <= number <= most:
        raise InputError(
            f"{key} is {quoted(str(value))}. Give a whole number from {least} to {most:,}."
        )
    return number


def require_version(table: Mapping[str, object], newest: int) -> None:
    """A file without a version is version 1, for good."""
    version = whole_number("version", table.get("version", 1), 1, 10**6)
    if version > newest:
        raise InputError(
            f"It is in format version {version}, and this hamtui reads up to {newest}. "
            "Upgrade hamtui."
        )
