"""Marks for the cases of a parametrized test."""

import pytest


def slow_after(count, cases):
    """Return the cases, with all but the first `count` marked slow.

    A case that is a tuple has one value for each parameter of the test.
    """
    rows = [case if isinstance(case, tuple) else (case,) for case in cases]
    return [
        pytest.param(*row, marks=[pytest.mark.slow] if index >= count else [])
        for index, row in enumerate(rows)
    ]
