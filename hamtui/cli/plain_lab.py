"""The Lab in line mode, for a terminal that cannot move its cursor."""

from hamtui.cli.output import Output
from hamtui.cli.plain import plain_quiz, read_line
from hamtui.cli.tables import print_decoded
from hamtui.codec.errors import InputError
from hamtui.codec.words import read_received, read_word
from hamtui.explain.experiment import Experiment
from hamtui.quiz.forms import position_form
from hamtui.quiz.plan import Plan

_COMMANDS = "a position to flip, data BITS, word BITS, working, quiz or quit"


def plain_lab(experiment: Experiment, output: Output) -> int:
    shown = None
    while True:
        if experiment is not shown:
            shown = experiment
            print_decoded(output, experiment)
            output.say(f"Type {_COMMANDS}.")
        try:
            line = read_line()
            if line.lower() == "quiz":
                return plain_quiz(Plan(experiment.notation), output)
            if line.lower() == "working":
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
        return Experiment.sending(notation, read_word(rest))
    if command.lower() == "word":
        return Experiment.receiving(notation, read_received(rest, notation.convention))
    position = position_form(experiment.code, _COMMANDS).read(line)
    return experiment.flip(int(position)) if position.isdigit() else experiment
