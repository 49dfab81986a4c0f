"""The command that builds the manual and opens it."""

import os
import sys
import webbrowser
from pathlib import Path
from tempfile import mkdtemp
from threading import Thread
from typing import cast

from click import Group, command, get_current_context, option, pass_obj

from ptsite.cli.console import Console
from ptsite.cli.usage import command_help
from ptsite.messages import LANGUAGES

_BROWSER_SECONDS = 5


@command()
@option("--output", "manual_folder", type=Path, metavar="folder")
@pass_obj
def manual(console: Console, manual_folder: Path | None) -> None:
    from ptsite.plugin.manual import build_manual
    from ptsite.workflow.manual import page_path
    from ptsite.workflow.manual_reference import command_section

    group = cast(Group, get_current_context().find_root().command)
    commands = {
        language: [
            command_section(name, *command_help(group, name, language), language)
            for name in group.commands
        ]
        for language in LANGUAGES
    }
    folder = (manual_folder or Path(mkdtemp(prefix="ptsite-manual-"))).resolve()
    with console.collecting() as problems:
        build_manual(commands, folder, problems)
    first_page = folder / page_path("index.html", console.language)
    console.say("manual.done", path=str(first_page))
    if _has_browser():
        # A browser that runs in the foreground would hold the command until it is closed.
        opening = Thread(target=webbrowser.open, args=[first_page.as_uri()], daemon=True)
        opening.start()
        opening.join(_BROWSER_SECONDS)


def _has_browser() -> bool:
    """Without a display, `webbrowser` would start a text browser, which takes over the terminal."""
    variables = ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, variables))


COMMANDS = (manual,)
