"""A slab's bars: by face, direction and side."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from ....base.arrays import Floats, Ints
from ..plan.account import Account
from ..plan.lines import NEAR, TOUCH, Line, bearing_of, centre_of
from ..plan.parts import Floor, Plate
from ..section import CM, centimetres
from .legs import NONE, Legs, state_cover, written
from .spacing import distinct, has_gap, widest_spacing

_SHORTEST_LEG = 0.3
_SHORTEST_CUT = 0.5
_CUTS = (0.4, 0.5, 0.6)
_MARGIN = 0.15
"""The share at each end of a cut in which bars may thin out."""
_INTO_SLAB = 0.25
"""How far top bars must run from a support's axis to count there."""
_ALIGNED = math.cos(math.radians(15))
_LOOSE_LAYER = 0.006


class _Set(NamedTuple):
    """The bars across a cut. `text` is None where they do not cover it, and `area` is by the metre."""

    area: float
    text: str | None
    legs: Ints


class SlabBars:
    """`own` are the legs in the slab's depth, but for those of its beams."""

    def __init__(self, plate: Plate, table: Legs, of_beams: Ints, account: Account) -> None:
        self.plate, self.table, self.account = plate, table, account
        near = np.setdiff1d(table.near(plate.outline), of_beams)
        heights = table.heights(near, plate.solid, plate.solid.centre)
        is_flat = (np.ptp(heights, axis=1) < 0.05 * table.length[near]) & (table.length[near] > _SHORTEST_LEG)
        inside = (
            is_flat & ~table.is_link[near] & (heights.min(axis=1) > plate.bottom) & (heights.max(axis=1) < plate.top)
        )
        inside[inside] = shapely.intersects(table.tree.geometries[near[inside]], plate.outline.buffer(-_INTO_SLAB / 2))
        self.own, self.height = (
            near[inside],
            dict(zip(near[inside].tolist(), heights[inside].mean(axis=1), strict=True)),
        )
        is_low = heights[inside].mean(axis=1) < (plate.bottom + plate.top) / 2 + TOUCH
        self.lower, self.upper = self.own[is_low], self.own[~is_low]
        self.upper_used: list[int] = []

    def read(self, floor: Floor) -> None:
        values = self.plate.values
        if "spanning" not in values:
            values["angle"] = self._angle()
        angle = math.radians(values["angle"])
        axes = {"x": np.array([math.cos(angle), math.sin(angle)]), "y": np.array([-math.sin(angle), math.cos(angle)])}
        bottoms = {name: self._middle(self.lower, along, "rib_spacing" in values) for name, along in axes.items()}
        for name, found in bottoms.items():
            self._state(f"bottom_{name}", found)
        inner = min((self._middle(self.upper, along) for along in axes.values()), key=lambda found: found.area)
        self._state("mesh" if values.get("type") in ("ribbed", "lattice") else "top_inner", inner)
        self.upper_used += inner.legs.tolist()
        self._sides(floor, axes)
        self._covers([found.legs for found in bottoms.values() if len(found.legs)])

    def _angle(self) -> float:
        """That of the greatest length of bottom bars."""
        legs = self.lower if len(self.lower) else self.own
        angles = np.array([bearing_of(direction) for direction in self.table.direction[legs, :2]])
        _, first, groups = np.unique(angles.round(), return_index=True, return_inverse=True)
        return float(angles[first[np.bincount(groups, self.table.length[legs]).argmax()]])

    def _middle(self, legs: Ints, along: Floats, by_rib: bool = False) -> _Set:
        """The least of the bars that run one way, over a few cuts about the middle."""
        outline, centre = self.plate.outline, centre_of(self.plate.outline)
        axis = Line(centre, centre + along)
        first, last = axis.extent(outline)
        legs = legs[np.abs(self.table.direction[legs, :2] @ along) > _ALIGNED]
        found = []
        for share in _CUTS:
            middle, reach = axis.at(first + share * (last - first)), axis.left * outline.length
            parts = shapely.get_parts(outline.intersection(Line(middle - reach, middle + reach).shape))
            cuts = [Line(*shapely.get_coordinates(part)[[0, -1]]) for part in parts if part.length > _SHORTEST_CUT]
            found += [self._across(legs, cut, 0, 0, by_rib) for cut in cuts]
        return min(found, key=lambda each: each.area, default=_Set(0, None, legs[:0]))

    def _sides(self, floor: Floor, axes: dict[str, Floats]) -> None:
        """Top bars: those into a neighbour go to the joint, and the others to the edge that they face."""
        edges: dict[str, list[_Set]] = {}
        joints: dict[Plate, list[_Set]] = {}
        others = [each for each in floor.plates if each is not self.plate and abs(each.top - self.plate.top) < TOUCH]
        for side, neighbour in _stretches(self.plate, others):
            legs = self.upper[np.abs(self.table.direction[self.upper, :2] @ side.left) > 0.5]
            found = self._across(legs, side, -_INTO_SLAB if neighbour else _INTO_SLAB / 4, _INTO_SLAB)
            self.upper_used += found.legs.tolist()
            name = max(axes, key=lambda name: abs(axes[name] @ side.left))
            facing = f"top_{name}{1 if axes[name] @ side.left > 0 else 2}"
            (joints.setdefault(neighbour, []) if neighbour else edges.setdefault(facing, [])).append(found)
        for field, sets in edges.items():
            self._state(field, min(sets, key=lambda each: each.area))
        for neighbour, sets in joints.items():
            least = min(sets, key=lambda each: each.area)
            if least.text is None:
                self.account.guess(self.plate.solid.element, "bars_in_part")
            elif not any({one, other} == {self.plate, neighbour} for one, other, _ in floor.joints):
                floor.joints.append((self.plate, neighbour, least.text))
                self.table.count(least.legs)

    def _across(self, legs: Ints, cut: Line, right: float, left: float, by_rib: bool = False) -> _Set:
        """The bars that cross a line and reach these offsets on either side of it."""
        table = self.table
        offsets, stations = table.offsets(legs, cut), table.stations(legs, cut)
        crossing = (offsets.min(axis=1) <= right) & (offsets.max(axis=1) >= left)
        legs, offsets, stations = legs[crossing], offsets[crossing], stations[crossing]
        positions = stations[:, 0] - offsets[:, 0] * np.diff(stations)[:, 0] / np.diff(offsets)[:, 0]
        is_on = (positions > 0) & (positions < cut.length)
        legs, positions = legs[is_on], positions[is_on]
        if not len(legs):
            return _Set(0, NONE, legs)
        sizes = [table.size(leg) for leg in legs]
        area, groups, used = 0.0, [], np.zeros(len(legs), dtype=bool)
        for size in sorted(set(sizes), key=lambda size: (-size.diameter, size.grade or "")):
            own = np.array([each == size for each in sizes])
            places = distinct(positions[own], size.diameter / 1000)
            square = float(np.abs(table.direction[legs[own], :2] @ cut.left).mean())
            length = float(np.median([table.wires[bar].length for bar in table.bar[legs[own]]]))
            if by_rib:
                rib = self.plate.values["rib_spacing"] * CM
                count = round(len(places) / max(1, math.ceil(cut.length / rib) - 1))
                spacing, text = count and rib / count, written(size, count=count, length=length)
            else:
                spacing = square * self._spacing(places, cut)
                text = written(size, spacing=spacing, length=length)
            if spacing:
                area, used = area + size.diameter**2 / spacing, used | own
                groups.append(text)
        return _Set(area, " + ".join(groups) or None, legs[used])

    def _spacing(self, places: Floats, cut: Line) -> float:
        """0 where the bars do not cover the cut."""
        stretch = _MARGIN * cut.length, (1 - _MARGIN) * cut.length
        spacing = widest_spacing(places, *stretch) or 0.0
        if spacing and has_gap(places, *stretch, spacing):
            self.account.doubt(self.plate.solid.element, "uneven_bars")
        return spacing

    def _state(self, field: str, found: _Set) -> None:
        if found.text is None:
            self.account.guess(self.plate.solid.element, "bars_in_part")
        else:
            self.plate.values[field] = found.text
            self.table.count(found.legs)

    def _covers(self, layers: Sequence[Ints]) -> None:
        plate, radius = self.plate, self.table.radius
        under = sorted(
            (min(self.height[leg] - radius[leg] for leg in legs) - plate.bottom, radius[legs].max()) for legs in layers
        )
        if under:
            state_cover(plate, under[0][0], self.account)
        if len(under) > 1 and under[1][0] > under[0][0] + 2 * under[0][1] + _LOOSE_LAYER:
            self.account.doubt(plate.solid.element, "bars_deeper")
        if self.upper_used:
            over = plate.top - max(self.height[leg] + radius[leg] for leg in self.upper_used)
            plate.values["cover_top"] = round(centimetres(over), 1)


def _stretches(plate: Plate, others: Sequence[Plate]) -> Iterator[tuple[Line, Plate | None]]:
    """The sides of an outline, with the slab on their left, cut where the neighbour changes."""
    others = [each for each in others if each.outline.dwithin(plate.outline, NEAR)]
    for start, end in pairwise(shapely.get_coordinates(shapely.orient_polygons(plate.outline).exterior)):
        side, rest = Line(start, end), Line(start, end).shape
        for other in others:
            shared = side.shape.intersection(other.outline.buffer(TOUCH))
            if shared.length > _SHORTEST_CUT:
                yield Line(*map(side.at, side.extent(shared))), other
                rest = rest.difference(other.outline.buffer(2 * TOUCH))
        for part in shapely.get_parts(rest):
            if part.length > _SHORTEST_CUT:
                yield Line(*map(side.at, side.extent(part))), None
