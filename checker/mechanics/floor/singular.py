"""Where a thin plate's forces are infinite, so that no mesh settles them."""

import numpy as np

from .arrays import nearest
from .outputs import Floats, Ints
from .spacing import LEAST_TURN
from .structure import Structure

_OBTUSE = np.radians(79)  # the sides of an obtuse corner turn by less than this


def singular_sectors(structure: Structure) -> Ints:
    """Re-entrant and obtuse corners, and where a support or a clamp ends inside a side; in every slab joined there."""
    cuts, carrying, group = structure.cuts, structure.freedoms.carrying, structure.freedoms.sector_group
    after, supported = cuts.following, structure.freedoms.supported
    straight = np.abs(cuts.turn) < LEAST_TURN
    loose_end = cuts.twin == after
    obtuse = ~straight & (cuts.turn < _OBTUSE) & (supported | carrying) & (supported | carrying)[after]
    changes = (supported != supported[after]) | (carrying != carrying[after])
    found = (cuts.turn < -LEAST_TURN) | loose_end | obtuse | (straight & changes)
    # Slabs that are continuous can make a re-entrant corner between them.
    count = int(group.max(initial=0)) + 1
    angle = np.bincount(group[cuts.sectors[:, 1]], np.pi - cuts.turn, count)
    groups = (angle > np.pi + LEAST_TURN) & (angle < 2 * np.pi - LEAST_TURN)
    groups[group[cuts.sectors[found, 1]]] = True
    # Between free sides, as at an opening, the forces grow so slowly that the usual mean settles.
    held = supported | carrying
    groups &= np.bincount(group[cuts.sectors[:, 1]], held | held[after], count) > 0
    # Or one may go on past the end of the support between two others.
    goes_on, cornered = (straight & carrying & carrying[after], ~straight & supported & supported[after])
    groups[np.intersect1d(group[cuts.sectors[goes_on, 1]], group[cuts.sectors[cornered, 1]])] = True
    return np.flatnonzero(groups[group])


def singular_zones(structure: Structure, points: Floats, slabs: Ints, reach: float) -> Ints:
    """For each point of a slab, the number of the singular point within reach of it, or -1."""
    mesh, sectors = structure.mesh, singular_sectors(structure)
    distance, index = nearest(points, slabs, mesh.points[mesh.sector_node[sectors]], mesh.sector_slab[sectors], reach)
    return np.where(np.isfinite(distance), index, -1)
