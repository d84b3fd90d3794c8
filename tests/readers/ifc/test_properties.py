"""Design data and loads, from the property sets."""

import pytest

from lajecheck.model.fields import FIELDS
from lajecheck.readers.ifc.properties import mapping
from tests.readers.ifc.building import Building, rectangle, topics

GENERAL = "Pset_ConcreteElementGeneral"


@pytest.fixture
def building(tmp_path):
    return Building(tmp_path)


def loads(slab):
    return slab.values.get("finishes"), slab.values.get("live"), topics(slab)


def test_the_mapping_names_real_fields():
    given = {entry["gives"] for entry in mapping()["properties"] + mapping()["loads"]}
    assert given - set(FIELDS["slab"]) == {"rib_height", "width", "depth", "load_bearing", "undivided"}


@pytest.mark.parametrize("unit", ["m", "cm", "mm", "ft"])
def test_eberick(tmp_path, unit):
    building = Building(tmp_path, unit)
    building.slab(sets=building.eberick())
    slab = building.only_slab()
    assert slab.values == {
        **{"id": "L1", "floor": "Térreo", "type": "solid", "clear_x": 4, "clear_y": 5, "h": 12},
        **{"fck": 25, "exposure": "II", "cover": 2.5, "finishes": 1.5, "live": 2},
    }
    assert not slab.flags
    assert "Acidental (Q) in kgf/m², by its size" in [unit.en for unit in slab.inferred_units]


@pytest.mark.parametrize("cover", [2.5, "2,5", ("IfcLengthMeasure", 2.5)])
def test_tqs(building, cover):
    sets = {
        "TQS_Padrao": {"Titulo": "L7", "Planta": "Tipo", "Material": "Concreto C30"},
        "TQS_Geometria": {"Tipo": "Maciça", "Altura": 12, "Capa": 0.0, "Carga_distribuida": 0.35},
        "TQS_Armaduras": {"Cobrimento": cover},
    }
    building.slab("Laje", storey=None, sets=sets)
    slab = building.only_slab()
    expected = {"id": "L7", "floor": "Tipo", "type": "solid", "clear_x": 4, "clear_y": 5, "h": 12}
    assert slab.values == expected | {"fck": 30, "cover": 2.5}
    assert topics(slab) == ["undivided_load"]
    assert [unit.en for unit in slab.inferred_units] == ["Altura in cm, as is usual", "Cobrimento in cm, as is usual"]


@pytest.mark.parametrize(
    ("drawn", "h", "flags"), [(0.25, 25, []), (0.05, 25, ["topping"]), (0.2, None, ["thickness_conflict"])]
)
def test_a_ribbed_slab_is_its_rib_plus_its_topping(building, drawn, h, flags):
    sets = {"TQS_Geometria": {"Tipo": "Nervurada", "Altura_Nervura": 20.0, "Capa": 5.0}}
    building.slab(items=[building.prism(rectangle(4, 5), drawn)], sets=sets)
    slab = building.only_slab()
    assert (slab.values["type"], slab.values.get("h"), slab.values["hf"], topics(slab)) == ("ribbed", h, 5, flags)


def test_a_plate_alone_does_not_give_a_lattice_slab_its_thickness(building):
    building.slab(sets={"AltoQi_Eberick_Elemento": {"Tipo": "Treliçada 1D"}})
    slab = building.only_slab()
    assert (slab.values["type"], slab.values.get("h"), topics(slab)) == ("lattice", None, ["topping"])


def test_the_type_is_never_guessed(building):
    building.slab("L1")
    building.slab("L2", sets=building.eberick(kind="Vigota protendida"))
    unstated, unknown = building.read().slabs
    assert "type" not in unstated.values | unknown.values
    assert "Vigota protendida" in unknown.flags[0].detail.pt


@pytest.mark.parametrize(
    ("written", "fck"), [("C30/37", 30), ("c 35", 35), ("30", 30), ("25 MPa", 25), ("C25 ou C30", None), ("alta", None)]
)
def test_concrete_classes(building, written, fck):
    building.slab(sets={GENERAL: {"StrengthClass": written}})
    slab = building.only_slab()
    assert (slab.values.get("fck"), topics(slab)) == (fck, [] if fck else ["unread"])


