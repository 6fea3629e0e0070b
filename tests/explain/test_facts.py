"""Each sentence of each fact, checked by brute force over the incorrect answers in small codes.

The checks use only a code's list of codewords and the positions in its groups, not its decoder.
"""

import re
from random import Random

import pytest

from hamtui.codec.labels import bit_names, check_names
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.explain.diagnosis import decoding
from hamtui.explain.diagnosis.encoding import codeword_pitfalls
from tests import reference as ref
from tests.marks import slow_after

NON_SYSTEMATIC = "1101000,0110100,0011010,0001101"
CODES = [
    (4, {}),
    (2, {"parity": "odd", "order": "rtl"}),
    (4, {"secded": True, "parity": "odd"}),
    (2, {"secded": True, "overall": "zero", "order": "rtl"}),
    (4, {"invert": "0010111"}),
    (3, {"layout": "data-first", "secded": True, "invert": "1000001"}),
    (4, {"generator": NON_SYSTEMATIC}),
    (4, {"generator": NON_SYSTEMATIC, "order": "rtl", "secded": True}),
    (4, {"generator": NON_SYSTEMATIC, "invert": "1000001"}),
    (4, {"check_matrix": "1110100,0111010,1101001", "parity": "odd"}),
    (4, {"check_matrix": "1110100,1001110,1101001", "order": "rtl"}),
    (3, {"generator": "1001,0101,0011"}),
    (2, {"generator": "100,011"}),
    (1, {"generator": "111111"}),
    (4, {"polynomial": "1011"}),
    (4, {"polynomial": "1101", "powers": "low", "secded": True}),
    (4, {"polynomial": "1011", "non_systematic": True}),
    (3, {"polynomial": "1011", "parity": "odd"}),
]
WORDS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight"]
PARTS = {
    "CHECK": r"(?:[Cc]heck (\w+)|[Tt]he overall parity (check))",
    "ONES": r"(\w+) 1s?",
    "PARITY": r"an (odd|even) number",
    "POSITIONS": r"positions? ([\d, andto]+?)",
    "LIMIT": r"but (?:the decoder flips at most one bit|(every check passes), so the decoder .*)",
}
CLAIMS = {}


def claim(pattern):
    for name, part in PARTS.items():
        pattern = pattern.replace(name, part)
    return lambda check: CLAIMS.setdefault(re.compile(rf"(?:{pattern})\.?"), check)


class Case:
    """A received word, or the correct codeword of an encoding, and an incorrect answer."""

    def __init__(self, code, codewords, word, answer, data=None):
        self.code, self.codewords, self.word, self.answer = code, codewords, word, answer
        self.data, self.group, self.position = data, None, None

    def bit(self, word, position):
        return int(word[self.code.positions.index(position)])

    def ones(self, word, group):
        return sum(self.bit(word, p) for p in self.code.group_positions[group])

    def fails(self, word, group):
        return (self.ones(word, group) - self.ones(min(self.codewords.values()), group)) % 2

    def changed(self, word):
        return sorted(p for p in self.code.positions if self.bit(word, p) != self.bit(self.word, p))

    def flipped(self, word, position):
        return "".join(
            str(int(bit) ^ (p == position))
            for p, bit in zip(self.code.positions, word, strict=True)
        )

    def syndrome(self, word):
        return "".join(str(self.fails(word, group)) for group in self.code.syndrome_order)

    def syndrome_of_error(self, position):
        return self.syndrome(self.flipped(min(self.codewords.values()), int(position)))

    @property
    def nearest(self):
        return min(self.codewords.values(), key=lambda codeword: len(self.changed(codeword)))

    @property
    def errors(self):
        return self.changed(self.nearest)

    @property
    def claimed(self):
        """The word that the answer says was sent."""
        return self.codewords.get(self.answer, self.answer)

    def select(self, name):
        self.group = check_names(self.code).index(name) if name else len(self.code.groups) - 1
        return self.group

    def remainder(self, word):
        generator = self.code.generator_polynomial
        bits = "".join(str(self.bit(word, p)) for p in self.code.power_positions[::-1])
        return ref.remainder(bits, f"{generator.value:b}")[::-1]


def is_odd(parity):
    return parity == "odd"


@claim(
    r"CHECK (passes|fails): (?:its group|the whole word) has ONES, "
    r"(?:(?:and zero is )?PARITY(?:, as required)?|but it needs PARITY)"
)
def _(case, name, overall, result, ones, parity, needed):
    count, fails = case.ones(case.word, case.select(name)), case.fails(case.word, case.group)
    stated = result == "fails", WORDS.index(ones), is_odd(parity) if parity else not is_odd(needed)
    return stated == (fails, count, count % 2) and (fails or not needed)


