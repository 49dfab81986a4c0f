"""The MkDocs plugin. It points MkDocs at a staging folder, fills it, and swaps it in."""

import logging
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from ipaddress import ip_address
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from mkdocs.config.base import ConfigErrors, ConfigWarnings
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, event_priority, get_plugin_logger
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page
from mkdocs.theme import Theme

from ptsite.messages import explain, system_language
from ptsite.model.problems import Refusal
from ptsite.model.site import Site
from ptsite.reading.site import read_site
from ptsite.reading.text import read_text
from ptsite.site.build import Build
from ptsite.site.context import BuildContext, Options
from ptsite.site.lock import project_lock
from ptsite.site.output import Output, refuse_unless_replaceable, show_errors
from ptsite.site.project import SOURCE_FOLDERS
from ptsite.site.replacement import Replacement
from ptsite.site.writer import SiteWriter
from ptsite.storage import PACKAGED_TEMPLATES

if TYPE_CHECKING:
    from mkdocs.livereload import LiveReloadServer

_LOG = get_plugin_logger("ptsite")


class Plugin(BasePlugin):  # type: ignore[no-untyped-call, type-arg]
    """ptsite's own commands set `context` and print the problems. MkDocs's leave it None."""

    context: BuildContext | None = None
    _serving = False
    _build: Build | None = None

    def __init__(self) -> None:
        self._held = ExitStack()

    def load_config(
        self, options: dict[str, Any], config_file_path: str | None = None
    ) -> tuple[ConfigErrors, ConfigWarnings]:
        """ptsite reads its options from the file itself, to keep their lines and written digits."""
        return [], []

    def on_startup(self, *, command: str, dirty: bool) -> None:
        self._serving = command == "serve"

    def on_config(self, config: MkDocsConfig) -> MkDocsConfig:
        self._context = self.context or BuildContext(
            system_language(), Options(live=self._serving), config.strict
        )
        self._build = None
        self._root = Path(config.config_file_path).resolve().parent
        with self._refusals():
            if self._serving and not _is_loopback(config.dev_addr.host):
                raise Refusal.of("serve-not-loopback", host=config.dev_addr.host)
            self._output = Output(Path(config.site_dir))
            self._staging = self._open_staging()
        config.site_dir = str(self._staging)
        # Pages keep their addresses either way: only the links to them differ.
        self._directory_urls, config.use_directory_urls = config.use_directory_urls, True
        # ptsite checks `nav` itself, since it can name pages that MkDocs does not know.
        config.validation.nav.not_found = logging.DEBUG
        config.theme = Theme(custom_dir=str(PACKAGED_TEMPLATES / "mkdocs"))
        config.theme.static_templates.clear()
        return config

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        with self._refusals():
            try:
                build = Build(self._site(files, config), self._context, self._writer(config))
                # Rounds go straight to disk: a large archive would not fit in memory as Files.
                shared = build.run()
            except Refusal as refusal:
                if not self._context.options.live:
                    raise
                self._context.problems.extend(refusal.problems)
                return Files([])
        self._build = build
        published = {path.resolve() for path in build.site.own_files}
        own = [
            file
            for file in files
            if file.generated_by or Path(str(file.abs_src_path)).resolve() in published
        ]
        made = (File.generated(config, name, content=content) for name, content in shared.items())
        return Files([*own, *made])

    def on_page_read_source(self, /, *, page: Page, config: MkDocsConfig) -> str | None:
        return read_text(Path(page.file.abs_src_path)) if page.file.abs_src_path else None

    def on_post_page(self, output: str, /, *, page: Page, config: MkDocsConfig) -> str:
        assert self._build
        with self._refusals():
            source = Path(page.file.abs_src_path or page.file.src_uri)
            return self._build.own_page(source, _address(page.file), str(page.title), output)

    @event_priority(-100)
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        with self._held, self._refusals():
            if self._build is None:
                show_errors(self._output.folder, self._context)
            else:
                self._replace_site(self._build)
        config.site_dir = str(self._output.folder)
        if not self.context:
            self._log()

    def on_build_error(self, *, error: Exception) -> None:
        self._held.close()

    def on_shutdown(self) -> None:
        self._held.close()

    def on_serve(
        self, server: "LiveReloadServer", /, *, config: MkDocsConfig, builder: object
    ) -> "LiveReloadServer":
        for name in SOURCE_FOLDERS:
            if (self._root / name).is_dir():
                server.watch(str(self._root / name))
        return server

    def _open_staging(self) -> Path:
        """The folder to build in. It is removed, and the lock released, when `_held` closes."""
        options = self._context.options
        # A preview has a folder of its own, and must not hold up other commands.
        if not (options.live or options.check):
            self._held.enter_context(project_lock(self._root, self._context.language))
        refuse_unless_replaceable(self._output.folder, self._root)
        if options.check:
            scratch = TemporaryDirectory(prefix="ptsite-", ignore_cleanup_errors=True)
            return Path(self._held.enter_context(scratch))
        self._held.callback(self._output.discard)
        self._output.open()
        return self._output.staging

    def _writer(self, config: MkDocsConfig) -> SiteWriter:
        # Another plugin or a hook may edit the new site's files in place, and the build then fail.
        linking = len(config.plugins) == 1 and not self._context.options.check
        return SiteWriter(self._staging, self._output.folder if linking else None)

    def _replace_site(self, build: Build) -> None:
        context = self._context
        replacement = Replacement(self._output.folder, self._staging, preview=context.options.live)
        replacement.check(context.problems)
        context.refuse_if_failed()
        if not context.options.check:
            replacement.complete(build.rounds)
            self._output.swap()

    def _site(self, files: Files, config: MkDocsConfig) -> Site:
        """The settings, less the pages that MkDocs excludes, at the address that MkDocs serves."""
        site = read_site(self._root / Path(config.config_file_path).name, self._context.problems)
        included = {_address(file): file.inclusion for file in files.documentation_pages()}
        pages = tuple(
            replace(page, in_menu=included[page.address] is not InclusionLevel.NOT_IN_NAV)
            for page in site.pages
            if page.address in included
        )
        url = config.site_url or None
        return replace(site, pages=pages, url=url, directory_urls=self._directory_urls)

    @contextmanager
    def _refusals(self) -> Iterator[None]:
        """Under MkDocs's own commands, a refusal becomes the error that MkDocs shows plainly."""
        try:
            yield
        except Refusal as refusal:
            if self.context:
                raise
            self._context.problems.extend(refusal.problems)
            self._log()
            raise PluginError(self._context.summary()) from refusal

    def _log(self) -> None:
        say = {"error": _LOG.error, "warning": _LOG.warning, "note": _LOG.info}
        for problem in self._context.problems:
            say[problem.severity](explain(problem, self._context.language))
        if not self._context.problems.count("error"):
            _LOG.info(self._context.summary())


def _address(page: File) -> str:
    return page.dest_uri.removesuffix("index.html")


def _is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ip_address(host).is_loopback
    except ValueError:
        return False
