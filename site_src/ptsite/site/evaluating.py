"""From a round's folder to its evaluation."""

from pathlib import Path

from ptsite.evaluation.round import evaluate
from ptsite.model.evaluation import Evaluation
from ptsite.model.problems import Problems
from ptsite.reading.round import read_round


def evaluate_folder(folder: Path, problems: Problems) -> Evaluation:
    """Only warnings join `problems`. Notes, such as the findings, are left to `ptsite check`."""
    found = Problems()
    evaluation = evaluate(read_round(folder, found))
    problems.extend(each for each in (*found, *evaluation.problems) if each.severity != "note")
    return evaluation
