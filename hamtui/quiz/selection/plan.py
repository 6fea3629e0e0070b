"""What a quiz or a sheet will ask."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

from hamtui.codec.definitions.positional import require_data_bits
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.wording import listed
from hamtui.explain.diagnosis.mistakes import MISTAKES
from hamtui.quiz.pack_keys import MAX_QUIZ_BITS
from hamtui.quiz.packs.entries import PackEntry
from hamtui.quiz.packs.pack import Pack
from hamtui.quiz.question import QuestionSpec
from hamtui.quiz.types import DEFAULT_TOPICS, QUESTION_TYPES, type_names_in

DEFAULT_COUNT = 10


@dataclass(frozen=True)
class Plan:
    notation: Notation = field(default_factory=Notation)
    pack: Pack | None = None
    kinds: tuple[str, ...] = ()  # the names of the question types; if empty, the topics decide
    data_bits: int | None = None
    count: int | None = None
    seed: int | None = None
    exam: bool = False
    minutes: float | None = None
    mistake: str | None = None  # the key in `MISTAKES` of a mistake to practise
    # Only for adaptive practice.
    topics: tuple[str, ...] = field(default=DEFAULT_TOPICS, compare=False)

    def __post_init__(self) -> None:
        if self.data_bits is not None:
            require_data_bits(self.data_bits, MAX_QUIZ_BITS)
        if self.pack:
            if not self.entries:
                raise InputError(
                    f"This pack has no question of the type {listed(self.kinds, 'or')}. "
                    "Choose another type, or leave out --kind."
                )
            return
        if code := self.notation.fixed_size_code:
            require_data_bits(code.data_bits, MAX_QUIZ_BITS)
            self.notation.code(self.data_bits or code.data_bits)
        for name in self.kinds:
            QUESTION_TYPES[name].require_suited(self.notation, self.data_bits)

    def in_notation(self, notation: Notation) -> Plan:
        """Return the plan in another notation, without the types and size that it cannot have."""
        code = notation.fixed_size_code
        if code and code.data_bits > MAX_QUIZ_BITS:
            return self
        size = None if code else self.data_bits
        names = tuple(name for name in self.kinds if QUESTION_TYPES[name].suits(notation, size))
        return replace(self, notation=notation, kinds=names, data_bits=size)

    @cached_property
    def entries(self) -> list[PackEntry]:
        """The pack's entry for each question in turn."""
        entries = self.pack.entries if self.pack else ()
        chosen = [entry for entry in entries if not self.kinds or entry.kind in self.kinds]
        return [entry for entry in chosen for _ in range(entry.count)]

    @property
    def total(self) -> int:
        in_pack = len(self.entries)
        return min(self.count or in_pack, in_pack) or self.count or DEFAULT_COUNT

    @property
    def title(self) -> str:
        if self.mistake:
            return f"Practice on one mistake: {MISTAKES[self.mistake].title}"
        return self.pack.title if self.pack else "Mock exam" if self.exam else "Practice"

    @property
    def scored_pack_name(self) -> str | None:
        """The pack's name if the plan asks the whole pack unchanged, so that its score counts."""
        if self.pack and self.total == self.pack.question_count and self.data_bits is None:
            return self.pack.name
        return None

    @property
    def is_adaptive(self) -> bool:
        return self.seed is None and not self.pack

    @cached_property
    def type_names(self) -> list[str]:
        size = self.data_bits
        suited = [name for name, each in QUESTION_TYPES.items() if each.suits(self.notation, size)]
        for_mistake = [name for name in suited if self.mistake in QUESTION_TYPES[name].mistakes]
        in_topics = type_names_in(
            self.topics if self.is_adaptive and not self.exam else DEFAULT_TOPICS
        )
        return list(self.kinds) or for_mistake or [name for name in suited if name in in_topics]

    def uses_student_notation(self, spec: QuestionSpec) -> bool:
        """Return whether such a question is in the student's notation, and not in the pack's."""
        entries = [entry for entry in self.entries if entry.kind == spec.kind]
        return not any(entry.given or any(entry.choices) for entry in entries)

    def arguments(self, pack: str | None, seed: int) -> list[str]:
        """Return the arguments that deal these questions, whatever notation is saved."""
        words = [pack] if pack else []
        for name in self.kinds:
            words += ["--kind", name]
        for flag, value in ("--data-bits", self.data_bits), ("--count", self.count):
            words += [] if value is None else [flag, str(value)]
        return [*words, "--seed", str(seed), *self.notation.as_flags()]
