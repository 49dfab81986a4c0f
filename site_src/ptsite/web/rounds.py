"""Renders one round's pages in one language: report, protocol, participants and editions."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial

from ptsite.document.addresses import RoundAddresses
from ptsite.document.blocks import Document
from ptsite.document.publication import Edition, Publication
from ptsite.web.blocks import DocumentRenderer, RenderedDocument
from ptsite.web.index import edition_status
from ptsite.web.inlines import InlineRenderer, plain_text
from ptsite.web.links import LinkTargets
from ptsite.web.offline import page_twin
from ptsite.web.overview import overview_of
from ptsite.web.pages import Page, PageRenderer
from ptsite.web.paging import Paging, anchors_in, paging_of

_File = tuple[str, bytes]


@dataclass(frozen=True, slots=True)
class Download:
    """`kind` is the file's ending."""

    kind: str
    address: str
    kilobytes: int

    @classmethod
    def of(cls, address: str, content: bytes) -> "Download":
        return cls(address.rpartition(".")[2], address, max(1, round(len(content) / 1000)))


class RoundPages:
    def __init__(
        self,
        pages: PageRenderer,
        documents: DocumentRenderer,
        publication: Publication,
        pdfs: Mapping[tuple[str, str], bytes],
        data: Mapping[str, bytes],
    ) -> None:
        self._pages = pages
        self._render = partial(documents.render, grids=documents.grid_renderer())
        self._publication = publication
        self._listing = listing = publication.listing
        self._pdfs = pdfs
        self._data = data
        self._at = at = RoundAddresses(listing.code, pages.language)
        self._participants = publication.participants.get(pages.language) or next(
            iter(publication.participants.values()), ()
        )
        self._codes = [each.participant for each in self._participants if each.participant]
        self._editions = {edition.info.number: edition for edition in publication.editions}
        self._report_edition = self._editions.get(publication.report_edition or 0)
        self._protocol_edition = self._editions.get(publication.protocol_edition or 0)
        self._targets = LinkTargets(
            addresses=at,
            report=at.report,
            protocol=at.protocol if publication.protocols else None,
            codes=frozenset(self._codes),
            data=data,
            files=publication.files,
        )
        self._trail = (*pages.trail, (at.report, listing.code))
        self._title = listing.title.words(pages.language)
        report = self._in_language(publication.reports)
        self._paging = paging_of(report) if report else Paging(())
        self._report_pages = _pages_by_anchor(at.report, self._paging)

    def files(self) -> Iterator[_File]:
        yield from self._report()
        yield from self._protocol()
        if self._codes:
            name = self._pages.say("site.participants.name")
            page = self._page(self._at.participants, name, indexed=False)
            yield self._file("participants.html", page, here=name, codes=self._codes)
        for document in self._participants:
            yield from self._participant(document)
        for edition in self._publication.editions:
            yield from self._edition(edition)

    def _report(self) -> Iterator[_File]:
        title = f"{self._listing.code} · {self._title}"
        indexed = self._listing.status != "draft"
        page = Page(self._at.report, title, self._title, self._pages.trail, indexed)
        edition = self._report_edition
        values = {
            "here": self._listing.code,
            "edition": edition,
            "editions": self._editions_of("report"),
        }
        document = self._in_language(self._publication.reports)
        if document is None:
            yield self._file("withdrawn.html" if edition else "round.html", page, **values)
            return
        pdf, downloads = self._pdf("report", edition)
        yield from pdf
        names = (f"tables-{self._pages.language}.xlsx", "scores.csv", "round.json")
        downloads += [
            Download.of(self._at.data(n), self._data[n]) for n in names if n in self._data
        ]
        yield from self._document(
            "report.html",
            page,
            document,
            self._targets,
            self._paging,
            codes=self._codes,
            downloads=downloads,
            **values,
        )

    def _protocol(self) -> Iterator[_File]:
        name, edition = self._pages.say("site.round.protocol"), self._protocol_edition
        page = self._page(self._at.protocol, name)
        values = {"here": name, "edition": edition, "editions": self._editions_of("protocol")}
        if document := self._in_language(self._publication.protocols):
            pdf, downloads = self._pdf("protocol", edition)
            yield from pdf
            yield from self._document(
                "protocol.html", page, document, self._targets, downloads=downloads, **values
            )
        elif edition:
            yield self._file("withdrawn.html", page, **values)

    def _participant(self, document: Document) -> Iterator[_File]:
        code = document.participant or ""
        name = self._pages.say("site.participant.name", code=code)
        # A search engine would set one code's pages from several rounds side by side.
        page = self._page(self._at.participant(code), name, indexed=False)
        return self._document("participant.html", page, document, self._targets, here=code)

    def _edition(self, edition: Edition) -> Iterator[_File]:
        number = edition.info.number
        name = self._pages.say("site.editions.numbered", number=edition.info.identifier)
        address = self._at.edition(number)
        is_protocol = edition.info.kind == "protocol"
        page = self._page(address, name, indexed=edition_status(edition) == "current")
        values = {
            "here": name,
            "edition": edition,
            "editions": self._editions_of(edition.info.kind),
            "successor": self._editions.get(edition.superseded_by or 0),
        }
        document = self._in_language(edition.documents)
        if edition.withdrawn or document is None:
            yield self._file("withdrawn.html", page, **values)
            return
        targets = self._targets
        if is_protocol:
            targets = replace(targets, protocol=address)
        elif edition is self._report_edition:
            targets = replace(targets, report=address)
        else:
            # Participants' pages and data files hold the present figures, which are not these.
            targets = replace(targets, report=address, codes=(), data=())
        yield from self._document(
            "edition.html",
            page,
            document,
            targets,
            codes=[] if is_protocol else self._codes,
            downloads=self._pdf(document.kind, edition)[1],
            **values,
        )

    def _pdf(self, kind: str, edition: Edition | None) -> tuple[list[_File], list[Download]]:
        """The PDF to write, unless it is an edition's, and the one to offer."""
        language = self._pages.language
        if edition and edition.pdfs:
            language = language if language in edition.pdfs else min(edition.pdfs)
            address = dict(self._pdfs_of(edition))[language]
            return [], [Download.of(address, edition.pdfs[language])]
        if (kind, language) not in self._pdfs:
            return [], []
        file = self._at.pdf(kind), self._pdfs[kind, language]
        return [file], [Download.of(*file)]

    def _editions_of(self, kind: str) -> list[Edition]:
        """The editions of the protocol, or else those of the report, the newest first."""
        return [
            edition
            for _, edition in sorted(self._editions.items(), reverse=True)
            if (edition.info.kind == "protocol") == (kind == "protocol")
        ]

    def _pdfs_of(self, edition: Edition) -> list[tuple[str, str]]:
        number = edition.info.number
        return [
            (language, replace(self._at, language=language).edition_pdf(number))
            for language in sorted(edition.pdfs)
        ]

    def _in_language(self, documents: Mapping[str, Document]) -> Document | None:
        """An edition issued before the site had this language is shown as it was issued."""
        order = (self._pages.language, *self._pages.site.languages, *sorted(documents))
        return next((documents[language] for language in order if language in documents), None)

    def _page(self, address: str, name: str, *, indexed: bool = True) -> Page:
        indexed = indexed and self._listing.status != "draft"
        return Page(address, f"{name} · {self._listing.code}", self._title, self._trail, indexed)

    def _document(
        self,
        template: str,
        page: Page,
        document: Document,
        targets: LinkTargets,
        paging: Paging | None = None,
        /,
        **values: object,
    ) -> Iterator[_File]:
        """A document's page, and the further pages of a large report."""
        paging, is_report = paging or paging_of(document), document.kind == "report"
        places = _pages_by_anchor(page.address, paging) if is_report else self._report_pages
        parts = {self._at.part(page.address, part.name): part for part in paging.parts}
        absent: dict[str, object] = {"codes": (), "downloads": (), "editions": ()}
        values = absent | values | {"document": document, "first_page": page.address}

        files, render = self._publication.files, self._render

        def inlines(address: str) -> InlineRenderer:
            return InlineRenderer(address, document.labels, targets, places, in_report=is_report)

        overview = overview_of(document)
        first = render(
            document,
            inlines(page.address),
            files,
            body=paging.blocks,
            parts=parts,
            overview=overview,
        )
        yield self._file(template, page, **values | _template_values(first))

        on_disk = overview.charts if overview and not self._pages.site.directory_urls else ()
        charted = {places.get(each.anchor) for each in on_disk}
        trail = (*page.trail, (page.address, str(values["here"])))
        values |= {"whole": template, "has_overview": bool(overview), "editions": ()}
        names = [None, *((address, plain_text(p.title)) for address, p in parts.items()), None]
        for index, (address, part) in enumerate(parts.items()):
            name = plain_text(part.title)
            own = Page(address, f"{name} · {page.title}", self._title, trail, indexed=False)
            rendered = render(document, inlines(address), files, body=part.blocks, first=False)
            values |= {"here": name, "previous": names[index], "next": names[index + 2]}
            file = self._file("part.html", own, **values | _template_values(rendered))
            yield file
            if address in charted:
                yield page_twin(*file)

    def _file(self, template: str, page: Page, /, **values: object) -> _File:
        return self._pages.file(
            template,
            page,
            round=self._listing,
            at=self._at,
            has_report=bool(self._publication.reports),
            has_protocol=bool(self._publication.protocols),
            has_participants=bool(self._codes),
            edition_pdfs=self._pdfs_of,
            standing=edition_status,
            **values,
        )


def _template_values(rendered: RenderedDocument) -> dict[str, object]:
    # Copies of version 1.0's document.html know `rendered` as `drawn`.
    return {"rendered": rendered, "drawn": rendered}


def _pages_by_anchor(first_page: str, paging: Paging) -> dict[str, str]:
    """The address of the page that holds each anchor, or nothing if there is only one page."""
    moved = {
        anchor: RoundAddresses.part(first_page, part.name)
        for part in paging.parts
        for anchor in anchors_in(part.blocks)
    }
    return moved and moved | dict.fromkeys(anchors_in(paging.blocks), first_page)
