"""The printed key to one paper: a table of its answers, and then their working."""

from collections.abc import Iterator
from html import escape

from hamtui.explain.step import Step
from hamtui.quiz.question import figure
from hamtui.quiz.types import QUESTION_TYPES
from hamtui.sheets.html_layout import LINE, PAGE, Block, in_fours, joined, lines_in, packed, typeset
from hamtui.sheets.sheet import Paper, SheetQuestion

_ROW, _SMALL_LINE, _AFTER = 5.3, 4.3, 3  # millimetres, as in html_layout.py
_IN_AN_ANSWER, _IN_A_NOTE, _IN_A_STEP, _IN_A_TITLE = 42, 98, 83, 14  # characters
_TALLEST_TABLE = PAGE - 50  # so that it starts under the heading


def key_blocks(paper: Paper, command: str) -> Iterator[Block]:
    for rows in packed(_answers(paper), _TALLEST_TABLE):
        yield joined(rows, "<table class='answers'>", "</table>", 2 * _AFTER + 1)
    for item in paper.items:
        for blocks in packed(_solution(item), PAGE - _AFTER):
            yield joined(blocks, "<div class='solution'>", "</div>", _AFTER)
    html = f"<p class='note'>To make this sheet again: <code>{escape(command)}</code></p>"
    yield Block(html, _SMALL_LINE * (lines_in(command, _IN_A_NOTE) + 1))


def _answers(paper: Paper) -> Iterator[Block]:
    def row(*cells: str, lines: int = 1) -> Block:
        shown = cells if paper.items[0].marks else cells[:-1]
        return Block(f"<tr>{''.join(f'<td>{cell}</td>' for cell in shown)}</tr>", _ROW * lines)

    yield row("", "<b>Question</b>", "<b>Answer</b>", "<b>Marks</b>")
    for item in paper.items:
        answer = f"<code>{in_fours(item.answer, item.question.code)}</code>"
        title, lines = QUESTION_TYPES[item.kind].title, lines_in(item.answer, _IN_AN_ANSWER)
        yield row(str(item.number), title, answer, figure(item.marks or 0), lines=lines)
    if total := sum(item.marks or 0 for item in paper.items):
        yield row("", "Total", "", figure(total))


def _solution(item: SheetQuestion) -> Iterator[Block]:
    question, answer = item.question, f"{item.number}. Answer: {item.answer}"
    given = [fact.lines[0] for fact in question.facts if len(fact.rows) == 1]
    asked = " ".join([question.task, "; ".join(filter(None, [*given, question.convention_text]))])
    yield Block(
        f"<p><b>{typeset(answer)}</b></p><p class='note'>{typeset(asked)}</p>",
        LINE * lines_in(answer, _IN_AN_ANSWER + 15) + _SMALL_LINE * lines_in(asked, _IN_A_NOTE) + 2,
    )
    for step in question.steps:
        yield from _step(step)


def _step(step: Step) -> Iterator[Block]:
    """A block for each line, so that a long division can run over a page."""
    lines = [(note, typeset(note)) for note in step.notes]
    lines += [(line, f"<pre>{escape(line) or ' '}</pre>") for line in step.figure]
    for index, (text, html) in enumerate(lines):
        title = "" if index else step.title
        count = max(lines_in(text, _IN_A_STEP), lines_in(title, _IN_A_TITLE), 1)
        html = f"<div class='step'><b>{typeset(title)}</b><div>{html}</div></div>"
        yield Block(html, _SMALL_LINE * count)
