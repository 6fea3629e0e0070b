"""One question of a printed paper, with space for working. Sizes are in millimetres."""

import re
from collections.abc import Iterator, Sequence
from html import escape

from hamtui.codec.definitions.cyclic import generator_polynomial_of
from hamtui.codec.polynomials import format_term
from hamtui.quiz.question import ConventionScope, Question, marks_text
from hamtui.sheets.html_layout import (
    LINE_CHARS,
    LINE_HEIGHT,
    PAGE_HEIGHT,
    Block,
    join_blocks,
    line_count,
    paginate,
    prose_blocks,
    typeset,
    typeset_sentences,
    typeset_word,
)
from hamtui.sheets.sheet import SheetQuestion

_TEXT_WIDTH, _MAX_MATRIX_HEIGHT = 158, 190
_BOX_HEIGHT, _NUMBERED_BOX_HEIGHT, _BOXES_PER_ROW = 7.5, 15, 24
_MAX_BOXES_BESIDE_LABEL = 19
_MATRIX_CELL_SIZE = 5.2  # reduced if the matrix would not fit
_MARGIN = 7  # the line above a question, and the space around it
_MIN_SPACE, _MAX_SPACE, _SPACE_PER_LINE = 10, 30, 3  # for the student's working
_ORDINARY_WORD = r"\b[a-z]{3,}\b"  # a value that has one is not set in the font for bits


def question_blocks(entry: SheetQuestion) -> Iterator[Block]:
    """Yield the question as one block, or as several if it is too long for a page."""
    question = entry.question
    lines = sum(1 + len(step.figure) for step in question.steps)
    working_space = min(max(lines * _SPACE_PER_LINE, _MIN_SPACE), _MAX_SPACE)
    answer = _answer_block(entry)
    room = "<div class='room'></div>"
    html = answer.html + room if _is_answered_in_place(question) else room + answer.html
    last = Block(html, working_space + answer.height)
    parts = [*_introduction_blocks(entry), *_fact_blocks(question), *_task_blocks(entry), last]
    pages = paginate(parts, PAGE_HEIGHT - 2 * _MARGIN)
    for blocks in pages:
        opening = (
            f"<article style='--room: {working_space if blocks is pages[-1] else 0}'>"
            f"<b class='number'>{entry.number}</b>"
        )
        opening += (
            ""
            if blocks is pages[0]
            else "<p class='note'>This question continues from the previous page.</p>"
        )
        yield join_blocks(blocks, opening, "</article>", _MARGIN)


def _introduction_blocks(entry: SheetQuestion) -> Iterator[Block]:
    yield from _paragraph_blocks(entry.code_text)
    yield from prose_blocks(entry.question.prompt)
    yield from _paragraph_blocks(entry.question.setting)


def _paragraph_blocks(text: str) -> Iterator[Block]:
    if text:
        yield Block(f"<p>{typeset_sentences(text)}</p>", LINE_HEIGHT * line_count(text) + 1)


def _task_blocks(entry: SheetQuestion) -> Iterator[Block]:
    task, marks = entry.question.task, f"[{marks_text(entry.marks)}]" if entry.marks else ""
    # With its own direction, this English text does not decide the direction of a pack's task.
    prefix = f"<span class='marks' dir='ltr'>{marks}</span>" if marks else ""
    if entry.question.task_is_from_pack:
        yield from prose_blocks(task, "prose task", prefix)
    else:
        html = f"<p class='task'>{prefix}{typeset(task)}</p>"
        yield Block(html, LINE_HEIGHT * line_count(task + marks) + 1)


