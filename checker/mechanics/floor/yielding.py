"""Redistribution: sections yield at their caps, as rotations imposed on the structure that is already factorised.

The rotations are those of least energy that bring every capped section within its cap. One set serves every pattern
of live load, so the envelope is that of a floor which has shaken down.
"""

from dataclasses import replace

import numpy as np
from scipy import sparse

from .arrays import Sparse, matrix
from .envelopes import most
from .freedoms import beam_ends
from .inputs import Caps
from .outputs import Floats
from .side_forces import hogging_at_cuts
from .structure import State, Structure

_MARGIN = 2e-3  # sections aim this share below their caps, so that an inexact solution is still within them
_MOST_STEPS = 400
_MOST_ROTATION = 1e5  # times what one element alone would need: only a mechanism turns this far


def yielded(state: State, caps: Caps) -> State | None:
    """None if no rotations will do, as when statics alone fixes a moment that is over its cap."""
    structure = state.structure
    sections, limits = _sections(structure, caps)
    elastic = most(sections @ state.end_forces)
    if (elastic <= limits).all():
        return state
    from scipy.optimize import minimize  # Slow to import, and most floors never yield.

    margin = _MARGIN * np.where(limits > 0, limits, np.abs(elastic).max())
    excess = elastic - (limits - margin * (limits > 0))
    # In these units every section is about as stiff as any other, which the search needs.
    scale = 1 / np.sqrt(sections.T.multiply(structure.resistance(sections.T)).sum(axis=0))

    def displacements(rotations: Floats) -> Floats:
        kinks = sections.T @ (scale * rotations)
        return np.asarray(structure.solver.displacements(structure.resistance(kinks)) - kinks)

    def energy(rotations: Floats) -> tuple[float, Floats]:
        change = sections @ structure.resistance(displacements(rotations))
        return float(-(scale * rotations) @ (change / 2 + excess)), -scale * (change + excess)

    options = {"maxfun": _MOST_STEPS, "maxcor": 30, "ftol": 0, "gtol": (scale * margin).min() / 2}
    bounds = [(0, _MOST_ROTATION * (scale * excess).max())] * len(scale)
    found = minimize(energy, 0 * scale, jac=True, method="L-BFGS-B", bounds=bounds, options=options)
    if (-found.jac / scale > margin).any():
        return None
    moved = state.displacements.copy()
    moved[:, 0] += displacements(found.x)
    return replace(state, displacements=moved)


def _sections(structure: Structure, caps: Caps) -> tuple[Sparse, Floats]:
    """The matrix from end forces to the hogging moment of each capped cut and beam end, and their caps."""
    mesh, cuts = structure.mesh, structure.cuts
    of_sides = np.full(mesh.first_side[-1] + 1, np.inf)
    for (slab, side), cap in caps.sides.items():
        of_sides[mesh.first_side[slab] + side] = cap
    carrying = structure.freedoms.carrying & (cuts.side >= 0)
    capped = np.flatnonzero(carrying & np.isfinite(of_sides[cuts.side]))
    beam, end = np.array(list(caps.beam_ends), np.intp).reshape(-1, 2).T
    ends = matrix(2 * end - 1, np.arange(len(beam)), beam_ends(mesh)[beam, end], (len(beam), mesh.size))
    limits = np.concatenate([of_sides[cuts.side[capped]], list(caps.beam_ends.values())])
    return sparse.vstack([hogging_at_cuts(cuts, carrying)[capped], ends], format="csr"), limits
