from fractions import Fraction

import pytest

from hamtui import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.quiz.answers.probability import probability_format
from hamtui.quiz.question import Spec
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import BASICS, QUESTION_TYPES, ask, kinds_in
from hamtui.storage.pack_files import find_pack
from hamtui.storage.progress import Progress
from tests.solver import solve, solve_attempt

FURTHER = [kind for kind in QUESTION_TYPES if kind not in kinds_in(BASICS)]
H = "1011000,1110100,1100010,0110001"


def kinds_asked(plan):
    session, asked = Practice(plan, Progress(), rng=StableRandom("1")), set()
    while not session.finished:
        asked.add(session.attempt.spec.kind)
        session.submit(solve_attempt(session.attempt))
        session.advance()
    return asked


def test_only_unseeded_practice_follows_the_topics(home):
    assert kinds_asked(Plan(count=40)) <= set(kinds_in(BASICS))
    (home / "topics.toml").write_text('topics = ["coding-theory"]')
    assert kinds_asked(Plan(count=20)) == {"systematic", "min-distance", "bound"}
    assert kinds_asked(Plan(seed=1)) == set(kinds_in(BASICS))


def test_progress_lists_a_further_kind_once_its_topic_is_on_or_it_is_answered(run):
    assert list(run("stats", "--json").json["skills"]) == kinds_in(BASICS)
    run("quiz", "--plain", "--kind", "bound", "--count", 1, "--seed", 1, stdin="1\nperfect\n")
    fields = run("stats", "--json").json
    assert list(fields["skills"])[10:] == ["bound"] and fields["answered"] == 1
    assert "communications is off" in run("quiz", "--plain", stdin="topics\n").out
    run("quiz", "--plain", stdin="topics Communications\n")
    fields = run("stats", "--json").json
    assert fields["next"] in ("polynomial", "probability", "message") and fields["answered"] == 1


@pytest.mark.parametrize("text", ["topics = 'maths'", "topics = []", "version = 2", "topics = ["])
def test_a_broken_topics_file_is_reported_and_left_alone(run, home, text):
    (home / "topics.toml").write_text(text)
    ran = run("quiz", "--plain", stdin="topics basics\n")
    assert "topics.toml are not used" in ran.err and "Not saved" in ran.out
    assert (home / "topics.toml").read_text() == text


@pytest.mark.parametrize("name", ["coding-theory", "communications"])
def test_a_users_pack_keeps_its_name_when_one_of_that_name_is_shipped(home, name):
    (home / "packs").mkdir()
    (home / "packs" / f"{name}.toml").write_text('title = "Mine"\n[[question]]\nkind = "encode"')
    assert find_pack(name).title == "Mine" and find_pack(f"hamtui-{name}").total == 12


@pytest.mark.parametrize(
    "text",
    [
        *(H, H.replace(",", " "), H.replace(",", ""), H.replace(",", " / "), f"H = [{H}]"),
        "[" + "; ".join(" ".join(row) for row in H.split(",")) + "]",
        "\n".join(f"{row[:3]} | {row[3:]}" for row in H.split(",")),
        ", ".join(f"{row[:3]} {row[3:]}" for row in H.split(",")),
        str([[int(bit) for bit in row] for row in H.split(",")]),
    ],
)
def test_rows_in_any_spelling(text):
    question = ask(Spec("systematic", Notation(), {"from_g": "1001110,0100111,0011101"}))
    assert question.answer_format.read(text) == question.answer == H


@pytest.mark.parametrize("text", [H[:-1], H[8:], f"G = {H}", "1111,0110,1100,1001,0100,0010,0001"])
def test_rows_of_another_shape_or_name_cost_nothing(text):
    with pytest.raises(InputError, match="4 rows of 7 bits"):
        ask(
            Spec("systematic", Notation(), {"from_g": "1001110,0100111,0011101"})
        ).answer_format.read(text)


