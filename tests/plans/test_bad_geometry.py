"""A plan that cannot stand, or cannot be, is refused by the id of what is at fault."""

import pytest

import lajecheck
from tests.plans.generated import SOLID, box
from tests.plans.results import members_of, on_frame, on_walls


def with_more(design, **sections):
    return design | {name: [*design.get(name, []), *more] for name, more in sections.items()}


def with_slab(outline, **fields):
    return with_more(on_walls(), slabs=[{"id": "X", **SOLID, "outline": outline, **fields}])


REFUSED = {
    "crosses itself": with_slab([[4, 0], [8, 5], [8, 0], [4, 4]]),
    "has no area": with_slab([[4, 0], [6, 0], [8, 0.01]]),
    "overlaps L1": with_slab(box(3, 0, 7, 5)),
    "nothing holds this slab": with_slab(box(10, 0, 14, 5)),
    "can drop or tilt": with_slab(box(4, 0, 5.5, 5), level=-5),
    "goes outside": with_slab(box(4, 0, 6, 5), openings=[box(5, 1, 7, 2)]),
    "cut the slab into parts": with_slab(box(4, 0, 6, 5), openings=[box(4.8, 0, 5.2, 5)]),
    "from the rest of the floor": with_slab(box(4000, 0, 8000, 5000)),
    "over 20000 m²": with_slab(box(4, 0, 204, 200)),
    "no part of a plan": with_slab(box(4, 0, 6, 5), type="stair"),
    "follow from the geometry": with_slab(box(4, 0, 5, 5), edge_x1="L1"),
    "nothing holds this beam": with_more(on_frame(), beams=[{"id": "X", "start": [9, 0], "end": [12, 0]}]),
    "are one point": with_more(on_frame(), beams=[{"id": "X", "start": [2, 0], "end": [2, 0.01]}]),
    "overlaps V1": with_more(on_frame(), beams=[{"id": "X", "start": [1, 0], "end": [3, 0]}]),
    "both the start and the end": with_more(on_frame(), beams=[{"id": "X", "start": [1, 0]}]),
    "rests on this column": with_more(on_frame(), columns=[{"id": "X", "at": [9, 9]}]),
    "overlaps P1": with_more(on_frame(), columns=[{"id": "X", "at": [0.01, 0]}]),
    "lies on no slab": with_more(on_walls(), loads=[{"id": "X", "start": [3, 1], "end": [6, 1], "dead": 4}]),
    "in one way alone": with_more(on_walls(), loads=[{"id": "X", "dead": 4}]),
    "does not suit the form": with_more(on_walls(), loads=[{"id": "X", "at": [1, 1], "dead": "4 kN/m"}]),
    "is not a point": with_more(on_walls(), loads=[{"id": "X", "at": [1, 2, 3, 4], "dead": 4}]),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_bad_geometry_is_named(cause):
    with pytest.raises(lajecheck.InputError) as error:
        members_of(REFUSED[cause])
    assert [line for line in str(error.value).splitlines() if ", X, " in line and cause in line]


def test_points_within_a_few_centimetres_meet():
    exact, rough = on_frame(), on_frame()
    rough["beams"][0]["end"], rough["columns"][2]["at"] = [3.98, 0.01], [4.02, 5]
    moments = [members_of(design)["V1"].values["md_span"] for design in (exact, rough)]
    assert moments[1] == pytest.approx(moments[0], rel=0.02)


def test_what_touches_a_member_left_out_of_an_import_has_no_forces():
    design = on_frame() | {"imported": "yes"}
    design["slabs"].append({**design["slabs"][0], "id": "L2", "outline": [[4, 1], [6, 4], [6, 1], [4, 4]]})
    members = members_of(design)
    assert {name: "md_span" in members[name].values for name in ("V2", "V4")} == {"V2": False, "V4": True}
    assert members["V2"].verdict == "undetermined"


@pytest.mark.parametrize("shift", [0, 0.025, 101.1])
def test_a_beam_that_ends_exactly_the_tolerance_short_of_another_meets_it(shift):
    design = on_frame(box(shift, 0, shift + 4, 5))
    design["beams"][0]["start"] = [shift + 0.03, 0]
    design["beams"][3]["end"] = [shift, -0.03]
    moment = members_of(on_frame())["L1"].values["md_x"]
    assert members_of(design)["L1"].values["md_x"] == pytest.approx(moment, rel=0.03)
