"""A worksheet as Markdown."""

import re
from collections.abc import Iterator, Sequence

from hamtui.explain.step import Step
from hamtui.quiz.question import Question, marks_number, marks_text
from hamtui.sheets.heading import RULES_LABEL
from hamtui.sheets.sheet import Paper, Sheet, SheetQuestion

_URL_OR_EMAIL = r"""(?ix) \b (
    (?:https?://|ftp://|www\.) (?: [^\s<>()\\`"] | \([^\s<>()\\`"]*\) )+ (?<![.,;:!?'*\]])
  | [a-z0-9][\w.+-]{0,63} @ [a-z0-9-]{1,63} (?:\.[a-z0-9-]{1,63})+
)"""


def _escape_text(text: str) -> str:
    """Escape any Markdown and HTML in the text, but keep its line breaks and links."""
    return "\n\n".join(
        "  \n".join(map(_escape_line, paragraph.splitlines())) for paragraph in text.split("\n\n")
    )


def _escape_line(line: str) -> str:
    parts = re.split(_URL_OR_EMAIL, line)
    text = "".join(_link(part) if i % 2 else _escape_symbols(part) for i, part in enumerate(parts))
    text = re.sub(r"^[-+=>]", r"\\\g<0>", text)
    return re.sub(r"^(\d+)([.)])", r"\1\\\2", text)


def _escape_symbols(text: str) -> str:
    text = re.sub(r"[\\`*_\[\]#|~$]|&(?=\S)|!$", r"\\\g<0>", text)
    return re.sub(r"<(?! )", "&lt;", text)


def _link(address: str) -> str:
    """Return a link in angle brackets, where it needs no backslashes that would corrupt it."""
    if address.lower().startswith("www.") and "@" not in address:
        return f"[{_escape_symbols(address)}](<http://{address}>)"
    return f"<{address}>"


def _code_block(lines: Sequence[str]) -> str:
    return "\n".join(f"    {line}" for line in lines)


def as_markdown(sheet: Sheet) -> str:
    blocks = []
    for paper in sheet.papers if sheet.has_questions else ():
        blocks += [*_paper_blocks(sheet, paper), "---"]
    for paper in sheet.papers if sheet.has_key else ():
        blocks += [*_key_blocks(sheet, paper), "---"]
    blocks.pop()
    if sheet.has_key:
        blocks += ["To make this sheet again, run:", _code_block([sheet.command])]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _paper_blocks(sheet: Sheet, paper: Paper) -> Iterator[str]:
    yield "# " + ", ".join(filter(None, [_escape_text(sheet.title), paper.version_label]))
    yield _escape_text(sheet.description)
    yield f"{sheet.summary}. Sheet {paper.sheet_number}."
    if paper.rules:
        yield f"> **{RULES_LABEL}:** {_escape_text(paper.rules)}"
    yield "## Questions"
    for entry in paper.questions:
        yield from _question_blocks(entry)


def _question_blocks(entry: SheetQuestion) -> Iterator[str]:
    question = entry.question
    instruction = entry.format_instruction(question.answer_format.description)
    marks = f" **\\[{marks_text(entry.marks)}\\]**" if entry.marks else ""
    task = _escape_text(f"{question.task} {instruction}".strip()) + marks
    texts = entry.code_text, question.prompt, question.setting
    introduction = _escape_text("\n".join(filter(None, texts)))
    if not (introduction or question.facts):
        introduction, task = task, ""
    yield f"**{entry.number}.** {introduction}".strip()
    yield _code_block(list(_fact_lines(question)))
    yield task


def _fact_lines(question: Question) -> Iterator[str]:
    for fact in question.facts:
        if not fact.matrix:
            yield from question.table_lines(fact) or fact.lines
            continue
        for index, row in enumerate(fact.rows):
            label = f"{fact.label} =" if index == (len(fact.rows) - 1) // 2 else ""
            yield f"{label:<3} [ {' '.join(row)} ]"


def _key_blocks(sheet: Sheet, paper: Paper) -> Iterator[str]:
    if not sheet.has_questions:
        yield "# " + ", ".join(filter(None, [_escape_text(sheet.title), paper.version_label]))
    yield "## " + ", ".join(filter(None, ["Answer key", paper.version_label]))
    yield f"This is the answer key for sheet {paper.sheet_number}."
    yield _answer_table(paper.questions)
    for entry in paper.questions:
        yield f"**{entry.number}.** Answer: {entry.answer}"
        yield "\n".join(map(_step_bullet, entry.question.steps))


def _answer_table(entries: Sequence[SheetQuestion]) -> str:
    rows = [["Question", "Answer", "Marks"], ["---"] * 3]
    rows += [[str(entry.number), entry.answer, marks_number(entry.marks or 0)] for entry in entries]
    return "\n".join(f"| {' | '.join(row if entries[0].marks else row[:2])} |" for row in rows)


def _step_bullet(step: Step) -> str:
    lines = ["", *(f"      {line}" for line in step.figure), ""] if step.figure else []
    return "\n".join([f"- {_escape_line(step.sentence)}", *lines])
