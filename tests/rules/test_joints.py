"""Where slabs meet, against closed forms. Unless a test says otherwise g = 4, p_d = 7.7 and p_qp = 4.45 kN/m²."""

from math import pi, sinh, sqrt, tanh

import pytest

import lajecheck

RIGIDITY = 24150e3 * 0.12**3 / 12
EDGES = ("x1", "x2", "y1", "y2")
DEFAULTS = {
    **{"type": "solid", "use": "residential", "fck": 25, "exposure": "II", "cover": 2.5, "h": 12},
    **{"finishes": 1, "live": 1.5, "bottom_x": "φ10 c/15", "bottom_y": "φ10 c/15"},
    **{f"edge_{edge}": "simple" for edge in EDGES},
}
EDGE_BEAM = {"id": "V", "span": 9, "bw": 20, "h": 80, "end_1": "simple", "end_2": "simple", "slabs": "A.x1"}


def floor(*slabs, **rest):
    design = {"defaults": DEFAULTS, "slabs": list(slabs), **rest}
    return {member.id: member for member in lajecheck.check(design, suggest=False).designs[0].members}


def pair(first, second, top="φ10 c/15", **rest):
    """A on the left and B on the right."""
    return floor({"id": "A", "edge_x2": "B", "top_x2": top, **first}, {"id": "B", "edge_x1": "A", **second}, **rest)


def size(lx, ly, **more):
    return {"lx": lx, "ly": ly, **more}


def overhang(lx, ly, **more):
    return size(lx, ly, edge_x2="free", edge_y1="free", edge_y2="free", **more)


def values(member, *names):
    return pytest.approx([member.workings.value(name) for name in names], rel=0.01)


def verdict(member, label):
    return next((check.verdict for check in member.checks if check.label == label), "not_applicable")


def test_a_cantilever_adds_its_moment_over_the_span_and_relieves_by_its_weight_alone():
    back = pair(size(2, 9), overhang(1.5, 9))["A"]
    far = 7.7 - 5.6 * 1.125 / 2
    assert values(back, "vd_x2", "vd_x1", "md_x") == [7.7 + 7.7 * 1.125 / 2, far, far**2 / (2 * 7.7)]
    assert values(back, "uplift_x1") == [7.7 * 1.125 / 2 - 5.6]


def test_a_narrow_cantilever_does_not_relieve_the_span():
    assert values(pair(size(4, 9), overhang(1.5, 8))["A"], "md_x") == [7.7 * 4**2 / 8]


def test_a_panel_keeps_its_areas_and_adds_the_cantilevers_moment():
    panel = pair(size(4, 4), overhang(1.5, 4))["A"]
    assert values(panel, "vd_x2", "vd_x1", "vd_y1") == [7.7 + 7.7 * 1.125 / 4, 7.7, 7.7]


def test_a_short_panel_behind_a_cantilever_lifts():
    panel = pair(size(1.5, 2), overhang(1.5, 2))["A"]
    assert verdict(panel, "support.uplift@x1") == "warn"


@pytest.mark.parametrize(
    ("shared", "span", "joint"),
    [(3, 15.4, 3.85), (3.1, 15.4, 11.55), (5.9, 15.4, 11.55), (6, (15.4 - 11.55 / 4) ** 2 / 15.4, 11.55)],
)
def test_an_edge_is_simple_to_a_third_and_fixed_from_two_thirds(shared, span, joint):
    """By three moments the joint has 7.7 (4³ + 2³)/48, and the short span alone 7.7 × 2²/8."""
    members = pair(size(4, 9), size(2, shared, spanning="x"))
    assert values(members["A"], "md_x", "md_x2") == [span, joint]
    assert values(members["B"], "md_x1") == [joint]


def test_a_panel_clamped_over_half_its_edge_takes_the_worse_of_both_supports():
    """Timoshenko's square plates: 0.0442 p l² on simple edges, and 0.084 p l² at one fixed edge."""
    panel = pair(size(4, 4), size(4, 2))["A"]
    assert values(panel, "md_x", "panel_d_x2", "vd_x1") == [0.0442 * 7.7 * 16, 0.084 * 7.7 * 16, 7.7]
    reach = 4 * sqrt(3) / (1 + sqrt(3))
    assert values(panel, "vd_x2") == [7.7 * reach * (1 - reach / (4 * sqrt(3)))]


def test_a_panel_with_a_free_far_edge_leans_on_its_neighbour_and_does_not_clamp_it():
    members = pair(size(4, 4), size(2, 4, edge_x2="free"))
    root = members["B"].workings.value("panel_d_x1")
    assert values(members["A"], "md_x", "md_x2", "vd_x2") == [0.0442 * 7.7 * 16, root, 7.7 + root / 4]
    assert values(members["B"], "md_x1") == [root]


