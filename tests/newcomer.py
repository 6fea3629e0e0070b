"""A simulated beginner, who solves each step of the lesson with the reference implementation."""

from tests import reference as ref


def moves_for(step, order, parity, overall):
    """Return the positions to click to complete this step of the lesson."""
    word = step.word
    if step.name == "encode":
        codeword = ref.encode(ref.data_in(word, order), order, parity)
        pairs = zip(ref.numbering(7, order, "none"), word, codeword, strict=True)
        return [position for position, old, new in pairs if old != new]
    if step.name in ("find", "count", "longer"):
        return [ref.locate(word, order, parity)]
    if step.name == "overall":
        return [ref.locate(word, order, parity, "zero" if overall == "zero" else "end")]
    return {
        "parity": [5],
        "notice": [2],
        "layout": [1, 2, 4],
        "groups": [2, 3, 6, 7],
        "pattern": [4 + 2],
    }.get(step.name, [1, 6])
