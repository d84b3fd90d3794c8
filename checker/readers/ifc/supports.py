"""Where the beams, walls and columns lie around a slab, which tells what its outline measures."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .meshes import mesh_all, parts_of, pieces_of, shadow
from .progress import Progress
from .shape import Shape

TOUCHING = 0.015
_WIDEST = 1.2
_PROBES = (-0.35, -0.2, 0.0, 0.2, 0.35)
_INSIDE = 0.1
_WHOLE_EDGE = 0.95
_END_ON = 0.2
"""Beams that only end at an edge touch less of it than this."""


@dataclass(frozen=True)
class Bearing:
    """A support along one edge: its width, and how far the slab runs onto it."""

    width: float
    overlap: float


@dataclass(frozen=True)
class Seating:
    """The bearings found, by edge, and the distances between them. `crossed`: a support lies under the panel.

    `partial` gives the edges that a support runs along only in part, with the share of their length that it holds.
    """

    bearings: dict[str, Bearing]
    clear: tuple[float, float]
    crossed: bool
    partial: dict[str, float]


class Supports:
    """The footprints of all that could carry a slab."""

    def __init__(self, model: Any, progress: Progress | None) -> None:
        import shapely

        elements = [each for kind in ("IfcBeam", "IfcWall", "IfcColumn") for each in model.by_type(kind)]
        elements = list(filter(_can_carry, elements))
        drawn = {part.id(): part for each in elements for part in (each, *parts_of(each))}
        meshes = mesh_all(model, list(drawn.values()), progress, cut_openings=False)
        bodies = [(each, body) for each in elements for body in pieces_of(each, meshes)]
        self.tree = shapely.STRtree([shadow(body) for _, body in bodies])
        self.bottoms = np.array([body[:, :, 2].min() for _, body in bodies])
        self.tops = np.array([body[:, :, 2].max() for _, body in bodies])
        self.is_column = np.array([each.is_a("IfcColumn") for each, _ in bodies], dtype=bool)

    def under(self, shape: Shape) -> Seating:
        import shapely

        plan, (bottom, top) = shape.plan, shape.levels
        near = self.tree.query(shapely.Point(plan.centre).buffer(np.hypot(*plan.sizes) / 2 + _WIDEST))
        # An upstand beam counts; a wall that stands on the slab does not.
        near = near[(self.bottoms[near] < top - TOUCHING) & (self.tops[near] > bottom - TOUCHING)]
        local = shapely.transform(self.tree.geometries[near], lambda points: (points - plan.centre) @ plan.axes.T)
        lines, columns = (
            shapely.union_all(shapely.make_valid(local[~self.is_column[near]])),
            local[self.is_column[near]],
        )

        bearings, faces, partial = {}, {}, {}
        holders = shapely.union_all([lines, *shapely.make_valid(columns)]).buffer(2 * TOUCHING)
        for edge, axis, sign in (("x1", 0, -1), ("x2", 0, 1), ("y1", 1, -1), ("y2", 1, 1)):
            faces[edge] = sign * plan.sizes[axis] / 2
            share = _share_held(holders, plan.sizes, axis, sign)
            if share < _WHOLE_EDGE and _share_held(lines.buffer(2 * TOUCHING), plan.sizes, axis, sign) > _END_ON:
                partial[edge] = share
            elif bearing := _bearing(lines, plan.sizes, axis, sign):
                bearings[edge] = bearing
                faces[edge] -= sign * bearing.overlap
        panel = shapely.box(faces["x1"], faces["y1"], faces["x2"], faces["y2"])
        crossed = lines.intersects(panel.buffer(-_INSIDE)) or shapely.within(columns, panel.buffer(TOUCHING)).any()
        return Seating(bearings, (faces["x2"] - faces["x1"], faces["y2"] - faces["y1"]), bool(crossed), partial)


def _can_carry(element: Any) -> bool:
    """Not a partition, nor a rib that is part of a slab."""
    from ifcopenshell.util.element import get_aggregate, get_pset

    whole: Any = get_aggregate(element)
    is_rib = whole is not None and whole.is_a("IfcSlab")
    return not is_rib and get_pset(element, "Pset_WallCommon", "LoadBearing") is not False


def _share_held(holders: Any, sizes: tuple[float, float], axis: int, sign: int) -> float:
    import shapely

    ends = np.outer([-0.5, 0.5], sizes)
    ends[:, axis] = sign * sizes[axis] / 2
    return float(holders.intersection(shapely.LineString(ends)).length / sizes[1 - axis])


def _bearing(lines: Any, sizes: tuple[float, float], axis: int, sign: int) -> Bearing | None:
    """Cut across the edge at several places; most of the cuts must meet a support there."""
    import shapely

    found = []
    for share in _PROBES:
        ends = np.full((2, 2), share * sizes[1 - axis])
        ends[:, axis] = sign * (sizes[axis] / 2 + np.array([-2, 2]) * _WIDEST)
        for piece in shapely.get_parts(shapely.line_merge(lines.intersection(shapely.LineString(ends)))):
            outward = sign * shapely.get_coordinates(piece)[:, axis] - sizes[axis] / 2
            if outward.min() <= TOUCHING and outward.max() >= -TOUCHING and piece.length <= _WIDEST:
                found.append((piece.length, -outward.min()))
                break
    return Bearing(*map(float, np.median(found, axis=0))) if 2 * len(found) > len(_PROBES) else None
