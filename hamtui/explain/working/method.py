"""How a code is encoded and decoded by hand, step by step, as a student would in an exam."""

from abc import ABC, abstractmethod

from hamtui.codec.code import Code, Decoded
from hamtui.codec.convention import numbering_side
from hamtui.codec.definitions.positional import parity_bits_for
from hamtui.codec.labels import bit_names, check_names, has_bit_names
from hamtui.codec.wording import counted, listed
from hamtui.explain.math_text import binary_sum_text, parity_word, positions_text, xor_text
from hamtui.explain.step import Fact, Step, StepKind, hint_step
from hamtui.explain.working.phrases import (
    CONCLUSION,
    check_result,
    required_parity_text,
    syndrome_names,
)

_MAX_NAMED_TERMS = 7  # a longer sum gives only the positions of its bits


def size_steps(data_bits: int, secded: bool) -> list[Step]:
    k, r = data_bits, parity_bits_for(data_bits)
    notes = (
        f"With k = {k}, take the least r with 2^r >= k + r + 1.",
        f"r = {r - 1}: {2 ** (r - 1)} < {k + r}, too few.  r = {r}: {2**r} >= {k + r + 1}, enough.",
        f"{r} parity bits{f' and the overall bit make {r + 1}' if secded else ''}, "
        f"so the codeword has {k + r + secded} bits.",
    )
    return [Step("Find r", notes)]


