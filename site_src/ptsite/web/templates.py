"""Loads and fills the Jinja templates of templates/site/, the project's before the packaged."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from jinja2 import Environment, FunctionLoader, StrictUndefined, TemplateError, TemplateSyntaxError

from ptsite.model.problems import Place, Refusal
from ptsite.reading.text import read_text
from ptsite.storage import PACKAGED_TEMPLATES, template_files

_PACKAGED = "ptsite/"
"""Before a name, this asks for the packaged template, so that a project's own can extend it."""


class Templates:
    def __init__(self, root: Path | None) -> None:
        self.files = template_files(root, "site")
        self._packaged = template_files(None, "site")
        self.environment = Environment(
            loader=FunctionLoader(self._source),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
        )

    def render(self, name: str, values: dict[str, object]) -> str:
        with self.refusing_faults():
            return self.environment.get_template(name).render(values)

    def below(self, folder: str) -> dict[str, Path]:
        """The files of one sub-folder, by their sorted names within it."""
        return {
            name.removeprefix(folder): file
            for name, file in self.files.items()
            if name.startswith(folder) and not file.name.startswith(".")
        }

    @contextmanager
    def refusing_faults(self) -> Iterator[None]:
        """A slip in one of the project's templates is told with its file and line."""
        try:
            yield
        except Exception as error:
            place = self._own_place(error)
            if place is None or isinstance(error, Refusal):
                raise
            cause = error.message if isinstance(error, TemplateError) else repr(error)
            raise Refusal.of("template-faulty", place, cause=cause) from error

    def _own_place(self, error: Exception) -> Place | None:
        own = {
            str(file): file
            for file in self.files.values()
            if not file.is_relative_to(PACKAGED_TEMPLATES)
        }
        if isinstance(error, TemplateSyntaxError) and error.filename in own:
            return Place(own[error.filename], line=error.lineno)
        for frame in reversed(traceback.extract_tb(error.__traceback__)):
            if frame.filename in own:
                return Place(own[frame.filename], line=frame.lineno)
        # A packaged template that fails may miss a macro or block that the project's file dropped.
        layouts = [file for file in own.values() if file.suffix in (".html", ".xml")]
        return Place(layouts[0].parent) if layouts and isinstance(error, TemplateError) else None

    def _source(self, name: str) -> tuple[str, str, None] | None:
        files = self._packaged if name.startswith(_PACKAGED) else self.files
        file = files.get(name.removeprefix(_PACKAGED))
        return (read_text(file), str(file), None) if file else None
