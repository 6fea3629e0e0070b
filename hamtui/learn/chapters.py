"""The steps of the lesson's two chapters, in order, and the code that each step uses."""

from dataclasses import replace

from hamtui.codec.analysis.systematic import dual_matrix, identity_columns
from hamtui.codec.code import Code
from hamtui.codec.definitions.matrix import systematic_check_matrix
from hamtui.codec.definitions.positional import single_parity_code
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.codec.polynomials import PRIMITIVE_POLYNOMIALS, GeneratorPolynomial
from hamtui.learn.basics import (
    correcting_step,
    counting_step,
    detection_step,
    encoding_step,
    groups_step,
    layout_step,
    locating_step,
    parity_bit_step,
    pattern_step,
    size_step,
)
from hamtui.learn.bounds import bound_steps
from hamtui.learn.channel import channel_steps
from hamtui.learn.codes import example_code, hamming_code, lesson_notation
from hamtui.learn.exam_skills import (
    check_bits_steps,
    longer_word_step,
    missing_bits_step,
    parity_count_step,
    xor_step,
)
from hamtui.learn.exercise import LessonStep
from hamtui.learn.linear_codes import linear_code_steps
from hamtui.learn.matrices import generator_matrix_step, syndrome_matrix_step
from hamtui.learn.polynomials import polynomial_steps
from hamtui.learn.secded import (
    detect_only_step,
    hamming_distance_step,
    minimum_distance_step,
    miscorrection_step,
    overall_bit_step,
    receiver_choice_step,
    secded_cases_step,
    secded_step,
)
from hamtui.learn.systematic import systematic_steps

_MAX_MATRIX_ROWS = 4  # a taller G would not fit on the screen


def basic_steps(own_notation: Notation) -> list[LessonStep]:
    notation = lesson_notation(own_notation)
    code, extended = example_code(notation), example_code(with_secded(notation, True))
    single_parity = single_parity_code(notation.convention, notation.labels)
    replaces_own_code = own_notation.has_custom_code and not notation.has_custom_code
    one_group_each = all(code.check_columns[p].bit_count() == 1 for p in code.parity_positions)
    check_bits = (
        check_bits_steps(code)
        if one_group_each
        else [_noted(step) for step in check_bits_steps(hamming_code(notation))]
    )
    return [
        parity_bit_step(single_parity),
        detection_step(single_parity),
        size_step(),
        correcting_step(code),
        layout_step(code, replaces_own_code),
        groups_step(code),
        pattern_step(code),
        encoding_step(code),
        locating_step(code),
        counting_step(code),
        missing_bits_step(code),
        xor_step(code),
        *check_bits,
        parity_count_step(),
        *([longer_word_step(notation.code(8))] if code.syndrome_is_position else []),
        miscorrection_step(code),
        hamming_distance_step(code),
        minimum_distance_step(),
        detect_only_step(code),
        receiver_choice_step(code),
        overall_bit_step(extended),
        secded_step(extended),
        secded_cases_step(extended),
        *_matrix_steps(notation),
    ]


def theory_steps(notation: Notation) -> list[LessonStep]:
    """Return the steps, on (7,4) codes: the student's own matrix or polynomial, if it suits."""
    own = notation._replace(parity="even", secded=False, invert="", non_systematic=False)
    plain = Notation(own.order, labels=own.labels, index_from=own.index_from)
    systematic = plain._replace(check_matrix=systematic_check_matrix(4)).code(4)
    generator = GeneratorPolynomial(PRIMITIVE_POLYNOMIALS[3], powers=own.powers)
    if own.uses_matrix or own.polynomial:
        code = example_code(own)
        if (code.length, code.data_bits, code.can_correct) == (7, 4, True):
            generator = code.generator_polynomial or generator
            systematic = code if own.uses_matrix and _is_in_systematic_form(code) else systematic
    return [
        *systematic_steps(systematic, earlier_code=example_code(lesson_notation(notation))),
        *linear_code_steps(systematic),
        *bound_steps(),
        *polynomial_steps(generator),
        *channel_steps(hamming_code(own)),
    ]


def _matrix_steps(notation: Notation) -> list[LessonStep]:
    even, parity_changes = notation._replace(parity="even"), notation.parity == "odd"
    code, steps = example_code(even), (generator_matrix_step, syndrome_matrix_step)
    if code.offset or code.data_bits > _MAX_MATRIX_ROWS:
        return [_noted(step(hamming_code(even), parity_changes)) for step in steps]
    return [step(code, parity_changes) for step in steps]


def _noted(step: LessonStep) -> LessonStep:
    """Return the step with a note that it uses another code than the steps before it."""
    return replace(step, explanation=[*step.explanation, "(This is not your own code.)"])


def _is_in_systematic_form(code: Code) -> bool:
    """Return whether G is [I P] or [P I], with the H that belongs to it."""
    columns = identity_columns(code.generator_matrix)
    return bool(
        columns and dual_matrix(code.generator_matrix, columns) == code.displayed_check_matrix
    )
