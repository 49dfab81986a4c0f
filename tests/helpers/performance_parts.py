"""The numerical sections of a small round, put together as a document that tests can read."""

from functools import cache

from helpers.builders import CHECKOUT, measurand, result, round_of, site, wordings
from ptsite.document.blocks import Document
from ptsite.evaluation.hints.rules import hints_of
from ptsite.evaluation.public import public_view
from ptsite.evaluation.round import evaluate
from ptsite.model.problems import Problems
from ptsite.reading.round_file.round import read_round
from ptsite.report.context import Context
from ptsite.report.documents.assembly import labels_of
from ptsite.report.documents.participant_page import describe_participants
from ptsite.report.sections.assigned_values import assigned_values_section
from ptsite.report.sections.conclusions import conclusions_section
from ptsite.report.sections.drift import drift_section
from ptsite.report.sections.homogeneity import homogeneity_section
from ptsite.report.sections.participants import participants_section
from ptsite.report.sections.points.section import points_section
from ptsite.report.sections.results import results_section
from ptsite.report.sections.scoring import scoring_section
from ptsite.report.sections.summary import summary_blocks
from ptsite.report.view_model import RoundView

WORDINGS = wordings()


def context_of(this, language="en", **more):
    return Context(public_view(evaluate(this)), site(), WORDINGS[language], Problems(), **more)


def document_of(context, blocks):
    labels = labels_of(blocks, context.wording)
    return Document("report", context.wording.language, "", "", "", "", "", blocks, labels=labels)


def report_of(this, language="en"):
    view = RoundView.of(context_of(this, language))
    blocks = (
        *summary_blocks(view),
        *homogeneity_section(view),
        *drift_section(view),
        *assigned_values_section(view),
        *scoring_section(view, [each.measurand for each in view.published]),
        *results_section(view),
        *points_section(view),
        *participants_section(view),
        *conclusions_section(view),
    )
    return document_of(view, blocks)


def pages_of(this, language="en", **more):
    context = context_of(this, language, **more)
    pages = describe_participants(context, hints_of(context.evaluation))
    return {page.participant: page for page in pages}


def grid(uncertainty="0.1", **rows):
    """Results at the points 1, 2, … from each code's values; "-" is not reported."""
    return [
        result(code, str(index), value, uncertainty)
        for code, values in rows.items()
        for index, value in enumerate(values.split(), 1)
        if value != "-"
    ]


def against_zero(results, round=None, **settings):
    """A round whose assigned value is 0 ± 0.1 at every point."""
    given = {str(key): ("0.00", "0.10") for key in range(1, max(int(r.point) for r in results) + 1)}
    return round_of(measurand(results, given, **settings), **round or {})


@cache
def shipped(name):
    return read_round(CHECKOUT / "rounds" / name, Problems())
