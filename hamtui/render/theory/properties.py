"""All about one code, and about a list of words, as pages to read."""

from collections.abc import Collection, Sequence

from hamtui.codec.analysis.properties import MOST_BITS, CodeProperties
from hamtui.codec.analysis.word_list import WordList, hamming_distance
from hamtui.codec.bits import Rows
from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.labels import check_names
from hamtui.codec.wording import counted, listed
from hamtui.explain.math_text import large, terms_text
from hamtui.explain.theory.distance import power_text
from hamtui.render.palette import hue
from hamtui.render.text import Line, Span, beside_or_below, flow, paragraph, wrap

_NAME_WIDTH = 11
_TALLEST, _WIDEST = 26, 72  # a matrix that is printed
_WIDEST_SPACED = 18
_MOST_LISTED = 64
_MOST_WEIGHTS = 40


def survey_lines(survey: CodeProperties, width: int) -> list[Line]:
    code = survey.code
    parts = {
        "G": _generator(code) if survey.generator else [],
        "H": _checks(code),
        "the systematic forms": _systematic(survey, width),
        "the weights": _weights(survey.weights, width) if survey.weights else [],
        f"the {large(2**code.data_bits)} codewords": _codewords(survey, width),
        f"the {large(2 ** len(code.groups))} syndromes": _syndromes(survey, width),
    }
    g, h, *rest = parts.values()
    blocks = [
        _summary(survey, width),
        beside_or_below(g, h, width, 6) if g and h else g or h,
        *rest,
    ]
    if missing := [name for name, lines in parts.items() if not lines]:
        note = (
            f"Too large to list here: {listed(missing)}. --json gives any list of up to "
            f"{MOST_BITS // 10**6} million bits."
        )
        blocks.append(paragraph(note, width, "faint"))
    return [line for block in blocks if block for line in [[], *block]][1:]


def word_list_lines(listing: WordList, received: str | None, width: int) -> list[Line]:
    distance = listing.distance
    facts = {"Words": f"2 of {counted(listing.length, 'bit')}", "Distance": str(distance)}
    as_a_code = len(listing.words) > 2 or received
    if as_a_code:
        one, other = (index + 1 for index in listing.closest)
        same = f": words {one} and {other} are the same"
        facts = {
            "Words": f"{len(listing.words):,} of {counted(listing.length, 'bit')}",
            "Rate": f"log2({listing.size:,}) / {listing.length:,} = {listing.rate:.3g}",
            "Distance": f"{distance}" + (f": {power_text(distance)}" if distance else same),
            "Linear": _linear(listing),
            "Perfect": "yes" if listing.perfect else "no",
        }
    elif distance:
        facts["As a code"] = power_text(distance)
    if not distance:  # a list with one word twice is no code
        facts = {name: facts[name] for name in ("Words", "Distance")}
    if received:
        nearest = listing.nearest(received)
        tie = ": a tie, so it cannot be decoded" if nearest[1:] else ""
        facts["Nearest"] = (
            f"{listed(nearest)}, at distance {hamming_distance(nearest[0], received)}{tie}"
        )
    lines = labelled(facts, width)
    return [*lines, [], *_weights(listing.weights, width)] if as_a_code else lines


def labelled(facts: dict[str, str], width: int) -> list[Line]:
    return [
        line
        for name, text in facts.items()
        for line in wrap([Span(f"{name}:".ljust(_NAME_WIDTH)), Span(text)], width, _NAME_WIDTH)
    ]


def _linear(listing: WordList) -> str:
    if listing.generator is None:
        return "no: not every XOR of two words is in the list"
    if len(listing.generator) == listing.length:
        return "yes"
    return f"yes; for more, run hamtui code --generator {','.join(listing.generator)}"


def _summary(survey: CodeProperties, width: int) -> list[Line]:
    code, distance = survey.code, survey.distance
    n, k, r = code.length, code.data_bits, len(code.groups)
    facts = {"Code": describe(code)}
    if generator := code.generator_polynomial:
        facts[f"g({generator.letter})"] = terms_text(generator.value, generator)
    if code.given_names:
        facts["Bit order"] = " ".join(code.given_names)
    facts |= {
        "Size": f"n = {n:,}, with k = {k:,} for data and r = {r} for checks",
        "Rate": f"{k}/{n} = {k / n:.3g}",
        "Distance": f"{distance}: {power_text(distance)}"
        if distance
        else f"at least {survey.least_distance}; the code and its dual are too large to search",
        "Perfect": "yes" if survey.perfect else "no",
        "Hamming": _hamming(survey),
    }
    if (survey.corrects or 0) > 1:
        facts["Decoder"] = "hamtui's own corrects one error, and flags the others"
    if code.offset:
        facts["Added"] = f"{code.offset:0{n}b}, to every sum of rows of G"
    return labelled(facts, width)


