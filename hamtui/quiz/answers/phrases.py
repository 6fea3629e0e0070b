"""The phrases that a verdict on a word is made of, and the verdicts that each allows.

Patterns are in `tidy` spelling. A verdict is a position, `none`, `double` or `uncorrectable`.
"""

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.convention import first_side
from hamtui.codec.labels import check_names
from hamtui.quiz.answers.format import NUMBER, number_of
from hamtui.quiz.answers.names import any_of, named_positions, syndrome_places, word_letters

HOPELESS = frozenset(["double", "uncorrectable"])
MANY = "many"  # a count of errors that answers nothing
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth")

_BAD = r"(?:flipped|wrong|bad|in error|incorrect|corrupt(?:ed)?|faulty)"
_IS_BAD = rf"(?:(?:is|was|are|were|has|have|got) )?(?:been )?(?:{_BAD}|detected|found)"
_MAYBE_BAD = f"(?: {_IS_BAD})?"
_THINGS = rf"(?:- )?(?:(?:{_BAD} )?bits?(?: (?:- )?(?:errors?|flips?))?|errors?|flips?)"
_PLACE = r"(?:#|bit position|bit|position|pos|column|cell)(?: (?:number|no|[:=#.(-]|is))*"
_NO_MORE_DIGITS = r"(?! (?:[,;:.+-] )?\d)"  # 1 1 1 is bits, not position 1 three times
_NOT_COUNTING = rf"(?! (?:{_THINGS}|{_IS_BAD})\b)"
# Words that join phrases and say nothing, except where they would make a number a count or a bit.
_LARGEST_SYNDROME = 2**14  # of the longest Hamming code
_JOINT = (
    r"[,;:=()\[\].-]|i\.e\.?|so|hence|and|but|yet|at|in|on|is|was|the|it|which|gives"
    r"|an?(?! [01]\b)|(?:this )?(?:code)?word(?= is| has)"
    rf"|(?:there is|there are|has)(?! {NUMBER}\b{_NOT_COUNTING})"
)


class Phrase(NamedTuple):
    verdicts: frozenset[str]
    meaning: str  # for a message
    decides: bool = True  # working does not: it leaves the last step to be made


Meanings = Callable[[re.Match[str]], list[Phrase]]


def at(position: int) -> Phrase:
    return Phrase(frozenset([str(position)]), f"position {position}")


