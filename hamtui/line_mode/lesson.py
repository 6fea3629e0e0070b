"""The lesson, the formula sheets and the glossary in line mode."""

from collections.abc import Callable, Iterable
from contextlib import suppress

from hamtui.codec.bits import xor
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.wording import listed, quoted
from hamtui.explain.step import Step
from hamtui.learn import BASIC_PART, THEORY_PART, LessonPart
from hamtui.learn.boards import ChoiceBoard, CodeBoard, LessonBoard, TableBoard
from hamtui.learn.exercise import Exercise
from hamtui.learn.glossary import glossary
from hamtui.learn.plain_text import board_lines, choice_letter
from hamtui.line_mode.reader import LineReader
from hamtui.printing.output import Output
from hamtui.quiz.answers.position_list import read_positions
from hamtui.storage.lesson import save_completed_steps

_Sheet = Callable[[Notation], list[Step]]

LESSON_COMMANDS = {"learn": BASIC_PART, "lesson": BASIC_PART, "learn more": THEORY_PART}
FORMULA_COMMANDS: dict[str, _Sheet] = {
    "formulas": BASIC_PART.formulas,
    "formula": BASIC_PART.formulas,
    "more formulas": THEORY_PART.formulas,
    "glossary": glossary,
}
_COMMANDS = "skip, back, formulas, glossary, leave or quit"
_VERDICTS = {"done": "Done. ", "rejected": "Not quite. ", "unfinished": ""}


def print_formulas(sheet: _Sheet, notation: Notation, output: Output) -> None:
    for step in sheet(notation):
        output.print(f"{step.title}:", *(f"  {note}" for note in step.notes))


def play_lesson(part: LessonPart, notation: Notation, reader: LineReader, output: Output) -> bool:
    """Play a chapter of the lesson, and return whether the student reached its end."""
    steps, index = part.steps(notation), 0
    output.print(
        "",
        f"{part.title}. Each step has one task. Type show to see its solution. You can also type "
        f"{_COMMANDS}.",
    )
    while index < len(steps):
        step = steps[index]
        output.print("", f"Step {index + 1} of {len(steps)}: {step.title}", step.text)
        offset = _play_step(Exercise(step), notation, reader, output)
        if offset is None:
            return False
        index = max(index + offset, 0)
    output.print("", "You have reached the end of this chapter. Here is its formula sheet.")
    print_formulas(part.formulas, notation, output)
    if part is BASIC_PART:
        output.print("For the next chapter, Going further, type learn more.")
    else:
        output.print("To get these topics in every round, type topics, and turn them on.")
    return True


def _play_step(
    exercise: Exercise, notation: Notation, reader: LineReader, output: Output
) -> int | None:
    """Play one step. Return 1 to go on, -1 to go back, or None to leave the lesson."""
    step = exercise.step
    output.print(*board_lines(exercise), f"{step.task} Type {_answer_text(step.board)}.")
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
            if exercise.toggled != before:
                output.print(*board_lines(exercise))
            output.print(_VERDICTS[exercise.feedback.state] + exercise.feedback.text)
        except InputError as error:
            output.print(str(error))
    with suppress(InputError):  # only the app uses this record, and it reports a broken one
        save_completed_steps([step.name])
    return 1


def _answer_text(board: LessonBoard) -> str:
    if isinstance(board, ChoiceBoard):
        return listed(map(choice_letter, board.cells), "or")
    if isinstance(board, TableBoard) and not board.picking:
        return "the numbers above the bits to flip, or the whole row"
    return f"the positions to {'pick' if board.picking else 'flip'}"


def _apply_line(exercise: Exercise, line: str) -> None:
    if line in ("show", "hint", "h", "help", "?"):
        exercise.solve()
        return
    for cell in _read_cells(exercise, line):
        exercise.toggle(cell)
        if exercise.feedback.state != "unfinished":
            return


def _read_cells(exercise: Exercise, line: str) -> Iterable[int]:
    """Return the cells that a line asks to flip, pick or choose."""
    board = exercise.step.board
    expected = f"{_answer_text(board)}, or a command: show, {_COMMANDS}"
    if isinstance(board, CodeBoard):
        return read_positions(board.code, line, expected)
    words, bits = line.replace(",", " ").split(), "".join(line.split())
    if isinstance(board, ChoiceBoard):
        for index, choice in enumerate(board.choices):
            if bits.strip("()") in (choice_letter(index), "".join(choice.split()).strip("()")):
                return [index]
    elif not board.picking and len(bits) == len(board.cells) and not bits.strip("01"):
        if bits == exercise.word:
            raise InputError(f"The row is already {bits}. At least one bit must change.")
        return board.cells_with_one(xor(bits, exercise.word))
    elif words and set(words) <= set(map(str, board.cells)):
        return dict.fromkeys(map(int, words))
    raise InputError(f"{quoted(line)} is not an answer to this task. Type {expected}.")
