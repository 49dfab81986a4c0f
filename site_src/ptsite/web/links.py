"""Builds the site's links. All are relative, so the site works in any folder."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache
from urllib.parse import quote

from ptsite.document.addresses import RoundAddresses
from ptsite.document.inlines import Target
from ptsite.model.site import Site

_SCHEMES = ("http://", "https://", "mailto:")


@dataclass(frozen=True, slots=True)
class LinkTargets:
    """The pages and files of a round that can be linked to. Other links become plain text."""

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


RESERVED = frozenset({"index", "rounds", "my-codes", "verify"})
"""The names below LANG/ that none of the institute's own pages can take."""


def programme_folder(site: Site) -> str:
    """The folder below LANG/ of the page on the programme. It gives way to the institute's own."""
    names = (file.relative_to(site.pages_folder).as_posix().casefold() for file in site.own_files)
    taken = any(re.match(r"[^/]+/programme(/|\.m\w+$|$)", name) for name in names)
    return "rounds/" if taken else "programme/"


@lru_cache(maxsize=1024)
def relative(page: str, address: str) -> str:
    """The link from the page at one address to another address."""
    folder, up = page[: page.rfind("/") + 1], ""
    while not address.startswith(folder):
        folder, up = folder[: folder.rfind("/", 0, -1) + 1], up + "../"
    return up + quote(address[len(folder) :]) or "./"


def translated(address: str, language: str) -> str:
    """The same page in another language."""
    return f"{language}/{address.partition('/')[2]}"
