"""Questions on the chances that a word survives a noisy channel."""

from collections.abc import Iterator
from fractions import Fraction
from math import comb
from typing import NamedTuple

from hamtui.codec.analysis.weights import weights
from hamtui.codec.code import Code
from hamtui.codec.errors import InputError, match_name
from hamtui.codec.notation import Notation
from hamtui.codec.readers.probabilities import read_probability
from hamtui.explain.diagnosis.mistakes import Fault, Findings, Pitfalls
from hamtui.explain.step import Fact, Step, hint_step
from hamtui.explain.theory import channel
from hamtui.quiz.answers.probability import figures_for, probability_format, rounded
from hamtui.quiz.pack_keys import DATA_BITS, PackKey, Role
from hamtui.quiz.question import Given, Question
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.stable_random import StableRandom

EVENTS = ("correct", "failed", "undetected", "uncoded")
_USUAL = ("0.1", "0.05", "0.04", "0.03", "0.02", "0.01", "0.005", "0.002", "0.001")
_LONGEST_LISTED = 4  # data bits, for a question that gives the weights
_LEAST = Fraction(1, 10**60)  # of a chance that is asked for, or of what it lacks of 1
_LUCK = 0.01
_APPROXIMATION = "the approximation for a small p, and the exact value is asked for"

_KEYS = (
    DATA_BITS,
    PackKey("p", lambda value: value.text.strip()),  # `_ask` reads it, and the event too
    PackKey("event", lambda value: value.text.strip(), Role.FIXED),
)
_WORDS = PackKey("words", lambda value: value.number(100))


class _EventTask(NamedTuple):
    task: str
    chance: Fraction
    steps: list[Step]
    hints: list[Step]
    slips: dict[str, Fraction]  # by mistake
    others: dict[str, Fraction]  # numbers that are not asked for, by what they are


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    events = ["correct", "correct", "failed", "failed", "uncoded"]
    event = rng.pick(events + ["undetected"] * (k <= _LONGEST_LISTED))
    p = rng.pick([p for p in _USUAL if float(p) * k < 1][:7])
    given = {"data_bits": str(k), "p": p, "event": event}
    several = event == "correct" and rng.chance(0.5)
    return given | {"words": str(rng.pick((2, 3, 4, 5, 10)))} if several else given


def _ask(notation: Notation, given: Given) -> Question:
    code, p = Notation().code(int(given["data_bits"])), read_probability(given["p"]).value
    event, words = match_name("event", given["event"], EVENTS), int(given.get("words", 1))
    if words > 1 and event != "correct":
        raise InputError('words goes with event = "correct". Remove it, or change the event.')
    facts = [Fact("p", channel.chance_text(float(p), figures=12))]
    if event == "undetected":
        asked = _undetected(code, p)
        found = (f"{count} of weight {w}" for w, count in enumerate(weights(code)) if count)
        facts.append(Fact("Codewords", ", ".join(found)))
    else:
        asked = _uncoded(code, p) if event == "uncoded" else _decoded(code, p, event, words)
    if not _LEAST < asked.chance < 1 - _LEAST:
        raise InputError("With that p, the answer is as good as 0 or 1. Give another.")
    figures = figures_for(asked.chance)
    form = probability_format(asked.chance, figures)
    answer = rounded(asked.chance, figures)

    def faults() -> Iterator[Fault]:
        for mistake, chance in {**asked.slips, "opposite-event": 1 - asked.chance}.items():
            yield Fault(mistake, "chance", rounded(chance, figures))

    def examine(theirs: str) -> Findings:
        value = Fraction(theirs)
        near = [
            f for f in faults() if f.answer != theirs and _is_near(Fraction(f.answer or 0), value)
        ]
        for what, chance in asked.others.items():
            if rounded(chance, figures) == theirs:
                return Findings(difference=f"That is {what}.")
        if _is_near(asked.chance, value):
            return Findings(difference="That is close. Round only at the end.")
        return Findings([fault._replace(way="slip", answer=theirs) for fault in near])

    return Question(
        code=code,
        task=f"Each bit flips independently, with probability p. {asked.task}",
        facts=facts,
        answer_format=form,
        answer=answer,
        steps=[*asked.steps, Step("Round", (f"To {figures} significant figures: {answer}.",))],
        pitfalls=Pitfalls(answer, faults, examine, lambda theirs: _LUCK),
        hints=asked.hints,
    )


