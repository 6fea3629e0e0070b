"""Workarounds for widgets that draw with Textual's Line API."""

from rich.cells import cell_len
from textual.geometry import Region
from textual.selection import Selection
from textual.widget import Widget

from hamtui.render.text import Line, plain, width_of


def changed_regions(old: list[Line], new: list[Line]) -> list[Region]:
    """Return one region for each changed line, from its start to its last change.

    Textual sends each region from the widget's left edge, so several in a line cost more bytes.
    """
    regions = []
    for y, (before, after) in enumerate(zip(old, new, strict=True)):
        if before == after:
            continue
        widths = width_of(before), width_of(after)
        end = max(widths)
        if widths[0] == widths[1]:
            for one, other in zip(reversed(before), reversed(after), strict=False):
                if one != other:
                    break
                end -= cell_len(one.text)
        regions.append(Region(0, y, end, 1))
    return regions


def refit_children(container: Widget) -> None:
    """Ask the children for their height again. Textual caches it for as long as the width stays."""
    for child in container.children:
        child.refresh(layout=True)


def selected_text(lines: list[Line], selection: Selection) -> str:
    """Return the selected text.

    `Selection.extract` drops an empty last line, and crashes if the selection starts below it.
    """
    if selection.start and selection.start.y >= len(lines):
        return ""
    text = selection.extract("\n".join(plain(line).rstrip() + " " for line in lines))
    return "\n".join(line.rstrip() for line in text.splitlines())
