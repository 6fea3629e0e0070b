import json
import re
import sqlite3

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hamtui import InputError
from hamtui.quiz.packs.pack import read_pack
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.types import QUESTION_TYPES, ask
from hamtui.storage.pack_files import find_pack
from tests.marks import slow_after
from tests.reference import ROOT
from tests.solver import solve

CLEAN = """\
version = 1
title = "Décodage 汉明"
[convention]
order = "rtl"
secded = false
[[question]]
kind = "encode"
data = "0011"
answer = "0011110"
[[question]]
kind = "find-error"
data_bits = 8
count = 2
"""
HEAD = 'title = "T"\n[[question]]\n'


def load(folder, content):
    path = folder / "pack.toml"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_pack(path, "pack")


def quiz_of(pack):
    return pack.title, Dealer(Plan(pack=pack, seed=1)).deal_all()


@pytest.mark.parametrize("path", sorted(ROOT.glob("quizzes/*.toml")), ids=lambda path: path.stem)
@pytest.mark.parametrize(
    "flags", slow_after(1, [[], ["--course", "stallings"], ["--course", "matlab"]]), ids=str
)
def test_the_solver_gets_full_marks_on_every_shipped_pack(run, path, flags):
    name = path.stem[2:]
    questions = run("worksheet", name, "--seed", 5, "--format", "json", *flags).json["questions"]
    answers = "".join(solve(q["kind"], q["prompt"]) + "\n" for q in questions)
    ran = run("quiz", name, "--seed", 5, "--plain", *flags, stdin=answers)
    assert f"Score: {len(questions)} of {len(questions)} (100%)" in ran.out
    assert re.search(rf"(?m)^{name} .*best 100%", run("packs").out)


@pytest.mark.parametrize(
    "saved",
    [
        *(
            CLEAN.encode(name)
            for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
        ),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", " \t\n  ").replace(" = ", "\xa0=  "),
        CLEAN.replace('"', ""),
        CLEAN.replace('"0011"', "0b0011").replace('"0011110"', "[0, 0, 1, 1, 1, 1, 0]"),
        re.sub('"(.*)"', r"“\1”", CLEAN),
        re.sub("(?m)^(?!title).*", lambda line: line[0].upper(), CLEAN),
        CLEAN.replace("data_bits", "Data bits").replace("find-error", " Find Error "),
        CLEAN.replace("é", "e\u0301"),
        CLEAN.replace("encode", "ｅｎｃｏｄｅ"),
        b"# caf\xe9\n" + CLEAN.encode(),
    ],
    ids=range(16),
)
def test_a_file_as_teachers_save_it_gives_the_same_quiz(home, saved):
    assert quiz_of(load(home, saved)) == quiz_of(load(home, CLEAN))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"Here it is:\n```toml\n{CLEAN}```\n", "Line 2 is a Markdown code fence"),
        (HEAD + 'kind = "encode"\nmarks = 0', "'marks' is '0'"),
        (HEAD + 'kind = "encode"\nmarks = "many"', "such as 2 or 0.5"),
        (HEAD + 'kind = "encode"\ncount = 2.5', "whole number"),
        (HEAD + 'kind = "encode"\ngiven = "data"', "does not use the key 'given'"),
        (HEAD + 'kind = "matrix"\ngiven = "syndrome"', "Use data or received"),
        (
            HEAD + 'kind = "matrix"\ngiven = "data"\ndata_bits = 26',
            'cannot generate a question with given = "data"',
        ),
        (
            HEAD + 'kind = "encode"\ndata_bit = 4',
            "question 1: Unknown key 'data_bit'. Did you mean 'data_bits'?",
        ),
        (HEAD + 'kind = "encod"', "Did you mean 'encode'?"),
        (HEAD + 'kind = "encode"\ndata = 1011\nanswer = 0110010', "correct answer is 0110011"),
        (HEAD + 'kind = "encode"\ndata = FC6', 'as = "hex"'),
        (HEAD + 'kind = "encode"\nreceived = 1011', "needs the key 'data'"),
        (HEAD + 'kind = "find-error"\nreceived = 0110011', "has no error"),
        (HEAD + 'kind = "fill-in"\nword = "???0011"', "2 codewords fit"),
        (HEAD + 'kind = "encode"\ncount = 0', "from 1 to"),
        (HEAD + 'kind = "encode"\ncount = 10001', "more than 10,000"),
        (HEAD + 'kind = "encode"\nkind = "decode"', "Line 4 repeats a key"),
        ("#" * 1_000_001, "larger than 1 MB"),
        ("version = 2\n" + HEAD, "Upgrade"),
        ('title = "T"\n[[questions]]', "Did you mean 'question'?"),
        ("a = " + "[" * 100_000, "nested too deeply|not valid TOML"),
        ("", "no questions"),
        ("a." * 400_000 + "a = 1", "too many dots"),
        ("title = Week #3\n[[question]]", "Line 1 has a #"),
        ('order = "rtl"\n' + HEAD, "convention. above it"),
        (HEAD + 'kind = "encode"\ndata = ["1011", "0110"]', "looks like several words"),
        (
            HEAD + 'kind = "find-error"\nprompt = "Mend 0110111"',
            "its values with the key 'received'",
        ),
        (HEAD + 'kind = "fill-in"\nword = "__1_011"', "for each"),
    ],
    ids=range(28),
)
def test_an_error_is_named_with_its_file_and_remedy(home, content, message):
    with pytest.raises(InputError, match=f"pack.toml: .*({message.replace('?', '.')})"):
        load(home, content)


