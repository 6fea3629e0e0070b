"""What a minimum distance allows a receiver to do, and what hamtui's own decoder does."""

from hamtui.codec.analysis.error_patterns import correction_capability
from hamtui.codec.code import Code
from hamtui.codec.wording import counted
from hamtui.explain.step import Step


def capability_text(distance: int) -> str:
    """Return sentences on how many errors can be corrected, or else detected.

    >>> capability_text(3)
    'A receiver can correct 1 error. If it chooses only to detect, it detects up to 2 errors.'
    """
    if distance < 2:
        return "A receiver cannot always detect 1 error."
    if distance == 2:
        return "A receiver can detect 1 error, but it cannot always correct it."
    corrects = (distance - 1) // 2
    errors = f"up to {corrects:,} errors" if corrects > 1 else "1 error"
    also = "" if distance % 2 else f" and also detect {corrects + 1:,}"
    return (
        f"A receiver can correct {errors}{also}. "
        f"If it chooses only to detect, it detects up to {distance - 1:,} errors."
    )


def decoder_text(distance: int) -> str:
    """Return sentences on what `Code.decode` does in a code with this minimum distance.

    It corrects any word that is one bit from a codeword, and d - 1 errors can make such a word.
    """
    if distance < 3:
        return "hamtui's decoder only detects errors in this code."
    most = distance - 2
    detected = {1: "", 2: " and detects 2", 3: " and detects 2 or 3"}.get(
        most, f" and detects 2 to {most}"
    )
    return (
        f"hamtui's decoder corrects 1 error{detected}. "
        f"With {distance - 1} errors, it may give a wrong codeword."
    )


def decoder_limit_text(code: Code) -> str:
    """Return a sentence that says that the code corrects more than the decoder does, or ""."""
    if (errors := correction_capability(code)) < 2:
        return ""
    return f"This code can correct up to {errors} errors, but hamtui's decoder corrects only one."


def capability_step(distance: int) -> Step:
    d, corrects = distance, (distance - 1) // 2
    result = counted(corrects, "error")
    if not corrects:
        result = "0, so even a single error cannot always be corrected"
    notes = (
        f"A receiver that only detects is sure to detect d - 1 = {counted(d - 1, 'error')}.",
        "A receiver that corrects is sure to correct (d - 1) / 2 errors, rounded down. "
        f"With d = {d:,}, that is {result}.",
    )
    return Step("Errors", notes)
