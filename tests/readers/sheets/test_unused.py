"""Whatever looks like a load, a unit, a bar or a member is used, or the design cannot pass."""

import pytest

import lajecheck
from tests.designs import run, slab
from tests.readers.sheets.support import csv_file, errors, members, notes, unused, xlsx_file

SLABS = [["Laje", "lx", "h"], ["L1", 4, 12]]
BEAM = "Viga;Vão;Permanente;Sobrecarga\nV1;4;2,5;0,6"


@pytest.mark.parametrize(
    ("text", "dead", "live"),
    [
        (f"Cargas em tf/m\n{BEAM}", "2,5 tf/m", "0,6 tf/m"),
        (f"Vigas do térreo (kgf/m)\n\n{BEAM}", "2,5 kgf/m", "0,6 kgf/m"),
        (f"Unidades: tf, m\n{BEAM}", "2,5 tf/m", "0,6 tf/m"),
        (f"Cargas em toneladas por metro\n{BEAM}", "2,5 tf /m", "0,6 tf /m"),
        (f"Sobrecarga em tf/m\n{BEAM}", "2,5", "0,6 tf/m"),
        (f"{BEAM}\nObs.: cargas em tf/m", "2,5 tf/m", "0,6 tf/m"),
        (f";;Cargas em tf/m;\n{BEAM}", "2,5 tf/m", "0,6 tf/m"),
        (f";;Cargas (tf);\n{BEAM}", "2,5 tf/m", "0,6 tf/m"),
        (f"Laje;Revestimento\nL1;1\nCargas em tf/m\n{BEAM}", "2,5 tf/m", "0,6 tf/m"),
        (f"Cargas em tf/m\n{BEAM.replace('Sobrecarga', 'Sobrecarga (kN/m)')}", "2,5 tf/m", "0,6 kN/m"),
        (f"Reações em tf, momentos em tf.m\n{BEAM}", "2,5", "0,6"),
    ],
)
def test_a_unit_around_a_table_serves_its_columns(tmp_path, text, dead, live):
    (found,) = members(path := csv_file(tmp_path, text), "beam")
    assert (found["dead"], found["live"], unused(path)) == (dead, live, "")


@pytest.mark.parametrize(("span", "read"), [("420", "420 cm"), ("4,2", "4,2")])
def test_a_unit_of_length_serves_the_columns_that_it_can(tmp_path, span, read):
    assert members(csv_file(tmp_path, f"Medidas em cm\nLaje;lx\nL1;{span}"))[0]["lx"] == read


@pytest.mark.parametrize(
    "text",
    [
        f"Cargas em kgf/m²\n{BEAM}",
        f"Cargas em tf/m\nCargas em kgf/m\n{BEAM}",
        f"Planilha padrão em tf/m\n{BEAM}",
        f"{BEAM}\nCobertura, cargas em tf/m\nV2;4;1;1",
        "Cargas em tf\nViga;Vão;Cargas concentradas\nV1;4;x=2 g=1",
    ],
)
def test_a_unit_whose_reach_is_unclear_is_not_dropped(tmp_path, text):
    assert "not clear whether the unit" in unused(csv_file(tmp_path, text))


@pytest.mark.parametrize(
    ("heading", "cell", "words"),
    [
        ("Armadura x (-)", "φ8 c/15", "which bars"),
        ("Armadura x –", "φ8 c/15", "which bars"),
        ("Armadura x [negativa]", "φ8 c/15", "which bars"),
        ("Armadura x (antiga)", "φ8 c/15", "which bars"),
        ("Reforço", "2Ø10", "holds bars"),
        ("Contrapiso (kN/m²)", "1", "Add it into “Finishes”"),
        ("Caixa d'água (tf)", "2", "seems to be a load"),
        ("Equip. kgf/m2", "200", "seems to be a load"),
        ("Forro", "0,2", "seems to be a load"),
        ("Outros", "4 kN/m²", "seems to hold a load"),
        ("Obs.", "parede de 5 kN/m no meio", "seems to hold a load"),
        ("", "4 kN/m²", "seems to hold a load"),
        ("Rev.", "0", "the revision or the finishes"),
        ("Peso próprio + revestimento (kN/m²)", "4", "include self-weight"),
        ("Revestimento + p.p. (kN/m²)", "4", "include self-weight"),
    ],
)
def test_a_column_that_looks_like_a_load_or_bars_is_not_lost(tmp_path, heading, cell, words):
    path = csv_file(tmp_path, f"Laje;{heading};lx\nL1;{cell};4")
    assert words in unused(path)
    assert "column B" in unused(path)
    assert members(path) == [{"id": "L1", "lx": "4"}]


