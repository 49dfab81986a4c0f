"""A participant's certificate. It attests what was reported, and never competence."""

from collections.abc import Iterator
from datetime import date

from ptsite.document.blocks import Blocks, Cell, Document, Facts, Paragraph, Row, Table
from ptsite.document.inlines import Inlines, Link, Strong
from ptsite.model.evaluation import VERDICTS, Assessment
from ptsite.model.measurand import Measurand
from ptsite.model.values import PartialDate
from ptsite.report.composing import measurand_name, paragraph, point_names, text_columns
from ptsite.report.context import Context
from ptsite.report.front import form_lines, issuer, mark, origin_notices, person_line

_Scope = list[tuple[Measurand, str, list[str]]]
"""For each measurand, the points that met each fate."""


def describe_certificate(
    context: Context,
    code: str,
    name: str,
    number: str,
    issued: date | PartialDate,
    report_identifier: str,
    link: str | None,
) -> Document:
    """A laboratory with no result in time gets a certificate of registration, not participation."""
    this, wording, line = context.round, context.wording, context.wording.line
    scope = list(_scope(context, code))
    standing = _standing({fate for _, fate, _ in scope})
    facts: dict[str, Inlines] = {
        "code": (code,),
        "round": (this.code,),
        "report": (report_identifier,),
        "link": (Link(link, (link,)),) if link else (),
        "issued": (wording.date(issued),),
    }
    kind = "registration" if standing in ("silent", "late") else "participation"
    title = context.inline(this.title)
    blocks: Blocks = (
        paragraph(context, f"certificate.opening.{kind}"),
        Paragraph((Strong((name,)),)),
        paragraph(context, f"certificate.statement.{standing}", round=this.code, title=title),
        *(() if standing == "silent" else (_table(context, scope),)),
        paragraph(context, "certificate.limits"),
        paragraph(context, "certificate.confidential"),
        *(
            Paragraph(line("certificate.approved", person=person_line(context, person)))
            for person in this.approved_by
        ),
    )
    return Document(
        "certificate",
        wording.language,
        this.code,
        wording.say(f"certificate.kind.{kind}"),
        context.plain(this.title),
        number,
        issuer(context),
        blocks,
        Facts(tuple((line(f"certificate.cover.{key}"), v) for key, v in facts.items() if v)),
        origin_notices(context, "certificate"),
        participant=code,
        date=issued.isoformat(),
        form=form_lines(context, "certificate"),
        mark=mark(context, "report"),
        end=wording.say("certificate.end", identifier=number),
    )


def _scope(context: Context, code: str) -> Iterator[tuple[Measurand, str, list[str]]]:
    position = context.round.participants.index(code)
    for evaluated in context.evaluation.measurands:
        points: dict[str, list[str]] = {}
        for point in evaluated.points:
            points.setdefault(_fate(point.assessments[position]), []).append(point.point.key)
        for fate in sorted(points, key=lambda each: each == "not-reported"):
            yield evaluated.measurand, fate, points[fate]


def _fate(assessment: Assessment) -> str:
    if assessment.outcome in VERDICTS:
        return "evaluated"
    if assessment.result and assessment.result.rejected == "late":
        return "late"
    return "item-withdrawn" if assessment.reason == "item-withdrawn" else assessment.outcome


def _standing(fates: set[str]) -> str:
    reported = fates - {"not-reported"}
    if not reported:
        return "silent"
    if reported == {"late"}:
        return "late"
    if "excluded" in reported:
        return "partly-excluded" if reported & {"evaluated", "not-evaluated"} else "excluded"
    return "took-part"


def _table(context: Context, scope: _Scope) -> Table:
    rows = tuple(
        Row(
            (
                Cell(measurand_name(context, measurand)),
                Cell(point_names(context, measurand, points)),
                Cell(context.wording.line(f"certificate.fate.{fate}")),
            )
        )
        for measurand, fate, points in scope
    )
    return Table("", (), text_columns(context, "measurand", "points", "results"), rows)
