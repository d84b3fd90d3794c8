"""What a slab's outline and supports say of it before any load: its area, its span, and whether it is a cantilever."""

import math
from collections.abc import Sequence
from functools import lru_cache

import networkx as nx
import numpy as np
import shapely

from ...base.arrays import Floats, object_of
from ...model.fields import EDGES
from ...model.plan.points import direction_of, in_axes
from ...model.plan.records import TOLERANCE, Beam, Placement, Plan, Slab, Wall
from ...model.plan.shapes import Shape, axis_of, polygon_of, section_of
from .geometry import loaded_edges

_GRID = 40
_ACROSS_RIBS = math.sin(math.radians(10))


def area(slab: Placement) -> float:
    return float(polygon_of(slab.member).area)


def edge_length(slab: Placement, edge: str) -> float:
    """Of the part of an edge that can hog, or else of all of it."""
    sides = [side for side in slab.member.sides if side.facing == edge]
    return float(sum(side.length for side in [side for side in sides if side.hogs] or sides))


def open_length(slab: Placement) -> float:
    return float(sum(slab.member.sides[index].length for index in loaded_edges(slab.member)))


def borne(slab: Placement, edge: str) -> bool:
    """Whether a side that faces this way passes shear to a support or to another slab."""
    return any(side.facing == edge and side.support != "free" for side in slab.member.sides)


@lru_cache(maxsize=2048)
def inner_supports(slab: Placement) -> bool:
    """Whether a beam or a wall runs under it, or along an opening."""
    own: Slab = slab.member
    inside = shapely.Polygon(own.outline).buffer(-TOLERANCE)
    return any(inside.intersects(axis_of(line)) for line in _lines_under(slab.plan, own, own.beams))


def is_panel(slab: Placement) -> bool:
    """A whole rectangle along its own axes, each of whose edges is all free or all on beams and walls."""
    own: Slab = slab.member
    lx, ly = np.ptp(in_axes(own.outline, own.angle), axis=0)
    if own.openings or own.columns or inner_supports(slab) or lx * ly - area(slab) > TOLERANCE * (lx + ly):
        return False
    edges = [
        [side for side in own.sides if side.facing == edge and (side.column is None or side.borne)] for edge in EDGES
    ]
    return all(all(side.borne for side in sides) or all(side.is_open for side in sides) for sides in edges)


def overhanging_share(slab: Placement) -> float:
    """The share of its area outside the hull of its supports, if its farthest point from them is on a free side."""
    own: Slab = slab.member
    polygon = polygon_of(own)
    supports = shapely.union_all(_supports(slab.plan_code, own)).intersection(polygon.buffer(TOLERANCE))
    if supports.is_empty:
        supports = shapely.union_all([axis_of(side) for side in own.sides if side.support != "free"])
    hull, grounded = supports.convex_hull, _grounded_beams(slab.plan_code)
    reach = [max(hull.distance(shapely.points([side.start, side.end]))) for side in own.sides]
    tips = [side for side, far in zip(own.sides, reach, strict=True) if far >= max(reach) - TOLERANCE]
    ends = [side for side in tips if hull.distance(axis_of(side)) > TOLERANCE] or tips
    hanging = any(side.is_open or (side.beam is not None and side.beam not in grounded) for side in ends)
    return float(polygon.difference(hull).area / polygon.area) if hanging else 0.0


def is_root(slab: Placement, edge: str) -> bool:
    """Whether an edge hogs over a support; or, in a slab that hangs from others alone, hogs at all."""
    hogging = [side for side in slab.member.sides if side.hogs]
    return any(side.facing == edge for side in [side for side in hogging if side.borne] or hogging)


def span(slab: Placement, spanning: str) -> float:
    """Twice the farthest that a point is from a support: a rectangle's shorter span, or twice a cantilever's length."""
    return float(2 * clearances(slab, spanning)[1].max())


@lru_cache(maxsize=2048)
def clearances(slab: Placement, spanning: str) -> tuple[Floats, Floats]:
    """Points of the slab in its own axes, and how far each is from what supports it in the way that it spans."""
    own: Slab = slab.member
    polygon, plan = polygon_of(own), slab.plan
    corners = in_axes(own.outline, own.angle)
    steps = [
        np.linspace(low, high, _GRID + 1) for low, high in zip(corners.min(axis=0), corners.max(axis=0), strict=True)
    ]
    grid = in_axes(np.stack(np.meshgrid(*steps), axis=-1).reshape(-1, 2), -own.angle)
    points = np.concatenate([grid[shapely.intersects_xy(polygon.buffer(1e-6), grid)], own.outline])
    # A slab that runs on into others with nothing beneath spans to their supports too.
    joined = [
        plan.slabs[side.neighbour]
        for side in own.sides
        if side.neighbour is not None and side.support != "free" and not side.borne
    ]
    slabs = [own, *joined]
    lines = [line for each in slabs for line in _grounded_lines(slab.plan_code, each)]
    if spanning != "xy":
        bars = own.angle + (math.pi / 2 if spanning == "y" else 0)
        lines = [
            line for line in lines if abs(math.sin(direction_of(line.start, line.end) - bars)) > _ACROSS_RIBS
        ] or lines
    local = in_axes(points, own.angle)
    found = [shapely.distance(shapely.points(points), shapely.union_all(list(map(axis_of, lines))))] if lines else []
    # Along the bars, so that a bay of columns spans its side and not its diagonal.
    columns = {index for each in slabs for index in each.columns}
    found += [np.abs(local - in_axes([plan.columns[index].at], own.angle)).max(axis=1) for index in columns]
    if not found:
        held = shapely.union_all([axis_of(side) for side in own.sides if side.support != "free"])
        found = [shapely.distance(shapely.points(points), held)]
    return local, np.min(found, axis=0)


def local_spans(slab: Placement, spanning: str, points: Floats) -> Floats:
    """At each point, the span of the widest bay that holds it."""
    centres, radii = clearances(slab, spanning)
    step = np.ptp(centres, axis=0).max() / _GRID
    local = in_axes(points, slab.member.angle)
    spans = np.zeros(len(points))
    for part in np.array_split(np.arange(len(points)), 1 + len(points) // 500):
        in_x, in_y = (np.abs(local[part, axis, None] - centres[:, axis]) <= radii + step / 2 for axis in (0, 1))
        spans[part] = 2 * ((in_x & in_y) * radii).max(axis=1, initial=0)
    return np.asarray(np.maximum(spans, 2 * step))


def _supports(plan_code: float, slab: Slab) -> list[Shape]:
    columns = [section_of(object_of(plan_code).columns[index]) for index in slab.columns]
    return [*map(axis_of, _grounded_lines(plan_code, slab)), *columns]


def _grounded_lines(plan_code: float, slab: Slab) -> list[Beam | Wall]:
    return _lines_under(object_of(plan_code), slab, [at for at in slab.beams if at in _grounded_beams(plan_code)])


def _lines_under(plan: Plan, slab: Slab, beams: Sequence[int]) -> list[Beam | Wall]:
    return [*(plan.beams[index] for index in beams), *(plan.walls[index] for index in slab.walls)]


@lru_cache(maxsize=64)
def _grounded_beams(plan_code: float) -> frozenset[int]:
    """Those that reach a column or a wall, if need be through other beams. The rest hang from the slabs."""
    ground = -1
    graph = nx.Graph(
        (index, contact.index if contact.kind == "beam" else ground)
        for index, beam in enumerate(object_of(plan_code).beams)
        for contact in beam.contacts
    )
    return frozenset(nx.node_connected_component(graph, ground)) if ground in graph else frozenset()
