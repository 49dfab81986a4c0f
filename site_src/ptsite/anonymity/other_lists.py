"""Finds a list of participants that was saved under a name or in a place that is never read."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from ptsite.anonymity.file_text import file_text
from ptsite.model.doubts import case_of
from ptsite.model.problems import Location, Problems, Refusal
from ptsite.model.round import Round
from ptsite.reading.forms.form import is_form
from ptsite.reading.identities import IDENTITIES, find_header
from ptsite.reading.spreadsheets.cells import Sheet, text_of
from ptsite.reading.spreadsheets.files import read_sheets
from ptsite.reading.tables.source import TableSource
from ptsite.storage import entries_of

_PARTICIPANTS = re.compile(r"partici|inscri")
_LIST = re.compile(r"laborator|\blabs\b|\blist|c[oó]digos|\bcodes|claves|nombres|names|identi")
_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_DOCUMENTS = (".txt", ".md", ".docx", ".odt")
# ptsite's own paperwork, which has a file for each laboratory.
_PAPERWORK = ("returned", "forms", "confirmations", "certificates")


def check_other_lists(round_: Round, problems: Problems) -> None:
    """Doubt each file that seems to be the list, where participants.csv is absent or short."""
    for file in _candidates(round_):
        path = file.relative_to(round_.folder)
        name = file.stem.casefold().replace("_", " ")
        if len(path.parts) == 1:
            # Outside private/, other tables and texts are at home.
            is_list = bool(_PARTICIPANTS.search(name)) and _holds_list(file, round_.participants)
        else:
            named = bool(_PARTICIPANTS.search(name) or _LIST.search(name))
            is_list = named or _holds_list(file, round_.participants)
        if is_list:
            problems.doubt("guard-list-misnamed", Location(file), case_of(path=path))


def _candidates(round_: Round) -> Iterator[Path]:
    """The unread files beside round.yml, and in private/ however that folder is spelt."""
    folder, own = round_.folder, round_.folder / IDENTITIES
    private = (file for each in folder.glob("[Pp][Rr][Ii][Vv]*/**") for file in entries_of(each))
    for file in sorted([*entries_of(folder), *private]):
        is_paperwork = any(each in _PAPERWORK for each in file.relative_to(folder).parts)
        unread = file.is_file() and not is_paperwork and file.resolve() not in round_.sources
        if unread and not (own.is_file() and file.samefile(own)):
            yield file


def _holds_list(file: Path, codes: Sequence[str]) -> bool:
    if file.suffix.lower() in _DOCUMENTS:
        text = " ".join(file_text(file.name, file.read_bytes()).texts)
        return _is_most(len(set(re.findall(r"[\w-]+", text)) & set(codes)), codes)
    if file.suffix.lower() in _TABLES and not is_form(file):
        with suppress(Refusal):
            return any(_has_names(sheet, codes) for sheet in read_sheets(TableSource(file)))
    return False


def _has_names(sheet: Sheet, codes: Sequence[str]) -> bool:
    """Whether most codes have words of their own beside them, or a column is headed as names."""
    beside: dict[str, frozenset[str]] = {}
    for line in sheet.lines:
        texts = {text_of(cell) for cell in line.cells}
        for code in texts.intersection(codes):
            words = (each for each in texts - {code} if re.search(r"[^\W\d]{4}", each))
            beside.setdefault(code, frozenset(words))
    if beside:
        return _is_most(len(set(beside.values()) - {frozenset()}), codes)
    try:
        find_header(sheet)
    except Refusal:
        return False
    return True


def _is_most(count: int, codes: Sequence[str]) -> bool:
    return count > len(codes) / 2
