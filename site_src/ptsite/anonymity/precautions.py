"""Checks for what can identify a laboratory even when the search finds no name."""

from collections.abc import Sequence
from pathlib import Path

from ptsite.model.doubts import case_of
from ptsite.model.problems import Location, Problems
from ptsite.model.round import Identity, Round
from ptsite.model.values import code_key
from ptsite.reading.forms.form import is_form
from ptsite.reading.identities import IDENTITIES
from ptsite.storage import files_below

# Of three, each laboratory knows its own code, and has an even chance at the other two.
_FEW_LABORATORIES = 3


def check_size(round_: Round, problems: Problems) -> None:
    """Report a round so small that its published names reveal whose each code is."""
    names, codes = len(round_.participant_names), len(round_.participants)
    location = round_.location
    if names == codes == 1:
        problems.error("name-reveals-code", location)
    elif names and 0 < codes <= _FEW_LABORATORIES and names <= _FEW_LABORATORIES:
        problems.doubt("names-reveal-codes", location, f"{names}/{codes}", count=codes)


def check_list(round_: Round, identities: Sequence[Identity], problems: Problems) -> None:
    """Warn if participants.csv has fewer rows than the round has participants.

    Only listed laboratories are searched for, and Excel may have saved the rest to another file.
    """
    if len(identities) < len(round_.participants):
        location = Location(round_.folder / IDENTITIES)
        counts = {"listed": len(identities), "count": len(round_.participants)}
        case = f"{len(identities)}/{len(round_.participants)}"
        problems.doubt("guard-list-short", location, case, None, **counts)
        return
    listed = [code_key(each.code) for each in identities if each.code]
    missing = sorted(code for code in round_.participants if code_key(code) not in listed)
    # A row that has no code yet may be that of any laboratory.
    if len(missing) > len(identities) - len(listed):
        location = Location(round_.folder / IDENTITIES)
        problems.doubt("guard-list-other-codes", location, case_of(missing), codes=missing)


def check_attachments(round_: Round, root: Path, problems: Problems) -> None:
    """Refuse an attachment that is a results form, or a copy of a file in private/."""
    if not round_.attachments:
        return
    files = (*files_below(round_.folder / "private"), *files_below(root / "private"))
    private = [(file.stat().st_size, file) for file in files]
    for attachment in round_.attachments:
        content = attachment.path.read_bytes()
        alike = (file for size, file in private if size == len(content) > 0)
        if original := next((file for file in alike if file.read_bytes() == content), None):
            problems.error("attachment-is-private", Location(attachment.path), original=original)
        elif is_form(attachment.path):
            problems.error("attachment-is-form", Location(attachment.path))
