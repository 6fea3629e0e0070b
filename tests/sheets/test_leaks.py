"""The warning that one question on a paper prints the answer to another."""

import re

import pytest

# The usual Hamming (7,4) code in systematic form: G = [I P] and H = [P^T I].
G, H = "1000110, 0100101, 0010011, 0001111", "1101100, 1011010, 0111001"
POSITIONAL_H = "0001111, 0110011, 1010101"
ENCODE = "kind='encode', data='1011'"  # its codeword is 0110011
BYTE = "kind='encode', data='10011010'"  # its codeword is 011100101010


@pytest.fixture
def warnings(run, home):
    def warnings(*questions, options=()):
        tables = ", ".join(f"{{{question}}}" for question in questions)
        (home / "p.toml").write_text(f"title = 'T'\nquestion = [{tables}]")
        ran = run("worksheet", home / "p.toml", "--seed", 1, *options)
        assert ran.status == 0 and "can be read" not in ran.out
        return ran.err

    return warnings


def pairs(err):
    found = re.findall(r"answer to question (\d+) can be read from question (\d+)", err)
    return [(int(answered), int(source)) for answered, source in found]


@pytest.mark.parametrize(
    ("asking", "printing"),
    [
        (f"kind='systematic', from_g='{G}'", f"kind='decode', generator='{G}', received='1000111'"),
        (f"kind='systematic', from_g='{G}'", f"kind='min-distance', from_h='{H}'"),
        (f"kind='systematic', from_h='{H}'", f"kind='matrix', check_matrix='{H}', data='1100'"),
        (
            "kind='systematic', to_reduce='1100011, 0100101, 0010011, 0001111'",
            f"kind='min-distance', from_g='{G}'",
        ),
        (ENCODE, "kind='decode', received='0110011'"),
        (ENCODE, "kind='distance', first='0110011', second='1110000'"),
        (ENCODE, "kind='min-distance', codewords='0110011, 1110000, 0000000'"),
        (ENCODE, "kind='check-bits', data='1011', stored='010'"),
        ("kind='check-bits', data='1011'", "kind='decode', received='0110011'"),
        ("kind='fill-in', word='0?1001?'", "kind='decode', received='0110011'"),
        ("kind='decode', received='011100101110'", BYTE),
        (
            "kind='polynomial', polynomial='x^3+x+1', data='1101'",
            "kind='polynomial', polynomial='x^3+x+1', received='1101001'",
        ),
        (
            "kind='encode', generator='1000101, 0100111, 0010110, 1101001', data='1101'",
            "kind='polynomial', polynomial='x^3+x+1', received='1111111'",  # g(x) is 0001011
        ),
        (
            "kind='message', block=4, line='01101111110000'",
            "kind='message', block=4, message='10111000', interleave=true",
        ),
        (
            "kind='coverage', data_bits=4, group=4",
            f"kind='matrix', check_matrix='{POSITIONAL_H}', received='0110111'",
        ),
        ("kind='parity-count', data_bits=8", BYTE),
        ("kind='parity-count', data_bits=4", "kind='secded', received='10100110'"),
        (
            "kind='parity-count', data_bits=4",
            "kind='probability', data_bits=4, p=0.1, event='failed'",
        ),
        ("kind='bound', parity_bits=3, corrects=1", ENCODE),
        (
            "kind='bound', data_bits=12, corrects=3",
            "kind='bound', length=23, data_bits=12, corrects=3",
        ),
    ],
)
def test_a_printed_answer_is_reported_in_either_order(warnings, asking, printing):
    assert pairs(warnings(asking, printing)) == [(1, 2)]
    assert pairs(err := warnings(printing, asking)) == [(2, 1)]
    assert "Change question 2 in the pack." in err


@pytest.mark.parametrize(
    "questions",
    [
        ("kind='decode', received='0110111'", ENCODE),  # four equal bits
        ("kind='find-error', received='0110111'", "kind='distance', corrected_at=5"),
        ("kind='parity-count', data_bits=5", BYTE),  # both have four parity bits
        ("kind='parity-count', data_bits=8, secded=true", BYTE),
        (
            "kind='parity-count', data_bits=4",
            "kind='probability', data_bits=4, p=0.1, event='uncoded'",
        ),
        ("kind='bound', data_bits=8, corrects=2", BYTE),
        ("kind='coverage', data_bits=4, group=4", f"kind='min-distance', from_h='{H}'"),
        (f"kind='systematic', from_g='{G}'", f"kind='matrix', generator='{G}', data='1100'"),
        # The answer is a row of G, which the question must show in any case.
        (f"kind='matrix', generator='{G}', data='1000'", f"kind='min-distance', from_g='{G}'"),
        (ENCODE, "kind='distance', corrected_at=3, prompt='One codeword is 0110011.'"),
    ],
)
def test_a_coincidence_or_a_packs_own_text_gets_no_warning(warnings, questions):
    assert warnings(*questions) == ""


@pytest.mark.parametrize("form", ["md", "html", "gift", "json"])
def test_every_format_warns(warnings, form):
    err = warnings("kind='parity-count', data_bits=8", BYTE, options=["--format", form])
    assert pairs(err) == [(1, 2)]


def test_each_version_is_checked(run):
    options = "--kind", "encode", "--kind", "decode", "--data-bits", 4, "--count", 6, "--seed", 3
    ran = run("worksheet", *options, "--versions", 4, "--format", "json")
    expected = {
        (version["name"], number)
        for version in ran.json["versions"]
        for number, question in enumerate(version["questions"], 1)
        if question["answer"] in [other.get("received") for other in version["questions"]]
    }
    found = re.findall(r"in versions? (.*) the answer to question (\d+)", ran.err)
    reported = {(name, int(n)) for names, n in found for name in re.findall("[A-D]", names)}
    assert reported == expected != set()


def test_the_remedy_is_not_another_seed_if_no_seed_would_help(run):
    err = run("worksheet", "--data-bits", 8, "--seed", 1).err
    assert "Leave out --data-bits" in err and "--seed" not in err


def test_a_long_sheet_gets_only_a_few_warnings(run):
    err = run("worksheet", "--count", 300, "--seed", 1).err
    assert err.count("the answer to question") == 5 and "more answers can also be read" in err


def test_most_generated_sheets_get_no_warning(run):
    sheets = [run("worksheet", "--seed", seed, "--key", "none") for seed in range(40)]
    assert sum(bool(sheet.err) for sheet in sheets) <= 8
