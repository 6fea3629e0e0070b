"""The line that greets a returning student with their streak and what to practise next."""

from hamtui.render.progress.report import advice_line
from hamtui.render.text import Line, Span, fit, width_of
from hamtui.storage.report import ProgressReport
from hamtui.storage.streak import Streak


def returning_line(report: ProgressReport, streak: Streak, key: str, width: int) -> Line:
    """Draw the longest wording that fits. The advice is the Progress tab's."""
    verb, title = advice_line(report)
    advice = [verb._replace(role=""), title, Span(f" (press {key}).")]
    brief_advice = [Span(f"{key}: "), title]
    sentence, phrase = _streak_texts(streak)
    variants = [
        [Span(f"Welcome back! {sentence}"), *advice],
        [Span(sentence), *advice],
        [Span(f"{sentence}Press {key} for "), title, Span(".")],
        [Span(phrase), Span("Press "), *brief_advice],
        [Span(phrase), *brief_advice],
        [Span("Press "), *brief_advice],
    ]
    return next((line for line in variants if width_of(line) <= width), fit(variants[-1], width))


def _streak_texts(streak: Streak) -> tuple[str, str]:
    """Return the streak as a sentence and as a short phrase. Each is empty if there is none."""
    if streak.days > 1:
        phrase = f"{streak.days} days in a row. "
        return f"You have practised {phrase}", phrase
    if streak.days:
        day = "today" if streak.includes_today else "yesterday"
        return f"You practised {day}. ", f"Practised {day}. "
    return "", ""
