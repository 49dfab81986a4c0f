"""Draws every round of a site, or takes it from the cache, and then what all rounds share."""

from collections.abc import Callable, Iterable
from os.path import relpath
from pathlib import Path

from ptsite.editions.published import check_left_out
from ptsite.messages import portable, restore
from ptsite.model.problems import Problems, Refusal
from ptsite.model.site import Site
from ptsite.reading.round import read_status
from ptsite.site import fingerprints
from ptsite.site.cache import Cache, Entry
from ptsite.site.clashes import check_round_addresses
from ptsite.site.evaluating import evaluate_folder
from ptsite.site.job import Job
from ptsite.site.own_files import check_own_files
from ptsite.site.press import Press
from ptsite.site.project import round_folders, round_name

Writer = Callable[[Iterable[tuple[str, bytes | memoryview]]], None]


class Generation:
    def __init__(self, site: Site, job: Job) -> None:
        self.site, self._job = site, job
        self._press = Press(site, job, keep_pdfs=True)
        self._cache = Cache(site.root, "preview" if job.live else "site")
        options = f"{job.drafts} {job.pdf} {job.live}"
        self._key = fingerprints.digest(self._press.settings, fingerprints.of_theme(site), options)
        self._folders = round_folders(site.root, job.problems)
        self._guard = check_own_files(site, self._folders, job.problems)

    def run(self, write: Writer) -> dict[str, bytes]:
        """Write the rounds' files, and return the shared ones. Every round's faults are listed."""
        job, rounds = self._job, {}
        for done, folder in enumerate(self._folders):
            job.progress(done, len(self._folders), folder.name)
            try:
                entry = self._round(folder)
            except Refusal as refusal:
                job.problems.extend(refusal.problems)
                continue
            if entry:
                write(entry.files.items())
                self._count(entry)
                rounds[folder] = entry.notes
        check_round_addresses(((at, notes["code"]) for at, notes in rounds.items()), job.problems)
        job.problems.refuse_if_faulty()
        for cache in (self._cache, self._press.pdfs):
            cache.keep_only({round_name(folder, self.site.root) for folder in self._folders})
        shared = dict(self._press.theme.site_files(notes["index"] for notes in rounds.values()))
        job.counts["pages"] += sum(address.endswith(".html") for address in shared)
        return shared

    def own_page(self, source: Path, address: str, title: str, html: str) -> str:
        """One of the institute's pages, framed. MkDocs may have added to what the source holds."""
        self._guard.search_source(source, html)
        self._job.counts["pages"] += 1
        first = address.partition("/")[0]
        language = first if first in self.site.languages else self.site.languages[0]
        return self._press.theme.own_page(language, address, title, html)

    def _round(self, folder: Path) -> Entry | None:
        name = round_name(folder, self.site.root)
        key = fingerprints.digest(self._key, fingerprints.of_folder(folder))
        kept = self._cache.get(name, key)
        if kept and kept.notes["borrowed"] == self._borrowed(kept.notes["borrowed"]):
            self._job.counts["cached"] += 1
            return kept
        if not self._job.drafts and read_status(folder) == "draft":
            self._job.counts["drafts"] += 1
            check_left_out(folder, self._job.problems)
            return None
        entry = self._draw(folder)
        # A file saved while the round was being drawn would be stored under the wrong key.
        if key == fingerprints.digest(self._key, fingerprints.of_folder(folder)):
            self._cache.put(name, key, entry)
        return entry

    def _draw(self, folder: Path) -> Entry:
        problems = Problems()
        try:
            evaluation = evaluate_folder(folder, problems)
            drawn = self._press.draw(evaluation, problems, preview=self._job.drafts)
        except Refusal as refusal:
            problems.extend(refusal.problems)
        problems.refuse_if_faulty()
        round_ = evaluation.round
        outside = (path for path in round_.sources if not path.is_relative_to(folder))
        notes = {
            "code": round_.code,
            "draft": round_.status == "draft",
            "index": drawn.index_entry,
            "guarded": drawn.guarded,
            "problems": [portable(each, self.site.root) for each in problems],
            "borrowed": self._borrowed(relpath(path, self.site.root) for path in outside),
        }
        return Entry(drawn.files, notes)

    def _borrowed(self, names: Iterable[str]) -> dict[str, str]:
        return {name: fingerprints.of_borrowed(self.site.root / name) for name in names}

    def _count(self, entry: Entry) -> None:
        job = self._job
        job.problems.extend(restore(each, self.site.root) for each in entry.notes["problems"])
        job.counts["rounds"] += 1
        job.counts["drafts"] += entry.notes["draft"]
        job.counts["pages"] += sum(address.endswith(".html") for address in entry.files)
        job.counts["pdfs"] += sum(address.endswith(".pdf") for address in entry.files)
        job.note_guard(entry.notes["code"], entry.notes["guarded"])