@pytest.mark.parametrize(
    ("values", "flag"),
    [
        ({"ExposureClass": "XC2"}, "unread"),
        ({"ConcreteCover": 25.0}, "unread"),
        ({"ConcreteCover": ("IfcPositiveLengthMeasure", 2.5)}, "implausible"),
    ],
)
def test_what_cannot_be_trusted_is_blank_and_flagged(building, values, flag):
    building.slab(sets={GENERAL: values})
    slab = building.only_slab()
    assert (slab.values.keys() & {"cover", "exposure"}, topics(slab)) == (set(), [flag])


def test_sources_that_disagree_give_nothing(building):
    building.make_of(building.slab(sets=building.eberick()), "Concreto C40")
    slab = building.only_slab()
    assert (slab.values.get("fck"), topics(slab)) == (None, ["conflict"])


def test_a_slab_overrides_its_type_and_a_property_its_project_unit(building):
    cover = ("IfcPositiveLengthMeasure", 30.0, building.si("LENGTHUNIT", "METRE", "MILLI"))
    slab = building.slab(sets={GENERAL: {"ConcreteCover": cover}})
    shared = building.properties({"ConcreteCover": ("IfcPositiveLengthMeasure", 0.02), "ExposureClass": "III"})
    group = building.rooted("IfcPropertySet", Name=GENERAL, HasProperties=shared)
    kind = building.rooted("IfcSlabType", HasPropertySets=[group])
    building.rooted("IfcRelDefinesByType", RelatedObjects=[slab], RelatingType=kind)
    values = building.only_slab().values
    assert (values["cover"], values["exposure"]) == (3, "III")


def test_strength_from_the_material(building):
    building.units.Units += (building.si("PRESSUREUNIT", "PASCAL", "KILO"),)
    strength = building.properties({"CompressiveStrength": ("IfcPressureMeasure", 35_000.0)})
    building.new(
        "IfcMaterialProperties", "Pset_MaterialConcrete", None, strength, building.make_of(building.slab(), "X")
    )
    assert building.only_slab().values["fck"] == 35


def test_floors_that_may_not_be_concrete_slabs_are_flagged(building):
    building.make_of(building.slab(sets={"Pset_SlabCommon": {"LoadBearing": False}}), "Madeira")
    assert topics(building.only_slab()) == ["not_concrete", "not_structural"]


@pytest.mark.parametrize(
    ("changed", "expected"),
    [
        ({"Solo (S)": 540.0}, (None, 2, ["other_load"])),
        ({"Água (A)": 1500.0}, (None, 2, ["other_load"])),
        ({"Paredes": "ver planta"}, (None, 2, ["other_load"])),
        ({"Adicional (G2)": "?"}, (None, 2, ["unread"])),
        ({"Adicional (G2)": -30.0}, (None, 2, ["unread"])),
        ({"Acidental (Q)": 0.0}, (1.5, 0, [])),
        ({"Acidental (Q)": 3000.0}, (1.5, 30, [])),
        ({"Acidental (Q)": "0,3 tf/m²"}, (1.5, 3, [])),
        ({"Acidental (Q)": 2.0}, (1.5, None, ["load_unit"])),
        ({"Revestimento (G2)": 1.0, "Adicional (G2)": 0.0, "Acidental (Q)": 1.5}, (None, None, ["load_unit"] * 2)),
    ],
)
def test_no_load_is_understated(building, changed, expected):
    building.slab(sets=building.eberick(changed))
    assert loads(building.only_slab()) == expected


def test_a_load_in_a_declared_unit_is_not_inferred(building):
    parts = [(building.si("FORCEUNIT", "NEWTON", "KILO"), 1), (building.si("LENGTHUNIT", "METRE"), -2)]
    elements = [building.new("IfcDerivedUnitElement", *part) for part in parts]
    building.units.Units += (building.new("IfcDerivedUnit", elements, "PLANARFORCEUNIT"),)
    building.slab(sets={"AltoQi_Eberick_Cargas": {"Acidental (Q)": ("IfcPlanarForceMeasure", 2.5)}})
    slab = building.only_slab()
    assert (loads(slab), slab.inferred_units) == ((None, 2.5, []), [])
