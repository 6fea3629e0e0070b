"""The Lab's experiment on one word: the bits that were flipped, and the decoder's verdict."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

from hamtui.codec.bits import invert
from hamtui.codec.code import Code, Decoded
from hamtui.codec.errors import InputError
from hamtui.codec.labels import check_names
from hamtui.codec.notation import Notation
from hamtui.codec.wording import listed
from hamtui.explain.math_text import parity_word, positions_text
from hamtui.explain.step import Step
from hamtui.explain.working import method_for

Tone = Literal["good", "warn", "bad"]
MAX_LAB_BITS = 256
_MEMORY_WORD_SIZES = (16, 32, 64, 128, 256)  # data bits


def require_lab_size(code: Code) -> None:
    if code.data_bits > MAX_LAB_BITS:
        raise InputError(
            f"The Lab takes up to {MAX_LAB_BITS} data bits, not {code.data_bits:,}. "
            "For longer words, use hamtui encode and hamtui decode."
        )


class LabVerdict(NamedTuple):
    headline: str  # the decoder's conclusion
    reason: str
    outcome: str  # the word and the data that the decoder returns
    caveat: str  # what the decoder cannot know; empty when nothing needs saying
    tone: Tone
    short_reason: str = ""  # in place of `reason`, where that does not fit


@dataclass(frozen=True)
class Experiment:
    notation: Notation
    code: Code
    data: str | None  # None if the user gave a received word, so that what was sent is unknown
    received: str
    given_word: str = ""  # the received word that the user gave, before any flips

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
        method = method_for(self.code)
        if self.data is None:
            steps = [method.layout_step(self.received), *method.mask_steps()]
        else:
            steps = method.encoding_steps(self.data)
        if self.flips:
            flips = positions_text(sorted(self.flips))
            note = f"Noise flips {flips}, so {self.received} is received."
            steps.append(Step("Send it", (note,), self.received, tuple(self.flips)))
        return steps + method.decoding_steps(self.received)

    @cached_property
    def verdict(self) -> LabVerdict:
        code, result = self.code, self.decoded
        reason = short_reason = f"syndrome {result.syndrome}"
        if result.status == "clean":
            headline, reason = "No error", f"{reason}, every check holds"
            outcome = f"Data {result.data}"
        elif result.position is not None:
            headline = f"Error at position {result.position}"
            outcome = f"Corrected {result.corrected}, data {result.data}"
            if result.position == code.overall_position:
                reason += ", and only the overall check fails"
            else:
                reason += method_for(code).syndrome_reading(result.position)
        elif result.status == "double":
            headline, reason = "Double error", f"{reason}, yet the overall parity holds"
            outcome = "Detected, but there is no telling which two bits"
        elif not code.can_correct:
            headline, reason = "Uncorrectable", f"{reason}, and this code only detects"
            outcome = "The error is detected, and is not corrected"
        else:
            headline = "Uncorrectable"
            value = f" = {int(result.syndrome, 2)}" if code.has_hamming_groups else ""
            reason += f"{value}, which no single error gives"
            outcome = "More than one bit is flipped"
        if self.data is not None and result.data == self.data:
            outcome += ", as sent"
        miscorrected = self.sent is not None and result.corrected not in (None, self.sent)
        tone: Tone = "bad" if miscorrected else "good" if result.status == "clean" else "warn"
        return LabVerdict(headline, reason, outcome + ".", self._caveat(), tone, short_reason)

    def _caveat(self) -> str:
        """Return what the decoder cannot know, such as that it has miscorrected the word."""
        count, status = len(self.flips), self.decoded.status
        k = self.code.data_bits - 1
        is_plain_hamming = self.code.syndrome_is_position and not self.code.secded
        if self.data is None and is_plain_hamming and k in _MEMORY_WORD_SIZES:
            return f"If this is a ({self.code.length},{k}) memory word, turn SECDED on (--secded)."
        if count < (1 if status == "clean" else 2):
            return ""
        flips = f"bit{'s' if count > 1 else ''} {listed(self.flips)}"
        flips = flips if count <= 4 else f"{count} bits"
        if self.decoded.data is None:
            if status == "double" and count != 2:
                return f"Really {flips} flipped."
            return f"Really {flips} flipped: it is right not to guess."
        if status == "clean":
            return f"Fooled! Flipping {flips} made another codeword, so the data is wrong."
        if count == 2:
            return f"Fooled! Really {flips} flipped: the data is wrong. SECDED would notice."
        also = " Even SECDED stops at two." if self.code.secded else ""
        return f"Fooled! Really {flips} flipped: the data is wrong.{also}"


def initial_experiment(notation: Notation) -> Experiment:
    """Return the experiment that the Lab starts with."""
    size = code.data_bits if (code := notation.fixed_size_code) else 4
    return Experiment.from_data(notation, ("1011" * size)[:size])


def bit_coverage_text(code: Code, position: int) -> str:
    """Return a sentence that says which checks cover a bit, and why."""
    if position != code.overall_position:
        return method_for(code).bit_coverage_text(position)
    parity = parity_word(code.group_is_odd(code.groups[-1].mask))
    return f"Position {position} is the overall bit: it makes the whole word {parity}."


def group_coverage_text(code: Code, group: int) -> str:
    if code.groups[group].overall:
        return f"{check_names(code)[group]} checks the whole word, parity bits included."
    return method_for(code).group_coverage_text(group)
