"""The dialogs for a new round and for help."""

from hamtui.storage.progress import Progress
from tests.tui.driving import lab, quiz, using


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
    (home / "own.toml").write_text('title = "[/] mine"\n[[question]]\nkind = "encode"')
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


async def test_the_manual_turns_scrolls_and_closes():
    async with using(lab()) as student:
        await student.press("? right")
        top = student.text
        await student.press("end")
        assert "TERM=dumb" in student.text and "to open the app" not in student.text
        await student.press("home j k pagedown pageup")
        assert student.text == top
        await student.click("Commands")
        assert "without opening the app" in student.text
        await student.press("escape")
        assert "No error" in student.text


async def test_the_help_lists_every_page_at_80_columns_and_has_the_glossary():
    async with using(lab()) as student:
        await student.press("?")
        y = student.find("Keys")[1]
        names = "".join(student.lines[y : y + 2]).replace("│", "").split()
        assert (names[0], names[-1], len(names)) == ("Keys", "Glossary", 12)
        await student.click("Glossary")
        assert "Glossary" in "".join(student.lines[y + 2 :])


async def test_a_timed_exam_by_mouse_alone():
    async with using(quiz(seed=1)) as student:
        await student.click("ctrl+n new round")
        y = student.find("Minutes")[1]
        await student.click((student.lines[y].rindex("+"), y), times=2)
        await student.click("Start ")
        assert student.state.quiz.exam.plan.minutes == 10
