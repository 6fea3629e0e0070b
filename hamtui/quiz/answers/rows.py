"""The grammar of an answer of several rows, such as a matrix."""

import re
from collections.abc import Sequence

from hamtui.codec.bits import Rows
from hamtui.codec.errors import InputError
from hamtui.codec.message import split
from hamtui.codec.readers.matrices import read_matrix
from hamtui.codec.readers.words import MAX_TYPED
from hamtui.codec.wording import counted
from hamtui.quiz.answers.format import AnswerFormat, bare, no_answer


def join_rows(rows: Sequence[str]) -> str:
    return ",".join(rows)


def split_rows(text: str) -> Rows:
    """The reverse of `join_rows`."""
    return tuple(text.split(","))


def rows_format(what: str, height: int, width: int, names: str = "codewords") -> AnswerFormat:
    """`names` is a pattern for what may stand in front."""
    shape = f"{what}: {height} rows of {counted(width, 'bit')}"
    hint = f"{shape}, with commas between"

    def read(text: str) -> str:
        body = re.sub(rf"(?i)^(?:the )?(?:{names})\s*(?:=|:|is\b|are\b)", "", bare(text)).strip()
        if "?" in body and not body.strip("01?, "):
            raise InputError(f"Fill in the {counted(body.count('?'), 'bit')} still marked ?.")
        if len(text) > MAX_TYPED or re.search("[=:#%]", body) or not re.search("[01]", body):
            raise no_answer(text, hint)
        try:
            rows = _rows(body, width)
        except InputError as error:
            raise no_answer(text, hint) from error
        if len(rows) == 1 and len(rows[0]) == height * width:
            rows = tuple(split(rows[0], width))
        if [len(row) for row in rows] != [width] * height:
            sizes = " or ".join(map(str, sorted({len(row) for row in rows})))
            raise InputError(f"That is {counted(len(rows), 'row')} of {sizes} bits. Give {hint}.")
        return join_rows(rows)

    return AnswerFormat(
        hint, read, lambda answer: answer.replace(",", ", "), keys="01,", hint_for_boxes=shape
    )


def _rows(body: str, width: int) -> Rows:
    if not re.fullmatch(r"[01\s,;/|]+", body.strip("[]{}() ")):
        return read_matrix(body, "The answer").rows
    parts = re.split(r"[;/\n]" if re.search(r"[;/\n]", body) else ",", body)
    rows = [bits for part in parts if (bits := re.sub("[^01]", "", part))]
    if len(rows) == 1 and len(set(map(len, groups := re.findall("[01]+", body)))) == 1:
        rows = groups if len(groups[0]) > 1 and len(groups[0]) % width else rows
    return ("".join(rows),) if set(map(len, rows)) == {1} else tuple(rows)
