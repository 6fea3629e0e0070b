"""The grammar of an answer in bits: a word in any spelling, or each bit by its name."""

import re
from collections.abc import Collection, Mapping

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.readers.words import MAX_TYPED, fit, is_numeral, read_word
from hamtui.codec.wording import counted, listed, quoted
from hamtui.quiz.answers.format import AnswerFormat, bare, no_answer, tidy
from hamtui.quiz.answers.names import any_of, names_at, require_known, syndrome_places
from hamtui.quiz.answers.polynomial import also_as_terms

# What may stand in front of the bits, to say what they are.
_NOUNS = {
    "data": r"(?:original |corrected |sent )?"
    r"(?:data(?: ?word| bits)?|message)(?: sent)?|[dmu](?= ?=)",
    "codeword": r"(?:corrected |sent |whole )?(?:code ?word|word)|corrected|[cvt](?= ?=)",
    "syndrome": r"syndrome|remainder|[sz](?= ?=)",
    "check bits": r"(?:check|parity) bits",
    "missing bits": r"missing bits",
}
_LINK = r" +(?:is|are|was)\b| [a-z](?= ?=)"  # the data is 1011; the syndrome z = 110
_BETWEEN = r"(?: [,;]| and)* "


def noun_in_front(text: str) -> tuple[str | None, str]:
    """
    >>> noun_in_front("The data is 1011")
    ('data', '1011')
    """
    text = bare(text)
    for noun, spellings in _NOUNS.items():
        front = rf"(?i)(?:the )?(?:{spellings})(?![a-z])(?:{_LINK})?\s*[:=]?\s*"
        if found := re.match(front, text):
            return noun, text[found.end() :]
    return None, text


def read_bits(text: str, length: int = 0) -> str:
    """A word as the commands take it, but under no name. Hex gets `length` if it fits."""
    if re.search("[=:#%]", text):  # a name may say that the bits are something else
        raise InputError("Give the bits alone.")
    bits = read_word(text)
    return fit(bits, length) if is_numeral(text) and 0 < length >= len(bits.lstrip("0")) else bits


def bits_format(
    hint: str,
    length: int,
    nouns: Collection[str] = (),
    places: Mapping[str, int] | None = None,
    also: Collection[int] = (),
) -> AnswerFormat:
    """`places` has the names that its bits go by, and `also` the other lengths that count."""

    def read(text: str) -> str:
        if len(text) > MAX_TYPED:
            raise no_answer(text, hint)
        noun, rest = noun_in_front(text)
        if places and tidy(text[:40]).partition(" =")[0] in places and text.count("=") >= length:
            noun, rest = None, bare(text)  # a bit may be called c or d
        if noun and noun not in nouns:
            raise InputError(f"The question does not ask for the {noun}. Give {hint}.")
        rest = re.sub(r"(?i)(?<=[01])\s+was sent$|(?<=[])])(\^?t|ᵀ)$", "", rest)
        if re.fullmatch("[01]*[?][01?]*", rest):
            raise InputError(f"Fill in the {counted(rest.count('?'), 'bit')} still marked ?.")
        if places and (named := _by_name(tidy(rest), places, length, hint)):
            return named
        try:
            bits = read_bits(rest, length)
        except InputError as error:
            if places:
                require_known(text, places)
            raise no_answer(text, hint) from error
        if len(bits) != length and len(bits) not in also:
            raise InputError(f"That is {counted(len(bits), 'bit')}. Give {hint}.")
        return bits

    return AnswerFormat(hint, read, bits=length, keys="01")


