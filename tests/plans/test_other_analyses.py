"""Whatever analysis a floor holds by, it must not fold across a bay: an upper bound that shares no code with it."""

import math
import random
from itertools import pairwise, product

import pytest

from tests.plans.generated import DEFAULTS, SOLID, box
from tests.plans.results import members_of, verdicts

EVEN_REACTIONS = 0.86
"""The standard's evenly spread reactions can leave a bay some 12 % short of its static moment."""


def two_bays(rng):
    """Two square-ish slabs on beams and pins, with bars that are near what they need."""
    lx, ly, h = rng.uniform(4, 6), rng.uniform(4, 6), rng.choice([50, 60, 70])
    xs = 0, round(lx, 1), 2 * round(lx, 1)
    ys = 0, round(ly, 1)
    along = {"bottom": rng.choice(["2φ8", "3φ8", "2φ10", "3φ10"])}
    along |= dict.fromkeys(("top_1", "top_2"), rng.choice(["2φ10", "3φ10", "2φ12.5", "3φ12.5"]))
    slab = {**SOLID, "h": 12, "bottom_x": f"φ6.3 c/{rng.randint(9, 20)}", "top_inner": "φ8 c/15"}
    slab |= dict.fromkeys(("top_x1", "top_x2"), f"φ8 c/{rng.randint(7, 16)}")
    beams = [{"start": [a, y], "end": [b, y], **along} for (a, b), y in product(pairwise(xs), ys)]
    beams += [{"start": [x, 0], "end": [x, ys[1]], "bottom": "4φ20"} for x in xs]
    return {
        "defaults": {**DEFAULTS, "columns": {"bx": 20, "by": 20}},
        "slabs": [{"id": f"L{n}", **slab, "outline": box(a, 0, b, ys[1])} for n, (a, b) in enumerate(pairwise(xs))],
        "beams": [{"id": f"V{n}", "h": h, **beam} for n, beam in enumerate(beams)],
        "columns": [{"id": f"P{n}", "at": list(at)} for n, at in enumerate(product(xs, ys))],
    }


def folding_ratio(design, members):
    """The load that folds the first bay along its whole width, over the design load."""
    (lx, ly), depth = design["slabs"][0]["outline"][2], design["beams"][0]["h"] / 100
    slab, beam = members["L0"].values, members["V0"].values
    sagging = slab["mrd_x"] * ly + 2 * beam["mrd_span"]
    hogging = slab["mrd_x2"] * ly + 2 * beam["mrd_2"]
    folding = 2 * (math.sqrt(sagging) + math.sqrt(sagging + hogging)) ** 2 / lx**2
    return folding / (1.4 * ((3 + 1 + 2) * ly + 2 * 0.2 * depth * 25))


@pytest.mark.parametrize("count", [6, pytest.param(100, marks=pytest.mark.slow)])
def test_a_floor_that_holds_does_not_fold(count):
    outcomes = set()
    for seed in range(count):
        design = two_bays(random.Random(seed))
        members = members_of(design)
        bending = {
            verdict
            for member in members.values()
            for label, verdict in verdicts(member).items()
            if label.startswith(("flexure.bottom", "flexure.top", "beam.flexure"))
        }
        outcomes |= bending
        if bending <= {"pass", "warn"}:
            assert folding_ratio(design, members) >= (EVEN_REACTIONS if "warn" in bending else 1)
    assert outcomes == {"pass", "warn", "fail"}
