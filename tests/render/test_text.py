from hypothesis import given
from hypothesis import strategies as st

from hamtui.render.text import Span, plain_text, width_of, wrap


def test_a_sum_and_its_full_stop_stay_together():
    line = [Span("which is 4 + 1 = "), Span("5", "bold"), Span(".")]
    assert [plain_text(part) for part in wrap(line, 14)] == ["which is", "4 + 1 = 5."]


@given(st.lists(st.text("ab +=汉", max_size=30)), st.integers(4, 40), st.integers(0, 9))
def test_wrapping_fits_the_width_and_loses_no_letter(texts, width, indent):
    lines = wrap([Span(text) for text in texts], width, indent)
    assert max(map(width_of, lines)) <= width
    assert "".join(map(plain_text, lines)).replace(" ", "") == "".join(texts).replace(" ", "")