def test_a_load_on_a_shallow_panels_free_edge_reaches_the_edge_behind_it():
    bare, loaded = (pair(size(4, 4), size(1.3, 4, edge_x2="free", edge_dead=load))["B"] for load in (0, 5))
    gain = loaded.workings.value("reaction_perm_x1") - bare.workings.value("reaction_perm_x1")
    assert gain == pytest.approx(5 * (1 - 2 * 1.3 / sqrt(3) / 4))


def test_a_long_balcony_on_the_side_of_ribs_stays_a_plate():
    ribs = size(9, 4, type="ribbed", spanning="y", h=25, hf=5, bw=10, rib_spacing=50, bottom_x="none", bottom_y="2φ10")
    assert pair(ribs, size(1, 4, edge_x2="free"))["B"].workings.value("statics") == "plate"


def test_the_side_of_a_strip_is_checked_where_it_clamps_a_panel():
    members = pair(size(9, 3, h=8), size(4, 3), top="φ6.3 c/20")
    assert verdict(members["A"], "flexure.top@x2") == "fail"


def test_a_corridor_between_rooms_passes_on_its_load_and_no_more():
    rooms = [size(4, 6, id="A", edge_x2="C"), size(3.5, 6, id="B", edge_x1="C")]
    corridor = floor(*rooms, size(1.2, 6, id="C", edge_x1="A", edge_x2="B"))["C"].workings
    assert corridor.value("reaction_d_x1") + corridor.value("reaction_d_x2") == pytest.approx(7.7 * 1.2)


def test_a_narrow_panel_takes_the_joints_moment_over_its_span():
    narrow = pair(size(5, 12), size(1, 12, spanning="xy"))["B"]
    joint = 0.8 * 7.7 * 25 / 8
    assert narrow.values["vd_x1"] == pytest.approx(7.7 / 2 + joint, rel=0.02)


def test_long_panels_under_pattern_loading_bend_as_two_spans():
    """With p_d = 14 and 5.6 kN/m², three moments give 9.8 × 3²/8 at the joint."""
    long = size(3, 24, spanning="xy", live=6)
    assert pair(long, long)["A"].values["md_x"] == pytest.approx((21 - 9.8 * 9 / 8 / 3) ** 2 / 28, rel=0.02)


def test_pattern_loading_in_2003_starts_at_a_fifth_of_the_load_and_only_warns():
    strip = size(4, 9, bottom_x="2.4 cm2/m", given={"d_x": 9})  # MRd is 9.04 kN·m.
    span = (15.4 - (7.7 + 5.6) / 4) ** 2 / 15.4
    members = pair(strip, strip, standards={"nbr6118": 2003})
    assert values(members["A"], "md_x") == [span]
    assert verdict(members["A"], "flexure.bottom@x") == "warn"
    assert verdict(pair(strip, strip)["A"], "flexure.bottom@x") == "pass"


def test_a_long_panel_sinks_as_its_joint_turns():
    """The joint keeps three quarters of the fixed moment, so a beam sinks 0.007258 p l⁴/EI."""
    panel = pair(size(4, 30, spanning="xy"), size(2, 30, spanning="xy"))["A"]
    assert panel.values["a_immediate"] == pytest.approx(100 * 0.007258 * 4.45 * 4**4 * 0.96 / RIGIDITY, rel=0.02)


def test_equal_spans_vibrate_as_simple_ones():
    sinking = 5 / 384 * 4.45 * 4**4 / RIGIDITY
    assert values(pair(size(4, 9), size(4, 9))["A"], "frequency") == [0.18 * sqrt(9.81 / sinking)]


@pytest.mark.parametrize("width", [2, 4, 6, 8])
def test_a_panels_edge_turns_as_levys_series_says(width):
    def flexibility(harmonic):
        wave = harmonic * pi / width
        return (1 / tanh(4 * wave) - 4 * wave / sinh(4 * wave) ** 2) / (2 * wave * RIGIDITY)

    uniform = sum((-1) ** term * 4 / (pi * (2 * term + 1)) * flexibility(2 * term + 1) for term in range(20))
    panel = pair(size(4, width), overhang(1, width))["A"].workings
    assert [panel.value("spring_x2"), panel.value("root_spring_x2")] == pytest.approx(
        [1 / flexibility(1), 1 / uniform], rel=0.04
    )


def test_a_ledge_behind_a_long_span_rises():
    """The span turns by p l³/24 − X l/3, and the ledge bends by its own 3 kN/m²."""
    ledge = pair(size(4, 9), overhang(0.6, 9))["B"]
    rise = (0.6 * (4.45 * 4**3 / 24 - 0.72 * 4 / 3) - 3 * 0.6**4 / 8) / RIGIDITY
    assert values(ledge, "a_rise") == [100 * rise * 2.3227]
    assert verdict(pair(size(4.3, 9), overhang(0.6, 9))["B"], "deflection.rise") == "warn"


