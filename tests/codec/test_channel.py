from fractions import Fraction
from math import comb
from random import Random

import pytest

from hamtui.codec.analysis.channel import decoding_probabilities, probability_all_correct
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from tests import reference as ref
from tests.codes import random_code


def brute_force_probabilities(code, p):
    """Return the exact probabilities, by decoding every possible received word."""
    data, n = ("10" * code.data_bits)[: code.data_bits], code.length
    totals = dict.fromkeys(["correct", "detected", "wrong", "undetected", "bit_error"], 0)
    for word in ref.all_words(n):
        flips, result = sum(map(str.__ne__, word, code.encode(data))), code.decode(word)
        probability = p**flips * (1 - p) ** (n - flips)
        totals[{None: "detected", data: "correct"}.get(result.data, "wrong")] += probability
        totals["undetected"] += probability * (flips > 0 and result.status == "clean")
        wrong_bits = sum(map(str.__ne__, result.data or code.extract_data(word), data))
        totals["bit_error"] += probability * wrong_bits / code.data_bits
    return totals


@pytest.mark.parametrize("seed", range(60))
def test_the_probabilities_are_exact_for_any_code_and_any_p(seed):
    code = random_code(seed)
    for p in "1e-15", Random(seed).choice(["0", "1e-40", "0.03", "0.5", "0.9", "1"]):
        found = decoding_probabilities(code, Fraction(p))._asdict()
        for name, exact in brute_force_probabilities(code, Fraction(p)).items():
            assert found[name] == pytest.approx(float(exact), rel=1e-14, abs=0), name


@pytest.mark.parametrize("g", ["111111111", "11110101", "100010011"])
@pytest.mark.parametrize("non_systematic", ["yes", "no"])
def test_a_code_with_few_words_and_many_checks(g, non_systematic):
    code = apply_options(Notation(), {"polynomial": g, "non_systematic": non_systematic}).code(
        1 + (g[1] == "0")
    )
    found = decoding_probabilities(code, Fraction("0.07"))._asdict()
    for name, exact in brute_force_probabilities(code, Fraction("0.07")).items():
        assert found[name] == pytest.approx(float(exact), rel=1e-14, abs=0), name


def test_a_long_word_with_a_very_small_p_keeps_its_precision():
    found = decoding_probabilities(Notation().code(247), Fraction("1e-15"))
    assert found.wrong == pytest.approx(comb(255, 2) * 1e-30, rel=1e-9, abs=0)
    assert found.undetected == pytest.approx(255 * 254 / 6 * 1e-45, rel=1e-9, abs=0)
    assert found.detected == 0
    failing = probability_all_correct(Notation().code(4), Fraction("1e-15"), 10**6)[1]
    assert failing == pytest.approx(21e-24, rel=1e-9, abs=0)
