"""Encode data as a codeword. Other types build on this question."""

from hamtui.codec.code import Code
from hamtui.codec.notation import Notation
from hamtui.explain.diagnosis.encoding import codeword_pitfalls
from hamtui.explain.step import Fact, hint_step
from hamtui.explain.working import method_for
from hamtui.quiz.answers.bits import codeword_format
from hamtui.quiz.guide import encoding_guide
from hamtui.quiz.pack_keys import DATA
from hamtui.quiz.question import ConventionScope, Given, Question
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.spellings import bit_spellings
from hamtui.quiz.stable_random import StableRandom

ENCODING_SIZES = ((4,), (7, 8), (11, 12, 16))


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    return {"data": rng.bits(k)}


def _ask(notation: Notation, given: Given) -> Question:
    return encoding_question(notation.code(len(given["data"])), given["data"])


def encoding_question(code: Code, data: str) -> Question:
    method = method_for(code)
    codeword, steps = code.encode(data), method.encoding_steps(data)
    return Question(
        task="Encode this data.",
        answer=codeword,
        answer_format=codeword_format(code),
        steps=steps,
        hints=[hint_step(method.encoding_rule()), *method.encoding_hints(data)],
        pitfalls=codeword_pitfalls(code, data),
        facts=[*method.facts("G"), Fact("Data", data)],
        spellings=bit_spellings,
        code=code,
        scope=ConventionScope.FULL,
        guided_steps=encoding_guide(code, steps),
        cells="?" * code.length,
        data=data,
        codeword=codeword,
    )


ENCODE = QuestionType(
    name="encode",
    title="Encode",
    frequency=20,
    sizes=ENCODING_SIZES,
    key_sets=((DATA,),),
    generate=_generate,
    ask=_ask,
    mistakes=("reversed-order", "opposite-parity", "miscounted-group"),
    has_standalone_step=True,
)
