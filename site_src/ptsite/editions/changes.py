"""Lists the figures, verdicts and criteria that differ between two states of a round."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ptsite.editions.other_versions import differ, went_unrecorded
from ptsite.editions.store import CRITERIA, StoredEdition, latest
from ptsite.exports.inputs import criteria_of
from ptsite.exports.scores import bounded_value, unit_of
from ptsite.model.editions import Change
from ptsite.model.measurand import Measurand
from ptsite.model.round import Round
from ptsite.report.documents.protocol import as_planned


class FigureKey(NamedTuple):
    measurand: str
    participant: str | None = None
    point: str | None = None
    statistic: str | None = None

    def digest(self) -> str:
        return hashlib.sha256(json.dumps(self).encode("ascii")).hexdigest()[:20]


FieldsByKey = dict[FigureKey, Mapping[str, str]]
"""Each entry's fields, spelled as in scores.csv or round.yml. An empty field is left out."""

Figures = Mapping[str, Any]

_AWAITED = "table"
"""Stands for the figure at a point, in a protocol issued before its table had one."""

_BUDGET_FIELDS = (
    "value",
    "divisor",
    "sensitivity",
    "review",
    "corrected_value",
    "corrected_divisor",
)


def result_changes(edition: StoredEdition, figures: Figures | None) -> tuple[Change, ...]:
    """Every value and verdict that differs from the edition's, whoever it belongs to.

    They may hold a secret: `disclosure.public_changes` has those that can be published.
    """
    now = _published(figures)
    if edition.manifest.withdrawn:
        return _figure_changes(_recalled(edition, now), now)
    return _figure_changes(_published(edition.figures), now)


def score_changes(edition: StoredEdition, figures: Figures | None) -> tuple[Change, ...]:
    """The results, assigned values and scores that differ from those of a published edition."""
    return _figure_changes(_results(edition.figures), _results(figures))


def _figure_changes(before: FieldsByKey, after: FieldsByKey) -> tuple[Change, ...]:
    """A point's unit is listed where it changed, and not where the point came or went."""
    return tuple(
        each
        for each in _changes(before, after)
        if each.field != "result_unit" or None not in (each.before, each.after)
    )


def anonymous_figures(edition: StoredEdition) -> dict[str, Mapping[str, str]]:
    """The figures or criteria of an edition being withdrawn, with no code or label left."""
    entries = _published(edition.figures) | _without_labels(_criteria(edition.criteria))
    return {entry.digest(): fields for entry, fields in entries.items()}


def _without_labels(criteria: FieldsByKey) -> FieldsByKey:
    return {
        entry: {name: each for name, each in fields.items() if not name.endswith("points")}
        for entry, fields in criteria.items()
    }


def _recalled(withdrawn: StoredEdition, now: FieldsByKey) -> FieldsByKey:
    """What a withdrawn edition had under today's keys. Any other key may have been the leak."""
    remembered = withdrawn.manifest.remembered or {}
    return {entry: remembered.get(entry.digest(), {}) for entry in now}


def planned_criteria(round_: Round) -> list[dict[str, Any]]:
    """What a protocol's edition keeps in criteria.json. Declared departures are not in it."""
    return [
        {"id": each.id, "unit": each.unit, "points": [point.key for point in each.points]}
        | criteria_of(each)
        | ({"result_units": units} if (units := _result_units(each)) else {})
        for each in as_planned(round_).measurands
    ]


def _result_units(measurand: Measurand) -> dict[str, str]:
    return {each.key: each.result_unit for each in measurand.points if each.result_unit}


def protocol_changes(edition: StoredEdition, round_: Round) -> tuple[Change, ...]:
    """The criteria that differ from those that a protocol's edition stated."""
    now = _criteria(planned_criteria(round_))
    if edition.manifest.withdrawn:
        now = _without_labels(now)
        before = _recalled(edition, now)
    else:
        before = _criteria(edition.criteria)
    changes = _changes(before, now)
    return tuple(e for e in changes if not (_was_awaited(e) or went_unrecorded(e, edition)))


def _was_awaited(change: Change) -> bool:
    """Whether all that changed at a point is that the tables announced for it have come."""
    if not (change.point and change.before and change.after):
        return False
    before, after = change.before.split(", "), change.after.split(", ")
    return len(before) == len(after) and all(
        old in (new, _AWAITED) for old, new in zip(before, after, strict=True)
    )


def criteria_changes(editions: tuple[StoredEdition, ...], round_: Round) -> tuple[Change, ...]:
    """The criteria that differ from the last protocol issued before any report.

    A protocol issued later therefore cannot erase the list.
    """
    reported = next((each.number for each in editions if each.manifest.subject == "report"), None)
    protocols = tuple(each for each in editions if CRITERIA in each.content)
    earlier = tuple(each for each in protocols if reported is None or each.number < reported)
    binding = latest(earlier or protocols[:1], "protocol")
    return protocol_changes(binding, round_) if binding else ()


