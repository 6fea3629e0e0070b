"""The working shows what it refers to and derives its results, with one H for each code."""

import re
from functools import reduce
from operator import xor
from random import Random

import pytest

from hamtui.codec.description import describe
from hamtui.codec.notation import Notation
from hamtui.codec.polynomials import GeneratorPolynomial
from hamtui.explain.working import method_for
from hamtui.explain.working.polynomial_steps import check_polynomial_steps
from hamtui.explain.working.solution import decoding_working, encoding_working
from hamtui.render.lab.matrix import matrix_view
from hamtui.render.prose import highlight_checks
from hamtui.render.text import plain_text
from hamtui.render.word.board import board
from hamtui.render.word.scene import Scene
from tests import reference

# The (7,4) code of Lin and Costello, "Error Control Coding": G = [P I] and H = [I P^T].
LIN_G = ("1101000", "0110100", "1110010", "1010001")
LIN_H = ("1001011", "0101110", "0010111")
DEFINITIONS = {
    "Hamming": {},
    "data-first": {"layout": "data-first"},
    "G = [P I]": {"generator": LIN_G},
    "G = [I P]": {"generator": ("1000110", "0100101", "0010011", "0001111")},
    "G with its identity scattered": {"generator": ("1001100", "1110000", "0101010", "1101001")},
    "non-systematic G": {"generator": ("1101000", "0110100", "0011010", "0001101")},
    "H": {"check_matrix": LIN_H},
    "H without an identity": {"check_matrix": ("1100101", "0101110", "1011100")},
    "G and H": {"generator": LIN_G, "check_matrix": LIN_H},
    "equations": {"equations": "p1 = d1 + d2 + d4; p2 = d1 + d3 + d4; p3 = d2 + d3 + d4"},
    "polynomial": {"polynomial": "x^3+x+1"},
    "product": {"polynomial": "x^3+x+1", "non_systematic": True, "powers": "low"},
}
VARIANTS = {
    "plain": {},
    "SECDED": {"secded": True},
    "odd, from the right": {"order": "rtl", "parity": "odd", "secded": True, "overall": "zero"},
    "inverted": {"invert": "0110100"},
}
every_code = pytest.mark.parametrize(
    "options",
    [{**d, **v} for d in DEFINITIONS.values() for v in VARIANTS.values()],
    ids=[f"{d}, {v}" for d in DEFINITIONS for v in VARIANTS],
)


def flags_for(options):
    for name, value in options.items():
        yield f"--{name.replace('_', '-')}"
        if value is not True:
            yield value if isinstance(value, str) else ",".join(value)


def matrix_rows(lines, length):
    """Return the first run of `length` separate bits in each line that has one."""
    found = (re.search(rf"(?<!\S)[01](?: +[01]){{{length - 1}}}(?!\S)", line) for line in lines)
    return ["".join(match[0].split()) for match in found if match]


def text_of(steps):
    return "\n".join(step.text for step in steps)


@every_code
def test_a_code_has_the_same_h_and_the_same_syndrome_everywhere(run, options):
    notation = Notation(**options)
    code = notation.code(4)
    n, has_overall = code.length, code.overall_position is not None
    h = run("code", "4", *flags_for(options), "--json").json["check_matrix"]
    codeword = code.encode("1011")
    word = code.flip(codeword, 3)
    syndrome = reference.times(h, f"{int(word, 2) ^ int(codeword, 2):0{n}b}")[:3]

    view = [plain_text(line) for line in matrix_view(Scene(code, word), 50, 10)]
    on_board = [plain_text(line) for line in board(Scene(code, "", matrices="H"), 76, 8) if line]
    places = [view[1 : len(h) + 1], on_board[-len(h) :]]
    printed = run("code", "4", *flags_for(options)).out.splitlines()
    first = next(i for i, line in enumerate(printed) if matrix_rows([line], n))
    places.append([line[2 * n :] for line in printed[first : first + len(h)]])
    steps = decoding_working(notation, code, word)
    if notation.uses_matrix:
        places.append([step.figure for step in steps if matrix_rows(step.figure, n)][-1])
        assert list(method_for(code).facts("H")[0].rows) == h
    for lines in places:
        assert matrix_rows(lines, n) == h
        assert ["overall" in line for line in lines] == [False] * 3 + [True] * has_overall

    assert "".join(line.split()[-1] for line in view[1:4]) == syndrome
    assert f"syndrome {syndrome}" in " ".join(" ".join(view).split())
    assert re.search(rf"Syndrome: .*(= |is ){syndrome}\b", text_of(steps))
    assert ("leaves out the overall parity check" in text_of(steps)) == has_overall


