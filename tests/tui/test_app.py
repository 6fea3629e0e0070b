"""What holds on every screen."""

import pytest

from hamtui.tui.actions import actions_of
from hamtui.tui.widgets.question import QuestionView
from tests.marks import slow_after
from tests.tui.driving import lab, quiz, using


@pytest.mark.parametrize(("columns", "rows"), slow_after(1, [(40, 12), (80, 23), (160, 48)]))
async def test_the_tabs_and_the_footer_stay_put(columns, rows):
    async with using(lab(), (columns, rows)) as student:
        place = student.find("Lab  Quiz  Progress")
        for keys in "tab", "1 enter", "l", "escape x", "enter", "tab", "?":
            await student.press(keys)
            assert student.find("Lab  Quiz  Progress") == place
            assert "? help" in student.lines[-1] or "esc close" in student.lines[-1]


@pytest.mark.slow
async def test_a_burst_of_keys_across_screens_and_dialogs_arrives_in_order():
    async with using(lab()) as student:
        await student.press(
            "d 1 1 0 1 enter right space o down right u tab 9 backspace 2 enter shift+tab u"
        )
        assert student.experiment.received == "1110101" and student.attempt.result.answer == "2"


async def test_the_palette_finds_an_action_even_from_a_text_field():
    async with using(quiz(seed=1)) as student:
        await student.type("5")
        await student.command("hint")
        assert len(student.attempt.hints) == 1 and "Answer 5" in student.text
        await student.command("go to the lab")
        await student.command("matrix view")
        assert "G data" in student.text


@pytest.mark.parametrize(
    "keys", slow_after(3, ["", "w", "tab", "tab 1 enter", "tab 1 enter x", "shift+tab", "tab tab"])
)
async def test_the_palette_has_every_key_of_the_screen(keys):
    async with using(lab()) as student:
        await student.press(keys)
        screen, app = student.app.screen, student.app
        listed = {key.key for action in actions_of(screen) for key in action.keys}
        active = {
            key
            for key, one in screen.active_bindings.items()
            if one.node in (screen, app, *screen.query(QuestionView))
        }
        assert {key for key in active - listed if "unbound" not in key} <= {"ctrl+p", "ctrl+q"}


@pytest.mark.parametrize(
    ("colorterm", "nord"), slow_after(1, [("truecolor", "#2e3440"), ("", "#3a3a3a")])
)
async def test_a_theme_is_remembered_and_the_default_keeps_the_background(
    monkeypatch, colorterm, nord
):
    monkeypatch.setenv("COLORTERM", colorterm)

    def backgrounds():
        colours = (s.style.bgcolor for s in student.strips[-3] if s.style and s.style.bgcolor)
        return {colour.get_truecolor().hex for colour in colours if not colour.is_default}

    async with using(lab()) as student:
        assert backgrounds() == set()
        await student.press("tab tab tab")
        await student.command("theme")
        await student.answer("nord")
        for _ in range(3):
            await student.press("tab")
            assert nord in backgrounds()
    async with using(lab()) as student:
        assert backgrounds() == {nord}


@pytest.mark.parametrize("content", slow_after(1, ["theme = 'nrod'", "version = 2", "theme = ["]))
async def test_a_broken_theme_file_is_reported_and_left_alone(home, content):
    (home / "theme.toml").write_text(content)
    async with using(lab(), (160, 48)) as student:
        assert "is ignored" in student.text
        await student.command("theme")
        await student.answer("nord")
    assert (home / "theme.toml").read_text() == content


async def test_ctrl_c_copies_what_is_selected_and_otherwise_quits():
    async with using(lab()) as student:
        await student.press("space")
        x, y = student.find("0110011")
        await student.drag((x, y), (x + 7, y))
        assert student.app.clipboard.strip(".") == "0110011"  # the drag alone does it
        student.app.copy_to_clipboard("")
        await student.press("ctrl+c")
        assert student.app.clipboard.strip(".") == "0110011" and student.app.return_code is None
        await student.press("ctrl+c")
        assert student.app.return_code == 0


async def test_one_key_copies_the_word():
    async with using(quiz(seed=1)) as student:
        await student.press("y")
        assert student.app.clipboard == "0101001"
        await student.press("shift+tab y")
        assert student.app.clipboard == "0110011"


async def test_ctrl_c_does_not_wait_for_a_flood_of_keys():
    async with using(lab()) as student:
        await student.press("d " + "1 " * 250 + "ctrl+c")
        assert student.app.return_code is None  # it copied the data that `d` selected
        assert student.app.clipboard == "1011"


async def test_a_notice_that_expires_as_it_is_shown_does_not_freeze_the_app():
    async with using(lab()) as student:
        student.app.notify("Too late", timeout=-0.2)
        await student.press("space")
        assert "Error at position 1" in student.text
