"""Calculations as textbooks print them. The load is pd = 1.4 (3 + 1 + 1.5) = 7.7 kN/m², and the short span is 4 m."""

from pathlib import Path

import pytest
import yaml

import lajecheck
from tests.designs import beam, judged, run, slab, write_design

PL2 = 7.7 * 4**2 / 100
TOP = "φ8 c/10"


def plate(ratio, fixed, coefficients, **changes):
    """Coefficients are per cent of p lx², by place."""
    fields = {f"edge_{edge}": "fixed" for edge in fixed} | {f"top_{edge}": TOP for edge in fixed}
    claims = {f"md_{place}": f"{value * PL2:.2f}" for place, value in coefficients.items()}
    return slab(lx=4, ly=round(4 * ratio, 3), bottom_y="φ8 c/15", claims=claims, **fields | changes)


def claims_of(*members):
    found = judged(*members, suggest=False)
    return {claim.name: claim for claim in found[members[0]["id"]].claims}


def statuses(*members):
    return {name: claim.status for name, claim in claims_of(*members).items()}


@pytest.mark.parametrize(
    ("ratio", "fixed", "coefficients", "name"),
    [
        # Bares, as L. M. Pinheiro adapts him for ν = 0.15: types 1, 2B and 3.
        (2.0, [], {"x": 9.91, "y": 3.16}, "(Bares), ν = 0.15"),
        (1.5, ["x1"], {"x": 5.24, "x1": 11.09, "y": 2.12}, "(Bares), ν = 0.15"),
        (1.4, ["x1", "y1"], {"x": 4.42, "x1": 9.93, "y": 2.39, "y1": 7.94}, "(Bares), ν = 0.15"),
        (1.03, ["x1", "y1"], {"x": 2.69, "x1": 6.99, "y": 2.69, "y1": 6.99}, "tabulated ratio of spans below"),
        (1.12, ["x1", "y1"], {"x": 3.42, "x1": 8.28, "y": 2.65, "y1": 7.50}, "tabulated ratio of spans above"),
        # Navier's series with ν = 0 gives p l²/27.2 on a square.
        (1.0, [], {"x": 100 / 27.2, "y": 100 / 27.2}, "ν = 0"),
        # By hand at λ = 1.3, with an x edge fixed: kx = 5 λ⁴/(2 + 5 λ⁴) = 0.8772, νx = 0.7567 and νy = 0.8270.
        (1.3, ["x1"], {"x": 4.667, "x1": 10.96, "y": 2.146}, "Marcus's method"),
        (1.3, ["x1"], {"x": 6.168, "x1": 10.96, "y": 2.595}, "without Marcus's reduction"),
    ],
)
def test_a_table_rightly_used_is_a_method_and_is_named(ratio, fixed, coefficients, name):
    member = judged(plate(ratio, fixed, coefficients))["L1"]
    assert {claim.status for claim in member.claims} - {"agrees"} == {"method"}
    assert all(name in claim.method for claim in member.claims if claim.status == "method")
    assert member.verdict == "pass"


@pytest.mark.parametrize(
    ("ratio", "fixed", "coefficients"),
    [
        (1.5, [], {"x": 5.24, "y": 2.12}),  # The case with a fixed edge.
        (1.5, ["x1"], {"x": 4.73, "x1": 10.41, "y": 2.25}),  # The case with two.
        (1.5, [], {"x": 3.89, "y": 7.72}),  # The columns swapped.
        (1.5, [], {"x": 7.72 / 1.4, "y": 3.89 / 1.4}),  # No load factor.
        (1.5, ["x1", "y1"], {"x": 3.42, "x1": 8.28, "y": 2.65, "y1": 7.50}),  # The row of 1.15.
    ],
)
def test_a_slip_in_using_a_table_is_an_origin(ratio, fixed, coefficients):
    assert "origin" in statuses(plate(ratio, fixed, coefficients)).values()


def test_a_slip_beside_a_table_rightly_used_is_the_only_origin():
    found = statuses(plate(1.8, ["x1", "y1"], {"x": 4.50, "x1": 11.43, "y": 1.78, "y1": 8.17}))
    assert found == {"md_x": "origin", "md_x1": "agrees", "md_y": "method", "md_y1": "agrees"}


def test_a_table_on_a_wrong_load_inherits_the_error():
    member = plate(1.5, ["x1"], {"x": 5.24 / 1.4, "y": 2.12 / 1.4})
    found = claims_of({**member, "claims": {**member["claims"], "p_d": 5.5}})
    assert [claim.status for claim in found.values()] == ["origin", "inherited", "inherited"]
    assert (set(found["p_d"].spoiled), "Bares" in found["md_x"].method) == ({"md_x", "md_y"}, True)


@pytest.mark.parametrize(
    ("span", "joint", "name"),
    [
        (8.66, 15.4, "before reconciling"),  # 9/128 and 1/8 of 123.2 kN·m
        (10.20, 12.32, "sagging corrected"),  # The neighbour's is 8.66, so 80 % governs; and half of 3.08 is added.
        (9.86, 12.32, "equilibrium"),  # (15.4 − 3.08)²/(2 × 7.7)
    ],
)
def test_moments_before_and_after_reconciling(span, joint, name):
    first = slab(lx=4, ly=9, edge_x2="L2", top_x2=TOP, claims={"md_x": span, "md_x2": joint})
    found = claims_of(first, slab(id="L2", ly=9, edge_x1="L1")).values()
    assert {claim.status for claim in found} - {"agrees"} <= {"method"}
    assert all(name in claim.method or "reconciled" in claim.method for claim in found if claim.method)


