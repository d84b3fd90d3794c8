import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.readers.sheets.support import csv_file, errors, members, notes

TWO = [{"id": "L1", "type": "maciça", "h": "12"}, {"id": "L2", "type": "maciça", "h": "10"}]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("separator", [";", ",", "\t", "|"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_separators_and_line_ends(tmp_path, encoding, separator, ending):
    text = "Laje;Tipo;h\nL1;maciça;12\nL2;maciça;10\n".replace(";", separator).replace("\n", ending)
    assert members(csv_file(tmp_path, text, encoding)) == TWO


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\nid;tipo;h\nL1;maciça;12\nL2;maciça;10",
        "Aurora, torre A, lajes, rev. B, maio, 2026, final, ok\n\nid;tipo;h\nL1;maciça;12\nL2;maciça;10",
        '# exported\n"id", "tipo", "h"\n"L1", "maciça", "12"\n\n,,\nL2, maciça, 10\n,,\n,,\n\x1a',
        "id;tipo;h;\nL1;maciça;12;;\nid;tipo;h;\nL2;maciça;10\n",
        "id;tipo;h\n--;--;--\nL1;maciça;12\nL2;maciça;10\n=====\n",
        ";;;\n;id;tipo;h\n;L1;maciça;12\n;L2;maciça;10\n",
    ],
)
def test_forms_that_programs_save(tmp_path, text):
    assert members(csv_file(tmp_path, text)) == TWO


@pytest.mark.parametrize("row", ["L1,4,25,12,1", "L1,4,25,12,"])
def test_a_decimal_comma_among_commas_is_refused(tmp_path, row):
    assert "row 2: the row has 5 cells and the header has 4" in errors(csv_file(tmp_path, f"id,lx,h,walls\n{row}\n"))


def test_a_short_row_is_read_and_noted(tmp_path):
    path = csv_file(tmp_path, "id,h,walls\nL1,12,1\nL2,10\n")
    assert members(path)[1] == {"id": "L2", "h": "10"}
    assert "left blank: 3." in notes(path)


@pytest.mark.parametrize("rows", ['L1;12;"\nL2;10;x\n', 'L1;12;"\nL2;10;"\nL3;9;\n'])
def test_stray_quotes_do_not_swallow_members(tmp_path, rows):
    assert "row 2 has a quote that is not closed" in errors(csv_file(tmp_path, f"id;h;obs\n{rows}"))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("id;lx;live\nL1;1.250;1,5", "1.250"),
        ("id;lx;live\nL1;1.250;2", "1.250"),
        ("id;lx;live\nL1;1,250;1.5", "1,250"),
        ('id,lx,live\nL1,"1,250",2', "1,250"),
    ],
)
def test_a_mark_that_may_group_thousands_is_refused(tmp_path, text, value):
    assert f"row 2, column B, L1, lx: in this file, “{value}” could be" in errors(csv_file(tmp_path, text))


@pytest.mark.parametrize(
    "text", ["id;lx;live\nL1;1,250;2", "id;lx;live\nL1;1.250;1.5", "id,lx,live\nL1,1.250,2", "id;lx;h\n1.250;0.125;9,5"]
)
def test_a_mark_that_the_file_uses_for_decimals_is_taken(tmp_path, text):
    assert errors(csv_file(tmp_path, text)) == ""


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("L1;#DIV/0!", "column B, L1, h: the cell holds the error #DIV/0!"),
        ("#REF!;12", "column A, id: the cell holds the error #REF!"),
        ("L1;12/mai", "column B, L1, h: the cell was turned into a date"),
    ],
)
def test_errors_and_dates_saved_as_text(tmp_path, row, message):
    assert message in errors(csv_file(tmp_path, f"id;h\n{row}"))


def test_guards_against_formulas_are_taken_off(tmp_path):
    path = csv_file(tmp_path, "id;h\n'=1+1;9\n=\"007\";9\n'A;9\n#1;9")
    assert [member["id"] for member in members(path)] == ["=1+1", "007", "'A", "#1"]


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.text(' ;,"\t\n|aç', max_size=4), min_size=1, max_size=5), st.sampled_from(";,\t"))
def test_quoted_remarks_never_move_a_value(tmp_path_factory, remarks, separator):
    text = io.StringIO()
    rows = [[f"L{n}", remark, str(10 + n), "4", "5", "25"] for n, remark in enumerate(remarks)]
    csv.writer(text, delimiter=separator).writerows([["id", "obs", "h", "lx", "ly", "fck"], *rows])
    read = members(csv_file(tmp_path_factory.mktemp("remarks"), text.getvalue()))
    assert [(member["id"], member["h"]) for member in read] == [(row[0], row[2]) for row in rows]
