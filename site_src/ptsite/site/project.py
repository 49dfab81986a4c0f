"""The shape of a project folder."""

from pathlib import Path

from ptsite.model.problems import Place, Problems, Refusal
from ptsite.model.round import ROUND_FILE
from ptsite.model.site import Site
from ptsite.reading.paths import project_of
from ptsite.wording.language import Wording

SOURCE_FOLDERS = ("rounds", "templates", "site_src")


def settings_file(folder: Path) -> Path:
    """The mkdocs.yml of the project that `folder` is in."""
    settings = project_of(folder) / "mkdocs.yml"
    if not folder.is_dir() or not settings.is_file():
        raise Refusal.of("no-project", Place(folder.absolute()))
    return settings.resolve()


def round_folders(root: Path, problems: Problems) -> list[Path]:
    """The folders under rounds/ that hold a round.yml. They may be grouped, as by year."""
    return _rounds_below(root / "rounds", problems)


def _rounds_below(parent: Path, problems: Problems) -> list[Path]:
    found = []
    for folder in sorted(parent.glob("[!.]*"), key=lambda path: path.name):
        if (folder / ROUND_FILE).is_file():
            found.append(folder)
        elif folder.is_dir() and not folder.is_symlink() and folder.name.casefold() != "private":
            # Notepad saves round.yml.txt, and no round may vanish in silence.
            if misnamed := next(folder.glob("[Rr]ound.*"), None):
                problems.fault("round-misnamed", Place(misnamed))
            elif any(folder.rglob("[Rr]ound.*")):
                found += _rounds_below(folder, problems)
            else:
                problems.warn("not-a-round", Place(folder))
    return found


def wordings_of(site: Site, problems: Problems) -> dict[str, Wording]:
    return {language: Wording(language, site.root, problems) for language in site.languages}


def round_name(folder: Path, root: Path) -> str:
    """A name for a round's folder that no other round in the project has."""
    parts = folder.relative_to(root).parts[1:] if folder.is_relative_to(root) else (folder.name,)
    return "+".join(parts)
