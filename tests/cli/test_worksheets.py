import html
import json
import os
import re
import shlex
import shutil
import subprocess
from html.parser import HTMLParser
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from tests.reference import ROOT

NASTY = r"<b>x</b> [/] [p1] *a* {=b} ~c #d ::e:: a -> b \ &amp; `f`"
PACK = f"title = '{NASTY}'\ndescription = \"\\u001b[31m\"\n"
PACK += f"[[question]]\nkind = 'encode'\nprompt = '{NASTY}'\n"


@pytest.fixture
def nasty(home):
    (home / "nasty.toml").write_text(PACK)
    return home / "nasty.toml"


def text_of(page):
    parser, pieces = HTMLParser(), []
    parser.handle_data = pieces.append
    parser.feed(page)
    return "".join(pieces)


@pytest.mark.parametrize("options", ["", "secded", "--kind encode --overall zero --data-bits 5"])
def test_the_stated_command_makes_the_same_sheet_under_other_settings(run, home, options):
    (home / "settings.toml").write_text("course = 'stallings'")
    sheet = run("worksheet", *options.split(), "--format", "json").json
    (home / "settings.toml").write_text("parity = 'odd'\noverall = 'zero'")
    assert run(*shlex.split(sheet["command"])[1:]).json == sheet


def test_a_seed_gives_the_questions_that_it_always_has(run):
    """Printed sheets name their seed, so this list must not change, on any Python."""
    questions = run("worksheet", "--seed", 7, "--count", 40, "--format", "json").json["questions"]
    expected = Path(__file__).with_name("seed-7.txt").read_text().splitlines()
    assert [
        f"{q['kind']} {q.get('received') or q.get('data') or '-'} {q['answer']}" for q in questions
    ] == expected


def test_a_packs_text_stays_text(run, nasty):
    page, markdown = (run("worksheet", nasty, "--format", name).out for name in ("html", "md"))
    plain = run("quiz", nasty, "--plain").out + run("packs", nasty).out
    assert text_of(page).count(NASTY) == 4
    assert text_of(MarkdownIt().render(markdown)).count(NASTY) == 2
    assert plain.count(NASTY) == 3 and "\x1b" not in page + markdown + plain


def test_the_page_needs_nothing_else_and_the_key_starts_a_page(run):
    page = run("worksheet", "mock-exam", "--format", "html").out
    assert not re.search(r"<script|<link|src=|url\(|http", page)
    assert ".key { break-before: page; }" in page and page.count("<li>") == 24


def test_an_independent_parser_reads_the_gift(run, nasty):
    modules = Path(os.environ.get("GIFT_PARSER", ROOT / ".ci")) / "node_modules" / "gift-pegjs"
    if not (shutil.which("node") and modules.is_dir()):
        pytest.skip("needs node and gift-pegjs, which .ci/run installs")
    script = (
        "console.log(JSON.stringify(require(process.argv[1]).parse(fs.readFileSync(0, 'utf8'))))"
    )
    for options in ["--count", 60, "--overall", "zero"], [nasty]:
        gift = run("worksheet", *options, "--seed", 1, "--format", "gift").out
        questions = run("worksheet", *options, "--seed", 1, "--format", "json").json["questions"]
        parsed = json.loads(
            subprocess.check_output(["node", "-e", script, modules], input=gift.encode())
        )
        assert "->" not in gift
        for theirs, ours in zip(parsed, questions, strict=True):
            assert (theirs["type"], theirs["choices"][0]["text"]["text"]) == (
                "Short",
                ours["answer"],
            )
            stem = html.unescape(theirs["stem"]["text"].replace("<br>", "\n"))
            assert stem.split() == ours["prompt"].split()
            assert theirs["globalFeedback"]["text"].count("<br>") == len(ours["working"]) - 1
