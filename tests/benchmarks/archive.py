"""Seeded slabs for the benchmark: every type, edge set and use of an archive, each with its own spans."""

import csv
import random

USES = [("residential", 1.5)] * 12 + [("office", 2.5)] * 5 + [("roof", 1)] * 2 + [("garage", 3)]


def slabs(count, mixed=True):
    """Mixed, about 60 % are solid, 20 % ribbed and 20 % lattice, and one in twenty is a garage. Else all are solid."""
    rng = random.Random(count)
    for number in range(count):
        use, live = rng.choice(USES if mixed else USES[:-1])
        slab = {"id": f"L{number}", "floor": f"P{number // 50}", "use": use, "live": live, "finishes": 1.0}
        slab |= {"fck": rng.choice([25, 30, 35]), "exposure": "II", "cover": 2.5}
        yield slab | rng.choice([_solid, _solid, _solid, _ribbed, _lattice] if mixed else [_solid])(rng)


def write_csv(path, count):
    rows = list(slabs(count))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(rows)


def _spans(rng, least, most):
    return {"lx": round(rng.uniform(least, most), 6), "ly": round(rng.uniform(least, most), 6)}


def _edges(rng, fixed_share, top):
    edges = {}
    for edge in ("x1", "x2", "y1", "y2"):
        fixed = rng.random() < fixed_share
        edges |= {f"edge_{edge}": "fixed", f"top_{edge}": top} if fixed else {f"edge_{edge}": "simple"}
    return edges


def _solid(rng):
    bars = {f"bottom_{way}": rng.choice(["φ6.3 c/10", "φ8 c/15", "φ8 c/12"]) for way in "xy"}
    return {
        "type": "solid",
        "h": rng.choice([10, 12, 14]),
        **_spans(rng, 2.5, 6),
        **_edges(rng, 0.4, "φ10 c/12"),
        **bars,
    }


def _ribbed(rng):
    section = {"h": rng.choice([26, 30]), "hf": 5, "bw": 10, "rib_spacing": rng.choice([60, 65, 80]), "mesh": "Q138"}
    bars = {"bottom_x": "2φ12.5", "bottom_y": "2φ12.5"}
    return {"type": "ribbed", "spanning": "xy", **section, **_spans(rng, 5, 9), **_edges(rng, 0.2, "φ10 c/15"), **bars}


def _lattice(rng):
    section = {"h": 16, "hf": 4, "bw": 9, "rib_spacing": 42, "filler_weight": 0.3, "transverse_ribs": 1}
    bars = {"truss": "TR12645", "bottom_x": "2φ8", "mesh": "Q61"}
    return {"type": "lattice", "spanning": "x", **section, **_spans(rng, 2.5, 5), **_edges(rng, 0, None), **bars}
