"""Parameters for the tests that run on every question type."""

import pytest

from hamtui.quiz.types import QUESTION_TYPES


def each_type_in(notations):
    """Parametrize a test with every question type in every notation.

    The default run pairs each type with one notation, taken in turn. The other pairs are slow.
    """
    cases = [
        pytest.param(
            type_name,
            choices,
            id="-".join([type_name, *map(str, choices.values())]),
            marks=[] if column == row % len(notations) else [pytest.mark.slow],
        )
        for row, type_name in enumerate(QUESTION_TYPES)
        for column, choices in enumerate(notations)
    ]
    return pytest.mark.parametrize(("type_name", "choices"), cases)
