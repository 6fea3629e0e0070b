"""What a pack's author writes, and what they and their students are told."""

import json
import sqlite3

import pytest

from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.storage.pack_files import find_pack
from tests.solver import solve

HEAD = 'title = "T"\n[[question]]\n'


@pytest.fixture
def pack(home):
    def write(text):
        (home / "p.toml").write_text(text if text.startswith("title") else HEAD + text)
        return home / "p.toml"

    return write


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
    worded = pack(keys + '\nprompt = """\nHow many?\n\nSay why."""')
    for bare, one in zip(plain, run("worksheet", worded, *options).json["questions"], strict=True):
        assert (
            one["prompt"].replace("How many?\n\nSay why.\n", "") == bare["prompt"] != one["prompt"]
        )
    assert "How many?\n\nSay why.\n" in run("quiz", worded, "--plain").out


@pytest.mark.parametrize(
    ("kind", "given", "words"),
    [
        ("matrix", "received", "syndrome?"),
        ("matrix", "data", "codeword?"),
        ("check-bits", "data", "Give the check bits"),
        ("distance", "corrected-at", "sure to correct?"),
        ("bound", "data_bits", "least number"),
    ],
)
def test_a_generated_questions_task_can_be_chosen(run, pack, kind, given, words):
    path = pack(f"kind = '{kind}'\ngiven = '{given}'\ncount = 6")
    questions = run("worksheet", path, "--format", "json").json["questions"]
    assert all(words in question["prompt"] for question in questions)


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        ("kind = 'secded'\nreceived = '0110111'", "read as a (7,3) word, with an overall bit"),
        ("kind = 'find-error'\nreceived = '0000000000100'", "(13,8) SECDED, add secded = true"),
        ("kind = 'matrix'\nprompt = 'Find the syndrome.'", 'add given = "data" or "received"'),
        ("kind = 'encode'\nprompt = 'Use odd parity.'", 'Add parity = "odd"'),
        ("kind = 'encode'\nprompt = 'Bit 1 is the rightmost.'", 'Add order = "rtl"'),
        ("kind = 'encode'\norder = 'rtl'\nprompt = 'Numbered from the left.'", 'order = "ltr"'),
        ("kind = 'encode'\nprompt = 'Number the bits from the right.'", 'order = "rtl"'),
        ("kind = 'encode'\ndata = 1001\nprompt = 'Encode the data 1011.'", "but data is 1001"),
        ("kind = 'polynomial'\nprompt = 'Use g(x) = x³ + x^2 + 1.'", '= "x^3 + x^2 + 1"'),
        ("kind = 'polynomial'\npolynomial = 1011\nprompt = 'g(x)=1+x^2+x^3'", "Check both"),
        ("kind = 'decode'\ndata_bits = 7\nprompt = 'A 7-bit codeword.'", "make one of 11"),
        ("kind = 'encode'\nmarks = 2\nprompt = 'Now: [5 marks]'", "the question's 2 marks"),
        ("kind = 'encode'\nprompt = 'Give the codeword in hex.'", "Ask for bits"),
        ("kind = 'encode'\ngenerator = '1011,0111'", "cannot correct one"),
        ("kind = 'parity-count'\nprompt = 'For 16 data bits.'", "Add data_bits = 16"),
        ("kind = 'encode'\ndata_bits = 8\nprompt = 'In the (7,4) code.'", "the question has 8"),
        ("kind = 'coverage'\ndata_bits = 4\ncount = 8", "some will repeat"),
        (
            "kind = 'encode'\ndata = 1\n[[question]]\nkind = 'encode'\ndata = 1",
            "same as an earlier",
        ),
    ],
)
def test_a_likely_slip_is_a_warning(run, pack, keys, warning):
    ran = run("packs", pack(keys))
    assert ran.status == 0 and "ok, with 1 warning" in ran.out and warning in ran.err


@pytest.mark.parametrize(("parity", "warned"), [("even", True), ("odd", False)])
def test_a_description_that_is_true_of_no_question_is_a_warning(run, home, parity, warned):
    questions = f"[{{kind = 'encode'}}, {{kind = 'decode', parity = '{parity}'}}]"
    (home / "p.toml").write_text(
        f"title = 'T'\ndescription = 'Odd parity.'\nquestion = {questions}"
    )
    assert ("The description says odd parity" in run("packs", home / "p.toml").err) == warned


