"""A worksheet in Moodle's GIFT format."""

import re
from collections.abc import Iterator, Sequence
from html import escape

from hamtui.quiz.question import Question, answer_instruction, marks_text
from hamtui.quiz.spellings import accepted_spellings
from hamtui.sheets.sheet import Sheet, SheetQuestion

_MAX_TITLE_LENGTH = 60  # the title goes into each question's name, which Moodle cuts at 255


def _escaped(text: str) -> str:
    return re.sub(r"[\\#=~{}:]", r"\\\g<0>", text)


def _gift_html(*lines: str) -> str:
    """Return the lines as HTML. This also escapes `->`, which would make a matching question."""
    return _escaped("<br>".join(escape(line, quote=False) for line in lines))


def as_gift(sheet: Sheet) -> str:
    header = sheet.title, *sheet.description.splitlines(), sheet.command
    comments = (f"// {line}".replace("->", "- >") for line in header)
    return "\n\n".join(["\n".join(comments), *_blocks(sheet)]) + "\n"


def _blocks(sheet: Sheet) -> Iterator[str]:
    """Yield categories and questions. A question's versions share a category, for random use."""
    title = sheet.title[:_MAX_TITLE_LENGTH]
    # A category's name has no escapes, and a slash would start a subcategory.
    category = "$CATEGORY: hamtui/" + re.sub(r"[/\\<>]", "-", title) + f", seed {sheet.seed}"
    by_number = list(zip(*(paper.questions for paper in sheet.papers), strict=True))
    if not sheet.papers[0].version:
        yield category
    for entries in by_number:
        number = f"{entries[0].number:0{len(str(len(by_number)))}}"
        if sheet.papers[0].version:
            yield f"{category}/Question {number} ({_type_and_marks(entries[0])})"
        for paper, entry in zip(sheet.papers, entries, strict=True):
            name = f"{title} {number}{paper.version} ({_type_and_marks(entry)})"
            text, answers = _question_text(entry.question), _answers_and_working(entry.question)
            yield f"::{_gift_html(name)}::[html]{text}{{{answers}}}"


def _type_and_marks(entry: SheetQuestion) -> str:
    """Return the type and the marks for a question's name, as GIFT has no field for marks."""
    return f"{entry.kind}, {marks_text(entry.marks)}" if entry.marks else entry.kind


def _question_text(question: Question) -> str:
    """Return the whole question, which must make sense without any other.

    Moodle marks the typed text, so the answer's format is stated even after a pack's own task.
    """
    answer_format = question.answer_format
    instruction = answer_instruction(answer_format.for_moodle or answer_format.description)
    parts = [
        _paragraph(question.code_statement),
        _paragraph(question.prompt),
        _paragraph(question.setting),
        _preformatted(question.fact_lines),
        _paragraph(question.task),
        _paragraph(f"{instruction} Type only the answer."),
    ]
    return "".join(parts)


def _paragraph(text: str) -> str:
    """Return a paragraph whose direction follows its language, which may be right to left."""
    opening = _escaped('<p dir="auto">')
    return f"{opening}{_gift_html(*text.splitlines())}</p>" if text else ""


def _preformatted(lines: Sequence[str]) -> str:
    return f"<pre>{_gift_html(*lines)}</pre>" if lines else ""


def _answers_and_working(question: Question) -> str:
    """Return the accepted answers, with the working as general feedback.

    Only a probability is a numerical question. Moodle would read the bits 011 as the number 11,
    and for other answers the numerical type would reveal that the answer is a number.
    """
    intervals = [f"{value}:{tolerance}" for value, tolerance in question.answer_format.intervals]
    if not intervals:
        answers = " ".join(f"={_escaped(text)}" for text in accepted_spellings(question))
    else:
        answers = "#" + (
            " ".join(f"={interval}" for interval in intervals) if intervals[1:] else intervals[0]
        )
    working = "<br>".join(
        _gift_html(step.sentence) + _preformatted(step.figure) for step in question.steps
    )
    return f"{answers} ####{working}"
