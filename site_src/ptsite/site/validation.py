"""Checks the site as a whole: addresses that clash, and names in the institute's own files."""

from collections.abc import Iterable
from pathlib import Path

from ptsite.anonymity.guard import Guard
from ptsite.model.problems import Location, Problems
from ptsite.model.round import ROUND_FILE
from ptsite.model.site import Site
from ptsite.model.values import slug
from ptsite.reading.identities import IDENTITIES, read_identities
from ptsite.reading.round_file.round import read_status
from ptsite.site.context import BuildContext
from ptsite.web.links import RESERVED


def check_round_addresses(rounds: Iterable[tuple[Path, str]], problems: Problems) -> None:
    """`rounds` are (folder, code) pairs."""
    taken: dict[str, Path] = {}
    for folder, code in rounds:
        first = taken.setdefault(slug(code), folder)
        if first != folder:
            location = Location(folder / ROUND_FILE)
            problems.error("round-address-taken", location, code=code, other=first / ROUND_FILE)


def check_page_addresses(site: Site, problems: Problems) -> None:
    ours = {"index", "index.html", "404.html", "sitemap.xml", "assets", "data"}
    for file in site.own_files:
        first, *rest = file.relative_to(site.pages_folder).as_posix().casefold().split("/")
        in_language = first in map(str.casefold, site.languages) and rest
        name = (rest[0] if in_language else first).removesuffix(".md").replace("readme", "index")
        taken = {*RESERVED, "index.html", "feed.xml"} if in_language else {*ours, *site.languages}
        if name in taken:
            problems.error("page-address-taken", Location(file), name=name)


def check_own_files(site: Site, round_folders: list[Path], context: BuildContext) -> Guard:
    """Check the institute's pages, logo and settings. Return the guard, for the rendered pages."""
    problems, options = context.problems, context.options
    check_page_addresses(site, problems)
    if not (options.drafts or options.check):
        round_folders = [each for each in round_folders if not _is_faulty_draft(each, problems)]
    guard = Guard.of_site(site, round_folders, problems)
    for path in (site.root / "mkdocs.yml", site.logo, *site.own_files):
        if path and path.is_file():
            guard.search_source(path)
    return guard


def _is_faulty_draft(folder: Path, problems: Problems) -> bool:
    """Whether this is a draft whose list of laboratories has errors, which is then warned of."""
    found = Problems()
    read_identities(folder, found)
    if faulty := bool(found.count("error")) and read_status(folder) == "draft":
        problems.warn("draft-list-unread", Location(folder / IDENTITIES))
    return faulty