@every_code
def test_the_working_ends_with_the_answer(options):
    notation = Notation(**options)
    code = notation.code(4)
    for data in reference.all_words(4):
        codeword = code.encode(data)
        assert encoding_working(notation, code, data)[-1].text == f"Codeword: {codeword}"
        last = decoding_working(notation, code, code.flip(codeword, 5))[-1]
        assert last.text.rstrip(".").endswith(f" {data}")


@pytest.mark.parametrize(
    "definition", [d for d in DEFINITIONS.values() if set(d) in ({"generator"}, {"check_matrix"})]
)
def test_the_derivation_leads_to_the_matrix_that_is_then_used(definition):
    """With an overall parity bit, the derived matrix and the extended one are both shown."""
    notation = Notation(**definition, secded=True)
    code = notation.code(4)
    steps = encoding_working(notation, code, "1011")
    if notation.generator:
        steps = decoding_working(notation, code, "0" * 8)
    figures = [[row.replace("| ", "") for row in step.figure] for step in steps]
    given, *_, derived, extended = filter(None, (matrix_rows(figure, 7) for figure in figures))
    assert tuple(given) == (notation.generator or notation.check_matrix)
    assert extended[: 7 - len(given)] == derived
    assert all("1" not in reference.times(given, row) for row in derived)


def test_decoding_by_g_shows_the_h_that_it_refers_to(run):
    out = run("decode", "1001001", "--generator", ",".join(LIN_G), "--explain").out
    assert "P^T" in out
    assert tuple(matrix_rows(out.splitlines(), 7)) == LIN_G + LIN_H


def test_equations_that_share_parity_bits_are_shown_and_added(run):
    equations = "a + b + p + q = 0; a + c + q + r = 0; b + c + p + q + r = 0"
    layout = "a b c p q r"
    out = run("encode", "101", "--equations", equations, "--layout", layout, "--explain").out
    given = [set(terms.split(" xor ")) for terms in re.findall(r"Equation \d is (.*?) = 0", out)]
    sums = re.findall(r"Adding equations (.*) gives (\w) = (.*?) =", out)
    assert sums
    for numbers, name, terms in sums:
        total = reduce(xor, (given[int(number) - 1] for number in re.findall(r"\d", numbers)))
        assert total == {name, *terms.split(" xor ")}


def test_h_of_x_is_derived_by_long_division():
    division, result = check_polynomial_steps(GeneratorPolynomial(0b1011), 7)
    assert [line.strip() for line in division.figure[:2]] == ["10111", "1011 ) 10000001"]
    assert "h(x) = x^4 + x^2 + x + 1" in result.text
    assert "not cyclic" in check_polynomial_steps(GeneratorPolynomial(0b1011), 6)[-1].text


def test_the_rows_of_a_cyclic_g_are_derived_from_the_remainders():
    code = Notation(polynomial="x^3+x+1", powers="low").code(4)
    text = text_of(method_for(code).generator_steps())
    assert "For x^5, this gives x^2 + x^3, which becomes 1 + x + x^2." in text
    assert tuple(re.findall(r"written ([01]+)", text)) == LIN_G


def test_an_encoding_gives_its_check_bits_and_its_code_polynomial(run):
    plain, working = run("encode", "1011", "--explain").out.split("Working:")
    assert "010 (the parity bits P1 P2 P4)" in plain
    assert "Check bits: P1 P2 P4 = 010" in working
    # Lin and Costello encode 1 + X^3 as X + X^2 + X^3 + X^6.
    out = run("encode", "1001", "--polynomial", "1+X+X^3", "--powers", "low", "--explain").out
    for part in out.split("Working:"):
        assert re.search(r"c\(X\)\W+X \+ X\^2 \+ X\^3 \+ X\^6", part)
        assert re.search(r"(?i)check bits.* 011|011 \(the parity bits", part)


