"""Reading parity equations, and the list of names that gives the order of their bits."""

import re
from collections.abc import Iterable
from functools import lru_cache

from hamtui.codec.definitions.from_checks import MAX_CHECKS, require_shape
from hamtui.codec.errors import InputError
from hamtui.codec.origin import Equation
from hamtui.codec.readers.characters import SUBSCRIPTS, normalise_characters
from hamtui.codec.readers.markup import require_paste_size, strip_comments
from hamtui.codec.readers.words import MAX_WORD_BITS, read_word
from hamtui.codec.wording import quoted

_NAME = r"[^\W\d_]\w{0,19}"
_EXAMPLE = "Write each equation in the form p1 = d1 + d2 + d4 or x1 + x2 + x3 + x5 = 0."
# These are applied in order. They rewrite the syntax of books, LaTeX and source code as a = b + c.
_REWRITES = (
    (r"\\(?:begin|end)\{[\w*]{1,20}\}|\\(?:left|right)\b\.?|\\[][,;!]|\$|&(?= ?=)|(?<==) ?&", " "),
    (r"(?i)\(? ?(?:\\[pb]?mod|\bmod(?:ulo)?)[ -]?\{?2\}? ?\)?|% ?2\b", " "),
    (r"\\(?:math\w{2,3}|text)\{([^{}]{1,20})\}", r"\1"),
    (r"(?:^|(?<=[\s;]))--\s.*|(?<=\)) ?& ?(?:1'b|0x)?1\b", ""),
    (r"~\^|(?i:\bxnor\b)", "^ 1 ^"),
    (r"\\overline|\\bar\b", "~"),
    (r"(?i)\\oplus|\bxor\b|[\^⊕⨁⊻]", "+"),
    (r"\\equiv|≡|[<:=]=", "="),
    (r"\\\\|\\(?=\s)|\\q?quad", ";"),
    (r"(?<=\w)(?:_?[{\[(] ?(\d{1,5}) ?[}\])]|_(\d{1,5})\b)", r"\1\2"),
    (r"(?i)\b(?:assign|wire)\b|^ *(?:[-*•]|\d{1,2}[.)])(?= )|\(\d{1,2}\)(?= *$)|\.(?= *$)", " "),
    (r"(?i)[~!¬]|\bnot\b", " 1 + "),
    (r"\b1'b(?=[01])|[(){}]", " "),
    (r" ?\n[ \n]{0,9}(?=[+=])|(?<=[+=]) ?\n", " "),  # a sum continues on the next line
    (r"\band\b", ";"),
)


@lru_cache(maxsize=16)
def read_equations(text: str) -> tuple[Equation, ...]:
    """Parse the equations. Names ignore letter case, and keep their first spelling.

    >>> [str(equation) for equation in read_equations("p[0] = ~(d_1 ^ d₂), P0 xor d3 = 0")]
    ['p0 = d1 ⊕ d2 ⊕ 1', 'p0 ⊕ d3 = 0']
    """
    require_paste_size(text, "the equations")
    lines = list(filter(str.strip, re.split("[;,\n]", _normalise(text))))
    if not lines:
        raise InputError(f"There are no equations. {_EXAMPLE}")
    require_shape(1, len(lines))
    spellings: dict[str, str] = {}
    equations: list[Equation] = []
    for number, line in enumerate(lines, 1):
        try:
            equations.append(_read_equation(line, spellings))
            if equations[-1].parity_bit in filter(None, (e.parity_bit for e in equations[:-1])):
                raise InputError(
                    f"defines {equations[-1].parity_bit} a second time. "
                    "Give only one equation for each parity bit."
                )
        except InputError as error:
            shown = quoted(" ".join(line[:200].split()))
            raise InputError(f"Equation {number}, read as {shown}, {error}") from error
    require_shape(max(len(spellings) - len(equations), 1), len(equations))
    return tuple(equations)


def read_names(text: str) -> list[str]:
    """Parse a list of bit names, and expand ranges.

    >>> read_names("[p_1, p2, d3..d1]")
    ['p1', 'p2', 'd3', 'd2', 'd1']
    """
    require_paste_size(text, "the layout")
    normalised = re.sub(r"[ ,]{0,3}(?:\.{2,3}|…)[ ,]{0,3}", "..", _normalise(text))
    names: list[str] = []
    for item in re.findall(r"[^\s,;|\[\]'\"]+", normalised):
        if run := re.fullmatch(r"([^\W\d]{1,16})(\d{1,4})(?:\.\.|-)\1(\d{1,4})", item):
            start, end = int(run[2]), int(run[3])
            step = 1 if start <= end else -1
            names += [f"{run[1]}{number}" for number in range(start, end + step, step)]
        elif re.fullmatch(_NAME, item):
            names.append(item)
        else:
            raise InputError(
                f"The layout contains {quoted(item)}, which is not the name of a bit. "
                "List the names from left to right, as in p1 p2 d1 p3 d2..d4."
            )
        if len(names) > MAX_WORD_BITS:
            raise InputError(f"The layout is too long. Give at most {MAX_WORD_BITS:,} names.")
    if duplicate := _first_duplicate(names):
        raise InputError(f"The layout lists {duplicate} twice. List each name once.")
    return names


