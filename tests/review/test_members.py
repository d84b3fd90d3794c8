"""What a member's result says of missing data, assumptions, given values and neighbours."""

import pytest

import lajecheck
from tests.designs import beam, checks_of, design_of, judged, slab

FIXED_X2 = {"edge_x2": "L2", "top_x2": "φ8 c/12"}


def test_a_check_carries_its_clause_and_figures():
    check = checks_of(judged(slab())["L1"])["flexure.bottom@x"]
    # As = 3.351 cm² at 43.48 kN/cm², in a block 0.96 cm deep, with d = 9.1 cm.
    assert (check.verdict, check.clause, check.unit) == ("pass", "NBR 6118:2026, 17.2.2", "kN·m")
    assert (check.demand, check.capacity, check.utilisation) == pytest.approx((8.6625, 12.559, 0.6897), rel=1e-3)


def test_undetermined_checks_name_fields_and_the_rest_are_still_judged():
    checks = checks_of(judged(slab(live=None, fck=None, h=7))["L1"])
    assert checks["flexure.bottom@x"].missing == ("fck", "live")
    assert checks["thickness.minimum"].verdict == "fail"


def test_a_member_with_only_an_id_passes_nothing():
    members = judged({"id": "L1"}, {"id": "V1", "span": 4})
    assert {check.verdict for member in members.values() for check in member.checks} == {"undetermined"}
    assert all(check.missing for member in members.values() for check in member.checks)


def test_steel_as_an_area_alone_leaves_what_needs_the_diameter_undetermined():
    checks = checks_of(judged(slab(bottom_x="4.2 cm2/m"))["L1"])
    assert checks["steel.minimum.bottom@x"].verdict == "pass"
    assert checks["bar.diameter"].missing == ("bottom_x",)
    assert "diameter is missing" in checks["bar.diameter"].reason


@pytest.mark.parametrize(
    ("fck", "edition", "verdict"), [(15, 2026, "fail"), (95, 2026, "undetermined"), (55, 2003, "undetermined")]
)
def test_concrete_outside_the_edition_never_passes(fck, edition, verdict):
    member = judged(slab(fck=fck), nbr6118=edition)["L1"]
    assert member.verdict == checks_of(member)["concrete.class"].verdict == verdict
    assert "outside" in checks_of(member)["flexure.bottom@x"].reason


def test_assumptions_are_the_defaults_relied_on():
    assumptions = judged(slab(walls=0))["L1"].assumptions
    assert {"aggregate": "granite", "load_age": 1, "camber": 0, "spanning": "x"}.items() <= assumptions.items()
    assert not {"walls", "vehicle_weight", "pipe", "edge_live"} & assumptions.keys()
    assert "aggregate" not in judged(slab(), nbr6118=2003)["L1"].assumptions


def test_an_advisory_that_lacks_data_does_not_worsen_its_member():
    member = judged(slab(edge_y1="fixed"))["L1"]
    assert checks_of(member)["flexure.side@y1"].missing == ("top_y1",)
    assert member.verdict == "pass"


def test_given_values_are_flagged_where_they_are_used():
    result = lajecheck.check(design_of(slab(given={"md_x": "1.3 tf.m"})), lang="en")
    member = result.designs[0].members[0]
    assert member.given == {"md_x": 13}
    assert [check.label for check in member.checks if check.given] == ["flexure.bottom@x"]
    assert member.verdict == "fail"
    assert [notice.kind for notice in result.designs[0].notices] == ["given"]


@pytest.mark.parametrize(
    "name", ["h_for_use", "gamma_f", "xd_limit", "wk_limit", "l_limit", "live_least", "cantilever"]
)
def test_a_design_cannot_give_a_limit_a_factor_or_a_condition(name):
    with pytest.raises(lajecheck.InputError, match=name):
        judged(slab(given={name: 1}))


def test_a_check_is_as_well_confirmed_as_the_figures_that_it_used():
    marks = [checks_of(judged(slab(fck=fck))["L1"])["flexure.bottom@x"].confirmed for fck in (50, 55)]
    assert marks == ["corroborated", "single_source"]


def test_what_a_neighbour_lacks_is_named_and_nothing_passes_on_it():
    carrier = beam(slabs="L2.x2", dead=None, live=None)
    members = judged(slab(**FIXED_X2), slab(id="L2", edge_x1="L1", live=None), carrier)
    joined = [("L1", label) for label in ("flexure.top@x2", "flexure.bottom@x", "shear.capacity@x2")]
    for name, label in (*joined, ("V1", "beam.flexure@span")):
        check = checks_of(members[name])[label]
        assert (check.verdict, check.missing) == ("undetermined", ("L2.live",))
    assert checks_of(members["L1"])["steel.minimum.bottom@x"].verdict == "pass"


def test_a_span_that_lacks_data_spoils_its_chain():
    members = judged(beam(end_2="V2", top_2="2φ16"), beam(id="V2", end_1="V1", dead=None))
    assert checks_of(members["V1"])["beam.flexure@span"].missing == ("V2.dead",)


def test_a_cantilevers_given_moment_reaches_the_slab_behind_it():
    free = {"edge_x2": "free", "edge_y1": "free", "edge_y2": "free"}
    members = judged(slab(**FIXED_X2), slab(id="L2", lx=1, edge_x1="L1", **free, given={"md_x1": 30}))
    assert members["L1"].values["md_x2"] == 30


def test_a_deep_beam_is_undetermined_with_the_reason_even_with_given_forces():
    checks = checks_of(judged(beam(span=0.99, given={"md_span": 1}))["V1"])
    assert checks["beam.flexure@span"].verdict == checks["beam.deflection.total"].verdict == "undetermined"
    assert "deep beam" in checks["beam.flexure@span"].reason
    assert checks["beam.width"].verdict == "pass"


def test_the_takeoff_is_summed_by_floor_and_priced():
    design = design_of(slab(floor="1"), slab(floor="2", bottom_x=None), beam(floor="1")) | {"prices": {"concrete": 100}}
    result = lajecheck.check(design).designs[0]
    first, second = result.floors["1"], result.floors["2"]
    assert (first.concrete, first.formwork, first.cost) == pytest.approx((2.52 + 0.28, 21 + 4.56, 280))
    assert second.steel is result.takeoff.steel is None
    assert result.takeoff.concrete == pytest.approx(5.32)
