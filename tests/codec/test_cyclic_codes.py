from random import Random

import komm
import pytest

from hamtui import InputError
from hamtui.codec.definitions.cyclic import polynomial_warnings
from hamtui.codec.notation import Notation, notation_of
from hamtui.codec.options import apply_options
from hamtui.codec.polynomials import PRIMITIVE_POLYNOMIALS, is_primitive, period
from hamtui.codec.readers.polynomials import read_polynomial
from hamtui.explain.working.division import Division
from tests import reference as ref
from tests.codes import random_code

SPELLINGS = [
    *("x^3+x+1", "1 + X + X^3", "x³ + x + 1", "1011", "g(x) = x**3 + x + 1", "D^3 ⊕ D ⊕ 1", "0xB"),
    *("$x^{3} + x + 1$", "x3 + x + 1", "1*x^3 + 0*x^2 + 1*x^1 + x^0", "[3 1 0]", "[1 0 1 1]"),
    *("(x^3 + x + 1)", "x^(3) - x - 1;", "ｘ＾３＋ｘ＋１", "01011", "G(p) = p^3 + p + 1."),
]


@pytest.mark.parametrize("text", SPELLINGS)
def test_a_polynomial_is_read_in_any_format(text):
    assert read_polynomial(text).value == 0b1011


def test_bits_follow_the_order_of_powers_and_a_product_is_multiplied_out():
    assert [read_polynomial(t, "low").value for t in ("1101", "1101000", "0xB")] == [0b1011] * 3
    assert read_polynomial("(x + 1)(x^3 + x + 1)").value == 0b11101


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *(("", "empty"), ("x + x + 1", "twice"), ("x^3 + y + 1", "more than one variable")),
        *(("13", "not a polynomial"), ("x^3 + 2x + 1", "not a term"), ("1", "degree 0")),
        *(("x^3 + + 1", "missing a term"), ("x^3 + x", "the constant term 1"), ("0", "zero")),
        *(("x^33 + 1", "degree 33"), ("x^99999 + 1", "exponent above")),
    ],
)
def test_an_invalid_polynomial_is_rejected_with_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        apply_options(Notation(), {"polynomial": text})


@pytest.mark.parametrize("seed", range(60))
def test_the_codec_divides_and_multiplies_as_the_textbook_does(seed):
    random = Random(seed)
    g, data = (
        f"1{ref.random_bits(random, random.randint(0, 9))}1",
        ref.random_bits(random, 1 + seed),
    )
    for powers, turn in ("high", 1), ("low", -1):
        for systematic in True, False:
            options = {"polynomial": g[::turn], "powers": powers, "non_systematic": not systematic}
            code = apply_options(Notation(), options).code(len(data))
            codeword = ref.cyclic_codeword(data, g, systematic)[::turn]
            assert (code.encode(data[::turn]), code.extract_data(codeword)) == (
                codeword,
                data[::turn],
            )
            word = ref.random_bits(random, code.length)
            assert code.decode(word[::turn]).syndrome == ref.remainder(word, g)[::turn]
            for position in code.positions if code.can_correct else ():
                assert code.decode(code.flip(codeword, position)).data == data[::turn]
    division = Division(word, int(g, 2))
    held = [f"{clock.contents:0{len(g) - 1}b}" for clock in division.register_states]
    assert held == [ref.remainder("0" * len(g) + word[:n], g) for n in range(len(word) + 1)]
    assert division.layout[-1].strip() == ref.remainder(word, g)


@pytest.mark.parametrize(
    ("n", "g"), [(7, 0b1011), (15, 0b10011), (15, 0b111010001), (9, 0b1001001)]
)
@pytest.mark.parametrize("systematic", [True, False])
def test_komm_makes_the_same_codewords_with_the_lowest_power_first(n, g, systematic):
    theirs = komm.CyclicCode(n, generator_polynomial=g, systematic=systematic)
    options = {"polynomial": hex(g), "powers": "low", "non_systematic": not systematic}
    code = apply_options(Notation(), options).code(theirs.dimension)
    for data in ref.all_words(theirs.dimension)[::7]:
        assert code.encode(data) == "".join(map(str, theirs.encode([int(bit) for bit in data])))


def test_there_are_as_many_primitive_polynomials_as_the_tables_list():
    counts = [sum(map(is_primitive, range(2**r + 1, 2 ** (r + 1), 2))) for r in range(1, 9)]
    assert counts == [1, 1, 2, 2, 6, 6, 18, 16]
    assert all(period(g) == 2**r - 1 for r, g in PRIMITIVE_POLYNOMIALS.items())
    assert is_primitive(0x104C11DB7) and period(0x11021) == 32767  # CRC-32 and CRC-16-CCITT


def test_a_non_primitive_polynomial_and_a_long_word_give_warnings():
    poor, good = (apply_options(Notation(), {"polynomial": g}) for g in ("11111", "1011"))
    assert polynomial_warnings(good.code(4)) == []
    (note,) = polynomial_warnings(poor.code(1))
    assert (
        "not primitive" in note
        and "x^5 + 1" in note
        and "allows 11" in note
        and "1 data bit" in note
    )
    (note,) = polynomial_warnings(good.code(5))
    assert "too long" in note and "7 positions apart" in note and "x^4 + x + 1" in note
    assert good.code(5).decode("10000001").status == "clean" and not good.code(5).can_correct


@pytest.mark.parametrize("seed", range(60))
def test_a_notation_is_rebuilt_from_its_options_and_from_its_code(seed):
    code = random_code(seed)
    notation = notation_of(code)
    again = apply_options(Notation(), notation.as_options())
    assert again.code(code.data_bits).encode("1" * code.data_bits) == code.encode(
        "1" * code.data_bits
    )
