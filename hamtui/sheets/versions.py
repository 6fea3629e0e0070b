"""Equivalent papers: each question keeps its type, task and size, and gets different bits."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from string import ascii_uppercase

from hamtui.quiz.pack_keys import DATA_BITS, KeyRole
from hamtui.quiz.question import Question, QuestionSpec
from hamtui.quiz.selection.dealer import DealtQuestion
from hamtui.quiz.selection.generator import (
    AskedQuestions,
    question_key,
    question_shape,
    values_with_role,
)
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import ask

MAX_VERSIONS = 100
_MIN_CANDIDATES = 8  # unused questions to choose from, so that one probably has a new answer too
_MAX_ATTEMPTS = 1000  # to generate a new question, before we assume that none is left


def version_name(index: int) -> str:
    """Return the letters that name a version.

    >>> [version_name(index) for index in (0, 25, 26, 27)]
    ['A', 'Z', 'AA', 'AB']
    """
    prefix, letter = divmod(index, len(ascii_uppercase))
    return (version_name(prefix - 1) if prefix else "") + ascii_uppercase[letter]


def generate_versions(first: Sequence[DealtQuestion], seed: int) -> Iterator[list[QuestionSpec]]:
    """Yield papers endlessly. The first has the seed's questions, with trivial ones replaced.

    No paper depends on how many are taken.
    """
    pools = [
        _Pool(dealt, StableRandom(f"{seed}/{number}/versions"))
        for number, dealt in enumerate(first)
    ]
    paper = _replace_easy_questions([dealt.spec for dealt in first], pools)
    on_any_paper = AskedQuestions()
    while True:
        for pool, spec in zip(pools, paper, strict=True):
            pool.record_use(spec)
            on_any_paper.add(spec)
        yield paper
        on_this_paper, paper = (
            AskedQuestions(dealt.spec for dealt in first if not dealt.generator),
            [],
        )
        for pool in pools:
            paper.append(pool.choose(on_this_paper, on_any_paper))
            on_this_paper.add(paper[-1])
        _swap_repeats(paper, pools)


def _replace_easy_questions(
    paper: list[QuestionSpec], pools: Sequence[_Pool]
) -> list[QuestionSpec]:
    """Replace the first paper's easy questions. They are unfair, as later papers avoid them."""
    on_this_paper = AskedQuestions(paper)
    for index, pool in enumerate(pools):
        if pool.original_is_easy:
            on_this_paper.remove(paper[index])
            paper[index] = pool.choose(on_this_paper, AskedQuestions())
            on_this_paper.add(paper[index])
    return paper


class _Pool:
    """The equivalent questions that the versions may have under one question number."""

    def __init__(self, dealt: DealtQuestion, rng: StableRandom) -> None:
        self._original, self._generator, self._rng = dealt.spec, dealt.generator, rng
        answer, self._workload = _answer_and_workload(dealt.spec)
        self.original_is_easy = _is_too_easy(dealt.spec, answer)
        self._candidates = {question_key(dealt.spec): (dealt.spec, answer)}
        self._rejected: set[tuple[object, ...]] = set()
        self._uses: Counter[tuple[object, ...]] = Counter()
        self._answer_uses: Counter[str] = Counter()

    def record_use(self, spec: QuestionSpec) -> None:
        self._uses[question_key(spec)] += 1
        self._answer_uses[self._candidates[question_key(spec)][1]] += 1

    def is_unused(self, spec: QuestionSpec) -> bool:
        return not self._uses[question_key(spec)]

    def equivalent_of(self, other: QuestionSpec) -> QuestionSpec | None:
        """Return this pool's candidate that has the same values as another question, or None."""
        spec, _ = self._candidates.get(question_key(other), (None, ""))
        return spec if spec and spec.notation == other.notation else None

    def choose(self, on_this_paper: AskedQuestions, on_any_paper: AskedQuestions) -> QuestionSpec:
        """Return the candidate with the lowest penalties, which are compared in order."""

        def penalties(candidate: tuple[QuestionSpec, str]) -> tuple[int, ...]:
            spec, answer = candidate
            return (
                on_this_paper.times(spec),
                self._uses[question_key(spec)],
                _is_too_easy(spec, answer),
                values_with_role(spec, KeyRole.DIFFICULTY)
                != values_with_role(self._original, KeyRole.DIFFICULTY),
                spec in on_any_paper,
                self._answer_uses[answer],
            )

        unused = sum(
            spec not in on_any_paper and spec not in on_this_paper
            for spec, _ in self._candidates.values()
        )
        while unused < _MIN_CANDIDATES and (spec := self._generate_candidate()):
            unused += spec not in on_any_paper and spec not in on_this_paper
        return min(self._candidates.values(), key=penalties)[0]

    def _generate_candidate(self) -> QuestionSpec | None:
        for _ in range(_MAX_ATTEMPTS if self._generator else 0):
            assert self._generator
            spec = self._original._replace(given=self._generator.generate(self._rng).given)
            key = question_key(spec)
            seen = key in self._candidates or key in self._rejected
            if seen or question_shape(spec) != question_shape(self._original):
                continue
            answer, workload = _answer_and_workload(spec)
            if workload == self._workload:
                self._candidates[key] = spec, answer
                return spec
            self._rejected.add(key)
        self._generator = None
        return None


def _answer_and_workload(spec: QuestionSpec) -> tuple[str, object]:
    """Return the answer, and a value that is equal for questions that take the same work."""
    question = ask(spec)
    return question.answer, (question.convention, _correction_workload(question))


def _correction_workload(question: Question) -> object:
    """Return whether there is a bit to locate or, if the data is asked for, a data bit to correct.

    In SECDED, no error and two errors count as the same work. Otherwise every version of such a
    question would have the same answer.
    """
    if not question.received or not (question.asks_for_data or question.other_answers):
        return None
    decoded = question.required_code.decode(question.received)
    if question.other_answers:
        return decoded.position is None
    return decoded.status, decoded.position in question.required_code.data_positions


def _is_too_easy(spec: QuestionSpec, answer: str) -> bool:
    """Return whether a question is trivial.

    It is if a given word of four bits or more has no 0 or at most one 1, if there is only one
    data bit, or if the answer is three or more zeros.
    """
    words = (word for word in values_with_role(spec, KeyRole.WORD).values() if len(word) > 3)
    trivial = any(word.count("1") < 2 or "0" not in word for word in words)
    all_zeros = len(answer) > 2 and not answer.strip("0")
    return trivial or all_zeros or spec.given.get(DATA_BITS.name) == "1"


def _swap_repeats(paper: list[QuestionSpec], pools: Sequence[_Pool]) -> None:
    """Swap two questions on a paper where that gives each number a question that is new to it.

    When similar questions share few candidates, the last of them may be left with a repeat.
    """
    for index, pool in enumerate(pools):
        if pool.is_unused(paper[index]):
            continue
        for other, other_pool in enumerate(pools):
            ours = pool.equivalent_of(paper[other])
            theirs = other_pool.equivalent_of(paper[index])
            if ours and theirs and pool.is_unused(ours) and other_pool.is_unused(theirs):
                paper[index], paper[other] = ours, theirs
                break
