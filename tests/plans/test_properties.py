"""What must hold of any floor in plan, from the design file to the verdicts."""

import copy
import math

import pytest
import shapely
from pytest import approx

from tests.plans.generated import floor, mirrored, reordered, turned
from tests.plans.results import members_of, missing, on_walls

SEEDS = [0, 2, 5, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(20, 50))]
BARS = ("bottom", "top", "stirrups", "mesh", "hanger", "through", "ring", "trim")


def worst_by_rule(design):
    """Places change names when a plan is mirrored, so each rule counts by its worst."""
    worst = {}
    for member in members_of(design).values():
        for check in member.checks:
            worst.setdefault((member.id, check.rule), set()).add(check.verdict)
    return {key: found - {"pass"} for key, found in worst.items() if found != {"pass"}}


def without_bars(part):
    if isinstance(part, dict):
        return {name: without_bars(value) for name, value in part.items() if not name.startswith(BARS)}
    return [without_bars(each) for each in part] if isinstance(part, list) else part


@pytest.mark.parametrize("seed", SEEDS)
def test_turning_moving_mirroring_and_reordering_change_no_verdict(seed):
    design = floor(seed)
    design["defaults"]["slabs"]["live"] = 1.4  # Under the least for its use, so that something fails.
    expected = worst_by_rule(design)
    assert expected
    for other in turned(design, 37 + 6 * seed, shift=(333_000, 7_390_000)), mirrored(design), reordered(design):
        assert worst_by_rule(other) == expected


@pytest.mark.parametrize("seed", SEEDS)
def test_a_floor_with_all_its_data_has_nothing_undetermined(seed):
    checks = [(member.id, check) for member in members_of(floor(seed)).values() for check in member.checks]
    assert [(name, check.label) for name, check in checks if check.verdict == "undetermined"] == []


@pytest.mark.parametrize("seed", SEEDS)
def test_with_no_bars_the_forces_stay_and_the_required_steel_is_given(seed):
    whole, bare = members_of(floor(seed)), members_of(without_bars(floor(seed)))
    for name, member in bare.items():
        forces = {key: value for key, value in member.values.items() if key in ("md_x", "md_y", "md_span")}
        assert forces == approx({key: whole[name].values[key] for key in forces}, rel=1e-6, abs=1e-9)
        if member.kind != "column":
            assert member.verdict in ("undetermined", "fail")
            assert any(key.startswith("as_req_") for key in member.values)
            assert any(field.startswith(("bottom", "top")) for field in missing(member))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_columns_take_the_weight_of_a_solid_floor(seed):
    design = floor(seed)
    if "columns" not in design:
        return
    for slab in design["slabs"]:
        slab |= {"type": "solid", "h": 16, "edge_dead": 0, "bottom_x": "φ10 c/15", "bottom_y": "φ10 c/15"}
        for name in ("spanning", "hf", "bw", "rib_spacing", "filler_weight", "mesh"):
            slab.pop(name, None)
    weight = sum(shapely.Polygon(slab["outline"], slab.get("openings")).area for slab in design["slabs"]) * (4 + 1 + 2)
    weight += sum(math.dist(b["start"], b["end"]) * 0.2 * b.get("h", 50) / 100 * 25 for b in design.get("beams", []))
    weight += sum({"start": 1.7 * 4, "at": 5, "outline": 0.72 * 2}[list(own)[1]] for own in design.get("loads", []))
    reactions = [member.values["reaction_d"] for member in members_of(design).values() if member.kind == "column"]
    assert sum(reactions) == approx(1.4 * weight, rel=1e-3)


@pytest.mark.parametrize("seed", SEEDS)
def test_more_load_raises_every_slabs_largest_moment(seed):
    light = floor(seed)
    light.pop("loads", None)
    heavy = copy.deepcopy(light)
    heavy["defaults"]["slabs"]["finishes"] = 3
    before, after = (
        [max(v for k, v in m.values.items() if k.startswith("md_")) for m in members_of(d).values() if m.kind == "slab"]
        for d in (light, heavy)
    )
    assert all(more > less for less, more in zip(before, after, strict=True))


@pytest.mark.parametrize(("lx", "ly"), [(4, 4), (4, 5), (3, 5.5)])
@pytest.mark.parametrize("edge", ["simple", "fixed"])
def test_on_walls_a_rectangle_agrees_with_the_panel_solver(lx, ly, edge):
    design = on_walls([[0, 0], [lx, 0], [lx, ly], [0, ly]], edge_x1=edge)
    panel = {name: value for name, value in design["slabs"][0].items() if name not in ("outline", "top_inner")}
    panel |= {"id": "L2", "lx": lx, "ly": ly, "edge_x2": "simple", "edge_y1": "simple", "edge_y2": "simple"}
    members = members_of({**design, "slabs": [*design["slabs"], panel]})
    in_plan, alone = members["L1"].values, members["L2"].values
    for name in ("md_x", "a_total", *(["md_x1"] if edge == "fixed" else [])):
        assert in_plan[name] == approx(alone[name], rel=0.05)
