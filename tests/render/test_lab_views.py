"""The drawings of the Lab's views, at many sizes."""

import random
import re
from itertools import combinations

import pytest

from hamtui.codec.labels import LABELS, bit_names
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.render.lab.division import division_view
from hamtui.render.lab.drawings import DRAWINGS
from hamtui.render.lab.errors import errors_view
from hamtui.render.palette import to_ascii
from hamtui.render.targets import CellTarget, ErrorPatternTarget, GroupTarget, PositionTarget
from hamtui.render.text import block_width, plain_text
from hamtui.render.word.scene import Scene
from hamtui.render.word.venn import venn
from tests import reference
from tests.marks import slow_after

PANELS = [(40, 8), (76, 12), (76, 13), (76, 15), (76, 31), (108, 30), (156, 30), (148, 42)]
LONG_NAMES = "first = a + b + d; second = a + c + d; 校验 = b + c + d"
MATRIX = "1101100,1011010,0111001"


def code_for(data_bits=4, **options):
    return apply_options(Notation(), options).code(data_bits)


def scene_with(code, flips=(), data=None):
    data = data or ("1011" * code.data_bits)[: code.data_bits]
    sent = code.encode(data)
    word = code.flip(sent, *flips)
    return Scene(code, word, sent=sent, data=data, cursor=code.positions[0], flipped=flips)


def characters(lines):
    """Map the column and row of each character to its text and its click target."""
    return {
        (x, y): entry
        for y, line in enumerate(lines)
        for x, entry in enumerate((c, span.target) for span in line for c in span.text)
    }


def is_dots(character):
    return "\u2800" <= character <= "\u28ff"


@pytest.mark.parametrize(
    "options",
    slow_after(
        1,
        [
            {"secded": True},
            *({"labels": labels, "secded": True, "overall": "zero"} for labels in LABELS),
            {"equations": LONG_NAMES},
            {"polynomial": "1011"},
            {"check_matrix": MATRIX},
        ],
    ),
)
def test_the_labels_of_the_venn_diagram_are_in_their_regions_and_touch_no_circle(options):
    code = code_for(**options)
    columns = {code.check_columns[p] & 7: p for p in code.positions}
    all_thick = scene_with(code, [columns[7]])
    sizes = [(width, height) for width in range(36, 200, 20) for height in range(8, 56, 7)]
    for size in PANELS + sizes:
        lines = venn(all_thick, *size)
        drawn = characters(lines)
        dots = {place for place, (text, _) in drawn.items() if is_dots(text)}
        for position in code.positions:
            targets = CellTarget(position), PositionTarget(position)
            label = [place for place, (_, target) in drawn.items() if target in targets]
            assert label and not any((x + i, y) in dots for x, y in label for i in (-1, 0, 1)), size
            for circle in range(3):
                ring = [place for place in dots if drawn[place][1] == GroupTarget(circle)]
                inside = position in code.group_positions[circle]
                assert is_inside(label[0], ring) == inside == is_inside(label[-1], ring), size
        assert all(len(to_ascii(text)) == len(text) for text in map(plain_text, lines[:2]))


@pytest.mark.parametrize("labels", LABELS)
@pytest.mark.parametrize("secded", [False, True])
@pytest.mark.parametrize("height", [12, 13, 14])
def test_the_venn_diagram_fits_a_small_terminal_with_the_names_of_its_bits(labels, secded, height):
    code = code_for(labels=labels, secded=secded)
    lines = venn(scene_with(code, [7]), 76, height)
    assert len(lines) == height
    assert labels == "numbers" or f"5:{bit_names(code)[5]}" in "".join(map(plain_text, lines))


def is_inside(place, ring):
    """Return whether a place is inside the ellipse that fills the box around the ring."""
    distance = 0
    for value, values in zip(place, zip(*ring, strict=True), strict=True):
        low, high = min(values), max(values)
        distance += ((2 * value - low - high) / (high - low)) ** 2
    return distance < 1


CODES = [
    (4, {}),
    (8, {"secded": True, "parity": "odd"}),
    (11, {"order": "rtl"}),
    (4, {"check_matrix": MATRIX}),
    (4, {"polynomial": "1011", "powers": "low"}),
    (1, {}),
    (26, {"labels": "numbers"}),
    (64, {"secded": True}),
    (9, {"polynomial": "1011"}),
]


@pytest.mark.parametrize(("data_bits", "options"), slow_after(2, CODES))
def test_each_drawing_fits_its_width_and_keeps_its_height_when_bits_flip(data_bits, options):
    code, rng = code_for(data_bits, **options), random.Random(1)
    scenes = [scene_with(code, rng.sample(code.positions, n)) for n in (0, 1, 1, 1, 2, 2, 3)]
    for view, draw in DRAWINGS.items():
        for width, height in PANELS[1:] if view.can_show(code) else ():
            drawings = [draw(scene, width, height) for scene in scenes]
            assert max(map(block_width, drawings)) <= width, (view, width, height)
            assert len(set(map(len, drawings))) == 1, (view, width, height)


@pytest.mark.parametrize("view", DRAWINGS)
@pytest.mark.parametrize(("width", "height"), [(76, 31), (108, 30), (148, 42)])
def test_each_drawing_of_the_first_code_fills_a_large_panel(view, width, height):
    lines = DRAWINGS[view](scene_with(code_for(), [5]), width, height)
    used = [place for place, (text, _) in characters(lines).items() if text != " "]
    used_width, used_height = (max(axis) - min(axis) + 1 for axis in zip(*used, strict=True))
    assert used_width >= 0.55 * width and 0.6 * height <= used_height <= height


def bits_in_row(lines, name):
    row = next(text for text in map(plain_text, lines) if text.lstrip().startswith(name))
    return "".join(re.findall("[01]", row.partition(name)[2][:70]))


@pytest.mark.parametrize(
    ("data_bits", "options"),
    [*CODES[:4], (1, {}), (5, {"layout": "data-first"}), (4, {"course": "matlab"})],
)
def test_without_a_polynomial_the_remainder_is_the_students_own_syndrome(data_bits, options):
    code = code_for(data_bits, **options)
    for flips in [(), *combinations(code.positions, 1), *combinations(code.positions[:5], 2)]:
        scene = scene_with(code, flips)
        error = "".join(str(int(position in flips)) for position in code.positions)
        syndrome = reference.times(code.displayed_check_matrix, error)[: code.syndrome_bits]
        lines = division_view(scene, 76, 40)
        assert bits_in_row(lines, "remainder") == syndrome
        assert f"your syndrome {syndrome}." in " ".join(" ".join(map(plain_text, lines)).split())


def test_a_code_that_only_detects_has_a_division_that_is_called_an_example():
    scene = scene_with(code_for(check_matrix="11111"))
    lines = division_view(scene, 76, 40)
    text = " ".join(map(plain_text, lines))
    assert "only an example" in text and "syndrome" not in text
    assert bits_in_row(lines, "remainder") == reference.remainder(scene.word, "1011")


@pytest.mark.parametrize("secded", [False, True])
def test_the_map_of_errors_shows_what_the_decoder_does_with_each_pair(secded):
    lines = errors_view(scene_with(code_for(secded=secded)), 108, 30)
    squares = {span.target: span.text.strip() for line in lines for span in line}
    for position in range(1, 8):
        assert squares[ErrorPatternTarget(frozenset([position]))] == f"✓ {position}"
    for a, b in combinations(range(1, 8), 2):
        assert squares[ErrorPatternTarget(frozenset([a, b]))] == ("!" if secded else f"✗ {a ^ b}")
