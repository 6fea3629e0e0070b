"""The working, step by step, as one would write it in an exam.

A polynomial's is imported when there is one, to keep the launch quick.
"""

from collections.abc import Sequence

from hamtui.codec.code import Code, Decoded
from hamtui.codec.definitions.positional import parity_bits_for
from hamtui.codec.labels import bit_names, check_names
from hamtui.codec.wording import counted, listed
from hamtui.explain.math_text import MOST_TERMS, parity_word, positions_text, powers_text, xor_text
from hamtui.explain.step import Step
from hamtui.explain.working.methods import added_to_g, method_for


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
    if code.by_polynomial:
        from hamtui.explain.working import cyclic as cyclic_working

        return cyclic_working.encoding_steps(code, data)
    codeword, language = code.encode(data), method_for(code)
    if code.message_transform or (code.origin.way == "matrix" and code.data_bits <= MOST_TERMS):
        return _generator_steps(code, data, codeword)
    placed = code.bits_at(codeword, code.data_positions)
    word = code.with_bits("?" * code.length, code.data_positions, placed)
    steps = size_steps(code.data_bits, code.secded) if code.has_hamming_groups else []
    places = "The data fills the rest, in its written order"
    places += f": {word}" if code.systematic else f", inverted where the mask has a 1: {word}"
    steps += mask_steps(code)
    steps.append(Step("Place bits", (language.placing(code), places), word, code.data_positions))
    for position, mask in code.rules:
        covered = code.positions_in(mask)
        word = code.with_bits(word, [position], code.bits_at(codeword, [position]))
        group = next((i for i, g in enumerate(code.groups) if g.parity_position == position), None)
        note = language.computing(code, word, position, mask)
        if code.inverted:
            note = ("With the mask on.", *note)
        steps.append(Step(f"Compute {bit_names(code)[position]}", note, word, covered, group))
    return [*steps, Step("Codeword", (codeword,), codeword)]


def mask_steps(code: Code) -> list[Step]:
    """What an inversion does to the checks, which the other steps then take as given."""
    if not code.inverted or code.by_polynomial:
        return []
    named = zip(check_names(code), code.groups, strict=True)
    turned = [name for name, group in named if (code.inverted & group.mask).bit_count() % 2]
    effect = f"That changes the parity wanted in {listed(turned)}: it flips an odd number of bits."
    notes = (
        f"Every codeword is XORed with {code.inverted:0{code.length}b}.",
        effect if turned else "It is a codeword itself, so it changes no check.",
    )
    return [Step("Mask", notes)]


def _generator_steps(code: Code, data: str, codeword: str) -> list[Step]:
    rows = [f"{code.generator[i]} (row {i + 1})" for i, bit in enumerate(data) if bit == "1"]
    rule = "Each 1 in the data picks a row of G" + (":" if rows else ", and there is none.")
    steps = [Step("Pick rows", (rule, *rows), "?" * code.length)]
    added = [f"{bits} ({purpose})" for purpose, bits in added_to_g(code).items()]
    if added:
        steps.append(Step("Add", ("Every codeword also gets:", *added), "?" * code.length))
    return [*steps, Step("Codeword", (f"XOR them column by column: {codeword}",), codeword)]


def check_steps(code: Code, word: str) -> list[Step]:
    """One step for each parity group."""
    steps = []
    for index, check in enumerate(code.checks(word)):
        where = "All the bits" if check.overall else method_for(code).members(code, index)
        total = xor_text(code.bits_at(word, check.positions))
        outcome = f"{parity_word(check.ones % 2 == 1)}, so it {'holds' if check.holds else 'fails'}"
        if (odd := code.is_odd(code.groups[index].mask)) != code.odd:
            outcome += f" (this one must be {parity_word(odd)})"
        note = f"{where}: {total}, {outcome}."
        steps.append(
            Step(f"Check {check_names(code)[index]}", (note,), word, check.positions, index)
        )
    return steps


def _in_a_row(names: list[str]) -> str:
    return (", " if " " in names[0] else " ").join(names)


def label_list(code: Code, positions: Sequence[int]) -> str:
    return _in_a_row([bit_names(code)[position] for position in positions])


def syndrome_names(code: Code) -> str:
    return _in_a_row([check_names(code)[index] for index in code.syndrome_order])


