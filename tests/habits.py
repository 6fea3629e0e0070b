"""Simulated students who play whole rounds: some keep to one mistake, and some guess or slip.

Their answers come from `reference.py` and the question's own convention, not from the diagnosis.
"""

from collections import Counter
from random import Random

from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.stable_random import StableRandom
from tests import reference as ref
from tests.solver import solve_attempt

_OTHER = {"ltr": "rtl", "rtl": "ltr", "even": "odd", "odd": "even"}
_MOST_QUESTIONS = 60


class NoLog:
    """A new student, whose answers are not stored."""

    topics = ("basics",)

    def skills(self):
        return {}

    def recent(self):
        return []

    def add(self, results, score=None):
        pass


def _checks(word, overall):
    return (len(word) - (overall != "none")).bit_length()


def _verdict(syndrome, overall_fails, word, overall):
    if overall_fails:
        return syndrome or (0 if overall == "zero" else len(word))
    return "double" if syndrome else "none"


def _other_order(word, order, parity, overall, random):
    return ref.locate(word, _OTHER[order], parity, overall)


def _mirrored(word, order, parity, overall, random):
    numbers = ref.numbering(len(word), order, overall)
    return numbers[::-1][numbers.index(ref.locate(word, order, parity, overall))]


def _other_parity(word, order, parity, overall, random):
    return ref.locate(word, order, _OTHER[parity], overall)


def _backwards(word, order, parity, overall, random):
    syndrome = ref.syndrome(word, order, parity, overall)
    backwards = int(f"{syndrome:0{_checks(word, overall)}b}"[::-1], 2)
    return backwards or ref.locate(word, order, parity, overall)


def _data_index(word, order, parity, overall, random):
    bad = ref.locate(word, order, parity, overall)
    data = sorted(ref.data_positions(len(word), order, overall))
    return data.index(bad) + 1 if bad in data else bad


def _moved(step):
    return lambda word, order, parity, overall, random: (
        ref.locate(word, order, parity, overall) + step
    )


def _any_group(word, order, parity, overall, random):
    slip = 2 ** random.randrange(_checks(word, overall))
    return ref.syndrome(word, order, parity, overall) ^ slip or "none"


def _first_group(word, order, parity, overall, random):
    return ref.syndrome(word, order, parity, overall) ^ 1 or "none"


def _no_overall_check(word, order, parity, overall, random):
    return ref.syndrome(word, order, parity, overall) or "none"


def _overall_from_the_data(word, order, parity, overall, random):
    own = word[
        ref.numbering(len(word), order, overall).index(0 if overall == "zero" else len(word))
    ]
    ones = (ref.data_in(word, order, parity, overall) + own).count("1")
    syndrome = ref.syndrome(word, order, parity, overall)
    return _verdict(syndrome, ones % 2 != (parity == "odd"), word, overall)


def _uncorrected(word, order, parity, overall, random):
    return ref.data_in(word, order, parity, overall)


# The mistake, the kind in which it is made, and what the student answers.
HABITS = {
    "counts from the other end": ("reversed-order", "find-error", _other_order),
    "misnumbers the right bit": ("reversed-order", "find-error", _mirrored),
    "uses the other parity": ("opposite-parity", "find-error", _other_parity),
    "reads the syndrome backwards": ("reversed-syndrome", "find-error", _backwards),
    "gives the data index": ("data-index", "find-error", _data_index),
    "counts from 0": ("off-by-one", "find-error", _moved(-1)),
    "counts one too far": ("off-by-one", "find-error", _moved(1)),
    "miscounts any group": ("miscounted-group", "find-error", _any_group),
    "miscounts the first group": ("miscounted-group", "find-error", _first_group),
    "skips the overall check": ("overall-bit", "secded", _no_overall_check),
    "takes the overall bit from the data": ("overall-bit", "secded", _overall_from_the_data),
    "does not correct": ("not-corrected", "decode", _uncorrected),
    "encodes from the other end": (
        "reversed-order",
        "encode",
        lambda data, order, parity, overall, random: ref.encode(
            data, _OTHER[order], parity, overall
        ),
    ),
    "encodes with the other parity": (
        "opposite-parity",
        "encode",
        lambda data, order, parity, overall, random: ref.encode(
            data, order, _OTHER[parity], overall
        ),
    ),
    "takes r from k alone": ("too-few-parity-bits", "parity-count", None),
}


