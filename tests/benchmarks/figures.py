"""Taking medians, and printing the rows of the table."""

from statistics import median


def row(measure, target, result, detail=""):
    print(f"| {measure} | {target} | {result} | {detail} |", flush=True)


def ratio(measure, target, ours, baseline, unit="ms", scale=1000):
    detail = f"{ours * scale:,.1f} against {baseline * scale:,.1f} {unit}"
    row(measure, f"at most {target}x", f"{ours / baseline:.2f}x", detail)


def medians(*trials, rounds=11):
    """Return each trial's median. The trials take turns, so other load affects all equally."""
    return [
        median(column)
        for column in zip(*([t() for t in trials] for _ in range(rounds)), strict=True)
    ]
