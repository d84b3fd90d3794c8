"""A span's stirrups: their size, legs and spacing, and any closer ones at its ends."""

import numpy as np

from ....base.arrays import Floats
from ..plan.lines import NEAR, Line
from ..plan.parts import Span
from .curves import Wire
from .legs import Legs, written
from .spacing import widest_spacing

_UPRIGHT = 0.95
_LEAST_LEG = 0.4
"""The share of the depth that a stirrup's leg must span."""
_CLOSER = 0.9
_FEWEST_IN_ZONE = 3


def read_stirrups(span: Span, table: Legs) -> tuple[float, float] | None:
    """Returns their cover and their diameter, if there are any."""
    axis, depth = span.axis, span.top - span.bottom
    near = table.near(span.footprint)
    heights, stations = table.heights(near, span.solid, axis.middle), table.stations(near, axis).mean(axis=1)
    first, last = span.faces[0], axis.length - span.faces[1]
    is_leg = (np.abs(table.direction[near, 2]) > _UPRIGHT) & (table.length[near] > _LEAST_LEG * depth)
    inside = (heights.min(axis=1) > span.bottom) & (heights.max(axis=1) < span.top)
    inside &= np.abs(table.offsets(near, axis)).max(axis=1) < span.width / 2
    inside &= table.is_link[near] & (stations > first - NEAR) & (stations < last + NEAR)
    kept = is_leg & inside
    kept[kept] = [_is_square(table.wires[bar], axis) for bar in table.bar[near[kept]]]
    legs, stations = near[kept], stations[kept]
    if not len(legs):
        return None

    order = np.argsort(stations)
    sets = np.split(order, np.flatnonzero(np.diff(stations[order]) > NEAR) + 1)
    places = np.array([stations[each].mean() for each in sets])
    kinds = [(min((table.size(leg) for leg in legs[each]), key=lambda size: size.diameter), len(each)) for each in sets]

    def state(field: str, start: int, stop: int, stretch: tuple[float, float]) -> None:
        """The weakest of the stirrups from one to another, at their widest spacing."""
        size, count = min(kinds[start : stop + 1], key=lambda kind: kind[0].diameter ** 2 * kind[1])
        if spacing := widest_spacing(places[start : stop + 1], *stretch, window=depth):
            span.values[field] = written(size, spacing=spacing, legs=count)
            table.count(legs)

    closer = [_closer(places), _closer(-places[::-1])]
    start, stop = closer[0], len(places) - 1 - closer[1]
    state("stirrups", start, stop, (places[start] if closer[0] else first, places[stop] if closer[1] else last))
    if closer[0]:
        state("stirrups_1", 0, start, (first, places[start]))
        span.values["zone_1"] = round(float(places[start]), 2) if "stirrups_1" in span.values else None
    if closer[1]:
        state("stirrups_2", stop, len(places) - 1, (places[stop], last))
        span.values["zone_2"] = round(float(axis.length - places[stop]), 2) if "stirrups_2" in span.values else None

    own = near[inside & np.isin(table.bar[near], table.bar[legs])]
    levels, radius = table.heights(own, span.solid, axis.middle), table.radius[own, None]
    sides = span.width / 2 - np.abs(table.offsets(own, axis))
    return float((np.minimum(np.minimum(levels - span.bottom, span.top - levels), sides) - radius).min()), 2 * float(
        radius.max()
    )


def _is_square(wire: Wire, axis: Line) -> bool:
    """Whether a stirrup lies across a beam. Those of a beam that meets this one lie along it."""
    corners = wire.legs[:, :, :2].reshape(-1, 2) - axis.start
    return bool(np.ptp(corners @ axis.along) < np.ptp(corners @ axis.left))


def _closer(places: Floats) -> int:
    """How many gaps at the start are markedly less than the widest usual one."""
    gaps = np.diff(places)
    if len(gaps) <= _FEWEST_IN_ZONE:
        return 0
    count = int(np.argmax(gaps > _CLOSER * np.sort(gaps)[-2]))
    return count if count >= _FEWEST_IN_ZONE else 0
