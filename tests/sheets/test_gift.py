import html
import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from hamtui.quiz.types import QUESTION_TYPES
from tests.marks import slow_after
from tests.reference import ROOT
from tests.solver import solve

PARSER = Path(os.environ.get("GIFT_PARSER", ROOT / ".ci")) / "node_modules" / "gift-pegjs"
NASTY = r"<b>x</b> [/] {=b} ~c #d ::e:: a -> b \ &amp; / \n"
EVERY_KIND = [word for kind in QUESTION_TYPES for word in ("--kind", kind)]

pytestmark = pytest.mark.skipif(
    not (shutil.which("node") and PARSER.is_dir()),
    reason="needs node and gift-pegjs, which .ci/run installs",
)


def parse(gift):
    script = (
        "console.log(JSON.stringify(require(process.argv[1]).parse(fs.readFileSync(0, 'utf8'))))"
    )
    assert "->" not in gift  # which Moodle takes for a matching question, and this parser does not
    return json.loads(subprocess.check_output(["node", "-e", script, PARSER], input=gift.encode()))


def bank(run, *options):
    blocks = parse(run("worksheet", *options, "--seed", 1, "--format", "gift").out)
    return [block for block in blocks if block["type"] != "Category"]


def moodle_accepts(question, typed):
    """Moodle's rule: the whole trimmed text in any case, with * for anything; or an interval."""
    choices = question["choices"]
    if question["type"] == "Numerical":
        ranges = [choice["text"] for choice in choices] if isinstance(choices, list) else [choices]
        return any(abs(float(typed) - r["number"]) <= r["range"] * (1 + 1e-9) for r in ranges)
    patterns = (".*".join(map(re.escape, c["text"]["text"].split("*"))) for c in choices)
    return any(re.fullmatch(pattern, typed.strip(), re.IGNORECASE) for pattern in patterns)


def text_of(markup):
    return html.unescape(re.sub('<br>|</?pre>|<p dir="auto">|</p>', "\n", markup))


@pytest.mark.parametrize(
    "notation",
    slow_after(
        1,
        [
            "",
            "--overall zero",
            "--course mano",
            "--course tanenbaum",
            "--course matlab",
            "--order rtl",
        ],
    ),
)
def test_each_question_is_whole_and_takes_the_printed_key_and_no_other(run, notation):
    options = [*EVERY_KIND, "--count", 48, *notation.split()]
    questions = run("worksheet", *options, "--seed", 1, "--format", "json").json["questions"]
    key = re.findall(r"(?m)^\| \d+ \| (.*) \|$", run("worksheet", *options, "--seed", 1).out)
    for theirs, ours, printed in zip(bank(run, *options), questions, key, strict=True):
        stem = text_of(theirs["stem"]["text"]).replace("a decimal number", "a probability")
        assert stem.split() == f"{ours['prompt']} Type only the answer.".split()
        assert theirs["type"] == ("Numerical" if ours["kind"] == "probability" else "Short")
        assert moodle_accepts(theirs, printed)
        assert moodle_accepts(theirs, str(solve(ours["kind"], ours["prompt"])))
        feedback = text_of(theirs["globalFeedback"]["text"])
        assert feedback.split() == " ".join(ours["working"]).split()
        others = {q["answer"] for q in questions if q["kind"] == ours["kind"]} - {ours["answer"]}
        alike = (one for one in others if len(one) == len(ours["answer"]))
        assert not any(moodle_accepts(theirs, one) for one in alike)