@pytest.mark.parametrize(("bottom", "expected"), [("φ10 c/15", "warn"), ("φ8 c/20", "fail")])
def test_a_joint_yields_only_if_the_span_across_it_takes_the_rest(bottom, expected):
    """The joint carries 11.8 of its 15.4 kN·m, which leaves 10.06 in the spans. The lighter span has 9.55."""
    members = pair(size(4, 9), size(4, 9, bottom_x=bottom), top="φ8 c/16")
    assert members["A"].values["mrd_x2"] < 15.4
    assert verdict(members["A"], "flexure.top@x2") == expected


def test_a_beam_takes_the_reaction_that_redistribution_adds():
    members = pair(size(4, 9), size(4, 9), top="φ8 c/16", beams=[EDGE_BEAM | {"live": 0}])
    assert values(members["V"], "p_d") == [1.4 * 4 + 15.4 - members["A"].values["mrd_x2"] / 4]


def test_a_moment_given_on_one_side_is_checked_on_the_other():
    assert values(pair(size(4, 5, given={"md_x2": 30}), size(4, 5))["B"], "md_x1") == [30]


def test_cantilevers_back_to_back_twist_their_beam():
    left = size(1.5, 4, edge_x1="free", edge_y1="free", edge_y2="free")
    members = pair(left, overhang(1, 4))
    assert values(members["A"], "clamp_d_x2") == [7.7 * 1.125 - 4 * 0.5]
    assert verdict(members["A"], "cantilever.held@x2") == "warn"


def test_a_field_missing_two_spans_away_is_named():
    spans = [size(3, 9, id="A", edge_x2="B"), size(3, 9, id="B", edge_x1="A", edge_x2="C")]
    first = floor(*spans, size(3, 9, id="C", edge_x1="B", type="ribbed", spanning="x"))["A"]
    assert "C.bw" in next(check.missing for check in first.checks if check.label == "flexure.bottom@x")


@pytest.mark.parametrize(("light", "expected"), [("φ8 c/18", "pass"), ("φ8 c/20", "fail")])
def test_each_joint_is_judged_by_its_own_bars_on_both_sides(light, expected):
    """A is the thinner. Its joint with C has 7.80 kN·m by three moments, against 8.01 or 7.26 on A's side."""
    slabs = [size(3, 12, id="A", h=10, edge_x2="B, C", finishes=1.5), size(4.2, 6, id="B", edge_x1="A", spanning="x")]
    joints = [{"slabs": "A, B", "top": "φ10 c/10"}, {"slabs": "C, A", "top": light}]
    members = floor(*slabs, size(2.5, 6, id="C", edge_x1="A"), joints=joints)
    assert verdict(members["A"], "flexure.top@x2") == verdict(members["C"], "flexure.top@x1") == "pass"
    assert verdict(members["C"], "flexure.across@x1") == expected
    assert verdict(members["B"], "flexure.across@x1") == "not_applicable"


def test_favourable_inputs_are_named():
    slab = size(4, 9, id="A", edge_x1="fixed", top_x1="φ10 c/15", load_age="3 months")
    design = lajecheck.check({"defaults": DEFAULTS, "slabs": [slab]}, suggest=False, lang="en").designs[0]
    told = " ".join(notice.text for notice in design.notices)
    assert "stated as fixed" in told and "later than the first month" in told


@pytest.mark.parametrize(("top", "expected"), [("φ8 c/17", "warn"), ("φ8 c/23", "fail")])
def test_a_balcony_on_three_edges_sheds_a_quarter_of_its_root_at_most(top, expected):
    members = pair(size(4, 6), size(2, 6, edge_x2="free"), top=top)
    share = members["B"].values["mrd_x1"] / members["B"].values["md_x1"]
    assert (share > 0.75) == (expected == "warn") and share < 1
    assert verdict(members["A"], "flexure.top@x2") == verdict(members["B"], "flexure.top@x1") == expected


def test_a_cantilever_sheds_nothing():
    members = pair(size(4, 6), overhang(1.5, 6), top="φ8 c/17")
    assert members["B"].values["mrd_x1"] > 0.9 * members["B"].values["md_x1"]
    assert verdict(members["A"], "flexure.top@x2") == verdict(members["B"], "flexure.top@x1") == "fail"


