"""A question on the screen: its statement, its board, and the student's notes on the checks."""

from dataclasses import replace
from itertools import product

from hamtui.codec.description import describe
from hamtui.codec.labels import check_names
from hamtui.codec.notation import Notation
from hamtui.explain.working import method_for
from hamtui.quiz.question import ConventionScope, GuidedStep, Question
from hamtui.quiz.rounds.attempt import PICK, Attempt
from hamtui.render.palette import group_role
from hamtui.render.targets import GroupTarget
from hamtui.render.text import Line, Span, flow, left_and_right, paragraph, width_of, wrap
from hamtui.render.word.scene import ExtraRow, Scene


def statement_lines(question: Question, student_notation: Notation, width: int) -> list[Line]:
    """Draw the task and its facts. The convention is highlighted if it is not the student's."""
    used = question.required_code.convention if question.cells else student_notation.convention
    unfamiliar = (used.order, used.parity) != (student_notation.order, student_notation.parity)
    role = "chip-warn" if unfamiliar else "faint"
    indent = max((len(fact.label) for fact in question.facts), default=0) + 2
    parts = [
        [Span(f"{fact.label}:".ljust(indent), "faint"), Span(";  ".join(fact.rows), "bold")]
        for fact in question.facts
        if not fact.matrix
    ]
    task = paragraph(question.task_with_setting, width, "bold")
    blocks = [task, *(wrap(part, width) for part in parts)]
    _place_title(blocks, question, role, width)
    return paragraph(question.prompt, width) + [line for block in blocks for line in block]


def _place_title(blocks: list[list[Line]], question: Question, role: str, width: int) -> None:
    """Put the code's title at the end of a line that has room, or else on a line of its own."""
    titles = [question.convention_text]
    if question.scope is ConventionScope.FULL and (question.cells or len(titles[0]) > width):
        titles.append(describe(question.required_code, short=True))  # the board shows the rest
    for title, block in product(titles, blocks):
        if width_of([*block[-1], Span(title)]) + 3 <= width:
            block[-1] = left_and_right(block[-1], [Span(title, role)], width)
            return
    blocks.append(paragraph(titles[-1] if len(titles[0]) > width else titles[0], width, role))


def question_scene(
    attempt: Attempt, guided_step: GuidedStep | None, exam_style: bool, picked: int | None = None
) -> Scene | None:
    """Return the scene of an open question. It adds only the help that the student asked for.

    `picked` is the position that is written as the answer.
    """
    question, scratch = attempt.question, attempt.scratch
    code, blanks = question.code, question.blanks
    if code is None or question.grid:
        return None
    hide_groups = (
        exam_style or bool(question.matrix_symbols) or not method_for(code).checks_by_groups
    )
    steps = [*attempt.hints, *(entry.guided_step.step for entry in attempt.guided_entries)]
    is_decoding = bool(question.received and question.cells and not question.data)
    shows_checks = is_decoding and not hide_groups
    rows = sorted({step.group for step in steps if step.group is not None}) if shows_checks else []
    coming = [group for group in range(len(code.groups)) if group not in rows]
    corrections = {  # the correct bit at each position where a guided entry is wrong
        step.position: step.answer
        for step, _ in attempt.guided_entries
        if step.position is not None and scratch.bits.get(step.position, step.answer) != step.answer
    }
    # This row is drawn even when it is empty, to leave room for the correct answer.
    corrections_row = ExtraRow("correct" if corrections else "", corrections, corrections)
    picks = [*scratch.tags, *([] if picked is None else [picked])]
    return Scene(
        code,
        code.with_bits(question.word, scratch.bits, scratch.bits.values()),
        "yours" if blanks else "received",
        data=question.data,
        cursor=scratch.cursor,
        highlighted=frozenset(guided_step.step.highlighted if guided_step else ()),
        given=set(code.positions) - set(blanks) if blanks else (),
        tags=dict.fromkeys(picks, PICK) | dict.fromkeys(corrections, "✗"),
        shown_groups=rows,
        coming_groups=coming if shows_checks and guided_step else (),
        reserve_results=shows_checks,
        matrices=question.matrix_symbols,
        extra_rows=[corrections_row] if question.word else [],
        hide_groups=hide_groups,
    )


