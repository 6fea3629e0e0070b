import re
from collections import Counter

import pytest

from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from tests.marks import slow_after


def prompts(run, *options):
    ran = run("worksheet", *options, "--format", "json")
    return [question["prompt"] for question in ran.json["questions"]], ran.err


# With 4 data bits: 16 words, 7 errors in each, 3 groups and 4 data positions; and 16 clean words,
# 128 at distance 1 and 112 at distance 2 make up the 256 of 8 bits.
@pytest.mark.parametrize(
    ("type_name", "possible"),
    [("encode", 16), ("find-error", 112), ("coverage", 7), ("parity-count", 1), ("secded", 256)],
)
def test_every_question_comes_before_any_comes_again(run, type_name, possible):
    options = "--kind", type_name, "--data-bits", 4, "--seed", 3, "--count"
    asked, warning = prompts(run, *options, possible)
    assert len(set(asked)) == possible and warning == ""
    more, warning = prompts(run, *options, possible + 2)
    assert more[:possible] == asked and max(Counter(more).values()) == (2 if possible > 1 else 3)
    assert f"repeated in questions {possible + 1} and {possible + 2}, because" in warning


@pytest.mark.parametrize(
    "options", ["--count 200", "--kind encode --count 40", "--data-bits 4 --count 120"]
)
def test_another_size_or_type_is_used_before_a_repeat(run, options):
    asked, warning = prompts(run, *options.split(), "--seed", 1)
    assert len(set(asked)) == len(asked)
    # So long a sheet gets only the warning that one question shows the answer to another.
    assert all(" be read from " in line for line in warning.splitlines())


def test_only_a_repeat_is_replaced():
    for seed in range(20):
        dealer = Dealer(Plan(count=60, seed=seed))
        specs = dealer.deal_all()
        for index, dealt in enumerate(dealer.dealt):
            assert (dealt.spec != dealt.first_spec) == (dealt.first_spec in specs[:index])


def test_a_generated_question_avoids_a_later_fixed_one_whatever_its_prompt(run, home):
    pack = "title = 'T'\n[[question]]\nkind = 'encode'\ndata_bits = 4\ncount = 15\n"
    pack += "[[question]]\nkind = 'encode'\ndata = '1011'\nprompt = 'Last.'"
    (home / "p.toml").write_text(pack)
    asked, _ = prompts(run, home / "p.toml", "--seed", 1)
    assert len({re.search(r"Data: (\d+)", text)[1] for text in asked}) == 16


@pytest.mark.parametrize("how", slow_after(1, ["", "--seed 1", "--exam"]))
def test_a_round_repeats_last_and_says_so(run, how):
    options = "--kind", "encode", "--data-bits", 4, "--count", 17, "--plain", *how.split()
    out = run("quiz", *options, stdin="1111110\n" * 17).out
    assert len(set(re.findall(r"Data: (\d+)", out)[:16])) == 16
    assert re.findall(r"Question (\d+) of 17 \(repeated", out) == ["17"]
