"""Opens one round of a project, for the commands that write something about it."""

from pathlib import Path

from ptsite.evaluation.round import evaluate
from ptsite.model.evaluation import Evaluation
from ptsite.model.problems import Problems
from ptsite.model.site import Site
from ptsite.reading.round import read_round
from ptsite.reading.site import read_site
from ptsite.site.project import settings_file, wordings_of
from ptsite.wording.language import Wording


def open_round(folder: Path, problems: Problems) -> tuple[Evaluation, Site, dict[str, Wording]]:
    """Findings are left to `check`; only the evaluation's warnings join `problems`."""
    evaluation = evaluate(read_round(folder.resolve(), problems))
    problems.extend(each for each in evaluation.problems if each.severity != "note")
    site = read_site(settings_file(folder), problems)
    wordings = wordings_of(site, problems)
    problems.refuse_if_faulty()
    return evaluation, site, wordings
