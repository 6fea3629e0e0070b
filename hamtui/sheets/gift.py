"""A worksheet in Moodle's GIFT format."""

import re
from collections.abc import Iterator, Sequence
from html import escape

from hamtui.quiz.question import Question, instruction, marks_text
from hamtui.quiz.spellings import accepted_spellings
from hamtui.sheets.sheet import Sheet, SheetQuestion

_LONGEST_TITLE = 60  # in a name, which Moodle cuts at 255 characters


def _escaped(text: str) -> str:
    return re.sub(r"[\\#=~{}:]", r"\\\g<0>", text)


def _text(*lines: str) -> str:
    """As HTML, which also turns `->` into `-&gt;`: Moodle would take it for a matching question."""
    return _escaped("<br>".join(escape(line, quote=False) for line in lines))


def as_gift(sheet: Sheet) -> str:
    about = sheet.title, *sheet.description.splitlines(), sheet.command
    comments = (f"// {line}".replace("->", "- >") for line in about)
    return "\n\n".join(["\n".join(comments), *_blocks(sheet)]) + "\n"


def _blocks(sheet: Sheet) -> Iterator[str]:
    """With versions, each question has a category, from which Moodle can draw one."""
    # A category's name has no escapes, and a slash would start another.
    title = re.sub(r"[/\\<>]", "-", sheet.title[:_LONGEST_TITLE])
    category = f"$CATEGORY: hamtui/{title}, seed {sheet.seed}"
    places = list(zip(*(paper.items for paper in sheet.papers), strict=True))
    if not sheet.papers[0].version:
        yield category
    for items in places:
        number = f"{items[0].number:0{len(str(len(places)))}}"
        if sheet.papers[0].version:
            yield f"{category}/Question {number} ({_about(items[0])})"
        for paper, item in zip(sheet.papers, items, strict=True):
            name = f"{sheet.title[:_LONGEST_TITLE]} {number}{paper.version} ({_about(item)})"
            yield f"::{_text(name)}::[html]{_stem(item.question)}{{{_answers(item.question)}}}"


def _about(item: SheetQuestion) -> str:
    """GIFT has no place for marks, so the teacher is told them by the name."""
    return f"{item.kind}, {marks_text(item.marks)}" if item.marks else item.kind


def _stem(question: Question) -> str:
    hint = question.answer_format.hint_for_moodle or question.answer_format.hint
    last = _text(f"{instruction(hint)} Type the answer alone.")
    return _text(*question.task_lines) + (_figure(question.fact_lines) or "<br>") + last


def _figure(lines: Sequence[str]) -> str:
    return f"<pre>{_text(*lines)}</pre>" if lines else ""


def _answers(question: Question) -> str:
    """Only a probability is numerical: that would read 011 as 11, and its type would hint."""
    intervals = [f"{value}:{tolerance}" for value, tolerance in question.answer_format.intervals]
    if not intervals:
        answers = " ".join(f"={_escaped(text)}" for text in accepted_spellings(question))
    else:
        answers = "#" + (
            " ".join(f"={one}" for one in intervals) if intervals[1:] else intervals[0]
        )
    working = "<br>".join(_text(step.sentence) + _figure(step.figure) for step in question.steps)
    return f"{answers} ####{working}"
