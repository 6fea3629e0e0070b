"""What version 1.0.0 answered, wording aside, stays true."""

import pytest

from tests import reference as ref


def known_part(actual, expected):
    """`actual` without the fields that were added since."""
    if isinstance(actual, dict) and isinstance(expected, dict):
        return {key: known_part(actual[key], value) for key, value in expected.items()}
    if isinstance(actual, list) and isinstance(expected, list):
        return [known_part(*pair) for pair in zip(actual, expected, strict=True)]
    return actual


@pytest.mark.parametrize("case", ref.cases("released"), ids=lambda case: " ".join(case["args"]))
def test_a_released_answer_stays(run, case):
    ran = run(*case["args"])
    answer = known_part(ran.json, case["expect"]) if ran.out else {}
    assert (ran.status, answer) == (case["exit"], case["expect"] or {})
