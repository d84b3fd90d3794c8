"""A slab's sagging, and its hogging away from the sides: Wood and Armer's moments, as means across the bars."""

from typing import NamedTuple

import numpy as np

from .arrays import averaging, nearest
from .envelopes import most, wood_armer
from .inputs import Sampling
from .means import SINGULAR_REACH, Means
from .outputs import Floats, Ints, Mask
from .singular import singular_zones
from .spacing import LEAST_TURN
from .strips import strips
from .structure import State, Structure

_CROSSES = 0.35  # the least cosine between bars and a side's normal at which the side's top bars serve for them
_NO_WORSE = 1.05  # the field and the nodal forces give a side's moment a little differently


class Hogging(NamedTuple):
    inner: Means
    by_columns: Means
    twisting: Means


class FieldSampler:
    """For the bars along x (0) or y (1)."""

    def __init__(self, structure: Structure, sampling: Sampling, bars: int) -> None:
        mesh, cuts = structure.mesh, structure.cuts
        self._structure, self._bars = structure, bars
        self.strips = cells = strips(mesh, bars, sampling.width, sampling.wide, sampling.column_reach)
        self._zone = singular_zones(structure, cells.points, cells.slab, SINGULAR_REACH * sampling.width)
        self._zone_means = averaging(self._zone + 1, int(self._zone.max(initial=0)) + 2, cells.lengths)
        self._singular = cells.narrow @ (self._zone >= 0) > 0

        # A side's top bars are as long as the wider of its two slabs asks.
        widths = mesh.spacing.widths[cuts.slab]
        own_reach = sampling.side_reach * widths
        reach = np.maximum(own_reach, own_reach[cuts.twin] * (cuts.twin >= 0))
        reach[np.isin(cuts.slab, list(sampling.cantilevers))] = np.ptp(mesh.points, axis=0).sum()
        on_side = cuts.side >= 0
        held = structure.freedoms.held & on_side
        carrying = structure.freedoms.carrying & on_side
        crossed = np.abs(cuts.own_normal[:, bars]) > _CROSSES
        self._covering = self._near(carrying & crossed, reach)
        self._parallel = self._near(carrying & ~crossed, reach)
        self._by_side = self._near(held, own_reach) >= 0
        corner = (cuts.turn > LEAST_TURN) & held & held[cuts.following]
        by_inner_support = self._near(~on_side, own_reach) >= 0
        self._by_corner = (self._near(corner, np.sqrt(2) * own_reach, at_ends=True) >= 0) & ~by_inner_support
        # Beside a beam that runs their way, the bars only follow its own hogging, which the beam carries.
        flanking = structure.freedoms.supported & on_side & ~crossed & ~np.isin(cuts.slab, list(sampling.cantilevers))
        self._in_flange = (self._near(flanking, own_reach) >= 0) & ~by_inner_support & ~self._singular
        self._by_side &= ~by_inner_support & ~self._singular

    def _near(self, chosen: Mask, reach: Floats, *, at_ends: bool = False) -> Ints:
        """For each cell, the nearest of the chosen cuts of its slab if the cell is within that cut's reach, or -1."""
        cuts, cells, among = self._structure.cuts, self.strips, np.flatnonzero(chosen)
        if not len(among):
            return np.full(len(cells.slab), -1)
        targets = cuts.mesh.points[cuts.nodes[among, 1]] if at_ends else cuts.middle[among]
        distance, index = nearest(cells.points, cells.slab, targets, cuts.slab[among], 1.1 * reach[among].max())
        return np.where(distance < 1.03 * reach[among[index]], among[index], -1)

    def _means(self, at_sectors: Floats) -> Means:
        """Around a singular point the cells first take the mean of that whole zone, which settles."""
        cells = self.strips
        values = cells.reading @ at_sectors
        levelled = np.where(self._zone >= 0, (self._zone_means @ values)[self._zone + 1], values)
        narrow = cells.narrow @ values
        return Means(cells.points, np.where(self._singular, cells.wide @ levelled, narrow), narrow * ~self._singular)

    def sagging(self, state: State) -> Means:
        return self._means(wood_armer(state.moments, self._bars))

    def hogging(self, state: State, side_hogging: Floats) -> Hogging:
        """Shares the top moment out. `side_hogging` is the design moment of each cut's side."""
        cells, bars, top = self.strips, self._bars, -state.moments
        design = self._means(wood_armer(top, bars))
        bending = self._means(np.maximum(most(top[:, bars]), 0)).value
        in_all_directions = self._means(np.maximum(most(top[:, 0] + top[:, 1]), 0)).value

        rigidity = self._structure.rigidities
        poisson = (rigidity[:, 0, 1] / np.maximum(rigidity[:, 1 - bars, 1 - bars], 1e-12))[cells.slab]
        of_sides = np.append(side_hogging, 0)
        covered = _NO_WORSE * np.maximum(of_sides[self._covering], poisson * of_sides[self._parallel])
        left = ~cells.by_bare_column & ~((covered > 0) & (bending <= covered))

        # Twisting adds to a hogging moment, but makes none of its own: beside a skew side it only looks like bending.
        limit = 2 * np.where(self._by_side, np.minimum(bending, in_all_directions), bending) * ~self._by_corner
        limit *= ~self._in_flange
        inner = Means(cells.points, np.minimum(design.value, limit), np.minimum(design.regular, limit))
        return Hogging(
            inner.where(left), design.where(~cells.over_section), design.where(left & (design.value > limit))
        )
