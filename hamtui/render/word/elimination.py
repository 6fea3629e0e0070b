"""Locating an error in the grid: each check excludes some of the positions that remain."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.wording import counted
from hamtui.explain.lab.squares import is_arranged_by_syndrome, square_of
from hamtui.explain.math_text import positions_text
from hamtui.render.layout import centred, padded
from hamtui.render.palette import group_role
from hamtui.render.targets import PositionTarget
from hamtui.render.text import Line, Span, beside, fit, paragraph, width_of, wrap
from hamtui.render.word.scene import Scene

_MAX_LISTED_POSITIONS = 8
_MIN_CARD_WIDTH, _MAX_CARD_WIDTH = 17, 30
_GAP = 2
_ASSUMPTION = "If at most one bit is wrong:"
_CARDS_HEADING = "If at most one bit is wrong, it is at a highlighted position:"
_SEVERAL_ERRORS = "No position remains, so more than one bit is wrong."
_LONGEST_MEANING = "The parity is correct."
_LONGEST_OVERALL_MEANING = "Overall parity is correct."
_OVERALL_REASON = "One error would fail this check."


class _Elimination(NamedTuple):
    """What one check says."""

    meaning: str
    excluded: str  # says which positions the check excludes
    remaining: set[int]  # the positions at which the error can still be


def elimination_lines(scene: Scene, width: int) -> list[Line]:
    """Say which positions each check excludes. The height does not depend on the word."""
    eliminations = list(_eliminations(scene))
    lines = wrap([Span(f" {_ASSUMPTION}", "faint")], width)
    spare = 0  # the lines that the overall check does not use; they go under the conclusion
    for group, (meaning, excluded, _) in enumerate(eliminations):
        label, longest = scene.check_line(group, 1), _longest_exclusion(scene.code, group)
        line = [*label, Span(f" {meaning}")]
        widest = [*label, Span(f" {_longest_meaning(scene.code, group)}")]
        if width_of(widest) + 1 + len(longest) <= width:
            lines.append([*line, Span(f" {excluded}", "faint")])
        else:
            detail = wrap([Span(f"   {excluded}", "faint")], width, 3)
            lines += padded(wrap(line, width, 3), len(wrap(widest, width, 3)))
            most = len(wrap([Span(f"   {longest}")], width, 3))
            spare = max(most - len(detail), 0) if scene.code.groups[group].overall else 0
            lines += padded(detail, most - spare)
    conclusion = _conclusion(scene, eliminations[-1].remaining)
    ending = wrap([Span(f" {conclusion}", "bold")], width, 1)
    return lines + padded(ending, spare + len(wrap([Span(f" {_SEVERAL_ERRORS}")], width, 1)))


def elimination_cards(
    scene: Scene, position_at: Mapping[int, int], columns: int, width: int
) -> list[Line]:
    """Draw a small grid for each check, side by side. Return no lines if they do not fit."""
    count = len(scene.code.groups)
    card_width = min((width + _GAP) // count - _GAP, _MAX_CARD_WIDTH)
    pitch = min(card_width // columns, 5)
    if card_width < _MIN_CARD_WIDTH or pitch <= len(str(max(position_at.values()))):
        return []
    eliminations, cards = list(_eliminations(scene)), []
    text_height = max(
        len(paragraph(_longest_meaning(scene.code, group), card_width))
        + len(paragraph(_longest_exclusion(scene.code, group), card_width))
        for group in range(count)
    )
    for group, (meaning, excluded, remaining) in enumerate(eliminations):
        squares = [
            _small_cell(scene, group, position_at.get(square), remaining, pitch)
            for square in range(max(position_at) + 1)
        ]
        text = paragraph(meaning, card_width) + paragraph(excluded, card_width, "faint")
        cards.append(
            [
                fit(scene.check_line(group, 8), card_width),
                [],
                *(squares[first : first + columns] for first in range(0, len(squares), columns)),
                [],
                *padded(text, text_height),
            ]
        )
    own_width = count * (card_width + _GAP) - _GAP
    conclusion = _conclusion(scene, eliminations[-1].remaining)
    lines = [
        [Span(_CARDS_HEADING, "faint")],
        [],
        *beside(cards, _GAP),
        [Span(conclusion, "bold")],
    ]
    return centred(lines, own_width, width) if width_of(lines[0]) <= own_width else []


def _small_cell(
    scene: Scene, group: int, position: int | None, remaining: set[int], width: int
) -> Span:
    if position is None:
        return Span(" " * width)
    remains = position in remaining
    role = group_role(scene.code, group, "chip") if remains else "faint"
    return Span(f"{position if remains else '·':^{width}}", role, PositionTarget(position))


def _eliminations(scene: Scene) -> Iterator[_Elimination]:
    remaining = set(scene.code.positions)
    for check, members in zip(scene.checks, scene.code.group_positions, strict=True):
        parity = "Overall parity" if check.overall else "The parity"
        meaning = f"{parity} is {'correct' if check.holds else 'wrong'}."
        excluded = remaining & set(members) if check.holds else remaining - set(members)
        remaining = remaining - excluded
        reason = f"{_OVERALL_REASON} " if check.overall and excluded else ""
        yield _Elimination(meaning, reason + _exclusion(list(excluded)), remaining)


def _exclusion(positions: list[int]) -> str:
    if len(positions) > _MAX_LISTED_POSITIONS:
        return f"Exclude {counted(len(positions), 'position')}."
    return f"Exclude {positions_text(sorted(positions)) if positions else 'no more positions'}."


def _longest_meaning(code: Code, group: int) -> str:
    return _LONGEST_OVERALL_MEANING if code.groups[group].overall else _LONGEST_MEANING


def _longest_exclusion(code: Code, group: int) -> str:
    """Return a sentence that is as long as any that says what this check excludes."""
    most = code.length
    if is_arranged_by_syndrome(code):  # each check halves the squares that remain
        most = max(square_of(code, p) for p in code.positions) // 2 ** (group + 1) + 1
    highest = sorted(code.positions)[-most:]
    longest = max(_exclusion(highest), _exclusion(highest[-_MAX_LISTED_POSITIONS:]), key=len)
    if code.groups[group].overall:
        return f"{_OVERALL_REASON} {longest}"
    return max(longest, _exclusion([]), key=len)


def _conclusion(scene: Scene, remaining: set[int]) -> str:
    if not scene.code.failing_checks(scene.word):
        if remaining:  # these bits are in no group
            return f"No check covers {counted(len(remaining), 'position')}."
        return "No position remains, so no error is detected."
    if len(remaining) > 1:
        return f"The error can be at any of {len(remaining)} positions."
    return f"Only position {min(remaining)} remains." if remaining else _SEVERAL_ERRORS
