"""Presets: the convention used with each book or site, as seen in course notes and solutions."""

from typing import Any, NamedTuple


class Course(NamedTuple):
    title: str
    notation: dict[str, Any]  # fields of `Notation` that differ from the default


COURSES = {
    "default": Course("hamtui's default", {}),
    "wikipedia": Course("Wikipedia", {"labels": "lowercase"}),
    "tanenbaum": Course("Tanenbaum", {"labels": "numbers"}),
    "patterson-hennessy": Course("Patterson and Hennessy", {"labels": "lowercase"}),
    "mano": Course("Mano", {"labels": "positions"}),
    "stallings": Course("Stallings", {"order": "rtl", "labels": "checks"}),
    "forouzan": Course("Forouzan", {"order": "rtl", "labels": "redundant"}),
    "geeksforgeeks": Course("GeeksforGeeks", {"order": "rtl", "labels": "numbers"}),
    "gate": Course("GATE 2021", {"order": "rtl", "labels": "checks-lowercase"}),
    "3blue1brown": Course("3Blue1Brown", {"secded": True, "overall": "zero", "labels": "numbers"}),
    "matlab": Course("MATLAB hammgen", {"hammgen": True}),
}
