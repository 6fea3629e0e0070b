"""The Lab's experiment on one word: the bits that were flipped, and the decoder's verdict."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple

from hamtui.codec.bits import invert
from hamtui.codec.code import Code, Decoded
from hamtui.codec.errors import InputError
from hamtui.codec.labels import check_names, has_bit_names
from hamtui.codec.notation import Notation
from hamtui.codec.wording import counted, listed, numbered
from hamtui.explain.math_text import binary_sum_text, parity_word, terms_text
from hamtui.explain.step import Step
from hamtui.explain.working import method_for
from hamtui.explain.working.solution import decoding_working, encoding_working

Tone = Literal["good", "warn", "bad"]
MAX_LAB_BITS = 256
_MEMORY_WORD_SIZES = (16, 32, 64, 128, 256)  # data bits
_MAX_LISTED_FLIPS = 4


def require_lab_size(code: Code) -> None:
    if code.data_bits > MAX_LAB_BITS:
        raise InputError(
            f"The Lab can show at most {MAX_LAB_BITS} data bits, but this word has "
            f"{code.data_bits:,}. For longer words, use hamtui encode and hamtui decode."
        )


class LabVerdict(NamedTuple):
    headline: str  # the decoder's conclusion
    reason: str
    outcome: str  # the word and the data that the decoder returns
    caveat: str  # what the decoder cannot know; empty when nothing needs saying
    tone: Tone
    short_reason: str = ""  # in place of `reason`, where that does not fit
    short_caveat: str = ""  # in place of `caveat`, where that does not fit


@dataclass(frozen=True)
class Experiment:
    notation: Notation
    code: Code
    data: str | None  # None if the user gave a received word, so that what was sent is unknown
    received: str
    given_word: str = ""  # the received word that the user gave, before any flips
    removed_bits: str = field(default="", compare=False)  # were cut from the end of the data

    @classmethod
    def from_data(cls, notation: Notation, data: str) -> Experiment:
        code = notation.code(len(data))
        return cls(notation, code, data, code.encode(data))

    @classmethod
    def from_received(cls, notation: Notation, word: str) -> Experiment:
        return cls(notation, notation.code_of_length(len(word)), None, word, word)

    @cached_property
    def sent(self) -> str | None:
        return None if self.data is None else self.code.encode(self.data)

    @cached_property
    def flips(self) -> list[int]:
        return [] if self.sent is None else self.code.differing_positions(self.sent, self.received)

    @cached_property
    def decoded(self) -> Decoded:
        return self.code.decode(self.received)

    @property
    def likely_data(self) -> str:
        """The data that was sent or, if that is unknown, the decoder's best estimate of it."""
        return self.data or self.decoded.data or self.code.extract_data(self.received)

    def flip(self, *positions: int) -> Experiment:
        return replace(self, received=self.code.flip(self.received, *positions))

    def without_flips(self) -> Experiment:
        return replace(self, received=self.sent or self.given_word)

    def toggle_data(self, index: int) -> Experiment:
        """Change one data bit and encode again. The same positions stay flipped."""
        data = self.likely_data
        data = data[:index] + invert(data[index]) + data[index + 1 :]
        return Experiment.from_data(self.notation, data).flip(*self.flips)

    def in_notation(self, notation: Notation) -> Experiment:
        """Return this experiment in another notation, keeping as much of it as possible."""
        if self.data is None:
            try:
                return Experiment.from_received(notation, self.received)
            except InputError:
                pass  # no word of that notation has this length, so keep its data instead
        data = self.likely_data
        if code := notation.fixed_size_code:
            data = data.ljust(code.data_bits, "0")[: code.data_bits]
        converted = Experiment.from_data(notation, data)
        return converted.flip(*(p for p in self.flips if p in converted.code.check_columns))

    @cached_property
    def steps(self) -> list[Step]:
        notation, code = self.notation, self.code
        steps = [] if self.data is None else encoding_working(notation, code, self.data)
        if self.flips:
            flips = numbered("position", sorted(self.flips))
            note = f"Noise flips {flips}, so the received word is {self.received}."
            steps.append(Step("Transmit", (note,), self.received, tuple(self.flips)))
        steps += decoding_working(notation, code, self.received, self.data is not None)
        return [*steps, self._comparison_step()] if self._data_is_wrong else steps

    @property
    def _data_is_wrong(self) -> bool:
        return self.data is not None and self.decoded.data not in (None, self.data)

    def _comparison_step(self) -> Step:
        """Return the step that says why the decoder's data is not the data that was sent."""
        note = f"This is the wrong data: the data that was sent is {self.data}."
        return Step("Compare", (note, self.verdict.caveat), self.received, tuple(self.flips))

    @cached_property
    def verdict(self) -> LabVerdict:
        return self.verdict_naming("--secded")

    def verdict_naming(self, secded_switch: str) -> LabVerdict:
        """Return the verdict. `secded_switch` says how the reader can turn SECDED on."""
        result = self.decoded
        headline, reason = self._conclusion()
        is_clean = result.status == "clean"
        tone: Tone = "bad" if self._data_is_wrong else "good" if is_clean else "warn"
        caveat, short_caveat = self._caveats(secded_switch)
        outcome, short_reason = self._outcome(), f"the syndrome is {result.syndrome}"
        return LabVerdict(headline, reason, outcome, caveat, tone, short_reason, short_caveat)

    def _conclusion(self) -> tuple[str, str]:
        """Return what the decoder concludes, and a clause that gives its reason."""
        code, result = self.code, self.decoded
        syndrome = f"the syndrome is {result.syndrome}"
        if result.status == "clean":
            return "No error", f"{syndrome}, and every check passes"
        if result.position is not None:
            headline = f"Error at position {result.position}"
            if result.position == code.overall_position:
                return headline, f"{syndrome}, but the overall check fails"
            reading = method_for(code).syndrome_reading(result.position)
            return headline, f"the syndrome {result.syndrome}{reading}"
        if result.status == "double":
            overall = "parity is correct" if code.overall_position is None else "check passes"
            return "Double error", f"{syndrome}, but the overall {overall}"
        if not code.can_correct:
            return "Uncorrectable", f"{syndrome}, and this code can only detect errors"
        value = f" = {int(result.syndrome, 2)}" if code.has_hamming_groups else ""
        return "Uncorrectable", f"no single error gives the syndrome {result.syndrome}{value}"

    def _outcome(self) -> str:
        """Return the word and the data that the decoder gives, or why it gives none."""
        result = self.decoded
        if result.status == "double":
            return "The decoder detects at least two errors, but cannot correct them."
        if result.data is None and self.code.can_correct:
            return "More than one bit is wrong, and this decoder corrects only one."
        if result.data is None:
            return "The decoder detects an error, but cannot locate it."
        if self._data_is_wrong:
            label, data = "Wrong codeword", f"Wrong data: {result.data}."
        else:
            comparison = ", which is the data that was sent" if self.data else ""
            label, data = "Corrected", f"Data: {result.data}{comparison}."
        return data if result.position is None else f"{label}: {result.corrected}. {data}"

    def _caveats(self, secded_switch: str) -> tuple[str, str]:
        """Return what the decoder cannot know, such as a miscorrection, in full and in one line."""
        code, count, status = self.code, len(self.flips), self.decoded.status
        k = code.data_bits - 1
        is_hamming = code.syndrome_is_position and not code.secded
        if self.data is None and is_hamming and k in _MEMORY_WORD_SIZES:
            text = (
                f"If this is a ({code.length},{k}) word from a memory, "
                f"turn SECDED on ({secded_switch})."
            )
            return text, text
        if count < (1 if status == "clean" else 2):
            return "", ""
        verb = "was" if count == 1 else "were"
        how_many = which = f"{counted(count, 'bit')} {verb} flipped"
        if count <= _MAX_LISTED_FLIPS:
            which = f"{numbered('position', self.flips)} {verb} flipped"
        if self.decoded.data is None:
            return f"In fact, {which}.", f"In fact, {which}."
        if status == "clean":
            return (
                f"The decoder cannot detect that {which}, because the result is another codeword.",
                f"The error is undetected: {how_many}, which gave another codeword.",
            )
        text = (
            f"The decoder assumes that at most one bit is wrong, but {which}. "
            "So it miscorrects the word."
        )
        if count == 2:
            text += " SECDED would detect this double error."
        elif code.secded:
            text += " SECDED detects every double error, but not every larger one."
        return text, f"The decoder assumes one error, but {how_many}, so it miscorrects."


