"""Laying out the Lab: its top line, the chosen view, and the verdict."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from hamtui.explain.experiment import Experiment, what_it_covers, why_covered
from hamtui.render.board import board
from hamtui.render.errors import error_table
from hamtui.render.grid import grid
from hamtui.render.matrices import matrices
from hamtui.render.prose import coloured, step_lines, verdict_lines
from hamtui.render.scene import Scene
from hamtui.render.text import (
    Line,
    Span,
    beside,
    block_width,
    choice,
    flow,
    paragraph,
    spread,
    width_of,
    wrap,
)
from hamtui.render.venn import has_venn, venn
from hamtui.tui.screens.base import Layout

if TYPE_CHECKING:
    from hamtui.tui.screens.lab import LabScreen

VIEWS = ("Board", "Venn", "Grid", "Matrix", "Errors", "Working")
SENT, RECEIVED = -2, -1  # rows of the board; from 0 up, the parity groups
_PANEL_HEIGHT = 17
_ADVICE = {
    "Data": "Type bits, or 0x and hex. For a number or letters, add --as decimal or --as text.",
    "Word": "Type or paste the word as it arrived. Nothing is assumed about what was sent.",
    "Length": "Type how many data bits to send, from 1 to 256.",
}


def draw_lab(lab: LabScreen, width: int, height: int) -> Layout:
    experiment = lab.experiment
    head = [_top_line(lab, width)] if height > 10 or lab.editing else []
    if lab.view == "Working":
        return Layout(_working(lab, width, height - len(head)), head)
    scene = _scene(lab)
    verdict = verdict_lines(experiment.verdict, width)
    # Where space is short, the line on the cursor gives way to the truth about a fooled decoder.
    why = wrap(coloured(_why(lab, scene), experiment.code, "faint"), width)
    spacious = height >= len(experiment.code.groups) + 16
    foot = verdict + why * (height > 12 and (spacious or not experiment.verdict.truth))
    foot = why if lab.editing and height <= 12 else foot
    room = height - len(head) - max(len(foot), 3 + spacious if height > 12 else 0)
    gap: list[Line] = [[]]

    if room - _PANEL_HEIGHT - 3 >= len(experiment.code.groups) + 8 and width >= 76:
        main = board(scene, width, room - _PANEL_HEIGHT - 3)
        left = room - len(main) - 4
        foot += [[]] * (4 - len(foot))
        panels = (
            _panels(experiment, scene, width, left)
            if lab.view == "Board"
            else _view(lab.view, experiment, scene, width, left)
        )
        return Layout([*gap, *main, *gap, *foot, *gap, *panels], head)
    body = _view(lab.view, experiment, scene, width, room)
    body = gap * (len(body) + 1 < room) + body
    wanted = ("cell", lab.cursor) if scene.group is None else ("group", scene.group)
    rows = [row for row, line in enumerate(body) if any(span.target == wanted for span in line)]
    return Layout(body, head, foot, rows[-1] if rows and lab.view in VIEWS[:3] else None)


def _scene(lab: LabScreen) -> Scene:
    experiment, code = lab.experiment, lab.experiment.code
    what, which = lab.hovered or (("group", lab.row) if lab.row >= 0 else ("cell", lab.cursor))
    group = int(which) if what == "group" and int(which) < len(code.groups) else None
    blamed = experiment.decoded.position
    return Scene(
        code,
        experiment.received,
        sent=experiment.sent,
        cursor=lab.cursor,
        on_sent=lab.row == SENT,
        focus=int(which) if group is None and which in code.column else None,
        group=group,
        lit=() if group is None else frozenset(code.members[group]),
        flipped=frozenset(experiment.flips),
        marks={} if blamed is None else {blamed: "✗"},
        rows=range(len(code.groups)),
    )


def _why(lab: LabScreen, scene: Scene) -> str:
    if lab.editing:
        return _ADVICE[lab.editing]
    if scene.group is not None:
        return what_it_covers(scene.code, scene.group)
    return why_covered(scene.code, lab.cursor if scene.focus is None else scene.focus)


def _top_line(lab: LabScreen, width: int) -> Line:
    if lab.editing:
        return [Span(f"{lab.editing} ", "accent"), *lab.field.draw(width - len(lab.editing) - 1)]
    tabs = [choice(view, view == lab.view, ("view", view)) for view in VIEWS]
    if width < 70:
        tabs = [Span(f" {lab.view} ", "chip-accent", ("key", "v"))]
    data = lab.experiment.data
    line = [Span("Data ", "faint", ("key", "d"))]
    if data is None:
        return spread([*line, Span("unknown", "faint")], tabs, width)
    room = width - width_of(tabs) - 15
    shown = data if len(data) <= room else data[: room - 1]
    line += [Span(bit, "bold", ("data", index)) for index, bit in enumerate(shown)]
    line.append(Span("…" * (shown != data) + " ", "faint"))
    line += [Span(" - ", "accent", ("key", "-")), Span(" + ", "accent", ("key", "+"))]
    return spread(line, tabs, width)


def _view(name: str, experiment: Experiment, scene: Scene, width: int, height: int) -> list[Line]:
    code = experiment.code
    if name == "Venn" and not has_venn(code):
        text = f"Three circles hold three checks, and this code has {code.syndrome_bits}."
        button = [Span(" Switch to 4 data bits ", "chip-accent", ("size", 4)), Span(" or press l")]
        return [*paragraph(text, width), *[[], button] * (experiment.notation.given_code is None)]
    if name == "Grid" and not code.positional:
        return paragraph(
            "The grid needs parity bits at the powers of two. See the matrix view.", width
        )
    if name == "Venn":
        return venn(scene, width)
    if name == "Grid":
        return grid(scene, width, height)
    if name == "Matrix":
        return matrices(scene, experiment.data, width)
    if name == "Errors":
        return [*error_table(code, width), *paragraph("Click a column to try one.", width, "faint")]
    return board(scene, width, height)


def _panels(experiment: Experiment, scene: Scene, width: int, height: int) -> list[Line]:
    """On a large terminal, as many of the other views as fit under the board."""
    code = experiment.code
    names = ["Venn"] * has_venn(code) + ["Grid"] * code.positional
    names[1:1] = ["Matrix"] * (code.length <= 22) + ["Errors"]
    columns: list[list[Line]] = []
    for name in names:
        title = [Span(name, "accent", ("view", name))]
        panel = [title, *_view(name, experiment, scene, min(width, 100), height - 1)]
        # Try it in a column of its own, then under each column in turn.
        options = [[*columns, panel]] + [
            [*columns[:i], [*column, [], *panel], *columns[i + 1 :]]
            for i, column in enumerate(columns)
        ]
        columns = next(
            (
                option
                for option in options
                if max(map(len, option)) <= height
                and sum(block_width(column) + 4 for column in option) - 4 <= width
            ),
            columns,
        )
    return beside(columns, 4) if columns else []


def _working(lab: LabScreen, width: int, height: int) -> list[Line]:
    experiment, code = lab.experiment, lab.experiment.code
    steps = experiment.steps
    index = min(lab.step, len(steps) - 1)
    step = steps[index]
    flipped = experiment.flips if step.word == experiment.received else ()
    scene = Scene(
        code, step.word or "?" * code.length, "word", lit=frozenset(step.lit), flipped=flipped
    )
    scene = replace(scene, anchor=step.lit[0] if step.lit else None)
    dots = [[choice(n + 1, n == index, ("step", n))] for n in range(len(steps))]
    lines = [
        *board(scene, width, max(min(height - 10, 12), 2)),
        *flow([[Span("step    ", "faint")], *dots], width, 0),
        [],
    ]
    lines = [[]] * (height > 12) + lines
    current = step_lines([step], code, width)
    # Earlier steps stay above the current one, faded, for as long as there is room.
    earlier = step_lines(steps[max(index - height, 0) : index], code, width)
    room = max(height - len(lines) - len(current), 0)
    faded = [[span._replace(role="faint") for span in line] for line in earlier]
    return lines + faded[max(len(faded) - room, 0) :] + current