def _fact_blocks(question: Question) -> Iterator[Block]:
    for fact in question.facts:
        name, value = fact.label, fact.value
        if fact.matrix:
            yield _matrix_block(name, fact.rows)
        elif lines := question.table_lines(fact):
            for pair in zip(lines[::2], lines[1::2], strict=True):
                yield Block("<pre>{}\n{}</pre>".format(*pair), 2 * LINE_HEIGHT + 1)
        elif value == question.cells:
            yield _word_boxes(question, name)
        elif len(fact.rows) == 1 and re.search(_ORDINARY_WORD, value):
            yield from _paragraph_blocks(f"{name}: {value}")
        else:
            shown = typeset_word(value, question.code)
            html = f"<p class='fact'><span>{escape(name)}:</span><code>{shown}</code></p>"
            yield Block(
                html, LINE_HEIGHT * line_count(value, max(LINE_CHARS - len(name) - 15, 10)) + 1
            )


def _matrix_block(name: str, rows: Sequence[str]) -> Block:
    size = min(_MATRIX_CELL_SIZE, (_TEXT_WIDTH - 10) / len(rows[0]), _MAX_MATRIX_HEIGHT / len(rows))
    body = "".join(f"<tr>{''.join(f'<td>{bit}</td>' for bit in row)}</tr>" for row in rows)
    table = f"<table style='--entry: {size:.2f}mm'>{body}</table>"
    html = f"<div class='matrix'><var>{name}</var> = <div>{table}</div></div>"
    return Block(html, size * len(rows) + 5)


def _word_boxes(question: Question, name: str) -> Block:
    """Return the word in boxes under its positions, with an empty box for each bit to find."""
    pairs = zip(_box_headings(question), question.cells, strict=True)
    cells = [f"<span><small>{p}</small><i>{bit.strip('?')}</i></span>" for p, bit in pairs]
    rows = _in_rows(cells)
    label = f"<span>{escape(name)}:</span>" if name else ""
    is_long = len(cells) > _MAX_BOXES_BESIDE_LABEL
    classes = "fact boxed long" if is_long else "fact boxed"
    html = f"<div class='{classes}'>{label}<div>{''.join(rows)}</div></div>"
    return Block(html, _NUMBERED_BOX_HEIGHT * len(rows) + (LINE_HEIGHT if label and is_long else 0))


def _box_headings(question: Question) -> list[str]:
    """Return the positions, or the powers if the question treats the word as a polynomial."""
    code = question.required_code
    if question.scope is not ConventionScope.POWERS:
        return list(map(str, code.positions))
    x = generator_polynomial_of(code).letter
    terms = {p: typeset(format_term(n, x)) for n, p in enumerate(code.power_positions)}
    return [terms.get(position, "") for position in code.positions]


def _in_rows(boxes: Sequence[str]) -> list[str]:
    rows = (boxes[i : i + _BOXES_PER_ROW] for i in range(0, len(boxes), _BOXES_PER_ROW))
    return [f"<div class='cells'>{''.join(row)}</div>" for row in rows]


def _is_answered_in_place(question: Question) -> bool:
    """Return whether the answer goes into the empty boxes of the given word."""
    return "?" in question.cells and any(fact.value == question.cells for fact in question.facts)


def _answer_block(entry: SheetQuestion) -> Block:
    question = entry.question
    hint, grid = question.answer_format.description, question.grid
    if _is_answered_in_place(question):
        text = "Write each missing bit in its empty box."
        return Block("" if question.task_is_from_pack else f"<p>{text}</p>", LINE_HEIGHT + 1)
    if "?" in question.cells:
        blank = _word_boxes(question, "")
    elif grid or question.answer_format.bit_count:
        height, width = (grid.rows, grid.columns) if grid else (1, question.answer_format.bit_count)
        rows = _in_rows(["<i></i>"] * width)
        row = f"<div class='{'wrapped' if rows[1:] else 'row'}'>{''.join(rows)}</div>"
        blank = Block(f"<div>{row * height}</div>", (_BOX_HEIGHT * len(rows) + 1) * height)
        hint = question.answer_format.for_boxes or hint
    else:
        blank = Block("<span class='blank'></span>", _BOX_HEIGHT)
    instruction = entry.format_instruction(hint)
    note = f"<p>{typeset(instruction)}</p>" if instruction else ""
    html = f"<div class='answer'>{blank.html}{note}</div>"
    return Block(html, blank.height + LINE_HEIGHT * line_count(instruction))
