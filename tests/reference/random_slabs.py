"""Random slabs: their shapes and loads first, and then bars for a rough estimate of their moments."""

from math import isnan

from tests.reference.tables import SLAB_COVER, STANDARD_HEIGHTS, USES

EDGES = ("x1", "x2", "y1", "y2")
OTHER = {"x": "y", "y": "x"}
BALCONIES = ("balcony", "balcony_commercial", "balcony_public")
STAIRS = [use for use in USES if use.startswith("stair")]
FLOORS = [use for use in USES if use not in STAIRS] + ["garage"] * 8 + ["office", "roof", "gym", "dance_hall"]
EDGE_LOADS = {"edge_dead": (0.5, 1.5, 3), "edge_live": (1.9, 2, 2, 3), "edge_moment": (0.7, 0.8, 1, 1.1, 1.1)}


def ends(axis):
    return axis + "1", axis + "2"


def random_slab(dice, standards, kind, layout):
    """`layout` is panel, strip (free sides), open (one free edge), corner or cantilever."""
    axis = dice.pick("x", "y")
    if kind == "lattice" and layout in ("open", "corner"):
        layout = "panel"  # Joists span one way.
    slab = {"type": kind, **dice.materials(standards["nbr6118"], SLAB_COVER)}
    slab |= _spans(dice, kind, layout, axis) | _edges(dice, layout, "x" if kind == "stair" else axis)
    span = slab["l" + axis] * (3 if layout == "cantilever" else 1)
    slab |= {"solid": _solid, "stair": _stair, "ribbed": _ribbed, "lattice": _lattice}[kind](dice, span, slab)
    if kind in ("ribbed", "lattice"):
        slab |= _flange(dice)
        if kind == "ribbed" and (layout in ("open", "corner") or (layout == "panel" and dice.chance(0.55))):
            slab["spanning"] = "xy"
        elif kind == "ribbed" or dice.chance(0.6):
            slab["spanning"] = axis
    elif kind == "solid" and layout == "panel":
        slab |= dice.sometimes(0.15, spanning=(axis, "xy"))
    slab |= dice.sometimes(0.25, cover_top=(1.4, 1.5, 2, 2.5), screed=(True, True, False), strict_control=(True, False))
    slab |= dice.sometimes(0.15, camber=(0.5, 1, 1.5, round(span / 3.5, 2)))
    return slab | _loads(dice, standards, slab, layout)


def _spans(dice, kind, layout, axis):
    if layout == "cantilever":
        return {"l" + axis: dice.between(0.6, 2.2), "l" + OTHER[axis]: dice.between(2, 7)}
    if kind == "stair":
        return dict.fromkeys(("lx", "ly"), dice.between(2.5, 5.5))
    span = dice.pick(3, 4, 5, 6, 3.99, 5.99, 6.01) if dice.chance(0.4) else dice.between(2, 6.5)
    span = dice.pick(span, span, 8, dice.between(6, 10)) if kind == "ribbed" else span
    aspect = dice.pick(1, 1.5, 2, 2, 2.01, 3, 0.8) if dice.chance(0.5) else dice.between(1, 2.6)
    return {"l" + axis: span, "l" + OTHER[axis]: min(26, round(span * aspect, 3))}


def _edges(dice, layout, axis):
    edges = {edge: dice.pick("simple", "simple", "fixed") for edge in EDGES}
    if layout in ("strip", "cantilever"):
        edges |= dict.fromkeys(ends(OTHER[axis]), "free")
    if layout == "open":
        edges[dice.choice(EDGES)] = "free"
    for way in {"cantilever": axis, "corner": "xy"}.get(layout, ""):
        edges |= dict(zip(ends(way), dice.sample(("fixed", "free"), 2), strict=True))
    return {"edge_" + edge: support for edge, support in edges.items()}


def _solid(dice, span, slab):
    limit = dice.pick(5, 7, 8, 10, 12, 16, 19, 20)
    h = limit - dice.pick(0, 0, 0.1) if dice.chance(0.45) else round(span * dice.uniform(2.2, 4))
    return {"h": round(max(h, slab["cover"] + 3.4 + 1.5 * (span > 3.5)), 1)}


def _stair(dice, span, slab):
    flight = round(slab["lx"] * dice.uniform(0.4, 0.75), 2)
    landings = {"flight": flight, **dice.sometimes(0.6, flight_start=(round(slab["lx"] * 0.2, 2),))}
    steps = {"riser": dice.pick(16, 17, 17.5, 19), "tread": dice.pick(25, 28, 30), "ly": dice.pick(1, 1.2, 2.5)}
    return {"h": dice.pick(10, 12, 13, 15, 18), **steps, **(landings if dice.chance(0.7) else {})}


def _ribbed(dice, span, slab):
    spacing = dice.pick(45, 50, 55, 60, 64, 65, 65, 66, 70, 75, 80, 85, 90, 90, 91, 100, 101, 110, 111, 120)
    hf = dice.pick(3, 3.9, 4, 4, 5, 5, 5, 6, 7, 8, 10)
    sizes = {"rib_spacing": spacing, "hf": hf, "bw": dice.pick(4.9, 5, 7, 8, 10, 10, 12, 12, 12.5, 15)}
    stirrups = [f"φ{size} c/{step}" for size in (4.2, 5, 6.3) for step in (10, 15, 20, 21, 35)]
    h = max(hf + 10, round(span * dice.uniform(3, 6)))
    if dice.chance(0.1):  # Wide and shallow, so that Md,min asks for more steel than the table.
        h, sizes = 10, {"rib_spacing": 50, "hf": 4, "bw": 30, "cover": 4.5}
    return {"h": h, **sizes, **dice.sometimes(0.35, filler_weight=(0, 0.3, 6, 13), stirrups=stirrups)}


