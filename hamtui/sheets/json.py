"""A worksheet as JSON."""

import json

from hamtui.printing.fields import code_fields
from hamtui.sheets.sheet import Item, Sheet

VERSION = 1


def as_json(sheet: Sheet) -> str:
    heading = {
        "version": VERSION,
        "title": sheet.title,
        "command": sheet.command,
        "seed": sheet.seed,
    }
    return json.dumps({**heading, "questions": [_question(item) for item in sheet.items]}) + "\n"


def _question(item: Item) -> dict[str, object]:
    question = item.question
    fields = {
        "kind": item.kind,
        "prompt": "\n".join(question.statement),
        "answer": question.answer,
        **code_fields(question.code),
        "data": question.data,
        "received": question.received,
        "working": [step.text for step in question.steps],
    }
    return {name: value for name, value in fields.items() if value is not None}
