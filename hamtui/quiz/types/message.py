"""Encode or decode a message of several words, which are sent in turn or interleaved."""

from collections.abc import Iterator
from functools import partial

from hamtui.codec.bits import xor
from hamtui.codec.description import describe
from hamtui.codec.errors import InputError, match_name
from hamtui.codec.message import MessageCodec, split_blocks
from hamtui.codec.notation import Notation
from hamtui.codec.options import FALSE_WORDS, TRUE_WORDS
from hamtui.codec.readers.words import read_digits, read_word
from hamtui.codec.wording import counted
from hamtui.explain.diagnosis.mistakes import (
    Fault,
    Findings,
    Pitfalls,
    bit_guess_probability,
    confusable_codes,
)
from hamtui.explain.step import Fact, Step, hint_step
from hamtui.explain.working import method_for
from hamtui.explain.working.message import decoding_overview, encoding_overview
from hamtui.quiz.answers.bits import bits_format
from hamtui.quiz.answers.rows import join_rows, rows_format, split_rows
from hamtui.quiz.pack_keys import DATA_BITS, KeyRole, PackKey, PackValue
from hamtui.quiz.question import ConventionScope, Given, Grid, Question
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.spellings import bit_spellings, row_spellings
from hamtui.quiz.stable_random import StableRandom

_MAX_BLOCKS = 8
_INTERLEAVED = "interleaved: the leftmost bit of every codeword, then the next, and so on"


def _read_message(text: str, input_format: str, width: int | None) -> str:
    return read_word(read_digits(text, input_format, width, several=True), "bits", width)


def _read_interleave(value: PackValue) -> str:
    return (
        "yes"
        if match_name("value of interleave", value.text, TRUE_WORDS + FALSE_WORDS) in TRUE_WORDS
        else "no"
    )


_MESSAGE = PackKey("message", lambda value: value.bits(_read_message), KeyRole.WORD)
_LINE = _MESSAGE._replace(name="line")
_BLOCK = DATA_BITS._replace(name="block")
_INTERLEAVE = PackKey("interleave", _read_interleave)


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    code, count = notation.code(k), rng.pick((2, 2, 3)) if k <= 4 else 2
    blocks, data = MessageCodec(code, rng.coin_flip(0.5)), rng.bits(count * k)
    given = {"block": str(k)} | ({"interleave": "yes"} if blocks.interleaved else {})
    if rng.coin_flip(0.4):
        return given | {"message": data}
    line = blocks.encode(data)
    if blocks.interleaved:  # a burst, which hits each word once
        start = rng.below(len(line) - count + 1)
        flips = set(range(start, start + count))
    else:
        hit = [block for block in range(count) if rng.coin_flip(0.8)]
        flips = {blocks.stream_index(block, rng.below(code.length), count) for block in hit}
    return given | {"line": "".join("10"[int(b)] if i in flips else b for i, b in enumerate(line))}


def _ask(notation: Notation, given: Given) -> Question:
    blocks = MessageCodec(notation.code(int(given["block"])), given.get("interleave") == "yes")
    key, size = "message", blocks.code.data_bits
    if "line" in given:
        key, size = "line", blocks.code.length
    count, leftover = divmod(len(given[key]), size)
    if leftover or not 2 <= count <= _MAX_BLOCKS:
        raise InputError(
            f"{key} has {counted(len(given[key]), 'bit')}. "
            f"Give 2 to {_MAX_BLOCKS} whole blocks of {size}."
        )
    return (_decoding_question if key == "line" else _encoding_question)(blocks, given[key], count)


