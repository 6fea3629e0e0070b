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
    count = counted((data_bits + padding) // k, "block")
    notes = [f"Cut {counted(data_bits, 'bit')}, from the left, into {count} of {k}."]
    if padding:
        notes.append(f"The last is filled up with {counted(padding, 'zero')} at its end.")
    rule = "Send the leftmost bit of every codeword, then the next of every one, and so on."
    steps = [Step("Split", tuple(notes))]
    return [*steps, Step("Interleave", (rule,))] if blocks.interleaved else steps


def decoding_overview(blocks: MessageCodec, count: int) -> list[Step]:
    words = f"{counted(count, 'word')} of {blocks.code.length} bits"
    if blocks.interleaved:
        return [Step("Deal out", (f"Deal the bits out in turn, like cards, to {words}.",))]
    return [Step("Split", (f"Cut the message, from the left, into {words}.",))]


def status_counts_text(counts: Mapping[Status, int]) -> str:
    """
    >>> status_counts_text({"corrected": 1, "clean": 2})
    '2 with no error, 1 corrected'
    """
    return ", ".join(f"{counts[s]:,} {words}" for s, words in _OUTCOMES.items() if counts.get(s))
