"""Opens the zipped XML of xlsx and ods workbooks, within the limits."""

import io
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, XMLPullParser

from ptsite.model.problems import Place, Refusal
from ptsite.reading.limits import LARGEST_UNPACKED, MOST_CELLS

_CHUNK = 1 << 16
_MOST_HELD = 2_000_000
"""Elements kept in memory at once. A row, or a whole part that describes styles, has far fewer."""


class Archive:
    def __init__(self, content: bytes, path: Path) -> None:
        self.path = path
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        # zipfile unpacks no more than a part declares, so the declared sizes can be trusted.
        if sum(part.file_size for part in self._zip.infolist()) > LARGEST_UNPACKED:
            limit = LARGEST_UNPACKED // 1_000_000
            raise Refusal.of("workbook-too-large", Place(path), limit=limit)
        self.names = frozenset(self._zip.namelist())
        self._seen = 0

    def elements(self, name: str, wanted: frozenset[str]) -> Iterator[tuple[str, Element]]:
        """Each element with a `wanted` name, whatever its namespace, once it has ended.

        It is emptied afterwards, so that a long sheet is never in memory as XML.
        """
        parser: XMLPullParser[Element] = XMLPullParser(("end",))
        names: dict[str, str] = {}
        held = 0
        with self._zip.open(name) as part:
            chunk = part.read(_CHUNK)
            if b"<!DOCTYPE" in chunk.replace(b"\0", b""):
                raise ValueError("no workbook declares entities")
            while chunk:
                parser.feed(chunk)
                for event in parser.read_events():
                    element: Element = event[-1]  # type: ignore[assignment]
                    held += 1
                    local = names.get(element.tag) or names.setdefault(element.tag, tag_of(element))
                    if local in wanted:
                        yield local, element
                        element.clear()
                        self._seen += held
                        held = 0
                if held > _MOST_HELD or self._seen > 2 * MOST_CELLS:
                    raise Refusal.of("table-too-many-cells", Place(self.path), limit=MOST_CELLS)
                chunk = part.read(_CHUNK)
        parser.close()


def tag_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]
