"""A message of several codewords, sent one after another or interleaved.

The data is split into blocks, and each block becomes one codeword. The stream is all the bits of
the codewords, in the order in which they are sent.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple, TypeVar

from hamtui.codec.code import Code, Decoded, Status
from hamtui.codec.errors import InputError, Option, OptionError
from hamtui.codec.wording import counted

T = TypeVar("T")
MAX_MESSAGE_BITS = 40_000_000  # after encoding
STATUSES: tuple[Status, ...] = ("clean", "corrected", "double", "uncorrectable")  # best first
_MAX_CACHED_LENGTH = 32  # bits; longer blocks seldom repeat
_CACHE_SIZE = 2**15


class DecodedMessage(NamedTuple):
    """The result of decoding a message. A block that cannot be corrected has ? for each bit."""

    counts: Counter[Status]
    corrected: str
    data: str

    @property
    def status(self) -> Status:
        return max(self.counts, key=STATUSES.index)

    @property
    def is_complete(self) -> bool:
        return "?" not in self.data


def split_blocks(bits: str, size: int) -> Iterator[str]:
    return (bits[start : start + size] for start in range(0, len(bits), size))


def require_message_size(bits: int) -> None:
    if bits > MAX_MESSAGE_BITS:
        raise InputError(
            f"The message is too long: the limit is {MAX_MESSAGE_BITS // 10**6} million bits "
            "after encoding. Split it into shorter messages."
        )


@dataclass(frozen=True)
class MessageCodec:
    """An encoder and decoder for messages of any number of blocks.

    >>> from hamtui.codec.notation import Notation
    >>> [MessageCodec(Notation().code(1), flag).encode("10") for flag in (False, True)]
    ['111000', '101010']
    """

    code: Code
    interleaved: bool = False

    def padding(self, data_bits: int) -> int:
        """Return the number of zeros that are appended to fill the last block."""
        return -data_bits % self.code.data_bits

    def split_data(self, data: str) -> Iterator[str]:
        return split_blocks(data + "0" * self.padding(len(data)), self.code.data_bits)

    def encode(self, data: str) -> str:
        require_message_size(-(-len(data) // self.code.data_bits) * self.code.length)
        return self.to_stream("".join(map(self.encode_block, self.split_data(data))))

    def decode(self, stream: str) -> DecodedMessage:
        code, results = self.code, self.decode_blocks(stream)
        counts, corrected, data = Counter[Status](), [], []
        for result in results:
            counts[result.status] += 1
            corrected.append(result.corrected or "?" * code.length)
            data.append(result.data or "?" * code.data_bits)
        return DecodedMessage(counts, self.to_stream("".join(corrected)), "".join(data))

    def decode_blocks(self, stream: str) -> Iterator[Decoded]:
        return map(self._decode_block, self.split_stream(stream))

    def to_stream(self, words: str) -> str:
        """Return the stream for the concatenated codewords, interleaving them if required."""
        n = self.code.length
        return "".join(words[index::n] for index in range(n)) if self.interleaved else words

    def split_stream(self, stream: str) -> Iterator[str]:
        n = self.code.length
        require_message_size(len(stream))
        count, leftover = divmod(len(stream), n)
        if leftover:
            rest = f" ({counted(leftover, 'bit')} left over)" if count else ""
            raise OptionError(
                f"The message has {counted(len(stream), 'bit')}, which is not a whole number of "
                f"{n}-bit codewords{rest}. Check for missing or extra bits, and check the number "
                "of data bits in each block (",
                Option("block"),
                ").",
            )
        if self.interleaved:
            return (stream[block::count] for block in range(count))
        return split_blocks(stream, n)

    def stream_index(self, block: int, index: int, blocks: int) -> int:
        """Return the index in the stream of bit `index` of a block."""
        return index * blocks + block if self.interleaved else block * self.code.length + index

    def block_and_index(self, stream_index: int, blocks: int) -> tuple[int, int]:
        if self.interleaved:
            return stream_index % blocks, stream_index // blocks
        return divmod(stream_index, self.code.length)

    def memoize(self, function: Callable[[str], T]) -> Callable[[str], T]:
        """Return a function of one block with a cache, if blocks are short enough to repeat."""
        is_short = self.code.length <= _MAX_CACHED_LENGTH
        return lru_cache(_CACHE_SIZE)(function) if is_short else function

    @cached_property
    def encode_block(self) -> Callable[[str], str]:
        return self.memoize(self.code.encode)

    @cached_property
    def _decode_block(self) -> Callable[[str], Decoded]:
        return self.memoize(self.code.decode)
