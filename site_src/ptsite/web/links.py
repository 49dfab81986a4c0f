"""Where the links of a document lead, from the page that shows it."""

from collections.abc import Collection
from dataclasses import dataclass
from urllib.parse import quote

from ptsite.document.addresses import RoundAddresses
from ptsite.document.inlines import Target
from ptsite.web.addresses import relative

_SCHEMES = ("http://", "https://", "mailto:")


@dataclass(frozen=True, slots=True)
class Destinations:
    """What a round has to link to. A link to anything else is drawn as plain words."""

    addresses: RoundAddresses
    report: str
    protocol: str | None
    codes: Collection[str]
    data: Collection[str]
    files: Collection[str]

    def href(self, page: str, target: Target | str) -> str | None:
        if isinstance(target, str):
            return target if target.lower().startswith(_SCHEMES) else None
        address = self._address(target)
        if address is None:
            return None
        if not target.anchor:
            return None if address == page else relative(page, address)
        return f"{'' if address == page else relative(page, address)}#{quote(target.anchor)}"

    def _address(self, target: Target) -> str | None:
        name = target.name
        match target.kind:
            case "report":
                return self.report
            case "protocol":
                return self.protocol
            case "participant":
                return self.addresses.participant(name) if name in self.codes else None
            case "data":
                return self.addresses.data(name) if name in self.data else None
            case "file":
                return self.addresses.file(name) if name in self.files else None
