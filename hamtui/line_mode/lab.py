"""The Lab in line mode, for a terminal that cannot move its cursor."""

from hamtui.codec.errors import InputError
from hamtui.codec.readers.code_words import data_for, received_for
from hamtui.explain.lab.experiment import Experiment
from hamtui.line_mode.lesson import FORMULAS, LEARN, play_lesson, print_formulas
from hamtui.line_mode.lines import Lines
from hamtui.line_mode.quiz import plain_quiz
from hamtui.printing.output import Output
from hamtui.printing.tables import print_decoded
from hamtui.quiz.answers.position import position_format
from hamtui.quiz.selection.plan import Plan

_COMMANDS = "a position to flip, data BITS, word BITS, working, learn, formulas, quiz or quit"


def plain_lab(experiment: Experiment, output: Output) -> int:
    shown, lines = None, Lines()
    while True:
        if experiment is not shown:
            shown = experiment
            print_decoded(output, experiment)
            output.say(f"Type {_COMMANDS}.")
        try:
            line, notation = lines.read(), experiment.notation
            word = line.lower()
            if word == "quiz" or (
                word in LEARN and play_lesson(LEARN[word], notation, lines, output)
            ):
                return plain_quiz(Plan(notation), output, lines)
            if word in LEARN:
                shown = None
            elif word in FORMULAS:
                print_formulas(FORMULAS[word], notation, output)
            elif word == "working":
                output.steps(experiment.steps)
            else:
                experiment = _changed(experiment, line)
        except InputError as error:
            output.say(str(error))
        except EOFError:
            return 0


def _changed(experiment: Experiment, line: str) -> Experiment:
    command, _, rest = line.partition(" ")
    notation = experiment.notation
    if command.lower() == "data":
        return Experiment.sending(notation, data_for(notation, rest))
    if command.lower() == "word":
        return Experiment.receiving(notation, received_for(notation, rest))
    position = position_format(experiment.code, _COMMANDS).read(line)
    return experiment.flip(int(position)) if position.isdigit() else experiment
