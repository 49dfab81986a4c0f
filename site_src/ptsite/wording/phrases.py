"""Finds a language's phrases in templates/wording/.

ptsite ships each language as a folder of files, one for each first part of a key. A project's
wording/LANG.yml is laid over them key by key, so it can change one phrase or add a whole language,
and goes on working when a later release brings new phrases.
"""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from functools import cache
from pathlib import Path

import yaml

from ptsite.model.problems import Place, Problems, Refusal
from ptsite.reading.text import read_text
from ptsite.storage import PACKAGED_TEMPLATES, template_folders

PLACEHOLDER = re.compile(r"\{\{ *([A-Za-z][A-Za-z0-9_]*) *\}\}")
PLURAL_FORMS = frozenset({"none", "zero", "one", "two", "few", "many", "other"})
_FALLBACK = "en"
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

Phrases = dict[str, dict[str, str]]
"""Each key's plural forms. A phrase that has none is stored under `other`."""


def load_phrases(language: str, root: Path | None, problems: Problems) -> Phrases:
    known = _packaged(_FALLBACK)
    phrases = dict(_packaged(language))
    for folder in template_folders(root)[:-1]:
        for file, key, forms in _read_language(folder, language):
            if _fits(key, forms, known, Place(file), problems):
                phrases[key] = forms
    own_file = Place((root or Path()) / "templates" / "wording" / f"{language}.yml")
    if not phrases:
        raise Refusal.of("wording-unknown-language", own_file, language=language)
    # Few languages have a second conjunction, and none of the others should borrow English's.
    if "language.and" in phrases:
        phrases.setdefault("language.and-before-i", phrases["language.and"])
    if missing := sorted(known.keys() - phrases.keys()):
        problems.warn(
            "wording-incomplete", own_file, language=language, count=len(missing), keys=missing[:5]
        )
    return known | phrases


@cache
def _packaged(language: str) -> Phrases:
    return {key: forms for _, key, forms in _read_language(PACKAGED_TEMPLATES, language)}


def _read_language(templates: Path, language: str) -> Iterator[tuple[Path, str, dict[str, str]]]:
    folder = templates / "wording"
    files = [(file, file.stem) for file in sorted((folder / language).glob("*.yml"))]
    files += [(file, "") for file in folder.glob(f"{language}.yml")]
    for file, prefix in files:
        try:
            tree = yaml.load(read_text(file), _LOADER) or {}
            yield from ((file, key, forms) for key, forms in _flatten(tree, prefix))
        except (yaml.YAMLError, TypeError, RecursionError) as error:
            mark = getattr(error, "problem_mark", None)
            place = Place(file, line=mark.line + 1 if mark else None)
            cause = getattr(error, "problem", error)
            raise Refusal.of("wording-unreadable", place, cause=cause) from error


def _flatten(tree: object, key: str) -> Iterator[tuple[str, dict[str, str]]]:
    if isinstance(tree, str):
        yield key, {"other": tree}
    elif not isinstance(tree, dict):
        raise TypeError(key)
    elif "other" in tree and tree.keys() <= PLURAL_FORMS:
        yield key, {form: str(words) for form, words in tree.items()}
    else:
        for name, branch in tree.items():
            yield from _flatten(branch, f"{key}.{name}" if key else name)


def _fits(
    key: str, forms: dict[str, str], known: Phrases, place: Place, problems: Problems
) -> bool:
    if key not in known:
        closest = next(iter(get_close_matches(key, known, 1)), None)
        problems.warn("wording-unknown-key", place, suggestion=closest, key=key)
        return False
    # The standard texts share all of a round's placeholders, and are checked as they are filled.
    if key.startswith("texts."):
        return True
    offered = _placeholders(known[key]) | ({"count"} if len(known[key]) > 1 else set())
    unknown = sorted(_placeholders(forms) - offered)
    for name in unknown:
        problems.fault(
            "wording-unknown-placeholder", place, key=key, placeholder=name, known=sorted(offered)
        )
    return not unknown


def _placeholders(forms: dict[str, str]) -> set[str]:
    return {name for words in forms.values() for name in PLACEHOLDER.findall(words)}