class Method(ABC):
    """A method that works through the parity groups one by one, which suits most codes.

    Each way of defining a code has a subclass, with its own wording and any steps of its own.
    """

    encodes_by_groups = True  # the student computes each parity bit from its group
    checks_by_groups = True  # the student checks a word group by group, not by division
    parity_bit_source = "check"  # completes "There is a parity bit for each ..."
    locating_rule: str  # completes "Check each group, then ..."
    syndrome_meaning: str  # completes "If the syndrome is not zero, ..."
    no_such_syndrome: str  # says that no single error gives the syndrome

    def __init__(self, code: Code) -> None:
        self.code = code

    @abstractmethod
    def encoding_rule(self) -> str: ...

    @abstractmethod
    def syndrome_reading(self, position: int) -> str:
        """Return the words after the syndrome in a verdict, which lead to the error's position."""

    @abstractmethod
    def error_location(self, position: int) -> str:
        """Return the sentence that concludes from the syndrome where the error is."""

    @abstractmethod
    def bit_coverage_text(self, position: int) -> str:
        """Return a sentence that says which checks cover a bit, and why."""

    @abstractmethod
    def group_coverage_text(self, group: int) -> str:
        """Return a sentence that says which bits a check covers."""

    def facts(self, matrices: str) -> list[Fact]:
        """Return what a question must give about the code, if it needs G, H or both ("GH")."""
        code = self.code
        return (
            [Fact("Inverted by", f"{code.inversion_mask:0{code.length}b}")]
            if code.inversion_mask
            else []
        )

    def short_facts(self) -> list[Fact]:
        """Return the one-line facts that a command prints under the code's description."""
        return []

    def layout_text(self) -> str:
        places = positions_text(sorted(self.code.parity_positions))
        return (
            f"Counting from the {numbering_side(self.code.convention)}, parity bits take {places}."
        )

    def layout_summary(self) -> str:
        """Return the sentence on the layout for the formula sheet."""
        return self.layout_text()

    def overall_bit_place(self, first: bool) -> str:
        return "position 0" if first else "the last position"

    def group_text(self, group: int) -> str:
        return positions_text(self.code.group_positions[group]).capitalize()

    def generator_rule(self) -> str:
        """Return the sentence that says how the rows of G are found."""
        return "Row i is the codeword of the data that has a 1 in place i alone."

    def encoding_steps(self, data: str) -> list[Step]:
        code, codeword = self.code, self.code.encode(data)
        placed = code.bits_at(codeword, code.data_positions)
        word = code.with_bits("?" * code.length, code.data_positions, placed)
        steps = size_steps(code.data_bits, code.secded) if code.has_hamming_groups else []
        places = "The data fills the rest, in its written order"
        places += f": {word}" if code.systematic else f", inverted where the mask has a 1: {word}"
        steps += self.mask_steps()
        steps.append(Step("Place bits", (self.layout_text(), places), word, code.data_positions))
        group_of = {group.parity_position: index for index, group in enumerate(code.groups)}
        for position, mask in code.parity_rules:
            word = code.with_bits(word, [position], code.bits_at(codeword, [position]))
            notes = self.parity_bit_notes(word, position, mask)
            if code.inversion_mask:
                notes = ("With the mask on.", *notes)
            title = f"Compute {bit_names(code)[position]}"
            steps.append(Step(title, notes, word, code.positions_in(mask), group_of.get(position)))
        return [*steps, Step("Codeword", (codeword,), codeword)]

    def encoding_hints(self, data: str) -> list[Step]:
        """Return the steps that place the data and compute every parity bit but the last."""
        return [step for step in self.encoding_steps(data) if "?" in step.word and step.highlighted]

    def parity_bit_notes(self, word: str, position: int, mask: int) -> tuple[str, ...]:
        """Return the working for the parity bit at a position, from the bits in `mask`."""
        code = self.code
        others, names = [p for p in code.positions_in(mask) if p != position], bit_names(code)
        source = positions_text(others)
        if position == code.overall_position:
            source = "all the other bits"
        elif len(others) <= _MAX_NAMED_TERMS and has_bit_names(code):
            source = f"{' ⊕ '.join(names[p] for p in others)} ({source})"
        parity, bit = parity_word(code.group_is_odd(mask)), code.bits_at(word, [position])
        result = f"{parity} parity makes {names[position]} = {bit}"
        if not others:
            return (f"It is alone in its group, so {result}.",)
        return f"From {source}:", f"{xor_text(code.bits_at(word, others))}, so {result}."

    def mask_steps(self) -> list[Step]:
        """Return the step that says how the mask changes the checks, if there is a mask."""
        code = self.code
        if not code.inversion_mask:
            return []
        named = zip(check_names(code), code.groups, strict=True)
        changed = [
            name for name, group in named if (code.inversion_mask & group.mask).bit_count() % 2
        ]
        effect = (
            f"That changes the parity wanted in {listed(changed)}: it flips an odd number of bits."
        )
        notes = (
            f"Every codeword is XORed with {code.inversion_mask:0{code.length}b}.",
            effect if changed else "It is a codeword itself, so it changes no check.",
        )
        return [Step("Mask", notes)]

    def offset_steps(self) -> list[Step]:
        """Return the step that adds what odd parity and the mask put on every codeword."""
        code = self.code
        parts = (
            (code.offset ^ code.inversion_mask, "to make every check odd"),
            (code.inversion_mask, "the mask"),
        )
        added = [f"{bits:0{code.length}b} ({purpose})" for bits, purpose in parts if bits]
        step = Step("Add", ("Every codeword also gets:", *added), "?" * code.length)
        return [step] if added else []

    def odd_parity_facts(self) -> list[Fact]:
        added = self.code.offset ^ self.code.inversion_mask
        return [Fact("Odd parity adds", f"{added:0{self.code.length}b}")] if added else []

    def layout_step(self, word: str) -> Step:
        """Return the first step of the working when only a received word is given."""
        code = self.code
        note = f"{self.layout_text()} That leaves {counted(code.data_bits, 'data bit')}."
        title = "Find r" if code.has_hamming_groups else "Layout"
        return Step(title, (note,), word, tuple(sorted(code.parity_positions)))

    def decoding_steps(self, word: str) -> list[Step]:
        return self.checking_steps(word) + self.locating_steps(word) + self.correcting_steps(word)

    def decoding_hints(self, word: str) -> list[Step]:
        wanted = f"Each group should hold an {required_parity_text(self.code, ' number of ones')}."
        rule = hint_step(f"{wanted} Check each, then {self.full_locating_rule()}.")
        return [rule, *self.group_steps(word)]

    def full_locating_rule(self) -> str:
        secded = ". With one error the whole word's parity is wrong; with two it is right"
        return self.locating_rule + (secded if self.code.secded else "")

    def checking_steps(self, word: str) -> list[Step]:
        """Return the steps that find the bits of the syndrome."""
        return self.group_steps(word)

    def group_steps(self, word: str) -> list[Step]:
        """Return one step for each parity group, which checks it."""
        code, steps = self.code, []
        for index, check in enumerate(code.checks(word)):
            where = "All the bits" if check.overall else self.group_text(index)
            total = xor_text(code.bits_at(word, check.positions))
            outcome = (
                f"{parity_word(check.ones % 2 == 1)}, {CONCLUSION} {check_result(check.holds)}"
            )
            if (odd := code.group_is_odd(code.groups[index].mask)) != code.odd_parity:
                outcome += f" (this one must be {parity_word(odd)})"
            title, note = f"Check {check_names(code)[index]}", f"{where}: {total}, {outcome}."
            steps.append(Step(title, (note,), word, check.positions, index))
        return steps

    def locating_steps(self, word: str) -> list[Step]:
        """Return the steps that read the syndrome and conclude where the error is."""
        result = self.code.decode(word)
        notes = self.syndrome_text(word), self._conclusion(result)
        located = () if result.position is None else (result.position,)
        return [Step("Syndrome", notes, word, located, kind=StepKind.SYNDROME)]

    def syndrome_text(self, word: str) -> str:
        code, syndrome = self.code, self.code.decode(word).syndrome
        text = f"With 1 for a check that fails, {syndrome_names(code)} = {syndrome}"
        if code.has_hamming_groups and (value := int(syndrome, 2)):
            total = f" = {value}" if value.bit_count() > 1 else ""
            text += f", which is {binary_sum_text(value)}{total}"
        return f"{text}."

    def correcting_steps(self, word: str) -> list[Step]:
        """Return the steps that flip the bit back and take the data."""
        code, result = self.code, self.code.decode(word)
        if result.corrected is None:
            how = "" if code.has_hamming_groups else " as a single error"
            note = f"The word cannot be corrected{how}, and its data is not safe."
            return [Step("Stop", (note,), word)]
        reading = f"{self.data_text()} {result.data}"
        last = Step("Take data", (reading,), result.corrected, code.data_positions)
        if (position := result.position) is None:
            return [last]
        old, new = (code.bits_at(w, [position]) for w in (word, result.corrected))
        note = f"Position {position} goes from {old} to {new}: {result.corrected}"
        step = Step(
            "Flip it back", (note,), result.corrected, (position,), kind=StepKind.CORRECTION
        )
        return [step, last]

    def data_text(self) -> str:
        """Return the words in front of the data, in the step that takes it from a codeword."""
        verb = "Read" if self.code.systematic else "Take the mask off, and read"
        return f"{verb} {positions_text(self.code.data_positions)}:"

    def data_rule(self) -> str:
        """Return the words that complete "Flip the bit back. Then ...", in a hint."""
        return f"read the data at {positions_text(self.code.data_positions)}"

    def _conclusion(self, result: Decoded) -> str:
        code, position = self.code, result.position
        if result.status == "clean":
            return "Every check holds, so the word is a codeword."
        if result.status == "double":
            parity = parity_word(code.group_is_odd(2**code.length - 1))
            return f"Yet the whole word has {parity} parity, so two bits are flipped."
        if not code.can_correct:
            return (
                "So there is an error. This code cannot place every single one, so none is guessed."
            )
        if position is None:
            cause = self.no_such_syndrome
            if code.syndrome_is_position and int(result.syndrome, 2) == code.overall_position:
                cause = "That is the overall bit, which no group covers"
            return f"{cause}, so more than one bit is flipped."
        if position == code.overall_position:
            return f"Only the overall check fails, so the bad bit is its own: position {position}."
        return self.error_location(position)