def test_every_error_is_reported_and_one_bad_pack_hides_no_other(run, home):
    (home / "packs").mkdir()
    bad, good = home / "packs" / "bad.toml", home / "packs" / "Bytes.TOML"
    bad.write_text(HEAD + 'kind = "x"\n[[question]]\nkind = "encode"\n[[question]]\n')
    good.write_text(CLEAN, encoding="utf-8")
    checked, listed = run("packs", bad, good), run("packs")
    assert checked.status == 2 and "ok" in checked.out
    assert re.findall(r"question (\d)", checked.err) == ["1", "3"]
    assert "my-bytes" in listed.out and "first-steps" in listed.out and "bad.toml" in listed.err


def test_latex_keeps_its_backslashes(home):
    pack = load(home, HEAD + r'kind = "encode"' + "\n" + r'prompt = "\oplus \times \beta \"x\" \\"')
    assert pack.entries[0].prompt == '\\oplus \\times \\beta "x" \\'


def test_a_fixed_word_keeps_its_meaning_whatever_the_student_has_saved(run, home):
    (home / "settings.toml").write_text('order = "rtl"\nparity = "odd"')
    (home / "p.toml").write_text(HEAD + 'kind = "find-error"\nreceived = "0110111"')
    assert "\nCorrect" in run("quiz", home / "p.toml", "--plain", stdin="5\n").out


KEYS = sorted({key for question_type in QUESTION_TYPES.values() for key in question_type.keys})
KEYS += ["kind", "count", "answer", "as", "width", "prompt", "marks", "given"]
KEYS += ["order", "parity", "overall", "course", "generator"]
VALUES = (
    "1011 0110111 0?1001? 4 0 300 hex text true odd zero matlab [1,0] [[1],[0]] {a=1} 111 '' -1 1e9"
)
ENTRY = st.tuples(st.sampled_from(KEYS), st.sampled_from(VALUES.split()) | st.text(max_size=8))


@pytest.mark.slow
@given(st.sampled_from(list(QUESTION_TYPES)), st.lists(ENTRY, max_size=3), st.binary(max_size=6))
def test_any_pack_gives_a_quiz_or_a_message(tmp_path_factory, type_name, entries, noise):
    text = f"{HEAD}kind = {type_name}\n" + "".join(f"{key} = {value}\n" for key, value in entries)
    for content in text.encode(), text.encode() + noise:
        try:
            pack = load(tmp_path_factory.getbasetemp(), content)
        except InputError as error:
            assert "pack.toml: " in str(error) and "\x1b" not in str(error)
        else:
            assert all(ask(spec).answer for spec in Dealer(Plan(pack=pack, count=2)).deal_all())


@pytest.mark.parametrize(
    ("entry", "remedy"),
    [
        ('kind = "polynomial"\ndata = 1011', "Add one, such as polynomial ="),
        (
            'kind = "systematic"\nfrom_g = "1101, 0111"\nanswer = "1111, 1111"',
            "identity|correct answer is",
        ),
        ('kind = "systematic"\nto_reduce = "11000, 00111"', "Swap some columns"),
        ('kind = "min-distance"\ncodewords = "101, 101"', "same word twice"),
        ('kind = "bound"\nlength = 4\ndata_bits = 4\ncorrects = 1', "no room"),
        ('kind = "probability"\ndata_bits = 4\np = 0\nevent = "failed"', "0 or 1"),
        ('kind = "probability"\ndata_bits = 4\np = 0.1\nevent = "fail"', "Did you mean"),
        ('kind = "message"\nmessage = 101101\nblock = 4', "whole blocks"),
        ('kind = "probability"\np = 0.1', "Add the keys 'data_bits' and 'event'"),
        ('kind = "systematic"\ngenerator = "10110, 01011"', "from_g"),
        ('kind = "decode"\npolynomial = 1011\ndata_bits = 8', "at most 4"),
    ],
)
def test_a_packs_question_without_one_correct_answer_is_rejected(home, entry, remedy):
    (home / "pack.toml").write_text(f'title = "T"\n[[question]]\n{entry}')
    with pytest.raises(InputError, match=remedy):
        find_pack(str(home / "pack.toml"))


