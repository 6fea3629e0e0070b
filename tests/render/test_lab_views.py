"""The drawings of the Lab's views, at many sizes."""

import random
import re
from dataclasses import replace
from itertools import combinations, product

import pytest
from rich.cells import cell_len

from hamtui.codec.labels import LABELS, bit_names
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.explain.lab.polynomial_form import polynomial_form
from hamtui.render.lab.division import division_view
from hamtui.render.lab.drawings import drawing_for, view_lines
from hamtui.render.lab.errors import errors_view
from hamtui.render.lab.views import VIEWS_WITH_DRAWING
from hamtui.render.lab.working import decoding_lines
from hamtui.render.palette import to_ascii
from hamtui.render.targets import CellTarget, ErrorPatternTarget, GroupTarget, PositionTarget
from hamtui.render.text import block_width, plain_text
from hamtui.render.word.check_boxes import check_boxes
from hamtui.render.word.grid import grid
from hamtui.render.word.scene import Scene
from hamtui.render.word.venn import venn
from tests import reference
from tests.marks import slow_after

PANELS = [(40, 8), (76, 12), (76, 13), (76, 15), (76, 31), (108, 30), (156, 30), (148, 42)]
LONG_NAMES = "first = a + b + d; second = a + c + d; 校验 = b + c + d"
MATRIX = "1101100,1011010,0111001"
GOLAY = "110001110101"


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
        for x, entry in enumerate(
            (c, span.target) for span in line for c in span.text for _ in range(cell_len(c))
        )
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
    (11, {"polynomial": "10011", "secded": True}),
    (4, {"polynomial": "10011"}),
    (26, {"layout": "data-first"}),
    (12, {"polynomial": GOLAY}),
    (4, {"check_matrix": "11111"}),
    (4, {"equations": LONG_NAMES}),
]


@pytest.mark.parametrize(("data_bits", "options"), slow_after(2, CODES))
def test_each_drawing_fits_its_width_and_keeps_its_height_when_bits_flip(data_bits, options):
    code, rng = code_for(data_bits, **options), random.Random(1)
    scenes = [scene_with(code, rng.sample(code.positions, n)) for n in (0, 1, 1, 1, 2, 2, 3)]
    for view in VIEWS_WITH_DRAWING:
        draw = drawing_for(view, code)
        for width, height in PANELS[1:]:
            drawings = [draw(scene, width, height) for scene in scenes]
            assert max(map(block_width, drawings)) <= width, (view, width, height)
            assert len(set(map(len, drawings))) == 1, (view, width, height)


@pytest.mark.parametrize("view", VIEWS_WITH_DRAWING)
@pytest.mark.parametrize(("width", "height"), [(76, 31), (108, 30), (148, 42)])
def test_each_drawing_of_the_first_code_fills_a_large_panel(view, width, height):
    lines = drawing_for(view, code_for())(scene_with(code_for(), [5]), width, height)
    used = [place for place, (text, _) in characters(lines).items() if text != " "]
    used_width, used_height = (max(axis) - min(axis) + 1 for axis in zip(*used, strict=True))
    assert used_width >= 0.55 * width and 0.6 * height <= used_height <= height


@pytest.mark.parametrize("view", VIEWS_WITH_DRAWING)
@pytest.mark.parametrize("data_bits", [4, 8])
def test_each_drawing_has_an_ascii_form(view, data_bits):
    for size in PANELS:
        lines = view_lines(view, scene_with(code_for(data_bits), [5]), *size)
        assert "?" not in to_ascii(text_of(lines))


def text_of(lines):
    return " ".join(" ".join(map(plain_text, lines)).split())


def bits_in_row(lines, name):
    row = next(text for text in map(plain_text, lines) if text.lstrip().startswith(name))
    return "".join(re.findall("[01]", row.partition(name)[2][:70]))


def errors_in(code):
    """Return no error, each single error and some double errors."""
    return [(), *combinations(code.positions, 1), *combinations(code.positions[-4:], 2)]


def failing_rows(code, flips):
    """Return H times the error pattern, by the reference's own arithmetic."""
    error = "".join(str(int(position in flips)) for position in code.positions)
    return reference.times(code.displayed_check_matrix, error)


CONVENTIONS = [
    {"order": order, "parity": parity, **overall}
    for order, parity, overall in product(
        ["ltr", "rtl"],
        ["even", "odd"],
        [{}, *({"secded": True, "overall": place} for place in ("zero", "end"))],
    )
]
WITHOUT_POLYNOMIAL = [
    *product([4, 8, 1, 11], CONVENTIONS),
    *((5, {"layout": "data-first", **convention}) for convention in CONVENTIONS),
    (4, {"check_matrix": MATRIX}),
    (4, {"check_matrix": MATRIX, "secded": True, "order": "rtl"}),
    (4, {"equations": LONG_NAMES}),
    (4, {"course": "matlab"}),
]
CORRECTING = [
    *WITHOUT_POLYNOMIAL,
    (11, {"polynomial": "10011"}),
    (4, {"polynomial": "10011", "powers": "low", "secded": True}),
]


