"""The printed key to one paper: a table of its answers, and then their working."""

from html import escape

from hamtui.explain.step import Step
from hamtui.quiz.kinds import KINDS
from hamtui.quiz.question import figure
from hamtui.sheets.sheet import Item, Paper, Sheet


def key_html(sheet: Sheet, paper: Paper) -> str:
    """It is one table, because a browser repeats a table's head on every page."""
    head = f"<div class='running'><span>Key to sheet {paper.stamp}</span><b>{paper.mark}</b></div>"
    rows = [
        f"<h2>Key: {escape(sheet.title)}</h2>{_answers(paper)}",
        *map(_solution, paper.items),
        f"<p class='note'>To make this sheet again: <code>{escape(sheet.command)}</code></p>",
    ]
    body = "\n".join(f"<tr><td>{row}</td></tr>" for row in rows)
    return (
        f"<table class='key'><thead><tr><td>{head}</td></tr></thead>\n"
        f"<tbody>\n{body}\n</tbody></table>"
    )


def _answers(paper: Paper) -> str:
    rows = [["", "Question", "Answer", "Marks"]]
    for item in paper.items:
        answer, title = f"<code>{item.answer}</code>", KINDS[item.kind].title
        rows.append([str(item.number), title, answer, figure(item.marks or 0)])
    rows.append(["", "Total", "", figure(sum(item.marks or 0 for item in paper.items))])
    if not paper.items[0].marks:
        rows = [row[:-1] for row in rows[:-1]]
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return f"<table class='answers'>{body}</table>"


def _solution(item: Item) -> str:
    question = item.question
    given = [f"{k}: {v}" for k, v in question.facts.items() if "\n" not in v]
    asked = " ".join([question.task, "; ".join(filter(None, [*given, question.convention]))])
    answer = f"<p><b>{item.number}. Answer: {item.answer}</b></p>"
    steps = "".join(map(_step, question.steps))
    return (
        f"<div class='solution'>{answer}<p class='note'>{escape(asked)}</p>"
        f"<table>{steps}</table></div>"
    )


def _step(step: Step) -> str:
    notes, lines = "<br>".join(map(escape, step.notes)), escape("\n".join(step.figure))
    drawn = f"<pre>{lines}</pre>" if lines else ""
    return f"<tr><th>{escape(step.title)}</th><td>{notes}{drawn}</td></tr>"
