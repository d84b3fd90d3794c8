"""A slab's forces, per metre, in a solved floor. Each leaves out the peaks at singular points, but for `peak_*`."""

import math
from collections.abc import Mapping

from ...mechanics.floor.analysis import Forces
from ...mechanics.floor.inputs import FACINGS, Facing
from ...mechanics.floor.outputs import Peak, SlabForces
from ...model.cells.bars import Bars
from ...model.plan.records import Placement
from ..bars import amount


def sagging(forces: Forces, slab: Placement, axis: str) -> float:
    return forces.slabs[slab.index].sagging["xy".index(axis)].regular


def peak_sagging(forces: Forces, slab: Placement, axis: str) -> float:
    return forces.slabs[slab.index].sagging["xy".index(axis)].value


def hogging(forces: Forces, design: Forces, slab: Placement, edge: str) -> float:
    """Where the bars vary along the edge, that of the pieces whose bars `design` loads most."""
    return max((peak.regular for peak in _hogging(forces, design, slab, edge)), default=0.0)


def peak_hogging(forces: Forces, slab: Placement, edge: str) -> float:
    return max((peak.value for peak in _hogging(forces, forces, slab, edge)), default=0.0)


def edge_bars(design: Forces, slab: Placement, edge: str) -> Bars | None:
    """Those of the piece that asks most of its steel; None if any piece's are unknown."""
    sides = zip(slab.member.sides, design.slabs[slab.index].side_hogging, strict=True)
    pieces = [(side.bars, peak.regular) for side, peak in sides if side.facing == edge and side.hogs]
    if not pieces or any(bars is None for bars, _ in pieces):
        return None
    bars: Bars = max(pieces, key=lambda piece: piece[1] / sum(map(amount, piece[0].groups)))[0]
    return bars


def inner_hogging(forces: Forces, slab: Placement, axis: str) -> float:
    return max(peak.regular for peak in inner_peaks(forces.slabs[slab.index], slab, axis))


def peak_inner_hogging(forces: Forces, slab: Placement, axis: str) -> float:
    return max(peak.value for peak in inner_peaks(forces.slabs[slab.index], slab, axis))


def twisting(forces: Forces, slab: Placement) -> float:
    return forces.slabs[slab.index].twisting.value


def shear(forces: Forces, slab: Placement, edge: str) -> float:
    return by_facing(forces.slabs[slab.index].shear, edge).regular


def peak_shear(forces: Forces, slab: Placement, edge: str) -> float:
    return by_facing(forces.slabs[slab.index].shear, edge).value


def inner_shear(forces: Forces, slab: Placement, axis: str) -> float:
    return forces.slabs[slab.index].inner_shear["xy".index(axis)].regular


def least_reaction(forces: Forces, slab: Placement, edge: str) -> float:
    """The mean over the walls along an edge, of both slabs that meet there: negative where they must hold it down."""
    plan, total, length = slab.plan, 0.0, 0.0
    for side, reaction in zip(slab.member.sides, forces.slabs[slab.index].side_reactions, strict=True):
        if side.facing == edge and side.borne and side.beam is None:
            total, length = total + reaction.least, length + side.length
            if side.neighbour is not None:
                theirs = zip(plan.slabs[side.neighbour].sides, forces.slabs[side.neighbour].side_reactions, strict=True)
                total += sum(own.least for other, own in theirs if (other.end, other.start) == (side.start, side.end))
    return total / length if length else 0.0


def by_facing(peaks: Mapping[Facing, Peak], edge: str) -> Peak:
    return peaks[FACINGS[FACINGS.index(edge)]]


def _hogging(forces: Forces, design: Forces, slab: Placement, edge: str) -> list[Peak]:
    own, sides = forces.slabs[slab.index], slab.member.sides
    held = [index for index, side in enumerate(sides) if side.facing == edge and side.hogs]
    bars = edge_bars(design, slab, edge) if len({sides[index].bars for index in held}) > 1 else None
    if bars is None:
        return [by_facing(own.hogging, edge)]
    return [own.side_hogging[index] for index in held if sides[index].bars == bars]


def inner_peaks(forces: SlabForces, slab: Placement, axis: str) -> list[Peak]:
    """With the sides of openings, across which another slab may run on."""
    bars = slab.member.angle + "xy".index(axis) * math.pi / 2
    crossed = [
        peak
        for side, peak in zip(slab.member.sides, forces.side_hogging, strict=True)
        if side.facing is None and side.hogs
        if abs((side.end[0] - side.start[0]) * math.sin(bars) - (side.end[1] - side.start[1]) * math.cos(bars))
        > side.length / 2
    ]
    return [forces.inner_hogging["xy".index(axis)], *crossed]
