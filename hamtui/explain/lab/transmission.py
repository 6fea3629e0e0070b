"""The Lab's experiment on a message of several words: the channel's noise, and what arrives."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from hamtui.codec.bits import invert
from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.formats import format_bits
from hamtui.codec.message import MessageCodec, split_blocks
from hamtui.codec.notation import Notation
from hamtui.codec.readers.words import BITS_PER_CHARACTER, read_word
from hamtui.codec.wording import counted
from hamtui.explain.lab.experiment import Experiment, LabVerdict, Tone, require_lab_size
from hamtui.explain.working.message import status_counts_text

MAX_SHOWN_BITS = 1024  # of data
_INITIAL_TEXT = "Hello!"  # with one character in each word, its 72 bits fill one line of 80 columns


@dataclass(frozen=True)
class Transmission:
    notation: Notation
    code: Code
    interleaved: bool
    data: str | None  # None if the user gave received bits, so that what was sent is unknown
    data_format: str  # the format in which the data is shown: one of `OUTPUT_FORMATS`, or "bits"
    given_stream: str = ""  # the received bits that the user gave, before any noise
    # The indexes in `stream` of the bits that the channel flips.
    noise: frozenset[int] = frozenset()

    def __post_init__(self) -> None:
        require_lab_size(self.code)
        size = (
            len(self.data or "") or len(self.given_stream) // self.code.length * self.code.data_bits
        )
        if size > MAX_SHOWN_BITS:
            raise InputError(
                f"The Lab can show a message of at most {MAX_SHOWN_BITS // 8} characters "
                f"({MAX_SHOWN_BITS:,} data bits). For a longer message, use hamtui encode and "
                "hamtui decode with --block."
            )
        # Raises `InputError` if the last word is incomplete.
        self.blocks.split_stream(self.given_stream)

    @cached_property
    def blocks(self) -> MessageCodec:
        return MessageCodec(self.code, self.interleaved)

    @cached_property
    def stream(self) -> str:
        """The bits as they arrive, in the order in which they were sent."""
        noiseless = self.given_stream if self.data is None else self.blocks.encode(self.data)
        return "".join(
            invert(bit) if slot in self.noise else bit for slot, bit in enumerate(noiseless)
        )

    @cached_property
    def experiments(self) -> list[Experiment]:
        """The experiment on each codeword of the message."""
        words = list(self.blocks.split_stream(self.stream))
        if self.data is None:
            return [Experiment(self.notation, self.code, None, word, word) for word in words]
        pairs = zip(self.blocks.split_data(self.data), words, strict=True)
        return [Experiment(self.notation, self.code, data, word) for data, word in pairs]

    def slot(self, block: int, place: int) -> int:
        return self.blocks.stream_index(block, place, len(self.experiments))

    def block_and_place(self, slot: int) -> tuple[int, int]:
        return self.blocks.block_and_index(slot, len(self.experiments))

    @cached_property
    def uncorrected(self) -> str:
        """The data bits as they arrive: what the same flips would leave without a code."""
        data = "".join(self.code.extract_data(word.received) for word in self.experiments)
        return data[: len(self.data or data)]

    @cached_property
    def corrected(self) -> str:
        """The decoded data, with ? for each bit of a word that cannot be corrected."""
        unknown = "?" * self.code.data_bits
        data = "".join(word.decoded.data or unknown for word in self.experiments)
        return data[: len(self.data or data)]

    @property
    def character_bits(self) -> int:
        return _character_bits(self.data_format)

    def characters(self, bits: str) -> list[str]:
        """Return the data as letters, hex digits or bits, with · for an unprintable letter."""
        return [self._character(part) or "·" for part in self._character_groups(bits)]

    def _character_groups(self, bits: str) -> list[str]:
        """Split bits into characters, leaving out the zeros that pad the last word."""
        size = self.character_bits
        return [part for part in split_blocks(bits, size) if len(part) == size or "1" in part]

    def _character(self, bits: str) -> str | None:
        if "?" in bits or len(bits) < self.character_bits:
            return "?"
        if self.data_format not in BITS_PER_CHARACTER:
            return f"{int(bits, 2):X}"
        return letter if (letter := chr(int(bits, 2))).isascii() and letter.isprintable() else None

    def decimal_text(self, bits: str) -> str:
        """Return the data as a decimal number, or an empty string if it is not shown as one."""
        return (
            format_bits(bits, self.data_format)
            if self.data_format == "decimal" and "?" not in bits
            else ""
        )

    @property
    def as_typed(self) -> str:
        """The text that the user would type to send this data again."""
        if self.data is None:
            return ""
        text = (
            format_bits(self.data, self.data_format)
            if self.data_format in BITS_PER_CHARACTER
            else ""
        )
        if text and re.fullmatch(r"[ -~\n]+", text) and "\\x" not in text:
            return text if self.data_format == "text" else f"{text} --as {self.data_format}"
        if self.data_format == "hex":
            return f"{format_bits(self.data, 'hex')} --as hex"
        return f"{self.data} --as bits"

    def with_data(self, data: str, fmt: str | None) -> Transmission:
        """Return a transmission of other data, with the noise that is within its length."""
        fmt = fmt if fmt and len(data) % _character_bits(fmt) == 0 else "bits"
        changed = replace(self, data=data, given_stream="", data_format=fmt)
        return changed.with_noise(self.noise)

    def with_received(self, stream: str, fmt: str | None = None) -> Transmission:
        changed = replace(self, data=None, given_stream=stream, noise=frozenset())
        return replace(changed, data_format=fmt or changed._likely_format())

    def with_noise(self, slots: Iterable[int]) -> Transmission:
        return replace(self, noise=frozenset(slot for slot in slots if slot < len(self.stream)))

    def with_code(self, notation: Notation, data_bits: int) -> Transmission:
        """Return this with another code. Received bits are kept if they fit, or else their data."""
        code = notation.code(data_bits)
        if self.data is None and len(self.given_stream) % code.length == 0:
            return replace(self, notation=notation, code=code)
        changed = replace(
            self, notation=notation, code=code, data=self.likely_data, given_stream=""
        )
        return changed.with_data(self.likely_data, self.data_format)

    def in_notation(self, notation: Notation) -> Transmission:
        if notation == self.notation:
            return self
        size = 8 if self.notation.fixed_size_code else self.code.data_bits
        return self.with_code(notation, _block_size(notation, size))

    @property
    def likely_data(self) -> str:
        return self.data or "".join(word.likely_data for word in self.experiments)

    @cached_property
    def verdict(self) -> LabVerdict:
        """The result for the message as a whole, with one suggestion of what to try next."""
        words = self.experiments
        uncorrectable = sum(word.decoded.data is None for word in words)
        corrected = sum(word.decoded.status == "corrected" for word in words)
        if self.data is None:
            headline = "Uncorrectable" if uncorrectable else "Decoded" if corrected else "No error"
            counts = status_counts_text(Counter(word.decoded.status for word in words))
            tone: Tone = "warn" if uncorrectable or corrected else "good"
            return LabVerdict(headline, f"Words: {counts}.", "", "", tone)
        if not self.noise:
            hint = "Press b, or drag over some bits, to add a burst of errors."
            return LabVerdict("No error", hint, "", "", "good")
        incorrect = [word for word in words if word.decoded.data != word.data]
        if incorrect:
            outcome = "uncorrectable" if uncorrectable == len(incorrect) else "wrong"
            headline = f"{counted(len(incorrect), 'word')} {outcome}"
            worst = words.index(max(incorrect, key=lambda word: len(word.flips)))
            return LabVerdict(headline, self._failure_reason(worst), "", "", "bad")
        errors = len(self.noise)
        if errors == 1:
            reason = "The decoder can correct one error in each word."
        elif self.interleaved:
            reason = f"Interleaving put the {errors} errors in different words."
        else:
            reason = f"The {errors} errors are in different words."
        return LabVerdict("All corrected", reason, "", "", "good")

    def letter_of(self, block: int) -> str:
        """Return the letter that a codeword carries all or part of, or "" if there is none."""
        size, k = self.character_bits, self.code.data_bits
        if self.data is None or size % k or size == 1:
            return ""
        start = block * k // size * size
        return self.characters(self.data[start : start + size])[0].replace(" ", "_")

    def _failure_reason(self, worst: int) -> str:
        """Say why the message is not corrected, given the index of the word with most errors."""
        letter, errors = self.letter_of(worst), len(self.experiments[worst].flips)
        fact = f"Word {worst + 1}{f' ({letter})' if letter else ''} has {errors} errors"
        count, burst = len(self.experiments), max(self.noise) - min(self.noise) + 1
        if not self.code.can_correct:
            return "This code cannot correct errors."
        if not self.interleaved and replace(self, interleaved=True).corrected == self.data:
            return f"{fact}. Press i to interleave."
        if 1 < count < burst:
            return f"The burst has {burst} bits. Interleaving corrects up to {count}."
        return f"{fact}, too many for the decoder."

    def _likely_format(self) -> str:
        """Return "text" if most of the data is printable, and "bits" if not."""
        as_text = replace(self, data_format="text")
        groups = as_text._character_groups(self.likely_data)
        unprintable = sum(as_text._character(bits) is None for bits in groups)
        return "text" if len(groups) > 1 and unprintable <= len(groups) // 4 else "bits"


def _character_bits(fmt: str) -> int:
    return BITS_PER_CHARACTER.get(fmt, 4 if fmt == "hex" else 1)


def _block_size(notation: Notation, default: int) -> int:
    code = notation.fixed_size_code
    return code.data_bits if code else default


def initial_transmission(
    notation: Notation, data_bits: int | None = None, interleaved: bool = False
) -> Transmission:
    """Return the Message view's first message: one character a word, if the size is free."""
    code = notation.code(_block_size(notation, 8) if data_bits is None else data_bits)
    return Transmission(notation, code, interleaved, read_word(_INITIAL_TEXT, "text"), "text")
