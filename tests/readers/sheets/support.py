"""Small sheets to read, and the raw design as plain data."""

import zipfile
from pathlib import Path

import openpyxl

from lajecheck.base.errors import InputError
from lajecheck.readers.sheets.read import read_sheets

SAMPLES = Path(__file__).parent / "samples"


def csv_file(folder, text, encoding="utf-8"):
    path = folder / "design.csv"
    path.write_bytes(text.encode(encoding))
    return path


def xlsx_file(folder, adjust=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if adjust:
        adjust(book)
    book.save(folder / "design.xlsx")
    return folder / "design.xlsx"


def ods_file(folder, rows_xml):
    path = folder / "design.ods"
    header = "".join(f"<table:table-cell><text:p>{name}</text:p></table:table-cell>" for name in ("id", "h"))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        table = f'<table:table table:name="A"><table:table-row>{header}</table:table-row>{rows_xml}</table:table>'
        archive.writestr("content.xml", f"<office:document-content>{table}</office:document-content>")
    return path


def repack(source, target, change):
    """Copy an archive, passing each part through `change(name, content)`."""
    with zipfile.ZipFile(source) as archive:
        parts = {name: change(name, archive.read(name)) for name in archive.namelist()}
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return target


def members(path, kind="slab"):
    """Each member as a mapping of its filled cells, with any unit of the heading after the value."""
    raw = read_sheets(path)
    assert [problem.describe("en") for problem in raw.problems] == []
    return [
        {
            column.field: f"{column.cells[row].strip()} {column.unit or ''}".strip()
            for column in table.columns
            if column.cells[row].strip()
        }
        for table in raw.tables
        if table.kind == kind
        for row in range(table.size)
    ]


def errors(path):
    try:
        problems = read_sheets(path).problems
    except InputError as error:
        problems = error.problems
    return "\n".join(problem.describe("en") for problem in problems)


def notes(path):
    return "\n".join(note.en for note in read_sheets(path).notes)


def unused(path):
    raw = read_sheets(path)
    assert [problem.describe("en") for problem in raw.problems] == []
    return "\n".join(what.en for what in raw.unused)
