"""The dialog in which a round is chosen. It opens with the choices of the last one."""

import os
from dataclasses import replace
from enum import Enum, auto

from rich.table import Table
from rich.text import Text
from textual import events, on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, HorizontalGroup
from textual.content import Content
from textual.widgets import Button, Checkbox, Input, Label, OptionList, Static

from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted
from hamtui.files.text import escape_controls
from hamtui.quiz.packs.overrides import override_warnings
from hamtui.quiz.packs.pack import Pack, PackHeading
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.selection.round_choices import RoundChoices
from hamtui.quiz.types import DEFAULT_TOPICS, QUESTION_TYPES, TOPICS, type_names_in
from hamtui.storage.pack_files import find_pack, has_pack_file, list_pack_headings, open_listed_pack
from hamtui.storage.paths import packs_folder
from hamtui.tui.compat.widgets import Field
from hamtui.tui.dialogs.dialog import Dialog, DialogMessage, button
from hamtui.tui.dialogs.round_options import RoundOptions
from hamtui.tui.messages import RoundRequested
from hamtui.tui.state.app import AppState
from hamtui.tui.widgets.lists import Menu, Tick, TickList
from hamtui.tui.widgets.panel import Panel

_MAX_PACK_ERRORS = 20


class _Source(Enum):
    """A source of questions that is not one of the listed packs."""

    UNFINISHED_EXAM = auto()
    QUESTION_TYPES = auto()
    FILE = auto()


_SOURCE_TITLES = {
    _Source.UNFINISHED_EXAM: "Resume your unfinished exam",
    _Source.QUESTION_TYPES: "Choose question types",
    _Source.FILE: "Open a pack from a file",
}
# Each hint fits in one line at 80 columns.
_SOURCE_HINTS = {
    _Source.UNFINISHED_EXAM: "Press Enter to resume your exam, or Down to choose a new round.",
    _Source.QUESTION_TYPES: (
        "Choose question types, or a pack. A pack is a prepared set of questions."
    ),
    _Source.FILE: "Press Tab, and then type the path of the pack's file.",
}
_PACK_HINT = "A pack is a prepared set of questions. Press Enter to start this one."
_HINTS = {  # by the id of the part that has the focus
    "types": "Press Space to tick a type. If you tick none, the round mixes them all.",
    "path": "Type the path of a pack's file, such as one from your teacher.",
    "size": "Type the number of data bits in each word, or leave the field empty.",
    "count": "Type the number of questions in the round, or leave the field empty.",
    "exam": "An exam has no hints, and you see your marks only at the end.",
    "minutes": "If you set a time limit, the round is an exam.",
    "seed": "Type any whole number. The same seed always gives the same questions.",
    **dict.fromkeys(TOPICS, "A topic adds question types to this round and to all later practice."),
}
_LAST_CHOICES_HINT = "These are your last choices. Press Ctrl+R to go back to the defaults."


