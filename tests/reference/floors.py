"""Random floors of rectangular panels with balconies, on a grid of half a metre. Units are m and kN."""

from dataclasses import dataclass
from itertools import combinations
from math import pi

from tests.reference.dice import Dice
from tests.reference.strips import COVER, FACTOR

CELL = 0.5
BAR = 0.008
EDGES = ("x1", "x2", "y1", "y2")
OTHER = {"x": "y", "y": "x"}
FAR = {"x1": "x2", "x2": "x1", "y1": "y2", "y2": "y1"}
RIBS = {"h": 20, "hf": 5, "bw": 12, "rib_spacing": 36, "filler_weight": 0}


@dataclass
class Panel:
    """`box` has the grid line of each edge."""

    box: dict
    fields: dict

    def length(self, axis):
        return (self.box[axis + "2"] - self.box[axis + "1"]) * CELL

    def design_load(self):
        fields, h = self.fields, self.fields["h"]
        if "bw" in fields:
            h -= (h - fields["hf"]) * (1 - fields["bw"] / fields["rib_spacing"]) ** len(fields["spanning"])
        return FACTOR * (0.25 * h + fields["finishes"] + fields["live"])

    def capacity(self, bars, hogging=False, inner=False):
        """Per metre, with the steel yielding. `inner` bars lie on the others."""
        fields = self.fields
        force = pi * BAR**2 / 4 / (float(bars.partition("c/")[2]) / 100) * 500e3 / 1.15
        compressed = fields["bw"] / fields["rib_spacing"] if hogging and "bw" in fields else 1
        depth = fields["h"] / 100 - COVER - BAR / 2 - inner * BAR
        return force * (depth - force / (2 * 0.85 * fields["fck"] * 1e3 / 1.4 * compressed))

    def spans(self, axis):
        return "bottom_" + axis in self.fields


@dataclass
class Floor:
    """`tops` has the bars over the joint of each pair of ids."""

    panels: list
    tops: dict

    def design(self):
        joints = [{"slabs": list(pair), "top": bars} for pair, bars in self.tops.items()]
        return [panel.fields for panel in self.panels], joints


def random_floor(seed, finishes=1.0, prefix="F"):
    """The same seed gives the same floor, whatever its finishes."""
    dice = Dice(seed)
    width, depth = dice.randint(8, 18), dice.randint(7, 16)
    rooms = _split(dice, {"x1": 0, "x2": width, "y1": 0, "y2": depth}, dice.pick(1, 2, 2))
    panels = [Panel(box, _room(dice)) for box in rooms]
    for edge in dice.sample(EDGES, dice.pick(0, 1, 1, 2)):
        line = {"x2": width, "y2": depth}.get(edge, 0)
        host = dice.choice([panel for panel in panels[: len(rooms)] if panel.box[edge] == line])
        if edge[0] in host.fields.get("spanning", "xy"):
            panels.append(_balcony(dice, host, edge))
    common = {"use": "residential", "fck": 30, "exposure": "II", "cover": COVER * 100, "finishes": finishes}
    for number, panel in enumerate(panels):
        panel.fields |= {"id": f"{prefix}{seed}n{number}", "lx": panel.length("x"), "ly": panel.length("y"), "live": 2}
        panel.fields |= common
        for axis in panel.fields.get("spanning", "xy"):
            panel.fields["bottom_" + axis] = _bars(dice, 10, 30)
    return Floor(panels, _join(dice, panels))


def _split(dice, box, times):
    axis = max("xy", key=lambda axis: (box[axis + "2"] - box[axis + "1"]) * dice.uniform(0.7, 1.3))
    low, high = box[axis + "1"], box[axis + "2"]
    if times == 0 or high - low < 7:
        return [box]
    cut = dice.randint(low + 2, high - 2)
    halves = (box | {axis + "2": cut}, box | {axis + "1": cut})
    return [part for half in halves for part in _split(dice, half, dice.randint(0, times - 1))]


def _room(dice):
    kind = dice.pick("solid", "solid", "solid", "solid", "ribbed", "lattice")
    if kind == "solid":
        return {"type": kind, "h": dice.pick(9, 10, 12, 14)}
    return {"type": kind, "spanning": dice.pick("x", "y", *["xy", "xy"] * (kind == "ribbed")), **RIBS}


def _balcony(dice, host, edge):
    """Along all or part of the host's edge, with its ends free or supported."""
    along, outwards = OTHER[edge[0]], 1 if edge[1] == "2" else -1
    box = host.box | {FAR[edge]: host.box[edge], edge: host.box[edge] + outwards * dice.pick(2, 3, 4)}
    if host.length(along) > 3 and dice.chance(0.4):
        box[along + "1"] += dice.randint(1, 4)
    ends = dice.pick("free", "free", "simple")
    edges = {"edge_" + edge: "free", f"edge_{along}1": ends, f"edge_{along}2": ends}
    return Panel(box, {"type": "solid", "h": dice.pick(10, 12, 14), **edges})


def _join(dice, panels):
    tops = {}
    for one, other in combinations(panels, 2):
        for edge in EDGES:
            low, high = (OTHER[edge[0]] + end for end in "12")
            overlap = min(one.box[high], other.box[high]) - max(one.box[low], other.box[low])
            if one.box[edge] == other.box[FAR[edge]] and overlap > 0:
                one.fields.setdefault("edge_" + edge, []).append(other.fields["id"])
                other.fields.setdefault("edge_" + FAR[edge], []).append(one.fields["id"])
                tops[one.fields["id"], other.fields["id"]] = _bars(dice, 6, 20)
    for panel in panels:
        for edge in EDGES:
            panel.fields.setdefault("edge_" + edge, "simple")
    return tops


def _bars(dice, closest, widest):
    return f"φ8 c/{dice.randint(closest, widest)}"
