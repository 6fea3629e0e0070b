"""encode and decode with --block: a message of several words."""

import json
import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from hamtui.cli import advice
from hamtui.cli.inputs import form_of, shown_form_of, text_of, warn_of_shortcomings
from hamtui.codec.code import Decoded
from hamtui.codec.description import code_fields, describe
from hamtui.codec.errors import InputError
from hamtui.codec.formats import format_bits
from hamtui.codec.message import STATUSES, Arrived, Blocks, split
from hamtui.codec.notation import Notation
from hamtui.codec.options import Warn
from hamtui.codec.readers.messages import MAX_MESSAGE_BYTES, read_line, read_message
from hamtui.codec.readers.words import LETTER_BITS, OUTPUT_FORMATS
from hamtui.codec.wording import counted
from hamtui.explain.lab.experiment import Experiment
from hamtui.explain.lab.transmission import Transmission, first_transmission
from hamtui.explain.step import Step
from hamtui.explain.working import method_for
from hamtui.explain.working.message import decoding_overview, encoding_overview, tally
from hamtui.printing.fields import Fields, decoded_fields, encoded_fields, working_fields
from hamtui.printing.output import Output

MAX_LISTED = 2**20  # blocks in JSON
_ALL_LISTED, _MOST_LISTED = 64, 1000  # blocks, for a person; and then those with errors
_BATCH = 1024  # blocks in one write


def blocks_from(arguments: Namespace, notation: Notation) -> Blocks:
    if arguments.block is None:
        raise InputError(
            "--interleave needs several codewords. Add --block K, for K data bits each."
        )
    if getattr(arguments, "answer", None):
        raise InputError("--answer marks one word. Give one block at a time, without --block.")
    return Blocks(notation.code(arguments.block), arguments.interleave)


def data_of(arguments: Namespace, blocks: Blocks) -> str:
    form = form_of(arguments)
    text = text_of(arguments.data, form, MAX_MESSAGE_BYTES)
    return read_message(text, blocks.code, form, arguments.width)


def line_of(words: list[str], arguments: Namespace, blocks: Blocks, warn: Warn) -> str:
    form = form_of(arguments)
    text = text_of(words, form, MAX_MESSAGE_BYTES)
    if note := advice.on_as(text, form):
        warn(note)
    return read_line(text, blocks.code, form, arguments.width)


def transmission_from(arguments: Namespace, notation: Notation, warn: Warn) -> Transmission:
    """For the Lab, whose Message view has a message and a size of its own to fall back on."""
    form, shown = form_of(arguments), shown_form_of(arguments)
    start = first_transmission(notation, arguments.block, arguments.interleave)
    if arguments.received:
        line = line_of(arguments.received, arguments, start.blocks, warn)
        return start.receiving(line, shown)
    if not arguments.data:
        return start.sending(start.likely_data, shown or start.form)
    data = data_of(arguments, start.blocks)
    return start.sending(data, shown or (form if form in OUTPUT_FORMATS else None))


def encode(arguments: Namespace, notation: Notation, output: Output) -> int:
    blocks, form = blocks_from(arguments, notation), shown_form_of(arguments)
    warn_of_shortcomings(blocks.code, output.warn)
    code, data = blocks.code, data_of(arguments, blocks)
    line, padding = blocks.encode(data), blocks.padding(len(data))
    shown, count = form and format_bits(line, form), len(line) // code.length
    overview = encoding_overview(blocks, len(data)) if arguments.explain else []

    def steps(block: str) -> list[Step]:
        return method_for(code).encoding_steps(block) if arguments.explain else []

    if padding:
        zeros = counted(padding, "zero")
        output.warn(f"The last block is short, so it is filled up with {zeros} at its end.")
    if arguments.json:
        fields = {"data": data, "codeword": line, **code_fields(code), "padding": padding}
        fields |= {"interleaved": blocks.interleaved, **working_fields(overview)}
        _print_json(
            blocks,
            fields | ({"shown": shown} if form else {}),
            blocks.split_data(data) if count <= MAX_LISTED else None,
            lambda block: encoded_fields(code, block) | working_fields(steps(block)),
        )
        return 0
    output.say(f"Code:      {describe(code)}", f"Blocks:    {_count(blocks, count)}")
    output.steps(overview)
    if count <= _ALL_LISTED or arguments.explain:
        for number, block in enumerate(blocks.split_data(data), 1):
            output.say(f"{_heading(number, count)}{block} becomes {blocks.encode_block(block)}")
            output.steps(steps(block))
    output.say(f"Codeword:  {_in_groups(blocks, line)}")
    output.shown(form, shown)
    return 0


