"""What the theory commands and their working say is checked against brute force."""

import re
from collections import Counter
from fractions import Fraction
from itertools import combinations
from math import comb

import pytest

from hamtui.codec.analysis.properties import CodeProperties
from hamtui.codec.analysis.word_list import WordList
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.explain.theory.bounds import existence_steps
from hamtui.explain.theory.channel import channel_steps
from hamtui.explain.theory.distance import linear_step, perfect_list_step
from hamtui.explain.theory.properties import properties_steps
from hamtui.render.text import plain_text
from hamtui.render.theory.error_patterns import error_table
from hamtui.render.theory.properties import properties_lines
from tests import reference as ref
from tests.codes import random_code

CRC_32 = "0x104C11DB7"
CODES = [
    *map(random_code, range(80)),
    *(Notation(generator=("1" * n,)).code(1) for n in range(2, 9)),
    *(Notation(secded=secded).code(k) for k in (1, 4, 8) for secded in (False, True)),
    apply_options(Notation(), {"polynomial": "111010001"}).code(3),  # a shortened BCH code, d = 5
]
every_code = pytest.mark.parametrize("code", CODES)


def words_of(text):
    return " ".join(text.split())


def text_of(lines):
    return words_of(" ".join(map(plain_text, lines)))


def decoding_results(code):
    """Yield the weight, the outcome and the number of wrong data bits for every error pattern."""
    data = "0" * code.data_bits
    sent = code.encode(data)
    for word in ref.all_words(code.length):
        if word != sent:
            result = code.decode(word)
            outcome = {None: "detected", data: "corrected"}.get(result.data, "miscorrected")
            yield (
                sum(map(str.__ne__, word, sent)),
                "undetected" if result.status == "clean" else outcome,
                (result.data or code.extract_data(word)).count("1"),
            )


def outcome_counts(code):
    return Counter((weight, outcome) for weight, outcome, _ in decoding_results(code))


def conclusion(n, k, errors):
    return existence_steps(n, k, errors)[-1].sentence


@pytest.mark.parametrize("r", range(2, 6))
def test_for_one_error_every_code_that_the_bound_allows_exists(r):
    for n in range(r + 1, 2**r):
        powers = [1 << bit for bit in range(r)]
        columns = powers + [c for c in range(1, 2**r) if c not in powers][: n - r]
        assert len(set(columns)) == n  # so this H gives each single error its own syndrome
        assert "Such a code exists" in conclusion(n, n - r, 1)
        assert ("shortened" in conclusion(n, n - r, 1)) == (n < 2**r - 1)
    assert "impossible" in conclusion(2**r, 2**r - r, 1)


@pytest.mark.parametrize(
    ("n", "k", "errors", "published"),
    [
        (5, 1, 2, "exists: it is the repetition code"),
        (8, 1, 3, "exists: it is the repetition code"),
        (23, 12, 3, "exists: it is the Golay code"),
        (90, 78, 2, "no such code exists"),
        (7, 2, 2, "does not prove"),  # it does not exist: the Griesmer bound needs n >= 5 + 3
        (15, 7, 2, "does not prove"),  # it exists: a BCH code
    ],
)
def test_for_more_errors_only_what_is_known_is_claimed(n, k, errors, published):
    assert published in conclusion(n, k, errors)


def test_size_says_whether_the_code_exists(run):
    assert "no such code exists" in words_of(run("size", 78, "--corrects", 2).out)
    extended = words_of(run("size", 12, "--corrects", 3, "--secded").out)
    assert "Golay code" in extended and "(24,12)" in extended
    assert "uses 1 parity bit." in run("size", 4, "--polynomial", "11").out


@every_code
def test_the_decoder_does_what_code_says(code):
    text, counts = text_of(properties_lines(CodeProperties(code), 80)), outcome_counts(code)
    claim = re.search(
        r"decoder corrects 1 error(?: and detects (?:2 or |2 to )?(\d))?\. With (\d) errors, it",
        text,
    )
    if not claim:
        assert "decoder only detects" in text
        assert {outcome for _, outcome in counts} <= {"detected", "undetected"}
        return
    assert counts[1, "corrected"] == code.length
    for weight in range(2, int(claim[1] or 1) + 1):
        assert counts[weight, "detected"] == comb(code.length, weight)
    assert min(w for w, outcome in counts if outcome == "miscorrected") == int(claim[2])


def test_the_repetition_code_is_said_to_miscorrect_four_errors(run):
    assert run("decode", "11110", "--generator", "11111", "--json").json["corrected"] == "11111"
    text = words_of(run("code", "--generator", "11111").out)
    assert "With 4 errors, it may give a wrong codeword" in text


