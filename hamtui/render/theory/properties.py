"""The pages that describe a code and a list of words."""

from collections.abc import Collection, Sequence

from hamtui.codec.analysis.properties import MAX_LISTED_BITS, CodeProperties
from hamtui.codec.analysis.word_list import WordList
from hamtui.codec.bits import Rows
from hamtui.codec.code import Code
from hamtui.codec.labels import check_row_labels
from hamtui.codec.wording import listed, numbered
from hamtui.explain.math_text import large_number_text
from hamtui.explain.theory.properties import SECOND_H_NOTE, systematic_names, systematic_part_name
from hamtui.explain.working.phrases import check_result
from hamtui.render.palette import group_role
from hamtui.render.text import Line, Span, beside_or_below, flow, paragraph
from hamtui.render.theory.summary import code_summary, is_shown_as_code, word_list_summary

_MAX_ROWS, _MAX_COLUMNS = 26, 72  # a larger matrix is not printed
_MAX_SPACED_COLUMNS = 18  # a wider matrix has no spaces between its bits
_MAX_ENTRIES = 64  # in the table of codewords, and in that of syndromes
_MAX_WEIGHTS = 40


def properties_lines(properties: CodeProperties, width: int) -> list[Line]:
    code = properties.code
    parts = {
        "G": _generator_matrix(code) if properties.generator_matrix else [],
        "H": _check_matrix(code),
        "the systematic forms": _systematic_forms(properties, width),
        "the weight distribution": _weight_table(properties.weight_distribution, width)
        if properties.weight_distribution
        else [],
        f"the {large_number_text(2**code.data_bits)} codewords": _codeword_table(properties, width),
        "the syndrome table": _syndrome_table(properties, width),
    }
    g, h, *rest = parts.values()
    matrices = beside_or_below(g, h, width, 6) if g and h else g or h
    blocks = [code_summary(properties, width), matrices, *rest]
    if missing := [name for name, lines in parts.items() if not lines]:
        note = (
            f"There is no room here to show {listed(missing, 'or')}. With --json, you get each "
            f"matrix or list of words that has at most {MAX_LISTED_BITS // 10**6} million bits."
        )
        blocks.append(paragraph(note, width, "faint"))
    return [line for block in blocks if block for line in [[], *block]][1:]


def word_list_lines(word_list: WordList, received: str | None, width: int) -> list[Line]:
    lines = word_list_summary(word_list, received, width)
    if not is_shown_as_code(word_list, received):
        return lines
    return [*lines, [], *_weight_table(word_list.weights, width)]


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
    return _matrix("Generator matrix G", code.generator_matrix, identity)


def _check_matrix(code: Code) -> list[Line]:
    lines = _matrix("Parity-check matrix H", code.displayed_check_matrix)
    labelled = zip(lines[1:], code.displayed_groups, check_row_labels(code), strict=False)
    for line, group, label in labelled:
        line.append(Span(f" {label}", group_role(code, group)))
    return lines


