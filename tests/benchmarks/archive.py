"""Seeded, awkward designs for the benchmark: every type, edge set and use of an archive, each with its own spans."""

import csv
import random
from itertools import product

USES = [("residential", 1.5)] * 10 + [("office", 2.5)] * 4 + [("roof", 1)] * 2 + [("garage", 3)] * 4
EDGES = ("x1", "x2", "y1", "y2")


def slabs(count):
    """About 60 % are solid, 20 % ribbed and 20 % lattice. A fifth are garages, and more than half fail."""
    rng = random.Random(count)
    for number in range(count):
        use, live = rng.choice(USES)
        slab = {"id": f"L{number}", "floor": f"P{number // 50}", "use": use, "live": live, "finishes": 1.0}
        slab |= {"fck": rng.choice([25, 30, 35]), "exposure": "II", "cover": 2.5}
        yield slab | rng.choice([_solid, _solid, _solid, _ribbed, _lattice])(rng)


def failing_floor(side):
    """A square of slabs, each continuous with its neighbours, and each with too little steel."""
    rng = random.Random(side)
    widths, depths = ([round(rng.uniform(4, 5.5), 2) for _ in range(side)] for _ in "xy")
    for i, j in product(range(side), repeat=2):
        slab = {"id": f"L{i}_{j}", "type": "solid", "use": "residential", "live": 1.5, "finishes": 1.0, "fck": 30}
        slab |= {"exposure": "II", "cover": 2.5, "h": 12, "lx": widths[i], "ly": depths[j]}
        slab |= {"bottom_x": "φ5 c/20", "bottom_y": "φ6.3 c/12"}
        for edge, other in zip(EDGES, ((i - 1, j), (i + 1, j), (i, j - 1), (i, j + 1)), strict=True):
            joined = min(other) >= 0 and max(other) < side
            slab[f"edge_{edge}"] = "L{}_{}".format(*other) if joined else "simple"
            slab |= {f"top_{edge}": "φ10 c/15"} if joined else {}
        yield slab


def write_csv(path, rows):
    rows = list(rows)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(rows)


def _spans(rng, least, most):
    return {"lx": round(rng.uniform(least, most), 6), "ly": round(rng.uniform(least, most), 6)}


def _edges(rng, fixed, free, top):
    """Any stable set, drawn with these shares."""
    while True:
        drawn = rng.choices(["fixed", "free", "simple"], [fixed, free, 1 - fixed - free], k=len(EDGES))
        if "fixed" in drawn or drawn.count("simple") > 2:
            tops = {f"top_{edge}": top for edge, support in zip(EDGES, drawn, strict=True) if support == "fixed"}
            return {f"edge_{edge}": support for edge, support in zip(EDGES, drawn, strict=True)} | tops


def _solid(rng):
    bars = {f"bottom_{way}": rng.choice(["φ6.3 c/10", "φ8 c/15", "φ8 c/12"]) for way in "xy"}
    edges = _edges(rng, 0.4, 0.15, "φ10 c/12")
    return {"type": "solid", "h": rng.choice([10, 12, 14]), **_spans(rng, 2.5, 6), **edges, **bars}


def _ribbed(rng):
    section = {"h": rng.choice([26, 30]), "hf": 5, "bw": 10, "rib_spacing": rng.choice([60, 65, 80]), "mesh": "Q138"}
    bars, edges = {"bottom_x": "2φ12.5", "bottom_y": "2φ12.5"}, _edges(rng, 0.3, 0.05, "φ10 c/15")
    return {"type": "ribbed", "spanning": "xy", **section, **_spans(rng, 5, 9), **edges, **bars}


def _lattice(rng):
    section = {"h": 16, "hf": 4, "bw": 9, "rib_spacing": 42, "filler_weight": 0.3, "transverse_ribs": 1}
    bars, edges = {"truss": "TR12645", "bottom_x": "2φ8", "mesh": "Q61"}, _edges(rng, 0.2, 0, "φ8 c/20")
    return {"type": "lattice", "spanning": "x", **section, **_spans(rng, 2.5, 5), **edges, **bars}
