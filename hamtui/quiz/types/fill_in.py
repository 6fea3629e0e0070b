"""Questions about the unknown bits of a valid codeword."""

from functools import partial
from itertools import product

from hamtui.codec.bits import invert
from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.errors import InputError
from hamtui.codec.labels import check_names
from hamtui.codec.notation import Notation
from hamtui.explain.diagnosis.mistakes import (
    Fault,
    Findings,
    Pitfalls,
    luck_in_bits,
    miscounted,
    parity_positions,
)
from hamtui.explain.math_text import positions_text
from hamtui.explain.step import Step
from hamtui.explain.working.steps import check_steps
from hamtui.quiz.answers.bits import blanks_format
from hamtui.quiz.question import Given, Question, QuestionType, code_facts, has_groups, hint_step
from hamtui.quiz.stable_random import StableRandom

_MOST_UNKNOWNS = 8


def _draw(notation: Notation, k: int, rng: StableRandom) -> Given:
    # With distance 3, no two codewords agree in all but two places.
    code = notation.code(k)
    return {"word": code.with_bits(code.encode(rng.bits(k)), rng.sample(code.positions, 2), "??")}


def _ask(notation: Notation, given: Given) -> Question:
    word = given["word"]
    code = notation.code_of_length(len(word))
    unknown = [position for position, bit in zip(code.positions, word, strict=True) if bit == "?"]
    if not 1 <= len(unknown) <= _MOST_UNKNOWNS:
        raise InputError(f"The word has {len(unknown)} unknown bits. Write ? for 1 to 8 of them.")
    filled = partial(code.with_bits, word, unknown)
    fits = [
        "".join(bits)
        for bits in product("01", repeat=len(unknown))
        if not code.failing(filled(bits))
    ]
    if len(fits) != 1:
        raise InputError(
            f"{len(fits)} codewords fit this word in this convention ({describe(code)})."
            " Check the known bits, or leave fewer unknown."
        )
    answer, zeros = fits[0], filled("0" * len(unknown))
    faults = [
        Fault("reversed-order", "backwards", answer[::-1], "written backwards", 0.3),
        Fault("opposite-parity", "inverted", invert(answer), chance=0.2),
    ]

    def examine(bits: str) -> Findings:
        failing = code.failing(filled(bits))
        groups = code.groups_in(failing)
        step = check_steps(code, filled(bits))[(failing & -failing).bit_length() - 1]
        parting = f"{step.title}. With your bits: {step.notes[0]}"
        return Findings(miscounted(code, groups, bits), parting, parity_positions(code, groups))

    checks = check_steps(code, zeros)
    changes = [p for p, bit in zip(unknown, answer, strict=True) if bit == "1"]
    mend = (
        f"Flipping {positions_text(changes)} mends exactly the checks that fail"
        if changes
        else "Every check holds already"
    )
    start = Step("Try zeros", (f"Put 0 for each unknown bit and check the groups: {zeros}",), word)
    return Question(
        code=code,
        task="This is a valid codeword. What are the missing bits?",
        facts={**code_facts(code, "H"), "Word": word},
        answer_format=blanks_format(
            code, word, "the missing {bits}, from left to right", "missing bits"
        ),
        answer=answer,
        steps=[
            start,
            *checks,
            Step("Solve", (f"{mend}, so the bits are {answer}.",), filled(answer)),
        ],
        pitfalls=Pitfalls(answer, faults.copy, examine, partial(luck_in_bits, answer)),
        hints=[
            hint_step("A group with only one unknown bit fixes that bit."),
            *(
                _group_hint(code, word, group)
                for group, members in enumerate(code.members)
                if "?" in code.bits_at(word, members)
            ),
        ],
        convention=describe(code),
        cells=word,
        codeword=filled(answer),
    )


def _group_hint(code: Code, word: str, group: int) -> Step:
    members = code.members[group]
    note = f"At {positions_text(members)} the word has {' '.join(code.bits_at(word, members))}."
    return Step(f"Group {check_names(code)[group]}", (note,))


FILL_IN = QuestionType(
    name="fill-in",
    title="Missing bits",
    frequency=2,
    sizes=((4,), (7, 8), (11, 16)),
    keys=(("word",),),
    draw=_draw,
    ask=_ask,
    takes=has_groups,
    correcting=True,
)
