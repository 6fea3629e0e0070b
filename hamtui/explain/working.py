"""The working, step by step, as one would write it in an exam."""

from collections.abc import Sequence
from typing import NamedTuple

from hamtui.codec.code import Code, Decoded
from hamtui.codec.convention import first_side
from hamtui.codec.errors import counted, listed
from hamtui.codec.positional import parity_bits_for

_MOST_TERMS = 16  # a longer sum is given as a count of ones


class Step(NamedTuple):
    title: str
    notes: tuple[str, ...]
    word: str = ""  # the word at this step, with ? for a bit that is not known yet
    lit: tuple[int, ...] = ()  # the positions that the step is about
    group: int | None = None  # the parity group that it is about

    @property
    def text(self) -> str:
        return f"{self.title}: {' '.join(self.notes)}"


def positions_text(positions: Sequence[int]) -> str:
    """
    >>> positions_text([4, 5, 6, 7, 12])
    'positions 4, 5, 6, 7, 12'
    """
    shown = [str(position) for position in positions]
    if len(shown) > _MOST_TERMS:
        shown[10:-1] = ["..."]
    return f"position{'' if len(shown) == 1 else 's'} {', '.join(shown)}"


def xor_text(bits: str) -> str:
    """
    >>> xor_text("011")
    '0 ⊕ 1 ⊕ 1 = 0'
    """
    ones = bits.count("1")
    if len(bits) > _MOST_TERMS:
        return f"{counted(ones, 'one')} among {len(bits):,} bits, which XOR to {ones % 2}"
    return f"{' ⊕ '.join(bits)} = {ones % 2}" if len(bits) > 1 else bits


def powers_text(number: int) -> str:
    """
    >>> powers_text(5)
    '4 + 1'
    """
    return " + ".join(str(2**i) for i in reversed(range(number.bit_length())) if number >> i & 1)


def size_steps(data_bits: int, secded: bool) -> list[Step]:
    k, r = data_bits, parity_bits_for(data_bits)
    notes = (
        f"With k = {k}, take the least r with 2^r >= k + r + 1.",
        f"r = {r - 1}: {2 ** (r - 1)} < {k + r}, too few.  r = {r}: {2**r} >= {k + r + 1}, enough.",
        f"{r} parity bits{f' and the overall bit make {r + 1}' if secded else ''}, "
        f"so the codeword has {k + r + secded} bits.",
    )
    return [Step("Find r", notes)]


def encoding_steps(code: Code, data: str) -> list[Step]:
    codeword = code.encode(data)
    if code.mix or (not code.positional and code.data_bits <= _MOST_TERMS):
        return _generator_steps(code, data, codeword)
    word = code.with_bits("?" * code.length, code.data_positions, data)
    steps = size_steps(code.data_bits, code.secded) if code.positional else []
    places = (
        f"Counting from the {first_side(code.convention)}, "
        f"parity bits take {positions_text(sorted(code.parity_positions))}.",
        f"The data fills the rest, in its written order: {word}",
    )
    steps.append(Step("Place bits", places, word, code.data_positions))
    for position, mask in code.rules:
        covered = code.positions_in(mask)
        word = code.with_bits(word, [position], code.bits_at(codeword, [position]))
        group = next((i for i, g in enumerate(code.groups) if g.parity_position == position), None)
        note = _parity_note(code, word, position, [p for p in covered if p != position])
        steps.append(Step(f"Compute {code.label[position]}", note, word, covered, group))
    return [*steps, Step("Codeword", (codeword,), codeword)]


def _parity_note(code: Code, word: str, position: int, others: list[int]) -> tuple[str, ...]:
    label, bits = code.label[position], code.bits_at(word, others)
    overall = position == code.overall_position
    names = " ⊕ ".join(code.label[p] for p in others)
    source = "all the other bits" if overall else positions_text(others)
    if not overall and len(others) <= 7 and code.labels != "numbers":
        source = f"{names} ({source})"
    result = f"{code.convention.parity} parity makes {label} = {code.bits_at(word, [position])}"
    return f"From {source}:", f"{xor_text(bits)}, so {result}."


def _generator_steps(code: Code, data: str, codeword: str) -> list[Step]:
    rows = [f"{code.generator[i]} (row {i + 1})" for i, bit in enumerate(data) if bit == "1"]
    rule = "Each 1 in the data picks a row of G" + (":" if rows else ", and there is none.")
    return [
        Step("Pick rows", (rule, *rows), "?" * code.length),
        Step("Codeword", (f"XOR them column by column: {codeword}",), codeword),
    ]


