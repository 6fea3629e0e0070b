"""A message of several codewords, sent one after another or interleaved."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple, TypeVar

from hamtui.codec.code import Code, Decoded, Status
from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted

Result = TypeVar("Result")
MAX_MESSAGE_BITS = 40_000_000  # once it is encoded
STATUSES: tuple[Status, ...] = ("clean", "corrected", "double", "uncorrectable")  # best first
_SHORT, _REMEMBERED = 32, 2**15  # bits, and blocks: short ones come again and again


class Arrived(NamedTuple):
    """What the decoder makes of a whole message. A block that is lost has ? for each bit."""

    counts: Counter[Status]
    corrected: str
    data: str

    @property
    def status(self) -> Status:
        return max(self.counts, key=STATUSES.index)

    @property
    def whole(self) -> bool:
        return "?" not in self.data


def split(bits: str, size: int) -> Iterator[str]:
    return (bits[start : start + size] for start in range(0, len(bits), size))


def require_message_size(bits: int) -> None:
    if bits > MAX_MESSAGE_BITS:
        raise InputError(
            f"The message has more than {MAX_MESSAGE_BITS // 10**6} million bits, once encoded. "
            "Split it into smaller ones."
        )


@dataclass(frozen=True)
class Blocks:
    """How a message is put on the line.

    >>> from hamtui.codec.notation import Notation
    >>> [Blocks(Notation().code(1), interleaved).encode("10") for interleaved in (False, True)]
    ['111000', '101010']
    """

    code: Code
    interleaved: bool = False

    def padding(self, data_bits: int) -> int:
        """The zeros that fill up a last block that is short, at its end."""
        return -data_bits % self.code.data_bits

    def split_data(self, data: str) -> Iterator[str]:
        return split(data + "0" * self.padding(len(data)), self.code.data_bits)

    def encode(self, data: str) -> str:
        require_message_size(-(-len(data) // self.code.data_bits) * self.code.length)
        return self.line_of("".join(map(self.encode_block, self.split_data(data))))

    def decode(self, line: str) -> Arrived:
        code, results = self.code, self.results(line)
        counts, corrected, data = Counter[Status](), [], []
        for result in results:
            counts[result.status] += 1
            corrected.append(result.corrected or "?" * code.length)
            data.append(result.data or "?" * code.data_bits)
        return Arrived(counts, self.line_of("".join(corrected)), "".join(data))

    def results(self, line: str) -> Iterator[Decoded]:
        return map(self._decode_block, self.words(line))

    def line_of(self, words: str) -> str:
        """From the codewords one after another to the order in which their bits are sent."""
        n = self.code.length
        return "".join(words[place::n] for place in range(n)) if self.interleaved else words

    def words(self, line: str) -> Iterator[str]:
        n = self.code.length
        require_message_size(len(line))
        count, spare = divmod(len(line), n)
        if spare:
            raise InputError(
                f"The message has {counted(len(line), 'bit')}: {counted(count, 'codeword')} of "
                f"{n}, and {spare} over. Check for missing or extra bits, and that --block is the "
                "number of data bits in each."
            )
        return (
            (line[block::count] for block in range(count)) if self.interleaved else split(line, n)
        )

    def slot(self, block: int, place: int, count: int) -> int:
        """When a bit is sent, given its block of so many, and its place there from the left."""
        return place * count + block if self.interleaved else block * self.code.length + place

    def block_and_place(self, slot: int, count: int) -> tuple[int, int]:
        return (slot % count, slot // count) if self.interleaved else divmod(slot, self.code.length)

    def remembering(self, work: Callable[[str], Result]) -> Callable[[str], Result]:
        """For what is worked out from each block."""
        return lru_cache(_REMEMBERED)(work) if self.code.length <= _SHORT else work

    @cached_property
    def encode_block(self) -> Callable[[str], str]:
        return self.remembering(self.code.encode)

    @cached_property
    def _decode_block(self) -> Callable[[str], Decoded]:
        return self.remembering(self.code.decode)
