import re

import pytest

from hamtui.codec.notation import Notation
from hamtui.learn.glossary import TERMS, Term, glossary
from tests.learn.notations import ALL_NOTATIONS, replies_of, steps_in
from tests.marks import slow_after

# Symbols and other forms of a term, besides its name.
OTHER_FORMS = {
    "data bits": r"data",
    "parity check": r"check(s|ing)?\b",
    "parity group": r"group",
    "(n,k) code": r"\(\d+,\d+\)",
    "XOR": "⊕",
    "minimum distance": r"d = \d",
    "overall parity bit": "overall",
    "generator matrix": r"G\b",
    "parity-check matrix": r"H\b",
    "systematic code": "systematic",
    "identity matrix": r"I\b",
    "transpose": r"\^T",
    "linear code": "linear",
    "binomial coefficient": r"C\(",
    "Hamming bound": "bound",
    "perfect code": "perfect",
    "generator polynomial": r"g\(",
    "parity-check polynomial": r"h\(",
    "cyclic code": "cyclic(?! redundancy)",
    "bit error probability": r"p = ",
    "interleaving": "interleav",
    "encode": "encoding",
    "decode": "decoding",
}


# Other parts of hamtui print these terms, but no step needs them.
ONLY_IN_GLOSSARY = [
    *("rate", "coset leader", "Hamming number"),
    *("inversion mask", "odd-parity offset", "bit error rate"),
]


def uses(name, text):
    start = f"[{name[0].upper()}{name[0]}]" if name[0].isalpha() else re.escape(name[0])
    own = start + re.escape(name[1:])
    other = OTHER_FORMS.get(name)
    return re.search(rf"(?<![\w-]){own}" + (rf"|(?:(?<!\w)|(?=\W)){other}" if other else ""), text)


def defined_in(step):
    return [part.name for part in step.explanation if isinstance(part, Term)]


@pytest.mark.parametrize("choices", slow_after(4, ALL_NOTATIONS), ids=str)
def test_no_step_uses_a_term_before_the_step_that_defines_it(choices):
    undefined = set(TERMS)
    for step in steps_in(choices):
        undefined -= set(defined_in(step))
        board = step.board
        shown = [*getattr(board, "lines", ()), *(row.label for row in getattr(board, "rows", ()))]
        shown += [] if choices else [board.title]  # another title may name the student's own code
        replies = (reply.text for reply in replies_of(step))
        text = "\n".join([step.title, step.text, step.task, *shown, *replies])
        assert [name for name in undefined if uses(name, text)] == [], step.name


def test_the_search_for_terms_finds_their_symbols():
    assert uses("transpose", "H = [P^T I]") and uses("identity matrix", "G = [I P]")
    assert uses("weight", "Weights differ") and not uses("block", "unblock")


def test_each_definition_is_in_one_step_and_in_the_glossary_in_the_same_words():
    steps, entries = steps_in({}), {step.title: step.notes for step in glossary(Notation())}
    defined = [name for step in steps for name in defined_in(step)]
    assert sorted(defined + ONLY_IN_GLOSSARY) == sorted(entries)
    for step in steps:
        assert all(entries[name][0] in step.text for name in defined_in(step))


def test_line_mode_prints_the_glossary_in_the_quiz_and_in_the_lesson(run):
    out = run("quiz", "--plain", stdin="glossary\nlearn\nglossary\n").out
    assert out.count("weight:\n  The weight of a word is its number of 1s.") == 2
    assert out.index("burst:") < out.index("CRC:") < out.index("syndrome:")
