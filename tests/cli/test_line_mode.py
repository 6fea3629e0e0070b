import re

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
    assert out.count("is not an answer here") == 2 and "Hint:" in out
    assert re.findall(r"(?m)^(Yes|No, it is \d)", out) == ["Yes", "No, it is 0", "Yes", "Yes"]
    assert "Not quite: the answer is position 5" in out and "slipped at: Check P2" in out
    assert run("stats", "--json").json["mistakes"] == {"miscounted-group": 1}


def test_an_exam_gives_no_feedback_skips_and_resumes(run):
    options = "--seed", 2, "--count", 3
    first, second, third = (q["answer"] for q in sheet(run, *options))
    out = run("quiz", "--plain", "--exam", *options, stdin=f"skip\n{second}\n").out
    assert "Correct" not in out and "Not quite" not in out and "resume" in out
    out = run("quiz", "--plain", "--exam", *options, stdin=f"{third}\n{first}\n").out
    assert "Resumed" in out and "Score: 3 of 3" in out and out.count("Review of question") == 3
