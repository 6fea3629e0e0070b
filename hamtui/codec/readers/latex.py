"""From a matrix or a word in LaTeX to plain rows."""

import re

_COMMANDS = (
    (r"\\(?:begin|end|label)\{[^{}]{0,20}\}", " "),
    (r"\\(?:math[a-z]{2,4}|text[a-z]{0,2}|boldsymbol|bm|vec)\b ?\{ ?(\w{1,9}) ?\}", r"\1"),
    (r"\\(?:left|right|[bB]igg?[lr]?)\b ?(?:\\[{}]|[\[\]().|])?", " "),
    (r"\\(?:hline|hdashline|vline|vert|mid|q?quad|displaystyle)\b|\\[\[\](),;!]|\$", " "),
)


def without_latex(text: str) -> str:
    r"""
    >>> without_latex(r"\mathbf{r} = $1\,0$").split()
    ['r', '=', '1', '0']
    """
    if "\\" in text:
        text = _in_rows(_inside_environment(text))
    for pattern, replacement in _COMMANDS:
        text = re.sub(pattern, replacement, text)
    return text.replace("&", " ")


def _inside_environment(text: str) -> str:
    """The body of LaTeX's one matrix, without the braces that only group its entries."""
    edges = list(
        re.finditer(r"\\(begin|end) ?\{(?:[pbBvV]?matrix|smallmatrix|array|tabular)\*?\}", text)
    )
    if [edge[1] for edge in edges] not in (["begin", "end"], ["begin", "begin", "end", "end"]):
        return text
    begin, end = edges[len(edges) // 2 - 1 : len(edges) // 2 + 1]
    body = text[begin.end() : end.start()]
    if "matrix" not in begin[0]:
        body = re.sub(r"\A ?(?:\[\w\])?\{(?:[^{}]|\{[^{}]{0,20}\}){0,9000}\}", "", body)
    body = re.sub(
        r"\\(?:text)?color ?\{\w{1,20}\}|\\(?:math|text)[a-z]{0,4}|\\cline\{.{3,9}?\}", "", body
    )
    return re.sub("[{}]", " ", body)


def _in_rows(text: str) -> str:
    r"""In LaTeX \\ ends a row, and a line end does not. A shell may have made one \ of the two."""
    ending = r"\\\\(?:\[\d[\w.]{0,8}\])?|\\cr\b"
    if not re.search(ending, text) and "&" in text:
        ending = r"\\(?=[\s\d])"
    rows = re.split(ending, text)
    if len(rows) == 1:
        return text.replace("\\ ", " ")
    return "\n".join(row.replace("\n", " ").replace("\\ ", " ") for row in rows)
