"""Small plans whose forces statics gives. The slab's design load is 1.4 (3.5 + 1 + 2) = 9.1 kN/m²."""

from itertools import pairwise

import pytest
from pytest import approx

from tests.plans.generated import DEFAULTS, ONE_WAY, SOLID, WAFFLE, box
from tests.plans.results import members_of, missing, on_frame, on_walls, verdicts

P_D = 9.1
BEAM_D = 1.4 * 0.2 * 0.5 * 25


def strips(*cuts, width=3, section=SOLID, free=(), **changes):
    """Slabs in a row along x, on walls across them at every cut but those that are `free`."""
    slabs = [
        {"id": f"L{n}", **section, "outline": box(start, 0, end, width), **changes}
        for n, (start, end) in enumerate(pairwise(cuts), 1)
    ]
    walls = [{"id": f"X{x}", "start": [x, 0], "end": [x, width], "width": 14} for x in cuts if x not in free]
    return {"defaults": DEFAULTS, "slabs": slabs, "supports": walls}


def beams_on_pins(*beams, at, loads=()):
    columns = [{"id": f"P{n}", "at": point} for n, point in enumerate(at, 1)]
    pins = {**DEFAULTS, "columns": {"bx": 20, "by": 20}}
    return {"defaults": pins, "beams": list(beams), "columns": columns, "loads": list(loads)}


def test_a_strip_takes_its_static_moment():
    assert members_of(strips(0, 4))["L1"].values["md_x"] == approx(P_D * 4**2 / 8, rel=0.03)


def test_two_spans_hog_over_their_wall():
    slab = members_of(strips(0, 4, 8))["L1"].values
    assert (slab["md_x2"], slab["md_x"]) == approx((P_D * 2, P_D * 9 / 8), rel=0.04)


def test_a_joint_with_no_top_bars_is_a_hinge():
    design = strips(0, 4, 8) | {"joints": [{"slabs": "L1, L2", "top": "none"}]}
    assert members_of(design)["L1"].values["md_x"] == approx(P_D * 2, rel=0.03)


def test_slabs_at_different_levels_are_not_continuous():
    design = strips(0, 4, 8)
    design["slabs"][1]["level"] = -5
    assert members_of(design)["L1"].values["md_x"] == approx(P_D * 2, rel=0.03)


def test_a_heavy_live_load_is_patterned():
    g, q = 1.4 * 4.5, 1.4 * 8
    reaction = (g + q) * 2 - (2 * g + q) / 4
    slab = members_of(strips(0, 4, 8, live=8))["L1"].values
    assert slab["md_x"] == approx(reaction**2 / (2 * (g + q)), rel=0.04)


def test_a_cantilever_has_its_extra_factor_and_its_back_span_does_not():
    members = members_of(strips(0, 4, 5.5, free=[5.5]))
    moment = P_D * 1.5**2 / 2
    assert members["L2"].values["md_x1"] == approx((1.95 - 0.05 * 14) * moment, rel=0.03)
    assert members["L1"].values["md_x2"] == approx(moment, rel=0.03)


def test_a_long_cantilever_lifts_the_wall_behind():
    assert verdicts(members_of(strips(0, 1, 3, free=[3]))["L1"])["support.uplift@x1"] != "pass"


def test_an_overhang_inside_one_slab_needs_inner_top_bars():
    design = strips(0, 5.5, top_inner="none")
    design["supports"][1] |= {"start": [4, 0], "end": [4, 3]}
    slab = members_of(design)["L1"]
    assert slab.values["md_inner_x"] == approx(1.25 * P_D * 1.5**2 / 2, rel=0.07)
    assert verdicts(slab)["flexure.inner@x"] == "fail"


def test_one_way_ribs_carry_along_themselves_alone():
    design = on_walls(**ONE_WAY)
    rib = 1.4 * ((0.05 + 0.2 * 0.1 / 0.6) * 25 + 1 + 2) * 0.6
    assert members_of(design)["L1"].values["md_x"] == approx(rib * 4**2 / 8, rel=0.03)


