"""Random chains of one-way slabs, with loads and capacities worked out from their fields alone. Units are m and kN."""

from dataclasses import dataclass
from math import hypot, pi, sqrt

import numpy as np

from tests.reference.dice import Dice

WIDTH = 7
COVER = 0.025
FACTOR = 1.4


@dataclass
class Strip:
    """`ends` are its edges, in the order of the chain."""

    fields: dict
    ends: tuple[str, str]

    @property
    def axis(self):
        return self.ends[0][0]

    @property
    def span(self):
        return self.fields["l" + self.axis]

    @property
    def width(self):
        return self.fields.get("rib_spacing", 100) / 100

    def support(self, end):
        return self.fields["edge_" + self.ends[end]]

    @property
    def overhang(self):
        return "free" in (self.support(0), self.support(1))

    def slope(self, x):
        """1/cos θ at each distance from the start."""
        fields = self.fields
        if fields["type"] != "stair":
            return np.ones_like(x)
        along = (x if self.ends[0] == "x1" else self.span - x) - fields["flight_start"]
        return np.where(
            (along > 0) & (along < fields["flight"]), hypot(fields["riser"], fields["tread"]) / fields["tread"], 1
        )

    def dead(self, x):
        fields, slope = self.fields, self.slope(x)
        h = fields["h"]
        if "bw" in fields:
            h = fields["hf"] + (h - fields["hf"]) * fields["bw"] / fields["rib_spacing"]
        return 0.25 * (h * slope + (slope > 1) * fields.get("riser", 0) / 2) + fields["finishes"]

    def rigidity(self):
        """Of the plain section, per metre. Every rib's flange is narrow enough to work in full."""
        fields = self.fields
        h, hf, web = (fields.get(name, default) / 100 for name, default in (("h", 0), ("hf", 0), ("bw", 100)))
        parts = [(web, h), (self.width - web, hf)]
        centroid = sum(b * t * t / 2 for b, t in parts) / sum(b * t for b, t in parts)
        inertia = sum(b * t**3 / 12 + b * t * (t / 2 - centroid) ** 2 for b, t in parts)
        return (0.8 + fields["fck"] / 400) * 5600e3 * sqrt(fields["fck"]) * inertia / self.width

    def capacity(self, bars, hogging):
        """Per metre, with the steel yielding."""
        size, spacing = (float(part) for part in bars.removeprefix("φ").split(" c/"))
        force = pi * size**2 / 4e6 / (spacing / 100) * 500e3 / 1.15
        compressed = self.fields.get("bw", 100) / 100 / self.width if hogging else 1
        depth = self.fields["h"] / 100 - COVER - size / 2000
        return force * (depth - force / (2 * 0.85 * self.fields["fck"] * 1e3 / 1.4 * compressed))


def random_strips(seed):
    """Solid slabs, ribs, joists and stairs, each turned any way, between simple, fixed or cantilevered ends."""
    dice = Dice(seed)
    live = dice.pick(1.5, 2, 2, 2, 8)
    strips = [_strip(dice, dice.between(2.2, 5), live) for _ in range(dice.pick(1, 2, 2, 3, 4))]
    outer = [dice.pick("simple", "simple", "fixed", "free") for _ in range(2)]
    for end in (0, 1):
        if outer[end] == "free":
            tip = _strip(dice, dice.between(0.6, 1.6), live, "solid")
            tip.fields |= dice.sometimes(0.5, edge_dead=(1.5,), edge_live=(2,), edge_moment=(1.1,))
            strips.insert(end * len(strips), tip)
    names = [outer[0], *(f"S{seed}n{number}" for number in range(len(strips))), outer[1]]
    for number, strip in enumerate(strips):
        before, own, after = names[number : number + 3]
        strip.fields |= {"id": own, "edge_" + strip.ends[0]: before, "edge_" + strip.ends[1]: after}
    _reinforce(dice, strips)
    return strips


def _strip(dice, span, live, kind=None):
    kind = kind or dice.pick("solid", "solid", "solid", "ribbed", "lattice", "stair")
    axis, other = "xy" if kind == "stair" else dice.pick("xy", "yx")
    fields = {"type": kind, "use": "office", "fck": dice.pick(25, 30, 35), "exposure": "II", "cover": COVER * 100}
    fields |= {"l" + axis: span, "l" + other: WIDTH, "spanning": axis, "h": dice.pick(10, 12, 14, 17)}
    fields |= {"finishes": dice.pick(1, 1.5, 2), "live": live, f"edge_{other}1": "free", f"edge_{other}2": "free"}
    if kind == "stair":
        fields |= {"riser": 17, "tread": 28, "flight_start": dice.pick(0, 0.2) * span, "flight": 0.6 * span}
    elif kind != "solid":
        fields |= {"h": dice.pick(20, 25), "hf": 5, "bw": 12, "rib_spacing": 36, "filler_weight": 0, "finishes": 2}
    return Strip(fields, tuple(dice.sample([axis + "1", axis + "2"], 2)))


def _reinforce(dice, strips):
    """Around what the spans need alone, so that many chains are near their capacity by one route or another."""

    def need(strip, share):
        load = FACTOR * (strip.dead(np.linspace(0, strip.span, 9)).mean() + strip.fields["live"])
        return load * strip.span**2 * (1.2 if strip.overhang else share)

    def bars(moment, h):
        area = moment * dice.uniform(0.75, 1.35) / (0.93 * (h / 100 - 0.03) * 43.5)
        return f"φ8 c/{min(40, max(4, round(50.27 / area, 1))):g}"

    for strip in strips:
        share = 1 / 10 if "simple" in (strip.support(0), strip.support(1)) else 1 / 14
        strip.fields["bottom_" + strip.axis] = bars(need(strip, share), strip.fields["h"])
    for number in range(len(strips) + 1):
        sides = [(strips[at], end) for at, end in ((number - 1, 1), (number, 0)) if 0 <= at < len(strips)]
        if sides[0][0].support(sides[0][1]) not in ("simple", "free"):
            top = bars(max(need(strip, 1 / 10) for strip, _ in sides), min(strip.fields["h"] for strip, _ in sides))
            for strip, end in sides:
                strip.fields["top_" + strip.ends[end]] = top
