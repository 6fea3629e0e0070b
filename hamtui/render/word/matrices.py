"""The entries of G and H, which the board and the Lab's Matrix view both draw."""

from hamtui.render.palette import group_role
from hamtui.render.text import Span
from hamtui.render.word.scene import Scene


def check_matrix_entry(scene: Scene, group: int, position: int, width: int) -> Span:
    one = scene.code.check_columns[position] >> group & 1
    return Span(f"{one:^{width}}", group_role(scene.code, group) if one else "faint")


def generator_matrix_entry(scene: Scene, row: int, position: int, width: int) -> Span:
    bit = scene.code.generator_matrix[row][scene.code.index(position)]
    return Span(f"{bit:^{width}}", "bold" if bit == "1" else "faint")
