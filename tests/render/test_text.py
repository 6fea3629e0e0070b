import pytest
from hypothesis import given
from hypothesis import strategies as st

from hamtui.render.text import Span, plain_text, width_of, wrap


def test_a_sum_and_its_full_stop_stay_together():
    line = [Span("which is 4 + 1 = "), Span("5", "bold"), Span(".")]
    assert [plain_text(part) for part in wrap(line, 14)] == ["which is", "4 + 1 = 5."]


@pytest.mark.parametrize(
    "formula",
    ["1 - p", "P(one error)", "(2 - 1) / 2", "P4 P2 P1 = 100", "[P^T I]", "21 p^2 (1 - p)^5"],
)
def test_a_formula_stays_on_one_line(formula):
    for width in range(len(formula) + 1, 40):
        lines = wrap([Span(f"Some words come before {formula}, and after it.")], width)
        assert any(formula in plain_text(line) for line in lines)


def test_a_formula_that_is_longer_than_a_line_is_split_between_its_terms():
    lines = wrap([Span("P(one error) = 7 p (1 - p)^6 = 7 × 0.01 × 0.99^6")], 20)
    assert [*map(plain_text, lines)] == ["P(one error) =", "7 p (1 - p)^6 =", "7 × 0.01 × 0.99^6"]


@given(st.lists(st.text("ab +=汉-[]P()1p", max_size=30)), st.integers(4, 40), st.integers(0, 9))
def test_wrapping_fits_the_width_and_loses_no_letter(texts, width, indent):
    lines = wrap([Span(text) for text in texts], width, indent)
    assert max(map(width_of, lines)) <= width
    assert "".join(map(plain_text, lines)).replace(" ", "") == "".join(texts).replace(" ", "")