def _encoding_question(blocks: MessageCodec, data: str, count: int) -> Question:
    code, n, k = blocks.code, blocks.code.length, blocks.code.data_bits
    pairs = [(block, code.encode(block)) for block in split_blocks(data, k)]

    def as_answer(line: str) -> str:
        return line if blocks.interleaved else join_rows([*split_blocks(line, n)])

    def faults() -> Iterator[Fault]:
        other_way = MessageCodec(code, not blocks.interleaved).encode(data)
        yield Fault("interleaving", "other way", as_answer(other_way), _interleaving_detail(blocks))
        if blocks.interleaved:
            codewords = "".join(code.encode(data[block::count]) for block in range(count))
            detail = "the codewords are interleaved, not the data"
            yield Fault("interleaving", "the data", blocks.to_stream(codewords), detail, 0.5)
        for other, fault in confusable_codes(code):
            yield fault._replace(
                answer=as_answer(MessageCodec(other, blocks.interleaved).encode(data))
            )

    def examine(answer: str) -> Findings:
        if not blocks.interleaved:
            return _first_difference([*split_rows(answer)], [word for _, word in pairs])
        index = xor(answer, expected).index("1")
        return Findings(difference=f"Your answer first differs at bit {index + 1} from the left.")

    expected = as_answer(blocks.encode(data))
    splitting, *sending = encoding_overview(blocks, len(data))
    sending = [step._replace(notes=(*step.notes, expected)) for step in sending]
    steps = [
        Step(f"Block {number}", (f"{block} is encoded as {word}.",))
        for number, (block, word) in enumerate(pairs, 1)
    ]
    task, answer_format = "What are the codewords?", rows_format("the codewords", count, n)
    grid = Grid.if_it_fits("Codewords", count, n)
    if blocks.interleaved:
        task = f"The codewords are sent {_INTERLEAVED}. What is sent?"
        answer_format = bits_format(f"all that is sent ({counted(count * n, 'bit')})", count * n)
        grid = Grid.if_it_fits("Sent", 1, count * n)
    return Question(
        task=f"Encode this message in blocks of {k}. {task}",
        answer=expected,
        answer_format=answer_format,
        steps=[splitting, *steps, *sending],
        hints=[splitting, hint_step(method_for(code).encoding_rule()), *steps[:-1]],
        pitfalls=Pitfalls(
            expected, faults, examine, partial(bit_guess_probability, expected), whole_codeword=True
        ),
        facts=[*method_for(code).facts("G"), Fact("Message", data)],
        spellings=bit_spellings if blocks.interleaved else row_spellings,
        grid=grid,
        code=code,
        scope=ConventionScope.FULL,
    )


def _decoding_question(blocks: MessageCodec, line: str, count: int) -> Question:
    code, k, results = blocks.code, blocks.code.data_bits, [*blocks.decode_blocks(line)]
    rows = [result.data or "" for result in results]
    if not all(rows):
        raise InputError(
            f"Block {rows.index('') + 1} cannot be corrected in this convention "
            f"({describe(code)}). Check the line and the convention."
        )

    def decoded_with(other: MessageCodec) -> str:
        return join_rows([*split_blocks(other.decode(line).data, k)])

    def faults() -> Iterator[Fault]:
        other_way = decoded_with(MessageCodec(code, not blocks.interleaved))
        yield Fault("interleaving", "other way", other_way, _interleaving_detail(blocks))
        as_received = [code.extract_data(result.received) for result in results]
        yield Fault("not-corrected", "message", join_rows(as_received))
        for other, fault in confusable_codes(code):
            yield fault._replace(answer=decoded_with(MessageCodec(other, blocks.interleaved)))

    overview = decoding_overview(blocks, count)[0]
    words = overview._replace(figure=tuple(result.received for result in results))
    steps = []
    for number, result in enumerate(results, 1):
        found = (
            f"position {result.position} is flipped back"
            if result.position is not None
            else "it is clean"
        )
        note = f"{result.received} has syndrome {result.syndrome}, so {found}. Data {result.data}."
        steps.append(Step(f"Block {number}", (note,)))
    sent = _INTERLEAVED if blocks.interleaved else "one after another"
    expected = join_rows(rows)
    return Question(
        task=f"{count} codewords were sent {sent}. Each has at most one error. What was the data?",
        answer=expected,
        answer_format=rows_format("the data of each word", count, k, "data|message"),
        steps=[words, *steps],
        hints=[overview, words._replace(title="Words", notes=("They arrived as:",)), *steps[:-1]],
        pitfalls=Pitfalls(
            expected,
            faults,
            lambda answer: _first_difference([*split_rows(answer)], rows),
            partial(bit_guess_probability, expected),
        ),
        facts=[*method_for(code).facts("GH"), Fact("Line", line)],
        spellings=row_spellings,
        grid=Grid.if_it_fits("Data", count, k),
        code=code,
        scope=ConventionScope.FULL,
    )


def _interleaving_detail(blocks: MessageCodec) -> str:
    return "the question has it" if blocks.interleaved else "the question has none"


def _first_difference(answered: list[str], expected: list[str]) -> Findings:
    block = next(index for index, word in enumerate(expected) if word != answered[index])
    return Findings(
        difference=f"Block {block + 1} should give {expected[block]}, not {answered[block]}."
    )


MESSAGE = QuestionType(
    name="message",
    title="Messages",
    frequency=1,
    sizes=((4,), (4,), (4, 8)),
    key_sets=[(bits, _BLOCK, *more) for bits in (_MESSAGE, _LINE) for more in ((), (_INTERLEAVE,))],
    generate=_generate,
    ask=_ask,
    task_keys=("message", "line"),
    mistakes=("interleaving",),
    needs_correction=True,
)
