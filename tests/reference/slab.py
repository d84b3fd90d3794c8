"""A slab's geometry, supports, loads and sections. Spans are in m and section sizes in cm."""

from functools import cached_property
from math import hypot

from tests.reference.bars import Bars, read_bars, truss_wires
from tests.reference.loads import combinations
from tests.reference.materials import Concrete
from tests.reference.record import within
from tests.reference.sections import Section

EDGES = ("x1", "x2", "y1", "y2")
OTHER = {"x": "y", "y": "x"}
SUPPORTS = ("simple", "fixed", "free")


def ends(axis):
    return axis + "1", axis + "2"


def names(text):
    return [name.strip() for name in text.split(",")]


class Slab:
    def __init__(self, fields, standards, floor):
        """`floor` maps ids to slabs, and is filled before any neighbour is asked for."""
        self.fields, self.get, self.floor = fields, fields.get, floor
        self.edition, self.load_edition = standards["nbr6118"], standards["nbr6120"]
        self.type, self.use, self.h, self.live = (fields[key] for key in ("type", "use", "h", "live"))
        self.concrete = Concrete(fields, self.edition)
        self.combinations = combinations(self.use)
        self.ribs = self.type in ("ribbed", "lattice")
        self.strip = fields["rib_spacing"] if self.ribs else 100
        self.bw, self.hf = (fields["bw"], fields["hf"]) if self.ribs else (100, 0)
        self.cover, self.cover_top = fields["cover"], self.get("cover_top", fields["cover"])
        self.stirrups = read_bars(self.get("stirrups"), self.get("steel"))
        self.free = [edge for edge in EDGES if fields["edge_" + edge] == "free"]
        self.cantilever = len(self.free) == 3
        self.span = {axis: self._effective_span(axis) for axis in "xy"}
        self.shorter = "x" if within(self.span["x"], self.span["y"]) else "y"
        self.axes = self._spanning()
        self.two_way = self.axes == "xy"
        self.lowest = self.shorter if self.two_way else self.axes
        self.carrying = [edge for edge in EDGES if edge[0] in self.axes and edge not in self.free]
        self.gamma_n = 1.95 - 0.05 * self.h if self.cantilever and self.edition >= 2014 and self.h < 19 else 1.0
        self.self_weight = self._self_weight()
        self.g = self.self_weight + fields["finishes"] + self.get("walls", 0)

    def _effective_span(self, axis):
        if "l" + axis in self.fields:
            return self.get("l" + axis)
        supports = sum(edge not in self.free for edge in ends(axis))
        return self.get("clear_" + axis) + supports * min(self.get("support_width") / 2, 0.3 * self.h) / 100

    def _spanning(self):
        if self.type == "stair" or "spanning" in self.fields:
            return self.get("spanning", "x")
        for axis in "xy":
            if all(edge in self.free for edge in ends(OTHER[axis])):
                return axis
        long_and_narrow = not self.free and not within(max(self.span.values()), 2 * min(self.span.values()))
        return self.shorter if self.type == "lattice" or long_and_narrow else "xy"

    @property
    def slope(self):
        """1/cos θ of a stair's flight."""
        return hypot(self.get("riser"), self.get("tread")) / self.get("tread")

    def _self_weight(self):
        if self.type == "stair":
            return 0.25 * (self.h * self.slope + self.get("riser") / 2)
        void = (1 - self.bw / self.strip) ** len(self.axes) * (self.h - self.hf)
        filler = 0.3 if self.get("filler_weight") == "EPS" else self.get("filler_weight", 0)
        return (25 * (self.h - void) + filler * void) / 100

    def load(self, combination):
        permanent, live = self.combinations[combination]
        return permanent * self.g + live * self.live

    def neighbours(self, edge):
        """Each slab that `edge` continues into, with its own name for that edge."""
        if self.get("edge_" + edge) in SUPPORTS:
            return []
        others = [self.floor[name] for name in names(self.get("edge_" + edge))]
        return [(slab, back) for slab in others for back in EDGES if self.get("id") in names(slab.get("edge_" + back))]

    def is_rib_side(self, edge):
        return self.ribs and edge[0] not in self.axes

    @cached_property
    def supports(self):
        """Each edge as it is solved."""

        def support(edge):
            if self.get("edge_" + edge) in SUPPORTS:
                return self.get("edge_" + edge)
            loose = any(slab.cantilever or slab.is_rib_side(back) for slab, back in self.neighbours(edge))
            return "simple" if (loose or self.is_rib_side(edge)) and not self.cantilever else "fixed"

        return {edge: support(edge) for edge in EDGES}

    def fixed(self, edge):
        return self.supports[edge] == "fixed"

    def fixed_ends(self, axis):
        return sum(map(self.fixed, ends(axis)))

    def backs_cantilever(self, edge):
        return any(slab.cantilever for slab, _ in self.neighbours(edge))

    @cached_property
    def hogging(self):
        """The edges whose top bars are checked."""
        return [edge for edge in EDGES if (edge in self.carrying and self.fixed(edge)) or self.backs_cantilever(edge)]

    @property
    def sagging(self):
        return [] if self.cantilever else list(self.axes)

    @property
    def solid_on_four_supports(self):
        return self.type == "solid" and not self.free

    @cached_property
    def bars(self):
        found = {}
        for axis in "xy":
            wires = truss_wires(self.get("truss")) if axis == self.lowest else ()
            found[axis] = Bars((*read_bars(self.get("bottom_" + axis), self.get("steel"), self.strip), *wires))
        for edge in EDGES:
            declared = (slab.get("top_" + at) for slab, at in [(self, edge), *self.neighbours(edge)])
            found[edge] = read_bars(next(filter(None, declared), None), self.get("steel"), self.strip)
        return found

    @cached_property
    def sections(self):
        return {place: self._section(place) for place in self.bars}

    def _section(self, place):
        axis, bars, hogging = place[0], self.bars[place], place in EDGES
        if hogging:
            outside = self.cover_top
        else:
            outside = self.cover + self.stirrups.phi + (0 if axis == self.lowest else self.bars[self.lowest].phi)
        between_zeros = self.span[axis] * (2 if self.cantilever else (1, 0.75, 0.6)[self.fixed_ends(axis)])
        flange = min(self.strip, self.bw + 20 * between_zeros)
        return Section(self.concrete, self.bw, self.h, bars, self.h - outside - bars.phi / 2, hogging, flange, self.hf)

    def shear_section(self, edge):
        return self.sections[edge if edge in self.hogging else edge[0]]

    @property
    def ribs_are_beams(self):
        return self.ribs and self.strip > 65 and not (self.strip <= 90 and self.bw > 12)

    @property
    def least_thickness(self):
        """Of a solid slab with this use."""
        roof, floor = (5, 7) if self.edition == 2003 else (7, 8)
        if self.use == "garage":
            return 10 if self.get("vehicle_weight", 30) <= 30 else 12
        return roof if self.use in ("roof", "roof_solar", "ceiling") else floor
