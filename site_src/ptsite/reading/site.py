"""Reads the site's settings from mkdocs.yml, without MkDocs, and finds the institute's pages."""

import re
from pathlib import Path
from typing import Annotated

from pydantic import PlainValidator

from ptsite.model.problems import Location, Problems, Refusal
from ptsite.model.round import Provider
from ptsite.model.site import FormKind, FormNumber, OwnPage, Site
from ptsite.reading.mkdocs_settings import (
    note_unused_settings,
    read_extra_files,
    uses_directory_urls,
)
from ptsite.reading.nav import MARKDOWN, is_language_code, page_address, read_nav
from ptsite.reading.paths import Files
from ptsite.reading.round_file.keys.people import ProviderKeys
from ptsite.reading.text import read_text
from ptsite.reading.yaml.keys import InvalidValue, Keys, scalar_of
from ptsite.reading.yaml.tree import Node, YamlList, YamlMap, YamlScalar, read_tree
from ptsite.reading.yaml.values import Day, FileName, Language, Name, OneOrMany, TextByLanguage
from ptsite.storage import is_left_by_programs

_STATED_TITLE = re.compile(r"\A---\n(?:.*\n)*?title: *[\"']?(.+?)[\"']? *\n(?:.*\n)*?---")
_HEADING = re.compile(r"^# +(.+?)[ #]*$", re.MULTILINE)
_LOGO_KINDS = (".svg", ".png", ".jpg", ".jpeg")


def _colour(node: object) -> str:
    typed = scalar_of(node).strip()
    if not re.fullmatch(r"#([0-9a-fA-F]{3}){1,2}", typed):
        raise InvalidValue("site-colour", value=typed)
    return typed


class _FormKeys(Keys):
    shorthand_key = "number"

    number: Name
    version: Name | None = None
    since: Day | None = None


class _FormsKeys(Keys):
    report: _FormKeys | None = None
    protocol: _FormKeys | None = None
    results: _FormKeys | None = None
    certificate: _FormKeys | None = None

    def forms(self) -> dict[FormKind, FormNumber]:
        kinds: tuple[FormKind, ...] = ("report", "protocol", "results", "certificate")
        given = ((kind, getattr(self, kind)) for kind in kinds)
        return {
            kind: FormNumber(keys.number, keys.version, keys.since) for kind, keys in given if keys
        }


class _SiteKeys(Keys):
    institute: ProviderKeys
    title: TextByLanguage | None = None
    languages: OneOrMany[Language] = ("es", "en")
    logo: FileName | None = None
    colour: Annotated[str, PlainValidator(_colour)] = "#14507a"
    forms: _FormsKeys | None = None
    plotly_bundle: FileName | None = None


def read_site(path: Path, problems: Problems) -> Site:
    """Read the site that `path` defines. Raises Refusal with every error in its settings."""
    found = Problems()
    tree = read_tree(path, found, allow_tags=True)
    if not isinstance(tree, YamlMap) or (options := _plugin_options(tree)) is None:
        raise Refusal([*found, *Refusal.of("site-no-plugin", Location(path)).problems])
    keys = _SiteKeys.read(options, path, found)
    if keys is None:
        raise Refusal(found)
    root = path.resolve().parent
    files = Files(root, found)
    logo = keys.logo and files.public(keys.logo, keys.location("logo"))
    if logo and logo.suffix.lower() not in _LOGO_KINDS:
        found.error("site-logo-kind", keys.location("logo"), kinds=_LOGO_KINDS)
    bundle = keys.plotly_bundle and files.public(keys.plotly_bundle, keys.location("plotly_bundle"))
    languages = tuple(dict.fromkeys(keys.languages))
    if not languages:
        found.error("value-empty", keys.location("languages"), key="languages")
    pages_folder = _pages_folder(tree, path, found)
    own_files, pages = _read_own_pages(pages_folder, languages, files)
    url = _scalar(tree, "site_url")
    found.refuse_on_errors()
    nav = read_nav(tree, path, languages, pages, found)
    extra_files = tuple(read_extra_files(tree, path, pages_folder, own_files, found))
    note_unused_settings(tree, path, found)
    problems.extend(found)
    return Site(
        root=root,
        institute=keys.institute.build(Provider),
        title=keys.title or keys.institute.name,
        languages=languages,
        url=url.rstrip("/") + "/" if url and url.startswith("http") else None,
        logo=logo or None,
        colour=keys.colour,
        forms=keys.forms.forms() if keys.forms else {},
        plotly_bundle=bundle or None,
        pages=pages,
        nav=nav,
        extra_files=extra_files,
        directory_urls=uses_directory_urls(tree),
        pages_folder=pages_folder,
        own_files=own_files,
    )


def _plugin_options(tree: YamlMap) -> Node | None:
    """The options of the ptsite plugin. MkDocs takes its plugins as a list or as a mapping."""
    plugins = tree.get(YamlScalar("plugins"))
    for entry in plugins if isinstance(plugins, YamlList) else [plugins]:
        if isinstance(entry, YamlMap) and "ptsite" in entry:
            return entry[YamlScalar("ptsite")]
    return None


def _pages_folder(tree: YamlMap, path: Path, problems: Problems) -> Path:
    named = _scalar(tree, "docs_dir")
    root = path.resolve().parent
    folder = (root / (named or "docs")).resolve()
    location = Location(path, named.line if named else None)
    if not folder.is_dir():
        problems.error("site-no-pages-folder", location, folder=folder)
    # MkDocs publishes the whole folder, and a round's tables hold CMC values.
    elif (root / "rounds").is_relative_to(folder) or folder.is_relative_to(root / "rounds"):
        raise Refusal.of("site-pages-hold-rounds", location)
    return folder


def _scalar(tree: YamlMap, key: str) -> YamlScalar | None:
    value = tree.get(YamlScalar(key))
    return value if isinstance(value, YamlScalar) else None


def _read_own_pages(
    folder: Path, languages: tuple[str, ...], files: Files
) -> tuple[tuple[Path, ...], tuple[OwnPage, ...]]:
    """The files to publish, and the menu. A page outside a language's folder is in every menu."""
    published, pages = [], []
    for path in sorted(folder.rglob("*"), key=Path.as_posix):
        parts = path.relative_to(folder).parts
        if not path.is_file() or any(_is_unpublished(part) for part in parts):
            continue
        if path.resolve() != path and not files.public(
            _relative_name(files.folder, path), Location(path)
        ):
            continue
        published.append(path)
        if path.suffix not in MARKDOWN:
            continue
        if parts[0] not in languages and is_language_code(parts[0]):
            files.problems.note("page-language-absent", Location(path), language=parts[0])
        else:
            address = page_address("/".join(parts))
            readers = parts[:1] if parts[0] in languages else languages
            try:
                title = _title(path)
            except Refusal as refusal:
                files.problems.extend(refusal.problems)
            else:
                pages += [OwnPage(language, address, title) for language in readers]
    return tuple(published), tuple(pages)


def _is_unpublished(name: str) -> bool:
    return is_left_by_programs(Path(name)) or name.casefold() == "private"


def _relative_name(root: Path, path: Path) -> str:
    return (path.relative_to(root) if path.is_relative_to(root) else path).as_posix()


def _title(page: Path) -> str:
    text = read_text(page)
    found = _STATED_TITLE.match(text) or _HEADING.search(text)
    return found[1] if found else page.stem.replace("-", " ").capitalize()