def decode(arguments: Namespace, notation: Notation, output: Output) -> int:
    blocks, form = blocks_from(arguments, notation), shown_form_of(arguments)
    warn_of_shortcomings(blocks.code, output.warn)
    code, line = blocks.code, line_of(arguments.word, arguments, blocks, output.warn)
    arrived, count = blocks.decode(line), len(line) // code.length
    readable = form and (arrived.whole or form in LETTER_BITS)
    shown = format_bits(arrived.data, form, code.data_bits - 1) if form and readable else None
    overview = decoding_overview(blocks, count) if arguments.explain else []

    def steps(word: str) -> list[Step]:
        return Experiment.receiving(notation, word).steps if arguments.explain else []

    if arguments.json:
        fields = _arrival_fields(blocks, line, arrived) | working_fields(overview)
        _print_json(
            blocks,
            fields | ({"shown": shown if arrived.whole else None} if form else {}),
            blocks.words(line) if count <= MAX_LISTED else None,
            lambda word: decoded_fields(code, code.decode(word)) | working_fields(steps(word)),
        )
        return int(not arrived.whole)
    output.say(f"Code:      {describe(code)}", f"Blocks:    {_count(blocks, count)}")
    output.steps(overview)
    listed: Iterable[tuple[int, Decoded]] = enumerate(blocks.results(line), 1)
    if count > _ALL_LISTED and not arguments.explain:
        listed = islice((item for item in listed if item[1].status != "clean"), _MOST_LISTED)
    for number, result in listed:
        verdict = Experiment.receiving(notation, result.received).verdict
        data = "" if result.data is None else f", data {result.data}"
        output.say(f"{_heading(number, count)}{result.received}  {verdict.headline}{data}")
        output.steps(steps(result.received))
    output.say(f"Verdict:   {tally(arrived.counts)}.")
    output.say(f"Data:      {_in_groups(Blocks(code), arrived.data, code.data_bits)}")
    output.shown(form, shown)
    return int(not arrived.whole)


def _arrival_fields(blocks: Blocks, line: str, arrived: Arrived) -> Fields:
    return {
        "received": line,
        "status": arrived.status,
        "syndrome": "".join(result.syndrome for result in blocks.results(line)),
        "position": None,
        "corrected": arrived.corrected if arrived.whole else None,
        "data": arrived.data if arrived.whole else None,
        **code_fields(blocks.code),
        "interleaved": blocks.interleaved,
        "counts": {status: arrived.counts[status] for status in STATUSES},
    }


def _print_json(
    blocks: Blocks, fields: Fields, words: Iterator[str] | None, of_block: Callable[[str], Fields]
) -> None:
    """The blocks are written as they are made: all at once they would take a gigabyte."""
    if words is None:
        print(json.dumps(fields | {"blocks": None}))
        return
    as_json = blocks.remembering(lambda word: json.dumps(of_block(word)))
    gap = json.dumps(fields).removesuffix("}") + ', "blocks": ['
    while batch := ", ".join(map(as_json, islice(words, _BATCH))):
        sys.stdout.write(gap + batch)
        gap = ", "
    print("]}")


def _count(blocks: Blocks, count: int) -> str:
    size = counted(blocks.code.data_bits, "data bit")
    return f"{count:,} of {size}{', interleaved' if blocks.interleaved else ''}"


def _heading(number: int, count: int) -> str:
    return f"Block {number}: ".ljust(max(len(f"Block {count}: "), 11))


def _in_groups(blocks: Blocks, bits: str, size: int = 0) -> str:
    """A group for each block or, when interleaved, for each turn through the blocks."""
    size = size or blocks.code.length
    count = len(bits) // size
    return (
        bits
        if count > _ALL_LISTED
        else " ".join(split(bits, count if blocks.interleaved else size))
    )
