"""A worksheet in Moodle's GIFT format."""

import re
from html import escape

from hamtui.sheets.sheet import Item, Sheet


def _text(*lines: str) -> str:
    """As HTML, which also turns `->` into `-&gt;`: Moodle would take it for a matching question."""
    markup = "<br>".join(escape(line, quote=False) for line in lines)
    return re.sub(r"[\\#=~{}:]", r"\\\g<0>", markup)


def as_gift(sheet: Sheet) -> str:
    heading = sheet.title, f"Convention: {sheet.convention}.", sheet.command
    comments = "\n".join(f"// {line}".replace("->", "- >") for line in heading)
    return "\n\n".join([comments, *(_question(sheet, item) for item in sheet.items)]) + "\n"


def _question(sheet: Sheet, item: Item) -> str:
    # Always a short answer: a numerical one would read 011 as 11, and its type would hint.
    question = item.question
    answers = " ".join(f"={_text(answer)}" for answer in question.form.spellings(question.answer))
    working = "<br>".join(
        _text(step.sentence) + (f"<pre>{_text(*step.figure)}</pre>" if step.figure else "")
        for step in question.steps
    )
    name = _text(f"{sheet.title[:60]} {item.number} ({item.kind})")
    return f"::{name}::[html]{_text(*question.statement)}{{{answers} ####{working}}}"
