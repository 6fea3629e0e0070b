"""The New round dialog, its memory of the last choices, and the offer of longer words."""

from dataclasses import replace

import pytest

from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.selection.round_choices import RoundChoices
from hamtui.storage.pack_files import list_pack_headings, list_packs
from hamtui.storage.progress import Progress
from hamtui.storage.round_choices import load_round_choices, save_round_choices
from tests.tui.driving import lab, quiz, using

OWN_PACK = 'title = "[/] mine"\n[[question]]\nkind = "encode"'
TIMED_EXAM = RoundChoices(kinds=("decode", "encode"), data_bits=8, count=3, exam=True, minutes=20)


def plan_of(student):
    return student.state.quiz.session.plan


def words_on(student):
    """Return the screen's text without its borders and line ends."""
    return " ".join(student.text.replace("│", " ").split())


async def test_a_round_of_chosen_types_needs_no_flag():
    async with using(lab()) as student:
        await student.press("ctrl+n tab j space j space tab 8 tab 3 tab tab 2 0 tab 7 enter")
        plan = student.state.quiz.exam.plan
        assert (plan.kinds, plan.data_bits, plan.count) == (("decode", "encode"), 8, 3)
        assert (plan.exam, plan.minutes, plan.seed) == (True, 20, 7)


async def test_a_pack_shows_its_best_score_and_starts_by_mouse():
    Progress().add([], ("first-steps", 0.75))
    async with using(quiz(seed=1)) as student:
        await student.click("ctrl+n new round")
        assert "best 75%" in student.lines[student.find("First steps")[1]]
        for thing in "A full mock exam", "First steps", "Start ":
            await student.click(thing)
        assert (
            student.state.quiz.session.title.startswith("First steps")
            and not student.state.quiz.exam
        )


async def test_a_pack_in_a_file_and_the_faults_of_a_broken_one(home):
    (home / "packs").mkdir()
    (home / "packs" / "bad.toml").write_text("[[question]]")
    (home / "own.toml").write_text(OWN_PACK)
    async with using(lab(), (120, 36)) as student:
        await student.press("ctrl+n end tab")
        assert "title" in student.text
        await student.answer(str(home / "own.toml"))
        assert "[/] mine" in student.text


async def test_a_bad_number_is_named_and_a_round_under_way_is_not_dropped_unasked():
    async with using(quiz(seed=1)) as student:
        await student.press("3 enter ctrl+n tab tab 9 9 9 enter")
        assert "Data bits field cannot be '999'" in student.text
        await student.press("backspace backspace enter escape")
        assert "Not quite" in student.text
        await student.press("ctrl+n enter y")
        assert not student.state.quiz.session.results


async def test_a_timed_exam_by_mouse_alone():
    async with using(quiz(seed=1)) as student:
        await student.click("ctrl+n new round")
        y = student.find("Minutes")[1]
        await student.click((student.lines[y].rindex("+"), y), times=2)
        await student.click("Start ")
        assert student.state.quiz.exam.plan.minutes == 10


@pytest.mark.parametrize(
    ("last", "label", "clicks", "expected"),
    [
        ({}, "Questions", "++---", "15, 20, 15, 10, 5"),
        ({}, "Questions", "---+++", "5, 3, 3, 5, 10, 15"),
        ({"count": 12}, "Questions", "-+", "10, 15"),
        ({"count": 7}, "Questions", "+-", "10, 5"),
        ({"count": 2}, "Questions", "-+", "2, 3"),
        ({"count": 70}, "Questions", "+-", "70, 50"),
        ({"data_bits": 5}, "Data bits", "---+", "4, automatic, automatic, 4"),
        ({"exam": True, "minutes": 7}, "Minutes", "+--", "10, 5, no limit"),
        ({"pack": "own"}, "Questions", "+--", "15, 12, 10"),
        ({"pack": "own"}, "Minutes", "-++", "20, 25, 30"),
    ],
)
async def test_a_stepper_goes_from_the_value_that_it_shows(home, last, label, clicks, expected):
    (home / "packs").mkdir()
    (home / "packs" / "own.toml").write_text(f"{OWN_PACK}\ncount = 12\n[exam]\nminutes = 25")
    save_round_choices(RoundChoices(**last))
    async with using(lab()) as student:
        await student.press("ctrl+n")
        (x, y), shown = student.find(label), []
        for sign in clicks:
            await student.click((student.lines[y].index(sign, x), y))
            shown.append(student.lines[y][x + len(label) :].split("-")[0].strip())
        assert ", ".join(shown) == expected


