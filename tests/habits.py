"""Simulated students who play whole rounds: some repeat one mistake, and some err at random.

Their answers come from `reference.py` and the question's own convention, not from the diagnosis.
"""

from collections import Counter
from itertools import chain
from random import Random
from statistics import mean

from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.stable_random import StableRandom
from tests import reference as ref
from tests.solver import solve_attempt

_OPPOSITE = {"ltr": "rtl", "rtl": "ltr", "even": "odd", "odd": "even"}
_MAX_QUESTIONS = 60


class NoLog:
    """The log of a new student, which stores no answers."""

    topics = ("basics",)

    def skills(self):
        return {}

    def recent(self):
        return []

    def add(self, results, score=None):
        pass


def _check_count(word, overall):
    return (len(word) - (overall != "none")).bit_length()


def _secded_answer(syndrome, overall_fails, word, overall):
    if overall_fails:
        return syndrome or (0 if overall == "zero" else len(word))
    return "double" if syndrome else "none"


def _other_order(word, order, parity, overall, random):
    return ref.locate(word, _OPPOSITE[order], parity, overall)


def _mirrored(word, order, parity, overall, random):
    numbers = ref.numbering(len(word), order, overall)
    return numbers[::-1][numbers.index(ref.locate(word, order, parity, overall))]


def _other_parity(word, order, parity, overall, random):
    return ref.locate(word, order, _OPPOSITE[parity], overall)


def _backwards(word, order, parity, overall, random):
    syndrome = ref.syndrome(word, order, parity, overall)
    backwards = int(f"{syndrome:0{_check_count(word, overall)}b}"[::-1], 2)
    return backwards or ref.locate(word, order, parity, overall)


def _data_index(word, order, parity, overall, random):
    error_position = ref.locate(word, order, parity, overall)
    data = sorted(ref.data_positions(len(word), order, overall))
    return data.index(error_position) + 1 if error_position in data else error_position


def _off_by(step):
    return lambda word, order, parity, overall, random: (
        ref.locate(word, order, parity, overall) + step
    )


def _any_group(word, order, parity, overall, random):
    wrong_group = 2 ** random.randrange(_check_count(word, overall))
    return ref.syndrome(word, order, parity, overall) ^ wrong_group or "none"


def _first_group(word, order, parity, overall, random):
    return ref.syndrome(word, order, parity, overall) ^ 1 or "none"


def _no_overall_check(word, order, parity, overall, random):
    return ref.syndrome(word, order, parity, overall) or "none"


def _overall_from_the_data(word, order, parity, overall, random):
    overall_bit = word[
        ref.numbering(len(word), order, overall).index(0 if overall == "zero" else len(word))
    ]
    ones = (ref.data_in(word, order, parity, overall) + overall_bit).count("1")
    syndrome = ref.syndrome(word, order, parity, overall)
    return _secded_answer(syndrome, ones % 2 != (parity == "odd"), word, overall)


def _uncorrected(word, order, parity, overall, random):
    return ref.data_in(word, order, parity, overall)


# For each habit: the mistake's id, the question type that shows it, and the faulty procedure.
HABITS = {
    "counts from the other end": ("reversed-order", "find-error", _other_order),
    "misnumbers the bit that they found": ("reversed-order", "find-error", _mirrored),
    "uses the other parity": ("opposite-parity", "find-error", _other_parity),
    "reads the syndrome backwards": ("reversed-syndrome", "find-error", _backwards),
    "gives the data index": ("data-index", "find-error", _data_index),
    "counts from 0": ("off-by-one", "find-error", _off_by(-1)),
    "counts one too far": ("off-by-one", "find-error", _off_by(1)),
    "miscounts any group": ("miscounted-group", "find-error", _any_group),
    "miscounts the first group": ("miscounted-group", "find-error", _first_group),
    "skips the overall check": ("overall-bit", "secded", _no_overall_check),
    "takes the overall bit from the data": ("overall-bit", "secded", _overall_from_the_data),
    "does not correct": ("not-corrected", "decode", _uncorrected),
    "encodes from the other end": (
        "reversed-order",
        "encode",
        lambda data, order, parity, overall, random: ref.encode(
            data, _OPPOSITE[order], parity, overall
        ),
    ),
    "encodes with the other parity": (
        "opposite-parity",
        "encode",
        lambda data, order, parity, overall, random: ref.encode(
            data, order, _OPPOSITE[parity], overall
        ),
    ),
    "takes r from k alone": ("too-few-parity-bits", "parity-count", None),
}


def _notation(random):
    keys = "order", "parity", "overall"
    return apply_options(Notation(), dict(zip(keys, random.choice(ref.CONVENTIONS), strict=True)))


def habitual(habit, attempt, random):
    """Return the answer that a student with this habit gives."""
    given, convention = attempt.spec.given, attempt.question.code.convention
    if "data_bits" in given:
        return str((int(given["data_bits"]) - 1).bit_length() + convention.secded)
    word = given.get("received") or given["data"]
    return str(HABITS[habit][2](word, *vars(convention).values(), random))


