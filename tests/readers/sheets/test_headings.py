import pytest

from lajecheck.readers.sheets.read import read_sheets
from tests.readers.sheets.support import csv_file, errors, members


@pytest.mark.parametrize(
    ("heading", "field", "value"),
    [
        ("ESPESSURA [mm]", "h", "7 mm"),
        ("h_mm", "h", "7 mm"),
        ("Espessura em mm", "h", "7 mm"),
        ("Espessura (em mm)", "h", "7 mm"),
        ("Espessura (h) (mm)", "h", "7 mm"),
        ("h（mm）", "h", "7 mm"),
        ("h (-)", "h", "7"),
        ("Sobrecarga kgf/m2", "live", "7 kgf/m2"),
        ("lx (livre)", "clear_x", "7"),
        ("As x (cm2/m)", "bottom_x", "7 cm2/m"),
        ("Uso (NBR 6120)", "use", "7"),
        ("given md_x", "given.md_x", "7"),
        ("claims.md_x (kN·m)", "claims.md_x", "7 kN·m"),
        ("Informado: md_x", "given.md_x", "7"),
        ("Imposto: md_x", "given.md_x", "7"),
        ("Declarado: g (kgf/m2)", "claims.g", "7 kgf/m2"),
    ],
)
def test_a_heading_gives_its_field_and_unit(tmp_path, heading, field, value):
    assert members(csv_file(tmp_path, f"Laje;{heading}\nL1;7")) == [{"id": "L1", field: value}]


@pytest.mark.parametrize(
    ("heading", "message"),
    [
        ("Sobrecraga", "Did you mean “Live load”"),
        ("Espesura (cm)", "Did you mean “Thickness h”"),
        ("fkc", "Did you mean “fck”"),
        ("Armadura superior x", "Did you mean “Top bars x1”"),
        ("Paredes sobre a laje (kN/m²)", "Did you mean “Walls”"),
        ("Carga total", "self-weight"),
        ("h (polegadas)", "“polegadas” is not a known unit"),
        ("Vão x", "the same field as “lx”, in column B"),
    ],
)
def test_a_doubtful_heading_is_refused(tmp_path, heading, message):
    found = errors(csv_file(tmp_path, f"Laje;lx;{heading}\nL1;4;7"))
    assert "row 1, column C" in found
    assert message in found


def test_a_unit_over_point_loads_is_not_dropped(tmp_path):
    assert "write it beside each value" in errors(csv_file(tmp_path, "Viga;Cargas concentradas (tf)\nV1;x=2 g=1"))


def test_other_columns_are_named(tmp_path):
    others = [
        "Dados gerais",
        "Aço (kg)",
        "Concreto (m³)",
        "Volume de concreto (m³)",
        "Carga total",
        "Obs.: paredes",
        "# Espesura",
    ]
    raw = read_sheets(csv_file(tmp_path, f"Laje;Revestimento;{';'.join(others)};;\nL1;1;{'2;' * len(others)}x;"))
    assert (raw.ignored_columns, raw.problems) == ([*others, "[J]"], [])


@pytest.mark.parametrize("row", ["L1;12;12", "L1;;12", "L1;12;"])
def test_a_field_may_have_two_columns_that_do_not_disagree(tmp_path, row):
    assert members(csv_file(tmp_path, f"Laje;h;Espessura\n{row}")) == [{"id": "L1", "h": "12"}]