def test_a_wall_along_one_way_ribs_is_not_spread_over_them_all():
    bare = on_walls(**ONE_WAY)
    walled = bare | {"loads": [{"id": "C1", "start": [0, 2.5], "end": [4, 2.5], "dead": 5}]}
    added = members_of(walled)["L1"].values["md_x"] - members_of(bare)["L1"].values["md_x"]
    assert 0.5 < added / (1.4 * 5 * 4**2 / 8) <= 1


def test_the_flange_across_one_way_ribs_cannot_clamp_a_balcony():
    design = strips(0, 4, section=ONE_WAY, width=5)
    design["supports"].append({"id": "W", "start": [0, 0], "end": [4, 0], "width": 14})
    design["slabs"].append({"id": "L2", **SOLID, "outline": box(0, -1.5, 4, 0)})
    assert verdicts(members_of(design)["L1"])["flexure.top@y1"] == "fail"


@pytest.mark.parametrize("by", [30, 60])
def test_a_marquee_twists_its_beam_alike_at_both_ends(by):
    design = on_frame(box(0, 0, 4, 1.5), edge_y1="fixed")
    design |= {"beams": design["beams"][:1], "columns": design["columns"][:2]}
    design["columns"][0]["by"] = by
    beam = members_of(design)["V1"]
    at_the_face = P_D * 1.5**2 / 2 * (4 - 0.3) / 2
    assert (beam.values["td_1"], beam.values["td_2"]) == approx((at_the_face, at_the_face), rel=0.06)
    assert any(label.startswith("beam.torsion") for label in verdicts(beam))


def test_a_point_load_on_a_beam():
    loads = [{"id": "C1", "at": [1, 0], "dead": 50}]
    design = beams_on_pins({"id": "V1", "start": [0, 0], "end": [4, 0]}, at=[[0, 0], [4, 0]], loads=loads)
    members = members_of(design)
    assert members["P1"].values["reaction_d"] == approx(70 * 3 / 4 + BEAM_D * 2, rel=1e-3)
    assert members["V1"].values["md_span"] == approx(70 * 3 / 4 + BEAM_D * 1.5, rel=1e-3)


@pytest.mark.parametrize(("stated", "verdict"), [(None, "undetermined"), (0, "fail"), (2.5, "pass")])
def test_a_beam_on_a_beam_needs_hanger_steel(stated, verdict):
    carrier = {"id": "V1", "start": [0, 0], "end": [4, 0], "stirrups": "φ5 c/15"}
    carried = {"id": "V2", "start": [2, 0], "end": [2, 5], "end_1": "simple", "dead": 25}
    design = beams_on_pins(carrier, carried, at=[[0, 0], [4, 0], [2, 5]])
    design["defaults"]["beams"] = {k: v for k, v in DEFAULTS["beams"].items() if k != "hanger_steel"}
    carrier |= {} if stated is None else {"hanger_steel": stated}
    members = members_of(design)
    assert members["V1"].values["as_req_hanger"] == approx((35 + BEAM_D) * 2.5 / 43.478, rel=0.01)
    assert verdicts(members["V1"])["beam.hanger"] == verdict
    assert "beam.hanger" not in verdicts(members["V2"])


def test_a_wheel_loads_a_slab_in_plan_as_it_does_a_panel():
    design = on_walls(use="garage", live=3)
    panel = {"id": "L2", **SOLID, "use": "garage", "live": 3, "lx": 4, "ly": 5}
    panel |= {f"edge_{edge}": "simple" for edge in ("x1", "x2", "y1", "y2")}
    members = members_of(design | {"slabs": [*design["slabs"], panel]})
    in_plan, alone = (next(c for c in members[name].checks if c.rule == "garage.wheel") for name in ("L1", "L2"))
    assert in_plan.utilisation == approx(alone.utilisation, rel=0.15)  # A mean over 1 m, against a peak.


def test_the_take_off_leaves_out_an_opening():
    slab = members_of(on_walls(openings=[box(1, 1, 2, 2)]))["L1"]
    assert (slab.takeoff.concrete, slab.takeoff.formwork) == approx((19 * 0.14, 19))


