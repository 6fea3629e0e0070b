"""How each way of defining a code speaks of it: in positions, rows of H, equations or powers."""

from hamtui.codec.code import Code
from hamtui.codec.convention import first_side
from hamtui.codec.labels import bit_names, by_power, check_names, hamming_numbers
from hamtui.codec.polynomials import polynomial_text, term_text
from hamtui.codec.wording import counted, listed
from hamtui.explain.math_text import MOST_TERMS, parity_word, positions_text, powers_text, xor_text

_MOST_NAMES = 7  # in a sum that gives its positions too


class Positions:
    """Hamming's own layout. The other languages say only what they put differently."""

    encoding = "Its group is the positions that have its power of two in their sum."
    locating = "add up the positions of the parity bits whose groups fail"
    reading = "it is the position, in binary"
    blaming_none = "There is no such position"

    def facts(self, code: Code, matrices: str) -> dict[str, str]:
        """What a question must state, if it would be worked with these matrices."""
        return {"Inverted by": f"{code.inverted:0{code.length}b}"} if code.inverted else {}

    def how_to_encode(self, code: Code) -> str:
        return f"Each parity bit makes its group {wanted_parity(code)}. {self.encoding}"

    def placing(self, code: Code) -> str:
        places = positions_text(sorted(code.parity_positions))
        return f"Counting from the {first_side(code.convention)}, parity bits take {places}."

    def members(self, code: Code, group: int) -> str:
        return positions_text(code.members[group]).capitalize()

    def computing(self, code: Code, word: str, position: int, mask: int) -> tuple[str, ...]:
        """The working for the parity bit that the bits in `mask` decide."""
        others, names = [p for p in code.positions_in(mask) if p != position], bit_names(code)
        source = positions_text(others)
        if position == code.overall_position:
            source = "all the other bits"
        elif len(others) <= _MOST_NAMES and " " not in names[position]:
            source = f"{' ⊕ '.join(names[p] for p in others)} ({source})"
        parity, bit = parity_word(code.is_odd(mask)), code.bits_at(word, [position])
        result = f"{parity} parity makes {names[position]} = {bit}"
        if not others:
            return (f"It is alone in its group, so {result}.",)
        return f"From {source}:", f"{xor_text(code.bits_at(word, others))}, so {result}."

    def reason(self, code: Code, position: int) -> str:
        """Follows the syndrome, in a verdict."""
        return f" = {powers_text(position)}"

    def blaming(self, code: Code, position: int) -> str:
        if code.secded:
            return f"The overall check fails too, so there is one bad bit, at position {position}."
        return f"The bad bit is at position {position}."

    def why_covered(self, code: Code, position: int) -> str:
        names = checks_over(code, position)
        if len(names) == 1:
            return (
                f"Position {position} is a power of two: a parity bit, in the group of {names[0]}."
            )
        return f"Position {position} = {powers_text(position)}, so {listed(names[::-1])} check it."

    def what_it_covers(self, code: Code, group: int) -> str:
        name, run = check_names(code)[group], 2**group
        return f"{name} checks every position with a {run} in its sum: take {run}, skip {run}."


class Gathered(Positions):
    """Each bit keeps the number that it has in Hamming's own layout, and stands somewhere else."""

    encoding = "Its group is the bits that have its power of two in their Hamming number."
    locating = "add up the numbers of those that fail, and find the bit with that Hamming number"
    reading = "it is the bit's Hamming number, in binary"
    blaming_none = "No bit has that Hamming number"

    def facts(self, code: Code, matrices: str) -> dict[str, str]:
        return {"Hamming numbers": self._numbers(code)} | super().facts(code, matrices)

    def placing(self, code: Code) -> str:
        if code.length > 2 * MOST_TERMS:
            return super().placing(code)
        return (
            f"In Hamming's layout the bits would be {self._numbers(code)}: their Hamming numbers. "
            f"{super().placing(code)}"
        )

    def reason(self, code: Code, position: int) -> str:
        return f" = {hamming_numbers(code)[position]}, its Hamming number"

    def blaming(self, code: Code, position: int) -> str:
        number = hamming_numbers(code)[position]
        return f"The bit with Hamming number {number} stands at position {position}."

    def why_covered(self, code: Code, position: int) -> str:
        number, names = hamming_numbers(code)[position], checks_over(code, position)
        total = f"{number} = {powers_text(number)}" if names[1:] else number
        return f"Position {position} has Hamming number {total}, so {_checked_by(names[::-1])}."

    def what_it_covers(self, code: Code, group: int) -> str:
        name = check_names(code)[group]
        return f"{name} checks every bit with a {2**group} in the sum of its Hamming number."

    def _numbers(self, code: Code) -> str:
        return " ".join(map(str, code.origin.numbers))


