"""A finished sprint: its figures, and a chart of the recent scores."""

from collections.abc import Sequence

from hamtui.codec.wording import counted
from hamtui.quiz.rounds.sprint import Sprint
from hamtui.quiz.rounds.sprint_records import SprintFormat
from hamtui.render.sprint.play import answer_symbols
from hamtui.render.targets import KeyTarget
from hamtui.render.text import Line, Span, flow, paragraph, wrap

AGAIN, REVIEW = KeyTarget("again"), KeyTarget("review")
_LABEL = "score  "
_LOWEST_TOP = 10  # the chart reaches at least this score, so that a low score looks low
_MAX_COLUMNS = 20
_MAX_CHART_ROWS = 12
_AVERAGED_SPRINTS = 5


def result_lines(sprint: Sprint, earlier_best: int | None, width: int) -> list[Line]:
    """Draw the score, the best score, the accuracy and the speed."""
    record, answered = sprint.record, len(sprint.answers)
    best = max(record.score, earlier_best or 0)
    role = "chip-good" if record.score > (earlier_best or 0) else "chip-accent"
    scores = [[Span(f" Score {record.score} ", role)], *([[Span(f"Best {best}")]] if best else [])]
    accuracy = f"Accuracy {record.correct / answered:.0%}"
    counts = f" ({record.correct} correct, {record.incorrect} incorrect)"
    lines = [
        *flow([[Span("Time is up.", "bold")], *scores], width, 3),
        *wrap([_comparison(record.score, earlier_best)], width),
        *wrap([Span(accuracy), Span(counts, "faint")], width),
    ]
    if (seconds := sprint.seconds_per_word) is not None:
        lines += paragraph(f"You took {seconds:.1f} seconds for each word, on average.", width)
    return [*lines, answer_symbols(sprint.answers, width)]


def _comparison(score: int, earlier_best: int | None) -> Span:
    if earlier_best is None:
        if score > 0:
            return Span("This is now your best score. Try to get a higher one.", "good")
        return Span("An incorrect answer costs a point, so check before you answer.")
    if score > earlier_best:
        return Span(f"This is a new best score! It was {earlier_best} before.", "good")
    if score == earlier_best:
        return Span("This equals your best score.", "good")
    return Span(f"Your best score is {counted(earlier_best - score, 'point')} higher.")


def trend_lines(scores: Sequence[int], width: int, height: int) -> list[Line]:
    """Draw a column for each recent score. The last one is the sprint that has just ended."""
    earlier = scores[-_AVERAGED_SPRINTS - 1 : -1]
    if not earlier:
        caption = "Run more sprints like this one to see how your score changes."
    elif len(earlier) == 1:
        caption = f"Your previous score was {earlier[0]}."
    else:
        mean = sum(earlier) / len(earlier)
        caption = f"The average of your previous {len(earlier)} scores is {mean:.1f}."
    lines = paragraph(caption, width, "faint")
    pitch = max(5 if width >= 60 else 4, *(len(str(score)) + 1 for score in scores))
    shown = scores[-min(max((width - len(_LABEL)) // pitch, 1), _MAX_COLUMNS) :]
    rows = min(max(height - len(lines) - 1, 2), _MAX_CHART_ROWS)
    return [*_columns(shown, pitch, rows), *lines]


def _columns(scores: Sequence[int], pitch: int, rows: int) -> list[Line]:
    """Draw columns that rise in half rows, with each score under its column."""
    top, roles = max(*scores, _LOWEST_TOP), ["faint"] * (len(scores) - 1) + ["accent"]
    halves = [max(round(score / top * rows * 2), score > 0) for score in scores]
    lines = []
    for row in reversed(range(rows)):
        glyphs = [(" " if row else "_", "▄", "█")[min(max(h - 2 * row, 0), 2)] for h in halves]
        texts = [glyph * (pitch - 1) + " " for glyph in glyphs]
        lines.append([Span(" " * len(_LABEL)), *map(Span, texts, roles)])
    labels = [f"{score:^{pitch - 1}} " for score in scores]
    return [*lines, [Span(_LABEL, "faint"), *map(Span, labels, roles)]]


def next_sprint_lines(
    format: SprintFormat, best: int | None, misses: int, width: int
) -> list[Line]:
    """Draw the best score for the chosen size and time, and the buttons."""
    choice = f"{format.length} bits and {counted(format.seconds, 'second')}"
    text = f"Your best score for {choice} is {best}."
    buttons = [[Span(" Start the next sprint (a) ", "chip-accent", AGAIN)]]
    if misses:
        label = f" Review {counted(misses, 'incorrect answer')} (r) "
        buttons.append([Span(label, "chip-data", REVIEW)])
    text = text if best else f"You have no score above 0 for {choice} yet."
    return [*paragraph(text, width, "faint"), *flow(buttons, width, 3)]
