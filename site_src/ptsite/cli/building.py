"""The commands that evaluate rounds and build the site."""

import sys

from typer import Context

from ptsite.cli.parameters import RoundFolder, console_of


def evaluate(context: Context, round_folder: RoundFolder) -> None:
    from ptsite.evaluation.round import evaluate as evaluate_round
    from ptsite.exports.scores import scores_table
    from ptsite.reading.round import read_round

    with console_of(context).collecting() as problems:
        evaluation = evaluate_round(read_round(round_folder, problems))
        problems.extend(each for each in evaluation.problems if each.severity != "note")
    sys.stdout.buffer.write(scores_table(evaluation).encode("utf-8"))


def check() -> None:
    pass


COMMANDS = (evaluate, check)