class Phrasebook:
    """`counts`: a double error is a possible answer. `terse`: as for `--answer`, where no question
    has put words in the student's mouth, so that `5 wrong` and `no` have one meaning each.
    """

    def __init__(self, code: Code, counts: bool, terse: bool) -> None:
        self._code, self._counts, self._terse = code, counts, terse

    @cached_property
    def numbers(self) -> frozenset[str]:
        """The positions, and the other numbers that a syndrome can spell, short of huge ones."""
        spelt = range(min(2**self._code.syndrome_bits, _LARGEST_SYNDROME) + 1)
        return frozenset(map(str, [*spelt, *self._code.positions]))

    def phrases_at(self, words: str, start: int) -> Iterator[tuple[int, Phrase | None]]:
        """Each phrase that starts here, and where it ends. None is a word that only joins."""
        if joint := re.compile(f"(?:{_JOINT})(?= |$)").match(words, start):
            yield joint.end(), None
        for pattern, meanings in self._rules:
            if found := pattern.match(words, start):
                yield from ((found.end(), phrase) for phrase in meanings(found))

    @cached_property
    def _rules(self) -> list[tuple[re.Pattern[str], Meanings]]:
        rules = self._how_many() | self._where() | self._working()
        for name in set("dnu") & set(named_positions(self._code)):  # a bit's name, and no initial
            rules = {rule.replace(f"^{name}$", "(?!)"): found for rule, found in rules.items()}
        return [(re.compile(f"(?:{rule})(?= |$)"), meanings) for rule, meanings in rules.items()]

    def _how_many(self) -> dict[str, Meanings]:
        some = Phrase(self.numbers | HOPELESS, "an error")
        no_error = (
            rf"(?:(?:errors?|{_BAD}) [:=] )?none(?: of (?:them|the bits))?|no {_THINGS}|nothing"
            r"|^n$|error (?:- )?free|every check holds|all checks hold"
            # Not in `nothing is correct`, nor in `correct bit 5`.
            r"|(?:^|(?<=^a )|(?<=^an )|(?<=word is )|(?<=[,;:=] ))"
            r"(?:clean|ok|valid|correct)(?=$| [,;:=(])"
        )
        an_error = rf"(?:bit )?(?:error|flip)|{_BAD} bit|bit {_BAD}|{_BAD}(?= {_PLACE}| at| in)"
        hopeless = (
            "^u$|uncorrectable|(?:detected but )?not correctable"
            "|(?:can ?not|can ' t) (?:be corrected|correct)"
        )
        plural = rf"(?:{_BAD} )?bits(?: {_IS_BAD})?|errors|flips|(?:there )?are"
        return {
            f"(?:{no_error}){_MAYBE_BAD}": lambda _: [self._count(0)],
            "^no$": lambda _: [self._count(0)] if self._terse else [],
            f"(?:{an_error}){_MAYBE_BAD}": lambda _: [some],
            f"single(?: {_THINGS})?{_MAYBE_BAD}": lambda _: [self._count(1)],
            f"^d$|double(?: {_THINGS})?{_MAYBE_BAD}": lambda _: [_DOUBLE],
            hopeless: lambda _: [Phrase(HOPELESS, "uncorrectable")],
            f"({NUMBER}) {_THINGS}{_MAYBE_BAD}": self._number_and_noun,
            f"(?:{plural})(?: [:=])? ({NUMBER})": lambda found: [self._count(number_of(found[1]))],
            f"(?:error|flip) [:=] ({NUMBER})": self._maybe_a_count,
            f"({NUMBER}) {_IS_BAD}": self._number_and_verb,
            f"{_BAD}(?: [:=])? ({NUMBER}){_NOT_COUNTING}{_NO_MORE_DIGITS}": self._maybe_a_count,
        }

    def _where(self) -> dict[str, Meanings]:
        code, names = self._code, named_positions(self._code)
        labels = any_of(name for name in names if name != f"bit {names[name]}")
        letter = any_of(word_letters(code))
        ordinals = any_of(_ORDINALS if code.positions[0] == 1 else ())
        in_binary = "0b([01]{1,16})" if code.syndrome_is_position or self._terse else "(?!)"
        side = f" from the {first_side(code.convention)}" if min(code.positions) == 1 else "(?!)"
        place, named = f"(?: {_PLACE})?(?:{side})?", f"(?:{_PLACE} |(?:parity|data|check) bit )?"
        return {
            f"{_PLACE} ({NUMBER}){_NO_MORE_DIGITS}{_MAYBE_BAD}": _numbered,
            rf"({NUMBER}){_NOT_COUNTING}{_NO_MORE_DIGITS}": self._bare_number,
            rf"(\d{{1,4}})(?:st|nd|rd|th){place}{_MAYBE_BAD}": _numbered,
            rf"(\d{{1,4}}) (?:position|pos){_MAYBE_BAD}": _numbered,
            f"({ordinals}){place}{_MAYBE_BAD}": lambda found: [at(_ORDINALS.index(found[1]) + 1)],
            f"{named}({labels})(?: bit)?{_MAYBE_BAD}": lambda found: [at(names[found[1]])],
            rf"{named}{letter}(\d{{1,4}}){_MAYBE_BAD}": _numbered,
            f"{named}{in_binary}{_MAYBE_BAD}": lambda found: [at(int(found[1], 2))],
        }

    def _working(self) -> dict[str, Meanings]:
        code, places = self._code, syndrome_places(self._code)
        bits = rf"([01](?:(?: [,-])? ?[01]){{{code.syndrome_bits - 1}}})(?: ₂)?"
        parity = {
            n: p
            for n, p in named_positions(code).items()
            if n in places and code.syndrome_is_position
        }
        term = rf"(?:\d{{1,4}}|{any_of(parity)})"
        order = " ?(?:, )?".join(check_names(code)[g].lower() for g in code.syndrome_order)

        def total(terms: str) -> Phrase:
            return at(sum(parity.get(one) or int(one) for one in terms.split(" + ")))

        return {
            # Without its total, a sum may as well list the two bits of a double error.
            rf"{term}(?: \+ {term})+": lambda found: [total(found[0])._replace(decides=False)],
            "(?:syndrome|s)(?: [:=]| is)* (0)": self._syndrome,
            f"(?:syndrome|s|{order})(?: [:=]| is)* {bits}": self._syndrome,
            f"(?!0[01]$){bits}": self._syndrome,  # 01 is a position, as 05 is
            "([01]{2,16})(?: ₂)?(?= = )": self._syndrome,
            "overall (?:parity |check )?(holds|fails)": self._overall_check,
            f"({any_of(places)}) (?:= ([01])|(fails|holds))": lambda found: [
                self._check(places[found[1]], fails=(found[2] or found[3]) in ("1", "fails"))
            ],
        }

    def _count(self, errors: int) -> Phrase:
        if errors == 0:
            return Phrase(frozenset(["none"]), "no error")
        if errors == 1:
            return Phrase(self.numbers, "one error")
        if errors == 2 and (self._counts or self._terse):
            return _DOUBLE
        return Phrase(frozenset([MANY]), f"{errors} errors")

    def _number_and_noun(self, found: re.Match[str]) -> list[Phrase]:
        """`2 bits` and `3 errors` count. No decoder counts to 5, so a terse `5 error` places."""
        number = number_of(found[1])
        if self._terse and number > 2 and not re.search("bits|errors|flips", found[0]):
            return [at(number)]
        if re.fullmatch(r"0+ bit.*|\d+ bit is.*", found[0]) and number != 1:  # may be `bit 0`
            return self._maybe_a_count(found)
        return [self._count(number)]

    def _number_and_verb(self, found: re.Match[str]) -> list[Phrase]:
        """`2 flipped` counts and `5 is flipped` places. `5 flipped` may do either."""
        number = number_of(found[1])
        if re.search(r"\b(is|was|has)\b", found[0]):
            return self._maybe_a_count(found)
        if re.search(r"\b(are|were|have)\b", found[0]) or number == 1:
            return [self._count(number)]
        if number == 2 and self._counts:
            return [_DOUBLE]
        if number == 0 and (found[1] == "zero" or 0 not in self._code.column):
            return [self._count(0)]
        return [at(number)] if self._terse and number > 2 else [self._count(number), at(number)]

    def _maybe_a_count(self, found: re.Match[str]) -> list[Phrase]:
        number = number_of(found[1])
        in_doubt = number <= 1 or (number == 2 and self._counts)
        if in_doubt and not (self._terse and found[1].isdigit()):
            return [self._count(number), at(number)]
        return [at(number)]

    def _bare_number(self, found: re.Match[str]) -> list[Phrase]:
        """Digits are a position. A small number in letters may be how many."""
        if found[1].isdigit() or (self._terse and found[1] == "zero"):
            return _numbered(found)
        return self._maybe_a_count(found)

    def _syndrome(self, found: re.Match[str]) -> list[Phrase]:
        code, digits = self._code, re.sub(r"\D", "", found[1])
        verdicts = set(HOPELESS) if "1" in digits else {"none"}
        if code.has_hamming_groups or digits == "0":
            digits = digits.zfill(code.syndrome_bits)
        if code.syndrome_is_position:
            verdicts.add(str(int(digits, 2)))
        verdicts |= {str(p) for p, c in code.column.items() if code.spell_syndrome(c) == digits}
        return [Phrase(frozenset(verdicts), f"the syndrome {digits}", decides=False)]

    def _overall_check(self, found: re.Match[str]) -> list[Phrase]:
        verdicts = self.numbers if found[1] == "fails" else frozenset(["none", "double"])
        return [Phrase(verdicts, f"that the overall check {found[1]}", decides=False)]

    def _check(self, place: int, fails: bool) -> Phrase:
        code, group = self._code, self._code.syndrome_order[place]
        verdicts = {str(p) for p, column in code.column.items() if column >> group & 1 == fails}
        verdicts |= HOPELESS if fails else HOPELESS | {"none"}
        meaning = f"that {check_names(code)[group]} {'fails' if fails else 'holds'}"
        return Phrase(frozenset(verdicts), meaning, decides=False)


_DOUBLE = Phrase(frozenset(["double"]), "two errors")


def _numbered(found: re.Match[str]) -> list[Phrase]:
    return [at(number_of(found[1]))]
