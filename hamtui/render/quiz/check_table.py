"""The steps for the parity groups as a table, with one aligned line for each group."""

from collections.abc import Sequence
from enum import IntEnum

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, check_names
from hamtui.explain.math_text import MAX_TERMS, parity_word, xor_text
from hamtui.explain.step import Step, StepKind
from hamtui.explain.working.phrases import check_result, ones_text
from hamtui.render.palette import group_role
from hamtui.render.prose import highlight_checks
from hamtui.render.text import Line, Span, beside, block_width, fit

KEY_MARKER = Span("► ", "bad")
NO_MARKER = Span("  ")
_GAP = 2  # between the columns


class _RowDetail(IntEnum):
    """How much a row says. Each level adds to those before it."""

    BITS = 0
    COMMAS = 1
    XOR = 2
    TITLE = 3
    REASON = 4


def check_table(
    steps: Sequence[Step],
    code: Code,
    key: Step | None,
    width: int,
    title_width: int,
    *,
    students_bits: bool = False,
) -> list[Line]:
    """Draw the steps in as much detail as fits on one line each, or no lines if nothing fits.

    The titles get `title_width` columns if there is room, to line up with the other steps.
    The row for the group of the `key` step is marked. With `students_bits`, each result says, if
    there is room, that it is about the student's own answer.
    """
    if any(len(step.highlighted) > MAX_TERMS for step in steps):
        return []
    markers = [KEY_MARKER if key and key.group == step.group else NO_MARKER for step in steps]
    for detail in reversed(_RowDetail):
        rows = [_row(step, code, detail, students_bits) for step in steps]
        titles, *columns = (list(column) for column in zip(*rows, strict=True))
        padded = [fit(title, max(title_width - _GAP, block_width(titles))) for title in titles]
        for first_column in padded, titles:
            table = beside([first_column, *columns], gap=_GAP)
            if block_width(table) + len(NO_MARKER.text) <= width:
                return [[marker, *line] for marker, line in zip(markers, table, strict=True)]
    return []


def _row(step: Step, code: Code, detail: _RowDetail, students_bits: bool) -> list[Line]:
    """Return a step's title, its positions, its bits and its result."""
    assert step.group is not None
    group, is_check = code.groups[step.group], step.kind is StepKind.CHECK
    positions = [p for p in step.highlighted if is_check or p != group.parity_position]
    name = "Overall" if group.overall else check_names(code)[step.group]
    title = [Span(name, group_role(code, step.group))]
    if detail >= _RowDetail.TITLE:
        title = highlight_checks(step.title, code, "bold")
    bits = code.bits_at(step.word, positions)
    numbers = (", " if detail >= _RowDetail.COMMAS else " ").join(map(str, positions))
    where = f"position{'s' if bits[1:] else ''} {numbers}" if bits else "no other bits"
    working = xor_text(bits) if detail >= _RowDetail.XOR else " ".join(bits)
    if group.overall:  # its bits would make the table twice as wide
        where = "all positions" if is_check else "all other positions"
        working = ones_text(bits.count("1"))
    if is_check:
        result = _check_result(code, step.group, bits, detail, students_bits)
    else:
        result = _parity_bit_result(code, step, detail)
    return [title, [Span(where, "faint")], [Span(working)], result]


def _check_result(
    code: Code, group: int, bits: str, detail: _RowDetail, students_bits: bool
) -> Line:
    is_odd, must_be_odd = bits.count("1") % 2 == 1, code.group_is_odd(code.groups[group].mask)
    passes = is_odd == must_be_odd
    symbol = ("✓ " if passes else "✗ ") if detail >= _RowDetail.TITLE else ""
    result = [
        Span(f"{parity_word(is_odd):<6}"),
        Span(f"{symbol}{check_result(passes)}", "good" if passes else "bad"),
    ]
    if students_bits and detail > _RowDetail.BITS:
        result.append(Span(" with your bits", "faint"))
    if must_be_odd != code.odd_parity:
        result.append(Span(f" (must be {parity_word(must_be_odd)})", "faint"))
    return result


def _parity_bit_result(code: Code, step: Step, detail: _RowDetail) -> Line:
    assert step.group is not None
    position = code.groups[step.group].parity_position
    assert position is not None
    is_odd = code.bits_at(step.word, step.highlighted).count("1") % 2 == 1
    lead = "odd parity:" if is_odd else "so"  # with even parity, the bit is the XOR itself
    if detail >= _RowDetail.REASON:
        lead = f"{parity_word(is_odd)} parity requires"
    bit = code.bits_at(step.word, [position])
    return highlight_checks(f"{lead} {bit_names(code)[position]} = {bit}", code)