@claim(
    r"Position (\d+) is (not )?in that group, so (an|a single) error "
    r"(?:there cannot make the check fail|cannot be there)"
)
def _(case, position, outside, article):
    inside = int(position) in case.code.group_positions[case.group]
    return inside == (not outside) == (article == "a single") != case.fails(case.word, case.group)


@claim(r"So its (?:result|syndrome bit) is (\d), not \d")
def _(case, bit):
    return int(bit) == case.fails(case.word, case.group)


@claim(r"(?:So b|B)it (\d) of the syndrome, from the left, is (\d), not (\d)")
def _(case, index, bit, given):
    return (case.syndrome(case.word)[int(index) - 1], case.answer[int(index) - 1]) == (bit, given)


@claim(r"The remainder (has|does not have) the (?:term (x)(?:\^(\d))?|constant term 1)")
def _(case, verb, x, power):
    return case.remainder(case.word)[int(power or bool(x))] == str(int(verb == "has"))


@claim(r"So the word has an error|This code can detect errors, but it cannot correct them: .*")
def _(case):
    return bool(case.errors)


@claim(r"This code cannot correct errors, and it does not detect every .* at position (\d+)")
def _(case, position):
    return case.flipped(case.nearest, int(position)) in case.codewords.values()


@claim(r"Every check passes, so the word is a codeword")
def _(case):
    return not case.errors


@claim(r"So more than one bit is wrong")
def _(case):
    return len(case.errors) > 1


@claim(r"No single error gives the syndrome (\d+), so more than one bit is wrong")
def _(case, syndrome):
    singles = map(case.syndrome_of_error, case.code.positions)
    return len(case.errors) > 1 and syndrome == case.syndrome(case.word) not in singles


@claim(
    r"The syndrome (?:is )?(\d+)(?:, which)? is not zero(, but the overall parity check passes)?"
)
def _(case, syndrome, overall):
    return "1" in syndrome == case.syndrome(case.word) and not (
        overall and case.fails(case.word, -1)
    )


@claim(r"The syndrome is (\d+), but an error at position (\d+) would give the syndrome (\d+)")
def _(case, syndrome, position, other):
    return case.syndrome(case.word) == syndrome != other == case.syndrome_of_error(position)


@claim(r"A single error at position (\d+) gives the syndrome (\d+)")
def _(case, position, syndrome):
    return case.syndrome(case.word) == syndrome == case.syndrome_of_error(position)


@claim(r"Only the overall parity check fails, so the error is in the overall parity bit")
def _(case):
    return case.errors == [case.code.overall_position] and "1" not in case.syndrome(case.word)


@claim(r"(With two errors, that check would pass|Any single error would make that check fail)")
def _(case, sentence):
    covers_all = len(case.code.group_positions[case.group]) == len(case.word)
    return covers_all and case.fails(case.word, case.group) == sentence.startswith("With")


@claim(r"The word has no position (\d+)")
def _(case, position):
    return int(position) not in case.code.positions


@claim(r"In this code, the syndrome is not the position written in binary")
def _(case):
    return [int(case.syndrome(case.word), 2)] != case.errors


@claim(r"Your answer changes position (\d+), but that bit is correct")
def _(case, position):
    changed = case.changed(case.claimed)
    others = case.code.parity_positions if case.answer in case.codewords else ()
    is_plain = case.answer not in case.codewords or not case.code.message_transform
    is_correct = int(position) not in case.errors
    return is_plain and is_correct and [p for p in changed if p not in others] == [int(position)]


@claim(r"The word has an error at position (\d+)(?: \((\w+)\))?, and you have not .* it")
def _(case, position, name):
    position = int(position)
    is_named = name in (None, bit_names(case.code)[position])
    return is_named and case.errors == [position] and position not in case.changed(case.claimed)


@claim(r"Your data gives the codeword (\d+)")
def _(case, codeword):
    return case.codewords[case.answer] == codeword


@claim(r"(?:It|Your answer) differs from the received word (?:at POSITIONS|in (\d) \w+), LIMIT")
def _(case, positions, count, clean):
    changed = case.changed(case.claimed)
    runs = re.findall(r"(\d+)(?: to (\d+))?", positions or "")
    listed = [p for first, last in runs for p in range(int(first), int(last or first) + 1)]
    is_too_far = not case.errors if clean else len(changed) > 1
    return is_too_far and (len(changed) == int(count) if count else changed == listed)


@claim(
    r"(In the received word|After the correction), "
    r"the data bit \w* ?at position (\d+) is (\d), not (\d)"
)
def _(case, source, position, bit, given):
    bits = case.bit(case.nearest, int(position)), case.bit(case.claimed, int(position))
    return bits == (int(bit), int(given)) and (source == "After the correction") == bool(
        case.errors
    )


