"""The method for a code that is given by G or H."""

from hamtui.codec.labels import check_names
from hamtui.codec.wording import listed
from hamtui.explain.math_text import MAX_TERMS, positions_text
from hamtui.explain.step import Fact, Step, hint_step
from hamtui.explain.working.method import Method
from hamtui.explain.working.phrases import checked_by_text, covering_checks


class MatrixMethod(Method):
    encodes_by_groups = False
    locating_rule = "find the column of H that has its ones in the rows that fail"
    syndrome_meaning = "it is the bit's column of H"
    no_such_syndrome = "No column of H equals it"

    def facts(self, matrices: str) -> list[Fact]:
        code = self.code
        facts = [
            Fact.of_matrix(symbol, code.generator_matrix if symbol == "G" else code.check_matrix)
            for symbol in matrices
        ]
        facts += self.odd_parity_facts() if "G" in matrices else []
        return facts + super().facts(matrices)

    def encoding_rule(self) -> str:
        more = " Then add what every codeword gets." if self.code.offset else ""
        return f"The codeword is the data times G, adding with XOR.{more}"

    def layout_summary(self) -> str:
        return f"H has the rows {', '.join(self.code.check_matrix[: self.code.syndrome_bits])}."

    def encoding_steps(self, data: str) -> list[Step]:
        """Add up rows of G. A long word is encoded group by group, if G keeps the data."""
        code, codeword = self.code, self.code.encode(data)
        if code.data_bits > MAX_TERMS and not code.message_transform:
            return super().encoding_steps(data)
        rows = [
            f"{code.generator_matrix[i]} (row {i + 1})" for i, bit in enumerate(data) if bit == "1"
        ]
        rule = "Each 1 in the data picks a row of G" + (":" if rows else ", and there is none.")
        return [
            Step("Pick rows", (rule, *rows), "?" * code.length),
            *self.offset_steps(),
            Step("Codeword", (f"XOR them column by column: {codeword}",), codeword),
        ]

    def encoding_hints(self, data: str) -> list[Step]:
        """Name the rows of G without showing them, because a single row would be the answer."""
        rows = listed(row for row, bit in enumerate(data, 1) if bit == "1")
        hint = hint_step(f"Each 1 in the data picks a row of G: here {rows or 'none'}.")
        return super().encoding_hints(data) or [hint]

    def syndrome_reading(self, position: int) -> str:
        return ", its column"

    def error_location(self, position: int) -> str:
        return f"That is the column of H at position {position}."

    def data_text(self) -> str:
        by_g = "The data that G turns into this codeword is"
        return by_g if self.code.message_transform else super().data_text()

    def data_rule(self) -> str:
        by_g = "find the data that G turns into it"
        return by_g if self.code.message_transform else super().data_rule()

    def bit_coverage_text(self, position: int) -> str:
        column = self.code.format_syndrome(self.code.check_columns[position])
        checks = covering_checks(self.code, position)
        return f"Column {position} of H is {column}, so {checked_by_text(checks)}."

    def group_coverage_text(self, group: int) -> str:
        members = positions_text(self.code.group_positions[group])
        return f"{check_names(self.code)[group]} is row {group + 1} of H: it checks {members}."