def _lattice(dice, span, slab):
    filler = dice.choice(list(STANDARD_HEIGHTS))
    h = dice.choice(STANDARD_HEIGHTS[filler]) + dice.pick(0, 0, 0, 0, 1)
    truss = {10: "TR06644", 12: "TR08644", 16: "TR12645", 20: "TR16746", 25: "TR20756"}
    fitting = [code for least, code in truss.items() if least <= h and int(code[2:4]) + slab["cover"] < h]
    return {
        "h": h,
        "hf": h - filler - dice.pick(0, 0, 0, 0, 0.5, 1),
        "bw": dice.pick(9, 10, 12, 13),
        "rib_spacing": dice.pick(39, 40, 41, 42, 42, 49, 50, 60, 70),
        "filler_weight": dice.pick(0, 0.3, 0.3, 6, 8),
        "transverse_ribs": dice.pick(0, 1, 1, 2),
        **({"truss": fitting[-1]} if fitting and dice.chance(0.9) else {}),
        **dice.sometimes(0.1, stirrups=("φ4.2 c/15", "φ5 c/22")),
    }


def _flange(dice):
    wires = [f"φ{size} c/{step}" for size in (3.4, 4.2, 5, 6.3) for step in (8, 10, 15, 20, 25, 33, 34)]
    pipes = dice.sometimes(0.3, pipe=(8, 10, 10, 12.5, 16, 20), pipes_cross=(True, True, False))
    return {"mesh": dice.choice([*wires, "Q61", "Q92", "Q138", "Q196", "Q283"]), **pipes}


def _loads(dice, standards, slab, layout):
    use = dice.choice(STAIRS if slab["type"] == "stair" else FLOORS)
    loads = {"finishes": dice.pick(0, 0.5, 1, 1, 1.5, dice.between(0.5, 4))}
    if layout != "panel" and slab["type"] != "stair":
        use = dice.choice(BALCONIES) if dice.chance(0.5) else use
        loads |= dice.sometimes(0.06 if layout == "strip" else 0.65, **EDGE_LOADS)
    if use == "garage":
        loads |= dice.sometimes(0.45, vehicle_weight=(25, 30, 30, 31, 90, 91, 160, 161))
    if dice.chance(0.25):
        loads |= {"walls": dice.between(0.2, 3), **dice.sometimes(0.6, wall_direction="xy")}
    needed = USES[use][standards["nbr6120"] == 1980]
    live = dice.pick(2, 4, 5, 5.1, 8, 12) if isnan(needed) or dice.chance(0.15) else dice.near(needed, 0.05)
    return {"use": use, "live": live, **loads}


def state_clear_spans(dice, slab):
    slab["support_width"] = dice.pick(6, 12, 14, 20, 30)
    for axis in dice.pick("xy", "xy", "x", "y"):
        slab["clear_" + axis] = slab.pop("l" + axis)


def rough_load(slab):
    """The design load in kN/m²."""
    return 1.4 * (
        0.25 * slab["h"] * (0.5 if "bw" in slab else 1) + slab["finishes"] + slab.get("walls", 0) + slab["live"]
    )


def _span(slab, axis):
    return slab.get("l" + axis) or slab["clear_" + axis]


def _rough_moment(slab, place):
    """In kN·m/m, within a factor of about two."""
    free = [edge for edge in EDGES if slab["edge_" + edge] == "free"]
    if len(free) == 3:
        return rough_load(slab) * _span(slab, place[0]) ** 2 * (0.9 if place[1:] else 0.1)
    spanning = slab.get("spanning", "x" if slab["type"] == "stair" else "xy")
    span = min(_span(slab, axis) for axis in spanning)
    return rough_load(slab) * span**2 / (9 if place[1:] or free or spanning != "xy" else 13)


def reinforce_slab(dice, slab, floor):
    """A shared edge is declared on one side, or alike on both."""
    ribs, strip = "bw" in slab, slab.get("rib_spacing", 100)

    def area(place):
        """In cm²/m."""
        least = slab["h"] * dice.uniform(0.06, 0.22) * (0.5 if ribs else 1)
        return max(least, dice.steel_for(_rough_moment(slab, place), slab["h"] - slab["cover"] - 0.5, slab))

    for axis in "xy":
        if not ribs:
            slab["bottom_" + axis] = dice.spaced_bars(area(axis), slab["h"])
        elif "truss" in slab and dice.chance(0.2):
            slab["bottom_" + axis] = "none"
        elif axis in slab.get("spanning", "xy"):
            sizes = (6.3, 8, 10, 12.5, 16, 20, 25) if slab["h"] > 15 else (5.5, 6.3, 8, 10, 12.5)
            count = dice.pick(2, 3, 4, 5) if slab["bw"] == 30 else dice.pick(1, 2)
            slab["bottom_" + axis] = dice.counted_bars(area(axis) * strip / 100, count, sizes)
    for edge in EDGES:
        support, facing = slab["edge_" + edge], "top_" + edge[0] + {"1": "2", "2": "1"}[edge[1]]
        neighbours = [floor[name] for name in support.split(", ") if name in floor]
        if theirs := next(filter(None, (other.get(facing) for other in neighbours)), None):
            slab |= {"top_" + edge: theirs} if dice.chance(0.5) else {}
        elif ribs and support == "fixed" and dice.chance(0.4):
            slab["top_" + edge] = dice.counted_bars(area(edge) * strip / 100, 2, (5, 6.3, 8, 10, 12.5, 16))
        elif neighbours or support == "fixed" or (support == "simple" and dice.chance(0.15)):
            slab["top_" + edge] = dice.spaced_bars(area(edge), slab["h"])
