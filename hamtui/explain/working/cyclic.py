"""The method for a code that a generator polynomial defines: multiplication and long division."""

from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import generator_polynomial_of, word_to_polynomial
from hamtui.codec.labels import check_names
from hamtui.codec.polynomials import (
    bits_to_polynomial,
    format_polynomial,
    format_term,
    multiply_polynomials,
    polynomial_to_bits,
    remainders_of_powers,
    term_exponents,
)
from hamtui.codec.wording import counted
from hamtui.explain.math_text import MAX_TERMS, parity_word, positions_text, terms_text
from hamtui.explain.step import Fact, Step, hint_step
from hamtui.explain.working.division import Division, division_of
from hamtui.explain.working.method import Method
from hamtui.explain.working.phrases import checked_by_text, covering_checks

_MAX_FIGURE_WIDTH = 64  # characters


class PolynomialMethod(Method):
    encodes_by_groups = checks_by_groups = False
    parity_bit_source = "power of g below its highest"
    locating_rule = "find the power that leaves the same remainder"
    syndrome_meaning = "it is the remainder of the bad bit's power"
    no_such_syndrome = "No single power leaves that remainder"

    def __init__(self, code: Code) -> None:
        super().__init__(code)
        self._generator = generator_polynomial_of(code)
        self._g, self._x, self._powers = self._generator

    def facts(self, matrices: str) -> list[Fact]:
        g, form = self.short_facts()
        facts = [g, form] if "G" in matrices else [g]
        return facts + self.odd_parity_facts() + super().facts(matrices)

    def short_facts(self) -> list[Fact]:
        form = "data, then remainder" if self._powers == "high" else "remainder, then data"
        form = f"data times g({self._x})" if self.code.message_transform else form
        return [Fact(f"g({self._x})", format_polynomial(*self._generator)), Fact("Form", form)]

    def encoding_rule(self) -> str:
        x, r = self._x, self._generator.degree
        if self.code.message_transform:
            return f"Write the data as a polynomial, and multiply it by g({x}), adding with XOR."
        return (
            f"Multiply the data by {format_term(r, x)}, and divide by g({x}) for the parity bits."
        )

    def generator_rule(self) -> str:
        if self.code.message_transform:
            return f"Its rows are g({self._x}), shifted by one place after another."
        return f"Each row is one power of the data, with its remainder on division by g({self._x})."

    def layout_text(self) -> str:
        r = self._generator.degree
        return f"g({self._x}) has degree {r}, so the remainder takes {counted(r, 'bit')}."

    def encoding_steps(self, data: str) -> list[Step]:
        code, x, m = self.code, self._x, bits_to_polynomial(data, self._powers)
        codeword, unknown = code.encode(data), "?" * code.length
        notes = (
            f"With the {self._powers}est power on the left, m({x}) = {self._terms(m)}.",
            f"g({x}) = {self._terms(self._g)}, of degree {self._generator.degree}.",
        )
        steps = [Step("As terms", notes, unknown)]
        if code.message_transform:
            steps += self._multiplication_steps(m)
        else:
            steps += self._systematic_steps(m, codeword)
        if (overall := code.overall_position) is not None:
            bit = word_to_polynomial(code, codeword).bit_count() % 2
            note = f"The bits so far are {parity_word(bit == 1)}, so position {overall} gets {bit}."
            steps.append(Step("Overall bit", (note,), unknown))
        return [*steps, *self.offset_steps(), Step("Codeword", (codeword,), codeword)]

    def encoding_hints(self, data: str) -> list[Step]:
        """Return the steps before the division or the multiplication."""
        steps = self.encoding_steps(data)[: 1 if self.code.message_transform else 2]
        return [step._replace(word="") for step in steps]

    def mask_steps(self) -> list[Step]:
        return []  # the mask is removed before the division, so it changes no check

    def decoding_hints(self, word: str) -> list[Step]:
        rule = f"Divide the word by g({self._x}), then {self.full_locating_rule()}."
        return [hint_step(rule), *self._remainder_steps(word)]

    def checking_steps(self, word: str) -> list[Step]:
        overall = [] if self.code.overall_position is None else self.group_steps(word)[-1:]
        return self._remainder_steps(word) + overall

    def locating_steps(self, word: str) -> list[Step]:
        (step,) = super().locating_steps(word)
        if self.code.can_correct and "1" in self.code.decode(word).syndrome:
            return [step._replace(figure=self._remainder_table())]
        return [step]

    def syndrome_text(self, word: str) -> str:
        return self._remainder_text(division_of(self.code, word))

    def syndrome_reading(self, position: int) -> str:
        return f", the remainder of {self._term(position)}"

    def error_location(self, position: int) -> str:
        power = self._term(position)
        return f"{power} leaves that remainder, so its bit is the bad one: position {position}."

    def data_text(self) -> str:
        code = self.code
        if not code.message_transform:
            return super().data_text()
        added = code.offset or code.overall_position is not None
        article = "Without what was added to it, the" if added else "The"
        return f"{article} codeword over g({self._x}) is the data:"

    def data_rule(self) -> str:
        return "divide by g" if self.code.message_transform else super().data_rule()

    def bit_coverage_text(self, position: int) -> str:
        remainder = self.code.format_syndrome(self.code.check_columns[position])
        return (
            f"Position {position} is {self._term(position)}, with remainder {remainder}, "
            f"so {checked_by_text(covering_checks(self.code, position))}."
        )

    def group_coverage_text(self, group: int) -> str:
        name, members = (
            check_names(self.code)[group],
            positions_text(self.code.group_positions[group]),
        )
        return f"{name} is digit {group + 1} of the remainder: {members}."

    def _systematic_steps(self, m: int, codeword: str) -> list[Step]:
        code, x, r = self.code, self._x, self._generator.degree
        division = Division(f"{m << r:0{code.data_bits + r}b}", self._g)
        shift = f"{format_term(r, x)} m({x}) = {self._terms(m << r)}."
        data = code.bits_at(codeword, code.data_positions)
        placed = code.with_bits("?" * code.length, code.data_positions, data)
        side = "after" if self._powers == "high" else "before"
        remainder = f"{self._remainder_text(division)} It goes {side} the data."
        return [
            Step("Shift", (shift, f"That makes room for {counted(r, 'parity bit')}."), placed),
            self._division_step(division, placed),
            Step("Remainder", (remainder,), placed if code.offset else codeword),
        ]

    def _multiplication_steps(self, m: int) -> list[Step]:
        g, x, order = self._generator
        n, product, unknown = (
            len(self.code.power_positions),
            multiply_polynomials(m, g),
            "?" * self.code.length,
        )
        powers = term_exponents(m)[:: 1 if order == "high" else -1]
        rule = f"Each term of m({x}) gives a shifted g({x}). Add them with XOR."
        figure: list[str] = []
        if n <= _MAX_FIGURE_WIDTH and powers:
            factors = {power: f"{format_term(power, x)} " if power else "" for power in powers}
            figure = [f"{polynomial_to_bits(g << p, n, order)}  {factors[p]}g({x})" for p in powers]
            figure += ["-" * n, polynomial_to_bits(product, n, order)]
        return [
            Step("Multiply", (rule,), unknown, figure=tuple(figure)),
            Step("Product", (f"m({x}) g({x}) = {self._terms(product)}.",), unknown),
        ]

    def _remainder_steps(self, word: str) -> list[Step]:
        code, notes = self.code, []
        if code.offset:
            offset = f"{code.offset:0{code.length}b}"
            notes.append(f"First take off the {offset} that every codeword gets.")
        if code.overall_position is not None:
            notes.append(f"The overall bit, at position {code.overall_position}, stays out of it.")
        terms = self._terms(word_to_polynomial(code, word))
        notes.append(f"With the {self._powers}est power on the left, r({self._x}) = {terms}.")
        division_step = self._division_step(division_of(code, word), word)
        return [Step("As terms", tuple(notes), word), division_step]

    def _division_step(self, division: Division, word: str) -> Step:
        reversal = ", so both are turned round here" if self._powers == "low" else ""
        rule = f"By g({self._x}), highest power first{reversal}. Subtracting is XOR."
        if len(division.dividend) + division.degree + 4 > _MAX_FIGURE_WIDTH:
            count = counted(len(division.subtractions), "subtraction")
            return Step("Divide", (rule, f"It takes {count}, too wide to lay out."), word)
        return Step("Divide", (rule,), word, figure=division.layout)

    def _remainder_text(self, division: Division) -> str:
        bits = polynomial_to_bits(division.remainder, division.degree, self._powers)
        order = " with the lowest power first" if self._powers == "low" else ""
        return f"The remainder is {self._terms(division.remainder)}, written {bits}{order}."

    def _remainder_table(self) -> tuple[str, ...]:
        """Return the remainder of each power, as lines of a figure; none for a long word."""
        n, r = len(self.code.power_positions), self._generator.degree
        if n > MAX_TERMS:
            return ()
        pairs = [
            (format_term(power, self._x), polynomial_to_bits(remainder, r, self._powers))
            for power, remainder in enumerate(remainders_of_powers(self._g, n))
        ][:: -1 if self._powers == "high" else 1]
        size = max(r, len(pairs[0][0]), len(pairs[-1][0])) + 1
        count = max(32 // size, 1)
        return tuple(
            "".join(pair[row].ljust(size) for pair in pairs[start : start + count]).rstrip()
            for start in range(0, len(pairs), count)
            for row in (0, 1)
        )

    def _terms(self, polynomial: int) -> str:
        return terms_text(polynomial, self._generator)

    def _term(self, position: int) -> str:
        return f"{self._x}^{self.code.power_positions.index(position)}"
