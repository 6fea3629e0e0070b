"""The facts about an incorrect answer: which check or bit is wrong, and why. None is a guess."""

from hamtui.codec.code import Code
from hamtui.codec.description import why_it_cannot_correct
from hamtui.codec.labels import bit_names, check_names, has_bit_names
from hamtui.codec.polynomials import format_term
from hamtui.codec.wording import counted, numbered
from hamtui.explain.math_text import parity_word
from hamtui.explain.working import method_for
from hamtui.explain.working.phrases import check_result, ones_text

_MAX_LISTED_POSITIONS = 4


def check_name(code: Code, group: int) -> str:
    """Return "check P4" or "the overall parity check"."""
    if code.groups[group].overall:
        return "the overall parity check"
    return f"check {check_names(code)[group]}"


def check_fact(code: Code, word: str, group: int) -> str:
    """Return a sentence that says whether a check passes, and why."""
    check, name = code.checks(word)[group], check_name(code, group)
    bits = "the whole word" if check.overall else "its group"
    odd = check.ones % 2 == 1
    needs_odd = odd == check.holds
    parity = _number(odd) if check.ones else "and zero is an even number"
    if needs_odd or code.odd_parity:  # a reader assumes even parity
        parity = f"{parity}, as required" if check.holds else f"but it needs {_number(needs_odd)}"
    return (
        f"{name[0].upper()}{name[1:]} {check_result(check.holds)}: "
        f"{bits} has {ones_text(check.ones)}, {parity}."
    )


def _number(odd: bool) -> str:
    return f"an {parity_word(odd)} number"


def position_fact(code: Code, word: str, answer: str) -> str:
    """Return why a position, "none", "double" or "uncorrectable" is not the decoder's result."""
    result, failing = code.decode(word), code.failing_checks(word)
    if answer == "none":
        first_failing = (failing & -failing).bit_length() - 1
        if method_for(code).checks_by_groups or code.groups[first_failing].overall:
            return f"{check_fact(code, word, first_failing)} So the word has an error."
        return f"The syndrome is {result.syndrome}, which is not zero. So the word has an error."
    if result.status == "uncorrectable":
        return uncorrectable_fact(code, word)
    if answer.isdigit() and int(answer) in code.check_columns and code.can_correct:
        return _single_error_fact(code, word, int(answer))
    if result.status == "clean":
        return "Every check passes, so the word is a codeword."
    if answer.isdigit():
        return f"The word has no position {answer}. {_decoder_fact(code, word)}"
    if code.overall_position is not None:
        return f"{check_fact(code, word, -1)} With two errors, that check would pass."
    return _decoder_fact(code, word)


def syndrome_value_fact(code: Code, word: str) -> str:
    """Return why the syndrome's value is not the answer, in a code where it is not a position."""
    return (
        "In this code, the syndrome is not the position written in binary. "
        f"{_decoder_fact(code, word)}"
    )


def uncorrectable_fact(code: Code, word: str) -> str:
    """Return why the decoder does not correct this word."""
    return why_it_cannot_correct(code) or _decoder_fact(code, word)


def _decoder_fact(code: Code, word: str) -> str:
    result = code.decode(word)
    if result.status == "double" and code.overall_position is not None:
        return (
            f"The syndrome {result.syndrome} is not zero, but the overall parity check passes. "
            "So more than one bit is wrong."
        )
    if result.position is None:
        return (
            f"No single error gives the syndrome {result.syndrome}, so more than one bit is wrong."
        )
    if result.position == code.overall_position:
        return "Only the overall parity check fails, so the error is in the overall parity bit."
    return f"A single error at position {result.position} gives the syndrome {result.syndrome}."


def _single_error_fact(code: Code, word: str, position: int) -> str:
    """Return the first check whose result an error at this position would not give."""
    column, failing = code.check_columns[position], code.failing_checks(word)
    groups = code.group_indexes(column ^ failing)
    if not groups:
        return f"{check_fact(code, word, -1)} Any single error would make that check fail."
    if not method_for(code).checks_by_groups:
        return (
            f"The syndrome is {code.format_syndrome(failing)}, but an error at position {position} "
            f"would give the syndrome {code.format_syndrome(column)}."
        )
    if failing >> groups[0] & 1:
        consequence = "is not in that group, so an error there cannot make the check fail"
    else:
        consequence = "is in that group, so a single error cannot be there"
    return f"{check_fact(code, word, groups[0])} Position {position} {consequence}."


def syndrome_fact(code: Code, word: str, group: int) -> str:
    """Return why the student's bit for this check is incorrect."""
    bit = code.failing_checks(word) >> group & 1
    if code.groups[group].overall:
        return f"{check_fact(code, word, group)} So its result is {bit}, not {1 - bit}."
    generator = code.generator_polynomial
    if generator is None:
        return f"{check_fact(code, word, group)} So its syndrome bit is {bit}, not {1 - bit}."
    index = code.syndrome_order.index(group)
    power = index if code.lowest_power_first else code.syndrome_bits - 1 - index
    digit = f"{index + 1} of the syndrome, from the left, is {bit}, not {1 - bit}."
    if code.offset:  # the syndrome is not simply the remainder of the word
        return f"Bit {digit}"
    term = f"the term {format_term(power, generator.letter)}" if power else "the constant term 1"
    return f"The remainder {'has' if bit else 'does not have'} {term}. So bit {digit}"


