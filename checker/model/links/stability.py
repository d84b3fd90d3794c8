"""Supports that form a mechanism. An unknown support is given the benefit of the doubt."""

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...base.text import Text, say
from ..member_cells import MemberCells
from .joints import SUPPORTS, Joints

# How much of a span's rigid-body motion a support takes away. It takes 2 to hold a span.
_RESTRAINT = {"free": 0, "simple": 1, "fixed": 2}
_FREE, _SIMPLE, _HELD = _RESTRAINT.values()


def check_slab_supports(slabs: MemberCells, joints: Joints, notes: list[Text]) -> None:
    stated = _restraints(slabs)
    restraint, one_way = np.nan_to_num(stated, nan=_HELD), _one_way(slabs, stated)
    _refuse_mechanisms(slabs, restraint, one_way, None)

    # Neither a cantilever nor the side of one-way ribs can clamp a neighbour.
    rows, axis = joints.target, joints.other_side // 2
    free = restraint == _FREE
    cantilever = free[joints.other_side ^ 1, rows] & one_way[axis, rows]
    rib_side = slabs.among("type", "ribbed", "lattice")[rows] & one_way[1 - axis, rows]
    # Two cantilevers back to back hold each other up.
    balanced = cantilever & free[joints.side ^ 1, joints.source] & one_way[joints.side // 2, joints.source]
    clamps = ~(cantilever | rib_side) | balanced
    weakened = restraint.copy()
    weakened[joints.side, joints.source] = _SIMPLE
    weakened[joints.side[clamps], joints.source[clamps]] = _HELD
    stood = ~_falls(restraint, one_way)
    _refuse_mechanisms(slabs, np.where(stood, weakened, _HELD), one_way, say("model.cannot_clamp"))
    if balanced.any():
        notes.append(say("model.back_to_back", names=slabs.names(joints.source[balanced].tolist())))


def check_beam_supports(beams: MemberCells, chains: list[list[int]]) -> None:
    first, last = np.nan_to_num(_restraints(beams), nan=_HELD).tolist()
    loose = [chain[0] for chain in chains if first[chain[0]] + last[chain[-1]] + (len(chain) - 1) * _SIMPLE < _HELD]
    beams.report(loose, "end_1", say("model.beam_mechanism"))


def _restraints(members: MemberCells) -> Floats:
    """By side and row. A support that names other members counts as fixed."""
    return np.array([members[field].map(lambda word: _RESTRAINT.get(word, _HELD)) for field in SUPPORTS[members.kind]])


def _one_way(slabs: MemberCells, stated: Floats) -> Mask:
    """By axis and row: the slabs that surely span that way alone. Solid panels on four supports do not matter here."""
    free = stated == _FREE
    no_sides = np.array([free[2] & free[3], free[0] & free[1]])
    lx, ly = (np.fmax(slabs.numbers(f"l{axis}"), slabs.numbers(f"clear_{axis}")) for axis in "xy")
    sides_known = ~np.isnan(stated).any(axis=0)
    by_length = slabs.among("type", "lattice") & sides_known & ~no_sides.any(axis=0)
    implied = no_sides | (by_length & np.array([lx <= ly, ly < lx]))
    one_way = np.array([slabs.among("spanning", axis) for axis in "xy"]) | (slabs["spanning"].blank & implied)
    one_way[:, slabs.among("type", "stair")] = [[True], [False]]
    return np.asarray(one_way)


def _falls(restraint: Floats, one_way: Mask) -> Mask:
    ends = restraint[0::2] + restraint[1::2]
    return np.asarray((restraint.sum(axis=0) < _HELD) | (one_way & (ends < _HELD)).any(axis=0))


def _refuse_mechanisms(slabs: MemberCells, restraint: Floats, one_way: Mask, cause: Text | None) -> None:
    falls = _falls(restraint, one_way)
    unsupported = restraint.sum(axis=0) < _HELD
    # The edge to blame is the one support that there is, or else the first end of the span.
    blamed: Ints = np.where(unsupported, restraint.argmax(axis=0), 2 * one_way.argmax(axis=0))
    for side, field in enumerate(SUPPORTS["slab"]):
        here = falls & (blamed == side)
        strip = say("model.strip_mechanism", axis="xy"[side // 2])
        slabs.report(np.flatnonzero(here & unsupported).tolist(), field, cause or say("model.slab_mechanism"))
        slabs.report(np.flatnonzero(here & ~unsupported).tolist(), field, cause or strip)
