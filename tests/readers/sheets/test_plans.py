"""Floors in plan, as sheets hold them."""

import csv

import pytest

import lajecheck
from tests.readers.sheets.support import SAMPLES, csv_file, errors, members, xlsx_file

PLAN = SAMPLES / "plan.csv"


@pytest.mark.parametrize(
    ("text", "start", "end"),
    [
        ("Viga;Início;Fim\nV1;(0 0);(4,5 0)", "(0 0)", "(4,5 0)"),
        ("Viga;X1;Y1;X2;Y2\nV1;0;1;4,5;-1", "(0; 1)", "(4,5; -1)"),
        ("Viga;xi (cm);yi (cm);xf (cm);yf (cm)\nV1;0;0;450;0", "(0 cm; 0 cm)", "(450 cm; 0 cm)"),
        ("Viga;Início;;Fim;\n;x;y;x;y\nV1;0;1;4;1", "(0; 1)", "(4; 1)"),
    ],
)
def test_a_point_is_one_cell_or_two(tmp_path, text, start, end):
    assert members(csv_file(tmp_path, text), "beam") == [{"id": "V1", "start": start, "end": end}]


def test_an_x_alone_is_no_point_and_a_stated_span_is_no_plan(tmp_path):
    assert members(csv_file(tmp_path, "Viga;h;x1\nV1;40;7"), "beam") == [{"id": "V1", "h": "40"}]
    assert members(csv_file(tmp_path, "Viga;Vão;x1;y1\nV1;4;7;2"), "beam") == [{"id": "V1", "span": "4"}]


def test_a_point_stated_twice_is_refused(tmp_path):
    assert "X1" in errors(csv_file(tmp_path, "Viga;Início;X1;Y1;Fim\nV1;(0 0);0;1;(4 0)"))


def test_half_a_point_is_refused(tmp_path):
    with pytest.raises(lajecheck.InputError, match="V1, start"):
        lajecheck.check(csv_file(tmp_path, "Viga;X1;Y1;X2;Y2\nV1;0;;4;0"), lang="en")


def test_a_workbook_gives_what_the_csv_gives(tmp_path):
    tables = PLAN.read_text("utf-8").split("\n\n")
    names = ["Lajes", "Vigas", "Pilares", "Paredes portantes", "Cargas", "Ligações"]
    sheets = {
        name: list(csv.reader(text.splitlines(), delimiter=";")) for name, text in zip(names, tables, strict=True)
    }
    from_csv, from_xlsx = (
        {member.id: member.values for member in lajecheck.check(path, suggest=False).designs[0].members}
        for path in (PLAN, xlsx_file(tmp_path, **sheets))
    )
    assert len(from_csv) == 8
    assert from_xlsx == from_csv
