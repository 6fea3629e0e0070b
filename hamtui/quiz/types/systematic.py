"""Questions on systematic form: H from G, G from H, and reducing a G."""

from collections.abc import Iterator
from functools import partial

from hamtui.codec.analysis.systematic import (
    Reduction,
    dual_matrix,
    identity,
    identity_in,
    reduction,
)
from hamtui.codec.bits import Rows, first_dependent, transposed, xor
from hamtui.codec.definitions.positional import parity_bits_for
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.explain.diagnosis.mistakes import Fault, Findings, Pitfalls, luck_in_bits
from hamtui.explain.step import Fact, Step, hint_step
from hamtui.explain.theory.systematic import form_name, partner_steps, reducing_steps, spaced
from hamtui.quiz.answers.rows import join_rows, rows_format, split_rows
from hamtui.quiz.pack_keys import FROM_G, FROM_H, matrix_key
from hamtui.quiz.question import Given, Grid, Question
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.spellings import row_spellings
from hamtui.quiz.stable_random import StableRandom

_FEWEST_ROWS, _MOST_ROWS = 2, 8


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    k = min(max(k, _FEWEST_ROWS), _MOST_ROWS)
    g = _generator(k, parity_bits_for(k), rng)
    if rng.chance(0.35):
        return {"to_reduce": join_rows(scrambled(g, rng))}
    if notation.parity_comes_first:
        g = tuple(row[k:] + row[:k] for row in g)
    h = dual_matrix(g, identity_in(g) or ())
    return {"from_g": join_rows(g)} if rng.chance(0.6) else {"from_h": join_rows(h)}


def _generator(k: int, r: int, rng: StableRandom) -> Rows:
    """[I P] for a code that corrects an error, with a P that is not its own transpose."""
    usable = [f"{row:0{r}b}" for row in range(2**r) if row.bit_count() > 1]
    while (p := tuple(rng.sample(usable, k))) == transposed(p):
        pass
    return tuple(unit + row for unit, row in zip(identity(k), p, strict=True))


def scrambled(matrix: Rows, rng: StableRandom) -> Rows:
    """After a few row operations, which leave no identity at the left."""
    rows, added = list(matrix), 0
    while added < len(rows) or reduction(tuple(rows)).operations[1:] == ():
        one, other = rng.sample(range(len(rows)), 2)
        rows[one], added = xor(rows[one], rows[other]), added + 1
    return tuple(rows)


def _ask(notation: Notation, given: Given) -> Question:
    (key, text), *_ = given.items()
    name, matrix = "H" if key == "from_h" else "G", split_rows(text)
    own = Notation(generator=matrix) if name == "G" else Notation(check_matrix=matrix)
    code = own.code_of_length(len(matrix[0]))
    if key == "to_reduce":
        task, wanted, identity_first = "Bring G to systematic form, by row operations.", "G", True
        right, steps, hints, faults = _reducing(matrix)
    else:
        wanted = "G" if name == "H" else "H"
        if not (columns := identity_in(matrix, left_first=name == "G")):
            raise InputError(f"{key} has no identity at either end. Give it in systematic form.")
        left = columns.start == 0
        identity_first = not left
        task = (
            f"{name} is in the form {form_name(name, left)}. "
            f"Write {wanted} as {form_name(wanted, identity_first)}."
        )
        right, steps = (
            dual_matrix(matrix, columns),
            partner_steps(name, matrix, tuple(columns), code.positions),
        )
        hints, faults = [steps[0], steps[1]._replace(figure=())], [*_slips(matrix, right, left)]
    answer, bar = join_rows(right), len(right) if identity_first else code.length - len(right)
    form = form_name(wanted, identity_first)
    return Question(
        code=code,
        task=task,
        facts=[Fact.of_matrix(name, matrix)],
        answer_format=rows_format(f"{wanted} = {form}", len(right), code.length, wanted),
        answer=answer,
        spellings=row_spellings,
        steps=steps,
        pitfalls=Pitfalls(
            answer, faults.copy, partial(_examine, right), partial(luck_in_bits, answer)
        ),
        hints=hints,
        grid=Grid.if_it_fits(f"{wanted} = {form}", len(right), code.length, bar),
    )


