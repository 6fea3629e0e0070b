"""The Lab's views of one experiment, and the decoder's verdict on it."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from hamtui.codec.code import Code
from hamtui.codec.description import why_it_cannot_correct
from hamtui.codec.errors import InputError
from hamtui.codec.formats import format_bits
from hamtui.explain.lab.experiment import Experiment, what_it_covers, why_covered
from hamtui.files.text import harmless
from hamtui.render.prose import coloured, step_lines, verdict_lines
from hamtui.render.targets import Cyclic, DataSize, Item
from hamtui.render.text import Line, Span, flow, paragraph, wrap
from hamtui.render.theory.error_patterns import error_table
from hamtui.render.word.board import board
from hamtui.render.word.division import division_view
from hamtui.render.word.grid import grid
from hamtui.render.word.matrices import matrices
from hamtui.render.word.scene import Scene
from hamtui.render.word.venn import has_venn, venn

Drawing = Callable[[Scene, int, int], list[Line]]  # for a width and a height
_LEAST_HEIGHT = 10  # of any view
_BOARD_ROWS = 3  # positions, labels and bits


def _venn(scene: Scene, width: int, height: int) -> list[Line]:
    if has_venn(scene.code):
        return venn(scene, width, height)
    if not scene.code.corrects:
        return paragraph(
            f"Each bit needs a region of its own. {why_it_cannot_correct(scene.code)}", width
        )
    text = f"Three circles hold three checks, and this code has {scene.code.syndrome_bits}."
    button = [Span(" Switch to 4 data bits ", "chip-accent", DataSize(4)), Span(" or press l")]
    return [*paragraph(text, width), [], button]


def _grid(scene: Scene, width: int, height: int) -> list[Line]:
    if scene.code.syndrome_is_position:
        return grid(scene, width, height)
    return paragraph("The grid needs parity bits at the powers of two. See Matrix.", width)


def _division(scene: Scene, width: int, height: int) -> list[Line]:
    if scene.code.generator_polynomial:
        return division_view(scene, scene.clock, width, height)
    text = (
        "Some courses write a word as a polynomial, and check it by long division. That is a "
        "Hamming code too, with its bits in another order."
    )
    button = [Span(" Switch to the cyclic form ", "chip-accent", Cyclic()), Span(" or press Enter")]
    undo = "u switches back, and o takes your course's own polynomial."
    return [
        *paragraph(text, min(width, 76)),
        [],
        *wrap(button, width),
        *paragraph(undo, width, "faint"),
    ]


DRAWINGS: dict[str, Drawing] = {
    "Venn": _venn,
    "Grid": _grid,
    "Matrix": lambda scene, width, height: matrices(scene, width),
    "Division": _division,
    "Errors": lambda scene, width, height: error_table(scene.code, width),
}


def companion_of(code: Code) -> str:
    """The view that goes best beside the board."""
    if code.generator_polynomial:
        return "Division"
    return "Venn" if has_venn(code) else "Grid" if code.syndrome_is_position else "Matrix"


def companions(scene: Scene, width: int, height: int) -> list[Line]:
    """That view and, under it, as many of the others as fit."""
    first = companion_of(scene.code)
    lines = DRAWINGS[first](scene, width, height)
    for name in "Matrix", "Errors":
        if name != first and height - len(lines) > _LEAST_HEIGHT:
            more = [[], [Span(name, "bold")], *DRAWINGS[name](scene, width, height)]
            lines += more if len(lines) + len(more) <= height else []
    return lines


def decoder_lines(
    experiment: Experiment, scene: Scene, form: str | None, width: int, height: int
) -> list[Line]:
    """The verdict and, where it leaves room, why the cursor's bit is in its groups."""
    code, verdict = experiment.code, experiment.verdict
    if form and (data := experiment.decoded.data):
        with suppress(InputError):  # too few bits for a letter
            shown = harmless(format_bits(data, form)).replace("\n", "↵")
            verdict = verdict._replace(outcome=f"{verdict.outcome} As {form}: {shown}")
    lines = verdict_lines(verdict, width)
    if scene.group is not None:
        why = what_it_covers(code, scene.group)
    else:
        why = why_covered(code, code.positions[0] if scene.focus is None else scene.focus)
    extra = wrap(coloured(why, code, "faint"), width)
    if len(lines) + len(extra) < height:
        return [*lines, [], *extra]
    return lines + extra if len(lines) < height else lines


def preview(code: Code, data: str, width: int, height: int) -> list[Line]:
    """A codeword and, where the code is the student's own and there is room, its groups."""
    scene = Scene(code, code.encode(data), "codeword")
    if not code.has_hamming_groups and len(code.groups) + _BOARD_ROWS <= height:
        scene = replace(scene, rows=range(len(code.groups)), results=False)
    return board(scene, width, height, widest=6)


def step_scene(experiment: Experiment, index: int) -> Scene:
    """The word as it stands at one step of the working."""
    code, step = experiment.code, experiment.steps[index]
    return Scene(
        code,
        step.word or "?" * code.length,
        "word",
        lit=frozenset(step.lit),
        flipped=experiment.flips if step.word == experiment.received else (),
        anchor=step.lit[0] if step.lit else None,
    )


def stepping_lines(experiment: Experiment, index: int, width: int, height: int) -> list[Line]:
    """One step. Earlier ones stay above it, faded, for as long as there is room."""
    steps = experiment.steps
    numbers = [
        [Span(f" {number + 1} ", "chip-accent" if number == index else "faint", Item(number))]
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
