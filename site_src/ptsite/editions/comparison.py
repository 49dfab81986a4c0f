"""Compares a round's present files with its published edition, and reports what differs."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Context, Decimal
from typing import Any

from ptsite import __version__
from ptsite.document.publication import Publication
from ptsite.editions.changes import Figures, protocol_changes, score_changes
from ptsite.editions.digests import content_digests, documents_of, is_untouched, same_contents
from ptsite.editions.other_versions import differ, has_unissued_words
from ptsite.editions.store import StoredEdition
from ptsite.messages import Phrase
from ptsite.model.editions import Change
from ptsite.model.evaluation import OUTCOMES
from ptsite.model.problems import Location, Problem, Problems, Severity
from ptsite.model.round import Round
from ptsite.wording.language import Wording

_MAX_SHOWN = 20
_DIGITS = 8
_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_NOTHING = "—"
# The fields of round.json that tell one row of a list from another.
_IDENTIFYING = (
    *("id", "item", "participant", "first", "second", "calibration", "point"),
    *("statistic", "method", "component", "sample"),
)
# These are only words, or statistics of results that are compared themselves.
_NOT_COMPARED = frozenset({"name", "label", "excluded", "groups"})
_TRANSLATED_FIELDS = frozenset({"value", "assigned", "U_assigned", "score", "outcome", "reason"})

_Path = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class _Difference:
    where: tuple[object, ...]
    before: object
    after: object


def check_report(
    edition: StoredEdition,
    round_: Round,
    working: Publication,
    wordings: Mapping[str, Wording],
    problems: Problems,
) -> None:
    """Report changed data as an error, and other differences as a warning or a note."""
    manifest, location = edition.manifest, round_.location
    about = {"number": edition.number, "identifier": manifest.info.identifier}
    issued = edition.figures
    scores = [_of_change(each) for each in score_changes(edition, working.figures)]
    elsewhere = [] if issued == working.figures else list(_of_figures(issued, working.figures))
    differences = scores or [each for each in elsewhere if "criteria" not in each.where]
    # round.json does not record every input: only the version tells an edit of a date or a loop.
    edited = differences and (
        manifest.ptsite == __version__
        or any({"inputs", "criteria"} & set(each.where) for each in elsewhere)
        or any(each.where[-1] == "result_unit" for each in scores)
        or _entries(issued) != _entries(working.figures)
        or _settings(working.figures) - _settings(issued)
    )
    if edited and not is_untouched(manifest, round_):
        stage = "final" if round_.status == "final" and _is_final(edition) else "preliminary"
        _report(differences, "edition-difference", "error", edition, problems)
        details = {"count": len(differences), "fix": Phrase(f"edition.mend.{stage}")}
        problems.error("edition-data-changed", location, None, **about, **details)
    elif differences:
        _report(differences, "edition-difference", "warning", edition, problems)
        details = {"count": len(differences), "version": manifest.ptsite}
        problems.warn("edition-computed-differently", location, None, **about, **details)
    elif (round_.status == "final") != _is_final(edition):
        name = "edition-already-final" if _is_final(edition) else "edition-final-not-issued"
        problems.warn(name, location, None, **about)
    elif not same_contents(manifest.contents, content_digests(working, "report")):
        if not is_untouched(manifest, round_) and _was_reworded(edition, round_, working, wordings):
            problems.warn("edition-texts-changed", location, None, **about)
        else:
            problems.note("edition-wording-changed", location, **about)


def check_protocol(
    edition: StoredEdition,
    round_: Round,
    working: Publication,
    wordings: Mapping[str, Wording],
    problems: Problems,
) -> None:
    """Report a protocol that differs from the issued one."""
    manifest, location = edition.manifest, round_.location
    same = same_contents(manifest.contents, content_digests(working, "protocol"))
    revised = protocol_changes(edition, round_)
    if same and not revised:
        return
    edited = not is_untouched(manifest, round_)
    about = {"number": edition.number, "identifier": manifest.info.identifier}
    # Once results are in, the round's files move on as a matter of course.
    if (
        edited
        and round_.status == "announced"
        and (revised or _was_reworded(edition, round_, working, wordings))
    ):
        problems.warn("protocol-changed-since-issue", location, None, **about)
    elif edited or not same:
        problems.note("protocol-changed-since-issue", location, **about)


def _was_reworded(
    edition: StoredEdition, round_: Round, working: Publication, wordings: Mapping[str, Wording]
) -> bool:
    """Whether an edited round's document differs from its edition by those edits."""
    if edition.manifest.ptsite == __version__:
        return True
    present = documents_of(working, edition.manifest.subject)
    return any(
        has_unissued_words(round_, issued, present[language][0], wordings[language])
        for language, issued in edition.documents().items()
        if language in present
    )


