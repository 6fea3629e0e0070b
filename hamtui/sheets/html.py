"""A worksheet as one page of HTML that prints well."""

from html import escape
from pathlib import Path

from hamtui.explain.step import Step
from hamtui.quiz.question import Question
from hamtui.sheets.sheet import Item, Sheet

_BOXES_IN_A_ROW = 24


def as_html(sheet: Sheet) -> str:
    style = Path(__file__).with_name("sheet.css").read_text(encoding="utf-8")
    title = escape(sheet.title)
    questions, key = ("\n".join(map(draw, sheet.items)) for draw in (_question, _solution))
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
<header><h1>{title}</h1><p class="name">Name <span class="blank"></span></p></header>
<p>{escape(sheet.description)}</p>
<p class="note">Convention: {sheet.convention}.</p>
<ol class="questions">
{questions}
</ol>
<section class="key">
<h2>Key: {title}</h2>
<ol>
{key}
</ol>
<p class="note">To make this sheet again: <code>{escape(sheet.command)}</code></p>
</section>
</body>
</html>
"""


def _question(item: Item) -> str:
    question = item.question
    facts = escape("\n".join(question.fact_lines))
    size = " class='long'" * (question.code.length > 48)
    return (
        f"<li><p><b>{escape(question.task)}</b> <span class='note'>{question.convention}</span></p>"
        + f"<pre{size}>{facts}</pre>" * bool(facts)
        + _cells(question)
        + f"<p class='answer'>{_answer_space(question)} "
        f"<span class='note'>Answer with {escape(question.form.hint)}.</span></p></li>"
    )


def _cells(question: Question) -> str:
    """The word in boxes under its positions, with an empty box for each bit to find."""
    cells = [
        f"<span><small>{position}</small><i>{bit.strip('?')}</i></span>"
        for position, bit in zip(question.code.positions, question.cells, strict=False)
    ]
    rows = (cells[i : i + _BOXES_IN_A_ROW] for i in range(0, len(cells), _BOXES_IN_A_ROW))
    return "".join(f"<div class='cells'>{''.join(row)}</div>" for row in rows)


def _answer_space(question: Question) -> str:
    if grid := question.grid:
        return "<br>".join(["<i></i>" * grid.columns] * grid.rows)
    if "?" in question.cells and not question.cells.strip("?"):
        return ""  # the boxes above are the answer
    return "<i></i>" * question.form.bits or "<span class='blank'></span>"


def _solution(item: Item) -> str:
    rows = "".join(map(_step, item.question.steps))
    return f"<li><b>{item.key}</b><table>{rows}</table></li>"


def _step(step: Step) -> str:
    notes, figure = "<br>".join(map(escape, step.notes)), escape("\n".join(step.figure))
    figure = f"<pre>{figure}</pre>" if figure else ""
    return f"<tr><th>{escape(step.title)}</th><td>{notes}{figure}</td></tr>"
