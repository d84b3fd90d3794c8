"""A beam report of TQS as a design file for the reviewer to complete."""

from pathlib import Path

from ..base.text import Lang, Text, printable, say
from ..model.fields import FIELDS
from ..model.header import MAX_PROJECT_TEXT
from ..model.raw import RawDesign
from .workbook import write_design_file


def write_tqs_design(raw: RawDesign, path: Path, lang: Lang) -> list[Text]:
    """Write `.xlsx`, `.csv` or `.yaml`, and return the lines of the summary. The project's notes keep them too."""
    (table,) = raw.tables
    rows = [
        {
            column.field: _value(column.field, cell)
            for column in table.columns
            if (cell := column.cells[row]) is not None
        }
        for row in range(table.size)
    ]
    remarks = [*raw.unused, *raw.notes]
    notes = " ".join(remark[lang] for remark in remarks)[:MAX_PROJECT_TEXT]
    write_design_file(path, [], rows, {**raw.project, "notes": notes}, lang)
    return [*remarks, say("tqs.imported", file=printable(raw.file), count=table.size, path=printable(str(path)))]


def _value(field: str, cell: str) -> str | float:
    """A size with no unit is a number, which a sheet shows in its own language. A claim keeps its printed digits."""
    is_size = field in FIELDS["beam"] and FIELDS["beam"][field].type == "number"
    return float(cell) if (is_size or field.startswith("given.")) and " " not in cell else cell
