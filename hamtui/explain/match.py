"""Finding a course's convention, or else its matrix, from worked examples."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hamtui.codec.bits import reduce_rows
from hamtui.codec.convention import LAYOUTS, all_conventions
from hamtui.codec.description import describe, why_it_cannot_correct
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_convention
from hamtui.codec.readers.words import fit_to_width, is_numeral, read_bits_or_hex
from hamtui.codec.wording import counted, listed

KnownOptions = Mapping[str, object]  # the given fields of `Notation` or `Convention`
_MAX_FOR_OUTLIER = 64  # with more examples, leaving out each one in turn is too slow


class Example(NamedTuple):
    data: str
    bits: str
    numeral: bool  # written as a number, such as hex, so its count of leading zeros is unknown

    @classmethod
    def read(cls, data: str, codeword: str) -> "Example":
        return cls(data, read_bits_or_hex(codeword, "codeword"), is_numeral(codeword))

    def codeword(self, length: int) -> str | None:
        """Return the codeword with this length, or None if it cannot have that length."""
        if self.numeral and len(self.bits.lstrip("0")) <= length <= len(self.bits):
            return fit_to_width(self.bits, length)
        return self.bits if len(self.bits) == length else None


@dataclass(frozen=True)
class Match:
    notations: list[Notation]  # all that turn each example's data into its codeword
    closest: Notation | None  # the nearest one with the correct lengths, if none matches
    report: list[str]


def match_examples(
    examples: Sequence[Example],
    base: Notation,
    known: KnownOptions | None = None,
    *,
    show_flags: bool = True,
    matrix_advice: str = "use it instead (--generator or --check-matrix)",
) -> Match:
    """Return the notations that give the examples and agree with `known`, with `base`'s labels.

    `matrix_advice` completes the sentence "If your course gives a matrix, ...".
    """
    known, k = known or {}, len(examples[0].data)

    def line(notation: Notation) -> str:
        title = f"  {describe(notation.code(k))}"
        return f"{title}  ({_flags_for(notation, base)})" if show_flags else title

    mismatches: dict[Notation, list[list[int]]] = {}
    for candidates in _candidates(base, known):
        tried = {n: diffs for n in candidates if (diffs := _differences(n, examples)) is not None}
        if exact := [notation for notation, diffs in tried.items() if not any(diffs)]:
            lines = list(map(line, exact))
            return Match(exact, None, _found_report(lines, len(set(examples))))
        mismatches |= tried
    flags = "that agrees with your options " if known else ""
    codewords = "these codewords" if examples[1:] else "this codeword"
    no_match = f"No convention {flags}gives {codewords}."
    determined, advice = _determined_code(examples, Notation(base.order, labels=base.labels))
    if determined:
        mask = " and an inversion mask" if determined.invert else ""
        heading = f"{no_match} However, the examples determine a generator matrix G{mask}:"
        return Match([determined], None, [heading, line(determined), *advice])
    if outlier := _outlier(examples, base):
        check = f"Check the data {outlier.data} and the codeword {outlier.bits} for a mistake."
        return Match([], None, [f"{no_match} All but one of the examples fit one code.", check])
    if not mismatches:
        return Match([], None, [f"{no_match} {_length_advice(examples)}", *advice])

    def distance(notation: Notation) -> tuple[bool, int]:
        # A single example is near one of the many unusual candidates by coincidence.
        unusual = bool(notation.hammgen or notation.layout)
        return unusual and not examples[1:], sum(map(len, mismatches[notation]))

    closest = min(mismatches, key=distance)
    report = [f"{no_match} The closest convention is:", line(closest)]
    for example, differences in zip(examples, mismatches[closest], strict=True):
        if differences:
            codeword = closest.code(len(example.data)).encode(example.data)
            report.append(
                f"It encodes {example.data} as {codeword}. Your codeword differs at "
                f"{_positions_text(differences)}."
            )
    report += [
        f"Check {'each' if examples[1:] else 'the'} example for a typing mistake.",
        f"If your course gives a matrix, {matrix_advice}.",
    ]
    return Match([], closest, [*report, *advice])


def _candidates(base: Notation, known: KnownOptions) -> list[list[Notation]]:
    """Return the notations to try, in groups, with the most usual group first."""
    positional = [with_convention(base, convention) for convention in all_conventions()]
    gathered = [n._replace(layout=layout) for layout in LAYOUTS[1:] for n in positional]

    def agrees(notation: Notation) -> bool:
        fields = {**notation._asdict(), **vars(notation.convention)}
        return all(fields[key] == value for key, value in known.items())

    tiers = positional, [Notation(labels=base.labels, hammgen=True)], gathered
    return [list(filter(agrees, tier)) for tier in tiers]


def _differences(notation: Notation, examples: Sequence[Example]) -> list[list[int]] | None:
    """Return where each example differs from the notation's codeword; None if a length differs."""
    differences = []
    for example in examples:
        code = notation.code(len(example.data))
        if (word := example.codeword(code.length)) is None:
            return None
        differences.append(code.differing_positions(code.encode(example.data), word))
    return differences


