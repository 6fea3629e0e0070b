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
from hamtui.explain.lab.experiment import bit_coverage_text
from hamtui.explain.lab.polynomial_form import polynomial_form
from hamtui.render.lab.division import division_view
from hamtui.render.lab.drawings import drawing_for, view_lines
from hamtui.render.lab.errors import errors_view
from hamtui.render.lab.matrix import matrix_view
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
        expected = "more than one bit is wrong" if flips else "no error is detected"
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


OFFSETS = [
    ({"parity": "odd", "order": "rtl"}, "odd parity"),
    ({"parity": "odd", "secded": True}, "odd parity"),
    ({"invert": "0110100"}, "the inversion mask"),
    ({"invert": "0110100", "parity": "odd"}, "odd parity and the inversion mask"),
    ({"polynomial": "1011", "parity": "odd"}, "odd parity"),
]


def xor_of(words):
    return "".join(str(column.count("1") % 2) for column in zip(*words, strict=True))


@pytest.mark.parametrize(("options", "cause"), OFFSETS)
def test_the_notes_of_the_matrices_give_the_sent_word_and_the_result(options, cause):
    code = code_for(**options)
    scene = scene_with(code, [3])
    lines = matrix_view(scene, 60, 10)
    text = text_of(lines)
    assert "XOR the rows whose data bit is 1. Then XOR the offset row," in text
    assert f"inverted because of {cause}." in text
    rows = [row for row, bit in zip(code.generator_matrix, "1011", strict=True) if bit == "1"]
    assert xor_of([*rows, bits_in_row(lines, "offset")]) == bits_in_row(lines, "sent")
    named = re.search(f"plus 1 in (.*?) because of {cause}\\.", text)[1]
    h_rows = [plain_text(line).replace("►", "").split() for line in lines[1 : len(code.groups) + 1]]
    added = "".join(str(int(named == "each row" or row[0] in named)) for row in h_rows)
    product = reference.times(code.displayed_check_matrix, scene.word)
    assert xor_of([product, added]) == "".join(row[-1] for row in h_rows)


@pytest.mark.parametrize(("data_bits", "secded"), [(4, False), (4, True), (7, False)])
def test_both_matrices_of_a_short_code_fit_a_small_terminal(data_bits, secded):
    lines = matrix_view(scene_with(code_for(data_bits, secded=secded), [7]), 76, 13)
    assert len(lines) <= 13 and "G data" in plain_text(lines[0])


@pytest.mark.parametrize("view", VIEWS_WITH_DRAWING)
@pytest.mark.parametrize(
    ("data_bits", "secded"),
    [(4, False), (4, True), (7, False), (8, False), (11, False), (11, True)],
)
def test_each_drawing_of_a_usual_code_fills_its_panel_on_a_projector(view, data_bits, secded):
    code = code_for(data_bits, secded=secded)
    lines = drawing_for(view, code)(scene_with(code, [5]), 108, 30)
    used = [place for place, (text, _) in characters(lines).items() if text != " "]
    used_width, used_height = (max(axis) - min(axis) + 1 for axis in zip(*used, strict=True))
    assert used_width >= 0.75 * 108 and used_height >= 20


@pytest.mark.parametrize(("options", "cause"), OFFSETS)
def test_the_row_beside_the_divisor_is_the_one_that_gives_the_remainder(options, cause):
    code = code_for(**options)
    for flips in errors_in(code):
        lines = division_view(scene_with(code, flips), 56, 13)
        assert f"Because of {cause}, " in text_of(lines)
        rows = lines[next(y for y, line in enumerate(lines) if line[0].text.startswith("power")) :]
        received, offset, dividend = (
            bits_in_row(rows, n) for n in ("received", "offset", "1011 )")
        )
        assert xor_of([received, offset]) == dividend
        assert reference.remainder(dividend, "1011") == bits_in_row(rows, "remainder")


@pytest.mark.parametrize("size", PANELS)
def test_the_division_keeps_its_explanations_at_every_size(size):
    text = text_of(division_view(scene_with(code_for(7, secded=True)), *size))
    assert "has no position, the dividend has a 0" in text
    assert "Position 12, the overall parity bit, is left out" in text
    assert reference.remainder("1" + "0" * 14, "10011") == "1001"
    assert "syndrome 1001, and x^14 divided by g(x) has the remainder 1001" in text


def test_every_step_of_a_division_of_seven_bits_is_in_a_small_panel():
    for data in product("01", repeat=4):
        lines = division_view(scene_with(code_for(), data="".join(data)), 76, 13)[:13]
        assert "⋮" not in text_of(lines) and "remainder 0 0 0" in text_of(lines)


def test_the_register_says_in_which_direction_to_read_it():
    text = text_of(division_view(scene_with(code_for(), [6]), 48, 13))
    assert "From right to left, the stages contain the remainder 110." in text
    assert re.findall("► ([01]) ─", text) == ["0", "1", "1"]


@pytest.mark.parametrize("size", [(76, 13), (108, 30)])
def test_the_grid_does_not_say_that_a_group_with_two_errors_has_none(size):
    text = text_of(grid(scene_with(code_for(secded=True), [3, 5]), *size))
    assert "no error" not in text and "The parity is correct." in text


def test_a_parity_bit_that_has_only_a_number_is_called_a_parity_bit():
    text = bit_coverage_text(code_for(labels="numbers"), 7)
    assert text == "Position 7 = 4 + 2 + 1, so the parity bits 4, 2 and 1 check it."


@pytest.mark.parametrize("height", range(12, 17))
def test_a_label_of_the_venn_diagram_does_not_touch_its_bit(height):
    drawn = characters(venn(scene_with(code_for(), [5]), 76, height))
    for (x, y), (_, target) in drawn.items():
        if isinstance(target, PositionTarget):
            assert not isinstance(drawn[x + 1, y][1], CellTarget)


@pytest.mark.parametrize("size", PANELS)
def test_in_ascii_each_circle_is_an_unbroken_line_that_keeps_clear_of_the_labels(size):
    scene = replace(scene_with(code_for(), [4]), ascii_only=True)
    drawn = characters(venn(scene, *size))
    glyphs = {at: text for at, (text, target) in drawn.items() if isinstance(target, GroupTarget)}
    ring = {at for at, text in glyphs.items() if text == "#"}
    assert ring and not any(map(is_dots, glyphs.values()))
    for x, y in ring:
        assert drawn[x, y][1] == GroupTarget(2)
        assert sum((x + i, y + j) in ring for i, j in product((-1, 0, 1), repeat=2)) >= 3


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"labels": "numbers"},
        {"layout": "data-first"},
        {"check_matrix": MATRIX},
        {"polynomial": "1011"},
    ],
)
def test_with_secded_the_overall_check_is_said_to_cover_every_bit(options):
    code = code_for(secded=True, **options)
    for position in set(code.positions) - {code.overall_position}:
        text = bit_coverage_text(code, position)
        assert "only" not in text and text.endswith("The overall check covers it too.")
        assert "only" not in bit_coverage_text(code, position, brief=True)
        assert "overall" not in bit_coverage_text(code_for(**options), position)


@pytest.mark.parametrize(("data_bits", "flips", "last"), [(11, (3, 5), 6), (4, (3, 6), 5)])
def test_the_overall_check_excludes_the_last_position_after_two_errors(data_bits, flips, last):
    lines = grid(scene_with(code_for(data_bits, secded=True), flips), 60, 40)
    text = " ".join(" ".join(map(plain_text, lines)).split())
    assert re.search(rf"would fail this check\..*Exclude position {last}\..*No position rem", text)
