"""Functions for a beam's columns and its layers of bars."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..base.arrays import Floats, map_codes
from ..language.types import RATIO, Function, Type, number_in
from ..mechanics.layers import layered_moment
from ..model.cells.bars import Bars
from .bars import BARS, amount, largest_diameter

COLUMN = Type("column_size")
_LENGTH, _AREA, _STRESS = map(number_in, ("m", "m2", "kN/m2"))


def _layers(bars: Floats, gap: Floats) -> tuple[Floats, Floats]:
    """By layer and row: the distance of each layer's axis from the outer face of the outermost, and its area."""
    count = int(np.nanmax(map_codes(bars, lambda found: len(found.layers)), initial=1))

    def each(read: Callable[[Any], float]) -> Floats:
        def of_layer(found: Bars, layer: int) -> float:
            return read(found.layers[layer]) if layer < len(found.layers) else 0.0

        return np.array([map_codes(bars, lambda found, at=at: of_layer(found, at)) for at in range(count)])  # type: ignore[misc]

    sizes, areas = each(largest_diameter), each(lambda layer: sum(map(amount, layer)))
    axes = np.cumsum(sizes + gap, axis=0) - gap - sizes / 2
    return np.where(areas == 0, axes[0], axes), areas


def _offsets(bars: Floats, gap: Floats) -> tuple[Floats, Floats]:
    """By layer and row: how far each layer lies inside the centroid of them all, and its share of the area."""
    axes, areas = _layers(bars, gap)
    shares = areas / areas.sum(axis=0)
    return axes - (axes * shares).sum(axis=0), shares


def _layered_moment(*columns: Floats) -> Floats:
    """The columns are the bars, the gap between their layers, their effective depth, area and yield stress; the depth,
    area and yield stress of the compression steel; and the section, as `layered_moment` takes it.
    """
    bars, gap, depth, area, strength, top_depth, top_area, top_strength, *section = columns
    offsets, shares = _offsets(bars, gap)
    depths, areas = np.vstack([depth - offsets, top_depth]), np.vstack([area * shares, top_area])
    return layered_moment(depths, areas, np.vstack([*[strength] * len(shares), top_strength]), *section)


BEAM_FUNCTIONS = {
    "column_along": Function((COLUMN,), _LENGTH, lambda sizes: map_codes(sizes, lambda size: size.along)),
    "column_across": Function((COLUMN,), _LENGTH, lambda sizes: map_codes(sizes, lambda size: size.across)),
    "bar_spread": Function((BARS, _LENGTH), _LENGTH, lambda bars, gap: np.abs(_offsets(bars, gap)[0]).max(axis=0)),
    "layered_moment": Function(
        (BARS, _LENGTH, *[_LENGTH, _AREA, _STRESS] * 2, _STRESS, RATIO, _LENGTH, _LENGTH, _LENGTH, _STRESS),
        number_in("kN.m"),
        _layered_moment,
        costly=True,
    ),
}
