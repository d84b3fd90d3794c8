"""Generated floors of panels, against statics that does not share the rules' reading."""

import os
from itertools import product

import pytest

import lajecheck
from tests.reference.floors import EDGES, OTHER, Floor, Panel, random_floor
from tests.reference.mechanisms import collapse_factor
from tests.reference.strips import FACTOR

SEEDS = range(400 if os.environ.get("LAJECHECK_FUZZ") else 16)
FINISHES = [round(0.5 * 1.35**step, 2) for step in range(11)]
BEAM = {"use": "residential", "bw": 20, "h": 40, "fck": 30, "end_1": "simple", "end_2": "simple"}
BENDING = ("flexure.bottom", "flexure.top", "flexure.across")


def judged(floors, beams=()):
    slabs, joints = ([row for floor in floors for row in floor.design()[part]] for part in (0, 1))
    design = {"slabs": slabs, "joints": joints} | ({"beams": beams} if beams else {})
    return {member.id: member for member in lajecheck.check(design, suggest=False).designs[0].members}


def beams_under(floor):
    """One for each supported edge of each panel."""
    edges = [(panel, edge) for panel, edge in product(floor.panels, EDGES) if panel.fields["edge_" + edge] != "free"]
    return [
        {
            **BEAM,
            "id": f"V{panel.fields['id']}{edge}",
            "span": panel.length(OTHER[edge[0]]),
            "slabs": [f"{panel.fields['id']}.{edge}"],
        }
        for panel, edge in edges
    ]


def test_the_mechanisms_give_johansens_load_for_a_square():
    fields = {"h": 10, "fck": 30, "finishes": 1, "live": 2, "id": "L1", "bottom_x": "φ8 c/15", "bottom_y": "φ8 c/15"}
    panel = Panel({"x1": 0, "x2": 8, "y1": 0, "y2": 8}, fields | {"edge_" + edge: "simple" for edge in EDGES})
    mean = sum(panel.capacity("φ8 c/15", inner=inner) for inner in (False, True)) / 2
    assert collapse_factor(Floor([panel], {})) * panel.design_load() == pytest.approx(24 * mean / 4**2, rel=0.01)


def load_ratios(floors):
    """What the beams of each floor carry, over its load."""
    members = judged(floors, [beam for floor in floors for beam in beams_under(floor)])
    for floor in floors:
        beams = beams_under(floor)
        shears = sum(members[beam["id"]].workings.value(f"v_d_{end}") for beam in beams for end in "12")
        own = FACTOR * 25 * 0.2 * 0.4 * sum(beam["span"] for beam in beams)
        yield (shears - own) / sum(p.design_load() * p.length("x") * p.length("y") for p in floor.panels)


def is_plate(panel):
    supported = all(panel.fields["edge_" + edge] != "free" for edge in EDGES)
    return (
        supported and panel.fields.get("spanning", "xy") == "xy" and 0.5 <= panel.length("x") / panel.length("y") <= 2
    )


def test_the_beams_of_a_floor_carry_all_its_load():
    """They carry more where a strip loads its sides too, or a far edge is not relieved."""
    assert min(load_ratios([random_floor(seed) for seed in SEEDS])) > 0.997


def test_the_beams_under_two_way_panels_carry_no_more_than_their_load():
    floors = [floor for floor in map(random_floor, range(300)) if all(map(is_plate, floor.panels))]
    assert len(floors) > 5
    assert list(load_ratios(floors)) == pytest.approx([1] * len(floors), rel=3e-3)


def test_a_floor_that_passes_in_bending_does_not_collapse():
    """Each floor is tried under the heaviest finishes with which it passes."""
    floors = {
        (seed, load): random_floor(seed, load, f"G{step}s") for seed in SEEDS for step, load in enumerate(FINISHES)
    }
    members = judged(floors.values())
    heaviest = {}
    for (seed, _), floor in floors.items():
        checks = [check for panel in floor.panels for check in members[panel.fields["id"]].checks]
        if {check.verdict for check in checks if check.rule in BENDING} <= {"pass", "warn"}:
            heaviest[seed] = floor
    factors = [collapse_factor(floor) for floor in heaviest.values()]
    assert len(factors) > len(SEEDS) / 4
    assert 1 < min(factors) < 1.35
