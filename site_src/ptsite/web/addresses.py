"""Links between the site's addresses. All are relative, so the site works in any folder."""

from functools import lru_cache
from urllib.parse import quote

RESERVED = frozenset({"index", "rounds", "my-codes", "verify"})
"""The names below LANG/ that none of the institute's own pages can take."""


def relative(page: str, address: str) -> str:
    """The link from the page at one address to another address."""
    folder, up = page[: page.rfind("/") + 1], ""
    while not address.startswith(folder):
        folder, up = folder[: folder.rfind("/", 0, -1) + 1], up + "../"
    return up + _quoted(address[len(folder) :]) or "./"


def translated(address: str, language: str) -> str:
    """The same page in another language."""
    return f"{language}/{address.partition('/')[2]}"


_quoted = lru_cache(maxsize=4096)(quote)
