from itertools import combinations
from math import dist

import pytest
from rich.color import Color

from hamtui.render.palette import GROUP_CHIPS, GROUP_INKS, Palette, to_ascii

# Machado, Oliveira and Fernandes (2009), at full severity, in linear RGB.
VISION = {
    "usual": [(1, 0, 0), (0, 1, 0), (0, 0, 1)],
    "protan": [(0.152, 1.053, -0.205), (0.115, 0.786, 0.099), (-0.004, -0.048, 1.052)],
    "deutan": [(0.367, 0.861, -0.228), (0.280, 0.673, 0.047), (-0.012, 0.043, 0.969)],
    "tritan": [(1.256, -0.077, -0.179), (-0.078, 0.931, 0.148), (0.005, 0.691, 0.304)],
}
TO_XYZ = [(0.4339, 0.3762, 0.1899), (0.2126, 0.7152, 0.0722), (0.0177, 0.1095, 0.8728)]


def times(matrix, colour):
    return [min(max(sum(a * b for a, b in zip(row, colour, strict=True)), 0), 1) for row in matrix]


def linear(colour):
    channels = colour.get_truecolor().normalized
    return [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]


def contrast(one, other):
    dark, light = sorted(times(TO_XYZ, linear(colour))[1] + 0.05 for colour in (one, other))
    return light / dark


def lab(number, vision):
    seen = times(TO_XYZ, times(VISION[vision], linear(Color.from_ansi(number))))
    x, y, z = (v ** (1 / 3) if v > 0.008856 else 7.787 * v + 16 / 116 for v in seen)
    return 116 * y - 16, 500 * (x - y), 200 * (y - z)


@pytest.mark.parametrize(
    "role", ["faint", "accent", "good", "bad", "ink-all", *(f"ink-{i}" for i in range(9))]
)
def test_ink_reads_on_black_and_on_white(role):
    ink = Palette().style(role).color
    assert (
        contrast(ink, Color.parse("#000000")) >= 4.5 and contrast(ink, Color.parse("#ffffff")) >= 3
    )


@pytest.mark.parametrize("name", ["accent", "good", "warn", "bad", "data", "all", *range(9)])
def test_text_reads_on_its_chip(name):
    style = Palette().style(f"chip-{name}")
    assert contrast(style.color, style.bgcolor) >= 4.5


@pytest.mark.parametrize("vision", VISION)
@pytest.mark.parametrize("colours", [GROUP_INKS, GROUP_CHIPS], ids=["inks", "chips"])
def test_the_first_five_groups_stay_apart(colours, vision):
    assert min(dist(lab(a, vision), lab(b, vision)) for a, b in combinations(colours[:5], 2)) >= 20


def test_ascii_keeps_the_width():
    assert to_ascii("é ✓ 汉 ⊕") == "e + ?? ^"