def _systematic_forms(properties: CodeProperties, width: int) -> list[Line]:
    """Draw each systematic matrix that differs from G or H, and say how they are related."""
    code, reduced = properties.code, properties.reduced_generator
    if reduced is None or (rows := properties.reduced_check_matrix) is None:
        return []
    free = set(range(code.length)) - set(reduced.pivots)
    g_name, h_name = systematic_names(properties)
    part = systematic_part_name(properties)
    g_form, h_form = f" = [I {part}]", f" = [{part}^T I]"
    if not properties.starts_with_identity:
        g_form = h_form = ""
    g, h = (
        _matrix(g_name + g_form, reduced.rows, reduced.pivots),
        _matrix(h_name + h_form, rows, free),
    )
    if not (g and h):
        return []
    g_differs, h_differs = (
        reduced.rows != code.generator_matrix,
        rows != code.displayed_check_matrix,
    )
    notes = []
    if g_differs:
        notes.append("Row operations on G give G_sys, which has the same codewords.")
    if not properties.starts_with_identity:
        columns = numbered("column", [code.positions[column] for column in reduced.pivots])
        notes.append(
            f"Row operations alone cannot make [I P]. To get [I P], move {columns} of {g_name} to "
            "the left end. That gives an equivalent code, with its bits in another order."
        )
    elif not (g_differs and h_differs):
        forms = [f"G{g_form}"] * (not g_differs) + [f"H{h_form}"] * (not h_differs)
        notes.append(f"{listed(forms)} {'are' if forms[1:] else 'is'} already in systematic form.")
    if h_differs:
        notes.append(SECOND_H_NOTE)
    g, h = g if g_differs else [], h if h_differs else []
    matrices = beside_or_below(g, h, width, 6) if g and h else g or h
    return [[Span("Systematic form", "bold")], *matrices, *paragraph(" ".join(notes), width)]


def _weight_table(counts: Sequence[int], width: int) -> list[Line]:
    nonzero = [(weight, count) for weight, count in enumerate(counts) if count]
    cells = [(str(weight), large_number_text(count, 9)) for weight, count in nonzero[:_MAX_WEIGHTS]]
    lines = [[Span("Weight distribution", "bold")]]
    used = width
    for weight, count in cells + [("...", "...")] * (len(nonzero) > _MAX_WEIGHTS):
        size = max(len(weight), len(count)) + 2
        if used + size > width:
            lines += [[Span("weight", "faint")], [Span("words ", "faint")]]
            used = len("weight")
        lines[-2].append(Span(weight.rjust(size), "faint"))
        lines[-1].append(Span(count.rjust(size)))
        used += size
    return lines


def _codeword_table(properties: CodeProperties, width: int) -> list[Line]:
    k = properties.code.data_bits
    if 2**k > _MAX_ENTRIES or properties.code.length > _MAX_COLUMNS or properties.codewords is None:
        return []
    entries = [(f"{data:0{k}b}", word) for data, word in enumerate(properties.codewords)]
    return [[Span("Codewords", "bold")], *_table(("data", "codeword"), entries, width)]


def _syndrome_table(properties: CodeProperties, width: int) -> list[Line]:
    code = properties.code
    too_large = 2 ** len(code.groups) > _MAX_ENTRIES or code.length > _MAX_COLUMNS
    if too_large or properties.coset_leaders is None:
        return []
    leaders = sorted(properties.coset_leaders.items())
    note = "A coset leader is a lowest-weight error pattern with that syndrome."
    if code.overall_position is None:
        table = _table(("syndrome", "coset leader"), leaders, width)
    else:
        entries = [(bits[:-1], check_result(bits[-1] == "0"), error) for bits, error in leaders]
        table = _table(("syndrome", "overall", "coset leader"), entries, width)
        note = (
            '"overall" is the result of the overall parity check. A coset leader is a '
            "lowest-weight error pattern with that syndrome and that result."
        )
    return [[Span("Syndrome table", "bold")], *table, *paragraph(note, width)]


def _table(headings: Sequence[str], entries: Sequence[Sequence[str]], width: int) -> list[Line]:
    """Draw the entries in blocks that read downwards. The number of blocks is a power of two."""
    sizes = [max(map(len, column)) for column in zip(headings, *entries, strict=True)]

    def cells(row: Sequence[str], role: str = "") -> Line:
        return [Span(" ".join(map(str.ljust, row, sizes)), role)]

    max_blocks = max((width + 4) // (sum(sizes) + len(sizes) - 1 + 4), 1)
    height = max(len(entries) >> max_blocks.bit_length() - 1, 2)
    rows = [[cells(headings, "faint")] * (len(entries) // height)]
    rows += [[*map(cells, entries[row::height])] for row in range(height)]
    return [line for row in rows for line in flow(row, width, 4)]
