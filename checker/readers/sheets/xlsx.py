"""XLSX and XLSM workbooks. Calamine reads the values, once a pass over the XML has shown that it is safe to."""

import datetime
import io
import posixpath
from collections import defaultdict
from typing import Any

from python_calamine import CalamineWorkbook

from .grid import Grid
from .limits import Budget
from .package import Attributes, Package, unprefixed, walk
from .stored import PERCENT, PLAIN, Dress, dress_of_format, number_text
from .xlsx_cell_marks import TRUE, CellMarks

WORKBOOK = "xl/workbook.xml"
_BUILT_IN_DRESSES = {"9": PERCENT, "10": PERCENT}


def read_xlsx(package: Package, budget: Budget) -> list[Grid]:
    book = _elements(package.read(WORKBOOK))
    relations = {link["Id"]: link for link in _elements(package.read("xl/_rels/workbook.xml.rels"))["Relationship"]}
    stale = any(settings.get("fullCalcOnLoad") in TRUE for settings in book["calcPr"])
    styles = package.read("xl/styles.xml")
    dresses, struck, string_sizes = (
        _dresses(styles),
        _struck_styles(styles),
        _string_sizes(package.read("xl/sharedStrings.xml")),
    )
    if len({sheet["name"] for sheet in book["sheet"]}) < len(book["sheet"]):
        raise ValueError("two sheets have one name")
    grids = []
    with CalamineWorkbook.from_filelike(io.BytesIO(package.content)) as workbook:
        for sheet in book["sheet"]:
            link = relations[sheet["id"]]
            grid = Grid(sheet["name"], hidden=sheet.get("state", "visible") != "visible")
            if not link.get("Type", "").endswith("chartsheet"):
                marks = CellMarks(dresses, struck, string_sizes, stale, budget)
                marks.run(_sheet_xml(package, link["Target"]))
                _fill(grid, workbook.get_sheet_by_name(sheet["name"]).to_python(skip_empty_area=False), marks)
            budget.spend_sheet(len(grid.rows), max(map(len, grid.rows), default=0))
            grids.append(grid)
    return grids


def _sheet_xml(package: Package, target: str) -> bytes:
    name = target.lstrip("/") if target.startswith(("/", "xl/")) else posixpath.normpath(f"xl/{target}")
    if not (xml := package.read(name)):
        raise ValueError("a sheet is missing")
    return xml


def _fill(grid: Grid, values: list[list[Any]], marks: CellMarks) -> None:
    grid.merged, grid.hidden_rows, grid.hidden_columns = marks.merged, marks.hidden_rows, marks.hidden_columns
    grid.struck = marks.struck
    for row, cells in enumerate(values):
        if cells.count("") == len(cells):
            grid.rows.append([])
            continue
        grid.rows.append([number_text(value) if type(value) is float else str(value) for value in cells])
        if not {str, float}.issuperset(map(type, cells)):
            for column, value in enumerate(cells):
                if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
                    shown = value.strftime("%d/%m/%Y") if isinstance(value, datetime.date) else str(value)
                    grid.spoil(row, column, "sheets.date_cell", shown)
    for (row, column), dress in marks.dressed.items():
        if grid.text(row, column) and type(values[row][column]) in (int, float):
            dress.put(grid, row, column, values[row][column])
    for (row, column), (message, shown) in marks.spoiled.items():
        grid.spoil(row, column, message, shown)


def _elements(xml: bytes) -> dict[str, list[Attributes]]:
    found: dict[str, list[Attributes]] = defaultdict(list)

    def start(tag: str, attributes: Attributes) -> None:
        if tag in ("sheet", "calcPr", "Relationship"):
            found[tag].append(unprefixed(attributes))

    walk(xml, start)
    return found


def _dresses(styles: bytes) -> dict[str, Dress]:
    """The cell styles that add something to a number, by their position."""
    by_format = dict(_BUILT_IN_DRESSES)
    formats: list[str] = []
    section = ""

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal section
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            by_format[attributes["numFmtId"]] = dress_of_format(attributes.get("formatCode", ""))
        elif (section, tag) == ("cellXfs", "xf"):
            formats.append(attributes.get("numFmtId", "0"))

    walk(styles, start)
    return {str(style): by_format[code] for style, code in enumerate(formats) if by_format.get(code, PLAIN) != PLAIN}


def _struck_styles(styles: bytes) -> set[str]:
    """The cell styles whose font is struck out, by their position."""
    fonts: list[bool] = []
    font_of_style: list[int] = []
    section = ""

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal section
        if tag in ("fonts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("fonts", "font"):
            fonts.append(False)
        elif (section, tag) == ("fonts", "strike"):
            fonts[-1] = attributes.get("val", "1") in TRUE
        elif (section, tag) == ("cellXfs", "xf"):
            font_of_style.append(int(attributes.get("fontId", 0)))

    walk(styles, start)
    return {str(style) for style, font in enumerate(font_of_style) if any(fonts[font : font + 1])}


def _string_sizes(strings: bytes) -> list[int]:
    """The length of each shared string, which calamine copies into every cell that uses it."""
    sizes: list[int] = []

    def start(tag: str, attributes: Attributes) -> None:
        if tag == "si":
            sizes.append(0)
        elif tag == "sst" and int(attributes.get("uniqueCount", 0)) > len(strings):
            raise ValueError("more strings are declared than can be there")

    def text(text: str) -> None:
        if sizes:
            sizes[-1] += len(text)

    walk(strings, start, text=text)
    return sizes
