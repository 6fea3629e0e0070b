"""A word for a person to read: the coloured table on a terminal, labelled lines anywhere."""

from collections.abc import Collection

from hamtui.codec.analysis.error_patterns import correctable
from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.formats import format_bits
from hamtui.codec.labels import check_names
from hamtui.codec.wording import counted
from hamtui.explain.lab.experiment import Experiment
from hamtui.explain.working import method_for
from hamtui.printing.output import Output

_LONGEST_TABLE = 80


def print_encoded(output: Output, code: Code, data: str) -> None:
    codeword = code.encode(data)
    _table(output, code, codeword, "codeword")
    _code(output, code)
    output.say(f"Data:      {data}", f"Codeword:  {codeword}")
    _hex(output, codeword, data)


def print_decoded(output: Output, experiment: Experiment) -> None:
    code, result, verdict = experiment.code, experiment.decoded, experiment.verdict
    blamed = () if result.position is None else (result.position,)
    drawn = _table(output, code, result.received, "received", blamed)
    _code(output, code)
    output.say(f"Received:  {result.received}")
    for name, check in zip(check_names(code), () if drawn else result.checks, strict=False):
        output.say(
            f"{name + ': ':<11}{counted(check.ones, 'one')}, {'holds' if check.holds else 'fails'}"
        )
    output.say(f"{verdict.headline}: {verdict.reason}.")
    if result.position is not None:
        output.say(f"Corrected: {result.corrected}")
    output.say(verdict.outcome if result.data is None else f"Data:      {result.data}")
    if result.corrected and result.data:
        _hex(output, result.corrected, result.data)
    if result.data is None and (errors := correctable(code)) > 1:
        output.say(
            f"hamtui's decoder corrects one error. Another could correct up to {errors} here."
        )
    if verdict.truth:
        output.say(verdict.truth)


def _code(output: Output, code: Code) -> None:
    output.say(f"Code:      {describe(code)}")
    output.say(*(f"{fact.label + ': ':<11}{fact.value}" for fact in method_for(code).short_facts()))


def _hex(output: Output, codeword: str, data: str) -> None:
    """For whole bytes, which are usually written in hex."""
    if len(data) % 8 == 0 and len(data) <= 256:
        word, value = (format_bits(bits, "hex") for bits in (codeword, data))
        output.say(f"In hex:    codeword {word}, data {value}")


def _table(output: Output, code: Code, word: str, name: str, blamed: Collection[int] = ()) -> bool:
    if not output.terminal or code.length > _LONGEST_TABLE:
        return False
    from hamtui.render.word.board import board
    from hamtui.render.word.scene import Scene

    scene = Scene(code, word, name, flipped=blamed, rows=range(len(code.groups)))
    output.show([*board(scene, output.width, 10_000, widest=6), []])
    return True
