"""Writes a round's files into the new site, using again those that a replaced site had right.

Making and deleting thousands of files takes longer than all else in a large build, so a large site
is kept as a spare once it is replaced. Each file taken from it is compared, byte for byte.
"""

import os
from collections.abc import Mapping
from pathlib import Path

Files = Mapping[str, bytes | memoryview]


def write_round(site: Path, files: Files, spare: Path) -> None:
    missing = dict(files)
    for folder in sorted({_round_folder(address) for address in files}):
        (site / folder).parent.mkdir(parents=True, exist_ok=True)
        try:
            (spare / folder).rename(site / folder)
        except OSError:
            continue
        _sift(str(site / folder), folder, missing)
    for address, content in missing.items():
        path = site / address
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def _round_folder(address: str) -> str:
    """data/ROUND or LANG/rounds/ROUND."""
    return "/".join(address.split("/")[: 2 if address.startswith("data/") else 3])


def _sift(folder: str, address: str, missing: dict[str, bytes | memoryview]) -> bool:
    """Keep the files that are right, strike them off `missing`, and delete all else."""
    kept = False
    # Plain strings, since pathlib would double the time.
    for entry in list(os.scandir(folder)):
        name = f"{address}/{entry.name}"
        if entry.is_dir(follow_symlinks=False):
            kept |= _sift(entry.path, name, missing)
        elif (
            name in missing
            and entry.is_file(follow_symlinks=False)
            and _holds(entry, missing[name])
        ):
            del missing[name]
            kept = True
        else:
            Path(entry).unlink()
    if not kept:
        Path(folder).rmdir()
    return kept


def _holds(file: os.DirEntry[str], content: bytes | memoryview) -> bool:
    with open(file, "rb", buffering=0) as opened:  # noqa: PTH123
        return opened.read() == bytes(content)
