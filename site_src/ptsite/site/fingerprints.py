"""Digests of what a build depends on. They go by content alone, never by timestamp."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from importlib import metadata
from pathlib import Path

from ptsite.model.site import Site
from ptsite.storage import template_files

_PACKAGE = Path(__file__).resolve().parents[1]


def digest(*parts: str | bytes) -> str:
    whole = hashlib.sha256()
    for part in parts:
        content = part.encode("utf-8", "surrogatepass") if isinstance(part, str) else part
        whole.update(b"%d:" % len(content))
        whole.update(content)
    return whole.hexdigest()


def of_file(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        # Reading the round tells the coordinator, if the file matters at all.
        return "unreadable"


def of_folder(folder: Path) -> str:
    return _of_files((file.relative_to(folder).as_posix(), file) for file in _files_in(folder))


def of_borrowed(path: Path) -> str:
    """A file that a round takes from elsewhere, with the names beside it: they may be read too."""
    if path.is_dir():
        return of_folder(path)
    beside = sorted(file.name for file in path.parent.glob("*") if file.is_file())
    return digest(of_file(path), *beside)


def of_settings(site: Site) -> str:
    """The program, mkdocs.yml, the logo and every template but those of the web theme."""
    templates = template_files(site.root, "")
    return digest(
        of_program(),
        repr(replace(site, root=Path(), logo=None, plotly_bundle=None, pages=())),
        f"{site.logo.name} {of_file(site.logo)}" if site.logo else "",
        _of_files(entry for entry in templates.items() if not entry[0].startswith("site/")),
    )


def of_theme(site: Site) -> str:
    """What the pages depend on, beyond the settings."""
    return digest(
        repr(site.pages),
        of_file(site.plotly_bundle) if site.plotly_bundle else "",
        _of_files(template_files(site.root, "site").items()),
    )


@cache
def of_program() -> str:
    """ptsite's code and its libraries' versions. A checkout changes without a new version."""
    needed = (line for line in metadata.requires("ptsite") or () if ";" not in line)
    names = ["ptsite", *(re.split(r"[^\w.-]", line)[0] for line in needed)]
    code = (file for file in _files_in(_PACKAGE) if file.suffix in (".py", ".yml", ".json"))
    return digest(
        *(metadata.version(name) for name in names),
        _of_files((file.relative_to(_PACKAGE).as_posix(), file) for file in code),
    )


def _files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())


def _of_files(named: Iterable[tuple[str, Path]]) -> str:
    return digest(*(f"{name} {of_file(path)}" for name, path in named))
