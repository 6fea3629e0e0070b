"""The Lab's experiment on a whole message: noise on the line, and what arrives."""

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
from hamtui.codec.message import Blocks, split
from hamtui.codec.notation import Notation
from hamtui.codec.readers.words import LETTER_BITS, read_word
from hamtui.codec.wording import counted
from hamtui.explain.lab.experiment import Experiment, Verdict, require_lab_size
from hamtui.explain.working.message import tally

MAX_SHOWN_BITS = 1024  # of data
_FIRST_TEXT = "Hello!"  # at a letter to a word, its 72 bits fill one line of 80 columns


@dataclass(frozen=True)
class Transmission:
    notation: Notation
    code: Code
    interleaved: bool
    data: str | None  # None when the bits came as received, and nothing is known of the sender
    form: str  # in which the data is read: one of `SHOWN_FORMS`, or bits
    arrived: str = ""  # such bits, before any noise
    noise: frozenset[int] = frozenset()  # the moments at which the line flips a bit

    def __post_init__(self) -> None:
        require_lab_size(self.code)
        size = len(self.data or "") or len(self.arrived) // self.code.length * self.code.data_bits
        if size > MAX_SHOWN_BITS:
            raise InputError(
                f"The Lab shows a message of up to {MAX_SHOWN_BITS // 8} letters, or "
                f"{MAX_SHOWN_BITS:,} bits. For more, use hamtui encode and decode, with --block."
            )
        self.blocks.words(self.arrived)  # it refuses a part of a word

    @cached_property
    def blocks(self) -> Blocks:
        return Blocks(self.code, self.interleaved)

    @cached_property
    def line(self) -> str:
        """The bits as they arrive, in the order in which they were sent."""
        quiet = self.arrived if self.data is None else self.blocks.encode(self.data)
        return "".join(invert(bit) if slot in self.noise else bit for slot, bit in enumerate(quiet))

    @cached_property
    def experiments(self) -> list[Experiment]:
        """One for each codeword."""
        words = list(self.blocks.words(self.line))
        if self.data is None:
            return [Experiment(self.notation, self.code, None, word, word) for word in words]
        pairs = zip(self.blocks.split_data(self.data), words, strict=True)
        return [Experiment(self.notation, self.code, data, word) for data, word in pairs]

    def slot(self, block: int, place: int) -> int:
        return self.blocks.slot(block, place, len(self.experiments))

    def block_and_place(self, slot: int) -> tuple[int, int]:
        return self.blocks.block_and_place(slot, len(self.experiments))

    @cached_property
    def uncorrected(self) -> str:
        """The data bits as they arrive: what the same flips would leave without a code."""
        data = "".join(self.code.data_of(word.received) for word in self.experiments)
        return data[: len(self.data or data)]

    @cached_property
    def corrected(self) -> str:
        """With ? for the bits of a word on which the decoder gives up."""
        lost = "?" * self.code.data_bits
        data = "".join(word.decoded.data or lost for word in self.experiments)
        return data[: len(self.data or data)]

    @property
    def letter_bits(self) -> int:
        return _letter_bits(self.form)

    def letters(self, bits: str) -> list[str]:
        """A letter, hex digit or bit for each stretch of the data; · for one that cannot print."""
        size = self.letter_bits
        return [
            self._letter(part) for part in split(bits, size) if len(part) == size or "1" in part
        ]

    def _letter(self, bits: str) -> str:
        if "?" in bits or len(bits) < self.letter_bits:
            return "?"
        if self.form not in LETTER_BITS:
            return f"{int(bits, 2):X}"
        return letter if (letter := chr(int(bits, 2))).isascii() and letter.isprintable() else "·"

    def number(self, bits: str) -> str:
        """The data as a whole, where it is read as a number."""
        return format_bits(bits, self.form) if self.form == "decimal" and "?" not in bits else ""

    @property
    def as_typed(self) -> str:
        """What would send this data again."""
        if self.data is None:
            return ""
        text = format_bits(self.data, self.form) if self.form in LETTER_BITS else ""
        if text and re.fullmatch(r"[ -~\n]+", text) and "\\x" not in text:
            return text if self.form == "text" else f"{text} --as {self.form}"
        if self.form == "hex":
            return f"{format_bits(self.data, 'hex')} --as hex"
        return f"{self.data} --as bits"

    def sending(self, data: str, form: str | None) -> Transmission:
        """Other data, with as much of the noise as falls on it."""
        form = form if form and len(data) % _letter_bits(form) == 0 else "bits"
        fresh = replace(self, data=data, arrived="", form=form)
        return fresh.with_noise(self.noise)

    def receiving(self, line: str, form: str | None = None) -> Transmission:
        fresh = replace(self, data=None, arrived=line, noise=frozenset())
        return replace(fresh, form=form or fresh._likely_form())

    def with_noise(self, slots: Iterable[int]) -> Transmission:
        return replace(self, noise=frozenset(slot for slot in slots if slot < len(self.line)))

    def with_code(self, notation: Notation, data_bits: int) -> Transmission:
        """Bits that came as received stay if they are whole words; if not, their data does."""
        code = notation.code(data_bits)
        if self.data is None and len(self.arrived) % code.length == 0:
            return replace(self, notation=notation, code=code)
        data = self.likely_data
        return replace(self, notation=notation, code=code, data=data, arrived="").sending(
            data, self.form
        )

    def in_notation(self, notation: Notation) -> Transmission:
        if notation == self.notation:
            return self
        own_size = self.notation.given_code is None
        return self.with_code(
            notation, _block_size(notation, self.code.data_bits if own_size else 8)
        )

    @property
    def likely_data(self) -> str:
        return self.data or "".join(word.likely_data for word in self.experiments)

    @cached_property
    def verdict(self) -> Verdict:
        """What became of the message as a whole, and the one thing to try next."""
        words = self.experiments
        lost = sum(word.decoded.data is None for word in words)
        mended = sum(word.decoded.status == "corrected" for word in words)
        if self.data is None:
            headline = "Damaged" if lost else "Decoded" if mended else "No error"
            reason = tally(Counter(word.decoded.status for word in words))
            return Verdict(headline, reason, "", "", "warn" if lost or mended else "good")
        if not self.noise:
            hint = "drag along the line, or press b, for a burst of noise"
            return Verdict("No error", hint, "", "", "good")
        flips = counted(len(self.noise), "flip")
        spoilt = [word for word in words if word.decoded.data != word.data]
        if not spoilt:
            if len(self.noise) == 1:
                reason = "one is what a word can take"
            elif self.interleaved:
                reason = "interleaving spread them out, one to a word"
            else:
                reason = "no word has more than one"
            return Verdict("All corrected", f"{flips}: {reason}", "", "", "good")
        most = max(len(word.flips) for word in spoilt)
        reason = (
            f"{flips}, {'all' if most == len(self.noise) else most} in one word"
            if most > 1
            else flips
        )
        headline = f"{counted(len(spoilt), 'word')} {'lost' if lost == len(spoilt) else 'wrong'}"
        return Verdict(headline, f"{reason}. {self._way_out()}".strip(), "", "", "bad")

    def _way_out(self) -> str:
        count, burst = len(self.experiments), max(self.noise) - min(self.noise) + 1
        if not self.code.corrects:
            return "This code only detects."
        if not self.interleaved and replace(self, interleaved=True).corrected == self.data:
            return "Press i to interleave."
        return f"Interleaving covers {count} bits, not {burst}." if 1 < count < burst else ""

    def _likely_form(self) -> str:
        """Text, if that is what most of the data looks like."""
        letters = replace(self, form="text").letters(self.likely_data)
        return "text" if len(letters) > 1 and letters.count("·") <= len(letters) // 4 else "bits"


def _letter_bits(form: str) -> int:
    return LETTER_BITS.get(form, 4 if form == "hex" else 1)


def _block_size(notation: Notation, wanted: int) -> int:
    code = notation.given_code
    return code.data_bits if code else wanted


def first_transmission(
    notation: Notation, data_bits: int | None = None, interleaved: bool = False
) -> Transmission:
    """What the Message view starts with: unless the code has its own size, a letter to a word."""
    code = notation.code(_block_size(notation, 8) if data_bits is None else data_bits)
    return Transmission(notation, code, interleaved, read_word(_FIRST_TEXT, "text"), "text")
