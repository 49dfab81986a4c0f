"""A round as its folder defines it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from ptsite.model.items import Item, Standard
from ptsite.model.measurand import Commentary, Measurand
from ptsite.model.people import Person
from ptsite.model.problems import Location
from ptsite.model.protocol import Component, Protocol, Slot
from ptsite.model.values import PartialDate, Text

ROUND_FILE = "round.yml"

Origin = Literal["own", "re-evaluation", "invented"]
Status = Literal["draft", "announced", "preliminary", "final"]

SectionName = Literal[
    "introduction",
    "objectives",
    "scope",
    "design",
    "subcontracting",
    "confidentiality",
    "appeals",
    "registration",
    "distribution",
    "handling",
    "method",
    "reporting",
    "traceability",
    "interpretation",
    "collusion",
    "publication",
    "conclusions",
    "recommendations",
    "acknowledgements",
    "other",
]
"""The sections whose Markdown an institute or a round can write."""

FindingName = Literal[
    "uncertainty-below-pilot",
    "uncertainty-below-cmc",
    "too-many-digits",
    "last-places-differ",
    "other-coverage-factor",
    "rounding-could-turn",
    "sign-turned",
    "weak-reference",
    "uncertainty-beyond-accuracy",
]

AcceptableWarning = Literal[
    "assigned-uncertainty-not-negligible",
    "control-breach",
    "drift-ignored",
    "drift-reveals-order",
    "drift-understated",
    "few-results-for-consensus",
    "few-results-for-spread",
    "items-not-homogeneous",
    "items-not-stable",
    "peer-group-too-small",
    "pilot-disagrees",
    "result-without-weight",
    "uncertainty-of-zero",
    "weighted-mean-inconsistent",
]
"""The warnings that call for the coordinator's judgement, since the data may be as it should."""


@dataclass(frozen=True, slots=True)
class Provider:
    name: Text
    department: Text | None = None
    address: Text | None = None
    contact: Text | None = None
    website: str | None = None


@dataclass(frozen=True, slots=True)
class Passage:
    """Markdown for one section, with the place to name when something in it is wrong."""

    text: Text
    location: Location | None = field(default=None, compare=False)
    files: Mapping[str, Path] = field(default_factory=dict, compare=False)
    """The file of each language's version, where the text came from files."""


@dataclass(frozen=True, slots=True)
class Attachment:
    """A file that the round declares for publication, such as an old report's PDF."""

    path: Path
    title: Text
    language: str | None = None


@dataclass(frozen=True, slots=True)
class Round:
    """A whole round. `participants` are codes, sorted; `participant_names` are sorted by alphabet.

    A round with no measurands is an old one, of which only `attachments` survive.
    """

    code: str
    title: Text
    status: Status
    folder: Path
    issued: PartialDate | None = None
    started: PartialDate | None = None
    ended: PartialDate | None = None
    quantity: Text | None = None
    report_number: str | None = None
    origin: Origin = "own"
    """A re-evaluation takes its figures from `source`, which `provider` published."""
    source: Text | None = None
    provider: Provider | None = None
    """None where the site's institute is the provider."""
    pilot: Text | None = None
    prepared_by: tuple[Person, ...] = ()
    approved_by: tuple[Person, ...] = ()
    committee: tuple[Person, ...] = ()
    participants: tuple[str, ...] = ()
    participant_names: tuple[str, ...] = ()
    enrolled: int | None = None
    """How many laboratories took part or signed up, where that is more than have a code."""
    items: tuple[Item, ...] = ()
    standards: tuple[Standard, ...] = ()
    circulation: tuple[Slot, ...] = ()
    components: tuple[Component, ...] = ()
    measurands: tuple[Measurand, ...] = ()
    protocol: Protocol | None = None
    texts: Mapping[SectionName, Passage] = field(default_factory=dict)
    commentary: Commentary | None = None
    references: tuple[Text, ...] = ()
    published_findings: frozenset[FindingName] = frozenset()
    publish_budgets: bool = True
    publish_methods: bool = False
    accepted_warnings: frozenset[AcceptableWarning] = frozenset()
    attachments: tuple[Attachment, ...] = ()
    sources: tuple[Path, ...] = field(default=(), compare=False)
    """Every file that was read for this round, or that it names for publication, sorted."""

    @property
    def location(self) -> Location:
        """Where a problem of the round as a whole is told."""
        return Location(self.folder / ROUND_FILE)

    @property
    def active_measurands(self) -> list[Measurand]:
        """The measurands whose item has not been withdrawn."""
        withdrawn = {item.id for item in self.items if item.withdrawn}
        return [each for each in self.measurands if each.item not in withdrawn]

    @property
    def reveals_results(self) -> bool:
        """Whether its report makes results public. Those of a re-evaluation were so before."""
        return self.status in ("preliminary", "final") and self.origin != "re-evaluation"


@dataclass(frozen=True, slots=True)
class Identity:
    """A row of private/participants.csv, which pairs a code with a laboratory.

    A Round holds no Identity. It may hold `participant_names`, which are not paired with codes.
    """

    code: str | None
    name: str
    details: Mapping[str, str] = field(default_factory=dict)
    """The other columns, by their headers."""
    location: Location | None = field(default=None, compare=False)
