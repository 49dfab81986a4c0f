"""Checks rounds without MkDocs: a single round, or those of a project with faulty settings."""

from pathlib import Path
from tempfile import TemporaryDirectory

from ptsite.model.problems import Problems, Refusal
from ptsite.model.round import ROUND_FILE
from ptsite.model.site import Site
from ptsite.reading.paths import project_of
from ptsite.reading.site import read_site
from ptsite.site.build import Build
from ptsite.site.context import BuildContext
from ptsite.site.project import nameless_site, settings_file
from ptsite.site.writer import SiteWriter


def check_rounds(target: Path, context: BuildContext) -> None:
    """Check the one round in `target`, or every round of its project."""
    target = target.resolve()
    one_round = (target / ROUND_FILE).is_file()
    site = _site(target, context.problems, one_round=one_round)
    with TemporaryDirectory(prefix="ptsite-", ignore_cleanup_errors=True) as scratch:
        Build(site, context, SiteWriter(Path(scratch)), only=target if one_round else None).run()


def _site(target: Path, problems: Problems, *, one_round: bool) -> Site:
    """Read the settings, or make up minimal ones, so that the rounds are checked in any case."""
    if not one_round or (project_of(target) / "mkdocs.yml").is_file():
        settings = settings_file(target)
        try:
            return read_site(settings, problems)
        except Refusal as refusal:
            problems.extend(refusal.problems)
    return nameless_site(project_of(target))
