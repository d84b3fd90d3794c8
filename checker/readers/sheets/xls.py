"""Excel 97–2003 workbooks. xlrd reads them, as it tells errors and formats, which calamine hides."""

import io
from typing import Any

import xlrd  # type: ignore[import-untyped, unused-ignore]

from .grid import Area, Grid
from .limits import Budget
from .stored import PLAIN, Dress, dress_of_format


def read_xls(content: bytes, budget: Budget) -> list[Grid]:
    _refuse_endless_chain(content)
    options = {"formatting_info": True, "on_demand": True, "ragged_rows": True, "logfile": io.StringIO()}
    with xlrd.open_workbook(file_contents=content, **options) as book:
        by_format = {key: dress_of_format(entry.format_str or "") for key, entry in book.format_map.items()}
        dresses = [by_format.get(style.format_key, PLAIN) for style in book.xf_list]
        grids = []
        for position in range(book.nsheets):
            grids.append(_grid(book.sheet_by_index(position), dresses, budget))
            book.unload_sheet(position)
        return grids


def _refuse_endless_chain(content: bytes) -> None:
    """xlrd would follow a loop in the sectors of a small workbook until memory ran out."""
    document = xlrd.compdoc.CompDoc(content, logfile=io.StringIO())
    for entry in document.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < document.min_size_std_stream:
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError("a chain of sectors never ends")
                seen.add(sector)
                sector = document.SSAT[sector]


def _grid(sheet: Any, dresses: list[Dress], budget: Budget) -> Grid:
    budget.spend_sheet(sheet.nrows, max(map(sheet.row_len, range(sheet.nrows)), default=0))
    grid = Grid(
        sheet.name,
        merged=[Area(range(top, bottom), range(left, right)) for top, bottom, left, right in sheet.merged_cells],
        hidden=bool(sheet.visibility),
        hidden_rows={row for row, layout in sheet.rowinfo_map.items() if layout.hidden},
        hidden_columns={column for column, layout in sheet.colinfo_map.items() if layout.hidden},
    )
    fonts = {position for position, font in enumerate(sheet.book.font_list) if font.struck_out}
    struck = {position for position, style in enumerate(sheet.book.xf_list) if style.font_index in fonts}
    for row in range(sheet.nrows):
        for column, (kind, value) in enumerate(zip(sheet.row_types(row), sheet.row_values(row), strict=True)):
            if struck and value != "" and sheet.cell_xf_index(row, column) in struck:
                grid.struck.add((row, column))
            if kind == xlrd.XL_CELL_TEXT:
                budget.spend_text(len(value))
                grid.put(row, column, value)
            elif kind == xlrd.XL_CELL_NUMBER:
                dresses[sheet.cell_xf_index(row, column)].put(grid, row, column, value)
            elif kind == xlrd.XL_CELL_BOOLEAN:
                grid.put(row, column, str(bool(value)))
            elif kind == xlrd.XL_CELL_ERROR:
                grid.spoil(row, column, "sheets.error_cell", xlrd.error_text_from_code.get(value, "#N/A"))
            elif kind == xlrd.XL_CELL_DATE:
                grid.spoil(row, column, "sheets.date_cell", _date(value, sheet.book.datemode))
    return grid


def _date(serial: float, mode: int) -> str:
    try:
        return f"{xlrd.xldate_as_datetime(serial, mode):%d/%m/%Y}"
    except (OverflowError, ValueError):
        return str(serial)