class Matrix(Positions):
    locating = "find the column of H that has its ones in the rows that fail"
    reading = "it is the bit's column of H"
    blaming_none = "No column of H equals it"

    def facts(self, code: Code, matrices: str) -> dict[str, str]:
        rows = {"G": lambda: code.generator, "H": lambda: code.check_matrix}
        facts = {name: "\n".join(rows[name]()) for name in matrices}
        if "G" in matrices and (odd := added_to_g(code).get(_FOR_ODD)):
            facts["Odd parity adds"] = odd
        return facts | super().facts(code, matrices)

    def how_to_encode(self, code: Code) -> str:
        more = " Then add what every codeword gets." if code.offset else ""
        return f"The codeword is the data times G, adding with XOR.{more}"

    def reason(self, code: Code, position: int) -> str:
        return ", its column"

    def blaming(self, code: Code, position: int) -> str:
        return f"That is the column of H at position {position}."

    def why_covered(self, code: Code, position: int) -> str:
        column = code.spell_syndrome(code.column[position])
        return f"Column {position} of H is {column}, so {_checked_by(checks_over(code, position))}."

    def what_it_covers(self, code: Code, group: int) -> str:
        members = positions_text(code.members[group])
        return f"{check_names(code)[group]} is row {group + 1} of H: it checks {members}."


class Equations(Positions):
    locating = "find the one name that is in every equation that fails, and in no other"
    reading = "the bad bit is in just the equations that fail"
    blaming_none = "No name is in just the equations that fail"

    def facts(self, code: Code, matrices: str) -> dict[str, str]:
        equations = "\n".join(self.listed(code))
        facts = {"Equations": equations, "Bit order": " ".join(code.origin.names)}
        if "G" in matrices:  # the question is about the data, which = 0 does not set apart
            facts["Parity bits"] = " ".join(bit_names(code)[p] for p in code.parity_positions)
        return facts | super().facts(code, matrices)

    def listed(self, code: Code) -> list[str]:
        """The equations, each under its check's name where that is not its parity bit's."""
        return [
            equation if equation.startswith(f"{name} =") else f"{name}: {equation}"
            for name, equation in zip(check_names(code), code.origin.equations, strict=False)
        ]

    def how_to_encode(self, code: Code) -> str:
        more = " Then XOR the word with the mask." if code.inverted else ""
        return f"Put the data bits into each equation, and add with XOR.{more}"

    def placing(self, code: Code) -> str:
        if code.length > 2 * MOST_TERMS:
            return super().placing(code)
        parity = listed(bit_names(code)[position] for position in code.parity_positions)
        return f"The word is {' '.join(code.origin.names)}, with {parity} for parity."

    def members(self, code: Code, group: int) -> str:
        if len(code.members[group]) > MOST_TERMS:
            return super().members(code, group)
        return " ⊕ ".join(bit_names(code)[position] for position in code.members[group])

    def computing(self, code: Code, word: str, position: int, mask: int) -> tuple[str, ...]:
        others, names = [p for p in code.positions_in(mask) if p != position], bit_names(code)
        if position == code.overall_position or not 0 < len(others) < MOST_TERMS:
            return super().computing(code, word, position, mask)
        one = "1" if code.is_odd(mask) else ""
        total = " ⊕ ".join([*(names[p] for p in others), *one])
        given = any(group.mask == mask for group in code.groups)
        equation = f"{'' if given else 'Solved together, the equations give '}{names[position]}"
        return (f"{equation} = {total} = {xor_text(code.bits_at(word, others) + one)}.",)

    def reason(self, code: Code, position: int) -> str:
        return f", so {bit_names(code)[position]}"

    def blaming(self, code: Code, position: int) -> str:
        name = bit_names(code)[position]
        return f"Only {name} is in just the equations that fail. It is at position {position}."

    def why_covered(self, code: Code, position: int) -> str:
        names = checks_over(code, position)
        where = f"the equation{'s' if names[1:] else ''} of {listed(names)}"
        name = bit_names(code)[position]
        return f"Position {position} is {name}, which is in {where if names else 'no equation'}."

    def what_it_covers(self, code: Code, group: int) -> str:
        name, members = check_names(code)[group], positions_text(code.members[group])
        if len(code.members[group]) > MOST_TERMS:
            return f"{name} is equation {group + 1}: it checks {members}."
        return f"{name} is the equation {code.origin.equations[group]}: it checks {members}."