def coming_check_lines(scene: Scene) -> list[Line]:
    """Draw a line under the board for each check that guided mode has yet to ask for."""
    remark = Span(" is not checked yet", "faint")
    return [[*scene.group_label(group), remark] for group in scene.coming_groups]


def marked_scene(attempt: Attempt) -> Scene | None:
    """Return the scene that compares the student's answer with the correct one. No cell moves."""
    assert attempt.result is not None
    if (scene := question_scene(attempt, None, exam_style=False)) is None:
        return None
    question, code, answer = attempt.question, scene.code, attempt.result.answer
    scene = replace(scene, cursor=None, shown_groups=(), tags={})
    if question.blanks:
        expected = question.word_with_answer(question.answer) or ""
        given = question.word_with_answer(answer or "") or (
            scene.word if attempt.result.unfinished else question.word
        )
        wrong = code.differing_positions(given, expected)
        row = ExtraRow("correct", dict(zip(code.positions, expected, strict=True)), wrong)
        tags = {position: "✗" for position in wrong if given[code.index(position)] != "?"}
        anchor = min(wrong, default=None)
        return replace(scene, word=given, extra_rows=[row], tags=tags, anchor=anchor)
    if not question.received:
        return scene
    result = code.decode(question.received)
    flipped = () if result.position is None else (result.position,)
    scene = replace(scene, flipped=flipped, anchor=result.position)
    if _answer_is_data_cells(question) and answer:
        given_at = dict(zip(code.data_positions, answer, strict=True))
        expected_at = dict(zip(code.data_positions, question.answer, strict=True))
        wrong = [p for p in code.data_positions if given_at[p] != expected_at[p]]
        rows = [ExtraRow("yours", given_at, wrong, "bad"), ExtraRow("correct", expected_at, wrong)]
        return replace(scene, extra_rows=rows)
    if question.other_answers is not None and answer and answer.isdigit():
        scene = replace(scene, tags={int(answer): "✓" if attempt.result.correct else "✗"})
    if result.corrected:
        bits = dict(zip(code.positions, result.corrected, strict=True))
        return replace(scene, extra_rows=[ExtraRow("sent", bits, flipped)])
    return scene


def board_compares_answer(attempt: Attempt) -> bool:
    """Return whether `marked_scene` shows the student's bits aligned with the correct bits."""
    question, answer = attempt.question, attempt.result and attempt.result.answer
    return bool(answer and (question.word_with_answer(answer) or _answer_is_data_cells(question)))


def _answer_is_data_cells(question: Question) -> bool:
    return question.asks_for_data and question.required_code.systematic


def groups_for_notes(question: Question) -> list[int]:
    """Return the groups whose checks the student can take notes on, in written order."""
    code = question.code
    if not (code and (question.cells or question.received) and method_for(code).checks_by_groups):
        return []
    if question.received is None and question.data:  # follow the order of the parity bits
        positions = [group.parity_position for group in code.groups]
        order = [g if p is None else code.index(p) for g, p in enumerate(positions)]
        return sorted(range(len(order)), key=lambda group: order[group])
    return code.displayed_groups


def notes_lines(attempt: Attempt, cursor: int | None, width: int) -> list[Line]:
    items = []
    for group in groups_for_notes(attempt.question):
        code = attempt.question.required_code
        note, target = attempt.scratch.notes.get(group, " "), GroupTarget(group)
        label = "  overall" if code.groups[group].overall else check_names(code)[group]
        name = Span(f"{label} ", group_role(code, group), target)
        items.append([name, Span(f"[{note}]", "chip-accent" if group == cursor else "", target)])
    if not items or (attempt.result and not attempt.scratch.notes):
        return []
    items[0].insert(0, Span("your notes  " if width >= 60 else "notes ", "faint"))
    lines = flow(items, width)
    is_checking = attempt.question.received and not attempt.question.data
    remark = Span(f"   {'1 = check fails' if is_checking else 'optional'}; not scored", "faint")
    if width_of([*lines[-1], remark]) <= width:
        lines[-1].append(remark)
    return lines
