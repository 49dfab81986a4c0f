"""Writes one round's files into the new site, from the cache or newly rendered."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ptsite.editions.published import check_left_out
from ptsite.editions.without_tables import read_without_tables
from ptsite.messages import portable, restore
from ptsite.model.attendance import Attendance, attendance_of
from ptsite.model.evaluation import Evaluation
from ptsite.model.problems import Acceptance, Problem, Problems, Refusal
from ptsite.model.round import Round
from ptsite.model.site import Site
from ptsite.reading.forms.unread import check_unread_forms
from ptsite.reading.paths import watching
from ptsite.reading.round_file.round import read_round, read_status
from ptsite.report.completeness import check_contents
from ptsite.site import fingerprints
from ptsite.site.cache import Cache, CachedFiles
from ptsite.site.context import Options
from ptsite.site.fingerprints import ExternalFiles
from ptsite.site.project import evaluate_folder, read_to_publish, round_name
from ptsite.site.round_renderer import RoundRenderer
from ptsite.site.writer import SiteWriter


@dataclass(frozen=True, slots=True)
class RoundResult:
    """The result of building a round. One with errors, or a draft left out, has no `code`.

    Only a check gives `attendance`, and the `unused` entries of `accept_doubts`.
    """

    problems: tuple[Problem, ...]
    counts: dict[str, int]
    code: str | None = None
    index_entry: Any = None
    guarded: bool = False
    attendance: tuple[str, Attendance] | None = None
    unused: tuple[Acceptance, ...] = ()


class RoundBuilder:
    """Builds rounds `into` a site. Each worker process has its own."""

    def __init__(self, site: Site, options: Options, into: SiteWriter, problems: Problems) -> None:
        self.site, self.options, self.into = site, options, into
        self.renderer = RoundRenderer(site, options, problems)
        self.cache = Cache(
            site.root, "preview" if options.live else "site", writable=not options.check
        )
        self._settings = fingerprints.digest(
            self.renderer.settings, fingerprints.theme_digest(site), repr(options)
        )

    def __reduce__(self) -> tuple[Any, ...]:
        """A forked worker inherits the builder. A spawned one makes its own from the settings."""
        return RoundBuilder, (self.site, self.options, self.into, Problems())

    def key(self, folder: Path) -> str:
        return fingerprints.digest(self._settings, fingerprints.path_digest(folder))

    def seems_cached(self, folder: Path, key: str) -> bool:
        return self.cache.contains(round_name(folder, self.site.root), key)

    def build(self, folder: Path, key: str) -> RoundResult:
        if self.options.check:
            return self._check(folder)
        name, problems = round_name(folder, self.site.root), Problems()
        cached = self.cache.get(name, key)
        if cached and ExternalFiles.unchanged(cached.metadata["external"], self.site.root):
            return self._write(cached, cached=True)
        external = ExternalFiles(folder, self.site.root)
        try:
            if not self.options.drafts and read_status(folder) == "draft":
                check_left_out(folder, problems)
                return RoundResult(tuple(problems), {"drafts": 1})
            with watching(external.add):
                round_, evaluation = self._open(folder, problems)
                entry = self._render(round_, evaluation, problems)
            if round_.attachments:
                # The guard compares them with the files there.
                external.add(self.site.root / "private")
        except Refusal as refusal:
            return RoundResult((*problems, *refusal.problems), {})
        entry.metadata["external"] = external.digests
        # A file saved while the round was being rendered would be stored under the wrong key.
        if key == self.key(folder) and not _went_by_the_clock(round_, problems):
            self.cache.put(name, key, entry)
        return self._write(entry, cached=False)

    def _check(self, folder: Path) -> RoundResult:
        """Render a round afresh, with the notes and checks that are for the coordinator alone."""
        problems, result, attendance = Problems(), RoundResult((), {"rounds": 1}), None
        try:
            round_, evaluation = self._open(folder, problems)
            if evaluation:
                attendance = round_.code, attendance_of(round_)
                check_unread_forms(round_, problems)
                check_contents(evaluation, self.site, self.renderer.wordings, problems)
            result = self._write(self._render(round_, evaluation, problems), cached=False)
            if evaluation:
                result = replace(result, unused=tuple(problems.unused_acceptances()))
        except Refusal as refusal:
            problems.extend(refusal.problems)
        return replace(result, problems=tuple(problems), attendance=attendance)

    def _open(self, folder: Path, problems: Problems) -> tuple[Round, Evaluation | None]:
        """Read and evaluate a round. An issued one whose tables are gone has no evaluation."""
        check = self.options.check
        try:
            read = read_round if check else read_to_publish
            evaluation = evaluate_folder(folder, problems, read, notes=check)
        except Refusal:
            if round_ := read_without_tables(folder, problems):
                return round_, None
            raise
        return evaluation.round, evaluation

    def _render(
        self, round_: Round, evaluation: Evaluation | None, problems: Problems
    ) -> CachedFiles:
        rendered = self.renderer.render(round_, evaluation, problems)
        problems.refuse_on_errors()
        metadata = {
            "code": round_.code,
            "draft": round_.status == "draft",
            "index": rendered.index_entry,
            "guarded": rendered.guarded,
            "problems": [portable(each, self.site.root) for each in problems],
        }
        return CachedFiles(rendered.files, metadata)

    def _write(self, entry: CachedFiles, *, cached: bool) -> RoundResult:
        self.into.write(entry.files)
        metadata = entry.metadata
        counts = {
            "rounds": 1,
            "cached": int(cached),
            "drafts": int(metadata["draft"]),
            "pages": sum(address.endswith(".html") for address in entry.files),
            "pdfs": sum(address.endswith(".pdf") for address in entry.files),
        }
        problems = tuple(restore(each, self.site.root) for each in metadata["problems"])
        return RoundResult(
            problems, counts, metadata["code"], metadata["index"], metadata["guarded"]
        )


def _went_by_the_clock(round_: Round, problems: Problems) -> bool:
    """Whether a warning holds only for today, as that of an undated report before its deadline."""
    return round_.issued is None and any(each.name == "report-before-deadline" for each in problems)
