"""The pages that describe a code and a list of words."""

from collections.abc import Collection, Sequence

from hamtui.codec.analysis.properties import MAX_LISTED_BITS, CodeProperties
from hamtui.codec.analysis.word_list import WordList, hamming_distance
from hamtui.codec.bits import Rows
from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.labels import check_names
from hamtui.codec.wording import counted, listed
from hamtui.explain.math_text import large_number_text, terms_text
from hamtui.explain.theory.distance import capability_text
from hamtui.render.palette import group_role
from hamtui.render.text import Line, Span, beside_or_below, flow, paragraph, wrap

_NAME_WIDTH = 11
_MAX_ROWS, _MAX_COLUMNS = 26, 72  # a larger matrix is not printed
_MAX_SPACED_COLUMNS = 18  # a wider matrix has no spaces between its bits
_MAX_PAIRS = 64
_MAX_WEIGHTS = 40


def properties_lines(properties: CodeProperties, width: int) -> list[Line]:
    code = properties.code
    parts = {
        "G": _generator_matrix(code) if properties.generator_matrix else [],
        "H": _check_matrix(code),
        "the systematic forms": _systematic_forms(properties, width),
        "the weights": _weight_table(properties.weight_distribution, width)
        if properties.weight_distribution
        else [],
        f"the {large_number_text(2**code.data_bits)} codewords": _codeword_table(properties, width),
        f"the {large_number_text(2 ** len(code.groups))} syndromes": _syndrome_table(
            properties, width
        ),
    }
    g, h, *rest = parts.values()
    matrices = beside_or_below(g, h, width, 6) if g and h else g or h
    blocks = [_summary(properties, width), matrices, *rest]
    if missing := [name for name, lines in parts.items() if not lines]:
        note = (
            f"Too large to list here: {listed(missing)}. --json gives any list of up to "
            f"{MAX_LISTED_BITS // 10**6} million bits."
        )
        blocks.append(paragraph(note, width, "faint"))
    return [line for block in blocks if block for line in [[], *block]][1:]


def word_list_lines(word_list: WordList, received: str | None, width: int) -> list[Line]:
    distance, length = word_list.distance, word_list.length
    as_a_code = len(word_list.words) > 2 or received
    facts = {"Words": f"{len(word_list.words):,} of {counted(length, 'bit')}"}
    if not as_a_code:
        facts["Distance"] = str(distance)
        if distance:
            facts["As a code"] = capability_text(distance)
    elif distance:
        facts["Rate"] = f"log2({word_list.size:,}) / {length:,} = {word_list.rate:.3g}"
        facts["Distance"] = f"{distance}: {capability_text(distance)}"
        facts["Linear"] = _linear_text(word_list)
        facts["Perfect"] = "yes" if word_list.perfect else "no"
    else:  # a list that has the same word twice is not a code
        first, second = (index + 1 for index in word_list.closest_pair)
        facts["Distance"] = f"0: words {first} and {second} are the same"
    if received:
        nearest = word_list.nearest_words(received)
        errors = hamming_distance(nearest[0], received)
        tie = ": a tie, so it cannot be decoded" if nearest[1:] else ""
        facts["Nearest"] = f"{listed(nearest)}, at distance {errors}{tie}"
    lines = _fact_lines(facts, width)
    return [*lines, [], *_weight_table(word_list.weights, width)] if as_a_code else lines


def _fact_lines(facts: dict[str, str], width: int) -> list[Line]:
    return [
        line
        for name, text in facts.items()
        for line in wrap([Span(f"{name}:".ljust(_NAME_WIDTH)), Span(text)], width, _NAME_WIDTH)
    ]


def _linear_text(word_list: WordList) -> str:
    if word_list.generator is None:
        return "no: not every XOR of two words is in the list"
    if len(word_list.generator) == word_list.length:
        return "yes"
    return f"yes; for more, run hamtui code --generator {','.join(word_list.generator)}"


def _summary(properties: CodeProperties, width: int) -> list[Line]:
    code, distance = properties.code, properties.minimum_distance
    n, k, r = code.length, code.data_bits, len(code.groups)
    facts = {"Code": describe(code)}
    if generator := code.generator_polynomial:
        facts[f"g({generator.letter})"] = terms_text(generator.value, generator)
    if code.given_names:
        facts["Bit order"] = " ".join(code.given_names)
    facts |= {
        "Size": f"n = {n:,}, with k = {k:,} for data and r = {r} for checks",
        "Rate": f"{k}/{n} = {k / n:.3g}",
        "Distance": f"{distance}: {capability_text(distance)}"
        if distance
        else f"at least {properties.distance_lower_bound}; "
        "the code and its dual are too large to search",
        "Perfect": "yes" if properties.perfect else "no",
        "Hamming": _hamming_text(properties),
    }
    if (properties.correctable_errors or 0) > 1:
        facts["Decoder"] = "hamtui's own corrects one error, and flags the others"
    if code.offset:
        facts["Added"] = f"{code.offset:0{n}b}, to every sum of rows of G"
    return _fact_lines(facts, width)


