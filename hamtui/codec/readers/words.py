"""The one reader of words as people write them."""

import re

from hamtui.codec.convention import Convention, overall_is_leftmost
from hamtui.codec.definitions.positional import MAX_DATA_BITS, parity_bits_for
from hamtui.codec.errors import InputError, Option, OptionError
from hamtui.codec.readers.characters import SUBSCRIPTS, fold
from hamtui.codec.readers.markup import MAX_PASTE, strip_markup
from hamtui.codec.wording import counted, quoted

INPUT_FORMATS = ("bits", "hex", "octal", "decimal", "text", "ascii7")
OUTPUT_FORMATS = ("hex", "decimal", "text", "ascii7")
LETTER_BITS = {"text": 8, "ascii7": 7}
MAX_LENGTH = MAX_DATA_BITS + parity_bits_for(MAX_DATA_BITS) + 1
MAX_TYPED = 10 * MAX_LENGTH  # room for the longest word in the airiest spelling

_DIGITS = {"bits": "01", "octal": "01234567", "decimal": "0123456789", "hex": "0123456789abcdef"}
_BITS_PER_DIGIT = {"octal": 3, "hex": 4}
_PREFIXES = {"0b": "bits", "0o": "octal", "0x": "hex"}
_BASES = {"2": "bits", "8": "octal", "10": "decimal", "16": "hex"}
_SEPARATORS = " \n,;_|/'\""
_LOOK_ALIKES = {"o": "0", "l": "1", "i": "1"}
_TOO_LONG = f"That word is too long. Give at most {MAX_DATA_BITS:,} data bits."
_VERILOG = r"(?i)(?<![\w'])(\d{1,5}|(?='h))'s?([bodh]) ?([\da-f_]+)(?![\w'])"
_VERILOG_BASES = {"b": "bits", "o": "octal", "d": "decimal", "h": "hex"}


class SeveralWords(InputError):
    """Lines or rows, where one word is wanted."""


class InvalidDigit(OptionError):
    """A character that is not a digit in the word's format."""

    def __init__(self, cause: str, *remedy: str | Option, wrong_format: bool = False) -> None:
        super().__init__(cause, *([" ", *remedy] if remedy else []))
        self.cause = cause
        self.wrong_format = wrong_format  # the remedy is about formats, and not about a typing slip


def read_word(text: str, form: str = "bits", width: int | None = None) -> str:
    """Return the bits that `text` spells, leading zeros included.

    >>> read_word("[1, 0, 1, 1]"), read_word("0x0F"), read_word("21", "decimal", width=7)
    ('1011', '00001111', '0010101')
    """
    if not isinstance(text, str):
        raise InputError("Give the word as a string, such as '0110': a number loses leading zeros.")
    if len(text) > MAX_TYPED:
        raise InputError(_TOO_LONG)
    bits = read_digits(text, form, width)
    if width is not None:
        bits = fit(bits, width)
    if len(bits) > MAX_LENGTH:
        raise InputError(_TOO_LONG)
    return bits


def read_digits(text: str, form: str, width: int | None = None, several: bool = False) -> str:
    """As `read_word`, at any length. With `several`, lines and rows are parts of one message."""
    if form == "bits" and not text.strip("01"):
        bits = text
    elif form in LETTER_BITS:
        bits = _read_text(text, LETTER_BITS[form])
    else:
        bits = _read_number(fold(text), form, width, several)
    if not bits:
        raise InputError("The word is empty. Type its bits, such as 1011.")
    return bits


def is_numeral(text: str, form: str = "bits") -> bool:
    """Whether a word is in hex, octal or decimal, whose leading zeros may only be filling."""
    if form != "bits":
        return form in _DIGITS
    return re.search(r"(?i)0[xo]|'s?h|\d's?[od]|\)_?(8|16)|₈|₆", text) is not None


def read_received(
    text: str, convention: Convention, form: str = "bits", width: int | None = None
) -> str:
    """Read a codeword, making sure that a bit set apart by `/` is taken as the overall bit."""
    bits = read_word(text, form, width)
    if len(bits) != len(text) and form == "bits" and (plain := fold(text)).count("/") == 1:
        left, right = (len(re.findall("[01]", side)) == 1 for side in plain.split("/"))
        if left != right and not convention.secded:
            raise OptionError(
                "The / sets an overall parity bit apart, but SECDED is off. Turn it on (",
                Option("secded", True),
                "), or leave out the /.",
            )
        if left != right and left != overall_is_leftmost(convention):
            other = "zero" if convention.overall == "end" else "end"
            raise OptionError(
                f"The / sets the overall bit apart on the {'left' if left else 'right'}, but this "
                "convention has it at the other end. Use ",
                *(Option("overall", other), ", or the other ", Option("order"), "."),
            )
    return bits


def fit(bits: str, width: int, most: int = MAX_LENGTH) -> str:
    """Pad or drop leading zeros, never a one."""
    if not 1 <= width <= most:
        raise InputError(f"A width of {width} is impossible. Give one from 1 to {most:,}.")
    significant = bits.lstrip("0")
    if len(significant) > width:
        raise OptionError(
            f"The word does not fit in {counted(width, 'bit')} without losing a one. Give a ",
            Option("width"),
            f" of {len(significant)} or more.",
        )
    return significant.zfill(width)


def _read_text(text: str, size: int) -> str:
    if foreign := re.search(r"[^\x00-\x7f]", text):
        utf8 = foreign[0].encode(errors="replace").hex().upper()
        raise InputError(
            f"{quoted(foreign[0])} is not ASCII, so its bits depend on the encoding. "
            f"Give the bytes in hex instead (in UTF-8 it is 0x{utf8})."
        )
    return text.translate({number: f"{number:0{size}b}" for number in range(128)})


