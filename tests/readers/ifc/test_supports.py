"""What the plan sizes measure, by the supports around the slab."""

import pytest

from tests.readers.ifc.building import Building, rectangle, topics


def spans(slab):
    return slab.basis, *(slab.values.get(name) for name in ("clear_x", "clear_y", "support_width"))


@pytest.mark.parametrize("placing", [{}, {"turn": 33, "at": (333_000, 7_394_000, 760)}])
@pytest.mark.parametrize(
    ("overlap", "clear", "words"),
    [(0, (4, 5), "its face"), (0.1, (3.8, 4.8), "its axis"), (0.2, (3.6, 4.6), "far face"), (0.05, (3.9, 4.9), "5 cm")],
)
def test_spans_are_between_the_faces_wherever_the_slab_is_drawn_to(tmp_path, overlap, clear, words, placing):
    building = Building(tmp_path, "cm")
    building.slab(**placing)
    building.frame(overlap=overlap, **placing)
    slab = building.only_slab()
    assert spans(slab) == ("clear", *clear, 20)
    assert words in slab.sizes[-1].en


@pytest.mark.parametrize(
    ("frame", "expected"),
    [
        ({"widths": (0.14, 0.2, 0.2, 0.2)}, ("clear", 4, 5, None)),
        ({"widths": (0.2, 0, 0, 0), "overlap": 0.1}, ("partly", 3.9, 5, None)),
        ({"widths": (0, 0, 0, 0)}, ("assumed", 4, 5, None)),
        ({"top": -3}, ("assumed", 4, 5, None)),
        ({"top": 0.28}, ("clear", 4, 5, 20)),
        ({"kind": "IfcWall", "top": -0.12, "overlap": 0.2}, ("clear", 3.6, 4.6, 20)),
        ({"kind": "IfcWall", "top": 0.4, "overlap": 0.2}, ("assumed", 4, 5, None)),
    ],
    ids=["unequal", "cantilever", "none", "storey below", "upstand", "walls below", "walls above"],
)
def test_a_support_width_needs_four_equal_supports(tmp_path, frame, expected):
    building = Building(tmp_path)
    building.slab()
    building.frame(**frame)
    assert spans(building.only_slab()) == expected


def test_partitions_are_not_supports(tmp_path):
    building = Building(tmp_path)
    building.slab()
    for wall in building.frame(kind="IfcWall", top=-0.12, overlap=0.2):
        building.describe(wall, "Pset_WallCommon", {"LoadBearing": False})
    assert spans(building.only_slab()) == ("assumed", 4, 5, None)


@pytest.mark.parametrize(
    ("kind", "outline"), [("IfcBeam", rectangle(0.2, 5, 2, 0)), ("IfcColumn", rectangle(0.3, 0.3, 2, 2))]
)
def test_a_slab_over_inner_supports_is_not_one_panel(tmp_path, kind, outline):
    building = Building(tmp_path)
    building.slab()
    building.frame()
    building.element(kind, [building.prism(outline, 0.4, -0.12)])
    slab = building.only_slab()
    assert (spans(slab), topics(slab)) == (("outer", None, None, None), ["several_panels"])


def test_a_corner_column_is_not_an_inner_support(tmp_path):
    building = Building(tmp_path)
    building.slab()
    building.frame()
    building.element("IfcColumn", [building.prism(rectangle(0.5, 0.5, -0.2, -0.2), 3)])
    assert spans(building.only_slab()) == ("clear", 4, 5, 20)


@pytest.mark.parametrize("doubt", ["openings", "landing"])
def test_a_doubtful_panel_never_has_complete_spans(tmp_path, doubt):
    building = Building(tmp_path)
    element = building.slab(PredefinedType="LANDING" if doubt == "landing" else "FLOOR")
    building.frame()
    if doubt == "openings":
        building.cut(element, rectangle(1, 1, 1, 1), 0.5)
    slab = building.only_slab()
    assert (spans(slab), topics(slab)) == (("clear", 4, 5, None), [doubt])
