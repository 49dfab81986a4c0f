"""Decides, once for each returned form of a round, whose it is and whether it can be read."""

from collections.abc import Hashable, Iterator

from ptsite.messages import Phrase
from ptsite.model.problems import Location, Problems, Refusal
from ptsite.model.values import code_key
from ptsite.reading.forms.form import (
    EXPANDED,
    SENSITIVITY,
    VALUE,
    FormAnswer,
    ReturnedForm,
    form_in,
)
from ptsite.reading.numbers import DecimalMark, Numeral, Unreadable, split_number
from ptsite.reading.spreadsheets.cells import is_unreported
from ptsite.reading.spreadsheets.files import sheets_of
from ptsite.reading.tables.cell_text import split_cell
from ptsite.reading.tables.source import Expectation, TableSource
from ptsite.reading.units import conversion_factor, is_unit, relative_scale


class ReturnedForms:
    def __init__(self, round_code: str, problems: Problems) -> None:
        self._round_code, self.problems = round_code, problems
        self._forms: dict[Hashable, ReturnedForm | None] = {}
        self._codes: dict[Hashable, str | None] = {}
        self.accepted: dict[str, tuple[ReturnedForm, TableSource]] = {}
        """By code, the first form whose results were read, unless it is a rejected second set."""

    def form(self, source: TableSource, expected: Expectation) -> ReturnedForm | None:
        key = (source.path, source.sheet, source.not_reported)
        if key not in self._forms:
            try:
                self._forms[key] = form_in(sheets_of(source, expected.tables))
            except Refusal:
                # The reader of ordinary tables reports the error.
                return None
        return self._forms[key]

    def code(self, form: ReturnedForm, source: TableSource, expected: Expectation) -> str | None:
        """The code of the form's participant, or None after reporting why it cannot be read."""
        key = (source.path, source.sheet, source.not_reported, source.decimal)
        if key not in self._codes:
            found = Problems()
            code = self._check(form, source, expected, found)
            self.problems.extend(found)
            self._codes[key] = None if found.count("error") else code
        return self._codes[key]

    def _check(
        self, form: ReturnedForm, source: TableSource, expected: Expectation, found: Problems
    ) -> str | None:
        location, owners = Location(form.path), form.owners()
        if len(owners) != 1:
            found.error("form-damaged", location)
            return None
        ((round_code, code),) = owners
        if code_key(round_code) != code_key(self._round_code):
            found.error("form-other-round", location, found=round_code, round=self._round_code)
            return None
        form.check_intact(found)
        if not (answers := form.answers("result")):
            found.doubt("form-unfilled", location, code, code=code)
            return None
        for named in dict.fromkeys(each.stamp.measurand for each in answers):
            if named not in expected.measurands:
                found.error(
                    "form-other-measurand", location, measurand=named, ids=expected.measurands
                )
        _check_marks(
            [*answers, *form.answers("control"), *form.answers("budget")], source.decimal, found
        )
        try:
            return expected.tables.codes.match(code)
        except Unreadable:
            found.error("form-unknown-code", location, code=code)
            return None


def mark_of(numeral: Numeral) -> DecimalMark:
    """The decimal mark of a number such as 1,250, since a form asks for no thousands separator."""
    return "," if "," in numeral.digits else "."


def _check_marks(
    answers: list[FormAnswer], declared: DecimalMark | None, problems: Problems
) -> None:
    """Report an ambiguous number, such as 1.250, unless another, such as 0.25, shows the mark."""
    typed = list(_numerals(answers, problems))
    proven = {numeral.mark for _, numeral in typed if numeral.mark}
    mark = next(iter(proven)) if len(proven) == 1 else declared
    for location, numeral in typed:
        if numeral.is_ambiguous() and mark_of(numeral) != mark:
            setting = "comma" if mark_of(numeral) == "," else "point"
            fix = Phrase("form.retype" if len(proven) == 1 else f"form.declare-{setting}")
            problems.error("form-number-ambiguous", location, text=numeral.text, fix=fix)
            return


def _numerals(answers: list[FormAnswer], problems: Problems) -> Iterator[tuple[Location, Numeral]]:
    """The numbers that were typed as text. Any other text in their cells is an error."""
    for answer in answers:
        for index in dict.fromkeys(
            (*answer.quantity_columns(), SENSITIVITY, answer.stamp.cmc_column or SENSITIVITY)
        ):
            cell, location = answer.row.line.at(index), answer.row.location(index)
            if isinstance(cell, str) and not is_unreported(cell):
                try:
                    if (numeral := split_number(cell)) is None or _has_stray_letters(answer, index):
                        raise Unreadable("not-a-number", text=cell)
                    numeral.value(mark_of(numeral))
                except Unreadable as unreadable:
                    problems.error(unreadable.name, location, None, **unreadable.details)
                else:
                    yield location, numeral


def _has_stray_letters(answer: FormAnswer, index: int) -> bool:
    """Whether a result or its U ends in what is no unit, as 0,2O does.

    The reader of tables would refuse it too, but quote it with its decimal mark rewritten.
    """
    if answer.stamp.row != "result" or index not in (VALUE, EXPANDED):
        return False
    numeral = split_cell(str(answer.row.line.at(index))).value
    if not (numeral and (unit := numeral.unit)):
        return False
    return not (is_unit(unit) or relative_scale(unit) or conversion_factor(unit, answer.stamp.unit))
