"""What a plan shows beside the members that are judged: bearing walls, loads and openings."""

from collections.abc import Iterator, Sequence

from ...model.plan.records import Plan
from ..drawings.geometry import Point, Ring
from ..drawings.svg import corners, path
from .canvas import Canvas

_POINT_LOAD, _MOST_CROSSED = 4, 4


def extent_of(structures: Sequence[Plan]) -> Iterator[Point]:
    return (point for plan in structures for wall in plan.walls for point in _moved((wall.start, wall.end), plan))


def scenery(structures: Sequence[Plan], canvas: Canvas) -> dict[str, str]:
    """The markup of each sort of thing that the floor has."""
    drawn: dict[str, list[str]] = {"wall": [], "load": [], "opening": []}
    for plan in structures:
        drawn["wall"] += (canvas.band(_moved((wall.start, wall.end), plan), wall.width, "wall") for wall in plan.walls)
        drawn["load"] += (_load(_moved(load.points, plan), canvas) for load in plan.loads)
        openings = (_moved(ring, plan) for slab in plan.slabs for ring in slab.openings if len(ring) == _MOST_CROSSED)
        drawn["opening"] += (canvas.area((ring[::2], ring[1::2]), "opening") for ring in openings)
    return {sort: "".join(shapes) for sort, shapes in drawn.items() if shapes}


def _load(points: Ring, canvas: Canvas) -> str:
    drawn = [canvas.point(point) for point in points]
    if len(drawn) == 1:
        x, y = drawn[0]
        drawn = corners(x - _POINT_LOAD, y - _POINT_LOAD, x + _POINT_LOAD, y + _POINT_LOAD)
    return path("load", drawn, closed=len(drawn) > 2)


def _moved(points: Ring, plan: Plan) -> Ring:
    return tuple((x + plan.origin[0], y + plan.origin[1]) for x, y in points)
