"""Writes the rounds' files into a new site, and links those that the previous site has already."""

import stat
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ptsite.storage import hard_link


@dataclass(frozen=True, slots=True)
class SiteWriter:
    """A file with the same bytes as in `previous` becomes a hard link: nothing is written or freed.

    Give `previous` only if nothing else will write to these files, since that would change both.
    """

    folder: Path
    previous: Path | None = None

    def write(self, files: Mapping[str, bytes | memoryview]) -> None:
        for address, content in files.items():
            path = self.folder / address
            path.parent.mkdir(parents=True, exist_ok=True)
            if self.previous and _link_if_same(self.previous / address, path, content):
                continue
            # A file that is there may be a link. The build reports two rounds at one address.
            with suppress(FileExistsError), path.open("xb") as file:
                file.write(content)


def _link_if_same(old: Path, new: Path, content: bytes | memoryview) -> bool:
    with suppress(OSError):
        found = old.lstat()
        # A file with another name could be edited under that name.
        sole = stat.S_ISREG(found.st_mode) and found.st_nlink == 1
        if sole and found.st_size == len(content) and old.read_bytes() == bytes(content):
            return hard_link(old, new, found)
    return False
