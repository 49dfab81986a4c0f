"""Chooses a section's text: the round's own, the institute's, or the one that ptsite ships."""

import re
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path
from typing import get_args

from ptsite.document.blocks import Blocks, Callout, Section
from ptsite.document.inlines import Foreign
from ptsite.model.problems import Location, Problems, Refusal
from ptsite.model.round import Passage, SectionName
from ptsite.model.site import Site
from ptsite.model.values import EVERY_LANGUAGE, Text
from ptsite.reading.paths import Files
from ptsite.reading.text import read_text
from ptsite.report.context import Context
from ptsite.report.helpers.blocks import section
from ptsite.report.texts.markdown import MarkdownConverter

_SECTIONS: tuple[SectionName, ...] = get_args(SectionName)
_FILE_NAME = re.compile(r"([^.]+)(?:\.([a-z]{2,3}(?:[-_][A-Za-z0-9]+)*))?\.md")
# Any other standard text would put this institute's words in the original provider's mouth.
_ADVICE: tuple[SectionName, ...] = ("interpretation", "recommendations")


def text_section(context: Context, name: SectionName) -> Blocks:
    """A section that holds only its text, or nothing if it has none."""
    return section(context, name, *section_text(context, name))


def commentary_text(context: Context, text: Text, location: Location | None = None) -> Blocks:
    """`text` in the reader's language, or else in another one and marked as such."""
    return _blocks(context, text, location or context.round.location, "comment")


def section_text(context: Context, section_name: SectionName) -> Blocks:
    """A section's text: the round's own, else the institute's, else the one that ptsite ships."""
    chosen = context.round.texts.get(section_name) or _standard_text(context, section_name)
    if chosen is None:
        return ()
    file = chosen.files.get(context.wording.language)
    location = Location(file) if file else chosen.location or context.round.location
    return _blocks(context, chosen.text, location, section_name)


def _blocks(context: Context, text: Text, location: Location, name: str) -> Blocks:
    language, source = context.translated(text, location)
    blocks = MarkdownConverter(context, location, name).blocks(source)
    if language == context.wording.language:
        return blocks
    notice = context.say("report.untranslated", language=context.wording.language_name(language))
    return _marked(blocks, language, notice)


def _marked(blocks: Blocks, language: str, notice: str) -> Blocks:
    """Tags blocks as untranslated. Headings stay outside, so that the contents list them."""
    running = tuple(block for block in blocks if not isinstance(block, Section))
    sections = tuple(
        replace(
            block,
            title=(Foreign(language, block.title),),
            blocks=_marked(block.blocks, language, notice),
        )
        for block in blocks
        if isinstance(block, Section)
    )
    return (Callout(running, "note", notice, language), *sections) if running else sections


def _standard_text(context: Context, name: SectionName) -> Passage | None:
    """The text of a section that the round does not write: the institute's, or ptsite's."""
    if context.round.origin == "re-evaluation" and name not in _ADVICE:
        return None
    language = context.wording.language
    files = {
        version: file
        for file, section_name, version in _institute_files(context.site)
        if section_name == name
    }
    if not files:
        wording_file = context.site.root / "templates" / "wording" / f"{language}.yml"
        return Passage(Text.of(context.say(f"texts.{name}")), Location(wording_file))
    version = next(each for each in (language, EVERY_LANGUAGE, min(files)) if each in files)
    location = Location(files[version])
    if not Files(location.path.parent, context.problems).public(location.path.name, location):
        return None
    try:
        return Passage(Text.of({version: read_text(location.path)}), location)
    except Refusal as refusal:
        context.problems.extend(refusal.problems)
        return None


def check_institute_texts(site: Site, problems: Problems) -> None:
    """Warn of each Markdown file in templates/texts/ that no section would ever use."""
    for file, section_name, _ in _institute_files(site):
        if section_name not in _SECTIONS:
            closest = get_close_matches(file.name.partition(".")[0].lower(), _SECTIONS, 1)
            suggestion = f"{closest[0]}.{site.languages[0]}.md" if closest else None
            problems.warn("text-unknown-file", Location(file), suggestion, known=_SECTIONS)


def _institute_files(site: Site) -> list[tuple[Path, str, str]]:
    """Each file with the section and the language that its name gives."""
    folder = site.root / "templates" / "texts"
    files = sorted(folder.iterdir()) if folder.is_dir() else []
    named = [(file, _FILE_NAME.fullmatch(file.name)) for file in files]
    return [
        (file, match[1], match[2] or EVERY_LANGUAGE) if match else (file, "", "")
        for file, match in named
        # Notepad saves "method.es.md" as "method.es.md.txt" unless it is told otherwise.
        if ".md" in file.name.lower() and not file.name.startswith((".", "~"))
    ]
