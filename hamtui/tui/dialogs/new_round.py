"""The dialog in which a round is chosen: its questions, its size, its topics, and exam or not."""

import os
import re
from enum import Enum, auto

from rich.table import Table
from rich.text import Text
from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Grid, Horizontal, HorizontalGroup
from textual.widgets import Button, Checkbox, Input, Label, OptionList, Static

from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted, quoted
from hamtui.files.text import escape_controls
from hamtui.quiz.pack_keys import MAX_QUIZ_BITS
from hamtui.quiz.packs.entries import MAX_QUESTIONS
from hamtui.quiz.packs.overrides import override_warnings
from hamtui.quiz.packs.pack import MAX_MINUTES, Pack
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.types import DEFAULT_TOPICS, QUESTION_TYPES, TOPICS, type_names_in
from hamtui.storage.pack_files import find_pack, list_packs
from hamtui.storage.paths import packs_folder
from hamtui.tui.compat.widgets import Field
from hamtui.tui.dialogs.dialog import Dialog, DialogMessage, button
from hamtui.tui.messages import RoundRequested
from hamtui.tui.state.app import AppState
from hamtui.tui.widgets.lists import Menu, Tick, TickList
from hamtui.tui.widgets.panel import Panel
from hamtui.tui.widgets.stepper import Stepper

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


