"""The rules of a sprint, on a clock that the test moves."""

from itertools import product
from random import Random

import pytest

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.quiz.rounds.sprint import Sprint, SprintPlan
from hamtui.quiz.rounds.sprint_records import (
    SprintFormat,
    SprintRecord,
    best_score,
    finished_scores,
)
from tests.sprinter import flipped_position, other_position


class Clock:
    now = 100.0

    def __call__(self):
        return self.now


def hit(sprint):
    sprint.answer(str(flipped_position(sprint.word)))


def miss(sprint):
    sprint.answer(str(other_position(sprint.word)))


@pytest.mark.parametrize(
    ("order", "parity", "data_bits"), list(product(("ltr", "rtl"), ("even", "odd"), (4, 8, 11)))
)
def test_the_position_found_by_hand_is_marked_correct(order, parity, data_bits):
    sprint = Sprint(SprintPlan(Notation(order=order, parity=parity), data_bits, seed=1), Clock())
    for _ in range(60):
        sprint.answer(str(flipped_position(sprint.word, order, parity)))
    assert sprint.record.score == 60


@pytest.mark.parametrize("overall", ["end", "zero"])
def test_the_overall_parity_bit_can_be_the_answer(overall):
    notation = apply_options(Notation(), {"secded": True, "overall": overall})
    sprint, own_position = Sprint(SprintPlan(notation, seed=1), Clock()), 8 * (overall == "end")
    for _ in range(80):
        assert sprint.word.count("1") % 2 == 1
        inner = sprint.word[:-1] if overall == "end" else sprint.word[1:]
        sprint.answer(str(flipped_position(inner) or own_position))
    assert sprint.record.score == 80
    assert own_position in {answer.position for answer in sprint.answers}


def test_the_clock_starts_with_the_first_answer():
    sprint = Sprint(SprintPlan(seconds=30), clock := Clock())
    clock.now += 1000
    assert sprint.seconds_left == 30
    hit(sprint)
    for seconds in 2, 4:
        clock.now += seconds
        hit(sprint)
    assert (sprint.seconds_left, sprint.seconds_per_word) == (24, 3)


def test_an_answer_after_the_end_is_ignored():
    sprint = Sprint(SprintPlan(seconds=30), clock := Clock())
    hit(sprint)
    clock.now += 30
    miss(sprint)
    assert sprint.record[4:] == (1, 0, True)


def test_an_incorrect_answer_costs_a_point_and_an_impossible_one_costs_nothing():
    sprint = Sprint(SprintPlan(), Clock())
    for answer in hit, hit, miss, hit:
        answer(sprint)
    word = sprint.word
    for digits in "0", "8", "00", "17":
        with pytest.raises(InputError, match="The positions are 1 to 7"):
            sprint.answer(digits)
    assert (sprint.record.score, sprint.word) == (2, word)


def test_guessing_does_not_pay():
    random = Random(1)
    for guess in lambda: random.randint(1, 7), lambda: 3:
        sprint = Sprint(SprintPlan(seed=2), Clock())
        for _ in range(200):
            sprint.answer(str(guess()))
        assert sprint.record.score < -100


def test_a_word_never_follows_itself():
    sprint = Sprint(SprintPlan(seed=3), Clock())
    for _ in range(600):  # there are only 112 words, so they must come again
        word = sprint.word
        hit(sprint)
        assert sprint.word != word


def test_a_seed_gives_the_words_of_the_same_worksheet(run):
    options = "--kind find-error --data-bits 8 --seed 5 --count 12 --format json"
    sprint = Sprint(SprintPlan(data_bits=8, seed=5), Clock())
    for question in run("worksheet", *options.split()).json["questions"]:
        assert sprint.word in question["prompt"]
        hit(sprint)


@pytest.mark.parametrize(
    ("options", "lengths"),
    [
        ({}, [7, 12, 15]),
        ({"secded": True}, [8, 13, 16]),
        ({"generator": "10110,01011"}, [5]),
        ({"polynomial": "1011"}, [7]),
    ],
)
def test_the_sizes_are_those_that_the_notation_can_have(options, lengths):
    plan = SprintPlan(apply_options(Notation(), options))
    assert [choice.code.length for choice in plan.size_choices] == lengths


def test_bests_are_kept_for_each_size_and_time():
    records = [
        SprintRecord(1, 7, 4, 60, 9, 1, True),
        SprintRecord(2, 7, 4, 30, 20, 0, True),
        SprintRecord(3, 12, 8, 60, 1, 4, True),
        SprintRecord(4, 7, 4, 60, 10, 0, False),
    ]
    formats = [SprintFormat(7, 4, 60), SprintFormat(7, 4, 30), SprintFormat(12, 8, 60)]
    assert [best_score(records, each) for each in formats] == [10, 20, None]
    assert [finished_scores(records, each) for each in formats] == [[8], [20], [-3]]
