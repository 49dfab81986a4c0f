"""Opens one round of a project, for the commands that write something about it."""

from pathlib import Path

from ptsite.model.evaluation import Evaluation
from ptsite.model.problems import Problems
from ptsite.model.site import Site
from ptsite.reading.site import read_site
from ptsite.site.evaluating import evaluate_folder
from ptsite.site.project import settings_file, wordings_of
from ptsite.wording.language import Wording


def open_round(folder: Path, problems: Problems) -> tuple[Evaluation, Site, dict[str, Wording]]:
    evaluation = evaluate_folder(folder.resolve(), problems)
    site = read_site(settings_file(folder), problems)
    wordings = wordings_of(site, problems)
    problems.refuse_if_faulty()
    return evaluation, site, wordings
