"""Simulated students: ones who make a known mistake, and ones who are weak in one skill."""

from collections import Counter
from functools import partial
from random import Random

from hamtui.codec.convention import Convention
from hamtui.codec.definitions.gathered import gathered_code
from hamtui.codec.definitions.positional import positional_code
from hamtui.explain.diagnosis.decoding import data_pitfalls, position_pitfalls
from hamtui.explain.diagnosis.diagnose import diagnose
from hamtui.explain.diagnosis.encoding import codeword_pitfalls
from hamtui.quiz.rounds import exam
from hamtui.quiz.selection.mastery import Skill, practice_weights
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import DEFAULT_TOPICS, type_names_in
from hamtui.storage.pack_files import find_pack
from tests import reference as ref

_OPPOSITE = {"ltr": "rtl", "rtl": "ltr", "even": "odd", "odd": "even"}


def start(plan, log):
    return exam.start_session(plan, log, find_pack)


def _miscounted_groups(random, r):
    return random.sample([2**i for i in range(r)], random.choice([1, 1, 1, 2]))


def _faulty_positions(random, word, error_position, order, parity, overall):
    n, r = len(word), (len(word) - (overall != "none")).bit_length()
    numbers, data = ref.numbering(n, order, overall), sorted(ref.data_positions(n, order, overall))
    value = ref.syndrome(word, order, parity, overall)
    from_other_end = ref.locate(word, _OPPOSITE[order], parity, overall)
    yield (
        "reversed-order",
        random.choice([from_other_end, numbers[::-1][numbers.index(error_position)]]),
    )
    yield "opposite-parity", ref.syndrome(word, order, _OPPOSITE[parity], overall) or "none"
    yield "reversed-syndrome", int(f"{value:0{r}b}"[::-1], 2) or error_position
    yield "data-index", data.index(error_position) + 1 if error_position in data else error_position
    yield "off-by-one", max(error_position + random.choice([-1, 1]), 0)
    yield "overall-bit", value or "none"
    yield "miscounted-group", value ^ sum(_miscounted_groups(random, r)) or "none"


def _too_few_parity_bits(data, order):
    """Return the codeword with r taken from k alone, or None if that r is correct."""
    r, step = (len(data) - 1).bit_length(), 1 if order == "ltr" else -1
    if r == ref.check_bits(len(data)):
        return None
    bits = list(data[::step])
    for i in range(r):
        bits.insert(2**i - 1, "0")
    for i in range(r):
        bits[2**i - 1] = str(sum(b == "1" for p, b in enumerate(bits, 1) if p >> i & 1) % 2)
    return "".join(bits)[::step]


def _faulty_codewords(random, data, order, parity, overall):
    convention = order, parity, overall
    expected = ref.encode(data, *convention)
    yield (
        "reversed-order",
        random.choice([ref.encode(data, _OPPOSITE[order], parity, overall), expected[::-1]]),
    )
    yield "opposite-parity", ref.encode(data, order, _OPPOSITE[parity], overall)
    yield (
        "miscounted-group",
        ref.flip(expected, _miscounted_groups(random, ref.check_bits(len(data))), *convention),
    )
    if overall == "none":
        yield "too-few-parity-bits", _too_few_parity_bits(data, order) or expected
    else:
        wrong = ref.flip(expected, [0 if overall == "zero" else len(expected)], *convention)
        yield "overall-bit", random.choice([ref.encode(data, order, parity), wrong])


def _data_first_diagnosis(data, error_position, convention):
    """Diagnose a student who gives a bit's Hamming number in a code with the data first."""
    order, _, overall = convention
    code = gathered_code(len(data), Convention(*convention), "standard", "data-first")
    places = ref.data_positions(code.length, order, overall)
    if (
        error_position not in places
        or code.positions[places.index(error_position)] == error_position
    ):
        return None
    word = ref.flip(code.encode(data), [places.index(error_position) + 1])
    return diagnose(position_pitfalls(code, word, any_number=True), str(error_position))[0]


def diagnosis_trials(rounds, seed=1):
    """Count how often each mistake is made, and how often it is ranked in the first two."""
    random, made, named = Random(seed), Counter(), Counter()
    for _ in range(rounds):
        convention = random.choice(ref.CONVENTIONS)
        data = ref.random_bits(random, random.randint(7, 16))
        code, sent = (
            positional_code(len(data), Convention(*convention)),
            ref.encode(data, *convention),
        )
        error_position = random.choice(ref.numbering(len(sent), convention[0], convention[2]))
        word = ref.flip(sent, [error_position], *convention)
        trials = [
            (
                partial(position_pitfalls, any_number=True),
                word,
                error_position,
                _faulty_positions(random, word, error_position, *convention),
            ),
            (codeword_pitfalls, data, sent, _faulty_codewords(random, data, *convention)),
            (data_pitfalls, word, data, [("not-corrected", ref.data_in(word, *convention))]),
        ]
        for pitfalls, given, expected, answers in trials:
            for mistake, answer in answers:
                if answer != expected:
                    made[mistake] += 1
                    diagnosis, _ = diagnose(pitfalls(code, given), str(answer))
                    named[mistake] += mistake in diagnosis.mistakes[:2]
        if (diagnosis := _data_first_diagnosis(data, error_position, convention)) is not None:
            made["syndrome-as-position"] += 1
            named["syndrome-as-position"] += "syndrome-as-position" in diagnosis.mistakes[:2]
    return made, named


def share_of_weak_skill(weak, students=20, questions=100):
    """Return the share of questions on a skill that is 30% correct, when the rest are 90%."""
    asked = 0
    for student in range(students):
        rng, skills = StableRandom(f"{weak}/{student}"), {}
        for now in range(questions):
            kind = rng.pick_weighted(
                practice_weights(skills, type_names_in(DEFAULT_TOPICS), now * 30)
            )
            correct = rng.coin_flip(0.3 if kind == weak else 0.9)
            skills[kind] = skills.get(kind, Skill()).after_answer(kind, correct, True, now * 30)
            asked += kind == weak
    return asked / (students * questions)