def locating_steps(code: Code, word: str) -> list[Step]:
    """From the checks to the verdict, by both methods that courses teach."""
    result = code.decode(word)
    lit = () if result.position is None else (result.position,)
    value = int(result.syndrome, 2)
    reading = f"With 1 for a check that fails, {syndrome_names(code)} = {result.syndrome}"
    if code.has_hamming_groups and value:
        reading += f", which is {powers_text(value)}" + (f" = {value}" if value & value - 1 else "")
    steps = [Step("Syndrome", (f"{reading}.", _conclusion(code, result)), word, lit)]
    if code.syndrome_is_position:
        steps.append(_comparing_step(code, word, value))
    return steps


def _conclusion(code: Code, result: Decoded) -> str:
    if result.status == "clean":
        return "Every check holds, so the word is a codeword."
    if result.status == "double":
        parity = parity_word(code.is_odd(2**code.length - 1))
        return f"Yet the whole word has {parity} parity, so two bits are flipped."
    if not code.corrects:
        return "So there is an error. This code cannot place every single one, so none is guessed."
    if result.position is None:
        cause = method_for(code).blaming_none
        if code.syndrome_is_position and int(result.syndrome, 2) == code.overall_position:
            cause = "That is the overall bit, which no group covers"
        return f"{cause}, so more than one bit is flipped."
    if result.position == code.overall_position:
        return (
            f"Only the overall check fails, so the bad bit is its own: position {result.position}."
        )
    return method_for(code).blaming(code, result.position)


def _comparing_step(code: Code, word: str, syndrome: int) -> Step:
    parity = [2**index for index in code.syndrome_order]
    stored = code.bits_at(word, parity)
    fresh = code.bits_at(code.encode(code.data_of(word)), parity)
    differing = tuple(p for p, a, b in zip(parity, stored, fresh, strict=True) if a != b)
    names = listed(bit_names(code)[position] for position in differing)
    outcome = f"{names} differ; their positions add up to {powers_text(syndrome)} = {syndrome}."
    if len(differing) < 2:
        outcome = f"Only {names} differs, which gives {syndrome}." if differing else "None differs."
    order = label_list(code, parity)
    notes = (f"Recomputed from the data, {order} = {fresh}; the word has {stored}.", outcome)
    return Step("Or compare", notes, word, differing)


def repairing_steps(code: Code, word: str) -> list[Step]:
    result = code.decode(word)
    if result.corrected is None:
        how = "" if code.has_hamming_groups else " as a single error"
        return [
            Step("Stop", (f"The word cannot be corrected{how}, and its data is not safe.",), word)
        ]
    steps = []
    if result.position is not None:
        old, new = (code.bits_at(w, [result.position]) for w in (word, result.corrected))
        note = f"Position {result.position} goes from {old} to {new}: {result.corrected}"
        steps.append(Step("Flip it back", (note,), result.corrected, (result.position,)))
    note = f"Read {positions_text(code.data_positions)}: {result.data}"
    if code.message_transform and code.by_polynomial:
        added = code.offset or code.overall_position is not None
        bare = "Without what was added to it, the" if added else "The"
        note = f"{bare} codeword over g({code.origin.letter}) is the data: {result.data}"
    elif code.message_transform:
        note = f"The data that G turns into this codeword is {result.data}"
    elif not code.systematic:
        note = f"Take the mask off, and r{note[1:]}"
    return [*steps, Step("Take data", (note,), result.corrected, code.data_positions)]


def decoding_steps(code: Code, word: str) -> list[Step]:
    if not code.by_polynomial:
        return check_steps(code, word) + locating_steps(code, word) + repairing_steps(code, word)
    from hamtui.explain.working.cyclic import checking_steps, syndrome_text, table_of_powers

    result = code.decode(word)
    overall = [] if code.overall_position is None else check_steps(code, word)[-1:]
    notes = syndrome_text(code, word), _conclusion(code, result)
    table = table_of_powers(code) if code.corrects and "1" in result.syndrome else ()
    lit = () if result.position is None else (result.position,)
    locating = Step("Syndrome", notes, word, lit, figure=table)
    return [*checking_steps(code, word), *overall, locating, *repairing_steps(code, word)]


def layout_step(code: Code, word: str) -> Step:
    """The first step when only a received word is given."""
    note = f"{method_for(code).placing(code)} That leaves {counted(code.data_bits, 'data bit')}."
    title = "Find r" if code.has_hamming_groups else "Layout"
    return Step(title, (note,), word, tuple(sorted(code.parity_positions)))
