"""Links between the site's addresses. All are relative, so the site works in any folder."""

from functools import lru_cache
from urllib.parse import quote

RESERVED = frozenset({"index", "rounds", "my-codes", "verify"})
"""The names below LANG/ that none of the institute's own pages can take."""


def relative(page: str, address: str) -> str:
    """The link from the page at one address to another address."""
    folders = page.split("/")[:-1]
    *path, name = address.split("/")
    shared = 0
    while shared < min(len(folders), len(path)) and folders[shared] == path[shared]:
        shared += 1
    return "../" * (len(folders) - shared) + _quoted("/".join([*path[shared:], name])) or "./"


def translated(address: str, language: str) -> str:
    """The same page in another language."""
    return f"{language}/{address.partition('/')[2]}"


_quoted = lru_cache(maxsize=4096)(quote)