def test_what_is_unknown_stops_only_its_own_structure():
    design = strips(0, 4, 8)
    design["defaults"] = {**DEFAULTS, "slabs": {"cover": 2.5, "live": 2}}
    design["slabs"][0]["finishes"] = 1
    apart = on_walls(box(20, 0, 24, 5), id="L3", finishes=1)
    members = members_of(design | {name: design[name] + apart[name] for name in ("slabs", "supports")})
    assert [members[name].verdict for name in ("L1", "L2", "L3")] == ["undetermined", "undetermined", "pass"]
    assert (missing(members["L1"]), missing(members["L2"])) == ({"L2.finishes"}, {"finishes"})


def test_a_column_under_a_floor_that_was_not_solved_does_not_pass():
    design = on_frame()
    assert members_of(design)["P1"].verdict == "pass"
    assert members_of(design | {"loads": [{"id": "C1", "at": [1, 1]}]})["P1"].verdict == "undetermined"


def test_a_load_with_no_value_is_never_taken_as_nothing():
    slab = members_of(on_walls() | {"loads": [{"id": "C1", "at": [1, 1]}]})["L1"]
    assert (slab.verdict, missing(slab)) == ("undetermined", {"C1.dead"})


def flat(section=SOLID, **column):
    columns = [{"id": f"P{x}{y}", "at": [4 * x, 4 * y], **column} for x in range(3) for y in range(3)]
    slab = {"id": "L1", **section, "h": 25, "outline": box(-0.15, -0.15, 8.15, 8.15)}
    return {"defaults": DEFAULTS, "slabs": [slab], "columns": columns}


def test_every_column_under_a_flat_slab_is_checked_for_punching():
    members = members_of(flat())
    assert [verdicts(own)["punching.tension"] for own in members.values() if own.kind == "column"] == ["pass"] * 9


def test_a_pin_can_fail_in_punching_but_not_pass():
    design = flat()
    design["defaults"] = {**DEFAULTS, "columns": {k: v for k, v in DEFAULTS["columns"].items() if k != "height_below"}}
    assert verdicts(members_of(design)["P11"])["punching.tension"] == "undetermined"
    design["slabs"][0]["finishes"] = "30 kN/m2"
    assert verdicts(members_of(design)["P11"])["punching.tension"] == "fail"


@pytest.mark.parametrize(("design", "lacks"), [(flat(capital="yes"), set()), (flat(WAFFLE), {"solid_x", "solid_y"})])
def test_capitals_and_waffles_with_no_solid_region_are_undetermined(design, lacks):
    column = members_of(design)["P11"]
    assert verdicts(column)["punching.tension"] == "undetermined"
    assert lacks <= missing(column)


def test_a_slab_needs_no_top_bars_for_following_its_beam_over_a_column():
    design = on_frame(box(0, 0, 9, 4), top_inner="none")
    design["columns"] += [{"id": "P5", "at": [4.5, 0]}, {"id": "P6", "at": [4.5, 4]}]
    assert "flexure.inner@x" not in verdicts(members_of(design)["L1"])


def test_a_corridor_between_long_spans_needs_top_bars_all_across():
    assert verdicts(members_of(strips(0, 5, 8, 13, top_inner="none"))["L2"])["flexure.inner@x"] != "pass"


def test_beams_that_cross_just_off_a_columns_centre_take_no_shear_from_the_offset():
    # Beams flush with a wider column. Each is at most a propped cantilever, with 5/8 of its load.
    ends = {"V1": [-6, 0], "V2": [2, 0], "V3": [0, -2], "V4": [0, 6]}
    starts = {"V1": [0.032, 0], "V2": [0.032, 0], "V3": [0, 0.032], "V4": [0, 0.032]}
    beams = [{"id": name, "start": starts[name], "end": end, "dead": 20} for name, end in ends.items()]
    members = members_of(beams_on_pins(*beams, at=[[0.032, 0.032], *ends.values()]))
    assert max(members[name].values["vd_1"] for name in ends) < 5 / 8 * 6.04 * (1.4 * 20 + BEAM_D)
