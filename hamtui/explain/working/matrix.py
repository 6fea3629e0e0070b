"""The method for a code that is given by G or H."""

from hamtui.codec.bits import transposed
from hamtui.codec.code import Code
from hamtui.codec.labels import check_names
from hamtui.codec.wording import numbered
from hamtui.explain.math_text import MAX_FIGURE_WIDTH, MAX_TERMS, positions_text, xor_text
from hamtui.explain.step import Fact, Step, hint_step
from hamtui.explain.working.method import Method
from hamtui.explain.working.offsets import as_word, offset_name, offset_steps
from hamtui.explain.working.phrases import checked_by_text, column_text, covering_checks

_MAX_SOLVED_BITS = 8  # with more data bits, the equations for them are not written out


def adds_rows_of_g(code: Code) -> bool:
    """Return whether a matrix code is encoded by G. A long systematic one is encoded by groups."""
    return code.data_bits <= MAX_TERMS or bool(code.message_transform)


class MatrixMethod(Method):
    """The method that adds rows of G to encode, and finds the syndrome among the columns of H."""

    encodes_by_groups = False
    locating_rule = "find the column of H that equals the syndrome"
    no_such_syndrome = "No column of H equals the syndrome"

    def facts(self, matrices: str) -> list[Fact]:
        code = self.code
        facts = [
            Fact.of_matrix(
                symbol, code.generator_matrix if symbol == "G" else code.displayed_check_matrix
            )
            for symbol in matrices
        ]
        facts += self.odd_parity_facts() if "G" in matrices else []
        return facts + super().facts(matrices)

    def encoding_rule(self) -> str:
        more = f" Then XOR the result with {offset_name(self.code)}." if self.code.offset else ""
        return f"Multiply the data by G: XOR the rows of G for which the data has a 1.{more}"

    def encoding_steps(self, data: str) -> list[Step]:
        """Add up rows of G. A long word is encoded group by group, if G keeps the data."""
        code, codeword = self.code, self.code.encode(data)
        if not adds_rows_of_g(code):
            return super().encoding_steps(data)
        rows, unknown = _selected_rows(data), "?" * code.length
        total = as_word(code, int(codeword, 2) ^ code.offset)
        figure: list[str] = []
        if rows and len(rows) <= 2 * MAX_TERMS and code.length <= MAX_FIGURE_WIDTH:
            figure = [f"{code.generator_matrix[row - 1]}  row {row}" for row in rows]
            figure += ["-" * code.length, total] if rows[1:] else []
        notes = [_selection_text(data)]
        if not figure:
            notes.append(f"The product is {total}.")
        step = Step("Multiply", tuple(notes), unknown, figure=tuple(figure))
        return [step, *offset_steps(code, codeword), *self.result_steps(codeword)]

    def encoding_hints(self, data: str) -> list[Step]:
        """Name the rows of G without showing them, because a single row would be the answer."""
        return super().encoding_hints(data) or [hint_step(_selection_text(data))]

    def syndrome_reading(self, position: int) -> str:
        verb = "equals" if self.code.overall_position is None else "matches"
        return f" {verb} {column_text(self.code, position)}"

    def error_location(self, position: int) -> str:
        aside = "" if self.code.overall_position is None else " (without the overall row)"
        return (
            f"The syndrome equals {column_text(self.code, position)}{aside}, "
            f"so the error is at position {position}."
        )

    def data_steps(self, codeword: str) -> list[Step]:
        code = self.code
        if not code.message_transform:
            return super().data_steps(codeword)
        data, places = code.extract_data(codeword), positions_text(code.data_positions)
        word, notes = as_word(code, int(codeword, 2) ^ code.offset), []
        if code.offset:
            notes.append(f"Without {offset_name(code)}, the codeword is {word}.")
        notes.append(
            "The codeword is the data times G, so each column of G gives one equation for the data "
            f"bits. The equations at {places} are enough."
        )
        if code.data_bits > _MAX_SOLVED_BITS:
            notes.append(f"Solving them gives the data {data}.")
            return [Step("Find data", tuple(notes), codeword)]
        notes.append(f"Call the data bits m1 to m{code.data_bits}.")
        result = (*_solution_notes(code, word), f"So the data is {data}.")
        return [
            Step("Find data", tuple(notes), codeword, figure=_data_equations(code, word)),
            Step("Solve", result, codeword),
        ]

    def data_rule(self) -> str:
        by_g = "find the data that gives this codeword when it is multiplied by G"
        return by_g if self.code.message_transform else super().data_rule()

    def bit_coverage_text(self, position: int) -> str:
        column = self.code.format_syndrome(self.code.check_columns[position])
        checks = covering_checks(self.code, position)
        verb = "is" if self.code.overall_position is None else "starts with"
        name = column_text(self.code, position)
        return f"{name[0].upper()}{name[1:]} {verb} {column}, so {checked_by_text(checks)}."

    def group_coverage_text(self, group: int) -> str:
        members = positions_text(self.code.group_positions[group])
        return f"{check_names(self.code)[group]} is row {group + 1} of H, which checks {members}."


def _data_equations(code: Code, word: str) -> tuple[str, ...]:
    """Return the equation that the column of G at each data position gives."""
    lines = []
    for position in code.data_positions:
        rows = _selected_rows("".join(row[code.index(position)] for row in code.generator_matrix))
        total = " ⊕ ".join(f"m{row}" for row in rows)
        lines.append(f"position {position}: {total} = {code.bits_at(word, [position])}")
    return tuple(lines)


def _solution_notes(code: Code, word: str) -> list[str]:
    """Return a sentence for each data bit, which adds the equations that leave only that bit."""
    notes, inverse = [], [f"{row:0{code.data_bits}b}" for row in code.inverse_transform]
    for number, column in enumerate(transposed(inverse), 1):
        positions = [code.data_positions[row - 1] for row in _selected_rows(column)]
        source = "Adding the equations" if positions[1:] else "The equation"
        value = xor_text(code.bits_at(word, positions))
        notes.append(f"{source} at {positions_text(positions)} gives m{number} = {value}.")
    return notes


def _selected_rows(data: str) -> list[int]:
    return [row for row, bit in enumerate(data, 1) if bit == "1"]


def _selection_text(data: str) -> str:
    rows = _selected_rows(data)
    if not rows:
        return "The data has no 1s, so it selects no row of G."
    if not rows[1:]:
        return f"The only 1 in the data selects row {rows[0]} of G."
    return f"The 1s in the data select {numbered('row', rows)} of G. XOR them, column by column."
