import re
import shlex
import subprocess

import pytest

from hamtui.line_mode import reader
from tests import reference as ref
from tests.pseudo_terminal import HAMTUI
from tests.solver import solve

ONE = 'title = "T"\n[[question]]\nkind = "find-error"\nreceived = "0110111"\n'


def sheet(run, *options):
    return run("worksheet", "--format", "json", *options).json["questions"]


def test_a_seed_gives_the_worksheets_questions_whatever_the_progress(run):
    questions = sheet(run, "--seed", 9, "--count", 30)
    answers = "".join(solve(q["kind"], q["prompt"]) + "\n" for q in questions)
    for _ in range(2):
        out = run("quiz", "--plain", "--seed", 9, "--count", 30, stdin=answers).out
        assert all(q["prompt"] in out for q in questions)
        assert len(re.findall("(?m)^Correct", out)) == 30


def test_hints_guidance_and_diagnosis(run, home):
    (home / "one.toml").write_text(ONE)
    lines = b"banana\n\xff\nhint\nguide\n1\n1\n1\n101\n7\n"
    out = run("quiz", home / "one.toml", "--plain", stdin=lines).out
    assert out.count("is not an answer to this question") == 2 and "Hint:" in out
    replies = re.findall(r"(?m)^That step is (.*)", out)
    assert replies == [
        "correct.",
        "incorrect: the answer is 0, not 1.",
        "correct.",
        "correct.",
    ]
    verdict, fact, cause = out[out.index("Not quite") :].splitlines()[:3]
    assert verdict.startswith("Not quite: the answer is position 5")
    assert fact.startswith("Check P2 passes") and 'guided step "Check P2"' in fact
    assert cause.startswith("You may have miscounted")
    assert run("stats", "--json").json["mistakes"] == {"miscounted-group": 1}


def test_an_exam_gives_no_feedback_skips_and_resumes(run):
    options = "--seed", 2, "--count", 3
    first, second, third = (q["answer"] for q in sheet(run, *options))
    out = run("quiz", "--plain", "--exam", *options, stdin=f"skip\n{second}\n").out
    assert "Correct" not in out and "Not quite" not in out and "resume" in out
    out = run("quiz", "--plain", "--exam", *options, stdin=f"{third}\n{first}\n").out
    assert (
        "Your exam continues" in out
        and "Score: 3 of 3" in out
        and out.count("Review of question") == 3
    )


def test_a_line_of_any_length_is_one_answer(run, home):
    (home / "one.toml").write_text(ONE)
    ran = run("quiz", home / "one.toml", "--plain", stdin=" " * 3_000_000 + "3\n5\n")
    assert ran.out.count("too long") == 1 and "Score: 1 of 1" in ran.out


@pytest.mark.slow
@pytest.mark.parametrize("source", ["cat /dev/zero", "yes banana", "yes hint", "yes learn"])
@pytest.mark.parametrize("options", ["", "--exam"])
def test_endless_input_ends_the_run(source, options):
    command = f"{source} | {HAMTUI} quiz --plain {options}"
    ran = subprocess.run(command, shell=True, capture_output=True, text=True, timeout=60)
    assert ran.returncode == 2 and "may be endless" in ran.stderr


@pytest.mark.parametrize(
    "line", ["0" * 1000, "banana\n", "hint\n", "learn\n"], ids=lambda line: line[:4]
)
@pytest.mark.parametrize("options", [[], ["--exam"]])
def test_input_past_the_limits_counts_as_endless(run, monkeypatch, line, options):
    monkeypatch.setattr(reader, "_ENDLESS_LINES", 20)
    monkeypatch.setattr(reader, "_ENDLESS_LENGTH", 1000)
    ran = run("quiz", "--plain", *options, stdin=line * 200)
    assert ran.status == 2 and "may be endless" in ran.err


def test_another_like_it_leaves_the_seeds_questions_and_the_score_alone(run):
    first, second = sheet(run, "--seed", 1, "--count", 2)
    lines = f"7\nanother\n7\n{second['answer']}\n"
    out = run("quiz", "--plain", "--seed", 1, "--count", 2, stdin=lines).out
    extra = out.split("(not scored)")[1]
    assert "with one bit flipped" in extra and first["received"] not in extra
    assert second["prompt"] in extra and "Score: 1 of 2" in extra


def test_advice_is_followed_with_one_word_and_kept(run):
    options = "--kind", "encode", "--data-bits", 8, "--count", 2, "--seed", 1
    first, second = (ref.encode(q["data"], "rtl") for q in sheet(run, *options))
    out = run("quiz", "--plain", *options, stdin=f"{first}\nswitch\n{second}\n").out
    assert "type switch" in out and "Score: 1 of 2" in out and "No command can repeat" in out
    assert run("encode", "1", "--json").json["convention"]["order"] == "rtl"


@pytest.mark.parametrize(
    "options",
    ["--seed 4 --course mano --parity odd", "--exam --count 4 --secded", "bytes --kind encode"],
)
def test_the_summary_gives_the_command_that_repeats_the_round(run, options):
    def play(words):
        out = run(*words, "--plain", stdin="finish\n").out
        return re.findall(r"(?m)^(?:The code is|Received|Data|Codeword).*", out), out

    asked, out = play(["quiz", *options.split()])
    noun = "exam" if "--exam" in options else "round"
    command = re.search(f"To repeat this {noun}: hamtui (.*)", out)[1]
    assert asked and play(shlex.split(command))[0] == asked


def test_a_round_that_adapted_ends_with_its_score(run):
    out = run("quiz", "--plain", stdin="1\n").out
    assert out.splitlines()[-1].startswith("Score") and "repeat" not in out


def test_a_round_has_one_score(run, home):
    (home / "one.toml").write_text(ONE + ONE.split("\n", 1)[1])
    out = run("quiz", home / "one.toml", "--plain", stdin="hint\n5\n5\n").out
    assert "so far is 1.5 of 2" in out and "Score: 1.5 of 2 (75%)" in out
    stats = run("stats").out
    assert "score is 1.5 of 2." in stats and "1.5/2" in stats and "100%" not in stats


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_file_of_answers_is_read_as_it_was_saved(run, encoding, end):
    answers = "".join(q["answer"] + end for q in sheet(run, "--seed", 1, "--count", 3))
    ran = run("quiz", "--plain", "--seed", 1, "--count", 3, stdin=answers.encode(encoding))
    assert "Score: 3 of 3" in ran.out


def test_an_exams_review_states_the_fact_after_the_verdict(run, home):
    (home / "one.toml").write_text(ONE)
    out = run("quiz", home / "one.toml", "--plain", "--exam", stdin="1\n").out
    assert "position 1.\nCheck P4 fails: its group has three 1s, an odd number." in out
