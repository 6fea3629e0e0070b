from fractions import Fraction
from math import comb, sqrt
from random import Random

import pytest

from hamtui import InputError
from hamtui.codec.analysis import simulation
from hamtui.codec.analysis.channel import all_correct, chances
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.codec.readers.probabilities import read_probability
from tests import reference as ref
from tests.codes import random_code


def by_every_error(code, p):
    """Exactly, with the ordinary decoder."""
    data, n = ("10" * code.data_bits)[: code.data_bits], code.length
    totals = dict.fromkeys(["correct", "detected", "wrong", "undetected", "bit_error"], 0)
    for word in ref.all_words(n):
        flips, result = sum(map(str.__ne__, word, code.encode(data))), code.decode(word)
        chance = p**flips * (1 - p) ** (n - flips)
        totals[{None: "detected", data: "correct"}.get(result.data, "wrong")] += chance
        totals["undetected"] += chance * (flips > 0 and result.status == "clean")
        spoilt = sum(map(str.__ne__, result.data or code.data_of(word), data))
        totals["bit_error"] += chance * spoilt / code.data_bits
    return totals


@pytest.mark.parametrize("seed", range(60))
def test_the_chances_are_exact_for_any_code_and_any_p(seed):
    code = random_code(seed)
    for p in "1e-15", Random(seed).choice(["0", "1e-40", "0.03", "0.5", "0.9", "1"]):
        found = chances(code, Fraction(p))._asdict()
        for name, exact in by_every_error(code, Fraction(p)).items():
            assert found[name] == pytest.approx(float(exact), rel=1e-14, abs=0), name


@pytest.mark.parametrize("g", ["111111111", "11110101", "100010011"])
@pytest.mark.parametrize("product", ["yes", "no"])
def test_a_code_with_few_words_and_many_checks(g, product):
    code = apply_options(Notation(), {"polynomial": g, "non_systematic": product}).code(
        1 + (g[1] == "0")
    )
    found = chances(code, Fraction("0.07"))._asdict()
    for name, exact in by_every_error(code, Fraction("0.07")).items():
        assert found[name] == pytest.approx(float(exact), rel=1e-14, abs=0), name


def test_a_long_word_on_a_very_quiet_line():
    found = chances(Notation().code(247), Fraction("1e-15"))
    assert found.wrong == pytest.approx(comb(255, 2) * 1e-30, rel=1e-9, abs=0)
    assert found.undetected == pytest.approx(255 * 254 / 6 * 1e-45, rel=1e-9, abs=0)
    assert found.detected == 0
    failing = all_correct(Notation().code(4), Fraction("1e-15"), 10**6)[1]
    assert failing == pytest.approx(21e-24, rel=1e-9, abs=0)


def planes_of(words):
    return [int("".join(column)[::-1], 2) for column in zip(*words, strict=True)]


@pytest.mark.parametrize("seed", [*range(60), "(63,57)", "(72,64)"])
def test_the_simulation_does_to_each_word_what_the_ordinary_codec_does(seed):
    long_codes = {"(63,57)": Notation().code(57), "(72,64)": Notation(secded=True).code(64)}
    code, random, everyone = long_codes.get(seed) or random_code(seed), Random(seed), 2**200 - 1
    data = [ref.random_bits(random, code.data_bits) for _ in range(200)]
    sent = list(map(code.encode, data))
    assert simulation.encode(code, planes_of(data), everyone) == planes_of(sent)
    received = [code.flip(w, *random.sample(code.positions, random.randint(0, 3))) for w in sent]
    results = list(map(code.decode, received))
    outcome = simulation.decode(code, planes_of(received), everyone)
    assert outcome.data == planes_of([r.data or code.data_of(r.received) for r in results])
    assert [outcome.flagged] == planes_of(["01"[r.data is None] for r in results])


@pytest.mark.parametrize("p", [0, 5e-324, 1e-4, 0.001, 0.01, 0.0625, 0.1, 1 / 3, 0.5, 0.97, 1])
def test_noise_flips_each_bit_by_itself_with_probability_p(p):
    size = 400_000
    plane = simulation.noise(Random(1), p, size)
    assert 0 <= plane < 1 << size
    for found, chance in (plane, p), (plane & plane >> 1, p * p), (plane & plane >> 32, p * p):
        assert abs(found.bit_count() - size * chance) <= 5 * sqrt(size * chance) * (p < 1) + 32 * (
            chance > 0.1
        )


def test_the_intervals_hold_the_theory_about_19_times_in_20():
    code = Notation(secded=True).code(8)
    theory, inside = chances(code, Fraction("0.05")), 0
    for seed in range(300):
        *_, tally = simulation.simulate(code, 0.05, 3000, seed)
        for name in "correct", "detected", "wrong":
            low, high = simulation.interval(getattr(tally, name), tally.words)
            inside += low <= getattr(theory, name) <= high
    assert 0.92 < inside / 900 < 0.98


def test_wilsons_interval_as_newcombe_published_it():
    assert simulation.interval(81, 263) == pytest.approx((0.2553, 0.3662), abs=5e-5)
    assert simulation.interval(0, 20) == pytest.approx((0, 0.1611), abs=5e-5)


SPELLINGS = "0.002|.002|0,002|2e-3|2E-03|2.0 x 10^-3|2×10⁻³|2*10**-3|$2 \\times 10^{-3}$|0.2%|0,2 %"


@pytest.mark.parametrize("text", [*SPELLINGS.split("|"), "1/500", "1 in 500", "p = 0.002 000"])
def test_a_probability_in_any_ordinary_spelling(text):
    assert read_probability(text).value == Fraction(1, 500)


@pytest.mark.parametrize("text", ["", "2", "-0.1", "nan", "1/0", "0.1 0.2", "1/1,000", "1e-9999"])
def test_what_is_no_probability_is_refused(text):
    with pytest.raises(InputError):
        read_probability(text)