def _by_name(words: str, places: Mapping[str, int], length: int, hint: str) -> str | None:
    """`P1 = 0, P2 = 1` or `P1 P2 = 01`, in any order. None for text of another shape."""
    if "=" not in words and ":" not in words:
        return None
    name = any_of(places)
    equation = re.compile(
        rf"(?:\( )?({name}(?:(?: ,)? ?{name})*)(?: \))? [=:] (?:\( )?([01](?:(?: ,)? ?[01])*)"
        rf"(?: \))?(?:{_BETWEEN}|$)"
    )
    bits: dict[int, str] = {}
    while words:
        if not (found := equation.match(words)):
            return None
        names, digits = re.findall(rf"{name}(?!\d)", found[1]), re.findall("[01]", found[2])
        if len(names) != len(digits):
            raise InputError(
                f"{quoted(found[0].strip(' ,;'))} has {counted(len(names), 'name')} and "
                f"{counted(len(digits), 'bit')}. Give one bit for each name."
            )
        for one, digit in zip(names, digits, strict=True):
            if bits.setdefault(places[one], digit) != digit:
                raise InputError(f"{one.upper()} is given as both 0 and 1. Give it once.")
        words = words[found.end() :]
    if missing := [place for place in range(length) if place not in bits]:
        first_names = {place: name for name, place in reversed(list(places.items()))}
        lacking = listed([first_names[place].upper() for place in missing[:8]])
        raise InputError(f"That leaves out {lacking}. Give {hint}.")
    return "".join(bits[place] for place in range(length))


def codeword_format(code: Code, also: Collection[int] = ()) -> AnswerFormat:
    places = names_at(code, code.positions)
    form = bits_format(
        f"the whole codeword ({counted(code.length, 'bit')})",
        code.length,
        ["codeword"],
        places,
        also,
    )
    return _or_terms(form, code, "codeword", "cvtu") if code.overall_position is None else form


def data_format(code: Code) -> AnswerFormat:
    places = names_at(code, code.data_positions) if code.systematic else {}
    form = bits_format(
        f"the data alone ({counted(code.data_bits, 'bit')})", code.data_bits, ["data"], places
    )
    return _or_terms(form, code, "data", "mdui")


def _or_terms(form: AnswerFormat, code: Code, noun: str, names: str) -> AnswerFormat:
    if not (generator := code.generator_polynomial):
        return form

    def unnamed(text: str) -> str:
        found, rest = noun_in_front(text)
        return rest if found == noun else bare(text)

    return also_as_terms(form, generator, names, unnamed)


def syndrome_format(code: Code, order: str = "") -> AnswerFormat:
    """Where the syndrome is a position, `101 = 5` and `101 = 4 + 1` say the same thing twice."""
    hint = counted(code.syndrome_bits, "bit") + (f", {order}" if order else "")
    plain = bits_format(hint, code.syndrome_bits, ["syndrome"], syndrome_places(code))

    def read(text: str) -> str:
        total = r"\s*=\s*(\d{1,4}(?:\s*\+\s*\d{1,4})*)"
        found = re.fullmatch(rf"(.*?(?<![\w])[01][01 ]*[01])((?:{total})+)", bare(text)[:400])
        if not (found and code.has_hamming_groups):
            return plain.read(text)
        bits = plain.read(found[1])
        for terms in re.findall(total, found[2]):
            if (value := sum(map(int, terms.split("+")))) != int(bits, 2):
                raise InputError(
                    f"The parts disagree: in binary {bits} is not {value}. Give {plain.hint}."
                )
        return bits

    return _or_terms(plain._replace(read=read), code, "syndrome", "sr")


def blanks_format(code: Code, cells: str, hint: str, noun: str) -> AnswerFormat:
    """The bits marked ? in `cells`, or the whole word with them filled in."""
    blanks = [p for p, bit in zip(code.positions, cells, strict=True) if bit == "?"]
    places = names_at(code, blanks)
    missing = bits_format(hint, len(blanks), [noun, "codeword"], places, [code.length])

    def read(text: str) -> str:
        bits = missing.read(text)
        if len(bits) == len(blanks):
            return bits
        if code.with_bits(bits, blanks, "?" * len(blanks)) != cells:
            raise InputError(f"That changes a bit that is given. Give {missing.hint}.")
        return code.bits_at(bits, blanks)

    return missing._replace(read=read)


def check_result_format() -> AnswerFormat:
    """The result of one check."""
    hint = "0 if it holds, 1 if it fails"

    def read(text: str) -> str:
        for bit, spellings in ("0", "0|(it )?(holds?|pass(es)?)|ok"), ("1", "1|(it )?fails?"):
            if re.fullmatch(spellings, tidy(text)):
                return bit
        raise no_answer(text, hint)

    return AnswerFormat(hint, read, initials="ho", keys="01")  # holds, ok
