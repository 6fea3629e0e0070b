import html
import re
import shlex
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from hamtui.explain.step import Fact
from hamtui.quiz.types import QUESTION_TYPES

HEAD = "title = 'T'\n[[question]]\n"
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


def test_markdown_keeps_links_line_breaks_and_backslashes(run, home):
    url = "https://example.org/~lecturer/week_3_notes.pdf?a=1&b=2"
    prompt = f"Read {url}, or www.example.org/a_b.\nAsk a_b@example.org if a \\< b."
    (home / "p.toml").write_text(f"{HEAD}kind = 'encode'\nprompt = '''{prompt}'''")
    page = MarkdownIt().render(run("worksheet", home / "p.toml").out)
    links = [html.unescape(link) for link in re.findall('href="(.*?)"', page)]
    assert links == [url, "http://www.example.org/a_b", "mailto:a_b@example.org"]
    assert prompt in text_of(page) and "<br" in page


@pytest.mark.parametrize("form", ["md", "html", "json"])
def test_a_paper_has_no_answer_and_a_key_no_questions(run, form):
    options = "worksheet", "--kind", "encode", "--data-bits", 8, "--seed", 90210
    answers = [q["answer"] for q in run(*options, "--format", "json").json["questions"]]
    paper, key, both = (
        run(*options, "--format", form, "--key", key).out for key in ("none", "only", "end")
    )
    assert [answer for answer in answers if answer in paper] == []
    assert all(answer in key and answer in both for answer in answers)
    assert "Answer with" in paper and "Answer with" in both and "Answer with" not in key
    if form != "json":
        assert "90210" not in paper and "90210" in key
        assert len({*re.findall("[Ss]heet ([0-9A-F]{4})", paper + key)}) == 1
        assert max(map(key.index, answers)) < key.index("Place bits")  # the table comes first


def test_a_paper_without_a_seed_tells_its_maker_how_to_get_the_key(run):
    paper = run("worksheet", "--key", "none", "--versions", 2)
    key = run(*shlex.split(paper.err.partition("makes the answer key: ")[2])[1:])
    assert re.findall(r"Sheet (\w{4})", paper.out) == re.findall(r"sheet (\w{4})\.", key.out)
    assert "add that paper's seed" in run("worksheet", "--key", "only").err


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--key all", "Use end, none or only"),
        ("--key none --format gift", "Leave out --key"),
        ("--versions 0", "from 1 to 100"),
        ("--versions 11 --count 1000", "each version has 1,000. Give a number from 1 to 10."),
        ("--versions 2 --count 6000", "each version has 6,000. Leave out --versions."),
    ],
)
def test_what_cannot_be_made_is_rejected(run, options, message):
    ran = run("worksheet", *options.split())
    assert (ran.status, ran.out) == (2, "") and message in ran.err


@pytest.mark.parametrize(
    ("options", "said", "unsaid"),
    [
        (
            "--kind encode --order rtl --parity odd",
            "from the right|its group odd",
            "even|from the left",
        ),
        ("--kind encode --kind secded", "from the left|its group even", "overall"),
        ("--kind encode --kind matrix --parity odd", "from the left|its group odd", "even|of H"),
        ("--kind secded --overall zero", "from the left, starting at 0|position 0", "at 1"),
        ("conventions", "", ">"),
        ("--kind bound --kind probability --order rtl", "", ">|even|left|right"),
    ],
)
def test_the_heading_says_only_what_is_true_of_every_hamming_code(run, options, said, unsaid):
    heading = run("worksheet", *options.split(), "--seed", 1).out.partition("## Questions")[0]
    heading = heading[heading.index("Sheet") :]
    assert all(words in heading for words in said.split("|"))
    assert not any(words in heading for words in unsaid.split("|"))


@pytest.mark.parametrize(
    "options",
    [
        *("", "--course stallings --secded", "--course matlab", "--layout data-first"),
        *("--overall zero", "conventions", "matrices", "communications"),
    ],
)
def test_the_heading_and_a_question_together_say_all_that_it_says_alone(run, options):
    command = "worksheet", *options.split(), "--seed", 2, "--key", "none"
    heading, _, body = run(*command).out.partition("## Questions")
    questions = run(*command, "--format", "json").json["questions"]
    printed = re.split(r"\*\*\d+\.\*\*", body)[1:]
    rules = "".join(re.findall(r"> \*\*Rules.*", heading))
    for text, alone in zip(printed, questions, strict=True):
        own_rules = rules if "The rules at the start of the paper apply." in text else ""
        if (statement := alone["prompt"].splitlines()[0]).startswith("The code is"):
            name, *rest = re.split(r"(?<=\.) (?=[A-Z])", statement)
            assert name in text
            assert all(f"{own_rules} {text}".count(sentence) == 1 for sentence in rest)
        assert text.strip().splitlines()[-1].count("Answer with") == 1


def test_ten_questions_do_not_repeat_their_layout(run):
    for form in "md", "html":
        paper = run("worksheet", "--kind", "decode", "--format", form, "--key", "none").out
        assert paper.count("data bits fill") == 1 and paper.count("(7,4) Hamming code") == 10
        assert paper.count("The rules at the start of the paper apply.") == 10
    assert (
        run("worksheet", "--kind", "decode", "--format", "gift").out.count("data bits fill") >= 10
    )


def sheet_number(run, home, keys, title="T"):
    (home / "p.toml").write_text(f"title = '{title}'\n[[question]]\n{keys}")
    return re.search(r"Sheet (\w{4})", run("worksheet", home / "p.toml", "--seed", 1).out)[1]


def test_rewording_keeps_the_sheet_number(run, home, monkeypatch):
    keys = "kind = 'encode'\ncount = 3"
    number = sheet_number(run, home, keys)
    assert sheet_number(run, home, f"{keys}\nprompt = 'Neu.'\ntask = 'Los!'", "Neu") == number
    encode = QUESTION_TYPES["encode"]
    wording = {"task": "Other words.", "facts": [Fact("Other label", "other words")]}
    reworded = replace(encode, ask=lambda *values: replace(encode.ask(*values), **wording))
    monkeypatch.setitem(QUESTION_TYPES, "encode", reworded)
    assert sheet_number(run, home, keys) == number
    assert "Other words." in run("worksheet", home / "p.toml").out


def test_any_change_of_data_changes_the_sheet_number(run, home):
    base = "kind = 'encode'\ndata = '1011'"
    changes = base.replace("1011", "1010"), base.replace("encode", "check-bits")
    changes += f"{base}\nparity = 'odd'", f"{base}\nmarks = 2"
    assert len({sheet_number(run, home, keys) for keys in (base, *changes)}) == 5


def test_the_sheet_number_is_the_same_in_every_release(run):
    """Teachers keep papers and print their keys later, so this number must not change."""
    assert "Sheet B429" in run("worksheet", "--seed", 1).out


def test_marks_are_on_the_paper_and_add_up(run, home):
    pack = home / "p.toml"
    pack.write_text(f"{HEAD}kind = 'encode'\nmarks = 2.5\ncount = 2\n[[question]]\nkind = 'decode'")
    questions = run("worksheet", pack, "--format", "json").json["questions"]
    assert [question["marks"] for question in questions] == [2.5, 2.5, 1]
    page = text_of(run("worksheet", pack, "--format", "html").out)
    assert "3 questions, 6 marks" in page and "Total6" in page
    assert re.findall(r"\[(.* marks?)\]", page) == ["2.5 marks", "2.5 marks", "1 mark"]
    assert "marks" not in run("worksheet", "--format", "json").json["questions"][0]