def _changes(before: FieldsByKey, after: FieldsByKey) -> tuple[Change, ...]:
    changes = []
    for entry in after | before:
        old, new = before.get(entry, {}), after.get(entry, {})
        changes += [
            Change(entry.measurand, field, old.get(field), new.get(field), *entry[1:])
            for field in dict.fromkeys([*new, *old])
            if differ(old.get(field), new.get(field))
        ]
    return tuple(changes)


def _published(figures: Figures | None) -> FieldsByKey:
    entries = _results(figures)
    for entry, fields in (*_budgets(figures), *_controls(figures)) if figures else ():
        entries[entry] = {**entries.get(entry, {}), **fields}
    return entries


def _budgets(figures: Figures) -> Iterator[tuple[FigureKey, dict[str, str]]]:
    for measurand in figures["measurands"]:
        for line in measurand["inputs"]["budgets"]:
            entry = FigureKey(
                measurand["id"], line["participant"], line["point"], line["component"]
            )
            yield entry, _prefixed("budget", _filled(line, *_BUDGET_FIELDS))


def _controls(figures: Figures) -> Iterator[tuple[FigureKey, dict[str, str]]]:
    """The control figures: checks by date, and readings by code. Rows with one key are joined."""
    for control in figures["controls"]:
        grouped: dict[FigureKey, list[Mapping[str, Any]]] = {}
        for row in (*control["checks"], *control["readings"]):
            entry = FigureKey(control["item"], row.get("participant"), row.get("date"))
            grouped.setdefault(entry, []).append(row)
        for entry, rows in grouped.items():
            fields = {
                name: ", ".join(filter(None, (row[name] for row in rows)))
                for name in ("value", "U")
            }
            yield entry, _prefixed("control", fields)


def _prefixed(subject: str, fields: Mapping[str, str]) -> dict[str, str]:
    return {f"{subject}.{name}": each for name, each in fields.items() if each}


def _results(figures: Figures | None) -> FieldsByKey:
    entries: FieldsByKey = {}
    for measurand in figures["measurands"] if figures else ():
        name = measurand["id"]
        for point in measurand["points"]:
            entry = FigureKey(name, point=point["point"])
            entries[entry] = {
                "result_unit": unit_of(measurand, point),
                **_filled(point, "assigned", "U_assigned", "sigma_pt"),
            }
            for group in point.get("peer_groups", ()):
                fields = _filled(group, "assigned", "U_assigned", "sigma_pt")
                entries[entry._replace(statistic=str(group["number"]))] = fields
        for row in measurand["scores"]:
            entry = FigureKey(name, row["participant"], row["point"])
            entries[entry] = _filled(row | {"value": bounded_value(row)}, "value", "U", "k")
            judged = _filled(row, "score", "outcome", "reason")
            if row["statistic"]:
                entries[entry._replace(statistic=row["statistic"])] = judged
            else:
                entries[entry] = {**entries[entry], **judged}
    return entries


def _filled(row: Mapping[str, Any], *fields: str) -> dict[str, str]:
    return {field: row[field] for field in fields if row.get(field) is not None}


def _criteria(measurands: list[dict[str, Any]]) -> FieldsByKey:
    entries: FieldsByKey = {}
    for measurand in measurands:
        settings = {name: each for name, each in measurand.items() if name != "id"}
        sigma = settings.get("sigma_pt")
        if isinstance(sigma, dict) and "table" in sigma:
            settings["sigma_pt"] = "table"
            for point in measurand["points"]:
                value = sigma["table"].get(point, _AWAITED)
                entries[FigureKey(measurand["id"], point=point)] = {"sigma_pt": value}
        for point, unit in settings.pop("result_units", {}).items():
            entry = FigureKey(measurand["id"], point=point)
            entries[entry] = {**entries.get(entry, {}), "result_unit": unit}
        # The names are for readers, and a translation changes no criterion.
        added = [each["standard_uncertainty"] for each in settings.pop("added", ())]
        for point in measurand["points"] if added else ():
            entry = FigureKey(measurand["id"], point=point)
            figures = ", ".join(each.get(point, _AWAITED) for each in added)
            entries[entry] = {**entries.get(entry, {}), "added": figures}
        entries[FigureKey(measurand["id"])] = dict(_flattened(settings))
    return entries


def _flattened(settings: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, setting in settings.items():
        if isinstance(setting, dict):
            yield from _flattened(setting, f"{prefix}{name}.")
        elif setting:
            words = setting if isinstance(setting, list) else [setting]
            yield prefix + name, ", ".join("true" if word is True else word for word in words)