@every_code
def test_the_errors_view_counts_the_results_of_the_decoder(code):
    text, counts = text_of(error_table(code, 76)), outcome_counts(code)
    text = re.sub(" [■·]+", "", text)  # the bars
    assert text.startswith("What hamtui's decoder does")
    for outcome in "corrected", "detected", "miscorrected", "undetected":
        assert f" {outcome} {' '.join(str(counts[w, outcome]) for w in (1, 2, 3))} " in text
    claims_two = bool(re.search(r"decoder corrects 1 error,? and detects 2", text))
    assert claims_two == (code.can_correct and counts[2, "detected"] == comb(code.length, 2))
    assert ("but not both" in text) == (counts[2, "miscorrected"] > 0)
    assert ("2 errors give wrong" in text) == (counts[2, "miscorrected"] == comb(code.length, 2))


@every_code
def test_the_approximation_of_the_bit_error_rate_is_derived(code):
    text = next(s for s in channel_steps(code, Fraction(1, 100), 1) if s.title == "Bit error rate")
    errors = 2 if code.can_correct else 1
    wrong_bits = sum(bits for weight, _, bits in decoding_results(code) if weight == errors)
    factor = re.search(r"= ([\d.]+ )?p(\^2)?\.$", text.sentence)[1] or 1
    assert float(factor) == pytest.approx(wrong_bits / code.data_bits, rel=1e-5)
    if added := re.search(r"a data bit in (\d+) pattern", text.sentence):
        sums = (ref.combine(data, code.generator_matrix) for data in ref.all_words(code.data_bits))
        data_parts = [code.bits_at(w, code.data_positions) for w in sums if w.count("1") == 3]
        assert int(added[1]) == "".join(data_parts).count("1")


def test_the_textbook_approximations_for_7_4(run):
    text = words_of(run("channel", "0.01", "--explain").out)
    assert "C(7,2) p^2 (1 - p)^5" in text and "about 21 p^2 × 3/7 = 9 p^2" in text


@every_code
@pytest.mark.parametrize("outcome", ["undetected", "miscorrected"])
def test_each_series_counts_its_error_patterns(code, outcome):
    counts = {w: count for (w, found), count in outcome_counts(code).items() if found == outcome}
    text = " ".join(step.sentence for step in channel_steps(code, Fraction(1, 10), 1))
    if not (series := re.search(rf"P\({outcome}\) = (.*?p.*?) = (\S+)\.(?: |$)", text)):
        assert outcome == "miscorrected" and not (counts and "P(detected) = 0," not in text)
        return
    terms = re.findall(r"(?:^|\+ )(?:(\d+) )?p(?:\^(\d+))?", series[1])
    shown = [(int(weight or 1), int(count or 1)) for count, weight in terms]
    assert shown == sorted(counts.items())[: len(shown)]
    assert series[1].endswith("...") == (len(shown) < len(counts))
    exact = sum(count * 0.1**w * 0.9 ** (code.length - w) for w, count in counts.items())
    assert float(series[2]) == pytest.approx(exact, rel=1e-5)
    if outcome == "undetected":
        listed = re.findall(r"A_(\d+) = ", text)
        assert ("higher weights are not listed" in text) == (len(listed) < len(counts))


@pytest.mark.parametrize("p", ["1e-9", "1e-4", "0.001"])
def test_a_small_failure_probability_is_added_up_and_not_found_by_subtraction(run, p):
    text, x = words_of(run("channel", p, "--explain").out), Fraction(p)
    exact = [comb(7, w) * x**w * (1 - x) ** (7 - w) for w in range(2, 8)]
    shown = re.search(r"= (\S+) \+ (\S+) \+ \.\.\. = (\S+)\. ", text).groups()
    assert [*map(float, shown)] == pytest.approx([*exact[:2], sum(exact)], rel=1e-5, abs=0)
    assert "= 1 - P(correct)" not in text and "values shown are rounded" in text


def test_data_is_not_taken_as_received_if_the_codeword_does_not_show_it(run):
    arguments = "channel", "0.1", "--explain", "--polynomial", "1011", "--secded"
    assert "as they were received" in run(*arguments).out
    assert "as they were received" not in run(*arguments, "--non-systematic").out


@pytest.mark.parametrize("length", [2, 3])
def test_the_working_decides_whether_any_short_list_is_linear_or_perfect(length):
    everything = list(ref.all_words(length))
    for words in (c for size in range(2, 2**length + 1) for c in combinations(everything, size)):
        word_list, values = WordList(words[::-1]), {int(word, 2) for word in words}
        text = linear_step(word_list).text
        assert ("code is linear." in text) == all(a ^ b in values for a in values for b in values)
        for *terms, total in re.findall(r"(\d+) ⊕ (\d+) = (\d+)", text):
            assert set(terms) <= set(words) and int(terms[0], 2) ^ int(terms[1], 2) == int(total, 2)
            assert (total in words) == ("not in the list" not in text)
        radius = (min((a ^ b).bit_count() for a, b in combinations(values, 2)) - 1) // 2
        covered = sum(any((w ^ v).bit_count() <= radius for v in values) for w in range(2**length))
        text = perfect_list_step(word_list).text
        assert f" = {covered} words. " in text
        assert text.endswith("code is perfect.") == (covered == 2**length)