class Powers(Matrix):
    """A polynomial's checks are the digits of a remainder."""

    locating = "find the power that leaves the same remainder"
    reading = "it is the remainder of the bad bit's power"
    blaming_none = "No single power leaves that remainder"

    def facts(self, code: Code, matrices: str) -> dict[str, str]:
        origin = code.origin
        g = f"g({origin.letter})"
        facts = {g: polynomial_text(origin.polynomial, origin.letter, origin.powers)}
        if "G" in matrices:
            parts = "data, then remainder" if origin.powers == "high" else "remainder, then data"
            facts["Form"] = f"data times {g}" if code.message_transform else parts
        if odd := added_to_g(code).get(_FOR_ODD):
            facts["Odd parity adds"] = odd
        return facts | Positions.facts(self, code, matrices)

    def how_to_encode(self, code: Code) -> str:
        x, r = code.origin.letter, code.syndrome_bits
        if code.message_transform:
            return f"Write the data as a polynomial, and multiply it by g({x}), adding with XOR."
        return f"Multiply the data by {term_text(r, x)}, and divide by g({x}) for the parity bits."

    def placing(self, code: Code) -> str:
        r = code.syndrome_bits
        return (
            f"g({code.origin.letter}) has degree {r}, so the remainder takes {counted(r, 'bit')}."
        )

    def reason(self, code: Code, position: int) -> str:
        return f", the remainder of {self._term(code, position)}"

    def blaming(self, code: Code, position: int) -> str:
        power = self._term(code, position)
        return f"{power} leaves that remainder, so its bit is the bad one: position {position}."

    def why_covered(self, code: Code, position: int) -> str:
        remainder = code.spell_syndrome(code.column[position])
        return (
            f"Position {position} is {self._term(code, position)}, with remainder {remainder}, "
            f"so {_checked_by(checks_over(code, position))}."
        )

    def what_it_covers(self, code: Code, group: int) -> str:
        members = positions_text(code.members[group])
        return f"{check_names(code)[group]} is digit {group + 1} of the remainder: {members}."

    def _term(self, code: Code, position: int) -> str:
        return f"{code.origin.letter}^{by_power(code).index(position)}"


_LANGUAGES = {
    "positions": Positions(),
    "gathered": Gathered(),
    "matrix": Matrix(),
    "equations": Equations(),
    "polynomial": Powers(),
}
_FOR_ODD = "to make every check odd"


def method_for(code: Code) -> Positions:
    return _LANGUAGES[code.origin.way]


def wanted_parity(code: Code, noun: str = "") -> str:
    """What every group should be: even or odd, then the noun, then any exceptions."""
    named = zip(check_names(code), code.groups, strict=True)
    others = [name for name, group in named if code.is_odd(group.mask) != code.odd]
    if len(others) in (0, len(code.groups)):
        return parity_word(code.odd != bool(others)) + noun
    return f"{code.convention.parity}{noun} (but {parity_word(not code.odd)} for {listed(others)})"


def added_to_g(code: Code) -> dict[str, str]:
    """What every codeword gets beside its rows of G, by purpose."""
    parts = {_FOR_ODD: code.offset ^ code.inverted, "the mask": code.inverted}
    return {purpose: f"{bits:0{code.length}b}" for purpose, bits in parts.items() if bits}


def checks_over(code: Code, position: int) -> list[str]:
    return [check_names(code)[group] for group in code.groups_in(code.column[position])]


def _checked_by(names: list[str]) -> str:
    return f"{listed(names) or 'nothing'} {'check' if names[1:] else 'checks'} it"
