import re
from functools import reduce
from operator import xor

import pytest

from hamtui.quiz.types import QUESTION_TYPES
from tests.marks import slow_after
from tests.solver import solve


def versions(run, *options, count=3):
    ran = run("worksheet", *options, "--versions", count, "--format", "json")
    return [version["questions"] for version in ran.json["versions"]], ran


def outline(question):
    """Its text without its numbers, but with its code and the length of each word."""
    text = question["prompt"]
    code = re.findall(r"The code is .*", text)
    text = re.sub(r"(?m)^(g\(x\)|Bit error probability p): .*", "", text)
    text = re.sub(r"[01?]{4,}", lambda word: "b" * len(word[0]), text)
    return question["kind"], code, re.sub(r"[\d.]+|s\b", "", text)


@pytest.mark.parametrize("kind", QUESTION_TYPES)
@pytest.mark.parametrize("notation", ["", "--course stallings --secded"])
def test_versions_differ_in_their_words_alone_and_each_key_is_right(run, kind, notation):
    papers, _ = versions(run, "--kind", kind, "--count", 3, "--seed", 2, *notation.split())
    for alike in zip(*papers, strict=True):
        assert len({question["prompt"] for question in alike}) == 3
        assert [outline(question) for question in alike] == [outline(alike[0])] * 3
        for question in alike:
            theirs = solve(kind, question["prompt"])
            if kind == "probability":
                assert float(theirs) == pytest.approx(float(question["answer"]), rel=5e-3)
            else:
                assert re.sub("[ ,]", "", str(theirs)) == re.sub("[ ,]", "", question["answer"])
    assert all(len({question["prompt"] for question in paper}) == 3 for paper in papers)


def test_version_a_is_the_seeds_sheet_and_more_versions_change_none(run):
    options = "--kind", "encode", "--kind", "find-error", "--seed", 4
    alone = run("worksheet", *options, "--format", "json").json
    (two, _), (five, ran) = (versions(run, *options, count=n) for n in (2, 5))
    assert five[0] == ran.json["questions"] and five[:2] == two
    for ours, its in zip(five[0], alone["questions"], strict=True):
        word = its.get("received") or its["data"]
        assert ours == its or word.count("1") in (0, 1, len(word))
    assert [version["name"] for version in ran.json["versions"]] == list("ABCDE")
    assert "versions" not in alone


def test_a_neighbours_answer_is_no_help(run):
    papers, _ = versions(run, "--kind", "find-error", "--kind", "encode", "--seed", 8)
    for alike in zip(*papers, strict=True):
        assert len({question["answer"] for question in alike}) == 3


@pytest.mark.parametrize("seed", slow_after(2, range(10)))
def test_three_questions_that_are_all_there_are_come_in_three_orders(run, home, seed):
    pack = "title = 'T'\n[[question]]\nkind = 'coverage'\ngiven = 'group'\ndata_bits = 4\ncount = 3"
    (home / "p.toml").write_text(pack)
    papers, ran = versions(run, home / "p.toml", "--seed", seed)
    answers = [[question["answer"] for question in paper] for paper in papers]
    for line in *answers, *zip(*answers, strict=True):
        assert sorted(line) == ["1 3 5 7", "2 3 6 7", "4 5 6 7"]
    assert ran.err == ""


def test_what_versions_share_is_said(run):
    _, ran = versions(run, "bytes", "--seed", 1)
    assert "The pack fixes questions 4, 5 and 9" in ran.err
    assert "Some versions share question 1," in ran.err


def wrong_position(question):
    """In the default convention, the XOR of the positions of the ones."""
    return reduce(xor, (p for p, bit in enumerate(question["received"], 1) if bit == "1"), 0)


def test_every_version_has_as_much_to_correct(run):
    papers, _ = versions(run, "--kind", "decode", "--data-bits", 8, "--seed", 1, count=6)
    for alike in zip(*papers, strict=True):
        assert len({min(wrong_position(q).bit_count(), 2) for q in alike}) == 1
    papers, _ = versions(run, "--kind", "secded", "--data-bits", 8, "--seed", 1, count=6)
    for alike in zip(*papers, strict=True):
        assert len({question["answer"].isdigit() for question in alike}) == 1


def test_listed_codewords_have_other_distances_in_other_versions(run, home):
    pack = "title = 'T'\n[[question]]\nkind = 'min-distance'\ngiven = 'codewords'\ncount = 4"
    (home / "p.toml").write_text(pack)
    papers, _ = versions(run, home / "p.toml", "--seed", 1)
    assert all(len({q["answer"] for q in alike}) > 1 for alike in zip(*papers, strict=True))


def test_no_version_has_a_word_that_encodes_itself(run):
    for seed in range(8):
        papers, _ = versions(
            run, "--kind", "encode", "--data-bits", 4, "--count", 3, "--seed", seed
        )
        assert {q["data"].count("1") for paper in papers for q in paper} <= {2, 3}
