"""A beam's solid as straight pieces, each with its section and what its properties state."""

import math
from collections.abc import Sequence

import numpy as np
import shapely

from ..properties import mapping
from ..section import CM, centimetres
from .account import Account
from .lines import NEAR, TOUCH, Line, Shape
from .parts import Plate, Strip
from .solids import Solid
from .stated_values import StatedValues
from .strips import axes_of

_STATIONS = (0.15, 0.33, 0.5, 0.67, 0.85)
_HEIGHTS = np.linspace(0.1, 0.9, 9)
_SAME = 0.01
_COVERED = 0.3
"""A slab that lies on this much of a beam is cast with it."""


def beam_pieces(solid: Solid, plates: Sequence[Plate], stated: StatedValues, account: Account) -> list[Strip]:
    """Empty where the solid is not shaped like a beam. `plates` are the slabs that touch it."""
    values = stated.of_beam(solid.element)
    width, depth = (value * CM if (value := values.pop(name, None)) else None for name in ("width", "depth"))
    axes = axes_of(solid.footprint, width)
    if any(not axis.is_parallel(axes[0][0]) for axis, _ in axes):
        account.doubt(solid.element, "curved")
    pieces = []
    for axis, breadth in axes:
        piece = Strip(solid, axis, breadth, *solid.heights_at(axis.middle), dict(values))
        _measure(piece, plates, depth, account)
        drawn = piece.values["bw"] * CM, piece.values["h"] * CM
        if any(own and abs(own - size) > _SAME for own, size in zip((width, depth), drawn, strict=True)):
            account.guess(solid.element, "section_as_drawn")
        pieces.append(piece)
    return pieces


def _measure(piece: Strip, plates: Sequence[Plate], stated_depth: float | None, account: Account) -> None:
    solid, web, extra = piece.solid, piece.width, 0.0
    slabs = [
        plate.solid.heights_at(piece.axis.middle) if plate.solid.gradient.any() else (plate.bottom, plate.top)
        for plate in plates
    ]
    if not solid.is_prism:
        web, extra = _web(piece, slabs, account)
    is_whole = stated_depth is not None and abs(piece.top - piece.bottom - stated_depth) <= _SAME
    over = [(plate, top) for plate, (bottom, top) in zip(plates, slabs, strict=True) if bottom < piece.top + NEAR < top]
    covered = sum(plate.footprint.intersection(piece.footprint).area for plate, _ in over)
    if over and not is_whole and covered > _COVERED * piece.footprint.area:
        piece.top = min(top for _, top in over)
        account.guess(solid.element, "depth_with_slab")
    upright = piece.top - piece.bottom
    depth = upright * math.cos(math.atan(solid.gradient @ piece.axis.along))
    piece.values |= {"bw": round(centimetres(web), 1), "h": round(centimetres(depth), 1)}
    if (weight := (extra + web * (upright - depth)) * float(mapping()["concrete_weight"])) > 0.01:
        piece.values["dead"] = round(piece.values.get("dead", 0) + weight, 3)


def _web(piece: Strip, slabs: Sequence[tuple[float, float]], account: Account) -> tuple[float, float]:
    """The web's width and the area outside it. The piece takes its least depth. What slabs cut away is put back."""
    found = []
    for share in _STATIONS:
        section = piece.solid.section(piece.axis, share * piece.axis.length)
        section = section.intersection(shapely.box(-piece.width, piece.solid.bottom, piece.width, piece.solid.top))
        if section.area > 0:
            rise = (share - 0.5) * piece.axis.length * float(piece.solid.gradient @ piece.axis.along)
            found.append(_rectangle(shapely.transform(section, lambda points, rise=rise: points - (0, rise)), slabs))
    webs, bottoms, tops, areas = np.array(found).T
    if not webs.all():
        account.doubt(piece.solid.element, "beam_hole")
    web, shallowest = float(webs[webs > 0].min()) if webs.any() else piece.width, int((tops - bottoms).argmin())
    piece.bottom, piece.top = float(bottoms[shallowest]), float(tops[shallowest])
    if np.ptp(tops - bottoms) > 2 * _SAME:
        account.doubt(piece.solid.element, "varying_depth")
    elif web < piece.width - _SAME:
        account.guess(piece.solid.element, "web_alone")
    return web, max(0.0, float(areas.mean()) - web * (piece.top - piece.bottom))


def _rectangle(section: Shape, slabs: Sequence[tuple[float, float]]) -> tuple[float, float, float, float]:
    """A section's least width, its bottom and top, and its area."""
    left, bottom, right, top = section.bounds
    heights = bottom + _HEIGHTS * (top - bottom)
    clear = [height for height in heights if not any(low - TOUCH < height < high + TOUCH for low, high in slabs)]
    cuts = [Line(np.array([left, height]), np.array([right, height])).shape for height in clear or heights]
    return float(shapely.length(shapely.intersection(cuts, section)).min()), bottom, top, section.area
