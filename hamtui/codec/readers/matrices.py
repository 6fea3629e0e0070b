"""The reader of matrices as people paste them."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from hamtui.codec.bits import Rows, transposed
from hamtui.codec.definitions.matrix import adding_check_columns
from hamtui.codec.errors import InputError, Option, OptionError
from hamtui.codec.readers.characters import SUBSCRIPTS, fold
from hamtui.codec.readers.markup import require_paste_size, strip_markup, without_comments
from hamtui.codec.readers.words import MAX_LENGTH, is_numeral, read_word
from hamtui.codec.wording import counted, quoted

_HEX = r"(?:0[xX]|\d{0,5}'[hH])[\da-fA-F_]+"
_LITERAL = rf"{_HEX}|(?:0[bo]|\d{{0,5}}'[bod])[\d_]+"
_BRACKETS = str.maketrans("({})", "[[]]")
_FLAGS = {"G": "--generator", "H": "--check-matrix"}
_BETWEEN = "with , or ; between"


class PastedMatrix(NamedTuple):
    """As it was written."""

    rows: Rows
    numerals: bool  # its rows are numbers, which do not say how many zeros they start with
    called: str  # its name there, if it had one

    @property
    def width(self) -> int:
        """Without the zeros that only fill up the first digit, or a variable."""
        if self.numerals:
            return max(1, *(len(row.lstrip("0")) for row in self.rows))
        return len(self.rows[0])


def read_matrices(texts: Mapping[str, str], warn: Callable[[str], object]) -> dict[str, Rows]:
    """G, H or both, by name, the right way round. `warn` hears of what was changed."""
    written = {name: read_matrix(text, name) for name, text in texts.items()}
    upright = [matrix.width for matrix in written.values() if len(matrix.rows) <= matrix.width]
    matrices = {}
    for name, matrix in written.items():
        rows, width = matrix.rows, matrix.width
        if matrix.called.upper() in _FLAGS.keys() - {name}:
            other = matrix.called.upper()
            warn(f"This {name} is called {matrix.called}. If it is {other}, use {_FLAGS[other]}.")
        elif matrix.called == "P":
            warn(f"{matrix.called} is taken as all of {name}. If it is a part, add the identity.")
        if matrix.numerals:
            width = max(upright) if len(rows) <= width else width
            rows = tuple(row.lstrip("0").zfill(width) for row in rows)
            _note_masks(name, matrix, rows, warn)
        if len(rows) > width:
            size = f"{counted(len(rows), 'row')} and {counted(width, 'column')}"
            warn(f"{name} has {size}, so it is taken as transposed.")
            rows = transposed(rows)
        matrices[name] = rows
    return matrices


def _note_masks(name: str, matrix: PastedMatrix, rows: Rows, warn: Callable[[str], object]) -> None:
    lost = len(matrix.rows[0]) - len(rows[0])
    if name == "H" and not any(column.count("1") == 1 for column in transposed(rows)):
        if lost == len(rows):
            cause = f"The first {counted(lost, 'column')} of H are zero in every row."
            raise InputError(f"{cause} {adding_check_columns(rows)}")
        warn("No column of H has a single 1: its masks may leave out the parity bits' own columns.")
    if lost > 0:
        warn(
            f"{name} is taken to have {len(rows[0])} columns, without the {lost} in front "
            f"that {'is' if lost == 1 else 'are'} zero in every row."
        )


@lru_cache(maxsize=8)
def read_matrix(text: str, name: str) -> PastedMatrix:
    """
    >>> read_matrix("H = [1 1 0; 0 1 1];", "H").rows
    ('110', '011')
    """
    require_paste_size(text, name)
    try:
        _require_full_cells(text)
        body, shape, called = strip_markup(
            _masks_in_source(by_name(text).get(name, fold(text))), matrix=True
        )
    except InputError as error:
        raise OptionError(f"{name} cannot be read. ", error) from error
    if "=" in body:
        raise InputError(f"{name} has an = among its rows. Paste one matrix, and nothing else.")
    if (opened := body.translate(_BRACKETS)).count("[") != opened.count("]") and "[[" in opened:
        raise InputError(f"The brackets of {name} do not pair up. Check that it was pasted whole.")
    parts = _split(body)
    if not parts:
        raise InputError(f"{name} is empty. Give its rows, {_BETWEEN} them.")
    if len(parts) > MAX_LENGTH:
        raise InputError(f"{name} has {len(parts):,} rows. Give at most {MAX_LENGTH:,}.")
    rows = [_row(part, number, name) for number, part in enumerate(parts, 1)]
    numerals = all(map(is_numeral, parts))
    if numerals:
        widest = max(map(len, rows))
        rows = [row.zfill(widest) for row in rows]
    for number, row in enumerate(rows, 1):
        if len(row) != len(rows[0]):
            raise InputError(
                f"{name} is ragged: row {number} has {counted(len(row), 'bit')} and row 1 "
                f"has {len(rows[0])}. Give rows of one length, {_BETWEEN} them."
            )
    return PastedMatrix(_in_shape(rows, shape, name), numerals, called)


def by_name(text: str) -> dict[str, str]:
    """Where the text has both G and H, as MATLAB's hammgen prints them, each one's part."""
    _, *parts = re.split(r"(?m)^ *([A-Za-z]\w{0,9}) *=", fold(text))
    names = [name.upper() for name in parts[::2]]
    if names.count("G") == names.count("H") == 1:
        return {name: parts[2 * names.index(name) + 1] for name in _FLAGS}
    return {}


def _require_full_cells(text: str) -> None:
    """A spreadsheet's blank may mean 0, or be a slip. Dropping it would shift the row."""
    for gap in "\t,;":
        table = [line.split(gap) for line in text.splitlines() if re.search("[01]", line)]
        if table[1:] and len(table[0]) > 2 and len(set(map(len, table))) == 1:
            for number, column in enumerate(zip(*table, strict=True), 1):
                cells = [cell.strip() for cell in column]
                if "" in cells and set(cells) - {""} in ({"0"}, {"1"}, {"0", "1"}):
                    place = f"row {cells.index('') + 1}, column {number}"
                    raise InputError(f"The cell in {place} is empty. Write 0 or 1 in each.")


