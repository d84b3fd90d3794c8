import csv
import json

import openpyxl
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import lajecheck
from lajecheck.base.arrays import object_of
from lajecheck.base.errors import InputError
from lajecheck.language.units import parse_unit
from lajecheck.model.design import Figure, Offer
from lajecheck.model.fields import FIELDS
from lajecheck.readers.load import load_design
from lajecheck.writers.template import template_files, write_template
from lajecheck.writers.workbook import write_design_file

OFFER = Offer({"nbr6118": [2026], "nbr6120": [2019]}, {"slab": {"md_x": Figure(parse_unit("kN·m"), True)}})
EVERY_FORM = pytest.mark.parametrize(
    ("suffix", "lang"), [(suffix, lang) for suffix in ("xlsx", "csv", "yaml") for lang in ("pt", "en")]
)


@EVERY_FORM
def test_the_examples_pass(tmp_path, suffix, lang):
    path = tmp_path / f"template.{suffix}"
    write_template(path, lang)
    assert sorted(tmp_path.iterdir()) == sorted(template_files(path))
    design = load_design(path, OFFER)
    assert (design.ignored_columns, design.notes) == ((), ())
    assert set(map(object_of, design.members["slab"].columns["type"])) == {"solid", "ribbed", "lattice", "stair"}
    assert len(design.members["beam"]) == (suffix != "csv")
    assert lajecheck.check(path).verdict == "pass"


def test_the_workbook_explains_itself(tmp_path):
    write_template(tmp_path / "modelo.xlsx", "pt")
    book = openpyxl.load_workbook(tmp_path / "modelo.xlsx")
    assert book.sheetnames == [
        "Lajes",
        "Vigas",
        "Pilares",
        "Paredes portantes",
        "Cargas",
        "Ligações",
        "Projeto",
        "#Ajuda",
    ]
    sheet = book["Lajes"]
    headings = {cell.value: cell for cell in sheet[1]}
    assert len(headings) == len(FIELDS["slab"])
    assert all(cell.comment.text for cell in headings.values())
    assert sheet.freeze_panes == "B2"
    assert "Espessura h (cm)" in headings
    assert sheet.cell(2, headings["Malha da capa"].column).number_format == "@"

    def rule(heading):
        cell = f"{headings[heading].column_letter}100"
        return next(rule for rule in sheet.data_validations.dataValidation if cell in rule.sqref)

    assert (rule("Borda x1").formula1, rule("Borda x1").showErrorMessage) == ('"Apoiada,Engastada,Livre"', False)
    name, area = rule("Uso").formula1.split("!")
    uses = [cell.value for (cell,) in book[name.strip("'")][area]]
    assert (len(uses), uses[0], uses[-1]) == (len(FIELDS["slab"]["use"].choices), "Residencial", "Garagem")


def test_the_sheet_of_the_project_is_read_once_filled_in(tmp_path):
    write_template(tmp_path / "modelo.xlsx", "pt")
    book = openpyxl.load_workbook(tmp_path / "modelo.xlsx")
    filled = {"Nome": "Pavimento", "Moeda": "R$", "Agregado": "Basalto", "Preço da fôrma (por m²)": 85.125}
    for key, value in book["Projeto"].iter_rows():
        if key.value in filled:
            value.value = filled[key.value]
    book.save(tmp_path / "modelo.xlsx")
    design = load_design(tmp_path / "modelo.xlsx", OFFER)
    assert (design.project, design.prices) == ({"name": "Pavimento", "currency": "R$"}, {"formwork": 85.125})
    assert design.standards == {"nbr6118": 2026, "nbr6120": 2019}
    assert object_of(design.members["beam"].columns["aggregate"][0]) == "basalt"


def test_the_yaml_points_to_a_schema_of_its_fields(tmp_path):
    write_template(tmp_path / "meu piso.yaml", "en")
    text = (tmp_path / "meu piso.yaml").read_text(encoding="utf-8")
    assert text.startswith("# yaml-language-server: $schema=./meu%20piso.schema.json\n")
    schema = json.loads((tmp_path / "meu piso.schema.json").read_text(encoding="utf-8"))["properties"]
    design = yaml.safe_load(text)
    assert design.keys() == schema.keys()
    slab = schema["slabs"]["items"]["properties"]
    assert slab.keys() == {*FIELDS["slab"], "given", "claims"}
    assert slab["type"]["anyOf"][0]["enum"] == ["solid", "ribbed", "lattice", "stair"]
    assert 2014 in schema["standards"]["properties"]["nbr6118"]["anyOf"][0]["enum"]


@EVERY_FORM
def test_what_is_written_is_read_back(tmp_path, suffix, lang):
    path = tmp_path / f"design.{suffix}"
    slabs = [
        {"id": "=1+1", "lx": 4.125, "h": 12, "screed": True, "use": "shop_storage", "Vão lx no modelo": "=2+2\n-x"},
        {"id": "007", "floor": "@1", "h": None, "screed": False, "bottom_x": "φ6.3 c/12.5", "given": {"md_x": 9.5}},
    ]
    beams = [{"id": "V1", "span": 5, "point_loads": [{"at": 2.5, "dead": 10}, {"at": 4, "live": 1.5}]}]
    write_design_file(path, slabs, beams, {"name": "+Aurora"}, lang, ["Vão lx no modelo"], [[], ["h", "fck"]])
    design = load_design(path, OFFER)
    read = design.members["slab"]
    assert (list(read.ids), list(read.floors), design.project) == (["=1+1", "007"], [None, "@1"], {"name": "+Aurora"})
    assert (read.columns["lx"][0], read.columns["h"][0], read.given["md_x"][1]) == (4.125, 0.12, 9.5)
    assert (list(read.columns["screed"]), object_of(read.columns["use"][0])) == ([1, 0], "shop_storage")
    assert object_of(read.columns["bottom_x"][1]).groups[0].spacing == 0.125
    assert object_of(design.members["beam"].columns["point_loads"][0]) == ((2.5, 10, 0), (4, 0, 1.5))


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.text("=+-@'\"#:;,ç1A ", min_size=1, max_size=5), st.sampled_from(["xlsx", "csv", "yaml"]))
def test_any_id_is_read_back(tmp_path_factory, text, suffix):
    path, name = tmp_path_factory.mktemp("ids") / f"design.{suffix}", f"{text}L".strip()
    write_design_file(path, [{"id": name, "h": 12, "lx": 4}])
    assert list(load_design(path, OFFER).members["slab"].ids) == [name]


def test_text_stays_text_and_wanted_cells_are_marked(tmp_path):
    for suffix in ("xlsx", "csv", "yaml"):
        write_design_file(tmp_path / f"a.{suffix}", [{"id": "=1+1", "lx": 4.5}], wanted=[["lx", "h"]])
    name, span, depth = openpyxl.load_workbook(tmp_path / "a.xlsx")["Lajes"][2][:3]
    assert (name.value, name.data_type) == ("=1+1", "s")
    assert (span.fill.patternType, depth.fill.patternType) == (None, "solid")
    content = (tmp_path / "a.csv").read_text(encoding="utf-8")
    assert content.startswith("\ufeffLaje;")
    assert list(csv.reader(content.splitlines(), delimiter=";"))[1] == ["'=1+1", "4,5", "", "Espessura h"]
    assert "# PREENCHER: Espessura h (cm)" in (tmp_path / "a.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(("name", "message"), [("a.pdf", "must end in"), ("absent/a.xlsx", "cannot write")])
def test_an_output_that_cannot_be_written(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        write_template(tmp_path / name, "pt")
    assert list(tmp_path.iterdir()) == []
