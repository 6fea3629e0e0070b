"""A running sprint: the clock and the score, the word, and the verdict on the previous one."""

import math
from collections.abc import Sequence
from dataclasses import replace

from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.explain.step import Fact
from hamtui.explain.working import method_for
from hamtui.quiz.rounds.sprint import Sprint, SprintAnswer, SprintPlan
from hamtui.render.quiz.rounds import credit_symbol
from hamtui.render.targets import KeyTarget
from hamtui.render.text import Line, Span, bar, flow, left_and_right, paragraph, wrap
from hamtui.render.word.board import board
from hamtui.render.word.scene import Scene

ENTER = KeyTarget("enter")
_FINAL_SECONDS = 10  # the clock changes its colour when no more than this is left
_MAX_BAR_WIDTH, _MAX_TITLE_WIDTH = 60, 74
_WIDTH_WITHOUT_BAR = len("60:00 left    Score -100   Best 100")


def clock_line(sprint: Sprint, best: int | None, width: int) -> Line:
    """Draw the time that is left, the score and the best score."""
    left, score = math.ceil(sprint.seconds_left), sprint.record.score
    is_ending = sprint.started and left <= _FINAL_SECONDS
    clock = [Span(f"{left // 60}:{left % 60:02} left  ", "bad" if is_ending else "bold")]
    bar_width = min(width - _WIDTH_WITHOUT_BAR - 4, _MAX_BAR_WIDTH)
    if bar_width >= 8:
        clock += bar(left / sprint.plan.seconds, bar_width, "bad" if is_ending else "bar")
    is_ahead = best is not None and score > best
    scores = [Span(f" Score {score} ", "chip-good" if is_ahead else "bold")]
    return left_and_right(clock, scores + ([Span(f"  Best {best}")] if best else []), width)


def title(code: Code) -> str:
    """Name the code in a title that fits in 80 columns, as the student needs its convention."""
    titles = f"Sprint: {describe(code)}", describe(code)
    return next((t for t in titles if len(t) <= _MAX_TITLE_WIDTH), describe(code, short=True))


def code_lines(code: Code, width: int) -> list[Line]:
    text = describe(code)
    return paragraph(text if len(text) <= width else describe(code, short=True), width, "faint")


def statement_lines(word: str, facts: Sequence[Fact], width: int) -> list[Line]:
    """Draw the question and the word, with any facts that define the code."""
    parts = [[Span("Which bit is flipped?", "bold")]]
    for fact in Fact("Received", word), *facts:
        parts.append([Span(f"{fact.label}: ", "faint"), Span(";  ".join(fact.rows), "bold")])
    return [line for row in flow(parts, width, 2) for line in wrap(row, width)]


def word_lines(scene: Scene, width: int, height: int) -> list[Line]:
    """Draw the cells. The cursor's line is kept while there is no cursor, so that nothing moves."""
    height += len(scene.matrix_rows)
    if scene.cursor is None:
        return [*board(scene, width, height - 1), []]
    return board(scene, width, height)


def prompt_lines(plan: SprintPlan, typed: str, problem: str, width: int) -> list[Line]:
    """Say how to answer, or show what has been typed, or why it was not accepted."""
    if problem:
        return paragraph(problem, width, "bad")
    if typed:
        enter = Span("Press Enter.", "faint", ENTER)
        return [[Span("Answer ", "accent"), Span(f"{typed:_<4}", "bold"), Span("  "), enter]]
    if plan.takes_one_digit:
        texts = ["Type the position, or click the cell. You do not need to press Enter."]
        texts += ["Type the position, or click the cell."]
    else:
        texts = ["Type the position and press Enter, or click the cell."]
        texts += ["Type the position and press Enter."]
    return paragraph(
        next((text for text in texts if len(text) <= width), texts[-1]), width, "faint"
    )


def rules_lines(width: int) -> list[Line]:
    rules = "A correct answer gains one point, and an incorrect answer costs one point."
    return paragraph(f"The clock starts with your first answer.\n{rules}", width)


def answer_symbols(answers: Sequence[SprintAnswer], width: int) -> Line:
    """Draw a ✓ or a ✗ for each of the latest answers."""
    symbols = (credit_symbol(answer.correct) for answer in answers[-max(width // 2, 1) :])
    return [symbol._replace(text=f"{symbol.text} ") for symbol in symbols]


def previous_word_lines(sprint: Sprint, width: int) -> list[Line]:
    """Draw the verdict. After an incorrect answer, show the flipped bit and the failing checks."""
    answer, code = sprint.answers[-1], sprint.plan.code
    fact = f" In the previous word, position {answer.flipped} was flipped."
    if answer.correct:
        time = "" if answer.seconds is None else f" Time: {answer.seconds:.1f} seconds."
        return wrap([Span(" Correct ", "chip-good"), Span(fact), Span(time, "faint")], width)
    text = f"{fact} You answered {answer.position}."
    lines = wrap([Span(" Incorrect ", "chip-bad"), Span(text)], width)
    scene = Scene(code, answer.word, "previous", flipped=[answer.flipped], anchor=answer.flipped)
    if not method_for(code).checks_by_groups:
        syndrome = paragraph(f"Its syndrome is {code.decode(answer.word).syndrome}.", width)
        return lines + board(replace(scene, hide_groups=True), width, 2) + syndrome
    failing = [group for group, check in enumerate(scene.checks) if not check.holds]
    return lines + board(replace(scene, shown_groups=failing), width, 2 + len(failing))