def correction_fact(code: Code, word: str, answer: str) -> str:
    """Return why a corrected word, or its data, is incorrect for a word that can be decoded."""
    is_data, result = len(answer) < code.length, code.decode(word)
    if not is_data:
        changed = code.differing_positions(answer, word)
    elif code.message_transform:  # no bit of the word stands for one bit of the data
        return _distant_data_fact(code, word, answer)
    else:
        bits = zip(code.data_positions, answer, code.extract_data(word), strict=True)
        changed = [position for position, given, received in bits if given != received]
    if not changed:
        assert result.position is not None
        name = f" ({bit_names(code)[result.position]})" if has_bit_names(code) else ""
        return (
            f"The word has an error at position {result.position}{name}, "
            "and you have not corrected it."
        )
    if len(changed) == 1:
        reason = position_fact(code, word, str(changed[0]))
        return f"Your answer changes position {changed[0]}, but that bit is correct. {reason}"
    if not is_data:
        positions, limit = numbered("position", changed), _decoder_limit(code, word)
        return f"Your answer differs from the received word at {positions}, {limit}."
    if not code.systematic:
        return _distant_data_fact(code, word, answer)
    codeword = result.corrected or word
    position = code.differing_positions(
        codeword, code.with_bits(codeword, code.data_positions, answer)
    )[0]
    bit = int(code.bits_at(codeword, [position]))
    source = "In the received word" if result.position is None else "After the correction"
    return (
        f"{source}, {_data_bit_name(code, position)} at position {position} "
        f"is {bit}, not {1 - bit}."
    )


def _decoder_limit(code: Code, word: str) -> str:
    if code.failing_checks(word):
        return "but the decoder flips at most one bit"
    return "but every check passes, so the decoder flips no bit"


def _distant_data_fact(code: Code, word: str, data: str) -> str:
    codeword = code.encode(data)
    changed = code.differing_positions(codeword, word)
    where = f"at {numbered('position', changed)}"
    if len(changed) > _MAX_LISTED_POSITIONS:
        where = f"in {counted(len(changed), 'position')}"
    return (
        f"Your data gives the codeword {codeword}. "
        f"It differs from the received word {where}, {_decoder_limit(code, word)}."
    )


def length_fact(code: Code, answer: str) -> str:
    return (
        f"Your answer has {counted(len(answer), 'bit')}, but the codeword has {code.length:,}: "
        f"{counted(code.data_bits, 'data bit')} and "
        f"{counted(code.length - code.data_bits, 'parity bit')}."
    )


def codeword_fact(code: Code, data: str, word: str) -> str:
    """Return the first bit of `word` that differs from the codeword, in the order of encoding."""
    codeword, method = code.encode(data), method_for(code)
    wrong = code.differing_positions(word, codeword)
    misplaced = [position for position in wrong if position in code.data_positions]
    position = misplaced[0] if misplaced else next(p for p, _ in code.parity_rules if p in wrong)
    bit = int(code.bits_at(codeword, [position]))
    subject, reason = f"The bit at position {position}", ""
    if misplaced and not code.message_transform:
        inverted = position in code.positions_in(code.inversion_mask)
        reason = f"it is {_data_bit_name(code, position) if has_bit_names(code) else 'a data bit'}"
        reason += ", which the mask inverts" if inverted else ""
    elif not misplaced and (method.encodes_by_groups or position == code.overall_position):
        return _parity_bit_fact(code, codeword, position)
    elif not code.offset:  # otherwise the codeword is more than a product or a remainder
        reason = _computed_bit_reason(code, data, position)
    elif failing := code.group_indexes(code.failing_checks(word)):
        check = check_name(code, failing[0])
        return f"{subject} must be {bit}, not {1 - bit}. With your bits, {check} fails."
    return f"{subject} must be {bit}, not {1 - bit}{', because ' if reason else ''}{reason}."


def _data_bit_name(code: Code, position: int) -> str:
    return f"the data bit {bit_names(code)[position]}" if has_bit_names(code) else "the data bit"


def _parity_bit_fact(code: Code, codeword: str, position: int) -> str:
    """Return the value that a parity bit must have, and why."""
    others = [p for p in code.positions_in(dict(code.parity_rules)[position]) if p != position]
    ones = code.bits_at(codeword, others).count("1")
    bit = int(code.bits_at(codeword, [position]))
    needed = _number((ones + bit) % 2 == 1)
    if position == code.overall_position:
        name, whole = "The overall parity bit", "the word"
    elif has_bit_names(code):
        name, whole = f"Parity bit {bit_names(code)[position]}", "its group"
    else:
        name, whole = f"The parity bit at position {position}", "its group"
    reason = f"The other bits in {whole} have {ones_text(ones)}"
    if len(others) == 1:
        reason = f"The rest of {whole} has {ones_text(ones)}"
    if not others:
        reason = f"It is alone in {whole}, which needs {needed} of 1s"
    elif bit:
        reason += f", but the total must be {needed}"
    else:
        reason += f", {'which' if ones else 'and zero'} is already {needed}"
    return f"{name} must be {bit}, not {1 - bit}. {reason}."


def _computed_bit_reason(code: Code, data: str, position: int) -> str:
    """Return where a bit comes from, in a code that is encoded with g(x) or with G."""
    if (generator := code.generator_polynomial) and position in code.power_positions:
        power, x = code.power_positions.index(position), generator.letter
        term = f"the coefficient of {format_term(power, x)}" if power else "the constant term"
        source = f"the product m({x})g({x})" if code.message_transform else "the remainder"
        return f"it is {term} in {source}"
    rows = [row for row, bit in zip(code.generator_matrix, data, strict=True) if bit == "1"]
    if not rows:
        return "the data has no 1s, so it selects no row of G"
    ones = sum(code.bits_at(row, [position]) == "1" for row in rows)
    selected = "row of G that the data selects has"
    if len(rows) > 1:
        selected = "rows of G that the data selects have"
    return f"the {selected} {ones_text(ones)} at position {position}"
