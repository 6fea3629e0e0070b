"""The Lab's views of one experiment, and the decoder's verdict on it."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from enum import Enum

from hamtui.codec.code import Code
from hamtui.codec.description import why_it_cannot_correct
from hamtui.codec.errors import InputError
from hamtui.codec.formats import format_bits
from hamtui.codec.wording import counted
from hamtui.explain.lab.experiment import Experiment, bit_coverage_text, group_coverage_text
from hamtui.files.text import escape_controls
from hamtui.render.prose import highlight_checks, lab_verdict_lines, step_lines
from hamtui.render.targets import CyclicFormTarget, DataSizeTarget, IndexTarget
from hamtui.render.text import Line, Span, flow, paragraph, wrap
from hamtui.render.theory.error_patterns import error_table
from hamtui.render.word.board import board
from hamtui.render.word.division import division_view
from hamtui.render.word.grid import grid
from hamtui.render.word.matrices import matrix_view
from hamtui.render.word.scene import Scene
from hamtui.render.word.venn import has_venn, venn

Drawing = Callable[[Scene, int, int], list[Line]]  # takes a scene, a width and a height
_MIN_VIEW_HEIGHT = 10
_BOARD_ROWS = 3  # positions, labels and bits


class View(Enum):
    """A view of the Lab. Its value is its id, which key bindings use."""

    BOARD = "board"
    VENN = "venn"
    GRID = "grid"
    WORKING = "working"
    MATRIX = "matrix"
    DIVISION = "division"
    ERRORS = "errors"
    CHANNEL = "channel"
    MESSAGE = "message"

    @property
    def title(self) -> str:
        return self.name.capitalize()

    def can_show(self, code: Code) -> bool:
        if self is View.DIVISION:
            return code.generator_polynomial is not None
        if self is View.GRID:
            return code.syndrome_is_position
        return self is not View.VENN or has_venn(code)

    def reverses(self, code: Code) -> bool:
        """Return whether this view shows the bits in the opposite order to the written word."""
        if self is View.DIVISION:
            return code.lowest_power_first
        return self is View.GRID and code.convention.order == "rtl"


def _venn(scene: Scene, width: int, height: int) -> list[Line]:
    if View.VENN.can_show(scene.code):
        return venn(scene, width, height)
    if not scene.code.can_correct:
        text = "The Venn diagram needs a code that can correct one error."
        return paragraph(f"{text} {why_it_cannot_correct(scene.code)}", width)
    checks = counted(scene.code.syndrome_bits, "check")
    if scene.code.overall_position is not None:
        checks += " besides the overall check"
    text = f"The Venn diagram has three circles, one for each check, but this code has {checks}."
    button = [
        Span(" Switch to 4 data bits ", "chip-accent", DataSizeTarget(4)),
        Span(" or press l and type 4"),
    ]
    return [*paragraph(text, width), [], *wrap(button, width)]


def _grid(scene: Scene, width: int, height: int) -> list[Line]:
    if View.GRID.can_show(scene.code):
        return grid(scene, width, height)
    text = (
        "The grid can show only a Hamming code whose parity bits are at the powers of two. "
        "For this code, use the Matrix view."
    )
    return paragraph(text, width)


def _division(scene: Scene, width: int, height: int) -> list[Line]:
    if View.DIVISION.can_show(scene.code):
        return division_view(scene, scene.clock, width, height)
    text = (
        "This view needs a code with a generator polynomial g(x). Some courses write a Hamming "
        "code in that form: a word is a polynomial, and you check it by dividing it by g(x). "
        "The bits are then in a different order."
    )
    button = [
        Span(" Switch to the polynomial form ", "chip-accent", CyclicFormTarget()),
        Span(" or press Enter"),
    ]
    undo = "Press u to switch back, or o to enter the polynomial that your course uses."
    return [
        *paragraph(text, min(width, 76)),
        [],
        *wrap(button, width),
        *paragraph(undo, width, "faint"),
    ]


DRAWINGS: dict[View, Drawing] = {
    View.VENN: _venn,
    View.GRID: _grid,
    View.MATRIX: lambda scene, width, height: matrix_view(scene, width),
    View.DIVISION: _division,
    View.ERRORS: lambda scene, width, height: error_table(scene.code, width),
}


def second_view(code: Code) -> View:
    """Return the view that goes best beside the board."""
    views = View.DIVISION, View.VENN, View.GRID, View.MATRIX
    return next(view for view in views if view.can_show(code))


def second_panel_lines(view: View, scene: Scene, width: int, height: int) -> list[Line]:
    """Draw the panel of views. Blank lines fill its height, so that a flip causes no layout."""
    lines = DRAWINGS.get(view, _second_view_lines)(scene, width, height)
    spare = height - len(lines)
    return [*([] for _ in range(spare // 2)), *lines, *([] for _ in range(spare - spare // 2))]


def _second_view_lines(scene: Scene, width: int, height: int) -> list[Line]:
    """Draw the second view and, under it, the Matrix and Errors views if they fit."""
    first = second_view(scene.code)
    lines = DRAWINGS[first](scene, width, height)
    for view in View.MATRIX, View.ERRORS:
        if view is not first and height - len(lines) > _MIN_VIEW_HEIGHT:
            more = [[], [Span(view.title, "bold")], *DRAWINGS[view](scene, width, height)]
            lines += more if len(lines) + len(more) <= height else []
    return lines


def decoder_lines(
    experiment: Experiment, scene: Scene, output_format: str | None, width: int, height: int
) -> list[Line]:
    """Draw the verdict and, if there is room, why the cursor's bit is in its groups.

    Blank lines fill the height, because a change in the number of lines would cause a layout.
    Only the sentence on a selected group may exceed it.
    """
    code, verdict = experiment.code, experiment.verdict
    verdict = verdict._replace(
        reason=_as_sentence(verdict.reason), short_reason=_as_sentence(verdict.short_reason)
    )
    if output_format and (data := experiment.decoded.data):
        with suppress(InputError):  # too few bits for a letter
            shown = escape_controls(format_bits(data, output_format)).replace("\n", "↵")
            verdict = verdict._replace(outcome=f"{verdict.outcome} As {output_format}: {shown}")
    lines = lab_verdict_lines(verdict, width)
    if len(lines) > height:
        lines = lab_verdict_lines(verdict._replace(caveat=verdict.short_caveat), width)
    if scene.selected_group is not None:
        why = group_coverage_text(code, scene.selected_group)
    else:
        why = bit_coverage_text(
            code, code.positions[0] if scene.focused_position is None else scene.focused_position
        )
    extra = wrap(highlight_checks(why, code, "faint"), width)
    room = height - len(lines)
    if room > len(extra):
        lines += [[], *extra]
    elif room == len(extra) or (room > 0 and scene.selected_group is not None):
        lines += extra
    return lines + [[] for _ in range(height - len(lines))]


def _as_sentence(clause: str) -> str:
    return f"{clause[0].upper()}{clause[1:]}."


def notation_preview(code: Code, data: str, width: int, height: int) -> list[Line]:
    """Draw a codeword, with its groups if they are not Hamming's and there is room."""
    scene = Scene(code, code.encode(data), "codeword")
    if not code.has_hamming_groups and len(code.groups) + _BOARD_ROWS <= height:
        scene = replace(scene, shown_groups=range(len(code.groups)), show_results=False)
    return board(scene, width, height, max_cell_pitch=6)


def step_scene(experiment: Experiment, index: int) -> Scene:
    """Return the scene of the word at one step of the working."""
    code, step = experiment.code, experiment.steps[index]
    return Scene(
        code,
        step.word or "?" * code.length,
        "word",
        highlighted=frozenset(step.highlighted),
        flipped=experiment.flips if step.word == experiment.received else (),
        anchor=step.highlighted[0] if step.highlighted else None,
    )


def working_view_lines(experiment: Experiment, index: int, width: int, height: int) -> list[Line]:
    """Draw one step of the working and, faded above it, as many earlier steps as fit."""
    steps = experiment.steps
    numbers = [
        [
            Span(
                f" {number + 1} ",
                "chip-accent" if number == index else "faint",
                IndexTarget(number),
            )
        ]
        for number in range(len(steps))
    ]
    head = flow(numbers, width, 0)
    current = step_lines([steps[index]], experiment.code, width)
    room = max(height - len(head) - len(current), 0)
    earlier: list[Line] = []
    for step in reversed(steps[:index]):
        lines = step_lines([step], experiment.code, width)
        if len(lines) + len(earlier) > room:
            break
        earlier[:0] = [[span._replace(role="faint") for span in line] for line in lines]
    return head + earlier + current