def _hamming(survey: CodeProperties) -> str:
    n, r = survey.code.length, len(survey.code.groups)
    if survey.hamming:
        return "yes: the columns of H are all the patterns but zero, once each"
    if survey.distance == 3:
        return f"not at full length, which is {2**r - 1:,} bits with {r} parity bits"
    if survey.distance == 4 and survey.code.secded:
        which = "one" if n == 2 ** (r - 1) else "a shortened one"
        return f"no, but it is {which} with an overall bit added"
    return "no: a Hamming code has distance 3"


def _matrix(name: str, rows: Rows, identity: Collection[int] = ()) -> list[Line]:
    """Empty if it is too large. An identity is faint, so that P stands out."""
    if len(rows) > _TALLEST or len(rows[0]) > _WIDEST:
        return []
    gap = " " if len(rows[0]) <= _WIDEST_SPACED else ""
    return [[Span(name, "bold")]] + [
        [Span(bit + gap, "faint" if c in identity else "") for c, bit in enumerate(row)]
        for row in rows
    ]


def _generator(code: Code) -> list[Line]:
    return _matrix(
        "G",
        code.generator,
        () if code.message_transform else {*map(code.index, code.data_positions)},
    )


def _checks(code: Code) -> list[Line]:
    lines = _matrix("H", code.shown_checks)
    groups = [*code.syndrome_order, *range(code.syndrome_bits, len(code.groups))]
    for line, group in zip(lines[1:], groups, strict=False):
        line.append(Span(f" {check_names(code)[group]}", f"ink-{hue(code, group)}"))
    return lines


def _systematic(survey: CodeProperties, width: int) -> list[Line]:
    code, reduced, rows = survey.code, survey.reduced, survey.reduced_check_matrix
    if reduced is None or rows is None:
        return []
    free = set(range(code.length)) - set(reduced.pivots)
    names = ("G = [I P]", "H = [P^T I]") if survey.starts_with_identity else ("G, reduced", "Its H")
    g, h = _matrix(names[0], reduced.rows, reduced.pivots), _matrix(names[1], rows, free)
    if not (g and h):
        return []
    lines = beside_or_below(g, h, width, 6)
    if survey.starts_with_identity:
        return lines
    columns = listed(code.positions[column] for column in reduced.pivots)
    note = (
        f"Row operations cannot make [I P]. Moving columns {columns} to the front does, and gives "
        "an equivalent code."
    )
    return lines + paragraph(note, width, "faint")


def _weights(counts: Sequence[int], width: int) -> list[Line]:
    found = [(weight, count) for weight, count in enumerate(counts) if count]
    cells = [(str(weight), large(count, 9)) for weight, count in found[:_MOST_WEIGHTS]]
    lines: list[Line] = []
    used = width
    for weight, count in cells + [("...", "...")] * (len(found) > _MOST_WEIGHTS):
        size = max(len(weight), len(count)) + 2
        if used + size > width:
            lines += [[Span("Weight", "bold")], [Span("Words ", "bold")]]
            used = len("Weight")
        lines[-2].append(Span(weight.rjust(size), "faint"))
        lines[-1].append(Span(count.rjust(size)))
        used += size
    return lines


def _codewords(survey: CodeProperties, width: int) -> list[Line]:
    k = survey.code.data_bits
    if 2**k > _MOST_LISTED or survey.code.length > _WIDEST or survey.codewords is None:
        return []
    pairs = [(f"{data:0{k}b}", word) for data, word in enumerate(survey.codewords)]
    return _pairs("Each data word, and its codeword", pairs, width)


def _syndromes(survey: CodeProperties, width: int) -> list[Line]:
    code = survey.code
    if (
        2 ** len(code.groups) > _MOST_LISTED
        or code.length > _WIDEST
        or survey.coset_leaders is None
    ):
        return []
    return _pairs(
        "Each syndrome, and a lightest error", sorted(survey.coset_leaders.items()), width
    )


def _pairs(title: str, pairs: Sequence[tuple[str, str]], width: int) -> list[Line]:
    """In a power of two of columns, each read downwards."""
    items = [[Span(f"{key} ", "faint"), Span(value)] for key, value in pairs]
    fitting = max((width + 4) // (len(" ".join(pairs[0])) + 4), 1)
    height = max(len(items) >> fitting.bit_length() - 1, 1)
    rows = [line for row in range(height) for line in flow(items[row::height], width, 4)]
    return [[Span(title, "bold")], *rows]