async def test_the_hint_and_the_numbers_belong_to_the_highlighted_source():
    async with using(quiz(seed=7, exam=True)) as student:
        await student.answer("3")
    async with using(lab()) as student:
        await student.press("ctrl+n")
        assert "Press Enter to resume" in student.text and "Questions" not in student.text
        for key, hint, count in [
            ("down", "Choose question types, or a pack", "10"),
            ("down", "Press Enter to start this one.", str(list_packs()[0][0].question_count)),
            ("end", "type the path of the pack's file.", "as in the pack"),
        ]:
            await student.press(key)
            assert hint in student.lines[student.find("Start ")[1] - 1]
            assert f"Questions {count} -" in words_on(student)


def test_the_list_says_the_same_of_each_pack_as_the_whole_pack_does():
    fields = "name", "title", "description", "question_count", "exam", "minutes"
    headings, packs = (
        [[getattr(pack, field) for field in fields] for pack in found]
        for found, _ in (list_pack_headings(), list_packs())
    )
    assert headings == packs != []


async def test_a_listed_pack_with_a_broken_question_says_why_it_cannot_start(home):
    (home / "packs").mkdir()
    (home / "packs" / "own.toml").write_text(OWN_PACK.replace("encode", "encoed"))
    async with using(lab()) as student:
        await student.press("ctrl+n end up enter")
        assert "Did you mean 'encode'?" in words_on(student) and not student.state.has_round


async def test_each_part_explains_itself_in_one_whole_line():
    async with using(lab()) as student:
        await student.press("ctrl+n")
        hints = []
        for _ in range(8):
            hints.append(student.lines[student.find("Start ")[1] - 1].strip("│ "))
            await student.press("tab")
        assert len(set(hints)) == 8 and all(hint.endswith(".") for hint in hints)


async def test_the_last_choices_come_back_in_this_run_and_the_next_but_the_seed_does_not():
    async with using(lab()) as student:
        await student.press("ctrl+n tab j space tab 8 tab 3 tab tab tab 7 enter")
        await student.press("ctrl+n")
        assert "your last choices" in student.text and "[x] Recover the data" in student.text
    async with using(lab()) as student:
        await student.press("ctrl+n enter")
        assert plan_of(student) == Plan(kinds=("decode",), data_bits=8, count=3)


async def test_an_exam_and_its_time_come_back():
    save_round_choices(TIMED_EXAM)
    async with using(lab()) as student:
        await student.press("ctrl+n enter")
        assert (plan_of(student).exam, plan_of(student).minutes) == (True, 20)


async def test_an_unfinished_exam_comes_before_the_last_choices():
    async with using(quiz(seed=7, exam=True)) as student:
        await student.answer("3")
    save_round_choices(RoundChoices(pack="bytes"))
    async with using(lab()) as student:
        await student.press("ctrl+n enter")
        assert student.state.quiz.exam.resumed and load_round_choices().pack == "bytes"


async def test_the_quiz_tab_ignores_the_last_choices():
    save_round_choices(TIMED_EXAM)
    async with using(lab()) as student:
        await student.press("ctrl+n escape tab")
        assert plan_of(student) == Plan()


async def test_the_last_choices_do_not_change_another_source():
    save_round_choices(TIMED_EXAM)
    async with using(lab()) as student:
        await student.press("ctrl+n down up")
        assert "[x] marked at the end" in student.text
        await student.press("down enter")
        assert plan_of(student).scored_pack_name == "first-steps" and not plan_of(student).exam
    assert load_round_choices() == RoundChoices(pack="first-steps")


async def test_a_number_that_was_just_typed_stays_when_the_source_changes():
    async with using(lab()) as student:
        await student.press("ctrl+n tab tab tab 3")
        await student.click("Bytes and ASCII")
        await student.press("enter")
        assert (plan_of(student).pack.name, plan_of(student).total) == ("bytes", 3)