@pytest.mark.parametrize(("data_bits", "options"), slow_after(14, WITHOUT_POLYNOMIAL))
def test_without_a_polynomial_the_remainder_is_the_students_own_syndrome(data_bits, options):
    code = code_for(data_bits, **options)
    for flips in errors_in(code):
        scene, syndrome = scene_with(code, flips), failing_rows(code, flips)[: code.syndrome_bits]
        division = polynomial_form(code).division(scene.word)
        assert reference.remainder(division.dividend, f"{division.divisor:b}") == syndrome
        lines = division_view(scene, 76, 40)
        assert bits_in_row(lines, "remainder") == syndrome
        assert f"your syndrome {syndrome}." in text_of(lines)


def test_the_remainder_of_a_long_word_is_in_sight_wherever_the_cursor_is():
    scene = scene_with(code_for(64), [37])
    for cursor in scene.code.positions[::7]:
        lines = division_view(replace(scene, cursor=cursor), 76, 13)
        assert bits_in_row(lines, "remainder") == f"{37:07b}"


def test_a_code_that_only_detects_has_a_division_that_is_called_an_example():
    scene = scene_with(code_for(check_matrix="11111"))
    lines = division_view(scene, 76, 40)
    assert "only an example" in text_of(lines) and "syndrome" not in text_of(lines)
    assert bits_in_row(lines, "remainder") == reference.remainder(scene.word, "1011")


@pytest.mark.parametrize(("data_bits", "options"), slow_after(14, CORRECTING))
def test_the_map_of_errors_agrees_with_a_search_of_the_columns_of_h(data_bits, options):
    code = code_for(data_bits, **options)
    lines = errors_view(scene_with(code), 156, 44)
    squares = {span.target: span.text.strip() for line in lines for span in line}
    located = {failing_rows(code, [position]): position for position in code.positions}
    for position in code.positions:
        assert squares[ErrorPatternTarget(frozenset([position]))] == f"✓ {position}"
    for pair in combinations(code.positions, 2):
        third = located.get(failing_rows(code, pair))
        expected = "!" if third is None else f"✗ {third}"
        assert squares[ErrorPatternTarget(frozenset(pair))] == expected


def test_the_map_of_errors_shows_a_double_error_that_a_parity_bit_misses():
    lines = errors_view(scene_with(code_for(check_matrix="11111")), 108, 30)
    squares = {span.target: span.text.strip() for line in lines for span in line}
    assert squares[ErrorPatternTarget(frozenset([2]))] == "!"
    assert squares[ErrorPatternTarget(frozenset([2, 4]))] == "0"


@pytest.mark.parametrize(
    ("data_bits", "options"), slow_after(14, [*CORRECTING, (12, {"polynomial": GOLAY})])
)
def test_the_grid_excludes_each_position_except_the_one_with_the_same_syndrome(data_bits, options):
    code = code_for(data_bits, **options)
    for flips, size in product(errors_in(code), [(76, 13), (108, 30)]):
        failing = failing_rows(code, flips)
        same = [p for p in code.positions if failing_rows(code, [p]) == failing]
        expected = "more than one bit is wrong" if flips else "there is no error"
        lines = grid(scene_with(code, flips), *size)
        text = text_of([span for span in line if span.role == "bold"] for line in lines)
        assert (f"Only position {same[0]} remains" if same else expected) in text.replace("► ", "")


@pytest.mark.parametrize(
    ("data_bits", "options"), slow_after(14, [*CORRECTING, (4, {"check_matrix": "11111"})])
)
def test_each_box_has_the_bits_of_its_row_of_h_and_a_double_line_if_it_fails(data_bits, options):
    code = code_for(data_bits, **options)
    rows = dict(zip(code.displayed_groups, code.displayed_check_matrix, strict=True))
    for flips in errors_in(code)[::3]:
        drawn = characters(check_boxes(scene_with(code, flips), 76, 24))
        fails = dict(zip(code.displayed_groups, failing_rows(code, flips), strict=True))
        for group in range(code.syndrome_bits):
            frame = {
                at: text for at, (text, target) in drawn.items() if target == GroupTarget(group)
            }
            xs, ys = (range(min(axis), max(axis)) for axis in zip(*frame, strict=True))
            inside = [drawn[at][1] for at in product(xs, ys)]
            members = {target.position for target in inside if isinstance(target, CellTarget)}
            assert "".join(str(int(p in members)) for p in code.positions) == rows[group]
            assert ("╔" in frame.values()) == (fails[group] == "1")


def test_the_grid_of_a_code_that_only_detects_leaves_several_positions():
    text = text_of(grid(scene_with(code_for(check_matrix="11111"), [2]), 76, 13))
    assert "cannot correct an error" in text and "can be at any of 5" in text


@pytest.mark.parametrize("height", range(6, 46, 3))
def test_the_working_beside_a_view_ends_with_a_whole_sentence(height):
    lines = decoding_lines(scene_with(code_for(8), [3]), 44, height)
    text = text_of(lines).removesuffix(" Press w to see all the steps.")
    assert len(lines) == height and text.startswith("Check P1") and text.endswith(".")
