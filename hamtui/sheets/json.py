"""A worksheet as JSON."""

import json

from hamtui.codec.description import code_json_fields
from hamtui.printing.output import Fields
from hamtui.sheets.sheet import Sheet, SheetQuestion

VERSION = 1


def as_json(sheet: Sheet) -> str:
    papers = [
        [_question_fields(entry, sheet) for entry in paper.questions] for paper in sheet.papers
    ]
    document: Fields = {
        "version": VERSION,
        "title": sheet.title,
        "command": sheet.command,
        "seed": sheet.seed,
        "questions": papers[0],
    }
    if sheet.papers[0].version:
        document["versions"] = [
            {"name": paper.version, "questions": questions}
            for paper, questions in zip(sheet.papers, papers, strict=True)
        ]
    return json.dumps(document) + "\n"


def _question_fields(entry: SheetQuestion, sheet: Sheet) -> Fields:
    question = entry.question
    fields = {
        "kind": entry.kind,
        "prompt": "\n".join(question.statement) if sheet.has_questions else None,
        "answer": question.answer if sheet.has_key else None,
        "marks": int(entry.marks) if entry.marks and entry.marks % 1 == 0 else entry.marks,
        **code_json_fields(question.code),
        "data": question.data,
        "received": question.received if sheet.has_key or not question.data else None,
        "working": [step.text for step in question.steps] if sheet.has_key else None,
    }
    return {name: value for name, value in fields.items() if value is not None}
