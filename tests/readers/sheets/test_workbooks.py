"""The samples are one workbook, saved by LibreOffice in each format. Its cells are listed in samples/README.md."""

import datetime

import pytest
import xlsxwriter

from lajecheck.readers.sheets import xlsx_cell_marks
from lajecheck.readers.sheets.read import read_sheets
from tests.readers.sheets.support import SAMPLES, errors, members, notes, ods_file, xlsx_file

FORMATS = ["xlsx", "xls", "ods"]


@pytest.mark.parametrize("suffix", FORMATS)
def test_every_format_gives_the_same_members(suffix):
    path = SAMPLES / f"floor.{suffix}"
    edges = {"edge_x1": "apoiada", "edge_x2": "apoiada"}
    assert members(path) == [
        {"id": "1", "floor": "Térreo", "lx": "425 cm", "ly": "500 cm", "h": "12", "bottom_x": "φ8 c/15"} | edges,
        {"id": "L2", "floor": "Térreo", "lx": "250 cm", "ly": "500 cm", "h": "75 mm"} | edges,
    ]
    assert members(path, "beam") == [{"id": "V1", "span": "4.125", "bw": "14", "h": "40,5"}]
    assert notes(path).splitlines() == [
        "sheet “Lajes”: rows not read, being captions, comments or totals: 7 (“Total”).",
        "sheet “Lajes”: hidden rows, which were read: 6.",
        "sheet “Lajes”: hidden columns, which were read: E.",
        "sheet “Vigas”: it is hidden, but was read.",
    ]


@pytest.mark.parametrize("suffix", FORMATS)
def test_every_format_refuses_the_same_cells(suffix):
    found = errors(SAMPLES / f"faults.{suffix}").splitlines()
    expected = [
        "cell B2, L1, h: the cell holds the error #DIV/0!",
        "cell C2, L1, walls: the cell is formatted as a percentage (50%)",
        "cell D2, L1, bottom_x: the cell was turned into a date or time (15/08/2026)",
    ]
    assert len(found) == len(expected)
    assert all(part in line for part, line in zip(expected, found, strict=True))


def test_the_content_tells_the_format(tmp_path):
    (tmp_path / "design.xls").write_bytes((SAMPLES / "floor.xlsx").read_bytes())
    assert len(members(tmp_path / "design.xls")) == 2


def test_a_formula_with_no_stored_value_is_refused(tmp_path):
    path = xlsx_file(tmp_path, Lajes=[["id", "h", "walls"], ["L1", 12, "=1+1"]])
    assert "cell C2, L1, walls: the formula =1+1 has no stored value" in errors(path)
    row = '<table:table-cell><text:p>L1</text:p></table:table-cell><table:table-cell table:formula="of:=1+1"/>'
    assert "=1+1 has no stored value" in errors(ods_file(tmp_path, f"<table:table-row>{row}</table:table-row>"))


def test_the_zero_that_stands_for_an_uncalculated_formula_is_refused(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "design.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["id", "walls", "h"])
        sheet.write_row(1, 0, ["L1", "=1+1"])
        sheet.write_formula(1, 2, "=6*2", None, 12)
    assert "cell B2, L1, walls: the formula =1+1 has no stored value" in errors(tmp_path / "design.xlsx")
    assert "cell C2" not in errors(tmp_path / "design.xlsx")


def test_faults_in_ignored_columns_do_not_matter(tmp_path):
    rows = [["id", "h", "Emitido", "Mx"], ["L1", 0.1 + 0.2, datetime.date(2026, 1, 2), "#REF!"]]
    assert members(xlsx_file(tmp_path, Lajes=rows)) == [{"id": "L1", "h": "0.3"}]


def test_a_member_merged_over_two_rows_is_one_member(tmp_path):
    def merge(book):
        for area in ("A2:A3", "B2:B3"):
            book["Lajes"].merge_cells(area)

    path = xlsx_file(tmp_path, merge, Lajes=[["id", "h"], ["L1", 12], [], ["L2", 10]])
    assert [member["id"] for member in members(path)] == ["L1", "L2"]
    assert read_sheets(path).tables[0].locate(1, "h").en == "sheet “Lajes”, cell B4"


@pytest.mark.parametrize("cell", ["#N/A", "=1+1", 12])
def test_the_shortcut_for_large_sheets_misses_nothing(tmp_path, monkeypatch, cell):
    path = xlsx_file(tmp_path, Lajes=[["id", "h"], ["L1", cell]])
    walked = errors(path)
    monkeypatch.setattr(xlsx_cell_marks, "_LARGE", 0)
    assert errors(path) == walked
    assert bool(walked) == (cell != 12)
