"""Taking off what programs and typesetters put around a word or a matrix.

Only what is known to be dress is removed. Anything else stays, for the reader to refuse by name.
Repeats in the patterns are bounded, so that no text makes a search quadratic.
"""

import re
from typing import NamedTuple

from hamtui.codec.errors import InputError
from hamtui.codec.readers.latex import without_latex

MAX_PASTE = 4_000_000  # characters of a matrix or of equations, and bytes of their file

_PROMPT = r"^ ?(?:>>>?|sage:|julia>|octave(?::\d+)?>|In ?\[\d+\]:=?)"
_TYPES = "array|asarray|matrix|mat|tensor|vector|gf2?|logical|double|u?int(?:8|16|32|64)"
_DRESS = (
    # A session: commands that only ask for the value, then the prompts of those that give it.
    (rf"{_PROMPT}(?!.{{0,200}}[\[{{(] ?[\[{{(]* ?[01][ ,;.'\"01]).*", ""),
    (rf"{_PROMPT}|^ ?Out ?\[\d+\][:=]|^ ?\.\.\.[.:]{{0,2}}(?= ?\[)", ""),
    (r"(?<=[01;,\[]) ?\.\.\. ?\n", " "),  # MATLAB's line goes on
    # NumPy, galois, Sage, SymPy, MATLAB and R.
    (r",\s{0,9}(?:dtype|order|sparse|shape) ?= ?(?:\([\d, ]{0,20}\)|[\w.'\"^<>]{1,30})", ""),
    (r"(?i)\b(?:galois\.)?(?:GF|Zmod|Integers) ?\( ?2 ?\) ?(?:,|(?=\())|\bZZ ?,", ""),
    (r"(?<=\]) ?, ?1 ?(?=\))", ""),  # MATLAB's gf(x, 1)
    (r"(?i)GF\(2\) array\.\s{0,9}Array elements ?=", ""),
    (rf"(?i)\b(?:\w{{1,9}}\.)?(?:{_TYPES}) ?(?=\()", ""),
    (r"^ ?(?:\[,\d+\] ?)+$|^ ?\[\d+,\](?= \d)", ""),
    (r"(?<![\w.])(?:-(?=0))?([01])(?:\.0*(?:[eE][+-]?0+)?|[eE][+-]0+)(?![\w.])", r"\1"),
    (r"\b(?:True|true|TRUE)\b", "1"),
    (r"\b(?:False|false|FALSE)\b", "0"),
    (r"\b(0[xX][\da-fA-F]+|0b[01]+)[uUlL]{1,3}\b", r"\1"),
    (r"(?<=[01]) {0,3}(?:⋮|\\vdots) {0,3}(?=[01])", " "),  # a dotted bar, within a row
    # A transpose is told by its shape, and a table's rules say nothing.
    (r"(?:\^ ?\{? ?(?:T|t|\\top|\\intercal) ?\}?|ᵀ|(?<=[\])])(?:\.T|\.?'))(?=[\s;.,]{0,9}\Z)", ""),
    (r"^[\[|+ :]{0,3}[-─]{2}[-─+┼|: \]]*$|[⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠┌┐└┘\uf8eb-\uf8fb]", " "),
)
_NAME = (
    r"[^\W\d](?:(?!\b[01]{3})[^=\n]){0,100}?(?::?=|<-)|\[[^\W\d][^=\n]{0,30}="
    r"|(?![Cc]olumns? \d)[^\W\d][\w ]{0,30}:(?!\w+:)"
)
_SHAPE = r"([1-9]\d{0,4}) ?[×x\ufffd] ?(\d{1,5})\b(?: [A-Za-z].{0,40})?(?=\s)"
_SAGE_SHAPE = r"(\( ?)([1-9]\d{0,4}) ?, ?(\d{1,5}) ?, ?(?=\[)"
_PIECE = r"(?im)^ ?Columns? (\d{1,5})(?: (?:through|to|and) \d{1,5})?:? ?$"


