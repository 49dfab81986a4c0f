"""Loads and renders the Jinja templates of templates/site/, the project's before the packaged."""

import re
from contextlib import AbstractContextManager
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from jinja2 import Environment, FunctionLoader, StrictUndefined

from ptsite.drawing.template_errors import reporting_errors
from ptsite.reading.text import read_text
from ptsite.storage import own_templates, template_files

_PACKAGED = "ptsite/"
"""Before a name, this asks for the packaged template, so that a project's own can extend it."""


class Templates:
    def __init__(self, root: Path | None) -> None:
        self._files = template_files(root, "site")
        self._packaged = template_files(None, "site")
        self._own = own_templates(root, "site")
        self._environment = Environment(
            loader=FunctionLoader(self._source),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
        )
        self._environment.filters["css"] = _css_string

    def render(self, name: str, values: dict[str, object]) -> str:
        with self.reporting_errors():
            return self._environment.get_template(name).render(values)

    def macros(self, name: str, values: dict[str, object]) -> Any:
        """A template's macros. Those that the project's file leaves out are the packaged ones."""
        found: dict[str, object] = {}
        with self.reporting_errors():
            for each in (_PACKAGED + name, name) if name in self._own else (name,):
                found |= vars(self._environment.get_template(each).make_module(values))
        return SimpleNamespace(**found)

    def files_in(self, folder: str) -> dict[str, Path]:
        """The files of one sub-folder, by their sorted names within it."""
        return {
            name.removeprefix(folder): file
            for name, file in self._files.items()
            if name.startswith(folder) and not file.name.startswith(".")
        }

    def reporting_errors(self) -> AbstractContextManager[None]:
        return reporting_errors(self._own.values())

    def _source(self, name: str) -> tuple[str, str, None] | None:
        files = self._packaged if name.startswith(_PACKAGED) else self._files
        file = files.get(name.removeprefix(_PACKAGED))
        return (read_text(file), str(file), None) if file else None


def _css_string(words: str) -> str:
    """Escape text for a quoted string in a style element."""
    return re.sub(r"""["'\\<>&\x00-\x1f]""", lambda sign: f"\\{ord(sign[0]):x} ", words)
