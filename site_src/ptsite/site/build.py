"""Builds every round of a site, and then renders what all rounds share."""

from pathlib import Path
from typing import Any

from ptsite.model.problems import Acceptance, Problems
from ptsite.model.site import Site
from ptsite.model.values import slug
from ptsite.reading.round_folders import round_folders
from ptsite.site.context import BuildContext
from ptsite.site.project import round_name
from ptsite.site.round_builder import RoundBuilder
from ptsite.site.validation import check_own_files, check_round_addresses
from ptsite.site.workers import build_rounds
from ptsite.site.writer import SiteWriter


class Build:
    """One build of a site, or of `only` one of its rounds, `into` a folder.

    After `run`, `rounds` holds each round's entry in the archive, by its slug.
    """

    def __init__(
        self, site: Site, context: BuildContext, into: SiteWriter, only: Path | None = None
    ) -> None:
        self.site, self._context = site, context
        self.rounds: dict[str, Any] = {}
        self._builder = RoundBuilder(site, context.options, into, context.problems)
        every_round = round_folders(site.root, Problems() if only else context.problems)
        self._folders = [only] if only else every_round
        self._guard = check_own_files(site, sorted({*every_round, *self._folders}), context)

    def run(self) -> dict[str, bytes]:
        """Write the rounds' files, and return the shared ones. Every round's errors are listed."""
        context, renderer, folders = self._context, self._builder.renderer, self._folders
        codes = []
        if len(folders) == 1:
            # Several rounds are counted off themselves, and a single one by its PDFs.
            renderer.progress = lambda done, total, _: context.progress(done, total, "PDF")
        with build_rounds(self._builder, folders, renderer.theme.warm_up) as results:
            shared = dict(renderer.theme.asset_files())
            context.attendance = []
            for folder, result in zip(context.with_progress(folders), results, strict=True):
                context.problems.extend(result.problems)
                self._note_unused(result.unused)
                context.counts.update(result.counts)
                if result.attendance:
                    context.attendance.append(result.attendance)
                if result.code:
                    context.note_guard(result.code, result.guarded)
                    codes.append((folder, result.code))
                    self.rounds[slug(result.code)] = result.index_entry
        check_round_addresses(codes, context.problems)
        shared.update(renderer.theme.site_files(self.rounds.values()))
        context.problems.refuse_on_errors()
        for cache in (self._builder.cache, renderer.pdfs):
            cache.keep_only({round_name(folder, self.site.root) for folder in folders})
        context.counts["pages"] += sum(address.endswith(".html") for address in shared)
        return shared

    def _note_unused(self, acceptances: tuple[Acceptance, ...]) -> None:
        """A round's acceptance may also serve for the institute's own files."""
        for each in acceptances:
            if each not in self._guard.used_acceptances:
                entry = f"{each.name}: {each.case}"
                self._context.problems.note("acceptance-unused", each.location, entry=entry)

    def own_page(self, source: Path, address: str, title: str, html: str) -> str:
        """Render one of the institute's pages. The guard also searches what MkDocs added to it."""
        self._guard.search_source(source, html)
        self._context.counts["pages"] += 1
        first = address.partition("/")[0]
        language = first if first in self.site.languages else self.site.languages[0]
        return self._builder.renderer.theme.own_page(language, address, title, html)
