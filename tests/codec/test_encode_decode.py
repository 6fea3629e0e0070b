from collections import Counter
from itertools import combinations, product
from random import Random

import komm
import pytest
from hypothesis import given
from hypothesis import strategies as st

import hamtui
from hamtui import Convention, InputError, decode, encode
from hamtui.codec.analysis.error_patterns import count_error_outcomes
from hamtui.codec.definitions.positional import positional_code
from tests import reference as ref

each_convention = pytest.mark.parametrize("convention", ref.CONVENTIONS, ids="-".join)


def conclusion(result):
    return (
        result.position if result.status == "corrected" else result.status.replace("clean", "none")
    )


@each_convention
def test_every_single_and_double_error_in_small_codes(convention):
    chosen = Convention(*convention)
    for data in ("".join(bits) for k in range(1, 7) for bits in product("01", repeat=k)):
        sent = encode(data, chosen).codeword
        assert sent == ref.encode(data, *convention)
        assert (decode(sent, chosen).status, decode(sent, chosen).data) == ("clean", data)
        positions = ref.numbering(len(sent), convention[0], convention[2])
        for position in positions:
            result = decode(ref.flip(sent, [position], *convention), chosen)
            assert (result.position, result.corrected, result.data) == (position, sent, data)
        for pair in combinations(positions, 2):
            word = ref.flip(sent, pair, *convention)
            result = decode(word, chosen)
            assert conclusion(result) == ref.locate(word, *convention)
            assert result.status == "double" if chosen.secded else result.data != data


@given(st.text("01", min_size=1, max_size=300), st.sampled_from(ref.CONVENTIONS), st.randoms())
def test_any_word_agrees_with_the_reference(data, convention, random):
    sent = encode(data, Convention(*convention)).codeword
    assert sent == ref.encode(data, *convention)
    word = ref.flip(sent, random.sample(range(len(sent)), random.randint(0, 3)), *convention)
    result = decode(word, Convention(*convention))
    assert conclusion(result) == ref.locate(word, *convention)
    assert int(result.syndrome, 2) == ref.syndrome(word, *convention)
    failing = [c.parity_position for c in result.checks if not c.holds and not c.overall]
    assert sum(failing) == int(result.syndrome, 2)


@pytest.mark.parametrize("k", [1, 2, 3, 4, 5, 8, 11, 12, 26, 27, 57, 58, 64])
def test_komm_agrees(k):
    random, r = Random(k), ref.check_bits(k)
    oracle = komm.BlockCode(
        check_matrix=[[p >> i & 1 for p in range(1, k + r + 1)] for i in range(r)]
    )
    decoder = komm.SyndromeTableDecoder(oracle)
    for _ in range(10):
        sent = encode(ref.random_bits(random, k)).codeword
        assert not oracle.check([int(bit) for bit in sent]).any()
        word = ref.flip(sent, [random.randint(1, k + r)])
        theirs = oracle.encode(decoder.decode([int(bit) for bit in word]))
        assert decode(word).corrected == "".join(map(str, theirs))


def test_fifteen_double_errors_point_past_the_end_of_12_8():
    words = (ref.flip("0" * 12, pair) for pair in combinations(range(1, 13), 2))
    assert Counter(decode(word).status for word in words) == {"uncorrectable": 15, "corrected": 51}


@pytest.mark.parametrize("overall", ["none", "end"])
@pytest.mark.parametrize("k", [1, 2, 4, 5, 8, 11, 16])
def test_the_error_table_matches_trying_every_pattern(k, overall):
    convention = "ltr", "even", overall
    code = positional_code(k, Convention(*convention))
    for flips, outcomes in enumerate(count_error_outcomes(code).outcomes, 1):
        seen = Counter()
        for pattern in combinations(code.positions, flips):
            found = ref.locate(ref.flip("0" * code.length, pattern), *convention)
            fate = "corrected" if flips == 1 else "miscorrected"
            seen[
                fate if isinstance(found, int) else "undetected" if found == "none" else "detected"
            ] += 1
        assert +Counter(outcomes._asdict()) == seen
    assert count_error_outcomes(code).distance == (3 if overall == "none" else 4)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: decode("01100110"), "--secded"),
        (lambda: decode("011001100", Convention(overall="end")), "--no-secded"),
        (lambda: decode("01"), "nearest possible length is 3 bits"),
        (lambda: encode(""), "empty"),
        (lambda: encode(1011), "Give a string"),
        (lambda: encode("1" * 8193), "8,192"),
        (lambda: Convention(order="left"), "ltr"),
    ],
)
def test_bad_input_names_the_remedy(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_the_library_offers_exactly_this():
    names = ["Check", "Convention", "Decoded", "Encoded", "InputError", "decode", "encode"]
    assert hamtui.__all__ == names
