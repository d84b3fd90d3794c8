import struct

import pytest

from lajecheck.readers.sheets import limits, read
from tests.readers.sheets.support import SAMPLES, csv_file, errors, members, ods_file, repack, xlsx_file

SLABS = [["id", "h"], ["L1", 12]]


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ("XFD1048576", "limit of 250000 rows"),
        ("XFD1", "limit of 1000 columns"),
        ("ZZ200000", "limit of 12000000 cells"),
    ],
)
def test_one_far_cell_is_refused(tmp_path, cell, message):
    assert message in errors(xlsx_file(tmp_path, lambda book: book["A"].__setitem__(cell, 1), A=SLABS))


def test_a_far_cell_with_only_a_format_is_harmless(tmp_path):
    path = xlsx_file(tmp_path, lambda book: setattr(book["A"]["XFD1048576"], "number_format", "0.0"), A=SLABS)
    assert len(members(path)) == 1


def repeated(content, rows, columns):
    cell = f'<table:table-cell table:number-columns-repeated="{columns}">{content}</table:table-cell>'
    return f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>'


def test_repeated_rows_count_only_when_filled(tmp_path):
    filled = "<text:p>9</text:p>"
    assert (
        members(ods_file(tmp_path, repeated(filled, 2, 2) + repeated("", 10**9, 16384))) == [{"id": "9", "h": "9"}] * 2
    )
    assert "limit of 250000 rows" in errors(ods_file(tmp_path, repeated(filled, 10**9, 16384)))


def test_one_long_text_in_many_cells_is_refused(tmp_path):
    path = ods_file(tmp_path, repeated(f"<text:p>{'x' * 30_000}</text:p>", 100_000, 2))
    assert "unpacked, the workbook is over the limit" in errors(path)


def test_a_loop_in_the_sectors_of_an_xls_is_refused(tmp_path):
    content = (SAMPLES / "faults.xls").read_bytes()
    chain = struct.pack("<4i", 1, 2, 3, 4)
    assert content.count(chain) == 1
    (tmp_path / "design.xls").write_bytes(content.replace(chain, struct.pack("<4i", 1, 2, 3, 0)))
    assert "damaged" in errors(tmp_path / "design.xls")


def test_sizes(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 10_000)
    assert "unpacked, the workbook is over the limit" in errors(SAMPLES / "floor.xlsx")
    monkeypatch.setattr(read, "MAX_FILE_BYTES", 1_000)
    assert "the file is over the limit" in errors(SAMPLES / "floor.xlsx")


def test_text_files(tmp_path):
    assert "limit of 250000 rows" in errors(csv_file(tmp_path, "id;h\n" + "1\n" * 300_000))
    assert "limit of 1000 columns" in errors(csv_file(tmp_path, "id;h\nL1" + ";1" * 2_000))
    assert len(members(csv_file(tmp_path, "id;h\nL1;12\n" + ";\n" * 1_000_000))) == 1


@pytest.mark.parametrize(
    ("part", "old", "new"),
    [
        ("sheet1.xml", b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'),
        ("sharedStrings.xml", b'uniqueCount="', b'uniqueCount="99999999999'),
    ],
)
def test_declarations_that_could_exhaust_memory_are_refused(tmp_path, part, old, new):
    def change(name, content):
        return content.replace(old, new) if name.endswith(part) else content

    assert "damaged" in errors(repack(SAMPLES / "floor.xlsx", tmp_path / "design.xlsx", change))
