"""Writes each participant's Excel results form."""

import io
import re
from collections.abc import Iterator, Mapping
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from ptsite.model.measurand import OWN_COMPONENT, Measurand, Point
from ptsite.model.problems import Problems, Refusal
from ptsite.model.round import Round
from ptsite.pdf.batches import Progress
from ptsite.reading.forms.form import (
    COVERAGE,
    DATES,
    DIVISOR,
    EXPANDED,
    FIRST_REPLICATE,
    LABEL,
    RETURNED,
    SENSITIVITY,
    SIZE,
    UNIT,
    VALUE,
    ReturnedForm,
    Stamp,
    read_form,
)
from ptsite.reading.spreadsheets.cells import text_of
from ptsite.report.context import Context, measurand_name
from ptsite.report.helpers.definitions import definition_line, result_word
from ptsite.report.helpers.tables import unit_suffix
from ptsite.report.sections.cover import form_lines
from ptsite.wording.markdown import plain_text
from ptsite.workflow.files import save
from ptsite.workflow.form_sheets import FormSheet, Styles
from ptsite.workflow.laboratories import Laboratory, form_path

_OWN_ROWS, _OWN_ROWS_ALONE = 3, 8
"""Rows for a laboratory's own components: beside the required ones, and where none is required."""


def write_forms(
    round_: Round,
    contexts: Mapping[str, Context],
    laboratories: Mapping[str, Laboratory],
    problems: Problems,
    *,
    replicates: int,
    force: bool,
    progress: Progress,
) -> list[Path]:
    """Write the forms that are new or changed, so that a new participant needs no --force.

    `contexts` go by language.
    """
    require_participants(round_)
    files, kept = {}, []
    for done, (code, laboratory) in enumerate(laboratories.items()):
        progress(done, len(laboratories), code)
        if not gets_form(round_, code):
            continue
        path = form_path(round_, code)
        content = _Form(contexts[laboratory.language], code, replicates).content()
        if not force and _is_earlier_layout(path, content):
            kept.append(code)
        else:
            files[path] = content
    written = save(files, replace=force)
    if kept:
        problems.note("forms-earlier-layout", round_.location, codes=kept)
    (round_.folder / RETURNED).mkdir(parents=True, exist_ok=True)
    return written


def _is_earlier_layout(path: Path, content: bytes) -> bool:
    """Whether a stored form is of version 1.0, and asks for the same results as `content`."""
    stored = read_form(path) if path.is_file() else None
    if stored is None or any(row.stamp and row.stamp.cmc for row in stored.rows):
        return False
    with TemporaryDirectory() as folder:
        (copy := Path(folder, path.name)).write_bytes(content)
        new = read_form(copy)
    return new is not None and list(_questions(stored)) == list(_questions(new))


def _questions(form: ReturnedForm) -> Iterator[object]:
    """The title, code and deadline, and each row of a result or a budget with its given k."""
    in_head = True
    for row in form.rows:
        stamp = row.stamp or Stamp()
        in_head = in_head and stamp.row != "convention"
        if in_head and VALUE in stamp.fixed:
            yield stamp.fixed[VALUE].split()
        elif stamp.row in ("result", "budget"):
            yield stamp.model_dump(exclude={"fixed", "cmc"}), text_of(row.line.at(COVERAGE))


def gets_form(round_: Round, code: str) -> bool:
    """Whether any result is expected of a participant."""
    return any(each.points_for(code) for each in round_.active_measurands)


def require_participants(round_: Round) -> None:
    location = round_.location
    if not round_.active_measurands:
        raise Refusal.of("nothing-to-report", location)
    if not round_.participants:
        raise Refusal.of("participants-needed", location)


