from collections import Counter
from itertools import combinations, count
from math import comb

import komm
import pytest

from hamtui.codec.analysis import bounds
from hamtui.codec.analysis.error_patterns import distance_from_columns
from hamtui.codec.analysis.properties import CodeProperties
from hamtui.codec.analysis.word_list import WordList
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from tests import reference as ref
from tests.codes import random_code


def as_array(rows):
    return [[int(bit) for bit in row] for row in rows]


def hamming_distance(one, other):
    return sum(map(str.__ne__, one, other))


@pytest.mark.parametrize("seed", range(120))
def test_every_property_agrees_with_brute_force(seed):
    code = random_code(seed)
    properties, n, k = CodeProperties(code), code.length, code.data_bits
    words = [code.encode(data) for data in ref.all_words(k)]
    distance = min(hamming_distance(*pair) for pair in combinations(words, 2))
    counts = Counter(word.count("1") for word in words)
    assert (properties.codewords, properties.minimum_distance) == (words, distance)
    assert properties.weight_distribution == [counts[weight] for weight in range(n + 1)]
    assert distance_from_columns(code) == (distance if distance < 5 else None)
    covered = all(
        any(2 * hamming_distance(w, c) < distance for c in words) for w in ref.all_words(n)
    )
    assert properties.perfect == covered == WordList(tuple(words)).perfect

    lowest_weights = {}
    for error in sorted(ref.all_words(n), key=lambda word: word.count("1")):
        lowest_weights.setdefault(ref.times(code.displayed_check_matrix, error), error.count("1"))
    assert {s: error.count("1") for s, error in properties.coset_leaders.items()} == lowest_weights
    assert all(
        ref.times(code.displayed_check_matrix, error) == s
        for s, error in properties.coset_leaders.items()
    )

    g, h = properties.reduced_generator.rows, properties.reduced_check_matrix
    linear = {ref.combine(data, code.generator_matrix) for data in ref.all_words(k)}
    assert {ref.combine(data, g) for data in ref.all_words(k)} == linear
    assert {word for word in ref.all_words(n) if "1" not in ref.times(h, word)} == linear
    pivots = [row.index("1") for row in g]
    assert pivots == sorted(pivots) and all([row[c] for row in g].count("1") == 1 for c in pivots)
    assert properties.starts_with_identity == (pivots == list(range(k)))
    assert WordList(tuple(sorted(linear))).generator == g


@pytest.mark.parametrize("data_bits", [4, 8, 11, 13, 16])
@pytest.mark.parametrize("secded", [False, True])
def test_the_macwilliams_weights_are_those_that_komm_counts(data_bits, secded):
    code = Notation(secded=secded).code(data_bits)
    theirs = komm.BlockCode(generator_matrix=as_array(code.generator_matrix))
    assert CodeProperties(code).weight_distribution == list(theirs.codeword_weight_distribution())
    errors = Counter(error.count("1") for error in CodeProperties(code).coset_leaders.values())
    assert errors == +Counter(dict(enumerate(theirs.coset_leader_weight_distribution())))


def test_the_weights_of_255_247_follow_the_textbook_recurrence():
    a, n = CodeProperties(Notation().code(247)).weight_distribution, 255
    assert sum(a) == 2**247 and a[:3] == [1, 0, 0]
    for i in range(1, n):
        assert (i + 1) * a[i + 1] + a[i] + (n - i + 1) * a[i - 1] == comb(n, i)


def test_the_golay_code_is_perfect_but_not_a_hamming_code():
    properties = CodeProperties(
        apply_options(Notation(), {"polynomial": "x^11+x^10+x^6+x^5+x^4+x^2+1"}).code(12)
    )
    assert (properties.minimum_distance, properties.perfect, properties.is_hamming) == (
        7,
        True,
        False,
    )
    published = {0: 1, 7: 253, 8: 506, 11: 1288, 12: 1288, 15: 506, 16: 253, 23: 1}
    assert {
        weight: number for weight, number in enumerate(properties.weight_distribution) if number
    } == published


@pytest.mark.parametrize("corrects", [1, 2, 3, 7])
def test_the_hamming_bound_gives_parity_bits_and_data_bits(corrects):
    def fits(k, r):
        return 2**r >= sum(comb(k + r, errors) for errors in range(corrects + 1))

    for k in range(1, 80):
        assert bounds.min_parity_bits(k, corrects) == next(r for r in count() if fits(k, r))
    for r in (*range(1, 40), 200):
        k = bounds.max_data_bits(r, corrects)
        assert (k == 0 or fits(k, r)) and not fits(k + 1, r)