def _is_final(edition: StoredEdition) -> bool:
    return edition.manifest.info.kind != "preliminary"


def _report(
    differences: list[_Difference],
    name: str,
    severity: Severity,
    edition: StoredEdition,
    to: Problems,
) -> None:
    # A changed verdict must not be lost behind a long list of changed digits.
    ordered = sorted(differences, key=lambda each: "outcome" not in each.where[-1:])
    for each in ordered[:_MAX_SHOWN]:
        spelled = {
            "before": _for_message(each.before, each.after),
            "after": _for_message(each.after, each.before),
        }
        *path, field = each.where
        # The deeper fields are known only by their names in round.json.
        where = (*path, Phrase(f"edition.field.{field}") if field in _TRANSLATED_FIELDS else field)
        to.extend([Problem(name, severity, Location(edition.folder), {"where": where} | spelled)])


def _for_message(value: object, other: object) -> object:
    """A value as a message shows it. A long number is cut to the digits that show the change."""
    if isinstance(value, str) and _NUMBER.fullmatch(value):
        number = Decimal(value)
        compared = Decimal(other) if isinstance(other, str) and _NUMBER.fullmatch(other) else None
        for digits in range(_DIGITS, len(number.as_tuple().digits)):
            shortened = Context(digits).plus
            if compared is None or shortened(number) != shortened(compared):
                return shortened(number)
        return number
    if value in OUTCOMES:
        return Phrase(f"edition.outcome.{value}")
    if isinstance(value, bool):
        return Phrase(f"edition.{'yes' if value else 'no'}")
    return _NOTHING if value is None else value


def _of_change(change: Change) -> _Difference:
    where = (change.measurand, change.participant, change.point, change.statistic, change.field)
    return _Difference(tuple(filter(None, where)), change.before, change.after)


def _entries(figures: Figures | None) -> set[tuple[object, ...]]:
    """The measurands, participants and points, which only an edit to the round can change."""
    return {
        (each["id"], each["withdrawn"], row["participant"], row["point"])
        for each in (figures["measurands"] if figures else ())
        for row in each["scores"]
    }


def _settings(figures: Figures | None) -> set[_Path]:
    """The names of the criteria in use, some of which an edition's version may not have had."""
    return {
        (each["id"], name, inner)
        for each in (figures["measurands"] if figures else ())
        for name, setting in each["criteria"].items()
        if setting
        for inner in (setting if isinstance(setting, Mapping) else ("",))
    }


def _of_figures(issued: Figures | None, working: Figures | None) -> Iterator[_Difference]:
    before, after = (
        [*each["measurands"], *each["controls"]] if each else [] for each in (issued, working)
    )
    return _differences(before, after, ())


def _differences(before: Any, after: Any, path: _Path) -> Iterator[_Difference]:
    """The leaves that differ between two parts of round.json. None stands for a part not there."""
    old, new = _branches(before), _branches(after)
    if old is None and new is None:
        if differ(before, after):
            yield _Difference(path, before, after)
        return
    old, new = old or {}, new or {}
    for name in old | new:
        # A field that one side lacks in a row that both have came with another ptsite.
        in_both_rows = isinstance(before, Mapping) and isinstance(after, Mapping)
        if not in_both_rows or (name in old and name in new):
            yield from _differences(old.get(name), new.get(name), (*path, *name))


def _branches(tree: Any) -> dict[_Path, Any] | None:
    """A row's fields, or a list's rows, by name. None for anything else."""
    if isinstance(tree, Mapping):
        fields: dict[_Path, Any] = {(key,): tree[key] for key in tree if key not in _NOT_COMPARED}
        return fields | (
            {("excluded",): tree["excluded"] is not None} if "excluded" in tree else {}
        )
    if not isinstance(tree, list) or not all(isinstance(row, Mapping) for row in tree):
        return None
    rows, seen = {}, Counter[_Path]()
    for row in tree:
        name = tuple(row[key] for key in _IDENTIFYING if row.get(key))
        seen[name] += 1
        rows[(*name, f"#{seen[name]}") if seen[name] > 1 else name] = row
    return rows
