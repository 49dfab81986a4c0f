"""A round's publication as its present files give it."""

from collections.abc import Mapping
from dataclasses import replace

from ptsite.document.publication import Publication
from ptsite.editions.changes import criteria_changes
from ptsite.editions.store import StoredEdition
from ptsite.evaluation.public import public_view
from ptsite.exports.round_json import figures_of
from ptsite.model.editions import EditionInfo
from ptsite.model.evaluation import Evaluation
from ptsite.model.problems import Problems
from ptsite.model.site import Site
from ptsite.report.publication import publish
from ptsite.wording.language import Wording


def working_publication(
    evaluation: Evaluation,
    site: Site,
    wordings: Mapping[str, Wording],
    problems: Problems,
    editions: tuple[StoredEdition, ...],
    info: EditionInfo | None = None,
) -> Publication:
    """Write the documents and figures from the present files, as edition `info` if given."""
    changes = criteria_changes(editions, evaluation.round)
    public = public_view(evaluation)
    publication = publish(public, site, wordings, problems, edition=info, criteria_changes=changes)
    if not (publication.reports and evaluation.round.measurands):
        return publication
    figures = figures_of(public)
    if info:
        figures["round"]["issued"] = info.issued.isoformat()
    return replace(publication, figures=figures)
