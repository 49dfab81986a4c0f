"""Finds returned forms that round.yml does not name, such as one that came after an import."""

from collections import defaultdict

from ptsite.model.doubts import case_of
from ptsite.model.measurand import Result
from ptsite.model.problems import Location, Problems
from ptsite.model.round import Round
from ptsite.model.values import ReportedNumber, code_key
from ptsite.reading.forms.form import EXPANDED, RETURNED, VALUE, FormAnswer, read_form
from ptsite.reading.forms.tables import with_decimal_point
from ptsite.reading.numbers import Unreadable
from ptsite.reading.paths import Files
from ptsite.reading.spreadsheets.cells import text_of
from ptsite.reading.tables.cell_numbers import NumberReader
from ptsite.storage import entries_of


def check_unread_forms(round_: Round, problems: Problems) -> None:
    """Warn of each returned form whose numbers are not among the round's results."""
    held: dict[tuple[str, str, str], list[Result]] = defaultdict(list)
    for measurand in round_.measurands:
        for result in measurand.uncorrected:
            held[code_key(result.participant), measurand.id, result.point].append(result)
    files, read = Files(round_.folder, Problems()), set(round_.sources)
    for named in entries_of(round_.folder / RETURNED):
        path = files.path(f"{RETURNED}/{named.name}", Location(named))
        form = read_form(path) if path and path not in read else None
        for answer in form.answers("result") if form else ():
            stamp = answer.stamp
            results = held[code_key(stamp.code), stamp.measurand, stamp.point]
            if not any(_agrees(answer, result) for result in results):
                numbers = [text_of(answer.row.line.at(index)) for index in (VALUE, EXPANDED)]
                case = f"{stamp.code} {case_of(named, numbers)}"
                problems.doubt("form-not-read", Location(named), case, code=stamp.code)
                break


def _agrees(answer: FormAnswer, result: Result) -> bool:
    """Whether an answer matches a result. A mean or a converted U is not compared."""
    typed: dict[int, ReportedNumber | None] = {}
    if answer.row.line.at(VALUE) and not result.replicates:
        typed[VALUE] = result.value
    if result.uncertainty_form == "expanded":
        typed[EXPANDED] = result.expanded_uncertainty
    for index, known in typed.items():
        try:
            number = NumberReader({}, ".").read(
                with_decimal_point(answer.row.line.at(index)), index
            )
        except Unreadable:
            return False
        if (number and number.written.exact) != (known and known.exact):
            return False
    return True
