from fractions import Fraction

import pytest

from hamtui import InputError
from hamtui.codec.readers.probabilities import read_probability

FORMATS = "0.002|.002|0,002|2e-3|2E-03|2.0 x 10^-3|2×10⁻³|2*10**-3|$2 \\times 10^{-3}$|0.2%|0,2 %"


@pytest.mark.parametrize("text", [*FORMATS.split("|"), "1/500", "1 in 500", "p = 0.002 000"])
def test_a_probability_is_read_in_any_common_format(text):
    assert read_probability(text).value == Fraction(1, 500)


@pytest.mark.parametrize("text", ["", "2", "-0.1", "nan", "1/0", "0.1 0.2", "1/1,000", "1e-9999"])
def test_an_invalid_probability_is_rejected(text):
    with pytest.raises(InputError):
        read_probability(text)
