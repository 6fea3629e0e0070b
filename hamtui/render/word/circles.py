"""The geometry of a Venn diagram: three circles in Braille dots, and the room between them.

A character is 2 dots wide and 4 dots high. The circles are stretched to fill the diagram.
"""

from collections import defaultdict
from functools import lru_cache
from itertools import product
from math import ceil, sqrt
from typing import NamedTuple

Place = tuple[int, int]  # the column and the row of a character
_DOT_BITS = ((0, 1, 2, 6), (3, 4, 5, 7))  # the bit of each dot of a Braille pattern, by x and y
_FIRST_BRAILLE = 0x2800


class Circles(NamedTuple):
    """Three circles that fill this many characters. Circle 2 is below the other two."""

    columns: int
    rows: int
    spacing: float = 1.0  # the distance between the two upper centres, as a fraction of the radius
    drop: float = 0.85  # how much lower the third centre is, as a fraction of the radius

    def dots_inside(self, circle: int, y: int, margin: float = 0) -> range:
        """Return the x of each dot at height `y` that is at least `margin` inside a circle."""
        width, height = 2 * self.columns, 4 * self.rows
        radius_x = width / (2 + self.spacing)
        radius_y = height / (2 + self.drop)
        centre_x = (radius_x, width - radius_x, width / 2)[circle]
        centre_y = height - radius_y if circle == 2 else radius_y
        sine = (y + 0.5 - centre_y) / (radius_y - margin)
        half = (radius_x - margin) * sqrt(max(1 - sine**2, 0))
        return range(ceil(centre_x - half - 0.5), ceil(centre_x + half - 0.5))


@lru_cache(maxsize=48)
def outline(circles: Circles, circle: int, thick: bool) -> dict[Place, str]:
    """Map each character on a circle to its Braille pattern."""
    thickness = max(2.2, circles.rows / 8) if thick else max(1.0, circles.rows / 22)
    patterns: dict[Place, int] = defaultdict(int)
    for y in range(4 * circles.rows):
        outer, inner = circles.dots_inside(circle, y), circles.dots_inside(circle, y, thickness)
        for x in set(outer).difference(inner):
            patterns[x // 2, y // 4] |= 1 << _DOT_BITS[x % 2][y % 4]
    return {place: chr(_FIRST_BRAILLE + pattern) for place, pattern in patterns.items()}


def find_room(circles: Circles, region: int, widths: tuple[int, ...]) -> Place | None:
    """Return the middle of the top line of a label that touches no circle, or None.

    Bit i of `region` is set if the label must be inside circle i. The label has one line for each
    of `widths`, and a blank column stays on each side of it.
    """
    free = _regions(circles)[region]
    if not free:
        return None
    best_x, best_y = (sum(values) / len(free) for values in zip(*free, strict=True))
    if not region:  # the middle of the outside is not outside, so use the lower right corner
        best_x, best_y = circles.columns * 0.9, circles.rows * 0.85
    best_y -= (len(widths) - 1) / 2
    needed = [(x - width // 2, y) for y, width in enumerate(widths) for x in range(-1, width + 1)]
    nearest_first = sorted(free, key=lambda p: ((p[0] - best_x) ** 2 + 4 * (p[1] - best_y) ** 2, p))
    return next(
        ((x, y) for x, y in nearest_first if all((x + i, y + j) in free for i, j in needed)), None
    )


@lru_cache(maxsize=8)
def _regions(circles: Circles) -> list[set[Place]]:
    """Return the characters of each region that stay free, even if every circle is thick."""
    regions: list[set[Place]] = [set() for _ in range(8)]
    taken = {place for circle in range(3) for place in outline(circles, circle, True)}
    inside = [[circles.dots_inside(c, 4 * row) for c in range(3)] for row in range(circles.rows)]
    for column, row in product(range(circles.columns), range(circles.rows)):
        if (column, row) not in taken:
            region = sum((2 * column in dots) << circle for circle, dots in enumerate(inside[row]))
            regions[region].add((column, row))
    return regions
