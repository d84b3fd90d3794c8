"""Which slabs are listed, under which ids, and which files are refused."""

import sys

import pytest

from lajecheck.base.errors import InputError
from lajecheck.readers.ifc import source
from lajecheck.readers.ifc.read import read_ifc
from tests.readers.ifc.building import Building, rectangle, topics


@pytest.fixture
def building(tmp_path):
    return Building(tmp_path)


def refusal(path):
    with pytest.raises(InputError) as caught:
        read_ifc(path)
    assert caught.value.problems[0].file == str(path)
    return str(caught.value)


def test_ids_are_unique_on_their_floor_whatever_the_order(tmp_path):
    slabs = [("L1", "A"), ("L1", "B"), ("L2", "A"), ("L2", "A"), (None, "A"), ("  ", "A")]
    found = []
    for order in (1, -1):
        building = Building(tmp_path)
        for number, (name, storey) in list(enumerate(slabs))[::order]:
            building.slab(name, storey=storey, GlobalId=str(number) * 22)
        found.append({slab.global_id[0]: slab.values["id"] for slab in building.read().slabs})
    assert found[0] == found[1]
    assert found[0]["0"] == found[0]["1"] == "L1"
    assert [found[0][key].partition("_")[0] for key in "2345"] == ["L2", "L2", "L", "L"]
    assert len(set(found[0].values())) == 5


def test_even_copies_with_one_global_id_are_told_apart(building):
    for _ in range(3):
        building.slab(GlobalId="1" * 22)
    assert len({slab.values["id"] for slab in building.read().slabs}) == 3


def test_footings_and_stairs_are_counted_and_left_out(building):
    building.slab("L1")
    building.slab("S1", PredefinedType="BASESLAB")
    by_type = building.rooted("IfcSlabType", PredefinedType="BASESLAB")
    building.rooted("IfcRelDefinesByType", RelatedObjects=[building.slab("S2")], RelatingType=by_type)
    building.element("IfcFooting", [])
    building.element("IfcStairFlight", [building.prism(rectangle(1, 3), 0.1)])
    model = building.read()
    assert ([slab.values["id"] for slab in model.slabs], model.footings) == (["L1"], 3)
    assert model.left_out == {"IfcStairFlight": 1}


def test_a_size_that_no_design_may_have_is_blank_and_told(building):
    building.slab(items=[building.prism(rectangle(42, 5), 0.12)])
    slab = building.only_slab()
    assert (slab.values.get("clear_x"), topics(slab)) == (None, ["implausible"])
    assert "42 m" in slab.flags[0].detail.en


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252"])
def test_accents_written_without_escapes(building, encoding):
    building.slab(storey="@")
    building.path.write_text(building.file.to_string().replace("@", "1º Ático"), encoding=encoding, newline="\r\n")
    assert read_ifc(building.path).slabs[0].values["floor"] == "1º Ático"


def test_a_model_of_footings_alone_is_refused(building):
    building.slab(PredefinedType="BASESLAB")
    assert "no slabs (IfcSlab). Footings: 1" in refusal(building.save())


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (lambda text: "", "not an IFC model"),
        (lambda text: "id;h\nL1;12\n", "not an IFC model"),
        (lambda text: "PK\x03\x04", "zip archive"),
        (lambda text: text[: len(text) // 2], "cut short"),
        (lambda text: text.replace("('IFC4')", "('IFC9')"), "IFC9"),
        (lambda text: text.replace("'L1'", "'L1"), "damaged"),
    ],
)
def test_files_that_cannot_be_read_whole_are_refused(building, spoil, reason):
    building.slab("L1")
    building.slab("L2")
    building.path.write_text(spoil(building.file.to_string()), encoding="utf-8")
    assert reason in refusal(building.path)


def test_a_missing_or_oversized_file_is_refused(building, monkeypatch):
    assert "does not exist" in refusal(building.path)
    monkeypatch.setattr(source, "MAX_FILE_SIZE", 100)
    assert "over the limit" in refusal(building.save())


@pytest.mark.parametrize("library", ["ifcopenshell.geom", "shapely"])
def test_without_the_extra_it_says_how_to_install_it(building, monkeypatch, library):
    monkeypatch.setitem(sys.modules, library, None)
    assert 'pip install ".[ifc]"' in refusal(building.save())


def test_a_load_lost_to_a_format_error_does_not_lighten_the_slab(building):
    building.slab(sets=building.eberick({"Solo (S)": 500.0}))
    lines = [line for line in building.file.to_string().splitlines() if "Solo" not in line]
    building.path.write_text("\n".join(lines), encoding="utf-8")
    model = read_ifc(building.path)
    assert model.faults > 0
    assert (model.slabs[0].values.get("finishes"), topics(model.slabs[0])) == (None, ["damaged"])