def check_steps(code: Code, word: str) -> list[Step]:
    """One step for each parity group."""
    steps = []
    for index, check in enumerate(code.checks(word)):
        where = "All the bits" if check.overall else positions_text(check.positions).capitalize()
        total = xor_text(code.bits_at(word, check.positions))
        outcome = (
            f"{'odd' if check.ones % 2 else 'even'}, so it {'holds' if check.holds else 'fails'}"
        )
        note = f"{where}: {total}, {outcome}."
        steps.append(
            Step(f"Check {code.group_names[index]}", (note,), word, check.positions, index)
        )
    return steps


def _in_a_row(names: list[str]) -> str:
    return (", " if " " in names[0] else " ").join(names)


def label_list(code: Code, positions: Sequence[int]) -> str:
    return _in_a_row([code.label[position] for position in positions])


def syndrome_names(code: Code) -> str:
    return _in_a_row([code.group_names[index] for index in code.syndrome_order])


def locating_steps(code: Code, word: str) -> list[Step]:
    """From the checks to the verdict, by both methods that courses teach."""
    result = code.decode(word)
    lit = () if result.position is None else (result.position,)
    value = int(result.syndrome, 2)
    reading = f"With 1 for a check that fails, {syndrome_names(code)} = {result.syndrome}"
    if code.positional and value:
        reading += f", which is {powers_text(value)}" + (f" = {value}" if value & value - 1 else "")
    steps = [Step("Syndrome", (f"{reading}.", _conclusion(code, result)), word, lit)]
    if code.positional:
        steps.append(_comparing_step(code, word, value))
    return steps


def _conclusion(code: Code, result: Decoded) -> str:
    if result.status == "clean":
        return "Every check holds, so the word is a codeword."
    if result.status == "double":
        return f"Yet the whole word has {code.convention.parity} parity, so two bits are flipped."
    if result.status == "uncorrectable":
        cause = "There is no such position" if code.positional else "No column of H equals it"
        if code.positional and int(result.syndrome, 2) == code.overall_position:
            cause = "That is the overall bit, which no group covers"
        return f"{cause}, so more than one bit is flipped."
    if result.position == code.overall_position:
        return (
            f"Only the overall check fails, so the bad bit is its own: position {result.position}."
        )
    cause = "That is the column of H at" if not code.positional else "The bad bit is at"
    if code.positional and code.secded:
        cause = "The overall check fails too, so there is one bad bit, at"
    return f"{cause} position {result.position}."


def _comparing_step(code: Code, word: str, syndrome: int) -> Step:
    parity = [2**index for index in code.syndrome_order]
    stored = code.bits_at(word, parity)
    fresh = code.bits_at(code.encode(code.data_of(word)), parity)
    differing = tuple(p for p, a, b in zip(parity, stored, fresh, strict=True) if a != b)
    names = listed(code.label[position] for position in differing)
    outcome = f"{names} differ; their positions add up to {powers_text(syndrome)} = {syndrome}."
    if len(differing) < 2:
        outcome = f"Only {names} differs, which gives {syndrome}." if differing else "None differs."
    order = label_list(code, parity)
    notes = (f"Recomputed from the data, {order} = {fresh}; the word has {stored}.", outcome)
    return Step("Or compare", notes, word, differing)


def repairing_steps(code: Code, word: str) -> list[Step]:
    result = code.decode(word)
    if result.corrected is None:
        return [Step("Stop", ("The word cannot be corrected, and its data is not safe.",), word)]
    steps = []
    if result.position is not None:
        old, new = (code.bits_at(w, [result.position]) for w in (word, result.corrected))
        note = f"Position {result.position} goes from {old} to {new}: {result.corrected}"
        steps.append(Step("Flip it back", (note,), result.corrected, (result.position,)))
    note = f"Read {positions_text(code.data_positions)}: {result.data}"
    if code.mix:
        note = f"The data that G turns into this codeword is {result.data}"
    return [*steps, Step("Take data", (note,), result.corrected, code.data_positions)]


def decoding_steps(code: Code, word: str) -> list[Step]:
    return check_steps(code, word) + locating_steps(code, word) + repairing_steps(code, word)


def layout_step(code: Code, word: str) -> Step:
    """The first step when only a received word is given."""
    parity = sorted(code.parity_positions)
    notes = (
        f"Counting from the {first_side(code.convention)}, parity bits take "
        f"{positions_text(parity)}. That leaves {counted(code.data_bits, 'data bit')}.",
    )
    return Step("Find r", notes, word, tuple(parity))
