import pytest

from lajecheck.model.design import Offer
from lajecheck.readers.load import load_design
from lajecheck.readers.sheets.read import read_sheets
from tests.readers.sheets.support import csv_file, errors, members, notes, xlsx_file

SLABS = [["Laje", "lx", "h"], ["L1", 4, 12]]


@pytest.mark.parametrize(
    "header",
    [
        "Laje;lx;ly;h\n;cm;(cm);[mm]",
        "Laje;lx (cm);ly;h\nunidade;cm;cm;mm",
        "Laje;Vão (cm);;h (mm)\n;x;y;",
        "Dados;Dimensões (cm);;\nLaje;lx;ly;h (mm)",
        "Laje;Vão;;h\n;x;y;\n-;cm;cm;mm",
        "Lajes do térreo;;;\nLaje;lx (cm);ly (cm);h (mm)",
        "Nome;Aurora;Pavimento;Térreo\nLaje;lx (cm);ly (cm);h (mm)",
    ],
)
def test_headers_of_several_rows(tmp_path, header):
    found = members(csv_file(tmp_path, f"{header}\nL1;400;500;120"))
    assert found == [{"id": "L1", "lx": "400 cm", "ly": "500 cm", "h": "120 mm"}]


def test_a_group_changes_what_its_columns_mean(tmp_path):
    text = "Laje;Vão livre;Borda;Armadura superior;Declarado;\n;lx;x1;x1;md_x;g\nL1;4;livre;8c15;9;3"
    expected = {"clear_x": "4", "edge_x1": "livre", "top_x1": "8c15", "claims.md_x": "9", "claims.g": "3"}
    assert members(csv_file(tmp_path, text)) == [{"id": "L1"} | expected]


def test_top_bars_are_not_taken_for_bottom_bars(tmp_path):
    path = csv_file(tmp_path, "Laje;h;Armadura negativa\n;;As x\nL1;12;8c15")
    assert "bottom_x" not in [column.field for column in read_sheets(path).tables[0].columns]


def test_two_units_for_one_column_are_refused(tmp_path):
    assert "has another unit, “mm”" in errors(csv_file(tmp_path, "Laje;h (cm)\n;mm\nL1;12"))


def test_captions_comments_and_totals_are_skipped_and_noted(tmp_path):
    text = "id;tipo;h\n1º Pavimento;;\nL1;maciça;12\n# L2;maciça;12\nTotal 1;;12\n;Soma;12\nObs.: ver planta;;"
    path = csv_file(tmp_path, text)
    assert [member["id"] for member in members(path)] == ["L1"]
    assert all(part in notes(path) for part in ("2 (“1º Pavimento”)", "4 (“# L2”)", "5 (", "6 (", "7 ("))


def test_what_may_be_a_member_is_kept(tmp_path):
    text = "id;tipo;h\nL1;;\nLaje da cobertura;;\nTotal;maciça;12\n;;10\nL2;maciça;\nid;tipo;h\nL3;;9"
    found = [member.get("id") for member in members(csv_file(tmp_path, text))]
    assert found == ["L1", "Laje da cobertura", "Total", None, "L2", "L3"]


def test_each_table_of_a_sheet_has_its_own_header(tmp_path):
    path = csv_file(tmp_path, "Laje;lx;h\nL1;4;12\n\nLaje;h (mm);lx\nL2;100;3\n\nViga;Vão;bw;h\nV1;5;14;40")
    assert members(path) == [{"id": "L1", "lx": "4", "h": "12"}, {"id": "L2", "lx": "3", "h": "100 mm"}]
    assert members(path, "beam") == [{"id": "V1", "span": "5", "bw": "14", "h": "40"}]


def test_a_floor_typed_in_two_ways_is_one_floor(tmp_path):
    path = csv_file(tmp_path, "Laje;Pavimento\nL1;Térreo\nL2;TE\u0301RREO\nL3;-1\nL4;1")
    assert load_design(path, Offer({}, {})).members["slab"].floors == ["Térreo", "Térreo", "-1", "1"]


