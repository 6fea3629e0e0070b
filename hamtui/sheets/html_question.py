"""One question of a printed paper. What its page has to spare goes to the room for working."""

from collections.abc import Iterator, Sequence
from html import escape

from hamtui.codec.definitions.cyclic import generator_of
from hamtui.codec.polynomials import term_text
from hamtui.quiz.question import ConventionScope, Question, instruction, marks_text
from hamtui.sheets.html_layout import (
    IN_A_LINE,
    LINE,
    PAGE,
    Block,
    in_fours,
    joined,
    lines_in,
    packed,
    prose_blocks,
    typeset,
)
from hamtui.sheets.sheet import SheetQuestion

_WIDTH, _TALLEST_MATRIX = 158, 190
_BOX, _NUMBERED_BOX, _BOXES_IN_A_ROW = 7.5, 13, 24
_BOXES_BESIDE_A_NAME = 19
_ENTRY = 5.2  # of a matrix, unless that would make it too large
_AROUND = 7  # a question's rule and margins
_LEAST_ROOM, _MOST_ROOM, _ROOM_FOR_A_LINE = 10, 30, 3


def question_blocks(item: SheetQuestion) -> Iterator[Block]:
    """One, unless the question is too long for a page."""
    question = item.question
    marks = f"<span class='marks'>[{marks_text(item.marks)}]</span>" if item.marks else ""
    lines = sum(1 + len(step.figure) for step in question.steps)
    room = min(max(lines * _ROOM_FOR_A_LINE, _LEAST_ROOM), _MOST_ROOM)
    answer = _answer(question)
    last = Block(f"<div class='room'></div>{answer.html}", room + answer.height)
    pieces = packed([*_asking(question, marks), *_given(question), last], PAGE - 2 * _AROUND)
    for blocks in pieces:
        opening = (
            f"<article style='--room: {room if blocks is pieces[-1] else 0}'>"
            f"<b class='number'>{item.number}</b>"
        )
        opening += "" if blocks is pieces[0] else "<p class='note'>Continued.</p>"
        yield joined(blocks, opening, "</article>", _AROUND)


def _asking(question: Question, marks: str) -> Iterator[Block]:
    yield from prose_blocks(question.lead, front=marks)
    task = f"<p class='task'>{'' if question.lead else marks}{typeset(question.task)}</p>"
    yield Block(task, LINE * lines_in(question.task) + 1)
    if question.has_convention:
        yield Block(f"<p><span class='own'>{question.convention_text}</span></p>", LINE + 1)


def _given(question: Question) -> Iterator[Block]:
    for fact in question.facts:
        name, value = fact.label, fact.value
        if fact.matrix:
            yield _matrix(name, fact.rows)
        elif value == question.cells:
            yield _cells(question, name)
        else:
            shown = in_fours(value, question.code)
            html = f"<p class='fact'><span>{escape(name)}:</span><code>{shown}</code></p>"
            yield Block(html, LINE * lines_in(value, IN_A_LINE - len(name) - 15) + 1)


def _matrix(name: str, rows: Sequence[str]) -> Block:
    entry = min(_ENTRY, (_WIDTH - 10) / len(rows[0]), _TALLEST_MATRIX / len(rows))
    body = "".join(f"<tr>{''.join(f'<td>{bit}</td>' for bit in row)}</tr>" for row in rows)
    table = f"<table style='--entry: {entry:.2f}mm'>{body}</table>"
    return Block(
        f"<div class='matrix'><var>{name}</var> = <div>{table}</div></div>", entry * len(rows) + 5
    )


def _cells(question: Question, name: str) -> Block:
    """The word in boxes under its positions, with an empty box for each bit to find."""
    pairs = zip(_headings(question), question.cells, strict=True)
    cells = [f"<span><small>{p}</small><i>{bit.strip('?')}</i></span>" for p, bit in pairs]
    rows = _in_rows(cells)
    label = f"<span>{escape(name)}:</span>" if name else ""
    long = len(cells) > _BOXES_BESIDE_A_NAME
    html = (
        f"<div class='fact boxed{' long' if long else ''}'>{label}<div>{''.join(rows)}</div></div>"
    )
    return Block(html, _NUMBERED_BOX * len(rows) + (LINE if label and long else 0))


def _headings(question: Question) -> list[str]:
    """A polynomial's word stands under its powers, unless the question counts positions."""
    code = question.word_code
    if question.scope is not ConventionScope.POWERS:
        return list(map(str, code.positions))
    x = generator_of(code).letter
    terms = {p: typeset(term_text(n, x)) for n, p in enumerate(code.power_positions)}
    return [terms.get(position, "") for position in code.positions]


def _in_rows(boxes: Sequence[str]) -> list[str]:
    rows = (boxes[i : i + _BOXES_IN_A_ROW] for i in range(0, len(boxes), _BOXES_IN_A_ROW))
    return [f"<div class='cells'>{''.join(row)}</div>" for row in rows]


def _answer(question: Question) -> Block:
    hint, grid = question.answer_format.hint, question.grid
    if "?" in question.cells and any(fact.value == question.cells for fact in question.facts):
        return Block("", 0)  # it goes into the given word's empty boxes
    if "?" in question.cells:
        space = _cells(question, "")
    elif grid or question.answer_format.bits:
        height, width = (grid.rows, grid.columns) if grid else (1, question.answer_format.bits)
        rows = _in_rows(["<i></i>"] * width)
        row = f"<div class='{'wrapped' if rows[1:] else 'row'}'>{''.join(rows)}</div>"
        space = Block(f"<div>{row * height}</div>", (_BOX * len(rows) + 1) * height)
        hint = question.answer_format.hint_for_boxes or hint
    else:
        space = Block("<span class='blank'></span>", _BOX)
    note = f"<p class='note'>{instruction(typeset(hint))}</p>"
    html = f"<div class='answer'>{space.html}{note}</div>"
    return Block(html, space.height + LINE)
