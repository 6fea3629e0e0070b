"""The boards of the lesson: a word with its groups, a table of bits, or answers to choose from."""

from collections.abc import Callable, Collection, Iterable, Mapping

from hamtui.learn.boards import ChoiceBoard, CodeBoard, TableBoard, TableRow
from hamtui.learn.exercise import Exercise
from hamtui.render.targets import CellTarget, PositionTarget
from hamtui.render.text import Line, Span, fit, paragraph
from hamtui.render.word.board import board as word_board
from hamtui.render.word.scene import Scene

_MAX_PITCH = 6


def exercise_lines(exercise: Exercise, cursor: int, width: int, height: int) -> list[Line]:
    board = exercise.step.board
    if isinstance(board, CodeBoard):
        return word_board(_scene(board, exercise, cursor), width, height)
    if isinstance(board, TableBoard):
        return _table_lines(board, exercise, cursor, width, height)
    return _choice_lines(board, exercise, cursor, width, height)


def _scene(board: CodeBoard, exercise: Exercise, cursor: int) -> Scene:
    return Scene(
        board.code,
        exercise.word,
        board.row_name,
        sent=board.word if board.flips_are_errors else None,
        cursor=cursor,
        flipped=exercise.toggled if board.flips_are_errors else (),
        tags=dict.fromkeys(exercise.toggled, "•") if board.picking else {},
        shown_groups=board.shown_groups(exercise.done),
        show_results=board.shows_results(exercise.done),
        show_stripes=not board.hides_checks and (exercise.done or not board.picking),
        hide_groups=board.hides_labels and not exercise.done,
    )


def _table_lines(
    board: TableBoard, exercise: Exercise, cursor: int, width: int, height: int
) -> list[Line]:
    cells, working = board.cells, board.working(exercise.word)
    labels = (board.heading, board.row_name, *(row.label for row in (*board.rows, *working)))
    gutter = max(max(map(len, labels)), 10) + 2
    longest = max((len(entry) for row in board.rows for entry in row.entries), default=1)
    pitch = max(min((width - gutter) // len(cells), _MAX_PITCH), longest + 1)
    gutter = min(gutter, max(width - pitch * len(cells), 2))
    cell_width = pitch - 1 if pitch > 3 else pitch

    def line(label: Span, spans: Iterable[Span]) -> Line:
        gap = Span(" " * (pitch - cell_width))
        return [
            *fit([label], gutter - 1),
            Span(" "),
            *(part for span in spans for part in (span, gap)),
        ]

    def row_line(row: TableRow, role: Callable[[str], str]) -> Line:
        spans = (
            Span(
                f"{entry:^{cell_width}}",
                "chip-highlight" if cell == cursor and row in board.rows else role(entry),
                PositionTarget(cell),
            )
            for cell, entry in zip(cells, row.entries, strict=True)
        )
        return line(Span(row.label), spans)

    def bit_role(entry: str) -> str:
        return "faint" if entry == "0" else "bold"

    marks = ["•" if cell in exercise.toggled else " " for cell in cells]
    texts = dict(zip(cells, marks if board.picking else exercise.word, strict=True))
    numbers = [str(cell)[1 - pitch :] for cell in cells]  # a narrow column has only the last digit
    above = [row_line(TableRow(board.heading, numbers), lambda entry: "faint")]
    above += [row_line(row, bit_role) for row in board.rows]
    below = [row_line(row, bit_role) for row in working]
    errors = exercise.toggled if board.flips_are_errors else ()
    top, middle, bottom, caret = _cell_rows(texts, errors, cursor, cell_width)
    word, blank = line(Span(board.row_name, "bold"), middle), Span("")
    if len(above) + len(below) + 4 > height:
        return [*above, word, line(blank, caret), *below]
    return [*above, line(blank, top), word, line(blank, bottom), line(blank, caret), *below]


def _choice_lines(
    board: ChoiceBoard, exercise: Exercise, cursor: int, width: int, height: int
) -> list[Line]:
    given = [line for text in board.lines for line in paragraph(text, width)]
    cell_width = max(map(len, board.choices)) + 4
    per_line = max((width + 2) // (cell_width + 2), 1)
    texts = {
        i: f"{text} •" if i in exercise.toggled else text for i, text in enumerate(board.choices)
    }
    rows = _cell_rows(texts, (), cursor, cell_width)
    if len(given) + len(rows) > height or per_line < len(board.choices):
        rows = rows[1::2]
    lines = [
        [part for span in row[start : start + per_line] for part in (span, Span("  "))][:-1]
        for start in range(0, len(board.choices), per_line)
        for row in rows
    ]
    return [*given, *([[]] if len(given) + len(lines) < height else []), *lines]


def _cell_rows(
    texts: Mapping[int, str], errors: Collection[int], cursor: int, width: int
) -> list[Line]:
    """Return four rows with a span for each cell: top border, text, bottom border and cursor."""
    columns = []
    for cell, text in texts.items():
        colour, target = "bad" if cell in errors else "data", CellTarget(cell)
        text = f"*{text}*" if cell in errors and width >= 3 else text
        columns.append(
            [
                Span("▄" * width, f"edge-{colour}", target),
                Span(f"{text:^{width}}", f"chip-{colour}", target),
                Span("▀" * width, f"edge-{colour}", target),
                Span(f"{'▲' if cell == cursor else '':^{width}}", "accent"),
            ]
        )
    return [list(row) for row in zip(*columns, strict=True)]
