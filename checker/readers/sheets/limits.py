"""Bounds on a spreadsheet, far above real use. Each is checked before the memory is spent."""

from ...base.errors import BadValueError
from ...base.files import MEGABYTE
from ...base.text import say

MAX_FILE_BYTES = 64 * MEGABYTE
MAX_UNPACKED_BYTES = 256 * MEGABYTE
MAX_SHEETS = 250
MAX_ROWS = 250_000
MAX_COLUMNS = 1_000
MAX_CELLS = 12_000_000


class Budget:
    """What one file may still hold. A sheet costs the rectangle from A1 to its last filled row and column."""

    def __init__(self) -> None:
        self.sheets = self.cells = self.characters = 0

    def check(self, rows: int, columns: int) -> None:
        if rows > MAX_ROWS:
            raise BadValueError(say("sheets.too_many_rows", row=rows, limit=MAX_ROWS))
        if columns > MAX_COLUMNS:
            raise BadValueError(say("sheets.too_many_columns", column=columns, limit=MAX_COLUMNS))
        if self.cells + rows * columns > MAX_CELLS:
            raise BadValueError(say("sheets.too_many_cells", limit=MAX_CELLS))

    def spend_sheet(self, rows: int, columns: int) -> None:
        self.check(rows, columns)
        self.cells += rows * columns
        self.sheets += 1
        if self.sheets > MAX_SHEETS:
            raise BadValueError(say("sheets.too_many_sheets", limit=MAX_SHEETS))

    def spend_text(self, characters: int) -> None:
        """Count unpacked parts, and text that is stored once but stands in many cells."""
        self.characters += characters
        if self.characters > MAX_UNPACKED_BYTES:
            raise BadValueError(say("sheets.unpacks_too_large", limit=MAX_UNPACKED_BYTES // MEGABYTE))
