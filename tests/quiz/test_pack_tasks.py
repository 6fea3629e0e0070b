"""The pack key `task`, which replaces hamtui's instruction."""

import html
import json
import re
import sqlite3

import pytest
from markdown_it import MarkdownIt

from hamtui.quiz.types import QUESTION_TYPES

GERMAN = "Berechnen Sie das Codewort. Größe: sieben Bit."
CHINESE = "请写出这些数据的码字。\n（只写答案。）"
ARABIC = "اكتب كلمة الشفرة لهذه البيانات."
MARKUP = "<b>x^2</b> [bold]a[/] *b* {=c} ~d #e -> $f &amp;\n\n1. g"
ENCODE = "kind = 'encode'\ndata = '1011'"


@pytest.fixture
def write(home):
    def write(keys, task=None, head=""):
        line = "" if task is None else f"task = {json.dumps(task, ensure_ascii=False)}"
        text = f"title = 'T'\n{head}\n[[question]]\n{keys}\n{line}"
        (home / "p.toml").write_text(text, encoding="utf-8")
        return home / "p.toml"

    return write


def text_of(page):
    return html.unescape(re.sub("<[^>]*>", " ", page))


def questions_of(run, path, *options):
    return run("worksheet", path, "--seed", 1, "--format", "json", *options).json


@pytest.mark.parametrize("task", [GERMAN, CHINESE, ARABIC, MARKUP])
def test_a_task_replaces_the_instruction_and_stays_text(run, write, task):
    assert "Encode this data." in run("worksheet", write(ENCODE)).out
    path = write(ENCODE, task)
    gift = run("worksheet", path, "--format", "gift").out
    papers = [
        text_of(MarkdownIt().render(run("worksheet", path).out)),
        text_of(run("worksheet", path, "--format", "html").out),
    ]
    typed = [
        text_of(re.sub(r"\\(.)", r"\1", gift)),
        questions_of(run, path)["questions"][0]["prompt"],
        run("quiz", path, "--plain").out,
    ]
    for text in *papers, *typed:
        assert " ".join(task.split()) in " ".join(text.split())
        assert re.search(r"Data:\s+1011", text) and "(7,4) Hamming code" in text
        assert "Encode this data" not in text
    # A program marks a typed answer, so the student must still be told its format.
    assert all("Answer with the whole codeword" in text for text in typed)
    assert not any("Answer with" in text for text in papers)


def test_a_task_from_right_to_left_keeps_its_direction(run, write):
    path = write(ENCODE, ARABIC)
    assert f"dir='auto'>{ARABIC}<" in run("worksheet", path, "--format", "html").out
    assert f'"auto">{ARABIC}<' in run("worksheet", path, "--format", "gift").out


@pytest.mark.parametrize(
    ("keys", "given"),
    [
        ("kind = 'parity-count'\ndata_bits = 37", ["37"]),
        ("kind = 'coverage'\ndata_bits = 26\nposition = 19", ["19"]),
        ("kind = 'distance'\ncorrected_at = 9", ["9"]),
        ("kind = 'bound'\nlength = 23\ndata_bits = 12\ncorrects = 3", ["23", "12", "3"]),
        ("kind = 'probability'\ndata_bits = 11\np = 0.02\nevent = 'failed'", ["(15,11)", "0.02"]),
    ],
)
def test_values_that_were_in_hamtuis_instruction_are_still_shown(run, write, keys, given):
    paper = run("worksheet", write(keys, GERMAN), "--key", "none").out.partition("## Questions")[2]
    assert all(value in paper for value in given)


@pytest.mark.parametrize("kind", QUESTION_TYPES)
def test_a_task_is_in_every_version_and_changes_no_question(run, write, kind):
    keys = f"kind = '{kind}'\ncount = 3"
    before, after = (
        [
            q
            for v in questions_of(run, write(keys, task), "--versions", 2)["versions"]
            for q in v["questions"]
        ]
        for task in (None, GERMAN)
    )
    assert all(GERMAN in question["prompt"] for question in after)
    assert [q | {"prompt": ""} for q in before] == [q | {"prompt": ""} for q in after]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("task = ' '", "The task is empty."),
        ("task = ['a', 'b']", "The task is a list"),
        ("task = {de = 'a'}", "not a table"),
        ("task = true", "'true', which is not an instruction"),
        ("task = 2", "'2', which is not an instruction"),
        ("task = 'received'", 'write given = "received" instead'),
        ("task = Aufgabe #3", "Put the text in quotes"),
    ],
)
def test_a_bad_task_is_rejected_with_its_cause(run, write, line, message):
    ran = run("packs", write(f"kind = 'matrix'\n{line}"))
    assert ran.status == 2 and message in ran.err


def test_a_task_above_the_questions_is_rejected(run, write):
    assert "belongs to one question" in run("packs", write(ENCODE, head="task = 'Los!'")).err


@pytest.mark.parametrize(
    ("keys", "task", "warning"),
    [
        ("kind = 'matrix'", CHINESE, 'add given = "data" or "received"'),
        ("kind = 'matrix'\ngiven = 'data'", CHINESE, ""),
        ("kind = 'encode'", "请编码1011。", "The task contains the bits '1011'"),
        ("kind = 'probability'", GERMAN, "Add data_bits, p and event"),
        (ENCODE, "Encode it with odd parity.", "The task uses odd parity"),
        (ENCODE, "Encode 1001.", "The task contains the bits 1001"),
    ],
)
def test_a_task_that_may_not_match_its_question_is_a_warning(run, write, keys, task, warning):
    ran = run("packs", write(keys, task))
    assert ran.status == 0 and warning in ran.err and bool(ran.err) == bool(warning)


EXAM = f"{ENCODE}\n[[question]]\nkind = 'find-error'\nreceived = '0110111'"


@pytest.mark.parametrize(("old", "new"), [(GERMAN, ARABIC), (GERMAN, None), (None, GERMAN)])
def test_an_exam_resumes_in_its_own_words_after_its_pack_is_reworded(run, write, old, new):
    run("quiz", write(EXAM, old, "[exam]"), "--plain", stdin="0110011\n")
    path = write(f"{EXAM}\nprompt = 'Neu.'", new, "description = 'Neu.'\n[exam]")
    out = run("quiz", path, "--plain", stdin="5\n").out
    assert (old or "Which position") in out and "Neu." not in out
    assert "2 of 2 (100%)" in out and "was changed" not in out


def test_an_exam_that_was_saved_without_tasks_resumes(run, home, write):
    run("quiz", write(EXAM, None, "[exam]"), "--plain", stdin="0110011\n")
    with sqlite3.connect(home / "progress.sqlite3") as database:
        state = json.loads(database.execute("SELECT state FROM exams").fetchone()[0])
        assert state["version"] == 2 and all(len(one) == 4 for one in state["questions"])
        del state["tasks"]
        database.execute("UPDATE exams SET state = ?", [json.dumps(state)])
    database.close()
    out = run("quiz", write(EXAM, GERMAN, "[exam]"), "--plain", stdin="5\n").out
    assert "2 of 2 (100%)" in out and "was changed" not in out


def test_an_unreadable_answer_is_reported_as_the_packs(run, write):
    ran = run("worksheet", write(f"{ENCODE}\nanswer = '011'\n"))
    assert "The pack gives the answer '011'" in ran.err and "Your answer" not in ran.err