@claim(
    r"(?:The (?:parity )?bit at position (\d+)|Parity bit (\w+)|The overall parity bit) "
    r"must be (\d), not (\d)(?:, because (.*?))?"
)
def _(case, position, name, bit, given, reason):
    code = case.code
    named = {name: p for p, name in bit_names(code).items()}
    case.position = int(position) if position else named.get(name, code.overall_position)
    bits = case.bit(case.word, case.position), case.bit(case.answer, case.position)
    return bits == (int(bit), int(given)) and (not reason or is_true(case, reason))


@claim(r"it is (?:a|the) data bit ?(\w+)?(, which the mask inverts)?")
def _(case, name, inverted):
    bit = int(case.data[case.code.data_positions.index(case.position)])
    is_named = name in (None, bit_names(case.code)[case.position])
    return is_named and case.bit(case.word, case.position) == bit ^ bool(inverted)


@claim(
    r"The (?:other bits in|rest of) (?:its group|the word) (?:have|has) ONES, "
    r"(?:but the total must be|(?:which|and zero) is (already)) PARITY"
)
def _(case, ones, already, parity):
    group = [group.parity_position for group in case.code.groups].index(case.position)
    bit = case.bit(case.word, case.position)
    total, given = case.ones(case.word, group), case.ones(case.answer, group) - (1 - bit)
    stated = WORDS.index(ones), WORDS.index(ones), is_odd(parity), not already
    return stated == (total - bit, given, total % 2, bit)


@claim(r"It is alone in its group, which needs PARITY of 1s")
def _(case, parity):
    is_alone = (case.position,) in case.code.group_positions
    return is_alone and case.bit(case.word, case.position) == is_odd(parity)


@claim(r"the rows? of G that the data selects (?:has|have) ONES at position (\d+)")
def _(case, ones, position):
    k = len(case.data)
    rows = [case.codewords[f"{1 << k - 1 - i:0{k}b}"] for i in range(k) if case.data[i] == "1"]
    count = sum(case.bit(row, int(position)) for row in rows)
    return count == WORDS.index(ones) and count % 2 == case.bit(case.word, case.position)


@claim(r"the data has no 1s, so it selects no row of G")
def _(case):
    return "1" not in case.data + case.word


@claim(r"it is the (?:coefficient of (x)(?:\^(\d))?|constant term) in the (remainder|product).*")
def _(case, x, power, source):
    generator, power = case.code.generator_polynomial, int(power or bool(x))
    data = case.data if generator.powers == "high" else case.data[::-1]
    word = ref.cyclic_codeword(data, f"{generator.value:b}", systematic=source == "remainder")
    is_in_source = source == "product" or power < generator.degree
    return is_in_source and int(word[::-1][power]) == case.bit(case.word, case.position)


@claim(r"With your bits, CHECK fails")
def _(case, name, overall):
    return case.fails(case.answer, case.select(name))


@claim(r"Your answer has the remainder, but it has 0s in place of the data bits")
def _(case):
    data = case.code.data_positions
    return all(
        case.bit(case.answer, p) == (0 if p in data else case.bit(case.word, p))
        for p in case.code.positions
    )


def is_true(case, sentence):
    for pattern, check in CLAIMS.items():
        if match := pattern.fullmatch(sentence):
            return check(case, *match.groups())
    return False


def assert_true_facts(pitfalls, answers, code, codewords, word, data=None):
    for answer in answers:
        if answer != pitfalls.expected:
            case = Case(code, codewords, word, answer, data)
            fact = pitfalls.findings_for(answer).difference
            for sentence in re.split(r"(?<=\.) ", fact):
                assert is_true(case, sentence), (word, answer, sentence, fact)


@pytest.mark.parametrize("count", slow_after(1, [4, 256]))
@pytest.mark.parametrize(("k", "choices"), CODES, ids=str)
def test_every_fact_is_true(k, choices, count):
    code = apply_options(Notation(), choices).code(k)
    codewords = {data: code.encode(data) for data in ref.all_words(k)}
    words = list(ref.all_words(code.length))
    outcomes = ["none", "double", "uncorrectable", *map(str, range(1, code.length + 3))]
    random = Random(1)
    for word in [max(codewords.values()), *random.sample(words, min(count, len(words)))]:
        status = code.decode(word).status
        for pitfalls, answers in (
            (
                decoding.position_pitfalls(code, word, any_number=True),
                [o for o in outcomes if (o, status) != ("uncorrectable", "double")],
            ),
            (decoding.syndrome_pitfalls(code, word), ref.all_words(code.syndrome_bits)),
            (decoding.data_pitfalls(code, word), codewords),
            (decoding.corrected_pitfalls(code, word), words),
        ):
            assert_true_facts(pitfalls, answers, code, codewords, word)
    for data in random.sample(sorted(codewords), min(count, len(codewords))):
        pitfalls = codeword_pitfalls(code, data)
        assert_true_facts(pitfalls, words, code, codewords, codewords[data], data)