def initial_experiment(notation: Notation) -> Experiment:
    """Return the experiment that the Lab starts with."""
    size = code.data_bits if (code := notation.fixed_size_code) else 4
    return Experiment.from_data(notation, ("1011" * size)[:size])


def replacement_text(old: Experiment, new: Experiment) -> str:
    """Return the notice that says what changed when a polynomial code replaced the code."""
    g = new.code.generator_polynomial
    assert g is not None
    text = f"Your code was replaced by the code with g(x) = {terms_text(g.value, g)}."
    if old.code.inversion_mask:
        text += " The inversion mask was removed."
    if old.code.generator_matrix != new.code.generator_matrix:
        text += " This code encodes differently, so the same errors can give another result."
    return f"{text} Press u to switch back."


def bit_coverage_text(code: Code, position: int, brief: bool = False) -> str:
    """Say which checks cover a bit, and why. A brief text may leave out the overall check."""
    if position == code.overall_position:
        parity = parity_word(code.group_is_odd(code.groups[-1].mask))
        return f"Position {position} is the overall parity bit. It gives the word {parity} parity."
    if code.overall_position is None:
        return _groups_of_bit_text(code, position)
    if not code.group_indexes(code.check_columns[position]):
        return f"Only the overall check covers position {position}."
    text = _groups_of_bit_text(code, position)
    return text if brief else f"{text} The overall check covers it too."


def _groups_of_bit_text(code: Code, position: int) -> str:
    """Return a sentence that says which checks cover a bit, apart from the overall check."""
    if has_bit_names(code) or not code.syndrome_is_position:
        return method_for(code).bit_coverage_text(position)
    # In a sentence, a name such as "bit 4" does not show that the bit is a parity bit.
    powers = [2**group for group in code.group_indexes(code.check_columns[position])]
    if len(powers) == 1:
        return f"Position {position} is a power of two, so it is the parity bit of one group."
    total = binary_sum_text(position)
    return f"Position {position} = {total}, so the parity bits {listed(powers[::-1])} check it."


def group_coverage_text(code: Code, group: int) -> str:
    if code.groups[group].overall:
        return f"{check_names(code)[group]} is the overall parity check. It covers every bit."
    return method_for(code).group_coverage_text(group)