class Pasted(NamedTuple):
    text: str
    shape: tuple[int, int] | None  # rows and columns, where the text announces them
    name: str


def require_paste_size(text: str, name: str) -> None:
    if len(text) > MAX_PASTE:
        raise InputError(f"{name} is longer than {MAX_PASTE // 10**6} MB. Give a smaller code.")


def without_comments(text: str) -> str:
    """Those of Python, MATLAB, C and Verilog, and Markdown's fences. A #REF! is none."""
    to_the_end = r"(?<![^\s;,\]}])(?:#(?![A-Z/0]{3,5}[!?]|N/A)|%|//).*"
    return re.sub(rf"(?m)/\*(?s:.*?)(?:\*/|\Z)|{to_the_end}|^ *'{{3}}\w* *$", "", text)


def strip_markup(text: str, matrix: bool = False) -> Pasted:
    """Leave digits, brackets and separators. `text` has been folded.

    >>> strip_markup("G = np.array([[1., 0.], [0., 1.]], dtype=float);").text
    '([[1, 0], [0, 1]])'
    """
    text = re.sub(r" ?\n[ \n]*", "\n", re.sub(" +", " ", without_comments(text)))
    called = re.search(r"(?<![\w\\])([A-Za-z])[ }]{0,3}:?=", text[:200])
    text = without_latex(text)
    if re.fullmatch(r"(?:[01],0+[\s;]+)+[01],0+[\s;]*", text) and (matrix or ",00" in text):
        text = re.sub(",0+", "", text)  # a spreadsheet's decimal commas
    for pattern, replacement in _DRESS:
        text = re.sub(pattern, replacement, text, flags=re.MULTILINE)
    text = _without_row_names(text.strip())
    for _ in range(3):  # as in G = [I P] = ...
        if name := re.match(_NAME, text):
            text = text[name.end() :].lstrip()
    shape = None
    if found := re.match(_SHAPE, text):
        text, shape = text[found.end() :], (int(found[1]), int(found[2]))
    elif found := re.match(_SAGE_SHAPE, text):
        text, shape = found[1] + text[found.end() :], (int(found[2]), int(found[3]))
    if re.search(r"\.\.\.|[…⋯⋮⋱]|\\[clvd]?dots", text):
        raise InputError(
            "It has dots where entries are left out. Paste it whole: in NumPy, print its tolist()."
        )
    text = re.sub(r"(?<=[\])}\s])[.,]\Z", "", text.strip("; \n"))
    return Pasted(_side_by_side(text), shape, called[1] if called else "")


def _without_row_names(text: str) -> str:
    """As in G[0] = ...; G[1] = ..., or a name that a PDF has set beside a middle row."""
    row = r"(?m)(?:^|(?<=[;,]) ?)[A-Za-z]{1,9}[_\[]?(\d{1,4})\]? ?= ?"
    numbers = [int(number) for number in re.findall(row, text)]
    in_turn = numbers[1:] and numbers == list(range(numbers[0], numbers[0] + len(numbers)))
    if in_turn and not re.search("= ?[01](?:[;,\n]|$)", text):  # p1 = 0, p2 = 1 are no rows
        return re.sub(row, "\n", text)
    return re.sub(r"(?<=\n)[A-Za-z] ?= ?", "", text) if text.count("=") == 1 else text


def _side_by_side(text: str) -> str:
    """Join the pieces in which MATLAB and Octave print what is wide."""
    before, *parts = re.split(_PIECE, text)
    if not parts or before.strip():
        return text
    pieces = [piece.strip().splitlines() for piece in parts[1::2]]
    column = 1
    for start, piece in zip(parts[::2], pieces, strict=True):
        if int(start) != column or not piece or len(piece) != len(pieces[0]):
            raise InputError(
                f"The piece from column {column} is missing or incomplete. Paste every piece."
            )
        column += len(piece[0].split())
    return "\n".join(map(" ".join, zip(*pieces, strict=True)))