def _hamming_text(properties: CodeProperties) -> str:
    n, r = properties.code.length, len(properties.code.groups)
    if properties.is_hamming:
        return "yes: the columns of H are all the patterns but zero, once each"
    if properties.minimum_distance == 3:
        return f"not at full length, which is {2**r - 1:,} bits with {r} parity bits"
    if properties.minimum_distance == 4 and properties.code.secded:
        which = "one" if n == 2 ** (r - 1) else "a shortened one"
        return f"no, but it is {which} with an overall bit added"
    return "no: a Hamming code has distance 3"


def _matrix(name: str, rows: Rows, identity: Collection[int] = ()) -> list[Line]:
    """Draw a matrix with its `identity` columns dimmed. Return no lines if it is too large."""
    if len(rows) > _MAX_ROWS or len(rows[0]) > _MAX_COLUMNS:
        return []
    gap = " " if len(rows[0]) <= _MAX_SPACED_COLUMNS else ""
    return [[Span(name, "bold")]] + [
        [Span(bit + gap, "faint" if c in identity else "") for c, bit in enumerate(row)]
        for row in rows
    ]


def _generator_matrix(code: Code) -> list[Line]:
    identity = () if code.message_transform else {*map(code.index, code.data_positions)}
    return _matrix("G", code.generator_matrix, identity)


def _check_matrix(code: Code) -> list[Line]:
    lines = _matrix("H", code.displayed_check_matrix)
    groups = code.displayed_groups
    for line, group in zip(lines[1:], groups, strict=False):
        line.append(Span(f" {check_names(code)[group]}", group_role(code, group)))
    return lines


def _systematic_forms(properties: CodeProperties, width: int) -> list[Line]:
    code, reduced, rows = (
        properties.code,
        properties.reduced_generator,
        properties.reduced_check_matrix,
    )
    if reduced is None or rows is None:
        return []
    free = set(range(code.length)) - set(reduced.pivots)
    is_standard = properties.starts_with_identity
    names = ("G = [I P]", "H = [P^T I]") if is_standard else ("G, reduced", "Its H")
    g, h = _matrix(names[0], reduced.rows, reduced.pivots), _matrix(names[1], rows, free)
    if not (g and h):
        return []
    lines = beside_or_below(g, h, width, 6)
    if is_standard:
        return lines
    columns = listed(code.positions[column] for column in reduced.pivots)
    note = (
        f"Row operations cannot make [I P]. Moving columns {columns} to the front does, and gives "
        "an equivalent code."
    )
    return lines + paragraph(note, width, "faint")


def _weight_table(counts: Sequence[int], width: int) -> list[Line]:
    nonzero = [(weight, count) for weight, count in enumerate(counts) if count]
    cells = [(str(weight), large_number_text(count, 9)) for weight, count in nonzero[:_MAX_WEIGHTS]]
    lines: list[Line] = []
    used = width
    for weight, count in cells + [("...", "...")] * (len(nonzero) > _MAX_WEIGHTS):
        size = max(len(weight), len(count)) + 2
        if used + size > width:
            lines += [[Span("Weight", "bold")], [Span("Words ", "bold")]]
            used = len("Weight")
        lines[-2].append(Span(weight.rjust(size), "faint"))
        lines[-1].append(Span(count.rjust(size)))
        used += size
    return lines


def _codeword_table(properties: CodeProperties, width: int) -> list[Line]:
    k = properties.code.data_bits
    if 2**k > _MAX_PAIRS or properties.code.length > _MAX_COLUMNS or properties.codewords is None:
        return []
    pairs = [(f"{data:0{k}b}", word) for data, word in enumerate(properties.codewords)]
    return _pair_table("Each data word, and its codeword", pairs, width)


def _syndrome_table(properties: CodeProperties, width: int) -> list[Line]:
    code = properties.code
    too_large = 2 ** len(code.groups) > _MAX_PAIRS or code.length > _MAX_COLUMNS
    if too_large or properties.coset_leaders is None:
        return []
    pairs = sorted(properties.coset_leaders.items())
    return _pair_table("Each syndrome, and a lightest error", pairs, width)


def _pair_table(title: str, pairs: Sequence[tuple[str, str]], width: int) -> list[Line]:
    """Draw the pairs in columns that read downwards. The number of columns is a power of two."""
    items = [[Span(f"{key} ", "faint"), Span(value)] for key, value in pairs]
    max_columns = max((width + 4) // (len(" ".join(pairs[0])) + 4), 1)
    height = max(len(items) >> max_columns.bit_length() - 1, 1)
    rows = [line for row in range(height) for line in flow(items[row::height], width, 4)]
    return [[Span(title, "bold")], *rows]