class NewRoundDialog(Dialog[RoundRequested]):
    TITLE = "New round"
    CSS_PATH = [*Dialog.CSS_PATH, "new_round.tcss"]
    AUTO_FOCUS = "#menu"
    BINDINGS = [
        Binding("enter", "start", "start", priority=True),
        Binding("tab", "app.focus_next", "next part"),
        Binding("ctrl+r", "defaults", "defaults"),
        Binding("right", "app.focus_next", show=False),
        Binding("left", "app.focus_previous", show=False),
        Binding("down", "app.focus_next", show=False),
        Binding("up", "app.focus_previous", show=False),
    ]

    def __init__(self, state: AppState) -> None:
        super().__init__()
        self._quiz, self._notation = state.quiz, state.notation
        progress = state.quiz.progress
        self._best, self._saved_topics = progress.best_scores(), progress.topics
        packs, self._pack_errors = list_pack_headings()
        self._packs = {pack.name: pack for pack in packs}
        can_resume = len(progress.unfinished_exams()) > (1 if state.quiz.exam else 0)
        self._sources: list[PackHeading | _Source] = [_Source.UNFINISHED_EXAM] if can_resume else []
        self._sources += [_Source.QUESTION_TYPES, *packs, _Source.FILE]
        self._topics = {
            name: Tick(topic.title, name in self._saved_topics, id=name)
            for name, topic in TOPICS.items()
        }
        self._last, self._note = self._last_choices()
        self._menu = Menu(*map(self._menu_row, self._sources), id="menu", compact=True)
        self._question_types = TickList(self._available_types(), self._last.kinds, id="types")
        self._about, self._path = Static(markup=False), Field("week3.toml", id="path")
        self._detail = Panel(self._question_types, self._path, self._about, id="detail")
        self._shown_source: PackHeading | _Source | None = None
        self._options = RoundOptions(state.palette)
        self._hint, self._message = Static(markup=False, id="hint"), DialogMessage()

    def compose_body(self) -> ComposeResult:
        with Panel(id="form"):
            yield Horizontal(
                Panel(self._menu, title="Source of questions", id="sources"), self._detail
            )
            yield self._options
            yield HorizontalGroup(Label("Topics"), *self._topics.values(), id="topics")
        yield from (self._hint, self._message)
        buttons = button("Start", "start"), button("Defaults", "defaults")
        yield HorizontalGroup(*buttons, button("Cancel", "cancel"), classes="buttons")

    def on_mount(self) -> None:
        """Fill the form before its first layout. An unfinished exam comes before the last round."""
        if self._last_source is _Source.FILE:
            self._path.fill(self._last.pack)
        if _Source.UNFINISHED_EXAM not in self._sources:
            self._menu.highlighted = self._sources.index(self._last_source)
        self._show_source()
        self._message.show(self._note)

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        if event.option_list is self._menu and self._source is not self._shown_source:
            self._clear_message()
            self._show_source()

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        self._show_hint(event.widget.id)

    @on(Checkbox.Changed, "#topics Tick")
    def _list_their_types(self) -> None:
        self._clear_message()
        self._question_types.set_titles(self._available_types())

    @on(Input.Changed)
    @on(OptionList.OptionSelected, "#types")
    def _clear_message(self) -> None:
        self._note = ""
        self._message.show("")

    def action_defaults(self) -> None:
        """Clear the form. The topics stay, because they are a setting for all practice."""
        self._last = RoundChoices()
        self._options.clear()
        self._path.fill("")
        self._question_types.untick_all()
        self._menu.highlighted = self._sources.index(_Source.QUESTION_TYPES)
        self._menu.focus()
        self._clear_message()
        self._show_source()

    def action_start(self) -> None:
        if isinstance(self.focused, Button) and self.focused.id != "start":
            self.focused.press()
            return
        try:
            self.close(self._request())
        except InputError as error:
            self._message.show("\n".join(str(error).splitlines()[:3]), is_error=True)

    @property
    def _source(self) -> PackHeading | _Source:
        return self._sources[self._menu.highlighted or 0]

    @property
    def _last_source(self) -> PackHeading | _Source:
        name = self._last.pack
        return self._packs.get(name, _Source.FILE) if name else _Source.QUESTION_TYPES

    @property
    def _chosen_topics(self) -> tuple[str, ...]:
        return tuple(name for name, tick in self._topics.items() if tick.value)

    def _available_types(self) -> dict[str, str]:
        types = (QUESTION_TYPES[name] for name in type_names_in(self._chosen_topics))
        return {one.name: one.title for one in types if one.suits(self._notation)}

    def _last_choices(self) -> tuple[RoundChoices, str]:
        """Return those of the last choices that still fit, and a note about any others."""
        try:
            choices = self._quiz.last_choices()
        except InputError as error:
            return RoundChoices(), str(error)
        return choices.still_possible(
            self._notation,
            self._available_types(),
            lambda name: name in self._packs or has_pack_file(name),
        )

    def _show_source(self) -> None:
        self._shown_source = source = self._source
        pack = source if isinstance(source, PackHeading) else None
        has_types = source is _Source.QUESTION_TYPES
        self._question_types.display, self._about.display = has_types, not has_types
        self._path.display = source is _Source.FILE
        self._about.update(escape_controls(self._description(source)))
        self._detail.set_title(
            "Types (default: all)" if has_types else "About this pack" if pack else "Description"
        )
        self._options.visible = source is not _Source.UNFINISHED_EXAM
        defaults = RoundChoices(exam=bool(pack and pack.exam))
        self._options.suggest(self._last if source is self._last_source else defaults)
        if source is _Source.FILE:
            self._options.show_file_defaults()
        else:
            self._options.show_defaults(pack)
        self._show_hint("menu")

    def _show_hint(self, part: str | None) -> None:
        text = self._source_hint() if part == "menu" else _HINTS.get(part or "", "")
        self._hint.update(text, layout=False)

    def _source_hint(self) -> str:
        source = self._source
        if self._last != RoundChoices() and source is self._last_source:
            return _LAST_CHOICES_HINT
        return _SOURCE_HINTS[source] if isinstance(source, _Source) else _PACK_HINT

    def _request(self) -> RoundRequested:
        """Return the round that the form asks for, and remember its choices."""
        if self._source is _Source.UNFINISHED_EXAM:
            return RoundRequested(Plan(self._notation, exam=True), resume=True)
        pack, topics = self._open_pack(), self._chosen_topics
        choices, seed = self._options.read_choices(), self._options.read_seed()
        if not topics:
            raise InputError("No topic is ticked. Tick at least one.")
        exam = choices.exam or bool(self._source is _Source.FILE and pack and pack.exam)
        ticked = tuple(name for name in QUESTION_TYPES if name in self._question_types.ticked)
        choices = replace(
            choices,
            pack=pack.name if pack else "",
            kinds=() if pack else ticked,
            exam=exam,
            minutes=choices.minutes if exam else None,
        )
        kinds = choices.kinds
        if not (kinds or pack) and topics != DEFAULT_TOPICS and (exam or seed is not None):
            kinds = tuple(self._available_types())  # so that its command repeats the round
        minutes = choices.minutes or (pack.minutes if pack and exam else None)
        plan = Plan(
            self._notation, pack, kinds, choices.data_bits, choices.count, seed, exam, minutes
        )
        self._quiz.remember_choices(choices)
        # The note is shown again, as a student who pressed Enter at once has not read it.
        notes = [self._note] if self._note else []
        notes += [*pack.notices, *override_warnings(plan)] if pack else []
        changed = None if topics == self._saved_topics else topics
        return RoundRequested(plan, topics=changed, notes=notes)

    def _open_pack(self) -> Pack | None:
        source, path = self._source, self._path.text.strip()
        if isinstance(source, PackHeading):
            return open_listed_pack(source)
        if source is not _Source.FILE:
            return None
        if not path:
            raise InputError("No file is given. Type the path of the pack in the Description box.")
        return find_pack(os.path.expanduser(path))

    def _menu_row(self, source: PackHeading | _Source) -> Content | Table:
        if isinstance(source, _Source):
            return Content(_SOURCE_TITLES[source])
        if source.name not in self._best:
            return Content(source.title)
        row = Table.grid(expand=True, padding=(0, 1))
        row.add_column(ratio=1, no_wrap=True)
        row.add_row(Text(source.title), f"best {self._best[source.name]:.0%}")
        return row

    def _description(self, source: PackHeading | _Source) -> str:
        if isinstance(source, PackHeading):
            limit = (
                f" and a time limit of {counted(source.minutes, 'minute')}"
                if source.minutes
                else ""
            )
            count = counted(source.question_count, "question")
            return f"{source.description}\n\nThis pack has {count}{limit}.".strip()
        if source is _Source.UNFINISHED_EXAM:
            return "The exam continues from where you stopped."
        errors = self._pack_errors[:_MAX_PACK_ERRORS]
        folder = f"To add a pack to the list, put its file in {packs_folder()}"
        return "\n\n".join(["Type the file's path above.", *errors, folder])
