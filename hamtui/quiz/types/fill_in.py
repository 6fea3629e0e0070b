"""Find the missing bits of a valid codeword."""

from functools import partial
from itertools import product

from hamtui.codec.bits import invert
from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.errors import InputError
from hamtui.codec.labels import check_names
from hamtui.codec.notation import Notation
from hamtui.codec.readers.characters import normalise_characters
from hamtui.codec.readers.words import read_word
from hamtui.codec.wording import counted
from hamtui.explain.diagnosis.mistakes import (
    Fault,
    Findings,
    Pitfalls,
    bit_guess_probability,
    miscount_faults,
    parity_positions_of,
)
from hamtui.explain.math_text import positions_text
from hamtui.explain.step import Fact, Step, hint_step
from hamtui.explain.working import method_for
from hamtui.quiz.answers.bits import Noun, blanks_format
from hamtui.quiz.pack_keys import KeyRole, PackKey, PackValue
from hamtui.quiz.question import ConventionScope, Given, Question
from hamtui.quiz.question_type import QuestionType, has_groups
from hamtui.quiz.spellings import bit_spellings
from hamtui.quiz.stable_random import StableRandom

_MAX_UNKNOWNS = 8


def _read_word(value: PackValue) -> str:
    def read(text: str, input_format: str, width: int | None) -> str:
        # The unknown bits are those that differ when ? is read as 0 and as 1.
        zeros, ones = (read_word(normalise_characters(text).replace("?", bit)) for bit in "01")
        return "".join(a if a == b else "?" for a, b in zip(zeros, ones, strict=True))

    value.require_one_word()
    if "?" not in normalise_characters(value.text):
        raise InputError("word has no missing bits. Write ? for each.")
    return value.bits(read)


_WORD = PackKey("word", _read_word, KeyRole.WORD, is_full_length=True)


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    # With distance 3, no two codewords agree in all but two places.
    code = notation.code(k)
    return {"word": code.with_bits(code.encode(rng.bits(k)), rng.sample(code.positions, 2), "??")}


def _ask(notation: Notation, given: Given) -> Question:
    word = given["word"]
    code = notation.code_of_length(len(word))
    unknown = [position for position, bit in zip(code.positions, word, strict=True) if bit == "?"]
    if not 1 <= len(unknown) <= _MAX_UNKNOWNS:
        raise InputError(f"The word has {len(unknown)} unknown bits. Write ? for 1 to 8 of them.")
    filled = partial(code.with_bits, word, unknown)
    solutions = [
        "".join(bits)
        for bits in product("01", repeat=len(unknown))
        if not code.failing_checks(filled(bits))
    ]
    if len(solutions) != 1:
        raise InputError(
            f"{len(solutions)} codewords fit this word in this convention ({describe(code)})."
            " Check the known bits, or leave fewer unknown."
        )
    answer, zeros = solutions[0], filled("0" * len(unknown))
    faults = [
        Fault("reversed-order", "backwards", answer[::-1], "written backwards", 0.3),
        Fault("opposite-parity", "inverted", invert(answer), probability=0.2),
    ]

    def examine(bits: str) -> Findings:
        failing = code.failing_checks(filled(bits))
        groups = code.group_indexes(failing)
        step = method_for(code).group_steps(filled(bits))[(failing & -failing).bit_length() - 1]
        difference = f"{step.title}. With your bits: {step.notes[0]}"
        return Findings(
            miscount_faults(code, groups, bits),
            difference,
            parity_positions_of(code, groups),
            quoted_group=step.group,
        )

    checks = method_for(code).group_steps(zeros)
    changes = [p for p, bit in zip(unknown, answer, strict=True) if bit == "1"]
    reason = (
        f"Flipping {positions_text(changes)} mends exactly the checks that fail"
        if changes
        else "Every check holds already"
    )
    start = Step("Try zeros", (f"Put 0 for each unknown bit and check the groups: {zeros}",), word)
    description = f"the missing {counted(len(unknown), 'bit')}, from left to right"
    return Question(
        task="This is a valid codeword. What are the missing bits?",
        answer=answer,
        answer_format=blanks_format(code, word, description, Noun.MISSING_BITS),
        steps=[
            start,
            *checks,
            Step("Solve", (f"{reason}, so the bits are {answer}.",), filled(answer)),
        ],
        hints=[
            hint_step("A group with only one unknown bit fixes that bit."),
            *(
                _group_hint(code, word, group)
                for group, members in enumerate(code.group_positions)
                if "?" in code.bits_at(word, members)
            ),
        ],
        pitfalls=Pitfalls(answer, faults.copy, examine, partial(bit_guess_probability, answer)),
        facts=[*method_for(code).facts("H"), Fact("Word", word)],
        spellings=bit_spellings,
        code=code,
        scope=ConventionScope.FULL,
        cells=word,
        codeword=filled(answer),
    )


def _group_hint(code: Code, word: str, group: int) -> Step:
    members = code.group_positions[group]
    note = f"At {positions_text(members)} the word has {' '.join(code.bits_at(word, members))}."
    return Step(f"Group {check_names(code)[group]}", (note,))


FILL_IN = QuestionType(
    name="fill-in",
    title="Missing bits",
    frequency=2,
    sizes=((4,), (7, 8), (11, 16)),
    key_sets=((_WORD,),),
    generate=_generate,
    ask=_ask,
    accepts=has_groups,
    needs_correction=True,
    has_standalone_step=True,
)
