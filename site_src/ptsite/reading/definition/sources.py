"""Turns the tables that round.yml names into sources for the table readers."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ptsite.model.problems import Place
from ptsite.reading.definition.keys.tables import (
    MARKS,
    SEPARATORS,
    ResultsKeys,
    SettingsKeys,
    SpellingKeys,
    TableKeys,
)
from ptsite.reading.paths import Files
from ptsite.reading.tables.source import GridSource, RoundTables, TableSource

_SETTINGS = {*SettingsKeys.model_fields, "replicates", "rejected"}


@dataclass(frozen=True)
class Sources:
    """Each method gives None for a table that is not to be read, after saying why.

    While a round is `unfinished`, a table that has yet to arrive is no fault.
    """

    files: Files
    defaults: SpellingKeys | None
    unfinished: bool
    tables: RoundTables = field(default_factory=RoundTables)

    def table(self, keys: TableKeys | None, *, folder: bool = False) -> TableSource | None:
        return None if keys is None else self._source(keys, folder=folder)

    def results(self, keys: ResultsKeys) -> TableSource | GridSource | None:
        if keys.faulty():
            return None
        if keys.file and not keys.value and not keys.U:
            return self._source(keys, folder=True)
        if keys.file or not keys.value:
            self.files.problems.fault("one-of-keys", keys.place(), keys=["file", "value + U"])
            return None
        values = self._source(keys.value, beside=keys)
        uncertainties = keys.U and self._source(keys.U, beside=keys)
        if values is None or (keys.U and uncertainties is None):
            return None
        return GridSource(values, uncertainties)

    def _source(
        self, keys: TableKeys | ResultsKeys, beside: ResultsKeys | None = None, folder: bool = False
    ) -> TableSource | None:
        path = self._find(keys.file or "", keys.place("file"), folder)
        layers = [layer for layer in (self.defaults, beside, keys) if layer]
        # A table read without the setting that was meant for it would only give false faults.
        if path is None or any(layer.faulty() for layer in layers):
            return None
        settings: dict[str, Any] = {
            name: value
            for layer in layers
            for name, value in layer
            if name in _SETTINGS and value is not None
        }
        settings["decimal"] = MARKS.get(settings.get("decimal", ""))
        settings["separator"] = SEPARATORS.get(settings.get("separator", ""))
        settings["columns"] = {name: to for name, to in settings.get("columns", ()) if to}
        return TableSource(path, keys.place("file"), **settings)

    def _find(self, name: str, place: Place, folder: bool) -> Path | None:
        path = self.files.path(name, place)
        if path is None:
            return None
        if self.unfinished and (not path.exists() or (path.is_dir() and not any(path.iterdir()))):
            self.files.problems.note("table-awaited", place, path=name)
            return None
        return path if folder and path.is_dir() else self.files.existing(path, place)