@pytest.mark.parametrize(
    "keys",
    [
        "kind = 'parity-count'\ndata_bits = 16",
        "kind = 'coverage'\ndata_bits = 8\nposition = 11",
        "kind = 'coverage'\ncount = 5",
        "kind = 'distance'\ndetected_at = 6",
        "kind = 'distance'\ncount = 8",
        "kind = 'matrix'\ncount = 8",
        "kind = 'bound'\ncount = 5",
    ],
)
def test_a_prompt_hides_nothing_and_keeps_its_lines(run, pack, keys):
    options = "--seed", 1, "--format", "json"
    plain = run("worksheet", pack(keys), *options).json["questions"]
    path = pack(keys + '\nprompt = """\nHow many?\n\nSay why."""')
    for without, with_prompt in zip(
        plain, run("worksheet", path, *options).json["questions"], strict=True
    ):
        assert (
            with_prompt["prompt"].replace("How many?\n\nSay why.\n", "")
            == without["prompt"]
            != with_prompt["prompt"]
        )
    assert "How many?\n\nSay why.\n" in run("quiz", path, "--plain").out


@pytest.mark.parametrize(
    ("type_name", "given", "words"),
    [
        ("matrix", "received", "find the syndrome"),
        ("matrix", "data", "find the codeword"),
        ("check-bits", "data", "Find the check bits"),
        ("distance", "corrected-at", "can always correct?"),
        ("bound", "data_bits", "smallest number"),
    ],
)
def test_a_generated_questions_task_can_be_chosen(run, pack, type_name, given, words):
    path = pack(f"kind = '{type_name}'\ngiven = '{given}'\ncount = 6")
    questions = run("worksheet", path, "--format", "json").json["questions"]
    assert all(words in question["prompt"] for question in questions)


MARKED = (
    "title = 'T'\n[exam]\n[[question]]\nkind = 'encode'\ndata = '1011'\nmarks = 6\n"
    "[[question]]\nkind = 'parity-count'\ndata_bits = 4\n"
    "[[question]]\nkind = 'find-error'\nreceived = '0110111'\nmarks = 0.5"
)


def test_an_exam_is_scored_by_its_marks_across_a_break(run, home, pack):
    (home / "packs").mkdir()
    pack(MARKED).rename(home / "packs" / "marked.toml")
    assert "Question 1 of 3, 6 marks" in run("quiz", "marked", "--plain", stdin="0110011\n").out
    assert "Score: 6.5 of 7.5 (87%)" in run("quiz", "marked", "--plain", stdin="2\n5\n").out
    assert "(3 questions, 7.5 marks, best 87%)" in run("packs").out


def test_an_exam_that_was_saved_with_a_repeat_still_counts_for_its_pack(run, home, pack):
    """Version 1.0 dealt this pack and seed with repeats, and stored no marks."""
    path = pack("title = 'T'\n[exam]\n[[question]]\nkind = 'encode'\ndata_bits = 4\ncount = 16")
    run("quiz", path, "--plain", "--seed", 1)
    dealer = Dealer(Plan(pack=find_pack(str(path)), seed=1))
    dealer.deal_all()
    words = [dealt.first_spec.given for dealt in dealer.dealt]
    assert len({word["data"] for word in words}) < 16
    with sqlite3.connect(home / "progress.sqlite3") as database:
        state = json.loads(database.execute("SELECT state FROM exams").fetchone()[0])
        del state["marks"], state["repeats"]
        for question, word in zip(state["questions"], words, strict=True):
            question[2] = word
        database.execute("UPDATE exams SET state = ?", [json.dumps(state)])
    database.close()
    sheet = run("worksheet", path, "--seed", 1, "--format", "json").json["questions"]
    answer_to = {question["data"]: solve("encode", question["prompt"]) for question in sheet}
    answers = [answer_to[word["data"]] for word in words]
    out = run("quiz", path, "--plain", "--seed", 1, stdin="\n".join(answers)).out
    assert "Your exam continues" in out and "was changed" not in out and "16 of 16 (100%)" in out