def test_a_reaction_on_a_beam_is_not_lost(tmp_path):
    assert "Reação da laje" in unused(csv_file(tmp_path, "Viga;Vão;Reação da laje (kN/m)\nV1;4;12"))


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Armadura x (necessária)", "φ8 c/15"),
        ("As mín (cm²/m)", "1,8"),
        ("Peso próprio (kN/m²)", "3"),
        ("Carga total (kN/m²)", "5,5"),
        ("Taxa de aço (kg/m²)", "9"),
        ("Vsd (kN/m)", "14"),
        ("fcd (MPa)", "17,9"),
        ("Mx (kN·m/m)", "7"),
        ("Forro (kN/m²)", "0"),
        ("# Reação (kN/m)", "9"),
        ("Rev.", "2"),
        ("Aberturas", "sim"),
        ("Ângulo", "32°"),
    ],
)
def test_the_results_and_remarks_of_a_calculation_do_no_harm(tmp_path, heading, cell):
    path = csv_file(tmp_path, f"Laje;Revestimento;{heading}\nL1;1;{cell}")
    assert (unused(path), members(path)) == ("", [{"id": "L1", "finishes": "1"}])


@pytest.mark.parametrize(("heading", "cell"), [("Rev.", "1,2"), ("Rev. (kN/m²)", "1")])
def test_rev_is_the_finishes_where_its_unit_or_values_say_so(tmp_path, heading, cell):
    assert members(csv_file(tmp_path, f"Laje;{heading}\nL1;{cell}"))[0]["finishes"].startswith(cell)


@pytest.mark.parametrize(
    "title", ["Obra: Aurora;;Paredes: 4 kN/m²", "Obra;Aurora;Paredes;4", "Obra: Aurora;Paredes: 4"]
)
def test_both_pairs_of_a_title_row_are_seen(tmp_path, title):
    path = csv_file(tmp_path, f"{title}\nLaje;lx;ly;h\nL1;4;5;12")
    assert "Paredes" in unused(path)
    assert lajecheck.check(path).designs[0].project == {"name": "Aurora"}


@pytest.mark.parametrize(
    "text",
    [
        "Laje;lx;h\nL1;4;12\nNota: considerar 2 kN/m² de enchimento",
        "Peça;a;b\nL9;4;12\n\nLaje;lx;h\nL1;4;12",
        "Laje;lx;h;;Viga;Vão\nL1;4;12;;V1;5",
    ],
)
def test_what_lies_around_a_table_is_not_lost(tmp_path, text):
    assert unused(csv_file(tmp_path, text))


@pytest.mark.parametrize(
    ("name", "rows", "lost"),
    [
        ("Cobertura", [["Peça", "a", "b"], ["L7", 4, 5]], True),
        ("Caixa", [["lx", 4], ["ly", 5], ["h", 12], ["fck", 25]], True),
        ("Capa", [["Paredes de 4 kN/m² em todas as lajes"]], True),
        ("Cargas", [["Onde", "Quanto (kN/m²)"], ["L1", 4]], True),
        ("Projeto", [["Obra", "Aurora"], ["Forro", 0.3, "kN/m²"]], True),
        ("Projeto", [["Obra", "Aurora"], ["Rev.", 400, "kgf/m²"]], True),
        ("Projeto", [["Obra", "Aurora"], ["Unidades", "kgf/m²"]], True),
        ("Cargas", [["Camada", "Peso"], ["Argamassa", "0,84 kN/m²"]], False),
        ("Resumo", [["Peça", "Volume"], ["L1", 2.4]], False),
        ("Pilares", [["Pilar", "bx", "by", "Posição", "Nk (kN)"], ["P1", 20, 40, "Canto", 800]], False),
        ("#Cobertura", [["Peça", "a", "b"], ["L7", 4, 5]], False),
    ],
)
def test_a_sheet_that_is_not_read(tmp_path, name, rows, lost):
    path = xlsx_file(tmp_path, Lajes=SLABS, **{name: rows})
    assert (name in unused(path), members(path, "column")) == (lost, [])


def test_every_output_shows_that_the_design_cannot_pass(tmp_path, capsys):
    fields = slab() | {"Forro (kN/m²)": 2}
    path = xlsx_file(tmp_path, Lajes=[list(fields), list(fields.values())])
    outputs = [tmp_path / name for name in ("r.json", "r.xml", "r.html")]
    status, out, _ = run(capsys, "check", path, "--json", outputs[0], "--junit", outputs[1], "-o", outputs[2])
    assert status == 3
    assert all("cannot pass" in text for text in (out, *(output.read_text("utf-8") for output in outputs)))
    assert 'errors="1"' in outputs[1].read_text("utf-8")


def test_an_error_that_repeats_is_said_once_with_its_rows(tmp_path):
    rows = "".join(f"L{row};{4 if row == 6 else 400 + row}\n" for row in range(2, 41))
    with pytest.raises(lajecheck.InputError) as raised:
        lajecheck.check(csv_file(tmp_path, f"Laje;lx\n{rows}"), lang="en")
    assert len(raised.value.problems) == 1
    assert "38 rows: 2–5, 7–40" in str(raised.value)


def test_a_unit_that_was_applied_is_noted(tmp_path):
    path = csv_file(tmp_path, f"Cargas em tf/m\n{BEAM}")
    assert ("Permanente (tf/m)" in notes(path), errors(path)) == (True, "")
