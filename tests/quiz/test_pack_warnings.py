"""Warnings about a pack: likely mistakes by its author, and the options that it overrides."""

import pytest


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        ("kind = 'secded'\nreceived = '0110111'", "(7,3) code, which has an overall parity bit"),
        (
            "kind = 'find-error'\nreceived = '0000000000100'",
            "(13,8) extended Hamming code, add secded = true",
        ),
        ("kind = 'matrix'\nprompt = 'Find the syndrome.'", 'add given = "data" or "received"'),
        ("kind = 'encode'\nprompt = 'Use odd parity.'", 'Add parity = "odd"'),
        ("kind = 'encode'\nprompt = 'Bit 1 is the rightmost.'", 'Add order = "rtl"'),
        ("kind = 'encode'\norder = 'rtl'\nprompt = 'Numbered from the left.'", 'order = "ltr"'),
        ("kind = 'encode'\nprompt = 'Number the bits from the right.'", 'order = "rtl"'),
        ("kind = 'encode'\ndata = 1001\nprompt = 'Encode the data 1011.'", 'has data = "1001"'),
        ("kind = 'polynomial'\nprompt = 'Use g(x) = x³ + x^2 + 1.'", '= "x^3 + x^2 + 1"'),
        (
            "kind = 'polynomial'\npolynomial = 1011\nprompt = 'g(x)=1+x^2+x^3'",
            "the question uses x^3 + x + 1",
        ),
        ("kind = 'decode'\ndata_bits = 7\nprompt = 'A 7-bit codeword.'", "codeword has 11 bits"),
        ("kind = 'encode'\nmarks = 2\nprompt = 'Now: [5 marks]'", "is worth 2 marks"),
        ("kind = 'encode'\nprompt = 'Give the codeword in hex.'", "Ask for bits"),
        ("kind = 'encode'\ngenerator = '1011,0111'", "cannot correct them"),
        ("kind = 'parity-count'\nprompt = 'For 16 data bits.'", "Add data_bits = 16"),
        ("kind = 'encode'\ndata_bits = 8\nprompt = 'In the (7,4) code.'", "the question has 8"),
        ("kind = 'coverage'\ndata_bits = 4\ncount = 8", "some will repeat"),
        (
            "kind = 'encode'\ndata = 1\n[[question]]\nkind = 'encode'\ndata = 1",
            "same as an earlier",
        ),
    ],
)
def test_a_likely_mistake_is_a_warning(run, pack, keys, warning):
    ran = run("packs", pack(keys))
    assert ran.status == 0 and "ok, with 1 warning" in ran.out and warning in ran.err


@pytest.mark.parametrize(("parity", "warned"), [("even", True), ("odd", False)])
def test_a_description_that_is_true_of_no_question_is_a_warning(run, home, parity, warned):
    questions = f"[{{kind = 'encode'}}, {{kind = 'decode', parity = '{parity}'}}]"
    (home / "p.toml").write_text(
        f"title = 'T'\ndescription = 'Odd parity.'\nquestion = {questions}"
    )
    assert ("The description uses odd parity" in run("packs", home / "p.toml").err) == warned


@pytest.mark.parametrize(("marks", "minutes", "warnings"), [(6, 90, 0), (50, 90, 1), (50, 60, 2)])
def test_a_descriptions_totals_are_checked(run, home, marks, minutes, warnings):
    about = f"description = 'Total: {marks} marks. Time: {minutes} minutes.'"
    rest = "exam = {minutes = 90}\nquestion = [{kind = 'encode', count = 3, marks = 2}]"
    (home / "p.toml").write_text(f"title = 'T'\n{about}\n{rest}")
    assert run("packs", home / "p.toml").err.count("Change one of them") == warnings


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
def test_correct_prose_gets_no_warning(run, pack, keys):
    ran = run("packs", pack(keys))
    assert (ran.status, ran.err) == (0, "")


def test_the_shipped_packs_have_no_warning(run):
    assert run("packs").err == ""


def test_a_name_that_notepad_has_changed_is_noticed(run, home):
    (home / "packs").mkdir()
    (home / "packs" / "Week3.toml.txt").write_text("title = 'T'\n[[question]]\nkind = 'encode'")
    path = home / "packs" / "Week3.toml"
    for ran in run("packs"), run("quiz", "week3", "--plain"), run("packs", path):
        assert "Rename it to Week3.toml" in ran.err


MIXED = (
    "kind = 'encode'\n[[question]]\nkind = 'encode'\ndata = '1011'\n[[question]]\n"
    "kind = 'distance'\norder = 'ltr'\n[[question]]\nkind = 'matrix'\norder = 'ltr'"
)


@pytest.mark.parametrize("command", ["worksheet", "quiz --plain"])
@pytest.mark.parametrize(
    ("saved", "flags", "warning"),
    [
        ("", "", ""),
        ("", "--course mano", ""),
        ("", "--order ltr", ""),
        ("", "--course stallings", "--course stallings is overridden in questions 2 and 4,"),
        ("course = 'stallings'", "", "Your notation is overridden in questions 2 and 4,"),
        ("", "--parity odd", "--parity is overridden in questions 2 and 4,"),
        ("", "--secded", "--secded is overridden in questions 2 and 4,"),
        ("", "--generator 1000110,0100101,0010011,0001111", "--generator is overridden in q"),
        ("", "--data-bits 8", "data bits is overridden in question 2,"),
        ("", "--count 9", "only 4 questions"),
    ],
)
def test_an_option_that_the_pack_overrides_is_reported(
    run, home, pack, command, saved, flags, warning
):
    (home / "settings.toml").write_text(saved)
    err = run(*command.split(), pack(MIXED), "--seed", 1, *flags.split()).err
    assert warning in err and len(err.splitlines()) == bool(warning)
