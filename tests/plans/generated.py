"""Seeded floors in plan, as design files state them, and ways to move them."""

import copy
import math
import random
from itertools import accumulate, pairwise, product

DEFAULTS = {
    "use": "residential",
    "fck": 30,
    "exposure": "II",
    "slabs": {"cover": 2.5, "finishes": 1, "live": 2},
    "beams": {"bw": 20, "h": 50, "cover": 3, "bottom": "3φ16", "top_1": "3φ16", "top_2": "3φ16"}
    | {"top_span": "2φ12.5", "stirrups": "φ6.3 c/12.5", "hanger_steel": 2},
    "columns": {"bx": 30, "by": 30, "height_below": 3, "top_x": "φ12.5 c/10", "top_y": "φ12.5 c/10"}
    | {"through_steel": 12, "ring_steel": 0},
}
TOPS = {f"top_{place}": "φ10 c/15" for place in ("x1", "x2", "y1", "y2", "inner")}
SOLID = {"type": "solid", "h": 14, "bottom_x": "φ8 c/12.5", "bottom_y": "φ8 c/12.5", **TOPS}
RIBS = {"type": "ribbed", "h": 25, "hf": 5, "bw": 10, "rib_spacing": 60, "filler_weight": 0, "mesh": "φ5 c/15"}
WAFFLE = {**RIBS, "spanning": "xy", "bottom_x": "2φ10", "bottom_y": "2φ10", **TOPS}
ONE_WAY = {**RIBS, "spanning": "x", "bottom_x": "2φ12.5", **TOPS}
SECTIONS = ("slabs", "beams", "columns", "supports", "loads")


def box(x0, y0, x1, y1):
    return [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]


def floor(seed):
    """Up to three bays by two, with every bar stated: on walls, on beams or on columns alone."""
    rng = random.Random(seed)
    xs, ys = ([0, *accumulate(round(rng.uniform(3, 5.5), 1) for _ in range(rng.randint(1, most)))] for most in (3, 2))
    system = rng.choice(["walls", "beams", "beams", "flat"])
    design = {"defaults": copy.deepcopy(DEFAULTS), **{section: [] for section in SECTIONS}}
    if system != "walls":
        design["columns"] = [{"at": [x, y]} for x, y in product(xs, ys)]
    if system == "flat":
        design["slabs"] = [{**SOLID, "h": 20, "bottom_x": "φ10 c/12.5", "bottom_y": "φ10 c/12.5"}]
        design["slabs"][0]["outline"] = box(-0.15, rng.choice([-0.15, -1.2]), xs[-1] + 0.15, ys[-1] + 0.15)
    else:
        lines = [([a, y], [b, y]) for y in ys for a, b in pairwise(xs)]
        lines += [([x, a], [x, b]) for x in xs for a, b in pairwise(ys)]
        section, width = ("beams", {}) if system == "beams" else ("supports", {"width": 14})
        design[section] = [{"start": start, "end": end, **width} for start, end in lines]
        for (x0, x1), (y0, y1) in product(pairwise(xs), pairwise(ys)):
            _fill_bay(design, rng, x0, y0, x1, y1)
        behind = [slab for slab in design["slabs"] if slab["outline"][0][0] < xs[1] and slab["outline"][0][1] == 0]
        if rng.random() < 0.6 and not any(slab.get("level") or slab.get("spanning") == "x" for slab in behind):
            design["slabs"].append({**SOLID, "outline": box(0, -1.2, xs[1], 0), "edge_dead": 1.5})
    if rng.random() < 0.6:
        design["loads"].append({"start": [0.8, 0.3], "end": [0.8, 2], "dead": 4, "masonry": "yes"})
    if rng.random() < 0.3:
        design["loads"] += [{"at": [0.4, 0.9], "live": 5}, {"outline": box(0.2, 0.2, 1, 1.1), "dead": 2}]
    for section, letter in zip(SECTIONS, "LVPWC", strict=True):
        design[section] = [{"id": f"{letter}{n}", **member} for n, member in enumerate(design[section], 1)]
    return {name: part for name, part in design.items() if part}


def _fill_bay(design, rng, x0, y0, x1, y1):
    slab = dict(rng.choice([SOLID, SOLID, SOLID, WAFFLE, ONE_WAY]))
    x, y = round((x0 + x1) / 2, 2), round((y0 + y1) / 2, 2)
    feature = rng.choice(["whole", "whole", "divided", "notched", "opened", "lowered"])
    if feature == "divided":
        design["beams"].append({"start": [x, y0], "end": [x, y1], "h": 40})
        design["slabs"] += [{**slab, "outline": box(x0, y0, x, y1)}, {**slab, "outline": box(x, y0, x1, y1)}]
    elif feature == "notched":
        design["beams"] += [{"start": [x, y0], "end": [x, y1], "h": 40}, {"start": [x, y], "end": [x1, y], "h": 35}]
        design["slabs"].append({**slab, "outline": [[x0, y0], [x1, y0], [x1, y], [x, y], [x, y1], [x0, y1]]})
    elif feature == "opened":
        trimmed = {"openings": [box(x, y, x + 0.6, y + 0.6)], "trim_x": "4φ10", "trim_y": "4φ10"}
        design["slabs"].append({**SOLID, **trimmed, "outline": box(x0, y0, x1, y1)})
    else:
        design["slabs"].append({**slab, "outline": box(x0, y0, x1, y1), "level": -5 * (feature == "lowered")})


def mapped(design, move, turn=0):
    """The design with every point moved, and its slabs' bars and its columns turned by so many degrees."""
    design = copy.deepcopy(design)
    for section in SECTIONS:
        for member in design.get(section, []):
            member |= {name: move(*member[name]) for name in ("at", "start", "end") if name in member}
            if "outline" in member:
                member["outline"] = [move(*point) for point in member["outline"]]
            if "openings" in member:
                member["openings"] = [[move(*point) for point in ring] for ring in member["openings"]]
            if section in ("slabs", "columns") and turn:
                member["angle"] = turn
    return design


def turned(design, degrees, shift=(0, 0)):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return mapped(design, lambda x, y: [x * cos - y * sin + shift[0], x * sin + y * cos + shift[1]], degrees)


def mirrored(design):
    return mapped(design, lambda x, y: [-x, y])


def reordered(design):
    """Members in reverse order, outlines clockwise, and beams from their other end."""
    design = copy.deepcopy(design)
    for section in set(SECTIONS) & set(design):
        design[section].reverse()
        for member in design[section]:
            if "outline" in member:
                member["outline"].reverse()
            if "start" in member:
                member["start"], member["end"] = member["end"], member["start"]
    return design
