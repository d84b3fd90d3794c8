"""A stair from the side, to scale. Sizes are in cm."""

import math

from ...results.workings import Workings
from ..phrases import phrase
from .geometry import Point
from .svg import Drawing, dimension, equation, label, path, size

_WIDTH, _ROOM_X, _ROOM_Y, _TOP, _CM, _MOST_STEPS = 400, 320, 150, 8, 100, 60


def stair_profile(slab: Workings) -> Drawing | None:
    h, riser, tread = (size(slab, name) for name in ("h", "riser", "tread"))
    span, start, flight = (size(slab, name) * _CM for name in ("lx", "flight_start", "flight"))
    if slab.value("type") != "stair" or not (h and riser and tread and span and flight):
        return None
    rise, count = flight * riser / tread, min(max(round(flight / tread), 1), _MOST_STEPS)
    waist = h * math.hypot(riser, tread) / tread
    # The soffit leaves each landing where the waist, measured upright, meets the landing's thickness.
    shift = (waist - h) * tread / riser
    outline: list[Point] = [(0, 0), (start, 0)]
    for step in range(count):
        level = rise * (step + 1) / count
        outline += [(start + flight * step / count, level), (start + flight * (step + 1) / count, level)]
    outline += [
        (span, rise),
        (span, rise - h),
        (min(start + flight + shift, span), rise - h),
        (start + shift, -h),
        (0, -h),
    ]
    scale = min(_ROOM_X / span, _ROOM_Y / (rise + h))
    left, foot = (_WIDTH - span * scale) / 2, _TOP + (rise + h) * scale + 22
    shapes = [
        path("concrete", [(left + x * scale, _TOP + (rise - y) * scale) for x, y in outline], closed=True),
        dimension((left + start * scale, foot), (left + (start + flight) * scale, foot), equation(slab, "flight")),
        label(_WIDTH / 2, foot + 18, " · ".join(equation(slab, name) for name in ("h", "riser", "tread"))),
    ]
    return Drawing(_WIDTH, foot + 24, "".join(shapes), phrase("stair_profile", slab.lang))