def test_a_title_block_names_the_project_but_sets_nothing_else(tmp_path):
    path = csv_file(tmp_path, "Obra: Aurora;\nNBR 6118;2014\n\nLaje;h\nL1;12")
    raw = read_sheets(path)
    assert (raw.project, raw.standards) == ({"name": "Aurora"}, {})
    assert "was not used (rows 2)" in notes(path)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no table of slabs or beams"),
        ("ly/lx;kx\n1,0;0,5", "no table of slabs or beams"),
        ("Laje;h\n", "no slabs or beams below the header"),
        ("lx;ly;h\n4;5;12", "row 1: this header has no column of names"),
        ("<html><table>", "not CSV, XLSX, XLS or ODS"),
    ],
)
def test_a_file_with_no_table_is_refused(tmp_path, text, message):
    assert message in errors(csv_file(tmp_path, text))


def test_sheets_are_told_apart_and_none_is_passed_over_silently(tmp_path):
    alike = [["id", "bw", "h"], ["X1", 14, 40]]
    path = xlsx_file(tmp_path, Capa=[["Memorial"]], Térreo=SLABS, Tipo=alike, Vigas=alike, Pilares=alike, Vazia=[])
    assert [member["id"] for member in members(path)] == ["L1", "X1"]
    assert len(members(path, "beam")) == 1
    assert notes(path) == "sheet “Capa”: it was not read.\nsheet “Pilares”: it was not read."


@pytest.mark.parametrize("sheets", [{"Vigas": [["a", "b"], [1, 2]]}, {"Outra": [["lx", "ly", "h"], [4, 5, 12]]}])
def test_a_sheet_that_seems_to_hold_members_must_be_readable(tmp_path, sheets):
    assert f"sheet “{next(iter(sheets))}”" in errors(xlsx_file(tmp_path, Lajes=SLABS, **sheets))


def test_the_sheet_of_the_project(tmp_path):
    rows = [
        ["Campo", "Valor"],
        ["Obra:", "Aurora", "Revisão:", "M"],
        ["NBR 6118", 2014],
        ["Concreto", "C30"],
        ["Cobrimento (mm)", 25],
        ["Revestimento", 100, "kgf/m²"],
        ["Cor da capa do memorial", "azul"],
        ["Preços"],
        ["Concreto (R$/m³)", 520.5],
    ]
    raw = read_sheets(xlsx_file(tmp_path, Lajes=SLABS, Projeto=rows))
    assert raw.problems == []
    assert raw.project == {"name": "Aurora", "revision": "M"}
    assert (raw.standards, raw.prices) == ({"nbr6118": "2014"}, {"concrete": "520.5"})
    assert raw.defaults == {"fck": "C30", "cover": "25 mm", "finishes": "100 kgf/m²"}
    assert raw.ignored_columns == ["Cor da capa do memorial"]
    assert raw.locate("defaults", "cover").en == "sheet “Projeto”, cell B5"


def test_defaults_under_a_kind_of_member_serve_it_alone(tmp_path):
    rows = [["CAA", 2], ["Lajes"], ["Cobrimento", 2.5], ["Vigas"], ["Cobrimento", 3], ["Pilares"], ["fck", 40]]
    raw = read_sheets(xlsx_file(tmp_path, Lajes=SLABS, Projeto=rows))
    assert raw.defaults == {"exposure": "2", "slabs": {"cover": "2.5"}, "beams": {"cover": "3"}}
    assert (raw.ignored_columns, raw.problems) == (["fck"], [])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([["fck", 25], ["Concreto", 30]], "already has another value in sheet “Projeto”, cell B1"),
        ([["Cobrimento", 2.5, 3]], "more than one value"),
        ([["Edição da NBR 6118", 2014]], "Did you mean “NBR 6118”"),
        ([["Cobrimeto", 2.5]], "Did you mean “Cover”"),
        ([["Preço do aço (R$/t)", 7000]], "this price must be per kg"),
        ([["Preço do concreto", "R$ 1.250"]], "could be thousands"),
        ([["fck", "=A9"]], "no stored value"),
    ],
)
def test_doubtful_project_data_is_refused(tmp_path, rows, message):
    assert message in errors(xlsx_file(tmp_path, Lajes=SLABS, Projeto=rows))
