"""The one reader of words as people write them."""

import re

from hamtui.codec.convention import Convention, overall_is_leftmost
from hamtui.codec.errors import InputError, counted, quoted
from hamtui.codec.positional import MAX_DATA_BITS, parity_bits_for

FORMS = ("bits", "hex", "octal", "decimal", "text", "ascii7")
MAX_LENGTH = MAX_DATA_BITS + parity_bits_for(MAX_DATA_BITS) + 1
MAX_TYPED = 10 * MAX_LENGTH  # room for the longest word in the airiest spelling

_DIGITS = {"bits": "01", "octal": "01234567", "decimal": "0123456789", "hex": "0123456789abcdef"}
_BITS_PER_DIGIT = {"bits": 1, "octal": 3, "hex": 4}
_PREFIXES = {"0b": "bits", "0o": "octal", "0x": "hex"}
_BASES = {"2": "bits", "8": "octal", "10": "decimal", "16": "hex"}
_SEPARATORS = " \n,;_|/'\""
_LOOK_ALIKES = {"o": "0", "l": "1", "i": "1"}
_FOLDS = (
    dict.fromkeys("\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\xad", "")
    | dict.fromkeys("“”„", '"')
    | dict.fromkeys("‘’`", "'")
    | {"\r": "\n", "\n": "\n", "、": ",", "│": "|", "–": "-", "−": "-"}
)
_TOO_LONG = f"That word is too long. Give at most {MAX_DATA_BITS:,} data bits."


def fold(text: str) -> str:
    """Turn the digits, spaces and quotes that PDFs and other keyboards make into plain ones."""

    def plain(character: str) -> str:
        if character in _FOLDS:
            return _FOLDS[character]
        if "！" <= character <= "～":
            return chr(ord(character) - ord("！") + ord("!"))
        if character.isdecimal():
            return str(int(character))
        return " " if character.isspace() else character

    return "".join(map(plain, text))


def read_word(text: str, form: str = "bits", width: int | None = None) -> str:
    """Return the bits that `text` spells, leading zeros included.

    >>> read_word("[1, 0, 1, 1]"), read_word("0x0F"), read_word("21", "decimal", width=7)
    ('1011', '00001111', '0010101')
    """
    if not isinstance(text, str):
        raise InputError("Give the word as a string, such as '0110': a number loses leading zeros.")
    if len(text) > MAX_TYPED:
        raise InputError(_TOO_LONG)
    if form == "bits" and not text.strip("01"):
        bits = text
    elif form in ("text", "ascii7"):
        bits = _read_text(text, 8 if form == "text" else 7)
    else:
        bits = _read_number(fold(text), form, width)
    if not bits:
        raise InputError("The word is empty. Type its bits, such as 1011.")
    if width is not None:
        bits = fit(bits, width)
    if len(bits) > MAX_LENGTH:
        raise InputError(_TOO_LONG)
    return bits


def read_received(
    text: str, convention: Convention, form: str = "bits", width: int | None = None
) -> str:
    """Read a codeword, making sure that a bit set apart by `/` is taken as the overall bit."""
    bits = read_word(text, form, width)
    if len(bits) != len(text) and form == "bits" and (plain := fold(text)).count("/") == 1:
        left, right = (len(re.findall("[01]", side)) == 1 for side in plain.split("/"))
        if left != right and not convention.secded:
            raise InputError(
                "The / sets an overall parity bit apart, but SECDED is off. "
                "Turn it on (--secded), or leave out the /."
            )
        if left != right and left != overall_is_leftmost(convention):
            other = "zero" if convention.overall == "end" else "end"
            raise InputError(
                f"The / sets the overall bit apart on the {'left' if left else 'right'}, but this "
                f"convention has it at the other end. Use --overall {other}, or the other --order."
            )
    return bits


def fit(bits: str, width: int) -> str:
    """Pad or drop leading zeros, never a one."""
    if not 1 <= width <= MAX_LENGTH:
        raise InputError(f"A width of {width} is impossible. Give one from 1 to {MAX_LENGTH:,}.")
    significant = bits.lstrip("0")
    if len(significant) > width:
        raise InputError(
            f"The word does not fit in {counted(width, 'bit')} without losing a one. "
            f"Give a --width of {len(significant)} or more."
        )
    return significant.zfill(width)


def _read_text(text: str, size: int) -> str:
    for character in text:
        if not character.isascii():
            utf8 = character.encode(errors="replace").hex().upper()
            raise InputError(
                f"{quoted(character)} is not ASCII, so its bits depend on the encoding. "
                f"Give the bytes in hex instead (in UTF-8 it is 0x{utf8})."
            )
    return "".join(f"{ord(character):0{size}b}" for character in text)


def _read_number(text: str, form: str, width: int | None) -> str:
    body, marked = _unwrap(text.strip())
    if marked and form not in ("bits", marked):
        raise InputError(
            f"The word is marked as {marked}, but --as says {form}. Leave out one of the two"
            + (", or put 0x in front." if form == "hex" else ".")
        )
    form = marked or form
    lines = [line.strip(_SEPARATORS) for line in text.splitlines() if line.strip()]
    if len(lines) > 1 and max(map(len, lines)) > 1 and not text.lstrip().startswith("["):
        raise InputError(
            f"There are {len(lines)} lines, which may be one word or several. "
            "Give one word, on one line."
        )
    allowed = _DIGITS[form] + _DIGITS[form].upper() + _SEPARATORS
    for character in body:
        if character not in allowed:
            raise _stray(text.strip(), body, character, form)
    parts = re.findall("[0-9a-fA-F]+", body)
    digits = "".join(parts)
    if form != "decimal" or not digits:
        size = _BITS_PER_DIGIT.get(form)
        return "".join(f"{int(digit, 16):0{size}b}" for digit in digits)
    if len(parts) > 1:
        raise InputError(f"{quoted(body)} may be one number or several. Write one, without gaps.")
    if len(digits) > MAX_LENGTH // 3:
        raise InputError(_TOO_LONG)
    if width is None and len(digits) > 1 and digits[0] == "0":
        raise InputError(
            "Leading zeros in decimal do not say how many bits there are. Add --width."
        )
    return f"{int(digits):b}"


def _unwrap(text: str) -> tuple[str, str | None]:
    """Take off quotes, brackets and marks of the base; return the digits and that base."""
    marked = None
    text = text.strip("'\" ")
    if suffix := re.search(r"(?<=\))_?(2|8|10|16)$|(?<=[01]_)2$|(₂|₈|₁₀|₁₆)$", text):
        base = suffix[0].lstrip("_").translate(str.maketrans("₀₁₂₆₈", "01268"))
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
        remedy = f"Type the digit {_LOOK_ALIKES[character.lower()]} there."
    elif form != "bits":
        remedy = f"Use only {_DIGITS[form]}."
    elif re.fullmatch(r"(?i)\d*'[hb][\da-f_]+|[\da-f_]+h|[01_]+b", body):
        remedy = "Write bits with nothing around them, and hex with 0x in front."
    elif digits <= set(_DIGITS["decimal"]):
        remedy = "Use only 0 and 1, or add --as decimal, --as hex or --as octal."
    elif digits <= set(_DIGITS["hex"]):
        remedy = "For hex, put 0x in front or add --as hex."
    else:
        remedy = "Use only 0 and 1, or add --as text for letters."
    return InputError(f"{cause} {remedy}")
