"""Every answer, as a JSON file."""

import json

from hamtui.codec.errors import InputError
from hamtui.storage.changes import ANSWER
from hamtui.storage.database import Database
from hamtui.storage.report import read_scores

VERSION = 1


def export(path: str, database: Database) -> int:
    """Write a new file, and return how many answers it has."""
    rows = database.read(f"SELECT {', '.join(ANSWER)} FROM answers ORDER BY id")
    answers = [dict(zip(ANSWER, row, strict=True)) for row in rows]
    for answer in answers:
        answer["question"] = json.loads(answer["question"])
        answer.update({flag: bool(answer[flag]) for flag in ("correct", "helped", "retry")})
    whole = {"version": VERSION, "answers": answers, "best_scores": read_scores(database)}
    try:
        with open(path, "x", encoding="utf-8") as file:
            json.dump(whole, file, indent=1)
    except OSError as error:
        cause = f"{path} cannot be written ({error.strerror})"
        raise InputError(f"Nothing was exported: {cause}. Choose another file.") from error
    return len(answers)