def _submit(session, answer):
    """Submit an answer and return the result. If it is rejected, submit the correct one."""
    try:
        session.submit(answer)
    except ValueError:
        session.submit(solve_attempt(session.attempt))
    session.advance()
    return session.results[-1]


def first_misses(habit, seed, data_bits=None, count=3):
    """Return the results of the first incorrect answers of a student with this habit."""
    random, (_, kind, _) = Random(f"{habit}/{seed}"), HABITS[habit]
    plan = Plan(
        _notation(random) if data_bits != 4 else _notation(random)._replace(secded=False),
        kinds=(kind,),
        data_bits=None if kind == "parity-count" else data_bits,
        count=_MAX_QUESTIONS,
    )
    session, wrong = Practice(plan, NoLog(), rng=StableRandom(f"{habit}/{seed}")), []
    while len(wrong) < count and not session.finished:
        result = _submit(session, habitual(habit, session.attempt, random))
        wrong += [] if result.correct else [result]
    return wrong


def ranked_first_at_the_third(students, data_bits=None):
    """Return, for each habit, the share of students for whom the third miss ranks it first."""
    named, seen = Counter(), Counter()
    for habit, (mistake, _, _) in HABITS.items():
        for seed in range(students):
            if len(wrong := first_misses(habit, seed, data_bits)) == 3:
                seen[habit] += 1
                named[habit] += wrong[-1].mistake == mistake
    return {habit: named[habit] / seen[habit] for habit in seen}


def naming_shares(students, data_bits=None, count=5):
    """Return how often each habit's students have been told a mistake by each incorrect answer.

    The first table is for their own mistake, and the second is for any other mistake.
    """
    own, other = {}, {}
    for habit, (mistake, _, _) in HABITS.items():
        rounds = [first_misses(habit, seed, data_bits, count=count) for seed in range(students)]
        told = [[result.diagnosis.named_mistake for result in misses] for misses in rounds]
        lengths = range(1, count + 1)
        own[habit] = [mean(mistake in names[:n] for names in told) for n in lengths]
        other[habit] = [
            mean(bool({*names[:n]} - {mistake, None}) for names in told) for n in lengths
        ]
    return own, other


def guess(attempt, random):
    question = attempt.question
    if question.answer_format.bit_count:
        return ref.random_bits(random, question.answer_format.bit_count)
    if question.other_answers is not None:
        return random.choice([str(random.choice(question.code.positions)), *question.other_answers])
    if attempt.spec.kind == "coverage":
        bits = question.code.parity_positions if "position" in attempt.spec.given else None
        return " ".join(map(str, random.sample(bits or question.code.positions, 2)))
    return str(random.randint(1, 8))


def guess_the_parity_bits(attempt, random):
    """Return a guess that, in an encoding question, has the data in its correct positions."""
    question = attempt.question
    if attempt.spec.kind != "encode":
        return guess(attempt, random)
    flips = [p for p in question.code.parity_positions if random.random() < 0.5]
    return ref.flip(solve_attempt(attempt), flips, *vars(question.code.convention).values())


def slip(attempt, random):
    """Return the correct answer 6 times in 10, or else one with a wrong bit, check or count."""
    question, expected = attempt.question, solve_attempt(attempt)
    if random.random() < 0.6:
        return expected
    if question.answer_format.bit_count:
        place = random.randrange(len(expected))
        return expected[:place] + "10"[int(expected[place])] + expected[place + 1 :]
    if question.other_answers is not None and expected.isdigit():
        return str(int(expected) ^ 2 ** random.randrange(question.code.syndrome_bits) or "none")
    return (
        str(int(expected) + random.choice([-1, 1]))
        if expected.isdigit()
        else guess(attempt, random)
    )


def _rounds(student, count, kinds, data_bits):
    """Yield the results of each of `count` ten-question rounds, each played by a new student."""
    for seed in range(count):
        random = Random(f"{student.__name__}/{seed}")
        plan = Plan(_notation(random) if seed % 2 else Notation(), None, kinds, data_bits)
        session = Practice(plan, NoLog(), rng=StableRandom(str(seed)))
        while not session.finished:
            _submit(session, student(session.attempt, random))
        yield session.results


def share_advised(student, rounds, kinds=(), data_bits=None):
    """Return the share of rounds that advise another convention."""
    played = _rounds(student, rounds, kinds, data_bits)
    return mean(any(result.diagnosis.switch for result in results) for results in played)


def shares_given_a_cause(student, rounds, kinds=(), data_bits=None):
    """Return how often a mistake is named: for a first incorrect answer, any one, and a round."""
    told = [
        [bool(result.diagnosis.likely_cause) for result in results if not result.correct]
        for results in _rounds(student, rounds, kinds, data_bits)
    ]
    first = mean(answers[0] for answers in told if answers)
    return first, mean(chain.from_iterable(told)), mean(map(any, told))