class _Form:
    def __init__(self, context: Context, code: str, replicates: int) -> None:
        self._context, self._code, self._replicates = context, code, replicates
        self._round, self._say = context.round, context.wording.say
        self._measurands = [
            each for each in context.round.active_measurands if each.points_for(code)
        ]

    def content(self) -> bytes:
        from xlsxwriter import Workbook

        context, stream = self._context, io.BytesIO()
        book = Workbook(stream, {"in_memory": True})
        # A fixed date keeps the bytes the same from one run to the next.
        book.set_properties({"title": self._say("form.title"), "created": datetime(2000, 1, 1)})
        styles = Styles(book, context.site.colour)
        spare = max(5 - self._replicates, 0) * 9.5 / 3
        layouts: dict[str, list[float]] = {
            "results": [28, 14 + spare, 14 + spare, 7 + spare, *[9.5] * self._replicates, 11],
            "budget": [42, 17, 17, 17, 17],
        }
        for number, (name, widths) in enumerate(layouts.items(), 1):
            title = re.sub(r"[\[\]:*?/\\']", " ", self._say(f"form.sheet.{name}"))
            page = book.add_worksheet(f"{number} {title}"[:31])
            sheet = FormSheet(page, styles, context.wording, widths)
            self._head(sheet, name)
            (self._results if name == "results" else self._budgets)(sheet)
            sheet.finish(
                " · ".join([self._round.code, self._code, *form_lines(context, "results")])
            )
        book.close()
        return stream.getvalue()

    def _head(self, sheet: FormSheet, name: str) -> None:
        context, say = self._context, self._say
        sheet.line(context.plain(context.provider.name), "institute")
        sheet.line(say("form.title" if name == "results" else "form.budget.title"), "title")
        title = f"{self._round.code} · {context.plain(self._round.title)}"
        sheet.fact(say("form.round"), title)
        owner = Stamp(row="code", round=self._round.code, code=self._code)
        sheet.fact(say("form.code"), self._code, "code", owner)
        protocol = self._round.protocol
        if name == "results" and protocol and protocol.deadline:
            sheet.fact(say("form.deadline"), context.wording.date(protocol.deadline))
        sheet.line(say(f"form.instructions.{name}"), "note")
        if name == "budget":
            use = "published" if self._round.publish_budgets else "private"
            sheet.line(say(f"form.budget.{use}"), "note")

    def _results(self, sheet: FormSheet) -> None:
        say, protocol = self._say, self._round.protocol
        k = self._context.wording.number(protocol.k) if protocol and protocol.k else ""
        for measurand in self._measurands:
            sheet.start_block()
            sheet.line(self._name(measurand), "heading", fixed=True)
            convention = plain_text(definition_line(self._context, measurand, "form.convention"))
            sheet.fact(say("form.reported"), convention, stamp=Stamp(row="convention"))
            unit = unit_suffix(measurand.common_unit or "")
            sheet.headers(
                [
                    say("form.column.point") if measurand.has_points else "",
                    result_word(self._context, measurand, "form.column") + unit,
                    say("form.column.U") + unit,
                    say("form.column.k"),
                    *(say("form.column.replicate", number=n + 1) for n in range(self._replicates)),
                    say("form.column.cmc") + unit,
                ]
            )
            for point in measurand.points_for(self._code):
                sheet.put(LABEL, self._label(measurand, point), "point")
                sheet.ask(VALUE, "value")
                sheet.ask(EXPANDED, "positive")
                sheet.ask(COVERAGE, "k", given=k)
                for number in range(self._replicates):
                    sheet.ask(FIRST_REPLICATE + number, "number")
                sheet.ask(FIRST_REPLICATE + self._replicates, "positive")
                update = {"row": "result", "replicates": self._replicates, "cmc": True}
                sheet.end_row(self._stamp(measurand, point).model_copy(update=update))
            if self._replicates:
                sheet.line(say("form.instructions.replicates"), "note")
            sheet.line(say("form.cmc.note"), "note")
        self._controls(sheet)
        self._private_details(sheet)

    def _controls(self, sheet: FormSheet) -> None:
        """A row for the control reading of each item that this participant measures."""
        context, say = self._context, self._say
        measured = {each.item for each in self._measurands}
        for item in self._round.items:
            if not (control := item.control) or item.withdrawn or not measured & {item.id, None}:
                continue
            sheet.start_block()
            names = [say("form.control.title"), context.plain(item.name)]
            sheet.line(" · ".join(names), "heading", fixed=True)
            headings = (say("form.control.reading"), say("form.column.U"))
            sheet.headers(["", *(each + unit_suffix(control.unit) for each in headings)])
            sheet.put(LABEL, context.plain(control.name), "point")
            sheet.ask(VALUE, "number")
            sheet.ask(EXPANDED, "positive")
            code, round_code = self._code, self._round.code
            sheet.end_row(
                Stamp(row="control", round=round_code, code=code, item=item.id, unit=control.unit)
            )
            expected = context.wording.quantity(control.expected, control.unit)
            sheet.line(say("form.control.note", expected=expected), "note")

    def _private_details(self, sheet: FormSheet) -> None:
        say = self._say
        sheet.start_block()
        sheet.line(say("form.about.title"), "heading")
        sheet.line(say("form.about.private"), "note")
        if dated := [each for each in self._round.measurands if each.drift_model]:
            is_open = any(each.publish_order for each in dated)
            sheet.line(say(f"reference.form.{'open' if is_open else 'needed'}"), "note")
        sheet.put(LABEL, say("form.about.state"), "point", fixed=False)
        sheet.ask(VALUE, "state", last=sheet.last)
        sheet.end_row(Stamp(row="arrival", sound=say("form.state.sound")))
        for name in DATES:
            sheet.put(LABEL, say(f"form.about.{name}"), "point", fixed=False)
            sheet.ask(VALUE, "date", last=VALUE + 1)
            sheet.end_row(Stamp().model_copy(update={"row": name}))
        sheet.end_row(height=6)
        sheet.headers([say(f"form.ambient.{name}") for name in ("title", "lowest", "highest")])
        for name in ("temperature", "humidity", "pressure"):
            sheet.put(LABEL, say(f"form.ambient.{name}"), "point", fixed=False)
            sheet.ask(VALUE, "number")
            sheet.ask(VALUE + 1, "number")
            sheet.end_row()
        sheet.end_row(height=6)
        for name in ("method", "traceability", "remarks"):
            sheet.put(LABEL, say(f"form.about.{name}"), "point", fixed=False)
            sheet.ask(VALUE, "text", last=sheet.last)
            sheet.end_row(Stamp(row="remarks") if name == "remarks" else None, height=48)

    def _budgets(self, sheet: FormSheet) -> None:
        context, say, required = self._context, self._say, self._round.components
        rows = [(each.id, context.plain(each.name)) for each in required]
        own = range(1, (_OWN_ROWS if required else _OWN_ROWS_ALONE) + 1)
        rows += [(f"{OWN_COMPONENT}{number}", "") for number in own]
        columns = ("component", "size", "unit", "divisor", "sensitivity")
        for measurand in self._measurands:
            for point in measurand.points_for(self._code):
                sheet.start_block()
                names = [self._name(measurand), *[context.point_name(point)] * point.named]
                sheet.line(" · ".join(names), "heading", fixed=True)
                sheet.end_row(height=4)
                sheet.headers([say(f"form.column.{name}") for name in columns])
                for component, name in rows:
                    if name:
                        sheet.put(LABEL, name, "point")
                    else:
                        sheet.ask(LABEL, "text")
                    sheet.ask(SIZE, "size")
                    sheet.ask(UNIT, "unit", given=measurand.unit_at(point.key))
                    sheet.ask(DIVISOR, "divisor")
                    sheet.ask(SENSITIVITY, "number")
                    update = {"row": "budget", "component": component}
                    sheet.end_row(self._stamp(measurand, point).model_copy(update=update))

    def _label(self, measurand: Measurand, point: Point) -> str:
        """A point's name, with the unit of its figures if the headings cannot give it."""
        context, unit = self._context, measurand.unit_at(point.key)
        lines = [context.point_name(point)]
        if measurand.common_unit is None and unit not in ("", "1"):
            lines.append(self._say("measurand.figures-in", unit=unit))
        if point.conditions:
            lines.append(context.plain(point.conditions))
        return "\n".join(lines)

    def _stamp(self, measurand: Measurand, point: Point) -> Stamp:
        return Stamp(
            round=self._round.code,
            code=self._code,
            measurand=measurand.id,
            unit=measurand.unit_at(point.key),
            convention=measurand.convention,
            point=point.key,
            point_unit=point.unit,
        )

    def _name(self, measurand: Measurand) -> str:
        return plain_text(measurand_name(self._context, measurand))