def _is_near(chance: Fraction, other: Fraction) -> bool:
    return abs(chance - other) <= min(chance, 1 - chance) / 15


def _decoded(code: Code, p: Fraction, event: str, words: int) -> _EventTask:
    n, k, q = code.length, code.data_bits, 1 - p
    pairs = comb(n, 2) * p**2

    def chance(of_one_word: Fraction) -> Fraction:
        return 1 - of_one_word if event == "failed" else of_one_word**words

    steps = channel.correct_steps(code, p)
    then = ", and take that from 1" if event == "failed" else ""
    then = f", and raise that to the power {words}" if words > 1 else then
    rule = f"A word is decoded correctly if no bit flips, or just one. Add the two chances{then}."
    subject = f"all of {words} words are" if words > 1 else "a word is"
    if event == "failed":
        subject, steps = f"{subject} not", [*steps, channel.failed_step(code, p)]
    elif words > 1:
        steps.append(channel.words_step(code, p, words))
    return _EventTask(
        f"A ({n},{k}) Hamming code corrects one error. What is the probability that {subject} "
        "decoded correctly?",
        chance(q**n + n * p * q ** (n - 1)),
        steps,
        [hint_step(rule), steps[0]],
        {
            "no-error-case": chance(n * p * q ** (n - 1)),
            "one-error-case": chance(q**n),
            "one-place-only": chance(q**n + p * q ** (n - 1)),
            "data-bits-only": chance(q**k + k * p * q ** (k - 1)),
        },
        {
            _APPROXIMATION: chance(1 - pairs),
            "for exactly two errors, and more spoil a word too": chance(1 - pairs * q ** (n - 2)),
        },
    )


def _uncoded(code: Code, p: Fraction) -> _EventTask:
    k = code.data_bits
    return _EventTask(
        f"A word of length {k} is sent with no code. What is the probability that it arrives "
        "with no error?",
        (1 - p) ** k,
        [channel.uncoded_step(k, p)],
        [hint_step("One bit arrives intact with probability 1 - p, and here every bit must.")],
        {},
        {},
    )


def _undetected(code: Code, p: Fraction) -> _EventTask:
    n, counts = code.length, weights(code)
    if code.data_bits > 11:
        raise InputError("An undetected question lists the weights. Give at most 11 data bits.")
    each = {w: p**w * (1 - p) ** (n - w) for w, count in enumerate(counts) if w and count}
    failing = 1 - (1 - p) ** n - n * p * (1 - p) ** (n - 1)
    rule = (
        "An error passes every check if it is a codeword itself. One pattern of weight w has "
        f"probability p^w (1 - p)^({n} - w)."
    )
    return _EventTask(
        f"A linear ({n},{code.data_bits}) code is used only to detect errors. What is the "
        "probability that a word has an error that goes undetected?",
        sum((counts[w] * chance for w, chance in each.items()), Fraction(0)),
        [channel.undetected_step(code, p)],
        [hint_step(rule)],
        {"one-place-only": sum(each.values(), Fraction(0))},
        {
            "the chance of two errors or more, most of which are detected": failing,
            _APPROXIMATION: counts[3] * p**3,
        },
    )


PROBABILITY = QuestionType(
    name="probability",
    title="Noisy channel",
    frequency=3,
    sizes=((4,), (4, 8), (4, 11, 26)),
    key_sets=(_KEYS, (*_KEYS, _WORDS)),
    generate=_generate,
    ask=_ask,
    mistakes=(
        *("no-error-case", "one-error-case", "one-place-only"),
        *("opposite-event", "data-bits-only"),
    ),
    uses_own_code=False,
)
