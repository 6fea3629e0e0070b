"""The choices in the New round dialog that it shows again the next time."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.wording import counted, listed, quoted
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.types import QUESTION_TYPES


@dataclass(frozen=True)
class RoundChoices:
    """The choices for one round. A seed is not among them, as it would repeat the questions."""

    pack: str = ""  # a `Pack.name`, or empty if the round is made from question types
    kinds: tuple[str, ...] = ()
    data_bits: int | None = None
    count: int | None = None
    exam: bool = False
    minutes: int | None = None

    def still_possible(
        self, notation: Notation, type_names: Collection[str], has_pack: Callable[[str], bool]
    ) -> tuple[RoundChoices, str]:
        """Return the choices without those that no longer fit, and a note on what was removed."""
        if self.pack:
            if has_pack(self.pack):
                return self, ""
            problem = f"Your last pack, {quoted(self.pack, 200)}, is gone or cannot be read."
            return RoundChoices(), f"{problem} The default choices are used instead."
        kept = tuple(name for name in self.kinds if name in type_names)
        choices, notes = replace(self, kinds=kept), []
        if lost := [_title_of(name) for name in self.kinds if name not in kept]:
            notes.append(
                f"Your notation or your topics do not have the type{'s' if lost[1:] else ''} "
                f"{listed(lost)}, which you chose last time."
            )
        if self.data_bits and not _can_have_size(notation, kept, self.data_bits):
            choices = replace(choices, data_bits=None)
            size = counted(self.data_bits, "data bit")
            notes.append(f"Your code cannot be used with {size}, which you chose last time.")
        return choices, " ".join([*notes, "The other choices are kept."] if notes else [])


def _title_of(type_name: str) -> str:
    return quoted(QUESTION_TYPES[type_name].title if type_name in QUESTION_TYPES else type_name)


def _can_have_size(notation: Notation, kinds: tuple[str, ...], data_bits: int) -> bool:
    try:
        Plan(notation, kinds=kinds, data_bits=data_bits)
    except InputError:
        return False
    return True
