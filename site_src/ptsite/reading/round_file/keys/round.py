"""The keys at the top of round.yml."""

from typing import Annotated, ClassVar, get_args

from pydantic import BeforeValidator

from ptsite.model.round import AcceptableWarning, FindingName, Origin, Status
from ptsite.reading.round_file.keys.carry_over import (
    Dropped,
    Emptied,
    EmptiedWithComment,
    Kept,
    KeptIfOwn,
    KeptWithoutComments,
    check_carry_over,
)
from ptsite.reading.round_file.keys.doubts import AcceptedCases
from ptsite.reading.round_file.keys.items import ItemKeys, StandardKeys
from ptsite.reading.round_file.keys.measurand import MeasurandKeys
from ptsite.reading.round_file.keys.people import ParticipantKeys, PersonKeys, ProviderKeys
from ptsite.reading.round_file.keys.prose import CommentaryKeys, DocumentKeys, TextsKeys
from ptsite.reading.round_file.keys.protocol import ComponentKeys, PlanKeys, ProtocolKeys, SlotKeys
from ptsite.reading.round_file.keys.tables import SpellingKeys
from ptsite.reading.yaml.keys import InvalidValue, Keys
from ptsite.reading.yaml.tree import YamlScalar
from ptsite.reading.yaml.values import (
    Count,
    DayMonthOrYear,
    Name,
    OneLine,
    OneOrMany,
    Switch,
    TextByLanguage,
    keyword,
    or_none,
)

_PRIVATE_FINDING = "uncertainty-below-cmc"


def _not_private(node: object) -> object:
    if isinstance(node, YamlScalar) and "cmc" in node.casefold():
        raise InvalidValue("cmc-stays-private")
    return node


PublicFinding = Annotated[
    FindingName,
    keyword([name for name in get_args(FindingName) if name != _PRIVATE_FINDING]),
    BeforeValidator(_not_private),
]


class RoundKeys(Keys):
    fallbacks: ClassVar = {"format": "1", "code": "?", "title": "?", "status": "draft"}

    format: Kept[Count]
    code: Kept[Name]
    title: Kept[TextByLanguage]
    status: Kept[Annotated[Status, keyword(Status)]]
    issued: Emptied[DayMonthOrYear | None] = None
    started: Emptied[DayMonthOrYear | None] = None
    ended: Emptied[DayMonthOrYear | None] = None
    quantity: Kept[TextByLanguage | None] = None
    report_number: Emptied[OneLine | None] = None
    origin: Dropped[Annotated[Origin, keyword(Origin)]] = "own"
    source: Dropped[TextByLanguage | None] = None
    provider: KeptIfOwn[ProviderKeys | None] = None
    pilot: KeptIfOwn[TextByLanguage | None] = None
    prepared_by: KeptIfOwn[OneOrMany[PersonKeys]] = ()
    approved_by: KeptIfOwn[OneOrMany[PersonKeys]] = ()
    committee: KeptIfOwn[OneOrMany[PersonKeys]] = ()
    participants: EmptiedWithComment[tuple[ParticipantKeys, ...] | None] = None
    participant_names: Dropped[tuple[OneLine, ...]] = ()
    enrolled: Dropped[Count | None] = None
    items: Kept[OneOrMany[ItemKeys]] = ()
    standards: KeptIfOwn[OneOrMany[StandardKeys]] = ()
    circulation: KeptWithoutComments[tuple[SlotKeys, ...]] = ()
    circulation_plan: Kept[PlanKeys | None] = None
    components: Kept[OneOrMany[ComponentKeys]] = ()
    tables: Kept[SpellingKeys | None] = None
    measurands: Kept[OneOrMany[Annotated[MeasurandKeys | None, or_none(MeasurandKeys)]]] = ()
    """An unusable measurand is None, and the others are still read."""
    protocol: Kept[ProtocolKeys | None] = None
    texts: Kept[TextsKeys | None] = None
    commentary: Dropped[CommentaryKeys | None] = None
    references: Kept[OneOrMany[TextByLanguage]] = ()
    publish_findings: Kept[OneOrMany[PublicFinding]] = ()
    publish_budgets: Kept[Switch] = True
    publish_methods: Kept[Switch] = False
    accept_warnings: Kept[OneOrMany[Annotated[AcceptableWarning, keyword(AcceptableWarning)]]] = ()
    accept_doubts: Dropped[AcceptedCases | None] = None
    documents: Dropped[OneOrMany[DocumentKeys]] = ()


check_carry_over(RoundKeys)
