"""Each participant's page, which an assessor can read without the report."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ptsite.document.blocks import Block, Blocks, Document, Facts, Paragraph
from ptsite.document.inlines import Inlines, Link, Target
from ptsite.evaluation.hints.rules import Hint
from ptsite.evaluation.methods import method_of
from ptsite.model.measurand import Measurand
from ptsite.report.context import Context
from ptsite.report.documents.assembly import labels_of
from ptsite.report.helpers.blocks import grouped_paragraphs, joined, paragraph, section
from ptsite.report.helpers.definitions import definition_line
from ptsite.report.sections.advice import ADVICE_ANCHOR, advice_blocks
from ptsite.report.sections.cover import (
    cover,
    day_of_issue,
    form_lines,
    issuer,
    notices,
    report_identifier,
    status_mark,
)
from ptsite.report.sections.participant_charts import ParticipantCharts
from ptsite.report.sections.participant_summary import participant_summary
from ptsite.report.sections.participants import participant_tables, reported_by
from ptsite.report.sections.reference_methods import brief_lines
from ptsite.report.sections.remarks import own_remarks
from ptsite.report.sections.scoring import scoring_blocks
from ptsite.report.sections.worked_table import WorkedTable
from ptsite.report.view_model import MeasurandView, RoundView


def describe_participants(
    context: Context, hints: Mapping[str, Sequence[Hint]]
) -> tuple[Document, ...]:
    """One document for each code, in the order of the codes."""
    if not context.evaluation.measurands:
        return ()
    pages = _Pages(RoundView.of(context))
    return tuple(pages.describe(code, hints.get(code, ())) for code in context.round.participants)


class _Pages:
    """Writes the pages, and computes once what they all share."""

    def __init__(self, view: RoundView) -> None:
        self._view = view
        self._tables = view.once(participant_tables)
        self._charts = ParticipantCharts(view)
        self._worked = WorkedTable(view)
        issued = day_of_issue(view, view.round.issued)
        self._identifier = report_identifier(view)
        status = view.say(f"language.status.{view.round.status}")
        number = self._identifier if self._identifier != view.round.code else ""
        self._cover = cover(view, issued, {"number": (number,), "status": (status,)})
        self._criteria: dict[tuple[str, ...], Blocks] = {}
        self._blank = Document(
            "participant",
            view.wording.language,
            view.round.code,
            "",
            view.plain(view.round.title),
            self._identifier,
            issuer(view),
            blocks=(),
            notices=notices(view, "participant"),
            date=issued.isoformat() if issued else "",
            form=form_lines(view, "report"),
            mark=status_mark(view, "participant"),
        )
        self._source = self._section("source", *self._provenance())

    def describe(self, code: str, hints: Sequence[Hint]) -> Document:
        """One participant's page, with its sections in reading order."""
        view = self._view
        reported = reported_by(code, view.published)
        blocks = (
            *self._section("results", *self._results(code, reported), *own_remarks(view, code)),
            *self._section(ADVICE_ANCHOR, *advice_blocks(view, code, hints)),
            *self._section("worked", *self._worked.blocks(code, reported)),
            *self._criteria_of(reported),
            *self._source,
        )
        return replace(
            self._blank,
            participant=code,
            kind_name=view.say("participant.kind", code=code),
            cover=Facts(((self._line("code"), (code,)), *self._cover.entries)),
            summary=participant_summary(view, code, hints),
            blocks=blocks,
            labels=labels_of(blocks, view.wording),
            end=view.say("participant.end", code=code, round=view.round.code),
        )

    def _line(self, key: str) -> Inlines:
        return self._view.line(f"participant.{key}")

    def _section(self, anchor: str, *blocks: Block) -> Blocks:
        title = self._line(f"title.{anchor}")
        return section(self._view, anchor, *blocks, title=title, numbered=False)

    def _results(self, code: str, reported: list[MeasurandView]) -> Iterator[Block]:
        if table := self._tables.get(code):
            yield table
            yield from self._charts.figures(code, reported, table.anchor)

    def _criteria_of(self, reported: list[MeasurandView]) -> Blocks:
        """The scoring criteria of the measurands that the participant reported."""
        view, key = self._view, tuple(each.slug for each in reported)
        if key not in self._criteria:
            measurands = [each.measurand for each in reported]
            lead = grouped_paragraphs(view, measurands, self._basis)
            self._criteria[key] = self._section(
                "criteria", *lead, *scoring_blocks(view, measurands)
            )
        return self._criteria[key]

    def _basis(self, measurand: Measurand) -> Iterator[Inlines]:
        if measurand.is_difference:
            yield definition_line(self._view, measurand, "participant.convention")
        if method_of(measurand).has_value:
            yield from brief_lines(self._view, measurand)

    def _provenance(self) -> Iterator[Block]:
        view = self._view
        link = Link(Target("report"), (self._identifier,))
        lines = [view.line("participant.source.report", report=link)]
        if edition := view.edition:
            issued = view.wording.date(edition.issued)
            lines.append(
                view.line("participant.source.edition", number=edition.identifier, date=issued)
            )
        if edition and edition.replaces:
            lines.append(view.line("participant.source.replaces", replaced=edition.replaces))
        lines.append(view.line("participant.source.code"))
        yield Paragraph(joined(lines))
        if view.provider.contact and view.round.origin != "re-evaluation":
            contact = view.inline(view.provider.contact)
            yield paragraph(view, "participant.source.contact", contact=contact)
