"""The geometry of a Venn diagram: three circles in Braille dots, and the room between them.

A character is 2 dots wide and 4 dots high. The circles are stretched to fill the diagram.
A set of columns is an integer, in which bit x stands for column x.
"""

from collections import defaultdict
from functools import lru_cache
from math import ceil, sqrt
from typing import NamedTuple

Place = tuple[int, int]  # the column and the row of a character
_DOT_BITS = ((0, 1, 2, 6), (3, 4, 5, 7))  # the bit of each dot of a Braille pattern, by x and y
_FIRST_BRAILLE = 0x2800
_MAX_LEVEL_SLOPE, _MAX_FLAT_SLOPE = 0.4, 0.7


class Circles(NamedTuple):
    """Three circles that fill this many characters. Circle 2 is below the other two."""

    columns: int
    rows: int
    spacing: float = 1.0  # the distance between the two upper centres, as a fraction of the radius
    drop: float = 0.85  # how much lower the third centre is, as a fraction of the radius

    def ellipse(self, circle: int) -> tuple[float, float, float, float]:
        """Return the x and the y of a circle's centre, and its two radii, in dots."""
        width, height = 2 * self.columns, 4 * self.rows
        radius_x = width / (2 + self.spacing)
        radius_y = height / (2 + self.drop)
        centre_x = (radius_x, width - radius_x, width / 2)[circle]
        return centre_x, height - radius_y if circle == 2 else radius_y, radius_x, radius_y

    def dots_inside(self, circle: int, y: int, margin: float = 0) -> range:
        """Return the x of each dot at height `y` that is at least `margin` inside a circle."""
        centre_x, centre_y, radius_x, radius_y = self.ellipse(circle)
        sine = (y + 0.5 - centre_y) / (radius_y - margin)
        half = (radius_x - margin) * sqrt(max(1 - sine**2, 0))
        return range(ceil(centre_x - half - 0.5), ceil(centre_x + half - 0.5))


@lru_cache(maxsize=48)
def outline(circles: Circles, circle: int, thick: bool) -> dict[Place, str]:
    """Map each character on a circle to its Braille pattern."""
    thickness = _thickness(circles, thick)
    patterns: dict[Place, int] = defaultdict(int)
    for y in range(4 * circles.rows):
        outer, inner = circles.dots_inside(circle, y), circles.dots_inside(circle, y, thickness)
        for x in set(outer).difference(inner):
            patterns[x // 2, y // 4] |= 1 << _DOT_BITS[x % 2][y % 4]
    return {place: chr(_FIRST_BRAILLE + pattern) for place, pattern in patterns.items()}


@lru_cache(maxsize=48)
def ascii_outline(circles: Circles, circle: int, thick: bool) -> dict[Place, str]:
    """Map each character on a circle to # if it is thick, and to a piece of a line if not."""
    centre_x, centre_y, radius_x, radius_y = circles.ellipse(circle)
    radius_x, radius_y = radius_x - 0.5, radius_y - 0.5  # the middle of the line
    glyphs = {}
    for side in -1, 1:
        for row in range(circles.rows):  # where the line is steep, each row has one character
            sine = (4 * row + 2 - centre_y) / radius_y
            if abs(sine) < 1:
                cosine = side * sqrt(1 - sine**2)
                upright = abs(sine) * radius_x < abs(cosine) * radius_y / 3
                glyph = "|" if upright else "/" if sine * cosine > 0 else "\\"
                glyphs[int(centre_x + radius_x * cosine) // 2, row] = glyph
    for side in -1, 1:
        for column in range(circles.columns):  # where it is flat, each column has one
            cosine = (2 * column + 1 - centre_x) / radius_x
            if abs(cosine) < 1:
                sine = side * sqrt(1 - cosine**2)
                row, dot = divmod(int(centre_y + radius_y * sine), 4)
                slope = abs(cosine / sine) * radius_y / radius_x
                if slope < _MAX_FLAT_SLOPE:
                    glyphs[column, row] = "'--_"[dot] if slope > _MAX_LEVEL_SLOPE else "-"
                elif slope < 2:
                    glyphs.setdefault((column, row), "''.."[dot])
    return dict.fromkeys(glyphs, "#") if thick else glyphs


def find_room(circles: Circles, region: int, widths: tuple[int, ...]) -> Place | None:
    """Return the middle of the top line of a label that touches no circle, or None.

    Bit i of `region` is set if the label must be inside circle i. The label has one line for each
    of `widths`, and a blank column stays on each side of it.
    """
    free = _free_columns(circles, region)
    middles: list[Place] = []
    for y in range(circles.rows - len(widths) + 1):
        fits = -1
        for line, width in zip(free[y:], widths, strict=False):
            for distance in range(width + 2):
                fits &= (line >> distance) << (width // 2 + 1)
        middles += [(x, y) for x in _columns_in(fits)]
    if not middles:
        return None
    best_x, best_y = (sum(values) / len(middles) for values in zip(*middles, strict=True))
    if not region:  # the middle of the outside is not outside, so use the lower right corner
        best_x, best_y = circles.columns * 0.9, circles.rows * 0.8
    return min(middles, key=lambda p: (p[0] - best_x) ** 2 + 4 * (p[1] - best_y) ** 2)


def _free_columns(circles: Circles, region: int) -> list[int]:
    """Return the columns of a region in each row that stay free even if every circle is thick."""
    free = [(1 << circles.columns) - 1] * circles.rows
    for circle in range(3):
        for row, (inside, outside) in enumerate(_sides(circles, circle)):
            free[row] &= inside if region >> circle & 1 else outside
    return free


@lru_cache(maxsize=24)
def _sides(circles: Circles, circle: int) -> list[tuple[int, int]]:
    """Return, for each row, the columns that are wholly inside and wholly outside a circle."""
    sides, thickness = [], _thickness(circles, thick=True)
    for row in range(circles.rows):
        inside = outside = -1
        for y in range(4 * row, 4 * row + 4):
            outer, inner = circles.dots_inside(circle, y), circles.dots_inside(circle, y, thickness)
            inside &= _mask((inner.start + 1) // 2, inner.stop // 2)
            outside &= ~_mask(outer.start // 2, (outer.stop + 1) // 2) if outer else -1
        sides.append((inside, outside))
    return sides


def _thickness(circles: Circles, thick: bool) -> float:
    return max(2.2, circles.rows / 8) if thick else max(1.0, circles.rows / 22)


def _mask(start: int, stop: int) -> int:
    return (1 << stop) - (1 << start) if start < stop else 0


def _columns_in(mask: int) -> list[int]:
    return [x for x in range(mask.bit_length()) if mask >> x & 1]
