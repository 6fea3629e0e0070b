"""Converting a matrix or a word in LaTeX to plain rows."""

import re

_COMMANDS = (
    (r"\\(?:begin|end|label)\{[^{}]{0,20}\}", " "),
    (r"\\(?:math[a-z]{2,4}|text[a-z]{0,2}|boldsymbol|bm|vec)\b ?\{ ?(\w{1,9}) ?\}", r"\1"),
    (r"\\(?:left|right|[bB]igg?[lr]?)\b ?(?:\\[{}]|[\[\]().|])?", " "),
    (r"\\(?:hline|hdashline|vline|vert|mid|q?quad|displaystyle)\b|\\[\[\](),;!]|\$", " "),
)


def strip_latex(text: str) -> str:
    r"""Return the text without LaTeX commands, with one line for each row of a matrix.

    >>> strip_latex(r"\mathbf{r} = $1\,0$").split()
    ['r', '=', '1', '0']
    """
    if "\\" in text:
        text = _rows_to_lines(_matrix_body(text))
    for pattern, replacement in _COMMANDS:
        text = re.sub(pattern, replacement, text)
    return text.replace("&", " ")


def _matrix_body(text: str) -> str:
    """Return the body of the only matrix environment without its braces, or else all the text."""
    delimiters = list(
        re.finditer(r"\\(begin|end) ?\{(?:[pbBvV]?matrix|smallmatrix|array|tabular)\*?\}", text)
    )
    commands = [delimiter[1] for delimiter in delimiters]
    if commands not in (["begin", "end"], ["begin", "begin", "end", "end"]):
        return text
    begin, end = delimiters[len(delimiters) // 2 - 1 : len(delimiters) // 2 + 1]
    body = text[begin.end() : end.start()]
    if "matrix" not in begin[0]:
        body = re.sub(r"\A ?(?:\[\w\])?\{(?:[^{}]|\{[^{}]{0,20}\}){0,9000}\}", "", body)
    body = re.sub(
        r"\\(?:text)?color ?\{\w{1,20}\}|\\(?:math|text)[a-z]{0,4}|\\cline\{.{3,9}?\}", "", body
    )
    return re.sub("[{}]", " ", body)


def _rows_to_lines(text: str) -> str:
    r"""Put each LaTeX row on its own line. A row ends at \\, which a shell may shorten to \."""
    row_end = r"\\\\(?:\[\d[\w.]{0,8}\])?|\\cr\b"
    if not re.search(row_end, text) and "&" in text:
        row_end = r"\\(?=[\s\d])"
    rows = re.split(row_end, text)
    if len(rows) == 1:
        return text.replace("\\ ", " ")
    return "\n".join(row.replace("\n", " ").replace("\\ ", " ") for row in rows)
