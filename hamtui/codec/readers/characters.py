"""From the digits, spaces and quotes that PDFs and other keyboards make to plain ones."""

import re

SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")

_FOLDS = (
    dict.fromkeys("\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\xad", "")
    | dict.fromkeys("“”„", '"')
    | dict.fromkeys("‘’`", "'")
    | dict.fromkeys("–−‐‑", "-")
    | {"\r": "\n", "\n": "\n", "、": ",", "│": "|"}
)


def fold(text: str) -> str:
    return text.translate({ord(character): _plain(character) for character in set(text)})


def with_carets(text: str) -> str:
    """
    >>> with_carets("x³ + x**2")
    'x^3 + x^2'
    """
    raised = re.sub("[⁰¹²³⁴-⁹⁻]+", r"^\g<0>", text)
    return raised.translate(_SUPERSCRIPTS).replace("**", "^")


def _plain(character: str) -> str:
    if character in _FOLDS:
        return _FOLDS[character]
    if "！" <= character <= "～":
        return chr(ord(character) - ord("！") + ord("!"))
    if character.isdecimal():
        return str(int(character))
    return " " if character.isspace() else character
