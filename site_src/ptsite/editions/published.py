"""Decides what the site shows of a round."""

from collections.abc import Mapping
from dataclasses import replace

from ptsite.document.publication import Publication
from ptsite.exports.figures import figures_of
from ptsite.model.evaluation import Evaluation
from ptsite.model.problems import Problems
from ptsite.model.site import Site
from ptsite.report.publication import publish
from ptsite.wording.language import Wording


def publication_of(
    evaluation: Evaluation,
    site: Site,
    wordings: Mapping[str, Wording],
    problems: Problems,
    *,
    preview: bool = False,
) -> Publication:
    publication = publish(evaluation, site, wordings, problems)
    if evaluation.round.status == "announced" or not evaluation.round.measurands:
        return publication
    return replace(publication, figures=figures_of(evaluation))
