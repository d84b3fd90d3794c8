"""What calamine does not tell about an XLSX sheet: its extent, errors, uncalculated formulas and formats."""

import re
from collections.abc import Mapping, Sequence

from .grid import Area, Cell, cell_at
from .limits import MAX_COLUMNS, Budget
from .package import Attributes, walk
from .stored import Dress

TRUE = ("1", "true")

# A large sheet that shows none of these holds plain values within the limits, and need not be walked.
_LARGE = 1 << 20
_UNUSUAL_TAG = re.compile(rb'<(?:c(?! r="A?[A-Z]1?[0-9]{1,5}"[ >/])[\s>/]|f[\s>/]|mergeCell|\w+:c[\s>/])')
_UNUSUAL_WORDS = (b'"e"', b"'e'", b"hidden")
_PLAIN_STRING = 200
_FILLED_CELL = re.compile(rb'<c r="([A-Z]+[0-9]+)"[^<>/]*><(?:v|f|is)')


class CellMarks:
    """One pass over a sheet's XML. It stops at the first cell that is over a limit."""

    def __init__(
        self,
        dresses: Mapping[str, Dress],
        struck_styles: set[str],
        string_sizes: Sequence[int],
        stale: bool,
        budget: Budget,
    ) -> None:
        self.dresses, self.string_sizes, self.stale, self.budget = dresses, string_sizes, stale, budget
        self.struck_styles = struck_styles
        self.struck: set[Cell] = set()
        self.spoiled: dict[Cell, tuple[str, str]] = {}
        self.dressed: dict[Cell, Dress] = {}
        self.merged: list[Area] = []
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.row = self.column = -1
        self.height = self.width = 0
        self.cell: Attributes = {}
        self.parts: dict[str, str] = {}
        self.inside = ""

    def run(self, xml: bytes) -> None:
        # Too many rows show at the end, and the walk would be slow to get there.
        if last := _FILLED_CELL.match(xml, max(0, xml.rfind(b"<c ", 0, xml.rfind(b"</c>")))):
            self.budget.check(*(position + 1 for position in cell_at(last[1].decode())))
        if not self.is_plain(xml):
            walk(xml, self.start, self.end, self.text)

    def is_plain(self, xml: bytes) -> bool:
        return (
            len(xml) > _LARGE
            and not self.dresses
            and not self.struck_styles
            and max(self.string_sizes, default=0) <= _PLAIN_STRING
            and not any(word in xml for word in _UNUSUAL_WORDS)
            and not _UNUSUAL_TAG.search(xml)
        )

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self.row, self.column = cell_at(attributes["r"]) if "r" in attributes else (self.row, self.column + 1)
            self.cell, self.parts = attributes, {}
        elif tag in ("v", "f", "is"):
            self.inside, self.parts[tag] = tag, ""
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
            if attributes.get("hidden") in TRUE:
                self.hidden_rows.add(self.row)
        elif tag == "col" and attributes.get("hidden") in TRUE:
            self.hidden_columns.update(range(MAX_COLUMNS)[int(attributes["min"]) - 1 : int(attributes["max"])])
        elif tag == "mergeCell":
            corners = [cell_at(corner) for corner in attributes["ref"].split(":")]
            (top, left), (bottom, right) = corners[0], corners[-1]
            self.merged.append(Area(range(top, bottom + 1), range(left, right + 1)))

    def text(self, text: str) -> None:
        if self.inside:
            self.parts[self.inside] += text

    def end(self, tag: str) -> None:
        if tag == self.inside:
            self.inside = ""
        elif tag == "c" and (self.parts or self.cell.get("t") == "e"):
            self.filled_cell()

    def filled_cell(self) -> None:
        if self.row >= self.height or self.column >= self.width:
            self.height, self.width = max(self.height, self.row + 1), max(self.width, self.column + 1)
            self.budget.check(self.height, self.width)
        kind, value, at = self.cell.get("t", "n"), self.parts.get("v"), (self.row, self.column)
        if self.cell.get("s", "0") in self.struck_styles:
            self.struck.add(at)
        if kind == "e":
            self.spoiled[at] = "sheets.error_cell", value or "#N/A"
        elif "f" in self.parts and self.lacks_result(kind, value):
            self.spoiled[at] = "sheets.no_stored_value", "=" + self.parts["f"]
        elif kind == "s" and value:
            self.budget.spend_text(self.string_sizes[int(value)])
        elif kind == "n" and self.cell.get("s", "0") in self.dresses:
            self.dressed[at] = self.dresses[self.cell.get("s", "0")]

    def lacks_result(self, kind: str, value: str | None) -> bool:
        """Programs that cannot calculate store nothing, or a 0 with a request to calculate on opening."""
        if value is None:
            return "is" not in self.parts
        return (not value and kind != "str") or (self.stale and value in ("", "0"))
