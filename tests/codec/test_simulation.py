from fractions import Fraction
from math import sqrt
from random import Random

import pytest

from hamtui.codec.analysis import simulation
from hamtui.codec.analysis.channel import decoding_probabilities
from hamtui.codec.notation import Notation
from tests import reference as ref
from tests.codes import random_code


def planes_of(words):
    return [int("".join(column)[::-1], 2) for column in zip(*words, strict=True)]


@pytest.mark.parametrize("seed", [*range(60), "(63,57)", "(72,64)"])
def test_the_simulation_does_to_each_word_what_the_ordinary_codec_does(seed):
    long_codes = {"(63,57)": Notation().code(57), "(72,64)": Notation(secded=True).code(64)}
    code, random, all_ones = long_codes.get(seed) or random_code(seed), Random(seed), 2**200 - 1
    data = [ref.random_bits(random, code.data_bits) for _ in range(200)]
    sent = list(map(code.encode, data))
    assert simulation.encode(code, planes_of(data), all_ones) == planes_of(sent)
    received = [code.flip(w, *random.sample(code.positions, random.randint(0, 3))) for w in sent]
    results = list(map(code.decode, received))
    outcome = simulation.decode(code, planes_of(received), all_ones)
    assert outcome.data == planes_of([r.data or code.extract_data(r.received) for r in results])
    assert [outcome.detected] == planes_of(["01"[r.data is None] for r in results])


@pytest.mark.parametrize("p", [0, 5e-324, 1e-4, 0.001, 0.01, 0.0625, 0.1, 1 / 3, 0.5, 0.97, 1])
def test_noise_flips_each_bit_independently_with_probability_p(p):
    size = 400_000
    plane = simulation.noise_plane(Random(1), p, size)
    assert 0 <= plane < 1 << size
    for found, probability in (plane, p), (plane & plane >> 1, p * p), (plane & plane >> 32, p * p):
        assert abs(found.bit_count() - size * probability) <= 5 * sqrt(size * probability) * (
            p < 1
        ) + 32 * (probability > 0.1)


def test_the_intervals_contain_the_exact_value_about_19_times_in_20():
    code = Notation(secded=True).code(8)
    theory, inside = decoding_probabilities(code, Fraction("0.05")), 0
    for seed in range(300):
        *_, tally = simulation.simulate(code, 0.05, 3000, seed)
        for name in "correct", "detected", "wrong":
            low, high = simulation.wilson_interval(getattr(tally, name), tally.words)
            inside += low <= getattr(theory, name) <= high
    assert 0.92 < inside / 900 < 0.98


def test_wilsons_interval_as_newcombe_published_it():
    assert simulation.wilson_interval(81, 263) == pytest.approx((0.2553, 0.3662), abs=5e-5)
    assert simulation.wilson_interval(0, 20) == pytest.approx((0, 0.1611), abs=5e-5)
