import pytest

import lajecheck
from tests.designs import beam, judged, slab


def statuses(member):
    return {claim.name: claim.status for claim in member.claims}


def test_a_slip_is_told_from_the_figures_that_follow_from_it():
    # The load factor was forgotten: 5.5 kN/m², and 5.5 · 3.7²/8 = 9.41 kN·m where 13.18 is right and 12.56 resisted.
    member = judged(slab(lx=3.7, ly=9, claims={"g": 4.1, "p_d": 5.5, "md_x": 9.41, "vd_x1": 8}))["L1"]
    assert statuses(member) == {"g": "agrees", "p_d": "origin", "md_x": "inherited", "vd_x1": "origin"}
    origin = next(claim for claim in member.claims if claim.name == "p_d")
    assert (origin.computed, origin.recomputed, origin.spoiled) == (7.7, pytest.approx(7.84), ("md_x",))
    assert [(c.rule, c.at, c.claimed, c.verdict) for c in origin.changes] == [("flexure.bottom", "x", "pass", "fail")]


@pytest.mark.parametrize(
    ("claimed", "status", "verdict"),
    [
        (3.88, "agrees", "pass"),
        (3.87, "origin", "warn"),
        (4.13, "conservative", "pass"),
        ("400 kgf/m2", "agrees", "pass"),
    ],
)
def test_three_per_cent_in_any_unit_and_an_origin_warns(claimed, status, verdict):
    member = judged(slab(claims={"g": claimed}))["L1"]
    assert (statuses(member), member.verdict) == ({"g": status}, verdict)


def test_claims_are_never_used():
    member = judged(slab(live=None, claims={"p_d": 7.7}))["L1"]
    assert (member.verdict, member.claims[0].status, member.claims[0].missing) == (
        "undetermined",
        "undetermined",
        ("live",),
    )


def test_an_error_in_a_slab_is_inherited_by_the_beam_under_it():
    # g = 3 instead of 4 gives a reaction of 4.5 kN/m: 1.4 (1.75 + 4.5 + 2.25) · 4²/8 = 23.8 kN·m.
    members = judged(slab(claims={"g": 3}), beam(slabs="L1.x1", dead=None, live=None, claims={"md_span": 23.8}))
    assert statuses(members["V1"]) == {"md_span": "inherited"}
    assert members["L1"].claims[0].spoiled == ("V1.md_span",)


def test_any_quantity_can_be_claimed_and_an_unknown_one_is_an_error():
    assert statuses(judged(slab(claims={"fcd": 17.86}))["L1"]) == {"fcd": "agrees"}
    with pytest.raises(lajecheck.InputError, match="self_weight"):
        judged(slab(claims={"self_wieght": 3}))
