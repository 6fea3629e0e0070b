"""Questions about making a codeword, or part of one."""

from dataclasses import replace

from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.codec.wording import listed
from hamtui.explain.diagnosis.decoding import syndrome_pitfalls
from hamtui.explain.diagnosis.encoding import check_bits_pitfalls, codeword_pitfalls
from hamtui.explain.diagnosis.mistakes import Findings
from hamtui.explain.step import Step
from hamtui.explain.working.methods import method_for
from hamtui.explain.working.steps import encoding_steps, label_list
from hamtui.quiz.answers.bits import blanks_format, codeword_format, syndrome_format
from hamtui.quiz.guide import encoding_guide
from hamtui.quiz.question import Given, Question, QuestionType, code_facts, hint_step
from hamtui.quiz.stable_random import StableRandom

_SIZES = ((4,), (7, 8), (11, 12, 16))


def encoding_question(code: Code, data: str) -> Question:
    codeword, steps = code.encode(data), encoding_steps(code, data)
    method = method_for(code).how_to_encode(code)
    # Never the last parity bit, nor the rows of G: a single row would be the answer.
    # Nor finding r, which the question's convention states.
    hints = [step for step in steps if "?" in step.word and step.lit]
    if code.by_polynomial:
        hints = [step._replace(word="") for step in steps[: 1 if code.message_transform else 2]]
    elif not hints:
        rows = listed(row for row, bit in enumerate(data, 1) if bit == "1")
        hints = [hint_step(f"Each 1 in the data picks a row of G: here {rows or 'none'}.")]
    return Question(
        code=code,
        task="Encode this data.",
        facts={**code_facts(code, "G"), "Data": data},
        answer_format=codeword_format(code),
        answer=codeword,
        steps=steps,
        pitfalls=codeword_pitfalls(code, data),
        hints=[hint_step(method), *hints],
        convention=describe(code),
        guide=encoding_guide(code, steps),
        cells="?" * code.length,
        data=data,
        codeword=codeword,
    )


def _draw_check_bits(notation: Notation, k: int, rng: StableRandom) -> Given:
    code, data = with_secded(notation, False).code(k), rng.bits(k)
    if not code.syndrome_is_position or rng.chance(0.6):
        return {"data": data}
    word = code.flip(code.encode(data), rng.pick(code.positions))
    return {"data": code.data_of(word), "stored": code.bits_at(word, code.parity_positions)}


def _ask_check_bits(notation: Notation, given: Given) -> Question:
    data = given["data"]
    code = with_secded(notation, False).code(len(data))
    whole, parity = encoding_question(code, data), code.parity_positions
    bits, names = code.bits_at(whole.answer, parity), label_list(code, parity)
    cells = code.with_bits(whole.answer, parity, "?" * len(parity))
    question = replace(
        whole,
        task="Give the check bits for this data.",
        answer_format=blanks_format(code, cells, f"{{bits}}, as {names}", "check bits"),
        answer=bits,
        steps=[*whole.steps[:-1], Step("Check bits", (f"{names} = {bits}",), whole.answer, parity)],
        pitfalls=check_bits_pitfalls(code, data),
        cells=cells,
        places_data=True,
    )
    return _compare_stored(question, data, given["stored"]) if "stored" in given else question


def _compare_stored(question: Question, data: str, stored: str) -> Question:
    code, parity = question.code, question.code.parity_positions
    if not code.syndrome_is_position:
        raise InputError("stored needs Hamming's own layout. Use the kind matrix, with received.")
    if len(stored) != len(parity):
        raise InputError(f"This data has {len(parity)} check bits. Give that many as stored.")
    word = code.with_bits(code.encode(data), parity, stored)
    # The pack gives the stored bits in written order. The question keeps to the syndrome's.
    highest_first = sorted(parity, reverse=True)
    names, syndrome = label_list(code, highest_first), code.decode(word).syndrome
    stored, fresh = (code.bits_at(w, highest_first) for w in (word, code.encode(data)))
    computing = [step for step in question.steps if step.group is not None][::-1]
    notes = (
        f"As {names}: stored {stored} ⊕ recomputed {fresh} = {syndrome}.",
        f"That is {int(syndrome, 2)} in decimal.",
    )
    pitfalls = syndrome_pitfalls(code, word, by_name=True)

    def examine(answer: str) -> Findings:
        if answer == fresh:
            return Findings(difference="Those are the recomputed bits, not yet compared.")
        return pitfalls.examine(answer)

    method = hint_step(
        "Recompute each check bit from the data. The syndrome has a 1 where they differ."
    )
    return replace(
        question,
        task="Recompute the check bits of the data that was read back, and compare them with the "
        "stored ones. What is the syndrome?",
        facts={**code_facts(code, ""), "Data read": data, f"Stored {names}": stored},
        answer_format=syndrome_format(code, f"{{bits}}, as {names}"),
        answer=syndrome,
        steps=[*computing, Step("Compare", notes, word)],
        pitfalls=pitfalls._replace(examine=examine),
        hints=[method, *computing[:-1]],
        guide=question.guide[::-1],
        cells=word,
        received=word,
    )


def _keeps_the_data(notation: Notation) -> bool:
    code = notation.given_code
    return code.systematic if code else not notation.non_systematic


ENCODE = QuestionType(
    name="encode",
    title="Encode",
    frequency=20,
    sizes=_SIZES,
    keys=(("data",),),
    draw=lambda notation, k, rng: {"data": rng.bits(k)},
    ask=lambda notation, given: encoding_question(notation.code(len(given["data"])), given["data"]),
    mistakes=("reversed-order", "opposite-parity", "miscounted-group"),
)
CHECK_BITS = QuestionType(
    name="check-bits",
    title="Check bits",
    frequency=4,
    sizes=(*_SIZES, (32,)),
    keys=(("data",), ("data", "stored")),
    draw=_draw_check_bits,
    ask=_ask_check_bits,
    tasks=("stored", "data"),
    mistakes=("miscounted-group",),
    takes=_keeps_the_data,
)
