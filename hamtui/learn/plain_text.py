"""A step's board as plain text, for line mode and the manual."""

from string import ascii_lowercase

from hamtui.codec.labels import check_names
from hamtui.explain.math_text import positions_text
from hamtui.explain.working.phrases import check_result, ones_text
from hamtui.learn.boards import ChoiceBoard, CodeBoard, TableBoard, TableRow
from hamtui.learn.exercise import Exercise


def board_lines(exercise: Exercise) -> list[str]:
    board = exercise.step.board
    if isinstance(board, ChoiceBoard):
        choices = (f"({choice_letter(i)}) {choice}" for i, choice in enumerate(board.choices))
        chosen = (f"Chosen: ({choice_letter(i)})" for i in exercise.toggled)
        return [f"{board.title}:", *board.lines, "   ".join(choices), *chosen]
    if isinstance(board, CodeBoard):
        lines = _code_lines(board, exercise)
    else:
        lines = _table_lines(board, exercise.word)
    if board.picking and exercise.toggled:
        lines.append(f"Picked: {positions_text(sorted(exercise.toggled))}")
    return lines


def choice_letter(index: int) -> str:
    return ascii_lowercase[index]


def _code_lines(board: CodeBoard, exercise: Exercise) -> list[str]:
    code, word = board.code, exercise.word
    ends = f"position {code.positions[0]} on the left, {code.positions[-1]} on the right"
    lines = [f"{board.row_name.capitalize()}: {word} ({ends})"]
    for group in board.shown_groups(exercise.done):
        check = code.checks(word)[group]
        where = "all the bits" if check.overall else positions_text(check.positions)
        line = f"{check_names(code)[group]} checks {where}"
        if board.shows_results(exercise.done):
            line += f": {ones_text(check.ones)}, so the check {check_result(check.holds)}"
        lines.append(line)
    return lines


def _table_lines(board: TableBoard, word: str) -> list[str]:
    rows = [TableRow(board.heading, [str(cell) for cell in board.cells]), *board.rows]
    if not board.picking:
        rows += [TableRow(board.row_name, word), *board.working(word)]
    indent = max(len(row.label) for row in rows) + 1
    pitch = max(len(entry) for row in rows for entry in row.entries) + 2
    lines = (label.ljust(indent) + "".join(e.rjust(pitch) for e in row) for label, row in rows)
    return [f"{board.title}:", *(line.rstrip() for line in lines if line.strip())]
