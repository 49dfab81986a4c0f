"""Reports each identity found as an error, and each short name as a doubt, at its source line."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from pathlib import Path

from ptsite.anonymity.file_text import decoded, file_text, is_picture
from ptsite.anonymity.passages import has_as_name, passage_at
from ptsite.anonymity.search import Hit, Search
from ptsite.anonymity.short_names import is_subject
from ptsite.anonymity.terms import Term
from ptsite.messages import Phrase
from ptsite.model.doubts import case_of
from ptsite.model.problems import Acceptance, Location, Problem, Problems
from ptsite.model.round import ROUND_FILE, Round
from ptsite.reading.identities import IDENTITIES
from ptsite.storage import files_below

_MAX_LOCATIONS = 5
# A name may be broken over a few lines.
_WINDOW_LINES = 3
# These keys hold names that are not published beside a code.
_LISTS_OF_NAMES = re.compile(
    r"^(?:participant[ _-]+names|accept[ _-]+doubts) *:.*(?:\n(?:[ \t#\]-].*|$))*",
    re.MULTILINE | re.IGNORECASE,
)
_YAML_COMMENT = re.compile(r"^[ \t]*#.*", re.MULTILINE)


class LeakReporter:
    """Turns hits into errors. A name found in many pages, exports and PDFs is reported once."""

    def __init__(
        self,
        search: Search,
        round_: Round | None,
        root: Path | None,
        problems: Problems,
        acceptances: Sequence[Acceptance],
    ) -> None:
        self._search = search
        self._round = round_
        self._root = root
        self._problems = problems
        self._acceptances = acceptances
        self.used_acceptances: set[Acceptance] = set()
        self._reported: set[str] = set()
        self._traced: set[str] = set()
        self._in_notice: set[str] = set()

    def in_round(self, hits: list[Hit], address: str | None = None) -> None:
        """Report hits in a round's output at their source lines, or else at `address`."""
        folder = Location(self._round.folder) if self._round else None
        # What rendering adds to the documents, such as a font's name, has no source line.
        self._doubt_at_origins(hits, None if address else folder)
        for term in _terms(hit for hit in hits if hit.term.cell not in self._reported):
            places = self._origins.get(term.cell, [])[:_MAX_LOCATIONS]
            for location in places:
                self._error("identity-published", location, term)
            if not places:
                where = address or Phrase("identity.documents")
                self._error("identity-of-unknown-origin", folder, term, where=where)

    def in_file(self, hits: list[Hit], path: Path) -> None:
        """Report hits in the content of a file that is published."""
        lines = origins(self._search, [path]) if hits else {}
        for term in self._short_terms(hits):
            self._doubt_at(self._places(term, lines, Location(path)), term)
        for term in _terms(hits):
            for location in lines.get(term.cell, [Location(path)])[:_MAX_LOCATIONS]:
                self._error("identity-published", location, term)

    def in_name(self, hits: list[Hit], path: Path) -> None:
        """Report hits in a file's name."""
        for term in self._short_terms(hits):
            self._doubt(Location(path), term)
        for term in _terms(hits):
            self._error("identity-in-file-name", Location(path), term, mark_reported=False)

    def in_edition(self, hits: list[Hit], number: int) -> None:
        """Report hits in an issued edition, and the source lines that still have them."""
        folder = self._edition(number)
        self._doubt_at_origins(hits, folder)
        for term in _terms(hits):
            self._error("identity-in-edition", folder, term, number=number)
            for location in self._origins.get(term.cell, [])[:_MAX_LOCATIONS]:
                self._error("identity-published", location, term)

    def in_notice(self, hits: list[Hit], number: int | None = None) -> None:
        """Report hits in a `--reason`, or in the stored notice of withdrawn edition `number`."""
        for term in self._short_terms(hits):
            self._in_notice.add(term.subject)
            self._doubt(self._edition(number) if number else None, term)
        for term in _terms(hits):
            if number is None:
                self._error("identity-in-reason", None, term)
            else:
                self._error("identity-in-notice", self._edition(number), term)

    def beside_code(self, passage: str, location: Location | None) -> None:
        """Doubt a short name in one passage with its own code, even if the word is accepted."""
        for term in self._short_terms(self._search.hits(passage)):
            # A name whose code is unknown may belong to any.
            own = self._search.codes_of(term) or (self._round.participants if self._round else ())
            codes = "|".join(map(re.escape, own))
            if codes and re.search(rf"(?<!\w)(?<!\d[.,])(?:{codes})(?!\w|[.,]\d)", passage):
                case = f"{term.subject} {case_of(passage.split())}"
                self._problems.doubt("identity-beside-code", location, case, None, **_about(term))

    def _short_terms(self, hits: Iterable[Hit]) -> list[Term]:
        """The short names found, but for those of a cell that was found in full."""
        terms = dict.fromkeys(hit.term for hit in hits)
        whole = self._reported | {term.cell for term in terms if not term.is_short}
        return [term for term in terms if term.cell not in whole]

    def _doubt_at_origins(self, hits: list[Hit], otherwise: Location | None) -> None:
        """Doubt each short name where it is written. One with no such place needs `otherwise`."""
        for term in self._short_terms(hits):
            if term.subject in self._traced:
                continue
            if term.subject in self._origins:
                self._traced.add(term.subject)
            fallback = None if term.subject in self._in_notice else otherwise
            places = self._places(term, self._origins, fallback)
            self._doubt_at(places, term)
            for location in places:
                if location.line:
                    self.beside_code(passage_at(location.path, location.line), location)

    def _places(
        self, term: Term, written: dict[str, list[Location]], otherwise: Location | None
    ) -> list[Location]:
        """Where a short name is written.

        An ordinary word counts only on a line that somebody typed, other than a table's header.
        """
        places = written.get(term.subject, [])
        if self._search.is_ordinary(term):
            return [each for each in places if _is_typed(each)]
        return places or ([otherwise] if otherwise else [])

    def _doubt_at(self, places: list[Location], term: Term) -> None:
        """A quantity's name is not doubted where its capital only opens a text or a cell."""
        if is_subject(term):
            places = [
                at for at in places if not at.line or has_as_name(at.path, at.line, term.letters)
            ]
        for location in places[:_MAX_LOCATIONS]:
            self._doubt(location, term)

    def _doubt(self, location: Location | None, term: Term) -> None:
        doubt = Problem("identity-in-part", "warning", location, _about(term), case=term.subject)
        covering = {each for each in self._acceptances if each.covers(doubt)}
        self.used_acceptances |= covering
        if not (term.needs_code or covering):
            self._problems.extend([doubt])

    def _edition(self, number: int) -> Location | None:
        return Location(self._round.folder / "editions" / str(number)) if self._round else None

    @cached_property
    def _origins(self) -> dict[str, list[Location]]:
        return origins(self._search, self._sources())

    def _sources(self) -> Iterator[Path]:
        if self._round and self._root:
            folder = self._round.folder
            for path in dict.fromkeys([folder / ROUND_FILE, *self._round.sources]):
                # A returned form is expected to name its laboratory.
                if not path.is_relative_to(folder / "private"):
                    yield path
            yield self._root / "mkdocs.yml"
            yield from files_below(self._root / "templates")

    def _error(
        self,
        name: str,
        location: Location | None,
        term: Term,
        *,
        mark_reported: bool = True,
        **more: object,
    ) -> None:
        if mark_reported:
            self._reported.add(term.cell)
        listed = term.location or IDENTITIES
        what = Phrase(f"identity.{term.kind}")
        self._problems.error(
            name, location, None, what=what, words=term.cell, listed=listed, **more
        )


