"""One span of a beam: its sections, its loads in kN/m, and the forces in its chain."""

from functools import cached_property
from math import nan

from tests.reference import solvers
from tests.reference.bars import read_bars
from tests.reference.loads import combinations
from tests.reference.materials import Concrete
from tests.reference.record import within
from tests.reference.sections import Section
from tests.reference.slab import SUPPORTS, names
from tests.reference.slab_forces import panel

FAR = {"1": "2", "2": "1"}


class Beam:
    def __init__(self, fields, standards, floor, slabs):
        """`floor` maps ids to beams, and is filled before any neighbour is asked for."""
        self.get, self.floor = fields.get, floor
        self.id, self.span, self.bw, self.h, self.cover = (fields[key] for key in ("id", "span", "bw", "h", "cover"))
        self.concrete = Concrete(fields, standards["nbr6118"])
        self.combinations = combinations(fields["use"])
        self.stirrups = read_bars(fields["stirrups"], self.get("steel"))
        self.supported = [end for end in "12" if self.support(end) != "free"]
        self.hogging = [end for end in "12" if self.support(end) == "fixed"]
        self.cantilever = len(self.supported) == 1
        self.places = self.hogging if self.cantilever else ["span", *self.hogging]
        self.deep = not within(2 * self.h, 100 * self.span)

        edges = [name.split(".") for name in names(fields["slabs"])] if "slabs" in fields else []
        self.carried = [(slabs[name], edge) for name, edge in edges]
        self.self_weight = 25 * self.bw * self.h / 1e4
        self.g = self.self_weight + self.get("dead", 0) + self._from_slabs("permanent")
        self.live = self.get("live", 0) + self._from_slabs("live")
        self.points = [(point["at"], point["dead"], point["live"]) for point in self.get("point_loads", ())]

    def _from_slabs(self, combination):
        return sum(panel(slab, combination).reactions[edge] for slab, edge in self.carried)

    def support(self, end):
        return self.get("end_" + end) if self.get("end_" + end) in SUPPORTS else "fixed"

    def neighbour(self, end):
        return self.floor.get(self.get("end_" + end))

    def load(self, combination):
        permanent, live = self.combinations[combination]
        return permanent * self.g + live * self.live

    @cached_property
    def sections(self):
        return {place: self._section(place) for place in ("span", "1", "2")}

    def _section(self, place):
        text = self.get("bottom" if place == "span" else "top_" + place)
        if text is None and place != "span" and self.neighbour(place):
            text = self.neighbour(place).get("top_" + FAR[place])
        bars = read_bars(text, self.get("steel"))
        face, first_moment = self.cover + self.stirrups.phi, 0
        for layer in bars.layers:
            first_moment += layer.area * (face + layer.phi / 2)
            face += layer.phi + max(2, bars.phi, 0.05 * self.get("aggregate_size", 19))
        d = self.h - (first_moment / bars.area if bars else face)
        between_zeros = self.span * (2 if self.cantilever else (1, 0.75, 0.6)[len(self.hogging)])
        flange = min(self.get("bf", self.bw), self.bw + 20 * between_zeros)
        return Section(self.concrete, self.bw, self.h, bars, d, place != "span", flange, self.get("hf", 0))

    @cached_property
    def chain(self):
        first = self
        while first.neighbour("1"):
            first = first.neighbour("1")
        spans = [first]
        while spans[-1].neighbour("2"):
            spans.append(spans[-1].neighbour("2"))
        return spans

    @property
    def heavily_live(self):
        live = self.live * self.span + sum(live for _, _, live in self.points)
        permanent = self.g * self.span + sum(dead for _, dead, _ in self.points)
        return live > permanent * (1 + 1e-9) or any(slab.live > 5 for slab, _ in self.carried)

    @cached_property
    def design(self):
        return self.effects("design")

    def effects(self, combination, caps=None):
        pattern = any(beam.heavily_live for beam in self.chain)
        found = solvers.chain(self.chain, *self.combinations[combination], pattern, caps)[self.chain.index(self)]
        return dict.fromkeys(found, nan) if self.deep else found
