"""Concrete frames as IFC models, drawn as design programs draw them. Plan coordinates are to the axes, in metres."""

from itertools import pairwise, product

import numpy as np
import shapely

import lajecheck
from tests.readers.ifc.building import Building, rectangle

from lajecheck.readers.ifc.plan.read import read_plan  # isort: skip

STOREY = 3.0
FILL = {"use": "residential", "fck": 30, "exposure": "I", "cover": 2.5, "finishes": 1, "live": 2}


def band(start, end, width):
    return shapely.LineString([start, end]).buffer(width / 2, cap_style="flat")


class Frame(Building):
    """The whole model is turned by `turn` degrees and moved to `origin`.

    Beams stop at the faces of the columns drawn before them, and slabs at those of the beams too.
    """

    def __init__(self, folder, unit="m", schema="IFC4", turn=0, origin=(0, 0, 0)):
        super().__init__(folder, unit, schema)
        self.placing = {"turn": turn, "at": origin}
        self.drawn = {}

    def solid(self, kind, name, shape, depth, top, level, **attributes):
        rings = [[ring.coords[:-1] for ring in shapely.get_rings(part)] for part in shapely.get_parts(shape)]
        items = [self.prism(outline, depth, top, holes) for outline, *holes in rings]
        return self.element(kind, items, f"T{level}", Name=name, **self.placing, **attributes)

    def _clear(self, shape, level):
        return shape.difference(shapely.union_all(self.drawn.get(level, []), grid_size=1e-6), grid_size=1e-6)

    def column(self, name, at, bx=0.2, by=0.2, level=1, storeys=1):
        """Up to that level, from so many storeys below."""
        shape = shapely.Polygon(rectangle(bx, by, at[0] - bx / 2, at[1] - by / 2))
        for passed in range(level - storeys + 1, level + 1):
            self.drawn.setdefault(passed, []).append(shape)
        return self.solid("IfcColumn", name, shape, storeys * STOREY, level * STOREY, level)

    def beam(self, name, *points, bw=0.2, h=0.5, level=1, rise=0):
        """Through these points, with its top `rise` over the floor."""
        shape = self._clear(shapely.LineString(points).buffer(bw / 2, cap_style="flat", join_style="mitre"), level)
        self.drawn.setdefault(level, []).append(shape)
        return self.solid("IfcBeam", name, shape, h, level * STOREY + rise, level)

    def plate(self, name, outline, h=0.12, level=1, rise=0, holes=(), **attributes):
        shape = max(shapely.get_parts(self._clear(shapely.Polygon(outline, holes), level)), key=shapely.area)
        return self.solid("IfcSlab", name, shape, h, level * STOREY + rise, level, **attributes)

    def wall(self, name, start, end, level=1, height=STOREY, bears=None):
        """Standing on that level."""
        wall = self.solid("IfcWall", name, band(start, end, 0.14), height, level * STOREY + height, level)
        if bears is not None:
            self.describe(wall, "Pset_WallCommon", {"LoadBearing": bears})
        return wall

    def bar(self, diameter, *points):
        """In millimetres, through points in space."""
        line = self.new("IfcPolyline", [self.point(point) for point in points])
        disk = self.new("IfcSweptDiskSolid", line, diameter / 2000 * self.scale)
        return self.element("IfcReinforcingBar", [disk], Name=f"φ{diameter}", **self.placing)

    def grid(self, xs=(0, 4), ys=(0, 5), level=1, shear=0.0, slabs=True, tag=""):
        """A column at each crossing, a piece of beam for each span and a slab in each bay. `shear` skews it."""

        def at(x, y):
            return x + shear * y, y

        for number, (y, x) in enumerate(product(ys, xs), 1):
            self.column(f"P{tag}{number}", at(x, y), level=level)
        lines = [[at(x, y) for x in xs] for y in ys] + [[at(x, y) for y in ys] for x in xs]
        for number, line in enumerate(lines, 1):
            for ends in pairwise(line):
                self.beam(f"V{tag}{number}", *ends, level=level)
        for number, ((y0, y1), (x0, x1)) in enumerate(product(pairwise(ys), pairwise(xs)) if slabs else (), 1):
            self.plate(f"L{tag}{number}", [at(x0, y0), at(x1, y0), at(x1, y1), at(x0, y1)], level=level)
        return self

    def plan(self):
        return Plan(read_plan(self.save()))

    def check(self, fill=FILL, **options):
        return lajecheck.check(self.save(), fill=fill, suggest=False, lang="en", **options)


class Plan:
    """An import's rows by kind and id, and what it says."""

    def __init__(self, imported):
        self.rows = imported.rows
        self.notes, self.unused = (
            " ".join(text["en"] for text in each) for each in (imported.design.notes, imported.design.unused)
        )

    def of(self, kind, floor="T1"):
        return {
            row.values.get("id"): row.values for row in self.rows if (row.kind, row.values["floor"]) == (kind, floor)
        }


def members(result):
    """Each member's JSON, by its floor and id."""
    return {(each["floor"], each["id"]): each for each in result.to_dict(values=True)["designs"][0]["members"]}


def arc(centre, radius, first, last, steps=24):
    angles = np.radians(np.linspace(first, last, steps + 1))
    return [tuple(point) for point in centre + radius * np.c_[np.cos(angles), np.sin(angles)]]
