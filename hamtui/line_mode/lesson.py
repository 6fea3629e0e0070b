"""The lesson and the formula sheet in line mode."""

from contextlib import suppress

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.learn import BASIC_PART, THEORY_PART, LessonPart
from hamtui.learn.exercise import Exercise
from hamtui.line_mode.reader import LineReader
from hamtui.printing.output import Output
from hamtui.quiz.answers.position_list import read_positions
from hamtui.storage.lesson import save_completed_steps

LESSON_COMMANDS = {"learn": BASIC_PART, "lesson": BASIC_PART, "learn more": THEORY_PART}
FORMULA_COMMANDS = {"formulas": BASIC_PART, "formula": BASIC_PART, "more formulas": THEORY_PART}
_INPUT_HINT = "positions, or show, skip, back, formulas, leave or quit"


def print_formulas(part: LessonPart, notation: Notation, output: Output) -> None:
    for step in part.formulas(notation):
        output.print(f"{step.title}:", *(f"  {note}" for note in step.notes))


def play_lesson(part: LessonPart, notation: Notation, reader: LineReader, output: Output) -> bool:
    """Play a part of the lesson, and return whether the student reached its end."""
    steps, index = part.steps(notation), 0
    output.print("", f"The lesson. To flip or pick bits, type {_INPUT_HINT}.")
    while index < len(steps):
        step = steps[index]
        output.print("", f"Step {index + 1} of {len(steps)}: {step.title}", step.text)
        offset = _play_step(Exercise(step), notation, reader, output)
        if offset is None:
            return False
        index = max(index + offset, 0)
    output.print("", "That is the whole lesson. Here it is on one page.")
    print_formulas(part, notation, output)
    if part is BASIC_PART:
        output.print("For matrices, polynomials and the noisy channel, type learn more.")
    return True


def _play_step(
    exercise: Exercise, notation: Notation, reader: LineReader, output: Output
) -> int | None:
    """Play one step. Return 1 to go on, -1 to go back, or None to leave the lesson."""
    output.print(*exercise.board_lines(), exercise.step.task)
    while not exercise.done:
        try:
            line = reader.read().lower()
            if line in ("skip", "back", "leave"):
                return {"skip": 1, "back": -1}.get(line)
            if line in FORMULA_COMMANDS:
                print_formulas(FORMULA_COMMANDS[line], notation, output)
                continue
            before = exercise.toggled
            _apply_line(exercise, line)
            output.print(*(exercise.board_lines() if exercise.toggled != before else ()))
            output.print(("Done. " if exercise.done else "") + exercise.feedback.text)
        except InputError as error:
            output.print(str(error))
    with suppress(InputError):  # only the app uses this record, and it reports a broken one
        save_completed_steps([exercise.step.name])
    return 1


def _apply_line(exercise: Exercise, line: str) -> None:
    if line in ("show", "hint", "h", "help", "?"):
        exercise.solve()
        return
    for position in read_positions(exercise.step.code, line, _INPUT_HINT):
        exercise.toggle(position)
        if exercise.feedback.state != "unfinished":
            return
