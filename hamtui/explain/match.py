"""Finding a course's convention, or else its matrix, from worked examples."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hamtui.codec.bits import reduce_rows
from hamtui.codec.convention import LAYOUTS, every_convention
from hamtui.codec.description import describe, why_it_cannot_correct
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_convention
from hamtui.codec.readers.words import fit, is_numeral, read_word
from hamtui.codec.wording import counted, listed

Known = Mapping[str, object]  # fields of a notation or of its convention
_MOST_LEFT_OUT = 64  # examples, of which each is left out in turn


class Example(NamedTuple):
    data: str
    bits: str
    numeral: bool  # hex comes in fours, so it does not say how many zeros the codeword starts with

    @classmethod
    def read(cls, data: str, codeword: str) -> "Example":
        return cls(data, read_word(codeword), is_numeral(codeword))

    def codeword(self, length: int) -> str | None:
        if self.numeral and len(self.bits.lstrip("0")) <= length <= len(self.bits):
            return fit(self.bits, length)
        return self.bits if len(self.bits) == length else None


@dataclass(frozen=True)
class Match:
    notations: list[Notation]  # all that turn each example's data into its codeword
    closest: Notation | None  # when none does, and one has the right lengths
    report: list[str]


def match(examples: Sequence[Example], base: Notation, known: Known | None = None) -> Match:
    """Try every convention that agrees with what is `known`. Labels are kept from `base`."""
    known, k = known or {}, len(examples[0].data)
    wrong: dict[Notation, list[list[int]]] = {}
    for candidates in _candidates(base, known):
        tried = {n: slips for n in candidates if (slips := _slips(n, examples)) is not None}
        if exact := [notation for notation, slips in tried.items() if not any(slips)]:
            return Match(exact, None, _found(exact, k, len(set(examples))))
        wrong |= tried
    flags = "that agrees with your flags " if known else ""
    none = f"No convention {flags}gives {'these codewords' if examples[1:] else 'this codeword'}."
    own, advice = _fixed_by(examples, Notation(base.order, labels=base.labels))
    if own:
        return Match(
            [own], None, [f"{none} But they fix a code, and its G:", f"  {_name(own, k)}", *advice]
        )
    if odd_one := _odd_one_out(examples, base):
        slip = f"The others all fit one code, so check {odd_one.data} {odd_one.bits} for a slip."
        return Match([], None, [f"{none} {slip}"])
    if not wrong:
        return Match([], None, [f"{none} {_lengths(examples)}", *advice])

    def distance(notation: Notation) -> tuple[bool, int]:
        # One example is near some of the many other candidates by chance.
        unusual = bool(notation.hammgen or notation.layout)
        return unusual and not examples[1:], sum(map(len, wrong[notation]))

    closest = min(wrong, key=distance)
    report = [f"{none} The closest is:", f"  {_name(closest, k)}"]
    for example, differences in zip(examples, wrong[closest], strict=True):
        if differences:
            codeword = closest.code(len(example.data)).encode(example.data)
            lead = f"For {example.data} it" if examples[1:] else "It"
            report.append(f"{lead} gives {codeword}, which differs at {_where(differences)}.")
    check = f"Check the example{'s' if examples[1:] else ''} for a slip."
    return Match(
        [], closest, [*report, f"{check} If your course gives a matrix, use that.", *advice]
    )


def _candidates(base: Notation, known: Known) -> list[list[Notation]]:
    """In the order in which they are tried."""
    positional = [with_convention(base, convention) for convention in every_convention()]
    gathered = [n._replace(layout=layout) for layout in LAYOUTS[1:] for n in positional]

    def agrees(notation: Notation) -> bool:
        own = {**notation._asdict(), **vars(notation.convention)}
        return all(own[key] == value for key, value in known.items())

    tiers = positional, [Notation(labels=base.labels, hammgen=True)], gathered
    return [list(filter(agrees, tier)) for tier in tiers]


def _slips(notation: Notation, examples: Sequence[Example]) -> list[list[int]] | None:
    """Where each example differs from what the notation gives; None if one has another length."""
    slips = []
    for example in examples:
        code = notation.code(len(example.data))
        if (word := example.codeword(code.length)) is None:
            return None
        slips.append(code.differences(code.encode(example.data), word))
    return slips


def _name(notation: Notation, data_bits: int) -> str:
    flags = notation._replace(labels="standard").as_flags()
    return f"{describe(notation.code(data_bits))}  ({' '.join(flags[2:] or flags)})"


def _found(exact: list[Notation], data_bits: int, count: int) -> list[str]:
    names = [f"  {_name(notation, data_bits)}" for notation in exact]
    if exact[1:]:
        these = "These examples" if count > 1 else "This example"
        head = f"{these} cannot tell {len(exact)} conventions apart:"
        return [head, *names, "Add another example from your notes."]
    if count > 1:
        return [
            f"One convention gives {'both' if count == 2 else f'all {count}'} codewords:",
            *names,
        ]
    doubt = "One example can fit by chance. A second would make sure."
    return ["One convention gives this codeword:", *names, doubt]


def _where(differences: list[int]) -> str:
    if len(differences) > 8:
        return f"{len(differences)} bits"
    return f"position{'s' if differences[1:] else ''} {listed(differences)}"


def _lengths(examples: Sequence[Example]) -> str:
    for data, bits, _ in examples:
        n = Notation().code(len(data)).length
        if len(bits) not in (n, n + 1):
            order = " Give the data first." if len(data) > len(bits) else ""
            size = f"With {counted(len(data), 'data bit')} it has {n} bits, or {n + 1} with SECDED"
            return f"{size}, not {len(bits)}.{order}"
    return "Check for an overall bit that is missing or extra."


def _fixed_by(examples: Sequence[Example], plain: Notation) -> tuple[Notation | None, list[str]]:
    """The linear code that the examples fix, with or without a mask, and what to say of it."""
    k, n = len(examples[0].data), max(_width(example) for example in examples)
    words = [word for e in examples if len(e.data) == k and (word := e.codeword(n))]
    if len(words) < len(examples) or n <= k or not examples[1:]:
        return None, []
    rows = [int(e.data + word, 2) for e, word in zip(examples, words, strict=True)]
    for masked in False, True:
        # With a mask, every example has one more data bit, always 1, whose row of G is that mask.
        size = k + masked
        reduced = reduce_rows([row | masked << n + k for row in rows], reversed(range(n + size)))
        if min(reduced, default=n) < n:  # data that sum to 0, with codewords that do not
            continue
        if (lacking := size - len(reduced)) > 0:
            more = f"{counted(lacking, 'more example')}, whose data are no sum of these"
            return None, [f"With {more}, they would fix its matrix."]
        g = [f"{row % 2**n:0{n}b}" for row in reduced.values()]
        own = plain._replace(generator=tuple(g[masked:]), invert=g[0] if masked else "")
        try:
            code = own.code(k)
        except InputError:  # two data words would share a codeword
            break
        spare = len(set(examples)) > size
        if masked and not spare and all("1" in example.data for example in examples):
            return None, ["No matrix gives them all, unless with a mask. One more would tell."]
        doubt = "" if spare else "Any such examples fix some code. One more would make sure."
        return own, list(filter(None, [why_it_cannot_correct(code), doubt]))
    return None, ["No matrix gives them all either."]


def _odd_one_out(examples: Sequence[Example], base: Notation) -> Example | None:
    """The only one without which the rest fix a code, and have one to spare to bear it out."""
    if not len(examples[0].data) + 2 <= len(examples) <= _MOST_LEFT_OUT:
        return None
    fixing = []
    for index, example in enumerate(examples):
        own, _ = _fixed_by([*examples[:index], *examples[index + 1 :]], Notation(base.order))
        if own and len(examples) - 1 > len(own.generator) + bool(own.invert):
            fixing.append(example)
    return fixing[0] if len(fixing) == 1 else None


def _width(example: Example) -> int:
    return len(example.bits.lstrip("0") if example.numeral else example.bits)