class NewRoundDialog(Dialog[RoundRequested]):
    TITLE = "New round"
    AUTO_FOCUS = "Menu"
    BINDINGS = [
        Binding("enter", "start", "start", priority=True),
        Binding("tab", "app.focus_next", "next part"),
        Binding("right", "app.focus_next", show=False),
        Binding("left", "app.focus_previous", show=False),
        Binding("down", "app.focus_next", show=False),
        Binding("up", "app.focus_previous", show=False),
    ]

    def __init__(self, state: AppState) -> None:
        super().__init__()
        self._notation, self._best = state.notation, state.quiz.progress.best_scores()
        self._palette = state.palette
        packs, self._pack_errors = list_packs()
        can_resume = len(state.quiz.progress.unfinished_exams()) > (1 if state.quiz.exam else 0)
        self._sources: list[Pack | _Source] = [_Source.UNFINISHED_EXAM] if can_resume else []
        self._sources += [_Source.QUESTION_TYPES, *packs, _Source.FILE]
        self._menu = Menu(*map(self._menu_row, self._sources), compact=True)
        self._saved_topics = state.quiz.progress.topics
        self._topics = {
            name: Tick(topic.title, name in self._saved_topics, compact=True)
            for name, topic in TOPICS.items()
        }
        self._question_types = TickList(self._available_types())
        self._about, self._path = Static(markup=False), Field("week3.toml", id="path")
        self._detail = Panel(self._question_types, self._path, self._about, id="detail")
        self._data_bits, self._count = Field(id="size"), Field(id="count")
        self._minutes, self._seed = Field("no limit", id="minutes"), Field("random", id="seed")
        self._exam = Tick("marked at the end", compact=True, id="exam")
        self._ticked_by_pack = False
        self._message = DialogMessage()

    def compose_body(self) -> ComposeResult:
        bits = Stepper(self._data_bits, (4, 7, 8, 11, 16, 26, 32, 57, 64), self._palette)
        count = Stepper(self._count, (3, 5, 10, 15, 20, 30, 50), self._palette)
        minutes = Stepper(self._minutes, (5, 10, 15, 20, 30, 45, 60, 90), self._palette)
        with Panel(id="form"):
            yield Horizontal(
                Panel(self._menu, title="Source of questions", id="sources"), self._detail
            )
            with Grid(id="numbers"):
                yield from (Label("Data bits"), bits, Label("Questions"), count)
                yield from (Label("Exam"), self._exam, Label("Minutes"), minutes)
                yield from (Label("Seed"), self._seed)
            yield HorizontalGroup(Label("Topics"), *self._topics.values(), id="topics")
        yield self._message
        yield HorizontalGroup(
            button("Start", "start"), button("Cancel", "cancel"), classes="buttons"
        )

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        if event.option_list is not self._menu:
            return
        source = self._source
        pack = source if isinstance(source, Pack) else None
        self._question_types.display, self._path.display = (
            source is _Source.QUESTION_TYPES,
            source is _Source.FILE,
        )
        self._about.display = source is not _Source.QUESTION_TYPES
        self._about.update(escape_controls(self._description(source)))
        self._detail.set_title(
            "Types (default: all)" if source is _Source.QUESTION_TYPES else "Description"
        )
        self.query_one("#numbers").disabled = source is _Source.UNFINISHED_EXAM
        self._data_bits.placeholder = "as in the pack" if pack else "automatic"
        self._count.placeholder = str(pack.question_count if pack else Plan().total)
        if self._ticked_by_pack or (pack and pack.exam and not self._exam.value):
            self._exam.value = self._ticked_by_pack = bool(pack and pack.exam)
        self._minutes.placeholder = str(pack.minutes) if pack and pack.minutes else "no limit"

    @on(Checkbox.Changed, "#topics Tick")
    def _list_their_types(self) -> None:
        self._message.show("")
        self._question_types.set_titles(self._available_types())

    def on_input_changed(self, changed: Input.Changed) -> None:
        self._message.show("")
        if changed.input is self._minutes and changed.value:
            self._exam.value = True

    def action_start(self) -> None:
        if isinstance(self.focused, Button) and self.focused.id == "cancel":
            self.action_cancel()
            return
        try:
            self.close(self._request())
        except InputError as error:
            self._message.show("\n".join(str(error).splitlines()[:3]), is_error=True)

    @property
    def _source(self) -> Pack | _Source:
        return self._sources[self._menu.highlighted or 0]

    @property
    def _chosen_topics(self) -> tuple[str, ...]:
        return tuple(name for name, tick in self._topics.items() if tick.value)

    def _available_types(self) -> dict[str, str]:
        types = (QUESTION_TYPES[name] for name in type_names_in(self._chosen_topics))
        return {one.name: one.title for one in types if one.suits(self._notation)}

    def _request(self) -> RoundRequested:
        source = self._source
        if source is _Source.UNFINISHED_EXAM:
            return RoundRequested(Plan(self._notation, exam=True), resume=True)
        if source is _Source.FILE:
            if not self._path.text.strip():
                raise InputError(
                    "No file is given. Type the path of the pack in the Description box."
                )
            source = find_pack(os.path.expanduser(self._path.text.strip()))
        pack = source if isinstance(source, Pack) else None
        exam = self._exam.value or bool(self._source is _Source.FILE and pack and pack.exam)
        minutes = _read_number(self._minutes, "Minutes", MAX_MINUTES) or (
            pack.minutes if pack else None
        )
        topics, seed = self._chosen_topics, _read_seed(self._seed.text.strip())
        if not topics:
            raise InputError("No topic is ticked. Tick at least one.")
        kinds = tuple(name for name in QUESTION_TYPES if name in self._question_types.ticked)
        if not kinds and topics != DEFAULT_TOPICS and (exam or seed is not None):
            kinds = tuple(self._available_types())  # so that its command repeats the round
        plan = Plan(
            self._notation,
            pack,
            kinds=() if pack else kinds,
            data_bits=_read_number(self._data_bits, "Data bits", MAX_QUIZ_BITS),
            count=_read_number(self._count, "Questions", MAX_QUESTIONS),
            seed=seed,
            exam=exam,
            minutes=minutes if exam else None,
        )
        notes = [*pack.notices, *override_warnings(plan)] if pack else []
        changed = None if topics == self._saved_topics else topics
        return RoundRequested(plan, topics=changed, notes=notes)

    def _menu_row(self, source: Pack | _Source) -> Table:
        row = Table.grid(expand=True, padding=(0, 1))
        row.add_column(ratio=1, no_wrap=True)
        best = self._best.get(source.name) if isinstance(source, Pack) else None
        title = source.title if isinstance(source, Pack) else _SOURCE_TITLES[source]
        row.add_row(Text(title), "" if best is None else f"best {best:.0%}")
        return row

    def _description(self, source: Pack | _Source) -> str:
        if isinstance(source, Pack):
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


def _read_number(field: Field, name: str, most: int) -> int | None:
    text = field.text.strip()
    if text and not (re.fullmatch("[0-9]{1,9}", text) and 1 <= int(text) <= most):
        raise InputError(
            f"The {name} field cannot be {quoted(text)}. "
            f"Type a whole number from 1 to {most:,}, or leave the field empty."
        )
    return int(text) if text else None


def _read_seed(text: str) -> int | None:
    if text and not re.fullmatch("-?[0-9]{1,99}", text):
        raise InputError(
            f"The Seed field cannot be {quoted(text)}. "
            "Type a whole number, or leave the field empty."
        )
    return int(text) if text else None