@pytest.mark.parametrize(
    ("keys", "right", "wrong"),
    slow_after(
        3,
        [
            ("kind='secded', received='10100110'", "a double error|Double.|2-bit error", "2|none"),
            ("kind='secded', received='01100110'", "no error|none.|No errors", "0|double"),
            (
                "kind='secded', received='01101110'",
                "5|bit 5.|single error in bit 5.|D2",
                "single|D5",
            ),
            ("kind='secded', received='01100111'", "8|P8|overall bit", "none"),
            ("kind='find-error', received='0111011', course='mano'", "4|P4|C4|bit 4|4th", "D4|100"),
            (
                "kind='coverage', data_bits=4, position=5, course='mano'",
                "C1 C4|C4 and C1|P4, P1|1 4|4 + 1|1+4",
                "C1|1 2 4",
            ),
            (
                "kind='coverage', data_bits=4, group=4",
                "4-7|positions 4, 5, 6, 7|P4 D2 D3 D4",
                "5 6 7",
            ),
            ("kind='distance', corrected_at=2", "0|none|zero|no errors|t = 0", "1|d = 0"),
            (
                "kind='parity-count', data_bits=16",
                "5|five|r=5|5 parity bits|5 check bits",
                "4|up to 5",
            ),
            ("kind='encode', data='1011'", "0110011|011 0011|0 1 1 0 0 1 1|0x33", "110011"),
            ("kind='check-bits', data='0001'", "111|P1=1, P2=1, P4=1|1101001", "7"),
            ("kind='check-bits', data='1000'", "P1 P2 P4 = 110|P4 P2 P1 = 011", "011"),
            ("kind='fill-in', word='0?1001?'", "11|1 1|0110011", "10"),
            (
                "kind='polynomial', polynomial='x^3+x+1', received='0010000'",
                "110|s=110|(1,1,0)|x^2 + x|s(x)=x+x^2|x²+x",
                "011|x^2",
            ),
            (
                "kind='systematic', from_g='10110,01011'",
                "10100, 11010, 01001|[1 0 1 0 0; 1 1 0 1 0; 0 1 0 0 1]",
                "10100",
            ),
            (
                "kind='bound', length=7, data_bits=4, corrects=1",
                "Perfect|a perfect code",
                "neither",
            ),
            # 1 - 0.99^7 - 7 * 0.01 * 0.99^6 = 0.00203104, and 0.5^5 = 0.03125.
            (
                "kind='probability', data_bits=4, p=0.01, event='failed'",
                "0.00203|2.031e-3",
                "0.0021|0.002|0.00204",
            ),
            ("kind='probability', data_bits=5, p=0.5, event='uncoded'", "0.0312|0.0313", "0.0314"),
        ],
    ),
    ids=lambda value: value[:40],
)
def test_what_students_type_is_marked_as_hamtui_marks_it(run, home, keys, right, wrong):
    (home / "p.toml").write_text(f"title = 'T'\nquestion = [{{{keys}}}]")
    (question,) = bank(run, home / "p.toml")
    assert [typed for typed in right.split("|") if not moodle_accepts(question, typed)] == []
    assert [typed for typed in wrong.split("|") if moodle_accepts(question, typed)] == []


def test_versions_make_a_bank_with_a_category_for_each_question(run):
    blocks = parse(run("worksheet", "mock-exam", "--versions", 3, "--format", "gift").out)
    assert [block["type"] == "Category" for block in blocks] == [True, False, False, False] * 12
    assert len({block["title"] for block in blocks}) == 48
    assert len({block["title"].rpartition("/")[0] for block in blocks[::4]}) == 1


def test_a_packs_text_stays_text(run, home):
    pack = f"title = '{NASTY}'\ndescription = '''{NASTY}\n\nx'''\n"
    pack += f"[[question]]\nkind = 'encode'\nprompt = '''{NASTY}\n\nSo:'''\n"
    pack += f"task = '''{NASTY}\n\nGo!'''"
    (home / "p.toml").write_text(pack)
    category, question = parse(run("worksheet", home / "p.toml", "--format", "gift").out)
    assert category["title"].count("/") == 1
    stem = text_of(question["stem"]["text"])
    assert f"{NASTY}\n\nSo:\n\nData: " in stem and f"{NASTY}\n\nGo!\n\nAnswer with" in stem
