"""Sizes, thickness and shape, from the geometry."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.readers.ifc.building import BOX_FACES, Building, rectangle, topics


def sizes(slab):
    return tuple(slab.values.get(name) for name in ("clear_x", "clear_y", "h"))


@settings(derandomize=True, max_examples=40, deadline=None)
@given(
    width=st.integers(80, 1200),
    length=st.integers(80, 1200),
    depth=st.integers(7, 40),
    turn=st.floats(0, 360),
    unit=st.sampled_from(["m", "cm", "mm", "ft"]),
    schema=st.sampled_from(["IFC2X3", "IFC4", "IFC4X3"]),
    at=st.sampled_from([(0, 0, 0), (-12.3, 45.6, 30), (333_000.5, 7_394_000.25, 760)]),
)
def test_sizes_survive_unit_schema_rotation_and_position(
    tmp_path_factory, width, length, depth, turn, unit, schema, at
):
    building = Building(tmp_path_factory.mktemp("ifc"), unit, schema)
    building.slab(items=[building.prism(rectangle(width / 100, length / 100), depth / 100)], turn=turn, at=at)
    slab = building.only_slab()
    assert sizes(slab) == (width / 100, length / 100, depth)
    assert not slab.flags


def test_an_outline_drawn_askew_is_measured_along_its_sides(tmp_path):
    building = Building(tmp_path)
    building.slab(items=[building.prism([(0, 0), (4, 3), (2.8, 4.6), (-1.2, 1.6)], 0.1)])
    slab = building.only_slab()
    assert sizes(slab) == (5, 2, 10)
    assert "36.9°" in slab.sizes[0].en


def test_a_mesh_is_measured_however_its_faces_are_wound(tmp_path):
    building = Building(tmp_path, "mm")
    faces = [BOX_FACES[0][::-1], *BOX_FACES[1:]]
    building.slab(items=[building.mesh(rectangle(3, 6), [0.15] * 4, faces)])
    assert sizes(building.only_slab()) == (3, 6, 15)


def test_a_mapped_item_is_scaled(tmp_path):
    building = Building(tmp_path, "cm")
    building.slab(items=[building.mapped(building.prism(rectangle(2, 3), 0.05), 2.0)], turn=20)
    assert sizes(building.only_slab()) == (4, 6, 10)


def test_a_sloped_slab_has_plan_sizes_and_its_true_thickness(tmp_path):
    building = Building(tmp_path)
    building.slab(slope=30, turn=50)
    slab = building.only_slab()
    assert sizes(slab) == (pytest.approx(4 * 3**0.5 / 2 + 0.12 / 2, abs=1e-3), 5, 12)
    assert topics(slab) == ["sloped"]


def test_a_fall_for_drainage_is_not_a_slope(tmp_path):
    building = Building(tmp_path)
    building.slab(slope=1)
    assert not building.only_slab().flags


def test_notches_at_the_columns_leave_a_rectangle(tmp_path):
    building = Building(tmp_path)
    outline = [(0.2, 0), (4, 0), (4, 4.7), (3.9, 4.7), (3.9, 5), (0, 5), (0, 0.3), (0.2, 0.3)]
    building.slab(items=[building.prism(outline, 0.12)], turn=15)
    slab = building.only_slab()
    assert (sizes(slab), topics(slab)) == ((4, 5, 12), [])
    assert "Taken as a rectangle" in slab.notes[0].en


@pytest.mark.parametrize(
    "outlines",
    [
        [[(0, 0), (6, 0), (6, 3), (3, 3), (3, 6), (0, 6)]],
        [[(0, 0), (8, 0), (8, 7), (7, 7), (7, 8), (0, 8)]],
        [[(0, 0), (5, 0), (4, 4), (1, 4)]],
        [[(0, 0), (5, 0), (0, 4)]],
        [rectangle(4, 5), rectangle(4, 5, x=4.15)],
    ],
    ids=["L", "deep notch", "trapezium", "triangle", "two pieces"],
)
def test_other_outlines_get_no_spans(tmp_path, outlines):
    building = Building(tmp_path)
    building.slab(items=[building.prism(outline, 0.12) for outline in outlines])
    slab = building.only_slab()
    assert (sizes(slab), topics(slab), slab.basis) == ((None, None, 12), ["not_rectangular"], "outer")


def test_a_tapered_slab_gets_no_thickness_even_where_one_is_stated(tmp_path):
    building = Building(tmp_path)
    building.slab(items=[building.mesh(rectangle(1.5, 4), [0.12, 0.08, 0.08, 0.12])], sets=building.eberick())
    slab = building.only_slab()
    assert (sizes(slab), topics(slab)) == ((1.5, 4, None), ["tapered"])


def test_a_stepped_slab_gets_no_thickness(tmp_path):
    building = Building(tmp_path)
    building.slab(items=[building.prism(rectangle(2, 5), 0.1), building.prism(rectangle(2, 5, x=2), 0.15)])
    slab = building.only_slab()
    assert (sizes(slab), topics(slab)) == ((4, 5, None), ["stepped"])


@pytest.mark.parametrize(
    ("outline", "depth", "h", "flags"),
    [
        (rectangle(1, 1, 1, 1), 0.5, 12, ["openings"]),
        (rectangle(0.5, 0.5, 1, 1), 0.04, 12, ["openings", "recessed"]),
        (rectangle(3.6, 4.6, 0.2, 0.2), 0.04, None, ["openings", "stepped"]),
    ],
)
def test_openings_and_recesses(tmp_path, outline, depth, h, flags):
    building = Building(tmp_path)
    building.cut(building.slab(), outline, depth)
    slab = building.only_slab()
    assert (sizes(slab), topics(slab)) == ((4, 5, h), flags)


def test_a_hole_in_the_profile_is_an_opening(tmp_path):
    building = Building(tmp_path)
    building.slab(items=[building.prism(rectangle(4, 5), 0.12, holes=[rectangle(1, 1, 1, 1)])])
    assert topics(building.only_slab()) == ["openings"]


def test_stacked_solids_are_not_taken_for_one_slab(tmp_path):
    building = Building(tmp_path)
    building.slab(items=[building.prism(rectangle(4, 5), 0.05), building.prism(rectangle(4, 5), 0.12, top=-0.05)])
    slab = building.only_slab()
    assert (sizes(slab), topics(slab)) == ((4, 5, None), ["stacked"])


@pytest.mark.parametrize(
    ("layers", "h", "flags"),
    [({"Contrapiso": 0.03, "Concreto": 0.09}, 9, []), ({"A": 0.03, "B": 0.09}, None, ["layers"])],
)
def test_finishes_drawn_with_the_slab_are_not_its_thickness(tmp_path, layers, h, flags):
    building = Building(tmp_path, "mm")
    building.make_of(building.slab(), layers)
    slab = building.only_slab()
    assert (slab.values.get("h"), topics(slab)) == (h, flags)


def test_a_slab_without_a_body_keeps_its_properties(tmp_path):
    building = Building(tmp_path)
    building.slab("L1", items=[], sets=building.eberick())
    building.slab("L2", items=[building.mesh(rectangle(4, 5), [0.1] * 4, BOX_FACES[:1])])
    bodiless, sheet = building.read().slabs
    assert (sizes(bodiless), bodiless.values["fck"], topics(bodiless)) == ((None, None, 12), 25, ["no_geometry"])
    assert (sizes(sheet), topics(sheet)) == ((None, None, None), ["no_geometry"])


def test_a_ribbed_slab_is_measured_through_its_parts(tmp_path):
    building = Building(tmp_path)
    slab = building.slab(items=[], sets={"TQS_Geometria": {"Tipo": "Nervurada"}})
    parts = [building.element("IfcBuildingElementPart", [building.prism(rectangle(4, 5), 0.05)])]
    parts += [building.element("IfcBeam", [building.prism(rectangle(0.1, 5, x), 0.2, -0.05)]) for x in (1, 2, 3)]
    building.rooted("IfcRelAggregates", RelatingObject=slab, RelatedObjects=parts)
    slab = building.only_slab()
    assert (sizes(slab), topics(slab)) == ((4, 5, 25), [])


def test_a_model_with_no_length_unit_says_so(tmp_path):
    building = Building(tmp_path, None)
    building.slab()
    assert "geometry in m" in building.only_slab().inferred_units[0].en