def _flags_for(notation: Notation, base: Notation) -> str:
    """Return the flags that select a notation, for a user whose notation is `base`."""
    flags = notation._replace(labels="standard").as_flags()
    if base == Notation(labels=base.labels):  # there is nothing for --course default to undo
        flags = flags[2:] or flags
    return " ".join(flags)


def _found_report(lines: list[str], count: int) -> list[str]:
    """Return the report for `count` examples. Each line names a convention that fits them all."""
    if lines[1:]:
        codewords = "these codewords" if count > 1 else "this codeword"
        advice = "To choose between them, add another example from your notes."
        return [f"{len(lines)} conventions give {codewords}:", *lines, advice]
    if count > 1:
        which = "both" if count == 2 else f"all {count}"
        return [f"One convention gives {which} codewords:", *lines]
    caveat = "A single example can fit by coincidence. Add a second example to be sure."
    return ["One convention gives this codeword:", *lines, caveat]


def _positions_text(differences: list[int]) -> str:
    if len(differences) > 8:
        return f"{len(differences):,} positions"
    return f"position{'s' if differences[1:] else ''} {listed(differences)}"


def _length_advice(examples: Sequence[Example]) -> str:
    for data, bits, _ in examples:
        n = Notation().code(len(data)).length
        if len(bits) not in (n, n + 1):
            remedy = "Check for missing or extra bits."
            if len(data) > len(bits):
                remedy = "Give the data first, and then its codeword."
            return (
                f"With {counted(len(data), 'data bit')}, a Hamming codeword has {n} bits, or "
                f"{n + 1} with SECDED, but yours has {len(bits)}. {remedy}"
            )
    return "Check for a missing or extra overall parity bit."


def _determined_code(
    examples: Sequence[Example], plain: Notation
) -> tuple[Notation | None, list[str]]:
    """Return the linear code, perhaps with a mask, that the examples determine, and any advice."""
    k, n = len(examples[0].data), max(_min_length(example) for example in examples)
    words = [word for e in examples if len(e.data) == k and (word := e.codeword(n))]
    if len(words) < len(examples) or n <= k or not examples[1:]:
        return None, []
    rows = [int(e.data + word, 2) for e, word in zip(examples, words, strict=True)]
    for masked in False, True:
        # With a mask, every example has one more data bit, always 1, whose row of G is that mask.
        size = k + masked
        reduced = reduce_rows([row | masked << n + k for row in rows], reversed(range(n + size)))
        if min(reduced, default=n) < n:  # some data sum to 0, but their codewords do not
            continue
        if (missing := size - len(reduced)) > 0:
            return None, [
                f"To find the generator matrix, add {counted(missing, 'more example')}. "
                "The data of a new example must not be an XOR of the data of other examples."
            ]
        g = [f"{row % 2**n:0{n}b}" for row in reduced.values()]
        notation = plain._replace(generator=tuple(g[masked:]), invert=g[0] if masked else "")
        try:
            code = notation.code(k)
        except InputError:  # two data words would share a codeword
            break
        has_extra = len(set(examples)) > size
        if masked and not has_extra and all("1" in example.data for example in examples):
            return None, [
                "A generator matrix gives these codewords only together with an inversion mask. "
                "Add one more example to test that."
            ]
        caveat = "These are too few examples to reveal a typing mistake. Add one more to be sure."
        notes = [why_it_cannot_correct(code), "" if has_extra else caveat]
        return notation, list(filter(None, notes))
    return None, ["No generator matrix was found that gives all of these codewords."]


def _outlier(examples: Sequence[Example], base: Notation) -> Example | None:
    """Return the only example without which the others determine a code and confirm it."""
    if not len(examples[0].data) + 2 <= len(examples) <= _MAX_FOR_OUTLIER:
        return None
    outliers = []
    for index, example in enumerate(examples):
        others = [*examples[:index], *examples[index + 1 :]]
        notation, _ = _determined_code(others, Notation(base.order))
        if notation and len(others) > len(notation.generator) + bool(notation.invert):
            outliers.append(example)
    return outliers[0] if len(outliers) == 1 else None


def _min_length(example: Example) -> int:
    return len(example.bits.lstrip("0") if example.numeral else example.bits)
