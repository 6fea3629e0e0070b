"""A question as the student's paper: what is asked, its cells, and the notes on its checks."""

from dataclasses import replace

from hamtui.codec.labels import check_names
from hamtui.codec.notation import Notation
from hamtui.explain.working import method_for
from hamtui.quiz.question import GuidedStep, Question
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.render.palette import hue
from hamtui.render.targets import Group
from hamtui.render.text import Line, Span, flow, paragraph, spread, width_of, wrap
from hamtui.render.word.scene import Row, Scene

_NOTES_NAME = "your notes  "


def statement(question: Question, student: Notation, width: int) -> list[Line]:
    """The convention stands out when it is not the one that the student is used to."""
    used = question.word_code.convention if question.cells else student.convention
    foreign = (used.order, used.parity) != (student.order, student.parity)
    convention = [Span(question.convention_text, "chip-warn" if foreign else "faint")]
    indent = max((len(fact.label) for fact in question.facts), default=0) + 2
    parts = [[Span(question.task, "bold")]] + [
        [Span(f"{fact.label}:".ljust(indent), "faint"), Span(";  ".join(fact.rows), "bold")]
        for fact in question.facts
        if not fact.matrix
    ]
    blocks = [wrap(part, width) for part in parts]
    beside = next((b for b in blocks if width_of(b[-1] + convention) + 3 <= width), None)
    if beside:
        beside[-1] = spread(beside[-1], convention, width)
    else:
        blocks.append(paragraph(question.convention_text, width, convention[0].role))
    return paragraph(question.lead, width) + [line for block in blocks for line in block]


def paper_scene(attempt: Attempt, prompt: GuidedStep | None, bare: bool) -> Scene | None:
    """The cells before the answer. Only help that was asked for shows more than the question."""
    question, scratch = attempt.question, attempt.scratch
    code, blanks = question.code, question.blanks
    if code is None or question.grid:
        return None
    bare = bare or bool(question.matrices) or not method_for(code).checks_by_groups
    steps = [*attempt.hints, *(entry.prompt.step for entry in attempt.entries)]
    being_checked = bool(question.received and question.cells and not question.data)
    shows_checks = being_checked and not bare
    rows = sorted({step.group for step in steps if step.group is not None}) if shows_checks else []
    slips = {  # guided bits that are wrong, and what they should be
        step.position: step.answer
        for step, _ in attempt.entries
        if step.position is not None and scratch.bits.get(step.position, step.answer) != step.answer
    }
    return Scene(
        code,
        code.with_bits(question.word, scratch.bits, scratch.bits.values()),
        "yours" if blanks else "received",
        data=question.data,
        cursor=scratch.cursor,
        lit=frozenset(prompt.step.lit if prompt else ()),
        given=set(code.positions) - set(blanks) if blanks else (),
        marks=scratch.marks | dict.fromkeys(slips, "✗"),
        rows=rows,
        spare_rows=len(code.groups) - len(rows) if shows_checks and prompt else 0,
        room_for_checks=shows_checks,
        matrices=question.matrices,
        # This line is kept free for the right answer.
        under=[Row("right" if slips else "", slips, slips)] if question.word else [],
        bare=bare,
    )


def marked_scene(attempt: Attempt) -> Scene | None:
    """The same cells in the same place, with the student's answer set against the right one."""
    assert attempt.result is not None
    if (scene := paper_scene(attempt, None, bare=False)) is None:
        return None
    question, code, answer = attempt.question, scene.code, attempt.result.answer
    scene = replace(scene, cursor=None, rows=(), marks={})
    if question.blanks:
        right = question.filled(question.answer) or ""
        theirs = question.filled(answer or "") or question.word
        wrong = code.differences(theirs, right)
        row = Row("right", dict(zip(code.positions, right, strict=True)), wrong)
        marks = dict.fromkeys(wrong, "✗") if question.filled(answer or "") else {}
        return replace(
            scene, word=theirs, under=[row], marks=marks, anchor=min(wrong, default=None)
        )
    if not question.received:
        return scene
    result = code.decode(question.received)
    flipped = () if result.position is None else (result.position,)
    scene = replace(scene, flipped=flipped, anchor=result.position)
    if _is_data(question) and answer:
        theirs_at, right_at = (
            dict(zip(code.data_positions, bits, strict=True)) for bits in (answer, question.answer)
        )
        wrong = [p for p in code.data_positions if theirs_at[p] != right_at[p]]
        return replace(
            scene, under=[Row("yours", theirs_at, wrong, "bad"), Row("right", right_at, wrong)]
        )
    if question.other_answers is not None and answer and answer.isdigit():
        scene = replace(scene, marks={int(answer): "✓" if attempt.result.correct else "✗"})
    if result.corrected:
        bits = dict(zip(code.positions, result.corrected, strict=True))
        return replace(scene, under=[Row("sent", bits, flipped)])
    return scene


def lines_up_answer(attempt: Attempt) -> bool:
    """Whether the marked cells show the student's bits against the right ones."""
    answer = attempt.result.answer if attempt.result else None
    return bool(answer and (attempt.question.filled(answer) or _is_data(attempt.question)))


def _is_data(question: Question) -> bool:
    return question.asks_for_data and question.word_code.systematic


def noted_groups(question: Question) -> list[int]:
    """The checks that a student may take notes on, in the order in which they are written."""
    code = question.code
    if not (code and (question.cells or question.received) and method_for(code).checks_by_groups):
        return []
    if question.received is None and question.data:  # as its parity bits stand in the answer
        places = {group: code.groups[group].parity_position for group in range(len(code.groups))}
        return sorted(places, key=lambda g: g if places[g] is None else code.index(places[g] or 0))
    return [*code.syndrome_order, *range(code.syndrome_bits, len(code.groups))]


def notes_lines(attempt: Attempt, cursor: int | None, width: int) -> list[Line]:
    items = []
    for group in noted_groups(attempt.question):
        code = attempt.question.word_code
        note, target = attempt.scratch.notes.get(group, " "), Group(group)
        name = Span(f"{check_names(code)[group]} ", f"ink-{hue(code, group)}", target)
        items.append([name, Span(f"[{note}]", "chip-accent" if group == cursor else "", target)])
    if not items:
        return []
    items[0].insert(0, Span(_NOTES_NAME if width >= 60 else "notes ", "faint"))
    lines = flow(items, width)
    use = "1 if it fails" if attempt.question.received and not attempt.question.data else "free"
    remark = Span(f"   {use}; not scored", "faint")
    if width_of([*lines[-1], remark]) <= width:
        lines[-1].append(remark)
    return lines
