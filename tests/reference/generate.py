"""Seeded designs that are valid and complete, with many values on or beside the limits of the standards."""

from tests.reference.dice import Dice
from tests.reference.random_beams import random_chain, reinforce_beam
from tests.reference.random_slabs import EDGES, OTHER, ends, random_slab, reinforce_slab, state_clear_spans

KINDS = ("solid",) * 5 + ("ribbed",) * 4 + ("lattice",) * 2
LAYOUTS = ("panel",) * 16 + ("strip", "open", "cantilever") * 3 + ("corner",)


def random_design(seed):
    dice = Dice(seed)
    standards = {"nbr6118": (2026, 2003, 2014, 2023)[seed % 4], "nbr6120": dice.pick(2019, 2019, 1980)}
    slabs = [_lone_slab(dice, standards) for _ in range(dice.randint(6, 9))]
    for _ in range(dice.pick(1, 2)):
        slabs += _continuous_slabs(dice, standards, first=len(slabs) + 1)
    floor = {f"L{number}": slab for number, slab in enumerate(slabs, 1)}
    for name, slab in floor.items():
        slab["id"] = name
        reinforce_slab(dice, slab, floor)

    edges = [f"{name}.{edge}" for name, slab in floor.items() for edge in EDGES if slab["edge_" + edge] != "free"]
    dice.shuffle(edges)
    beams = [span for number in range(dice.pick(2, 3)) for span in random_chain(dice, standards, f"V{number}", edges)]
    spans = {beam["id"]: beam for beam in beams}
    for beam in beams:
        reinforce_beam(dice, beam, spans)
    dice.shuffle(slabs)
    dice.shuffle(beams)
    return {"standards": standards, "slabs": slabs, "beams": beams}


def _lone_slab(dice, standards):
    if dice.chance(0.1):
        return random_slab(dice, standards, "stair", "strip")
    slab = random_slab(dice, standards, dice.choice(KINDS), dice.choice(LAYOUTS))
    if dice.chance(0.12):
        state_clear_spans(dice, slab)
    return slab


def _continuous_slabs(dice, standards, first):
    """A row of panels, which may end in a cantilever or in two panels along one edge. Ids run from `first`."""
    axis = dice.pick("x", "y")
    near, far = ends(axis)
    row = [random_slab(dice, standards, dice.choice(KINDS[:-1]), "panel") for _ in range(dice.pick(1, 2, 2, 3))]
    joints = [(number, [number + 1]) for number in range(len(row) - 1)]
    ending = dice.pick("cantilever", "two", *(["nothing"] * 2 if joints else []))
    if ending == "two":
        joints.append((len(row) - 1, [len(row), len(row) + 1]))
        row += [random_slab(dice, standards, dice.pick("solid", "solid", "ribbed"), "panel") for _ in "12"]
    elif ending == "cantilever":
        joints.append((len(row) - 1, [len(row)]))
        if row[-1]["type"] != "solid" and row[-1].get("spanning") != "xy":
            row[-1]["spanning"] = axis  # Only ribs that reach the edge can hold a cantilever.
        row.append(random_slab(dice, standards, "solid", "cantilever"))
        reach, width = sorted((row[-1]["lx"], row[-1]["ly"]))
        row[-1] |= {"l" + axis: reach, "l" + OTHER[axis]: width} | {"edge_" + edge: "free" for edge in EDGES}
    for left, rights in joints:
        row[left]["edge_" + far] = ", ".join(f"L{first + right}" for right in rights)
        for right in rights:
            row[right]["edge_" + near] = f"L{first + left}"
    for slab in row[1:]:
        if dice.chance(0.7):  # Mostly, neighbours share the whole of an edge.
            slab["l" + OTHER[axis]] = row[0]["l" + OTHER[axis]]
    for slab in row[1:]:  # Shared bars have one grade.
        slab.pop("steel", None)
        slab |= {"steel": row[0]["steel"]} if "steel" in row[0] else {}
    return row
