"""Equivalent papers: question by question the same kind, task and size, with other words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from string import ascii_uppercase

from hamtui.quiz.pack_keys import Role
from hamtui.quiz.question import Question, Spec
from hamtui.quiz.selection.dealer import Dealt
from hamtui.quiz.selection.generator import AskedQuestions, given_as, identity, shape
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import ask

MAX_VERSIONS = 100
_CHOICE = 8  # unused questions to choose from, for one that has an answer of its own too
_DRAWS = 1000  # in a row that bring nothing new, after which there is taken to be no more


def version_name(index: int) -> str:
    """
    >>> [version_name(index) for index in (0, 25, 26, 27)]
    ['A', 'Z', 'AA', 'AB']
    """
    lap, letter = divmod(index, len(ascii_uppercase))
    return (version_name(lap - 1) if lap else "") + ascii_uppercase[letter]


def versions_of(first: Sequence[Dealt], seed: int) -> Iterator[list[Spec]]:
    """Without end, the seed's own paper first. None depends on how many are wanted."""
    slots = [
        _Slot(dealt, StableRandom(f"{seed}/{number}/versions"))
        for number, dealt in enumerate(first)
    ]
    paper, anywhere = _without_easy_ones([dealt.spec for dealt in first], slots), AskedQuestions()
    while True:
        for slot, spec in zip(slots, paper, strict=True):
            slot.use(spec)
            anywhere.add(spec)
        yield paper
        on_it, paper = AskedQuestions(dealt.spec for dealt in first if not dealt.source), []
        for slot in slots:
            paper.append(slot.best(on_it, anywhere))
            on_it.add(paper[-1])
        _swap_to_differ(paper, slots)


def _without_easy_ones(paper: list[Spec], slots: Sequence[_Slot]) -> list[Spec]:
    """Later versions avoid them, so they would favour whoever got the first."""
    on_it = AskedQuestions(paper)
    for index, slot in enumerate(slots):
        if slot.starts_easy:
            on_it.remove(paper[index])
            paper[index] = slot.best(on_it, AskedQuestions())
            on_it.add(paper[index])
    return paper


class _Slot:
    """One numbered question, and what may stand there."""

    def __init__(self, dealt: Dealt, rng: StableRandom) -> None:
        self._model, self._source, self._rng = dealt.spec, dealt.source, rng
        answer, self._work = _answer_and_work(dealt.spec)
        self.starts_easy = _is_too_easy(dealt.spec, answer)
        self._twins = {identity(dealt.spec): (dealt.spec, answer)}
        self._unlike: set[tuple[object, ...]] = set()
        self._uses: Counter[tuple[object, ...]] = Counter()
        self._answers: Counter[str] = Counter()

    def use(self, spec: Spec) -> None:
        self._uses[identity(spec)] += 1
        self._answers[self._twins[identity(spec)][1]] += 1

    def is_new(self, spec: Spec) -> bool:
        return not self._uses[identity(spec)]

    def twin_for(self, other: Spec) -> Spec | None:
        """Another slot's question in this one's wording, if it could stand here."""
        spec, _ = self._twins.get(identity(other), (None, ""))
        return spec if spec and spec.notation == other.notation else None

    def best(self, on_the_paper: AskedQuestions, anywhere: AskedQuestions) -> Spec:
        def faults(twin: tuple[Spec, str]) -> tuple[int, ...]:
            spec, answer = twin
            return (
                on_the_paper.times(spec),
                self._uses[identity(spec)],
                _is_too_easy(spec, answer),
                given_as(spec, Role.DIFFICULTY) != given_as(self._model, Role.DIFFICULTY),
                spec in anywhere,
                self._answers[answer],
            )

        unused = sum(
            spec not in anywhere and spec not in on_the_paper for spec, _ in self._twins.values()
        )
        while unused < _CHOICE and (spec := self._find_a_twin()):
            unused += spec not in anywhere and spec not in on_the_paper
        return min(self._twins.values(), key=faults)[0]

    def _find_a_twin(self) -> Spec | None:
        for _ in range(_DRAWS if self._source else 0):
            assert self._source
            spec = self._model._replace(given=self._source.generate(self._rng).given)
            key = identity(spec)
            if key in self._twins or key in self._unlike or shape(spec) != shape(self._model):
                continue
            answer, work = _answer_and_work(spec)
            if work == self._work:
                self._twins[key] = spec, answer
                return spec
            self._unlike.add(key)
        self._source = None
        return None


def _answer_and_work(spec: Spec) -> tuple[str, object]:
    question = ask(spec)
    return question.answer, (question.convention, _work_on_the_error(question))


def _work_on_the_error(question: Question) -> object:
    """Whether there is a bit to locate and, where the data is asked for, whether it is a data bit.

    No error and two are alike in SECDED, or a neighbour would always have the same answer.
    """
    if not question.received or not (question.asks_for_data or question.other_answers):
        return None
    decoded = question.word_code.decode(question.received)
    if question.other_answers:
        return decoded.position is None
    return decoded.status, decoded.position in question.word_code.data_positions


def _is_too_easy(spec: Spec, answer: str) -> bool:
    """A word with no 0 or a single 1 at most, one data bit, or an answer of several zeros."""
    words = (word for word in given_as(spec, Role.WORD).values() if len(word) > 3)
    plain = any(word.count("1") < 2 or "0" not in word for word in words)
    return (
        plain or spec.given.get("data_bits") == "1" or (len(answer) > 2 and not answer.strip("0"))
    )


def _swap_to_differ(paper: list[Spec], slots: Sequence[_Slot]) -> None:
    """Where like questions have used up all there are, the last may be left with an old one."""
    for index, slot in enumerate(slots):
        for other, partner in enumerate(slots) if not slot.is_new(paper[index]) else ():
            ours, theirs = slot.twin_for(paper[other]), partner.twin_for(paper[index])
            if ours and theirs and slot.is_new(ours) and partner.is_new(theirs):
                paper[index], paper[other] = ours, theirs
                break