def _masks_in_source(text: str) -> str:
    """From lines such as `check[0] = ^(data & 39'h2606BD25);`, the masks alone."""
    code = without_comments(text)
    pattern = rf"[^\W\d][\w\[\]:]{{0,40}} ?& ?({_HEX})"
    masks = re.findall(pattern, code) if "=" in code and "&" in code else []
    if masks and (other := re.search(_HEX, re.sub(pattern, "", code))):
        raise OptionError(
            f"{quoted(other[0])} is no check's mask. If it inverts bits, give it as ",
            Option("invert"),
            ", and leave its line out.",
        )
    return ",".join(masks) or text


def _split(body: str) -> list[str]:
    """Into rows: by inner brackets, or else by ; and line ends, or else by commas or spaces."""
    body = re.sub(r"\(([\w ,|]+)\)_?(2|8|16|₂|₈|₁₆)(?!\w)", _prefixed, body)
    body = body.translate(_BRACKETS)
    inner = re.findall(r"\[([^\[\]]*)\]", body)
    if len(inner) > 1 or ("[[" in body and _is_wrapped(inner[0] if inner else "")):
        body = re.sub(r"\[[^\[\]]*\]", lambda row: row[0].replace("\n", " ") + ";", body)
        return _filled(re.split(r"[;\n]", re.sub(r"[\[\]]", " ", body)))
    body = re.sub(r"[\[\]]", " ", body).strip()
    lines, items = _filled(body.split("\n")), _filled(re.split(r"[,;\s]", body))
    if all(len(item.strip("'\"")) == 1 for item in items):  # ; and , may then part the entries
        by_entry = all(len(_filled(re.split(r"[, ]", p))) < 2 for p in re.split(r"[;\n]", body))
        if (by_entry and ";" in body and lines[1:]) or not re.search(r"[;\n]|[01] [01]", body):
            return lines
    runs_on = not lines[1:] or all(line.endswith(",") for line in lines[:-1])
    if runs_on and ";" not in body and _are_whole_rows(items, several_lines=bool(lines[1:])):
        return items
    return _filled(re.split(r"[;\n]" if re.search(r"[;\n]", body) else ",", body))


def _prefixed(number: re.Match[str]) -> str:
    """From (1 0 1)2 to 0b101, as brackets are about to mean rows."""
    base = {"2": "0b", "8": "0o", "16": "0x"}[number[2].translate(SUBSCRIPTS)]
    return base + re.sub("[ ,|]", "", number[1])


def _are_whole_rows(items: list[str], several_lines: bool) -> bool:
    items = [item.strip("'\"") for item in items]
    if all(re.fullmatch(_LITERAL, item) for item in items):
        return True
    alike = len(set(map(len, items))) == 1
    return alike and all(
        re.fullmatch("[01]{5,}" if several_lines else "[01]{3,}", i) for i in items
    )


def _is_wrapped(row: str) -> bool:
    """Whether its last line is shorter, as when NumPy breaks one long row."""
    counts = [len(re.findall("[01]", line)) for line in _filled(row.split("\n"))]
    return len(counts) > 1 and counts[-1] < counts[0]


def _filled(parts: list[str]) -> list[str]:
    return [part.strip() for part in parts if part.strip(" ,|'\"")]


def _row(part: str, number: int, name: str) -> str:
    try:
        return read_word(part.replace(":", " "))
    except InputError as error:
        entries = re.findall(r"[^\s,;|:'\"]+", part)
        stray = next((e for e in entries if not re.fullmatch(rf"[01_]+|{_LITERAL}", e)), None)
        remedy = f"Write only 0s and 1s, {_BETWEEN} rows."
        if stray and re.fullmatch(r"-?\d(\.\d*)?", stray):
            remedy = "Leave out any row numbers and headings. Only binary codes work here."
        elif stray and re.fullmatch(r"(?=.*\d)[\da-fA-F]{3,}", stray):
            remedy = "For hex, put 0x in front of each row."
        cause = (f": it has {quoted(stray)}. ", remedy) if stray else (". ", error)
        raise OptionError(f"Row {number} of {name} is not a row of bits", *cause) from error


def _in_shape(rows: list[str], shape: tuple[int, int] | None, name: str) -> Rows:
    """A paste may have lost its line ends. One that has lost entries is refused."""
    if shape is None:
        return tuple(rows)
    (height, width), bits = shape, "".join(rows)
    if len(bits) != height * width:
        raise InputError(
            f"{name} is headed {height}x{width}, but has {len(bits):,} entries, not "
            f"{height * width:,}. Check that it was pasted whole."
        )
    return tuple(
        rows if len(rows) > 1 else (bits[i : i + width] for i in range(0, len(bits), width))
    )
