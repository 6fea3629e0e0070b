"""The printed key to one paper: a table of its answers, and then their working."""

from collections.abc import Iterator
from html import escape

from hamtui.explain.step import Step
from hamtui.quiz.question import marks_number
from hamtui.quiz.types import QUESTION_TYPES
from hamtui.sheets.html_layout import (
    LINE_HEIGHT,
    NOTE_CHARS,
    PAGE_HEIGHT,
    Block,
    join_blocks,
    line_count,
    paginate,
    typeset,
    typeset_word,
)
from hamtui.sheets.sheet import Paper, SheetQuestion

_ROW_HEIGHT, _SMALL_LINE_HEIGHT, _MARGIN = 5.3, 4.3, 3  # millimetres
_ANSWER_CHARS, _STEP_CHARS, _TITLE_CHARS = 42, 83, 14  # in one line
_MAX_TABLE_HEIGHT = PAGE_HEIGHT - 50  # so that it starts under the heading


def key_blocks(paper: Paper, command: str) -> Iterator[Block]:
    for rows in paginate(_answer_rows(paper), _MAX_TABLE_HEIGHT):
        yield join_blocks(rows, "<table class='answers'>", "</table>", 2 * _MARGIN + 1)
    for entry in paper.questions:
        for blocks in paginate(_solution_blocks(entry), PAGE_HEIGHT - _MARGIN):
            yield join_blocks(blocks, "<div class='solution'>", "</div>", _MARGIN)
    html = f"<p class='note'>To make this sheet again, run: <code>{escape(command)}</code></p>"
    yield Block(html, _SMALL_LINE_HEIGHT * (line_count(command, NOTE_CHARS) + 1))


def _answer_rows(paper: Paper) -> Iterator[Block]:
    def row(*cells: str, lines: int = 1) -> Block:
        shown = cells if paper.questions[0].marks else cells[:-1]
        html = "".join(f"<td>{cell}</td>" for cell in shown)
        return Block(f"<tr>{html}</tr>", _ROW_HEIGHT * lines)

    yield row("", "<b>Question type</b>", "<b>Answer</b>", "<b>Marks</b>")
    for entry in paper.questions:
        answer = f"<code>{typeset_word(entry.answer, entry.question.code)}</code>"
        title, lines = QUESTION_TYPES[entry.kind].title, line_count(entry.answer, _ANSWER_CHARS)
        yield row(str(entry.number), title, answer, marks_number(entry.marks or 0), lines=lines)
    if total := sum(entry.marks or 0 for entry in paper.questions):
        yield row("", "Total", "", marks_number(total))


def _solution_blocks(entry: SheetQuestion) -> Iterator[Block]:
    question, answer = entry.question, f"{entry.number}. Answer: {entry.answer}"
    given = [fact.lines[0] for fact in question.facts if len(fact.rows) == 1]
    height = LINE_HEIGHT * line_count(answer, _ANSWER_CHARS + 15) + 1
    yield Block(f"<p><b>{typeset(answer)}</b></p>", height)
    if data := "; ".join(filter(None, [question.convention_text, *given])):
        yield _note_block(data, typeset(data))
    for line in filter(None, question.task_with_setting.splitlines()):
        yield _note_block(line, escape(line) if question.task_is_from_pack else typeset(line))
    for step in question.steps:
        yield from _step_blocks(step)


def _note_block(text: str, html: str) -> Block:
    height = _SMALL_LINE_HEIGHT * line_count(text, NOTE_CHARS) + 1
    return Block(f"<p class='note' dir='auto'>{html}</p>", height)


def _step_blocks(step: Step) -> Iterator[Block]:
    """Yield a block for each line, so that a long division can continue on the next page."""
    lines = [(note, typeset(note)) for note in step.notes]
    lines += [(line, f"<pre>{escape(line) or ' '}</pre>") for line in step.figure]
    for index, (text, html) in enumerate(lines):
        title = "" if index else step.title
        count = max(line_count(text, _STEP_CHARS), line_count(title, _TITLE_CHARS), 1)
        html = f"<div class='step'><b>{typeset(title)}</b><div>{html}</div></div>"
        yield Block(html, _SMALL_LINE_HEIGHT * count)
