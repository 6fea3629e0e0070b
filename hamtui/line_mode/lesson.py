"""The lesson and the formula sheet in line mode."""

from contextlib import suppress

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.learn.exercise import Exercise
from hamtui.learn.lesson import FIRST, FURTHER, Part
from hamtui.line_mode.lines import Lines
from hamtui.printing.output import Output
from hamtui.quiz.answers.position_list import read_positions
from hamtui.storage.lesson import save_done

LEARN = {"learn": FIRST, "lesson": FIRST, "learn more": FURTHER}
FORMULAS = {"formulas": FIRST, "formula": FIRST, "more formulas": FURTHER}
_COMMANDS = "positions, or show, skip, back, formulas, leave or quit"


def print_formulas(part: Part, notation: Notation, output: Output) -> None:
    for step in part.formulas(notation):
        output.say(f"{step.title}:", *(f"  {note}" for note in step.notes))


def play_lesson(part: Part, notation: Notation, lines: Lines, output: Output) -> bool:
    """Return whether it was played to its end."""
    steps, index = part.steps(notation), 0
    output.say("", f"The lesson. To flip or pick bits, type {_COMMANDS}.")
    while index < len(steps):
        step = steps[index]
        output.say("", f"Step {index + 1} of {len(steps)}: {step.title}", step.text)
        move = _play(Exercise(step), notation, lines, output)
        if move is None:
            return False
        index = max(index + move, 0)
    output.say("", "That is the whole lesson. Here it is on one page.")
    print_formulas(part, notation, output)
    if part is FIRST:
        output.say("For matrices, polynomials and the noisy channel, type learn more.")
    return True


def _play(exercise: Exercise, notation: Notation, lines: Lines, output: Output) -> int | None:
    """Return how many steps to go on; None to leave the lesson."""
    output.say(*exercise.board_lines(), exercise.step.task)
    while not exercise.done:
        try:
            line = lines.read().lower()
            if line in ("skip", "back", "leave"):
                return {"skip": 1, "back": -1}.get(line)
            if line in FORMULAS:
                print_formulas(FORMULAS[line], notation, output)
                continue
            before = exercise.touched
            _touch(exercise, line)
            output.say(*(exercise.board_lines() if exercise.touched != before else ()))
            output.say(("Done. " if exercise.done else "") + exercise.remark.text)
        except InputError as error:
            output.say(str(error))
    with suppress(InputError):  # only the app reads it, and the app says if it cannot
        save_done([exercise.step.name])
    return 1


def _touch(exercise: Exercise, line: str) -> None:
    if line in ("show", "hint", "h", "help", "?"):
        exercise.solve()
        return
    for position in read_positions(exercise.step.code, line, _COMMANDS):
        exercise.touch(position)
        if exercise.remark.state != "going":
            return
