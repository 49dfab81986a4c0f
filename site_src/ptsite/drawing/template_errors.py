"""Reports an error in one of a project's own Jinja templates with its file and line."""

import traceback
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

from jinja2 import TemplateError, TemplateSyntaxError
from jinja2.environment import TemplateModule

from ptsite.model.problems import Location, Refusal


@contextmanager
def reporting_errors(own: Collection[Path]) -> Iterator[None]:
    """An error that none of the `own` files can have caused is raised as it is."""
    try:
        yield
    except Exception as error:
        location = _locate(error, {str(file): file for file in own})
        if location is None or isinstance(error, Refusal):
            raise
        cause = error.message if isinstance(error, TemplateError) else repr(error)
        raise Refusal.of("template-faulty", location, cause=cause) from error


def _locate(error: Exception, own: dict[str, Path]) -> Location | None:
    if isinstance(error, TemplateSyntaxError) and error.filename in own:
        return Location(own[error.filename], line=error.lineno)
    for frame, line in reversed(list(traceback.walk_tb(error.__traceback__))):
        if frame.f_code.co_filename in own:
            # Jinja maps lines back to the template, except in a macro called from Python.
            template = frame.f_globals.get("__jinja_template__")
            line = template.get_corresponding_lineno(line) if template else line
            return Location(own[frame.f_code.co_filename], line=line)
    # Whatever fails elsewhere may miss a macro or block that the project's file dropped.
    layouts = [file for file in own.values() if file.suffix in (".html", ".xml", ".svg")]
    no_macro = isinstance(error, AttributeError) and isinstance(error.obj, TemplateModule)
    dropped = no_macro or isinstance(error, TemplateError)
    return Location(layouts[0].parent) if layouts and dropped else None