def _reducing(matrix: Rows) -> tuple[Rows, list[Step], list[Step], list[Fault]]:
    reduced, k = reduction(matrix), len(matrix)
    if reduced.pivots[-1] != k - 1:
        raise InputError(
            f"Row operations cannot make [I P] of to_reduce: its first {k} columns are dependent. "
            "Swap some columns."
        )
    steps = reducing_steps("G", reduced, range(1, len(matrix[0]) + 1))
    rule = "Column by column, swap a 1 onto the diagonal, and XOR its row into the others with a 1."
    result = Step("Result", ("That is G = [I P].",), figure=spaced(reduced.rows, k))
    return (
        reduced.rows,
        [*steps, result],
        [hint_step(rule), *steps[:-1]],
        [*_unfinished(matrix, reduced)],
    )


def _unfinished(matrix: Rows, reduced: Reduction) -> Iterator[Fault]:
    k, n, rows = len(matrix), len(matrix[0]), list(matrix)
    for column in range(k):
        found = next(index for index in range(column, k) if rows[index][column] == "1")
        rows[column], rows[found] = rows[found], rows[column]
        rows[column + 1 :] = [
            xor(row, rows[column]) if row[column] == "1" else row for row in rows[column + 1 :]
        ]
    yield Fault("half-reduced", "below", join_rows(rows), "the ones above the diagonal are left")
    kept = [unit + row[k:] for unit, row in zip(identity(k), matrix, strict=True)]
    yield Fault("half-reduced", "left", join_rows(kept), "an operation changes the whole row")
    for operation in reduced.operations[:-1]:
        part_way = join_rows([f"{row:0{n}b}" for row in operation.result])
        yield Fault("half-reduced", "stopped", part_way, "some columns are left", 0.3)


def _slips(matrix: Rows, right: Rows, left: bool) -> Iterator[Fault]:
    """`left` is the side of the given matrix's identity, and so of the answer's other part."""
    height, size = len(matrix), len(right)
    given = "".join(row[height:] if left else row[:-height] for row in matrix)
    copied = [given[start : start + height] for start in range(0, len(given), height)]
    turned = [row[:height] if left else row[size:] for row in right]

    def joined(part: list[str], on_the_left: bool) -> str:
        pairs = zip(part, identity(size), strict=True)
        return join_rows([one + unit if on_the_left else unit + one for one, unit in pairs])

    yield Fault("not-transposed", "copied", joined(copied, left))
    yield Fault("identity-misplaced", "same end", joined(turned, not left))
    for mistake in "not-transposed", "identity-misplaced":
        yield Fault(mistake, "both", joined(copied, not left), chance=0.2)


def _examine(right: Rows, answer: str) -> Findings:
    theirs, own = ([int(row, 2) for row in rows] for rows in (split_rows(answer), right))
    inside = all(first_dependent([*own, row]) is not None for row in theirs)
    if inside and first_dependent(theirs) is None:
        return Findings(
            difference="Yours is a matrix of the same code, but not in the form asked for."
        )
    row = next(index for index in range(len(own)) if own[index] != theirs[index])
    return Findings(
        difference=f"Your answer first differs in row {row + 1}, which is {right[row]}."
    )


SYSTEMATIC = QuestionType(
    name="systematic",
    title="Systematic form",
    frequency=6,
    sizes=((3, 4), (4,), (4, 5)),
    key_sets=((FROM_G,), (FROM_H,), (matrix_key("to_reduce", "G"),)),
    tasks=("from_g", "from_h", "to_reduce"),
    generate=_generate,
    ask=_ask,
    mistakes=("not-transposed", "identity-misplaced", "half-reduced"),
    uses_own_code=False,
)
