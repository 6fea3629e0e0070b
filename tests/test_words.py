"""The text for people uses the textbook's terms. hamtui/README.md lists them."""

import ast
import re

import pytest

from tests.reference import ROOT

# Each pattern, and the term to use in its place.
AVOIDED = {
    r"\b(plain|matrix) code\b": "Hamming code, or linear code",
    r"(?<![-\w])check matrix": "parity-check matrix",
    r"\b(light|heavi)(er|est)\b": "weight, or coset leader",
    r"\bchances?\b(?<!by chance)": "probability",
    r"\b(blam(e|es|ed)|mend(s|ed)?|fool(s|ed)?|flagged)\b": "locate, correct, miscorrect or detect",
    r"\b(checks?|P\d+|so it) holds?\b(?! (the|an?)\b)": "passes",
    r"\bkinds? of question": "question type",
    r"\bset aside\b|\brefus(e|es|ed)\b|\bafresh\b": "ignored, overridden or rejected",
    r"\bposition \d (left|right)\b|est power left\b": "numbered from the left",
    r"\bPerhaps\b": "You may have",
}
# These files read what students type, so they must know the other words too.
GRAMMARS = ("quiz/answers/phrases.py", "quiz/answers/probability.py", "quiz/spellings.py")
IDS = {"lightest word", "lightest row"}  # variants of a fault, which are never shown


def sentences(path):
    """Yield each string with several words in a source file, except for docstrings."""
    tree = ast.parse(path.read_text(encoding="utf-8"))
    docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    for node in ast.walk(tree):
        text = node.value if isinstance(node, ast.Constant) and node not in docstrings else None
        if isinstance(text, str) and " " in text and text not in IDS:
            yield text


@pytest.fixture(scope="module")
def texts():
    sources = [p for p in ROOT.glob("hamtui/**/*.py") if not p.as_posix().endswith(GRAMMARS)]
    pages = [ROOT / "README.md", *ROOT.glob("hamtui/manual/*.md"), *ROOT.glob("quizzes/*.*")]
    return [
        *((path.name, text) for path in sources for text in sentences(path)),
        *((path.name, " ".join(path.read_text(encoding="utf-8").split())) for path in pages),
    ]


@pytest.mark.parametrize("pattern", AVOIDED, ids=AVOIDED.values())
def test_a_private_term_is_not_used(texts, pattern):
    found = [
        f"{name}: {text[max(match.start() - 30, 0) : match.end() + 30]}"
        for name, text in texts
        for match in re.finditer(pattern, text)
    ]
    assert len(texts) > 1000 and found == [], f"Write: {AVOIDED[pattern]}"