@pytest.mark.parametrize(
    ("exact", "right", "wrong", "refused"),
    [
        (
            "0.0020349",
            "0.00203|.002035|0,00203|2.03e-3|2.03 × 10^-3|0.203%|P=0.0020349|≈ 0.00203|1 - 0.99797",
            "0.00204|0.00202|0.0203|0.203|0.00300|0.00200",
            "0.002|0.003|0|0.2%|2.03|about|0.00203 or 0.00204",
        ),
        ("0.03125", "1 - 0.96875 = 0.0313|0.0312|0.0313|1/32|2^-5", "0.0311|0.0314", "0.031"),
        ("0.5", "0.5|0.500|50%|1/2", "0.501|0.600", "50|0.6"),
    ],
)
def test_a_probability_is_right_if_it_is_a_true_rounding(exact, right, wrong, refused):
    read = probability_format(Fraction(exact), 3).read
    assert {read(text) for text in right.split("|")} == {read(exact)}
    assert read(exact) not in {read(text) for text in wrong.split("|")}
    for text in refused.split("|"):
        with pytest.raises(InputError):
            read(text)


@pytest.mark.parametrize(("powers", "received"), [("high", "1101101"), ("low", "1011011")])
def test_a_remainder_may_be_given_as_its_terms(powers, received):
    notation = apply_options(Notation(), {"polynomial": "x^3+x+1", "powers": powers})
    question = ask(Spec("polynomial", notation, {"received": received}))
    for text in "x^2", "s(x) = x²", "the remainder is X^2", f"remainder {question.answer}":
        assert question.answer_format.read(text) == question.answer
    assert question.answer_format.read("1") == question.answer[::-1]
    with pytest.raises(InputError, match="above 2"):
        question.answer_format.read("x^3")


@pytest.mark.parametrize("kind", FURTHER)
def test_hints_stop_short_of_the_answer(kind):
    for spec in Dealer(Plan(kinds=(kind,), count=30, seed=1)).deal_all():
        question = ask(spec)
        assert question.hints and question.steps[-1] not in question.hints


@pytest.mark.parametrize("kind", FURTHER)
def test_line_mode_and_a_sheet_ask_the_same_and_take_one_line_each(run, kind):
    words = "--kind", kind, "--seed", 4, "--count", 8
    questions = run("worksheet", *words, "--format", "json").json["questions"]
    answers = "".join(f"{solve(kind, question['prompt'])}\n" for question in questions)
    assert "Score: 8 of 8" in run("quiz", "--plain", *words, stdin=answers).out


@pytest.mark.parametrize(
    ("entry", "remedy"),
    [
        ('kind = "polynomial"\ndata = 1011', "Add polynomial"),
        ('kind = "systematic"\nfrom_g = "1101, 0111"\nanswer = "1111, 1111"', "identity|works out"),
        ('kind = "systematic"\nto_reduce = "11000, 00111"', "Swap some columns"),
        ('kind = "min-distance"\ncodewords = "101, 101"', "one word twice"),
        ('kind = "bound"\nlength = 4\ndata_bits = 4\ncorrects = 1', "no room"),
        ('kind = "probability"\ndata_bits = 4\np = 0\nevent = "failed"', "0 or 1"),
        ('kind = "probability"\ndata_bits = 4\np = 0.1\nevent = "fail"', "Did you mean"),
        ('kind = "message"\nmessage = 101101\nblock = 4', "whole blocks"),
        ('kind = "probability"\np = 0.1', "Add data_bits and event"),
        ('kind = "systematic"\ngenerator = "10110, 01011"', "from_g"),
        ('kind = "decode"\npolynomial = 1011\ndata_bits = 8', "at most 4"),
    ],
)
def test_a_packs_question_without_one_right_answer_is_refused(home, entry, remedy):
    (home / "pack.toml").write_text(f'title = "T"\n[[question]]\n{entry}')
    with pytest.raises(InputError, match=remedy):
        find_pack(str(home / "pack.toml"))


@pytest.mark.parametrize("kind", FURTHER)
def test_a_packs_wording_takes_nothing_from_the_question(kind):
    for spec in Dealer(Plan(kinds=(kind,), count=6, seed=1)).deal_all():
        question = ask(spec._replace(wording="From the lecture."))
        assert (question.lead, question.task) == ("From the lecture.", ask(spec).task)
        assert (
            question.answer_format.read(solve(kind, "\n".join(question.statement)))
            == question.answer
        )


def test_a_bad_bit_may_be_named_by_its_power_and_a_distance_as_in_latex():
    notation = apply_options(Notation(), {"polynomial": "1011"})
    assert (
        ask(Spec("find-error", notation, {"received": "1110011"})).answer_format.read("x^5") == "2"
    )
    assert (
        ask(Spec("min-distance", notation, {"from_g": "111"})).answer_format.read("d_{min} = 3")
        == "3"
    )
