"""Layouts that engineers keep, other than a row for each member and a column for each field."""

import openpyxl
import pytest

from lajecheck.readers.sheets.read import read_sheets
from tests.readers.sheets.support import csv_file, errors, members, notes, unused, xlsx_file


@pytest.mark.parametrize("corner", ["Laje", "", "Dados"])
def test_members_in_columns(tmp_path, corner):
    text = f"Cargas em kgf/m²\n{corner};;L1;L2\nlx;cm;400;300\nly;m;5;5\nh;cm;12;10\nRevestimento;;100;80"
    assert members(csv_file(tmp_path, text)) == [
        {"id": "L1", "lx": "400 cm", "ly": "5 m", "h": "12 cm", "finishes": "100 kgf/m2"},
        {"id": "L2", "lx": "300 cm", "ly": "5 m", "h": "10 cm", "finishes": "80 kgf/m2"},
    ]


def test_a_member_in_a_column_is_found_where_the_user_sees_it(tmp_path):
    rows = [["Viga", "V1", "V2"], ["Vão", 4, 5], ["bw", 14, 14], ["h", 40, "#REF!"]]
    assert "sheet “Tipo”, cell C4, V2, h" in errors(xlsx_file(tmp_path, Tipo=rows))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Laje;φ x (mm);Esp. x (cm)\nL1;6,3;12,5", {"bottom_x": "φ6.3 c/12,5 cm"}),
        ("Laje;Bitola inferior y;Espaçamento inferior y (mm)\nL1;Ø8;150", {"bottom_y": "φ8 c/150 mm"}),
        ("Laje;Ø x1 (cm);Esp.;h\nL1;0,8;15;12", {"top_x1": "φ8 c/15", "h": "12"}),
        ("Laje;Armadura x;;Armadura y;\n;φ;s;φ;c/\nL1;8;15;;", {"bottom_x": "φ8 c/15"}),
        ("Laje;As x (cm²/m);φ x;Esp. x\nL1;9;5;20", {"bottom_x": "φ5 c/20"}),
        ("Viga;Inferior;;Estribos;\n;n;φ;φ;esp.\nL1;3;16;5;20", {"bottom": "3φ16", "stirrups": "φ5 c/20"}),
    ],
)
def test_diameter_and_spacing_in_separate_columns(tmp_path, text, expected):
    path = csv_file(tmp_path, text)
    assert members(path) + members(path, "beam") == [{"id": "L1"} | expected]


def test_bars_stated_twice_must_agree(tmp_path):
    text = "Laje;Armadura x;φ x;Esp. x\nL1;Ø8 c/15;8;{}"
    assert unused(csv_file(tmp_path, text.format(15))) == ""
    assert "the same field" in unused(csv_file(tmp_path, text.format(25)))


def test_one_sheet_for_each_floor(tmp_path):
    slabs, beams = [["Laje", "h"], ["L1", 12]], [["Viga", "Vão"], ["V1", 4]]
    path = xlsx_file(tmp_path, **{"Lajes do Térreo": slabs, "Vigas - Térreo": beams, "1º Pav": slabs})
    assert [member["floor"] for member in members(path) + members(path, "beam")] == ["Térreo", "1º Pav", "Térreo"]
    assert "this one's floor is “1º Pav”" in notes(path)


def test_sheets_whose_ids_differ_are_of_one_floor(tmp_path):
    path = xlsx_file(tmp_path, Maciças=[["Laje", "h"], ["L1", 12]], Outras=[["Laje", "h"], ["L2", 12]])
    assert members(path) == [{"id": "L1", "h": "12"}, {"id": "L2", "h": "12"}]


@pytest.mark.parametrize("mark", ['"', "''", "”", "idem", "〃"])
def test_ditto_marks(tmp_path, mark):
    rows = [["Laje", "Pavimento", "h"], ["L1", "Tipo", 12.125], ["L2", mark, mark], ["L3", mark, mark]]
    assert [(m["floor"], m["h"]) for m in members(xlsx_file(tmp_path, Lajes=rows))] == [("Tipo", "12.125")] * 3


def test_a_struck_out_row_is_read_and_noted(tmp_path):
    def strike(book):
        book["Lajes"]["A3"].font = openpyxl.styles.Font(strike=True)

    path = xlsx_file(tmp_path, strike, Lajes=[["Laje", "h"], ["L1", 12], ["L2", 8]])
    assert (len(members(path)), "struck-out text, which was read: 3." in notes(path)) == (2, True)


def test_every_list_of_a_plan_in_one_text(tmp_path):
    text = (
        'Laje;Contorno\nL1;"(0; 0) (4; 0) (4; 5)"\nViga;Início;Fim\nV1;0 0;4 0\nPilar;Coordenadas;bx\nP1;0 0;20\n'
        "Paredes portantes\nid;Início;Fim\nPA1;4 0;4 5\nCarga;Início;Fim;Permanente (kgf/m)\nC1;2 0;2 1;450\n"
        "Lajes ligadas;Armadura superior\nL1, L2;φ8 c/15"
    )
    path = csv_file(tmp_path, text)
    assert [table.kind for table in read_sheets(path).tables] == ["slab", "beam", "column", "support", "load", "joint"]
    assert members(path, "load")[0]["dead"] == "450 kgf/m"


def test_a_plan_cannot_pass_without_its_sheet_of_columns(tmp_path):
    slabs = [["Laje", "Contorno"], ["L1", "(0; 0) (4; 0) (4; 5)"]]
    assert "part of the plan" in unused(xlsx_file(tmp_path, Lajes=slabs, Pilares=[["Nº", "X", "Y"], [1, 0, 0]]))