def _read_number(text: str, form: str, width: int | None, several: bool) -> str:
    if form == "bits":
        text = _undressed(text)
    if "'" in text and (form == "bits" or (form == "hex" and "'h" in text.lower())):
        plain = re.sub(_VERILOG, _verilog, text)
        text, form = plain, form if plain == text else "bits"
    if several:
        text = text.translate(dict.fromkeys(b"[]{}()", " "))
    body, marked = _unwrap(text.strip())
    if marked and form not in ("bits", marked):
        remedy = "Leave out one of the two" + (", or put 0x in front." if form == "hex" else ".")
        raise OptionError(
            f"The word is marked as {marked}, but ", Option("as"), f" says {form}. {remedy}"
        )
    form = marked or form
    if not several:
        _require_one_line(text)
    body = re.sub(r"(?<=\w)(?:-| - )(?=\w)", " ", body) if "-" in body else body
    if stray := re.search(f"[^{_DIGITS[form]}{_DIGITS[form].upper()}{_SEPARATORS}]", body):
        raise _stray(text.strip(), body, stray[0], form)
    digits = body.translate(dict.fromkeys(map(ord, _SEPARATORS)))
    if form == "bits" or not digits:
        return digits
    if form != "decimal":
        size = _BITS_PER_DIGIT[form]
        return f"{int(digits, 2**size):0{size * len(digits)}b}"
    if digits != body.strip(_SEPARATORS):
        raise InputError(f"{quoted(body)} may be one number or several. Write one, without gaps.")
    if len(digits) > MAX_LENGTH // 3:
        raise InputError(_TOO_LONG)
    if width is None and len(digits) > 1 and digits[0] == "0":
        raise OptionError(
            "Leading zeros in decimal do not say how many bits there are. Add ",
            Option("width"),
            ".",
        )
    return f"{int(digits):b}"


def _undressed(text: str) -> str:
    """Most words have no dress, and `--json` is spared the import and its patterns."""
    if not re.search(r"[^\da-fA-FxXoO\s,;_|/'\"\[\](){}-]|\A[01],00", text):
        return text
    return strip_markup(text).text if len(text) <= MAX_PASTE else text


def _verilog(found: re.Match[str]) -> str:
    """The bits of a literal such as 39'h2A, which gives its own length."""
    width = int(found[1]) if found[1] else None
    bits = _read_number(found[3].replace("_", ""), _VERILOG_BASES[found[2].lower()], width, False)
    if width is not None and len(bits.lstrip("0")) > width:
        raise InputError(f"{quoted(found[0])} has more bits than its length says. Mend either.")
    return bits if width is None else fit(bits, width)


def _require_one_line(text: str) -> None:
    lines = [line.strip(_SEPARATORS) for line in text.splitlines() if line.strip()]
    in_brackets = text.lstrip().startswith(("[", "(["))  # where a long word may be broken
    in_rows = re.search(r"[\]}][,\s]*[\[{]", text)
    if in_rows or (len(lines) > 1 and max(map(len, lines)) > 1 and not in_brackets):
        cause = "There are several rows" if in_rows else f"There are {len(lines)} lines"
        raise SeveralWords(
            f"{cause}, which may be one word or several. Give one word, on one line."
        )


def _unwrap(text: str) -> tuple[str, str | None]:
    """Take off quotes, brackets and marks of the base; return the digits and that base."""
    marked = None
    text = text.rstrip("; ").strip("'\" ")
    if suffix := re.search(r"(?<=\))_?(2|8|10|16)$|(?<=[01]_)2$|(₂|₈|₁₀|₁₆)$", text):
        base = suffix[0].lstrip("_").translate(SUBSCRIPTS)
        # In hex, 0x1_2 is two digits and no mark.
        if text[suffix.start() - 1] != "_" or not text[:-1].strip("01_ "):
            text, marked = text[: suffix.start()].strip(), _BASES[base]
    while text[:1] + text[-1:] in ("[]", "()", "{}"):
        text = text[1:-1].strip()
    prefix = text[:2].lower()
    if prefix in _PREFIXES and marked is None:
        text, marked = re.sub(rf"(?i)(^|(?<=[\s,])){prefix}", "", text), _PREFIXES[prefix]
    return text, marked


def _stray(text: str, body: str, character: str, form: str) -> InputError:
    place = text.find(character, max(text.find(body), 0)) + 1
    kind = "a bit" if form == "bits" else f"a digit in {form}"
    cause = f"{quoted(character)} (character {place} of {quoted(text)}) is not {kind}."
    digits = set(body.lower()) - set(_SEPARATORS)
    if character.lower() in _LOOK_ALIKES and digits <= {*_DIGITS[form], *_LOOK_ALIKES}:
        return InvalidDigit(cause, f"Type the digit {_LOOK_ALIKES[character.lower()]} there.")
    if form == "bits" and re.fullmatch(r"(?i)[\da-f_]+h|[01_]+b", body):
        return InvalidDigit(cause, "Write bits with nothing around them, and hex with 0x in front.")
    return InvalidDigit(cause, *_format_remedy(form, digits), wrong_format=True)


def _format_remedy(form: str, digits: set[str]) -> tuple[str | Option, ...]:
    if form != "bits":
        return (f"Use only {_DIGITS[form]}.",)
    decimal, in_hex, octal, text = (Option("as", f) for f in ("decimal", "hex", "octal", "text"))
    if digits <= set(_DIGITS["decimal"]):
        return "Use only 0 and 1, or add ", decimal, ", ", in_hex, " or ", octal, "."
    if digits <= set(_DIGITS["hex"]):
        return "For hex, put 0x in front or add ", in_hex, "."
    return "Use only 0 and 1, or add ", text, " for letters."
