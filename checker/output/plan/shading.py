"""The moments and the displacement of a floor's model, as bands of colour. Imported only for a floor in plan."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats
from ...bindings.floor.solving import forces_of
from ...mechanics.floor.outputs import Fields
from ..drawings.geometry import Point
from ..drawings.placed import placement_of
from .canvas import Canvas
from .contours import Contours
from .shapes import Shape
from .views import Scale, Shading, scale_of

_CM = 100
_PEAKS_LEFT_OUT = 1.0
"""The percentage of the points that a scale of moments need not reach: at a column, no mesh settles the peak."""
_NOISE = 0.03
"""The share of the first band that is left white."""
_STRAY = 0.35
"""How far a contour may be from the true one, in the units of the drawing."""


class _Solved(NamedTuple):
    origin: Point
    fields: Fields
    contours: Contours


def shadings_of(shapes: Sequence[Shape], canvas: Canvas) -> dict[str, Shading]:
    """By view, where some structure of the floor was solved for it."""
    found = {}
    if design := _solved(shapes, "elastic_d"):
        moments = np.concatenate([own.fields.moments[:, :2] for own in design])
        sagging, hogging = (
            scale_of([max(np.percentile(sign * moments, 100 - _PEAKS_LEFT_OUT), 0)]) for sign in (1, -1)
        )
        layers = (
            f"<g class=along-{way}>{_bands(design, _moment(bars, 1), sagging, 'slab', canvas)}"
            f"{_bands(design, _moment(bars, -1), hogging, 'hogging', canvas)}</g>"
            for bars, way in enumerate("xy")
        )
        found["moments"] = Shading("".join(layers), {"slab": sagging, "hogging": hogging})
    if lasting := _solved(shapes, "elastic_qp"):
        scale = scale_of(_displacement(own.fields).max() for own in lasting)
        found["deflection"] = Shading(_bands(lasting, _displacement, scale, "slab", canvas), {"slab": scale})
    return found


def _solved(shapes: Sequence[Shape], solution: str) -> list[_Solved]:
    problems = {
        (placement.plan.origin, code): None
        for slab in (shape.member.workings for shape in shapes if shape.member.kind == "slab")
        if (placement := placement_of(slab)) and not math.isnan(code := slab.raw(solution))
    }
    solved = ((origin, forces.fields) for origin, code in problems if (forces := forces_of(code)))
    return [_Solved(origin, fields, Contours(fields.points, fields.triangles)) for origin, fields in solved]


def _moment(bars: int, sign: int) -> Callable[[Fields], Floats]:
    return lambda fields: sign * fields.moments[:, bars]


def _displacement(fields: Fields) -> Floats:
    return fields.displacement * _CM


def _bands(
    solved: Sequence[_Solved], read: Callable[[Fields], Floats], scale: Scale, style: str, canvas: Canvas
) -> str:
    """Each band is drawn over the one before."""

    def rings(level: float) -> Iterator[tuple[Point, ...]]:
        for (left, bottom), fields, contours in solved:
            for ring in contours.rings(read(fields), level, _STRAY / canvas.scale):
                yield tuple((x + left, y + bottom) for x, y in ring)

    levels = (_NOISE * scale.limits[0], *scale.limits[:-1])
    return "".join(canvas.area(rings(level), f"band {style} t{shade}") for shade, level in enumerate(levels))
