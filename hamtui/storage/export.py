"""Exports every answer as JSON, or as CSV for a spreadsheet."""

import csv
import json
import time
from collections.abc import Mapping
from typing import Any, TextIO

from hamtui.codec.errors import InputError
from hamtui.codec.notation import OPTION_KEYS
from hamtui.storage.changes import ANSWER_COLUMNS, Row
from hamtui.storage.database import Database
from hamtui.storage.errors import BadRowError
from hamtui.storage.report import read_scores
from hamtui.storage.sprints import read_sprints

VERSION = 1
_FLAGS = ("correct", "helped", "retry")
_CSV_COLUMNS = ("at", "kind", "question", "notation", "answer", *_FLAGS, "seconds", "mistake")


def export(path: str, database: Database) -> int:
    """Write a new file, and return how many answers it has."""
    query = f"SELECT {', '.join(ANSWER_COLUMNS)} FROM answers ORDER BY id"
    as_csv = path.lower().endswith(".csv")
    # JSON can hold any value, so only CSV needs each to have its usual type.
    rows = database.read(query, *([float, str, str, str, int, int, int, float] if as_csv else []))
    answers = [dict(zip(ANSWER_COLUMNS, row, strict=True)) for row in rows]
    for answer in answers:
        try:
            answer["question"] = dict(json.loads(answer["question"]))
        except (ValueError, TypeError) as error:
            raise BadRowError(f"its question is {answer['question']!r}") from error
        answer.update({flag: bool(answer[flag]) for flag in _FLAGS})
    document = {"version": VERSION, "answers": answers, "best_scores": read_scores(database)}
    if sprints := [] if as_csv else read_sprints(database):
        document["sprints"] = [record._asdict() for record in sprints]
    try:
        if as_csv:
            # Without the byte-order mark, Excel would read it in the machine's code page.
            with open(path, "x", encoding="utf-8-sig", newline="") as file:
                _write_csv(answers, file)
        else:
            with open(path, "x", encoding="utf-8") as file:
                json.dump(document, file, indent=1)
    except OSError as error:
        cause = f"{path} cannot be written ({error.strerror})"
        raise InputError(f"Nothing was exported, because {cause}. Choose another file.") from error
    return len(answers)


def _write_csv(answers: list[Row], file: TextIO) -> None:
    writer = csv.DictWriter(file, (*_CSV_COLUMNS, "version"))
    writer.writeheader()
    writer.writerows(map(_csv_row, answers))


def _csv_row(answer: Row) -> Row:
    """Return an answer as CSV cells. Seconds are whole, as some spreadsheets read 3.5 as a date."""
    question = answer["question"]
    texts = {name: answer[name] or "" for name in ("kind", "answer", "mistake")}
    texts["question"] = _key_value_text({k: v for k, v in question.items() if k not in OPTION_KEYS})
    notation = {k: v for k, v in question.items() if k in OPTION_KEYS and v != "default"}
    texts["notation"] = _key_value_text(notation)
    return {
        "at": time.strftime("%Y-%m-%d %H:%M:%S", time.localtime(answer["at"])),
        **{name: _text_cell(str(text)) for name, text in texts.items()},
        **{name: round(answer[name]) for name in (*_FLAGS, "seconds")},
        "version": VERSION,
    }


def _key_value_text(values: Mapping[str, Any]) -> str:
    return " ".join(f"{key}={value}" for key, value in values.items())


def _text_cell(cell: str) -> str:
    """Add an apostrophe where a spreadsheet would read 0011 as 11, or run a formula."""
    return f"'{cell}" if cell and not cell[0].isalpha() else cell