@pytest.mark.parametrize(
    "options",
    [{}, {"hammgen": True}, {"layout": "data-first"}, {"polynomial": "x^14+x^10+x^6+x+1"}],
)
def test_the_working_for_the_longest_word_is_short(options):
    notation, data = Notation(**options, secded=True), reference.random_bits(Random(1), 8192)
    code = notation.code(len(data))
    word = code.flip(code.encode(data), 4000)
    for steps in encoding_working(notation, code, data), decoding_working(notation, code, word):
        assert len(re.sub("[01?]{8000,}", "", text_of(steps))) < 5000


@pytest.mark.parametrize(
    ("options", "data_bits", "title"),
    [
        ({}, 4, "Hamming (7,4), even parity, numbered from the left"),
        ({"secded": True}, 4, "Extended Hamming (8,4) SECDED, even parity, numbered from the left"),
        ({"polynomial": "x^3+x+1"}, 4, "(7,4) cyclic code, highest power first"),
        ({"polynomial": "x^3+x+1"}, 3, "(6,3) polynomial code, highest power first"),
        ({"polynomial": "x^3+x+1", "invert": "0000001"}, 4, "(7,4) polynomial code, "),
        ({"polynomial": "x^3+x+1", "secded": True}, 4, "(8,4) extended cyclic code"),
        ({"generator": ("11111",)}, 1, "(5,1) linear code, numbered from the left"),
        ({"generator": LIN_G, "parity": "odd"}, 4, "(7,4) block code, odd parity"),
    ],
)
def test_a_title_names_only_a_family_that_the_code_belongs_to(options, data_bits, title):
    assert describe(Notation(**options).code(data_bits)).startswith(title)


def test_the_result_of_a_check_is_coloured():
    code = Notation().code(4)
    spans = highlight_checks(text_of(method_for(code).group_steps("0110111")), code)
    assert {("passes", "good"), ("fails", "bad")} <= {(span.text, span.role) for span in spans}


def test_a_word_with_four_errors_is_not_said_to_have_two(run):
    working = run("decode", "11110000", "--generator", "11111111", "--explain").out.split(
        "Working"
    )[1]
    assert "an even number of bits is wrong, at least two" in working
    assert "this is a double error" not in working


def test_the_working_says_when_the_limit_is_the_decoders(run):
    working = run("decode", "11000", "--generator", "11111", "--explain").out.split("Working")[1]
    assert "This code can correct up to 2 errors, but hamtui's decoder" in working
    assert "This code can" not in run("decode", "11000000", "--secded", "--explain").out


@pytest.mark.parametrize("variant", VARIANTS.values(), ids=VARIANTS)
@pytest.mark.parametrize(
    "g",
    [DEFINITIONS["non-systematic G"]["generator"], ("0111100", "1101001", "1110000", "1111111")],
)
def test_the_data_of_a_non_systematic_code_is_solved_for(g, variant):
    code = Notation(generator=g, **variant).code(4)
    for data in reference.all_words(4):
        text = text_of(method_for(code).data_steps(code.encode(data)))
        equations = {}
        for position, terms, value in re.findall(r"position (\d): (.*) = (\d)", text):
            equations[position] = set(re.findall(r"\d", terms))
            assert sum(int(data[int(i) - 1]) for i in equations[position]) % 2 == int(value)
        solved = re.findall(r"positions? ([\d, and]+) gives m(\d) = [^.]*(\d)\.", text)
        assert "".join(bit for _, _, bit in solved) == data
        for positions, unknown, _ in solved:
            assert reduce(xor, (equations[p] for p in re.findall(r"\d", positions))) == {unknown}


def test_a_matrix_has_one_name_in_every_command(run):
    extended = run(
        "decode", "01010011", "--generator", ",".join(LIN_G), "--secded", "--explain"
    ).out
    assert "H0 = [I P^T]" in extended and " H = " not in extended
    assert "Overall check:" in extended and "Check P4" not in extended
    g = ",".join(DEFINITIONS["non-systematic G"]["generator"])
    for command in ("decode", "0101001"), ("code",):
        assert "G_sys = [I P]" in run(*command, "--generator", g, "--explain").out


def test_a_column_is_named_by_its_position_unless_it_is_counted_from_the_left(run):
    arguments = "decode", "0000001", "--check-matrix", ",".join(LIN_H), "--explain"
    assert "column 7 of H" in run(*arguments).out
    out = run(*arguments, "--order", "rtl").out
    assert "the column of H at position 1" in out and "column 1 of H" not in out
