"""The Lab's Decoder panel: the verdict on the received word."""

from contextlib import suppress

from hamtui.codec.errors import InputError
from hamtui.codec.formats import format_bits
from hamtui.explain.lab.experiment import Experiment, bit_coverage_text, group_coverage_text
from hamtui.files.text import escape_controls
from hamtui.render.layout import padded
from hamtui.render.prose import highlight_checks, lab_verdict_lines
from hamtui.render.text import Line, paragraph, wrap
from hamtui.render.word.scene import Scene


def decoder_lines(
    experiment: Experiment, scene: Scene, output_format: str | None, width: int, height: int
) -> list[Line]:
    """Draw the verdict and, if there is room, why the cursor's bit is in its groups.

    Blank lines fill the height, because a change in the number of lines would cause a layout.
    Only the sentence on a selected group may exceed it.
    """
    code, verdict = experiment.code, experiment.verdict_naming("press s")
    verdict = verdict._replace(
        reason=_as_sentence(verdict.reason), short_reason=_as_sentence(verdict.short_reason)
    )
    if output_format and (data := experiment.decoded.data):
        with suppress(InputError):  # too few bits for a letter
            shown = escape_controls(format_bits(data, output_format)).replace("\n", "↵")
            verdict = verdict._replace(outcome=f"{verdict.outcome} As {output_format}: {shown}")
    lines = lab_verdict_lines(verdict, width)
    if len(lines) > height:
        lines = lab_verdict_lines(verdict._replace(caveat=verdict.short_caveat), width)
    room = height - len(lines)
    if scene.selected_group is not None:
        why = group_coverage_text(code, scene.selected_group)
    else:
        position = code.positions[0] if scene.focused_position is None else scene.focused_position
        why = bit_coverage_text(code, position)
        if len(paragraph(why, width)) > room:
            why = bit_coverage_text(code, position, brief=True)
    extra = wrap(highlight_checks(why, code, "faint"), width)
    if room > len(extra):
        lines += [[], *extra]
    elif room == len(extra) or (room > 0 and scene.selected_group is not None):
        lines += extra
    return padded(lines, height)


def _as_sentence(clause: str) -> str:
    return f"{clause[0].upper()}{clause[1:]}."