def _notation(random):
    keys = "order", "parity", "overall"
    return apply_options(Notation(), dict(zip(keys, random.choice(ref.CONVENTIONS), strict=True)))


def habitual(habit, attempt, random):
    given, convention = attempt.spec.given, attempt.question.code.convention
    if "data_bits" in given:
        return str((int(given["data_bits"]) - 1).bit_length() + convention.secded)
    word = given.get("received") or given["data"]
    return str(HABITS[habit][2](word, *vars(convention).values(), random))


def _submit(session, answer):
    """An answer that the word has no position for is refused, and then the student looks again."""
    try:
        session.submit(answer)
    except ValueError:
        session.submit(solve_attempt(session.attempt))
    session.advance()
    return session.results[-1]


def steady_student(habit, seed, data_bits=None, adaptive=True):
    """The results of one student's first three wrong answers."""
    random, (_, kind, _) = Random(f"{habit}/{seed}"), HABITS[habit]
    plan = Plan(
        _notation(random) if data_bits != 4 else _notation(random)._replace(secded=False),
        kinds=(kind,),
        data_bits=None if kind == "parity-count" else data_bits,
        count=_MOST_QUESTIONS,
        seed=None if adaptive else seed,
    )
    session, wrong = Practice(plan, NoLog(), rng=StableRandom(f"{habit}/{seed}")), []
    while len(wrong) < 3 and not session.finished:
        result = _submit(session, habitual(habit, session.attempt, random))
        wrong += [] if result.correct else [result]
    return wrong


def named_at_the_third(students, data_bits=None, adaptive=True):
    """For each habit, the share of its students whose third wrong answer has it named first."""
    named, seen = Counter(), Counter()
    for habit, (mistake, _, _) in HABITS.items():
        for seed in range(students):
            if len(wrong := steady_student(habit, seed, data_bits, adaptive)) == 3:
                seen[habit] += 1
                named[habit] += wrong[-1].mistake == mistake
    return {habit: named[habit] / seen[habit] for habit in seen}


def guess(attempt, random):
    question = attempt.question
    if question.answer_format.bits:
        return ref.random_bits(random, question.answer_format.bits)
    if question.other_answers is not None:
        return random.choice([str(random.choice(question.code.positions)), *question.other_answers])
    if attempt.spec.kind == "coverage":
        bits = question.code.parity_positions if "position" in attempt.spec.given else None
        return " ".join(map(str, random.sample(bits or question.code.positions, 2)))
    return str(random.randint(1, 8))


def guess_the_parity_bits(attempt, random):
    """In an encoding, the data goes where it should."""
    question = attempt.question
    if attempt.spec.kind != "encode":
        return guess(attempt, random)
    slips = [p for p in question.code.parity_positions if random.random() < 0.5]
    return ref.flip(solve_attempt(attempt), slips, *vars(question.code.convention).values())


def slip(attempt, random):
    """Right six times in ten. Otherwise one bit, one check or one count is out."""
    question, right = attempt.question, solve_attempt(attempt)
    if random.random() < 0.6:
        return right
    if question.answer_format.bits:
        place = random.randrange(len(right))
        return right[:place] + "10"[int(right[place])] + right[place + 1 :]
    if question.other_answers is not None and right.isdigit():
        return str(int(right) ^ 2 ** random.randrange(question.code.syndrome_bits) or "none")
    return str(int(right) + random.choice([-1, 1])) if right.isdigit() else guess(attempt, random)


def share_advised(answer, rounds, kinds=(), data_bits=None):
    """The share of new students' ten-question rounds in which a switch is advised."""
    advised = 0
    for seed in range(rounds):
        random = Random(f"{answer.__name__}/{seed}")
        plan = Plan(_notation(random) if seed % 2 else Notation(), None, kinds, data_bits)
        session = Practice(plan, NoLog(), rng=StableRandom(str(seed)))
        while not session.finished:
            _submit(session, answer(session.attempt, random))
        advised += any(result.diagnosis.switch for result in session.results)
    return advised / rounds