def test_masonry_that_is_described_loads_the_slab():
    """NBR 6120 gives 1.9 kN/m² of wall."""
    walled = floor(size(4, 5, id="A", block="clay", block_width=14, render=2, wall_height=2.5, wall_length=8))["A"]
    assert values(walled, "g") == [4 + 1.9 * 2.5 * 8 / 20]
    assert verdict(walled, "deflection.walls") != "not_applicable"


def test_a_wall_along_the_ribs_loads_the_slab_too():
    ribs = {"type": "ribbed", "spanning": "x", "h": 25, "hf": 5, "bw": 10, "rib_spacing": 50, "bottom_y": "none"}
    assert values(floor(size(4, 5, id="A", wall_line=5, **ribs))["A"], "g") == [2.25 + 1 + 5 / 5]


@pytest.mark.parametrize(("top", "expected"), [("φ10 c/10", "pass"), ("φ8 c/20", "warn"), ("φ5 c/30", "fail")])
def test_an_edge_clamped_over_half_its_length_may_be_taken_as_simple(top, expected):
    """The large slab would clamp with 7.7 × 5²/8; the small one does with 7.7 × 2.5²/8 = 6.02 kN·m."""
    members = pair(size(5, 12, bottom_x="φ12.5 c/15"), size(2.5, 6), top=top)
    assert verdict(members["A"], "flexure.top@x2") == verdict(members["B"], "flexure.top@x1") == expected
    assert (verdict(members["A"], "crack.top@x2") == "fail") == (expected == "fail")


def test_a_joint_between_like_panels_takes_their_mean_and_a_relieved_span_gains_half():
    # Long panels are propped strips at their middle: 7.7 × 4²/8 and 7.7 × 3.6²/8.
    first = pair(size(4, 30, spanning="xy"), size(3.6, 30, spanning="xy"))["A"]
    mean = (15.4 + 12.474) / 2
    alone = first.workings.value("panel_d_x")
    assert values(first, "md_x2", "joined_least_d_x2", "md_x") == [mean, mean, alone + (15.4 - mean) / 2]


def test_a_joint_between_unlike_panels_keeps_four_fifths_of_the_larger():
    first = pair(size(4, 30, spanning="xy"), size(2, 30, spanning="xy"))["A"]
    assert values(first, "md_x2", "joined_least_d_x2") == [0.8 * 15.4, 0.8 * 15.4]


@pytest.mark.parametrize(("behind", "factor"), [(2.5, 2), (3.2, 5 / 3.2), (3.5, 1)])
def test_a_cantilever_crowds_into_the_part_of_its_root_that_has_a_slab_behind(behind, factor):
    root = pair(size(4, behind, spanning="x"), overhang(1.5, 5))["B"]
    assert values(root, "md_x1") == [1.35 * 7.7 * 1.125 * factor]


def test_top_bars_by_practice_run_a_quarter_of_the_longer_span_each_way():
    first = pair(size(4, 9), size(3, 9))["A"]
    anchorage = first.workings.value("lb_nec_long_x2")
    assert values(first, "cut_practice_x2") == [2 * (100 + anchorage)]


def test_a_wheel_bends_the_joint_on_its_neighbours_side():
    members = pair(size(4, 9, use="garage", live=3), size(4, 9))
    assert [verdict(members["B"], f"garage.wheel_joint@{edge}") != "not_applicable" for edge in ("x1", "x2")] == [
        True,
        False,
    ]


def test_a_relieved_span_gains_half_on_either_side_of_its_joint():
    second = pair(size(3.6, 30, spanning="xy"), size(4, 30, spanning="xy"))["B"]
    assert values(second, "md_x") == [second.workings.value("panel_d_x") + (15.4 - 12.474) / 4]


@pytest.mark.parametrize(("length", "narrow"), [(4, False), (4.1, True)])
def test_a_panel_is_narrow_once_its_joint_is_over_twice_its_span(length, narrow):
    second = pair(size(3.5, length, spanning="xy"), size(2, length, spanning="xy"))["B"]
    assert (second.workings.value("excess_d_x1") > 0) == narrow


def test_a_beam_behind_a_cantilever_is_lifted_by_the_live_load_on_it():
    """The beam weighs 4 kN/m. The cantilever's moment is 1.125 p, over a span of 2 m."""
    lifted = pair(size(2, 9), overhang(1.5, 9), beams=[EDGE_BEAM])["V"]
    assert values(lifted, "g_least") == [4 + 4 * (1 - 1.125 / 2) - 1.4 * 1.5 * 1.125 / 2]


def test_a_beam_sags_under_its_slabs_own_weight_before_the_walls_are_built():
    walled = floor(size(3, 9, id="A"), beams=[EDGE_BEAM | {"walls": 5}])["V"]
    assert values(walled, "sag_bare") == [5 * (4 + 3 * 1.5) * 9**4 / 384]
