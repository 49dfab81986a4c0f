"""The anonymity guard: reports each identity or short name in anything about to be published."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Self

from ptsite.anonymity.document_text import DocumentText
from ptsite.anonymity.file_text import decoded, file_text, is_picture
from ptsite.anonymity.leaks import LeakReporter
from ptsite.anonymity.markup_text import SEPARATOR, cut_element, markup_texts, values_text
from ptsite.anonymity.other_lists import check_other_lists
from ptsite.anonymity.precautions import check_attachments, check_list, check_size
from ptsite.anonymity.search import Hit, Search, Strictness
from ptsite.anonymity.short_names import all_terms
from ptsite.anonymity.terms import Term, kind_of_column
from ptsite.document.blocks import Document
from ptsite.document.files import file_names
from ptsite.document.publication import Edition, Publication
from ptsite.model.doubts import case_of
from ptsite.model.problems import Acceptance, Location, Problems
from ptsite.model.round import Identity, Provider, Round
from ptsite.model.site import Site
from ptsite.model.values import Text
from ptsite.reading.identities import read_identities
from ptsite.reading.round_file.round import read_acceptances
from ptsite.report.sections.participation import NAMES_ANCHOR
from ptsite.storage import files_below


class Guard:
    """Searches what will be published for the identities in participants.csv.

    Without that file, `ran` is false and only the round's own `participant_names` are sought.
    `acceptances` are for files that belong to no round: a round's are applied by its `problems`.
    """

    def __init__(
        self,
        identities: Sequence[Identity] | None,
        problems: Problems,
        providers: Sequence[Provider] = (),
        round_: Round | None = None,
        root: Path | None = None,
        *,
        languages: Sequence[str],
        acceptances: Sequence[Acceptance] = (),
    ) -> None:
        self.ran = identities is not None
        self._identities = identities or ()
        self._problems = problems
        self._own_names = [name for each in providers for _, name in each.name.versions]
        self._own_addresses = [
            words for each in providers if each.address for _, words in each.address.versions
        ]
        self._languages = languages
        self._round = round_
        self._root = root
        self._acceptances = acceptances
        self._searched: set[bytes] = set()

    @classmethod
    def of_round(cls, round_: Round, site: Site, problems: Problems) -> Self:
        """Make the guard for one round, and run the checks that need no search."""
        check_size(round_, problems)
        check_attachments(round_, site.root, problems)
        providers = [site.institute, *filter(None, [round_.provider])]
        identities = read_identities(round_.folder, problems)
        guard = cls(identities, problems, providers, round_, site.root, languages=site.languages)
        if len(identities or ()) < max(1, len(round_.participants)):
            check_other_lists(round_, problems)
        if identities is not None:
            check_list(round_, identities, problems)
        if identities:
            guard._report_limits(identities[0])
        return guard

    @classmethod
    def of_site(cls, site: Site, round_folders: Sequence[Path], problems: Problems) -> Self:
        """Make the guard for the institute's own files, with the identities of every round."""
        lists = [read_identities(folder, problems) for folder in round_folders]
        known = [each for identities in lists for each in identities or ()]
        ran = any(identities is not None for identities in lists)
        accepted = [each for folder in round_folders if known for each in read_acceptances(folder)]
        guard = cls(
            known if ran else None,
            problems,
            [site.institute],
            languages=site.languages,
            acceptances=accepted,
        )
        if known:
            guard._search_assets(site.root / "templates" / "site" / "assets")
        return guard

    def search_publication(
        self, publication: Publication, pdfs: Mapping[tuple[str, str], bytes] | None = None
    ) -> None:
        """Search a round's editions, documents, open data and files, and any `pdfs` given."""
        if not self._identities:
            if self._terms:
                documents = (*publication.reports.values(), *publication.protocols.values())
                self._leaks.in_round(self._in_documents(*documents))
            return
        self._search_source_names()
        # Editions go first: a leak in one needs a withdrawal, not just an edit.
        for edition in publication.editions:
            self._search_edition(edition, publication)
        hits = self._in_documents(*publication.protocols.values())
        if publication.report_edition is None:
            hits += self._in_results(publication)
        listing = publication.listing
        texts = (listing.title, listing.quantity, listing.provider)
        hits += self._search.hits(SEPARATOR.join([listing.code, *map(_all_languages, texts)]))
        self._leaks.in_round(hits)
        for name, content in publication.files.items():
            self._search_published_file(name, content)
        self.search_pdfs(publication, pdfs or {})

    def search_pdfs(self, publication: Publication, pdfs: Mapping[tuple[str, str], bytes]) -> None:
        """Search newly rendered PDFs, keyed by ("report" or "protocol", language)."""
        documents = {"report": publication.reports, "protocol": publication.protocols}
        for (kind, language), pdf in pdfs.items() if self._identities else ():
            hits = self._in_pdf(pdf, documents[kind].get(language))
            self._leaks.in_round(hits, f"{kind}.{language}.pdf")

    def search_files(self, files: Iterable[tuple[str, bytes]]) -> None:
        """Search rendered files and their addresses, skipping content already searched."""
        for address, content in files if self._identities else ():
            hits = self._search.hits(address)
            if self._is_new(content):
                hits += self._in_rendered(address, content)
            self._leaks.in_round(hits, address)

    def search_source(self, path: Path, html: str | None = None) -> None:
        """Search one of the institute's files: its name, and its content or its rendered HTML."""
        if not self._identities:
            return
        self._leaks.in_name(self._in_name(path.name), path)
        if html is not None:
            self._leaks.in_file(self._in_texts(markup_texts(html)), path)
            return
        content = path.read_bytes()
        if path.suffix.lower() in (".yml", ".yaml") and (text := decoded(content)):
            content = re.sub(r"(?m)^[ \t]*#.*", "", text).encode("utf-8")
        contents = file_text(path.name, content)
        if not contents.complete:
            self._problems.warn("guard-cannot-read", Location(path))
        self._leaks.in_file(self._in_texts(contents.texts), path)

    def search_notice(self, notice: Text) -> None:
        """Search the reason for an amendment or withdrawal, as given on the command line."""
        if self._identities:
            self._leaks.in_notice(self._search.hits(_all_languages(notice)))
            for _, words in notice.versions:
                self._leaks.beside_code(words, None)

    @property
    def used_acceptances(self) -> set[Acceptance]:
        """Those of `acceptances` that have kept a doubt quiet so far."""
        return self._leaks.used_acceptances if self._acceptances else set()

    @cached_property
    def _terms(self) -> list[Term]:
        if self._identities or self._round is None:
            return all_terms(self._identities)
        # Without the list, a name that the round publishes must still stand beside no code.
        names = [
            Identity(None, name, location=self._round.location)
            for name in self._round.participant_names
        ]
        terms = (term for term in all_terms(names) if not term.needs_code)
        return [replace(term, is_short=True, needs_code=True) for term in terms]

    @cached_property
    def _search(self) -> Search:
        return Search(self._terms, self._languages, self._own_names, self._own_addresses)

    @cached_property
    def _leaks(self) -> LeakReporter:
        return LeakReporter(
            self._search, self._round, self._root, self._problems, self._acceptances
        )

    def _report_limits(self, first: Identity) -> None:
        """Report the columns that are not searched, and the terms whose search is restricted."""
        headers = dict.fromkeys(header for each in self._identities for header in each.details)
        if ignored := [header for header in headers if not kind_of_column(header)]:
            location = first.location and Location(first.location.path)
            self._problems.note("guard-columns-passed-over", location, columns=ignored)
        for term, strictness in self._search.restricted_terms():
            name = (
                "guard-only-in-capitals"
                if strictness == Strictness.CAPITALS
                else "guard-too-common"
            )
            words = " ".join(term.words)
            self._problems.doubt(name, term.location, case_of(term.letters), words=words)

    def _search_source_names(self) -> None:
        """Search the original names of pictures and attachments, which a repository shows."""
        if self._round:
            photographs = (each.path for item in self._round.items for each in item.photographs)
            pictures = (path for path in self._round.sources if is_picture(path.name))
            for path in (*photographs, *pictures, *(each.path for each in self._round.attachments)):
                self._leaks.in_name(self._in_name(path.name), path)
            for attachment in self._round.attachments:
                if is_picture(attachment.path.name):
                    self._doubt_unread(attachment.path)

    def _search_assets(self, folder: Path) -> None:
        """Search the site's assets. Most are fonts or seals, so an unreadable one is no warning."""
        for path in files_below(folder):
            self._leaks.in_name(self._in_name(path.name), path)
            self._leaks.in_file(self._in_texts(file_text(path.name, path.read_bytes()).texts), path)

    def _search_edition(self, edition: Edition, publication: Publication) -> None:
        number = edition.info.number
        if edition.withdrawn:
            self._leaks.in_notice(self._search.hits(_all_languages(edition.withdrawn)), number)
            return
        hits = self._in_documents(*edition.documents.values())
        hits += self._search.hits(_all_languages(edition.info.reason))
        if number == publication.report_edition:
            hits += self._in_results(publication)
        for language, pdf in edition.pdfs.items():
            hits += self._in_pdf(pdf, edition.documents.get(language))
        for name in file_names(*edition.documents.values()):
            content = publication.files[name]
            hits += self._in_name(name) + self._in_texts(file_text(name, content).texts)
        self._leaks.in_edition(hits, number)

    def _search_published_file(self, name: str, content: bytes) -> None:
        attachments = self._round.attachments if self._round else ()
        source = next(
            (each.path for each in attachments if each.path.read_bytes() == content), None
        )
        self._is_new(content)
        contents = file_text(name, content)
        hits = self._in_texts(contents.texts)
        if source is None:
            self._leaks.in_round(hits + self._in_name(name), name)
            return
        self._leaks.in_file(hits, source)
        if not contents.complete:
            self._doubt_unread(source)

    def _doubt_unread(self, path: Path) -> None:
        case = case_of(hashlib.sha256(path.read_bytes()).hexdigest(), path=Path(path.name))
        self._problems.doubt("guard-cannot-read", Location(path), case)

    def _in_results(self, publication: Publication) -> list[Hit]:
        pages = (page for pages in publication.participants.values() for page in pages)
        hits = self._in_documents(*publication.reports.values(), *pages)
        return hits + self._search.hits(values_text(publication.figures))

    def _in_documents(self, *documents: Document) -> list[Hit]:
        hits = []
        for text in map(DocumentText, documents):
            hits += self._search.hits(text.body) + self._in_name_list(text.name_list)
        return hits

    def _in_pdf(self, pdf: bytes, document: Document | None) -> list[Hit]:
        """The hits in a PDF, beyond those that the document's list of names accounts for.

        A PDF's text does not show where that list is, so occurrences are counted.
        """
        if not self._is_new(pdf):
            return []
        listed = self._search.hits(DocumentText(document).name_list if document else "")
        allowance = Counter(hit.term for hit in listed)
        hits = self._in_texts(_pdf_texts(pdf))
        return [Hit(term) for term in Counter(hit.term for hit in hits) - allowance]

    def _in_rendered(self, address: str, content: bytes) -> list[Hit]:
        if not address.endswith(".html"):
            return self._in_texts(file_text(address, content).texts)
        page, names = cut_element(content.decode("utf-8", "replace"), NAMES_ANCHOR)
        listed = [hit for text in markup_texts(names) for hit in self._in_name_list(text)]
        return self._in_texts(markup_texts(page)) + listed

    def _in_name_list(self, listed: str) -> list[Hit]:
        """The hits in the published list of names, other than the laboratories' names."""
        hits = self._search.hits(listed)
        names = [(hit.start, hit.end) for hit in hits if hit.term.kind == "name"]
        return [hit for hit in hits if hit.term.kind != "name" and not hit.within(names)]

    def _in_name(self, name: str) -> list[Hit]:
        spellings = (name, re.sub(r"\d{4,}", " ", name))
        return [hit for each in spellings for hit in self._search.hits(each, any_case=True)]

    def _in_texts(self, texts: Iterable[str]) -> list[Hit]:
        return [hit for text in texts if text for hit in self._search.hits(text)]

    def _is_new(self, content: bytes) -> bool:
        known = len(self._searched)
        self._searched.add(hashlib.sha256(content).digest())
        return len(self._searched) > known


def names_in(
    notice: Text, round_folder: Path, providers: Sequence[Provider], languages: Sequence[str]
) -> Problems:
    """What the guard finds in one reason or notice. An unreadable list is left to the build."""
    found = Problems()
    found.accept(read_acceptances(round_folder))
    identities = read_identities(round_folder, Problems())
    Guard(identities, found, providers, languages=languages).search_notice(notice)
    return found


@lru_cache(maxsize=32)
def _pdf_texts(pdf: bytes) -> tuple[str, ...]:
    """A PDF's texts, cached so that `serve` does not read the editions again after each edit."""
    return tuple(file_text("report.pdf", pdf).texts)


def _all_languages(text: Text | None) -> str:
    return SEPARATOR.join(words for _, words in text.versions) if text else ""
