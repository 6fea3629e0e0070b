"""A worksheet as Markdown."""

import re

from hamtui.explain.step import Step
from hamtui.sheets.sheet import Sheet


def _text(text: str) -> str:
    """Keep text from being read as Markdown or HTML."""
    text = re.sub(r"[\\`*_\[\]#|~$]|^[-+=]|&(?=\S)|<(?=\S)|^>", r"\\\g<0>", text)
    return re.sub(r"^(\d+)([.)])", r"\1\\\2", text).replace("\\<", "&lt;")


def _code(lines: list[str]) -> str:
    return "\n".join(f"    {line}" for line in lines)


def _step(step: Step) -> str:
    figure = ["", *(f"      {line}" for line in step.figure), ""] if step.figure else []
    return "\n".join([f"- {_text(step.sentence)}", *figure])


def as_markdown(sheet: Sheet) -> str:
    blocks = [
        f"# {_text(sheet.title)}",
        _text(sheet.description),
        f"Convention: {sheet.convention}.",
    ]
    blocks.append("## Questions")
    for number, _, question in sheet.items:
        convention = f" *{question.convention}*" * bool(question.convention)
        blocks.append(f"**{number}.** {_text(question.task)}{convention}")
        blocks += [_code(question.fact_lines), f"Answer with {_text(question.form.hint)}."]
    blocks.append("## Key")
    for item in sheet.items:
        blocks.append(f"**{item.number}.** {item.key}")
        blocks.append("\n".join(map(_step, item.question.steps)))
    blocks += ["To make this sheet again:", _code([sheet.command])]
    return "\n\n".join(filter(None, blocks)) + "\n"
