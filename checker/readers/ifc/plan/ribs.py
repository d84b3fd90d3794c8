"""The ribs of a slab, where the model draws them."""

import math
from collections.abc import Sequence

import numpy as np

from ..section import centimetres
from .lines import bearing_of, least_rectangle
from .parts import Plate, Values

_FEWEST_VOIDS = 3
_WIDEST_VOID = 1.5


def read_ribs(parts: Sequence[Plate]) -> Values:
    """The section of a slab that is thin over a regular pattern of voids, and nothing for any other."""
    depths = [round(part.top - part.bottom, 3) for part in parts]
    voids = [part for part, depth in zip(parts, depths, strict=True) if depth == min(depths) < max(depths)]
    boxes = [least_rectangle(void.footprint) for void in voids]
    if len(voids) < _FEWEST_VOIDS or np.median([width for _, width in boxes]) > _WIDEST_VOID:
        return {}
    axis, width = sorted(boxes, key=lambda box: box[0].length * box[1])[len(boxes) // 2]
    offsets = np.sort([axis.offset(other.middle) for other, _ in boxes])
    steps = np.diff(offsets)
    if not (steps > width / 2).any() or (spacing := float(np.median(steps[steps > width / 2]))) <= width:
        return {}
    angle = bearing_of(axis.along)
    along_x = abs(axis.along @ [math.cos(math.radians(angle)), math.sin(math.radians(angle))]) > 0.5
    # Ribs that taper are as wide as this at the top; what is not level under the slab is their sides.
    sides = voids[0].solid.footprint.area - sum(part.footprint.area for part in parts)
    taper = max(0.0, sides) / sum(void.footprint.length for void in voids)
    return {
        "h": centimetres(max(depths)),
        "hf": centimetres(min(depths)),
        "bw": round(centimetres(spacing - width - taper), 1),
        "rib_spacing": round(centimetres(spacing), 1),
        "spanning": "xy" if axis.length < 1.5 * width else "x" if along_x else "y",
        "angle": angle,
    }
