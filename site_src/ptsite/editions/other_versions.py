"""Allows for an edition that another version of ptsite worded, computed or recorded its way."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from datetime import date
from itertools import chain

from ptsite import __version__
from ptsite.anonymity.document_text import DocumentText
from ptsite.document.blocks import Document
from ptsite.document.files import file_names
from ptsite.editions.digests import is_untouched
from ptsite.editions.manifest import Manifest
from ptsite.editions.store import StoredEdition
from ptsite.model.editions import Change
from ptsite.model.people import Person
from ptsite.model.round import Round
from ptsite.model.values import PartialDate, Text
from ptsite.wording.language import Wording

_LONG_NUMBER = re.compile(r"-?[0.]*[1-9](?:\.?[0-9]){12,}")
_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")

_WORD = re.compile(r"\w+")
_MARKUP = re.compile(r"\{\{.*?\}\}|\$.*?\$|\]\(.*?\)|[\n|]")


def differ(issued: object, present: object) -> bool:
    """Whether a field has changed by more than the binary noise of a spreadsheet's formula.

    Editions of version 1.0 hold that noise, in their values and in all that follows from them.
    """
    if issued == present or not (isinstance(issued, str) and isinstance(present, str)):
        return issued != present
    if not (_LONG_NUMBER.fullmatch(issued) and _NUMBER.fullmatch(present)):
        return True
    before, after = float(issued), float(present)
    return not math.isclose(before, after, rel_tol=1e-7, abs_tol=0 if after else 1e-9)


def went_unrecorded(change: Change, edition: StoredEdition) -> bool:
    """Version 1.0 recorded no study whose table had yet to come, whatever round.yml planned."""
    study = change.field.partition(".")[0]
    if study not in ("homogeneity", "stability") or not edition.manifest.ptsite.startswith("1.0."):
        return False
    return any(each["id"] == change.measurand and not each[study] for each in edition.criteria)


def is_only_reworded(manifest: Manifest, round_: Round) -> bool:
    """Whether another version of ptsite issued these very files, in its own words and layout."""
    return manifest.ptsite != __version__ and is_untouched(manifest, round_)


def has_unissued_words(
    round_: Round, issued: Document, working: Document, wording: Wording
) -> bool:
    """Whether the document would now have a text, date or file of the round's that it lacked.

    A text that was only deleted goes unseen: it cannot be told from a sentence of ptsite's own.
    """
    if set(file_names(working)) - set(file_names(issued)):
        return True
    before, after = (_text(each) for each in (issued, working))
    # An edition bears the day of its issue in place of these two dates.
    protocol = round_.protocol and replace(round_.protocol, issued=None)
    round_ = replace(round_, issued=None, protocol=protocol)
    written = _written(round_, wording)
    if issued.kind == "protocol":
        # Version 1.0's protocols lack these people, and have these dates only in full.
        rest = replace(round_, prepared_by=(), approved_by=(), started=None, ended=None)
        period = (wording.date(day) for day in (round_.started, round_.ended) if day)
        written = chain(_written(rest, wording), period)
    phrases = {_words(piece) for each in written for piece in _MARKUP.split(each)}
    return any(each in after and each not in before for each in phrases if each.strip())


def _text(document: Document) -> str:
    text = DocumentText(document)
    return _words(f"{text.body} {text.name_list}")


def _words(text: str) -> str:
    return f" {' '.join(_WORD.findall(text.casefold()))} "


def _written(part: object, wording: Wording) -> Iterator[str]:
    """The texts, names and dates anywhere in a part of a round."""
    inner: Iterable[object] = ()
    if isinstance(part, Text):
        yield part.words(wording.language)
    elif isinstance(part, date | PartialDate):
        yield from (wording.date(part), wording.date(part, short=True))
    elif isinstance(part, tuple | Mapping):
        inner = part.values() if isinstance(part, Mapping) else part
    elif is_dataclass(part):
        inner = (getattr(part, each.name) for each in fields(part) if each.name != "results")
    if isinstance(part, Person) and part.name:
        yield part.name
    elif isinstance(part, Round):
        yield from part.participant_names
    for each in inner:
        yield from _written(each, wording)
