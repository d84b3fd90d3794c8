"""The written file, read back and checked as it stands."""

import math

import pytest

import lajecheck
from lajecheck.base.text import LANGS
from lajecheck.model.design import Offer
from lajecheck.readers.load import load_design
from lajecheck.writers.imported import write_imported
from tests.readers.ifc.building import Building, rectangle

SUFFIXES = [".xlsx", ".csv", ".yaml"]
ODD_NAMES = ["=1+1", "007", "1,5", "a: b # c", "null", "-", "Total", "#a", "L" * 300, "x\ty"]


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    building = Building(tmp_path_factory.mktemp("ifc"), "cm")
    building.slab("L1", sets=building.eberick(cover=0.01, exposure="3"))
    building.frame()
    others = {
        "soil": {"sets": building.eberick({"Solo (S)": 540.0})},
        "long": {"items": [building.prism(rectangle(42, 5), 0.12)]},
        "block": {"items": [building.prism(rectangle(2, 2), 1.2)]},
        "thin": {"items": [building.prism(rectangle(2, 2), 0.03)], "sets": {"TQS_Armaduras": {"Cobrimento": 4.0}}},
        "ribs": {"items": [], "sets": {"TQS_Geometria": {"Tipo": "Nervurada", "Altura": 10.0, "Capa": 10.0}}},
        "joists": {"sets": building.eberick(kind="Treliçada 1D")},
        **{name: {} for name in ODD_NAMES},
    }
    for name, options in others.items():
        building.slab(name, at=(0, 0, 3), storey="1", **options)
    building.element("IfcFooting", [])
    return building.read()


@pytest.mark.parametrize("lang", LANGS)
@pytest.mark.parametrize("suffix", SUFFIXES)
def test_every_slab_is_read_back_as_written(model, tmp_path, suffix, lang):
    path = tmp_path / f"slabs{suffix}"
    write_imported(model, path, lang)
    slabs = load_design(path, Offer({}, {})).members["slab"]
    assert list(slabs.ids) == [slab.values["id"] for slab in model.slabs]
    assert list(slabs.floors) == ["Térreo"] + ["1"] * (6 + len(ODD_NAMES))
    first = {"clear_x": 4, "clear_y": 5, "support_width": 0.2, "h": 0.12, "fck": 25e3, "finishes": 1.5, "live": 2}
    assert {name: slabs.columns[name][0] for name in first} == pytest.approx(first)
    assert math.isnan(slabs.columns["finishes"][1])


def test_values_that_do_not_fit_together_are_told(model):
    refused = {slab.values["id"] for slab in model.slabs if any(flag.topic == "refused" for flag in slab.flags)}
    assert refused >= {"block", "thin", "ribs"}


def test_the_file_carries_the_remarks(model, tmp_path):
    write_imported(model, tmp_path / "slabs.csv", "en")
    written = (tmp_path / "slabs.csv").read_text(encoding="utf-8-sig")
    for words in (model.slabs[0].global_id, "Solo (S) = 540", "Outline of 42 × 5 m", "kgf/m²", "not effective spans"):
        assert words in written


def test_the_summary(model, tmp_path):
    lines = [line.en for line in write_imported(model, tmp_path / "slabs.yaml", "en")]
    assert lines[:2] == ["modelo ação.ifc (IFC4, cm): slabs: 17; storeys: 2.", "Footings left out: 1."]
    assert "  clear spans, between the supports' faces (1): L1 (Térreo)" in lines
    assert "  Acidental (Q) in kgf/m², by its size" in lines
    assert "  load with no field (soil, water) (1): soil (1)" in lines
    assert any(line.startswith("To fill in") and "Use (17)" in line and "Support width (16)" in line for line in lines)


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_bare_rows_are_not_taken_for_captions_or_headers(tmp_path, suffix):
    building = Building(tmp_path)
    building.slab("Laje de cobertura da caixa de escada", items=[], storey=None)
    building.slab("Cobertura", items=[], storey=None)
    building.slab("Laje", storey="Tipo")
    building.slab("Slab", items=[], storey="Pavimento")
    model = building.read()
    write_imported(model, tmp_path / f"slabs{suffix}", "pt")
    slabs = load_design(tmp_path / f"slabs{suffix}", Offer({}, {})).members["slab"]
    assert list(slabs.ids) == [slab.values["id"] for slab in model.slabs]


def verdicts(member, rule):
    return {check.verdict for check in member.checks if check.rule == rule}


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_checked_as_it_stands_it_judges_class_and_cover(model, tmp_path, suffix):
    write_imported(model, tmp_path / f"slabs{suffix}", "pt")
    exposed, sheltered, *others = lajecheck.check(tmp_path / f"slabs{suffix}").designs[0].members
    # NBR 6118, Tables 7.1 and 7.2: class III asks for C30 and 35 mm; class II, for C25 and 25 mm.
    assert verdicts(exposed, "concrete.class") == verdicts(exposed, "cover.bottom") == {"fail"}
    assert verdicts(sheltered, "concrete.class") == verdicts(sheltered, "cover.bottom") == {"pass"}
    assert {member.verdict for member in (sheltered, *others)} <= {"undetermined", "fail"}


def test_once_completed_only_the_slab_whose_whole_load_is_known_passes_in_bending(tmp_path):
    building = Building(tmp_path)
    for level, loads in enumerate([{}, {"Água (A)": 1500.0}]):
        building.slab(f"L{level}", at=(0, 0, 3 * level), sets=building.eberick(loads))
        building.frame(at=(0, 0, 3 * level))
    write_imported(building.read(), tmp_path / "slabs.xlsx", "pt")
    fill = {f"edge_{edge}": "simple" for edge in ("x1", "x2", "y1", "y2")}
    fill |= {"use": "residential", "bottom_x": "φ10 c/15", "bottom_y": "φ10 c/15"}
    dry, wet = lajecheck.check(tmp_path / "slabs.xlsx", fill=fill).designs[0].members
    assert (verdicts(dry, "flexure.bottom"), verdicts(wet, "flexure.bottom")) == ({"pass"}, {"undetermined"})
