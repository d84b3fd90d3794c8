"""The zipped XML that XLSX and ODS files are made of."""

import io
import zipfile
from collections.abc import Callable
from xml.parsers import expat

from .limits import Budget

Attributes = dict[str, str]
_MAX_DEPTH = 100


class Package:
    """The parts of an archive, by name in any case. Its whole unpacked size is charged to the budget at once."""

    def __init__(self, content: bytes, budget: Budget) -> None:
        self.content = content
        self.archive = zipfile.ZipFile(io.BytesIO(content))
        entries = self.archive.infolist()
        budget.spend_text(sum(entry.file_size for entry in entries))
        self.entries = {entry.filename.replace("\\", "/").lower(): entry for entry in entries}
        if len(self.entries) < len(entries):
            raise zipfile.BadZipFile("two parts have one name")

    def __contains__(self, name: str) -> bool:
        return name.lower() in self.entries

    def read(self, name: str) -> bytes:
        """A part, or nothing if it is absent. No more is unpacked than the size that it declares."""
        if name not in self:
            return b""
        entry = self.entries[name.lower()]
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile("no spreadsheet is packed this way")
        with self.archive.open(entry) as part:
            return part.read(entry.file_size + 1)


def walk(
    xml: bytes,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Stream a document, giving tags without their prefix. Entities, which can expand without bound, are refused."""
    depth = 0

    def enter(tag: str, attributes: Attributes) -> None:
        nonlocal depth
        depth += 1
        if depth > _MAX_DEPTH:
            raise ValueError("nested too deeply")
        start(tag.rpartition(":")[2], attributes)

    def leave(tag: str) -> None:
        nonlocal depth
        depth -= 1
        if end:
            end(tag.rpartition(":")[2])

    def refuse(*_: object) -> None:
        raise ValueError("declares an entity")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = enter, leave
    parser.CharacterDataHandler, parser.EntityDeclHandler = text, refuse
    if xml:
        parser.Parse(xml, True)


def unprefixed(attributes: Attributes) -> Attributes:
    return {name.rpartition(":")[2]: value for name, value in attributes.items()}
