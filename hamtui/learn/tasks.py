"""Goals that several steps share: writing a word in a table, and flipping a number of bits."""

from collections.abc import Callable, Sequence
from functools import reduce

from hamtui.codec.bits import xor
from hamtui.explain.math_text import xor_text
from hamtui.learn.boards import TableBoard
from hamtui.learn.exercise import Goal, MoveFeedback, require


def writing_goal(board: TableBoard, word: str, reason: Callable[[int], str], done: str) -> Goal:
    """Return a goal that needs the cells to show this word.

    `reason` takes the index of a column, and says why its cell must stay as it is.
    """
    changes = board.cells_with_one(xor(board.word, word))
    return require(changes, lambda cell: reason(board.cells.index(cell)), done)


def xor_goal(board: TableBoard, rows: Sequence[str], done: str) -> Goal:
    """Return a goal that needs the cells, which start at 0, to show the XOR of these rows."""

    def reason(index: int) -> str:
        column = "".join(row[index] for row in rows)
        return f"That column gives {xor_text(column)}, so its bit must stay 0."

    return writing_goal(board, reduce(xor, rows), reason, done)


def two_flips_goal(
    solution: Sequence[int],
    after_one: Callable[[int], str],
    after_two: Callable[[frozenset[int]], MoveFeedback],
) -> Goal:
    """Return a goal for any two flips, which `after_two` judges. A third flip is rejected."""

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        if len(toggled) > 2:
            return MoveFeedback("rejected", "That would be three errors. Flip one bit back first.")
        if len(toggled) == 1:
            return MoveFeedback("unfinished", f"{after_one(min(toggled))} Now flip a second bit.")
        return after_two(toggled)

    return Goal(check_move, solution)