def _is_typed(location: Location) -> bool:
    is_header = location.line == 1 and location.path.suffix.lower() != ".md"
    return bool(location.line) and not is_header and "wording" not in location.path.parts[-4:]


def _about(term: Term) -> dict[str, object]:
    return {"part": term.subject, "words": term.cell, "listed": term.location or IDENTITIES}


def _terms(hits: Iterable[Hit]) -> list[Term]:
    """One term for each cell, however many of its variants were found. Short names are left out."""
    return list({hit.term.cell: hit.term for hit in hits if not hit.term.is_short}.values())


def origins(search: Search, sources: Iterable[Path]) -> dict[str, list[Location]]:
    """Where in the `sources` the subject of each term is written, if anywhere."""
    found: dict[str, dict[Location, None]] = defaultdict(dict)
    for path in sources:
        for cell, line in _mentions(search, path):
            found[cell][Location(path, line)] = None
    return {cell: list(places) for cell, places in found.items()}


def _mentions(search: Search, path: Path) -> Iterator[tuple[str, int | None]]:
    try:
        content = path.read_bytes()
    except OSError:
        return
    text = None if content.startswith(b"%PDF-") else decoded(content)
    if text is None:
        # A photograph's metadata is never published, so it cannot be the origin.
        for part in () if is_picture(path.name) else file_text(path.name, content).texts:
            yield from ((hit.term.subject, None) for hit in search.hits(part))
        return
    text = re.sub(r"\r\n?", "\n", text)
    if path.suffix in (".yml", ".yaml"):
        for unpublished in (_LISTS_OF_NAMES, _YAML_COMMENT):
            text = unpublished.sub(lambda lines: "\n" * lines[0].count("\n"), text)
    # Emphasis may begin in the middle of a short name.
    for lines in dict.fromkeys((text, re.sub(r"[*_`]", "", text))):
        if search.hits(lines):
            yield from _by_line(search, lines.split("\n"))


def _by_line(search: Search, lines: list[str]) -> Iterator[tuple[str, int]]:
    def cells(first: int, end: int) -> set[str]:
        return {hit.term.subject for hit in search.hits("\n".join(lines[first:end]))}

    for index in range(len(lines)):
        if onward := cells(index, index + _WINDOW_LINES):
            starting = cells(index, index + 1) | (onward - cells(index + 1, index + _WINDOW_LINES))
            yield from ((cell, index + 1) for cell in sorted(starting))
