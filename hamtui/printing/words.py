"""Printing an encoded or decoded word as labelled lines, under a table on a terminal."""

from collections.abc import Collection, Iterable

from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.formats import format_bits
from hamtui.codec.labels import check_names
from hamtui.explain.lab.experiment import Experiment
from hamtui.explain.step import Fact
from hamtui.explain.theory.capability import decoder_limit_text
from hamtui.explain.working import method_for
from hamtui.explain.working.phrases import check_result, ones_text
from hamtui.printing.output import Output
from hamtui.render.word.board import board
from hamtui.render.word.scene import Scene

_MAX_TABLE_BITS = 80


def print_encoded(output: Output, code: Code, data: str) -> None:
    codeword = code.encode(data)
    _print_table(output, code, codeword, "codeword")
    _print_code(output, code)
    output.print(f"Data:      {data}")
    _print_facts(output, method_for(code).encoding_facts(codeword))
    output.print(f"Codeword:  {codeword}")
    _print_hex(output, codeword, data)


def print_decoded(output: Output, experiment: Experiment) -> None:
    code, result, verdict = experiment.code, experiment.decoded, experiment.verdict
    located = () if result.position is None else (result.position,)
    has_table = _print_table(output, code, result.received, "received", located)
    _print_code(output, code)
    _print_facts(output, method_for(code).decoding_facts())
    output.print(f"Received:  {result.received}")
    for name, check in zip(check_names(code), () if has_table else result.checks, strict=False):
        subject = "the overall parity check" if check.overall else "the check"
        result_text = f"{ones_text(check.ones)}, so {subject} {check_result(check.holds)}"
        _print_facts(output, [Fact(name, result_text)])
    output.print(f"{verdict.headline}: {verdict.reason}.")
    if result.position is not None:
        output.print(f"Corrected: {result.corrected}")
    output.print(verdict.outcome if result.data is None else f"Data:      {result.data}")
    if result.corrected and result.data:
        _print_hex(output, result.corrected, result.data)
    if result.data is None and (limit := decoder_limit_text(code)):
        output.print(limit)
    if verdict.caveat:
        output.print(verdict.caveat)


def _print_code(output: Output, code: Code) -> None:
    output.print(f"Code:      {describe(code)}")
    _print_facts(output, method_for(code).short_facts())


def _print_facts(output: Output, facts: Iterable[Fact]) -> None:
    output.print(*(f"{fact.label + ': ':<11}{fact.value}" for fact in facts))


def _print_hex(output: Output, codeword: str, data: str) -> None:
    """Print the codeword and the data in hex too, if the data is whole bytes."""
    if len(data) % 8 == 0 and len(data) <= 256:
        word, value = (format_bits(bits, "hex") for bits in (codeword, data))
        output.print(f"In hex:    codeword {word}, data {value}")


def _print_table(
    output: Output, code: Code, word: str, name: str, located: Collection[int] = ()
) -> bool:
    """Print the word and its parity groups if they suit the output, and return whether they do."""
    if not output.is_terminal or code.length > _MAX_TABLE_BITS:
        return False
    scene = Scene(code, word, name, flipped=located, shown_groups=range(len(code.groups)))
    output.print_styled([*board(scene, output.width, 10_000, max_cell_pitch=6), []])
    return True
