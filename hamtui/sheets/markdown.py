"""A worksheet as Markdown."""

import re
from collections.abc import Iterator, Sequence

from hamtui.explain.step import Step
from hamtui.quiz.question import Question, figure, instruction, marks_text
from hamtui.sheets.sheet import Paper, Sheet, SheetQuestion

_ADDRESS = r"""(?ix) \b (
    (?:https?://|ftp://|www\.) (?: [^\s<>()\\`"] | \([^\s<>()\\`"]*\) )+ (?<![.,;:!?'*\]])
  | [a-z0-9][\w.+-]{0,63} @ [a-z0-9-]{1,63} (?:\.[a-z0-9-]{1,63})+
)"""


def _text(text: str) -> str:
    """Keep text from being read as Markdown or HTML, but for its line breaks and its links."""
    return "\n\n".join(
        "  \n".join(map(_line, paragraph.splitlines())) for paragraph in text.split("\n\n")
    )


def _line(line: str) -> str:
    parts = re.split(_ADDRESS, line)
    text = "".join(_link(part) if i % 2 else _escaped(part) for i, part in enumerate(parts))
    text = re.sub(r"^[-+=>]", r"\\\g<0>", text)
    return re.sub(r"^(\d+)([.)])", r"\1\\\2", text)


def _escaped(text: str) -> str:
    text = re.sub(r"[\\`*_\[\]#|~$]|&(?=\S)|!$", r"\\\g<0>", text)
    return re.sub(r"<(?! )", "&lt;", text)


def _link(address: str) -> str:
    """In angle brackets nothing needs a backslash, which a link would take for its own."""
    if address.lower().startswith("www.") and "@" not in address:
        return f"[{_escaped(address)}](<http://{address}>)"
    return f"<{address}>"


def _code(lines: Sequence[str]) -> str:
    return "\n".join(f"    {line}" for line in lines)


def as_markdown(sheet: Sheet) -> str:
    blocks = []
    for paper in sheet.papers if sheet.has_questions else ():
        blocks += [*_paper(sheet, paper), "---"]
    for paper in sheet.papers if sheet.has_key else ():
        blocks += [*_key(sheet, paper), "---"]
    blocks.pop()
    if sheet.has_key:
        blocks += ["To make this sheet again:", _code([sheet.command])]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _paper(sheet: Sheet, paper: Paper) -> Iterator[str]:
    yield "# " + ", ".join(filter(None, [_text(sheet.title), paper.mark]))
    yield _text(sheet.description)
    yield f"{sheet.terms}. Sheet {paper.stamp}."
    yield f"> **Convention.** {sheet.convention}" if sheet.convention else ""
    yield "## Questions"
    for item in paper.items:
        question = item.question
        marks = f" **\\[{marks_text(item.marks)}\\]**" if item.marks else ""
        asked = _text("\n".join(filter(None, [question.lead, question.task])))
        yield f"**{item.number}.** {asked}{marks}"
        yield f"*{question.convention_text}*" if question.has_convention else ""
        yield _code(list(_facts(question)))
        yield instruction(_text(question.answer_format.hint))


def _facts(question: Question) -> Iterator[str]:
    for fact in question.facts:
        if not fact.matrix:
            yield from fact.lines
            continue
        for index, row in enumerate(fact.rows):
            front = f"{fact.label} =" if index == (len(fact.rows) - 1) // 2 else ""
            yield f"{front:<3} [ {' '.join(row)} ]"


def _key(sheet: Sheet, paper: Paper) -> Iterator[str]:
    if not sheet.has_questions:
        yield "# " + ", ".join(filter(None, [_text(sheet.title), paper.mark]))
    yield "## " + ", ".join(filter(None, ["Key", paper.mark]))
    yield f"For sheet {paper.stamp}."
    yield _table(paper.items)
    for item in paper.items:
        yield f"**{item.number}.** Answer: {item.answer}"
        yield "\n".join(map(_step, item.question.steps))


def _table(items: Sequence[SheetQuestion]) -> str:
    rows = [["Question", "Answer", "Marks"], ["---"] * 3]
    rows += [[str(item.number), item.answer, figure(item.marks or 0)] for item in items]
    return "\n".join(f"| {' | '.join(row if items[0].marks else row[:2])} |" for row in rows)


def _step(step: Step) -> str:
    lines = ["", *(f"      {line}" for line in step.figure), ""] if step.figure else []
    return "\n".join([f"- {_line(step.sentence)}", *lines])