@pytest.mark.parametrize("way", ["key", "click", "enter"])
async def test_the_defaults_come_back_in_one_step(way):
    save_round_choices(replace(TIMED_EXAM, pack="bytes" if way == "click" else ""))
    async with using(lab()) as student:
        await student.press("ctrl+n")
        if way == "click":
            await student.click("Defaults")
        else:
            await student.press("ctrl+r" if way == "key" else "shift+tab shift+tab enter")
        await student.press("enter")
        assert plan_of(student) == Plan()
    assert load_round_choices() == RoundChoices()


async def test_a_pack_in_a_file_comes_back_from_any_folder(home, monkeypatch):
    (home / "week 3 é.toml").write_text(OWN_PACK)
    monkeypatch.chdir(home)
    async with using(lab()) as student:
        await student.press("ctrl+n end tab")
        await student.paste("week 3 é.toml")
        await student.press("enter")
    monkeypatch.chdir(home.parent)
    async with using(lab()) as student:
        await student.press("ctrl+n enter")
        assert plan_of(student).title == "[/] mine"


@pytest.mark.parametrize(
    ("saved", "notation", "note"),
    [
        ('pack = "[/]week3"\ncount = 3', {}, "Your last pack, '[/]week3', is gone"),
        ('pack = "/no/such.toml"', {}, "Your last pack, '/no/such.toml', is gone"),
        ('kinds = ["coverage"]', {"polynomial": "x^3+x+1"}, "the type 'Parity groups'"),
        ('kinds = ["bound", "new"]', {}, "the types 'Hamming bound' and 'new'"),
        ("data_bits = 8", {"invert": "1000000"}, "cannot be used with 8 data bits"),
        ("data_bits = 0", {}, "cannot be read"),
        ("exam = maybe", {}, "are ignored"),
        ("[[[", {}, "Start a round to save new choices"),
        ("version = 2\ncount = 3", {}, "Upgrade hamtui"),
    ],
)
async def test_a_choice_that_no_longer_fits_is_explained_before_and_after_the_start(
    home, saved, notation, note
):
    (home / "new-round.toml").write_text(saved)
    async with using(lab(**notation)) as student:
        await student.press("ctrl+n")
        assert note in words_on(student)
        await student.press("enter")
        assert plan_of(student) == Plan(student.state.notation)
        assert any(note in notice.text for notice in student.app.notices.queue.pending)


@pytest.mark.parametrize(("saved", "is_kept"), [("[[[", False), ("version = 2\nnew = 1", True)])
def test_a_broken_file_is_replaced_and_a_newer_one_is_kept(home, saved, is_kept):
    (home / "new-round.toml").write_text(saved)
    save_round_choices(TIMED_EXAM)
    assert ((home / "new-round.toml").read_text() == saved) == is_kept


@pytest.mark.parametrize("pack", ["", "7", "C:\\times\\new #1.toml", '/é/"🙂".toml'])
def test_saved_choices_are_read_back_unchanged(pack):
    save_round_choices(replace(TIMED_EXAM, pack=pack))
    assert load_round_choices() == replace(TIMED_EXAM, pack=pack)


async def test_choices_that_cannot_be_saved_still_last_for_the_run(home):
    (home / "new-round.toml").mkdir()
    async with using(lab()) as student:
        await student.press("ctrl+n tab tab 8 enter")
        await student.press("ctrl+n enter")
        assert plan_of(student).data_bits == 8


async def finish_correctly(student):
    while not student.state.quiz.session.finished:
        await student.answer(student.attempt.question.answer)
        await student.press("enter")


async def test_longer_words_are_offered_once_and_do_not_become_the_default():
    async with using(quiz(kinds=("find-error",), count=9)) as student:
        await finish_correctly(student)
        assert "doing well at 'Find the error'. You can try longer words" in words_on(student)
        await student.press("w")
        assert len(student.attempt.question.word) == 21
    assert load_round_choices() == RoundChoices()
    async with using(quiz(kinds=("find-error",), count=3)) as student:
        assert len(student.attempt.question.word) == 15
        await finish_correctly(student)
        assert student.state.quiz.session.longer_round(student.state.notation)
        await student.press("w")
        assert "Score: 3 of 3" in student.text and "longer words" not in student.text


async def test_the_summary_offers_the_sprint():
    async with using(quiz(seed=1)) as student:
        await student.press("1 enter x")
        assert "t sprint" in student.lines[-1]
