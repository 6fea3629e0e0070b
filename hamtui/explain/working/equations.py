"""The method for a code that is given by parity equations."""

from hamtui.codec.bits import reduce_rows
from hamtui.codec.labels import bit_names, check_names
from hamtui.codec.wording import listed
from hamtui.explain.math_text import MAX_TERMS, positions_text, xor_text
from hamtui.explain.step import Fact, Step
from hamtui.explain.working.method import Method
from hamtui.explain.working.phrases import bit_names_text, covering_checks


class EquationsMethod(Method):
    locating_rule = "find the bit that is in every equation that fails, and in no other equation"
    no_such_syndrome = "No bit is in exactly the equations that fail"

    def facts(self, matrices: str) -> list[Fact]:
        code = self.code
        equations = (
            str(equation) if equation.parity_bit == name else f"{name}: {equation}"
            for name, equation in zip(check_names(code), code.equations, strict=False)
        )
        facts = [Fact("Equations", "\n".join(equations)), *self.short_facts()]
        if "G" in matrices:  # an equation that ends in = 0 does not show which bits are the data
            facts.append(Fact("Parity bits", bit_names_text(code, code.parity_positions)))
        return facts + super().facts(matrices)

    def definition_steps(self) -> list[Step]:
        equations = self.code.equations
        if any(len(equation.terms) > MAX_TERMS for equation in equations):
            return []
        notes = (f"Equation {number} is {text}." for number, text in enumerate(equations, 1))
        return [Step("Equations", tuple(notes))]

    def short_facts(self) -> list[Fact]:
        return [Fact("Bit order", " ".join(self.code.given_names))]

    def encoding_rule(self) -> str:
        more = " Then XOR the word with the inversion mask." if self.code.inversion_mask else ""
        return f"Substitute the data bits into each equation, and add them with XOR.{more}"

    def layout_text(self) -> str:
        code = self.code
        if code.length > 2 * MAX_TERMS:
            return super().layout_text()
        parity = listed(bit_names(code)[position] for position in code.parity_positions)
        noun = "bits are" if code.parity_positions[1:] else "bit is"
        return f"The bit order is {' '.join(code.given_names)}. The parity {noun} {parity}."

    def group_sum_lead(self, group: int) -> str:
        if len(members := self.code.group_positions[group]) > MAX_TERMS:
            return super().group_sum_lead(group)
        return " ⊕ ".join(bit_names(self.code)[position] for position in members) + " ="

    def parity_bit_notes(self, word: str, position: int, mask: int) -> tuple[str, ...]:
        code = self.code
        others, names = [p for p in code.positions_in(mask) if p != position], bit_names(code)
        if position == code.overall_position or not 0 < len(others) < MAX_TERMS:
            return super().parity_bit_notes(word, position, mask)
        one = "1" if code.group_is_odd(mask) else ""
        total = " ⊕ ".join([*(names[p] for p in others), *one])
        sources = self._equations_behind(mask)
        start = f"Adding equations {listed(sources)} gives " if sources[1:] else ""
        equation = start + names[position]
        return (f"{equation} = {total} = {xor_text(code.bits_at(word, others) + one)}.",)

    def syndrome_reading(self, position: int) -> str:
        return f" shows that {bit_names(self.code)[position]} is wrong"

    def error_location(self, position: int) -> str:
        name = bit_names(self.code)[position]
        return (
            f"Only {name} is in every equation that fails and in no other, "
            f"so the error is in {name}, at position {position}."
        )

    def bit_coverage_text(self, position: int) -> str:
        name, checks = bit_names(self.code)[position], covering_checks(self.code, position)
        where = f"the equation{'s' if checks[1:] else ''} of {listed(checks)}"
        return f"Position {position} is {name}, which is in {where if checks else 'no equation'}."

    def group_coverage_text(self, group: int) -> str:
        code = self.code
        name, members = check_names(code)[group], positions_text(code.group_positions[group])
        if len(code.group_positions[group]) > MAX_TERMS:
            return f"{name} is equation {group + 1}, which checks {members}."
        return f"{name} is the equation {code.equations[group]}, which checks {members}."

    def _equations_behind(self, mask: int) -> list[int]:
        """Return the numbers of the equations whose sum has exactly the bits in `mask`."""
        code, count = self.code, self.code.syndrome_bits
        # Each row ends with one bit for each equation, which records the rows that were added.
        rows = [group.mask << count | 1 << i for i, group in enumerate(code.groups[:count])]
        total = mask << count
        for pivot, row in reduce_rows(rows, range(count, count + code.length)).items():
            total ^= row if total >> pivot & 1 else 0
        return [index + 1 for index in range(count) if total >> index & 1]
