"""OpenDocument spreadsheets.

They are streamed here because calamine gives neither their merged cells nor their errors, and expands repeated
rows before they can be counted.
"""

import re

from .grid import Area, Grid
from .limits import MAX_COLUMNS, MAX_ROWS, Budget
from .package import Attributes, Package, unprefixed, walk
from .stored import dress_of

CONTENT = "content.xml"
_CELLS = ("table-cell", "covered-table-cell")
_SHOWN_NUMBER = re.compile(r"(\D*)\d[\d.,]*(\D*)")
_ERROR = re.compile(r"#[A-ZÚ/0]+[!?]|#N/[AD]|Err?o?:\d+")


def read_ods(package: Package, budget: Budget) -> list[Grid]:
    reader = _Reader(budget)
    walk(package.read(CONTENT), reader.start, reader.end, reader.text)
    return reader.grids


class _Reader:
    def __init__(self, budget: Budget) -> None:
        self.budget = budget
        self.grids: list[Grid] = []
        self.grid = Grid(None)
        self.hidden_styles: set[str] = set()
        self.struck_styles: set[str] = set()
        self.style = ""
        self.row = self.column = self.width = 0
        self.row_repeats = 1
        self.row_hidden = False
        self.cell: Attributes = {}
        self.paragraphs: list[list[str]] = []
        self.in_paragraph = False
        # Comments and drawings hold paragraphs too, which are not the cell's.
        self.depth_aside = 0

    def start(self, tag: str, prefixed: Attributes) -> None:
        attributes = unprefixed(prefixed)
        if self.depth_aside or tag in ("annotation", "shapes", "dde-links") or _is_drawing(prefixed):
            self.depth_aside += 1
        elif tag in _CELLS:
            # LibreOffice adds a second value type, "error"; for the rest the two agree.
            self.cell, self.paragraphs = attributes, []
        elif tag == "p":
            self.in_paragraph = True
            self.paragraphs.append([])
        elif tag in ("s", "tab", "line-break"):
            self.text(" ")
        elif tag == "table-row":
            self.column, self.row_repeats = 0, _count(attributes, "number-rows-repeated")
            self.row_hidden = attributes.get("visibility", "visible") != "visible"
        elif tag == "table-column":
            first, self.column = self.column, self.column + _count(attributes, "number-columns-repeated")
            if attributes.get("visibility", "visible") != "visible":
                self.grid.hidden_columns.update(range(MAX_COLUMNS)[first : self.column])
        elif tag == "table":
            self.grid = Grid(attributes.get("name", ""), hidden=attributes.get("style-name") in self.hidden_styles)
            self.row = self.column = self.width = 0
        elif tag == "style":
            self.style = attributes.get("name", "")
        elif tag == "table-properties" and attributes.get("display") == "false":
            self.hidden_styles.add(self.style)
        elif tag == "text-properties" and attributes.get("text-line-through-style", "none") != "none":
            self.struck_styles.add(self.style)

    def text(self, text: str) -> None:
        if self.in_paragraph and self.paragraphs and not self.depth_aside:
            self.paragraphs[-1].append(text)

    def end(self, tag: str) -> None:
        if self.depth_aside:
            self.depth_aside -= 1
        elif tag == "p":
            self.in_paragraph = False
        elif tag in _CELLS:
            self.end_cell()
        elif tag == "table-row":
            self.row += self.row_repeats
        elif tag == "table":
            self.budget.spend_sheet(len(self.grid.rows), self.width)
            self.grids.append(self.grid)

    def end_cell(self) -> None:
        first, self.column = self.column, self.column + _count(self.cell, "number-columns-repeated")
        shown = "\n".join(map("".join, self.paragraphs))
        if not shown and "value-type" not in self.cell and "formula" not in self.cell:
            return
        rows, self.width = range(self.row, self.row + self.row_repeats), max(self.width, self.column)
        self.budget.check(rows.stop, self.width)
        self.budget.spend_text(len(shown) * (len(rows) * (self.column - first) - 1))
        down, across = _count(self.cell, "number-rows-spanned"), _count(self.cell, "number-columns-spanned")
        for row in rows:
            if self.row_hidden:
                self.grid.hidden_rows.add(row)
            for column in range(first, self.column):
                self.put(row, column, shown)
                if down * across > 1:
                    self.grid.merged.append(Area(range(row, min(row + down, MAX_ROWS)), range(column, column + across)))

    def put(self, row: int, column: int, shown: str) -> None:
        kind, formula = self.cell.get("value-type"), self.cell.get("formula")
        if self.cell.get("style-name") in self.struck_styles:
            self.grid.struck.add((row, column))
        if kind == "error" or (formula and _ERROR.fullmatch(shown)):
            self.grid.spoil(row, column, "sheets.error_cell", shown or "#N/A")
        elif kind in ("date", "time"):
            self.grid.spoil(row, column, "sheets.date_cell", shown or self.cell.get(f"{kind}-value", kind))
        elif kind == "percentage":
            self.grid.spoil(row, column, "sheets.percent_cell", shown or "%")
        elif kind == "boolean":
            self.grid.put(row, column, self.cell.get("boolean-value", shown))
        elif kind in ("float", "currency") and "value" in self.cell:
            around = _SHOWN_NUMBER.fullmatch(shown)
            dress_of(*(around.groups() if around else ("", ""))).put(self.grid, row, column, float(self.cell["value"]))
        elif formula and not self.paragraphs and "string-value" not in self.cell:
            self.grid.spoil(row, column, "sheets.no_stored_value", formula.removeprefix("of:"))
        else:
            self.grid.put(row, column, self.cell.get("string-value") or shown)


def _is_drawing(prefixed: Attributes) -> bool:
    return "draw:z-index" in prefixed


def _count(attributes: Attributes, name: str) -> int:
    return max(1, int(attributes.get(name, 1)))