def test_size_derives_the_length_from_the_parity_bits(run):
    assert "n is about 23" in run("size", "--parity-bits", 11, "--corrects", 3, "--explain").out
    text = run("size", "--parity-bits", 4, "--secded", "--explain").out
    assert text.index("4 - 1 = 3") < text.index("2^3 - 1 = 7")


def test_secded_adds_no_overall_row_to_a_code_with_even_weights(run):
    text = run("code", "--generator", "10000111,01001011,00101101,00011110", "--secded").out
    assert "1  overall" not in text and "syndrome overall" not in text


def test_only_one_matrix_is_called_p(run):
    text = run("code", "--generator", "1101000,1010100,0110010,1110001", "--explain").out
    assert text.count("Find P:") == text.count("Find Q:") == 1
    assert "G = [P I]" in text and "G_sys = [I P]" not in text


@every_code
@pytest.mark.parametrize("from_h", [False, True])
def test_the_working_shows_the_h_whose_columns_it_adds(code, from_h):
    steps = properties_steps(CodeProperties(code), from_h)
    figures = [
        tuple("".join(re.findall(r"\b[01]\b", row)) for row in step.figure) for step in steps
    ]
    assert code.displayed_check_matrix in figures and code.generator_matrix in figures
    text = " ".join(step.sentence for step in steps)
    named = re.search(r"columns? at positions? (\d[\d, and]*) (?:add up to|is) zero", text)[1]
    error = code.flip("0" * code.length, *map(int, re.findall(r"\d+", named)))
    words = [code.encode(data) for data in ref.all_words(code.data_bits)]
    assert "1" not in ref.times(code.displayed_check_matrix, error)
    assert error.count("1") == min(sum(map(str.__ne__, *pair)) for pair in combinations(words, 2))


@pytest.mark.parametrize("flags", [[], ["--order", "rtl"], ["--polynomial", "1011"]], ids=str)
def test_the_syndrome_table_keeps_the_overall_check_apart(run, flags):
    text = run("code", 4, "--secded", *flags).out
    assert "1 1 1 1 1 1 1 1  overall" in text and "syndrome overall coset leader" in text
    entries = re.findall(r"([01]+) +(passes|fails) +([01]{8})", text)
    assert len(entries) == 16
    for syndrome, overall, error in entries:
        assert run("decode", error, "--secded", *flags, "--json").json["syndrome"] == syndrome
        assert (overall == "fails") == (error.count("1") % 2 == 1)


def test_a_second_h_is_related_to_the_first(run):
    assert "always computed with H, not with H_sys" in words_of(run("code", 4).out)
    assert "H_sys" not in run("code", "--generator", "1000110,0100101,0010011,0001111").out


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("4", "Hamming code"),
        ("8", "shortened Hamming code"),
        ("4 --secded", "extended Hamming code"),
        ("8 --secded", "shortened extended Hamming code"),
        ("--generator 11111", "not a Hamming code"),
    ],
)
def test_the_type_of_a_code(run, arguments, expected):
    assert f"Type:      {expected} (" in run("code", *arguments.split()).out


@pytest.mark.parametrize(
    ("data_bits", "polynomial", "stated"),
    [
        # The shortest codeword of weight 4 in CRC-32 is x^3006 + x^2866 + x^2215 + 1.
        (300, CRC_32, "d >= 5"),
        (8192, CRC_32, "d >= 3"),
        (64, "x^32 + x + 1", "d = 3"),  # g(x) is a codeword, and no x^i + 1 is this short
        (8192, "x^32 + 1", "d = 2"),
    ],
)
def test_the_limits_of_the_search_for_the_minimum_distance(run, data_bits, polynomial, stated):
    assert f"minimum distance {stated}" in run("code", data_bits, "--polynomial", polynomial).out


def test_a_list_without_the_zero_word_is_not_linear_for_that_reason(run):
    assert "all-zero word" in run("distance", "01", "10", "11").out  # each XOR of two is listed
    assert "XOR of two" in run("distance", "00", "01", "10").out


def test_one_column_or_one_bit_is_named_in_the_singular(run):
    assert "move column 2 of G to" in words_of(run("code", "--generator", "011").out)
    assert "k = 1 data bit and r = 1 parity bit\n" in run("code", "--generator", "11").out


def test_a_rate_below_1_is_never_rounded_to_1(run):
    assert "= 0.999878" in run("code", 8192, "--polynomial", "11").out
