"""Checks what the institute publishes beside the rounds: its pages, its logo and its settings."""

from pathlib import Path

from ptsite.anonymity.guard import Guard
from ptsite.model.problems import Problems
from ptsite.model.site import Site
from ptsite.site.clashes import check_page_addresses


def check_own_files(site: Site, round_folders: list[Path], problems: Problems) -> Guard:
    """Returns the guard of every round's identities, for the pages as MkDocs draws them."""
    check_page_addresses(site, problems)
    guard = Guard.of_site(site, round_folders, problems)
    for path in (site.root / "mkdocs.yml", site.logo, *site.own_files):
        if path and path.is_file():
            guard.search_source(path)
    return guard
