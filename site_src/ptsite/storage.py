"""Finds templates, and lists, writes, renames and deletes files safely on every system."""

import os
import shutil
import stat
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ptsite.model.problems import Location, Problem, Refusal

_PACKAGE = Path(__file__).resolve().parent
# An editable install runs from the checkout, whose templates/ is the one being edited.
PACKAGED_TEMPLATES = (
    _PACKAGE / "templates"
    if (_PACKAGE / "templates").is_dir()
    else _PACKAGE.parents[1] / "templates"
)
_RENAME_PAUSES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6)
"""Seconds between attempts."""


def template_folders(root: Path | None) -> tuple[Path, ...]:
    """The folders to search for a template: the project's own first, then the packaged one."""
    own = (root / "templates").resolve() if root else None
    if own and own.is_dir() and own != PACKAGED_TEMPLATES:
        return own, PACKAGED_TEMPLATES
    return (PACKAGED_TEMPLATES,)


def template_files(root: Path | None, folder: str) -> dict[str, Path]:
    """The files below one template folder, by their sorted names within it; the project's win."""
    found = {
        file.relative_to(base / folder).as_posix(): file
        for base in reversed(template_folders(root))
        for file in files_below(base / folder)
    }
    return dict(sorted(found.items()))


def own_templates(root: Path | None, folder: str) -> dict[str, Path]:
    """Those of `template_files` that are the project's."""
    return {
        file.relative_to(base / folder).as_posix(): file
        for base in template_folders(root)[:-1]
        for file in files_below(base / folder)
    }


def is_left_by_programs(path: Path) -> bool:
    """Whether it is a hidden file, Excel's lock file, or what Windows keeps about a folder."""
    return path.name.casefold().startswith((".", "~$", "thumbs.db", "desktop.ini"))


def entries_of(folder: Path) -> list[Path]:
    """What people have put directly in a folder, sorted. A missing folder has nothing."""
    return sorted(path for path in folder.glob("*") if not is_left_by_programs(path))


def files_below(folder: Path) -> list[Path]:
    """The files at any depth, sorted, through linked folders too. A link upwards is not taken."""
    return sorted(_files_below(folder, (folder.resolve(),)))


def _files_below(folder: Path, real_folders: tuple[Path, ...]) -> Iterator[Path]:
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            path = folder / entry.name
            # A link that leads to itself cannot even be asked what it is.
            with suppress(OSError):
                if entry.is_file():
                    yield path
                elif entry.is_dir():
                    real = path.resolve()
                    if not any(each.is_relative_to(real) for each in real_folders):
                        yield from _files_below(path, (*real_folders, real))


def refuse_to_replace(paths: list[Path]) -> None:
    """Stop, before anything is written, if one of these files exists."""
    taken = [Problem("file-exists", location=Location(path)) for path in paths if path.exists()]
    if taken:
        raise Refusal(taken)


def write_whole(path: Path, content: bytes) -> None:
    """Write a file so that an interruption leaves either the old one or the new one.

    The new one has the permissions of the old.
    """
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        with temporary.open("wb") as file:
            # Before the content, which the old permissions may keep from other users.
            with suppress(FileNotFoundError):
                copy_permissions(path.stat(), temporary)
                if sys.platform == "win32":
                    make_writable(path)
            file.write(content)
        rename(temporary, path)
    finally:
        remove(temporary)


def rename(source: Path, target: Path) -> None:
    """Rename a file or a folder, replacing a file that has the new name.

    On Windows a virus scanner or an indexer opens what was just written, and no rename is allowed
    until it has finished. So a refusal counts only when it lasts for some seconds.
    """
    for pause in _RENAME_PAUSES:
        try:
            source.replace(target)
        except PermissionError:
            time.sleep(pause)
        else:
            return
    source.replace(target)


def hard_link(source: Path, target: Path, status: os.stat_result) -> bool:
    """Give a file a second name, where that is safe and the disk allows it."""
    # Windows deletes a read-only file only once it is writable, and with it every hard link.
    if status.st_mode & stat.S_IWUSR:
        with suppress(OSError):
            target.hardlink_to(source)
            return True
    return False


def remove(path: Path) -> None:
    """Delete a file or a whole folder, read-only or not, as far as the system allows."""
    if path.is_symlink() or not path.is_dir():
        with suppress(OSError):
            try:
                path.unlink()
            except PermissionError:
                make_writable(path)
                path.unlink()
        return
    shutil.rmtree(path, ignore_errors=True)
    if path.exists():
        make_writable(path)
        for folder, folders, files in os.walk(path):
            for name in (*folders, *files):
                make_writable(Path(folder, name))
        shutil.rmtree(path, ignore_errors=True)


def make_writable(path: Path) -> None:
    """Let the owner change a file, or the contents of a folder. A link is left as it is."""
    with suppress(OSError):
        mode = path.lstat().st_mode
        needed = stat.S_IRWXU if stat.S_ISDIR(mode) else stat.S_IWUSR
        if not stat.S_ISLNK(mode) and mode & needed != needed:
            path.chmod(stat.S_IMODE(mode) | needed)


def copy_permissions(old: os.stat_result, path: Path | os.DirEntry[str]) -> None:
    """Give `path` the mode, group and owner of what it replaces, as far as the system allows."""
    new = path.stat()
    if sys.platform != "win32" and (old.st_uid, old.st_gid) != (new.st_uid, new.st_gid):
        with suppress(OSError):
            os.chown(path, -1, old.st_gid)
            os.chown(path, old.st_uid, -1)
    if old.st_mode != new.st_mode:
        with suppress(OSError):
            Path(path).chmod(stat.S_IMODE(old.st_mode))