@pytest.mark.parametrize(("marks", "minutes", "warnings"), [(6, 90, 0), (50, 90, 1), (50, 60, 2)])
def test_a_descriptions_totals_are_checked(run, home, marks, minutes, warnings):
    about = f"description = 'Total: {marks} marks. Time: {minutes} minutes.'"
    rest = "exam = {minutes = 90}\nquestion = [{kind = 'encode', count = 3, marks = 2}]"
    (home / "p.toml").write_text(f"title = 'T'\n{about}\n{rest}")
    assert run("packs", home / "p.toml").err.count("Check both") == warnings


@pytest.mark.parametrize(
    "keys",
    [
        "kind = 'encode'\nprompt = 'A memory of 1000 words, read at 10000 bits a second.'",
        "kind = 'encode'\ndata_bits = 8\nprompt = 'The (15,11) code is shortened to a byte.'",
        "kind = 'polynomial'\npolynomial = 1011\nprompt = 'Use g(x) = 1 + x + x^3 as before.'",
        "kind = 'find-error'\nreceived = 0110111\nprompt = 'The data 1011 was sent as 0110011.'",
        "kind = 'encode'\nmarks = 3\nprompt = 'Place the bits (1 mark), and sum (2 marks).'",
    ],
)
def test_sound_prose_gets_no_warning(run, pack, keys):
    ran = run("packs", pack(keys))
    assert (ran.status, ran.err) == (0, "")


def test_the_shipped_packs_have_none(run):
    assert run("packs").err == ""


def test_a_name_that_notepad_has_changed_is_noticed(run, home):
    (home / "packs").mkdir()
    (home / "packs" / "Week3.toml.txt").write_text(HEAD + "kind = 'encode'")
    path = home / "packs" / "Week3.toml"
    for ran in run("packs"), run("quiz", "week3", "--plain"), run("packs", path):
        assert "Rename it to Week3.toml" in ran.err


MIXED = (
    "kind = 'encode'\n[[question]]\nkind = 'encode'\ndata = '1011'\n[[question]]\n"
    "kind = 'distance'\norder = 'ltr'\n[[question]]\nkind = 'matrix'\norder = 'ltr'"
)


@pytest.mark.parametrize("command", ["worksheet", "quiz --plain"])
@pytest.mark.parametrize(
    ("saved", "flags", "said"),
    [
        ("", "", ""),
        ("", "--course mano", ""),
        ("", "--order ltr", ""),
        ("", "--course stallings", "--course stallings is set aside in questions 2 and 4,"),
        ("course = 'stallings'", "", "Your notation is set aside in questions 2 and 4,"),
        ("", "--parity odd", "--parity is set aside in questions 2 and 4,"),
        ("", "--secded", "--secded is set aside in questions 2 and 4,"),
        ("", "--generator 1000110,0100101,0010011,0001111", "--generator is set aside in q"),
        ("", "--data-bits 8", "data bits is set aside in question 2,"),
        ("", "--count 9", "only 4 such questions"),
    ],
)
def test_what_is_set_aside_is_said(run, home, pack, command, saved, flags, said):
    (home / "settings.toml").write_text(saved)
    err = run(*command.split(), pack(MIXED), *flags.split()).err
    assert said in err and len(err.splitlines()) == bool(said)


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
    words = [dealt.first.given for dealt in dealer.dealt]
    assert len({word["data"] for word in words}) < 16
    with sqlite3.connect(home / "progress.sqlite3") as database:
        state = json.loads(database.execute("SELECT state FROM exams").fetchone()[0])
        del state["marks"], state["repeats"]
        for question, word in zip(state["questions"], words, strict=True):
            question[2] = word
        database.execute("UPDATE exams SET state = ?", [json.dumps(state)])
    database.close()
    convention = "Convention: (7,4), even parity, position 1 left.\n"
    answers = [solve("encode", f"{convention}Data: {word['data']}\n") for word in words]
    out = run("quiz", path, "--plain", "--seed", 1, stdin="\n".join(answers)).out
    assert "Resumed" in out and "has changed" not in out and "16 of 16 (100%)" in out
