import re
from itertools import combinations
from random import Random

import pytest

from hamtui.codec.labels import bit_names
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.explain.lab.experiment import Experiment
from tests import reference as ref


def experiment(data="1011", **choices):
    return Experiment.from_data(apply_options(Notation(), choices), data)


@pytest.mark.parametrize("convention", ref.CONVENTIONS, ids="-".join)
def test_every_sum_in_the_working_is_true(convention):
    random, (order, parity, overall) = Random(1), convention
    for k in 1, 4, 8, 11:
        data = ref.random_bits(random, k)
        steps = experiment(data, order=order, parity=parity, overall=overall).flip(3).steps
        text = "\n".join(step.text for step in steps)
        sums = re.findall(r"((?:[01] ⊕ )+[01]) = ([01])", text)
        assert sums and all(terms.count("1") % 2 == int(total) for terms, total in sums)
        assert f"Codeword: {ref.encode(data, *convention)}" in text
        assert "position 3." in text and text.endswith(f": {data}")


def test_the_syndrome_and_the_recomputed_parity_bits_both_locate_the_error():
    text = "\n".join(step.text for step in experiment().flip(5).steps)
    assert "P4 P2 P1 = 101, which is 4 + 1 = 5" in text
    assert "They differ in P4 and P1. Add the positions of these bits: 4 + 1 = 5" in text


@pytest.mark.parametrize(
    ("course", "labels"),
    [
        ("wikipedia", "p1 p2 d1 p4 d2 d3 d4"),
        ("mano", "P1 P2 D3 P4 D5 D6 D7"),
        ("stallings", "D4 D3 D2 C4 D1 C2 C1"),
        ("forouzan", "d7 d6 d5 r4 d3 r2 r1"),
        ("gate", "d4 d3 d2 c4 d1 c2 c1"),
        ("matlab", "P1 P2 P3 D1 D2 D3 D4"),
    ],
)
def test_a_course_names_the_bits_its_own_way(course, labels):
    code = experiment(course=course).code
    assert " ".join(bit_names(code)[position] for position in code.positions) == labels


@pytest.mark.parametrize(
    ("secded", "flips", "headline", "caveat"),
    [
        (False, (3, 5), "Error at position 6", "positions 3 and 5 were flipped. So it miscorrects"),
        (False, (1, 2, 3), "No error", "another codeword"),
        (True, (3, 5), "Double error", "In fact, positions 3 and 5 were flipped"),
        (True, (1, 2, 4), "Error at position 7", "but not every larger one"),
    ],
)
def test_the_verdict_says_what_the_decoder_cannot_know(secded, flips, headline, caveat):
    verdict = experiment(secded=secded).flip(*flips).verdict
    assert verdict.headline == headline and caveat in verdict.caveat
    assert "the data that was sent" not in verdict.outcome


@pytest.mark.parametrize("secded", [False, True])
def test_the_verdict_names_what_the_decoder_did_with_every_error_of_up_to_four_bits(secded):
    sent = experiment(secded=secded)
    codewords = {experiment(f"{data:04b}", secded=secded).sent for data in range(16)}
    for count in range(5):
        for flips in combinations(sent.code.positions, count):
            word = ref.flip(sent.sent, flips)
            near = [c for c in codewords if sum(a != b for a, b in zip(c, word, strict=True)) <= 1]
            verdict = sent.flip(*flips).verdict
            undetected = count > 0 and word in codewords
            miscorrected = near not in ([], [sent.sent]) and not undetected
            assert ("the data that was sent" in verdict.outcome) == (near == [sent.sent])
            assert ("cannot correct" in verdict.outcome) == (not near)
            assert ("Wrong codeword" in verdict.outcome) == miscorrected
            assert ("so it miscorrects" in verdict.short_caveat) == miscorrected
            assert ("undetected" in verdict.short_caveat) == undetected
            assert ("SECDED would detect" in verdict.caveat) == (count == 2 and not secded)


def test_nothing_is_claimed_about_the_sender_of_a_received_word():
    verdict = Experiment.from_received(Notation(), "0100111").verdict
    assert "sent" not in verdict.outcome and not verdict.caveat
