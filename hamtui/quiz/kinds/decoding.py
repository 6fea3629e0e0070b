"""Questions about a received word."""

from dataclasses import replace

from hamtui.codec.choosing import with_secded
from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.explain.decoding_faults import data_pitfalls, outcome, position_pitfalls
from hamtui.explain.languages import language_of, wanted_parity
from hamtui.explain.sums import positions_text
from hamtui.explain.working import decoding_steps
from hamtui.quiz.answers.bits import data_form
from hamtui.quiz.answers.form import Form
from hamtui.quiz.answers.position import position_form
from hamtui.quiz.dice import Dice
from hamtui.quiz.guide import checking_guide
from hamtui.quiz.question import Given, Kind, Question, code_facts, tip

_SIZES = ((4,), (7, 8), (11, 16), (26, 32), (57, 64))
_STATES = {"clean": "has no error", "double": "has a double error"}


def noisy_word(code: Code, errors: int, dice: Dice) -> Given:
    codeword = code.encode(dice.bits(code.data_bits))
    return {"received": code.flip(codeword, *dice.sample(code.positions, errors))}


def locating_question(code: Code, word: str, task: str, *statuses: str) -> Question:
    """Ask where the error is, in a word that must have one of these statuses."""
    result = code.decode(word)
    if result.status not in statuses:
        state = _STATES.get(result.status, "has more errors than the code can place")
        raise InputError(
            f"The word {state} in this convention ({describe(code)}). "
            "Check the word and the convention, or use another kind."
        )
    steps = decoding_steps(code, word)
    wanted = f"Each group should hold an {wanted_parity(code, ' number of ones')}."
    method = language_of(code).locating
    if code.secded:
        method += ". With one error the whole word's parity is wrong; with two it is right"
    hints = [tip(f"{wanted} Check each, then {method}."), *steps[: len(code.groups)]]
    if code.by_polynomial:
        hints = [tip(f"Divide the word by g({code.origin.letter}), then {method}."), *steps[:2]]
    return Question(
        code=code,
        task=task,
        facts={**code_facts(code, "H"), "Received": word},
        form=_or_a_power(position_form(code, "a position"), code),
        answer=outcome(result),
        steps=steps,
        pitfalls=position_pitfalls(code, word),
        hints=hints,
        convention=describe(code),
        guide=() if code.by_polynomial else checking_guide(code, word, steps),
        cells=word,
        claims=(),
        received=word,
    )


def _or_a_power(form: Form, code: Code) -> Form:
    if not code.by_polynomial:
        return form
    from hamtui.quiz.answers.terms import also_as_a_power  # to keep the launch quick

    return also_as_a_power(form, code)


def _ask_find_error(notation: Notation, given: Given) -> Question:
    code = notation.code_of_length(len(given["received"]))
    return locating_question(code, given["received"], "One bit is flipped. Which?", "corrected")


def _ask_decode(notation: Notation, given: Given) -> Question:
    word = given["received"]
    code = notation.code_of_length(len(word))
    task = "At most one bit is flipped. What data was sent?"
    locating = locating_question(code, word, task, "clean", "corrected")
    reading = f"read the data at {positions_text(code.data_positions)}"
    if code.mix:
        reading = "divide by g" if code.by_polynomial else "find the data that G turns into it"
    if code.inverted and not code.systematic:
        reading = f"take the mask off, and {reading}"
    return replace(
        locating,
        hints=[*locating.hints, tip(f"Flip the bad bit back, if there is one. Then {reading}.")],
        facts={**code_facts(code, "GH"), "Received": word},
        form=data_form(code),
        answer=code.decode(word).data or "",
        pitfalls=data_pitfalls(code, word),
        claims=None,
        asks_for_data=True,
    )


def _draw_secded(notation: Notation, k: int, dice: Dice) -> Given:
    return noisy_word(with_secded(notation, True).code(k), dice.pick((0, 1, 1, 2, 2)), dice)


def _ask_secded(notation: Notation, given: Given) -> Question:
    code = with_secded(notation, True).code_of_length(len(given["received"]))
    claims = "none", "double"
    task = "Is there no error, a single error or a double error? If single, where?"
    form = position_form(code, "none, double, or the position of the single error", counts=True)
    return replace(
        locating_question(code, given["received"], task, "clean", "corrected", "double"),
        form=_or_a_power(form, code),
        pitfalls=position_pitfalls(code, given["received"], claims),
        claims=claims,
    )


FIND_ERROR = Kind(
    name="find-error",
    title="Find the error",
    frequency=20,
    sizes=_SIZES,
    keys=(("received",),),
    draw=lambda notation, k, dice: noisy_word(notation.code(k), 1, dice),
    ask=_ask_find_error,
    correcting=True,
    mistakes=(
        *("reversed-order", "opposite-parity", "reversed-syndrome", "data-index", "off-by-one"),
        *("miscounted-group", "syndrome-as-position"),
    ),
)
DECODE = Kind(
    name="decode",
    title="Recover the data",
    frequency=10,
    sizes=_SIZES[:4],
    keys=(("received",),),
    draw=lambda notation, k, dice: noisy_word(notation.code(k), int(dice.chance(0.8)), dice),
    ask=_ask_decode,
    correcting=True,
    mistakes=("not-corrected",),
)
SECDED = Kind(
    name="secded",
    title="SECDED",
    frequency=7,
    sizes=_SIZES,
    keys=(("received",),),
    draw=_draw_secded,
    ask=_ask_secded,
    correcting=True,
    mistakes=("overall-bit",),
)
