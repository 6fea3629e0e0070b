import re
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
    assert "P4 and P1 differ; their positions add up to 4 + 1 = 5" in text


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
        (False, (3, 5), "Error at position 6", "Fooled! Really bits 3 and 5"),
        (False, (1, 2, 3), "No error", "another codeword"),
        (True, (3, 5), "Double error", "right not to guess"),
        (True, (1, 2, 4), "Error at position 7", "Even SECDED"),
    ],
)
def test_the_verdict_says_what_the_decoder_cannot_know(secded, flips, headline, caveat):
    verdict = experiment(secded=secded).flip(*flips).verdict
    assert verdict.headline == headline and caveat in verdict.caveat
    assert "as sent" not in verdict.outcome


def test_nothing_is_claimed_about_the_sender_of_a_received_word():
    verdict = Experiment.from_received(Notation(), "0100111").verdict
    assert "sent" not in verdict.outcome and not verdict.caveat
