import pytest

from hamtui.explain.diagnosis import MISTAKES
from tests import reference as ref
from tests.students import diagnosis_trials


@pytest.mark.parametrize("case", ref.cases("wrong-answers"), ids=lambda case: case["answer"])
def test_published_wrong_answers_get_their_mistake_first(run, case):
    words = [
        case["op"],
        case["input"],
        "--json",
        *ref.flags(case["order"], case["parity"], case["overall"]),
    ]
    ran = run(*words, "--answer", case["answer"])
    assert (ran.status, ran.json["correct"], ran.json["mistakes"][0]) == (1, False, case["mistake"])
    assert ran.json["wrong_groups"] == case.get("wrong_groups", ran.json["wrong_groups"])
    ran = run(*words, "--answer", case["right"])
    assert (ran.status, ran.json["correct"], ran.json["mistakes"]) == (0, True, [])


def test_the_true_mistake_is_among_the_first_two():
    made, named = diagnosis_trials(400)
    assert set(made) == set(MISTAKES)
    assert named.total() / made.total() >= 0.95


def test_an_answer_from_another_convention_is_told_how_to_switch(run):
    ran = run("decode", "0x375", "--answer", "5")
    assert "Perhaps you" in ran.out
    assert "right in another convention: switch with --order rtl" in ran.out
    assert run("decode", "0x375", "--answer", "5", "--order", "rtl").status == 0


def test_no_error_is_not_position_zero(run):
    clean, flipped = "00110011", "10110011"
    answers = [(clean, "none"), (clean, "0"), (flipped, "none"), (flipped, "0")]
    statuses = [run("decode", w, "--overall", "zero", "--answer", a).status for w, a in answers]
    assert statuses == [0, 1, 1, 0]
