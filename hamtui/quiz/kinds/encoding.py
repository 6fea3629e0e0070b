"""Questions about making a codeword, or part of one."""

from dataclasses import replace
from functools import partial

from hamtui.codec.bits import xor
from hamtui.codec.code import Code
from hamtui.codec.errors import InputError, listed
from hamtui.codec.notation import Notation
from hamtui.explain.decoding_faults import diagnose_syndrome
from hamtui.explain.encoding_faults import diagnose_check_bits, diagnose_codeword
from hamtui.explain.working import Step, encoding_steps, label_list
from hamtui.quiz.dice import Dice
from hamtui.quiz.forms import Form, bits_form
from hamtui.quiz.guide import encoding_guide
from hamtui.quiz.question import Given, Kind, Question, matrix_fact, tip

_SIZES = ((4,), (7, 8), (11, 12, 16))


def codeword_form(code: Code) -> Form:
    # Too few parity bits, or an overall bit too few or too many, is a mistake worth naming.
    lengths = range(max(code.length - 2, code.data_bits + 2), code.length + 2)
    return bits_form("the whole codeword", code.length, lengths)


def encoding_question(code: Code, data: str) -> Question:
    codeword, steps = code.encode(data), encoding_steps(code, data)
    method = (
        "Parity bits go at the powers of two. Each one makes its group "
        f"{code.convention.parity}: the positions that have that power in their sum."
        if code.positional
        else "The codeword is the data times G, adding with XOR."
    )
    # Never the last parity bit, nor the rows of G: a single row would be the answer.
    hints = [step for step in steps if not step.word or ("?" in step.word and step.lit)]
    if not hints:
        rows = listed(row for row, bit in enumerate(data, 1) if bit == "1")
        hints = [tip(f"Each 1 in the data picks a row of G: here {rows or 'none'}.")]
    return Question(
        code=code,
        task="Encode this data.",
        facts={**matrix_fact(code, "G"), "Data": data},
        form=codeword_form(code),
        answer=codeword,
        steps=steps,
        diagnose=partial(diagnose_codeword, code, data),
        hints=[tip(method), *hints],
        convention=code.describe(),
        guide=encoding_guide(code, steps),
        cells="?" * code.length,
        data=data,
        codeword=codeword,
    )


def _draw_check_bits(notation: Notation, k: int, dice: Dice) -> Given:
    code, data = notation._replace(secded=False).code(k), dice.bits(k)
    if not code.positional or dice.chance(0.6):
        return {"data": data}
    word = code.flip(code.encode(data), dice.pick(code.positions))
    return {"data": code.data_of(word), "stored": code.bits_at(word, code.parity_positions)}


def _ask_check_bits(notation: Notation, given: Given) -> Question:
    data = given["data"]
    code = notation._replace(secded=False).code(len(data))
    whole, parity = encoding_question(code, data), code.parity_positions
    bits, names = code.bits_at(whole.answer, parity), label_list(code, parity)
    question = replace(
        whole,
        task="Give the check bits for this data.",
        form=bits_form(f"{{bits}}, as {names}", len(parity)),
        answer=bits,
        steps=[*whole.steps[:-1], Step("Check bits", (f"{names} = {bits}",), whole.answer, parity)],
        diagnose=partial(diagnose_check_bits, code, data),
        cells=code.with_bits(whole.answer, parity, "?" * len(parity)),
    )
    return _compare_stored(question, data, given["stored"]) if "stored" in given else question


def _compare_stored(question: Question, data: str, stored: str) -> Question:
    code, parity = question.code, question.code.parity_positions
    if not code.positional:
        raise InputError("stored does not work with a matrix. Use the kind matrix, with received.")
    if len(stored) != len(parity):
        raise InputError(f"This data has {len(parity)} check bits. Give that many as stored.")
    word = code.with_bits(code.encode(data), parity, stored)
    syndrome, highest_first = code.decode(word).syndrome, label_list(code, sorted(parity)[::-1])
    notes = (
        f"Stored {stored} ⊕ recomputed {question.answer} = {xor(stored, question.answer)}.",
        f"As {highest_first} that is {syndrome}, or {int(syndrome, 2)}.",
    )
    return replace(
        question,
        task="Recompute the check bits of the data that was read back, and compare them with the "
        "stored ones. What is the syndrome?",
        facts={"Data read": data, f"Stored {label_list(code, parity)}": stored},
        form=bits_form(f"{{bits}}, as {highest_first}", len(parity)),
        answer=syndrome,
        steps=[*question.steps, Step("Compare", notes, word)],
        diagnose=partial(diagnose_syndrome, code, word),
        cells=word,
        received=word,
    )


ENCODE = Kind(
    name="encode",
    title="Encode",
    frequency=20,
    sizes=_SIZES,
    keys=(("data",),),
    draw=lambda notation, k, dice: {"data": dice.bits(k)},
    ask=lambda notation, given: encoding_question(notation.code(len(given["data"])), given["data"]),
)
CHECK_BITS = Kind(
    name="check-bits",
    title="Check bits",
    frequency=4,
    sizes=(*_SIZES, (32,)),
    keys=(("data",), ("data", "stored")),
    draw=_draw_check_bits,
    ask=_ask_check_bits,
    suits=lambda notation: not (notation.given_code and notation.given_code.mix),
)
