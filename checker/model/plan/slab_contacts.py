"""What lies along each side of a slab, and under it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely

from ..cells.coordinates import Point
from .points import along_and_off, direction_of, edges_of, pair
from .records import TOLERANCE, Beam, Plan, Side, Slab, Wall
from .shapes import EXACT, Shape, axis_of, near, polygon_of, section_of

_FACINGS = ("x2", "y2", "x1", "y1")
_DIAGONAL = 1e-6  # A side at 45° faces x, whatever the rounding.


def with_slab_contacts(plan: Plan) -> Plan:
    """Every side is left `free`: `supports.py` says how it is held."""
    polygons = list(map(polygon_of, plan.slabs))
    sections = list(map(section_of, plan.columns))
    beams, walls = (near(polygons, list(map(axis_of, lines)), EXACT) for lines in (plan.beams, plan.walls))
    columns = near(polygons, sections, TOLERANCE)
    bare = [list(_sides(slab)) for slab in plan.slabs]
    across = {(side.end, side.start): index for index, sides in enumerate(bare) for side in sides}
    slabs = []
    for index, (slab, polygon) in enumerate(zip(plan.slabs, polygons, strict=True)):
        sides = [
            replace(
                side,
                neighbour=across.get((side.start, side.end)),
                beam=next((other for other in beams[index] if _runs_along(side, plan.beams[other])), None),
                wall=next((other for other in walls[index] if _runs_along(side, plan.walls[other])), None),
                column=next((o for o in columns[index] if sections[o].buffer(TOLERANCE).covers(axis_of(side))), None),
            )
            for side in bare[index]
        ]
        inside = polygon.buffer(-EXACT)
        on_beams = {side.beam for side in sides} | set(_under(inside, plan.beams, beams[index]))
        on_walls = {side.wall for side in sides} | set(_under(inside, plan.walls, walls[index]))
        slabs.append(
            replace(
                slab,
                sides=tuple(sides),
                beams=tuple(other for other in beams[index] if other in on_beams),
                walls=tuple(other for other in walls[index] if other in on_walls),
                columns=tuple(other for other in columns[index] if not plan.columns[other].beams),
            )
        )
    holding = (
        replace(column, slabs=tuple(at for at, slab in enumerate(slabs) if index in slab.columns))
        for index, column in enumerate(plan.columns)
    )
    return replace(plan, slabs=tuple(slabs), columns=tuple(holding))


def with_notches(plan: Plan) -> Plan:
    """Outlines anticlockwise, with the openings that reach them cut out, and the other openings merged."""
    slabs = []
    for slab in plan.slabs:
        concrete = shapely.orient_polygons(max(shapely.get_parts(polygon_of(slab)), key=shapely.area))
        outline, *openings = (tuple(map(pair, ring.coords[:-1])) for ring in (concrete.exterior, *concrete.interiors))
        slabs.append(replace(slab, outline=outline, openings=tuple(openings)))
    return replace(plan, slabs=tuple(slabs))


def _sides(slab: Slab) -> Iterator[Side]:
    """With the concrete on their left."""
    for start, end in edges_of(slab.outline):
        yield Side(start, end, _facing(start, end, slab.angle))
    for opening in slab.openings:
        yield from (Side(start, end, None) for start, end in edges_of(opening))


def _facing(start: Point, end: Point, angle: float) -> str:
    quarters = (direction_of(start, end) - math.pi / 2 - angle) / (math.pi / 2)
    nearest_x = 2 * round(quarters / 2)
    return _FACINGS[(nearest_x if abs(quarters - nearest_x) <= 0.5 + _DIAGONAL else round(quarters)) % 4]


def _runs_along(side: Side, line: Beam | Wall) -> bool:
    along, off = along_and_off([side.start, side.end], line.start, line.end)
    return bool(abs(off).max() <= EXACT and 0 <= along.mean() <= math.dist(line.start, line.end))


def _under(inside: Shape, lines: Sequence[Beam | Wall], candidates: Sequence[int]) -> Iterator[int]:
    return (index for index in candidates if inside.intersection(axis_of(lines[index])).length > TOLERANCE)
