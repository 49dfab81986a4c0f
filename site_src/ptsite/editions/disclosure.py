"""Keeps what the public view hides out of lists of changes, and finds editions that still show it.

Both work on an edition's stored figures, and so on the editions of any release.
"""

import json
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from itertools import groupby

from ptsite.editions.changes import Figures, result_changes
from ptsite.editions.store import StoredEdition, checksum
from ptsite.evaluation.public import Secret, secrets_of
from ptsite.exports.inputs import criteria_of, inputs_of
from ptsite.messages import Phrase
from ptsite.model.editions import Change
from ptsite.model.evaluation import Evaluation
from ptsite.model.problems import Location, Problem, Severity

_TELL_NOTHING = frozenset({None, "not-evaluated", "item-withdrawn"})
"""What every participant reads at a point of a withdrawn item."""
_TELL_ORDER = frozenset({"value", "U", "score", "reason"})
"""Beside results brought to one reference, these give a participant's own reference away.

A U does where it was reported as a share of the value.
"""
_DIGEST_LENGTH = 12


def public_changes(
    edition: StoredEdition, evaluation: Evaluation, figures: Figures | None
) -> tuple[Change, ...]:
    """The changes since an edition. What it showed of a secret is one change, with no figure."""
    hidden, changes = _hidden(edition, evaluation), result_changes(edition, figures)
    dropped = _shown([*changes, *_method_groups(edition)]) & hidden
    kept = (
        each
        for each in changes
        if not (_secrets_behind(each) & hidden or _only_lost_codes(each, changes))
    )
    return (*map(_no_longer_published, sorted(dropped)), *kept)


def exposures(
    editions: Iterable[StoredEdition], evaluation: Evaluation, severity: Severity
) -> Iterator[Problem]:
    """A message for each kind of secret that a readable report shows, even among its changes."""
    for edition in editions:
        info = edition.manifest.info
        if edition.manifest.subject != "report" or edition.manifest.withdrawn:
            continue
        published = [*result_changes(edition, None), *_method_groups(edition), *info.changes]
        exposed = _shown(published) & _hidden(edition, evaluation)
        for kind, secrets in groupby(sorted(exposed), lambda each: each.kind):
            details = {
                "number": info.number,
                "identifier": info.identifier,
                "what": Phrase(f"edition.secret.{kind}"),
                "subjects": [each.subject for each in secrets],
            }
            yield Problem("edition-shows-secret", severity, Location(edition.folder), details)


def secret_digests(evaluation: Evaluation) -> tuple[str, ...]:
    """What an edition records of its secrets. Its figures do not show a hidden order."""
    return tuple(sorted(map(_digest, secrets_of(evaluation, {}))))


def reference_digests(edition: StoredEdition) -> Mapping[str, Mapping[str, str]]:
    """A digest of the references behind each hidden order, which a withdrawal keeps."""
    if edition.manifest.withdrawn:
        return edition.manifest.remembered or {}
    return {
        _digest(Secret("shifts", each["id"])): _references(each["criteria"], each["inputs"])
        for each in _measurands(edition)
        if each.get("one_reference")
    }


def _references(criteria: Figures, inputs: Figures) -> dict[str, str]:
    """A sign counts too: x₀ + y − x(i) beside x₀ − y − x(i) gives that participant's x(i)."""
    signs = [
        (each["participant"], each["point"], each["convention"])
        for each in inputs["rulings"]
        if each["convention"] not in (None, criteria["convention"])
    ]
    model = (criteria["drift"] or {}).get("model")
    described = json.dumps([model, inputs["given"], inputs["calibrations"], signs], sort_keys=True)
    return {"references": checksum(described.encode())}


def _digest(secret: Secret) -> str:
    return checksum(" ".join(secret).encode())[:_DIGEST_LENGTH]


def _hidden(edition: StoredEdition, evaluation: Evaluation) -> set[Secret]:
    """What the round hides, and the edition does not record that it hid."""
    former = {each["id"]: each["item"] for each in _measurands(edition)}
    kept = set(edition.manifest.secrets)
    hidden = {each for each in secrets_of(evaluation, former) if _digest(each) not in kept}
    return hidden | set(_shifts(edition, evaluation))


def _shifts(edition: StoredEdition, evaluation: Evaluation) -> Iterator[Secret]:
    """Under other references, each result moves by an amount that tells its date or its loop."""
    issued = reference_digests(edition)
    for now in evaluation.measurands:
        measurand, secret = now.measurand, Secret("shifts", now.measurand.id)
        if now.withdrawn or measurand.publish_order or _digest(secret) not in issued:
            continue
        references = _references(criteria_of(measurand), inputs_of(now))
        if not measurand.follows_item or issued[_digest(secret)] != references:
            yield secret


def _only_lost_codes(change: Change, changes: Iterable[Change]) -> bool:
    """Whether an item's readings without codes are the very ones that were shown by code."""
    if change.field != "control.value" or change.participant or change.before or not change.after:
        return False
    same = (
        each for each in changes if (each.measurand, each.field) == (change.measurand, change.field)
    )
    coded = ", ".join(each.before for each in same if each.participant and each.before)
    return bool(coded) and _numbers(coded) == _numbers(change.after)


def _numbers(joined: str) -> list[Decimal]:
    return sorted(map(Decimal, joined.split(", ")))


def _secrets_behind(change: Change) -> set[Secret]:
    """The secrets that would cover a figure, if the round kept them."""
    subject, table = change.measurand, change.field.partition(".")[0]
    if table == "control":
        return {Secret("codes", subject)} if change.participant else set()
    # A withdrawn item's assigned value goes with its results, since it may be their consensus.
    results = Secret("results", subject)
    if table == "budget":
        return {results, Secret("budgets", subject)}
    if table == "group":
        return {results, Secret("methods", subject)}
    if change.participant and change.field in _TELL_ORDER:
        return {results, Secret("order", subject), Secret("shifts", subject)}
    return {results}


def _shown(changes: Iterable[Change]) -> set[Secret]:
    """The secrets of which the earlier side of these changes tells something."""
    telling = (
        each
        for each in changes
        if each.before not in _TELL_NOTHING and (each.participant or each.field == "group")
    )
    return {secret for each in telling for secret in _secrets_behind(each)}


def _method_groups(edition: StoredEdition) -> Iterator[Change]:
    """The methods that an edition names. No list of changes follows them."""
    for measurand in _measurands(edition):
        points = measurand["points"]
        groups = (each for p in points for each in (*p["groups"], *p.get("peer_groups", ())))
        yield from (Change(measurand["id"], "group", each["method"], None) for each in groups)


def _measurands(edition: StoredEdition) -> list[Figures]:
    return edition.figures["measurands"] if edition.figures else []


def _no_longer_published(secret: Secret) -> Change:
    field = "control.codes" if secret.kind == "codes" else f"withheld.{secret.kind}"
    return Change(secret.subject, field, "published", "withheld")
