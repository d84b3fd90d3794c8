"""Random chains of beam spans: their shapes and loads first, and then bars for a rough estimate of their forces."""

from math import ceil, pi

from tests.reference.tables import BEAM_COVER

SIZES = (6.3, 8, 10, 12.5, 16, 20, 25, 32)


def random_chain(dice, standards, name, slab_edges):
    """Takes the edges that it carries out of `slab_edges`."""
    count = dice.pick(1, 1, 2, 2, 3, 4)
    shared = dice.materials(standards["nbr6118"], BEAM_COVER) | _section(dice)
    shared["use"] = dice.pick("residential", "office", "garage", "library_stacks", "shop")
    shared["bw"] = max(shared["bw"], round(2 * shared["cover"] + 4))
    ids = [name + letter for letter in "abcd"[:count]]
    outer = [dice.pick("simple", "simple", "simple", "fixed", "free") for _ in "12"]
    if count - 1 + sum({"free": 0, "simple": 1, "fixed": 2}[end] for end in outer) < 2:
        outer[outer.index("simple") if "simple" in outer else 0] = "fixed"
    supports, spans = [outer[0], *ids, outer[1]], []
    for number, own in enumerate(ids):
        beam = {"id": own, **shared, "end_1": supports[number], "end_2": supports[number + 2]}
        beam["h"] += dice.pick(0, 0, 0, 0, 0, 10)
        overhang = "free" in (beam["end_1"], beam["end_2"])
        beam["span"] = round(beam["h"] / 100 * (dice.uniform(2.1, 4.5) if overhang else dice.uniform(5, 14)), 2)
        if count == 1 and not overhang and dice.chance(0.15):
            beam["span"] = dice.near(beam["h"] / 50, 0.01)
        spans.append(beam | _loads(dice, beam["span"], slab_edges) | dice.sometimes(0.12, camber=(0.3, 0.5, 1)))
    return spans


def _section(dice):
    bw, h = dice.pick(9.9, 10, 11.9, 12, 12, 14, 15, 19, 20, 25, 30, 60), dice.pick(30, 40, 50, 50, 60, 61, 70, 90, 130)
    if dice.chance(0.06):  # On either side of five effective depths wide.
        bw, h = dice.pick(100, 120, 140), 30
    flange = {"bf": bw + dice.pick(20, 40, 60, 90), "hf": dice.pick(5, 8, 10, 12)} if dice.chance(0.3) else {}
    return {"bw": bw, "h": h, **flange, **dice.sometimes(0.3, aggregate_size=(9.5, 12.5, 25))}


def _loads(dice, span, slab_edges):
    dead = dice.between(2, 25) if dice.chance(0.8) else dice.between(30, 90)
    loads = {"dead": dead, "live": round(dead * dice.pick(0, 0.2, 0.4, 0.6, 1.1, 1.6), 2)}
    if len(slab_edges) > 1 and dice.chance(0.6):
        carried = ", ".join(slab_edges.pop() for _ in range(dice.pick(1, 2)))
        loads = {"slabs": carried, **dice.sometimes(0.5, dead=(2, 5.5, 9), live=(1, 3))}
    if dice.chance(0.3):
        loads["point_loads"] = [
            {"at": dice.between(0.1 * span, 0.95 * span), "dead": dice.between(5, 70), "live": dice.between(0, 30)}
            for _ in range(dice.pick(1, 1, 2, 3))
        ]
    return loads


def reinforce_beam(dice, beam, spans):
    """`spans` holds every span by its id. A shared support is declared alike on both sides."""
    bw, h, span = beam["bw"], beam["h"], beam["span"]
    d, overhang = h - beam["cover"] - 2.5, "free" in (beam["end_1"], beam["end_2"])
    points = sum(load["dead"] + load["live"] for load in beam.get("point_loads", ()))
    spread = bw * h / 400 + beam.get("dead", 0) + beam.get("live", 0) + 10 * beam.get("slabs", "").count(".")
    shear = 1.4 * (spread * span + 1.5 * points) * (1 if overhang else 0.55)

    def bars():
        least = bw * h * (0.03 if dice.chance(0.03) else dice.uniform(0.001, 0.003))
        area = min(0.035 * bw * h, max(least, dice.steel_for(shear * span / (2 if overhang else 4.5), d, beam)))
        across = max(2, int((bw - 2 * beam["cover"]) / dice.uniform(3.5, 6)))
        layers = min(3 if h > 40 else 2, ceil(area / across / dice.pick(1.3, 3, 5)))
        return " | ".join(dice.counted_bars(area / layers, across, SIZES) for _ in range(layers))

    beam["bottom"] = bars()
    for end, far in ("12", "21"):
        support = beam["end_" + end]
        if support in spans or support == "fixed" or (support == "simple" and dice.chance(0.2)):
            beam["top_" + end] = spans.get(support, {}).get("top_" + far) or bars()
    size = dice.pick(4.2, 5, 5, 5, 6.3, 6.3, 8, 10, 12.5)
    beyond_concrete = max(5, shear - 0.08 * bw * d)
    needed = round(pi * size**2 / 200 * 39 * d / beyond_concrete * dice.uniform(0.7, 1.5))
    beam["stirrups"] = f"φ{size:g} c/{max(5, min(needed, dice.pick(10, 15, 20, 20, 21, 25, 30, 31)))}"
    if h > 60:
        beam["skin"] = dice.pick("none", *(f"φ{mm} c/{step}" for mm in (5, 6.3, 8, 10) for step in (15, 20, 21)))
