"""Every answer, as a JSON file, or as CSV for a spreadsheet."""

import json
import time
from collections.abc import Mapping
from typing import Any, TextIO

from hamtui.codec.errors import InputError
from hamtui.codec.notation import OPTION_KEYS
from hamtui.storage.changes import ANSWER, Row
from hamtui.storage.database import Database
from hamtui.storage.report import read_scores

VERSION = 1
_FLAGS = ("correct", "helped", "retry")
_COLUMNS = ("at", "kind", "question", "notation", "answer", *_FLAGS, "seconds", "mistake")


def export(path: str, database: Database) -> int:
    """Write a new file, and return how many answers it has."""
    rows = database.read(f"SELECT {', '.join(ANSWER)} FROM answers ORDER BY id")
    answers = [dict(zip(ANSWER, row, strict=True)) for row in rows]
    for answer in answers:
        answer["question"] = json.loads(answer["question"])
        answer.update({flag: bool(answer[flag]) for flag in _FLAGS})
    whole = {"version": VERSION, "answers": answers, "best_scores": read_scores(database)}
    try:
        if path.lower().endswith(".csv"):
            # Without the byte-order mark, Excel would read it in the machine's code page.
            with open(path, "x", encoding="utf-8-sig", newline="") as file:
                _write_csv(answers, file)
        else:
            with open(path, "x", encoding="utf-8") as file:
                json.dump(whole, file, indent=1)
    except OSError as error:
        cause = f"{path} cannot be written ({error.strerror})"
        raise InputError(f"Nothing was exported: {cause}. Choose another file.") from error
    return len(answers)


def _write_csv(answers: list[Row], file: TextIO) -> None:
    import csv  # the quiz's launch imports this file

    writer = csv.DictWriter(file, (*_COLUMNS, "version"))
    writer.writeheader()
    writer.writerows(map(_csv_row, answers))


def _csv_row(answer: Row) -> Row:
    """Seconds are whole, as 3.5 is a date where the decimal mark is a comma."""
    question = answer["question"]
    texts = {name: answer[name] or "" for name in ("kind", "answer", "mistake")}
    texts["question"] = _spelt({k: v for k, v in question.items() if k not in OPTION_KEYS})
    notation = {k: v for k, v in question.items() if k in OPTION_KEYS and v != "default"}
    texts["notation"] = _spelt(notation)
    return {
        "at": time.strftime("%Y-%m-%d %H:%M:%S", time.localtime(answer["at"])),
        **{name: _as_text(str(text)) for name, text in texts.items()},
        **{name: round(answer[name]) for name in (*_FLAGS, "seconds")},
        "version": VERSION,
    }


def _spelt(values: Mapping[str, Any]) -> str:
    return " ".join(f"{key}={value}" for key, value in values.items())


def _as_text(cell: str) -> str:
    """An apostrophe keeps a spreadsheet from making 11 of 0011, or running a formula."""
    return f"'{cell}" if cell and not cell[0].isalpha() else cell
