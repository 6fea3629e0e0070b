"""The sizes of adaptive practice: its words stay short, and longer ones come only by choice."""

import re

import pytest

from hamtui.codec.notation import Notation
from hamtui.codec.options import COURSES, apply_options
from hamtui.explain.diagnosis.mistakes import MISTAKES
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.selection.mastery import Skill
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import QUESTION_TYPES, TOPICS
from tests.habits import NoLog
from tests.marks import slow_after
from tests.solver import miss

FIND = ("find-error",)
CRC_8 = "x^8+x^4+x^3+x^2+1"
ONLY_NUMBERS = ("parity-count", "bound", "probability")
CHOICES = [
    {"secded": "yes"},
    {"polynomial": "x^5+x^2+1", "secded": "yes"},
    {},
    {"layout": "data-first", "secded": "yes"},
    {"polynomial": "x^3+x+1"},
    {"polynomial": "x^4+x+1", "non_systematic": "yes"},
    {"polynomial": "x^6+x+1"},
    *({"course": name} for name in COURSES),
]


class SavedLevel(NoLog):
    """The log of a student who has this level in every question type."""

    topics = tuple(TOPICS)

    def __init__(self, level):
        self.level = level

    def skills(self):
        return dict.fromkeys(QUESTION_TYPES, Skill(30, 30, 0.99, self.level))


def practice(level=0, **options):
    return Practice(Plan(**options), SavedLevel(level), rng=StableRandom("sizes"))


def longest_word(attempt):
    """Return the most bits in a row of the cells, the printed question or the answer."""
    question, kind = attempt.question, attempt.spec.kind
    text = "\n".join([question.word, *question.statement, question.answer])
    if kind == "message":  # its codewords are written apart, but are one long task
        text = re.sub("(?<=[01])[ ,]+(?=[01])", "", text)
    length = question.code.length if question.code and kind not in ONLY_NUMBERS else 0
    return max([length, *map(len, re.findall(r"(?<![.\d])[01?]+", text))])


def play(session, answers):
    """Answer correctly for each + and incorrectly for each -, and return the words' lengths."""
    lengths = []
    for answer in answers:
        attempt = session.attempt
        lengths.append(longest_word(attempt))
        session.submit(attempt.question.answer if answer == "+" else miss(attempt))
        session.advance()
    return lengths


@pytest.mark.parametrize("choices", slow_after(2, CHOICES), ids=str)
def test_no_type_has_a_word_of_more_than_16_bits_at_any_saved_level(choices):
    notation = apply_options(Notation(), choices)
    for name in Plan(notation, topics=tuple(TOPICS)).type_names:
        for level in range(5):
            session = practice(level, notation=notation, kinds=(name,))
            lengths = play(session, "+++-")
            session.ask_similar()
            assert max(*lengths, longest_word(session.attempt)) <= 16, (name, level)


@pytest.mark.parametrize("mistake", slow_after(2, list(MISTAKES)))
def test_practice_on_one_mistake_has_short_words(mistake):
    assert max(play(practice(4, mistake=mistake), "+" * 6)) <= 16


def test_the_words_stay_short_when_new_questions_run_out():
    session = practice(4, kinds=("coverage",), count=50)
    assert max(play(session, "+" * 49)) == 15
    assert session.repeats


@pytest.mark.parametrize("polynomial", [CRC_8, "x^13+x^4+x^3+x+1"])
def test_a_long_polynomial_leaves_fewer_data_bits(polynomial):
    notation = apply_options(Notation(), {"polynomial": polynomial})
    session = practice(4, notation=notation, kinds=("encode", "polynomial", "secded"), count=20)
    assert max(play(session, "+" * 20)) == 16


def test_a_polynomial_that_fills_16_bits_alone_gets_the_smallest_size():
    notation = apply_options(Notation(), {"polynomial": "x^16+x^12+x^5+1"})
    assert set(play(practice(4, notation=notation, kinds=FIND), "+" * 5)) == {20}


def test_a_similar_question_in_a_new_notation_is_short():
    session = practice(4, kinds=FIND)
    session.submit(miss(session.attempt))
    session.use_notation(apply_options(Notation(), {"polynomial": CRC_8}))
    session.ask_similar()
    assert longest_word(session.attempt) in (15, 16)


def test_words_grow_through_the_sizes_of_exams_and_stop():
    lengths = play(practice(kinds=FIND, count=20), "+" * 20)
    assert lengths[:3] == [7] * 3 and set(lengths[3:6]) <= {11, 12} and set(lengths[6:]) == {15}


@pytest.mark.parametrize("level", [2, 3, 4])
def test_two_incorrect_answers_bring_shorter_words_whatever_level_was_saved(level):
    lengths = play(practice(level, kinds=FIND), "-----")
    assert lengths[:2] == [15, 15] and set(lengths[2:4]) <= {11, 12} and lengths[4] == 7


@pytest.mark.parametrize(
    ("options", "length"),
    [
        ({"kinds": FIND, "data_bits": 32}, 38),
        ({"kinds": FIND, "data_bits": 32, "seed": 1}, 38),
        ({"kinds": FIND, "notation": apply_options(Notation(), {"invert": "1" + "0" * 20})}, 21),
    ],
)
def test_a_size_that_the_student_chose_is_kept_also_in_a_similar_question(options, length):
    session = practice(**options)
    lengths = play(session, "+++-")
    session.ask_similar()
    assert {*lengths, longest_word(session.attempt)} == {length}


@pytest.mark.parametrize(
    ("level", "answers"), [(0, "+" * 9), (2, "+++"), (4, "+++"), (4, "+-++++")]
)
def test_three_correct_answers_at_the_largest_size_earn_a_round_of_longer_words(level, answers):
    session = practice(level, kinds=FIND)
    play(session, answers)
    longer = Practice(session.longer_round(Notation()), NoLog())
    assert (longer.attempt.spec.kind, longest_word(longer.attempt)) == ("find-error", 21)


@pytest.mark.parametrize(
    ("level", "answers", "options"),
    [
        (0, "+" * 8, {}),
        (4, "++", {}),
        (4, "+++-", {}),
        (4, "+++", {"seed": 1}),
        (4, "+++", {"data_bits": 11}),
        (4, "+++", {"kinds": ("parity-count",)}),
        (4, "+++", {"notation": apply_options(Notation(), {"polynomial": "x^4+x+1"})}),
        (4, "+++", {"notation": apply_options(Notation(), {"invert": "1" + "0" * 14})}),
    ],
)
def test_other_rounds_earn_no_longer_words(level, answers, options):
    session = practice(level, **{"kinds": FIND, **options})
    play(session, answers)
    assert session.longer_round(session.plan.notation) is None