def test_the_steel_follows_from_the_unfactored_moment_of_a_table():
    # Mk = 5.24 % × 5.5 × 16 = 4.61; at d = 9.1 cm the block is 0.479 cm deep, and As = 1.67 cm².
    member = {**plate(1.5, ["x1"], {}), "claims": {"mk_x": 4.61, "as_req_x": 1.67, "xd_x": 0.066}}
    found = claims_of(member)
    assert {name: claim.status for name, claim in found.items()} == dict.fromkeys(found, "method")
    assert ("Bares" in found["as_req_x"].method, "required steel" in found["xd_x"].method) == (True, True)


def test_a_wrong_unfactored_moment_changes_the_verdict():
    # 5.5 × 3.7²/8 = 9.41 kN·m, where the bars carry 12.56/1.4 = 8.97.
    claim = claims_of(slab(lx=3.7, ly=9, claims={"mk_x": 8}))["mk_x"]
    assert (claim.status, [change.rule for change in claim.changes]) == ("origin", ["flexure.bottom"])


@pytest.mark.parametrize(
    ("member", "expected"),
    [
        # 3.351 cm² at d = 8 cm resist 10.96 kN·m.
        (slab(claims={"d_x": 8, "mrd_x": 10.96}), {"d_x": "conservative", "mrd_x": "conservative"}),
        (slab(claims={"d_x": 10, "mrd_x": 13.87}), {"d_x": "origin", "mrd_x": "inherited"}),
        (slab(claims={"as_req_x": 3, "a_total": 1.1}), {"as_req_x": "conservative", "a_total": "conservative"}),
        (slab(claims={"as_req_x": 1.9}), {"as_req_x": "origin"}),
        (beam(claims={"d_span": 42, "md_span": 50}), {"d_span": "conservative", "md_span": "conservative"}),
        (beam(bottom=None, stirrups=None, claims={"md_span": 50}), {"md_span": "conservative"}),
        # Less steel is safe for bending, but flatters the limit on x/d.
        (beam(claims={"as_span": 3}), {"as_span": "origin"}),
        (slab(bottom_x=None, claims={"d_x": 9.0}), {"d_x": "method"}),
        (slab(bottom_x=None, claims={"d_x": 7.5}), {"d_x": "conservative"}),
        (slab(bottom_x=None, claims={"d_x": 12}), {"d_x": "origin"}),
    ],
)
def test_a_figure_is_conservative_only_if_no_check_gains_by_it(member, expected):
    assert statuses(member) == expected


@pytest.mark.parametrize(
    ("claims", "agree"),
    [
        # 5 × 4.45 × 3⁴/(384 × 24150 MPa × 14400 cm⁴) = 0.135 cm
        ({"a_immediate": "0,1"}, True),
        ({"a_immediate": "1 mm"}, True),
        ({"a_immediate": "0.10"}, False),
        ({"a_immediate": "0"}, False),
        ({"a_immediate": "0.1", "a_total": "0.23"}, True),  # Only the rounding is carried on.
        ({"md_x": "0.9 tf.m"}, True),
        ({"gamma_f": 1}, False),
    ],
)
def test_a_claim_agrees_within_its_printed_rounding(claims, agree):
    assert set(statuses(slab(claims=claims)).values()) == {"agrees" if agree else "origin"}


def test_every_output_points_out_a_tipping_claim_after_the_origins_in_order(tmp_path, capsys):
    # 7.7 × 3.62²/8 = 12.61 kN·m, where 12.56 is resisted.
    tipped = slab(lx=3.62, ly=9, claims={"md_x": 12.4, "vd_x1": 5})
    design = write_design(tmp_path / "a.yaml", tipped, slab(id="L2", lx=3.7, ly=9, claims={"vd_x2": 5, "p_d": 7}))
    _, out, _ = run(capsys, "check", design, "-o", tmp_path / "r.html", "--junit", tmp_path / "r.xml")
    noted = [line.split(":")[0] for line in out.splitlines() if "claimed" in line]
    assert noted == [
        "ORIGIN OF ERROR  L2  p_d",
        "ORIGIN OF ERROR  L2  vd_x2",
        "ORIGIN OF ERROR  L1  vd_x1",
        "TIPS A VERDICT  L1  md_x",
    ]
    explained = run(capsys, "explain", design, "L1", "md_x")[1]
    for text in (out, explained, *((tmp_path / name).read_text("utf-8") for name in ("r.html", "r.xml"))):
        assert "It is no mistake, but" in text


def test_tables_explain_the_claims_of_a_floor_in_plan():
    design = yaml.safe_load((Path(__file__).parents[1] / "cases/plan/designed_by_panels.yaml").read_text("utf-8"))
    # Bares with ν = 0.15 gives 4.23 % of 7.7 × 5², and each beam takes a quarter of the slab, spread along it.
    design["slabs"][0]["claims"] = {"md_x": 8.14, "md_y": 5.5}
    design["beams"][0]["claims"] = {"md_span": round((7.7 * 5 / 4 + 1.4 * 2.5) * 5**2 / 8, 1)}
    members = lajecheck.check(design, suggest=False).designs[0].members
    found = {(member.id, claim.name): claim.status for member in members for claim in member.claims}
    assert found == {("L1", "md_x"): "method", ("L1", "md_y"): "origin", ("V1", "md_span"): "method"}
