"""Lists the tables in a folder, passing over whatever else gathers there."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from ptsite.model.problems import Place, Problems
from ptsite.reading.limits import MOST_FILES
from ptsite.reading.paths import Files
from ptsite.reading.tables.source import TableSource

_TABLES = frozenset({".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods"})
_MAY_BE_TABLES = frozenset({".txt", ".xlsb", ".numbers", ".fods", ".zip", ".rar", ".7z"})


def each_file(sources: Iterable[TableSource], problems: Problems) -> Iterator[TableSource]:
    """The sources, with each folder replaced by its tables in order of name."""
    for source in sources:
        if source.path.is_dir():
            yield from (replace(source, path=path) for path in tables_in(source.path, problems))
        else:
            yield source


def tables_in(folder: Path, problems: Problems) -> list[Path]:
    place = Place(folder)
    try:
        # Excel's lock files start with ~$, and those of LibreOffice and macOS with a dot.
        names = sorted(p.name for p in folder.iterdir() if not p.name.startswith(("~$", ".")))
    except OSError as error:
        problems.fault("file-unreadable", place, cause=error.strerror)
        return []
    tables = [name for name in names if Path(name).suffix.lower() in _TABLES]
    if len(tables) > MOST_FILES:
        problems.fault("folder-too-full", place, limit=MOST_FILES)
        return []
    passed = [
        name
        for name in sorted(set(names) - set(tables))
        if Path(name).suffix.lower() in _MAY_BE_TABLES or (folder / name).is_dir()
    ]
    if passed:
        problems.warn("folder-passed-over", place, names=passed[:20])
    if not tables:
        problems.fault("folder-without-tables", place)
    files = Files(folder, problems)
    return [folder / name for name in tables if files.path(name, place)]