def copied_bits(equations: Iterable[Equation]) -> dict[str, str]:
    """Map each copied bit to its first copy: for the equation c3 = m1, m1 maps to c3."""
    copies = [e for e in equations if e.parity_bit and len(e.terms) == 1 and not e.odd]
    return {equation.terms[0]: equation.parity_bit for equation in reversed(copies)}


def sorted_names(names: Iterable[str]) -> list[str]:
    """Sort names ignoring letter case, and compare the numbers in them by value.

    >>> sorted_names(["d10", "p1", "D2"])
    ['D2', 'd10', 'p1']
    """
    return sorted(names, key=lambda name: (re.sub(r"\d+", _zero_padded, name.lower()), name))


def _zero_padded(number: re.Match[str]) -> str:
    return number[0].zfill(20)


def _normalise(text: str) -> str:
    text = strip_comments(re.sub(r"% ?2\b", "", normalise_characters(text))).translate(SUBSCRIPTS)
    text = re.sub(" +", " ", text)
    text = re.sub(
        r"(?<=[=~(]) ?\^ ?\{([^{}]{1,9000})\}", lambda match: match[1].replace(",", "^"), text
    )
    text = re.sub(
        r"\^ ?\( ?(\w{1,15}) ?& ?([\w']{1,2100}) ?\)", _expand_mask, text, count=MAX_CHECKS + 1
    )
    text = re.sub(
        r"(?:(?<=[=~(])|(?<== ))\^(\w{1,15})\[(\d{1,4}):(\d{1,4})\]",
        _expand_slice,
        text,
        count=MAX_CHECKS + 1,
    )
    text = re.sub(r"(\w{1,15})\[(\d{1,4}):(\d{1,4})\]", r"\g<1>\2..\g<1>\3", text)
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text, flags=re.MULTILINE)
    return text


def _expand_slice(match: re.Match[str]) -> str:
    """Expand Verilog's ^d[4:2] to d2^d3^d4."""
    low, high = sorted([int(match[2]), int(match[3])])
    return "^".join(f"{match[1]}{index}" for index in range(low, high + 1))


def _expand_mask(match: re.Match[str]) -> str:
    """Expand Verilog's ^(d & 4'b1011) to d0^d1^d3."""
    bits = read_word(match[2])[::-1]
    return "^".join(f"{match[1]}{index}" for index, bit in enumerate(bits) if bit == "1")


def _read_equation(line: str, spellings: dict[str, str]) -> Equation:
    sides = [[term.strip() for term in side.split("+")] for side in line.split("=")]
    if len(sides) == 3 and len(sides[0]) == 1 and sides[2] in (["0"], ["1"]):
        del sides[0]  # in s1 = x1 + x2 = 0, s1 names the check and not a bit
    if len(sides) != 2:
        cause = "has no = sign" if len(sides) == 1 else "has more than one = sign"
        raise InputError(f"{cause}. {_EXAMPLE} Separate equations with semicolons or line breaks.")
    terms = sides[0] + sides[1]
    for term in terms:
        if term not in ("0", "1") and not re.fullmatch(_NAME, term):
            cause = f"contains {quoted(term)}, which is not the name of a bit"
            if not term:
                cause = "is missing a term next to a + or = sign"
            raise InputError(f"{cause}. Use names such as d1, and join them with +, ^ or xor.")
    left, right = (
        [spellings.setdefault(term.lower(), term) for term in side if term not in ("0", "1")]
        for side in sides
    )
    if name := _first_duplicate(left + right):
        raise InputError(
            f"uses {name} twice (upper and lower case count as the same name). "
            "Use each name only once in an equation."
        )
    if len(left + right) < 2:
        raise InputError(f"names fewer than two bits. {_EXAMPLE}")
    odd = terms.count("1") % 2 == 1
    for one, other in (left, right), (right, left):
        if len(one) == 1:
            return Equation(one[0], tuple(other), odd)
    return Equation("", (*left, *right), odd)


def _first_duplicate(names: Iterable[str]) -> str | None:
    seen: set[str] = set()
    for name in names:
        if name.lower() in seen:
            return name
        seen.add(name.lower())
    return None
