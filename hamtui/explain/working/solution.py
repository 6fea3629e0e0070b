"""The whole working for one word, for a reader who has not been shown the code's definition."""

from hamtui.codec.code import Code
from hamtui.codec.notation import Notation
from hamtui.explain.step import Step
from hamtui.explain.working import method_for
from hamtui.explain.working.matrix import adds_rows_of_g
from hamtui.explain.working.matrix_steps import matrix_steps


def encoding_working(notation: Notation, code: Code, data: str) -> list[Step]:
    method = method_for(code)
    matrix = _matrix_steps(notation, code, "G" if adds_rows_of_g(code) else "H")
    return [*method.definition_steps(), *matrix, *method.encoding_steps(data)]


def decoding_working(
    notation: Notation, code: Code, word: str, after_encoding: bool = False
) -> list[Step]:
    """Return the working for a word. After an encoding, the layout and any mask are known."""
    method = method_for(code)
    steps = _matrix_steps(notation, code, "H")
    if not after_encoding:
        if code.message_transform and _given_matrices(notation) == "GH":  # G gives the data
            steps[:0] = _matrix_steps(notation, code, "G")
        steps += [*method.definition_steps(), method.layout_step(word), *method.mask_steps()]
    return [step._replace(word=word) for step in steps] + method.decoding_steps(word)


def _given_matrices(notation: Notation) -> str:
    return "G" * bool(notation.generator) + "H" * bool(notation.check_matrix or notation.hammgen)


def _matrix_steps(notation: Notation, code: Code, symbol: str) -> list[Step]:
    given = _given_matrices(notation)
    return matrix_steps(code, symbol, given) if given else []
