"""The steps and the summary that concern a whole message of several words."""

from collections.abc import Mapping

from hamtui.codec.code import Status
from hamtui.codec.message import MessageCodec
from hamtui.codec.wording import counted
from hamtui.explain.step import Step

_OUTCOMES: dict[Status, str] = {
    "clean": "with no error",
    "corrected": "corrected",
    "double": "with a double error",
    "uncorrectable": "uncorrectable",
}


def encoding_overview(blocks: MessageCodec, data_bits: int) -> list[Step]:
    k, padding = blocks.code.data_bits, blocks.padding(data_bits)
    count, size, data = (data_bits + padding) // k, counted(k, "bit"), counted(data_bits, "bit")
    notes = [f"The data has {data}, so it needs only one block of {size}."]
    if count > 1:
        notes = [f"Starting from the left, split the {data} into {count:,} blocks of {size}."]
    if padding:
        last = "last " if count > 1 else ""
        notes.append(f"Add {counted(padding, 'zero')} at the end, to fill the {last}block.")
    rule = "Send the first bit of every codeword, then the second bit of every codeword, and so on."
    steps = [Step("Split", tuple(notes))]
    return [*steps, Step("Interleave", (rule,))] if blocks.interleaved else steps


def decoding_overview(blocks: MessageCodec, count: int) -> list[Step]:
    words = f"{counted(count, 'word')} of {blocks.code.length} bits"
    if count == 1:
        return [Step("Split", (f"The message is only {words}.",))]
    if blocks.interleaved:
        notes = (
            f"The message is {words}, interleaved.",
            f"Its first {count:,} bits are the first bit of each word, its next {count:,} bits "
            "are the second bit of each word, and so on.",
        )
        return [Step("Separate", notes)]
    return [Step("Split", (f"Starting from the left, split the message into {words}.",))]


def status_counts_text(counts: Mapping[Status, int]) -> str:
    """Return how many words have each status.

    >>> status_counts_text({"corrected": 1, "clean": 2})
    '2 with no error, 1 corrected'
    """
    return ", ".join(f"{counts[s]:,} {words}" for s, words in _OUTCOMES.items() if counts.get(s))
