"""A span's longitudinal bars: bottom, top and skin, by layers."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
import shapely

from ....base.arrays import Floats, Ints, Mask
from ..plan.account import Account
from ..plan.lines import NEAR
from ..plan.parts import Floor, Span
from .legs import NONE, Legs, state_cover, written
from .stirrups import read_stirrups

_SHORTEST_LEG = 0.3
_MIDDLE = (0.4, 0.5, 0.6)
_ALL_ALONG = (0.15, 0.3, 0.5, 0.7, 0.85)
_CHORD = 0.3
"""The share of the depth, at the top and at the bottom, in which bars are not skin bars."""
_WIDEST_SET = 0.45
_LAYER_GAP = 0.06
"""A bar further than this from the layer before it belongs to the skin."""
_LOOSE_LAYER = 0.03


class BeamBars:
    """`own` are the legs along the span and within its section, but for a slab's that happen to lie there."""

    def __init__(self, span: Span, table: Legs, floor: Floor, account: Account) -> None:
        self.span, self.table, self.floor, self.account = span, table, floor, account
        axis, near = span.axis, table.near(span.footprint)
        heights = table.heights(near, span.solid, axis.middle).mean(axis=1)
        is_along = np.abs(table.direction[near, :2] @ axis.along) > 0.98 * np.cos(np.radians(span.solid.slope))
        inside = (
            (np.abs(table.offsets(near, axis)).min(axis=1) < span.width / 2)
            & (heights > span.bottom)
            & (heights < span.top)
        )
        kept = is_along & inside & ~table.is_link[near] & (table.length[near] > _SHORTEST_LEG)
        kept[kept] = [not self._is_of_slab(leg) for leg in near[kept]]
        self.own, self.height = near[kept], heights[kept]
        self.reach = np.sort(table.stations(self.own, axis), axis=1)

    def _is_of_slab(self, leg: int) -> bool:
        """Whether it is one of a set that goes on across a slab: the next has its size, level and length."""
        table, axis = self.table, self.span.axis
        middle = table.ends[leg].mean(axis=0)
        near = table.near(shapely.points(middle[:2]).buffer(_WIDEST_SET))
        shift = table.ends[near].mean(axis=1) - middle
        twins = near[
            (table.radius[near] == table.radius[leg])
            & (np.abs(shift[:, 2]) < table.radius[leg] / 2)
            & (np.abs(shift[:, :2] @ axis.along) < NEAR)
            & (np.abs(table.length[near] - table.length[leg]) < NEAR)
            & (np.abs(table.offsets(near, axis)).min(axis=1) > self.span.width / 2)
        ]
        points = shapely.points(table.ends[twins, :, :2].mean(axis=1))
        return any(not shapely.intersects([span.footprint for span in self.floor.spans], each).any() for each in points)

    def read(self) -> None:
        span, length = self.span, self.span.axis.length
        cover = read_stirrups(span, self.table)
        if not len(self.own):
            return
        lower, upper = self._chord(self.height - span.bottom), self._chord(span.top - self.height)
        bottom = self._least(lower, [(share * length,) * 2 for share in _MIDDLE])
        self._state("bottom", bottom, 1)
        self._state("top_span", self._least(upper, [(share * length,) * 2 for share in _ALL_ALONG]), -1, cut=False)
        for end, face in enumerate(span.faces):
            # Counted where they both enter the support and run on into the span.
            stretch = np.array([face - min(face / 2, 0.05), face + min(span.top - span.bottom, length / 10)])
            stretch += 0 if face else length / 10
            top = self._least(upper, [tuple(sorted(length - stretch if end else stretch))])
            self._state(f"top_{end + 1}", top, -1)
            self._ending(end, bottom, top)
        self._skin(self._least(~lower & ~upper, [(length / 2,) * 2]))
        self._cover(cover, bottom)

    def _chord(self, depths: Floats) -> Mask:
        """The bars in the layers at one face, given their depths from it."""
        limit = _CHORD * (self.span.top - self.span.bottom)
        levels = np.unique(depths[depths < limit])
        gaps = np.flatnonzero(np.diff(levels) > _LAYER_GAP)
        return depths <= levels[gaps[0]] if len(gaps) else depths < limit

    def _least(self, among: Mask, stretches: Sequence[tuple[float, ...]]) -> Mask:
        """Of the bars that run the whole of each stretch, those with the least area."""
        sets = [among & (self.reach[:, 0] <= first) & (self.reach[:, 1] >= last) for first, last in stretches]
        return min(sets, key=lambda found: float((self.table.radius[self.own[found]] ** 2).sum()))

    def _state(self, field: str, found: Mask, inwards: int, cut: bool = True) -> None:
        table = self.table
        order = np.argsort(inwards * self.height[found])
        legs, depths = self.own[found][order], inwards * self.height[found][order]
        layers = np.split(legs, np.flatnonzero(np.diff(depths) > 3 * table.radius[legs][1:]) + 1)
        self.span.values[field] = " | ".join(self._layer(layer, cut) for layer in layers if len(layer)) or NONE
        table.count(legs)

    def _layer(self, legs: Ints, cut: bool) -> str:
        table = self.table
        counts = Counter((table.size(leg), round(table.wires[table.bar[leg]].length, 2) * cut) for leg in legs)
        groups = sorted(counts.items(), key=lambda group: (-group[0][0].diameter, -group[0][1]))
        return " + ".join(written(size, count=count, length=length) for (size, length), count in groups)

    def _ending(self, end: int, bottom: Mask, top: Mask) -> None:
        """How the bars end at a support: in hooks at the last one, and not at all at one that the beam runs over."""
        span, table = self.span, self.table
        tip, outwards = (span.axis.end, span.axis.along) if end else (span.axis.start, -span.axis.along)
        past = self.reach[:, 1] - span.axis.length if end else -self.reach[:, 0]
        onward = (other for other in self.floor.spans if other is not span and other.axis.is_parallel(span.axis))
        if any(other.axis.shape.dwithin(shapely.points(tip), NEAR) for other in onward):
            stopping = self.own[top & (past < span.faces[end] + NEAR)]
            if not all(table.is_hooked(leg, outwards) for leg in stopping):
                self.account.doubt(span.solid.element, "top_bars_stop")
        elif span.faces[end]:
            for field, found in (("hooks", bottom), ("top_hooks", top)):
                if len(arriving := self.own[found & (past > -span.faces[end])]):
                    is_hooked = all(table.is_hooked(leg, outwards) for leg in arriving)
                    span.values[field] = "yes" if is_hooked and span.values.get(field) != "no" else "no"

    def _skin(self, found: Mask) -> None:
        legs = self.own[found]
        is_left = self.table.offsets(legs, self.span.axis).mean(axis=1) > 0
        fewer = min((legs[is_left], legs[~is_left]), key=len)
        self.span.values["skin"] = self._layer(fewer, cut=False) or NONE
        self.table.count(legs)

    def _cover(self, cover: tuple[float, float] | None, bottom: Mask) -> None:
        """`cover` is that of the stirrups, with their diameter. The rules take the bars to lie right inside them."""
        span, radius = self.span, self.table.radius[self.own]
        if cover is None:
            return
        state_cover(span, cover[0], self.account)
        clear = (self.height - radius - span.bottom)[bottom].min(initial=np.inf) - sum(cover)
        if bottom.any() and clear > _LOOSE_LAYER * (span.top - span.bottom):
            self.account.doubt(span.solid.element, "bars_deeper")
