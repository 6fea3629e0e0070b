"""The working in the Lab: one step at a time in its own view, and the decoding beside others."""

from hamtui.explain.lab.experiment import Experiment
from hamtui.explain.step import Step
from hamtui.explain.working import method_for
from hamtui.render.layout import padded
from hamtui.render.prose import step_lines
from hamtui.render.targets import IndexTarget
from hamtui.render.text import Line, Span, flow, paragraph, plain_text
from hamtui.render.word.scene import Scene

_ROOM_FOR_A_STEP = 6  # the number of lines that a usual step needs
_MIN_WIDTH_FOR_LATER_STEPS = 100  # a narrower panel shows only the titles of later steps
_MORE = "Press w to see all the steps."


def decoding_lines(scene: Scene, width: int, height: int) -> list[Line]:
    """Draw as many whole sentences of the decoding as fit.

    There are always `height` lines, because a change in the number of lines would cause a layout.
    """
    code, more = scene.code, paragraph(_MORE, width, "faint")
    steps = method_for(code).decoding_steps(scene.word)
    title_width, room = max(len(step.title) for step in steps), max(height - len(more), 0)

    def draw(step: Step) -> list[Line]:
        title = step.title.ljust(title_width)  # so that all the steps have the same indent
        return step_lines([step._replace(title=title)], code, width)

    lines: list[Line] = []
    for step in steps:
        whole = draw(step)
        if len(lines) + len(whole) > (height if step is steps[-1] else room):
            counts = range(len(step.notes), 0, -1)
            starts = (draw(step._replace(notes=step.notes[:n], figure=())) for n in counts)
            start = next((part for part in starts if len(lines) + len(part) <= room), [])
            return (padded(lines + start or whole[:room], room) + more)[:height]
        lines += whole
    return padded(lines, height)


def step_scene(experiment: Experiment, index: int) -> Scene:
    """Return the scene of the word at one step of the working."""
    code, step = experiment.code, experiment.steps[index]
    return Scene(
        code,
        step.word or "?" * code.length,
        "word",
        highlighted=frozenset(step.highlighted),
        flipped=experiment.flips if step.word == experiment.received else (),
        show_results=bool(step.word) and "?" not in step.word,
        anchor=step.highlighted[0] if step.highlighted else None,
    )


def working_view_lines(experiment: Experiment, index: int, width: int, height: int) -> list[Line]:
    """Draw one step of the working and, faded, as many earlier and then later steps as fit."""
    steps = experiment.steps
    numbers = [
        [Span(f" {i + 1} ", "chip-accent" if i == index else "faint", IndexTarget(i))]
        for i in range(len(steps))
    ]
    gap: list[Line] = [[]] if height >= 2 * len(steps) + _ROOM_FOR_A_STEP else []

    def faded(number: int) -> list[Line]:
        lines = [[Span(steps[number].title)]]
        if number < index or width >= _MIN_WIDTH_FOR_LATER_STEPS:
            lines = step_lines([steps[number]], experiment.code, width)
        return gap + [[Span(plain_text(line), "faint", IndexTarget(number))] for line in lines]

    head = flow(numbers, width, 0)
    shown = gap + step_lines([steps[index]], experiment.code, width)
    room = height - len(head)
    for number in reversed(range(index)):
        if len(lines := faded(number)) + len(shown) > room:
            break
        shown[:0] = lines
    for number in range(index + 1, len(steps)):
        if len(shown) >= room:
            break
        shown += faded(number)[: room - len(shown)]
    return head + shown
