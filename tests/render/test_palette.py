from itertools import combinations
from math import dist

import pytest
from rich.color import Color

from hamtui.render.palette import GROUP_CHIP_COLOURS, GROUP_TEXT_COLOURS, Palette, to_ascii

# Machado, Oliveira and Fernandes (2009), at full severity, in linear RGB.
VISION = {
    "usual": [(1, 0, 0), (0, 1, 0), (0, 0, 1)],
    "protan": [(0.152, 1.053, -0.205), (0.115, 0.786, 0.099), (-0.004, -0.048, 1.052)],
    "deutan": [(0.367, 0.861, -0.228), (0.280, 0.673, 0.047), (-0.012, 0.043, 0.969)],
    "tritan": [(1.256, -0.077, -0.179), (-0.078, 0.931, 0.148), (0.005, 0.691, 0.304)],
}
TO_XYZ = [(0.4339, 0.3762, 0.1899), (0.2126, 0.7152, 0.0722), (0.0177, 0.1095, 0.8728)]


def transform(matrix, colour):
    return [min(max(sum(a * b for a, b in zip(row, colour, strict=True)), 0), 1) for row in matrix]


def linear_rgb(colour):
    channels = colour.get_truecolor().normalized
    return [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]


def contrast(one, other):
    dark, light = sorted(transform(TO_XYZ, linear_rgb(colour))[1] + 0.05 for colour in (one, other))
    return light / dark


def cielab(number, vision):
    seen = transform(TO_XYZ, transform(VISION[vision], linear_rgb(Color.from_ansi(number))))
    x, y, z = (v ** (1 / 3) if v > 0.008856 else 7.787 * v + 16 / 116 for v in seen)
    return 116 * y - 16, 500 * (x - y), 200 * (y - z)


@pytest.mark.parametrize(
    "role", ["faint", "accent", "good", "bad", "text-all", *(f"text-{i}" for i in range(9))]
)
def test_coloured_text_is_legible_on_black_and_on_white(role):
    colour = Palette().style(role).color
    assert (
        contrast(colour, Color.parse("#000000")) >= 4.5
        and contrast(colour, Color.parse("#ffffff")) >= 3
    )


@pytest.mark.parametrize("name", ["accent", "good", "warn", "bad", "data", "all", *range(9)])
def test_text_is_legible_on_its_chip(name):
    style = Palette().style(f"chip-{name}")
    assert contrast(style.color, style.bgcolor) >= 4.5


@pytest.mark.parametrize("vision", VISION)
@pytest.mark.parametrize("colours", [GROUP_TEXT_COLOURS, GROUP_CHIP_COLOURS], ids=["text", "chips"])
def test_the_first_five_groups_have_distinct_colours(colours, vision):
    assert (
        min(dist(cielab(a, vision), cielab(b, vision)) for a, b in combinations(colours[:5], 2))
        >= 20
    )


def test_ascii_keeps_the_width():
    assert to_ascii("é ✓ 汉 ⊕") == "e + ?? ^"
